//! The real window.

use std::sync::mpsc::{self, Receiver};

use minifb::{MouseButton, MouseMode, ScaleMode, Window, WindowOptions};

use super::keyboard::Keyboard;
use super::mouse::{PolledMouse, Reading};
use super::system::System;
use crate::model::Error;
use crate::scene::stepper::input::{Input, Key};
use crate::scene::surface::{Area, Surface};

/// Without word of when the window is uncovered, it is shown again after this many readings of input.
const READINGS_BETWEEN_SHOWS: u32 = 60;
/// What the borders and the title bar may add to a window's size.
const FRAME: (i32, i32) = (16, 48);

/// What the system heard since it was last asked.
#[derive(Default)]
pub struct Heard {
    /// It has given all that the mouse did as inputs, and knows when the window is uncovered.
    pub is_complete: bool,
    pub was_uncovered: bool,
    /// The left button went down, if only for a moment.
    pub was_pressed: bool,
}

/// Does what must be done before the process has a second thread.
pub fn prepare() {
    // `minifb` crashes if this names an input method that is not running, and no key of ours needs one.
    #[cfg(all(unix, not(target_os = "macos")))]
    // SAFETY: no other thread exists yet, so none is reading the environment.
    unsafe {
        std::env::set_var("XMODIFIERS", "@im=none");
    }
}

pub struct Desktop {
    system: System,
    window: Window,
    /// On Windows, `minifb` paints from the last pixels that it was given for as long as the window lives.
    /// So they are kept, and dropped after it.
    shown: Surface,
    keys: Receiver<Key>,
    mouse: PolledMouse,
    readings: u32,
    /// As last reported.
    size: Option<(usize, usize)>,
    title: String,
    /// Showing a frame reads input too, and the next reading would wipe what the wheel did meanwhile.
    unread: Vec<Input>,
}

impl Desktop {
    /// The window is smaller than `wanted` if the screen is.
    pub fn open(title: &str, wanted: (i32, i32)) -> Result<Self, Error> {
        let mut system = System::connect().map_err(cannot_open)?;
        let room = system.room();
        let (width, height) = room.map_or(wanted, |room| fitted(wanted, room));
        let options = WindowOptions { resize: true, scale_mode: ScaleMode::UpperLeft, ..Default::default() };
        let mut window = Window::new(title, width as usize, height as usize, options)
            .map_err(|error| cannot_open(reason(&error)))?;
        // Windows puts each new window further down, whether or not it then fits.
        if let Some(room) = room.filter(|_| cfg!(windows)) {
            let (spare_x, spare_y) = (room.width() - width - FRAME.0, room.height() - height - FRAME.1);
            window.set_position((room.left + spare_x / 2) as isize, (room.top + spare_y / 2) as isize);
        }
        let (sender, keys) = mpsc::channel();
        window.set_input_callback(Box::new(Keyboard::new(sender)));
        window.set_target_fps(0);
        // This waits for the server, which has then made the window.
        window.update();
        system.listen(window.get_window_handle());
        let (shown, mouse, readings, size, unread) = Default::default();
        Ok(Self { system, window, shown, keys, mouse, readings, size, title: title.into(), unread })
    }

    pub fn is_open(&self) -> bool {
        self.window.is_open()
    }

    /// What has happened since the last call.
    pub fn inputs(&mut self) -> Vec<Input> {
        self.window.update();
        self.collect();
        std::mem::take(&mut self.unread)
    }

    fn collect(&mut self) {
        let heard = self.system.read(&mut self.unread);
        if !heard.is_complete {
            self.mouse.read(self.mouse_reading(heard.was_pressed), &mut self.unread);
        }
        self.readings = (self.readings + 1) % READINGS_BETWEEN_SHOWS;
        let may_be_damaged = if heard.is_complete { heard.was_uncovered } else { self.readings == 0 };
        let size = self.window.get_size();
        if self.size.replace(size) != Some(size) || may_be_damaged {
            self.unread.push(Input::Shown(size.0 as i32, size.1 as i32));
        }
        self.unread.extend(self.keys.try_iter().map(Input::Key));
    }

    fn mouse_reading(&self, was_pressed: bool) -> Reading {
        let mode = if self.mouse.is_down() { MouseMode::Pass } else { MouseMode::Discard };
        Reading {
            place: self.window.get_mouse_pos(mode).map(|(x, y)| (x as i32, y as i32)),
            is_down: self.window.get_mouse_down(MouseButton::Left),
            was_pressed,
            scroll: self.window.get_scroll_wheel().map_or(0.0, |(_, amount)| amount),
        }
    }

    /// It keeps the surface, and leaves the one before in its place.
    pub fn show(&mut self, surface: &mut Surface, title: &str) -> Result<(), Error> {
        let area = surface.area();
        if area.is_empty() {
            return Ok(());
        }
        let shown =
            self.window.update_with_buffer(surface.pixels(), area.width() as usize, area.height() as usize);
        shown.map_err(|error| format!("cannot draw in the window: {}", reason(&error)))?;
        std::mem::swap(&mut self.shown, surface);
        self.collect();
        if title != self.title {
            self.window.set_title(title);
            self.title = title.into();
        }
        Ok(())
    }
}

fn fitted((width, height): (i32, i32), room: Area) -> (i32, i32) {
    (width.min(room.width() - FRAME.0).max(1), height.min(room.height() - FRAME.1).max(1))
}

fn reason(error: &minifb::Error) -> String {
    match error {
        minifb::Error::WindowCreate(reason) | minifb::Error::UpdateFailed(reason) => reason.clone(),
        other => other.to_string(),
    }
}

fn cannot_open(reason: String) -> Error {
    let display = std::env::var_os("DISPLAY").unwrap_or_default();
    let why = if cfg!(all(unix, not(target_os = "macos"))) && display.is_empty() {
        "there is no display (DISPLAY is not set)".into()
    } else if reason.contains("XOpenDisplay") {
        format!("there is no display at `{}`", display.to_string_lossy())
    } else {
        reason
    };
    let help = "Help: `-o picture.png` writes the picture to a file, and `-o steps.gif` its steps";
    format!("cannot open a window: {}\n{help}", lang::printable(&why)).into()
}
