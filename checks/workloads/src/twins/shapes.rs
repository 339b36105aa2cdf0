//! Text from iterators, fills and pictures.

use lcd_assets::{PageBuffer, PageCanvas, Pages, Rgb565, RgbCanvas, TextStyle, include_pages};

use super::{Digest, PAGES, Random, WIDTH};
use crate::{NOISE, POSTER};

const SCENES: u16 = 1000;

const RUNS: Pages = include_pages!("noise.png", crop = "5x3+0+0", resize = "70x42");
const WIDE: Pages = include_pages!("noise.png", resize = "288x10", compress = "none");

#[inline(never)]
fn draw_pages(canvas: &mut PageCanvas<'_>, random: &mut Random) -> i16 {
    let mut canvas = canvas.clipped(random.area());
    let (x, y) = (random.place(), random.place());
    let style = TextStyle::new(random.font(), random.ink());
    match random.below(8) {
        0..3 => return canvas.text(style, x, y, random.text()),
        3..5 => return canvas.text(style.on(random.ink()), x, y, random.text()),
        5 => canvas.fill(random.area(), random.ink()),
        _ => {
            let (picture, left) = match random.below(4) {
                0 => (NOISE, x),
                1 => (POSTER, 4 * x),
                2 => (RUNS, x),
                _ => (WIDE, x - 220),
            };
            canvas.blit(picture, left, y, random.mode());
        }
    }
    0
}

/// Draws the scenes for pages, each over those before it, and reports a digest of each: of its pixels,
/// of the changes that it recorded, and of where its text ended.
pub fn pages(mut report: impl FnMut(u16)) {
    let mut random = Random(1);
    let mut screen = PageBuffer::<WIDTH, PAGES>::new();
    for _ in 0..SCENES {
        screen.mark_sent();
        let mut digest = Digest::default();
        digest.add(draw_pages(&mut screen.canvas(), &mut random) as u16);
        digest.add_screen(&screen);
        report(digest.0);
    }
}

/// Draws the scenes in colour, and reports a digest of the pixels of each.
pub fn colors(mut report: impl FnMut(u16)) {
    let mut random = Random(2);
    for _ in 0..SCENES {
        let mut digest = Digest::default();
        let style = TextStyle::new(random.font(), Rgb565::from_bits(0xfc08)).on(Rgb565::BLACK);
        let (x, y, clip) = (random.place(), random.place(), random.area());
        let Ok(end) = digest.clipped(clip).text(style, x, y, random.text());
        digest.add(end as u16);
        report(digest.0);
    }
}
