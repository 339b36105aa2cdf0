use fastrand::Rng;
use lcd_assets::{__v1, Align, BlitMode, Ink, PageBuffer, Rect, Rgb565, RgbCanvas, TextStyle};
use lcd_assets_build::__private::direct;

use super::sprites::Panel;
use super::{load, pages, sprites, text};

/// `Panel` fails on a window outside it, and a debug build on any overflow.
#[test]
fn damaged_bytes_and_far_places_draw_only_inside_the_clip() {
    let mut rng = Rng::with_seed(7);
    for round in 0..900 {
        let mut bytes = match round % 3 {
            0 => direct::font(&text::random(&mut rng, -1)).unwrap(),
            1 => sprites::random(&mut rng).0,
            _ => pages::random(&mut rng).0,
        };
        for _ in 0..rng.usize(..6) {
            let reach = if rng.bool() { bytes.len().min(24) } else { bytes.len() };
            bytes[rng.usize(..reach)] = [0, 0xff, rng.u8(..)][rng.usize(..3)];
        }
        bytes.truncate(rng.usize(..bytes.len() * 3));
        let mut place = || [0, -3, 9, i16::MIN, i16::MAX, i16::MAX - 9][rng.usize(..6)];
        let (x, y, clip) = (place(), place(), Rect::new(4, 3, 20, 10));
        let (mut buffer, mut panel) = (PageBuffer::<32, 2>::new(), Panel::new());
        let mut whole = buffer.canvas();
        let (mut canvas, mut colors) = (whole.clipped(clip), panel.clipped(clip));
        match round % 3 {
            0 => {
                let font = load(bytes, __v1::font);
                canvas.text(font, x, y, "Aó\n🙂x");
                canvas.text_box(
                    TextStyle::new(font, Ink::On).on(Ink::On),
                    Rect::new(x, y, 30, 30),
                    Align::Center,
                    "Aó z",
                );
                let Ok(_) = colors.text(
                    TextStyle::new(font, Rgb565::WHITE).on(Rgb565::BLACK),
                    x,
                    y,
                    "Aó\n🙂x",
                );
            }
            1 => _ = colors.sprite(load(bytes, __v1::sprite).frame(1), x, y.max(-3)),
            _ => canvas.blit(load(bytes, __v1::pages).frame(1), x, y.max(-99), BlitMode::Masked),
        }
        for (index, (x, y)) in
            super::screen().enumerate().filter(|(_, (x, y))| !clip.contains(*x, *y))
        {
            assert!(!whole.is_on(x, y) && panel.0[index].1 == 0, "round {round}: ({x}, {y})");
        }
    }
}
