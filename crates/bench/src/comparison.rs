//! raster-core beside its peers.

use crate::Outcome;
use crate::peers::{PEERS, ours};
use crate::table::{self, figure};
use crate::timing::{Timing, race};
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

/// Our timing, and for each peer that of its fastest call, if it has one for these shapes.
fn measure(workload: &Workload, rounds: u32) -> Result<(Timing, Vec<Option<Timing>>), &'static str> {
    let mut jobs = vec![ours::job(workload)];
    let mut owned = Vec::new();
    for peer in PEERS {
        let start = jobs.len();
        jobs.extend((peer.jobs)(workload));
        owned.push(start..jobs.len());
    }
    let timings = race(&jobs, &workload.picture, rounds)?;
    let fastest =
        |calls: &[Timing]| calls.iter().copied().min_by(|a, b| a.milliseconds.total_cmp(&b.milliseconds));
    Ok((timings[0], owned.into_iter().map(|range| fastest(&timings[range])).collect()))
}

pub fn report(rounds: u32, only: &str) -> Outcome {
    let names: Vec<&str> = PEERS.iter().map(|peer| peer.name).collect();
    table::header(
        &[&["Milliseconds", "raster-core"], &names[..], &["Ratio", "Goal", "Peers' pixels"]].concat(),
    );
    let mut ratios = Vec::new();
    for Contest { name, goal, workload } in CONTESTS.iter().filter(|contest| contest.name.contains(only)) {
        let (ours, peers) = measure(&workload(), rounds).map_err(|error| format!("{name}: {error}"))?;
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
    if ratios.is_empty() {
        return Err(format!("no workload has `{only}` in its name").into());
    }
    let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    println!("\nGeometric mean of the ratios: **{mean:.2}**.");
    Ok(())
}
