//! Turns fonts and pictures into `lcd-assets` constants.
//!
//! This is the pipeline behind the `include_*!` macros and the `lcd-assets` command. Use it from a
//! `build.rs` to convert only when a source changes, or to make assets in a loop:
//!
//! ```no_run
//! use lcd_assets_build::{Job, Kind};
//!
//! fn main() -> Result<(), Box<dyn std::error::Error>> {
//!     let out = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
//!     let font = Job::new(Kind::Font).source("fonts/sans.ttf").option("size", 12).run()?;
//!     font.tell_cargo();
//!     font.write(out.join("sans.rs"))?;
//!     Ok(())
//! }
//! ```
//!
//! The firmware then has `include!(concat!(env!("OUT_DIR"), "/sans.rs"));`, which defines `SANS`.
//!
//! Cargo features add what most builds do not need: `svg` and `tiff` for pictures in those formats,
//! `woff` for web fonts, and `shape` for the option of that name.

mod asset;
mod cell;
mod compose;
mod content;
mod convert;
mod drawing;
mod emit;
mod error;
#[cfg(feature = "export")]
mod export;
mod fallback;
mod files;
mod fit;
mod job;
mod kind;
mod layout;
mod limits;
mod messages;
mod name;
mod native;
mod options;
mod pack;
mod packing;
mod palette;
mod raster;
mod read;
mod run;
mod script;
#[cfg_attr(not(feature = "shape"), path = "shape/absent.rs")]
mod shape;
mod words;

pub use asset::Asset;
pub use error::Error;
pub use files::Input;
pub use job::Job;
pub use kind::Kind;

/// What the macros, the previews and the command share with this crate. They pin its exact version; nothing here
/// is stable.
#[doc(hidden)]
pub mod __private {
    pub use crate::asset::Facts;
    pub use crate::content::Unpacked;
    pub use crate::convert::glyphs::showable;
    pub use crate::drawing::{Drawing, default_name};
    pub use crate::emit::messages::{ByteStyle, items as message_items};
    pub use crate::emit::shaped::{is_layout_mark, shaped_texts, shaping_check};
    pub use crate::emit::usage::{Library, Setup};
    pub use crate::error::{Blame, describe, printable};
    #[cfg(feature = "export")]
    pub use crate::export::{Export, Format};
    // `Input` stays here too: callers of the previews' `check` had no other path to it in f16c63b.
    pub use crate::files::{Input, Outcome, Outputs};
    pub use crate::layout::{Layout, Place, lay_out};
    pub use crate::messages::{Messages, Signature};
    pub use crate::options::{Arity, CHOOSERS, Spec, Value, find_option, options_of, parse_size};
    pub use crate::pack::{FORMAT_VERSION, direct};
    pub use crate::palette::{Ink, Palette};
    pub use crate::read::chars::{
        Message, NO_BREAK_SPACES, Origin, TextFile, composed, read_messages, read_text_file,
    };
    pub use crate::read::font::grid_cells;
    pub use crate::read::po::Field;
    pub use crate::script::script_limit;
}
