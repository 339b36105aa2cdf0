//! `&str`, which has a decoder of its own and skips the lines that are out of sight, on buffers of
//! odd shapes.

use lcd_assets::{BlitMode, PageCanvas};

use super::{Digest, Random};
use crate::NOISE;

const SCENES: u16 = 700;

/// The canvas takes its bytes from among these, so a write just outside it changes the digest too.
const MEMORY: usize = 300;

/// Draws each scene on some pages of a screen, as paged drawing does, and reports a digest of the
/// memory and of where its text ended.
pub fn strings(mut report: impl FnMut(u16)) {
    let mut random = Random(3);
    let mut memory = [0; MEMORY];
    for _ in 0..SCENES {
        let mut digest = Digest::default();
        let (length, width) = shape(&mut random);
        let bytes = &mut memory[1 + usize::from(random.below(4))..][..length];
        let mut canvas = PageCanvas::from_page(bytes, width, random.below(7));
        digest.add(draw(&mut canvas, &mut random) as u16);
        digest.add_bytes(&memory);
        report(digest.0);
    }
}

/// The bytes and the columns of a buffer.
fn shape(random: &mut Random) -> (usize, u16) {
    let width = random.below(90);
    match random.below(8) {
        // Wider than a byte can count.
        0 => (290, 250 + u16::from(width / 2)),
        // No columns, or only a few.
        1 => (random.below(12).into(), random.below(4).into()),
        // Any length: no page, or whole pages and a part of another.
        2..5 => (random.below(255).into(), width.into()),
        _ => (width.into(), width.into()),
    }
}

#[inline(never)]
fn draw(canvas: &mut PageCanvas<'_>, random: &mut Random) -> i16 {
    let bounds = canvas.bounds();
    let mut canvas = canvas.clipped(if random.below(3) == 0 { random.area() } else { bounds });
    let mut room = [0; 48];
    let (text, font) = (random.string(&mut room), random.small_font());
    let style = random.page_style(font);
    // Near the right edge, however far that is.
    let (x, y) = (random.place() + bounds.width() as i16 - 40, random.place() + 20);
    match random.below(8) {
        0..3 => return canvas.text(style, x, y, text),
        // When the end is not used, the lines that are out of sight are not measured.
        3..6 => _ = canvas.text(style, x, y, text),
        6 => canvas.fill(random.area(), random.ink()),
        _ => canvas.blit(NOISE, x, y, BlitMode::Xor),
    }
    font.measure(text) as i16
}
