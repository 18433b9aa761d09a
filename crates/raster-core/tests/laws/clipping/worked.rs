//! Worked exercises, with their tables.

use raster_core::Position;
use raster_core::clip::{
    Case, Keep, Kind, Limit, Method, Options, Order, Side, Source, Step, Verdict, Window,
};

use super::lines::{result, steps};
use super::polygons::{is_same_cycle, places};

type Pair = (f64, f64);

fn points(pairs: &[Pair]) -> Vec<Position> {
    pairs.iter().copied().map(Position::from).collect()
}

/// The steps, once what is left has been checked.
fn clip(window: &Window, [from, to]: [Pair; 2], options: impl Into<Options>, left: &[Pair]) -> Vec<Step> {
    let (from, to, options) = (from.into(), to.into(), options.into());
    assert_eq!(result(window, from, to, options).map_or(Vec::new(), |left| left.ends.to_vec()), points(left));
    steps(window, from, to, options)
}

fn rectangle(a: Pair, b: Pair) -> Window {
    Window::rectangle(a, b).unwrap()
}

/// The ends and then the cuts.
fn assert_codes(steps: &[Step], bits: Order, expected: &[(f64, f64, u8)]) {
    let coded = steps.iter().filter_map(|step| match step {
        Step::Start(_, end) => Some(*end),
        Step::Cut(cut) => Some(cut.new),
        _ => None,
    });
    let rows: Vec<_> = coded.map(|end| (end.position.x, end.position.y, end.code.bits(bits))).collect();
    assert_eq!(rows, expected);
}

fn limits<T>(steps: &[Step], columns: impl Fn(&Limit) -> T) -> Vec<T> {
    let rows = steps.iter().filter_map(|step| match step {
        Step::Inequality(limit) | Step::Normal(limit) => Some(columns(limit)),
        _ => None,
    });
    rows.collect()
}

#[test]
fn cohen_tries_bottom_and_top_first() {
    let (window, left) = (rectangle((3.0, 5.0), (13.0, 11.0)), [(4.5625, 5.0), (12.4375, 11.0)]);
    let steps = clip(&window, [(-2.0, 0.0), (19.0, 16.0)], Method::CohenSutherland, &left);
    let rows = [(-2.0, 0.0, 0b0101), (19.0, 16.0, 0b1010), (4.5625, 5.0, 0), (12.4375, 11.0, 0)];
    assert_codes(&steps, Order::TBRL, &rows);
}

#[test]
fn cohen_tests_again_after_a_cut() {
    let mut options = Options::default();
    options.order = Some(Order::LRBT);
    let steps = clip(&rectangle((4.0, 3.0), (11.0, 9.0)), [(0.0, 7.0), (6.0, 0.0)], options, &[]);
    assert_codes(&steps, Order::LRBT, &[(0.0, 7.0, 0b1000), (6.0, 0.0, 0b0010), (4.0, 7.0 / 3.0, 0b0010)]);
    let tests = steps.iter().filter_map(|step| match step {
        Step::Test(test) => Some((test.and.bits(Order::LRBT), test.or.bits(Order::LRBT), test.verdict)),
        _ => None,
    });
    assert!(tests.eq([(0, 0b1010, Verdict::Undecided), (0b0010, 0b0010, Verdict::Reject)]));
}

#[test]
fn cohen_has_no_tolerance() {
    let (window, left) = (rectangle((1e-9, 1e-9), (3e-9, 2e-9)), [(2e-9, 2e-9), (1e-9, 1e-9)]);
    let steps = clip(&window, [(2.0, 2.0), (-3.0, -3.0)], Method::CohenSutherland, &left);
    let rows = [(2.0, 2.0, 0b1010), (-3.0, -3.0, 0b0101), (2e-9, 2e-9, 0), (1e-9, 1e-9, 0)];
    assert_codes(&steps, Order::TBRL, &rows);
}

#[test]
fn cohen_keeps_a_line_down_the_border() {
    let (window, left) = (rectangle((1.0, 2.0), (7.0, 9.0)), [(7.0, 9.0), (7.0, 2.0)]);
    let steps = clip(&window, [(7.0, 15.0), (7.0, -4.0)], Options::default(), &left);
    assert_codes(
        &steps,
        Order::TBRL,
        &[(7.0, 15.0, 0b1000), (7.0, -4.0, 0b0100), (7.0, 9.0, 0), (7.0, 2.0, 0)],
    );
}

#[test]
fn a_corner_is_touched_as_written() {
    for method in super::plane::EXACT_METHODS {
        clip(&rectangle((0.1, 0.2), (1.0, 1.0)), [(0.0, 0.3), (0.3, 0.0)], method, &[(0.1, 0.2); 2]);
        let corner = (80.0 / 9.0, 1.0 / 9.0);
        clip(&rectangle(corner, (10.0, 10.0)), [(0.0, 9.0), (9.0, 0.0)], method, &[corner; 2]);
    }
}

#[test]
fn liang_keeps_a_corner() {
    let window = rectangle((3.0, 1.0), (10.0, 7.0));
    let steps = clip(&window, [(0.0, 4.0), (9.0, 13.0)], Method::LiangBarsky, &[(3.0, 7.0); 2]);
    let third = 1.0 / 3.0;
    assert_eq!(
        limits(&steps, |row| [row.denominator, row.numerator, row.t.unwrap(), row.enter, row.leave]),
        [
            [-9.0, -3.0, third, third, 1.0],
            [9.0, 10.0, 10.0 / 9.0, third, 1.0],
            [-9.0, 3.0, -third, third, 1.0],
            [9.0, 3.0, third, third, third],
        ]
    );
}

#[test]
fn liang_shows_all_four_rows() {
    let window = rectangle((2.0, 1.0), (9.0, 6.0));
    let steps = clip(&window, [(5.0, -3.0), (5.0, 12.0)], Method::LiangBarsky, &[(5.0, 1.0), (5.0, 6.0)]);
    assert_eq!(
        limits(&steps, |row| (row.denominator, row.numerator, row.t, row.kind, row.enter, row.leave)),
        [
            (0.0, 3.0, None, Kind::ParallelInside, 0.0, 1.0),
            (0.0, 4.0, None, Kind::ParallelInside, 0.0, 1.0),
            (-15.0, -4.0, Some(4.0 / 15.0), Kind::Entering, 4.0 / 15.0, 1.0),
            (15.0, 9.0, Some(0.6), Kind::Leaving, 4.0 / 15.0, 0.6),
        ]
    );
    let steps = clip(&window, [(10.0, -3.0), (10.0, 12.0)], Method::LiangBarsky, &[]);
    assert_eq!(limits(&steps, |row| row.rejected), [false, true, true, true]);
    assert_eq!(limits(&steps, |row| row.kind)[1], Kind::ParallelOutside);
}

#[test]
fn midpoint_halves_exactly() {
    let window = rectangle((0.0, 0.0), (14.0, 9.0));
    let steps = clip(&window, [(-5.0, 1.0), (11.0, 7.0)], Method::Midpoint, &[(0.0, 2.875), (11.0, 7.0)]);
    let rows = steps.iter().filter_map(|step| match step {
        Step::Halving(row) => Some((row.middle.position.x, row.middle.position.y, row.keep)),
        _ => None,
    });
    assert!(rows.eq([
        (3.0, 4.0, Keep::First),
        (-1.0, 2.5, Keep::Second),
        (1.0, 3.25, Keep::First),
        (0.0, 2.875, Keep::First),
        (-0.5, 2.6875, Keep::Second),
    ]));
}

#[test]
fn cyrus_has_outward_normals_in_a_clockwise_window() {
    let window =
        Window::polygon(&points(&[(2.0, 0.0), (0.0, 5.0), (5.0, 10.0), (11.0, 6.0), (9.0, 1.0)])).unwrap();
    let left = [(88.0 / 101.0, 285.0 / 101.0), (557.0 / 58.0, 201.0 / 29.0)];
    let steps = clip(&window, [(-3.0, 1.0), (14.0, 9.0)], Options::default(), &left);
    assert_eq!(
        limits(&steps, |row| (row.normal, row.numerator, row.denominator, row.t.unwrap())),
        [
            ((-5.0, -2.0), -23.0, -101.0, 23.0 / 101.0),
            ((-5.0, 5.0), 5.0, -45.0, -1.0 / 9.0),
            ((4.0, 6.0), 86.0, 116.0, 43.0 / 58.0),
            ((5.0, -2.0), 60.0, 69.0, 20.0 / 23.0),
            ((1.0, -7.0), 12.0, -39.0, -4.0 / 13.0),
        ]
    );
    assert_eq!(limits(&steps, |row| row.crossing)[0], Some(left[0].into()));
}

#[test]
fn hodgman_outputs_a_vertex_on_the_border_once() {
    let polygon = points(&[(1.0, 1.0), (7.0, 1.0), (7.0, 5.0), (4.0, 9.0), (2.0, 5.0)]);
    let clipped = rectangle((1.0, 0.0), (7.0, 5.0)).clip_polygon(&polygon, None).unwrap();
    assert_eq!(places(&clipped.vertices), points(&[(1.0, 1.0), (7.0, 1.0), (7.0, 5.0), (2.0, 5.0)]));
    assert!(clipped.vertices.iter().map(|vertex| vertex.source).eq([0, 1, 2, 4].map(Source::Original)));
}

#[test]
fn hodgman_joins_two_parts_along_the_border() {
    let polygon = points(&[(0.0, 0.0), (10.0, 0.0), (10.0, 9.0), (5.0, 2.0), (0.0, 9.0)]);
    let window = rectangle((1.0, 4.0), (12.0, 8.0));
    let sevenths = [(65.0 / 7.0, 8.0), (45.0 / 7.0, 4.0), (25.0 / 7.0, 4.0)];
    let left = [&[(1.0, 4.0), (10.0, 4.0), (10.0, 8.0)][..], &sevenths, &[(1.0, 7.6)]].concat();
    assert!(is_same_cycle(&places(&window.clip_polygon(&polygon, None).unwrap().vertices), &points(&left)));

    let passes: Vec<_> = window.polygon_passes(&polygon, None).unwrap().collect();
    let sides = [Side::Left, Side::Right, Side::Bottom, Side::Top];
    assert!(passes.iter().map(|pass| pass.edge.side).eq(sides.map(Some)));
    assert!(passes[0].steps().map(|step| (step.case, places(step.output))).eq([
        (Case::Outside, points(&[])),
        (Case::Entering, points(&[(1.0, 0.0), (10.0, 0.0)])),
        (Case::Inside, points(&[(10.0, 9.0)])),
        (Case::Inside, points(&[(5.0, 2.0)])),
        (Case::Leaving, points(&[(1.0, 7.6)])),
    ]));
    // The corner (1, 4) is between the two cuts of the first pass, and the next cut is on a given edge.
    let blends = passes[2].cuts.iter().map(|cut| (cut.from, cut.to, cut.fraction));
    assert!(blends.take(2).eq([
        (Source::Cut(1), Source::Cut(0), 9.0 / 19.0),
        (Source::Original(1), Source::Original(2), 4.0 / 9.0),
    ]));
}
