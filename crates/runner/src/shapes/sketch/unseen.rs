//! Commands that paint nothing: a shape whose paint is `none`, and a shape's labels.

use raster_core::{Paint, Tile};

use crate::model::overlay::Mark;
use crate::model::solution::Solutions;
use crate::model::table::Tables;
use crate::model::{Action, Drawing, Ground};

pub fn no_paint() -> Paint {
    Paint::Tile(Tile::new(1, [None]).expect("one cell is a whole row"))
}

#[inline]
pub fn is_none(paint: &Paint) -> bool {
    matches!(paint, Paint::Tile(tile) if tile.width() * tile.height() == 1 && tile.get(0, 0).is_none())
}

/// It has no drawing if that would be beyond the limits.
pub struct Unseen(pub Option<Box<dyn Drawing>>);

impl Action for Unseen {
    fn tables<'a>(&'a self, ground: Ground<'a>) -> Tables<'a> {
        Box::new(self.0.iter().flat_map(move |drawing| drawing.tables(ground)))
    }

    fn answer(&self, ground: Ground<'_>) -> Option<String> {
        self.0.as_ref()?.answer(ground)
    }

    fn solutions(&self) -> Option<Solutions<'_>> {
        self.0.as_ref()?.solutions()
    }
}

pub struct Notes(pub Vec<Mark>);

impl Action for Notes {
    fn notes(&self) -> Vec<Mark> {
        self.0.clone()
    }
}
