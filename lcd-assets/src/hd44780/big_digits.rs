//! Digits of three cells by two, from three icons and the full block.

use super::block::{ALL_DOTS, Block};
use super::{Geometry, Icon, Screen};
use crate::IntoChars;

// The pieces. The first three are the icons, in order.
const TOP: u8 = 0;
const BOTTOM: u8 = 1;
const BOTH: u8 = 2;
const FULL: u8 = 3;
const EMPTY: u8 = 4;

/// Three columns of cells, each with its upper piece in the high nibble.
type Shape = [u8; 3];

/// `^` is a stroke at the top of a cell, `_` one at the bottom, `=` both, and `#` the whole cell.
const fn shape(upper: &[u8; 3], lower: &[u8; 3]) -> Shape {
    const fn piece(sign: u8) -> u8 {
        match sign {
            b'^' => TOP,
            b'_' => BOTTOM,
            b'=' => BOTH,
            b'#' => FULL,
            _ => EMPTY,
        }
    }
    const fn column(upper: u8, lower: u8) -> u8 {
        piece(upper) << 4 | piece(lower)
    }
    [column(upper[0], lower[0]), column(upper[1], lower[1]), column(upper[2], lower[2])]
}

const DIGITS: [Shape; 10] = [
    shape(b"#^#", b"#_#"),
    shape(b"^# ", b"_#_"),
    shape(b"==#", b"#__"),
    shape(b"^=#", b"__#"),
    shape(b"#_#", b"  #"),
    shape(b"#==", b"__#"),
    shape(b"#==", b"#_#"),
    shape(b"^^#", b"  #"),
    shape(b"#=#", b"#_#"),
    shape(b"#=#", b"__#"),
];
const MINUS: Shape = shape(b" __", b"   ");
const SPACE: Shape = shape(b"   ", b"   ");

/// Numbers two rows high, to be read across a room.
///
/// A digit, a minus or a space is three cells wide, with one between two of them. Any other
/// character is written in its usual size, in the lower row, and a colon in both; it takes the place
/// of that gap. So `21.5` is 11 cells wide, and `12:30` 15.
///
/// The digits are built from three [`Icon`]s, which letters never replace, and the ROM's full
/// block. On AVR the shapes take 30 bytes of RAM.
///
/// ```
/// use lcd_assets::hd44780::{BigDigits, Icon, Screen, Size16x2};
/// use lcd_assets::{Glyphs, Number};
///
/// const BIG: BigDigits = BigDigits::new(Icon::new(0).unwrap());
///
/// let mut screen = Screen::<Size16x2, 3>::new(Glyphs::ASCII);
/// let time = (Number::new(6).width(2), ':', Number::new(30).zeros(2));
/// assert!(BIG.draw(&mut screen, 0, 0, time));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct BigDigits {
    first: Icon,
    block: Block,
}

impl BigDigits {
    /// Digits that use the icon `first` and the two after it.
    pub const fn new(first: Icon) -> Self {
        Self { first, block: Block::InRom }
    }

    /// Draws the full cells with the icon `block`. Use it with the European character ROM (A02),
    /// which has no full block. Bars and big digits can share this icon.
    pub const fn with_block(self, block: Icon) -> Self {
        Self { block: Block::Icon(block), ..self }
    }

    /// Draws `text` in `row` and the row below it, from `column`, and leaves the cursor where it
    /// was. Pad a number with [`width`](crate::Number::width), so that it erases a longer one that
    /// was there before.
    ///
    /// Returns `false` if the text does not fit the screen. It also returns `false`, and draws
    /// nothing, if the screen has not reserved the icons.
    pub fn draw<G: Geometry, const ICONS: usize, K>(
        self,
        screen: &mut Screen<G, ICONS>,
        column: u8,
        row: u8,
        text: impl IntoChars<K>,
    ) -> bool {
        if !self.define(screen) {
            return false;
        }
        screen.keeping_cursor(column, row.saturating_add(1), |screen| {
            let mut after_big = false;
            for character in text.into_chars() {
                let shape = match character {
                    '0'..='9' => DIGITS.get(usize::from(character as u8 - b'0')).copied(),
                    '-' => Some(MINUS),
                    ' ' | '\n' | '\r' => Some(SPACE),
                    _ => None,
                };
                match shape {
                    Some(shape) => self.write_big(screen, shape, after_big),
                    None => write_small(screen, character),
                }
                after_big = shape.is_some();
            }
            screen.column <= G::COLUMNS && screen.row < G::ROWS
        })
    }

    fn define<G: Geometry, const ICONS: usize>(self, screen: &mut Screen<G, ICONS>) -> bool {
        if self.first.number() + usize::from(BOTH) >= ICONS || !self.block.define(screen) {
            return false;
        }
        for piece in TOP..FULL {
            let top = if piece == BOTTOM { 0 } else { ALL_DOTS };
            let bottom = if piece == TOP { 0 } else { ALL_DOTS };
            // Beside the upper stroke, the lower is a row thinner, to leave room between them.
            let inner = bottom & !top;
            screen.set_icon(self.icon(piece), &[top, top, top, 0, 0, inner, bottom, bottom]);
        }
        true
    }

    fn icon(self, piece: u8) -> Icon {
        Icon::new(self.first.number() as u8 + piece).unwrap_or(self.first)
    }

    /// The cursor is in the lower row.
    fn write_big<G: Geometry, const ICONS: usize>(
        self,
        screen: &mut Screen<G, ICONS>,
        shape: Shape,
        gap_first: bool,
    ) {
        if gap_first {
            self.write_column(screen, EMPTY << 4 | EMPTY);
        }
        for pieces in &shape {
            self.write_column(screen, *pieces);
        }
    }

    fn write_column<G: Geometry, const ICONS: usize>(
        self,
        screen: &mut Screen<G, ICONS>,
        pieces: u8,
    ) {
        let (column, row) = screen.position();
        screen.set_position(column, row - 1);
        self.write_piece(screen, pieces >> 4);
        screen.set_position(column, row);
        self.write_piece(screen, pieces & 15);
    }

    fn write_piece<G: Geometry, const ICONS: usize>(
        self,
        screen: &mut Screen<G, ICONS>,
        piece: u8,
    ) {
        match piece {
            FULL => self.block.write(screen),
            EMPTY => screen.write_spaces(1),
            _ => _ = screen.put(self.icon(piece).character()),
        }
    }
}

/// The cursor is in the lower row.
fn write_small<G: Geometry, const ICONS: usize>(screen: &mut Screen<G, ICONS>, character: char) {
    let (upper, lower) = if character == ':' { (b'.', '.') } else { (b' ', character) };
    let (column, row) = screen.position();
    let cells = screen.cells(lower);
    screen.keeping_cursor(column, row - 1, |screen| {
        (0..cells).for_each(|_| screen.write_rom_code(upper));
    });
    screen.put(lower);
}
