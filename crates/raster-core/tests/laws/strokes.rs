//! Wide strokes, against the distance from each pixel's centre to the true shape.

use proptest::prelude::*;
use raster_core::arc::Closure;
use raster_core::spline::Knots;
use raster_core::stroke::{Cap, Dash, Join};
use raster_core::{Arc, Circle, Ellipse, Line, Outline, Pen, Point, Polyline, Rect, ShapeError, Spline};

use crate::arcs::any_angle;
use crate::support::*;
use crate::truth::*;

pub const CAPS: [Cap; 3] = [Cap::Round, Cap::Butt, Cap::Square];
pub const JOINS: [Join; 3] = [Join::Round, Join::Miter, Join::Bevel];

pub fn pen(width: u32, cap: Cap, join: Join) -> Pen {
    let mut pen = Pen::new(width).unwrap();
    (pen.cap, pen.join) = (cap, join);
    pen
}

/// The pixels of a window that are inside after a tiny step of (+1, +1).
pub fn inside(window: Rect, holds: impl Fn(Xy) -> bool) -> Pixels {
    points(window).map(wide).filter(|&(x, y)| holds((x as f64 + 1e-7, y as f64 + 1e-7))).collect()
}

/// How far a point is along the way from one point to another, and how far to the left of it.
pub fn seen_from(p: Xy, a: Xy, b: Xy) -> Xy {
    let ((x, y), (dx, dy)) = ((p.0 - a.0, p.1 - a.1), ((b.0 - a.0) / apart(a, b), (b.1 - a.1) / apart(a, b)));
    (x * dx + y * dy, y * dx - x * dy)
}

/// Whether a point is in what a pen adds at the middle one of three points, borders and all.
fn in_corner(p: Xy, [a, b, c]: [Xy; 3], radius: f64, join: Join) -> bool {
    let (before, after, bend) = (seen_from(p, b, a), seen_from(p, b, c), seen_from(c, b, a));
    // Half of the angle at the corner, and the distance outwards along its bisector.
    let half = bend.1.abs().atan2(bend.0) / 2.0;
    let out = -(before.0 * half.cos() + before.1 * bend.1.signum() * half.sin());
    let is_in_wedge = before.0 < 1e-9 && after.0 < 1e-9;
    let is_beside = before.1.abs() < radius && after.1.abs() < radius;
    is_in_wedge
        && match join {
            Join::Round => apart(p, b) < radius,
            Join::Miter if 1.0 / half.sin() <= 4.0 => is_beside,
            _ => is_beside && out < radius * half.sin() - 1e-10,
        }
}

fn in_polyline(p: Xy, path: &[Xy], closed: bool, pen: &Pen) -> bool {
    let radius = f64::from(pen.width()) / 2.0;
    let in_side = |&[a, b]: &[Xy; 2]| {
        let (along, across) = seen_from(p, a, b);
        1e-10 < along && along < apart(a, b) - 1e-10 && across.abs() < radius
    };
    let in_cap = |[end, next]: [Xy; 2]| {
        let (along, across) = seen_from(p, end, next);
        let is_square = pen.cap == Cap::Square && -along < radius && across.abs() < radius;
        along < 1e-9 && (is_square || pen.cap == Cap::Round && apart(p, end) < radius)
    };
    let last = path.len() - 1;
    let path: Vec<_> = path.iter().chain(&path[..if closed { 2 } else { 0 }]).copied().collect();
    path.array_windows().any(in_side)
        || path.array_windows().any(|&corner| in_corner(p, corner, radius, pen.join))
        || !closed && (in_cap([path[0], path[1]]) || in_cap([path[last], path[last - 1]]))
}

/// Whether a stroke has the pixels within half a width of a path, leaving aside those at the very border.
fn follows(outline: Outline, path: &[Xy], width: u32, doubt: f64) -> Result<(), TestCaseError> {
    let window = window_about((0, 0), 20);
    let found = drawn(&Pen::new(width).unwrap().stroke(outline), window);
    for pixel in points(window).map(wide) {
        let beyond = from_path(real(pixel), path) - f64::from(width) / 2.0;
        prop_assert!(beyond.abs() < doubt || found.contains(&pixel) == (beyond < 0.0), "{pixel:?} {beyond}");
    }
    Ok(())
}

#[test]
fn an_even_width_leans_towards_the_lesser_side() {
    let stroke = |cap| covered(&pen(2, cap, Join::Round).stroke(Line::new((0, 0), (3, 0))), Rect::ALL);
    assert_eq!(stroke(Cap::Butt), covered(&Rect::new((0, -1), (2, 0)), Rect::ALL));
    assert_eq!(stroke(Cap::Square), covered(&Rect::new((-1, -1), (3, 0)), Rect::ALL));
    let round = covered(&Rect::new((0, -1), (3, 0)), Rect::ALL).into_iter().chain([(-1, 0)]).collect();
    assert_eq!(stroke(Cap::Round), round);
}

#[test]
fn a_point_is_a_disc_a_square_or_nothing() {
    let count = |cap| covered(&pen(5, cap, Join::Miter).stroke(Line::new((1, 1), (1, 1))), Rect::ALL).len();
    assert_eq!(CAPS.map(count), [21, 0, 25]);
}

#[test]
fn a_butt_end_of_a_curve_is_square_to_its_tangent() {
    let arch = Spline::bezier([(0.0, 0.0), (0.0, 30.0), (35.0, 30.0), (35.0, 0.0)]).unwrap();
    let foot = covered(&pen(9, Cap::Butt, Join::Round).stroke(&arch), Rect::new((-9, -9), (50, 0)));
    assert_eq!(foot, (-4..=4).chain(31..=39).map(|x| (x, 0)).collect());
}

#[test]
fn a_quarter_circle_has_butt_and_square_ends() {
    let (arc, window) = (Arc::new(Circle::new((0, 0), 9), 0.0, 90.0).unwrap(), window_about((0, 0), 13));
    let is_on_ring = |(x, y): Xy| x > 0.0 && y > 0.0 && (x.hypot(y) - 9.0).abs() < 2.0;
    let is_beyond = |along: f64, across: f64| (-2.0..0.0).contains(&along) && (across - 9.0).abs() < 2.0;
    let stroke = |cap| drawn(&pen(4, cap, Join::Round).stroke(arc), window);
    assert_eq!(stroke(Cap::Butt), inside(window, is_on_ring));
    assert_eq!(
        stroke(Cap::Square),
        inside(window, |(x, y)| is_on_ring((x, y)) || is_beyond(x, y) || is_beyond(y, x))
    );
}

#[test]
fn a_wide_ellipse_has_its_ties_on_the_axes() {
    let ring = covered(&Pen::new(2).unwrap().stroke(Ellipse::new((0, 0), 8, 6)), Rect::ALL);
    assert!(ring.iter().filter(|pixel| pixel.1 == 0).map(|pixel| pixel.0).eq([-9, -8, 7, 8]));
    assert!(ring.iter().filter(|pixel| pixel.0 == 0).map(|pixel| pixel.1).eq([-7, -6, 5, 6]));
}

#[test]
fn bad_pens_are_refused() {
    assert_eq!(
        [0, 4096, 4097].map(|width| Pen::new(width).err()),
        [Some(ShapeError::Width), None, Some(ShapeError::Width)]
    );
    assert_eq!(["", "#-"].map(Dash::new), [Err(ShapeError::EmptyMask), Err(ShapeError::MaskSign('-'))]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_line_is_what_is_near_it(a in near(14), b in near(14), width in 2..14_u32, window in window(22)) {
        let near = |p| from_segment(p, real(wide(a)), real(wide(b))) < f64::from(width) / 2.0;
        prop_assert_eq!(
            drawn(&Pen::new(width).unwrap().stroke(Line::new(a, b)), window),
            inside(window, near)
        );
    }

    #[test]
    fn a_long_line_is_exact(
        a in prop_oneof![anywhere(), near(5000)], b in prop_oneof![anywhere(), near(5000)],
        width in 2..=4096_u32, share in 0.0..1.0, side in prop_oneof![Just(-0.5), Just(0.5)],
    ) {
        let (from, to) = (real(wide(a)), real(wide(b)));
        prop_assume!(apart(from, to) > 100.0);
        let (share, out) = (0.2 + 0.6 * share, side * f64::from(width) / apart(from, to));
        let (x, y) = sum([1.0 - share, share, out], &[from, to, (from.1 - to.1, to.0 - from.0)]);
        let window = window_about((x as i64, y as i64), 4);
        prop_assume!((x as i32, y as i32) == (x as i64 as i32, y as i64 as i32));
        let [dx, dy] = [(a.x, b.x), (a.y, b.y)].map(|(a, b)| i128::from(b) - i128::from(a));
        let holds = |pixel: &Point| {
            let across =
                dx * (i128::from(pixel.y) - i128::from(a.y)) - dy * (i128::from(pixel.x) - i128::from(a.x));
            (4 * across * across, across.signum() * (dx - dy))
                < (i128::from(width).pow(2) * (dx * dx + dy * dy), 0)
        };
        let expected: Pixels = points(window).filter(holds).map(wide).collect();
        prop_assert_eq!(drawn(&Pen::new(width).unwrap().stroke(Line::new(a, b)), window), expected);
    }

    #[test]
    fn polylines_have_their_ends_and_corners(
        vertices in prop::collection::vec(near(9), 2..6), closed: bool,
        width in prop_oneof![4 => 2..9_u32, 1 => 17..20_u32], cap in 0..3_usize, join in 0..3_usize,
    ) {
        let (pen, mut polyline) = (pen(width, CAPS[cap], JOINS[join]), Polyline::new(&vertices));
        let mut path: Vec<_> = vertices.iter().map(|&vertex| real(wide(vertex))).collect();
        path.dedup();
        prop_assume!(path.len() > 1 && path[0] != path[path.len() - 1]);
        polyline.closed = closed && path.len() > 2;
        let window = window_about((0, 0), 10 + 2 * i64::from(width));
        let expected = inside(window, |p| in_polyline(p, &path, polyline.closed, &pen));
        prop_assert_eq!(&drawn(&pen.stroke(polyline), window), &expected);
        if !polyline.closed {
            let sharp = Spline::bspline(vertices.clone(), 1, Knots::Uniform).unwrap();
            prop_assert_eq!(covered(&pen.stroke(&sharp), window), expected);
        }
    }

    #[test]
    fn round_polylines_are_what_is_near_them(
        vertices in prop::collection::vec(near(6), 1..7), width in 2..12_u32,
    ) {
        let path: Vec<_> = vertices.iter().map(|&vertex| real(wide(vertex))).collect();
        let expected = inside(window_about((0, 0), 13), |p| from_path(p, &path) < f64::from(width) / 2.0);
        prop_assert_eq!(
            covered(&Pen::new(width).unwrap().stroke(Polyline::new(&vertices)), Rect::ALL),
            expected
        );
    }

    #[test]
    fn arcs_of_circles_are_what_is_near_them(
        radius in 0..16, from in any_angle(), size in any_angle(), width in 2..12_u32,
        closure in 0..3_usize,
    ) {
        let (size, r, half) = (size.abs(), f64::from(radius), f64::from(width) / 2.0);
        let mut arc = Arc::new(Circle::new((0, 0), radius), from, from + size).unwrap();
        arc.closure = [Closure::Open, Closure::Pie, Closure::Chord][closure];
        let [a, b] = [from, from + size].map(|t| (r * t.to_radians().cos(), r * t.to_radians().sin()));
        let lines = [vec![vec![a], vec![b]], vec![vec![a, (0.0, 0.0), b]], vec![vec![a, b]]];
        let window = window_about((0, 0), 23);
        let near_arc = |p: Xy| {
            (p.1.atan2(p.0).to_degrees() - from).rem_euclid(360.0) < size - 1e-9
                && (p.0.hypot(p.1) - r).abs() < half
        };
        // The ends are placed to a 4,096th.
        let [least, most] = [half - 5e-4, half + 5e-4].map(|reach| {
            inside(window, |p| {
                near_arc(p) || size < 360.0 && lines[closure].iter().any(|path| from_path(p, path) < reach)
            })
        });
        let found = drawn(&Pen::new(width).unwrap().stroke(arc), window);
        prop_assert!(least.is_subset(&found) && found.is_subset(&most), "{:?}", &found ^ &least);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn curves_are_what_is_near_them(truth in any_spline(14.0), width in 2..20_u32) {
        follows((&truth.spline()).into(), &truth.path(0.1), width, 0.02)?;
    }

    #[test]
    fn ovals_are_what_is_near_them(truth in any_oval(9.0), width in 2..20_u32) {
        follows(truth.oval().into(), &truth.path(0.1), width, 0.01)?;
    }

    #[test]
    fn ellipses_are_what_is_near_them(a in 0..16_i32, b in 0..16_i32, width in 2..14_u32) {
        let truth =
            Truth::Oval { center: (1.0, -2.0), u: (a.into(), 0.0), v: (0.0, b.into()), from: 0.0, to: 360.0 };
        follows(Ellipse::new((1, -2), a, b).into(), &truth.path(0.1), width, 0.002)?;
    }
}
