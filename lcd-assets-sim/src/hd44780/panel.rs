//! Which cell of which module shows which DDRAM byte.

/// The shape of a module. The names are those of the geometries in `lcd_assets::hd44780`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Glass {
    /// One row of 8 characters.
    Size8x1,
    /// One row of 8 characters of 5x10 pixels.
    Size8x1Tall,
    /// One row of 16 characters at consecutive addresses.
    Size16x1,
    /// One row of 16 characters whose right half is the controller's second line.
    Size16x1Split,
    /// One row of 16 characters of 5x10 pixels.
    Size16x1Tall,
    /// Two rows of 16 characters.
    Size16x2,
    /// Four rows of 16 characters.
    Size16x4,
    /// Two rows of 20 characters.
    Size20x2,
    /// Four rows of 20 characters.
    Size20x4,
    /// Two rows of 40 characters.
    Size40x2,
    /// Four rows of 40 characters, on two controllers.
    Size40x4,
}

/// Where a cell is wired.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) chip: usize,
    pub(super) second_line: bool,
    pub(super) offset: u8,
}

impl Glass {
    /// Characters in a row.
    pub fn columns(self) -> u8 {
        match self {
            Self::Size8x1 | Self::Size8x1Tall => 8,
            Self::Size16x1 | Self::Size16x1Split | Self::Size16x1Tall => 16,
            Self::Size16x2 | Self::Size16x4 => 16,
            Self::Size20x2 | Self::Size20x4 => 20,
            Self::Size40x2 | Self::Size40x4 => 40,
        }
    }

    /// Rows of characters.
    pub fn rows(self) -> u8 {
        match self {
            Self::Size16x2 | Self::Size20x2 | Self::Size40x2 => 2,
            Self::Size16x4 | Self::Size20x4 | Self::Size40x4 => 4,
            _ => 1,
        }
    }

    /// Rows of pixels in a cell, the cursor's included: 8 or 11.
    pub fn cell_rows(self) -> u8 {
        if matches!(self, Self::Size8x1Tall | Self::Size16x1Tall) { 11 } else { 8 }
    }

    pub(super) fn chips(self) -> usize {
        if self == Self::Size40x4 { 2 } else { 1 }
    }

    pub(super) fn place(self, column: u8, row: u8) -> Option<Place> {
        let second_line = row % 2 == 1;
        (column < self.columns() && row < self.rows()).then(|| match self {
            Self::Size16x1Split => Place { chip: 0, second_line: column >= 8, offset: column % 8 },
            Self::Size40x4 => Place { chip: usize::from(row / 2), second_line, offset: column },
            _ => Place { chip: 0, second_line, offset: row / 2 * self.columns() + column },
        })
    }
}
