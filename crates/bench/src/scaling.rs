//! Ten times the shapes, vertices or pixels should cost about ten times as much.

use raster_core::polygon::FillRule;
use raster_core::{Fill, Paint};

use crate::Outcome;
use crate::peers::ours::{self, COLOR};
use crate::table::{self, figure};
use crate::timing::best;
use crate::workload::{Kind, Workload, seeded};

/// The milliseconds that some work takes at a size, as the best of so many rounds.
type Measure = fn(usize, u32) -> Result<f64, &'static str>;

/// Each with its smallest size.
const SERIES: [(&str, usize, Measure); 6] = [
    ("short lines", 10_000, |count, rounds| plain(&Workload::small(Kind::Lines, count), rounds)),
    ("vertices of a star", 10_000, |vertices, rounds| plain(&Workload::stars(1, vertices), rounds)),
    ("vertices whose edges all cross, `evenodd`", 1_000, |vertices, rounds| {
        tangle(vertices, FillRule::EvenOdd, rounds)
    }),
    ("vertices whose edges all cross, `nonzero`", 1_000, |vertices, rounds| {
        tangle(vertices, FillRule::NonZero, rounds)
    }),
    ("pixels of an empty flood", 200_000, |pixels, rounds| {
        flood(pixels, |side| vec![0; side * side], rounds)
    }),
    ("pixels of a maze", 200_000, |pixels, rounds| flood(pixels, maze, rounds)),
];

fn plain(workload: &Workload, rounds: u32) -> Result<f64, &'static str> {
    best(ours::job(workload), &workload.picture, rounds)
}

fn tangle(vertices: usize, rule: FillRule, rounds: u32) -> Result<f64, &'static str> {
    let workload = Workload::tangle(vertices);
    let job = ours::each_polygon(&workload, |frame, mut polygon| {
        polygon.options.rule = rule;
        frame.draw(&polygon, COLOR);
    });
    best(job, &workload.picture, rounds)
}

/// Floods a square picture of about so many pixels.
fn flood(pixels: usize, picture: fn(usize) -> Vec<u32>, rounds: u32) -> Result<f64, &'static str> {
    let side = pixels.isqrt() | 1;
    let job = ours::drawing_at_width(side as i32, |frame| {
        drop(Fill::flood((1, 1)).paint(frame, &Paint::Solid(COLOR)))
    });
    best(job, &picture(side), rounds)
}

/// Corridors one pixel wide, with exactly one way between any two places. The side is odd.
fn maze(side: usize) -> Vec<u32> {
    let (mut pixels, mut rng) = (vec![1; side * side], seeded());
    let mut path = vec![(1_usize, 1_usize)];
    pixels[side + 1] = 0;
    while let Some(&(x, y)) = path.last() {
        let rooms = [(x + 2, y), (x.wrapping_sub(2), y), (x, y + 2), (x, y.wrapping_sub(2))];
        let unvisited = rooms.into_iter().filter(|&(x, y)| x < side && y < side && pixels[y * side + x] != 0);
        if let Some((next_x, next_y)) = rng.choice(unvisited.collect::<Vec<_>>()) {
            pixels[next_y * side + next_x] = 0;
            pixels[(y + next_y) / 2 * side + (x + next_x) / 2] = 0;
            path.push((next_x, next_y));
        } else {
            path.pop();
        }
    }
    pixels
}

pub fn report(rounds: u32) -> Outcome {
    table::header(&["Milliseconds", "n", "at n", "at 10n", "at 100n", "Growth"]);
    for (name, size, measure) in SERIES {
        let times = [measure(size, rounds)?, measure(10 * size, rounds)?, measure(100 * size, rounds)?];
        let growth = format!("×{:.1}, ×{:.1}", times[1] / times[0], times[2] / times[1]);
        table::row(name, [size.to_string()].into_iter().chain(times.map(figure)).chain([growth]));
    }
    Ok(())
}
