//! A window with its method, and what it leaves of a shape.

use std::sync::Arc;

use lang::Diagnostic;
use raster_core::clip::{self, Method, Order, Side, Source, Window};
use raster_core::transform::Matrix;
use raster_core::{Color, Position};

use super::Stage;
use super::forms::{BITS, CLIP_METHOD, ORDER};
use crate::model::form::{Group, Setting};
use crate::model::number::channel;
use crate::model::{Arguments, Outcome};
use crate::shapes::Draft;
use crate::shapes::sketch::{Geometry, Label, Nature};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Line(Method),
    Hodgman,
    Scissor,
}

impl Way {
    pub fn word(self) -> &'static str {
        CLIP_METHOD
            .choices
            .iter()
            .find(|choice| Setting::on(choice).is(self))
            .map_or("", |choice| choice.name)
    }

    pub fn suits(self, nature: Nature) -> bool {
        matches!(
            (self, nature),
            (Self::Scissor, _)
                | (_, Nature::Point)
                | (Self::Line(_), Nature::Lines)
                | (Self::Hodgman, Nature::Area)
        )
    }
}

#[derive(Clone)]
pub struct Clip {
    pub window: Arc<Window>,
    /// The one that is named.
    pub way: Option<Way>,
    pub order: Option<Order>,
    pub bits: Order,
    /// Of the vertices that were given.
    pub labels: Vec<Option<Label>>,
}

pub fn read(arguments: &mut dyn Arguments, _: &Draft) -> Outcome<(Stage, usize)> {
    let (form, span) = (arguments.form(), arguments.span());
    let count = (0..).take_while(|&index| arguments.is_number(index)).count();
    if count < 4 || count % 2 == 1 {
        let error = Diagnostic::error(span, "a window is two opposite corners, or three vertices or more");
        return Err(error
            .with_label(format!("this has {}", crate::model::words::count(count as u64, "number")))
            .with_help(form.reminder()));
    }
    let mut given = Geometry::default();
    (0..count / 2).try_for_each(|point| given.read(arguments, 2 * point))?;
    arguments.budget().spend(2 * count as u64, span)?;
    let window = if let [one, other] = given.points[..] {
        Window::rectangle(one, other)
    } else {
        Window::polygon(&given.points)
    };
    let window = window.map_err(|error| {
        let help = match error {
            clip::Error::Flat if count == 4 => "give two opposite corners, as `clip XMIN YMIN XMAX YMAX`",
            _ => "a window is convex, with its vertices in order round it",
        };
        Diagnostic::error(arguments.span_of(0).to(arguments.span_of(count - 1)), error.to_string())
            .with_help(help)
    })?;
    let (way, order, bits) = (arguments.chosen::<Way>(), sides(arguments, &ORDER)?, sides(arguments, &BITS)?);
    let for_rectangles = match way {
        Some(way @ Way::Line(method)) if method != Method::CyrusBeck => Some(way.word()),
        _ => order.map(|_| "order").or(bits.map(|_| "bits")),
    };
    if let Some(word) = for_rectangles.filter(|_| !window.is_rectangle()) {
        return Err(Diagnostic::error(span, format!("`{word}` needs a window that is an upright rectangle"))
            .with_help("`cyrus`, `hodgman` and `scissor` take any convex window"));
    }
    let clip = Clip {
        window: Arc::new(window),
        way,
        order,
        bits: bits.unwrap_or(Order::TBRL),
        labels: given.labels,
    };
    Ok((Stage::Clip(Arc::new(clip)), count))
}

pub const SIDES: [(Side, &str); 4] =
    [(Side::Left, "left"), (Side::Right, "right"), (Side::Bottom, "bottom"), (Side::Top, "top")];

pub fn side_name(side: Side) -> &'static str {
    SIDES.iter().find(|(own, _)| *own == side).map_or("", |(_, name)| name)
}

/// From `"L R B T"`, `"LRBT"` or `"left, right, bottom, top"`.
fn sides(arguments: &mut dyn Arguments, option: &Group) -> Outcome<Option<Order>> {
    let Some(index) = arguments.operand(option) else { return Ok(None) };
    let (span, text) = (arguments.span_of(index), arguments.text(index)?.to_lowercase());
    let initials = SIDES.iter().fold(text, |text, (_, name)| text.replace(name, &name[..1]));
    let side = |initial| SIDES.iter().find(|(_, name)| name.starts_with(initial)).map(|&(side, _)| side);
    let sides: Option<Vec<Side>> =
        initials.chars().filter(|&letter| !letter.is_whitespace() && letter != ',').map(side).collect();
    let order = sides.and_then(|sides| Order::new(&sides));
    order.map(Some).ok_or_else(|| {
        Diagnostic::error(span, "this must name each side once")
            .with_help("write the initials of left, right, bottom and top, as in \"L R B T\"")
    })
}

impl Clip {
    /// The method for a shape: the one that is named if it suits, or else the usual.
    pub fn way_for(&self, nature: Nature) -> Way {
        self.way.filter(|way| way.suits(nature)).unwrap_or(match nature {
            Nature::Area => Way::Hodgman,
            Nature::Other => Way::Scissor,
            _ if self.window.is_rectangle() => Way::Line(Method::CohenSutherland),
            _ => Way::Line(Method::CyrusBeck),
        })
    }

    pub fn options(&self, method: Method) -> clip::Options {
        let mut options = clip::Options::from(method);
        options.order = self.order;
        options
    }

    pub fn corners(&self) -> Vec<Position> {
        self.window.edges().map(|edge| edge.from).collect()
    }

    /// None if that flattens it.
    pub fn transformed(&self, matrix: Matrix) -> Option<Arc<Self>> {
        let corners: Vec<Position> =
            self.window.edges().map(|edge| matrix.apply(edge.from).snapped()).collect();
        let window = Arc::new(Window::polygon(&corners).ok()?);
        Some(Arc::new(Self {
            window,
            way: Some(Way::Scissor),
            order: None,
            bits: self.bits,
            labels: Vec::new(),
        }))
    }

    /// Leaves what is inside. A shape that is not finite is left as it is, for drawing to refuse.
    pub fn apply(self: &Arc<Self>, geometry: &mut Geometry, nature: Nature) {
        let left = match self.way_for(nature) {
            _ if geometry.points.is_empty() => None,
            Way::Scissor => return geometry.scissors.push(self.clone()),
            _ if nature == Nature::Point => {
                (!self.window.contains(geometry.points[0])).then(Geometry::default)
            }
            Way::Line(method) => self.of_path(geometry, method),
            Way::Hodgman => self.of_area(geometry),
        };
        if let Some(left) = left {
            *geometry = Geometry { scissors: std::mem::take(&mut geometry.scissors), is_image: true, ..left };
        }
    }

    fn of_path(&self, path: &Geometry, method: Method) -> Option<Geometry> {
        let mut left = Geometry::default();
        for part in path.parts() {
            let mut is_joined = false;
            for from in part.start..part.end - 1 {
                let segment = self
                    .window
                    .clip_line(path.points[from], path.points[from + 1], self.options(method))
                    .ok()?;
                for end in (usize::from(is_joined)..2).filter(|_| segment.is_some()) {
                    let at = segment?.ends[end];
                    left.starts.extend((end == 0 && !left.points.is_empty()).then_some(left.points.len()));
                    // A line's ends keep their names; a cut in a longer path has none.
                    left.push(
                        at,
                        path.label(from + end)
                            .filter(|_| path.points.len() == 2 || at == path.points[from + end])
                            .cloned(),
                    );
                }
                is_joined = segment.is_some_and(|segment| segment.ends[1] == path.points[from + 1]);
            }
        }
        Some(left)
    }

    fn of_area(&self, area: &Geometry) -> Option<Geometry> {
        fn mix<const N: usize>(from: [f64; N], to: [f64; N], fraction: f64) -> [f64; N] {
            std::array::from_fn(|index| from[index] + (to[index] - from[index]) * fraction)
        }
        let mut left = Geometry::default();
        for ring in area.parts() {
            let clipped = self.window.clip_polygon(&area.points[ring.clone()], self.order).ok()?;
            left.starts.extend(
                (!left.points.is_empty() && !clipped.vertices.is_empty()).then_some(left.points.len()),
            );
            for vertex in &clipped.vertices {
                let label = match vertex.source {
                    Source::Original(index) => area.label(ring.start + index).cloned(),
                    Source::Cut(index) => {
                        (!area.labels.is_empty()).then(|| Label { name: cut_name(index).into(), primes: 0 })
                    }
                };
                left.push(vertex.position, label);
            }
            if !area.colors.is_empty() {
                let colors = clipped
                    .interpolate(|index| area.colors[ring.start + index].channels().map(f64::from), mix);
                left.colors.extend(
                    colors
                        .into_iter()
                        .map(|[red, green, blue]| Color::rgb(channel(red), channel(green), channel(blue))),
                );
            } else if !area.uv.is_empty() {
                left.uv.extend(clipped.interpolate(|index| area.uv[ring.start + index], mix));
            }
        }
        Some(left)
    }

    /// The steps that clipping it counts for; exact arithmetic is slow.
    pub fn cost(&self, geometry: &Geometry, nature: Nature) -> u64 {
        match self.way_for(nature) {
            Way::Scissor => 0,
            Way::Line(Method::Midpoint) => 16 * geometry.points.len() as u64,
            _ => (geometry.points.len() * self.window.edges().len() / 4) as u64,
        }
    }
}

pub fn cut_name(index: usize) -> String {
    format!("I{}", index + 1)
}
