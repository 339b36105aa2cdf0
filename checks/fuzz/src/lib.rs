//! What the fuzz targets share.

/// The pipeline turns a panic in another crate's decoder into an error, so only ours are bugs.
pub fn ignore_panics_of_other_crates() {
    let abort = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|place| place.file().contains("registry")) {
            abort(panic);
        }
    }));
}
