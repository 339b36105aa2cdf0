use fastrand::Rng;
use lcd_assets::{__v1, BlitMode, Ink, PageCanvas, Pages, Rect};
use lcd_assets_build::__private::direct::{self, Picture};

use super::{check_pages, inked, load};

/// A packed picture, and for each frame each pixel with whether it is in the mask.
pub(super) fn random(rng: &mut Rng) -> (Vec<u8>, Vec<Vec<(bool, bool)>>) {
    let (width, height, count) =
        (if rng.u8(..8) == 0 { 300 } else { rng.usize(1..50) }, rng.usize(1..30), rng.usize(1..4));
    let (masked, change) = (rng.bool(), [2, 40, 400][rng.usize(..3)]);
    let mut state = (false, true);
    let mut next = |_| {
        if rng.u32(..change) == 0 {
            let inside = !masked || rng.bool();
            state = (inside && rng.bool(), inside);
        }
        state
    };
    let frames: Vec<Vec<(bool, bool)>> =
        (0..count).map(|_| (0..width * height).map(&mut next).collect()).collect();
    let delays = if rng.bool() { (1..=count as u16).collect() } else { vec![] };
    let picture = Picture { width, height, frames, delays };
    (direct::pages(&picture, masked), picture.frames)
}

#[test]
fn every_mode_at_any_place_and_clip_equals_a_drawing_of_each_pixel() {
    let mut rng = Rng::with_seed(1);
    let mut compressed = 0;
    for _ in 0..600 {
        let (bytes, frames) = random(&mut rng);
        compressed += usize::from(bytes[0] & 1);
        let index = rng.usize(..frames.len());
        let picture: Pages = load(bytes, __v1::pages).frame(index as u16);
        assert!(picture.delay_ms().is_none_or(|delay| usize::from(delay) == index + 1));
        let (left, top) = (rng.i16(-(picture.width() as i16)..46), rng.i16(-20..33));
        let mode = [BlitMode::Copy, BlitMode::Or, BlitMode::And, BlitMode::Xor, BlitMode::Masked]
            [rng.usize(..5)];
        let expected = |x: i16, y: i16, old: bool| {
            if !Rect::new(left, top, picture.width(), picture.height()).contains(x, y) {
                return old;
            }
            let (new, inside) = frames[index]
                [(y - top) as usize * usize::from(picture.width()) + (x - left) as usize];
            match mode {
                BlitMode::Or => old | new,
                BlitMode::And => old & new,
                BlitMode::Xor => old ^ new,
                BlitMode::Masked if !inside => old,
                _ => new,
            }
        };
        check_pages(&mut rng, |canvas| canvas.blit(picture, left, top, mode), expected);
    }
    assert!((100..500).contains(&compressed), "both encodings must be tried: {compressed}");
}

#[test]
fn fills_and_outlines_equal_a_drawing_of_each_pixel() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..150 {
        let (x, y, width, height) =
            (rng.i16(-9..45), rng.i16(-9..33), rng.u16(..40), rng.u16(..30));
        let (area, ink) =
            (Rect::new(x, y, width, height), [Ink::On, Ink::Off, Ink::Invert][rng.usize(..3)]);
        let inner = Rect::new(x + 1, y + 1, width.saturating_sub(2), height.saturating_sub(2));
        check_pages(
            &mut rng,
            |c| c.fill(area, ink),
            |x, y, old| if area.contains(x, y) { inked(old, ink) } else { old },
        );
        let on_edge = |x, y| area.contains(x, y) && !inner.contains(x, y);
        check_pages(
            &mut rng,
            |c| c.outline(area, ink),
            |x, y, old| if on_edge(x, y) { inked(old, ink) } else { old },
        );
    }
}

#[test]
fn a_line_has_both_ends_and_one_pixel_in_each_column() {
    let mut bytes = [0; 7];
    PageCanvas::new(&mut bytes, 7).line(6, 2, 0, 0, Ink::Invert);
    assert_eq!(bytes, [1, 1, 2, 2, 2, 4, 4]);
}

#[test]
fn a_blit_of_ten_rows_leaves_the_six_under_it_alone() {
    let picture =
        Picture { width: 3, height: 10, frames: vec![vec![(true, true); 30]], delays: vec![] };
    let black = load(direct::pages(&picture, false), __v1::pages);
    assert_eq!(black.as_bytes(), Some(&[0xff, 0xff, 0xff, 3, 3, 3][..]));
    let mut bytes = [0, 0, 0, 0xa8, 0xfc, 0];
    PageCanvas::new(&mut bytes, 3).blit(black, 0, 0, BlitMode::Copy);
    assert_eq!(bytes, [0xff, 0xff, 0xff, 0xab, 0xff, 3]);
}
