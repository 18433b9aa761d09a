//! The line clippers.

use num_rational::BigRational as Q;
use proptest::prelude::*;
use raster_core::Position;
use raster_core::clip::{Keep, Method, Options, Segment, Side, Step, Window};

use super::plane::*;
use crate::support::seeded;

/// The least and the greatest t that is inside. Each is 0, or 1, or on the line of an edge.
fn visible(ring: &[Exact], from: &Exact, to: &Exact) -> Option<[Q; 2]> {
    let crossings = pairs(ring).filter_map(|(a, b)| {
        let (near, far) = (turn(a, b, from), turn(a, b, to));
        (near != far).then(|| &near / (&near - far))
    });
    let candidates = crossings.filter(|t| (whole(0)..=whole(1)).contains(t)).chain([whole(0), whole(1)]);
    let kept: Vec<Q> = candidates.filter(|t| inside(ring, &between(from, to, t))).collect();
    Some([kept.iter().min()?.clone(), kept.iter().max()?.clone()])
}

pub fn steps(window: &Window, from: Position, to: Position, options: Options) -> Vec<Step> {
    window.line_steps(from, to, options).unwrap().collect()
}

/// The result of the steps, which the tuned path must give too.
pub fn result(window: &Window, from: Position, to: Position, options: Options) -> Option<Segment> {
    let Some(Step::Done(result)) = steps(window, from, to, options).pop() else { panic!("no last step") };
    assert_eq!(window.clip_line(from, to, options), Ok(result), "the steps and the tuned path differ");
    result
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn every_exact_method_gives_the_definition(
        grid in grid(), ring in convex(3), ends in [(cell(5), nudge()), (cell(5), nudge())], order in order(),
    ) {
        let (ring, [from, to]) = (grid.points(&ring), ends.map(|(end, way)| nudged(grid.point(end), way)));
        let expected = visible(&ring, &from, &to).map(|limits| {
            (limits.each_ref().map(|t| position(&between(&from, &to, t))), limits.each_ref().map(nearest))
        });
        let window = window(&ring);
        let mut ways = vec![Options::default(), Method::CyrusBeck.into()];
        if window.is_rectangle() {
            ways.extend(EXACT_METHODS.map(Options::from));
            ways[2..].iter_mut().for_each(|options| options.order = Some(order));
        }
        for options in ways {
            let found = result(&window, position(&from), position(&to), options);
            prop_assert_eq!(found.map(|segment| (segment.ends, segment.fractions)), expected, "{:?}", options);
        }
        prop_assert_eq!(window.contains(position(&from)), inside(&ring, &from));
    }

    #[test]
    fn cohen_cuts_the_first_end_outside_at_its_first_side(
        ring in rectangle(3), from in cell(9), to in cell(9), order in order(),
    ) {
        let grid = Grid { offset: 0, unit: whole(10).recip() };
        let window = window(&grid.points(&ring));
        let mut options = Options::default();
        options.order = Some(order);
        let steps = steps(&window, position(&grid.point(from)), position(&grid.point(to)), options);
        let mut used = Vec::new();
        for around in steps.windows(3) {
            let Step::Cut(cut) = around[1] else { continue };
            let (Step::Test(before), Step::Test(after)) = (around[0], around[2]) else { panic!("not tested") };
            let end = usize::from(window.contains(before.ends[0].position));
            prop_assert_eq!((cut.k, cut.end as usize), (used.len(), end));
            prop_assert_eq!((cut.old, cut.new), (before.ends[end], after.ends[end]));
            prop_assert_eq!(cut.edge.side, order.sides().find(|&side| cut.old.code.has(side)));
            prop_assert_eq!(window.code(cut.new.position), Ok(cut.new.code));
            match cut.edge.side {
                Some(Side::Left | Side::Right) => prop_assert_eq!(cut.new.position.x, cut.edge.from.x),
                _ => prop_assert_eq!(cut.new.position.y, cut.edge.from.y),
            }
            prop_assert!(!used.contains(&cut.edge));
            used.push(cut.edge);
        }
    }

    #[test]
    fn subdivision_stops_inside_and_under_a_pixel_short(
        ring in rectangle(20), from in cell(40), to in cell(40), parts in 1..4_i64,
    ) {
        let grid = Grid { offset: 0, unit: whole(parts).recip() };
        let length = whole((to.0 - from.0).abs().max((to.1 - from.1).abs())) * &grid.unit;
        let (ring, from, to) = (grid.points(&ring), grid.point(from), grid.point(to));
        let (window, options) = (window(&ring), Method::Midpoint.into());
        let is_short = |gap: Q| gap >= whole(0) && gap * &length < whole(1);
        match (result(&window, position(&from), position(&to), options), visible(&ring, &from, &to)) {
            (Some(found), Some([enter, leave])) => {
                // Halves of halves are `f64`s.
                let [first, last] = found.fractions.map(|t| Q::from_float(t).unwrap());
                prop_assert_eq!(found.ends, [&first, &last].map(|t| position(&between(&from, &to, t))));
                prop_assert!(first <= last && is_short(first - enter) && is_short(leave - last));
            }
            (None, Some([enter, leave])) => prop_assert!(is_short(leave - enter) && !inside(&ring, &from)),
            (found, None) => prop_assert_eq!(found, None),
        }

        let steps = steps(&window, position(&from), position(&to), options);
        for pair in steps.windows(2) {
            let [Step::Halving(row), Step::Halving(next)] = *pair else { continue };
            let kept = match row.keep {
                Keep::First | Keep::Both => [row.piece[0], row.middle],
                Keep::Second => [row.middle, row.piece[1]],
                Keep::Neither => panic!("it went on"),
            };
            let resumed = steps.iter().any(|step| {
                matches!(step, Step::Halving(fork) if fork.keep == Keep::Both && next.piece == [fork.middle, fork.piece[1]])
            });
            prop_assert!(next.k == row.k + 1 && (next.piece == kept || resumed));
        }
    }
}
