//! Letters that are cut, turned or joined from others.

use super::letter::Letter;
use super::pen::{Pen, Point, curves, paint};
use super::strokes::columns;
use super::style::Style;
use crate::raster::bitmap::Bitmap;

/// Without the dot of `i` or `j`. In a font of capitals there is none to take off.
pub(super) fn dotless(glyph: &Bitmap, style: &Style) -> Bitmap {
    let solid = glyph.solid();
    let upper_half = solid.rows().start + solid.height as i32 / 2;
    match glyph.first_gap().filter(|&gap| gap <= upper_half) {
        Some(gap) => glyph.below((solid.below(gap).rows().start - 1).max(gap + 1)),
        None => glyph.below(style.x_top),
    }
}

/// Left for right, with the font's own slant.
pub(super) fn mirrored(glyph: &Bitmap, style: &Style) -> Bitmap {
    let (mirror, middle) = (glyph.mirrored(), (glyph.rows().start + glyph.rows().end) as f32 / 2.0);
    let lean = |y: i32| (2.0 * style.lean_at(y as f32 + 0.5 - middle)).round() as i32;
    let margin = lean(glyph.rows().start).abs();
    let columns = glyph.left - margin..glyph.columns().end + margin;
    let level = |x, y| mirror.at(x - lean(y), y);
    Bitmap { advance: glyph.advance, ..Bitmap::from_fn(columns, glyph.rows(), level) }
}

/// Turned, with its top at that of the small letters, or as near as the tails of the font go.
pub(super) fn inverted(glyph: &Bitmap, style: &Style, lowest: i32) -> Bitmap {
    let down = (style.x_top - glyph.rows().start).min(lowest - glyph.rows().end).max(0);
    glyph.turned().moved(-style.lean_at(-down as f32).round() as i32, down)
}

/// `second` with its first stroke on the last one of `first`.
pub(super) fn ligature(first: &Letter, second: &Bitmap, style: &Style) -> Bitmap {
    let rows = first.body.rows();
    let y = rows.start + rows.len() as i32 * 2 / 3;
    let stem =
        |glyph: &Bitmap, pick: fn(Vec<_>) -> Option<_>| pick(glyph.runs(y)).map_or(0..0, columns);
    let last = stem(&first.glyph, |runs| runs.last().copied());
    let next = stem(second, |runs| runs.first().copied());
    let (left, joint) = match first.name {
        // The right leg of `A` becomes the stem of `E`.
        'A' => leaning_a(first, style),
        _ => (first.glyph.clone(), last.start),
    };
    let shift = joint - next.start;
    let whole = Bitmap { advance: second.advance + shift, ..left.with(&second.moved(shift, 0)) };
    if style.is_monospaced { narrowed(&whole, joint, first.glyph.advance) } else { whole }
}

/// The left half of `A`, and the column where a stem would close it.
fn leaning_a(letter: &Letter, style: &Style) -> (Bitmap, i32) {
    let rows = letter.body.rows();
    let apex = letter.body.runs(rows.start).last().map_or(0..0, |&run| columns(run));
    let joint = apex.end - style.stem_pixels();
    // Lower down, a slanted stem is further left.
    let joint_at = |y: i32| joint + style.lean_at((y - rows.start) as f32).round() as i32;
    let level = |x, y| if x <= joint_at(y) { letter.glyph.at(x, y) } else { 0 };
    let half = Bitmap::from_fn(letter.glyph.columns(), letter.glyph.rows(), level);
    (half, joint_at(rows.start + rows.len() as i32 * 2 / 3))
}

/// Cut down to `advance`, by leaving out on each side of `joint` the columns that are most like
/// the one before them.
fn narrowed(glyph: &Bitmap, joint: i32, advance: i32) -> Bitmap {
    let mut kept: Vec<i32> = glyph.columns().collect();
    for _ in advance..glyph.advance {
        let before = kept.iter().filter(|&&x| x < joint).count();
        let side = if 2 * before >= kept.len() { 1..before } else { before + 2..kept.len() };
        let change = |&index: &usize| -> u32 {
            let (a, b) = (kept[index - 1], kept[index]);
            glyph.rows().map(|y| u32::from(glyph.at(a, y).abs_diff(glyph.at(b, y)))).sum()
        };
        let Some(index) = side.min_by_key(change) else { break };
        kept.remove(index);
    }
    let level = |x: i32, y| glyph.at(kept[(x - glyph.left) as usize], y);
    let columns = glyph.left..glyph.left + kept.len() as i32;
    Bitmap { advance, ..Bitmap::from_fn(columns, glyph.rows(), level) }
}

/// What `tailed` has under the baseline, under the first or the last stem of `letter`.
pub(super) fn tail(letter: &Letter, tailed: &Bitmap, is_on_right: bool) -> Option<Bitmap> {
    let bottom = letter.body.rows().end;
    let stem = |glyph: &Bitmap| {
        let runs = glyph.runs(bottom - 1 - letter.body.height as i32 / 4);
        if is_on_right { runs.last() } else { runs.first() }.map(|run| run.end())
    };
    let shift = (stem(&letter.glyph)? - stem(tailed)?).round() as i32;
    // Where a font has no rows under its baseline, the tail is the letter's last two.
    let rise = (bottom + 2 - tailed.rows().end).max(0);
    Some(tailed.below(bottom - rise).moved(shift, rise))
}

/// `P` with its bowl half way down, under a copy of its own foot.
pub(super) fn thorn(letter: &Letter, style: &Style) -> Bitmap {
    let rows = letter.body.rows();
    let is_bare = |&y: &i32| {
        let runs = letter.body.runs(y);
        runs.len() == 1 && runs[0].weight < style.stem + 1.0
    };
    let stem_row =
        (rows.start + rows.len() as i32 / 2..rows.end).find(is_bare).unwrap_or(rows.end - 1);
    let down = ((rows.end - stem_row) / 2).max(1);
    let level = |x: i32, y: i32| {
        let from = match y - rows.start {
            row if row < down => (rows.end - 1 - row).max(stem_row),
            _ if y - down < stem_row => y - down,
            _ => y,
        };
        letter.glyph.at(x - style.lean_at((y - from) as f32).round() as i32, from)
    };
    let columns = letter.glyph.left - down..letter.glyph.columns().end + down;
    Bitmap { advance: letter.glyph.advance, ..Bitmap::from_fn(columns, rows.clone(), level) }
}

#[rustfmt::skip]
const SHARP_S: &[Point] = &[
    [0.0, 1.1], [0.0, 0.6], [0.0, 0.3], [0.0, 0.0], [0.42, 0.0], [0.82, 0.0], [0.82, 0.2],
    [0.82, 0.38], [0.5, 0.42], [1.0, 0.5], [1.0, 0.75], [1.0, 1.0], [0.55, 1.0], [0.5, 1.0], [0.45, 1.0],
];

/// `ß` in the box of `b`.
pub(super) fn sharp_s(letter: &Letter, style: &Style) -> Bitmap {
    let rows = letter.body.rows();
    let end =
        letter.body.upright_span(rows.clone(), style.slant).unwrap_or_default().1.round() as i32;
    let start = (letter.stem(style) - style.stem / 2.0).round() as i32;
    let (width, bold) = (end - start, style.stem_pixels());
    let glyph = if style.x_height < 9 && bold <= 2 {
        small_sharp_s(start..start + width.max(2 * bold + 1), rows, style)
    } else {
        let pen = Pen::new(style, style.stem, style.bar.min(rows.len() as f32 / 6.0));
        let path = pen.within(&curves(SHARP_S), &(start..end), &rows);
        paint(style, (start..end, rows), 0.0, |point| pen.covers(&path, point))
    };
    Bitmap { advance: letter.glyph.advance, ..glyph }
}

/// A stem, and beside it two bowls that are open at the waist and the foot.
fn small_sharp_s(
    columns: std::ops::Range<i32>,
    rows: std::ops::Range<i32>,
    style: &Style,
) -> Bitmap {
    let (width, height, stem) = (columns.len() as i32, rows.len() as i32, style.stem_pixels());
    let (waist, upper) = ((height - 1) * 2 / 5, width - i32::from(width > 2 * stem + 2));
    let open = (stem + 1).min(upper - 2);
    let is_inside = |[x, y]: Point| {
        let (x, y) = ((x - columns.start as f32).floor() as i32, y.floor() as i32 - rows.start);
        let bowl = match y {
            0 => 1..upper - 1,
            _ if y < waist => upper - stem..upper,
            _ if y == waist => open..upper - 1,
            _ if y < height - 1 => width - stem..width,
            _ => open..width - 1,
        };
        bowl.contains(&x) || (y > 0 && (0..stem).contains(&x))
    };
    paint(style, (columns.clone(), rows.clone()), 0.0, is_inside)
}

/// The crossed stroke that makes `ð` of `o`.
pub(super) fn eth(letter: &Letter, style: &Style) -> Bitmap {
    let rows = letter.body.rows();
    let (start, end) = letter.body.upright_span(rows.clone(), style.slant).unwrap_or_default();
    let rise = (style.cap_height - style.x_height).max(style.of_x_height(0.4)).max(3) as f32;
    let pen = Pen::new(style, style.stem * 0.9, style.bar * 0.9);
    let (right, top) = (end - pen.width / 2.0, rows.start as f32 - rise + pen.height / 2.0);
    let at = |x: f32, y: f32| [start + x * (right - start), top + y * rise];
    let back = curves(&[
        [right, rows.start as f32 + rows.len() as f32 / 2.0],
        at(1.0, 0.5),
        at(0.35, 0.0),
    ]);
    let thin = Pen::new(style, style.bar * 0.6, style.bar * 0.6);
    let cross = [at(0.3, 0.55), at(1.0, 0.05)];
    let area = (start as i32 - 1..end as i32 + 2, top as i32 - 2..rows.end);
    paint(style, area, 0.0, |point| pen.covers(&back, point) || thin.covers(&cross, point))
}
