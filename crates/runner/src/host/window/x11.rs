//! The mouse under X11, event by event.
//!
//! `minifb` keeps only whether a button is down, so it loses a tap that falls between two readings, and it
//! never hears that its window was uncovered. A second connection hears both. Only one client may listen to
//! a window's buttons, so this one listens to an invisible child that covers it.

use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    ChangeWindowAttributesAux, ConnectionExt, CreateWindowAux, EventMask, NotifyMode, WindowClass,
};
use x11rb::rust_connection::RustConnection;

use crate::scene::stepper::input::Input;

const LEFT_BUTTON: u8 = 1;
const WHEEL_UP: u8 = 4;
const WHEEL_DOWN: u8 = 5;
/// The child is cut to its parent, so at this size it need never follow a resize.
const LARGEST_SIDE: u16 = i16::MAX as u16;

pub struct Listener(RustConnection);

impl Listener {
    /// None if the server refuses, and then `minifb`'s readings have to do.
    pub fn new(window: u32) -> Option<Self> {
        let (connection, _) = RustConnection::connect(None).ok()?;
        let exposure = ChangeWindowAttributesAux::new().event_mask(EventMask::EXPOSURE);
        connection.change_window_attributes(window, &exposure).ok()?.check().ok()?;

        let buttons = EventMask::BUTTON_PRESS | EventMask::BUTTON_RELEASE;
        let motion = EventMask::POINTER_MOTION | EventMask::ENTER_WINDOW | EventMask::LEAVE_WINDOW;
        let (child, mouse) =
            (connection.generate_id().ok()?, CreateWindowAux::new().event_mask(buttons | motion));
        let (side, class) = (LARGEST_SIDE, WindowClass::INPUT_ONLY);
        connection
            .create_window(0, child, window, 0, 0, side, side, 0, class, 0, &mouse)
            .ok()?
            .check()
            .ok()?;
        connection.map_window(child).ok()?.check().ok()?;
        Some(Self(connection))
    }

    /// Adds what the mouse did, and says whether any of the window was uncovered.
    pub fn read(&self, inputs: &mut Vec<Input>) -> bool {
        let mut is_exposed = false;
        let place = |x: i16, y: i16| (x.into(), y.into());
        while let Ok(Some(event)) = self.0.poll_for_event() {
            is_exposed |= matches!(event, Event::Expose(_));
            inputs.push(match event {
                Event::MotionNotify(at) => Input::Pointer(Some(place(at.event_x, at.event_y))),
                Event::EnterNotify(at) => Input::Pointer(Some(place(at.event_x, at.event_y))),
                Event::LeaveNotify(left) if left.mode != NotifyMode::GRAB => Input::Pointer(None),
                Event::ButtonPress(at) if at.detail == LEFT_BUTTON => {
                    Input::Press(place(at.event_x, at.event_y))
                }
                Event::ButtonRelease(at) if at.detail == LEFT_BUTTON => {
                    Input::Release(place(at.event_x, at.event_y))
                }
                Event::ButtonPress(at) if at.detail == WHEEL_UP => Input::Wheel(1),
                Event::ButtonPress(at) if at.detail == WHEEL_DOWN => Input::Wheel(-1),
                _ => continue,
            });
        }
        is_exposed
    }
}
