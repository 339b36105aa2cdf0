//! Telling the page how far the work has come.

#[cfg(any(target_family = "wasm", clippy))]
#[expect(unsafe_code)]
#[link(wasm_import_module = "page")]
unsafe extern "C" {
    // The worker only copies the bytes that it is shown.
    safe fn progress(stage: *const u8, length: usize, done: usize, total: usize);
}

/// Reports the stage, the work done and the work in all.
#[cfg_attr(not(any(target_family = "wasm", clippy)), expect(unused_variables))]
pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    #[cfg(any(target_family = "wasm", clippy))]
    progress(stage.as_ptr(), stage.len(), done, total);
}
