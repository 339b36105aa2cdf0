//! Fonts and pictures for LVGL. One file serves versions 8 and 9.
//!
//! The sizes of its structures are those of version 9 under avr-gcc.

mod font;
mod image;
mod kerning;
mod maps;
mod source;
mod usage;

use super::format::Format;

pub(super) static FORMAT: Format = Format {
    name: "lvgl",
    title: source::TITLE,
    extensions: &["c"],
    libraries: usage::LIBRARIES,
    kerns: true,
    has_shades: true,
    font: Some(font::font),
    sprite: Some(image::sprite),
    pages: Some(image::pages),
    ..Format::EMPTY
};
