//! Workloads as text: `.draw` scripts, and the same drawing for ImageMagick.

use std::fmt::Write;

use crate::workload::{HEIGHT, Kind, WIDTH, Workload, seeded};

/// A statement for each shape, all in black.
pub fn plain(workload: &Workload) -> String {
    let mut script = format!("canvas {WIDTH} {HEIGHT} ydown\n");
    workload.shapes().for_each(|numbers| script.extend([&statement(workload.kind, numbers), "\n"]));
    script
}

fn statement(kind: Kind, numbers: &[i32]) -> String {
    let (word, option) = match kind {
        Kind::Lines => ("line", ""),
        Kind::Circles => ("circle", ""),
        Kind::Ellipses => ("ellipse", ""),
        Kind::Discs => ("circle", " filled"),
        Kind::Triangles | Kind::Polygons => ("polygon", " filled"),
        Kind::Flood => ("fill", ""),
    };
    format!("{word} {}{option}", joined(numbers))
}

fn joined(numbers: &[i32]) -> String {
    numbers.iter().map(i32::to_string).collect::<Vec<_>>().join(" ")
}

/// The same shapes, each in a colour of its own: as a script, and as ImageMagick's `-draw` primitives.
pub fn colored(workloads: &[Workload]) -> (String, String) {
    let (mut script, mut primitives) = (format!("canvas {WIDTH} {HEIGHT} ydown\n"), String::new());
    let mut rng = seeded();
    for Workload { kind, numbers, per_shape, .. } in workloads {
        for n in numbers.chunks_exact(*per_shape) {
            let color = format!("#{:06x}", rng.u32(..1 << 24));
            // ImageMagick draws a line with the fill colour, which is quicker than stroking it.
            let filled = format!("stroke none fill '{color}'");
            let stroked = format!("fill none stroke '{color}'");
            let circle = || format!("circle {}", joined(&[n[0], n[1], n[0] + n[2], n[1]]));
            let primitive = match kind {
                Kind::Lines => format!("{filled} line {}", joined(n)),
                Kind::Circles => format!("{stroked} {}", circle()),
                Kind::Ellipses => format!("{stroked} ellipse {} 0 360", joined(n)),
                Kind::Discs => format!("{filled} {}", circle()),
                Kind::Triangles | Kind::Polygons => format!("{filled} polygon {}", joined(n)),
                Kind::Flood => format!("{filled} color {} floodfill", joined(n)),
            };
            let _ = writeln!(script, "{} {color}", statement(*kind, n));
            let _ = writeln!(primitives, "{primitive}");
        }
    }
    (script, primitives)
}
