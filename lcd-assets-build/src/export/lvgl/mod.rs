//! Fonts and pictures for LVGL. One file serves versions 8 and 9.
//!
//! The sizes of its structures are those of version 9 under avr-gcc.

mod font;
mod image;
mod kerning;
mod maps;

pub(super) use font::font;
pub(super) use image::{pages, sprite};

use super::Target;
use super::c::Source;

/// Arduino, PlatformIO and ESP-IDF have `lvgl.h` on the path; other projects have its folder.
const INCLUDE: &str = "\
#if defined(__has_include) && !defined(LV_LVGL_H_INCLUDE_SIMPLE)
#if __has_include(\"lvgl.h\")
#define LV_LVGL_H_INCLUDE_SIMPLE
#endif
#endif
#ifdef LV_LVGL_H_INCLUDE_SIMPLE
#include \"lvgl.h\"
#else
#include \"lvgl/lvgl.h\"
#endif
";

fn start<'a>(target: &'a Target<'a>, usage: String) -> Source<'a> {
    let mut source = Source::new(target, "LVGL 8 and 9", usage);
    source.push(INCLUDE);
    source
}
