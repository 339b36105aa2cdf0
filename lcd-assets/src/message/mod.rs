//! Translated messages: found in a language's packed bytes, decoded, and filled with values.

mod argument;
mod catalogue;
mod filled;
mod label;
pub(crate) mod phrases;
mod text;

pub use argument::{Argument, Count};
pub use catalogue::{Catalogue, plural, remainder};
pub use filled::Template;
pub use label::Label;
pub use text::Message;
