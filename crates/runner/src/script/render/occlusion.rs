//! Draws only what later shapes leave in sight.
//!
//! The commands are gone through backwards, noting on each row a run of pixels that is painted over. Each is
//! then drawn, in order, on just the strips of rows where some of it lies outside those runs.

use raster_core::{Band, Point, Rect, Span};

use super::sampled;
use crate::model::Drawing;
use crate::shapes::Command;

/// A smaller shape is drawn in less time than its spans are looked at.
const SMALLEST_AREA: u64 = 2048;
/// A shape is set up again for each run of strips, which must cost next to nothing.
const MOST_FIXED_COST: u64 = 64;
/// It pays once the boxes of the opaque shapes would cover the picture so many times.
const LEAST_DEPTH: u64 = 6;

/// A bit for each strip, from the least y.
type Strips = u128;

pub fn pays(commands: &[Command], window: Rect) -> bool {
    let area = |command: &Command| {
        let visible = command.extent()?.intersection(window)?;
        hides_much(command.drawing()?, visible).then(|| visible.width() * visible.height())
    };
    sampled(commands, |command| area(command).unwrap_or(0)) >= LEAST_DEPTH * window.width() * window.height()
}

fn hides_much(drawing: &dyn Drawing, visible: Rect) -> bool {
    visible.width() * visible.height() >= SMALLEST_AREA
        && drawing.is_opaque()
        && drawing.fixed_cost() <= MOST_FIXED_COST
}

/// None of the commands is a seed fill.
pub fn draw(band: &mut Band<'_>, commands: &[Command]) {
    let mut cover = Cover::new(band.bounds());
    let in_sight =
        commands.iter().rev().filter_map(|command| Some((command, cover.add(command.drawing()?)?)));
    for (command, mut strips) in in_sight.collect::<Vec<_>>().into_iter().rev() {
        while strips != 0 {
            let first = strips.trailing_zeros();
            let last = first + (strips >> first).trailing_ones() - 1;
            command.draw(&mut rows_of(band, cover.area(first, last)));
            strips &= !from_to(first, last);
        }
    }
}

fn from_to(first: u32, last: u32) -> Strips {
    Strips::MAX << first & Strips::MAX >> (Strips::BITS - 1 - last)
}

/// Some whole rows of a band.
fn rows_of<'a>(band: &'a mut Band<'_>, rows: Rect) -> Band<'a> {
    let start = [rows.min().y, rows.max().y].map(|y| band.address(Point::new(rows.min().x, y)));
    let (start, y_axis) = (start[0].min(start[1]).unwrap_or(0), band.y_axis());
    let pixels = &mut band.pixels_mut()[start..][..(rows.width() * rows.height()) as usize];
    Band::over(pixels, rows, y_axis).expect("the rows have these pixels")
}

/// From one x to another, both included.
#[derive(Clone, Copy)]
struct Run(i64, i64);

impl Run {
    const EMPTY: Self = Self(1 << 40, -1 << 40);

    fn holds(self, other: Self) -> bool {
        self.0 <= other.0 && other.1 <= self.1
    }

    /// Both if they touch, and otherwise the longer.
    fn joined(self, other: Self) -> Self {
        match self.0 <= other.1 + 1 && other.0 <= self.1 + 1 {
            true => Self(self.0.min(other.0), self.1.max(other.1)),
            false if self.1 - self.0 >= other.1 - other.0 => self,
            false => other,
        }
    }

    fn shared(self, other: Self) -> Self {
        Self(self.0.max(other.0), self.1.min(other.1))
    }
}

/// Some of what the later commands paint over.
struct Cover {
    window: Rect,
    /// A strip has two to this power of rows.
    shift: u32,
    rows: Vec<Run>,
    /// What the rows of each strip have in common.
    strips: [Run; Strips::BITS as usize],
}

impl Cover {
    fn new(window: Rect) -> Self {
        let shift = window.height().div_ceil(Strips::BITS.into()).next_power_of_two().ilog2();
        Self { window, shift, rows: vec![Run::EMPTY; window.height() as usize], strips: [Run::EMPTY; _] }
    }

    fn row_of(&self, y: i32) -> u32 {
        y.abs_diff(self.window.min().y)
    }

    /// The rows from one strip to another.
    fn area(&self, first: u32, last: u32) -> Rect {
        let (min, max) = (self.window.min(), self.window.max());
        let y = |row: u32| min.y.saturating_add_unsigned(row).min(max.y);
        Rect::new((min.x, y(first << self.shift)), (max.x, y(((last + 1) << self.shift) - 1)))
    }

    /// Takes in an earlier drawing, and gives the strips to draw it on, if there are any.
    fn add(&mut self, drawing: &dyn Drawing) -> Option<Strips> {
        let visible = drawing.extent()?.intersection(self.window)?;
        let (min, max) = (visible.min(), visible.max());
        let mut open = (self.row_of(min.y) >> self.shift..=self.row_of(max.y) >> self.shift)
            .filter(|&strip| !self.strips[strip as usize].holds(Run(min.x.into(), max.x.into())));
        let first = open.next()?;
        let last = open.next_back().unwrap_or(first);
        if !hides_much(drawing, visible) {
            return Some(from_to(first, last));
        }
        let mut shown: Strips = 0;
        drawing.spans(self.area(first, last), &mut |Span { y, left, right }| {
            let (row, span) = (self.row_of(y), Run(left.into(), right.into()));
            let run = &mut self.rows[row as usize];
            if !run.holds(span) {
                *run = run.joined(span);
                shown |= 1 << (row >> self.shift);
            }
        });
        for strip in (first as usize..=last as usize).filter(|strip| shown >> strip & 1 == 1) {
            let rows = self.rows[strip << self.shift..].iter().take(1 << self.shift);
            self.strips[strip] = rows.copied().reduce(Run::shared).unwrap_or(Run::EMPTY);
        }
        (shown != 0).then_some(shown)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::script::testing::program;

    fn statement() -> impl Strategy<Value = String> {
        (0..12_u8, [-60..330, -60..330, -60..330, -60..330, -60..330, -60..330], 0..1_u32 << 24).prop_map(
            |(kind, [a, b, c, d, e, f], color): (u8, [i32; 6], u32)| {
                let (color, radius) = (format!("#{color:06x}"), c.abs() / 2);
                let mapped =
                    format!("polygon ({a}, {b}) uv(0, 0) ({c}, {d}) uv(3, 0) ({e}, {f}) uv(0, 2) repeat");
                match kind {
                    0 => format!("circle ({a}, {b}) {radius} filled {color}"),
                    1 => format!("ellipse ({a}, {b}) {radius} {} filled checker({color})", d.abs()),
                    2 => format!("rect ({a}, {b}) ({c}, {d}) filled {color}"),
                    3 => format!("polygon ({a}, {b}) {color} ({c}, {d}) red ({e}, {f}) blue"),
                    4 => format!(
                        "polygon ({a}, {b}) ({c}, {d}) ({e}, {f}) ({b}, {e}) ({d}, {a}) filled {color}"
                    ),
                    5 => format!("{mapped} hatch({color})"),
                    6 => format!("{mapped} hatch({color}, teal) closed"),
                    7 => format!("line ({a}, {b}) ({c}, {d}) wu {color}"),
                    8 => format!("circle ({a}, {b}) {} cartesian filled {color}", radius / 3),
                    9 => format!("polygon ({a}, {b}) ({c}, {d}) ({e}, {f}) filled wu {color}"),
                    10 => format!("polygon ({a}, {b}) ({c}, {d}) ({e}, {f}) apex {color}"),
                    _ => format!("bezier ({a}, {b}) ({c}, {d}) ({e}, {f}) width 5 {color}"),
                }
            },
        )
    }

    proptest! {
        #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(1974), failure_persistence: None, ..Config::default() })]

        #[test]
        fn skipping_what_is_hidden_changes_no_pixel(
            statements in prop::collection::vec(statement(), 1..60),
            height in 1..300,
            y_axis in prop::sample::select(&["", "ydown"][..]),
        ) {
            let program = program(&format!("canvas 200 {height} from -9 -20 {y_axis}\n{}", statements.join("\n")));
            let mut expected = program.canvas.unwrap().blank().unwrap();
            let mut frame = expected.clone();
            program.commands.iter().for_each(|command| command.draw(&mut expected.band()));
            draw(&mut frame.band(), &program.commands);
            prop_assert!(frame == expected);
        }
    }

    #[test]
    fn a_shape_is_left_out_where_later_ones_hide_it() {
        let program =
            program("canvas 128 128; circle 60 60 50; rect 0 0 71 100 halfopen; rect 71 0 128 128 halfopen");
        let mut cover = Cover::new(program.canvas.unwrap().bounds);
        let strips = program.commands.iter().rev().map(|command| cover.add(command.drawing().unwrap()));
        assert!(strips.eq([(0, 127), (0, 99), (100, 110)].map(|(first, last)| Some(from_to(first, last)))));
    }
}
