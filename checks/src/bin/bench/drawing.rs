//! Drawing on the host. The peers draw into a plain buffer of the same layout as ours.

use std::convert::Infallible;
use std::hint::black_box;
use std::time::Duration;

use checks::Result;
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_2};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::Text;
use lcd_assets::{FrameBuffer, PageCanvas, RgbCanvas};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};
use workloads::{PageWork, SIX_LINES, Sample, TWO_LINES};

use crate::{compare, median};

struct Pages([u8; 1024]);

impl OriginDimensions for Pages {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl DrawTarget for Pages {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> std::result::Result<(), Infallible> {
        for Pixel(at, color) in pixels {
            if let (x @ 0..128, y @ 0..64) = (at.x as usize, at.y as usize) {
                let byte = &mut self.0[y / 8 * 128 + x];
                *byte = *byte & !(1 << (y % 8)) | u8::from(color.is_on()) << (y % 8);
            }
        }
        Ok(())
    }
}

/// Takes one icon at the origin.
struct Icon([Rgb565; 1024]);

impl OriginDimensions for Icon {
    fn size(&self) -> Size {
        Size::new(32, 32)
    }
}

impl DrawTarget for Icon {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        pixels: I,
    ) -> std::result::Result<(), Infallible> {
        pixels
            .into_iter()
            .for_each(|Pixel(at, color)| self.0[(at.y * 32 + at.x) as usize] = color.into());
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb888>>(
        &mut self,
        _: &Rectangle,
        colors: I,
    ) -> std::result::Result<(), Infallible> {
        self.0.iter_mut().zip(colors).for_each(|(pixel, color)| *pixel = color.into());
        Ok(())
    }
}

fn time(mut work: impl FnMut()) -> Result<Duration> {
    let hundred = || {
        (0..100).for_each(|_| work());
        Ok(())
    };
    Ok(median(41, hundred)? / 100)
}

pub(crate) fn run() -> Result {
    let (mut bytes, mut pages) = ([0; 1024], Pages([0; 1024]));
    let mut ours =
        |work: PageWork| time(|| work.draw(&mut PageCanvas::new(black_box(&mut bytes), 128)));
    let mut u8g2 = |font: FontRenderer, lines: &[(&str, i16)]| {
        // Its nearest fonts lack some letters, so it is given less to draw, never more.
        let font = font.with_ignore_unknown_chars(true);
        let color = FontColor::Transparent(BinaryColor::On);
        time(|| {
            for &(text, y) in black_box(lines) {
                let _ = font.render(
                    text,
                    Point::new(0, y.into()),
                    VerticalPosition::Baseline,
                    color,
                    black_box(&mut pages),
                );
            }
        })
    };
    let small = u8g2(FontRenderer::new::<fonts::u8g2_font_6x10_tf>(), &SIX_LINES)?;
    compare("Six lines of 6x10", ours(PageWork::Transparent(Sample::Small))?, "u8g2-fonts", small);
    let large = u8g2(FontRenderer::new::<fonts::u8g2_font_spleen16x32_me>(), &TWO_LINES)?;
    compare("Two lines of 32 px", ours(PageWork::Transparent(Sample::Large))?, "u8g2-fonts", large);

    let style = MonoTextStyle::new(&iso_8859_2::FONT_6X10, BinaryColor::On);
    let text = time(|| {
        for &(text, y) in black_box(&SIX_LINES) {
            let Ok(_) = Text::new(text, Point::new(0, y.into()), style).draw(black_box(&mut pages));
        }
    })?;
    compare(
        "Six lines of 6x10",
        ours(PageWork::Transparent(Sample::Small))?,
        "embedded-graphics",
        text,
    );
    let stripes = ImageRaw::<BinaryColor>::new(&[0x5a; 128], 32);
    let blit = time(|| {
        _ = Image::new(black_box(&stripes), black_box(Point::new(5, 3))).draw(black_box(&mut pages))
    })?;
    compare("32x32 blit at (5, 3)", ours(PageWork::Stripes)?, "embedded-graphics", blit);

    let encode = |path| {
        let on_white = |p: &image::Rgba<u8>| {
            [0, 1, 2].map(|c| 255 - (u16::from(255 - p[c]) * u16::from(p[3]) / 255) as u8)
        };
        Ok(qoi::encode_to_vec(
            image::open(path)?.into_rgba8().pixels().flat_map(on_white).collect::<Vec<u8>>(),
            32,
            32,
        )?)
    };
    let files = crate::sizes::icon_files()?.into_iter().map(encode).collect::<Result<Vec<_>>>()?;
    let icons: Vec<_> = files.iter().filter_map(|file| tinyqoi::Qoi::new(file).ok()).collect();
    let (mut icon, mut pixels) = (Icon([Rgb565::BLACK; 1024]), [lcd_assets::Rgb565::BLACK; 1024]);
    let theirs =
        time(|| black_box(&icons).iter().for_each(|qoi| _ = qoi.draw(black_box(&mut icon))))?;
    let ours = time(|| {
        black_box(&workloads::ICONS)
            .iter()
            .for_each(|&s| _ = FrameBuffer::new(black_box(&mut pixels), 32).sprite(s, 0, 0))
    })?;
    compare(&format!("{} icons into RGB565 memory", icons.len()), ours, "tinyqoi", theirs);
    println!();
    Ok(())
}
