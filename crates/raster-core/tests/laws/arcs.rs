//! Arcs, pies and chords of circles and ellipses.

use proptest::prelude::*;
use raster_core::arc::{Closure, Rim};
use raster_core::curve::CircleMethod;
use raster_core::line::Ties;
use raster_core::{
    Arc, Circle, Color, Ellipse, Fill, FrameBuffer, Paint, Point, Rect, Shape, ShapeError, YAxis,
};

use crate::curves::METHODS;
use crate::support::*;
use crate::truth::*;

pub fn any_rim(largest: i32) -> impl Strategy<Value = Rim> {
    let circle = (near(9), 0..largest, prop::sample::select(&METHODS[..]), [0..4, 0..4, 0..4]);
    prop_oneof![
        circle.prop_map(|(center, radius, method, dice)| {
            let mut circle = Circle::new(center, radius);
            (circle.method, circle.move_first, circle.sealed) = (method, dice[0] == 0, dice[1] == 0);
            circle.ties = if dice[2] == 0 { Ties::Stay } else { Ties::Step };
            circle.into()
        }),
        (near(9), prop_oneof![0..3, 0..largest], prop_oneof![0..3, 0..largest], 0..4).prop_map(
            |(center, a, b, die)| {
                let mut ellipse = Ellipse::new(center, a, b);
                ellipse.sealed = die == 0;
                ellipse.into()
            }
        ),
    ]
}

pub fn any_angle() -> impl Strategy<Value = f64> + Clone {
    prop_oneof![(-9..9).prop_map(|k| 45.0 * f64::from(k)), (-400..400).prop_map(f64::from), -400.0..400.0]
}

pub fn any_arc(largest: i32) -> impl Strategy<Value = Arc> {
    let closure = prop::sample::select(&[Closure::Open, Closure::Pie, Closure::Chord][..]);
    (any_rim(largest), any_angle(), any_angle(), closure).prop_map(|(rim, from, to, closure)| {
        let mut arc = Arc::new(rim, from, to).unwrap();
        arc.closure = closure;
        arc
    })
}

/// How far round from an angle a pixel is.
fn turned(rim: Rim, from: f64, (x, y): (i64, i64)) -> f64 {
    let (x, y) = real((x - i64::from(rim.center().x), y - i64::from(rim.center().y)));
    (y.atan2(x).to_degrees() - from + 1e-10).rem_euclid(360.0)
}

fn extent(from: f64, to: f64) -> f64 {
    if (to - from).abs() >= 360.0 { 360.0 } else { (to - from).rem_euclid(360.0) + 2e-10 }
}

fn disc(rim: Rim) -> Pixels {
    match rim {
        Rim::Circle(circle) => covered(&circle.filled(), Rect::ALL),
        Rim::Ellipse(ellipse) => covered(&ellipse.filled(), Rect::ALL),
        _ => unreachable!(),
    }
}

fn slice(rim: Rim, from: f64, to: f64, closure: Closure, filled: bool) -> Arc {
    let mut arc = Arc::new(rim, from, to).unwrap();
    (arc.closure, arc.filled) = (closure, filled);
    arc
}

#[test]
fn a_quarter_pie() {
    let pie = slice(Circle::new((0, 0), 3).into(), 0.0, 90.0, Closure::Pie, false);
    let order: Vec<_> = pie.steps().flat_map(|step| covered(&step, Rect::ALL)).collect();
    assert_eq!(order, [(3, 0), (3, 1), (2, 2), (1, 3), (0, 3), (0, 2), (0, 1), (0, 0), (1, 0), (2, 0)]);
    assert_eq!(Arc::new(Circle::new((0, 0), 3), 0.0, f64::NAN), Err(ShapeError::NotFinite));
    assert_eq!(slice(Circle::new((0, 0), -3).into(), 0.0, 90.0, Closure::Pie, true).steps().count(), 0);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn an_arc_is_the_pixels_in_its_directions(
        rim in prop_oneof![19 => any_rim(40), 1 => any_rim(3000)], from in any_angle(), to in any_angle(),
    ) {
        let arc = Arc::new(rim, from, to).unwrap();
        let has_direction = |&pixel: &(i64, i64)| pixel != wide(rim.center());
        let order: Vec<_> = arc.pixels().map(wide).filter(has_direction).collect();
        let mut expected = covered(&rim, Rect::ALL);
        expected.retain(|pixel| has_direction(pixel) && turned(rim, from, *pixel) <= extent(from, to));
        prop_assert_eq!(order.len(), expected.len());
        prop_assert_eq!(order.iter().copied().collect::<Pixels>(), expected);
        prop_assert!(order.iter().map(|&pixel| turned(rim, from, pixel)).is_sorted());
        prop_assert_eq!(arc.bounds(), Rect::around(arc.pixels()));
    }

    #[test]
    fn steps_and_clipping_agree_with_drawing(mut arc in any_arc(30), filled: bool, window in window(35)) {
        arc.filled = filled;
        let all = covered(&arc, Rect::ALL);
        prop_assert_eq!(&stepped(arc.steps()), &all);
        prop_assert_eq!(drawn(&arc, window), within(&all, window));
    }

    #[test]
    fn slices_that_go_round_cover_exactly_the_disc(
        rim in any_rim(30), mut cuts in prop::collection::vec(any_angle(), 1..9),
    ) {
        cuts.iter_mut().for_each(|cut| *cut = cut.rem_euclid(360.0));
        cuts.sort_by(f64::total_cmp);
        cuts.push(cuts[0] + 360.0);
        let union = |cuts: &[f64], closure| -> Pixels {
            cuts.windows(2)
                .flat_map(|ends| covered(&slice(rim, ends[0], ends[1], closure, true), Rect::ALL))
                .collect()
        };
        prop_assert_eq!(union(&cuts, Closure::Pie), disc(rim));
        prop_assert_eq!(union(&[cuts[0], cuts[1], cuts[0] + 360.0], Closure::Chord), disc(rim));
    }

    #[test]
    fn a_pie_keeps_to_its_sector(
        rim in any_rim(40), from in any_angle(), size in prop_oneof![0.0..3.0, 0.0..359.0],
    ) {
        let pie = covered(&slice(rim, from, from + size, Closure::Open, true), Rect::ALL);
        let (center, disc) = (real(wide(rim.center())), disc(rim));
        prop_assert!(pie.is_subset(&disc));
        for pixel in disc {
            let from_side = |degrees: f64| {
                let (sin, cos) = degrees.to_radians().sin_cos();
                from_segment(real(pixel), center, (center.0 + 99.0 * cos, center.1 + 99.0 * sin))
            };
            if turned(rim, from, pixel) <= size {
                prop_assert!(pie.contains(&pixel));
            } else if pie.contains(&pixel) {
                prop_assert!(from_side(from).min(from_side(from + size)) < 1.25, "{pixel:?}");
            }
        }
    }

    #[test]
    fn filling_paints_what_the_outline_encloses(mut arc in any_arc(30), is_chord: bool) {
        let has_gaps = |circle: Circle| circle.method == Some(CircleMethod::Cartesian) || circle.move_first;
        prop_assume!(!matches!(arc.rim, Rim::Circle(circle) if has_gaps(circle)));
        // The lines of a narrow notch can touch, and enclose a part of it.
        prop_assume!(is_chord || !(260.0..360.0).contains(&(arc.angles().1 - arc.angles().0)));
        arc.closure = if is_chord { Closure::Chord } else { Closure::Pie };
        let mut frame = FrameBuffer::with_bounds(window_about((0, 0), 42), YAxis::Up, Color::BLACK);
        frame.draw(&arc, Color::rgb(1, 1, 1));
        Fill::flood(Point::new(42, 42)).paint(&mut frame, &Paint::Solid(Color::WHITE));
        let outside = of_color(&frame, Color::WHITE);
        arc.filled = true;
        let filled = covered(&arc, Rect::ALL);
        prop_assert!(disc(arc.rim).difference(&outside).all(|pixel| filled.contains(pixel)));
        // A pie also has any pixel of its sector that its lines just miss.
        let (from, to) = arc.angles();
        prop_assert!(
            filled
                .intersection(&outside)
                .all(|&pixel| !is_chord && turned(arc.rim, from, pixel) <= extent(from, to))
        );
    }
}
