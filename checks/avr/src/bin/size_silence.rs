//! As `size_message`, with no message.
#![no_std]
#![no_main]

use core::hint::black_box;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    black_box((0_u8, 0_u16));
    while black_box(false) {
        black_box(' ');
    }
    board::halt()
}
