//! Workloads as text: `.draw` scripts, and the same drawing for ImageMagick.

use std::fmt::Write;

use crate::workload::{CORNER_COLORS, CORNER_UV, HEIGHT, INK, Kind, STROKE_WIDTH, WIDTH, Workload, seeded};

/// The images that a script expects beside it.
pub const TEXTURE_FILE: &str = "texture.png";
pub const PICTURE_FILE: &str = "picture.png";

/// The start of a script that draws what the library's jobs do: their canvas, their ink and their texture.
pub fn prelude(has_picture: bool) -> String {
    let mut script = format!(
        "canvas {WIDTH} {HEIGHT} ydown black\ncolor #{INK:06x}\nlet texture = image({TEXTURE_FILE:?})\n"
    );
    if has_picture {
        let _ = writeln!(script, "rect 0 0 {} {} filled image({PICTURE_FILE:?})", WIDTH - 1, HEIGHT - 1);
    }
    script
}

/// A statement for each shape.
pub fn statements(workload: &Workload) -> String {
    workload.shapes().map(|numbers| statement(workload.kind, numbers, "halfopen") + "\n").collect()
}

/// A whole script for shapes that need no images, all in black.
pub fn plain(workload: &Workload) -> String {
    format!("canvas {WIDTH} {HEIGHT} ydown\n{}", statements(workload))
}

/// `edges` is the rule for a flat polygon.
fn statement(kind: Kind, numbers: &[i32], edges: &str) -> String {
    let (word, option) = match kind {
        Kind::Lines => ("line", ""),
        Kind::Circles => ("circle", ""),
        Kind::Ellipses => ("ellipse", ""),
        Kind::Discs => ("circle", " filled"),
        Kind::Triangles | Kind::Polygons => return format!("polygon {} filled {edges}", joined(numbers)),
        Kind::Flood => ("fill", ""),
        Kind::WideLines => return format!("line {} width {STROKE_WIDTH}", joined(numbers)),
        Kind::WuLines => ("line", " wu"),
        Kind::Beziers => ("bezier", ""),
        Kind::Gouraud => return shaded(numbers, CORNER_COLORS.map(|color| format!("#{color:06x}")), ""),
        Kind::Textured => {
            return shaded(numbers, CORNER_UV.map(|[u, v]| format!("uv({u}, {v})")), " texture");
        }
    };
    format!("{word} {}{option}", joined(numbers))
}

fn shaded(numbers: &[i32], attributes: [String; 3], paint: &str) -> String {
    let vertices = numbers
        .as_chunks()
        .0
        .iter()
        .zip(attributes)
        .map(|([x, y], attribute)| format!(" ({x}, {y}) {attribute}"));
    format!("polygon{}{paint}", vertices.collect::<String>())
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
                _ => unreachable!("only flat shapes have a colour of their own"),
            };
            let _ = writeln!(script, "{} {color}", statement(*kind, n, "closed"));
            let _ = writeln!(primitives, "{primitive}");
        }
    }
    (script, primitives)
}
