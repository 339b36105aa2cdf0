use std::convert::Infallible;

use fastrand::Rng;
use lcd_assets::{__v1, FrameBuffer, Rect, Rgb565, RgbCanvas, Sprite};
use lcd_assets_build::__private::direct::{self, Picture};

use super::{HEIGHT, WIDTH, load, random_clip, screen};

pub(super) const UNDER: u16 = 0x39e7;

/// A display that cannot be read, and counts the writes to each pixel.
pub(super) struct Panel(pub(super) Vec<(u16, u32)>);

impl Panel {
    pub(super) fn new() -> Self {
        Self(vec![(UNDER, 0); (WIDTH * HEIGHT) as usize])
    }
}

impl RgbCanvas for Panel {
    type Error = Infallible;

    fn bounds(&self) -> Rect {
        Rect::new(0, 0, WIDTH as u16, HEIGHT as u16)
    }

    fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        assert!(!area.is_empty() && area.intersection(self.bounds()) == area);
        for (index, color) in (0..).zip(colors) {
            let (x, y) =
                (area.x() + index % area.width() as i16, area.y() + index / area.width() as i16);
            assert!(area.contains(x, y));
            let pixel = &mut self.0[(y * WIDTH + x) as usize];
            *pixel = (color.to_bits(), pixel.1 + 1);
        }
        Ok(())
    }
}

pub(super) fn blend(over: u16, under: u16, alpha: u8) -> u16 {
    let channel = |shift: u16, top: u16| {
        let mix = f32::from(over >> shift & top) * f32::from(alpha)
            + f32::from(under >> shift & top) * f32::from(15 - alpha);
        ((mix / 15.0).round() as u16) << shift
    };
    channel(11, 31) | channel(5, 63) | channel(0, 31)
}

/// A packed sprite, and the colour and alpha of each pixel.
pub(super) fn random(rng: &mut Rng) -> (Vec<u8>, Vec<(u16, u8)>) {
    let (width, height, frames) = (rng.usize(1..90), rng.usize(1..20), rng.usize(1..3));
    let palette: Vec<u16> =
        (0..[1, 2, 3, 9, 100, 4000][rng.usize(..6)]).map(|_| rng.u16(..)).collect();
    let (style, clear, run) = (rng.u8(..3), rng.u8(..3), [1, 3, 300][rng.usize(..3)]);
    let mut pixels: Vec<(u16, u8)> = Vec::new();
    while pixels.len() < width * height * frames {
        let last = pixels.last().map_or(0, |pixel| pixel.0);
        let color = match style {
            0 => last.wrapping_add(rng.u16(..) & 0x18e3).wrapping_sub(0x0861),
            1 if pixels.len() >= width && rng.u8(..9) != 0 => pixels[pixels.len() - width].0,
            _ => palette[rng.usize(..palette.len())],
        };
        let alpha =
            [15, 15 * rng.u8(..2), [0, 15, rng.u8(..16)][rng.usize(..3)]][usize::from(clear)];
        pixels.extend(vec![(color, alpha); rng.usize(1..=run)]);
    }
    pixels.truncate(width * height * frames);
    let frames = pixels.chunks(width * height).map(Vec::from).collect();
    let picture = Picture { width, height, frames, delays: vec![] };
    let bytes = direct::sprite(&picture, rng.bool(), rng.u8(..5) != 0).unwrap();
    assert!(clear == 2 || bytes.len() <= 2 * pixels.len() + 9, "no larger than raw and its header");
    (bytes, pixels)
}

#[test]
fn every_encoding_at_any_place_and_clip_equals_a_drawing_of_each_pixel() {
    let mut rng = Rng::with_seed(3);
    let mut kinds = std::collections::BTreeSet::new();
    for _ in 0..700 {
        let (bytes, pixels) = random(&mut rng);
        kinds.insert(bytes[0]);
        let sheet: Sprite = load(bytes, __v1::sprite);
        let frame = rng.u16(..sheet.frames());
        let (sprite, clip) = (sheet.frame(frame), random_clip(&mut rng));
        let (left, top) = if rng.bool() { (0, 0) } else { (rng.i16(-60..46), rng.i16(-15..33)) };

        let (mut blind, mut grounded, mut memory) =
            (Panel::new(), Panel::new(), vec![Rgb565::from_bits(UNDER); (WIDTH * HEIGHT) as usize]);
        let Ok(()) = blind.clipped(clip).sprite(sprite, left, top);
        let Ok(()) = grounded.clipped(clip).sprite_on(sprite, left, top, Rgb565::WHITE);
        let Ok(()) =
            FrameBuffer::new(&mut memory, WIDTH as u16).clipped(clip).sprite(sprite, left, top);
        let area = Rect::new(left, top, sprite.width(), sprite.height()).intersection(clip);
        for (index, (x, y)) in screen().enumerate() {
            let row = || usize::from(frame * sprite.height()) + (y - top) as usize;
            let pixel = area
                .contains(x, y)
                .then(|| pixels[row() * usize::from(sprite.width()) + (x - left) as usize]);
            let (color, alpha) = pixel.unwrap_or((0, 0));
            assert_eq!(blind.0[index], if alpha >= 8 { (color, 1) } else { (UNDER, 0) });
            assert_eq!(
                grounded.0[index],
                pixel.map_or((UNDER, 0), |_| (blend(color, 0xffff, alpha), 1))
            );
            assert_eq!(memory[index].to_bits(), blend(color, UNDER, alpha));
        }
    }
    assert_eq!(kinds.len(), 12, "four encodings, each opaque, keyed and with alpha: {kinds:?}");
}

#[test]
fn a_sprite_with_every_colour_still_keeps_its_transparency() {
    let flat: Vec<u16> = (0..=u16::MAX).chain([0; 256]).collect();
    let alpha: Vec<u8> =
        (0..flat.len()).map(|index| if index < 1 << 16 { 15 } else { 0 }).collect();
    let frames = vec![flat.into_iter().zip(alpha.clone()).collect()];
    let picture = Picture { width: 256, height: 257, frames, delays: vec![] };
    let mut seen = Vec::new();
    __v1::sprite_pixels(
        load(direct::sprite(&picture, false, true).unwrap(), __v1::sprite),
        |color, alpha| seen.push((color.to_bits(), alpha)),
    );
    assert!(seen.iter().map(|pixel| pixel.1).eq(alpha));
    assert!(seen[..1 << 16].iter().map(|pixel| pixel.0).eq(0..=u16::MAX));
}
