//! The converter and the previews as WebAssembly, for the page in `site/`.
//!
//! The page's worker puts questions in JSON, and gets answers in JSON with the bytes of a file.
//! `site/js/types.js` has their shapes.

// Only the browser calls in, but the tests also run on the host.
#![cfg_attr(not(any(target_family = "wasm", clippy)), allow(dead_code))]

mod answer;
mod converter;
mod implied;
mod messages;
mod order;
mod output;
mod painting;
mod preview;
mod progress;
mod recipe;
mod session;
mod spelling;
mod tables;
mod target;
#[cfg(test)]
mod tests;
#[cfg(any(target_family = "wasm", clippy))]
mod worker;
