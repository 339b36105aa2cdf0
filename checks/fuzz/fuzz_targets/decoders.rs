//! The runtime's decoders on any bytes: a kind, a position, and then the asset.
#![no_main]

use lcd_assets::hd44780::{Screen, Size16x2};
use lcd_assets::{
    __v1, Align, BlitMode, FrameBuffer, Ink, PageBuffer, Rect, Rgb565, RgbCanvas, TextStyle,
};

const TEXT: &str = "Hj ąo\u{301}\n?Ż🙂";

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let &[kind, x0, x1, y0, y1, ref bytes @ ..] = input else { return };
    let (x, y) = (i16::from_le_bytes([x0, x1]), i16::from_le_bytes([y0, y1]));
    // SAFETY: no handle outlives this call.
    let flash = __v1::borrow(unsafe { &*std::ptr::from_ref(bytes) });
    let (mut screen, mut pixels) = (PageBuffer::<24, 2>::new(), [Rgb565::BLACK; 24 * 16]);
    let (mut pages, mut colors) = (screen.canvas(), FrameBuffer::new(&mut pixels, 24));
    let frame = u16::from(kind / 4);
    match kind % 4 {
        0 => {
            let mut screen = Screen::<Size16x2>::new(__v1::glyphs(flash, bytes));
            screen.write_wrapped(TEXT);
            screen.operations().for_each(drop);
        }
        1 => {
            let font = __v1::font(flash, bytes);
            pages.text(font, x, y, TEXT);
            pages.text_box(
                TextStyle::new(font, Ink::On).on(Ink::Off),
                Rect::new(x, y, 20, 40),
                Align::Right,
                TEXT,
            );
            let Ok(_) = colors.text(TextStyle::new(font, Rgb565::WHITE), x, y, TEXT);
        }
        // Rows above the screen must be decoded, which for the largest takes too long to fuzz.
        2 => _ = colors.sprite(__v1::sprite(flash, bytes).frame(frame), x, y.max(-20)),
        _ => pages.blit(__v1::pages(flash, bytes).frame(frame), x, y.max(-200), BlitMode::Masked),
    }
});
