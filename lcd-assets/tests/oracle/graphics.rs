use embedded_graphics::image::{Image, ImageDrawableExt};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{self, BinaryColor};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use fastrand::Rng;
use lcd_assets::{__v1, PageBuffer, Rgb565, TextStyle};

use super::{load, pages, sprites, text};

/// It fails if a pixel is drawn twice.
fn display<C: PixelColor>() -> MockDisplay<C> {
    let mut display = MockDisplay::new();
    display.set_allow_out_of_bounds_drawing(true);
    display
}

#[test]
fn pictures_and_their_parts_are_drawable() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..40 {
        let (at, part) = (
            Point::new(rng.i32(-9..9), rng.i32(-9..9)),
            Rectangle::new(Point::new(rng.i32(0..3), rng.i32(0..3)), Size::new(40, 12)),
        );
        let ((bytes, pixels), (dots, frames)) =
            (sprites::random(&mut rng), pages::random(&mut rng));
        let (sprite, picture) = (load(bytes, __v1::sprite), load(dots, __v1::pages));
        let (mut colors, mut mono) = (display(), display());
        Image::new(&sprite.sub_image(&part), at).draw(&mut colors).unwrap();
        Image::new(&picture, at).draw(&mut mono).unwrap();
        for point in colors.bounding_box().points() {
            let index = |from: Point, size: Size| {
                Rectangle::new(Point::zero(), size)
                    .contains(from)
                    .then(|| (from.y * size.width as i32 + from.x) as usize)
            };
            let from = point - at + part.top_left;
            let pixel = index(from, sprite.size())
                .filter(|_| part.contains(from))
                .map(|i| pixels[i])
                .filter(|pixel| pixel.1 >= 8);
            assert_eq!(
                colors.get_pixel(point),
                pixel.map(|pixel| pixelcolor::Rgb565::from(Rgb565::from_bits(pixel.0)))
            );
            let dot = index(point - at, picture.size()).map(|i| frames[0][i]).filter(|dot| dot.1);
            assert_eq!(mono.get_pixel(point), dot.map(|dot| dot.0.into()));
        }
    }
}

#[test]
fn a_font_is_a_text_renderer() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..30 {
        let face = text::random(&mut rng, -1);
        let line = text::random_text(&mut rng, &face).replace('\n', "");
        let style = TextStyle::new(text::packed(&face), pixelcolor::Gray4::WHITE);
        let mut shades = display();
        // The baseline of embedded-graphics is the last row of the letters.
        let next = Text::new(&line, Point::new(2, face.ascent), style.on(pixelcolor::Gray4::BLACK))
            .draw(&mut shades)
            .unwrap();
        let (levels, end) = text::reference(&face, &line, 2, 1);
        assert_eq!(next, Point::new(end.into(), face.ascent));
        for point in shades.bounding_box().points() {
            assert_eq!(
                shades.get_pixel(point).map(|shade| shade.luma()),
                levels.get(&(point.x as i16, point.y as i16)).copied()
            );
        }
    }
}

#[test]
fn transparent_text_gives_the_target_only_its_ink_and_each_pixel_once() {
    let mut rng = Rng::with_seed(15);
    for _ in 0..60 {
        let face = text::random(&mut rng, -1);
        let line = text::random_text(&mut rng, &face).replace('\n', "");
        let (left, top) = (rng.i16(-20..10), rng.i16(-20..50));
        // This one also fails on a pixel outside it.
        let mut mono = MockDisplay::new();
        let style = TextStyle::new(text::packed(&face), BinaryColor::On);
        let corner = Point::new(left.into(), top.into());
        Text::with_baseline(&line, corner, style, Baseline::Top).draw(&mut mono).unwrap();
        let (levels, _) = text::reference(&face, &line, left, top);
        for point in mono.bounding_box().points() {
            let is_ink =
                levels.get(&(point.x as i16, point.y as i16)).is_some_and(|&level| level >= 8);
            assert_eq!(
                mono.get_pixel(point),
                is_ink.then_some(BinaryColor::On),
                "{line:?} {point}"
            );
        }
    }
}

#[test]
fn any_part_of_a_one_bit_picture_is_drawable() {
    let mut rng = Rng::with_seed(16);
    for _ in 0..120 {
        let (bytes, frames) = pages::random(&mut rng);
        let picture = load(bytes, __v1::pages);
        let size = picture.size();
        let corner = Point::new(rng.u32(..size.width) as i32, rng.u32(..size.height) as i32);
        let part = Rectangle::new(corner, Size::new(rng.u32(1..70), rng.u32(1..30)));
        let mut mono = MockDisplay::new();
        Image::new(&picture.sub_image(&part), Point::new(-1, 2)).draw(&mut mono).unwrap();
        for point in mono.bounding_box().points() {
            let from = point - Point::new(-1, 2) + corner;
            let is_inside = part.contains(from) && picture.bounding_box().contains(from);
            let pixel =
                is_inside.then(|| frames[0][(from.y * size.width as i32 + from.x) as usize]);
            assert_eq!(
                mono.get_pixel(point),
                pixel.filter(|pixel| pixel.1).map(|pixel| pixel.0.into())
            );
        }
    }
}

#[test]
fn a_page_buffer_is_a_draw_target() {
    let mut buffer = PageBuffer::<4, 1>::new();
    Rectangle::new(Point::new(1, 1), Size::new(9, 3))
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
        .draw(&mut buffer)
        .unwrap();
    Pixel(Point::new(0, 7), BinaryColor::On).draw(&mut buffer).unwrap();
    assert_eq!(buffer.as_bytes(), [0x80, 0x0e, 0x0a, 0x0a]);
}
