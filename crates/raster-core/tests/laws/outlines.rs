//! The five laws on every outline, under every pen and under Wu's method.

use proptest::prelude::*;
use raster_core::arc::{Closure, Rim};
use raster_core::stroke::Dash;
use raster_core::{
    Arc, Circle, Ellipse, Line, Outline, Oval, Pen, Point, Polygon, Polyline, Rect, Shape, SoftShape, Spline,
    Wu,
};

use crate::arcs::{any_angle, any_arc};
use crate::dashes::any_mask;
use crate::strokes::{CAPS, JOINS, pen};
use crate::support::*;
use crate::truth::*;
use crate::wu::{Weights, weighed};

#[derive(Clone, Debug)]
enum Owned {
    Path(Vec<Point>, u8),
    Arc(Arc),
    Oval(Oval),
    Spline(Spline),
}

impl Owned {
    fn outline(&self) -> Outline<'_> {
        match self {
            Self::Path(points, 0) => Line::new(points[0], points[points.len() - 1]).into(),
            Self::Path(points, 1) => Polyline::new(points).into(),
            Self::Path(points, _) => {
                let mut polygon = Polygon::new(points);
                polygon.ring_starts = &[3];
                polygon.into()
            }
            Self::Arc(arc) => (*arc).into(),
            Self::Oval(oval) => (*oval).into(),
            Self::Spline(spline) => spline.into(),
        }
    }
}

fn closed_ovals(reach: f64) -> impl Strategy<Value = Owned> {
    (any_oval(reach), 0..3_usize).prop_map(|(truth, closure)| {
        let mut oval = truth.oval();
        oval.closure = [Closure::Open, Closure::Pie, Closure::Chord][closure];
        Owned::Oval(oval)
    })
}

fn small() -> impl Strategy<Value = Owned> {
    prop_oneof![
        (prop::collection::vec(near(25), 1..7), 0..3_u8).prop_map(|(points, kind)| Owned::Path(points, kind)),
        any_arc(25).prop_map(Owned::Arc),
        prop_oneof![closed_ovals(1.0), closed_ovals(20.0)],
        prop_oneof![any_spline(2.0), any_spline(40.0)].prop_map(|truth| Owned::Spline(truth.spline())),
    ]
}

/// An outline of any size, and a place where it passes.
fn huge() -> impl Strategy<Value = (Owned, Xy)> {
    let semi_axis = || prop_oneof![0..4, 0..=i32::MAX, Just(i32::MAX)];
    let paths = (prop::collection::vec(anywhere(), 2..5), 0..3_u8, prop_oneof![Just(0.0), 0.0..1.0]);
    let arcs = (anywhere(), [semi_axis(), semi_axis()], any::<[bool; 2]>(), [any_angle(), any_angle()]);
    prop_oneof![
        paths.prop_map(|(points, kind, t)| {
            let place = sum([1.0 - t, t], &[points[0], points[1]].map(|end| real(wide(end))));
            (Owned::Path(points, kind), place)
        }),
        arcs.prop_map(|(center, [a, b], [is_circle, is_pie], [from, to])| {
            let rim: Rim =
                if is_circle { Circle::new(center, a).into() } else { Ellipse::new(center, a, b).into() };
            let mut arc = Arc::new(rim, from, to).unwrap();
            arc.closure = if is_pie { Closure::Pie } else { Closure::Open };
            let start = Oval::from(arc).course().next().unwrap();
            (Owned::Arc(arc), (start.x, start.y))
        }),
        (any_oval(4e9), 0.0..1.0).prop_map(|(truth, t)| (Owned::Oval(truth.oval()), truth.at(t))),
        (any_spline(4e9), 0.0..1.0).prop_map(|(truth, t)| (Owned::Spline(truth.spline()), truth.at(t))),
    ]
}

fn any_pen(widest: u32) -> impl Strategy<Value = Pen> {
    (prop_oneof![Just(1), 2..9_u32, 2..=widest], 0..3_usize, 0..3_usize, prop::option::of(any_mask()))
        .prop_map(|(width, cap, join, mask)| {
            let mut pen = pen(width, CAPS[cap], JOINS[join]);
            pen.dash = mask.map(|mask| Dash::new(&mask).unwrap());
            pen
        })
}

fn weights_within(weights: &Weights, window: Rect) -> Weights {
    weights
        .iter()
        .filter(|(pixel, _)| window.contains(**pixel))
        .map(|(&pixel, &weight)| (pixel, weight))
        .collect()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_stroke_steps_and_clips_as_it_draws(shape in small(), pen in any_pen(24), window in window(30)) {
        let stroke = pen.stroke(shape.outline());
        let all = covered(&stroke, Rect::ALL);
        prop_assert_eq!(&stepped(stroke.steps()), &all);
        prop_assert_eq!(drawn(&stroke, window), within(&all, window));
        prop_assert_eq!(&stroke.bounds().map_or_else(Pixels::new, |bounds| within(&all, bounds)), &all);
    }

    #[test]
    fn width_one_is_the_thin_shape(
        vertices in prop::collection::vec(near(25), 1..6), arc in any_arc(25), truth in any_spline(20.0),
    ) {
        let (pen, polyline, curve) = (pen(1, CAPS[2], JOINS[1]), Polyline::new(&vertices), truth.spline());
        prop_assert_eq!(covered(&pen.stroke(polyline), Rect::ALL), covered(&polyline, Rect::ALL));
        prop_assert_eq!(covered(&pen.stroke(arc), Rect::ALL), covered(&arc, Rect::ALL));
        prop_assert_eq!(covered(&pen.stroke(&curve), Rect::ALL), covered(&curve, Rect::ALL));
    }

    #[test]
    fn wu_steps_and_clips_as_it_blends(shape in small(), half_ends: bool, window in window(30)) {
        let mut wu = Wu::new(shape.outline());
        wu.half_ends = half_ends;
        let all = weighed(&wu, Rect::ALL);
        prop_assert_eq!(wu.steps().count(), all.len());
        prop_assert_eq!(&wu.steps().flat_map(|step| weighed(&step, Rect::ALL)).collect::<Weights>(), &all);
        prop_assert_eq!(weighed(&wu, window), weights_within(&all, window));
        prop_assert_eq!(&wu.bounds().map_or_else(Weights::new, |bounds| weights_within(&all, bounds)), &all);
        // It is never far from the thin shape.
        let thin = covered(&shape.outline(), Rect::ALL);
        let is_near =
            |&pixel: &Point| points(window_about(wide(pixel), 1)).any(|near| thin.contains(&wide(near)));
        prop_assert!(matches!(shape, Owned::Arc(_)) || all.keys().all(is_near));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    /// These finish only if what is hidden is skipped.
    #[test]
    fn huge_outlines_cost_what_is_seen((shape, (x, y)) in huge(), pen in any_pen(4096)) {
        let place = (x as i64, y as i64);
        let (outer, inner) = (window_about(place, 24), window_about(place, 5));
        let (stroke, wu) = (pen.stroke(shape.outline()), Wu::new(shape.outline()));
        prop_assert_eq!(drawn(&stroke, inner), within(&covered(&stroke, outer), inner));
        prop_assert_eq!(weighed(&wu, inner), weights_within(&weighed(&wu, outer), inner));
        prop_assert!(weighed(&wu, inner).keys().all(|&pixel| wu.bounds().unwrap().contains(pixel)));
        for step in stroke.steps().take(3).filter_map(|step| step.bounds()) {
            prop_assert!(!covered(&stroke, Rect::new(step.min(), step.min())).is_empty());
        }
        for step in wu.steps().take(3) {
            prop_assert_eq!(weighed(&wu, Rect::new(step.pixel, step.pixel))[&step.pixel], step.weight);
        }
        match shape {
            Owned::Arc(mut arc) => {
                arc.filled = true;
                prop_assert_eq!(drawn(&arc, inner), within(&covered(&arc, outer), inner));
            }
            Owned::Oval(mut oval) => {
                oval.filled = true;
                prop_assert_eq!(drawn(&oval, inner), within(&covered(&oval, outer), inner));
            }
            _ => {}
        }
    }
}
