//! The controller's instruction set, and the bytes that go over the bus.

/// The wait after most bytes. The datasheet's 41 us is for 270 kHz; a chip may run at 190 kHz.
const SHORT_WAIT_US: u16 = 60;
/// The wait after Clear and Home: 1.52 ms, scaled likewise.
const LONG_WAIT_US: u16 = 2200;

/// An HD44780 instruction. 4 bytes.
///
/// ```
/// use lcd_assets::hd44780::{Cursor, Instruction};
///
/// assert_eq!(Instruction::DisplayControl { on: true, cursor: Cursor::Underline }.byte(), 0x0e);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Instruction {
    /// Fills DDRAM with spaces, goes to address 0, undoes any shift and selects left to right.
    Clear,
    /// Goes to address 0 and undoes any shift.
    Home,
    /// Sets what happens after each data byte.
    EntryMode {
        /// The way the address moves.
        direction: Direction,
        /// Whether the display shifts too, so that the cursor seems to stand still.
        shift: bool,
    },
    /// Turns the display and the cursor on or off. The text is kept.
    DisplayControl {
        /// Whether anything is shown.
        on: bool,
        /// The look of the cursor.
        cursor: Cursor,
    },
    /// Moves the cursor by one cell.
    MoveCursor(Direction),
    /// Shifts every row by one cell.
    ShiftDisplay(Direction),
    /// Sets the bus width, the lines and the cell size. It is part of initialisation.
    FunctionSet {
        /// Eight data lines instead of four.
        eight_bit: bool,
        /// Two-line mode.
        two_lines: bool,
        /// 5x10 cells; in one-line mode only.
        tall: bool,
    },
    /// Sends the following data to CGRAM (the custom characters), from this address on. Only the
    /// low six bits are used.
    CgramAddress(u8),
    /// Sends the following data to DDRAM (the text), from this address on. Only the low seven bits
    /// are used.
    DdramAddress(u8),
}

/// The way the cursor or the display moves. 1 byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Towards column 0.
    Left,
    /// Away from column 0.
    Right,
}

/// The look of the controller's cursor. 1 byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Cursor {
    /// No cursor.
    #[default]
    Hidden = 0,
    /// The whole cell blinks.
    Block = 1,
    /// A line on the cell's last row, where it hides the tail of ą and ę.
    Underline = 2,
    /// The line and the blinking cell.
    Both = 3,
}

impl Instruction {
    /// The byte to send with RS low.
    #[inline(always)]
    pub const fn byte(self) -> u8 {
        match self {
            Self::Clear => 0x01,
            Self::Home => 0x02,
            Self::EntryMode { direction, shift } => 0x04 | (direction as u8) << 1 | shift as u8,
            Self::DisplayControl { on, cursor } => 0x08 | (on as u8) << 2 | cursor as u8,
            Self::MoveCursor(direction) => 0x10 | (direction as u8) << 2,
            Self::ShiftDisplay(direction) => 0x18 | (direction as u8) << 2,
            Self::FunctionSet { eight_bit, two_lines, tall } => {
                0x20 | (eight_bit as u8) << 4 | (two_lines as u8) << 3 | (tall as u8) << 2
            }
            Self::CgramAddress(address) => 0x40 | address & 0x3f,
            Self::DdramAddress(address) => 0x80 | address,
        }
    }
}

/// One of a module's controllers. 1 byte.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Controller {
    /// The only one, or that of the top two rows of a 40x4 module.
    #[default]
    First,
    /// The controller of the bottom two rows of a 40x4 module.
    Second,
}

/// One byte for a controller: an instruction, or data. 2 bytes.
///
/// ```
/// use lcd_assets::hd44780::{Instruction, Operation};
///
/// let clear = Operation::instruction(Instruction::Clear);
/// assert_eq!((clear.is_data(), clear.byte(), clear.wait_us()), (false, 0x01, 2200));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operation {
    byte: u8,
    lines: Lines,
}

/// RS and E. As an enum it leaves room for `Option<Operation>` to fit two registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Lines {
    Instruction,
    Data,
    SecondInstruction,
    SecondData,
}

impl Operation {
    /// An instruction for the first controller.
    #[inline(always)]
    pub const fn instruction(instruction: Instruction) -> Self {
        Self::encoded(instruction.byte())
    }

    pub(super) const fn encoded(byte: u8) -> Self {
        Self { byte, lines: Lines::Instruction }
    }

    /// A character code or a row of pixels for the first controller.
    #[inline]
    pub const fn data(byte: u8) -> Self {
        Self { byte, lines: Lines::Data }
    }

    /// The same byte for `controller`.
    #[inline]
    #[must_use]
    pub const fn to(self, controller: Controller) -> Self {
        let lines = match (controller, self.is_data()) {
            (Controller::First, false) => Lines::Instruction,
            (Controller::First, true) => Lines::Data,
            (Controller::Second, false) => Lines::SecondInstruction,
            (Controller::Second, true) => Lines::SecondData,
        };
        Self { lines, ..self }
    }

    /// The levels of D7 to D0.
    #[inline(always)]
    pub const fn byte(self) -> u8 {
        self.byte
    }

    /// The level of RS: high for data, low for an instruction.
    #[inline]
    pub const fn is_data(self) -> bool {
        self.lines as u8 & 1 != 0
    }

    /// The controller whose E line to pulse.
    #[inline]
    pub const fn controller(self) -> Controller {
        if self.lines as u8 & 2 != 0 { Controller::Second } else { Controller::First }
    }

    /// How many microseconds the slowest controller stays busy afterwards.
    #[inline]
    pub const fn wait_us(self) -> u16 {
        let clear_or_home = !self.is_data() && self.byte < 0x04;
        if clear_or_home { LONG_WAIT_US } else { SHORT_WAIT_US }
    }
}
