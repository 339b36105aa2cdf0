//! Finding where a patch lands, for the decoders that draw it.
//!
//! They share one subroutine, *aim*, so the registers are fixed here and not left to the compiler. The assembler
//! takes a register by its number, and `{page}+1` is the high byte of `page`.

use core::mem::offset_of;

use super::Memory;
use super::snippets::bit_of;
use crate::Rect;
use crate::raster::Raster;

/// The registers of a decoder. It must save those below r18, and Y.
#[allow(non_upper_case_globals)]
pub(crate) mod registers {
    // Its arguments. Only the last two outlive *aim*.
    pub(crate) const raster: u8 = 24;
    pub(crate) const patch: u8 = 22;
    pub(crate) const y: u8 = 20;
    pub(crate) const op: u8 = 18;
    pub(crate) const asset: u8 = 16;

    /// The address of the first visible column of the next band, in its upper page.
    pub(crate) const page: u8 = 24;
    pub(crate) const stride: u8 = 14;
    /// Moves a column down into its two pages: an AVR shifts one bit at a time, but multiplies in
    /// two cycles.
    pub(crate) const factor: u8 = 13;
    /// The rows from the next band's first to the last that shows, and those above the clip.
    pub(crate) const rows: u8 = 19;
    pub(crate) const hidden_rows: u8 = 22;
    /// All the patch's columns, those left of the clip, and those that show.
    pub(crate) const width: u8 = 11;
    pub(crate) const hidden_columns: u8 = 23;
    pub(crate) const shown: u8 = 12;

    /// The rows of this band that show, and one of its columns.
    pub(crate) const mask: u8 = 21;
    pub(crate) const pixels: u8 = 20;
}

/// The symbol of *aim*. One firmware may hold two versions of this crate.
macro_rules! aim_symbol {
    () => {
        concat!("lcd_assets_aim_", env!("CARGO_PKG_VERSION_MAJOR"), env!("CARGO_PKG_VERSION_MINOR"))
    };
}

/// Calls *aim*. A chip with up to 8 KB has only the short call, which reaches all of that.
#[cfg(target_feature = "jmpcall")]
macro_rules! call_aim {
    () => {
        concat!("call ", $crate::arch::drawing::aim::aim_symbol!())
    };
}
#[cfg(not(target_feature = "jmpcall"))]
macro_rules! call_aim {
    () => {
        concat!("rcall ", $crate::arch::drawing::aim::aim_symbol!())
    };
}

/// The body of a decoder: its five arguments, its lines, which of the [`registers`] they name, and
/// their other operands.
macro_rules! decoder {
    (
        ($raster:expr, $patch:expr, $y:expr, $op:expr, $asset:expr),
        [$($line:expr,)*],
        [$($register:ident),*],
        $($operands:tt)*
    ) => {{
        $crate::arch::drawing::aim::define_aim();
        core::arch::asm!(
            $($line,)*
            $($register = const $crate::arch::drawing::aim::registers::$register,)*
            $($operands)*
            in("r25r24") $raster,
            in("r23r22") $patch,
            in("r21r20") $y,
            in("r18") $op.0,
            in("r17r16") $asset.address(),
            clobber_abi("C"),
        )
    }};
}

/// Starts a band: sets `mask` to its visible rows, r1:r0 to those rows in its two pages, and X and
/// Y to those pages. Counts `hidden_rows` down and `page` on. Uses `pixels` and the labels 90 to 94.
#[rustfmt::skip]
macro_rules! start_band {
    () => {
        concat!(
            "ldi {mask}, 0xff\n",
            "cpi {rows}, 8\n",
            "brsh 90f\n",
            $crate::arch::drawing::snippets::bit_of!("{mask}", "{rows}"),
            "dec {mask}\n",
            "90: tst {hidden_rows}\n",
            "breq 92f\n",
            $crate::arch::drawing::snippets::bit_of!("{pixels}", "{hidden_rows}"),
            "neg {pixels}\n",
            "and {mask}, {pixels}\n",
            "subi {hidden_rows}, 8\n",
            "brcs 91f\n",
            "clr {mask}\n",
            "rjmp 92f\n",
            "91: clr {hidden_rows}\n",
            "92: movw r26, {page}\n",
            "add {page}, {stride}\n", "adc {page}+1, {stride}+1\n",
            "movw r28, {page}\n",
            // A page that gets no pixels may not exist. The other stands in, and is left as it is.
            "mul {mask}, {factor}\n",
            "tst r0\n",
            "brne 93f\n",
            "movw r26, r28\n",
            "93: tst r1\n",
            "brne 94f\n",
            "movw r28, r26\n",
            "94:\n",
        )
    };
}

/// Sets and flips the pixels `$new` in the register `pixels`, as `op` says, and stores it at `$page`.
#[rustfmt::skip]
macro_rules! apply_op {
    ($page:literal, $new:literal) => {
        concat!(
            "sbrc {op}, {set}\n", "or {pixels}, ", $new, "\n",
            "sbrc {op}, {flip}\n", "eor {pixels}, ", $new, "\n",
            "st ", $page, "+, {pixels}\n",
        )
    };
}

pub(super) use {aim_symbol, apply_op, call_aim, decoder, start_band};

/// Cuts the `$length` places from `$start` at the clip's edges `$from` and `$to`. `$length` becomes
/// the end of those that show, and r30 the first. Goes to label 9 if none does.
#[rustfmt::skip]
macro_rules! clip {
    ($start:literal, $length:literal, $from:literal, $to:literal) => {
        concat!(
            "ldd r30, Y+", $to, "\n", "ldd r31, Y+", $to, "+1\n",
            "sub r30, ", $start, "\n", "sbc r31, ", $start, "+1\n",
            "brlt 9b\n",
            "cp r30, ", $length, "\n", "cpc r31, r1\n",
            "brsh 1f\n",
            "mov ", $length, ", r30\n",
            "1: ldd r30, Y+", $from, "\n", "ldd r31, Y+", $from, "+1\n",
            "sub r30, ", $start, "\n", "sbc r31, ", $start, "+1\n",
            "brge 2f\n",
            "clr r30\n", "clr r31\n",
            "2: cp r30, ", $length, "\n", "cpc r31, r1\n",
            "brsh 9b\n",
        )
    };
}

const CLIP: usize = offset_of!(Raster<'_>, clip);

/// Assembles *aim* into a section of its own, once for each object file, and runs nothing. It cannot
/// be a naked function: with link-time optimisation those are assembled for a chip without `mul`.
///
/// *Aim* takes `raster`, `patch` and `y`. If any of the patch shows it sets T and the registers from
/// `page` to `shown`, with the patch's `pixels` in Z and its `spare` in r0.
#[inline(always)]
#[allow(named_asm_labels, reason = "`.ifndef` keeps the label from being defined twice")]
pub(crate) fn define_aim() {
    // SAFETY: it puts no instruction here.
    unsafe {
        core::arch::asm!(
            concat!(".ifndef ", aim_symbol!()),
            concat!(".pushsection .text.", aim_symbol!(), ",\"ax\",@progbits"),
            ".p2align 1",
            concat!(aim_symbol!(), ":"),
            "clt",
            "movw r28, {raster}",
            "movw r26, {patch}",
            "ld {page}, X+", "ld {page}+1, X+",
            "ld {width}, X+",
            "ld r0, X+",
            "add {y}, r0", "adc {y}+1, r1",
            "ld {rows}, X+",
            // The way out is here, where both tests can reach it, and is skipped on the way in.
            "cpse r1, r1",
            "9: ret",

            clip!("{y}", "{rows}", "{top}", "{bottom}"),
            "mov {hidden_rows}, r30",
            "mov {shown}, {width}",
            clip!("{page}", "{shown}", "{left}", "{right}"),
            "mov {hidden_columns}, r30",
            "sub {shown}, r30",
            "add {page}, r30", "adc {page}+1, r1",

            bit_of!("r30", "{y}"),
            "mov {factor}, r30",

            // The column's address is origin + x + y / 8 * stride.
            "ldd r30, Y+{origin}", "ldd r31, Y+{origin}+1",
            "add {page}, r30", "adc {page}+1, r31",
            "asr {y}+1", "ror {y}", "asr {y}+1", "ror {y}", "asr {y}+1", "ror {y}",
            "ldd {stride}, Y+{raster_stride}", "ldd {stride}+1, Y+{raster_stride}+1",
            "mul {y}, {stride}", "add {page}, r0", "adc {page}+1, r1",
            "mul {y}, {stride}+1", "add {page}+1, r0",
            "mul {y}+1, {stride}", "add {page}+1, r0",
            "clr r1",

            "ld r0, X+",
            "ld r30, X+", "ld r31, X",
            "set",
            "ret",
            concat!(".size ", aim_symbol!(), ", . - ", aim_symbol!()),
            ".popsection",
            ".endif",
            raster = const registers::raster,
            patch = const registers::patch,
            y = const registers::y,
            page = const registers::page,
            stride = const registers::stride,
            factor = const registers::factor,
            rows = const registers::rows,
            hidden_rows = const registers::hidden_rows,
            width = const registers::width,
            hidden_columns = const registers::hidden_columns,
            shown = const registers::shown,
            origin = const offset_of!(Raster<'_>, memory) + offset_of!(Memory<'_>, origin),
            raster_stride = const offset_of!(Raster<'_>, stride),
            left = const CLIP + offset_of!(Rect, left),
            top = const CLIP + offset_of!(Rect, top),
            right = const CLIP + offset_of!(Rect, right),
            bottom = const CLIP + offset_of!(Rect, bottom),
            options(nomem, nostack, preserves_flags),
        );
    }
}
