//! The real window. This is the one file that talks to `minifb`.

use std::sync::mpsc::{self, Receiver, Sender};

use minifb::{InputCallback, MouseButton, MouseMode, ScaleMode, Window, WindowOptions};

use crate::model::Error;
use crate::scene::stepper::input::{Input, Key, Place};
use crate::scene::surface::Surface;

/// Without word of when the window is uncovered, it is shown again after this many readings of input.
const READINGS_BETWEEN_SHOWS: u32 = 60;

/// Does what must be done before the process has a second thread.
pub fn prepare() {
    // `minifb` crashes if this names an input method that is not running, and no key of ours needs one.
    #[cfg(all(unix, not(target_os = "macos")))]
    // SAFETY: no other thread exists yet, so none is reading the environment.
    unsafe {
        std::env::set_var("XMODIFIERS", "@im=none");
    }
}

/// Every key press. Asking `minifb` which keys are down would miss those that were quick.
struct Keyboard(Sender<Key>);

impl Keyboard {
    fn send(&self, key: Option<Key>) {
        // It fails only once the window is closing.
        let _ = key.map(|key| self.0.send(key));
    }
}

impl InputCallback for Keyboard {
    fn add_char(&mut self, code: u32) {
        self.send(char::from_u32(code).and_then(Key::typed));
    }

    fn set_key_state(&mut self, key: minifb::Key, is_down: bool) {
        use minifb::Key as Named;
        let key = match key {
            // A presenter's remote control sends the page keys.
            Named::Right | Named::PageDown => Key::Step,
            Named::Left | Named::PageUp => Key::StepBack,
            Named::Down => Key::Statement,
            Named::Up => Key::StatementBack,
            Named::Home => Key::Start,
            Named::End => Key::End,
            Named::Escape => Key::Escape,
            _ => return,
        };
        self.send(is_down.then_some(key));
    }
}

/// The mouse, as `minifb` last saw it.
#[derive(Default)]
struct PolledMouse {
    place: Option<Place>,
    is_down: bool,
    /// A touchpad scrolls by fractions of a notch.
    scrolled: f32,
    readings: u32,
}

impl PolledMouse {
    fn read(&mut self, window: &Window, inputs: &mut Vec<Input>) {
        let place_by = |mode| window.get_mouse_pos(mode).map(|(x, y)| (x as i32, y as i32));
        let place = place_by(if self.is_down { MouseMode::Pass } else { MouseMode::Discard });
        if place != self.place {
            self.place = place;
            inputs.push(Input::Pointer(place));
        }
        if let Some(place) = place.filter(|_| window.get_mouse_down(MouseButton::Left) != self.is_down) {
            self.is_down = !self.is_down;
            inputs.push(if self.is_down { Input::Press(place) } else { Input::Release(place) });
        }
        // Each system has its own unit, so one reading is one notch at most.
        self.scrolled += window.get_scroll_wheel().map_or(0.0, |(_, amount)| amount.clamp(-1.0, 1.0));
        if self.scrolled.abs() >= 1.0 {
            inputs.push(Input::Wheel(std::mem::take(&mut self.scrolled) as i32));
        }
        self.readings = (self.readings + 1) % READINGS_BETWEEN_SHOWS;
    }
}

pub struct Desktop {
    #[cfg(all(unix, not(target_os = "macos")))]
    listener: Option<super::x11::Listener>,
    window: Window,
    keys: Receiver<Key>,
    mouse: PolledMouse,
    size: (usize, usize),
    title: String,
    /// Showing a frame reads input too, and the next reading would wipe what the wheel did meanwhile.
    unread: Vec<Input>,
}

impl Desktop {
    pub fn open(title: &str, (width, height): (i32, i32)) -> Result<Self, Error> {
        let options = WindowOptions { resize: true, scale_mode: ScaleMode::UpperLeft, ..Default::default() };
        let size = (width as usize, height as usize);
        let mut window = Window::new(title, size.0, size.1, options).map_err(cannot_open)?;
        let (sender, keys) = mpsc::channel();
        window.set_input_callback(Box::new(Keyboard(sender)));
        window.set_target_fps(0);
        // This waits for the server, which has then made the window.
        window.update();
        Ok(Self {
            #[cfg(all(unix, not(target_os = "macos")))]
            listener: super::x11::Listener::new(window.get_window_handle() as u32),
            window,
            keys,
            mouse: PolledMouse::default(),
            size,
            title: title.into(),
            unread: Vec::new(),
        })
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
        let (may_be_damaged, size) = (self.read_mouse(), self.window.get_size());
        if may_be_damaged || size != self.size {
            self.size = size;
            self.unread.push(Input::Shown(size.0 as i32, size.1 as i32));
        }
        self.unread.extend(self.keys.try_iter().map(Input::Key));
    }

    /// Also says whether the window may have lost what it showed.
    fn read_mouse(&mut self) -> bool {
        #[cfg(all(unix, not(target_os = "macos")))]
        if let Some(listener) = &self.listener {
            return listener.read(&mut self.unread);
        }
        self.mouse.read(&self.window, &mut self.unread);
        self.mouse.readings == 0
    }

    pub fn show(&mut self, surface: &Surface, title: &str) -> Result<(), Error> {
        let area = surface.area();
        if area.is_empty() {
            return Ok(());
        }
        let shown =
            self.window.update_with_buffer(surface.pixels(), area.width() as usize, area.height() as usize);
        shown.map_err(|error| format!("cannot draw in the window: {}", reason(&error)))?;
        self.collect();
        if title != self.title {
            self.window.set_title(title);
            self.title = title.into();
        }
        Ok(())
    }
}

fn reason(error: &minifb::Error) -> String {
    match error {
        minifb::Error::WindowCreate(reason) | minifb::Error::UpdateFailed(reason) => reason.clone(),
        other => other.to_string(),
    }
}

fn cannot_open(error: minifb::Error) -> Error {
    let (reason, display) = (reason(&error), std::env::var_os("DISPLAY").unwrap_or_default());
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
