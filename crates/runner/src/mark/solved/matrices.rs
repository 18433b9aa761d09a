//! Finds the matrices in an answer: of transforms, and of vertices in columns.

use raster_core::transform::Matrix;

use super::Fault;
use super::records::{Claim, Record};
use crate::mark::read::Number;
use crate::model::solution::Solution;
use crate::model::table::Cell;

pub struct Found {
    /// a to f, and the line of each. A 2×2 matrix has no c and no f.
    pub entries: [Option<(Number, usize)>; 6],
    pub is_for_rows: bool,
}

impl Found {
    /// The first entry that is not the matrix's: its place, what is written, and its line.
    pub fn fault(&self, matrix: Matrix) -> Option<(usize, Option<(Number, usize)>)> {
        let is_wrong = |&index: &usize| {
            self.entries[index].map_or(matrix.entries()[index].abs() > 1e-9, |(number, _)| {
                !number.is_near(matrix.entries()[index])
            })
        };
        (0..6).find(is_wrong).map(|index| (index, self.entries[index]))
    }

    /// The same entries, if a square matrix can be read either way.
    pub fn transposed(&self) -> Option<Self> {
        let [a, b, c, d, e, f] = self.entries;
        [c, f]
            .iter()
            .flatten()
            .all(|(number, _)| number.value == 0.0)
            .then_some(Self { entries: [a, d, c, b, e, f], is_for_rows: !self.is_for_rows })
    }
}

fn are(numbers: impl IntoIterator<Item = Number>, values: [f64; 3]) -> bool {
    numbers.into_iter().map(|number| number.value).eq(values)
}

fn of_three(rows: [(&[Number], usize); 3]) -> Option<Found> {
    let at = |row: usize, column: usize| Some((rows[row].0[column], rows[row].1));
    if are(rows[2].0.iter().copied(), [0.0, 0.0, 1.0]) {
        Some(Found {
            entries: [at(0, 0), at(0, 1), at(0, 2), at(1, 0), at(1, 1), at(1, 2)],
            is_for_rows: false,
        })
    } else {
        are(rows.map(|row| row.0[2]), [0.0, 0.0, 1.0]).then(|| Found {
            entries: [at(0, 0), at(1, 0), at(2, 0), at(0, 1), at(1, 1), at(2, 1)],
            is_for_rows: true,
        })
    }
}

/// Takes the 3×3 matrices out, side by side or not, and the matrices that have a vertex in each column.
pub fn extract(lines: &mut Vec<Record>) -> Vec<Found> {
    let (mut found, mut rest, mut next) = (Vec::new(), Vec::new(), 0);
    while let Some(line) = lines.get(next) {
        let three = lines.get(next..next + 3).filter(|three| {
            three.iter().all(|line| line.points.is_empty() && line.values.len() == three[0].values.len())
        });
        let squares: Option<Vec<Found>> = three.filter(|_| line.values.len() % 3 == 0).and_then(|three| {
            (0..line.values.len() / 3)
                .map(|nth| {
                    of_three(
                        [0, 1, 2].map(|index| (&three[index].values[3 * nth..][..3], three[index].number)),
                    )
                })
                .collect()
        });
        let is_homogeneous = |three: &&[Record]| {
            three[2].values.iter().all(|last| last.value == 1.0) && three[2].words.is_empty()
        };
        // Numbered vertices may look like a matrix for row vectors.
        let counts_on = |rows: usize| {
            let firsts = lines[next..].iter().take(rows).map(|line| line.values[0].value);
            line.values.len() == 3 && firsts.eq((0..rows).map(|row| line.values[0].value + row as f64))
        };
        if let Some(squares) = squares
            .filter(|squares| !squares[0].is_for_rows || !counts_on(if found.is_empty() { 4 } else { 3 }))
        {
            found.extend(squares);
        } else if let Some(three) = three
            .filter(is_homogeneous)
            .filter(|three| !three.iter().all(|line| line.values.len() == 3 && line.values[2].value == 1.0))
        {
            rest.push(in_columns(&three[0], &three[1]));
        } else {
            rest.push(line.clone());
            next += 1;
            continue;
        }
        next += 3;
    }
    *lines = rest;
    found
}

pub fn in_columns(xs: &Record, ys: &Record) -> Record {
    let points: Vec<Claim> =
        xs.values.iter().zip(&ys.values).map(|(&x, &y)| Claim::new(None, [x, y], xs.number)).collect();
    Record {
        number: xs.number,
        values: points.iter().flat_map(|point| point.at).collect(),
        points,
        ..Record::default()
    }
}

/// The whole answer as one matrix: of 2×2, of 2×3, or on one line.
pub fn whole(lines: &[Record]) -> Option<Found> {
    let all: Vec<_> =
        lines.iter().flat_map(|line| line.values.iter().map(|&value| Some((value, line.number)))).collect();
    let is_even = lines.len() <= 2
        && lines.iter().all(|line| line.points.is_empty() && line.values.len() == lines[0].values.len());
    let entries = match all[..] {
        [a, b, d, e] if is_even && lines.len() == 2 => [a, b, None, d, e, None],
        [a, b, c, d, e, f] if is_even => [a, b, c, d, e, f],
        [_, _, _, _, _, _, _, _, _] if lines.len() == 1 => {
            return of_three([0, 3, 6].map(|start| (&lines[0].values[start..][..3], lines[0].number)));
        }
        _ => return None,
    };
    Some(Found { entries, is_for_rows: false })
}

/// Each must be a basic matrix, or the product of some in a row. It says whether the whole product is among them.
pub fn check(
    solution: &Solution,
    matrices: &[Found],
    is_by_result: bool,
    remarks: &mut Vec<String>,
) -> Result<bool, Fault> {
    let table = solution.tables.iter().find(|(heading, _)| !heading.matrices.is_empty());
    let matrix_of = |row: &Vec<Cell>| {
        Matrix::new(std::array::from_fn(|index| row[index + 1].number().unwrap_or_default()))
    };
    let mut basics: Vec<Matrix> = table.iter().flat_map(|(_, rows)| rows).take(32).map(matrix_of).collect();
    let product = solution.matrix.or(basics.pop_if(|_| solution.matrix.is_none()));
    let earlier = table
        .and_then(|(heading, _)| heading.matrices.first())
        .filter(|(name, _)| name == "M0")
        .map(|(_, [top, middle, _])| Matrix::new([top[0], top[1], top[2], middle[0], middle[1], middle[2]]));
    let runs = (0..basics.len()).flat_map(|start| {
        basics[start..]
            .iter()
            .scan(Matrix::IDENTITY, |run, &next| {
                *run = run.then(next);
                Some(*run)
            })
            .collect::<Vec<_>>()
    });
    let known: Vec<Matrix> = product.into_iter().chain(earlier).chain(runs).collect();
    let mut has_product = false;
    for found in matrices.iter().skip(if is_by_result { matrices.len().saturating_sub(1) } else { 0 }) {
        let readings = [Some(found), found.transposed().as_ref()].map(|reading| {
            reading.and_then(|reading| {
                Some((known.iter().position(|&matrix| reading.fault(matrix).is_none())?, reading.is_for_rows))
            })
        });
        let Some((place, is_for_rows)) = readings.into_iter().flatten().next() else {
            let (index, written) = product.and_then(|product| found.fault(product)).unwrap_or_default();
            let (expected, written) =
                (Cell::from(product.unwrap_or_default().entries()[index]).to_string(), written.unzip());
            let found = written.0.map_or("missing".into(), |number| number.to_string());
            let summary = format!(
                "in the product, row {} column {} is {expected}, not {found}",
                index / 3 + 1,
                index % 3 + 1
            );
            return Err(Fault { summary, line: written.1, step: None, values: Some((expected, found)) });
        };
        has_product |= place == 0 && solution.matrix.is_some();
        if is_for_rows && remarks.is_empty() {
            remarks.push("its matrices are for row vectors".into());
        }
    }
    Ok(has_product)
}
