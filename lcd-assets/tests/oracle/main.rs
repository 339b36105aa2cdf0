//! Encoder and decoder meet here: random assets are packed, drawn by the runtime, and compared with
//! a plain drawing of each pixel of what was packed.

mod damage;
mod graphics;
mod messages;
mod pages;
mod sprites;
mod text;

use fastrand::Rng;
use lcd_assets::{__v1, Ink, PageCanvas, Rect};

const WIDTH: i16 = 45;
const HEIGHT: i16 = 32;

fn load<T>(bytes: Vec<u8>, kind: fn(__v1::Flash, &[u8]) -> T) -> T {
    let bytes: &'static [u8] = bytes.leak();
    kind(__v1::borrow(bytes), bytes)
}

fn screen() -> impl Iterator<Item = (i16, i16)> {
    (0..HEIGHT).flat_map(|y| (0..WIDTH).map(move |x| (x, y)))
}

fn random_clip(rng: &mut Rng) -> Rect {
    match rng.bool() {
        true => Rect::new(0, 0, 99, 99),
        false => Rect::new(rng.i16(-5..30), rng.i16(-5..20), rng.u16(0..50), rng.u16(0..40)),
    }
}

fn dot(bytes: &[u8], x: i16, y: i16) -> bool {
    bytes[(y / 8 * WIDTH + x) as usize] >> (y % 8) & 1 != 0
}

fn inked(old: bool, ink: Ink) -> bool {
    match ink {
        Ink::On => true,
        Ink::Off => false,
        _ => !old,
    }
}

/// Draws on noise, whole, a page at a time and with tracking. Inside the clip each pixel must be
/// `expected(x, y, old)`, outside it must stay, and the tracked changes must hold all that differs.
fn check_pages(
    rng: &mut Rng,
    draw: impl Fn(&mut PageCanvas<'_>),
    expected: impl Fn(i16, i16, bool) -> bool,
) {
    let clip = random_clip(rng);
    let before: Vec<u8> = (0..WIDTH * HEIGHT / 8).map(|_| rng.u8(..)).collect();
    let mut whole = before.clone();
    draw(&mut PageCanvas::new(&mut whole, WIDTH as u16).clipped(clip));
    for (x, y) in screen() {
        let old = dot(&before, x, y);
        assert_eq!(
            dot(&whole, x, y),
            if clip.contains(x, y) { expected(x, y, old) } else { old },
            "({x}, {y}) {clip:?}"
        );
    }

    let mut paged = before.clone();
    for (page, bytes) in (0..).zip(paged.chunks_mut(WIDTH as usize)) {
        draw(&mut PageCanvas::from_page(bytes, WIDTH as u16, page).clipped(clip));
    }
    assert_eq!(paged, whole);

    let mut buffer = lcd_assets::PageBuffer::<{ WIDTH as usize }, 4>::new();
    screen()
        .filter(|&(x, y)| dot(&before, x, y))
        .for_each(|(x, y)| buffer.canvas().dot(x, y, Ink::On));
    buffer.mark_sent();
    draw(&mut buffer.canvas().clipped(clip));
    let mut display = before;
    for change in buffer.changes() {
        let at = usize::from(change.page()) * WIDTH as usize + usize::from(change.column());
        display[at..at + change.bytes().len()].copy_from_slice(change.bytes());
    }
    assert_eq!(display, whole);
}
