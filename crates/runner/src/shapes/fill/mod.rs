//! Seed fills.

mod leak;
mod options;
mod overlay;
mod slips;
mod table;
mod visits;
mod warnings;

use lang::Diagnostic;
use raster_core::fill::Region;
use raster_core::{Band, FrameBuffer, Paint, Rect, Shape, Span};

use super::sketch::{Geometry, Look, Mould};
use super::{Draft, PAINT, Statement, Stored};
use crate::model::budget::ALLOCATION;
use crate::model::form::Form;
use crate::model::slip::Slips;
use crate::model::table::Tables;
use crate::model::{
    Action, Arguments, Commands, Comparison, Drawing, Ground, Outcome, Packed, Plots, Review, Spread, Steps,
};
use visits::Visits;

pub static FILL: Statement = Statement {
    form: Form {
        names: &["fill"],
        numbers: &["X", "Y"],
        tail: PAINT,
        groups: &options::GROUPS,
        about: "Spreads paint from a seed pixel.",
        example: "circle 0 0 10\nfill 5 5 boundary4 red",
        ..Form::BARE
    },
    run: fill,
    block: None,
};

fn fill(arguments: &mut dyn Arguments, draft: &mut Draft) -> Outcome {
    let geometry = draft.is_sketching().then(|| draft.geometry(arguments, 1)).transpose()?;
    let seed = if geometry.is_some() { Default::default() } else { arguments.point(0)? };
    let (mut fill, span) = (raster_core::Fill::flood(seed), arguments.span());
    if arguments.choices().iter().copied().any(options::is_boundary) {
        let named = arguments.operand(&options::BORDER).map(|index| arguments.color(index)).transpose()?;
        let border = named.or(draft.latest_outline).or(draft.pen.0.solid()).ok_or_else(|| {
            Diagnostic::error(span, "this boundary fill has no border colour")
                .with_label("no outline is in one colour, and the pen is a pattern")
                .with_help("name one, as in `border black`")
        })?;
        fill.border = Some(border);
    }
    arguments.budget().allocate(size_of_val(&fill) + ALLOCATION, span)?;
    let paint = draft.paint(arguments, 2)?;
    let mut action = arguments.configured(Fill { fill, paint });
    if let Some(index) = arguments.operand(&options::ORDER) {
        let span = arguments.span_of(index);
        action.fill.order = options::neighbour_order(arguments.text(index)?, action.fill.connectivity, span)?;
    }
    match geometry {
        Some(geometry) => draft.sketch(arguments, geometry, action.paint.clone(), &action),
        None => draft.add(arguments, Stored::other(action)),
    }
}

impl Mould for Fill {
    fn cast(&self, geometry: &Geometry, look: &Look) -> Result<Stored, String> {
        let mut fill = self.fill;
        fill.seed = geometry.pixel(0)?;
        // The image of its outline has been repainted too.
        fill.border = fill.border.map(|own| look.paint.solid().filter(|_| look.is_repainted).unwrap_or(own));
        Ok(Stored::other(Self { fill, paint: look.paint.clone() }))
    }
}

#[derive(Clone)]
struct Fill {
    fill: raster_core::Fill,
    paint: Paint,
}

impl Action for Fill {
    fn tables<'a>(&'a self, ground: Ground<'a>) -> Tables<'a> {
        Box::new(ground.before.into_iter().map(|before| table::table(&self.fill, &self.paint, before)))
    }

    fn needs_canvas(&self) -> bool {
        true
    }
}

impl Drawing for Fill {
    fn draw(&self, band: &mut Band<'_>) {
        self.fill.paint(band, &self.paint);
    }

    fn spans(&self, window: Rect, mut sink: &mut dyn FnMut(Span)) {
        self.fill.seed.cover(window, &mut sink);
    }

    fn extent(&self) -> Option<Rect> {
        self.fill.seed.bounds()
    }

    fn steps(&self) -> Steps<'_> {
        Box::new(std::iter::empty())
    }

    fn spread(&self) -> Option<&dyn Spread> {
        Some(self)
    }

    fn slips(&self) -> Option<&dyn Slips> {
        Some(self)
    }
}

impl Spread for Fill {
    fn paint(&self) -> &Paint {
        &self.paint
    }

    fn region(&self, before: &FrameBuffer) -> Region {
        self.fill.region(before, &self.paint)
    }

    fn reach(&self, before: &FrameBuffer) -> Region {
        let mut fastest = self.fill;
        fastest.traversal = None;
        fastest.region(before, &self.paint)
    }

    fn warning(&self, review: &Review<'_>) -> Option<Diagnostic> {
        warnings::of(&self.fill, &self.paint, review)
    }

    fn comparison(&self, before: &FrameBuffer) -> Comparison {
        table::comparison(self, before)
    }

    fn packed(&self, before: &FrameBuffer, earlier: &dyn Commands) -> Option<(Box<dyn Packed>, Plots)> {
        let (visits, plots) = Visits::record(self, before, earlier)?;
        Some((Box::new(visits), plots))
    }
}
