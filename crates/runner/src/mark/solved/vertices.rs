//! Finds an answer's result among the points that it states, and compares it with ours.

use raster_core::Position;

use super::Fault;
use super::records::Claim;
use crate::model::number::round;
use crate::model::solution::{Order, Solution, Vertex};
use crate::model::table::coordinates;

impl Claim {
    pub fn is(&self, Position { x, y }: Position, is_rounded: bool) -> bool {
        let is_pixel = |axis: usize, value: f64| [round(value), value.round()].contains(&self.at[axis].value);
        if is_rounded {
            is_pixel(0, x) && is_pixel(1, y)
        } else {
            self.at[0].is_near(x) && self.at[1].is_near(y)
        }
    }

    pub fn shown(&self) -> String {
        format!("({}, {})", self.at[0], self.at[1])
    }

    fn repeats(&self, other: &Self) -> bool {
        self.at.map(|number| number.value) == other.at.map(|number| number.value)
    }
}

/// The runs of points that could be the result, the likeliest first, as indices.
fn candidates(claims: &[Claim], solution: &Solution, count: usize, has_working: bool) -> Vec<Vec<usize>> {
    let all: Vec<usize> = (0..claims.len()).collect();
    let (primes, last_line) =
        (claims.iter().map(|claim| claim.primes).max().unwrap_or(0), claims.last().map(|claim| claim.line));
    let those = |is_wanted: &dyn Fn(usize) -> bool| {
        all.iter().copied().filter(|&index| is_wanted(index)).collect::<Vec<_>>()
    };
    // A name that comes again has been worked on since.
    let primed = those(&|index| {
        primes > 0
            && claims[index].primes == primes
            && !claims[index + 1..]
                .iter()
                .take(256)
                .any(|later| later.primes == primes && later.label == claims[index].label)
    });
    if primed.len() == count && solution.order != Order::Cycle {
        return vec![primed];
    }
    let mut runs = vec![all.clone()];
    if claims.len() > count {
        runs.push(those(&|index| Some(claims[index].line) == last_line));
        runs.extend((claims.len() == 2 * count).then(|| those(&|index| index % 2 == 1)));
        runs.extend(
            (has_working || solution.order != Order::Cycle).then(|| all[all.len() - count..].to_vec()),
        );
    }
    runs
}

/// Which of ours each of theirs stands for, in each way that it may be listed.
fn pairings(run: &[&Claim], vertices: &[Vertex], order: Order) -> Vec<Vec<usize>> {
    let count = vertices.len();
    let by_label: Option<Vec<usize>> = run
        .iter()
        .map(|claim| vertices.iter().position(|vertex| vertex.label.is_some() && vertex.label == claim.label))
        .collect();
    let by_label = by_label.filter(|places| (0..count).all(|place| places.contains(&place)));
    let from = |start: usize| {
        [
            (0..count).map(|k| (start + k) % count).collect(),
            (0..count).rev().map(|k| (start + k) % count).collect(),
        ]
    };
    match (by_label, order) {
        (_, Order::Cycle) => (0..count.min(512)).flat_map(from).collect(),
        (Some(places), _) => vec![places],
        (None, Order::EitherWay) => from(0).into(),
        (None, Order::Fixed) => vec![(0..count).collect()],
    }
}

/// The claims that are the result; or the fault of the run that comes nearest, if any has the right length.
pub fn find(
    claims: &[Claim],
    solution: &Solution,
    has_working: bool,
    is_rounded: bool,
) -> Result<Vec<usize>, Option<Fault>> {
    let mut vertices = solution.vertices.clone().unwrap_or_default();
    if solution.order != Order::Fixed && claims.len() < vertices.len() {
        vertices.dedup_by_key(|vertex| vertex.at);
    }
    let mut nearest: Option<(usize, Fault)> = None;
    for whole in candidates(claims, solution, vertices.len(), has_working) {
        let mut run: Vec<&Claim> = whole.iter().map(|&index| &claims[index]).collect();
        if run.len() > vertices.len() {
            run.dedup_by(|later, earlier| solution.order == Order::Cycle && later.repeats(earlier));
            let first = run[0];
            run.pop_if(|last| last.repeats(first));
        }
        for places in (run.len() == vertices.len())
            .then(|| pairings(&run, &vertices, solution.order))
            .into_iter()
            .flatten()
        {
            let mut wrong =
                run.iter().zip(places).filter(|(claim, place)| !claim.is(vertices[*place].at, is_rounded));
            let Some((claim, place)) = wrong.next() else { return Ok(whole) };
            let (count, vertex) = (1 + wrong.count(), &vertices[place]);
            if nearest.as_ref().is_none_or(|(least, _)| count < *least) {
                let name = vertex.label.as_ref().map_or_else(
                    || format!("vertex {}", place + 1),
                    |label| format!("{label}{}", "'".repeat(claim.primes)),
                );
                let others = if vertices.len() > 1 {
                    format!("; {} of {} are right", vertices.len() - count, vertices.len())
                } else {
                    String::new()
                };
                let (expected, found) = (coordinates(vertex.at), claim.shown());
                nearest = Some((
                    count,
                    Fault {
                        summary: format!(
                            "{name} is {expected}, not {found} (line {} of the answer){others}",
                            claim.line
                        ),
                        line: Some(claim.line),
                        step: Some(place),
                        values: Some((expected, found)),
                    },
                ));
            }
        }
    }
    Err(nearest.map(|(_, fault)| fault))
}
