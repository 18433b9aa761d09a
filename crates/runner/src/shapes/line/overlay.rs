//! The overlays of the line algorithms.

use raster_core::line::{Decision, DoubleStep, Run, Step, Ties};
use raster_core::{Line, Rect};

use crate::model::overlay::{Figure, MOST_LINES, Overlay, Role, decided, moved, rounded, sealed, tested};
use crate::model::pixels::pixels_of;
use crate::model::words;

/// A line's direction of travel.
struct Axes {
    /// One pixel along the major axis, and one along the minor.
    along: (i32, i32),
    across: (i32, i32),
    /// The name of the minor axis.
    decided: char,
    /// Whether more than every other pixel steps the minor axis.
    mostly_steps: bool,
}

impl Axes {
    fn of(line: &Line) -> Self {
        let (from, to) = line.ends();
        let sign = |from: i32, to: i32| if to < from { -1 } else { 1 };
        let x = ((sign(from.x, to.x), 0), from.x.abs_diff(to.x), 'x');
        let y = ((0, sign(from.y, to.y)), from.y.abs_diff(to.y), 'y');
        let (major, minor) = if x.1 >= y.1 { (x, y) } else { (y, x) };
        Self { along: major.0, across: minor.0, decided: minor.2, mostly_steps: minor.1 > major.1 / 2 }
    }
}

pub fn explain(overlay: &mut Overlay, line: &Line, step: &Step, name: &str, canvas: Rect) -> String {
    let axes = Axes::of(line);
    let decide = |overlay: &mut Overlay, decision: Decision| {
        let sign = if decision.stepped { -1 } else { 1 };
        overlay.candidates(decision.pixel, (sign * axes.across.0, sign * axes.across.1));
        format!("{}: plot {}", decided(name, decision.value, decision.stepped, axes.decided), decision.pixel)
    };
    match *step {
        Step::Start(end) => {
            overlay.cell(Role::Plotted, end);
            format!("Plot the {} pixel, {end}", if end == line.ends().0 { "first" } else { "last" })
        }
        Step::Sample(sample) => {
            let exact = (sample.exact_x, sample.exact_y);
            overlay.cell(Role::Plotted, sample.pixel);
            overlay.mark(Role::Exact, Figure::Dot(exact));
            rounded(exact, sample.pixel)
        }
        Step::Decision(decision) => decide(overlay, decision),
        Step::Pair(pair) => {
            pair.mirror.into_iter().for_each(|mirror| overlay.cell(Role::Mirror, mirror));
            let mirror =
                pair.mirror.map_or(", where the halves meet".into(), |at| format!(" and its mirror {at}"));
            decide(overlay, pair.decision) + &mirror
        }
        Step::Repeat(repeat) => {
            let copies = pixels_of(step, canvas).into_iter().filter(|&copy| copy != repeat.decision.pixel);
            copies.take(MOST_LINES).for_each(|copy| overlay.cell(Role::Copy, copy));
            let sentence = decide(overlay, repeat.decision);
            if repeat.copies == 1 {
                sentence
            } else {
                format!("{sentence}, in all {} segments", repeat.copies)
            }
        }
        Step::Double(double) => double_step(overlay, &axes, double, name),
        Step::Run(run) => run_slice(overlay, &axes, run, name, line.options.tie_rule()),
        Step::Corner(corner) => {
            overlay.cell(Role::Plotted, corner);
            sealed(corner)
        }
        _ => String::new(),
    }
}

fn double_step(overlay: &mut Overlay, axes: &Axes, step: DoubleStep, name: &str) -> String {
    let (first_rise, rise, moves) = match step.pattern {
        1 => (0, 0, "keep _ twice"),
        2 => (0, 1, "keep _, then step"),
        3 => (1, 1, "step _, then keep"),
        _ => (1, 2, "step _ twice"),
    };
    // Each pixel had one rival: of the four patterns, the slope rules one out.
    let lowest = i32::from(axes.mostly_steps);
    for (pixel, is_upper) in [(Some(step.first), first_rise == 1), (step.second, rise > lowest)] {
        if let Some(pixel) = pixel {
            overlay.cell(Role::Plotted, pixel);
            overlay.cell(Role::Rejected, moved(pixel, axes.across, if is_upper { -1 } else { 1 }));
        }
    }
    let moves = moves.replace('_', &axes.decided.to_string());
    format!("{name} = {}, so pattern {}: {moves}", step.value, step.pattern)
}

fn run_slice(overlay: &mut Overlay, axes: &Axes, run: Run, name: &str, ties: Ties) -> String {
    overlay.mark(Role::Plotted, Figure::Cells(Rect::new(run.first, run.last)));
    let pixels = format!("{} from {}", words::count(run.length as u64, "pixel"), run.first);
    let Some(value) = run.value else { return format!("The last run ends the line: {pixels}") };
    // The choice is about one pixel: whether it ends this run or starts the next.
    let is_short = value > 0 || value == 0 && ties == Ties::Step;
    overlay.cell(Role::Rejected, moved(run.last, if is_short { axes.along } else { axes.across }, 1));
    format!("{}, so a {} run: {pixels}", tested(name, value), if is_short { "short" } else { "long" })
}
