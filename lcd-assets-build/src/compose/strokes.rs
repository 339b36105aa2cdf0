//! The strokes that cross or extend a letter.

use std::ops::Range;

use super::letter::Letter;
use super::pen::{Pen, paint};
use super::pixels::Run;
use super::recipe::Stroke;
use super::style::Style;
use crate::raster::bitmap::Bitmap;

pub(super) fn add(letter: &mut Letter, stroke: Stroke, style: &Style) -> Option<()> {
    let body = &letter.body;
    let (top, bottom) = (body.rows().start, body.rows().end);
    let thickness = (style.bar_pixels() * 3 + 1) / 4;
    let middle = top + (bottom - top - thickness) / 2;
    let reach = style.of_x_height(0.18).max(1);
    let bar = |columns: Range<i32>, y: i32| block(style, columns, y..y + thickness);
    let piece = match stroke {
        Stroke::SlashOnStem => slash_on_stem(letter, style)?,
        Stroke::Slash => slash(body, style),
        Stroke::BarOnStem => {
            // The bar of `t` is its second, and that of `i` is on the part under the dot.
            let top = if matches!(letter.name, 't' | 'i') { style.x_top + 1 } else { top };
            let y = top + (bottom.min(0) - top - thickness) / 2;
            let runs = body.runs(y);
            let stem = columns(*runs.first()?);
            // A bar that came near the bowl of `D` would make a `B`.
            let inside = runs.get(1).map(|&bowl| ((columns(bowl).start - stem.end) * 2 + 1) / 5);
            bar(stem.start - reach..stem.end + inside.unwrap_or(reach), y)
        }
        Stroke::BarOnAscender => bar_on_ascender(letter, style, thickness)?,
        Stroke::HighBar => {
            let y = top + (middle - top - thickness + 1) / 2;
            let runs = body.runs(y);
            bar(columns(*runs.first()?).start - 1..columns(*runs.last()?).end + 1, y)
        }
        Stroke::InnerBar => {
            let runs = body.runs(middle);
            bar(runs.first()?.centre as i32..runs.last()?.centre as i32 + 1, middle)
        }
        Stroke::MiddleDot => {
            let (x, side) = (columns(*body.runs(middle).first()?).end + reach, style.stem_pixels());
            block(style, x..x + side, middle - side / 2..middle - side / 2 + side)
        }
        Stroke::Upturn => {
            let end = columns(*body.runs(top).last()?).end;
            block(style, end - style.stem_pixels()..end, top - style.of_x_height(0.27).max(1)..top)
        }
        Stroke::Descender => {
            let end = columns(*body.runs(bottom - 1).last()?).end + (style.stem_pixels() + 1) / 2;
            let end = if style.is_monospaced { end.min(letter.glyph.advance) } else { end };
            let rows = bottom - style.bar_pixels()..bottom + style.mark_rows(false);
            block(style, end - style.stem_pixels()..end, rows)
        }
    };
    // A stroke that is no further out than the letter itself needs no more room.
    let own = (body.left, letter.glyph.advance - body.columns().end);
    let margins = match stroke {
        Stroke::BarOnAscender | Stroke::HighBar | Stroke::Slash => (0, 0),
        _ => style.margins,
    };
    letter.add_within(&piece, (margins.0.min(own.0), margins.1.min(own.1)), style);
    Some(())
}

fn block(style: &Style, columns: Range<i32>, rows: Range<i32>) -> Bitmap {
    Bitmap::from_fn(columns, rows, |_, _| style.ink)
}

/// The whole pixels of a run, of which there is at least one.
pub(super) fn columns(run: Run) -> Range<i32> {
    let width = (run.weight.round() as i32).max(1);
    let start = (run.centre - width as f32 / 2.0).round() as i32;
    start..start + width
}

fn slash_on_stem(letter: &Letter, style: &Style) -> Option<Bitmap> {
    let rows = letter.body.rows();
    let y = rows.start + (rows.len() as i32 - 1) / 2;
    let run = *letter.glyph.runs(y).first()?;
    let stem = columns(run);
    let left = style.of_x_height(0.2).max(1);
    // Where the cell cuts off the left arm of `Ł`, the right one must tell.
    let is_long = letter.is_capital() && letter.body.width as i32 > stem.len() as i32 + 2;
    let right = left + if is_long { style.of_x_height(0.15).max(1) } else { 0 };
    if style.x_height < 10 && style.stem < 2.5 {
        // Each column of an arm is a step, which joins the stem at its side.
        let arm = |x: i32| match x {
            _ if x < stem.start => y + stem.start - x,
            _ if x < stem.end => y,
            _ => y + stem.end - x - i32::from(!is_long),
        };
        let thick = i32::from(style.stem > 1.5 && style.x_height > 6);
        let level = |x, row| style.ink * u8::from((arm(x) - thick..=arm(x)).contains(&row));
        return Some(Bitmap::from_fn(stem.start - left..stem.end + right, rows, level));
    }
    const SLOPE: f32 = 0.7;
    let thickness = Pen::new(style, 1.0, style.bar * 1.05).height;
    let span = stem.start - left..stem.end + right;
    let is_inside = |[x, row]: [f32; 2]| {
        let centre = y as f32 + 0.5 - SLOPE * (x - run.centre);
        (span.start as f32..span.end as f32).contains(&x)
            && (row - centre + 0.01).abs() < thickness / 2.0
    };
    Some(paint(style, (span.clone(), rows), y as f32 + 0.5, is_inside))
}

/// From corner to corner, and a little beyond the letter, so that it is not a slashed zero.
fn slash(body: &Bitmap, style: &Style) -> Bitmap {
    let beyond = style.of_x_height(0.08).max(1);
    let rows = body.rows().start - beyond..body.rows().end + beyond;
    let (start, end) = body.upright_span(body.rows(), style.slant).unwrap_or_default();
    let width = Pen::new(style, style.stem.min(style.bar * 1.2) * 0.8, 1.0).width;
    let (low, high) = (start + width / 2.0, end - width / 2.0);
    let is_inside = |[x, y]: [f32; 2]| {
        let along = (rows.end as f32 - 0.5 - y) / (rows.len() as f32 - 1.0);
        (x - low - along * (high - low) + 0.01).abs() < width / 2.0
    };
    paint(style, (start as i32 - 1..end as i32 + 2, rows.clone()), 0.0, is_inside)
}

/// The bar needs an empty row under it and the stem above it, so a short ascender is made longer.
fn bar_on_ascender(letter: &Letter, style: &Style, thickness: i32) -> Option<Bitmap> {
    let top = letter.body.rows().start;
    let y = (top + (style.x_top - top - thickness) / 2).min(style.x_top - 1 - thickness);
    // Under a serif, the stem is alone.
    let runs = letter.body.runs(y.max(top + 1).min(style.x_top - 1).max(top));
    let is_on_right = letter.name == 'd';
    let stem = columns(*if is_on_right { runs.last() } else { runs.first() }?);
    let (inner, outer) = (style.of_x_height(0.3).max(1), style.of_x_height(0.13).max(1));
    let (left, right) = if is_on_right { (inner, outer) } else { (outer, inner) };
    let bar = block(style, stem.start - left..stem.end + right, y..y + thickness);
    Some(bar.with(&block(style, stem, y - 1..top)))
}
