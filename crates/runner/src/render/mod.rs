//! Commands to a picture.

mod bands;
mod leak;
mod warnings;

use lang::Diagnostic;
use raster_core::{Color, FrameBuffer, Point, Rect, Shape, YAxis};

pub use leak::{Gap, find_gap};

use crate::command::{Action, Canvas, Command, Program};
use crate::error::Error;
use crate::progress::Progress;
use crate::shape::grown;
use warnings::Warnings;

pub struct Picture {
    pub frame: FrameBuffer,
    pub background: Color,
    /// The interpreter's, then those that drawing found.
    pub warnings: Vec<Diagnostic>,
}

impl Canvas {
    /// An empty picture.
    pub fn blank(&self) -> Result<FrameBuffer, Error> {
        let (width, height) = (self.bounds.width(), self.bounds.height());
        // Asking first turns a lack of memory into a message, where allocating would abort.
        if Vec::<u32>::new().try_reserve_exact((width * height) as usize).is_err() {
            return Err(format!("there is not enough memory for a canvas of {width}×{height}").into());
        }
        Ok(FrameBuffer::with_bounds(self.bounds, self.y_axis, self.background))
    }
}

/// The canvas of a script that names none: white, y up, and a pixel of margin round all that is drawn.
pub fn fit(commands: &[Command]) -> Result<Canvas, Diagnostic> {
    let mut drawn: Option<Rect> = None;
    for command in commands {
        let Some(bounds) = command.action.bounds() else { continue };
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

pub fn render(program: &Program, canvas: Canvas) -> Result<Picture, Error> {
    let mut frame = canvas.blank()?;
    let mut warnings = Warnings::new(program, canvas);
    let commands = &program.commands[..];
    let progress = Progress::start("drawing", Some(commands.len() as u64));

    let mut drawn = 0;
    for (index, command) in commands.iter().enumerate() {
        if let Action::Fill(fill, paint) = &command.action {
            bands::draw(&mut frame, &commands[drawn..index], &progress);
            let region = fill.region(&frame, paint);
            warnings.review_fill(index, &frame, &region);
            frame.paint(&region, paint);
            progress.advance(1);
            drawn = index + 1;
        }
    }
    bands::draw(&mut frame, &commands[drawn..], &progress);
    let warnings = warnings.finish(&frame);
    Ok(Picture { frame, background: canvas.background, warnings })
}

/// The picture as it was before each command, drawn only as far as it is asked for.
pub struct Replay<'a> {
    commands: &'a [Command],
    frame: FrameBuffer,
    drawn: usize,
}

impl<'a> Replay<'a> {
    pub fn new(commands: &'a [Command], canvas: Canvas) -> Result<Self, Error> {
        Ok(Self { commands, frame: canvas.blank()?, drawn: 0 })
    }

    /// The picture before command `index`, which is no earlier than the last one asked for.
    pub fn before(&mut self, index: usize) -> &FrameBuffer {
        self.commands[self.drawn..index].iter().for_each(|command| command.action.draw(&mut self.frame));
        self.drawn = index;
        &self.frame
    }
}
