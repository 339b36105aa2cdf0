//! Assets with damaged bytes.
//!
//! Sprites must come out the same everywhere. Fonts, pages and messages have decoders of their own
//! on an AVR, which may give other nonsense. So of fonts and pages the report is how many pixels
//! changed outside the clip, and of a message whether it failed to end.

use lcd_assets::__v1::Catalogue;
use lcd_assets::{BlitMode, Font, PageCanvas, Pages, Rect, RgbCanvas, Sprite};

use super::{Digest, PAGES, Random, WIDTH};

/// An asset of any kind.
#[derive(Clone, Copy)]
pub enum Damaged {
    /// A font.
    Font(Font),
    /// A one-bit picture.
    Pages(Pages),
    /// A colour picture.
    Sprite(Sprite),
    /// One language's messages.
    Messages(Catalogue),
}

const SCENES: u8 = 12;
/// The bytes before and after the canvas, which must stay as they are.
const GUARD: usize = 64;
/// More characters than the bytes of a small catalogue can stand for.
const LONGEST_MESSAGE: usize = 20_000;
const PATTERN: u8 = 0x6c;

/// Draws `asset` in a few places, and reports on each.
#[inline(never)]
pub fn damaged(asset: Damaged, report: &mut dyn FnMut(u16)) {
    let mut random = Random(6);
    for scene in 0..SCENES {
        let (x, y) = (random.place() / 2, random.place() / 4);
        let clip = random.area();
        let mut digest = Digest::default();
        match asset {
            Damaged::Font(font) => {
                let mut room = [0; 48];
                let (style, text) = (random.page_style(font), random.string(&mut room));
                digest.0 = strays(clip, &mut |canvas| _ = canvas.text(style, x, y, text));
            }
            Damaged::Pages(pages) => {
                let mode = if scene % 2 == 0 { BlitMode::Masked } else { random.mode() };
                digest.0 = strays(clip, &mut |canvas| canvas.blit(pages, x, y, mode));
            }
            Damaged::Sprite(sprite) => _ = digest.clipped(clip).sprite(sprite, x, y),
            Damaged::Messages(catalogue) => {
                digest.0 = catalogue.message(scene.into()).nth(LONGEST_MESSAGE).is_some().into();
            }
        }
        report(digest.0);
    }
}

/// How many pixels `draw` changes outside `clip`, and how many bytes around the canvas.
#[inline(never)]
fn strays(clip: Rect, draw: &mut dyn FnMut(&mut PageCanvas<'_>)) -> u16 {
    let mut memory = [PATTERN; GUARD + WIDTH * PAGES + GUARD];
    let (before, rest) = memory.split_at_mut(GUARD);
    let (bytes, after) = rest.split_at_mut(WIDTH * PAGES);
    draw(&mut PageCanvas::new(bytes, WIDTH as u16).clipped(clip));

    let mut count = before.iter().chain(&*after).filter(|&&byte| byte != PATTERN).count();
    for (page, columns) in (0..).zip(bytes.chunks(WIDTH)) {
        for (x, &byte) in (0..).zip(columns) {
            let changed = (0..8).filter(|bit| (byte ^ PATTERN) >> bit & 1 != 0);
            count += changed.filter(|bit| !clip.contains(x, 8 * page + bit)).count();
        }
    }
    count as u16
}
