//! The cell with every pixel on, of which bars and big digits are mostly made.

use super::{Geometry, Icon, Screen};

pub(super) const ALL_DOTS: u8 = 0x1f;
/// The rows of the ROM's block in a 5x10 cell. A 5x8 cell takes the first eight.
pub(super) const ROWS: usize = 10;
/// In ROM A00 and the Cyrillic one. A02 has `ÿ` there, and no block.
const ROM_CODE: u8 = 0xff;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Block {
    InRom,
    Icon(Icon),
}

impl Block {
    /// Returns `false` if it is an icon that the screen has not reserved.
    pub(super) fn define<G: Geometry, const ICONS: usize>(
        self,
        screen: &mut Screen<G, ICONS>,
    ) -> bool {
        match self {
            Self::InRom => true,
            Self::Icon(icon) => screen.set_icon(icon, &[ALL_DOTS; ROWS]),
        }
    }

    pub(super) fn write<G: Geometry, const ICONS: usize>(self, screen: &mut Screen<G, ICONS>) {
        match self {
            Self::InRom => screen.write_rom_code(ROM_CODE),
            Self::Icon(icon) => _ = screen.put(icon.character()),
        }
    }
}
