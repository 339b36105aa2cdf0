//! Marks that are drawn to match a font that has none of its own.

use super::pen::{Pen, Point, curves, paint};
use super::recipe::Mark;
use super::small;
use super::style::Style;
use crate::raster::bitmap::Bitmap;

/// Where a mark must fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Room {
    pub(super) rows: i32,
    /// The most columns that it should take.
    pub(super) columns: i32,
    /// Whether the letter's middle is on a pixel, so that a mark of an odd width is centred.
    pub(super) is_odd: bool,
}

impl Room {
    /// A width near `wanted` that is centred, and within the room unless that is under `least`.
    pub(super) fn width(self, wanted: f32, least: i32) -> i32 {
        let width = (wanted.round() as i32).min(self.columns).max(least);
        match width % 2 == i32::from(self.is_odd) {
            true => width,
            false if width < self.columns && (wanted >= width as f32 || width == least) => {
                width + 1
            }
            false => (width - 1).max(least),
        }
    }
}

pub(super) fn draw(mark: Mark, room: Room, style: &Style) -> Bitmap {
    match mark {
        Mark::Grave if is_small(room, style) => draw(Mark::Acute, room, style).mirrored(),
        Mark::DoubleGrave => draw(Mark::DoubleAcute, room, style).mirrored(),
        Mark::InvertedBreve => draw(Mark::Breve, room, style).turned(),
        Mark::TurnedComma => draw(Mark::Comma, room, style).turned(),
        Mark::Macron => macron(room, style),
        Mark::Dot | Mark::Diaeresis => dot(style),
        _ if is_small(room, style) => choose(mark, room, style),
        _ => large(mark, room, style),
    }
}

fn is_small(room: Room, style: &Style) -> bool {
    // Shades can show a shape in a row less.
    room.rows <= 3 - i32::from(style.is_smooth) && style.stem <= 3.5
}

/// The first small drawing that fits, and is centred if any that fits is.
fn choose(mark: Mark, room: Room, style: &Style) -> Bitmap {
    let choices = small::choices(mark, room.rows, style);
    let fitting = || choices.iter().filter(|shape| shape.width as i32 <= room.columns);
    let is_symmetric = matches!(mark, Mark::Circumflex | Mark::Caron | Mark::Breve | Mark::Ring);
    let is_centred = |shape: &&Bitmap| is_symmetric && shape.width % 2 == usize::from(room.is_odd);
    let narrowest = || choices.iter().min_by_key(|shape| shape.width);
    let chosen = fitting().take(2).find(is_centred).or(fitting().next()).or_else(narrowest);
    chosen.cloned().unwrap_or_default()
}

fn macron(room: Room, style: &Style) -> Bitmap {
    let width = room.width(style.x_height as f32 * 0.65, style.stem_pixels() + 2);
    let height = (style.bar_pixels() * 3 + 1) / 4;
    paint(style, (0..width, 0..height), 0.0, |[x, _]| (0.0..width as f32).contains(&x))
}

fn dot(style: &Style) -> Bitmap {
    let width = style.stem_pixels();
    let height = if style.x_height < 7 { style.bar_pixels() } else { width };
    paint(style, (0..width, 0..height), 0.0, |[x, _]| (0.0..width as f32).contains(&x))
}

fn large(mark: Mark, room: Room, style: &Style) -> Bitmap {
    let (rows, size) = (room.rows, style.x_height as f32);
    let height = rows as f32;
    // Marks are lighter than stems, and the more so in a bold font, where they would fill up.
    let thickness = (style.stem * 0.85).min(height * 0.6);
    let pen = Pen::new(style, thickness, (style.bar * 0.85).min(height * 0.36));
    let nib = pen.width.round() as i32;
    let stroke = |points: &[Point], width: i32, rows: i32, pen: Pen| {
        let path = pen.within(&curves(points), &(0..width), &(0..rows));
        paint(style, (0..width, 0..rows), rows as f32 / 2.0, |point| pen.covers(&path, point))
    };
    let light = Pen::new(style, thickness.min(height * 0.45), pen.height.min(height * 0.3));
    let scaled = |share: f32| (height * share).round() as i32;
    let curl = (scaled(0.85) + nib / 2).max(4);
    match mark {
        Mark::Breve => {
            let width = room.width(size * 0.65, 2 * nib + 2);
            stroke(BREVE, width, scaled(0.9), pen)
        }
        Mark::Tilde => {
            let width = ((size * 0.75).round() as i32).min(room.columns).max(2 * nib + 3);
            stroke(TILDE, width, scaled(0.6).max(pen.height as i32 + 1).max(3), pen)
        }
        Mark::Ring => {
            let ring = Pen::new(style, light.height.max(light.width * 0.7), light.height);
            let width = room.width(height * 1.2, 2 * ring.width as i32 + 2);
            stroke(RING, width, width.min(scaled(1.2)), ring)
        }
        Mark::Hook => stroke(HOOK, curl, scaled(1.2), light),
        Mark::Cedilla => stroke(CEDILLA, curl, scaled(1.2), light),
        Mark::Ogonek => stroke(OGONEK, curl, scaled(1.2), light),
        Mark::Horn => {
            // A tall and narrow horn would make a `d` of `o`.
            let width = (scaled(0.6) + nib / 2).max(nib + 2).min(room.columns).max(nib + 1);
            stroke(HORN, width, scaled(1.1), light)
        }
        _ => straight(mark, room, style, thickness),
    }
}

const BREVE: &[Point] = &[[0.0, 0.0], [0.05, 1.0], [0.5, 1.0], [0.95, 1.0], [1.0, 0.0]];
#[rustfmt::skip]
const TILDE: &[Point] = &[
    [0.0, 1.0], [0.03, 0.0], [0.24, 0.0], [0.36, 0.0], [0.5, 0.5],
    [0.64, 1.0], [0.76, 1.0], [0.97, 1.0], [1.0, 0.0],
];
#[rustfmt::skip]
const RING: &[Point] = &[
    [0.5, 0.0], [0.95, 0.05], [1.0, 0.5], [0.95, 0.95], [0.5, 1.0],
    [0.05, 0.95], [0.0, 0.5], [0.05, 0.05], [0.5, 0.0],
];
#[rustfmt::skip]
const HOOK: &[Point] = &[
    [0.0, 0.05], [0.2, 0.0], [0.45, 0.0], [1.0, 0.0], [1.0, 0.33],
    [1.0, 0.6], [0.45, 0.7], [0.4, 0.8], [0.4, 1.0],
];
#[rustfmt::skip]
const CEDILLA: &[Point] = &[
    [0.5, -0.3], [0.5, 0.0], [0.45, 0.2], [1.0, 0.25], [1.0, 0.6],
    [1.0, 1.0], [0.45, 1.0], [0.2, 1.0], [0.0, 1.0],
];
#[rustfmt::skip]
const OGONEK: &[Point] = &[
    [0.75, -0.25], [0.0, 0.2], [0.0, 0.62], [0.0, 1.0], [0.55, 1.0], [0.8, 1.0], [1.0, 1.0],
];
const HORN: &[Point] = &[[0.0, 1.0], [1.0, 1.0], [1.0, 0.3], [1.0, 0.1], [1.0, -0.2]];

/// The marks that are made of straight strokes, with level ends.
fn straight(mark: Mark, room: Room, style: &Style, thickness: f32) -> Bitmap {
    let height = room.rows as f32;
    let whole = |width: f32| Pen::new(style, width, 1.0).width;
    // Measured along a row, a diagonal is wider than it is thick.
    let band = whole(thickness * if style.is_smooth { 1.3 } else { 1.15 });
    let spare = |taken: f32| (room.columns as f32 - taken).max(1.0).floor();
    // Each stroke is where it starts in the first row and in the last, and its width in each.
    let strokes: Vec<[f32; 4]> = match mark {
        Mark::Acute | Mark::Grave => {
            let shift = (height - 1.0).min(spare(band).max(height / 2.0).round());
            let tip = if style.is_smooth { (band * 0.75).max(1.0) } else { band };
            match mark {
                Mark::Acute => vec![[shift, 0.0, band, tip]],
                _ => vec![[0.0, shift + band - tip, band, tip]],
            }
        }
        Mark::DoubleAcute => {
            let band = whole(thickness);
            let apart = band.round() + (height / 3.0).round().max(2.0);
            let shift = (height * 0.6).round().min(spare(apart + band));
            vec![[shift, 0.0, band, band], [shift + apart, apart, band, band]]
        }
        Mark::Circumflex | Mark::Caron => {
            let band = whole(band.min(height * 0.55));
            let width = room.width(2.0 * (height - 1.0) + band, 2 * band.round() as i32 + 1) as f32;
            let (middle, last) = ((width - band) / 2.0, width - band);
            match mark {
                Mark::Caron => vec![[0.0, middle, band, band], [last, middle, band, band]],
                _ => vec![[middle, 0.0, band, band], [middle, last, band, band]],
            }
        }
        _ => {
            let head = whole(style.stem.min(height * 0.7));
            let shift = (height * if mark == Mark::Comma { 0.35 } else { 0.2 }).round();
            vec![[shift, 0.0, head, whole(head * 0.65)]]
        }
    };
    let is_inside = |[x, y]: Point| {
        let along = (y - 0.5) / (height - 1.0);
        strokes.iter().any(|&[first, last, first_width, last_width]| {
            let width = first_width + along * (last_width - first_width);
            let centre = first + along * (last - first) + width / 2.0;
            // Of two pixels that are just as near, both arms of a mark take the outer one.
            let outwards = (first - last).signum() * 0.01;
            (x - centre + outwards).abs() < width / 2.0
        })
    };
    let right =
        strokes.iter().map(|stroke| stroke[0].max(stroke[1]) + stroke[2]).fold(0.0, f32::max);
    paint(style, (-1..right as i32 + 2, 0..room.rows), height / 2.0, is_inside)
}
