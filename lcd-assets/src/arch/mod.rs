//! The one place that knows the chip. Outside this folder only what macros expand to is `unsafe`, or
//! depends on the target.
//!
//! There are three switches, and each side of a switch offers the names that are listed here.
//!
//! - **Storage.** An AVR keeps assets in program memory, which only `lpm` reads, so no reference to
//!   them may exist. On every other chip they are a slice.
//! - **Pixels.** An AVR has the RAM to work out colour text only a row at a time, and the time to clear
//!   only the scratch bytes that it uses.
//! - **Drawing.** An AVR with a multiplier runs its inner loops in assembly, which takes under half
//!   the cycles and the bytes of what the compiler makes for it. Every other chip runs safe Rust that
//!   is written for 32-bit cores. Read that first.
//!
//! Both sides must draw the same pixels and record the same changes. Damaged bytes may draw
//! nonsense, but never outside the clip, and they cannot panic or loop for ever.

mod compiling;
#[cfg_attr(avr_assembly, path = "avr/drawing/mod.rs")]
#[cfg_attr(not(avr_assembly), path = "portable/drawing/mod.rs")]
mod drawing;
#[cfg_attr(target_arch = "avr", path = "avr/pixels/mod.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "portable/pixels/mod.rs")]
mod pixels;
#[cfg_attr(target_arch = "avr", path = "avr/storage/mod.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "portable/storage/mod.rs")]
mod storage;

pub use compiling::Compiling;
// `Flash` is a stretch of an asset, and checks every read. `generated` is what macros expand to.
pub use storage::Flash;
pub(crate) use storage::generated;

// In sorted tables, `look_up` finds a key's value. In messages, `locate` finds a record, `next_point`
// decodes it, and `character` is what a point shows. `opaque` keeps a choice of assets out of RAM.
pub(crate) use storage::{character, locate, look_up, next_point, opaque};

// A `Reader` is a place in a font or a one-bit picture. Only the assembly's is unchecked.
pub(crate) use drawing::{Reader, reader};

// `search` gives the glyph of a character. `kern` moves a pen by the kerning before a glyph.
// `open_plain` and `open_record` fill in the pen's patches, widen its ink and move it on.
pub(crate) use drawing::{kern, open_plain, open_record, search};

// `Memory` holds a raster's bytes. A `Stamp` draws a patch there within the clip, and records no
// change; one for glyphs need only turn pixels on, since `stamp_ink` can turn them off with it.
// `merge` is `Raster::merge`, and `bit` holds a row.
pub(crate) use drawing::{
    Memory, Stamp, bit, merge, stamp_gray, stamp_ink, stamp_packed, stamp_picture, stamp_plain,
};

// `Recent` is a typesetter's ring of patches, which `keep_patches` adds to. `divide` is `/`.
pub(crate) use drawing::{Recent, divide, keep_patches};

// `levels` gives the pixels of a window row by row, through a `PixelTile`. A window has at most
// `rows_at_once`. An anti-aliased one is decoded by `shade`, and at most `WIDEST_SHADED` wide.
// `colors` looks levels up in a palette, and `with_tile` lends zeroed bytes.
pub(crate) use pixels::{
    PixelTile, Shade, WIDEST_SHADED, colors, levels, rows_at_once, shade, with_tile,
};

// `Utf8` gives the characters of a string. If it `SKIPS_LINES` that are out of sight, then
// `end_if_used` finds the column at which the string ends.
pub(crate) use drawing::{SKIPS_LINES, Utf8, end_if_used};
