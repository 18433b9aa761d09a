//! Dash masks, thin and wide.

use proptest::prelude::*;
use raster_core::line::{Method, Options};
use raster_core::stroke::{Cap, Dash, Join};
use raster_core::{Arc, Circle, Line, Outline, Pen, Polyline, Rect, Spline};

use crate::arcs::any_arc;
use crate::strokes::{inside, pen, seen_from};
use crate::support::*;
use crate::truth::*;

pub fn any_mask() -> impl Strategy<Value = String> + Clone {
    prop::collection::vec(prop::sample::select(&['#', '.'][..]), 1..8).prop_map(String::from_iter)
}

fn is_on(mask: &str, k: usize) -> bool {
    mask.as_bytes()[k % mask.len()] == b'#'
}

fn dashed(width: u32, mask: &str) -> Pen {
    let mut pen = pen(width, Cap::Butt, Join::Round);
    pen.dash = Some(Dash::new(mask).unwrap());
    pen
}

fn masks(outline: Outline, order: &[(i64, i64)], mask: &str, window: Rect) -> Result<(), TestCaseError> {
    let expected = (0..order.len()).filter(|&k| is_on(mask, k)).map(|k| order[k]).collect();
    let pen = dashed(1, mask);
    prop_assert_eq!(&covered(&pen.stroke(outline), Rect::ALL), &expected);
    prop_assert_eq!(drawn(&pen.stroke(outline), window), within(&expected, window));
    Ok(())
}

/// A line's pixels, by their distance from its first end.
fn in_order(line: Line) -> Vec<(i64, i64)> {
    let mut order: Vec<_> = covered(&line, Rect::ALL).into_iter().collect();
    order.sort_by_key(|(x, y)| x.abs_diff(line.from.x.into()) + y.abs_diff(line.from.y.into()));
    order
}

#[test]
fn the_ready_masks() {
    assert_eq!([Dash::dashed(), Dash::dotted()].map(Ok), ["####..", "#."].map(Dash::new));
}

#[test]
fn the_longest_line_keeps_its_phase() {
    let (line, window) = (Line::new((i32::MIN, 0), (i32::MAX, 0)), Rect::new((0, 0), (20, 0)));
    let seen = |outline: Outline, width| -> Vec<_> {
        drawn(&dashed(width, "#..").stroke(outline), window).into_iter().map(|pixel| pixel.0).collect()
    };
    // 2³¹ is 2 more than a multiple of 3, and 2 more than a multiple of 9.
    for outline in [line.into(), (&Spline::bezier([line.from, line.to]).unwrap()).into()] {
        assert_eq!(seen(outline, 1), [1, 4, 7, 10, 13, 16, 19]);
        assert_eq!(seen(outline, 3), [0, 7, 8, 9, 16, 17, 18]);
    }
}

#[test]
fn a_huge_circle_keeps_its_phase() {
    // A quarter of this one has 2 * round(r / √2) steps: 1,414,213,562, which is 2 more than a multiple of 3.
    let (circle, window) = (Circle::new((0, -1_000_000_000), 1_000_000_000), Rect::new((-6, 0), (6, 0)));
    let seen = |width| drawn(&dashed(width, "#..").stroke(circle), window).into_iter().map(|pixel| pixel.0);
    assert!(seen(1).eq([-4, -1, 2, 5]));
    // Its length is 1,570,796,326.8, which is 4.8 more than a multiple of 6.
    assert!(seen(2).eq([-3, -2, 3, 4]));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_mask_runs_on_round_corners(
        vertices in prop::collection::vec(near(15), 1..6), closed: bool, sealed: bool, is_dda: bool,
        mask in any_mask(), window in window(16),
    ) {
        let mut polyline = Polyline::new(&vertices);
        (polyline.closed, polyline.options.sealed) = (closed, sealed);
        polyline.options.method = is_dda.then_some(Method::Dda);
        let mut order: Vec<_> = polyline.lines().flat_map(in_order).collect();
        order.dedup();
        if closed && vertices.len() > 2 && order.len() > 1 {
            order.pop();
        }
        masks(polyline.into(), &order, &mask, window)?;
    }

    #[test]
    fn a_mask_starts_where_the_line_does(
        a in near(20), b in near(6000), ordered: bool, mask in any_mask(), window in window(30),
    ) {
        let mut options = Options::default();
        options.ordered = ordered;
        let line = Line::new(a, b).with(options);
        let order: Vec<_> = line.steps().flat_map(|step| covered(&step, Rect::ALL)).collect();
        masks(line.into(), &order, &mask, window)?;
    }

    #[test]
    fn a_mask_follows_an_arc(
        arc in prop_oneof![19 => any_arc(30), 1 => any_arc(3000)], mask in any_mask(),
        window in window(35),
    ) {
        let order: Vec<_> = arc.steps().flat_map(|step| covered(&step, Rect::ALL)).collect();
        masks(arc.into(), &order, &mask, window)?;
    }

    #[test]
    fn a_mask_follows_a_curve(
        truth in prop_oneof![any_spline(30.0), any_spline(1500.0)], round in any_oval(30.0),
        mask in any_mask(), t in 0.0..1.0,
    ) {
        let (curve, oval) = (truth.spline(), round.oval());
        let about = |(x, y): Xy| window_about((x as i64, y as i64), 9);
        masks((&curve).into(), &curve.pixels().map(wide).collect::<Vec<_>>(), &mask, about(truth.at(t)))?;
        masks(oval.into(), &oval.pixels().map(wide).collect::<Vec<_>>(), &mask, about(round.at(t)))?;
    }

    #[test]
    fn a_wide_sign_is_one_width_long(
        vertices in prop::collection::vec(near(15), 2..5), width in 2..7_u32, mask in any_mask(),
    ) {
        let mut path: Vec<_> = vertices.iter().map(|&vertex| real(wide(vertex))).collect();
        path.dedup();
        let (size, window) = (f64::from(width), window_about((0, 0), 20));
        let is_on = |distance: f64| is_on(&mask, (distance / size) as usize);
        let [least, most] = [1e-9, -1e-9].map(|slack| {
            inside(window, |p| {
                let mut passed = 0.0;
                (1..path.len()).any(|k| {
                    let ((along, across), length) =
                        (seen_from(p, path[k - 1], path[k]), apart(path[k - 1], path[k]));
                    let is_beside = slack < along
                        && along < length - slack
                        && across.abs() < size / 2.0
                        && is_on(passed + along);
                    passed += length;
                    let is_past =
                        |&next: &Xy| along > length + slack && seen_from(p, path[k], next).0 < -slack;
                    let in_corner = path.get(k + 1).is_some_and(is_past) && apart(p, path[k]) < size / 2.0;
                    is_beside || in_corner && is_on(passed - 1e-9) && is_on(passed + 1e-9)
                })
            })
        });
        let found = drawn(&dashed(width, &mask).stroke(Polyline::new(&vertices)), window);
        prop_assert!(least.is_subset(&found) && found.is_subset(&most), "{:?}", &found ^ &least);
    }

    #[test]
    fn wide_signs_follow_the_length_of_a_circle(
        radius in 20..2000, width in 2..7_u32, mask in any_mask(), degrees in 5.0..265.0_f64,
    ) {
        let arc = Arc::new(Circle::new((0, 0), radius), 0.0, 280.0).unwrap();
        let (r, size) = (f64::from(radius), f64::from(width));
        let window = window_about(
            ((r * degrees.to_radians().cos()) as i64, (r * degrees.to_radians().sin()) as i64),
            5,
        );
        let found = drawn(&dashed(width, &mask).stroke(arc), window);
        for pixel in points(window).map(wide) {
            let (x, y) = real(pixel);
            let (signs, out) = (
                y.atan2(x).rem_euclid(std::f64::consts::TAU) * r / size,
                (x.hypot(y) - r).abs() - size / 2.0,
            );
            if (signs - signs.round()).abs() > 0.03 && out.abs() > 0.01 {
                let is_on_arc = signs * size < r * 280_f64.to_radians();
                prop_assert_eq!(
                    found.contains(&pixel),
                    is_on_arc && out < 0.0 && is_on(&mask, signs as usize),
                    "{:?}",
                    pixel
                );
            }
        }
    }
}
