//! The working of the line clippers, and of clipping a point.

use raster_core::Position;
use raster_core::clip::{
    Code, Coded, Edge, End, Keep, Kind, Limit, Method, Order, Side, Step, Test, Verdict,
};

use super::clip::{Clip, Way, side_name};
use crate::model::overlay::{Figure, Mark, Role, endless, path, pinned, place};
use crate::model::table::{Cell, Heading, coordinates, row};
use crate::shapes::sketch::{Geometry, Nature};
use crate::shapes::slides::{Section, Slide};

pub fn listed(order: Order) -> String {
    order.sides().map(side_name).collect::<Vec<_>>().join(", ")
}

impl Clip {
    pub fn code(&self, code: Code) -> String {
        format!("{:04b}", code.bits(self.bits))
    }

    /// The least corner and the greatest.
    pub fn extremes(&self) -> [Position; 2] {
        let fold = |pick: fn(f64, f64) -> f64| {
            self.corners()
                .into_iter()
                .reduce(|a, b| Position::new(pick(a.x, b.x), pick(a.y, b.y)))
                .unwrap_or_default()
        };
        [fold(f64::min), fold(f64::max)]
    }

    pub fn edge_name(&self, edge: Edge) -> String {
        let label = |index: usize| self.labels.get(index)?.as_ref();
        match (edge.side, label(edge.index).zip(label(edge.next))) {
            (Some(side), _) => side_name(side).into(),
            (_, Some((from, to))) => format!("{from}{to}"),
            _ => format!("e{}", edge.index + 1),
        }
    }

    pub fn heading(&self, title: impl Into<String>, columns: &[&'static str]) -> Heading {
        let (heading, [min, max]) = (Heading::new(title, columns).with_fractions(), self.extremes());
        if self.window.is_rectangle() {
            heading.given("xmin", min.x).given("ymin", min.y).given("xmax", max.x).given("ymax", max.y)
        } else {
            heading
        }
    }

    fn codes_heading(&self) -> Heading {
        self.heading("Region codes", &["end", "x", "y", "code"])
            .then(format!("the bits are {}", listed(self.bits)))
    }

    fn verdict(&self, test: Test) -> String {
        let verdict = match test.verdict {
            Verdict::Accept => "accept",
            Verdict::Reject => "reject",
            Verdict::Undecided => "neither accept nor reject",
        };
        format!("AND = {}, OR = {}, so {verdict}", self.code(test.and), self.code(test.or))
    }
}

/// The window; and where codes matter, the nine regions with theirs.
pub fn window_marks(clip: &Clip, nature: Nature) -> Vec<Mark> {
    let mut marks: Vec<Mark> = path(Role::Window, &clip.corners(), true).collect();
    if !matches!(clip.way_for(nature), Way::Line(Method::CohenSutherland | Method::Midpoint)) {
        return marks;
    }
    marks.extend(clip.window.edges().map(|edge| (Role::Guide, endless(edge.from, edge.to))));
    let [min, max] = clip.extremes();
    let gap = ((max.x - min.x).max(max.y - min.y) / 4.0).max(2.0);
    for x in [min.x - gap, min.x.midpoint(max.x), max.x + gap] {
        for y in [min.y - gap, min.y.midpoint(max.y), max.y + gap] {
            let label = clip.window.code((x, y)).map(|code| Figure::Label((x, y), clip.code(code)));
            marks
                .extend(label.into_iter().chain([Figure::Room((x, y))]).map(|figure| (Role::Region, figure)));
        }
    }
    marks
}

fn name_of(path: &Geometry, index: usize) -> String {
    path.label(index).map_or_else(|| format!("P{}", index + 1), ToString::to_string)
}

fn coded(clip: &Clip, name: &str, Coded { position, code, .. }: Coded) -> Slide {
    point_slide(clip, name, position, code)
}

fn point_slide(clip: &Clip, name: &str, at: Position, code: Code) -> Slide {
    let sides: Vec<&str> = clip.bits.sides().filter(|&side| code.has(side)).map(side_name).collect();
    let place =
        if sides.is_empty() { "inside".into() } else { format!("beyond the {}", sides.join(" and the ")) };
    let sentence = format!("{name} {} is {place}, so its code is {}", coordinates(at), clip.code(code));
    Slide::new(row![name, at.x, at.y, clip.code(code)], sentence)
        .marked([(Role::Crossing, Figure::Dot(crate::model::overlay::place(at)))])
}

pub fn of_point(clip: &Clip, point: &Geometry) -> Option<Section<'static>> {
    let at = *point.points.first()?;
    let code = clip.window.code(at).ok()?;
    let heading = clip.codes_heading().then(if code.is_zero() {
        "the code is zero, so accept"
    } else {
        "the code is not zero, so reject"
    });
    Some(Section::new(heading, [point_slide(clip, &name_of(point, 0), at, code)]))
}

pub fn sections(clip: &Clip, path: Geometry, method: Method) -> impl Iterator<Item = Section<'_>> {
    let starts: Vec<usize> = path.parts().flat_map(|part| part.start..part.end - 1).collect();
    starts.into_iter().flat_map(move |from| {
        let (ends, names) =
            ([from, from + 1].map(|end| path.points[end]), [from, from + 1].map(|end| name_of(&path, end)));
        let steps: Vec<Step> =
            clip.window.line_steps(ends[0], ends[1], clip.options(method)).into_iter().flatten().collect();
        let line = Working { clip, ends, names, steps };
        match method {
            Method::CohenSutherland => vec![line.codes(), line.cuts()],
            Method::Midpoint => vec![line.codes(), line.halvings()],
            _ => vec![line.limits(method)],
        }
    })
}

struct Working<'a> {
    clip: &'a Clip,
    ends: [Position; 2],
    names: [String; 2],
    steps: Vec<Step>,
}

fn piece([from, to]: [Position; 2]) -> [Mark; 1] {
    [(Role::Image, Figure::Segment(place(from), place(to)))]
}

fn in_hand(edge: Edge) -> [Mark; 1] {
    [(Role::ActiveEdge, endless(edge.from, edge.to))]
}

impl Working<'_> {
    fn name(&self, end: End) -> &str {
        &self.names[end as usize]
    }

    fn tests(&self) -> impl Iterator<Item = Test> {
        self.steps.iter().filter_map(|step| if let Step::Test(test) = step { Some(*test) } else { None })
    }

    fn differences(&self) -> (f64, f64) {
        (self.ends[1].x - self.ends[0].x, self.ends[1].y - self.ends[0].y)
    }

    fn tested(&self, test: Test) -> Slide {
        Slide::saying(self.clip.verdict(test)).marked(piece(test.ends.map(|end| end.position)))
    }

    fn codes(&self) -> Section<'static> {
        let ends = self.steps.iter().filter_map(|step| {
            if let Step::Start(end, at) = *step { Some(coded(self.clip, self.name(end), at)) } else { None }
        });
        Section::new(
            self.clip.codes_heading(),
            ends.chain(self.tests().take(1).map(|test| self.tested(test))).collect::<Vec<_>>(),
        )
    }

    fn cuts(&self) -> Section<'static> {
        let (clip, (dx, dy)) = (self.clip, self.differences());
        let mut heading =
            clip.heading("Cohen-Sutherland", &["k", "end", "edge", "cut_x", "cut_y", "new_code"]);
        heading.givens = vec![("dx", dx.into()), ("dy", dy.into())];
        heading.working.extend(self.tests().take(1).map(|test| clip.verdict(test)));
        if let Some(last) = self.tests().skip(1).last() {
            let Position { x, y } = self.ends[0];
            heading = heading
                .then(format!(
                    "cut the first end that is outside, trying {}",
                    listed(clip.order.unwrap_or(Order::TBRL))
                ))
                .then(format!(
                    "from x1 = {}, y1 = {}: x = x1 + (y - y1)*dx/dy, or y = y1 + (x - x1)*dy/dx",
                    Cell::from(x),
                    Cell::from(y)
                ))
                .then(format!("after the last cut, {}", clip.verdict(last)));
        }
        let mut now = self.ends;
        let slides = self.steps.iter().skip(3).filter_map(|step| match *step {
            Step::Cut(cut) => {
                let (name, edge, at, code) =
                    (self.name(cut.end), clip.edge_name(cut.edge), cut.new.position, clip.code(cut.new.code));
                now[cut.end as usize] = at;
                let sentence = format!(
                    "{name} is beyond the {edge}, so cut it there: {} has the code {code}",
                    coordinates(at)
                );
                let slide = Slide::new(row![cut.k, name, edge, at.x, at.y, code], sentence);
                Some(slide.marked(piece(now)).marked(in_hand(cut.edge)).marked(pinned(
                    Role::Crossing,
                    at,
                    coordinates(at),
                )))
            }
            Step::Test(test) => Some(self.tested(test)),
            _ => None,
        });
        Section::new(heading, slides.collect::<Vec<_>>())
    }

    fn halvings(&self) -> Section<'static> {
        let mut heading = Heading::new("Midpoint subdivision", &["k", "mid_x", "mid_y", "code", "keep"]);
        heading.working.extend(self.tests().map(|test| self.clip.verdict(test)));
        let heading = heading
            .then("halve the piece, and keep the half that the codes leave open, until it is under a pixel");
        let slides = self.steps.iter().filter_map(|step| {
            let Step::Halving(halving) = *step else { return None };
            let (at, code) = (halving.middle.position, self.clip.code(halving.middle.code));
            let (keep, halves) = match halving.keep {
                Keep::First => ("first", "the first half"),
                Keep::Second => ("second", "the second half"),
                Keep::Both => ("both", "both halves"),
                Keep::Neither => ("neither", "neither half"),
            };
            let sentence = format!("The middle {} has the code {code}, so search {halves}", coordinates(at));
            let slide = Slide::new(row![halving.k, at.x, at.y, code, keep], sentence);
            Some(
                slide
                    .marked(piece(halving.piece.map(|end| end.position)))
                    .marked([(Role::Crossing, Figure::Dot(place(at)))]),
            )
        });
        Section::new(heading, slides.collect::<Vec<_>>())
    }

    fn limits(&self, method: Method) -> Section<'static> {
        let (clip, (dx, dy), is_liang) = (self.clip, self.differences(), method == Method::LiangBarsky);
        let limits: Vec<Limit> = self
            .steps
            .iter()
            .filter_map(|step| {
                if let Step::Inequality(limit) | Step::Normal(limit) = *step { Some(limit) } else { None }
            })
            .collect();
        let (heading, [t, low, high]) = if is_liang {
            let heading = clip.heading("Liang-Barsky", &["edge", "p", "q", "r", "kind", "u1", "u2"]);
            let heading = heading
                .then("left: p = -dx, q = x1 - xmin; right: p = dx, q = xmax - x1")
                .then("bottom: p = -dy, q = y1 - ymin; top: p = dy, q = ymax - y1");
            (
                heading.then("r = q/p; where p < 0 it may raise u1, and where p > 0 it may lower u2"),
                ["r", "u1", "u2"],
            )
        } else {
            let heading =
                Heading::new("Cyrus-Beck", &["edge", "nx", "ny", "numerator", "denominator", "t", "kind"])
                    .with_fractions();
            let heading = heading
                .then("N is an edge's outward normal, and E is on the edge")
                .then("t = N.(E - P1) / N.(P2 - P1); the line enters where the denominator is negative");
            (heading, ["t", "t_enter", "t_leave"])
        };
        let range = |limit: &Limit| {
            format!("{low} = {}, {high} = {}", Cell::from(limit.enter), Cell::from(limit.leave))
        };
        let mut heading = heading.given("dx", dx).given("dy", dy);
        heading.working.extend(limits.last().map(|last| {
            format!(
                "in the end {}, so {}",
                range(last),
                if last.rejected { "reject" } else { "keep the part between" }
            )
        }));
        let slides = limits.iter().map(|limit| {
            let (edge, value) = (clip.edge_name(limit.edge), Cell::from(limit.t));
            let (kind, sentence) = match limit.kind {
                Kind::Entering => {
                    ("entering", format!("At {edge}, the line enters at {t} = {value}: {}", range(limit)))
                }
                Kind::Leaving => {
                    ("leaving", format!("At {edge}, the line leaves at {t} = {value}: {}", range(limit)))
                }
                Kind::ParallelInside => {
                    ("parallel inside", format!("The line is parallel to {edge}, and inside it"))
                }
                Kind::ParallelOutside => {
                    ("parallel outside", format!("The line is parallel to {edge}, and outside it"))
                }
            };
            let cells = match is_liang {
                true => row![edge, limit.denominator, limit.numerator, value, kind, limit.enter, limit.leave],
                false => row![
                    edge,
                    limit.normal.0,
                    limit.normal.1,
                    limit.numerator,
                    limit.denominator,
                    value,
                    kind
                ],
            };
            let at = |u: f64| Position::new(self.ends[0].x + u * dx, self.ends[0].y + u * dy);
            let left = (!limit.rejected).then(|| piece([at(limit.enter), at(limit.leave)]));
            let crossing =
                limit.crossing.map(|at| pinned(Role::Crossing, at, format!("{t} = {}", Cell::from(limit.t))));
            Slide::new(cells, sentence)
                .marked(in_hand(limit.edge))
                .marked(left.into_iter().flatten())
                .marked(crossing.into_iter().flatten())
        });
        Section::new(heading, slides.collect::<Vec<_>>())
    }
}

/// Where the line through two ends meets the line of a side.
pub fn crossing(clip: &Clip, [from, to]: [Position; 2], side: Side) -> Position {
    let ([min, max], dx, dy) = (clip.extremes(), to.x - from.x, to.y - from.y);
    let (at_x, at_y) = (
        |x: f64| Position::new(x, from.y + (x - from.x) * dy / dx),
        |y: f64| Position::new(from.x + (y - from.y) * dx / dy, y),
    );
    match side {
        Side::Left => at_x(min.x),
        Side::Right => at_x(max.x),
        Side::Bottom => at_y(min.y),
        _ => at_y(max.y),
    }
}
