//! A student's line program. As it stands it is right; each slip changes one thing.

use raster_core::Line;
use raster_core::line::{Method, Rounding, Ties};

use crate::model::overlay::{Spot, spot};
use crate::model::pixels::offset;

#[derive(Default)]
pub struct Program {
    pub always_steps_x: bool,
    /// The loop, or the count of steps, goes by a difference that may be negative.
    pub only_forwards: bool,
    /// With that, whether the first pixel is plotted before the loop.
    pub plots_start: bool,
    pub compares_signed: bool,
    pub keeps_dy_negative: bool,
    pub loses_sign: [bool; 2],
    pub skips_first: bool,
    /// Steps more, or fewer, than there should be.
    pub extra_steps: i64,
    /// In a shallow line, and in a steep one.
    pub is_stuck: [bool; 2],
    pub updates_first: bool,
    pub division: Division,
    pub sums_doubles: bool,
    pub prints_exact: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Division {
    #[default]
    True,
    /// Of the two increments, as C does.
    Truncated,
    /// The same, as Python's `//` does.
    Floored,
    /// Of the slope, which then decides the major axis too.
    Slope,
    /// Of 1/m alone.
    Inverse,
}

pub fn is_sampled(line: &Line) -> bool {
    matches!(
        line.options.method,
        Some(Method::Incremental | Method::Dda | Method::DdaFloat | Method::DdaFixed)
    )
}

impl Program {
    pub fn run(&self, line: &Line) -> Vec<Spot> {
        let (from, to) = line.ends();
        let (dx, dy) = offset(from, to);
        let is_steep = match self {
            _ if self.always_steps_x => false,
            _ if self.compares_signed => dy > dx,
            _ if self.keeps_dy_negative => dy > dx.abs(),
            _ if self.division == Division::Slope => dx == 0.0 || (dy / dx).trunc().abs() > 1.0,
            _ => dy.abs() > dx.abs(),
        };
        // From here on the first of a pair is along the major axis.
        let turned = |(x, y): Spot| if is_steep { (y, x) } else { (x, y) };
        let (start, (major, minor)) = (turned(spot(from)), turned((dx, dy)));
        if self.only_forwards && major < 0.0 {
            return Vec::from_iter(self.plots_start.then_some(spot(from)));
        }
        let sign = |delta: f64, is_lost: bool| if delta < 0.0 && !is_lost { -1.0 } else { 1.0 };
        let (along, across) = turned((sign(dx, self.loses_sign[0]), sign(dy, self.loses_sign[1])));
        let along = if self.is_stuck[usize::from(is_steep)] { 0.0 } else { along };
        let count = (major.abs() as i64 + 1 + self.extra_steps).max(0) as usize;
        let mut points = Vec::with_capacity(count);
        let plot = |(k, minor): (usize, f64)| turned((start.0 + along * k as f64, minor));
        if is_sampled(line) {
            let round = |value| if self.prints_exact { value } else { rounded(value, line.options.rounding) };
            let samples = self.samples(line, start.1, (major.abs(), across * minor.abs()), is_steep, count);
            let exact = samples.enumerate().skip(self.skips_first.into()).map(plot);
            points.extend(exact.map(|(x, y)| (round(x), round(y))));
        } else {
            let rise = if self.keeps_dy_negative && !is_steep { minor } else { minor.abs() };
            let minors =
                self.decisions(line, (major.abs(), rise), count).map(|steps| start.1 + across * steps);
            points.extend(minors.enumerate().skip(self.skips_first.into()).map(plot));
        }
        points
    }

    /// How far the minor axis has stepped, at each pixel.
    fn decisions(&self, line: &Line, (major, minor): Spot, count: usize) -> impl Iterator<Item = f64> {
        let tie_steps = line.options.tie_rule() == Ties::Step;
        let first = 2.0 * minor - major + if self.updates_first { 2.0 * minor } else { 0.0 };
        let next = move |&(p, steps): &Spot| {
            Some(if p > 0.0 || p == 0.0 && tie_steps {
                (p + 2.0 * minor - 2.0 * major, steps + 1.0)
            } else {
                (p + 2.0 * minor, steps)
            })
        };
        std::iter::successors(Some((first, 0.0)), next).take(count).map(|(_, steps)| steps)
    }

    /// The exact minor coordinate at each step.
    fn samples(
        &self,
        line: &Line,
        start: f64,
        (run, rise): Spot,
        is_steep: bool,
        count: usize,
    ) -> impl Iterator<Item = f64> {
        let run = run.max(1.0);
        let (rise, run) = match (self.division, is_steep) {
            (Division::True, _) | (Division::Inverse, false) => (rise, run),
            (Division::Floored, _) => ((rise / run).floor(), 1.0),
            (Division::Slope, true) if rise != 0.0 => (1.0, (run / rise).trunc()),
            _ => ((rise / run).trunc(), 1.0),
        };
        let mut sum = start;
        let sample = move |k: usize| {
            let exact = sum;
            sum = match line.options.method {
                Some(Method::DdaFloat) => (sum as f32 + rise as f32 / run as f32).into(),
                _ if self.sums_doubles => sum + rise / run,
                _ => start + (k + 1) as f64 * rise / run,
            };
            exact
        };
        (0..count).map(sample)
    }
}

fn rounded(value: f64, rounding: Rounding) -> f64 {
    match rounding {
        Rounding::Away => value.round(),
        Rounding::Even => value.round_ties_even(),
        Rounding::Trunc => value.trunc(),
        Rounding::TruncHalf => (value + 0.5).trunc(),
        _ => (value + 0.5).floor(),
    }
}
