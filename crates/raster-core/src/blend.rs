//! Coverage with a weight, and how it colours a pixel.

use core::cmp::Ordering;

use crate::{Band, Color, FrameBuffer, Paint, Point, Rect, Span};

/// How much of a pixel is covered: an exact fraction from 0 to 1.
#[derive(Clone, Copy, Debug)]
pub struct Weight {
    part: u32,
    whole: u32,
}

impl Weight {
    /// All of the pixel.
    pub const FULL: Self = Self { part: 1, whole: 1 };
    pub(crate) const HALF: Self = Self { part: 1, whole: 2 };

    /// `part / whole`, if that is from 0 to 1.
    pub const fn new(part: u32, whole: u32) -> Option<Self> {
        if part <= whole && whole > 0 { Some(Self { part, whole }) } else { None }
    }

    /// The part and the whole, which need not be in their lowest terms.
    pub const fn fraction(self) -> (u32, u32) {
        (self.part, self.whole)
    }

    /// The nearest float.
    pub fn value(self) -> f64 {
        f64::from(self.part) / f64::from(self.whole)
    }

    /// `round(old + (new - old) * weight)` in each channel, exactly.
    #[inline]
    pub fn blend(self, old: Color, new: Color) -> Color {
        let (part, whole) = (u64::from(self.part), u64::from(self.whole));
        let (old, new) = (old.channels().map(u64::from), new.channels().map(u64::from));
        let channel = |i: usize| ((old[i] * (whole - part) + new[i] * part + whole / 2) / whole) as u8;
        Color::rgb(channel(0), channel(1), channel(2))
    }
}

impl Ord for Weight {
    fn cmp(&self, other: &Self) -> Ordering {
        (u64::from(self.part) * u64::from(other.whole)).cmp(&(u64::from(other.part) * u64::from(self.whole)))
    }
}

impl PartialOrd for Weight {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Weight {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Weight {}

/// Anything that covers pixels in part: an anti-aliased outline, or one step of one.
///
/// To filter its pixels, wrap it:
///
/// ```
/// use raster_core::{Color, FrameBuffer, Line, Paint, Point, Rect, SoftShape, Weight, Wu};
///
/// struct EvenColumns<'a>(Wu<'a>);
///
/// impl SoftShape for EvenColumns<'_> {
///     fn weigh(&self, window: Rect, sink: &mut impl FnMut(Point, Weight)) {
///         self.0.weigh(window, &mut |pixel, weight| if pixel.x % 2 == 0 { sink(pixel, weight) });
///     }
/// }
///
/// let mut frame = FrameBuffer::new(8, 8, Color::WHITE);
/// frame.blend(&EvenColumns(Wu::new(Line::new((0, 0), (4, 1)))), &Paint::Solid(Color::BLACK));
/// assert_eq!(frame.get(Point::new(1, 0)), Some(Color::WHITE));
/// assert_eq!(frame.get(Point::new(2, 0)), Some(Color::rgb(128, 128, 128)));
/// ```
pub trait SoftShape {
    /// Gives `sink` each of the shape's pixels that lie in `window`, once, with a weight that is not zero.
    fn weigh(&self, window: Rect, sink: &mut impl FnMut(Point, Weight));

    /// A rectangle that holds every pixel of the shape, or `None` if it is known to have none.
    fn bounds(&self) -> Option<Rect> {
        let mut bounds: Option<Rect> = None;
        self.weigh(Rect::ALL, &mut |pixel, _| {
            let pixel = Rect::new(pixel, pixel);
            bounds = Some(bounds.map_or(pixel, |bounds| bounds.union(pixel)));
        });
        bounds
    }

    /// Blends a colour into the pixels. Shapes with a tuned path override it; call [`FrameBuffer::blend`].
    fn blend_on(&self, band: &mut Band<'_>, color: Color) {
        band.blend_weighed(self, |_, _| color);
    }
}

impl Band<'_> {
    /// The plain way to blend. `paint` gives the colour that a pixel would have if it were wholly covered.
    pub(crate) fn blend_weighed(
        &mut self,
        shape: &(impl SoftShape + ?Sized),
        paint: impl Fn(Point, Color) -> Color,
    ) {
        shape.weigh(self.bounds, &mut |pixel, weight| {
            if let Some(address) = self.address(pixel) {
                let old = Color::from_u32(self.pixels[address]);
                self.pixels[address] = weight.blend(old, paint(pixel, old)).to_u32();
            }
        });
    }
}

impl<Pixels: AsRef<[u32]> + AsMut<[u32]>> FrameBuffer<Pixels> {
    /// Blends any paint into the visible part of a shape, each pixel by its [`Weight`].
    #[inline]
    pub fn blend(&mut self, shape: &impl SoftShape, paint: &Paint) {
        let y_axis = self.y_axis;
        match paint {
            Paint::Solid(color) => shape.blend_on(&mut self.band(), *color),
            Paint::Tile(tile) => self.band().blend_weighed(shape, |Point { x, y }, old| {
                let mut painted = [old.to_u32()];
                tile.paint(Span { y, left: x, right: x }, y_axis, &mut painted);
                Color::from_u32(painted[0])
            }),
        }
    }
}
