//! Commands to a picture.

mod bands;
mod meter;
mod occlusion;
mod replay;
mod warnings;

use lang::Diagnostic;
use raster_core::{Color, FrameBuffer, Point, Position, Rect, YAxis};

pub use meter::Meter;
pub use replay::{Backdrops, Replay};

use super::Script;
use crate::model::overlay::{Figure, Mark};
use crate::model::pixels::grown;
use crate::model::{Caller, Canvas, Error};
use crate::shapes::Command;
use warnings::Warnings;

pub struct Picture {
    pub frame: FrameBuffer,
    pub background: Color,
    /// The interpreter's, then those that drawing found.
    pub warnings: Vec<Diagnostic>,
}

/// The canvas of a script that names none: white, y up, and a pixel of margin round all that is drawn.
pub fn fit(commands: &[Command]) -> Result<Canvas, Diagnostic> {
    let mut drawn: Option<Rect> = None;
    for command in commands {
        let Some(bounds) = command.extent() else { continue };
        let all = grown(*drawn.insert(drawn.map_or(bounds, |drawn| drawn.union(bounds))), 1);
        if !Canvas::allows(all.width(), all.height()) {
            let message =
                format!("a picture that fits the drawing would be {}×{}", all.width(), all.height());
            return Err(Diagnostic::error(command.span, message)
                .with_label("this makes it too large")
                .with_note(Canvas::limit())
                .with_help("choose the part to see, as in `canvas 640 480 from 0 0`"));
        }
    }
    let bounds = grown(drawn.unwrap_or(Rect::new(Point::default(), Point::default())), 1);
    Ok(Canvas { bounds, y_axis: YAxis::Up, background: Color::WHITE })
}

/// Grows a fitted canvas to hold each dot that is not far off, with room for its label.
pub fn holding(mut canvas: Canvas, notes: &[Mark]) -> Canvas {
    let side = canvas.bounds.width().max(canvas.bounds.height()) as i32;
    let near = grown(canvas.bounds, (2 * side).clamp(30, 500));
    for (_, figure) in notes.iter().filter(|_| Canvas::allows(near.width() + 200, near.height() + 200)) {
        if let Figure::Dot(at) | Figure::Room(at) = *figure
            && let Some(pixel) = Position::from(at).pixel().filter(|&pixel| near.contains(pixel))
        {
            canvas.bounds = canvas.bounds.union(grown(Rect::new(pixel, pixel), (2 + side / 25).min(100)));
        }
    }
    canvas
}

impl Script {
    pub fn render(&self, caller: &dyn Caller) -> Result<Picture, Error> {
        self.render_keeping(caller, None)
    }

    /// Also keeps what the tables of seed fills will need, so that they need not draw it again.
    pub fn render_keeping(
        &self,
        caller: &dyn Caller,
        mut backdrops: Option<&mut Backdrops<'_>>,
    ) -> Result<Picture, Error> {
        let (canvas, commands) = (self.canvas()?, &self.program.commands[..]);
        let mut frame = canvas.blank()?;
        let mut warnings = Warnings::new(&self.program, canvas);
        let mut meter = Meter::start(caller, "drawing", commands, canvas.bounds);
        let mut drawn = 0;
        while drawn < commands.len() {
            let batch = &commands[drawn..meter.next_stop().min(commands.len())];
            let fill = batch.iter().enumerate().find_map(|(index, command)| Some((index, command.spread()?)));
            let shapes = &batch[..fill.map_or(batch.len(), |(index, _)| index)];
            bands::draw(&mut frame, shapes, caller);
            drawn += shapes.len();
            if let Some((_, spread)) = fill {
                let region = spread.region(&frame);
                warnings.review(drawn, spread, &frame, &region);
                if let Some(backdrops) = &mut backdrops {
                    backdrops.keep(drawn, &frame, &region);
                }
                spread.apply(&mut frame, &region);
                drawn += 1;
            }
            meter.reach(drawn)?;
        }
        let warnings = warnings.finish(&frame);
        Ok(Picture { frame, background: canvas.background, warnings })
    }
}

/// Estimates a sum over the commands from a few of them.
fn sampled(commands: &[Command], measure: impl Fn(&Command) -> u64) -> u64 {
    const SAMPLE: usize = 64;
    // Odd, so that a loop of two or four statements shows them all.
    let stride = commands.len().div_ceil(SAMPLE) | 1;
    commands.iter().step_by(stride).map(measure).sum::<u64>() * stride as u64
}
