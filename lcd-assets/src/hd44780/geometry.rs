//! The shapes of module, as types: a screen is sized, and its addresses known, at compile time.

use core::fmt::Debug;

use super::slots::Chip;

/// The DDRAM address of a controller's second line.
const SECOND_LINE: u8 = 0x40;

/// The shape of a module, such as [`Size16x2`]. Sealed.
pub trait Geometry: Storage + Copy + Debug + Default + 'static {
    /// Characters in a row.
    const COLUMNS: u8;
    /// Rows of characters.
    const ROWS: u8;
    /// Whether the controller runs in two-line mode, as it does for four rows too.
    const TWO_LINES: bool;
    /// Whether cells are 5x10 instead of 5x8.
    const TALL: bool;
    /// Two on a 40x4 module, else one.
    const CONTROLLERS: u8;
    /// The number of slots (custom characters, in CGRAM) in each controller.
    const SLOTS: u8 = if Self::TALL { 4 } else { 8 };
}

/// The arrays of a screen, whose lengths cannot be computed from a generic parameter.
pub trait Storage {
    type Symbols: AsRef<[u16]> + AsMut<[u16]> + Copy + Send + Sync;
    type Codes: AsMut<[u8]> + Copy + Send + Sync;
    type Chips: AsRef<[Chip]> + AsMut<[Chip]> + Copy + Send + Sync;
    type Dots: AsRef<[u8]> + AsMut<[u8]> + Copy + Send + Sync;
    const SYMBOLS: Self::Symbols;
    const CODES: Self::Codes;
    const CHIPS: Self::Chips;
    const DOTS: Self::Dots;
    /// The cells of one controller.
    const CHIP_CELLS: u8;
}

/// The DDRAM address of a controller's cell, counted in reading order.
pub(super) fn address<G: Geometry>(index: u8) -> u8 {
    let rows = G::ROWS / G::CONTROLLERS;
    // A split 16x1 is wired as 8x2.
    let width = if G::TWO_LINES && rows == 1 { G::COLUMNS / 2 } else { G::COLUMNS };
    // The third and fourth rows continue the first and second.
    let (index, start) =
        if rows == 4 && index >= 2 * width { (index - 2 * width, width) } else { (index, 0) };
    start + if G::TWO_LINES && index >= width { index - width + SECOND_LINE } else { index }
}

macro_rules! geometries {
    ($($(#[$doc:meta])* $name:ident: $columns:literal x $rows:literal,
        lines $lines:literal, cell rows $dots:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct $name;

        impl Geometry for $name {
            const COLUMNS: u8 = $columns;
            const ROWS: u8 = $rows;
            const TWO_LINES: bool = $lines == 2;
            const TALL: bool = $dots == 11;
            // One controller has 80 bytes of DDRAM.
            const CONTROLLERS: u8 = u8::div_ceil($columns * $rows, 80);
        }

        impl Storage for $name {
            type Symbols = [u16; $columns * $rows];
            type Codes = [u8; $columns * $rows];
            type Chips = [Chip; Self::CONTROLLERS as usize];
            type Dots = [u8; $dots];
            const SYMBOLS: Self::Symbols = [0; _];
            const CODES: Self::Codes = [0; _];
            const CHIPS: Self::Chips = [Chip::UNKNOWN; _];
            const DOTS: Self::Dots = [0; _];
            const CHIP_CELLS: u8 = $columns * $rows / Self::CONTROLLERS;
        }
    )*};
}

geometries! {
    /// One row of 8 characters.
    Size8x1: 8 x 1, lines 1, cell rows 8;
    /// One row of 8 characters of 5x10 pixels, with four custom characters.
    Size8x1Tall: 8 x 1, lines 1, cell rows 11;
    /// One row of 16 characters at consecutive addresses. If the right half stays blank, the module
    /// is a [`Size16x1Split`].
    Size16x1: 16 x 1, lines 1, cell rows 8;
    /// One row of 16 characters whose right half is the controller's second line.
    Size16x1Split: 16 x 1, lines 2, cell rows 8;
    /// One row of 16 characters of 5x10 pixels, with four custom characters.
    Size16x1Tall: 16 x 1, lines 1, cell rows 11;
    /// Two rows of 16 characters.
    Size16x2: 16 x 2, lines 2, cell rows 8;
    /// Four rows of 16 characters.
    Size16x4: 16 x 4, lines 2, cell rows 8;
    /// Two rows of 20 characters.
    Size20x2: 20 x 2, lines 2, cell rows 8;
    /// Four rows of 20 characters.
    Size20x4: 20 x 4, lines 2, cell rows 8;
    /// Two rows of 40 characters.
    Size40x2: 40 x 2, lines 2, cell rows 8;
    /// Four rows of 40 characters. Each pair of rows has its own controller, E line and eight
    /// custom characters. That is inferred from one source, LCDproc's `hd44780` driver.
    Size40x4: 40 x 4, lines 2, cell rows 8;
}
