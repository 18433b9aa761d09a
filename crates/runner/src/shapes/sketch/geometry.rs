//! A shape's numbers before they are rounded.

use std::fmt;
use std::sync::Arc;

use raster_core::transform::{Matrix, sin_cos};
use raster_core::{Color, Point, Position};

use crate::model::budget::ALLOCATION;
use crate::model::overlay::{Figure, MOST_LINES, Mark, Role, path, pinned, place};
use crate::model::value::Shown;
use crate::model::{Arguments, Outcome};
use crate::shapes::operation::Clip;

#[derive(Clone, Default)]
pub struct Geometry {
    pub points: Vec<Position>,
    /// For the first so many points.
    pub labels: Vec<Option<Label>>,
    /// Vectors, which a translation leaves alone: semi-axes, or tangents.
    pub arms: Vec<Position>,
    /// Where the second and later rings or pieces start.
    pub starts: Vec<usize>,
    pub colors: Vec<Color>,
    pub uv: Vec<[f64; 2]>,
    pub scissors: Vec<Arc<Clip>>,
    pub is_image: bool,
}

/// What the clippers see in a shape.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nature {
    Point,
    Lines,
    Area,
    Other,
}

#[derive(Clone)]
pub struct Label {
    pub name: Arc<str>,
    pub primes: usize,
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.primes {
            few @ ..=4 => write!(f, "{}{}", self.name, &"''''"[..few]),
            many => write!(f, "{}'{many}", self.name),
        }
    }
}

impl Geometry {
    /// Adds the point at an index, with its label.
    #[inline]
    pub fn read(&mut self, arguments: &mut dyn Arguments, index: usize) -> Outcome {
        let point = arguments.position(index)?;
        self.push(point, arguments.label(index).map(|name| Label { name: name.into(), primes: 0 }));
        Ok(())
    }

    #[inline]
    pub fn push(&mut self, point: Position, label: Option<Label>) {
        if label.is_some() {
            self.labels.resize(self.points.len(), None);
            self.labels.push(label);
        }
        self.points.push(point);
    }

    #[inline]
    pub fn clear(&mut self) {
        let Self { points, labels, arms, starts, colors, uv, scissors, is_image } = self;
        points.clear();
        labels.clear();
        arms.clear();
        starts.clear();
        colors.clear();
        uv.clear();
        scissors.clear();
        *is_image = false;
    }

    #[inline]
    pub fn transform(&mut self, matrix: Matrix) {
        self.points.iter_mut().for_each(|point| *point = matrix.apply(*point).snapped());
        self.arms.iter_mut().for_each(|arm| *arm = Matrix { c: 0.0, f: 0.0, ..matrix }.apply(*arm));
        if !self.scissors.is_empty() {
            match self.scissors.iter().map(|clip| clip.transformed(matrix)).collect() {
                Some(scissors) => self.scissors = scissors,
                None => self.clear(),
            }
        }
        self.is_image = true;
    }

    #[inline]
    pub fn pixel(&self, index: usize) -> Result<Point, String> {
        self.points[index].pixel().ok_or_else(|| beyond(self.points[index], self.is_image))
    }

    pub fn pixels(&self) -> Result<Vec<Point>, String> {
        (0..self.points.len()).map(|index| self.pixel(index)).collect()
    }

    pub fn label(&self, index: usize) -> Option<&Label> {
        self.labels.get(index)?.as_ref()
    }

    /// The indices of each ring or piece.
    pub fn parts(&self) -> impl Iterator<Item = std::ops::Range<usize>> {
        let (starts, ends) = (
            [0].into_iter().chain(self.starts.iter().copied()),
            self.starts.iter().copied().chain([self.points.len()]),
        );
        starts.zip(ends).map(|(start, end)| start..end).filter(|part| !part.is_empty())
    }

    /// Each piece of a path, by itself.
    pub fn pieces(&self) -> impl Iterator<Item = Self> {
        self.parts().map(|part| Self {
            points: self.points[part].to_vec(),
            scissors: self.scissors.clone(),
            is_image: true,
            ..Self::default()
        })
    }

    pub fn bytes(&self) -> usize {
        let labels: usize = self.labels.iter().flatten().map(|label| label.name.len() + ALLOCATION).sum();
        size_of_val(&self.points[..])
            + size_of_val(&self.labels[..])
            + labels
            + size_of_val(&self.uv[..])
            + size_of_val(&self.colors[..])
            + 64 * self.scissors.len()
            + size_of::<Self>()
            + 4 * ALLOCATION
    }

    /// Its true shape, or for a curve the control polygon.
    pub fn marks(&self, nature: Nature, role: Role) -> Vec<Mark> {
        if let ([center], [u, v]) = (&self.points[..], &self.arms[..]) {
            let frame = Matrix::new([u.x, v.x, center.x, u.y, v.y, center.y]);
            let rim = (0..60)
                .map(|k| sin_cos(6.0 * f64::from(k)))
                .map(|(sin, cos)| frame.apply(Position::new(cos, sin)));
            return path(role, &rim.collect::<Vec<_>>(), true).collect();
        }
        let sides = self
            .parts()
            .filter(|_| self.points.len() <= MOST_LINES)
            .flat_map(|part| path(role, &self.points[part], nature == Nature::Area));
        sides.chain((self.points.len() == 1).then(|| (role, Figure::Dot(place(self.points[0]))))).collect()
    }

    pub fn label_marks(&self, role: Role) -> Vec<Mark> {
        let labelled =
            self.labels.iter().zip(&self.points).filter_map(|(label, &point)| Some((label.as_ref()?, point)));
        labelled.take(MOST_LINES).flat_map(|(label, point)| pinned(role, point, label.to_string())).collect()
    }
}

#[cold]
fn beyond(Position { x, y }: Position, is_image: bool) -> String {
    let point = if x.is_finite() && y.is_finite() {
        format!("({}, {})", Shown(x), Shown(y))
    } else {
        "of a point".into()
    };
    format!(
        "the {} {point} is outside the limits of {} to {}",
        if is_image { "image" } else { "point" },
        i32::MIN,
        i32::MAX
    )
}
