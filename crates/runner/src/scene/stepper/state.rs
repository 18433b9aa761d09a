//! All that the window or the page knows, as a plain value.

use std::time::Duration;

use lang::Diagnostic;
use raster_core::{Point, Rect};

use super::camera::{self, Camera};
use super::input::{Input, Key, Place};
use super::layout::Layout;
use super::player::Player;
use crate::model::overlay::{Figure, Overlay, Role, spot};
use crate::model::{Caller, Clock, Error};
use crate::scene::text::Font;
use crate::scene::timeline::{Position, Timeline};
use crate::scene::view::View;
use crate::script::Script;

/// A press that moves no further than this is still a click.
const CLICK_SLACK: i32 = 4;

/// A script that has no error.
pub struct Loaded {
    pub timeline: Timeline<Script>,
    pub warnings: Vec<Diagnostic>,
}

impl Loaded {
    pub fn new(script: Script, caller: &dyn Caller, clock: Clock) -> Result<Self, Error> {
        let warnings = script.render(caller)?.warnings;
        Ok(Self { timeline: Timeline::load(script, caller, clock)?, warnings })
    }
}

/// What an input asks of the world outside the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Save,
    Quit,
}

/// The button is down.
#[derive(Clone, Copy)]
enum Grip {
    Pressed(Place),
    /// It has moved the picture, and was last here.
    Dragged(Place),
    /// It went down on the progress bar.
    Seeking,
}

pub struct State {
    name: String,
    /// The last version of the script that had no error.
    loaded: Option<Loaded>,
    camera: Camera,
    pointer: Option<Place>,
    grip: Option<Grip>,
    pub size: (i32, i32),
    /// Set if the picture and its axes, numbered in this font, have the whole size to themselves.
    pub bare: Option<Font>,
    pub player: Player,
    /// What is wrong with the script now.
    pub error: Option<String>,
    /// A word on the last key or click, until the next.
    pub notice: Option<String>,
    pub shows_keys: bool,
}

impl State {
    pub fn new(name: String, size: (i32, i32)) -> Self {
        let (loaded, camera, pointer, grip, player, error, notice) = Default::default();
        Self {
            name,
            loaded,
            camera,
            pointer,
            grip,
            size,
            bare: None,
            player,
            error,
            notice,
            shows_keys: false,
        }
    }

    pub fn timeline(&self) -> Option<&Timeline<Script>> {
        self.loaded.as_ref().map(|loaded| &loaded.timeline)
    }

    pub fn warnings(&self) -> &[Diagnostic] {
        self.loaded.as_ref().map_or(&[], |loaded| &loaded.warnings)
    }

    fn layout(&self) -> Layout {
        self.bare.map_or_else(|| Layout::new(self.size), |font| Layout::bare(self.size, font))
    }

    pub fn is_fitted(&self) -> bool {
        self.camera == Camera::Fitted
    }

    pub fn view(&self) -> Option<View> {
        let frame = self.timeline()?.frame();
        Some(self.camera.view(frame, self.layout().picture(frame)))
    }

    pub fn overlay(&self) -> Overlay {
        self.timeline().map(Overlay::of).unwrap_or_default()
    }

    pub fn hovered(&self) -> Option<Point> {
        camera::pixel_under(&self.view()?, self.pointer?)
    }

    /// Where in the script it is, in words.
    pub fn progress(&self) -> String {
        match self.timeline().and_then(|timeline| Some((timeline.script(), timeline.moment()?))) {
            Some((script, moment)) => match moment.position {
                Position::Start => "start".into(),
                Position::At { step, .. } => {
                    let (line, count) = (script.line_of(moment.command), moment.recording.step_count());
                    format!("line {line}, step {} of {count}", step + 1)
                }
                Position::End => "finished".into(),
            },
            None => "nothing to draw".into(),
        }
    }

    pub fn title(&self) -> String {
        format!("{} - {}", self.name, if self.error.is_some() { "error".into() } else { self.progress() })
    }

    /// Takes a new version of the script, keeping the view and the position; or its error.
    pub fn take(&mut self, outcome: Result<Loaded, Error>) {
        self.error = outcome.as_ref().err().map(|error| error.render(false));
        let Ok(mut loaded) = outcome else { return };
        if let Some(old) = self.loaded.take() {
            loaded.timeline.seek(old.timeline.position());
        }
        self.player.suit(loaded.timeline.step_count(), loaded.timeline.statement_count());
        self.loaded = Some(loaded);
    }

    /// Plays on, and says whether anything changed.
    pub fn pass_time(&mut self, elapsed: Duration) -> bool {
        let steps = self.player.steps_in(elapsed);
        if steps > 0 {
            self.travel(|timeline| timeline.advance(steps));
            self.player.is_playing =
                self.timeline().is_some_and(|timeline| timeline.position() != Position::End);
        }
        steps > 0
    }

    pub fn handle(&mut self, input: Input) -> Option<Request> {
        match input {
            Input::Key(key) => return self.press(key),
            Input::Pointer(place) => self.point(place),
            Input::Press(place) => {
                let is_seeking = self.layout().is_on_progress_bar(place);
                self.grip = Some(if is_seeking { Grip::Seeking } else { Grip::Pressed(place) });
                self.point(Some(place));
            }
            Input::Release(place) => {
                self.point(Some(place));
                if let Some(place) = self.let_go() {
                    self.click(place);
                }
            }
            Input::Wheel(notches) => (0..notches.abs()).for_each(|_| self.zoom(notches > 0)),
            Input::Shown(width, height) => self.size = (width, height),
        }
        None
    }

    /// Ends a press. If that was no drag, gives its place.
    pub fn let_go(&mut self) -> Option<Place> {
        if let Some(Grip::Pressed(place)) = self.grip.take() { Some(place) } else { None }
    }

    /// Puts the pointer on a pixel, and brings that into sight.
    pub fn point_at(&mut self, pixel: Point) {
        let Some(view) = self.view().filter(|view| view.bounds.contains(pixel)) else { return };
        let cell = view.cells(Rect::new(pixel, pixel));
        if cell.intersection(view.area) != cell || view.zoom < 1.0 {
            self.camera = Camera::Placed { zoom: view.zoom.max(1.0), center: spot(pixel) };
        }
        self.pointer = self.view().map(|view| view.to_screen(spot(pixel))).map(|(x, y)| (x as i32, y as i32));
    }

    fn press(&mut self, key: Key) -> Option<Request> {
        let showed_keys = std::mem::take(&mut self.shows_keys);
        self.notice = None;
        match key {
            Key::Step => self.go(|timeline| timeline.advance(1)),
            Key::StepBack => self.go(Timeline::step_back),
            Key::Statement => self.go(Timeline::finish_statement),
            Key::StatementBack => self.go(Timeline::undo_statement),
            Key::Start => self.go(|timeline| timeline.seek(Position::Start)),
            Key::End => self.go(|timeline| timeline.seek(Position::End)),
            Key::Play => {
                if self.timeline().is_some_and(|timeline| timeline.position() == Position::End) {
                    self.go(|timeline| timeline.seek(Position::Start));
                }
                self.player.toggle();
            }
            Key::Slower | Key::Faster => self.player.change_speed(key == Key::Faster),
            Key::ZoomIn | Key::ZoomOut => self.zoom(key == Key::ZoomIn),
            Key::Fit => self.camera = Camera::Fitted,
            Key::Help => self.shows_keys = !showed_keys,
            Key::Escape if showed_keys => {}
            Key::Escape | Key::Quit => return Some(Request::Quit),
            Key::Save => return Some(Request::Save),
        }
        None
    }

    /// Stops playing, and moves along the timeline.
    pub fn go(&mut self, travel: impl FnOnce(&mut Timeline<Script>)) {
        self.player.is_playing = false;
        self.travel(travel);
    }

    /// Moves along the timeline. If that takes the work out of sight, the view follows.
    fn travel(&mut self, travel: impl FnOnce(&mut Timeline<Script>)) {
        let Some(loaded) = &mut self.loaded else { return };
        travel(&mut loaded.timeline);
        self.player.suit(loaded.timeline.step_count(), loaded.timeline.statement_count());
        let Some(view) = self.view().filter(|view| view.shown() != view.cells(view.bounds)) else { return };
        let marks = self.overlay().marks;
        let plotted = || {
            marks.iter().filter_map(|mark| match mark {
                (Role::Plotted | Role::InHand | Role::Mirror | Role::Copy, Figure::Cells(cells)) => {
                    cells.intersection(view.bounds)
                }
                _ => None,
            })
        };
        if plotted().all(|cells| view.cells(cells).intersection(view.area).is_empty())
            && let Some(cells) = plotted().next_back()
        {
            self.camera = Camera::Placed { zoom: view.zoom, center: spot(cells.min()) };
        }
    }

    fn zoom(&mut self, is_closer: bool) {
        let Some(view) = self.view() else { return };
        let over_picture = self.pointer.filter(|_| self.hovered().is_some());
        self.camera =
            Camera::zoomed(&view, over_picture.map_or(view.shown().center(), camera::spot_of), is_closer);
    }

    fn point(&mut self, place: Option<Place>) {
        self.pointer = place;
        let (Some(to), Some(grip), Some(view)) = (place, self.grip, self.view()) else { return };
        let (Grip::Pressed(from) | Grip::Dragged(from)) = grip else {
            let fraction = f64::from(to.0) / f64::from(self.size.0 - 1);
            return self.go(|timeline| timeline.seek_fraction(fraction));
        };
        let moved = (to.0 - from.0, to.1 - from.1);
        if matches!(grip, Grip::Dragged(_)) || moved.0.abs().max(moved.1.abs()) > CLICK_SLACK {
            (self.camera, self.grip) = (Camera::panned(&view, moved), Some(Grip::Dragged(to)));
        }
    }

    fn click(&mut self, place: Place) {
        self.notice = None;
        if std::mem::take(&mut self.shows_keys) {
            return;
        }
        let Some(pixel) = self.view().and_then(|view| camera::pixel_under(&view, place)) else { return };
        self.go_to_painter(pixel);
    }

    pub fn go_to_painter(&mut self, pixel: Point) {
        let mut is_painted = false;
        self.go(|timeline| is_painted = timeline.seek_painter(pixel));
        self.notice = (!is_painted).then(|| format!("No step paints {pixel}"));
    }
}
