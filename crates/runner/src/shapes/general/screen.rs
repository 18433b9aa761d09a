//! `screen`: the arithmetic of a frame buffer.

use lang::Diagnostic;

use crate::model::form::{Choice, Form, Group};
use crate::model::solution::{Measure, Solution, Solutions};
use crate::model::table::{Cell, Heading, Row, Table, Tables, row};
use crate::model::value::refused;
use crate::model::{Action, Arguments, Ground, Outcome};
use crate::shapes::{Draft, Statement};

pub static SCREEN: Statement = Statement {
    form: Form {
        names: &["screen"],
        numbers: &["W", "H"],
        rounded: 0,
        groups: &[&DEPTH, &PALETTE, &SPEED, &SECONDS, &BPS, &INCHES],
        fillers: &["x"],
        about: "Answers the frame-buffer questions. It gives the pixels, the aspect ratio, and whatever its\n\
                options allow.",
        example: "screen 1280 1024 bits 12 hz 60",
        ..Form::BARE
    },
    run: screen,
    block: None,
};

#[rustfmt::skip]
static DEPTH: Group = Group::new("depth", None, &[
    Choice::taking("bits", &["N"], "bits a pixel; adds the colours and the buffer's size"),
    Choice::taking("colors", &["N"], "colours at once; adds the bits and the buffer's size"),
    Choice::taking("colours", &["N"], "the same"),
]);
#[rustfmt::skip]
static SPEED: Group = Group::new("speed", None, &[
    Choice::taking("hz", &["F"], "frames a second; adds the times of a pixel, a row and a frame"),
    Choice::taking("ns", &["T"], "a pixel's access time; adds the refresh rate and those times"),
]);
static PALETTE: Group =
    Group::lone(&[Choice::taking("palette", &["N"], "the size of a lookup table of N bits an entry")]);
static SECONDS: Group =
    Group::lone(&[Choice::taking("seconds", &["S"], "the size of a video, with `hz` as its frame rate")]);
static BPS: Group =
    Group::lone(&[Choice::taking("bps", &["B"], "the time to load one frame, at B bits a second")]);
static INCHES: Group = Group::lone(&[Choice::taking("inches", &["W", "H"], "pixels an inch")]);

const KI: f64 = 1024.0;
/// A row's unit, the size of another in it, and how that is written. Courses use `KB` for both sizes.
#[rustfmt::skip]
const UNITS: &[(&str, f64, &[&str])] = &[
    ("bits", 1.0, &["bit"]),
    ("bits", 1e3, &["kb", "kbit", "kilobit"]), ("bits", KI, &["kb", "kbit", "kilobit", "kibit"]),
    ("bits", 1e6, &["Mb", "Mbit", "megabit"]), ("bits", KI * KI, &["Mb", "Mbit", "megabit", "Mibit"]),
    ("bits", 1e9, &["Gb", "Gbit", "gigabit"]), ("bits", KI * KI * KI, &["Gb", "Gbit", "gigabit", "Gibit"]),
    ("bytes", 1.0, &["B", "byte"]),
    ("bytes", 1e3, &["kB", "kbyte", "kilobyte"]), ("bytes", KI, &["kB", "kbyte", "kilobyte", "KiB"]),
    ("bytes", 1e6, &["MB", "Mbyte", "megabyte"]), ("bytes", KI * KI, &["MB", "Mbyte", "megabyte", "MiB"]),
    ("bytes", 1e9, &["GB", "Gbyte", "gigabyte"]), ("bytes", KI * KI * KI, &["GB", "Gbyte", "gigabyte", "GiB"]),
    ("s", 1.0, &["s", "sec", "second"]), ("s", 60.0, &["min", "minute"]), ("s", 1e-3, &["ms", "millisecond"]),
    ("s", 1e-6, &["µs", "μs", "us", "microsecond"]), ("s", 1e-9, &["ns", "nanosecond"]),
    ("pixels", 1e6, &["MP", "megapixel"]), ("pixels/s", 1e6, &["MHz"]),
];

const LARGEST: f64 = 1e20;
const MOST_BITS: f64 = 256.0;

fn amount(arguments: &mut dyn Arguments, index: usize, is_count: bool) -> Outcome<f64> {
    match arguments.number(index)? {
        value if (1.0 / LARGEST..=LARGEST).contains(&value) && (!is_count || value.fract() == 0.0) => {
            Ok(value)
        }
        value if is_count => {
            Err(refused(value, arguments.span_of(index), "this must be a whole number, from 1 to 1e20"))
        }
        value => {
            Err(refused(value, arguments.span_of(index), "this must be more than 0, and from 1e-20 to 1e20"))
        }
    }
}

/// Whether it is the group's first choice, and its value.
fn option(arguments: &mut dyn Arguments, group: &Group, is_count: bool) -> Outcome<Option<(bool, f64)>> {
    let is_first = arguments.choices().iter().any(|&choice| std::ptr::eq(choice, &group.choices[0]));
    arguments.operand(group).map(|index| Ok((is_first, amount(arguments, index, is_count)?))).transpose()
}

fn screen(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let (width, height, span) = (amount(arguments, 0, true)?, amount(arguments, 1, true)?, arguments.span());
    let (mut sheet, pixels) = (Sheet::default(), width * height);
    let (w, h, all) = (Cell::Measure(width), Cell::Measure(height), Cell::Measure(pixels));
    sheet.add("pixels", format!("{w} * {h}"), pixels, "pixels");
    let common = std::iter::successors(Some((width, height)), |&(a, b)| (b > 0.0).then(|| (b, a % b)))
        .last()
        .map_or(1.0, |last| last.0);
    sheet.add(
        "aspect ratio",
        format!("{w}/{h} = {}:{}", Cell::Measure(width / common), Cell::Measure(height / common)),
        width / height,
        "",
    );
    let bits = match option(arguments, &DEPTH, true)? {
        Some((true, bits)) if bits > MOST_BITS => {
            return Err(refused(bits, span, format!("the limit is {MOST_BITS} bits a pixel")));
        }
        Some((true, bits)) => {
            sheet.add("colours", format!("2^{bits}"), libm::exp2(bits), "colours");
            Some(bits)
        }
        Some((false, colours)) => Some(sheet.add(
            "bits a pixel",
            format!("ceil(log2({}))", Cell::Measure(colours)),
            libm::log2(colours).ceil().max(1.0),
            "bits",
        )),
        None => None,
    };
    let needs = |word: &str, what: &str| {
        Diagnostic::error(span, format!("`{word}` needs {what}"))
            .with_help("add it, as in `screen 640 480 bits 8 hz 60`")
    };
    let depth = |word| bits.ok_or_else(|| needs(word, "`bits` or `colors`"));
    if let Some(bits) = bits {
        sheet.size("frame buffer", format!("{all} * {bits}"), pixels * bits);
    }
    if let Some((_, entry)) = option(arguments, &PALETTE, true)? {
        let bits = depth("palette")?;
        sheet.size("lookup table", format!("2^{bits} * {}", Cell::Measure(entry)), libm::exp2(bits) * entry);
    }
    let rate = option(arguments, &SPEED, false)?.map(|(is_rate, value)| {
        let rate = if is_rate {
            value
        } else {
            sheet.add(
                "refresh rate",
                format!("1/({all} * {} ns)", Cell::Measure(value)),
                1e9 / (pixels * value),
                "Hz",
            )
        };
        let shown = Cell::Measure(rate);
        sheet.add(
            "pixel rate",
            format!("{all} * {shown}"),
            if is_rate { pixels * rate } else { 1e9 / value },
            "pixels/s",
        );
        if is_rate {
            sheet.time("time for a pixel", format!("1/({all} * {shown})"), 1.0 / (pixels * rate));
        }
        sheet.time("time for a row", format!("1/({h} * {shown})"), 1.0 / (height * rate));
        sheet.time("time for a frame", format!("1/{shown}"), 1.0 / rate);
        rate
    });
    if let Some((_, seconds)) = option(arguments, &SECONDS, false)? {
        let (bits, rate) = (depth("seconds")?, rate.ok_or_else(|| needs("seconds", "`hz`"))?);
        sheet.size(
            "video",
            format!("{all} * {bits} * {} * {}", Cell::Measure(rate), Cell::Measure(seconds)),
            pixels * bits * rate * seconds,
        );
    }
    if let Some((_, speed)) = option(arguments, &BPS, false)? {
        let bits = depth("bps")?;
        sheet.time(
            "time to load a frame",
            format!("{all} * {bits}/{}", Cell::Measure(speed)),
            pixels * bits / speed,
        );
    }
    if let Some(index) = arguments.operand(&INCHES) {
        for (quantity, pixels, index) in
            [("resolution across", width, index), ("resolution down", height, index + 1)]
        {
            let inches = amount(arguments, index, false)?;
            sheet.add(
                quantity,
                format!("{}/{}", Cell::Measure(pixels), Cell::Measure(inches)),
                pixels / inches,
                "pixels/inch",
            );
        }
    }
    arguments.budget().allocate(400 * sheet.0.len(), span)?;
    draft.ask(arguments, sheet)
}

#[derive(Default)]
struct Sheet(Vec<Row>);

impl Sheet {
    fn add(&mut self, quantity: &str, formula: String, value: f64, unit: &str) -> f64 {
        self.0.push(row![quantity, formula, Cell::Measure(value), (!unit.is_empty()).then_some(unit)]);
        value
    }

    fn size(&mut self, quantity: &str, formula: String, bits: f64) {
        self.add(quantity, formula, bits, "bits");
        let bytes = self.add(quantity, "bits/8".into(), bits / 8.0, "bytes");
        for (base, units) in [(1024.0, ["KiB", "MiB"]), (1000.0, ["kB", "MB"])] {
            let (size, power, unit) =
                if bytes < base * base { (base, "", units[0]) } else { (base * base, "^2", units[1]) };
            self.add(quantity, format!("bytes/{base}{power}"), bytes / size, unit);
        }
    }

    fn time(&mut self, quantity: &str, formula: String, seconds: f64) {
        self.add(quantity, formula, seconds, "s");
        let (formula, value, unit) = match seconds {
            ..1e-6 => ("s * 10^9", seconds * 1e9, "ns"),
            ..1e-3 => ("s * 10^6", seconds * 1e6, "µs"),
            ..60.0 => ("s * 1000", seconds * 1e3, "ms"),
            _ => ("s/60", seconds / 60.0, "min"),
        };
        self.add(quantity, formula.into(), value, unit);
    }

    /// Each row in every unit of its kind, and the numbers that its formula has.
    fn measures(&self) -> Vec<Measure> {
        let mut all = Vec::new();
        for row in &self.0 {
            let (formula, unit) = (row[1].to_string(), row[3].to_string());
            let givens =
                formula.split(|sign: char| !sign.is_ascii_digit() && sign != '.').flat_map(str::parse);
            // The terms of a ratio are its result.
            all.extend(givens.enumerate().map(|(index, value)| Measure {
                value,
                spellings: &[],
                is_given: !formula.contains(':') || index < 2,
            }));
            let Some(value) = row[2].number() else { continue };
            let units =
                UNITS.iter().filter(|(of, size, _)| *of == unit && (*size <= 1.0 || value / size >= 0.01));
            all.extend(units.map(|&(_, size, spellings)| Measure {
                value: value / size,
                spellings,
                is_given: false,
            }));
            all.push(Measure { value, spellings: &[], is_given: false });
        }
        all
    }

    fn heading() -> Heading {
        Heading::new("Screen", &["quantity", "formula", "value", "unit"])
    }
}

impl Action for Sheet {
    fn tables<'a>(&'a self, _: Ground<'a>) -> Tables<'a> {
        Box::new([Table::new(Self::heading(), self.0.iter().cloned())].into_iter())
    }

    fn answer(&self, _: Ground<'_>) -> Option<String> {
        let line = |rows: &[Row]| {
            let values: Vec<String> =
                rows.iter().map(|row| format!("{} {}", row[2], row[3]).trim_end().to_owned()).collect();
            let ratio = rows[0][1].to_string().split_once(" = ").map(|(_, ratio)| format!("{ratio} = "));
            format!("{}: {}{}", rows[0][0], ratio.unwrap_or_default(), values.join(" = "))
        };
        Some(self.0.chunk_by(|one, other| one[0] == other[0]).map(line).collect::<Vec<_>>().join("\n"))
    }

    fn solutions(&self) -> Option<Solutions<'_>> {
        let tables = vec![(Self::heading(), self.0.clone())];
        Some(Box::new([Solution { tables, measures: self.measures(), ..Solution::default() }].into_iter()))
    }

    fn is_exercise(&self) -> bool {
        true
    }
}
