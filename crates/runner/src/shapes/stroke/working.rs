//! The tables and steps of strokes.

use raster_core::stroke::Step;
use raster_core::{Point, Rect, Shape, Span, Stroke, Wu, wu};

use crate::model::PixelSet;
use crate::model::overlay::{Figure, Role, spot};
use crate::model::table::{Cell, Heading, row};
use crate::shapes::slides::{Section, Slide};

fn of_step(step: Step) -> Option<Slide> {
    Some(match step {
        Step::Pixel { k, pixel } => {
            Slide::new(row![k, pixel.x, pixel.y], format!("Plot {pixel}")).plotting(&pixel)
        }
        Step::Gap { k, pixel } => {
            Slide::saying(format!("The mask has a gap at pixel {k}, so pass over {pixel}"))
                .marked([(Role::Rejected, Figure::Cells(Rect::new(pixel, pixel)))])
        }
        Step::Span(span) => of_span(span),
        _ => return None,
    })
}

fn of_span(span @ Span { y, left, right }: Span) -> Slide {
    Slide::new(row![y, left, right], format!("On y = {y}, fill from {left} to {right}")).plotting(&span)
}

/// The pixels of an outline, under a heading of three columns; and then the spans, if it is filled.
pub fn outline_then_fill<'a, Steps: Iterator<Item = Step> + 'a>(
    heading: Heading,
    steps: impl Fn() -> Steps,
    is_filled: bool,
) -> impl Iterator<Item = Section<'a>> {
    let is_pixel = |step: &Step| !matches!(step, Step::Span(_));
    let fill = is_filled.then(|| {
        Section::new(
            Heading::new("Fill", &["y", "xmin", "xmax"]),
            steps().skip_while(is_pixel).filter_map(of_step),
        )
    });
    [Section::new(heading, steps().take_while(is_pixel).filter_map(of_step))].into_iter().chain(fill)
}

pub fn of_stroke(stroke: Stroke<'_>) -> Section<'_> {
    let width = stroke.pen.width();
    if width == 1 {
        let heading = Heading::new("Dashes", &["k", "x", "y"]).then(
            "k numbers the pixels along the shape; pixel k is drawn if sign k of the repeated mask is #",
        );
        return Section::new(heading, stroke.steps().filter_map(of_step));
    }
    let heading = Heading::new("Wide stroke", &["y", "xmin", "xmax"]).given("width", u64::from(width));
    let rows = stroke.bounds().into_iter().flat_map(|bounds| bounds.min().y..=bounds.max().y);
    let spans = rows.flat_map(move |y| {
        let mut spans = Vec::new();
        PixelSet::of(&stroke, Rect::new((i32::MIN, y), (i32::MAX, y)))
            .cover(Rect::ALL, &mut |span| spans.push(span));
        spans
    });
    Section::new(
        heading.then(format!(
            "the pixels whose centres are within {} of the true shape",
            Cell::from(f64::from(width) / 2.0)
        )),
        spans.map(of_span),
    )
}

pub fn of_wu(wu: Wu<'_>) -> Section<'_> {
    let heading = Heading::new("Wu's method", &["k", "x", "y", "weight"])
        .then("f is how far the true shape is past the lower pixel; the two get 1 - f and f")
        .then(format!(
            "a pixel becomes old + (new - old)*weight; the ends have {} weight",
            if wu.half_ends { "half" } else { "full" }
        ));
    let mut steps = wu.steps().peekable();
    let pairs = std::iter::from_fn(move || {
        let first = steps.next()?;
        Some(of_pair(first, steps.next_if(|second| second.k == first.k)))
    });
    Section::new(heading, pairs)
}

fn of_pair(first: wu::Step, second: Option<wu::Step>) -> Slide {
    let (mut slide, mut shares) = (Slide::default(), Vec::new());
    for wu::Step { k, pixel: pixel @ Point { x, y }, weight, .. } in [first].into_iter().chain(second) {
        let weight = Cell::from(weight.value());
        shares.push(format!("{pixel} gets {weight}"));
        slide =
            slide.plotting(&pixel).marked([(Role::Exact, Figure::Label(spot(pixel), weight.to_string()))]);
        slide.rows.push(row![k, x, y, weight]);
    }
    let crossing = second.map(|second| {
        let ((from, to), f) = ((spot(first.pixel), spot(second.pixel)), second.weight.value());
        (Role::Exact, Figure::Dot((from.0 + f * (to.0 - from.0), from.1 + f * (to.1 - from.1))))
    });
    Slide { sentence: shares.join(", and "), ..slide }.marked(crossing)
}
