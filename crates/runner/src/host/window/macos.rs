//! What `minifb` misses on macOS.
//!
//! It keeps only whether a button is down, so it loses a tap that falls between two readings. A monitor sees
//! each of the application's events first; the application has no other window.

use std::cell::Cell;
use std::ffi::c_void;
use std::rc::Rc;

use block2::RcBlock;
use objc2::runtime::AnyObject;
use objc2::{class, msg_send};

use super::desktop::Heard;
use crate::scene::stepper::input::Input;
use crate::scene::surface::Area;

/// `NSEventMaskLeftMouseDown`.
const LEFT_BUTTON_DOWN: u64 = 1 << 1;

#[derive(Default)]
pub struct System {
    was_pressed: Rc<Cell<bool>>,
}

impl System {
    pub fn connect() -> Result<Self, String> {
        Ok(Self::default())
    }

    /// The system itself keeps a window within the screen.
    pub fn room(&self) -> Option<Area> {
        None
    }

    pub fn listen(&mut self, _window: *mut c_void) {
        let was_pressed = Rc::clone(&self.was_pressed);
        let handler = RcBlock::new(move |event: *mut AnyObject| {
            was_pressed.set(true);
            event
        });
        // SAFETY: the types are those that the method declares. AppKit, which `minifb` has loaded, keeps a
        // copy of the block, and calls it on this, the main thread.
        let _monitor: *mut AnyObject = unsafe {
            msg_send![class!(NSEvent), addLocalMonitorForEventsMatchingMask: LEFT_BUTTON_DOWN, handler: &*handler]
        };
    }

    pub fn read(&mut self, _inputs: &mut Vec<Input>) -> Heard {
        Heard { was_pressed: self.was_pressed.take(), ..Heard::default() }
    }
}
