//! The converter and the previews as WebAssembly, for the page in `site/`.
//!
//! The page's worker puts questions in JSON, and gets answers in JSON with the bytes of a file.
//! `site/js/types.js` has their shapes.

// Only the browser calls in, but the tests also run on the host.
#![cfg_attr(not(any(target_family = "wasm", clippy)), allow(dead_code))]

mod answer;
mod formats;
mod messages;
mod order;
mod preview;
mod progress;
mod recipe;
mod session;
mod spelling;
mod tables;
#[cfg(test)]
mod tests;
#[cfg(any(target_family = "wasm", clippy))]
mod worker;
