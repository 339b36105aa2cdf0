//! The constants of the packed formats: one name and one home for the converter that writes them and
//! the runtime that reads them. The manual's page on formats describes them.
//!
//! Both pin this crate's exact version, and nothing here is stable but the formats themselves.
#![no_std]

pub mod font;
pub mod glyphs;
pub mod messages;
pub mod nibbles;
pub mod picture;
