//! The asset alone, at its real size.

use std::convert::Infallible;

use lcd_assets::{
    __v1, BlitMode, Font, Glyph, Glyphs, PageCanvas, Pages, Rect, Rgb565, RgbCanvas, Sprite,
    TextStyle,
};
use lcd_assets_build::__private::Facts;
use lcd_assets_rom::Rom;
use lcd_assets_sim::Picture;

use crate::color::as_seen;

/// A line of text is wrapped at this width.
const WIDEST: u16 = 16_000;

fn grey(ink: u8) -> [u8; 4] {
    [!ink, !ink, !ink, 255]
}

/// The stored cells, or those of `text`, side by side.
pub(super) fn glyphs(glyphs: Glyphs, facts: &Facts<'_>, text: Option<&str>) -> Picture {
    let rom = facts.rom.unwrap_or(Rom::A00);
    let in_rom = |code| rom.rows(code).to_vec();
    let cells = |character| match glyphs.get(character) {
        Some(Glyph::Stored(pattern)) => vec![pattern.rows().to_vec()],
        Some(Glyph::Rom(code)) => vec![in_rom(code)],
        Some(Glyph::RomPair(codes)) => codes.map(in_rom).into(),
        _ => vec![in_rom(b'?')],
    };
    let all = if facts.chars.is_empty() { &facts.rom_chars } else { &facts.chars };
    let lines: Vec<Vec<Vec<u8>>> = text
        .unwrap_or(all)
        .split('\n')
        .map(|line| line.chars().flat_map(cells).collect())
        .collect();
    let (columns, rows) = (
        lines.iter().map(Vec::len).max().unwrap_or(0).max(1) as u32,
        u32::from(glyphs.cell_rows()),
    );
    Picture::from_fn(5 * columns, rows * lines.len() as u32, |x, y| {
        let row = lines[(y / rows) as usize]
            .get(x as usize / 5)
            .map_or(0, |cell| cell[(y % rows) as usize]);
        grey(if row & 0x10 >> (x % 5) == 0 { 0 } else { 255 })
    })
}

/// A canvas with no edges that keeps what is drawn on it.
#[derive(Default)]
struct Windows(Vec<(Rect, Vec<Rgb565>)>);

impl RgbCanvas for Windows {
    type Error = Infallible;

    fn bounds(&self) -> Rect {
        Rect::new(-256, 0, u16::MAX, u16::MAX)
    }

    fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        self.0.push((area, colors.collect()));
        Ok(())
    }
}

/// Whole lines, as wide as the pen moves or the ink reaches.
pub(super) fn text(font: Font, text: &str) -> Picture {
    let style = TextStyle::new(font, Rgb565::WHITE).on(Rgb565::BLACK);
    let lines = text.split('\n').flat_map(|line| match font.measure(line) <= WIDEST {
        true => vec![line.to_owned()],
        false => font.wrap(line, WIDEST).map(String::from_iter).collect(),
    });
    let mut canvas = Windows::default();
    let mut height = 0;
    for line in lines.take(4096 / usize::from(font.line_height().max(1))) {
        let Ok(_) = canvas.text(style, 0, height, &line);
        height += font.line_height() as i16;
    }
    let left = canvas.0.iter().map(|(area, _)| area.x()).fold(0, i16::min);
    let width = canvas
        .0
        .iter()
        .map(|(area, _)| (area.x() - left) as usize + usize::from(area.width()))
        .fold(1, usize::max);
    let mut ink = vec![0; width * height.max(1) as usize];
    for (area, colors) in &canvas.0 {
        for (row, colors) in (area.y() as usize..).zip(colors.chunks(area.width().into())) {
            for (ink, color) in
                ink[row * width + (area.x() - left) as usize..].iter_mut().zip(colors)
            {
                // Green has enough bits to give the sixteen levels back.
                *ink = ((color.to_bits() >> 5 & 63) * 15 + 31).div_euclid(63) as u8 * 17;
            }
        }
    }
    Picture::from_fn(width as u32, height.max(1) as u32, |x, y| {
        grey(ink[y as usize * width + x as usize])
    })
}

/// The first `frames`, stacked top to bottom.
pub(super) fn sprite(sprite: Sprite, frames: u16, bgr: bool) -> Picture {
    let mut pixels = Vec::new();
    for index in 0..frames {
        __v1::sprite_pixels(sprite.frame(index), |color, alpha| {
            let [r, g, b] = as_seen(color, bgr).to_rgb();
            pixels.push(if alpha == 0 { [0; 4] } else { [r, g, b, alpha * 17] });
        });
    }
    let mut pixels = pixels.into_iter();
    Picture::from_fn(
        sprite.width().into(),
        u32::from(sprite.height()) * u32::from(frames),
        |_, _| pixels.next().unwrap_or_default(),
    )
}

/// The first `frames`, stacked top to bottom.
pub(super) fn pages(pages: Pages, frames: u16) -> Picture {
    let (width, height) = (usize::from(pages.width()), usize::from(pages.height()));
    let draw = |index| {
        let mut bytes = vec![0; width * height.div_ceil(8)];
        PageCanvas::new(&mut bytes, pages.width()).blit(pages.frame(index), 0, 0, BlitMode::Copy);
        bytes
    };
    let drawn: Vec<Vec<u8>> = (0..frames).map(draw).collect();
    Picture::from_fn(width as u32, (height * drawn.len()) as u32, |x, y| {
        let (frame, y) = (y as usize / height, y as usize % height);
        grey(255 * (drawn[frame][y / 8 * width + x as usize] >> (y % 8) & 1))
    })
}
