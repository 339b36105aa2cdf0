//! The font decoders in AVR assembly. `portable` has their twins, which are the ones to read first,
//! and `cargo xtask firmware` checks on random scenes that both draw the same.
//!
//! The compiler spends seven instructions on joining two bytes from flash, and has one register for
//! every pointer. These take under half its cycles and its bytes.
//!
//! In all of them r0 is scratch, and r1 is zero again afterwards. No asset on AVR needs the third
//! byte of an offset.
#![allow(unsafe_code)]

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

/// Reads the next nibble at Z into the upper register `$into`. `half` is all ones while the high
/// half of `spare` is still to come. Uses the label 80.
#[rustfmt::skip]
macro_rules! next_nibble {
    ($into:literal) => {
        concat!(
            "swap {spare}\n",
            "com {half}\n",
            "breq 80f\n",
            "lpm {spare}, Z+\n",
            "80: mov ", $into, ", {spare}\n",
            "andi ", $into, ", 15\n",
        )
    };
}

/// Turns up to 32 bands in the upper register `$height` into rows, at most 255. Uses the label 81.
#[rustfmt::skip]
macro_rules! rows_of_bands {
    ($height:literal) => {
        concat!(
            "lsl ", $height, "\n", "lsl ", $height, "\n", "lsl ", $height, "\n",
            "brcc 81f\n",
            "ldi ", $height, ", 0xff\n",
            "81:\n",
        )
    };
}

/// Widens the ink of the run at `$run` to hold the `$width` columns from `x`, unless there are none.
/// Changes `x`. Uses the pair `$edge` and the labels 82 and 83.
#[rustfmt::skip]
macro_rules! widen_ink {
    ($run:literal, $width:literal, $edge_low:literal, $edge_high:literal) => {
        concat!(
            "tst ", $width, "\n",
            "breq 83f\n",
            "ldd ", $edge_low, ", ", $run, "+{ink_left}\n", "ldd ", $edge_high, ", ", $run, "+{ink_left}+1\n",
            "cp {x:l}, ", $edge_low, "\n", "cpc {x:h}, ", $edge_high, "\n",
            "brge 82f\n",
            "std ", $run, "+{ink_left}, {x:l}\n", "std ", $run, "+{ink_left}+1, {x:h}\n",
            "82: add {x:l}, ", $width, "\n", "adc {x:h}, r1\n",
            "ldd ", $edge_low, ", ", $run, "+{ink_right}\n", "ldd ", $edge_high, ", ", $run, "+{ink_right}+1\n",
            "cp ", $edge_low, ", {x:l}\n", "cpc ", $edge_high, ", {x:h}\n",
            "brge 83f\n",
            "std ", $run, "+{ink_right}, {x:l}\n", "std ", $run, "+{ink_right}+1, {x:h}\n",
            "83:\n",
        )
    };
}

/// Adds the signed byte `$byte` to the pair `x`.
#[rustfmt::skip]
macro_rules! add_signed {
    ($byte:literal) => {
        concat!(
            "add {x:l}, ", $byte, "\n", "adc {x:h}, r1\n",
            "sbrc ", $byte, ", 7\n", "dec {x:h}\n",
        )
    };
}

use {add_signed, next_nibble, rows_of_bands, widen_ink};
