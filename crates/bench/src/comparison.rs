//! raster-core beside its peers.

use crate::Outcome;
use crate::peers::{PEERS, ours};
use crate::table::{self, figure};
use crate::timing::{self, Race, Timing};
use crate::workload::{Kind, Workload};

struct Contest {
    name: &'static str,
    /// How many times faster than the fastest peer raster-core should be.
    goal: f64,
    workload: fn() -> Workload,
}

const CONTESTS: [Contest; 10] = [
    Contest { name: "200,000 short lines", goal: 1.2, workload: || Workload::small(Kind::Lines, 200_000) },
    Contest {
        name: "20,000 long lines",
        goal: 1.2,
        workload: || Workload::scattered(Kind::Lines, 20_000, 2),
    },
    Contest {
        name: "2,000 lines, mostly off the canvas",
        goal: 1.2,
        workload: || Workload::clipped_lines(2_000),
    },
    Contest { name: "20,000 circles", goal: 1.5, workload: || Workload::round(Kind::Circles, 20_000) },
    Contest { name: "20,000 ellipses", goal: 1.5, workload: || Workload::round(Kind::Ellipses, 20_000) },
    Contest { name: "3,000 discs", goal: 2.0, workload: || Workload::round(Kind::Discs, 3_000) },
    Contest {
        name: "100,000 small triangles",
        goal: 4.0,
        workload: || Workload::small(Kind::Triangles, 100_000),
    },
    Contest { name: "5 polygons of 10,000 vertices", goal: 5.0, workload: || Workload::stars(5, 10_000) },
    Contest { name: "flood of an empty canvas", goal: 5.0, workload: || Workload::flood(0.0) },
    Contest { name: "flood through 30% noise", goal: 5.0, workload: || Workload::flood(0.3) },
];

/// Our job, then that of each peer that can draw the workload; and which peers those are.
fn entrants(workload: &Workload) -> (Race<'_>, Vec<bool>) {
    let theirs: Vec<_> = PEERS.iter().map(|peer| (peer.job)(workload)).collect();
    let entered = theirs.iter().map(Option::is_some).collect();
    let jobs = [ours::job(workload)].into_iter().chain(theirs.into_iter().flatten()).collect();
    (Race::new(jobs, &workload.picture), entered)
}

pub fn report(rounds: u32, only: &str) -> Outcome {
    let contests: Vec<&Contest> = CONTESTS.iter().filter(|contest| contest.name.contains(only)).collect();
    if contests.is_empty() {
        return Err(format!("no workload has `{only}` in its name").into());
    }
    let workloads: Vec<Workload> = contests.iter().map(|contest| (contest.workload)()).collect();
    let (mut races, entered): (Vec<_>, Vec<_>) = workloads.iter().map(entrants).unzip();
    timing::run(&mut races, rounds)?;

    let names: Vec<&str> = PEERS.iter().map(|peer| peer.name).collect();
    table::header(
        &[&["Milliseconds", "raster-core"], &names[..], &["Ratio", "Goal", "Peers' pixels"]].concat(),
    );
    let mut ratios = Vec::new();
    for ((Contest { name, goal, .. }, race), entered) in contests.into_iter().zip(&races).zip(entered) {
        let (ours, mut theirs) = (race.timings[0], race.timings[1..].iter().copied());
        let peers: Vec<Option<Timing>> =
            entered.into_iter().map(|entered| entered.then(|| theirs.next())?).collect();
        let best = peers.iter().flatten().map(|peer| peer.milliseconds).fold(f64::INFINITY, f64::min);
        let ratio = best / ours.milliseconds;
        ratios.push(ratio);

        let time = |peer: &Option<Timing>| match peer {
            Some(peer) if peer.milliseconds == best => format!("*{}*", figure(best)),
            Some(peer) => figure(peer.milliseconds),
            None => "–".into(),
        };
        let shares = || peers.iter().flatten().map(|peer| 100.0 * peer.changed as f64 / ours.changed as f64);
        let verdict = [
            format!("**{ratio:.2}**"),
            format!("{goal}{}", if ratio < *goal { ", missed" } else { "" }),
            format!("{:.0}–{:.0}%", shares().fold(f64::INFINITY, f64::min), shares().fold(0.0, f64::max)),
        ];
        table::row(
            name,
            [figure(ours.milliseconds)].into_iter().chain(peers.iter().map(time)).chain(verdict),
        );
    }
    let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    println!("\nGeometric mean of the ratios: **{mean:.2}**.");
    Ok(())
}
