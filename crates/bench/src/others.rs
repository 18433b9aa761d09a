//! What the comparison with the peers leaves out: other rules and paints, huge shapes, and small fills.

use raster_core::curve::CircleMethod;
use raster_core::polygon::EdgeRule;
use raster_core::{Band, Circle, Color, Ellipse, Fill, Paint, Polygon, Shape, Tile};

use crate::Outcome;
use crate::peers::ours::{self, COLOR, each, each_polygon, gouraud, shaded, texture};
use crate::table::{self, figure};
use crate::timing::{self, Job, Race};
use crate::workload::{Kind, Workload, blank};

const HUGE: i32 = 1 << 24;

fn draw_closed(frame: &mut Band<'_>, mut polygon: Polygon<'_>) {
    polygon.options.edges = EdgeRule::Closed;
    frame.draw(&polygon, COLOR);
}

fn tile(side: usize) -> Tile {
    let cells = (1..=side * side).map(|cell| Some(Color::from_u32(cell as u32)));
    Tile::new(side, cells).expect("a square has whole rows")
}

/// Draws a shape a thousand times on the first 40×30 pixels of the canvas.
fn through_small_window<'a>(shape: impl Shape + 'a) -> Job<'a> {
    ours::drawing_at_width(40, move |frame| {
        let mut window = frame.bands(30).next().expect("the canvas has a first band");
        (0..1000).for_each(|_| window.draw(std::hint::black_box(&shape), COLOR));
    })
}

/// Rules the canvas into cells of 16×16, and floods each.
fn small_fills<'a>() -> Job<'a> {
    ours::drawing(|frame| {
        let corner = frame.bounds().max();
        let (columns, rows) = (|| (0..=corner.x).step_by(16), || (0..=corner.y).step_by(16));
        columns().for_each(|x| frame.draw(&raster_core::Line::new((x, 0), (x, corner.y)), Color::WHITE));
        rows().for_each(|y| frame.draw(&raster_core::Line::new((0, y), (corner.x, y)), Color::WHITE));
        for (x, y) in rows().flat_map(|y| columns().map(move |x| (x, y))) {
            Fill::flood((x + 1, y + 1)).paint(frame, &Paint::Solid(COLOR));
        }
    })
}

pub fn report(rounds: u32, only: &str) -> Outcome {
    let (small, large) =
        (Workload::small(Kind::Triangles, 100_000), Workload::scattered(Kind::Triangles, 200, 3));
    let (stars, discs) = (Workload::stars(5, 10_000), Workload::round(Kind::Discs, 3_000));
    let closed = |workload, shading| shaded(workload, shading, EdgeRule::Closed);
    let half_open = |workload, shading| shaded(workload, shading, EdgeRule::HalfOpen);
    // No small denominator fits it, so the texels cannot be stepped exactly.
    let awkward = std::f64::consts::FRAC_1_SQRT_2;
    let pattern = Paint::Tile(tile(8));
    // Its centre is up and to the left, so that the window sees a diagonal part.
    let circle = Circle::new((-11_863_270, -11_863_270), HUGE);
    let mut polar = circle;
    polar.method = Some(CircleMethod::Polar);

    let jobs = [
        ("100,000 small triangles, `closed`", each_polygon(&small, draw_closed)),
        ("100,000 small triangles, `closed`, Gouraud", closed(&small, gouraud())),
        ("100,000 small triangles, `closed`, textured", closed(&small, texture(1.0))),
        ("100,000 small triangles, irrational `uv`", half_open(&small, texture(awkward))),
        ("200 large triangles, `closed`", each_polygon(&large, draw_closed)),
        ("200 large triangles, `closed`, Gouraud", closed(&large, gouraud())),
        ("200 large triangles, `closed`, textured with `repeat`", closed(&large, texture(3.0))),
        ("200 large triangles, irrational `uv`", half_open(&large, texture(awkward))),
        ("5 polygons of 10,000 vertices, `closed`", each_polygon(&stars, draw_closed)),
        ("5 polygons of 10,000 vertices, `nonzero`", ours::nonzero(&stars)),
        (
            "3,000 discs in an 8×8 pattern",
            each(&discs, |frame, n| frame.paint(&Circle::new((n[0], n[1]), n[2]).filled(), &pattern)),
        ),
        ("8,160 floods of a 15×15 cell", small_fills()),
        ("1,000 circles of radius 2^24 over 40×30 pixels", through_small_window(circle)),
        ("1,000 such discs", through_small_window(circle.filled())),
        ("1,000 such ellipses", through_small_window(Ellipse::new(circle.center, HUGE, HUGE))),
        ("1,000 such `polar` circles", through_small_window(polar)),
    ];
    let picture = blank();
    let chosen = jobs.into_iter().filter(|(name, _)| name.contains(only));
    let (names, mut races): (Vec<_>, Vec<_>) =
        chosen.map(|(name, job)| (name, Race::new(vec![job], &picture))).unzip();
    timing::run(&mut races, rounds)?;
    table::header(&["Work", "Milliseconds"]);
    names.iter().zip(races).for_each(|(name, race)| table::row(name, [figure(race.timings[0].milliseconds)]));
    Ok(())
}
