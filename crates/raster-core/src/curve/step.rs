//! The rows of the curve algorithms' tables.

use crate::{Point, Rect, Shape, Span};

/// One step of a circle or an ellipse. As a [`Shape`], it covers the pixels that it plots.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The curve's centre.
    pub center: Point,
    /// The pixel chosen, relative to the centre. For a span, its left end.
    pub offset: Point,
    /// The mirror images that are plotted with it.
    pub symmetry: Symmetry,
    /// How it was chosen.
    pub working: Working,
}

/// The mirror images of a pixel about the centre.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Symmetry {
    /// Only (x, y).
    None,
    /// (x, ±y).
    Two,
    /// (±x, ±y).
    Four,
    /// (±x, ±y) and (±y, ±x).
    Eight,
}

/// How a step chose its pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Working {
    /// The pixel at the top, plotted before any decision. It is no row of the table.
    Start,
    /// By the sign of a decision value.
    Decision(Decision),
    /// By rounding the circle's height at this x.
    Height {
        /// The row, from 0.
        k: i64,
        /// `sqrt(r² - x²)`.
        exact_y: f64,
    },
    /// By rounding the point at an angle.
    Angle {
        /// The row, from 0.
        k: i64,
        /// The angle, in radians.
        t: f64,
        /// `r cos t`.
        exact_x: f64,
        /// `r sin t`.
        exact_y: f64,
    },
    /// It carries a flat ellipse on to its tip, where the two regions stop short.
    Tip,
    /// It is the corner pixel of a diagonal step in a sealed outline.
    Corner,
    /// It starts a row of a filled shape.
    Span {
        /// The row's last x, relative to the centre.
        right: i32,
    },
}

/// A value tested at a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decision {
    /// The row, from 0 in each region.
    pub k: i64,
    /// Four times the decision value, which makes it whole.
    pub quarters: i128,
    /// The same of the value that this step leaves, which the next one in the region tests.
    pub next_quarters: i128,
    /// 1 where x leads and y is decided; 2, in an ellipse, where y leads and x is decided.
    pub region: u8,
    /// Whether the decided axis stepped.
    pub stepped: bool,
}

/// What an algorithm yields; the shape adds its centre and symmetry.
pub(super) type Choice = (Point, Working);

impl Shape for Step {
    #[inline(always)]
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        let (x, y) = (i64::from(self.offset.x), i64::from(self.offset.y));
        match (self.working, self.symmetry) {
            (Working::Span { right }, _) => {
                let (center_x, center_y) = (i64::from(self.center.x), i64::from(self.center.y));
                window
                    .clip(center_y + y, center_x + x, center_x + i64::from(right))
                    .into_iter()
                    .for_each(sink);
            }
            (_, Symmetry::None) => self.plot([(x, y)], window, sink),
            (_, Symmetry::Two) => self.plot([(x, y), (x, -y)], window, sink),
            (_, Symmetry::Four) => self.plot([(x, y), (x, -y), (-x, -y), (-x, y)], window, sink),
            (_, Symmetry::Eight) => {
                let images = [(x, y), (y, x), (y, -x), (x, -y), (-x, -y), (-y, -x), (-y, x), (-x, y)];
                self.plot(images, window, sink);
            }
        }
    }
}

impl Step {
    #[inline(always)]
    fn plot<const COUNT: usize>(
        &self,
        offsets: [(i64, i64); COUNT],
        window: Rect,
        sink: &mut impl FnMut(Span),
    ) {
        for (x, y) in offsets {
            let pixel =
                (i32::try_from(i64::from(self.center.x) + x), i32::try_from(i64::from(self.center.y) + y));
            if let (Ok(x), Ok(y)) = pixel {
                Point::new(x, y).cover(window, sink);
            }
        }
    }
}
