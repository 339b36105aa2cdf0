//! Previews and checks on simulated displays, drawn by the real runtime and drivers.
//!
//! The `lcd-assets` command and the web page share this library. They pin its exact version, and
//! nothing here is stable. It prints nothing and writes no file. [`Request`] draws a preview, and
//! [`check`](check::check) finds the messages that a display cannot show.
//!
//! ```
//! use lcd_assets_build::{Job, Kind};
//! use lcd_assets_preview::Request;
//!
//! let polish = Job::new(Kind::Glyphs).run()?;
//! let preview = Request::new(&polish, Some("16x2"), Some("Zażółć"), false)?.png()?;
//! assert!(preview.png.starts_with(b"\x89PNG") && preview.warnings.is_empty());
//! # Ok::<(), lcd_assets_build::Error>(())
//! ```

mod characters;
pub mod check;
mod color;
mod display;
mod graphic;
mod loaded;
mod plain;
mod request;
mod sheet;
mod wrapping;

pub use display::displays;
pub use lcd_assets_sim::Picture;
pub use request::{Preview, Request};

/// The table of displays, for the command and the web page, which pin this crate's exact version.
#[doc(hidden)]
pub mod __private {
    pub use crate::display::{Display, Row};
}
