//! What `site/js/worker.js` calls.

#![expect(unsafe_code)]

use std::cell::RefCell;
use std::panic::{self, PanicHookInfo};

use lcd_assets_build::Input;

use crate::session::Session;

// The worker only copies the bytes that it is shown.
#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn answer(json: *const u8, json_length: usize, bytes: *const u8, length: usize);
    safe fn panicked(cause: *const u8, length: usize);
}

thread_local! {
    static INBOX: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static SESSION: RefCell<Session> = RefCell::default();
}

/// The size past which a file is rejected unread.
#[unsafe(no_mangle)]
extern "C" fn largest_file() -> usize {
    Input::LARGEST as usize
}

/// Makes room for a question and the bytes that follow it.
#[unsafe(no_mangle)]
extern "C" fn inbox(length: usize) -> *mut u8 {
    INBOX.set(vec![0; length]);
    INBOX.with_borrow_mut(Vec::as_mut_ptr)
}

/// Answers the question in the inbox.
#[unsafe(no_mangle)]
extern "C" fn call(json_length: usize) {
    panic::set_hook(Box::new(report_panic));
    let inbox = INBOX.take();
    let (question, bytes) = inbox.split_at(json_length);
    let (json, bytes) = SESSION.with_borrow_mut(|session| session.answer(question, bytes));
    let json = json.to_string();
    answer(json.as_ptr(), json.len(), bytes.as_ptr(), bytes.len());
}

/// WebAssembly cannot unwind, so the worker hears the cause before the trap.
fn report_panic(panic: &PanicHookInfo<'_>) {
    let payload = panic.payload();
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    let cause = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("?");
    panicked(cause.as_ptr(), cause.len());
}
