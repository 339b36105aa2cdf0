//! Reads a title that the compiler is not told, as it is.
#![no_std]
#![no_main]

use core::hint::black_box;

use measure_m0::halt;

#[cortex_m_rt::entry]
fn main() -> ! {
    let title = black_box("title");

    for character in title.chars() {
        black_box(character);
    }
    halt()
}
