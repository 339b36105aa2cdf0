//! The runtime's text, in real fonts.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::mono_font::{MonoTextStyleBuilder, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::{self, BinaryColor};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Baseline;
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use lcd_assets::{__v1, Font, FrameBuffer, Ink, PageCanvas, Rgb565, RgbCanvas, TextStyle};
use lcd_assets_build::{Job, Kind};

fn font(source: &[u8], size: u32, bpp: u8, range: &str) -> Font {
    let job = Job::new(Kind::Font).source_bytes("font.ttf", source);
    let asset = job.option("size", size).option("bpp", bpp).option("range", range).run().unwrap();
    let bytes: &'static [u8] = asset.render("font.bin").unwrap().leak();
    __v1::font(__v1::borrow(bytes), bytes)
}

fn drawn<S: TextRenderer>(style: &S, text: &str) -> (MockDisplay<S::Color>, Point) {
    let mut display = MockDisplay::new();
    let next = style.draw_string(text, Point::new(8, 0), Baseline::Top, &mut display).unwrap();
    (display, next)
}

#[test]
fn a_letter_under_three_marks_keeps_its_pixels_on_a_background_and_in_colour() {
    let font = font(dejavu::sans::regular(), 24, 1, "0x20-0x7e,0x301,0x308,0x323");
    let text = "q\u{323}\u{308}\u{301}x";
    let on_pages = |style: TextStyle<Ink>| {
        let mut bytes = [0u8; 64 * 5];
        PageCanvas::new(&mut bytes, 64).text(style, 4, 0, text);
        bytes.iter().map(|byte| byte.count_ones() as usize).sum::<usize>()
    };
    let in_colour = |style| {
        let mut pixels = [Rgb565::BLACK; 64 * 40];
        let Ok(_) = FrameBuffer::new(&mut pixels, 64).text(style, 4, 0, text);
        pixels.iter().filter(|&&pixel| pixel == Rgb565::WHITE).count()
    };
    let (dots, white) = (TextStyle::new(font, Ink::On), TextStyle::new(font, Rgb565::WHITE));
    let on_black = white.on(Rgb565::BLACK);
    let counts =
        [on_pages(dots), on_pages(dots.on(Ink::Off)), in_colour(white), in_colour(on_black)];
    assert_eq!(counts, [172; 4]);
}

#[test]
fn the_bounding_box_holds_the_ink_of_slanted_letters() {
    let font = font(dejavu::serif::italic(), 24, 1, "f,j");
    let style = TextStyle::new(font, BinaryColor::On);
    let ink = drawn(&style, "jf").0.affected_area();
    let metrics = style.measure_string("jf", Point::new(8, 0), Baseline::Top);
    assert!(ink.top_left.x < 8 && ink.columns().end > metrics.next_position.x, "{ink:?}");
    assert_eq!(metrics.bounding_box.columns(), ink.columns());
    assert_eq!(metrics.bounding_box.intersection(&ink), ink);
}

#[test]
fn a_renderer_draws_a_line_feed_as_a_missing_character_like_mono_text_style() {
    let mono = MonoTextStyleBuilder::new().font(&FONT_6X10).text_color(BinaryColor::On).build();
    assert_eq!(drawn(&mono, "a\nb\r"), drawn(&mono, "a?b?"));
    let ours = TextStyle::new(font(dejavu::sans::regular(), 12, 1, "0x20-0x7e"), BinaryColor::On);
    let (display, next) = drawn(&ours, "a\nb\r");
    assert_eq!((display, next), drawn(&ours, "a?b?"));
    assert_eq!(ours.measure_string("a\nb\r", Point::new(8, 0), Baseline::Top).next_position, next);
}

#[test]
fn without_a_text_colour_only_the_background_is_drawn() {
    let mut style = TextStyle::new(font(dejavu::sans::regular(), 12, 1, "a-z"), BinaryColor::On);
    let (both, next) = drawn(&style.on(BinaryColor::Off), "ab");
    style.set_text_color(None);
    assert_eq!(drawn(&style, "ab"), (MockDisplay::new(), next));
    let (paper, _) = drawn(&style.on(BinaryColor::Off), "ab");
    for point in both.bounding_box().points() {
        assert_eq!(paper.get_pixel(point), both.get_pixel(point).filter(|color| color.is_off()));
    }
    style.set_text_color(Some(BinaryColor::On));
    assert_eq!(drawn(&style.on(BinaryColor::Off), "ab").0, both);
}

#[test]
fn smooth_text_has_the_same_pixels_through_embedded_graphics() {
    let font = font(dejavu::sans::regular(), 16, 4, "a-z");
    for (ink, paper) in [(0xffff, 0x0000), (0xfc08, 0x198c), (0x07e1, 0xe75d)] {
        let (ink, paper) = (Rgb565::from_bits(ink), Rgb565::from_bits(paper));
        let mut pixels = [paper; 64 * 64];
        let style = TextStyle::new(font, ink).on(paper);
        let Ok(_) = FrameBuffer::new(&mut pixels, 64).text(style, 8, 0, "waves");
        let style = TextStyle::new(font, pixelcolor::Rgb565::from(ink)).on(paper.into());
        let (display, _) = drawn(&style, "waves");
        for (point, pixel) in display.bounding_box().points().zip(pixels) {
            assert_eq!(display.get_pixel(point).map_or(paper, Rgb565::from), pixel, "{point}");
        }
    }
}
