//! The textbook's methods against each other. Each runs in its own loop and plots through the same sink.

use raster_core::curve::CircleMethod;
use raster_core::line::{Method, Options};
use raster_core::{Circle, Line};

use crate::Outcome;
use crate::peers::ours::{COLOR, each};
use crate::table::{self, figure};
use crate::timing::{self, Job, Race};
use crate::workload::{Kind, Workload};

const TUNED: &str = "none named (tuned)";

const LINE_METHODS: [(&str, Option<Method>); 11] = [
    ("`incremental`", Some(Method::Incremental)),
    ("`dda`", Some(Method::Dda)),
    ("`dda float`", Some(Method::DdaFloat)),
    ("`dda fixed`", Some(Method::DdaFixed)),
    ("`bresenham`", Some(Method::Bresenham)),
    ("`midpoint`", Some(Method::Midpoint)),
    ("`symmetric`", Some(Method::Symmetric)),
    ("`doublestep`", Some(Method::DoubleStep)),
    ("`gcd`", Some(Method::Gcd)),
    ("`runslice`", Some(Method::RunSlice)),
    (TUNED, None),
];

const CIRCLE_METHODS: [(&str, Option<CircleMethod>); 6] = [
    ("`midpoint`", Some(CircleMethod::Midpoint)),
    ("`bresenham`", Some(CircleMethod::Bresenham)),
    ("`cartesian`", Some(CircleMethod::Cartesian)),
    ("`polar`", Some(CircleMethod::Polar)),
    ("`polar8`", Some(CircleMethod::Polar8)),
    (TUNED, None),
];

fn lines(workload: &Workload, method: Option<Method>) -> Job<'_> {
    let options = method.map(Options::from).unwrap_or_default();
    each(workload, move |frame, n| frame.draw(&Line::new((n[0], n[1]), (n[2], n[3])).with(options), COLOR))
}

fn circles(workload: &Workload, method: Option<CircleMethod>) -> Job<'_> {
    each(workload, move |frame, n| {
        let mut circle = Circle::new((n[0], n[1]), n[2]);
        circle.method = method;
        frame.draw(&circle, COLOR);
    })
}

/// A row for each method, and a column for each workload.
fn compare<M: Copy>(
    titles: &[&str],
    workloads: &[Workload],
    methods: &[(&str, M)],
    job: fn(&Workload, M) -> Job<'_>,
    rounds: u32,
) -> Outcome {
    let jobs = |workload| methods.iter().map(|&(_, method)| job(workload, method)).collect();
    let mut races: Vec<Race<'_>> =
        workloads.iter().map(|workload| Race::new(jobs(workload), &workload.picture)).collect();
    timing::run(&mut races, rounds)?;
    table::header(titles);
    for (index, (name, _)) in methods.iter().enumerate() {
        table::row(name, races.iter().map(|race| figure(race.timings[index].milliseconds)));
    }
    Ok(())
}

pub fn report(rounds: u32) -> Outcome {
    let workloads = [Workload::small(Kind::Lines, 200_000), Workload::scattered(Kind::Lines, 20_000, 2)];
    let titles = ["Line method, milliseconds", "200,000 short lines", "20,000 long lines"];
    compare(&titles, &workloads, &LINE_METHODS, lines, rounds)?;
    let titles = ["Circle method, milliseconds", "20,000 circles"];
    compare(&titles, &[Workload::round(Kind::Circles, 20_000)], &CIRCLE_METHODS, circles, rounds)
}
