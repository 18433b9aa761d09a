//! What holds of every operation.

use proptest::prelude::*;
use raster_core::transform::Mirror;

use super::*;
use crate::support::{near, seeded};

fn tenths(reach: i32) -> impl Strategy<Value = f64> + Clone {
    (-10 * reach..=10 * reach).prop_map(|n| f64::from(n) / 10.0)
}

fn place() -> impl Strategy<Value = Position> + Clone {
    prop_oneof![near(2).prop_map(Position::from), (tenths(20), tenths(20)).prop_map(Position::from)]
}

fn operation() -> impl Strategy<Value = Operation> {
    let any = prop_oneof![
        (tenths(50), tenths(50)).prop_map(|(x, y)| Operation::Translate { x, y }),
        (tenths(3), tenths(3), place()).prop_map(|(x, y, about)| Operation::Scale { x, y, about }),
        (tenths(720), place()).prop_map(|(degrees, about)| Operation::Rotate { degrees, about }),
        (tenths(2), tenths(2), place()).prop_map(|(x, y, about)| Operation::Shear { x, y, about }),
        place().prop_map(|centre| Operation::Reflect(Mirror::Point(centre))),
        (place(), place()).prop_map(|(a, b)| Operation::Reflect(Mirror::Through(a, b))),
        (tenths(1), tenths(1), tenths(1)).prop_map(|(a, b, c)| Operation::Reflect(Mirror::Equation {
            a,
            b,
            c
        })),
        ([place(), place()], [place(), place()])
            .prop_map(|(window, viewport)| Operation::Viewport { window, viewport }),
    ];
    any.prop_filter("no matrix", |operation| operation.matrix().is_ok())
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn the_steps_applied_in_turn_give_the_matrix(operation in operation(), point in place()) {
        let stepped = steps(operation).iter().fold(point, |point, step| step.matrix().apply(point));
        assert_near(coordinates(stepped), coordinates(matrix(operation).apply(point)));
    }

    #[test]
    fn a_product_applies_one_and_then_the_other(first in operation(), second in operation(), point in place()) {
        let (first, second) = (matrix(first), matrix(second));
        assert_near(coordinates(first.then(second).apply(point)), coordinates(second.apply(first.apply(point))));
    }

    #[test]
    fn a_transform_and_its_inverse_give_back_the_same_pixels(
        first in operation(), second in operation(), halves in near(2000),
    ) {
        let there = matrix(first).then(matrix(second));
        prop_assume!(there.determinant().abs() > 0.01 && there.entries().iter().all(|entry| entry.abs() < 100.0));
        let back = there.inverse().unwrap();
        // Halves are where the least error would change a pixel.
        let point = Position::new(f64::from(halves.x) / 2.0, f64::from(halves.y) / 2.0);
        let pixel = Some(((halves.x + 1).div_euclid(2), (halves.y + 1).div_euclid(2)).into());
        prop_assert_eq!(there.then(back).apply(point).snapped().pixel(), pixel);
        prop_assert_eq!(back.apply(there.apply(point)).snapped().pixel(), pixel);
    }

    #[test]
    fn a_mirror_is_the_perpendicular_bisector(a in place(), b in place(), point in place()) {
        prop_assume!(a != b);
        let image = matrix(Operation::Reflect(Mirror::Through(a, b))).apply(point);
        let (dx, dy) = (b.x - a.x, b.y - a.y);
        let along = |p: Position| (p.x - a.x) * dx + (p.y - a.y) * dy;
        let across = |p: Position| (p.x - a.x) * dy - (p.y - a.y) * dx;
        assert_near([along(image), across(image)], [along(point), -across(point)]);
    }

    #[test]
    fn an_upright_image_holds_the_images_of_the_points(operation in operation(), rx in 1..4, ry in 1..4) {
        let (matrix, rx, ry) = (matrix(operation), f64::from(rx), f64::from(ry));
        let Some((width, height)) = matrix.upright_semi_axes(rx, ry) else { return Ok(()) };
        prop_assume!(width * height > 0.0);
        let centre = matrix.apply(Position::default());
        for (sin, cos) in (0..6).map(|k| f64::from(k).sin_cos()) {
            let image = matrix.apply(Position::new(rx * cos, ry * sin));
            assert_near([((image.x - centre.x) / width).hypot((image.y - centre.y) / height)], [1.0]);
        }
    }
}
