//! The methods and options of polygons.

use std::sync::Arc;

use raster_core::polygon::{EdgeRule, FillRule, Method};

use super::Polygon;
use crate::model::form::{Choice, Group, Options, Setting};
use crate::shapes::curve::options::FILLED;
use crate::shapes::line::options::{self as lines, LINE_METHOD, LINE_TIES, ORDERED, ROUNDING, SEALED};

/// Each variant has its own copy of the vertices, so past this many the line options are not varied.
const MOST_VARIED: usize = 20_000;

/// `rect` and `polygon` take all but the first, and `regular` all but the last.
#[rustfmt::skip]
pub static GROUPS: [&Group; 11] = [
    &ANGLE, &FILLED, &POLYGON_METHOD, &FILL_RULE, &EDGE_RULE,
    &LINE_METHOD, &LINE_TIES, &ROUNDING, &ORDERED, &SEALED, &REPEAT,
];

#[rustfmt::skip]
pub static POLYGON_METHOD: Group = Group::new("polygon method", Some("scanline"), &[
    Choice::of("scanline", &Method::Scanline, "fill by global and active edge tables"),
    Choice::of("convex", &Method::Convex, "fill by one (xmin, xmax) entry a row"),
]);

#[rustfmt::skip]
pub static FILL_RULE: Group = Group::new("fill rule", Some("evenodd"), &[
    Choice::of("evenodd", &FillRule::EvenOdd, "fill where the number of crossings is odd"),
    Choice::of("nonzero", &FillRule::NonZero, "fill where the winding number is not zero"),
]);

#[rustfmt::skip]
pub static EDGE_RULE: Group = Group::new("edge rule", None, &[
    Choice::of("halfopen", &EdgeRule::HalfOpen, "ceil(xl) <= x < ceil(xr); the default without `filled`"),
    Choice::of("apex", &EdgeRule::Apex, "halfopen, and each vertex that is a local minimum of y"),
    Choice::of("inclusive", &EdgeRule::Inclusive, "ceil(xl) <= x <= floor(xr)"),
    Choice::of("closed", &EdgeRule::Closed, "halfopen, and the outline; the default with `filled`"),
]);

pub static REPEAT: Group =
    Group::lone(&[Choice::flag("repeat", "wrap uv outside 0 to 1, instead of clamping it")]);

pub static ANGLE: Group =
    Group::lone(&[Choice::taking("angle", &["DEGREES"], "where the first vertex is, from +x towards +y")]);

/// Whether a group of line options matters to a path of so many vertices. Its lines are always ordered.
pub fn path_heeds(group: &Group, vertices: usize) -> bool {
    group.is_among(&lines::GROUPS) && !group.is_among(&[&ORDERED]) && vertices <= MOST_VARIED
}

impl Options for Polygon {
    fn groups(&self) -> &'static [&'static Group] {
        &GROUPS
    }

    fn set(&mut self, setting: Setting) {
        let rings = Arc::make_mut(&mut self.rings);
        let options = &mut rings.options;
        if FILLED.has(setting.choice) {
            rings.is_fill = setting.is_on;
            options.edges = if setting.is_on { EdgeRule::Closed } else { EdgeRule::default() };
        } else if [&POLYGON_METHOD, &FILL_RULE, &EDGE_RULE].iter().any(|group| group.has(setting.choice)) {
            // Naming any option of a fill asks for one.
            rings.is_fill = true;
            options.method = setting.value().or(options.method);
            options.rule = setting.value().unwrap_or(options.rule);
            options.edges = setting.value().unwrap_or(options.edges);
        } else {
            lines::set(&mut options.outline, setting);
        }
    }

    fn holds(&self, setting: Setting) -> bool {
        let options = &self.rings.options;
        setting.is_flag(&FILLED, self.rings.is_fill)
            || setting.is(options.method.unwrap_or(Method::Scanline))
            || setting.is(options.rule)
            || setting.is(options.edges)
            || lines::holds(&options.outline, setting)
    }

    /// An outline has the line methods, and a filled polygon those that can fill it.
    fn heeds(&self, group: &Group) -> bool {
        let rings = &*self.rings;
        if group.is_among(&[&POLYGON_METHOD, &FILL_RULE, &EDGE_RULE]) {
            rings.is_fill
        } else if group.is_among(&[&FILLED]) {
            rings.has_outline() && rings.shading.is_none()
        } else {
            rings.has_outline() && path_heeds(group, rings.vertices.len())
        }
    }

    fn allows(&self, setting: Setting) -> bool {
        !setting.is(Method::Convex) || self.rings.polygon().crowded_row().is_none()
    }
}
