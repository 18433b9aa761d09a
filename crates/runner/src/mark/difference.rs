//! How one picture differs from the right one, in words and as a marked picture.

use raster_core::{Color, FrameBuffer, Point, Rect, Shape, YAxis};

use crate::export::grid;
use crate::model::PixelSet;
use crate::model::pixels::grown;
use crate::model::words::{count, some_of};

/// The most pixels a side that a marked picture shows.
const LARGEST_VIEW: i64 = 36;

#[derive(Debug, Default)]
pub struct Difference {
    /// The pixels that should be drawn.
    pub expected: PixelSet,
    pub missing: PixelSet,
    pub extra: PixelSet,
    /// Drawn, but in another colour.
    pub recoloured: PixelSet,
}

impl Difference {
    pub fn of_sets(expected: PixelSet, found: &PixelSet) -> Self {
        Self {
            missing: expected.without(found),
            extra: found.without(&expected),
            expected,
            ..Self::default()
        }
    }

    /// The two pictures have the same size.
    pub fn of_pictures(expected: &FrameBuffer, found: &[u32], background: Color) -> Self {
        let paper = background.to_u32();
        let those = |test: &dyn Fn(u32, u32) -> bool| {
            let pairs = expected.pixels().iter().zip(found).enumerate();
            pairs
                .filter(|&(_, (&right, &got))| test(right, got))
                .filter_map(|(address, _)| expected.point_at(address))
                .collect()
        };
        Self {
            expected: those(&|right, _| right != paper),
            missing: those(&|right, got| right != paper && got == paper),
            extra: those(&|right, got| right == paper && got != paper),
            recoloured: those(&|right, got| right != paper && got != paper && right != got),
        }
    }

    pub fn len(&self) -> u64 {
        self.kinds().iter().map(|(pixels, ..)| pixels.len()).sum()
    }

    fn kinds(&self) -> [(&PixelSet, char, &'static str); 3] {
        [
            (&self.missing, 'o', "missing"),
            (&self.extra, '+', "extra"),
            (&self.recoloured, 'x', "in another colour"),
        ]
    }

    pub fn first(&self) -> Option<Point> {
        self.kinds().iter().find_map(|(pixels, ..)| pixels.points().next())
    }

    pub fn symbol(&self, pixel: Point) -> char {
        let right = if self.expected.contains(pixel) { '#' } else { '.' };
        self.kinds()
            .iter()
            .find(|(pixels, ..)| pixels.contains(pixel))
            .map_or(right, |(_, symbol, _)| *symbol)
    }

    /// A line for each kind of difference, then the marked picture.
    pub fn describe(&self, y_axis: YAxis) -> Vec<String> {
        let kinds = self.kinds().into_iter().filter(|(pixels, ..)| !pixels.is_empty());
        let listed = |pixels: &PixelSet| some_of(pixels.points(), pixels.len());
        let mut lines: Vec<String> = kinds
            .clone()
            .map(|(pixels, _, kind)| format!("{} {kind}: {}", count(pixels.len(), "pixel"), listed(pixels)))
            .collect();
        let Some(first) = self.first() else { return lines };
        let whole = [&self.expected, &self.extra]
            .iter()
            .filter_map(|set| set.bounds())
            .fold(Rect::new(first, first), Rect::union);
        let shown = view(whole, first);
        lines.push(String::new());
        lines.extend(grid::lines(shown, y_axis, |pixel| self.symbol(pixel)));
        let key: Vec<String> = kinds.map(|(_, symbol, kind)| format!("{symbol} {kind}")).collect();
        let part = if shown.union(whole) == shown { "" } else { "; only a part is shown" };
        lines.extend([String::new(), format!("# right, {}{part}", key.join(", "))]);
        lines
    }
}

/// All of `whole` with a margin, or as much of it round `focus` as suits a terminal.
pub fn view(whole: Rect, focus: Point) -> Rect {
    let whole = grown(whole, 1);
    let side = |low: i32, high: i32, focus: i32| {
        let start =
            (i64::from(focus) - LARGEST_VIEW / 2).min(i64::from(high) - LARGEST_VIEW + 1).max(low.into());
        (start as i32, (start + LARGEST_VIEW - 1).min(high.into()) as i32)
    };
    let ((left, right), (low, high)) =
        (side(whole.min().x, whole.max().x, focus.x), side(whole.min().y, whole.max().y, focus.y));
    Rect::new((left, low), (right, high))
}
