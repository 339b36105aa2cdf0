//! Text for HD44780 character displays, with any number of special letters.
//!
//! The controller has a built-in character set (its *ROM*), and eight custom characters (*slots*,
//! in CGRAM) for letters that the ROM lacks. A program writes UTF-8 into a [`Screen`], which gives
//! the slots to the letters that need them most and produces the bytes that bring the display up to
//! date. `lcd-assets-drivers` sends them, and so can any driver that has "write a command" and
//! "write data":
//!
//! ```
//! use lcd_assets::Glyphs;
//! use lcd_assets::hd44780::{Screen, Size16x2};
//! # fn command(_: u8) {}
//! # fn data(_: u8) {}
//! # fn wait_us(_: u16) {}
//!
//! let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
//! screen.write_at(0, 0, "Hello");
//! for operation in screen.operations() {
//!     if operation.is_data() { data(operation.byte()) } else { command(operation.byte()) }
//!     wait_us(operation.wait_us());
//! }
//! ```

mod bar;
mod big_digits;
mod block;
mod fallback;
mod field;
mod geometry;
mod icon;
mod instruction;
mod marquee;
mod phases;
mod pin;
mod priority;
mod right_to_left;
mod screen;
mod slots;
mod symbol;
mod text;
mod update;

pub use bar::Bar;
pub use big_digits::BigDigits;
pub use fallback::Fallback;
pub use geometry::{
    Geometry, Size8x1, Size8x1Tall, Size16x1, Size16x1Split, Size16x1Tall, Size16x2, Size16x4,
    Size20x2, Size20x4, Size40x2, Size40x4,
};
pub use icon::Icon;
pub use instruction::{Controller, Cursor, Direction, Instruction, Operation};
pub use marquee::Marquee;
pub use screen::Screen;
pub use text::Written;
pub use update::{Step, Ticket};
