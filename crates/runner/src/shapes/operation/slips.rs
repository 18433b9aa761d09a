//! An exercise's right answer, its other notations, and the answers that the usual mistakes give.

use std::sync::Arc;

use raster_core::Position;
use raster_core::clip::{Method, Order, Side};
use raster_core::transform::{Matrix, Operation, Step};

use super::clip::{Clip, SIDES, Way};
use super::exercise::Problem;
use super::lines::{crossing, listed};
use super::{Stage, matrices};
use crate::model::overlay::Figure;
use crate::model::solution::{self, Solution, Solutions, Version, Vertex};
use crate::model::table::{Cell, Heading, Row, row};
use crate::shapes::sketch::{Geometry, Nature};

/// An answer is marked on this many rows of each table at most.
const MOST_ROWS: usize = 2_000;
/// Other versions are tried only for a shape of this many vertices at most.
const MOST_VARIED: usize = 64;

pub fn solutions(problem: &Problem) -> Solutions<'_> {
    let is_small = problem.shape.as_ref().is_none_or(|(shape, _)| shape.geometry.points.len() <= MOST_VARIED);
    let others = std::iter::once_with(move || {
        notations(problem).chain(of_transforms(problem)).chain(of_cuts(problem))
    });
    Box::new([right(problem)].into_iter().chain(others.take(is_small.into()).flatten()))
}

fn vertices(geometry: &Geometry) -> Vec<Vertex> {
    let vertex =
        |(index, &at)| Vertex { label: geometry.label(index).map(|label| label.name.to_string()), at };
    geometry.points.iter().enumerate().map(vertex).collect()
}

fn right(problem: &Problem) -> Solution {
    let tables = problem.sections().take(MOST_ROWS).map(|section| section.table());
    let tables: Vec<(Heading, Vec<Row>)> =
        tables.map(|table| (table.heading, table.rows.take(MOST_ROWS).collect())).collect();
    let mut known: Vec<Position> =
        problem.history.start.iter().flat_map(|(start, _)| start.points.clone()).collect();
    for (stage, input) in problem.inputs() {
        known.extend(input.points.iter().take(MOST_ROWS));
        match stage {
            Stage::Clip(clip) => known.extend(clip.corners()),
            Stage::Transform(operation, _) => {
                known.extend(matrices::basics(operation).into_iter().flat_map(|step| {
                    let Matrix { a, b, c, d, e, f } = step.matrix();
                    [(c, f), (a, e), (b, d)].map(Position::from)
                }))
            }
        }
    }
    // All the points that its figures mark: a shape on its way, a cut, a pivot.
    for mark in problem.working().take(16).flat_map(|section| section.marks().take(MOST_ROWS)) {
        match mark.1 {
            Figure::Dot(at) => known.push(at.into()),
            Figure::Segment(from, to) => known.extend([from, to].map(Position::from)),
            _ => {}
        }
    }
    let order = match problem.nature() {
        Nature::Area if problem.has_clip() => solution::Order::Cycle,
        Nature::Lines if problem.has_clip() => solution::Order::EitherWay,
        _ => solution::Order::Fixed,
    };
    let has_rows = |(heading, rows): &(Heading, Vec<Row>)| {
        !rows.is_empty() && heading.matrices.is_empty() && !heading.columns.contains(&"new_x")
    };
    let main_table = match problem.shape {
        Some(_) => tables.iter().rposition(has_rows).filter(|_| problem.product().is_none()),
        None => Some(0),
    };
    let vertices = problem.shape.as_ref().map(|(_, image)| vertices(image));
    Solution {
        vertices,
        order,
        known,
        matrix: problem.product().filter(|_| !problem.has_clip()),
        tables,
        main_table,
        ..Solution::default()
    }
}

fn orders() -> impl Iterator<Item = Order> + Clone {
    (0..256).filter_map(|digits: usize| Order::new(&[0, 2, 4, 6].map(|shift| SIDES[digits >> shift & 3].0)))
}

/// Another order of bits, of cuts or passes, or of both.
fn notations(problem: &Problem) -> impl Iterator<Item = Solution> {
    let clip = if let [Stage::Clip(clip)] = &problem.stages[..] {
        Some(clip).filter(|clip| clip.window.is_rectangle())
    } else {
        None
    };
    clip.into_iter().flat_map(move |clip| {
        let way = clip.way_for(problem.nature());
        let has_codes = matches!(way, Way::Line(Method::CohenSutherland | Method::Midpoint));
        let has_order = way == Way::Hodgman
            || way == Way::Line(Method::CohenSutherland) && problem.nature() == Nature::Lines;
        let bits =
            [None].into_iter().chain(orders().filter(move |&bits| has_codes && bits != clip.bits).map(Some));
        let cuts = [None].into_iter().chain(orders().filter(move |_| has_order).map(Some));
        cuts.flat_map(move |order| bits.clone().map(move |bits| (order, bits))).skip(1).map(
            move |(order, bits)| {
                let remarks = [
                    bits.map(|bits| format!("its bits are {}", listed(bits))),
                    order.map(|order| format!("it takes the sides as {}", listed(order))),
                ];
                let varied =
                    Clip { order: order.or(clip.order), bits: bits.unwrap_or(clip.bits), ..(**clip).clone() };
                let version =
                    Version::Notation(remarks.into_iter().flatten().collect::<Vec<_>>().join(", and "));
                Solution { version, ..right(&problem.with(vec![Stage::Clip(Arc::new(varied))])) }
            },
        )
    })
}

/// What a mistake makes of an operation's basic matrices.
type Mistake = fn(&Operation, Vec<Step>) -> Vec<Step>;

fn is_pivoted(operation: &Operation, steps: &[Step]) -> bool {
    steps.len() > 1 && !matches!(operation, Operation::Viewport { .. })
}

fn each(steps: Vec<Step>, change: fn(Step) -> Step) -> Vec<Step> {
    steps.into_iter().map(change).collect()
}

fn overwritten(Matrix { a, b, c, d, e, f }: Matrix) -> Step {
    Step::Matrix(Matrix::new([a, b, c, d * a, d * b + e, d * c + f]))
}

fn product(steps: impl IntoIterator<Item = Step>) -> Matrix {
    steps.into_iter().map(Step::matrix).fold(Matrix::IDENTITY, Matrix::then)
}

const fn slip(cause: &'static str, does: &'static str, change: &'static str) -> Version {
    Version::Slip { cause, does, change }
}

const OVERWRITTEN: Version =
    slip("x-overwritten", "the new x is used in computing y", "work out both from the old x and y");
const REVERSED: Version = slip(
    "order-reversed",
    "the transforms are applied last to first",
    "for column vectors, the first one applied is the rightmost in the product",
);

const MISTAKES: [(Version, Mistake); 7] = [
    (
        slip(
            "wrong-direction",
            "the angle has the other sign",
            "a positive angle turns from +x towards +y: x' = x cos - y sin, y' = x sin + y cos",
        ),
        |_, steps| {
            each(steps, |step| if let Step::Rotate(degrees) = step { Step::Rotate(-degrees) } else { step })
        },
    ),
    (
        slip(
            "pivot-ignored",
            "it is done about the origin",
            "move the pivot to the origin first, and back afterwards",
        ),
        |operation, mut steps| {
            if is_pivoted(operation, &steps) {
                steps.retain(|step| !matches!(step, Step::Translate(..)));
            }
            steps
        },
    ),
    (
        slip(
            "pivot-swapped",
            "the two translations have changed places",
            "subtract the pivot first, and add it last",
        ),
        |operation, steps| {
            if is_pivoted(operation, &steps) {
                each(
                    steps,
                    |step| if let Step::Translate(x, y) = step { Step::Translate(-x, -y) } else { step },
                )
            } else {
                steps
            }
        },
    ),
    (
        slip(
            "not-moved-back",
            "the pivot is moved to the origin, but never back",
            "end with the opposite translation",
        ),
        |_, mut steps| {
            let has_more = steps.len() > 1;
            steps.pop_if(|last| has_more && matches!(last, Step::Translate(..)));
            steps
        },
    ),
    (
        slip(
            "radians",
            "the degrees are taken as radians",
            "multiply the angle by pi/180, or set the calculator to degrees",
        ),
        |operation, steps| {
            if matches!(operation, Operation::Rotate { .. }) {
                each(steps, |step| {
                    if let Step::Rotate(angle) = step { Step::Rotate(angle.to_degrees()) } else { step }
                })
            } else {
                steps
            }
        },
    ),
    (OVERWRITTEN, |_, steps| each(steps, |step| overwritten(step.matrix()))),
    (OVERWRITTEN, |_, steps| vec![overwritten(product(steps))]),
];

fn of_transforms(problem: &Problem) -> impl Iterator<Item = Solution> {
    let operations = &problem.history.recalled;
    let mut wrong: Vec<(Version, Matrix)> = Vec::new();
    for (version, mistake) in MISTAKES {
        // In all of them, or in one alone.
        for only in [None].into_iter().chain((0..operations.len()).map(Some)) {
            let steps = operations.iter().enumerate().flat_map(|(index, operation)| {
                let steps = matrices::basics(operation);
                if only.is_none_or(|only| only == index) { mistake(operation, steps) } else { steps }
            });
            wrong.push((version.clone(), product(steps)));
        }
    }
    if operations.len() > 1 {
        wrong.push((REVERSED, product(operations.iter().rev().flat_map(matrices::basics))));
        wrong.push((REVERSED, product(operations.iter().flat_map(matrices::basics).rev())));
    }
    let (right, start) = (right(problem), &problem.history.start);
    wrong.into_iter().filter_map(move |(version, matrix)| {
        let (start, before) = start.as_ref()?;
        let mut image = (**start).clone();
        image.transform(matrix);
        let vertices = right.vertices.as_ref().map(|_| vertices(&image));
        Some(Solution {
            version,
            vertices,
            matrix: right.matrix.map(|_| before.then(matrix)),
            tables: Vec::new(),
            main_table: None,
            known: right.known.clone(),
            order: right.order,
            ..Solution::default()
        })
    })
}

const ONE_CUT: Version = slip(
    "one-cut-only",
    "an end is cut once, and not tested again",
    "find the code of each cut, and go on until the codes accept or reject",
);
const ONE_BIT: Version = slip(
    "corner-bit-missed",
    "a point in a corner region has only one of its two bits",
    "test x and y apart: a corner is beyond two sides",
);

fn of_cuts(problem: &Problem) -> Vec<Solution> {
    let (Some((shape, image)), [Stage::Clip(clip)]) = (&problem.shape, &problem.stages[..]) else {
        return Vec::new();
    };
    let (Ok(ends), true) =
        (<[Position; 2]>::try_from(&shape.geometry.points[..]), problem.nature() == Nature::Lines)
    else {
        return Vec::new();
    };
    let (Ok(first), Ok(second)) = (clip.window.code(ends[0]), clip.window.code(ends[1])) else {
        return Vec::new();
    };
    let beyond = [first, second].map(|code| {
        clip.order.unwrap_or(Order::TBRL).sides().filter(|&side| code.has(side)).collect::<Vec<Side>>()
    });
    let (right, mut all) = (right(problem), Vec::new());
    for choice in [[0, 0], [0, 1], [1, 0], [1, 1]] {
        let sides = [0, 1].map(|end| beyond[end].get(choice[end]).or(beyond[end].first()).copied());
        let mut once = shape.geometry.clone();
        once.points =
            (0..2).map(|end| sides[end].map_or(ends[end], |side| crossing(clip, ends, side))).collect();
        let known = [&right.known[..], &once.points].concat();
        let bare = Solution { known, tables: Vec::new(), main_table: None, ..right.clone() };
        let is_first = sides == [0, 1].map(|end| beyond[end].first().copied());
        all.push(Solution {
            version: if is_first { ONE_CUT } else { ONE_BIT },
            vertices: Some(vertices(&once)),
            ..bare.clone()
        });
        // With the missing bit in its codes, whatever it makes of them.
        for is_missed in [[true, true], [true, false], [false, true]] {
            let code = |end: usize| -> String {
                let is_set = |side| {
                    if is_missed[end] { sides[end] == Some(side) } else { beyond[end].contains(&side) }
                };
                clip.bits.sides().map(|side| if is_set(side) { '1' } else { '0' }).collect()
            };
            let rows = (0..2).map(|end| row![Cell::Empty, ends[end].x, ends[end].y, code(end)]).collect();
            let tables = vec![(Heading::new("Region codes", &["end", "x", "y", "code"]), rows)];
            all.push(Solution {
                version: ONE_BIT,
                vertices: Some(vertices(image)),
                tables,
                main_table: Some(0),
                ..bare.clone()
            });
        }
    }
    all
}
