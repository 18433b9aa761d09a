//! What `minifb` misses on Windows.
//!
//! It keeps only whether a button is down, so it loses a tap that falls between two readings, and it swallows
//! Alt+F4. A hook sees each of the thread's messages first; the thread has no other window.

use std::cell::Cell;
use std::ffi::c_void;
use std::ptr::null_mut;

use windows_sys::Win32::Foundation::{LPARAM, LRESULT, RECT, WPARAM};
use windows_sys::Win32::System::Threading::GetCurrentThreadId;
use windows_sys::Win32::UI::WindowsAndMessaging::{
    CallNextHookEx, HC_ACTION, MSG, PM_REMOVE, SPI_GETWORKAREA, SetWindowsHookExW, SystemParametersInfoW,
    WH_GETMESSAGE, WM_LBUTTONDOWN, WM_SYSKEYDOWN,
};

use super::desktop::Heard;
use crate::scene::stepper::input::{Input, Key};
use crate::scene::surface::Area;

/// Its virtual-key code.
const F4: WPARAM = 0x73;

thread_local! {
    static WAS_PRESSED: Cell<bool> = const { Cell::new(false) };
    static WAS_CLOSED: Cell<bool> = const { Cell::new(false) };
}

pub struct System;

impl System {
    pub fn connect() -> Result<Self, String> {
        Ok(Self)
    }

    /// The screen less the task bar, in a window's own units: at 150%, 1080 rows count as 720.
    pub fn room(&self) -> Option<Area> {
        let mut room = RECT::default();
        // SAFETY: this request writes one `RECT` through the pointer.
        let is_known = unsafe { SystemParametersInfoW(SPI_GETWORKAREA, 0, (&raw mut room).cast(), 0) } != 0;
        is_known.then(|| Area::new(room.left, room.top, room.right - room.left, room.bottom - room.top))
    }

    /// If the hook is refused, `minifb` has to do alone.
    pub fn listen(&mut self, _window: *mut c_void) {
        // SAFETY: `hook` has the signature of this kind of hook, and one for our own thread needs no module.
        unsafe { SetWindowsHookExW(WH_GETMESSAGE, Some(hook), null_mut(), GetCurrentThreadId()) };
    }

    pub fn read(&mut self, inputs: &mut Vec<Input>) -> Heard {
        inputs.extend(WAS_CLOSED.take().then_some(Input::Key(Key::Quit)));
        Heard { was_pressed: WAS_PRESSED.take(), ..Heard::default() }
    }
}

unsafe extern "system" fn hook(code: i32, removal: WPARAM, message: LPARAM) -> LRESULT {
    if code == HC_ACTION as i32 && removal & PM_REMOVE as WPARAM != 0 {
        // SAFETY: with this code, the system passes a pointer to the message.
        let message = unsafe { &*(message as *const MSG) };
        match (message.message, message.wParam) {
            (WM_LBUTTONDOWN, _) => WAS_PRESSED.set(true),
            (WM_SYSKEYDOWN, F4) => WAS_CLOSED.set(true),
            _ => {}
        }
    }
    // SAFETY: the arguments are handed on as they came.
    unsafe { CallNextHookEx(null_mut(), code, removal, message) }
}
