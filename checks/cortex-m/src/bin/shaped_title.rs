//! Reads a title that the compiler is not told, after joining and ordering it.
#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_assets::IntoChars;
use measure_m0::halt;

#[cortex_m_rt::entry]
fn main() -> ! {
    let title = black_box("title");
    let mut buffer = [0; 64];
    for character in lcd_assets::shape(title, black_box(&mut buffer[..])).into_chars() {
        black_box(character);
    }
    halt()
}
