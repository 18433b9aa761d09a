//! The tables of polygon fills and their shading.

use raster_core::polygon::{self, Crossing, Edge, EdgeRule, FillRule, Fragment, Method, Shading, Step};

use super::Rings;
use crate::model::Ground;
use crate::model::table::{Cell, Heading, Row, Table, row};

pub(super) fn of_fill<'a>(rings: &'a Rings, ground: Ground<'a>) -> Vec<Table<'a>> {
    let (polygon, mut tables) = (rings.polygon(), Vec::new());
    if !is_convex(rings) {
        let heading = |title| Heading::new(title, &["edge", "ymin", "ymax", "x", "1/m"]);
        let all = heading("All edges").then("edge n leaves vertex n, counting from 0; x is at ymin");
        let global = heading("Global edge table").then("without the horizontal edges; by ymin, then x");
        tables.push(Table::new(all, polygon.edges().map(edge_row)));
        tables.push(Table::new(global, polygon.global_edges().into_iter().map(edge_row)));
    }
    let rows = scan_lines(rings).flat_map(|scan_line| scan_line_rows(rings, &scan_line));
    tables.push(Table::new(scan_line_heading(rings), rows));
    if rings.options.edges == EdgeRule::Apex {
        let apexes = polygon
            .steps()
            .filter_map(|step| if let Step::Apex(at) = step { Some(row![at.x, at.y]) } else { None });
        tables.push(Table::new(apex_heading(), apexes));
    }
    if let Some((shading, canvas)) = rings.shading.as_ref().zip(ground.canvas) {
        let fragments = polygon.fragments(shading, canvas.bounds);
        tables.push(Table::new(
            shading_heading(shading),
            fragments.map(|fragment| fragment_row(shading, fragment)),
        ));
    }
    tables
}

pub(super) fn scan_lines(rings: &Rings) -> impl Iterator<Item = polygon::Row> {
    rings.polygon().steps().map_while(|step| if let Step::Row(row) = step { Some(row) } else { None })
}

/// Each crossing that enters the polygon, with the next that leaves it.
pub(super) fn insides(rings: &Rings, scan_line: &polygon::Row) -> Vec<(Crossing, Crossing)> {
    let (mut pairs, mut winding, mut entry) = (Vec::new(), 0, None);
    for &crossing in &scan_line.crossings {
        winding += crossing.edge().winding();
        let entered = *entry.get_or_insert(crossing);
        if !rings.options.rule.holds(winding) {
            pairs.push((entered, crossing));
            entry = None;
        }
    }
    pairs
}

pub fn apex_heading() -> Heading {
    Heading::new("Apexes", &["x", "y"]).then("the vertices whose neighbours both have a greater y")
}

fn is_convex(rings: &Rings) -> bool {
    rings.options.method == Some(Method::Convex)
}

fn edge_row(edge: Edge) -> Row {
    row![edge.index, edge.low().y, edge.high().y, edge.low().x, edge.inverse_slope()]
}

/// The columns of an interpolated value.
fn channels(shading: &Shading) -> &'static [&'static str] {
    if matches!(shading, Shading::Gouraud(_)) { &["r", "g", "b"] } else { &["u", "v"] }
}

fn channel_cells(shading: &Shading, value: [f64; 3]) -> impl Iterator<Item = Cell> {
    value.into_iter().take(channels(shading).len()).map(Cell::from)
}

pub(super) fn scan_line_heading(rings: &Rings) -> Heading {
    let pixels = match rings.options.edges {
        EdgeRule::Inclusive => "ceil(xl) <= x <= floor(xr)",
        _ => "ceil(xl) <= x < ceil(xr)",
    };
    if is_convex(rings) {
        return Heading::new("Convex fill", &["y", "xmin", "xmax"])
            .then(format!("between a row's least and greatest crossing, fill {pixels}"));
    }
    let inside = match rings.options.rule {
        FillRule::NonZero => "the winding number is not zero",
        _ => "an odd number of edges lie to the left",
    };
    let mut heading = Heading::new("Active edge table", &["y", "edge", "ymax", "x", "1/m"])
        .then("an edge is active while ymin <= y < ymax; each scan line adds 1/m to its x")
        .then(format!("where {inside}, fill {pixels}"));
    heading.columns.extend(rings.shading.iter().flat_map(channels));
    heading.columns.extend(["xmin", "xmax"]);
    heading
}

/// A span stands on the row of the edge that ends it.
pub(super) fn scan_line_rows(rings: &Rings, scan_line: &polygon::Row) -> Vec<Row> {
    let (y, mut spans) = (scan_line.y, scan_line.spans.iter().peekable());
    if is_convex(rings) {
        let span = spans.next();
        return vec![row![y, span.map(|span| span.left), span.map(|span| span.right)]];
    }
    let mut winding = 0;
    let rows = scan_line.crossings.iter().map(|crossing| {
        let edge = crossing.edge();
        winding += edge.winding();
        let span =
            spans.next_if(|span| !rings.options.rule.holds(winding) && f64::from(span.right) <= crossing.x());
        let mut row = row![y, edge.index, edge.high().y, crossing.x(), edge.inverse_slope()];
        row.extend(rings.shading.iter().flat_map(|shading| channel_cells(shading, shading.on_edge(edge, y))));
        row.extend(row![span.map(|span| span.left), span.map(|span| span.right)]);
        row
    });
    rows.collect()
}

fn shading_heading(shading: &Shading) -> Heading {
    let heading = match shading {
        Shading::Texture { image, .. } => Heading::new("Texture mapping", &["y", "x", "u", "v", "colour"])
            .given("w", image.width())
            .given("h", image.height())
            .then("the texel is (floor(u*w), floor(v*h))"),
        _ => Heading::new("Gouraud shading", &["y", "x", "r", "g", "b", "colour"]),
    };
    heading.then("interpolate along each edge by y, then between the crossings by x")
}

fn fragment_row(shading: &Shading, fragment: Fragment) -> Row {
    let mut row = row![fragment.pixel.y, fragment.pixel.x];
    row.extend(channel_cells(shading, fragment.value));
    row.push(fragment.color.map(|color| Cell::Text(color.to_string())).into());
    row
}
