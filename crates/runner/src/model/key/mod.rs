//! A marking key: the rows of the right working, and all that a column beside them could hold.

mod quantity;

pub use quantity::{At, Quantity, Role, simplified};

use super::table::{Cell, Heading, Row, Table, Tables};

/// The columns that say which pixels a row plots.
const PLOTTED: [&str; 14] = [
    "x", "y", "xmin", "xmax", "mirror_x", "mirror_y", "next_x", "next_y", "last_x", "last_y", "corner_x",
    "corner_y", "arc_x", "arc_y",
];

pub struct Key {
    pub sheets: Vec<Sheet>,
    /// How many more rows it may take. At none, the working may go on beyond it.
    pub room: usize,
}

/// What a course would set out as one table.
pub struct Sheet {
    /// Our tables, which all have these columns.
    pub stages: Vec<Stage>,
    pub columns: Vec<&'static str>,
    pub quantities: Vec<Quantity>,
    /// The columns without which an answer's row does not count.
    pub essential: Vec<&'static str>,
    pub need: Need,
    pub is_ordered: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    Required,
    /// It plots no pixel, so a course may leave it out.
    Optional,
    /// One of the sheets that are marked so is required.
    Either,
}

pub struct Stage {
    pub heading: Heading,
    /// The row that a course may put first: the pixel that is plotted before any decision.
    pub start: Option<Row>,
    pub rows: Vec<Entry>,
    /// The decision values that would come next, which a course may write beside the last pixel.
    pub closing: Vec<Row>,
}

pub struct Entry {
    pub cells: Row,
    pub is_needed: bool,
}

impl Key {
    pub fn new(most_rows: usize) -> Self {
        Self { sheets: Vec::new(), room: most_rows }
    }

    /// Each table as it is.
    pub fn of(tables: Tables<'_>, most_rows: usize) -> Self {
        let mut key = Self::new(most_rows);
        for table in tables {
            if key.add(table).is_none() {
                break;
            }
        }
        key
    }

    pub fn is_cut(&self) -> bool {
        self.room == 0
    }

    /// Starts a sheet, if there is room.
    pub fn add(&mut self, table: Table<'_>) -> Option<&mut Sheet> {
        let columns = table.heading.columns.clone();
        let stage = self.stage(table, &columns)?;
        let essential = columns.iter().copied().filter(|name| PLOTTED.contains(name)).collect();
        let quantities = quantity::of_columns(&columns);
        self.sheets.push(Sheet {
            stages: vec![stage],
            columns,
            quantities,
            essential,
            need: Need::Required,
            is_ordered: true,
        });
        self.sheets.last_mut()
    }

    /// Goes on with the latest sheet if that has all of the table's columns, and else starts one.
    pub fn extend(&mut self, table: Table<'_>) -> Option<&mut Sheet> {
        let has_all = |columns: &Vec<_>| table.heading.columns.iter().all(|name| columns.contains(name));
        let Some(columns) = self.sheets.last().map(|sheet| sheet.columns.clone()).filter(has_all) else {
            return self.add(table);
        };
        let (stage, sheet) = (self.stage(table, &columns)?, self.sheets.last_mut()?);
        sheet.stages.push(stage);
        Some(sheet)
    }

    fn stage(&mut self, Table { heading, rows }: Table<'_>, columns: &[&str]) -> Option<Stage> {
        self.room = self.room.checked_sub(1)?;
        let own = |name| heading.columns.iter().position(|own| own == name);
        let places: Vec<_> = columns.iter().map(own).collect();
        let widened =
            |row: Row| places.iter().map(|place| place.map(|place| row[place].clone()).into()).collect();
        let entry = |row: Row| Entry {
            cells: if row.len() == columns.len() { row } else { widened(row) },
            is_needed: true,
        };
        let rows: Vec<Entry> = rows.take(self.room).map(entry).collect();
        self.room -= rows.len();
        Some(Stage { heading, start: None, rows, closing: Vec::new() })
    }
}

impl Sheet {
    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|own| *own == name)
    }

    /// The column of the decision value.
    pub fn decision(&self) -> Option<usize> {
        self.column("p").or(self.column("d"))
    }

    pub fn latest(&mut self) -> &mut Stage {
        self.stages.last_mut().expect("a sheet starts with a stage")
    }

    /// A row that has only these cells.
    pub fn row(&self, cells: &[(&str, Cell)]) -> Row {
        let cell =
            |name: &&str| cells.iter().find(|(own, _)| own == name).map(|(_, cell)| cell.clone()).into();
        self.columns.iter().map(cell).collect()
    }

    /// Gives the latest stage its starting row. That may show the first decision value already.
    pub fn start_with(&mut self, mut row: Row) {
        let (counter, decision, stage) = (self.column("k"), self.decision(), self.latest());
        counter.into_iter().for_each(|counter| row[counter] = Cell::Whole(-1));
        if let Some(decision) = decision {
            row[decision] = stage.rows.first().map(|first| first.cells[decision].clone()).into();
        }
        stage.start = Some(row);
    }

    /// Adds a decision value after the last of the latest stage.
    pub fn close_with(&mut self, value: Cell) {
        let stage = self.latest();
        let k = (stage.rows.len() + stage.closing.len()).into();
        let row = self.row(&[("k", k), ("p", value.clone()), ("d", value)]);
        self.latest().closing.push(row);
    }
}
