//! Wu's anti-aliased lines, and other outlines drawn in the same way.
//!
//! Where the true shape crosses a column or a row of pixel centres, the two pixels on either side get the
//! weights `1 - f` and `f`. A pixel that gets several keeps the greatest, so no joint is darker.
//!
//! ```
//! use raster_core::{Line, Wu};
//!
//! let steps = Wu::new(Line::new((0, 0), (2, 1))).steps();
//! let rows: Vec<_> = steps.map(|step| (step.k, step.pixel.y, step.weight.value())).collect();
//! assert_eq!(rows, [(0, 0, 1.0), (1, 0, 0.5), (1, 1, 0.5), (2, 1, 1.0)]);
//! ```

mod line;
mod pair;
mod rim;
mod tuned;

use alloc::collections::BTreeMap;
use alloc::{boxed::Box, vec::Vec};

use crate::course::TOLERANCE;
use crate::fine::Fine;
use crate::outline::Form;
use crate::{Band, Color, Line, Outline, Oval, Point, Rect, Shape, SoftShape, Weight};
use pair::Pair;

/// An outline, anti-aliased. It follows the true shape, whatever method the outline names.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Wu<'a> {
    /// What is followed.
    pub outline: Outline<'a>,
    /// Give the pixels at the two ends of an open outline half weight, and not full.
    pub half_ends: bool,
}

/// A row of the table. As a [`SoftShape`], it covers its pixel by its weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The step along the outline, from 0. Each has one or two rows, the lower pixel first.
    pub k: u64,
    /// The pixel blended.
    pub pixel: Point,
    /// Its weight, which is not zero.
    pub weight: Weight,
}

impl<'a> Wu<'a> {
    /// The outline, with full weight at its ends.
    #[inline]
    pub fn new(outline: impl Into<Outline<'a>>) -> Self {
        Self { outline: outline.into(), half_ends: false }
    }

    /// Each pixel once, when the outline first reaches it, with the weight that it has in the end.
    pub fn steps(&self) -> impl Iterator<Item = Step> + use<'a> {
        /// The weights are found for a square of this side at a time.
        const SIDE: i32 = 64;
        let (wu, mut tiles) = (*self, BTreeMap::new());
        let mut claim = move |(pixel, _): (Point, Weight)| {
            let corner = Point::new(pixel.x & -SIDE, pixel.y & -SIDE);
            let waiting: &mut BTreeMap<_, _> = tiles.entry(corner).or_insert_with(|| {
                let tile = Rect::new(corner, (corner.x + (SIDE - 1), corner.y + (SIDE - 1)));
                wu.greatest_weights(tile).into_iter().collect()
            });
            waiting.remove_entry(&pixel)
        };
        let pairs = self.pairs(Rect::ALL).map(move |pair| pair.map(|dot| dot.and_then(&mut claim)));
        (0..).zip(pairs.filter(|pair| *pair != [None; 2])).flat_map(|(k, pair)| {
            pair.into_iter().flatten().map(move |(pixel, weight)| Step { k, pixel, weight })
        })
    }

    /// Only a whole circle or ellipse is round; an arc of one follows its course.
    fn form(&self) -> Form<'a> {
        match self.outline.form() {
            Form::Round(arc) if !arc.sweep.is_whole() && arc.rim.bounds().is_some() => {
                Form::Curved(Oval::from(arc).chain())
            }
            form => form,
        }
    }

    /// What each crossing gives to the window, in order along the outline.
    fn pairs(&self, window: Rect) -> Box<dyn Iterator<Item = Pair> + 'a> {
        let along = move |line: Line| line::straight(line.from, line.to, window);
        match self.form() {
            Form::Straight(paths) => Box::new(paths.into_iter().flat_map(|path| path.lines).flat_map(along)),
            Form::Round(arc) => Box::new(rim::pairs(arc.rim, window)),
            Form::Curved(chain) => Box::new(line::curved(chain, window)),
        }
    }

    fn end_weight(&self) -> Weight {
        if self.half_ends { Weight::HALF } else { Weight::FULL }
    }

    /// The pixels in the window where it ends.
    fn ends(&self, window: Rect) -> Vec<Point> {
        let ends = match (self.outline, self.form()) {
            (Outline::Polygon(_), _) | (_, Form::Round(_)) => None,
            (_, Form::Straight(paths)) => paths
                .first()
                .filter(|path| !path.closed)
                .and_then(|path| Some([path.lines.first()?.from, path.lines.last()?.to].map(Fine::from))),
            (_, Form::Curved(chain)) => (!chain.closed).then(|| chain.ends().map(Fine::snap)),
        };
        ends.into_iter().flatten().filter_map(|end| window.admit(end.pixel())).collect()
    }

    fn greatest_weights(&self, window: Rect) -> Vec<(Point, Weight)> {
        let settle = |dots: &mut Vec<(Point, Weight)>| {
            dots.sort_unstable_by_key(|&(Point { x, y }, _)| (y, x));
            dots.dedup_by(|(later, weight), (pixel, greatest)| {
                if later == pixel {
                    *greatest = *weight.max(greatest);
                }
                later == pixel
            });
        };
        // Settling now and then keeps the list within a few times the visible pixels.
        let (mut dots, mut limit) = (Vec::new(), 1 << 16);
        for pair in self.pairs(window) {
            dots.extend(pair.into_iter().flatten());
            if dots.len() > limit {
                settle(&mut dots);
                limit = limit.max(2 * dots.len());
            }
        }
        settle(&mut dots);
        let ends = self.ends(window);
        dots.iter_mut().filter(|dot| ends.contains(&dot.0)).for_each(|dot| dot.1 = self.end_weight());
        dots
    }
}

impl SoftShape for Wu<'_> {
    fn weigh(&self, window: Rect, sink: &mut impl FnMut(Point, Weight)) {
        if let Outline::Line(Line { from, to, .. }) = self.outline {
            // A line reaches no pixel twice.
            for (pixel, weight) in line::straight(from, to, window).flatten().flatten() {
                sink(pixel, if pixel == from || pixel == to { self.end_weight() } else { weight });
            }
        } else {
            self.greatest_weights(window).into_iter().for_each(|(pixel, weight)| sink(pixel, weight));
        }
    }

    fn bounds(&self) -> Option<Rect> {
        match self.form() {
            Form::Straight(paths) => {
                Rect::around(paths.iter().flat_map(|path| &path.lines).flat_map(|line| [line.from, line.to]))
            }
            Form::Round(arc) => arc.rim.bounds(),
            Form::Curved(chain) => chain.extent().grown(0.5 + 2.0 * TOLERANCE).pixels(),
        }
    }

    #[inline]
    fn blend_on(&self, band: &mut Band<'_>, color: Color) {
        if !matches!(&self.outline, Outline::Line(line) if tuned::blend(line, self.end_weight(), band, color))
        {
            band.blend_weighed(self, |_, _| color);
        }
    }
}

impl SoftShape for Step {
    fn weigh(&self, window: Rect, sink: &mut impl FnMut(Point, Weight)) {
        if window.contains(self.pixel) {
            sink(self.pixel, self.weight);
        }
    }
}
