//! The engine as a WebAssembly module. The page writes a request where `reserve` says, and calls `answer`.
//!
//! Only bytes cross, so no tool is needed to bind them.
#![cfg(target_family = "wasm")]

use std::cell::RefCell;
use std::time::Duration;

use runner::session::Session;

#[link(wasm_import_module = "page")]
// SAFETY: `src/engine/instance.ts` supplies it with this signature, and it touches no memory.
unsafe extern "C" {
    safe fn milliseconds() -> f64;
}

struct Exchange {
    session: Session,
    request: Vec<u8>,
    reply: Vec<u8>,
}

thread_local! {
    static EXCHANGE: RefCell<Exchange> = RefCell::new(Exchange {
        session: Session::new(|| Duration::from_secs_f64(milliseconds() / 1e3)),
        request: Vec::new(),
        reply: Vec::new(),
    });
}

/// Makes room for a request: its JSON, then its bytes.
// SAFETY: nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    EXCHANGE.with_borrow_mut(|exchange| {
        exchange.request = vec![0; length];
        exchange.request.as_mut_ptr()
    })
}

/// The reply is the lengths of its bytes and of its JSON, four bytes each, and then those two.
// SAFETY: nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn answer(json_length: usize) -> *const u8 {
    const HEADER: usize = 8;
    EXCHANGE.with_borrow_mut(|Exchange { session, request, reply }| {
        let (json, bytes) = request.split_at(json_length);
        reply.resize(HEADER, 0);
        let json = session.answer(json, bytes, reply);
        let lengths = [reply.len() - HEADER, json.len()].map(|length| (length as u32).to_le_bytes());
        reply[..HEADER].copy_from_slice(lengths.as_flattened());
        reply.extend(json.bytes());
        reply.as_ptr()
    })
}
