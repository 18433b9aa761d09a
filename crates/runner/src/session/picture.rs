//! Gives the stepper its input, and paints its stage. The words round the stage go as text.

use std::time::Duration;

use raster_core::{Color, Point, Rect, YAxis};
use serde_json::{Value, json};

use super::{Request, Session};
use crate::model::Error;
use crate::model::overlay::{Figure, Overlay, Role, spot};
use crate::scene::stage::Stage;
use crate::scene::stepper::input::{Input, Key};
use crate::scene::stepper::screen::legend;
use crate::scene::surface::{Area, Surface};
use crate::scene::text::Font;
use crate::scene::timeline::Position;
use crate::scene::view::View;
use crate::scene::{axes, marks, theme};

const LARGEST_SIDE: usize = 8192;

/// A pixel that an answer has wrong.
#[derive(Clone, Copy)]
pub enum Flag {
    Missing(Point),
    Wrong(Point),
}

impl Session {
    /// The pixels are RGBA. If time alone has passed and no step is due, there is no reply.
    pub(super) fn view(&mut self, request: Request<'_>, out: &mut Vec<u8>) -> Result<Value, Error> {
        let side = |name| request.index(name).map(|side| side.clamp(1, LARGEST_SIDE) as i32);
        let color = |name| request.index(name).map(|color| Color::from_u32(color as u32));
        let font = Font::SMALLEST.larger(match request.number("density")? {
            ..1.2 => 0,
            ..1.45 => 1,
            ..1.9 => 2,
            _ => 3,
        });
        (self.state.size, self.state.bare) = ((side("width")?, side("height")?), Some(font));
        let mut is_changed = false;
        for input in request.list("inputs") {
            is_changed |= self.take_input(input)?;
        }
        let Some(view) = self.state.view().filter(|_| is_changed) else { return Ok(Value::Null) };
        let mut overlay = self.state.overlay();
        if let Some(quiz) = &self.derived.quiz {
            quiz.conceal(&mut overlay);
        }
        let surface = self.paint(&view, &overlay, font, (color("desk")?, color("ink")?))?;
        let start = out.len();
        out.resize(start + 4 * surface.pixels().len(), 0);
        for (bytes, pixel) in out[start..].as_chunks_mut().0.iter_mut().zip(surface.pixels()) {
            *bytes = (pixel << 8 | 0xff).to_be_bytes();
        }
        self.describe(&view, &overlay)
    }

    /// Says whether there may be something new to see.
    fn take_input(&mut self, input: Request<'_>) -> Result<bool, Error> {
        let state = &mut self.state;
        match input.text("is")? {
            "show" => {}
            "time" => {
                let elapsed = Duration::from_millis(input.number("ms")? as u64);
                return Ok(state.pass_time(elapsed));
            }
            "key" => _ = state.handle(Input::Key(key_named(input.text("key")?)?)),
            "pointer" => _ = state.handle(Input::Pointer(Some(input.place()?))),
            "press" => {
                state.notice = None;
                state.handle(Input::Press(input.place()?));
            }
            "release" => {
                if state.let_go().is_some() {
                    self.pick();
                }
            }
            "leave" => {
                state.let_go();
                state.handle(Input::Pointer(None));
            }
            "pick" => self.pick(),
            "nudge" => self.nudge(input.place()?),
            "seek" => {
                let fraction = input.number("fraction")?;
                state.go(|timeline| timeline.seek_fraction(fraction));
            }
            "row" => self.go_to_row(input.index("command")?, input.index("table")?, input.index("row")?),
            "done" => self.show_done(input.index("command")?, input.index("table")?, input.index("row")?),
            "solved" => self.show_solved(),
            other => return Err(format!("there is no input `{other}`").into()),
        }
        Ok(true)
    }

    /// Acts on the pixel under the pointer.
    fn pick(&mut self) {
        match self.state.hovered() {
            Some(pixel) if self.derived.quiz.is_some() => self.mark_pixel(pixel),
            Some(pixel) => self.state.go_to_painter(pixel),
            None => {}
        }
    }

    /// Moves the pointer by some cells, rightwards and down. It starts on the step's pixel, or in the middle.
    fn nudge(&mut self, (right, down): (i32, i32)) {
        let Some(view) = self.state.view() else { return };
        let (min, max) = (view.bounds.min(), view.bounds.max());
        let plotted = self.state.overlay().marks.into_iter().find_map(|mark| match mark {
            (Role::Plotted | Role::InHand, Figure::Cells(cells)) => Some(cells.min()),
            _ => None,
        });
        let middle = Point::new(min.x.midpoint(max.x), min.y.midpoint(max.y));
        let from = self.state.hovered().or(plotted).unwrap_or(middle);
        let rise = if view.y_axis == YAxis::Up { -down } else { down };
        let (x, y) = (from.x.saturating_add(right), from.y.saturating_add(rise));
        self.state.notice = None;
        self.state.point_at(Point::new(x.clamp(min.x, max.x), y.clamp(min.y, max.y)));
    }

    fn paint(
        &self,
        view: &View,
        overlay: &Overlay,
        font: Font,
        (desk, ink): (Color, Color),
    ) -> Result<Surface, Error> {
        let (timeline, mut surface) = (self.timeline()?, Surface::new(self.state.size.0, self.state.size.1));
        let (frame, pending) = (timeline.frame(), timeline.moment().and_then(|moment| moment.pending));
        let stage = Stage { frame, view: *view, is_ruled: view.has_large_cells(), font, overlay, pending };
        surface.fill(surface.area(), desk);
        // This leaves out the stage's own numbers, whose colour would not suit a dark page.
        surface.within(view.shown().inset(-3, -3), |surface| {
            stage.paint(surface);
            self.derived.flags.iter().for_each(|&flag| paint_flag(surface, view, flag));
            if let Some(pixel) = self.state.hovered().filter(|_| view.has_large_cells()) {
                let cell = view.cells(Rect::new(pixel, pixel));
                surface.tint(cell, theme::BLUE, 0.2);
                surface.outline(
                    Area { right: cell.right + 1, bottom: cell.bottom + 1, ..cell },
                    2,
                    theme::BLUE,
                );
            }
        });
        for axes::Label { text, area, tick } in axes::labels(view, font) {
            surface.fill(tick, theme::FRAME);
            surface.write((area.left, area.top), &text, font, ink);
        }
        Ok(surface)
    }

    fn describe(&mut self, view: &View, overlay: &Overlay) -> Result<Value, Error> {
        let lit = self.lit_rows()?;
        let (state, timeline) = (&self.state, self.timeline()?);
        let (frame, moment) = (timeline.frame(), timeline.moment());
        let hovered = state.hovered().and_then(|pixel| {
            let color = frame.get(pixel)?.to_string();
            Some(json!({ "pixel": pixel.to_string(), "color": color, "address": frame.address(pixel)? }))
        });
        let has_pending = moment.as_ref().is_some_and(|moment| moment.pending.is_some());
        let legend = legend::entries(overlay, has_pending, view).into_iter().map(|(role, name)| {
            let sign = match overlay.marks.iter().find(|mark| mark.0 == role) {
                _ if role == Role::Pending => "badge",
                Some((_, Figure::Cells(_))) => "box",
                Some((_, Figure::Dot(_))) => "dot",
                _ => "stroke",
            };
            json!({ "name": name, "sign": sign, "color": role.color().to_string() })
        });
        let in_hand = moment.filter(|moment| matches!(moment.position, Position::At { .. })).map(|moment| {
            let line = timeline.script().line_of(moment.command);
            json!({ "line": line, "command": moment.index })
        });
        Ok(json!({
            "sentence": overlay.sentence,
            "notice": state.notice,
            "legend": legend.collect::<Value>(),
            "progress": state.progress(),
            "fraction": timeline.fraction_done(),
            "isPlaying": state.player.is_playing,
            "speed": state.player.speed(),
            "isFitted": state.is_fitted(),
            "hasPicture": timeline.script().has_picture(),
            "size": [frame.width(), frame.height()],
            "cell": view.zoom,
            "origin": <[f64; 2]>::from(view.to_screen((0.0, 0.0))),
            "hovered": hovered,
            "inHand": in_hand,
            "lit": lit,
            "quiz": self.derived.quiz.as_ref().map(super::Quiz::progress),
        }))
    }
}

fn key_named(name: &str) -> Result<Key, Error> {
    use Key::*;
    let keys =
        [Step, StepBack, Statement, StatementBack, Start, End, Play, Slower, Faster, ZoomIn, ZoomOut, Fit];
    keys.into_iter()
        .find(|key| format!("{key:?}") == name)
        .ok_or_else(|| format!("there is no key `{name}`").into())
}

/// A ring round a missing pixel, and a cross on a wrong one.
fn paint_flag(surface: &mut Surface, view: &View, flag: Flag) {
    let (Flag::Missing(pixel) | Flag::Wrong(pixel)) = flag;
    let ((x, y), reach) = (view.to_screen(spot(pixel)), (view.zoom * 0.3).max(4.0));
    let at = |sixteenths: u8| {
        let (sin, cos) = libm::sincos(f64::from(sixteenths) * std::f64::consts::FRAC_PI_8);
        (x + reach * cos, y + reach * sin)
    };
    let strokes: Vec<_> = match flag {
        Flag::Missing(_) => (0..16).map(|side| (at(side), at(side + 1))).collect(),
        Flag::Wrong(_) => vec![(at(2), at(10)), (at(6), at(14))],
    };
    marks::lines(surface, &strokes, Role::Gap, view.zoom / 2.0);
}
