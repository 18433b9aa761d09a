//! A curve's table, and its construction.

use std::rc::Rc;

use raster_core::spline::Sample;
use raster_core::{Polyline, Position};

use super::{Basis, Curve, Method};
use crate::model::overlay::{Figure, MOST_LINES, Mark, Role, path, pinned, place};
use crate::model::solution::{Resampled, Solution, Vertex};
use crate::model::table::{Cell, Heading, coordinates, row};
use crate::model::words::some_of;
use crate::shapes::slides::{Section, Slide};

#[rustfmt::skip]
const WEIGHTS: [&str; 32] = [
    "w0", "w1", "w2", "w3", "w4", "w5", "w6", "w7", "w8", "w9", "w10", "w11", "w12", "w13", "w14", "w15", "w16",
    "w17", "w18", "w19", "w20", "w21", "w22", "w23", "w24", "w25", "w26", "w27", "w28", "w29", "w30", "w31",
];
/// An answer is marked on this many rows at most.
const MOST_MARKED: usize = 2_000;

impl Curve {
    fn rows(&self) -> Box<dyn Iterator<Item = Sample> + '_> {
        match (self.recipe.at, self.recipe.samples) {
            (Some(t), _) => Box::new(self.spline.at(t).into_iter()),
            (_, Some(samples)) => Box::new(self.spline.samples(samples)),
            _ => Box::new(self.spline.quarters()),
        }
    }

    fn heading(&self, columns: &[&'static str]) -> Heading {
        let (title, rule) = match self.recipe.basis {
            Basis::Bezier => ("Bézier curve", "wi = C(n, i) t^i (1 - t)^(n - i), where n is the degree"),
            Basis::Hermite => (
                "Hermite curve",
                "P0, P1, T0 and T1 weigh 2t^3 - 3t^2 + 1, 3t^2 - 2t^3, t^3 - 2t^2 + t and t^3 - t^2",
            ),
            Basis::BSpline { .. } => ("B-spline", "the weights are by Cox and de Boor's recurrence"),
        };
        let mut heading = Heading::new(title, columns).given("degree", self.spline.degree()).then(rule);
        let knots = self.spline.knots();
        if (1..=64).contains(&knots.len()) {
            heading.working.push(format!(
                "knots: {}",
                knots.iter().map(|&knot| Cell::from(knot).to_string()).collect::<Vec<_>>().join(", ")
            ));
        } else if !knots.is_empty() {
            heading.working.push(format!(
                "knots: {}",
                some_of(knots.iter().map(|&knot| Cell::from(knot)), knots.len() as u64)
            ));
        }
        if let Some(terms) = self.spline.polynomial() {
            heading.working.push(format!("x(t) = {}", polynomial(terms.iter().map(|term| term.x))));
            heading.working.push(format!("y(t) = {}", polynomial(terms.iter().map(|term| term.y))));
        }
        heading
    }

    pub(super) fn section(&self) -> Section<'_> {
        if let (Some(t), Method::Casteljau) = (self.recipe.at, self.recipe.method) {
            return self.levels(t);
        }
        self.section_of(self.rows())
    }

    fn section_of<'a>(&'a self, rows: impl Iterator<Item = Sample> + 'a) -> Section<'a> {
        // With more control points than columns, the weights are left out.
        let weights = WEIGHTS.get(..self.spline.control_points().len()).unwrap_or_default();
        let columns = [&["t"], weights, &["exact_x", "exact_y", "tangent_x", "tangent_y"]].concat();
        let slides = rows.map(|Sample { t, weights: all, position, tangent, .. }| {
            let weights = all[..weights.len()].iter().map(|&weight| weight.into()).collect();
            let cells = [row![t], weights, row![position.x, position.y, tangent.x, tangent.y]].concat();
            let sentence = format!("At t = {}, the curve is at {}", Cell::from(t), coordinates(position));
            Slide::new(cells, sentence).marked(self.controls()).marked(self.construction(t))
        });
        Section::new(self.heading(&columns), slides)
    }

    fn levels(&self, t: f64) -> Section<'_> {
        let mut heading = self.heading(&["level", "i", "exact_x", "exact_y"]).given("t", t).with_fractions();
        heading.working[0] = match self.recipe.basis {
            Basis::BSpline { .. } => {
                "each point divides a side of the level before as t divides its knots".into()
            }
            _ => "each point is (1 - t) times one of the level before, plus t times the next".into(),
        };
        let levels = self.spline.levels(t).unwrap_or_default();
        let mut marks = Vec::new();
        let slides = levels.into_iter().enumerate().map(move |(level, points)| {
            let rows = points.iter().enumerate().map(|(i, point)| row![level, i, point.x, point.y]).collect();
            marks.extend(level_marks(&points));
            let sentence = match (level, &points[..]) {
                (0, _) => "Level 0 is the control polygon".into(),
                (_, [only]) => format!("Level {level} is the point on the curve, {}", coordinates(*only)),
                _ => {
                    format!("Level {level} divides each side of level {} at t = {}", level - 1, Cell::from(t))
                }
            };
            Slide { rows, sentence, marks: marks.clone(), ..Slide::default() }
        });
        Section::new(heading, slides)
    }

    /// For the stepper alone.
    pub(super) fn pixels(&self) -> Section<'_> {
        let lines = Polyline::new(&self.corners)
            .lines()
            .flat_map(|line| crate::model::pixels::pixels_of(&line, raster_core::Rect::ALL));
        let pixels = self.corners.is_empty().then(|| self.spline.pixels()).into_iter().flatten().chain(lines);
        let slides = pixels.enumerate().map(|(k, pixel)| {
            Slide::new(row![k, pixel.x, pixel.y], format!("Plot {pixel}")).plotting(&pixel)
        });
        Section::new(Heading::new("The curve's pixels", &["k", "x", "y"]), slides)
    }

    /// The control polygon; for a Hermite curve, the tangents at a third of their length.
    pub(super) fn controls(&self) -> Vec<Mark> {
        let is_hermite = matches!(self.recipe.basis, Basis::Hermite);
        let handles = is_hermite.then(|| self.spline.levels(0.0).ok()).flatten();
        let points = handles.as_ref().map_or(self.spline.control_points(), |levels| &levels[0]);
        let sides =
            path(Role::Control, points, false).enumerate().filter(|&(side, _)| !is_hermite || side != 1);
        let dots = points
            .iter()
            .filter(|_| points.len() <= MOST_LINES)
            .map(|&point| (Role::Control, Figure::Dot(place(point))));
        sides.map(|(_, mark)| mark).chain(dots).collect()
    }

    pub(super) fn construction(&self, t: f64) -> Vec<Mark> {
        let levels = self.spline.levels(t).unwrap_or_default();
        let shown =
            levels.iter().skip(1).filter(|_| self.recipe.method == Method::Casteljau && levels.len() <= 12);
        let point = levels.last().map(|last| pinned(Role::Exact, last[0], format!("t = {}", Cell::from(t))));
        shown.flat_map(|level| level_marks(level)).chain(point.into_iter().flatten()).collect()
    }

    pub(super) fn solution(&self) -> Solution {
        let resampled = (self.recipe.at.is_none() && self.recipe.samples.is_none()).then(|| self.resampled());
        let rows: Vec<Sample> = self.rows().take(MOST_MARKED).collect();
        Solution { resampled, ..self.solution_of(&rows, self.section()) }
    }

    fn solution_of(&self, rows: &[Sample], section: Section<'_>) -> Solution {
        let levels =
            rows.iter().take(16).flat_map(|row| self.spline.levels(row.t).unwrap_or_default()).flatten();
        let known = levels
            .chain(self.spline.control_points().iter().copied())
            .chain(rows.iter().map(|row| row.tangent));
        let table = section.table();
        Solution {
            vertices: Some(rows.iter().map(|row| Vertex { label: None, at: row.position }).collect()),
            known: known.collect(),
            tables: vec![(table.heading, table.rows.take(MOST_MARKED).collect())],
            main_table: Some(0),
            ..Solution::default()
        }
    }

    /// Where the script names no t, the question may have any.
    fn resampled(&self) -> Resampled {
        let curve = self.clone();
        Rc::new(move |values| {
            let own: Vec<f64> = curve.rows().take(MOST_MARKED).map(|row| row.t).collect();
            // A lone stranger among our own is a slip of the pen.
            let strangers = values.iter().filter(|t| !own.contains(t)).count();
            let rows: Vec<Sample> = values.iter().map(|&t| curve.spline.at(t).ok()).collect::<Option<_>>()?;
            (strangers >= 2).then(|| curve.solution_of(&rows, curve.section_of(rows.iter().cloned())))
        })
    }
}

fn level_marks(points: &[Position]) -> Vec<Mark> {
    let role = if points.len() == 1 { Role::Exact } else { Role::Construction };
    path(role, points, false).chain(points.iter().map(|&point| (role, Figure::Dot(place(point))))).collect()
}

/// From the coefficients of 1, t, t² and so on.
fn polynomial(coefficients: impl Iterator<Item = f64>) -> String {
    let mut text = String::new();
    for (power, coefficient) in coefficients.enumerate().filter(|(_, coefficient)| coefficient.abs() > 1e-9) {
        let sign = [["", "-"], [" + ", " - "]][usize::from(!text.is_empty())][usize::from(coefficient < 0.0)];
        let size = Cell::from(coefficient.abs()).to_string();
        let term = match power {
            0 => String::new(),
            1 => "t".into(),
            _ => format!("t^{power}"),
        };
        text += &format!("{sign}{}{term}", if size == "1" && power > 0 { "" } else { &size });
    }
    if text.is_empty() { "0".into() } else { text }
}
