//! A letter while it is being made.

use super::style::Style;
use crate::raster::bitmap::Bitmap;

/// The letters whose marks stand over their stem, and not over their middle.
const STEMMED: &str = "iıjȷlLIJіјІЈιΙ";

/// The margin on a side where a piece may reach as far as it likes.
pub(super) const UNBOUNDED: i32 = i32::MIN / 2;

#[derive(Clone)]
pub(super) struct Letter {
    /// All of its ink, and its advance.
    pub(super) glyph: Bitmap,
    /// The strokes of the bare letter, which the marks are placed by.
    pub(super) body: Bitmap,
    /// The bare letter.
    pub(super) name: char,
    /// The font's own character that it was made from.
    pub(super) source: char,
    pub(super) has_mark_above: bool,
}

impl Letter {
    pub(super) fn new(name: char, glyph: Bitmap) -> Self {
        Self { body: glyph.solid(), glyph, name, source: name, has_mark_above: false }
    }

    /// The same letter with other strokes.
    pub(super) fn redrawn(self, glyph: Bitmap) -> Self {
        Self { body: glyph.solid(), glyph, ..self }
    }

    pub(super) fn is_capital(&self) -> bool {
        self.name.is_uppercase()
    }

    /// Where the letter's first stroke would meet the baseline if it went on straight.
    pub(super) fn stem(&self, style: &Style) -> f32 {
        let rows = self.body.rows();
        let y = (rows.start + rows.end.min(0)).div_euclid(2);
        let runs = self.glyph.runs(y);
        let run = if self.name == 'J' { runs.last() } else { runs.first() };
        run.map_or(0.0, |run| run.centre) - style.lean_at(y as f32 + 0.5)
    }

    /// Where the letter's middle line meets the baseline.
    pub(super) fn axis(&self, style: &Style) -> f32 {
        if STEMMED.contains(self.name) {
            return self.stem(style);
        }
        // The upper half leaves out a tail, such as that of `a` or `Q`.
        let rows = self.body.rows();
        let upper = rows.start..(rows.start + rows.end.min(0)) / 2 + 1;
        let rows = if matches!(self.name, 'h' | 'k' | 'b' | 'd') { rows } else { upper };
        self.body.upright_span(rows, style.slant).map_or(0.0, |(start, end)| (start + end) / 2.0)
    }

    pub(super) fn add(&mut self, piece: &Bitmap) {
        self.glyph = self.glyph.with(piece);
    }

    /// Moves it to the right, and the next letter with it.
    pub(super) fn indent(&mut self, columns: i32) {
        (self.glyph, self.body) = (self.glyph.moved(columns, 0), self.body.moved(columns, 0));
        self.glyph.advance += columns;
    }

    /// Adds `piece`, and widens the letter until that has `margins` on its left and right. In a
    /// monospaced font, what would leave the cell is cut off instead.
    pub(super) fn add_within(&mut self, piece: &Bitmap, margins: (i32, i32), style: &Style) {
        if style.is_monospaced {
            // The bar of `Đ` must show on the left, even if the letter takes the spare column for it.
            let has_spare = self.body.columns().end < self.glyph.advance;
            let shift = i32::from(piece.solid().left < 0 && self.body.left == 0 && has_spare);
            (self.glyph, self.body) = (self.glyph.moved(shift, 0), self.body.moved(shift, 0));
            let piece = piece.moved(shift, 0);
            return self.add(&piece.part(self.cell(style, &piece), piece.rows()));
        }
        self.add(piece);
        let solid = piece.solid();
        // Slanted letters lean over their neighbours from about the middle of the small ones.
        let lean = style.lean_at(style.x_top as f32 / 2.0);
        let Some((start, end)) = solid.upright_span(solid.rows(), style.slant) else { return };
        let (start, end) = ((start + lean).round() as i32, (end + lean).round() as i32);
        self.glyph.advance = self.glyph.advance.max(end + margins.1);
        self.indent((margins.0 - start.max(solid.left)).max(0));
    }

    /// `piece`, moved sideways as far as it leaves the letter's own columns.
    pub(super) fn moved_into_cell(&self, piece: &Bitmap, style: &Style) -> Bitmap {
        let (cell, columns) = (self.cell(style, piece), piece.columns());
        piece.moved((cell.end - columns.end).min(0).max(cell.start - columns.start), 0)
    }

    /// The columns of a monospaced letter that `piece` may take.
    pub(super) fn cell(&self, style: &Style, piece: &Bitmap) -> std::ops::Range<i32> {
        let lean = style.lean_at((piece.rows().start - style.x_top / 2) as f32).max(0.0);
        let own = self.glyph.columns();
        own.start.min(0)..own.end.max(self.glyph.advance + lean.round() as i32)
    }
}
