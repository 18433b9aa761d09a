//! Our own tables, dressed at random. Each passes, and fails at the cell once one number is changed.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRng};

use super::report;
use crate::model::Ground;
use crate::model::table::Cell;
use crate::script::Script;

#[derive(Clone)]
struct Column {
    header: String,
    /// One value a row, or two for a point. A column of words has none.
    values: Vec<Vec<Cell>>,
    /// What is written round a cell's value, at `_`.
    dress: &'static str,
    is_marked: bool,
}

struct Tailor(TestRng);

impl Tailor {
    fn below(&mut self, count: usize) -> usize {
        self.0.next_u32() as usize % count
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// An exercise of at least five steps, with a slope or a bend.
    fn script(&mut self) -> String {
        let (x, y, long) = (self.below(30) as i32 - 8, self.below(30) as i32 - 8, 5 + self.below(9) as i32);
        let (long, short) = (
            long * self.pick(&[1, 1, -1]),
            (2 + self.below(long as usize - 3) as i32) * self.pick(&[1, 1, -1]),
        );
        let (dx, dy) = if self.one_in(3) { (short, long) } else { (long, short) };
        let (x, y, size) =
            if self.one_in(3) { (0, 0, 7 + self.below(12)) } else { (x, y, 7 + self.below(12)) };
        match self.below(7) {
            0..=3 => format!(
                "line ({x}, {y}) ({}, {}) {}",
                x + dx,
                y + dy,
                self.pick(&["", "", "midpoint", "dda", "dda"])
            ),
            4 | 5 => format!("circle ({x}, {y}) {size} {}", self.pick(&["", "", "bresenham", "fractional"])),
            _ => format!("ellipse ({x}, {y}) {size} {}", 4 + self.below(9)),
        }
    }

    fn columns(&mut self, script: &str) -> Vec<Column> {
        let script = Script::of(script);
        let tables: Vec<_> = script.program.commands[0]
            .action()
            .tables(Ground::default())
            .map(|table| (table.heading.columns, table.rows.collect::<Vec<_>>()))
            .collect();
        let rows: Vec<_> = tables.iter().flat_map(|(_, rows)| rows).collect();
        let own = tables[0].0.iter().enumerate().map(|(index, name)| {
            let values = rows.iter().map(|row| vec![row[index].clone()]).collect();
            Column { header: name.to_string(), values, dress: "_", is_marked: true }
        });
        let mut columns: Vec<Column> = own.collect();
        let x = columns.iter().position(|column| column.header == "x").unwrap();
        let points =
            columns[x].values.iter().zip(&columns[x + 1].values).map(|(x, y)| [&x[..], y].concat()).collect();
        let point = Column { header: "(x, y)".into(), values: points, dress: "(_)", is_marked: true };
        match self.below(3) {
            0 => drop(columns.splice(x..x + 2, [point])),
            1 => columns.push(point),
            _ => {}
        }
        if self.one_in(4) {
            columns.push(columns[self.below(columns.len())].clone());
        }
        if self.one_in(4) {
            columns.remove(0);
        }
        let extra = |header: &str, value: Option<i32>, dress| Column {
            header: header.into(),
            values: vec![Vec::from_iter(value.map(Cell::from)); rows.len()],
            dress,
            is_marked: false,
        };
        columns.extend(self.one_in(3).then(|| extra("Keterangan", None, "naik")));
        columns.extend(self.one_in(4).then(|| extra("marks", Some(1000), "_")));
        for index in
            (1..columns.len()).rev().filter(|_| self.0.next_u32().is_multiple_of(2)).collect::<Vec<_>>()
        {
            columns.swap(index, self.below(index + 1));
        }
        columns
    }

    fn cells(&self, columns: &[Column], has_header: bool) -> Vec<Vec<String>> {
        let cell = |column: &Column, row: usize| {
            column
                .dress
                .replace('_', &column.values[row].iter().map(Cell::to_string).collect::<Vec<_>>().join(", "))
        };
        let rows =
            (0..columns[0].values.len()).map(|row| columns.iter().map(|column| cell(column, row)).collect());
        has_header
            .then(|| columns.iter().map(|column| column.header.clone()).collect())
            .into_iter()
            .chain(rows)
            .collect()
    }
}

fn written(cells: &[Vec<String>], is_turned: bool, [open, between, close]: [&str; 3]) -> String {
    let turned =
        || (0..cells[0].len()).map(|column| cells.iter().map(|row| row[column].clone()).collect()).collect();
    let lines: Vec<Vec<String>> = if is_turned { turned() } else { cells.to_vec() };
    lines.iter().map(|line| format!("{open}{}{close}\n", line.join(between))).collect()
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(1965), failure_persistence: None, max_shrink_iters: 0, ..Config::default() })]

    #[test]
    fn a_dressed_table_passes_and_fails_at_the_cell_that_is_changed(random in Just(()).prop_perturb(|(), random| random).no_shrink()) {
        let mut tailor = Tailor(random);
        let script = tailor.script();
        prop_assume!(!script.starts_with("ellipse") || Script::of(&script).program.commands[0].action().tables(Ground::default()).count() == 2);
        let mut columns = tailor.columns(&script);
        let (has_header, is_foreign, is_turned) = (!tailor.one_in(4), tailor.one_in(2), tailor.one_in(4));
        let format = tailor.pick(&[["| ", " | ", " |"], ["> | ", " | ", " |"], ["", "\t", ""], ["\"", "\",\"", "\""], ["", ";", ""], ["│ ", " │ ", " │"], ["", " & ", " \\\\"], ["", "   ", ""]]);
        for (column, foreign) in columns.iter_mut().zip(["Langkah", "数值", "Значение", "Paso", "ค่า", "Wert", "Giá trị", "Sonuç"].into_iter().cycle()) {
            if is_foreign {
                column.header = format!("{foreign} {}", tailor.pick(&["α", "β", "γ", "δ", "ζ", "λ"]));
            }
            if column.is_marked && tailor.one_in(4) {
                column.dress = if column.dress == "_" { tailor.pick(&["**_**", "$_$", "_ (ok)", "_ ≥ 0", "1 + a = _", r"$\mathbf{_}$"]) } else { tailor.pick(&["**(_)**", "[_]", "(_) next"]) };
            }
        }
        let answer = written(&tailor.cells(&columns, has_header), is_turned, format);
        let marked = report(&script, &answer).unwrap_or_else(|error| panic!("{script}\n{answer}\n{error}"));
        prop_assert!(marked.is_right(), "{}\n{}\n{}", script, answer, marked.to_text(raster_core::YAxis::Up));

        let choices: Vec<usize> = (0..columns.len()).filter(|&column| columns[column].is_marked).collect();
        let (column, row) = (tailor.pick(&choices), tailor.below(columns[0].values.len()));
        let part = tailor.below(columns[column].values[row].len());
        let cell = &mut columns[column].values[row][part];
        *cell = Cell::Real(cell.number().unwrap() + tailor.pick(&[-7.0, -2.0, -1.0, 1.0, 1.0, 3.0, 10.0]));
        let answer = written(&tailor.cells(&columns, has_header), is_turned, format);
        let marked = report(&script, &answer).unwrap_or_else(|error| panic!("{script}\n{answer}\n{error}"));
        let (down, across) = (row + 1 + usize::from(has_header), column + 1);
        let place = if is_turned { (Some(across), Some(down)) } else { (Some(down), Some(across)) };
        prop_assert_eq!(marked.first_wrong.as_ref().map(|wrong| (wrong.line, wrong.cell)), Some(place), "{}\n{}\n{}", script, answer, marked.to_text(raster_core::YAxis::Up));
    }
}
