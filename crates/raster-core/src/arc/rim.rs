//! A circle or an ellipse, whichever an arc is part of.

use crate::{Circle, Ellipse, Point, Rect, Shape, Span};

/// The curve that an arc is part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rim {
    /// A circle, by any method.
    Circle(Circle),
    /// An ellipse.
    Ellipse(Ellipse),
}

impl Rim {
    /// The centre.
    pub fn center(&self) -> Point {
        match self {
            Self::Circle(circle) => circle.center,
            Self::Ellipse(ellipse) => ellipse.center,
        }
    }

    /// The semi-axes along x and y.
    pub fn semi_axes(&self) -> (i32, i32) {
        match self {
            Self::Circle(circle) => (circle.radius, circle.radius),
            Self::Ellipse(ellipse) => (ellipse.a, ellipse.b),
        }
    }

    /// The same curve about the origin, where all of it is within `i32`.
    pub(super) fn at_origin(mut self, is_filled: bool) -> Self {
        let (Self::Circle(Circle { center, filled, .. }) | Self::Ellipse(Ellipse { center, filled, .. })) =
            &mut self;
        (*center, *filled) = (Point::default(), is_filled);
        self
    }

    /// The outline about the origin by the default method, whose rows have a closed form.
    pub(super) fn plain(self) -> Self {
        match self {
            Self::Circle(Circle { radius, .. }) => Circle::new((0, 0), radius).into(),
            Self::Ellipse(Ellipse { a, b, .. }) => Ellipse::new((0, 0), a, b).into(),
        }
    }

    /// For a rim about the origin, the least and the greatest x that is not negative on one of its rows.
    pub(super) fn row(&self, y: i64) -> (i64, i64) {
        let mut row = (i64::MAX, -1);
        self.cover(Rect::new((0, y as i32), (i32::MAX, y as i32)), &mut |span| {
            row = (row.0.min(span.left.into()), row.1.max(span.right.into()));
        });
        row
    }

    /// One sink serves every caller, since each method has a loop of its own.
    fn cover_any(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        match self {
            Self::Circle(circle) => circle.cover(window, &mut sink),
            Self::Ellipse(ellipse) => ellipse.cover(window, &mut sink),
        }
    }
}

impl Shape for Rim {
    fn cover(&self, window: Rect, sink: &mut impl FnMut(Span)) {
        self.cover_any(window, sink);
    }

    fn bounds(&self) -> Option<Rect> {
        match self {
            Self::Circle(circle) => circle.bounds(),
            Self::Ellipse(ellipse) => ellipse.bounds(),
        }
    }
}

impl From<Circle> for Rim {
    fn from(circle: Circle) -> Self {
        Self::Circle(circle)
    }
}

impl From<Ellipse> for Rim {
    fn from(ellipse: Ellipse) -> Self {
        Self::Ellipse(ellipse)
    }
}
