//! Marks each character of the stored messages, which have every kind of code and record.
#![no_std]
#![no_main]

use board::{halt, mark};

include!("../../../../lcd-assets/tests/v1/messages.rs");
include!("../../../../lcd-assets/tests/v1/messages_long.rs");

#[inline(never)]
fn show(text: &mut dyn Iterator<Item = char>) {
    for character in text {
        character.encode_utf8(&mut [0; 4]).bytes().for_each(mark);
    }
    mark(b'|');
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    show(&mut Stored::Ja.settings());
    show(&mut Stored::Ja.reading(-7, "A"));
    show(&mut Stored::Uk.count_file(70_021));
    show(&mut Long::Pl.m18().skip(97));
    show(&mut Long::Pl.m19());
    show(&mut Long::Pl.part(21));
    halt()
}
