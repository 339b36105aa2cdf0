//! The patches that a typesetter keeps.

use core::mem::{MaybeUninit, offset_of};

use crate::raster::Patch;
use crate::text::{KEPT, Stage, Typesetter};

const _: () = assert!(size_of::<Patch>() == 8 && KEPT == 8 && Stage::Reading as u8 == 0);
const _: () = assert!(offset_of!(Typesetter, pen.patches) == 0);

/// A ring of the last [`KEPT`] patches. Its slots start unwritten, since zeroing them would take as
/// long as drawing a letter.
#[repr(C)]
pub(crate) struct Recent {
    /// Below [`KEPT`], the slots that are written. From there up all are, and it cycles.
    pushed: u8,
    slots: [MaybeUninit<Patch>; KEPT],
}

impl Recent {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { slots: [const { MaybeUninit::uninit() }; _], pushed: 0 }
    }

    /// The patches. Each keeps its place among them until it is replaced.
    #[inline(always)]
    pub(crate) fn iter(&self) -> impl Iterator<Item = &Patch> {
        let written = self.pushed.min(KEPT as u8).into();
        // SAFETY: that many slots are written.
        unsafe { core::slice::from_raw_parts::<Patch>(self.slots.as_ptr().cast(), written) }.iter()
    }
}

/// Takes the newest glyph's patches from the pen, until one has to wait.
#[inline(never)]
pub(crate) fn keep_patches(line: &mut Typesetter) {
    // SAFETY: it writes only fields of `line`, with valid values, and reads only slots that have
    // been written.
    unsafe {
        core::arch::asm!(
            // Z is the typesetter, and `patch` the pen's own patch and then its base.
            "movw {patch:l}, r30",
            "ldd r0, Z+{patch_width}",
            "tst r0",
            "breq 7f",

            // X is the next slot. If it has been written, `oldest` is its right edge.
            "1: ldd {pushed}, Z+{ring_pushed}",
            "mov r26, {pushed}", "andi r26, {kept} - 1",
            "lsl r26", "lsl r26", "lsl r26",
            "subi r26, -{ring_slots}",
            "add r26, r30", "mov r27, r31", "adc r27, r1",
            "clr {oldest:l}", "ldi {byte}, 0x80", "mov {oldest:h}, {byte}",
            "cpi {pushed}, {kept}",
            "brlo 2f",
            "ld {oldest:l}, X+", "ld {oldest:h}, X+", "ld r0, X",
            "add {oldest:l}, r0", "adc {oldest:h}, r1",
            "sbiw r26, 2",

            // The strip is full if that patch is not yet painted, or if it would be too wide.
            "2: ldd {painted:l}, Z+{line_painted}", "ldd {painted:h}, Z+{line_painted}+1",
            "cp {painted:l}, {oldest:l}", "cpc {painted:h}, {oldest:h}",
            "brlt 3f",
            "ldd r0, Z+{ink_right}", "ldd {byte}, Z+{ink_right}+1",
            "sub r0, {painted:l}", "sbc {byte}, {painted:h}",
            "cpse {byte}, r1",
            "rjmp 3f",
            "ldd {byte}, Z+{widest}",
            "cp {byte}, r0",
            "brsh 4f",
            "3: ldd r0, Z+{stage}",
            "tst r0",
            "brne 4f",
            "ldi {byte}, {waiting}", "std Z+{stage}, {byte}",
            "ldd r26, Z+{ink_left}", "ldd r27, Z+{ink_left}+1",
            "cp r26, {oldest:l}", "cpc r27, {oldest:h}",
            "brge 31f",
            "movw r26, {oldest:l}",
            "31: std Z+{due}, r26", "std Z+{due}+1, r27",
            "rjmp 9f",
            "7: rjmp 8f",

            "4: std Z+{stage}, r1",
            "ldd r0, Z+{dropped_right}", "cp r0, {oldest:l}",
            "ldd r0, Z+{dropped_right}+1", "cpc r0, {oldest:h}",
            "brge 5f",
            "std Z+{dropped_right}, {oldest:l}", "std Z+{dropped_right}+1, {oldest:h}",
            "5: inc {pushed}",
            "sbrc {pushed}, 4", "ldi {pushed}, {kept}",
            "std Z+{ring_pushed}, {pushed}",

            // The copy. `oldest` holds the typesetter meanwhile.
            "movw {oldest:l}, r30",
            "movw r30, {patch:l}",
            "ld r0, Z", "st X+, r0", "ldd {byte}, Z+1", "st X+, {byte}",
            "cp r0, {painted:l}", "cpc {byte}, {painted:h}",
            "mov {painted:l}, r0",
            "ldd r0, Z+2", "st X+, r0", "ldd r0, Z+3", "st X+, r0", "ldd r0, Z+4", "st X+, r0",
            "ldd r0, Z+5", "st X+, r0", "ldd r0, Z+6", "st X+, r0", "ldd r0, Z+7", "st X, r0",
            "std Z+{patch_width}, r1",
            "movw r30, {oldest:l}",
            "brge 8f",
            "std Z+{line_painted}, {painted:l}", "std Z+{line_painted}+1, {byte}",

            "8: ldd r0, Z+8+{patch_width}",
            "tst r0",
            "breq 9f",
            "ldi {byte}, 8", "add {patch:l}, {byte}", "adc {patch:h}, r1",
            "rjmp 1b",
            "9:",
            pushed = out(reg_upper) _,
            byte = out(reg_upper) _,
            patch = out(reg_pair) _,
            oldest = out(reg_pair) _,
            painted = out(reg_pair) _,
            ink_left = const offset_of!(Typesetter, pen.ink_left),
            ink_right = const offset_of!(Typesetter, pen.ink_right),
            widest = const offset_of!(Typesetter, widest),
            stage = const offset_of!(Typesetter, stage),
            line_painted = const offset_of!(Typesetter, painted),
            due = const offset_of!(Typesetter, due),
            dropped_right = const offset_of!(Typesetter, dropped_right),
            ring_pushed = const offset_of!(Typesetter, patches.pushed),
            ring_slots = const offset_of!(Typesetter, patches.slots),
            patch_width = const offset_of!(Patch, width),
            kept = const KEPT,
            waiting = const Stage::Waiting as u8,
            inout("Z") line => _,
            out("X") _,
            options(nostack),
        );
    }
}
