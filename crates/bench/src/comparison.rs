//! raster-core, and the runner's scripts, beside the peers.

use std::error::Error;
use std::path::Path;

use crate::Outcome;
use crate::peers::{PEERS, ours};
use crate::script_job::ScriptJob;
use crate::spread::{Spread, geometric_mean};
use crate::table::{self, figure};
use crate::timing::Race;
use crate::workload::{Kind, Workload};

type Entry = (&'static str, fn() -> Workload);

const WORKLOADS: &[Entry] = &[
    ("200,000 short lines", || Workload::small(Kind::Lines, 200_000)),
    ("20,000 long lines", || Workload::scattered(Kind::Lines, 20_000, 2)),
    ("2,000 lines, mostly off the canvas", || Workload::clipped_lines(2_000)),
    ("20,000 circles", || Workload::round(Kind::Circles, 20_000)),
    ("20,000 ellipses", || Workload::round(Kind::Ellipses, 20_000)),
    ("3,000 discs", || Workload::round(Kind::Discs, 3_000)),
    ("100,000 small triangles", || Workload::small(Kind::Triangles, 100_000)),
    ("5 polygons of 10,000 vertices", || Workload::stars(5, 10_000)),
    ("flood of an empty canvas", || Workload::flood(0.0)),
    ("flood through 30% noise", || Workload::flood(0.3)),
    ("100,000 small Gouraud triangles", || Workload::small(Kind::Gouraud, 100_000)),
    ("100,000 small textured triangles", || Workload::small(Kind::Textured, 100_000)),
    ("200 large Gouraud triangles", || Workload::scattered(Kind::Gouraud, 200, 3)),
    ("200 large textured triangles", || Workload::scattered(Kind::Textured, 200, 3)),
    ("20,000 lines of width 7", || Workload::clustered(Kind::WideLines, 20_000, 2, 100)),
    ("50,000 `wu` lines", || Workload::clustered(Kind::WuLines, 50_000, 2, 100)),
    ("20,000 cubic Béziers", || Workload::clustered(Kind::Beziers, 20_000, 4, 100)),
];

/// The best milliseconds of one run.
struct Times {
    library: f64,
    script: f64,
    /// Of each peer that entered.
    peers: Vec<f64>,
}

impl Times {
    /// The fastest peer's time over the library's, and over the script's.
    fn ratios(&self) -> Option<[f64; 2]> {
        let best = self.peers.iter().copied().reduce(f64::min)?;
        Some([best / self.library, best / self.script])
    }
}

struct Contest<'a> {
    name: &'static str,
    workload: &'a Workload,
    /// Our job, then that of each peer that can draw the workload.
    race: Race<'a>,
    /// Which peers those are.
    entered: Vec<bool>,
    script: ScriptJob<'a>,
    runs: Vec<Times>,
}

impl<'a> Contest<'a> {
    fn new(name: &'static str, workload: &'a Workload, runner: &'a Path) -> Result<Self, Box<dyn Error>> {
        let theirs: Vec<_> = PEERS.iter().map(|peer| (peer.job)(workload)).collect();
        let entered = theirs.iter().map(Option::is_some).collect();
        let jobs = [ours::job(workload)].into_iter().chain(theirs.into_iter().flatten()).collect();
        let (race, script) = (Race::new(jobs, &workload.picture), ScriptJob::new(runner, workload)?);
        Ok(Self { name, workload, race, entered, script, runs: Vec::new() })
    }

    fn finish_run(&mut self) {
        let mut peers = self.race.take_milliseconds();
        self.runs.push(Times { library: peers.remove(0), script: self.script.take_milliseconds(), peers });
    }

    /// A time means nothing unless the work was done.
    fn check(&self) -> Outcome {
        self.race.check()?;
        let mut expected = self.workload.picture.clone();
        ours::job(self.workload)(&mut expected);
        if self.script.pixels()? != expected {
            return Err(format!("{}: the script and the library drew different pictures", self.name).into());
        }
        Ok(())
    }

    fn print(&self) {
        let over_runs =
            |value: &dyn Fn(&Times) -> Option<f64>| Spread::of(self.runs.iter().filter_map(value));
        let cell = |spread: Option<Spread>| spread.map_or("–".into(), |spread| spread.to_string());
        let (ours, theirs) = (&self.race.timings[0], &self.race.timings[1..]);
        let medians: Vec<f64> = (0..theirs.len())
            .filter_map(|peer| Some(over_runs(&|run| Some(run.peers[peer]))?.median))
            .collect();
        let (best, mut medians) = (medians.iter().copied().reduce(f64::min), medians.into_iter());
        let peers = self.entered.iter().map(|entered| match entered.then(|| medians.next()).flatten() {
            Some(median) if Some(median) == best => format!("*{}*", figure(median)),
            Some(median) => figure(median),
            None => "–".into(),
        });
        let times = [over_runs(&|run| Some(run.library)), over_runs(&|run| Some(run.script))].map(cell);
        let ratios = [0, 1].map(|side| cell(over_runs(&|run| Some(run.ratios()?[side]))));
        let shares = Spread::of(theirs.iter().map(|peer| 100.0 * peer.changed as f64 / ours.changed as f64));
        let shares =
            shares.map_or("–".into(), |Spread { least, most, .. }| format!("{least:.0}–{most:.0}%"));
        table::row(self.name, times.into_iter().chain(peers).chain(ratios).chain([shares]));
    }
}

/// Each run takes the best of its rounds; the table has the medians of the runs.
pub fn report(runs: u32, rounds: u32, only: &str, runner: &Path) -> Outcome {
    let chosen = WORKLOADS.iter().filter(|(name, _)| name.contains(only));
    let workloads: Vec<_> = chosen.map(|(name, workload)| (name, workload())).collect();
    if workloads.is_empty() {
        return Err(format!("no workload has `{only}` in its name").into());
    }
    let contests = workloads.iter().map(|(name, workload)| Contest::new(name, workload, runner));
    let (mut contests, mut canvas) = (contests.collect::<Result<Vec<_>, _>>()?, Vec::new());
    for _ in 0..runs {
        for _ in 0..rounds {
            for contest in &mut contests {
                contest.race.run_round(&mut canvas);
                contest.script.run_round()?;
            }
        }
        contests.iter_mut().for_each(Contest::finish_run);
    }
    contests.iter().try_for_each(Contest::check)?;

    let names: Vec<&str> = PEERS.iter().map(|peer| peer.name).collect();
    let verdicts = ["Library's ratio", "Script's ratio", "Peers' pixels"];
    table::header(&[&["Milliseconds", "Library", "Script"], &names[..], &verdicts].concat());
    contests.iter().for_each(Contest::print);
    print_means(&contests, runs as usize);
    Ok(())
}

/// Over the workloads that some peer can draw.
fn print_means(contests: &[Contest<'_>], runs: usize) {
    let ratios = |run: usize| contests.iter().filter_map(move |contest| contest.runs[run].ratios());
    let means = [0, 1].map(|side| {
        Spread::of((0..runs).filter_map(|run| geometric_mean(ratios(run).map(|ratios| ratios[side]))))
    });
    if let [Some(library), Some(script)] = means {
        let count = ratios(0).count();
        println!(
            "\nGeometric mean of {count} ratios: **{library}** for the library, **{script}** for scripts."
        );
    }
    println!("Figures are medians of {runs} runs, with their range in brackets.");
}
