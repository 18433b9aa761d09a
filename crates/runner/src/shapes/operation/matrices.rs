//! The basic matrices of a statement's transforms, and their product.

use raster_core::Position;
use raster_core::transform::{Matrix, Mirror, Operation, Step};

use super::Stage;
use super::exercise::Problem;
use crate::model::overlay::{Figure, MOST_LINES, Mark, Role, endless, path, pinned, place};
use crate::model::table::{Cell, Heading, Row, coordinates};
use crate::shapes::sketch::Geometry;
use crate::shapes::slides::{Section, Slide};

pub fn basics(operation: &Operation) -> Vec<Step> {
    operation.steps().into_iter().flatten().collect()
}

/// Its symbol, and what it does.
fn described(step: Step) -> (String, String) {
    let pair = |x: f64, y: f64| format!("({},{})", Cell::from(x), Cell::from(y));
    let point = |x, y| coordinates(Position::new(x, y));
    match step {
        Step::Translate(x, y) => (format!("T{}", pair(x, y)), format!("moves it by {}", point(x, y))),
        Step::Scale(x, y) => (
            format!("S{}", pair(x, y)),
            format!("multiplies x by {}, and y by {}", Cell::from(x), Cell::from(y)),
        ),
        Step::Rotate(degrees) => (format!("R({}°)", Cell::from(degrees)), "turns it about the origin".into()),
        Step::ReflectInXAxis => ("Fx".into(), "reflects it in the x axis".into()),
        Step::ReflectInYAxis => ("Fy".into(), "reflects it in the y axis".into()),
        Step::ReflectInOrigin => ("Fo".into(), "reflects it in the origin".into()),
        Step::Shear(x, y) => (format!("Sh{}", pair(x, y)), "shears it about the origin".into()),
        _ => ("A".into(), "is the matrix that is given".into()),
    }
}

/// Without the error of binary fractions.
pub fn tidied(matrix: Matrix) -> Matrix {
    Matrix::new(matrix.entries().map(|entry| {
        Some(Position::new(entry, 0.0).snapped().x)
            .filter(|snapped| *snapped != 0.0 || entry.abs() < 1e-14)
            .unwrap_or(entry)
    }))
}

pub fn square(Matrix { a, b, c, d, e, f }: Matrix, is_for_rows: bool) -> [[f64; 3]; 3] {
    if is_for_rows {
        [[a, d, 0.0], [b, e, 0.0], [c, f, 1.0]]
    } else {
        [[a, b, c], [d, e, f], [0.0, 0.0, 1.0]]
    }
}

fn row(name: &str, matrix: Matrix) -> Row {
    [name.into()].into_iter().chain(matrix.entries().map(Cell::from)).collect()
}

/// Each basic matrix, with the shape before it and after it.
fn walk(problem: &Problem) -> impl Iterator<Item = (Step, Geometry, Geometry)> {
    problem.inputs().flat_map(|(stage, mut shape)| {
        let steps = if let Stage::Transform(operation, _) = stage { basics(operation) } else { Vec::new() };
        steps.into_iter().map(move |step| {
            let before = shape.clone();
            shape.transform(step.matrix());
            (step, before, shape.clone())
        })
    })
}

pub fn section(problem: &Problem) -> Section<'_> {
    let operations = problem
        .stages
        .iter()
        .filter_map(|stage| if let Stage::Transform(operation, _) = stage { Some(operation) } else { None });
    let basics = operations.flat_map(basics).map(|step| (described(step).0, step.matrix()));
    let mut factors: Vec<(String, Matrix)> =
        problem.before.map(|before| ("M0".to_owned(), tidied(before))).into_iter().chain(basics).collect();
    let mut names: Vec<&str> = factors.iter().map(|(name, _)| name.as_str()).collect();
    if !problem.is_for_rows {
        names.reverse();
    }
    let (formula, product) =
        (format!("M = {}", names.join(" ")), tidied(problem.product().unwrap_or_default()));
    let usage =
        if problem.is_for_rows { "for row vectors: P' = P M" } else { "for column vectors: P' = M P" };
    let mut heading =
        Heading::new("Transform", &["step", "a", "b", "c", "d", "e", "f"]).then(usage).then(formula.clone());
    heading.working.extend(problem.before.map(|_| "M0 is the product of the earlier transforms".into()));
    factors.push(("M".into(), product));
    heading.matrices =
        factors.into_iter().map(|(name, matrix)| (name, square(matrix, problem.is_for_rows))).collect();

    let nature = problem.nature();
    let slides = walk(problem).map(move |(step, before, after)| {
        let (name, does) = described(step);
        let origin = [
            (Role::Guide, endless(Position::default(), Position::new(1.0, 0.0))),
            (Role::Guide, endless(Position::default(), Position::new(0.0, 1.0))),
        ];
        let slide = Slide::new(row(&name, step.matrix()), format!("{name} {does}")).marked(origin);
        slide
            .marked(before.marks(nature, Role::Control))
            .marked(after.marks(nature, Role::Image))
            .marked(after.label_marks(Role::Image))
    });
    let image = problem.shape.iter().flat_map(move |(_, image)| image.marks(nature, Role::Image));
    Section::new(heading, slides.chain([Slide::new(row("M", product), formula).marked(image)]))
}

/// The places that the shape passes on its way, which a figure should have room for.
pub fn room(problem: &Problem) -> Vec<Mark> {
    let is_small = problem.shape.as_ref().is_some_and(|(shape, _)| shape.geometry.points.len() <= MOST_LINES);
    let shapes = walk(problem).take(if is_small { 16 } else { 0 }).map(|(.., after)| after.points);
    let (least, most) = (
        |a: Position, b: Position| Position::new(a.x.min(b.x), a.y.min(b.y)),
        |a: Position, b: Position| Position::new(a.x.max(b.x), a.y.max(b.y)),
    );
    let corners =
        shapes.flat_map(|points| [points.iter().copied().reduce(least), points.iter().copied().reduce(most)]);
    corners.flatten().map(|corner| (Role::Guide, Figure::Room(place(corner)))).collect()
}

/// The pivot, the mirror, or the window and the viewport.
pub fn landmarks(operation: &Operation) -> Vec<Mark> {
    let frame = |name: &str, [one, other]: [Position; 2]| -> Vec<Mark> {
        let corners = [one, Position::new(other.x, one.y), other, Position::new(one.x, other.y)];
        let ends = [one, other].map(|corner| (Role::Window, Figure::Room(place(corner))));
        path(Role::Window, &corners, true)
            .chain(ends)
            .chain([(Role::Window, Figure::Label(place(corners[3]), name.into()))])
            .collect()
    };
    let line = |from, to| vec![(Role::MirrorLine, endless(from, to))];
    let origin = Position::default();
    match *operation {
        Operation::Scale { about, .. }
        | Operation::Rotate { about, .. }
        | Operation::Shear { about, .. }
        | Operation::Reflect(Mirror::Point(about)) => pinned(Role::Pivot, about, "pivot").into(),
        Operation::Reflect(Mirror::XAxis) => line(origin, Position::new(1.0, 0.0)),
        Operation::Reflect(Mirror::YAxis) => line(origin, Position::new(0.0, 1.0)),
        Operation::Reflect(Mirror::Through(from, to)) => line(from, to),
        Operation::Reflect(Mirror::Equation { a, b, c }) => {
            let length = libm::hypot(a, b);
            let (a, b, c) = (a / length, b / length, c / length);
            line(Position::new(-a * c, -b * c), Position::new(-a * c - b, -b * c + a))
        }
        Operation::Viewport { window, viewport } => {
            [frame("window", window), frame("viewport", viewport)].concat()
        }
        _ => Vec::new(),
    }
}
