//! What courses write in the table of a line.

use raster_core::Line;
use raster_core::line::Step;

use super::tables;
use crate::model::key::{Key, Quantity, Role, Sheet};
use crate::model::pixels::offset;
use crate::model::table::Cell;

/// Adds the tables of some lines, which a course may run together.
pub fn add(key: &mut Key, lines: impl Iterator<Item = Line>) -> Option<()> {
    for line in lines {
        let mut tables = tables(line);
        let sheet = key.extend(tables.next()?)?;
        match line.steps().next() {
            Some(Step::Start(pixel)) => {
                sheet.start_with(sheet.row(&[("x", pixel.x.into()), ("y", pixel.y.into())]))
            }
            // The first pixel is given, so a table of samples may leave it out.
            Some(Step::Sample(_)) if sheet.latest().rows.len() > 1 => {
                sheet.latest().rows[0].is_needed = false
            }
            _ => {}
        }
        // A whole line brings the decision value back to where it began.
        let decisions = line
            .steps()
            .skip(1)
            .map_while(|step| if let Step::Decision(made) = step { Some(made.value) } else { None });
        decisions
            .take(2)
            .collect::<Vec<_>>()
            .into_iter()
            .cycle()
            .take(2)
            .for_each(|value| sheet.close_with(value.into()));
        tables.try_for_each(|corners| key.add(corners).map(drop))?;
    }
    Some(())
}

pub fn of_one(line: Line, most_rows: usize) -> Key {
    let mut key = Key::new(most_rows);
    add(&mut key, [line].into_iter());
    if let Some(sheet) = key.sheets.first_mut() {
        add_error_terms(sheet, line);
        add_sums(sheet, line);
    }
    key
}

/// Some courses keep an error term, which is the decision value moved and perhaps divided by 2M.
fn add_error_terms(sheet: &mut Sheet, line: Line) -> Option<()> {
    let ((dx, dy), column) = (offset(line.from, line.to), sheet.decision()?);
    let (major, minor) = (dx.abs().max(dy.abs()).max(1.0), dx.abs().min(dy.abs()));
    let decision = sheet.quantities.iter_mut().find(|quantity| quantity.role == Role::Decision)?;
    decision.scales = [0.5, 1.0, -0.5, -1.0].map(|factor| factor / major).into();
    let decision = decision.clone();
    for moved in [-2.0 * minor, major, major - 2.0 * minor, -major].map(|moved| moved as i128) {
        let mut error = decision.valued(move |at| at.whole(column).map(|value| value + moved));
        (error.name, error.headers, error.is_unusual) = ("the error", vec!["e".into()], true);
        let sign = if moved < 0 { '-' } else { '+' };
        sheet.quantities.push(error.remarked(format!(
            "the error term is {} {sign} {}, which is another course's notation",
            decision.name,
            moved.abs()
        )));
    }
    Some(())
}

/// By hand, a DDA adds an increment that was rounded or cut at some place.
fn add_sums(sheet: &mut Sheet, line: Line) -> Option<()> {
    let ((from, to), k) = (line.ends(), sheet.column("k")?);
    let (dx, dy) = offset(from, to);
    let exact = sheet.quantities.iter().position(|quantity| quantity.name == "exact_x")?;
    let axes = [(exact, from.x, dx), (exact + 1, from.y, dy)].map(|(index, start, delta)| {
        (sheet.quantities[index].clone(), f64::from(start), delta / dx.abs().max(dy.abs()).max(1.0))
    });
    let mut increments = vec![[axes[0].2, axes[1].2]];
    for unit in [1e4, 1e3, 1e2, 1e1] {
        for shorten in [f64::round, f64::trunc] {
            let shortened = [axes[0].2, axes[1].2]
                .map(|increment| shorten(increment * unit + 1e-9_f64.copysign(increment)) / unit);
            if increments.contains(&shortened) {
                continue;
            }
            increments.push(shortened);
            let written = Cell::from(shortened[usize::from(dx.abs() >= dy.abs())]);
            sheet.quantities.extend(axes.iter().zip(shortened).map(|(&(ref exact, start, _), increment)| {
                let sum = exact.valued(move |at| at.number(k).map(|k| start + k * increment));
                sum.remarked(format!("the increment is rounded to {written}, and the sums follow from that"))
            }));
        }
    }
    sheet.quantities.extend(axes.iter().map(|&(ref exact, start, increment)| {
        let sum = exact.valued(move |at| at.number(k).map(|k| start + k * increment + 0.5));
        sum.remarked("a half is added at the start, so that cutting a value rounds it")
    }));
    for (name, (_, start, increment)) in ["x + 1/2", "y + 1/2"].into_iter().zip(axes) {
        sheet.quantities.push(Quantity::new(name, Role::Other, move |at| {
            at.number(k).map(|k| start + k * increment + 0.5)
        }));
    }
    Some(())
}
