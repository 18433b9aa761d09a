//! Sutherland–Hodgman: clip the whole polygon by one edge of the window after another.
//!
//! Every edge of the polygon lies along one of its given edges or along one of the window's. So each cut is
//! where two given lines cross, and the numbers do not grow from pass to pass.

use alloc::vec::Vec;

use super::border::{Border, Course, Place};
use super::{Blend, Case, Pass, Source, Vertex};
use crate::Position;
use crate::exact::Vector;

/// The given line that an edge lies along.
#[derive(Clone, Copy, Debug)]
enum Carrier {
    /// The polygon's edge that ends at the vertex with this index.
    Polygon(usize),
    /// The window's edge of this pass.
    Window(usize),
}

/// A vertex, and the line of the edge that ends at it.
#[derive(Clone, Copy, Debug)]
struct Corner {
    vertex: Vertex,
    arriving: Carrier,
}

pub(super) struct SutherlandHodgman<'a> {
    /// In the order of passes.
    borders: Vec<&'a Border>,
    given: &'a [Position],
    ring: Vec<Corner>,
    /// For each cut, the line that was cut and the pass that cut it.
    cuts: Vec<(Carrier, usize)>,
    pass: usize,
}

impl Iterator for SutherlandHodgman<'_> {
    type Item = Pass;

    fn next(&mut self) -> Option<Pass> {
        let border = *self.borders.get(self.pass)?;
        let input = core::mem::take(&mut self.ring);
        let places: Vec<Place> = input.iter().map(|corner| self.place(border, corner.vertex)).collect();
        let (mut cuts, mut rows) = (Vec::new(), Vec::with_capacity(input.len()));
        let along_border = Carrier::Window(self.pass);

        for (index, &to) in input.iter().enumerate() {
            let before = index.checked_sub(1).unwrap_or(input.len() - 1);
            let (from, count) = (input[before].vertex, self.ring.len());
            let case = match (places[before], places[index]) {
                (Place::Outside, Place::Outside) => Case::Outside,
                (Place::On, Place::Outside) => Case::Leaving,
                (Place::Inside, Place::Outside) => {
                    cuts.extend(self.output_cut(from, to, to.arriving));
                    Case::Leaving
                }
                (Place::Outside, Place::On) => {
                    self.output(Corner { arriving: along_border, ..to });
                    Case::Entering
                }
                (Place::Outside, Place::Inside) => {
                    cuts.extend(self.output_cut(from, to, along_border));
                    self.output(to);
                    Case::Entering
                }
                (Place::On | Place::Inside, Place::On | Place::Inside) => {
                    self.output(to);
                    Case::Inside
                }
            };
            rows.push((case, (self.ring.len() - count) as u8));
        }

        // A last vertex that repeats the first is taken back, as if it had never been output.
        if let Some(repeat) = self.close() {
            if let Some((_, count)) = rows.iter_mut().rfind(|(_, count)| *count > 0) {
                *count -= 1;
            }
            if !cuts.is_empty() && repeat.source == Source::Cut(self.cuts.len() - 1) {
                self.cuts.pop();
                cuts.pop();
            }
        }
        self.pass += 1;
        let vertices = |ring: &[Corner]| ring.iter().map(|corner| corner.vertex).collect();
        Some(Pass { edge: border.edge, input: vertices(&input), output: vertices(&self.ring), cuts, rows })
    }
}

impl<'a> SutherlandHodgman<'a> {
    pub fn new(borders: Vec<&'a Border>, given: &'a [Position]) -> Self {
        let mut clipper = Self { borders, given, ring: Vec::new(), cuts: Vec::new(), pass: 0 };
        for (index, &position) in given.iter().enumerate() {
            let vertex = Vertex { position, source: Source::Original(index) };
            clipper.output(Corner { vertex, arriving: Carrier::Polygon(index) });
        }
        clipper.close();
        clipper
    }

    /// Adds a vertex, unless it repeats the one before it; and says whether it did.
    fn output(&mut self, corner: Corner) -> bool {
        let is_new = self.ring.last().is_none_or(|last| !self.coincide(last.vertex, corner.vertex));
        self.ring.extend(is_new.then_some(corner));
        is_new
    }

    /// Adds the point at which an edge crosses this pass's border.
    fn output_cut(&mut self, from: Vertex, to: Corner, arriving: Carrier) -> Option<Blend> {
        let (course, [from, to_source]) = match to.arriving {
            Carrier::Polygon(end) => {
                (self.course(to.arriving), [self.before(end), end].map(Source::Original))
            }
            Carrier::Window(_) => {
                (Course::new(self.exact(from), &self.exact(to.vertex)), [from.source, to.vertex.source])
            }
        };
        let t = course.meets(self.borders[self.pass]);
        let vertex = Vertex { position: course.at(&t).rounded(), source: Source::Cut(self.cuts.len()) };
        self.cuts.push((to.arriving, self.pass));
        if !self.output(Corner { vertex, arriving }) {
            self.cuts.pop();
            return None;
        }
        Some(Blend { from, to: to_source, fraction: t.rounded() })
    }

    /// Removes the last vertex if it repeats the first.
    fn close(&mut self) -> Option<Vertex> {
        let [first, .., last] = self.ring[..] else { return None };
        self.coincide(first.vertex, last.vertex).then(|| {
            self.ring.pop();
            self.ring[0].arriving = last.arriving;
            last.vertex
        })
    }

    fn place(&self, border: &Border, vertex: Vertex) -> Place {
        match vertex.source {
            Source::Original(_) => border.place(vertex.position),
            Source::Cut(_) => border.place_computed(vertex.position, || self.exact(vertex)),
        }
    }

    fn coincide(&self, a: Vertex, b: Vertex) -> bool {
        a.position == b.position && self.exact(a) == self.exact(b)
    }

    /// It is seldom needed, so it is computed again instead of kept.
    fn exact(&self, vertex: Vertex) -> Vector {
        let Source::Cut(index) = vertex.source else { return Vector::written(vertex.position) };
        let (carrier, pass) = self.cuts[index];
        let course = self.course(carrier);
        course.at(&course.meets(self.borders[pass]))
    }

    fn course(&self, carrier: Carrier) -> Course {
        Course::written(match carrier {
            Carrier::Polygon(end) => [self.given[self.before(end)], self.given[end]],
            Carrier::Window(pass) => self.borders[pass].ends,
        })
    }

    fn before(&self, index: usize) -> usize {
        index.checked_sub(1).unwrap_or(self.given.len() - 1)
    }
}
