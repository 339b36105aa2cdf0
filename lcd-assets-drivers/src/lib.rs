//! Drivers for HD44780, ST7565, SSD1306, SH1106 and Siemens S65 displays over `embedded-hal` 1.0.
//!
//! They show what `lcd-assets` draws. They are tested against the models of `lcd-assets-sim`, and
//! have not yet run on hardware. Each has an async version with the same methods, such as
//! [`AsyncOled`](oled::AsyncOled) for [`Oled`](oled::Oled).
//!
//! | Feature | Adds |
//! |---|---|
//! | `defmt` | `defmt::Format` for the errors |
//! | `embedded-graphics` | The S65 as a draw target |
#![no_std]

#[cfg(feature = "defmt")]
mod logging;
mod modes;
mod pages;

pub mod hd44780;
pub mod link;
pub mod oled;
pub mod s65;
pub mod st7565;
