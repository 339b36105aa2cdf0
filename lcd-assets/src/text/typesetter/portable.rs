//! Keeping a glyph's patches, in plain Rust. `avr` has its twin.

use super::{Stage, Typesetter};
use crate::raster::{Column, Patch};

impl Typesetter {
    /// Takes the newest glyph's patches out of the run, until one has to wait.
    pub(super) fn keep_patches(&mut self) {
        for patch in &mut self.pen.run.patches {
            if patch.width == 0 {
                continue;
            }
            let oldest_right = self.patches.oldest().map_or(Column::MIN, Patch::right);
            let width = self.pen.run.ink_right.wrapping_sub(self.painted) as usize;
            let is_full = oldest_right > self.painted || width > self.widest.into();
            if is_full && self.stage == Stage::Reading {
                self.due = self.pen.run.ink_left.max(oldest_right);
                self.stage = Stage::Waiting;
                return;
            }
            self.stage = Stage::Reading;
            if oldest_right > self.dropped_right {
                self.dropped_right = oldest_right;
            }
            if patch.x < self.painted {
                self.painted = patch.x;
            }
            // Copied whole, it would link the compiler's `memmove`: 768 bytes on a Cortex-M0.
            let width = core::mem::take(&mut patch.width);
            self.patches.push(Patch { width, ..*patch });
        }
    }
}
