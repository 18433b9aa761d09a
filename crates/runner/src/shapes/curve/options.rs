//! The methods and options of circles and ellipses.

use raster_core::curve::{CircleMethod, EllipseMethod};

use super::{Curve, Kind};
use crate::model::form::{Choice, Group, Options, Setting};
use crate::shapes::line::options::{SEALED, TIES};

pub static CIRCLE_GROUPS: [&Group; 6] =
    [&CIRCLE_METHOD, &CIRCLE_TIES, &FRACTIONAL, &MOVE_FIRST, &FILLED, &SEALED];
pub static ELLIPSE_GROUPS: [&Group; 4] = [&ELLIPSE_METHOD, &NO_TIPS, &FILLED, &SEALED];

pub static FILLED: Group = Group::lone(&[Choice::flag("filled", "the inside as well as the outline")]);

#[rustfmt::skip]
pub static CIRCLE_METHOD: Group = Group::new("circle method", Some("midpoint"), &[
    Choice::of("midpoint", &CircleMethod::Midpoint, "from p0 = 1 - r, mirrored eight ways"),
    Choice::of("bresenham", &CircleMethod::Bresenham, "from d0 = 3 - 2r; the same pixels"),
    Choice::of("cartesian", &CircleMethod::Cartesian, "y = sqrt(r^2 - x^2) for each x; it leaves gaps"),
    Choice::of("polar", &CircleMethod::Polar, "(r cos t, r sin t), in steps of 1/r"),
    Choice::of("polar8", &CircleMethod::Polar8, "the same up to 45 degrees, mirrored eight ways"),
]);

pub static CIRCLE_TIES: Group = Group { needs: Some((&CIRCLE_METHOD, &["midpoint"])), ..TIES };

pub static FRACTIONAL: Group = Group {
    needs: Some((&CIRCLE_METHOD, &["midpoint"])),
    ..Group::lone(&[Choice::flag("fractional", "start from p0 = 5/4 - r; the same pixels")])
};

pub static MOVE_FIRST: Group = Group {
    needs: Some((&CIRCLE_METHOD, &["bresenham"])),
    ..Group::lone(&[Choice::flag("movefirst", "update d with the new x and y; less round")])
};

#[rustfmt::skip]
pub static ELLIPSE_METHOD: Group = Group::new("ellipse method", Some("midpoint"), &[
    Choice::of("midpoint", &EllipseMethod::Midpoint, "two regions, mirrored four ways"),
]);

static NO_TIPS: Group =
    Group::lone(&[Choice::flag("notips", "stop where the two regions do, short of a flat one's tips")]);

impl Options for Curve {
    fn groups(&self) -> &'static [&'static Group] {
        match self.kind {
            Kind::Circle(_) => &CIRCLE_GROUPS,
            Kind::Ellipse(_) => &ELLIPSE_GROUPS,
        }
    }

    fn set(&mut self, setting: Setting) {
        match &mut self.kind {
            Kind::Circle(circle) => {
                circle.method = setting.value().or(circle.method);
                circle.ties = setting.value().unwrap_or(circle.ties);
                circle.fractional = setting.flag(&FRACTIONAL, circle.fractional);
                circle.move_first = setting.flag(&MOVE_FIRST, circle.move_first);
                circle.filled = setting.flag(&FILLED, circle.filled);
                circle.sealed = setting.flag(&SEALED, circle.sealed);
            }
            Kind::Ellipse(ellipse) => {
                ellipse.method = setting.value().or(ellipse.method);
                ellipse.no_tips = setting.flag(&NO_TIPS, ellipse.no_tips);
                ellipse.filled = setting.flag(&FILLED, ellipse.filled);
                ellipse.sealed = setting.flag(&SEALED, ellipse.sealed);
            }
        }
    }

    fn cause(&self) -> Option<(&'static str, &'static str, &'static str)> {
        let does = "the textbook's two regions stop short of a flat ellipse's tips";
        self.kind.as_ellipse().no_tips.then_some((
            "no-tips",
            does,
            "after region 2, go on along the axis while x < a",
        ))
    }

    fn holds(&self, setting: Setting) -> bool {
        let shared = self.kind.as_ellipse();
        let is_own = match self.kind {
            Kind::Circle(circle) => {
                setting.is(circle.method.unwrap_or(CircleMethod::Midpoint))
                    || setting.is(circle.ties)
                    || setting.is_flag(&FRACTIONAL, circle.fractional)
                    || setting.is_flag(&MOVE_FIRST, circle.move_first)
            }
            Kind::Ellipse(ellipse) => {
                setting.is(ellipse.method.unwrap_or(EllipseMethod::Midpoint))
                    || setting.is_flag(&NO_TIPS, ellipse.no_tips)
            }
        };
        is_own || setting.is_flag(&FILLED, shared.filled) || setting.is_flag(&SEALED, shared.sealed)
    }
}
