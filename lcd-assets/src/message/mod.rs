//! Translated messages: found in a language's packed bytes, decoded, and filled with values.

mod argument;
mod catalogue;
mod decoder;
mod filled;

pub use argument::{Argument, Count};
pub use catalogue::{Catalogue, plural, remainder};
pub use decoder::Message;
pub use filled::Template;
