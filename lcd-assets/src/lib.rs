//! Fonts, glyphs and pictures in flash, for small LCDs: `no_std`, no allocator, no floats.
//!
//! A macro turns a file into a constant at compile time, and one call draws it.
//!
//! | Display | Macro | Asset | Drawn by |
//! |---|---|---|---|
//! | HD44780 | `include_glyphs!` | [`Glyphs`] | [`hd44780::Screen`] |
//! | ST7565, SSD1306 and other page displays | `include_pages!` | [`Pages`] | [`PageCanvas`], [`PageBuffer`] |
//! | Siemens S65 and other RGB565 displays | `include_sprite!` | [`Sprite`] | [`RgbCanvas`], [`FrameBuffer`] |
//! | Both graphic kinds | `include_font!` | [`Font`] | either canvas |
//! | All | `include_messages!` | [`Message`] | whatever takes text |
//!
//! An asset is a small `const` handle to `static` bytes. The bytes are stored in flash once,
//! however often you use the asset, and on AVR they take no RAM. The drivers are in
//! `lcd-assets-drivers`, and simulated displays for your tests are in `lcd-assets-sim`.
//!
//! | Feature | Adds |
//! |---|---|
//! | `macros` (default) | The include macros. Generated `.rs` files do not need them. |
//! | `svg`, `tiff`, `woff` | Those formats, in the macros |
//! | `shape` | The macros' argument `shape`, for Arabic, Hebrew, Thai and the Indic scripts |
//! | `embedded-graphics` | Assets as drawables, [`TextStyle`] as a text renderer, canvases as draw targets, and any draw target as a `TargetCanvas` |
#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

#[cfg(feature = "embedded-graphics")]
mod adapter;
mod arch;
mod canvas;
mod chars;
mod flash;
mod font;
mod glyphs;
#[cfg(feature = "macros")]
mod macros;
mod message;
mod modes;
mod nibbles;
mod number;
mod padding;
mod picture;
mod raster;
mod rect;
mod shaped;
mod text;
mod widget;

#[cfg(feature = "embedded-graphics")]
pub use adapter::{Recolored, TargetCanvas};
pub use canvas::page::{BlitMode, Ink, PageBuffer, PageCanvas, PageChange, PageWriter};
pub use canvas::rgb::{Clipped, FrameBuffer, Rgb565, RgbWriter};
pub use chars::IntoChars;
pub use font::Font;
pub use glyphs::{Glyph, Glyphs, Pattern};
pub use message::{Argument, Count, Label, Message};
/// [`RgbCanvas`] for async drivers. It sends the same windows and pixels.
///
pub use modes::asynchronous::canvas::RgbCanvas as AsyncRgbCanvas;
/// A colour screen that takes rectangles of pixels (*windows*): our S65 driver, a
/// [`FrameBuffer`], or any other driver that implements `bounds` and
/// `write_window`.
///
/// ```
/// use lcd_assets::{Rect, Rgb565, RgbCanvas};
///
/// struct Counter(usize);
///
/// impl RgbCanvas for Counter {
///     type Error = core::convert::Infallible;
///
///     fn bounds(&self) -> Rect {
///         Rect::new(0, 0, 160, 128)
///     }
///
///     fn write_window(
///         &mut self,
///         _area: Rect,
///         colors: impl Iterator<Item = Rgb565>,
///     ) -> Result<(), Self::Error> {
///         self.0 += colors.count();
///         Ok(())
///     }
/// }
///
/// let mut screen = Counter(0);
/// let Ok(()) = screen.fill(Rect::new(-2, -2, 5, 5), Rgb565::WHITE);
/// assert_eq!(screen.0, 9);
/// ```
///
pub use modes::blocking::canvas::RgbCanvas;
pub use number::{Number, NumberChars};
pub use picture::pages::Pages;
pub use picture::sprite::Sprite;
pub use rect::Rect;
pub use shaped::{Digits, Shaped, shape};
pub use text::{Align, Line, TextStyle};
pub use widget::{Bar, Marquee};

pub mod hd44780;

#[doc(hidden)]
pub mod __v1;
