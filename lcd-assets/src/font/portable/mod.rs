//! The font decoders in plain Rust. `avr` has their twins.

mod fields;
mod kerning;
mod levels;
mod packed;
mod plain;
mod ranges;
mod record;

pub(super) use levels::shade_row;
pub(super) use packed::stamp_packed;
pub(super) use plain::open_plain;
pub(super) use ranges::search;
pub(super) use record::open_record;

use super::Run;

pub(super) fn open_kerned_plain(run: &mut Run, number: u16) {
    kerning::kern(run, number);
    open_plain(run, number);
}

pub(super) fn open_kerned_record(run: &mut Run, number: u16) {
    kerning::kern(run, number);
    open_record(run, number);
}
