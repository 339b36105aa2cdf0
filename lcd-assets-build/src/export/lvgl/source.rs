//! The start of every file for LVGL.

use crate::export::c::Source;
use crate::export::target::Target;

pub(super) const TITLE: &str = "LVGL";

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

pub(super) fn start<'a>(target: &'a Target<'a>) -> Source<'a> {
    let mut source = Source::new(target, "LVGL 8 and 9");
    source.include(INCLUDE);
    source
}
