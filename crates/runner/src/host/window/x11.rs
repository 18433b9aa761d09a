//! What `minifb` misses under X11.
//!
//! It keeps only whether a button is down, so it loses a tap that falls between two readings; it never hears
//! that its window was uncovered; and it drops the keys of a layout that is not Latin. A second connection
//! hears all three. Only one client may listen to a window's buttons, so this one listens to an invisible
//! child that covers it.

use std::ffi::c_void;

use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    ChangeWindowAttributesAux, ConnectionExt, CreateWindowAux, EventMask, KeyButMask, KeyPressEvent,
    NotifyMode, WindowClass,
};
use x11rb::rust_connection::RustConnection;

use super::desktop::Heard;
use super::keyboard;
use crate::scene::stepper::input::{Input, Key};
use crate::scene::surface::Area;

const LEFT_BUTTON: u8 = 1;
const WHEEL_UP: u8 = 4;
const WHEEL_DOWN: u8 = 5;
/// The child is cut to its parent, so at this size it need never follow a resize.
const LARGEST_SIDE: u16 = i16::MAX as u16;

/// The key codes of places on a keyboard.
const PLACES: [(u8, minifb::Key); 4] = [
    (24, minifb::Key::Q),
    (34, minifb::Key::LeftBracket),
    (35, minifb::Key::RightBracket),
    (39, minifb::Key::S),
];

#[derive(Default)]
pub struct System {
    /// None if the server refuses, and then `minifb` has to do alone.
    connection: Option<RustConnection>,
    room: Option<Area>,
}

impl System {
    /// It fails for a display on which `minifb` would crash.
    pub fn connect() -> Result<Self, String> {
        let Ok((connection, screen)) = RustConnection::connect(None) else { return Ok(Self::default()) };
        let setup = connection.setup();
        let (screen, depth) = (&setup.roots[screen], setup.roots[screen].root_depth);
        if !setup.pixmap_formats.iter().any(|format| format.depth == depth && format.bits_per_pixel == 32) {
            return Err(format!(
                "the display has {depth}-bit colour; the window needs 24, at 32 bits a pixel"
            ));
        }
        let room = Area::new(0, 0, screen.width_in_pixels.into(), screen.height_in_pixels.into());
        Ok(Self { connection: Some(connection), room: Some(room) })
    }

    pub fn room(&self) -> Option<Area> {
        self.room
    }

    pub fn listen(&mut self, window: *mut c_void) {
        self.connection.take_if(|connection| listen(connection, window as u32).is_none());
    }

    pub fn read(&mut self, inputs: &mut Vec<Input>) -> Heard {
        self.connection.as_ref().map_or_else(Heard::default, |connection| Heard {
            is_complete: true,
            was_uncovered: read(connection, inputs),
            ..Heard::default()
        })
    }
}

fn listen(connection: &RustConnection, window: u32) -> Option<()> {
    let events = ChangeWindowAttributesAux::new().event_mask(EventMask::EXPOSURE | EventMask::KEY_PRESS);
    connection.change_window_attributes(window, &events).ok()?.check().ok()?;

    let buttons = EventMask::BUTTON_PRESS | EventMask::BUTTON_RELEASE;
    let motion = EventMask::POINTER_MOTION | EventMask::ENTER_WINDOW | EventMask::LEAVE_WINDOW;
    let (child, mouse) =
        (connection.generate_id().ok()?, CreateWindowAux::new().event_mask(buttons | motion));
    let (side, class) = (LARGEST_SIDE, WindowClass::INPUT_ONLY);
    connection.create_window(0, child, window, 0, 0, side, side, 0, class, 0, &mouse).ok()?.check().ok()?;
    connection.map_window(child).ok()?.check().ok()
}

/// Adds what the mouse did, and says whether any of the window was uncovered.
fn read(connection: &RustConnection, inputs: &mut Vec<Input>) -> bool {
    let mut is_exposed = false;
    let place = |x: i16, y: i16| (x.into(), y.into());
    while let Ok(Some(event)) = connection.poll_for_event() {
        is_exposed |= matches!(event, Event::Expose(_));
        inputs.push(match event {
            Event::MotionNotify(at) => Input::Pointer(Some(place(at.event_x, at.event_y))),
            Event::EnterNotify(at) => Input::Pointer(Some(place(at.event_x, at.event_y))),
            Event::LeaveNotify(left) if left.mode != NotifyMode::GRAB => Input::Pointer(None),
            Event::ButtonPress(at) if at.detail == LEFT_BUTTON => Input::Press(place(at.event_x, at.event_y)),
            Event::ButtonRelease(at) if at.detail == LEFT_BUTTON => {
                Input::Release(place(at.event_x, at.event_y))
            }
            Event::ButtonPress(at) if at.detail == WHEEL_UP => Input::Wheel(1),
            Event::ButtonPress(at) if at.detail == WHEEL_DOWN => Input::Wheel(-1),
            Event::KeyPress(press) if let Some(key) = key_by_place(connection, &press) => Input::Key(key),
            _ => continue,
        });
    }
    is_exposed
}

/// `minifb` knows a key's place only by the letter that the user's first layout has there. This is for a key
/// that is pressed in that layout, when its letter is none that `minifb` knows.
fn key_by_place(connection: &RustConnection, press: &KeyPressEvent) -> Option<Key> {
    let &(code, place) = PLACES.iter().find(|(code, _)| *code == press.detail)?;
    // Any other layout shows as a modifier. `MOD2` is Num Lock.
    let harmless = KeyButMask::SHIFT | KeyButMask::LOCK | KeyButMask::MOD2;
    if u16::from(press.state) & !u16::from(harmless) != 0 {
        return None;
    }
    let symbol = *connection.get_keyboard_mapping(code, 1).ok()?.reply().ok()?.keysyms.first()?;
    let letter = match symbol {
        // Latin-1 is numbered as in Unicode, and so is anything that has this prefix.
        0x20..=0xff | 0x0100_0000..=0x0110_ffff => char::from_u32(symbol & 0xff_ffff)?,
        // Kana, Arabic, Cyrillic, Greek, Hebrew, Thai and Korean. Which letter it is does not matter.
        0x400..=0xeff => char::REPLACEMENT_CHARACTER,
        _ => return None,
    };
    keyboard::by_place(place, letter)
}
