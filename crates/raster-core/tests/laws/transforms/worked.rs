//! Worked exercises.

use raster_core::transform::{Error, Mirror};

use super::*;

#[track_caller]
fn check(product: Matrix, entries: [f64; 6], images: &[[f64; 4]]) {
    assert_near(product.entries(), entries);
    for &[x, y, new_x, new_y] in images {
        assert_near(coordinates(product.apply(Position::new(x, y))), [new_x, new_y]);
    }
}

fn equation(a: f64, b: f64, c: f64) -> Operation {
    Operation::Reflect(Mirror::Equation { a, b, c })
}

fn viewport(corners: [(f64, f64); 4]) -> Operation {
    let [w0, w1, v0, v1] = corners.map(Position::from);
    Operation::Viewport { window: [w0, w1], viewport: [v0, v1] }
}

#[test]
fn a_move() {
    let images = [[3.0, -2.0, -4.0, 0.5], [8.0, 1.0, 1.0, 3.5], [4.0, 6.0, -3.0, 8.5]];
    check(matrix(Operation::Translate { x: -7.0, y: 2.5 }), [1.0, 0.0, -7.0, 0.0, 1.0, 2.5], &images);
}

#[test]
fn a_scaling_about_a_vertex() {
    let scale = Operation::Scale { x: 1.5, y: -2.0, about: Position::new(7.0, 3.0) };
    let images = [[2.0, 3.0, -0.5, 3.0], [7.0, 3.0, 7.0, 3.0], [6.0, 8.0, 5.5, -7.0], [1.0, 6.0, -2.0, -3.0]];
    check(matrix(scale), [1.5, 0.0, -3.5, 0.0, -2.0, 9.0], &images);
}

#[test]
fn a_pivot_is_three_matrices() {
    let (turn, sin) = (rotate(120.0, (4.0, -3.0)), 0.866025403784);
    assert_eq!(steps(turn), [Step::Translate(-4.0, 3.0), Step::Rotate(120.0), Step::Translate(4.0, -3.0)]);
    assert_near(Step::Rotate(120.0).matrix().entries(), [-0.5, -sin, 0.0, sin, -0.5, 0.0]);
    let images = [
        [6.0, 1.0, -0.464101615138, -3.26794919243],
        [9.0, 2.0, -2.83012701892, -1.16987298108],
        [7.0, 5.0, -4.42820323028, -4.40192378865],
    ];
    check(matrix(turn), [-0.5, -sin, 3.40192378865, sin, -0.5, -7.96410161514], &images);
    check(matrix(rotate(90.0, (10.0, 10.0))), [0.0, -1.0, 20.0, 1.0, 0.0, 0.0], &[[17.0, 12.0, 8.0, 17.0]]);
}

#[test]
fn a_slanted_mirror_owes_nothing_to_trigonometry() {
    let mirror = equation(5.0, -12.0, 26.0);
    let entries = [119.0, 120.0, -260.0, 120.0, -119.0, 624.0].map(|entry| entry / 169.0);
    assert_eq!((matrix(mirror).entries(), steps(mirror).len()), (entries, 5));
    let images = [
        [1.0, 7.0, 4.13609467456, -0.526627218935],
        [6.0, 9.0, 9.07692307692, 1.61538461538],
        [2.0, 0.0, -0.130177514793, 5.1124260355],
    ];
    check(matrix(mirror), entries, &images);
}

#[test]
fn steps_that_would_do_nothing_are_left_out() {
    use Step::{ReflectInOrigin, ReflectInXAxis, ReflectInYAxis, Rotate, Translate};
    let through = |a: (f64, f64), b: (f64, f64)| Operation::Reflect(Mirror::Through(a.into(), b.into()));
    let diagonal = [Rotate(-45.0), ReflectInXAxis, Rotate(45.0)];
    assert_eq!(
        steps(equation(1.0, -1.0, 2.0)),
        [&[Translate(0.0, -2.0)][..], &diagonal, &[Translate(0.0, 2.0)]].concat()
    );
    assert_eq!(steps(through((3.0, 3.0), (1.0, 1.0))), diagonal);
    assert_eq!(steps(through((0.1, 0.3), (0.7, 2.1))).len(), 3);
    assert_eq!(steps(equation(1.0, 0.0, -6.0)), [Translate(-6.0, 0.0), ReflectInYAxis, Translate(6.0, 0.0)]);
    assert_eq!(steps(equation(0.0, 2.0, 6.0)), [Translate(0.0, 3.0), ReflectInXAxis, Translate(0.0, -3.0)]);
    assert_eq!(steps(Operation::Reflect(Mirror::XAxis)), [ReflectInXAxis]);
    assert_eq!(steps(Operation::Reflect(Mirror::YAxis)), [ReflectInYAxis]);
    assert_eq!(steps(Operation::Reflect(Mirror::Point(Position::default()))), [ReflectInOrigin]);
    assert_eq!(steps(rotate(0.0, (0.0, 0.0))), [Rotate(0.0)]);
}

#[test]
fn a_nearly_upright_mirror_moves_along_x() {
    assert_eq!(steps(equation(1.0, 1e-17, -6.0))[0], Step::Translate(-6.0, 0.0));
}

#[test]
fn both_shears_at_once() {
    let shear = Operation::Shear { x: 0.5, y: 3.0, about: Position::new(1.0, 2.0) };
    let images = [[1.0, 2.0, 1.0, 2.0], [5.0, 2.0, 5.0, 14.0], [5.0, 7.0, 7.5, 19.0], [1.0, 7.0, 3.5, 7.0]];
    check(matrix(shear), [1.0, 0.5, -1.0, 3.0, 1.0, -3.0], &images);
}

#[test]
fn the_order_matters() {
    let (shift, turn) = (matrix(Operation::Translate { x: -6.0, y: 4.0 }), matrix(rotate(90.0, (2.0, 1.0))));
    check(shift.then(turn), [0.0, -1.0, -1.0, 1.0, 0.0, -7.0], &[[9.0, 2.0, -3.0, 2.0]]);
    check(turn.then(shift), [0.0, -1.0, -3.0, 1.0, 0.0, 3.0], &[[9.0, 2.0, -5.0, 12.0]]);
}

#[test]
fn a_matrix_may_flatten_but_then_has_no_inverse() {
    let entries = [1.0, 2.0, 3.0, 2.0, 4.0, -1.0];
    let images = [[0.0, 1.0, 5.0, 3.0], [4.0, 3.0, 13.0, 19.0], [-2.0, 5.0, 11.0, 15.0]];
    check(matrix(Operation::Matrix(Matrix::new(entries))), entries, &images);
    for flat in [entries, [0.1, 0.3, 0.0, 0.7, 2.1, 0.0]].map(Matrix::new) {
        assert_eq!((flat.determinant(), flat.inverse()), (0.0, None));
    }
    assert_eq!(Matrix::new([1.0, 2.0, 9.0, 3.0, 4.0, 9.0]).determinant(), -2.0);
}

#[test]
fn a_viewport_flips_and_does_not_clip() {
    let flip = viewport([(-4.0, 2.0), (12.0, 10.0), (40.0, 230.0), (360.0, 30.0)]);
    let images = [[-4.0, 2.0, 40.0, 230.0], [1.0, 5.0, 140.0, 155.0], [20.0, 9.0, 520.0, 55.0]];
    check(matrix(flip), [20.0, 0.0, 120.0, 0.0, -25.0, 280.0], &images);
    assert_eq!(
        steps(flip),
        [Step::Translate(4.0, -2.0), Step::Scale(20.0, -25.0), Step::Translate(40.0, 230.0)]
    );
}

#[test]
fn each_bad_operation_has_its_error() {
    let (point, nowhere) = (Position::new(1.0, 2.0), Position::new(f64::NAN, 0.0));
    for (operation, error) in [
        (Operation::Reflect(Mirror::Through(point, point)), Error::NoMirrorLine),
        (equation(0.0, 0.0, 1.0), Error::NoMirrorLine),
        (viewport([(1.0, 2.0), (5.0, 2.0), (0.0, 0.0), (1.0, 1.0)]), Error::FlatWindow),
        (viewport([(0.0, 0.0), (1e-300, 1.0), (0.0, 0.0), (1e300, 1.0)]), Error::NotFinite),
        (viewport([(0.0, 0.0), (1.0, 1.0), (0.0, f64::NAN), (1.0, 1.0)]), Error::NotFinite),
        (Operation::Reflect(Mirror::Through(point, nowhere)), Error::NotFinite),
        (Operation::Reflect(Mirror::Point(nowhere)), Error::NotFinite),
        (equation(1.0, f64::INFINITY, 0.0), Error::NotFinite),
        (equation(1e-300, 0.0, 1e300), Error::NotFinite),
        (rotate(f64::INFINITY, (0.0, 0.0)), Error::NotFinite),
    ] {
        assert_eq!(
            (operation.matrix().err(), operation.steps().err()),
            (Some(error), Some(error)),
            "{operation:?}"
        );
    }
}

#[test]
fn which_ellipses_stay_upright() {
    let turn = |degrees| matrix(rotate(degrees, (3.0, 4.0)));
    let scale = Step::Scale(2.0, -0.5).matrix();
    assert_eq!(turn(37.0).upright_semi_axes(2.5, 2.5), Some((2.5, 2.5)));
    assert_eq!(turn(37.0).then(scale).upright_semi_axes(4.0, 4.0), Some((8.0, 2.0)));
    assert_eq!(turn(20.0).then(turn(70.0)).upright_semi_axes(8.0, 3.0), Some((3.0, 8.0)));
    assert_eq!(turn(20.0).then(turn(70.0)).upright_semi_axes(8.0, 0.0), Some((0.0, 8.0)));
    assert_eq!(Step::Scale(0.0, 0.0).matrix().upright_semi_axes(8.0, 3.0), Some((0.0, 0.0)));
    assert_eq!(turn(37.0).upright_semi_axes(8.0, 3.0), None);
    assert_eq!(scale.then(turn(37.0)).upright_semi_axes(4.0, 4.0), None);
    assert_eq!(Step::Shear(1e-6, 0.0).matrix().upright_semi_axes(4.0, 4.0), None);
    assert_eq!(scale.upright_semi_axes(f64::NAN, 4.0), None);
}
