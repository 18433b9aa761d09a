//! The tables of the line algorithms.

use raster_core::Line;
use raster_core::line::{Method, Rounding, Step, Ties};

use crate::model::table::{Cell, Heading, Row, Table, row};

/// The method's own table, then the corners of a sealed line.
pub fn tables<'a>(line: Line) -> impl Iterator<Item = Table<'a>> {
    let rows = line.steps().take_while(|step| !is_corner(step)).filter_map(|step| row(&step));
    let corners = move || line.steps().filter(is_corner).filter_map(|step| row(&step));
    let corners = line.options.sealed.then(|| Table::new(corners_heading(), corners()));
    std::iter::once(Table::new(heading(&line), rows)).chain(corners)
}

pub fn is_corner(step: &Step) -> bool {
    matches!(step, Step::Corner(_))
}

pub fn corners_heading() -> Heading {
    Heading::new("Sealing corners", &["corner_x", "corner_y"])
        .then("at each diagonal step, the corner nearer the true shape")
}

/// A line's sizes, and how its formulas spell them.
struct Terms {
    major: i64,
    minor: i64,
    /// `dx` or `dy`, in bars if it is negative.
    big: String,
    small: String,
    /// The axis that a decision is about.
    decided: char,
    ties: Ties,
}

impl Terms {
    fn new(dx: i64, dy: i64, ties: Ties) -> Self {
        let spelled = |name: &str, value: i64| if value < 0 { format!("|{name}|") } else { name.to_owned() };
        let (x, y) = ((dx.abs(), spelled("dx", dx)), (dy.abs(), spelled("dy", dy)));
        let (((major, big), (minor, small)), decided) =
            if x.0 >= y.0 { ((x, y), 'y') } else { ((y, x), 'x') };
        Self { major, minor, big, small, decided, ties }
    }

    /// The comparisons with zero that keep the minor axis, and that step it.
    fn tests(&self) -> (&'static str, &'static str) {
        if self.ties == Ties::Step { ("<", ">=") } else { ("<=", ">") }
    }

    /// Bresenham's first value and rule, for a line or for one of `segments` equal parts of it.
    fn decide(&self, heading: Heading, p: char, segments: i64) -> Heading {
        let (Self { big, small, decided, .. }, (keeps, steps)) = (self, self.tests());
        let (major, minor) = (self.major / segments, self.minor / segments);
        let scaled =
            |formula: String| if segments == 1 { formula } else { format!("({formula})/{segments}") };
        let (first, keep) = (scaled(format!("2{small} - {big}")), scaled(format!("2{small}")));
        let step = scaled(format!("2{small} - 2{big}"));
        heading
            .then(format!("{p}0 = {first} = {}", 2 * minor - major))
            .then(format!("{p} {keeps} 0: keep {decided}, add {keep} = {}", 2 * minor))
            .then(format!("{p} {steps} 0: step {decided}, add {step} = {}", 2 * minor - 2 * major))
    }

    fn double_step(&self, heading: Heading) -> Heading {
        let (Self { major, minor, big, small, decided, .. }, (keeps, steps)) = (self, self.tests());
        let once = format!("add 4{small} - 2{big} = {}", 4 * minor - 2 * major);
        let (heading, threshold) = if 2 * minor > *major {
            let twice = format!("step {decided} twice, add 4{small} - 4{big} = {}", 4 * minor - 4 * major);
            let heading = heading.then(format!("d0 = 4{small} - 3{big} = {}", 4 * minor - 3 * major));
            (heading.then(format!("d {steps} 0: pattern 4, {twice}")), 2 * minor - 2 * major)
        } else {
            let never = format!("keep {decided} twice, add 4{small} = {}", 4 * minor);
            let heading = heading.then(format!("d0 = 4{small} - {big} = {}", 4 * minor - major));
            (heading.then(format!("d {keeps} 0: pattern 1, {never}")), 2 * minor)
        };
        heading
            .then(format!("else d {keeps} {threshold}: pattern 2, keep then step, {once}"))
            .then(format!("else: pattern 3, step then keep, {once}"))
    }

    fn run_slice(&self, heading: Heading) -> Heading {
        let (Self { major, minor, big, small, .. }, (keeps, steps)) = (self, self.tests());
        if *minor == 0 {
            return heading.then("the whole line is one run");
        }
        let (quotient, remainder) = (major / minor, major % minor);
        heading
            .then(format!("q = {big} div {small} = {quotient}, r = {big} mod {small} = {remainder}"))
            .then(format!("p0 = -({big} mod 2{small}) = {}", -(major % (2 * minor))))
            .then(format!("p {steps} 0: a run of q, add -2r = {}", -2 * remainder))
            .then(format!("p {keeps} 0: a run of q + 1, add 2{small} - 2r = {}", 2 * minor - 2 * remainder))
            .then(format!(
                "the first run has {big} div 2{small} = {} for q; the last ends the line",
                major / (2 * minor)
            ))
    }
}

fn rounding_rule(rounding: Rounding) -> &'static str {
    match rounding {
        Rounding::Away => "round halves away from zero",
        Rounding::Even => "round halves to even",
        Rounding::Trunc => "pixel = (int)v",
        Rounding::TruncHalf => "pixel = (int)(v + 0.5)",
        _ => "pixel = floor(v + 1/2)",
    }
}

pub fn heading(line: &Line) -> Heading {
    const SAMPLED: &[&str] = &["k", "exact_x", "exact_y", "x", "y"];
    let (from, to) = line.ends();
    let (dx, dy) = (i64::from(to.x) - i64::from(from.x), i64::from(to.y) - i64::from(from.y));
    let terms = Terms::new(dx, dy, line.options.tie_rule());
    let start = |title: &str, columns: &[&'static str]| {
        Heading::new(title, columns)
            .given("dx", dx)
            .given("dy", dy)
            .then(format!("start at {from}, end at {to}"))
    };
    let (steps, rounding) = (terms.major.max(1), rounding_rule(line.options.rounding));
    let ratio = |delta: i64| Cell::from(delta as f64 / steps as f64);
    let analyser =
        |title: &str| start(title, SAMPLED).then(format!("steps = max(|dx|, |dy|) = {}", terms.major));
    let increments =
        format!("x increment = dx/steps = {}, y increment = dy/steps = {}", ratio(dx), ratio(dy));

    match line.options.method.unwrap_or(Method::Bresenham) {
        Method::Incremental => {
            let [(free, run, x0), (bound, rise, y0)] = match terms.decided {
                'y' => [('x', dx, from.x), ('y', dy, from.y)],
                _ => [('y', dy, from.y), ('x', dx, from.x)],
            };
            let slope = if run == 0 { 0.0 } else { rise as f64 / run as f64 };
            let intercept = Cell::from(f64::from(y0) - slope * f64::from(x0));
            start("Incremental line", SAMPLED)
                .then(format!("slope = d{bound}/d{free} = {}", Cell::from(slope)))
                .then(format!("b = {bound}0 - slope*{free}0 = {intercept}"))
                .then(format!("{bound} = slope*{free} + b; {rounding}"))
        }
        Method::Dda => analyser("DDA line").then(increments).then(rounding),
        Method::DdaFloat => analyser("DDA line in 32-bit floats").then(increments).then(rounding),
        Method::DdaFixed => analyser("DDA line in 16.16 fixed point")
            .then(format!("x increment = dx*65536/steps = {}", dx * 65536 / steps))
            .then(format!("y increment = dy*65536/steps = {}", dy * 65536 / steps))
            .then("start from v*65536 + 32768; pixel = v >> 16; shown as (v - 32768)/65536"),
        Method::Midpoint => terms.decide(start("Midpoint line", &["k", "d", "x", "y"]), 'd', 1),
        Method::Symmetric => terms
            .decide(start("Symmetric line", &["k", "p", "x", "y", "mirror_x", "mirror_y"]), 'p', 1)
            .then("the mirror does the same from the end, but the opposite on a tie"),
        Method::DoubleStep => {
            terms.double_step(start("Double-step line", &["k", "d", "pattern", "x", "y", "next_x", "next_y"]))
        }
        Method::Gcd => {
            let first =
                line.steps().find_map(|step| if let Step::Repeat(first) = step { Some(first) } else { None });
            let (segments, (x, y)) = first.map_or((1, (0, 0)), |first| (first.copies, first.stride));
            let heading = start("GCD line", &["k", "p", "x", "y", "copies"]).then(format!(
                "segments = gcd(dx, dy) = {segments}; each pixel is repeated every ({x}, {y})"
            ));
            terms.decide(heading, 'p', segments)
        }
        Method::RunSlice => {
            terms.run_slice(start("Run-slice line", &["k", "p", "length", "x", "y", "last_x", "last_y"]))
        }
        _ => terms.decide(start("Bresenham line", &["k", "p", "x", "y"]), 'p', 1),
    }
}

pub fn row(step: &Step) -> Option<Row> {
    let decided =
        |d: raster_core::line::Decision, more: Row| [row![d.k, d.value, d.pixel.x, d.pixel.y], more].concat();
    Some(match *step {
        Step::Sample(s) => row![s.k, s.exact_x, s.exact_y, s.pixel.x, s.pixel.y],
        Step::Decision(decision) => decided(decision, Row::new()),
        Step::Pair(pair) => decided(pair.decision, row![pair.mirror.map(|p| p.x), pair.mirror.map(|p| p.y)]),
        Step::Repeat(repeat) => decided(repeat.decision, row![repeat.copies]),
        Step::Double(s) => {
            row![s.k, s.value, s.pattern, s.first.x, s.first.y, s.second.map(|p| p.x), s.second.map(|p| p.y)]
        }
        Step::Run(run) => {
            row![run.k, run.value, run.length, run.first.x, run.first.y, run.last.x, run.last.y]
        }
        Step::Corner(corner) => row![corner.x, corner.y],
        _ => return None,
    })
}
