//! What courses write in the table of a circle or an ellipse.

use raster_core::Point;
use raster_core::curve::{Step, Symmetry, Working};

use super::Kind;
use super::table::{self, Stage};
use crate::model::key::{At, Entry, Key, Quantity, Role, Sheet};
use crate::model::table::{Cell, Row};

pub(super) fn of(kind: Kind, most_rows: usize) -> Key {
    let mut key = Key::new(most_rows);
    let walk: Vec<Step> = kind.steps().take(most_rows + 1).collect();
    for stage in table::stages(kind) {
        let Some(sheet) = key.extend(table::table(kind, stage)) else { break };
        let own = |step: &&Step| Stage::of(step) == stage;
        let before = walk.iter().rfind(|step| {
            Stage::of(step) == Stage::First && (stage == Stage::Second || step.working == Working::Start)
        });
        if let (Stage::First | Stage::Second, Some(before)) = (stage, before) {
            sheet.start_with(row_at(sheet, kind, before.offset));
        }
        if let Some(Working::Decision(last)) = walk.iter().rfind(own).map(|step| step.working) {
            sheet.close_with(Cell::Quarters(last.next_quarters));
        }
        sheet.is_ordered &= stage != Stage::Spans;
    }
    let is_whole = !key.is_cut();
    if let Some((sheet, first)) = key.sheets.first_mut().zip(walk.first()) {
        add_mirror_images(sheet, first);
        add_notations(sheet, kind);
        if let (Kind::Circle(circle), Symmetry::Eight, true) = (kind, first.symmetry, is_whole) {
            go_on_to_the_axis(sheet, kind, circle.radius);
        }
    }
    key
}

/// All of a pixel's row but its number and its decision value.
fn row_at(sheet: &Sheet, kind: Kind, offset: Point) -> Row {
    let (shape, x, y) = (kind.as_ellipse(), i128::from(offset.x), i128::from(offset.y));
    sheet.row(&[
        ("x", x.into()),
        ("y", y.into()),
        ("2x", (2 * x).into()),
        ("2y", (2 * y).into()),
        ("2b²x", (2 * i128::from(shape.b).pow(2) * x).into()),
        ("2a²y", (2 * i128::from(shape.a).pow(2) * y).into()),
        ("pixel_x", (x + i128::from(shape.center.x)).into()),
        ("pixel_y", (y + i128::from(shape.center.y)).into()),
    ])
}

/// A table may follow any of the images, about the centre or in place.
fn add_mirror_images(sheet: &mut Sheet, first: &Step) -> Option<()> {
    let (columns, pixel) =
        ([sheet.column("x")?, sheet.column("y")?], sheet.quantities.iter().position(|own| own.name == "x")?);
    let images = match first.symmetry {
        Symmetry::Eight => 8,
        Symmetry::Four => 4,
        Symmetry::Two => 2,
        _ => 1,
    };
    let origins = [Some(Point::default()), Some(first.center).filter(|&center| center != Point::default())];
    for image in 1..images {
        let (signs, is_swapped) =
            ([if image & 2 == 0 { 1 } else { -1 }, if image & 1 == 0 { 1 } else { -1 }], image & 4 != 0);
        let remark = if image == 4 {
            "it walks the octant from (r, 0), as some courses do"
        } else {
            "it follows a mirror image of our pixels"
        };
        for origin in origins.into_iter().flatten() {
            for (axis, center) in [origin.x, origin.y].into_iter().enumerate() {
                let (column, sign) = (columns[axis ^ usize::from(is_swapped)], signs[axis]);
                let mirrored = sheet.quantities[pixel + axis]
                    .valued(move |at| at.whole(column).map(|value| i128::from(center) + sign * value));
                sheet.quantities.push(mirrored.remarked(remark));
            }
        }
    }
    Some(())
}

fn add_notations(sheet: &mut Sheet, kind: Kind) -> Option<()> {
    let (p, x, y) = (sheet.decision()?, sheet.column("x")?, sheet.column("y")?);
    let decision = sheet.quantities.iter().find(|own| own.role == Role::Decision)?.clone();
    let notation = |remark: &str, value: Quantity| Quantity { is_unusual: true, ..value }.remarked(remark);
    let Kind::Circle(circle) = kind else {
        let rounded =
            decision.valued(move |at| at.row[p].quarters().map(|quarters| (quarters + 2).div_euclid(4)));
        let first_rows = sheet.stages[0].rows.len() as isize;
        sheet.quantities.push(notation("the decision values are rounded to whole numbers", rounded));
        sheet
            .quantities
            .push(Quantity::new("the region", Role::Other, move |at| 1 + i32::from(at.index >= first_rows)));
        return Some(());
    };
    let diagonal = decision.valued(move |at| {
        let before = At { row: at.previous?, ..at };
        Some((before.whole(x)? + 1).pow(2) + (before.whole(y)? - 1).pow(2) - i128::from(circle.radius).pow(2))
    });
    sheet.quantities.push(notation(
        "the decision value is the error of the diagonal neighbour, which is another course's notation",
        diagonal,
    ));
    // `2x+1` and `2xₖ₊₁` look alike once they are typed.
    sheet
        .quantities
        .push(Quantity::new("2x + 1", Role::Other, move |at| at.whole(x).map(|x| 2 * x + 1)).headed(&["2x"]));
    Some(())
}

/// Past the diagonal the pixels are mirror images, so a table may stop there or go on to the axis.
fn go_on_to_the_axis(sheet: &mut Sheet, kind: Kind, radius: i32) -> Option<()> {
    let (k, p, x, y) = (sheet.column("k")?, sheet.decision()?, sheet.column("x")?, sheet.column("y")?);
    let pixel = |row: &Row| Some(Point::new(row[x].number()? as i32, row[y].number()? as i32));
    let stage = sheet.latest();
    let walked: Vec<Point> =
        stage.start.iter().chain(stage.rows.iter().map(|entry| &entry.cells)).filter_map(pixel).collect();
    let (mut last, octant_rows) = (*walked.last()?, stage.rows.len() as isize);
    stage.rows.last_mut()?.is_needed = last.x <= last.y;

    // The decision value is the circle's equation at a midpoint, scaled and moved as the method has it.
    let equation = move |doubled_x: i128, doubled_y: i128| {
        doubled_x.pow(2) + doubled_y.pow(2) - 4 * i128::from(radius).pow(2)
    };
    let factor = if sheet.columns[p] == "d" { 2 } else { 1 };
    let moved =
        sheet.latest().rows[0].cells[p].quarters()? - factor * equation(2, 2 * i128::from(radius) - 1);
    let mut left_over = sheet.latest().closing.pop().map(|closing| closing[p].clone());
    for next in walked
        .iter()
        .rev()
        .map(|pixel| Point::new(pixel.y, pixel.x))
        .filter(move |next| next.x > next.y && next.y < last.y)
    {
        let mut cells = row_at(sheet, kind, next);
        cells[k] = sheet.latest().rows.len().into();
        cells[p] = left_over.take().unwrap_or(Cell::Quarters(
            moved + factor * equation(2 * i128::from(last.x) + 2, 2 * i128::from(last.y) - 1),
        ));
        sheet.latest().rows.push(Entry { cells, is_needed: false });
        last = next;
    }
    left_over.into_iter().for_each(|value| sheet.close_with(value));
    let decision = sheet.quantities.iter().find(|own| own.role == Role::Decision)?;
    let by_second_region = decision.valued(move |at| {
        let before = At { row: at.previous.unwrap_or(at.row), ..at };
        let beyond =
            Cell::Quarters(moved + factor * equation(2 * before.whole(x)? + 1, 2 * before.whole(y)? - 2));
        Some(if at.index < octant_rows { at.row[p].clone() } else { beyond })
    });
    sheet.quantities.push(by_second_region);
    Some(())
}
