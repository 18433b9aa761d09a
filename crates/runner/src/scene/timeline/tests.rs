use proptest::prelude::*;
use proptest::sample::select;
use raster_core::fill::{Connectivity, Traversal};
use raster_core::{Color, Fill, Paint, Point};

use super::*;
use crate::model::pixels::pixels_of;
use crate::model::table::row;
use crate::script::render::Replay;

/// Any family, in paints that are solid, partly clear or shaded, and often partly off the canvas.
fn statement() -> impl Strategy<Value = String> {
    let forms = vec![
        "point _ _",
        "line _ _ _ _ sealed",
        "line _ _ _ _ dda",
        "line _ _ _ _ gcd",
        "line _ _ _ _ runslice",
        "line _ _ _ _ symmetric",
        "polyline _ _ _ _ _ _ doublestep",
        "circle _ _ 7",
        "circle _ _ 5 polar filled",
        "ellipse _ _ 8 3 filled sealed",
        "polygon _ _ _ _ _ _ _ _ _ _ filled",
        "polygon _ _ _ _ _ _ _ _ scanline apex",
        "polygon (_,_) red (_,_) lime (_,_) blue filled #",
        "line -2000000000 _ 2000000000 _",
        "fill _ _",
        "fill _ _ boundary8 stack",
        "fill _ _ flood8 span",
        "print _ #",
    ];
    let paints = vec!["black", "red", "hatch(blue)", "checker(red, gold)"];
    (select(forms), prop::collection::vec(-3..23_i32, 10), select(paints)).prop_map(
        |(form, numbers, paint)| {
            let text = numbers
                .iter()
                .fold(form.to_owned(), |text, number| text.replacen('_', &number.to_string(), 1));
            format!("{text} {paint}\n")
        },
    )
}

fn position() -> impl Strategy<Value = Position> {
    let at = (0..7_usize, prop_oneof![0..12_usize, 0..400_usize]);
    prop_oneof![
        1 => Just(Position::Start),
        1 => Just(Position::End),
        8 => at.prop_map(|(statement, step)| Position::At { statement, step }),
    ]
}

/// The slow definition: the earlier statements, then this one's own colours wherever its steps have been.
fn expected(script: &Script, moment: &Moment<'_>) -> FrameBuffer {
    let Position::At { statement, step } = moment.position else {
        let canvas = script.canvas().unwrap();
        return if moment.position == Position::End {
            script.picture().frame
        } else {
            canvas.blank().unwrap()
        };
    };
    let index = script.drawing(None).nth(statement).unwrap();
    let mut replay = Replay::new(&script.program.commands, script.canvas().unwrap()).unwrap();
    let (before, after) = (replay.before(index).clone(), replay.before(index + 1).clone());
    if moment.recording.is_at_once() {
        return after;
    }
    let mut picture = before.clone();
    for step in (0..=step).filter_map(|index| moment.recording.step(index)) {
        pixels_of(&*step, before.bounds())
            .iter()
            .for_each(|pixel| picture.draw(pixel, after.get(*pixel).unwrap()));
    }
    picture
}

proptest! {
    #[test]
    fn any_seek_shows_the_steps_so_far_and_the_end_is_the_rendered_picture(
        canvas in select(vec!["canvas 20 20\n", "canvas 23 17 from -2 1 ydown ivory\n"]),
        statements in prop::collection::vec(statement(), 1..7),
        positions in prop::collection::vec(position(), 1..10),
    ) {
        let script = Script::of(&(canvas.to_owned() + "point 1 1\n" + &statements.concat()));
        let mut timeline = Timeline::new(&script, Default::default).unwrap();
        let last = Position::after(timeline.statement_count() - 1);
        for position in positions.into_iter().chain([last]) {
            timeline.seek(position);
            prop_assert_eq!(timeline.frame(), &expected(&script, &timeline.moment().unwrap()), "{:?}", position);
        }
        prop_assert_eq!(timeline.frame(), &script.picture().frame);
    }
}

/// The picture is large enough for recordings to be kept, and for what is pending to be inferred.
#[test]
fn a_fill_shows_its_own_steps_and_pending_pixels_however_far_it_has_gone() {
    for (fill, connectivity, traversal) in [
        ("flood4", Connectivity::Four, Traversal::Recursive),
        ("flood8 recursive", Connectivity::Eight, Traversal::Recursive),
        ("flood4 stack", Connectivity::Four, Traversal::Stack),
        ("flood8 queue", Connectivity::Eight, Traversal::Queue),
        ("flood4 span", Connectivity::Four, Traversal::Span),
    ] {
        let script =
            Script::of(&format!("canvas 400 360\ncircle 90 90 60\nfill 300 99 {fill} red\npoint 1 1"));
        let (mut timeline, commands) =
            (Timeline::new(&script, Default::default).unwrap(), &script.program.commands);
        let (mut seed_fill, paint) = (Fill::flood((300, 99)), &Paint::Solid(Color::rgb(255, 0, 0)));
        (seed_fill.connectivity, seed_fill.traversal) = (connectivity, Some(traversal));
        let before = Replay::new(commands, script.canvas().unwrap()).unwrap().before(1).clone();
        let count = seed_fill.steps(&before, paint).count();

        for step in [count * 3 / 4, 9, count * 2 / 3] {
            timeline.seek(Position::Start);
            timeline.seek(Position::At { statement: 1, step });
            let (moment, mut steps) = (timeline.moment().unwrap(), seed_fill.steps(&before, paint));
            let (shown, taken) = (moment.step().unwrap(), steps.nth(step).unwrap());
            assert_eq!(shown.rows()[0][..4], row![taken.k, taken.pixel.x, taken.pixel.y, taken.pending]);
            assert_eq!(pixels_of(&*shown, before.bounds()), pixels_of(&taken, before.bounds()));
            assert!(timeline.frame() == &expected(&script, &moment), "{fill} at {step}");

            let mut pending: Vec<usize> =
                steps.pending().iter().filter_map(|&pixel| before.address(pixel)).collect();
            if step > 9 && ["stack", "queue", "span"].iter().any(|container| fill.ends_with(container)) {
                let in_hand: std::collections::HashSet<_> =
                    steps.map(|step| before.address(step.pixel)).collect();
                pending.retain(|&address| in_hand.contains(&Some(address)));
            }
            pending.sort_unstable();
            pending.dedup();
            let shown =
                (0..before.pixels().len()).filter(|&address| moment.pending.unwrap().contains(address));
            assert!(!pending.is_empty() && shown.eq(pending), "{fill} at {step}");
        }
    }
}

#[test]
fn an_enormous_statement_is_one_step() {
    let script = Script::of("canvas 9 9\nline -2000000000 -2000000000 2000000000 2000000000 gcd red");
    let mut timeline = Timeline::new(&script, Default::default).unwrap();
    timeline.seek(Position::Start);
    assert_eq!(timeline.frame(), &script.canvas().unwrap().blank().unwrap());
    timeline.seek(Position::At { statement: 0, step: 5 });
    assert_eq!(timeline.moment().unwrap().position, Position::At { statement: 0, step: 0 });
    assert_eq!(timeline.frame().get(Point::new(4, 4)).unwrap().to_string(), "#ff0000");
}
