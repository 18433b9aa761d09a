//! Ten times the shapes, vertices or pixels should cost about ten times as much.

use std::hint::black_box;

use raster_core::{Fill, Paint};

use crate::Outcome;
use crate::peers::ours::{self, COLOR};
use crate::table::{self, figure};
use crate::timing::{self, Job, Race};
use crate::workload::{INK, Kind, Workload, seeded};

struct Series {
    name: &'static str,
    smallest: usize,
    workload: fn(usize) -> Workload,
    job: fn(&Workload) -> Job<'_>,
}

const SERIES: [Series; 7] = [
    Series {
        name: "short lines",
        smallest: 10_000,
        workload: |count| Workload::small(Kind::Lines, count),
        job: ours::job,
    },
    Series {
        name: "vertices of a star",
        smallest: 10_000,
        workload: |vertices| Workload::stars(1, vertices),
        job: ours::job,
    },
    Series {
        name: "vertices whose edges all cross, `evenodd`",
        smallest: 1_000,
        workload: Workload::tangle,
        job: ours::job,
    },
    Series {
        name: "vertices whose edges all cross, `nonzero`",
        smallest: 1_000,
        workload: Workload::tangle,
        job: ours::nonzero,
    },
    Series {
        name: "pixels of an empty flood",
        smallest: 200_000,
        workload: |pixels| square(pixels, |side| vec![0; side * side]),
        job: flood_square,
    },
    Series {
        name: "the same pixels, only read and then written",
        smallest: 200_000,
        workload: |pixels| square(pixels, |side| vec![0; side * side]),
        job: read_then_write,
    },
    Series {
        name: "pixels of a maze",
        smallest: 200_000,
        workload: |pixels| square(pixels, maze),
        job: flood_square,
    },
];

/// A flood from the corner of a square picture of about so many pixels.
fn square(pixels: usize, picture: fn(usize) -> Vec<u32>) -> Workload {
    Workload { kind: Kind::Flood, numbers: vec![1, 1], per_shape: 2, picture: picture(pixels.isqrt() | 1) }
}

fn flood_square(Workload { numbers, picture, .. }: &Workload) -> Job<'_> {
    ours::drawing_at_width(picture.len().isqrt() as i32, |frame| {
        Fill::flood((numbers[0], numbers[1])).paint(frame, &Paint::Solid(COLOR));
    })
}

/// The memory's share of a flood, which reads its region before it paints any of it.
fn read_then_write(_: &Workload) -> Job<'_> {
    Box::new(|canvas| {
        let found = canvas.iter().fold(0, |all, pixel| all | pixel);
        canvas.fill(black_box(found | INK));
    })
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
    let workloads =
        SERIES.map(|series| [1, 10, 100].map(|factor| (series.workload)(factor * series.smallest)));
    let mut races = Vec::new();
    for (series, sizes) in SERIES.iter().zip(&workloads) {
        races.extend(sizes.iter().map(|workload| Race::new(vec![(series.job)(workload)], &workload.picture)));
    }
    timing::run(&mut races, rounds)?;

    table::header(&["Milliseconds", "n", "at n", "at 10n", "at 100n", "Growth"]);
    for (Series { name, smallest, .. }, sizes) in SERIES.iter().zip(races.as_chunks::<3>().0) {
        let times = sizes.each_ref().map(|race| race.timings[0].milliseconds);
        let growth = format!("×{:.1}, ×{:.1}", times[1] / times[0], times[2] / times[1]);
        table::row(name, [smallest.to_string()].into_iter().chain(times.map(figure)).chain([growth]));
    }
    Ok(())
}
