//! The tables of Bézier, Hermite and B-spline curves.

use proptest::prelude::*;
use raster_core::spline::{Knots, Sample};
use raster_core::{Position, ShapeError, Spline};

use crate::support::seeded;
use crate::truth::*;

const FIVE: [Xy; 5] = [(0.0, 1.0), (3.0, 7.0), (6.0, 7.0), (9.0, 2.0), (14.0, 5.0)];

fn xy(Position { x, y }: Position) -> Xy {
    (x, y)
}

fn rows(curve: &Spline) -> Vec<[f64; 5]> {
    let row = |Sample { t, position, tangent, .. }| [t, position.x, position.y, tangent.x, tangent.y];
    curve.quarters().map(row).collect()
}

#[test]
fn a_quartic_with_repeated_points_starts_with_no_tangent() {
    let curve = Spline::bezier([(1.0, 2.0), (1.0, 2.0), (9.0, 10.0), (9.0, 10.0), (13.0, 2.0)]).unwrap();
    let expected = [
        [0.0, 1.0, 2.0, 0.0, 0.0],
        [0.25, 3.109375, 4.0625, 13.75, 13.0],
        [0.5, 6.75, 7.0, 14.0, 8.0],
        [0.75, 9.859375, 7.0625, 11.25, -9.0],
        [1.0, 13.0, 2.0, 16.0, -32.0],
    ];
    assert_eq!(rows(&curve), expected);
    assert_eq!(curve.at(0.5).unwrap().weights, [1.0, 4.0, 6.0, 4.0, 1.0].map(|ways| ways / 16.0));
}

#[test]
fn the_levels_of_a_cubic_with_a_cusp() {
    let points = [(0.0, 0.0), (12.0, 9.0), (0.0, 9.0), (12.0, 0.0)];
    let levels = Spline::bezier(points).unwrap().levels(1.0 / 3.0).unwrap();
    assert_eq!(levels.iter().map(Vec::len).collect::<Vec<_>>(), [4, 3, 2, 1]);
    let inner = [(4.0, 3.0), (8.0, 9.0), (4.0, 6.0), (16.0 / 3.0, 5.0), (20.0 / 3.0, 8.0), (52.0 / 9.0, 6.0)];
    for (found, expected) in levels.concat().into_iter().zip(points.into_iter().chain(inner)) {
        assert!(apart(xy(found), expected) < 1e-12, "{found:?}");
    }
}

#[test]
fn a_hermite_curve_gives_back_its_ends_and_tangents() {
    let curve = Spline::hermite([(2.0, 1.0), (10.0, 4.0)], [(3.0, 12.0), (9.0, -6.0)]).unwrap();
    let expected = [
        [0.0, 2.0, 1.0, 3.0, 12.0],
        [0.25, 3.25, 3.4375, 6.75, 7.5],
        [0.5, 5.25, 4.75, 9.0, 3.0],
        [0.75, 7.625, 4.9375, 9.75, -1.5],
        [1.0, 10.0, 4.0, 9.0, -6.0],
    ];
    assert_eq!(rows(&curve), expected);
}

#[test]
fn uniform_and_open_bsplines() {
    let uniform = Spline::bspline(FIVE, 3, Knots::Uniform).unwrap();
    assert!(apart(xy(uniform.at(1.5).unwrap().position), (181.0 / 24.0, 4.5625)) < 1e-12);
    assert!(uniform.quarters().map(|row| row.t).eq((0..=8).map(|k| f64::from(k) / 4.0)));
    assert!(uniform.samples(4).map(|row| row.t).eq([0.0, 0.5, 1.0, 1.5, 2.0]));
    let given = Spline::bspline(FIVE, 2, Knots::Given(&[0.0, 0.0, 0.0, 1.0, 2.0, 3.0, 3.0, 3.0])).unwrap();
    assert_eq!(xy(given.at(3.0).unwrap().position), (14.0, 5.0));
    assert_eq!(Spline::bspline(FIVE, 2, Knots::Open), Ok(given));
}

#[test]
fn bad_curves_are_refused() {
    let bezier = |count| Spline::bezier(std::iter::repeat_n((0.0, 0.0), count)).err();
    assert_eq!(bezier(1), Some(ShapeError::TooFewPoints { least: 2 }));
    assert_eq!((bezier(32), bezier(usize::MAX)), (None, Some(ShapeError::TooManyPoints { most: 32 })));
    assert_eq!(Spline::bezier([(0.0, 0.0), (f64::NAN, 0.0)]), Err(ShapeError::NotFinite));
    assert_eq!(Spline::hermite([(0.0, 0.0); 2], [(0.0, -1e10); 2]), Err(ShapeError::TooFar));

    let uniform = |degree| Spline::bspline(FIVE, degree, Knots::Uniform).err();
    assert_eq!([0, 32, usize::MAX].map(uniform), [Some(ShapeError::Degree); 3]);
    assert_eq!(uniform(5), Some(ShapeError::TooFewPoints { least: 6 }));
    let given = |knots: &[f64]| Spline::bspline(FIVE, 1, Knots::Given(knots)).unwrap_err();
    assert_eq!(given(&[0.0; 6]), ShapeError::KnotCount { needed: 7 });
    assert_eq!(given(&[0.0; 7]), ShapeError::NoSpan);
    assert_eq!(given(&[0.0, 1.0, 3.0, 2.0, 4.0, 5.0, 6.0]), ShapeError::KnotFalls { index: 3 });
    assert_eq!(given(&[0.0, 1.0, 2.0, 2.0, 4.0, 5.0, 6.0]), ShapeError::KnotRepeats { index: 3 });
    assert_eq!(given(&[0.0, 1.0, 2.0, 3.0, 4.0, 5.0, f64::INFINITY]), ShapeError::NotFinite);

    let curve = Spline::bezier(FIVE).unwrap();
    assert_eq!([-0.1, 1.1, f64::NAN].map(|t| curve.at(t).err()), [Some(ShapeError::OutsideDomain); 3]);
    assert_eq!(curve.levels(2.0), Err(ShapeError::OutsideDomain));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_form_gives_the_point_of_the_definition(truth in any_spline(50.0), share in 0.001..0.999) {
        let curve = truth.spline();
        let (start, end) = curve.domain();
        let t = start + share * (end - start);
        let (row, expected) = (curve.at(t).unwrap(), truth.at(share));
        let given: Vec<_> = curve.control_points().iter().copied().map(xy).collect();
        prop_assert!(apart(xy(row.position), expected) < 1e-9);
        prop_assert!(apart(sum(row.weights.clone(), &given), expected) < 1e-9);
        prop_assert!(apart(xy(curve.levels(t).unwrap()[curve.degree()][0]), expected) < 1e-9);
        if let Some(coefficients) = curve.polynomial().filter(|_| curve.degree() < 12) {
            let coefficients: Vec<_> = coefficients.into_iter().map(xy).collect();
            prop_assert!(apart(sum((0..).map(|k| t.powi(k)), &coefficients), expected) < 1e-6);
        }
        if let Truth::BSpline { degree, knots, .. } = &truth {
            for (i, weight) in row.weights.iter().enumerate() {
                prop_assert!((weight - basis(knots, i, *degree, t)).abs() < 1e-12);
            }
        }
        let rate = 1.0 / (2e-7 * (end - start));
        let slope = sum([-rate, rate], &[truth.at(share - 1e-7), truth.at(share + 1e-7)]);
        prop_assert!(apart(xy(row.tangent), slope) < 1e-3);
    }

    #[test]
    fn the_course_keeps_within_a_sixteenth(truth in any_spline(30.0)) {
        let course: Vec<_> = truth.spline().course().map(xy).collect();
        prop_assert!(apart(course[0], truth.at(0.0)) + apart(course[course.len() - 1], truth.at(1.0)) < 1e-9);
        for k in 0..100 {
            prop_assert!(from_path(truth.at(f64::from(k) / 100.0), &course) <= 1.0 / 16.0);
        }
    }
}
