//! Decodes a message, which the compiler is not told, in a language that it is not told.
#![no_std]
#![no_main]

use core::hint::black_box;

// `cargo xtask translations` writes it.
include!("../../../../target/firmware/translations/catalogue.rs");

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let (language, number) = black_box((Language::En, MESSAGES - 1));
    for character in language.__message(number) {
        black_box(character);
    }
    board::halt()
}
