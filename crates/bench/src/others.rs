//! What the comparison with the peers leaves out: other rules and paints, huge shapes, and small fills.

use raster_core::curve::CircleMethod;
use raster_core::polygon::{EdgeRule, Shading};
use raster_core::{Band, Circle, Color, Ellipse, Fill, Paint, Polygon, Shape, Tile};

use crate::Outcome;
use crate::peers::ours::{self, COLOR, each, each_polygon};
use crate::table::{self, figure};
use crate::timing::{self, Job, Race};
use crate::workload::{Kind, Workload, blank};

const HUGE: i32 = 1 << 24;

fn closed(mut polygon: Polygon<'_>) -> Polygon<'_> {
    polygon.options.edges = EdgeRule::Closed;
    polygon
}

fn draw_closed(frame: &mut Band<'_>, polygon: Polygon<'_>) {
    frame.draw(&closed(polygon), COLOR);
}

fn shaded<'a>(workload: &Workload, shading: &'a Shading) -> Job<'a> {
    each_polygon(workload, |frame, polygon| closed(polygon).shade(frame, shading))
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
    let gouraud = Shading::Gouraud(vec![Color::rgb(255, 0, 0), Color::rgb(0, 255, 0), COLOR]);
    let texture =
        Shading::Texture { image: tile(256), uv: vec![[0.0, 0.0], [3.0, 0.0], [0.0, 3.0]], repeat: true };
    let pattern = Paint::Tile(tile(8));
    // Its centre is up and to the left, so that the window sees a diagonal part.
    let circle = Circle::new((-11_863_270, -11_863_270), HUGE);
    let mut polar = circle;
    polar.method = Some(CircleMethod::Polar);

    let jobs = [
        ("100,000 small triangles, `closed`", each_polygon(&small, draw_closed)),
        ("100,000 small triangles, Gouraud", shaded(&small, &gouraud)),
        ("200 large triangles, `closed`", each_polygon(&large, draw_closed)),
        ("200 large triangles, Gouraud", shaded(&large, &gouraud)),
        ("200 large triangles, textured", shaded(&large, &texture)),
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
