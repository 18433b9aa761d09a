//! Moves along the timeline: by steps, by statements, and to the step that painted a pixel.

use std::time::Duration;

use raster_core::{Band, Point, Rect};

use crate::scene::timeline::{Position, Timeline};
use crate::script::Script;

/// Playing falls behind rather than keep the window from answering for longer than this.
const LONGEST_ADVANCE: Duration = Duration::from_millis(25);

impl Timeline<Script> {
    pub fn position(&self) -> Position {
        self.moment().map_or(Position::End, |moment| moment.position)
    }

    /// Of the statement in hand.
    pub fn step_count(&self) -> usize {
        self.moment().map_or(0, |moment| moment.recording.step_count())
    }

    /// Each statement has an equal share, since the steps of the others are not counted.
    pub fn fraction_done(&self) -> f64 {
        match self.position() {
            Position::Start => 0.0,
            Position::At { statement, step } => {
                (statement as f64 + (step + 1) as f64 / self.step_count() as f64)
                    / self.statement_count() as f64
            }
            Position::End => 1.0,
        }
    }

    pub fn seek_fraction(&mut self, fraction: f64) {
        if fraction <= 0.0 {
            return self.seek(Position::Start);
        }
        let statements = fraction * self.statement_count() as f64;
        let statement = statements as usize;
        if self.moment().is_none_or(|moment| moment.statement != statement) {
            self.seek(Position::after(statement));
        }
        self.seek(Position::At { statement, step: (statements.fract() * self.step_count() as f64) as usize });
    }

    pub fn advance(&mut self, mut steps: usize) {
        let (clock, started) = (self.clock(), self.clock()());
        while steps > 0 && clock() - started < LONGEST_ADVANCE {
            let (statement, step, taken) = match self.position() {
                Position::Start => (0, 0, 1),
                Position::At { statement, step } if step + 1 == self.step_count() => (statement + 1, 0, 1),
                Position::At { statement, step } => {
                    let taken = steps.min(self.step_count() - 1 - step);
                    (statement, step + taken, taken)
                }
                Position::End => return,
            };
            self.seek(Position::At { statement, step });
            steps -= taken;
        }
    }

    pub fn step_back(&mut self) {
        match self.position() {
            Position::At { statement, step: step @ 1.. } => {
                self.seek(Position::At { statement, step: step - 1 })
            }
            Position::End => self.seek(Position::after(self.statement_count().saturating_sub(1))),
            _ => self.undo_statement(),
        }
    }

    /// Finishes this statement, or the next if this one is finished.
    pub fn finish_statement(&mut self) {
        self.seek(match self.position() {
            Position::Start => Position::after(0),
            Position::At { statement, step } => {
                Position::after(statement + usize::from(step + 1 == self.step_count()))
            }
            Position::End => Position::End,
        });
    }

    pub fn undo_statement(&mut self) {
        let earlier = self.moment().and_then(|moment| moment.statement.checked_sub(1));
        self.seek(earlier.map_or(Position::Start, Position::after));
    }

    /// Goes to the step that gave a pixel the colour that it has now; if none has yet, to the last that
    /// will. Says whether there is one.
    pub fn seek_painter(&mut self, pixel: Point) -> bool {
        let (was, count) = (self.position(), self.statement_count());
        let current = self.moment().map_or(0, |moment| moment.statement);
        let so_far =
            self.painter_among(pixel, current..count.min(current + 1)).filter(|&painter| painter <= was);
        let painter = so_far
            .or_else(|| self.painter_among(pixel, 0..current))
            .or_else(|| self.painter_among(pixel, current..count));
        self.seek(painter.unwrap_or(was));
        painter.is_some()
    }

    /// The step that paints a pixel, in the last of some statements that does.
    fn painter_among(&mut self, pixel: Point, statements: std::ops::Range<usize>) -> Option<Position> {
        let address = self.frame().address(pixel)?;
        let by_shape = statements.clone().rfind(|&statement| {
            let command = self.command(statement);
            command.spread().is_none()
                && command.extent().is_some_and(|bounds| bounds.contains(pixel))
                && self.paints(pixel, |band| command.draw(band))
        });
        // What a seed fill reaches depends on the picture, so it has to be tried.
        let later = by_shape.map_or(statements.start, |statement| statement + 1)..statements.end;
        let statement = self.last_fill_reaching(pixel, later).or(by_shape)?;
        self.seek(Position::after(statement));
        let step = self.moment()?.recording.step_plotting(address).unwrap_or(0);
        Some(Position::At { statement, step })
    }

    fn last_fill_reaching(&mut self, pixel: Point, statements: std::ops::Range<usize>) -> Option<usize> {
        let mut last = None;
        for statement in statements {
            let command = self.command(statement);
            let Some(drawing) = command.spread().and(command.drawing()).map(|drawing| drawing.duplicate())
            else {
                continue;
            };
            if let Some(spread) = drawing.spread()
                && spread.reach(self.picture_before(statement)).contains(pixel)
                && self.paints(pixel, |band| band.paint(&pixel, spread.paint()))
            {
                last = Some(statement);
            }
        }
        last
    }

    /// Whether some drawing colours a pixel. Covering it is not enough, since a pattern may be clear there.
    fn paints(&self, pixel: Point, draw: impl FnMut(&mut Band<'_>)) -> bool {
        const NO_COLOR: u32 = u32::MAX;
        let mut color = [NO_COLOR];
        Band::over(&mut color, Rect::new(pixel, pixel), self.frame().y_axis()).iter_mut().for_each(draw);
        color != [NO_COLOR]
    }
}
