//! Each tuned path gives the pixels of the algorithm that it stands in for.

use proptest::prelude::*;
use raster_core::curve::Step;
use raster_core::fill::{Connectivity, Traversal};
use raster_core::line::Ties;
use raster_core::polygon::{EdgeRule, Method};
use raster_core::{
    Band, Circle, Color, Ellipse, Fill, FrameBuffer, Line, Paint, Point, Polygon, Rect, Shape, YAxis,
};

use crate::curves::METHODS;
use crate::polygons::any_options;
use crate::support::*;

/// Drawing and covering `shape` paint the picture that `reference` does.
fn assert_same_picture(shape: &impl Shape, window: Rect, reference: impl Fn(&mut FrameBuffer)) {
    for y_axis in [YAxis::Up, YAxis::Down] {
        let blank = FrameBuffer::with_bounds(window, y_axis, Color::WHITE);
        let [mut expected, mut drawn, mut covered] = [blank.clone(), blank.clone(), blank];
        reference(&mut expected);
        drawn.draw(shape, Color::BLACK);
        shape.cover(window, &mut |span| span.points().for_each(|pixel| plot(&mut covered, pixel)));
        assert!(drawn == expected, "drawing differs");
        assert!(covered == expected, "covering differs");
    }
}

fn plot(frame: &mut FrameBuffer, pixel: Point) {
    let address = frame.address(pixel).expect("a pixel outside the window");
    frame.pixels_mut()[address] = Color::BLACK.to_u32();
}

fn plot_covered(frame: &mut FrameBuffer, shape: &impl Shape) {
    shape.cover(frame.bounds(), &mut |span| span.points().for_each(|pixel| plot(frame, pixel)));
}

pub fn assert_as_stepped<S: Shape>(shape: &impl Shape, window: Rect, steps: impl Iterator<Item = S>) {
    let steps: Vec<S> = steps.collect();
    assert_same_picture(shape, window, |frame| steps.iter().for_each(|step| plot_covered(frame, step)));
}

fn assert_as_scanline(polygon: Polygon<'_>, window: Rect) {
    let (mut tuned, mut named) = (polygon, polygon);
    (tuned.options.method, named.options.method) = (None, Some(Method::Scanline));
    assert_same_picture(&tuned, window, |frame| plot_covered(frame, &named));
}

/// Windows on the outline: at its ends, where its regions meet, and somewhere else.
fn windows_along(steps: &[Step], (a, b): (i32, i32), place: prop::sample::Index) -> [Rect; 4] {
    let is_steep = |step: &&Step| {
        i128::from(b).pow(2) * i128::from(step.offset.x) >= i128::from(a).pow(2) * i128::from(step.offset.y)
    };
    let turn = steps.iter().find(is_steep).unwrap_or(&steps[0]).offset;
    let (x, y) = wide(steps[0].center);
    [Point::new(0, b), Point::new(-a, 0), turn, place.get(steps).offset]
        .map(|offset| window_about((x + i64::from(offset.x), y - i64::from(offset.y)), 9))
}

#[test]
fn every_small_curve_has_its_stepped_pixels() {
    for (filled, sealed) in [(false, false), (false, true), (true, false), (true, true)] {
        for (radius, ties) in (0..100).flat_map(|radius| [(radius, Ties::Step), (radius, Ties::Stay)]) {
            let mut circle = Circle::new((0, 0), radius);
            (circle.filled, circle.sealed, circle.ties) = (filled, sealed, ties);
            assert_as_stepped(&circle, window_about((0, 0), radius.into()), circle.steps());
        }
        for (a, b) in (0..36).flat_map(|a| (0..36).map(move |b| (a, b))) {
            let mut ellipse = Ellipse::new((0, 0), a, b);
            (ellipse.filled, ellipse.sealed) = (filled, sealed);
            assert_as_stepped(&ellipse, Rect::new((-a, -b), (a, b)), ellipse.steps());
        }
    }
}

#[test]
fn every_small_triangle_has_the_scan_line_pixels() {
    let square = window_about((0, 0), 6);
    for (b, c) in points(square).flat_map(|b| points(square).map(move |c| (b, c))) {
        for edges in [EdgeRule::HalfOpen, EdgeRule::Closed] {
            let vertices = [Point::new(0, 0), b, c];
            let mut triangle = Polygon::new(&vertices);
            triangle.options.edges = edges;
            assert_as_scanline(triangle, Rect::new((-7, -6), (9, 6)));
        }
    }
}

/// A walk would take billions of steps for each of these.
#[test]
fn the_largest_curves_cost_only_their_visible_rows() {
    let r = i32::MAX;
    let diagonal = (f64::from(r) / 2_f64.sqrt()) as i64;
    for place in [(0, r.into()), (-i64::from(r), 0), (diagonal, -diagonal), (0, 0)] {
        let window = window_about(place, 15);
        let is_in_disc = |(x, y): (i64, i64)| {
            let (x, y) = (i128::from(x.abs()), i128::from(y.abs()));
            x * x + y * y - x.max(y) < i128::from(r).pow(2)
        };
        let disc: Pixels = points(window).map(wide).filter(|&pixel| is_in_disc(pixel)).collect();
        assert_eq!(drawn(&Circle::new((0, 0), r).filled(), window), disc);
        assert_eq!(drawn(&Ellipse::new((0, 0), r, r).filled(), window), disc);
        for outline in [drawn(&Circle::new((0, 0), r), window), drawn(&Ellipse::new((0, 0), r, r), window)] {
            assert!(outline.is_subset(&disc) && outline.is_empty() == (place == (0, 0)));
        }
    }
    assert_eq!(drawn(&Ellipse::new((0, 0), r, 1), window_about((0, 0), 2)).len(), 10);
    assert_eq!(drawn(&Ellipse::new((0, 0), 1, r), window_about((0, 0), 2)).len(), 10);
}

fn semi_axis() -> impl Strategy<Value = i32> {
    prop_oneof![0..9, 0..300, 0..40_000]
}

/// Walls of colours 1 and 2 on colour 0, as noise or as lines, under top bytes that must not matter.
fn walled(bounds: Rect, percent: u32, walls: &[(Point, Point)], mut state: u32) -> Vec<u32> {
    let mut frame = FrameBuffer::with_bounds(bounds, YAxis::Down, Color::BLACK);
    walls.iter().for_each(|&(from, to)| frame.draw(&Line::new(from, to), Color::from_u32(1)));
    let disturb = |&pixel: &u32| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (if (state >> 8) % 100 < percent { 1 + (state >> 31) } else { pixel }) | state & 0x7f00_0000
    };
    frame.pixels().iter().map(disturb).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn long_lines_have_their_stepped_pixels(from in near(40_000), to in near(300), stay in any::<bool>(), ordered in any::<bool>(), window in window(300)) {
        for from in [from, Point::new(from.x / 100, from.y / 100), Point::new(from.x, to.y), Point::new(to.x, from.y)] {
            let mut line = Line::new(from, to);
            (line.options.ties, line.options.ordered) = (stay.then_some(Ties::Stay), ordered);
            assert_as_stepped(&line, window, line.steps());
        }
    }

    #[test]
    fn large_circles_have_their_stepped_pixels(center in anywhere(), radius in semi_axis(), flags in any::<[bool; 4]>(), place in any::<prop::sample::Index>()) {
        let mut circle = Circle::new(center, radius);
        (circle.filled, circle.sealed, circle.fractional) = (flags[0], flags[1], flags[2]);
        circle.ties = if flags[3] { Ties::Stay } else { Ties::Step };
        let steps: Vec<Step> = circle.steps().collect();
        for window in windows_along(&steps, (radius, radius), place) {
            assert_as_stepped(&circle, window, steps.iter().copied());
        }
    }

    #[test]
    fn named_circles_skip_only_what_is_hidden(center in anywhere(), radius in 30..3000, method in prop::sample::select(&METHODS[1..]), flags in any::<[bool; 4]>(), place in any::<prop::sample::Index>()) {
        let mut circle = Circle::new(center, radius);
        (circle.method, circle.filled, circle.sealed, circle.move_first) = (method, flags[0], flags[1], flags[2]);
        circle.ties = if flags[3] { Ties::Stay } else { Ties::Step };
        let steps: Vec<Step> = circle.steps().collect();
        for window in windows_along(&steps, (radius, radius), place) {
            assert_as_stepped(&circle, window, steps.iter().copied());
        }
    }

    #[test]
    fn large_ellipses_have_their_stepped_pixels(center in anywhere(), a in semi_axis(), b in semi_axis(), flags in any::<[bool; 2]>(), place in any::<prop::sample::Index>()) {
        let mut ellipse = Ellipse::new(center, a, b);
        [ellipse.filled, ellipse.sealed] = flags;
        let steps: Vec<Step> = ellipse.steps().collect();
        for window in windows_along(&steps, (a, b), place) {
            assert_as_stepped(&ellipse, window, steps.iter().copied());
        }
        if i64::from(a) * i64::from(b) < 100_000 {
            assert_as_stepped(&ellipse, ellipse.bounds().unwrap(), steps.into_iter());
        }
    }

    #[test]
    fn triangles_and_rectangles_have_the_scan_line_pixels(origin in anywhere(), corners in prop::collection::vec([near(35), near(35), near(35)], 20), options in any_options(), window in window(45)) {
        let moved = |by: Point| Point::new(origin.x.saturating_add(by.x), origin.y.saturating_add(by.y));
        let window = Rect::new(moved(window.min()), moved(window.max()));
        for [a, b, c] in corners.into_iter().map(|corners| corners.map(moved)) {
            assert_as_scanline(Polygon::new(&[a, b, c]).with(options), window);
            assert_as_scanline(Polygon::new(&[a, Point::new(a.x, c.y), c, Point::new(c.x, a.y)]).with(options), window);
        }
    }

    /// These reach the size at which the triangle path's floating point has least to spare.
    #[test]
    fn larger_triangles_have_the_scan_line_pixels(a in near(256), b in near(256), [x, y] in [-3..=3, -3..=3], options in any_options()) {
        for vertices in [[a, b, Point::new(255 + x, -256)], [Point::new(-256, -256), Point::new(255 + x, 255 + y), a]] {
            assert_as_scanline(Polygon::new(&vertices).with(options), window_about((0, 0), 257));
        }
    }

    #[test]
    fn polygons_of_many_vertices_have_the_scan_line_pixels(mut vertices in prop::collection::vec(near(150), 3..120), far in prop::collection::vec(anywhere(), 0..3), ring in 0..150_usize, options in any_options(), window in window(160)) {
        vertices.extend(far);
        let ring_starts = [ring];
        let mut polygon = Polygon::new(&vertices).with(options);
        polygon.ring_starts = &ring_starts;
        assert_as_scanline(polygon, window);
    }

    #[test]
    fn fills_across_many_blocks_paint_what_the_span_fill_does(
        corner in near(140), percent in prop_oneof![Just(0), 0..65_u32], walls in prop::collection::vec((near(140), near(140)), 0..9),
        state in any::<u32>(), seed in any::<prop::sample::Index>(), [boundary, eight, up] in any::<[bool; 3]>(), window in window(150),
    ) {
        let (bounds, y_axis) = (Rect::new((-420, -140), corner), if up { YAxis::Up } else { YAxis::Down });
        let mut pictures = [(); 2].map(|()| walled(bounds, percent, &walls, state));
        let [mut tuned, mut named] = pictures.each_mut().map(|pixels| Band::over(pixels, bounds, y_axis).unwrap());
        let mut fill = Fill::flood(tuned.point_at(seed.index(tuned.pixels().len())).unwrap());
        fill.border = boundary.then_some(Color::from_u32(1));
        fill.connectivity = if eight { Connectivity::Eight } else { Connectivity::Four };
        let color = Color::from_u32(2);
        let region = fill.paint(&mut tuned, &Paint::Solid(color));

        fill.traversal = Some(Traversal::Span);
        let steps: Vec<_> = fill.steps(&named, &Paint::Solid(color)).collect();
        steps.iter().for_each(|step| named.draw(step, color));
        prop_assert!(tuned == named);
        prop_assert_eq!(region.bounds(), steps.iter().filter_map(Shape::bounds).reduce(Rect::union));
        assert_as_stepped(&region, window, steps.into_iter());
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    /// So wide that its rows are filled in several strips.
    #[test]
    fn a_wide_polygon_has_the_scan_line_pixels(vertices in prop::collection::vec((-100..20_100, -20..260).prop_map(Point::from), 400..500), mut options in any_options()) {
        options.edges = EdgeRule::HalfOpen;
        let mut polygon = Polygon::new(&vertices).with(options);
        let [tuned, named] = [None, Some(Method::Scanline)].map(|method| {
            let mut frame = FrameBuffer::new(20_000, 240, Color::WHITE);
            polygon.options.method = method;
            frame.draw(&polygon, Color::BLACK);
            frame
        });
        prop_assert!(tuned == named);
    }
}
