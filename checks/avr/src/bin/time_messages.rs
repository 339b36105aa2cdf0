//! Times the decoding of every message in each language, and marks the sum of its characters.
#![no_std]
#![no_main]

use board::{halt, mark};

// `cargo xtask translations` writes it.
include!("../../../../target/firmware/translations/catalogue.rs");

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    for language in Language::ALL {
        let mut sum = 0_u16;
        mark(1);
        for number in 0..MESSAGES {
            for character in language.__message(number) {
                sum = sum.wrapping_add(character as u16);
            }
        }
        mark(2);
        sum.to_le_bytes().into_iter().for_each(mark);
    }
    halt()
}
