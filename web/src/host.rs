//! The calls between the module and the worker that runs it, `site/js/worker.js`.

#[cfg(any(target_family = "wasm", clippy))]
#[expect(unsafe_code)]
mod browser {
    use std::cell::RefCell;
    use std::panic::{self, PanicHookInfo};

    use lcd_assets_build::__private::{Input, printable};

    use crate::session::Session;

    // The worker only copies the bytes that it is shown.
    #[link(wasm_import_module = "page")]
    unsafe extern "C" {
        safe fn answer(json: *const u8, json_length: usize, bytes: *const u8, length: usize);
        pub(super) safe fn progress(stage: *const u8, length: usize, done: usize, total: usize);
        safe fn panicked(message: *const u8, length: usize);
    }

    thread_local! {
        static INBOX: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
        static SESSION: RefCell<Session> = RefCell::default();
    }

    /// The size past which a file is refused unread.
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
        panic::set_hook(Box::new(last_words));
        let inbox = INBOX.take();
        let (question, bytes) = inbox.split_at(json_length);
        let (json, bytes) = SESSION.with_borrow_mut(|session| session.answer(question, bytes));
        let json = json.to_string();
        answer(json.as_ptr(), json.len(), bytes.as_ptr(), bytes.len());
    }

    /// WebAssembly cannot unwind, so this says what the command says once it has caught a panic.
    fn last_words(panic: &PanicHookInfo<'_>) {
        let payload = panic.payload();
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        let cause = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("?");
        let sources = super::SOURCES.take();
        let message =
            printable(&format!("{sources}: cannot be converted; is it damaged? ({cause})"));
        panicked(message.as_ptr(), message.len());
    }
}

thread_local! {
    static SOURCES: std::cell::Cell<String> = const { std::cell::Cell::new(String::new()) };
}

/// Notes the names of the files that a panic would be blamed on.
pub(crate) fn working_on(sources: String) {
    SOURCES.set(sources);
}

/// Tells the page the stage, the work done and the work in all.
#[cfg_attr(not(any(target_family = "wasm", clippy)), expect(unused_variables))]
pub(crate) fn progress(stage: &'static str, done: usize, total: usize) {
    #[cfg(any(target_family = "wasm", clippy))]
    browser::progress(stage.as_ptr(), stage.len(), done, total);
}
