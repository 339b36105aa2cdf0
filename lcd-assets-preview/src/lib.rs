//! Previews and checks on simulated displays, drawn by the real runtime and drivers.
//!
//! The `lcd-assets` command and the web page share this library. They pin its exact version, and
//! nothing here is stable. It opens no file and prints nothing.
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
mod display;
mod graphic;
mod loaded;
mod panel;
mod plain;
mod preview;

pub use display::displays;
pub use lcd_assets_sim::Picture;
pub use preview::{Preview, Request};
