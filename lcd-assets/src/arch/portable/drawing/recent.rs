//! The patches that a typesetter keeps.

use crate::raster::{Column, Patch};
use crate::text::{KEPT, Stage, Typesetter};

/// A ring of the last [`KEPT`] patches.
#[repr(C)]
pub(crate) struct Recent {
    /// The slot that is replaced next.
    oldest: usize,
    slots: [Option<Patch>; KEPT],
}

impl Recent {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { oldest: 0, slots: [const { None }; KEPT] }
    }

    /// The patches. Each keeps its place among them until it is replaced.
    #[inline]
    pub(crate) fn iter(&self) -> impl Iterator<Item = &Patch> {
        self.slots.iter().map_while(Option::as_ref)
    }
}

/// Takes the newest glyph's patches from the pen, until one has to wait for a strip to be painted.
pub(crate) fn keep_patches(line: &mut Typesetter) {
    for patch in &mut line.pen.patches {
        if patch.width == 0 {
            continue;
        }
        let oldest = &mut line.patches.slots[line.patches.oldest % KEPT];
        let oldest_right = oldest.as_ref().map_or(Column::MIN, Patch::right);
        let width = line.pen.ink_right.wrapping_sub(line.painted) as usize;
        let is_full = oldest_right > line.painted || width > line.widest.into();
        if is_full && line.stage == Stage::Reading {
            line.due = line.pen.ink_left.max(oldest_right);
            line.stage = Stage::Waiting;
            return;
        }
        line.stage = Stage::Reading;
        line.dropped_right = line.dropped_right.max(oldest_right);
        line.painted = line.painted.min(patch.x);
        *oldest = Some(Patch { width: core::mem::take(&mut patch.width), ..*patch });
        line.patches.oldest = line.patches.oldest.wrapping_add(1);
    }
}
