//! Modules for MicroPython and its `framebuf`.

mod font;
mod glyphs;
mod module;
mod picture;
mod usage;

pub(super) use self::module::Module;
pub(super) use self::usage::module_name;
use super::format::Format;

pub(super) static FORMAT: Format = Format {
    name: "micropython",
    title: "MicroPython",
    extensions: &["py"],
    owns_extension: true,
    libraries: usage::LIBRARIES,
    glyphs: Some(glyphs::glyphs),
    font: Some(font::font),
    sprite: Some(picture::sprite),
    pages: Some(picture::pages),
    ..Format::EMPTY
};
