use proptest::prelude::*;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use lang::Source;
use proptest::sample::select;
use raster_core::fill::{Connectivity, Traversal};
use raster_core::{Color, Fill, Paint, Point};

use super::*;
use crate::model::Progress;
use crate::model::pixels::pixels_of;
use crate::model::table::row;
use crate::script::render::Replay;
use crate::script::{NoImages, Settings};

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

/// Cancels once it has been asked so many times, and adds up the progress that it hears of.
#[derive(Clone, Default)]
struct Impatient {
    patience: u64,
    asked: Arc<AtomicU64>,
    total: Arc<AtomicU64>,
    done: Arc<AtomicU64>,
}

impl Caller for Impatient {
    fn start(&self, _: &'static str, total: Option<u64>) -> Box<dyn Progress> {
        self.total.fetch_add(total.unwrap_or(0), Relaxed);
        Box::new(self.clone())
    }

    fn is_cancelled(&self) -> bool {
        self.asked.fetch_add(1, Relaxed) >= self.patience
    }
}

impl Progress for Impatient {
    fn advance(&self, by: u64) {
        self.done.fetch_add(by, Relaxed);
    }
}

#[test]
fn an_endless_script_can_be_cancelled() {
    for text in [
        "for i from 1 to 1e15 { }",
        "def f n { if n > 0 { f n - 1; f n - 1 } }\nf 99",
        "regular 0 0 9 20000; for i from 1 to 1e15 { let a = \"text\" }",
    ] {
        let caller = &Impatient { patience: 3, ..Impatient::default() };
        let settings =
            Settings { max_steps: u64::MAX, images: &mut NoImages, caller, clock: Default::default };
        assert!(
            matches!(Script::run(Source::new("", text.into()), settings), Err(Error::Cancelled)),
            "{text}"
        );
    }
}

#[test]
fn drawing_and_loading_report_all_their_work_and_stop_when_cancelled() {
    for statement in ["line 0 0 9 i % 9", "fill 0 0 rgb(i % 2 * 255, 9, 9)"] {
        let script = Script::of(&format!("canvas 9 9\nfor i from 1 to 40000 {{ {statement} }}"));
        let draw = |caller: &Impatient| script.render(caller).map(drop);
        let load = |caller: &Impatient| Timeline::load(&script, caller, Default::default).map(drop);
        for work in [&draw as &dyn Fn(&Impatient) -> _, &load] {
            let patient = Impatient { patience: u64::MAX, ..Impatient::default() };
            let hasty = Impatient { patience: 1, ..Impatient::default() };
            assert!(matches!((work(&patient), work(&hasty)), (Ok(()), Err(Error::Cancelled))));
            let total = patient.total.load(Relaxed);
            assert!(total > 0 && patient.done.load(Relaxed) == total && hasty.done.load(Relaxed) < total / 2);
        }
    }
}
