//! Text boxes, the writers and messages.

use core::fmt::Write;

use lcd_assets::{Message, PageBuffer, PageCanvas, Rgb565, RgbCanvas};

use super::{Digest, PAGES, Random, WIDTH};

mod stored {
    include!("../../../../lcd-assets/tests/v1/messages.rs");
}

use stored::Stored;

const SCENES: u16 = 400;

fn language(random: &mut Random) -> Stored {
    Stored::ALL[usize::from(random.below(4) % 4)]
}

#[inline(never)]
fn message(random: &mut Random) -> Message {
    let language = language(random);
    match random.below(3) {
        0 => language.settings(),
        1 => language.open_the_door(),
        _ => language.error_d_in_name(),
    }
}

/// Writes a few pieces, so that kerning and marks cross from one to the next.
fn write_pieces(writer: &mut impl Write, random: &mut Random) {
    for _ in 0..3 {
        let written = writer.write_str(random.string(&mut [0; 48]));
        assert!(written.is_ok(), "these canvases cannot fail");
    }
}

#[inline(never)]
fn draw(canvas: &mut PageCanvas<'_>, random: &mut Random) -> i16 {
    let mut canvas = canvas.clipped(random.area());
    let font = random.small_font();
    let (style, x, y) = (random.page_style(font), random.place(), random.place() / 2);
    match random.below(5) {
        0..2 => canvas.text_box(style, random.area(), random.align(), random.string(&mut [0; 48])),
        2 => return canvas.text(style, x, y, message(random)),
        _ => {
            let mut writer = canvas.writer(style, x, y);
            write_pieces(&mut writer, random);
            return writer.x();
        }
    }
    0
}

/// Draws the scenes on pages, and reports a digest of each, and of a message with a plural.
pub fn layout(mut report: impl FnMut(u16)) {
    let mut random = Random(4);
    let mut screen = PageBuffer::<WIDTH, PAGES>::new();
    for _ in 0..SCENES {
        screen.mark_sent();
        let mut digest = Digest::default();
        digest.add(draw(&mut screen.canvas(), &mut random) as u16);
        digest.add_screen(&screen);
        let plural = language(&mut random).count_file(random.below(130));
        plural.for_each(|character| digest.add(character as u16));
        report(digest.0);
    }
}

/// Draws the scenes in colour, and reports a digest of the pixels of each.
pub fn color_layout(mut report: impl FnMut(u16)) {
    let mut random = Random(5);
    for _ in 0..SCENES {
        let mut digest = Digest::default();
        let font = random.small_font();
        let style = random.style(font, Rgb565::from_bits(0xfc08), Rgb565::from_bits(0x0213));
        let mut canvas = digest.clipped(random.area());
        if random.below(2) == 0 {
            let (area, align) = (random.area(), random.align());
            let Ok(()) = canvas.text_box(style, area, align, random.string(&mut [0; 48]));
        } else {
            let mut writer = canvas.writer(style, random.place(), random.place() / 2);
            write_pieces(&mut writer, &mut random);
            let end = writer.x();
            digest.add(end as u16);
        }
        report(digest.0);
    }
}
