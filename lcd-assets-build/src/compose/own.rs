//! The marks that a font has already: on another letter, alone, or as a sign of ASCII.

use unicode_normalization::char::compose;

use super::Lookup;
use super::recipe::{MARKS, Mark, Step, step};
use super::style::Style;
use crate::raster::bitmap::Bitmap;

/// The letters that may carry a mark to copy, in the order of how cleanly it comes off.
const SMALL_LETTERS: &str = "eaouncszrgtиеуαεο";
const CAPITALS: &str = "EAOUNCSZRGTИЕУ";

#[derive(Clone)]
pub(super) struct OwnMark {
    pub(super) shape: Bitmap,
    /// The empty rows between it and the letter that it was on.
    pub(super) gap: Option<i32>,
}

pub(super) struct Finder<'a> {
    pub(super) font: Lookup<'a>,
    pub(super) style: &'a Style,
}

impl Finder<'_> {
    pub(super) fn find(&self, wanted: Step, is_capital: bool) -> Option<OwnMark> {
        self.as_it_is(wanted, is_capital).or_else(|| self.derived(wanted, is_capital))
    }

    fn as_it_is(&self, wanted: Step, is_capital: bool) -> Option<OwnMark> {
        let &(combining, _, alone) = MARKS.iter().find(|known| known.1 == wanted)?;
        let cases = if is_capital { [CAPITALS, SMALL_LETTERS] } else { [SMALL_LETTERS, CAPITALS] };
        let bases = cases.into_iter().flat_map(str::chars);
        let mut on_letters =
            bases.filter(|&base| step(base, combining) == Some(wanted)).filter_map(|base| {
                let marked = (self.font)(compose(base, combining)?)?;
                match wanted {
                    Step::Above(_) => lifted(&marked, &(self.font)(base)?),
                    Step::Below(_) => {
                        lifted(&upside_down(&marked), &upside_down(&(self.font)(base)?))
                            .map(|mark| OwnMark { shape: mark.shape.flipped(), ..mark })
                    }
                    _ => None,
                }
            });
        let by_itself = alone.chars().chain([combining]).filter_map(self.font);
        let mut by_itself = by_itself.map(|shape| OwnMark { shape, gap: None });
        // Anything taller is a box for a missing glyph, or a mark on a dotted circle.
        let is_mark = |mark: &OwnMark| {
            (1..=(self.style.cap_height * 2 / 3).max(3))
                .contains(&(mark.shape.solid().height as i32))
        };
        let is_loose = !matches!(wanted, Step::After(_));
        on_letters.find(is_mark).or_else(|| by_itself.find(is_mark).filter(|_| is_loose))
    }

    /// From another mark, or from a sign that has the mark's shape and size.
    fn derived(&self, wanted: Step, is_capital: bool) -> Option<OwnMark> {
        let (Step::Above(mark) | Step::Below(mark)) = wanted else { return None };
        let own = |mark| self.as_it_is(Step::Above(mark), is_capital);
        let rows = self.style.mark_rows(false);
        let sign = |sign: char, most_rows: i32| {
            let fits = |shape: &Bitmap| (2..=most_rows).contains(&(shape.solid().height as i32));
            (self.font)(sign).filter(fits).map(|shape| OwnMark { shape, gap: None })
        };
        let grave = || own(Mark::Grave).or_else(|| sign('`', rows + 1).filter(is_diagonal));
        let circumflex = || own(Mark::Circumflex).or_else(|| sign('^', rows));
        let changed = |mark: Option<OwnMark>, change: fn(&Bitmap) -> Bitmap| {
            let mark = mark?;
            let shape = change(&mark.shape);
            (shape.solid() != mark.shape.solid()).then_some(OwnMark { shape, ..mark })
        };
        // A mirror would lean the wrong way.
        let is_upright = self.style.slant == 0.0;
        match mark {
            Mark::Acute if is_upright => changed(grave(), Bitmap::mirrored),
            Mark::Grave if is_upright => changed(own(Mark::Acute), Bitmap::mirrored).or_else(grave),
            Mark::Circumflex => changed(own(Mark::Caron), Bitmap::turned).or_else(circumflex),
            Mark::Caron => changed(circumflex().filter(is_pointed), Bitmap::turned),
            Mark::Dot => own(Mark::Dot).or_else(|| self.dot_of_i()),
            Mark::Comma => sign(',', rows + rows / 4),
            _ if matches!(wanted, Step::Below(_)) => {
                own(mark).map(|own| OwnMark { gap: None, ..own })
            }
            _ => None,
        }
    }

    fn dot_of_i(&self) -> Option<OwnMark> {
        let letter = "iіj".chars().find_map(self.font)?;
        let gap = letter.first_gap().filter(|&gap| gap < self.style.x_top + 1)?;
        let shape = letter.above(gap);
        // A tall dot would look like an accent, and two like a double acute.
        let rows = shape.solid().rows();
        let tallest = shape.solid().width as i32 + i32::from(shape.solid().width > 1);
        let shape =
            if rows.len() as i32 > tallest { shape.below(rows.end - tallest) } else { shape };
        Some(OwnMark { shape, gap: None })
    }
}

fn upside_down(letter: &Bitmap) -> Bitmap {
    letter.flipped().placed(letter.left, -letter.rows().end)
}

/// The mark on top of `marked`, if it is clear of the letter or `base` is whole under it.
fn lifted(marked: &Bitmap, base: &Bitmap) -> Option<OwnMark> {
    let (solid, body) = (marked.solid(), base.solid());
    let top = body.rows().start;
    if let Some(gap) = marked.first_gap().filter(|&gap| gap < top + body.height as i32 / 2) {
        let rest = solid.below(gap).rows().start;
        // The last empty row may have the letter's soft edge, and the first the mark's.
        let shape = marked.above(if rest - gap > 1 { gap + 1 } else { gap });
        return Some(OwnMark { shape, gap: Some(rest - gap) });
    }
    let is_whole = solid.below(top).levels == body.levels;
    is_whole.then(|| OwnMark { shape: marked.above(top), gap: Some(0) })
}

/// Whether it runs down to the right, as a grave does and a quote does not.
fn is_diagonal(mark: &OwnMark) -> bool {
    let shape = mark.shape.solid();
    let centre = |y| match shape.runs(y)[..] {
        [run] => Some(run.centre),
        _ => None,
    };
    let Some(centres) = shape.rows().map(centre).collect::<Option<Vec<f32>>>() else {
        return false;
    };
    let steps = || centres.windows(2).map(|pair| pair[1] - pair[0]);
    steps().all(|step| step > 0.0) && steps().sum::<f32>() >= 0.7 * steps().len() as f32
}

/// Upside down, a blunt circumflex is a breve.
fn is_pointed(mark: &OwnMark) -> bool {
    let shape = mark.shape.solid();
    shape.height > 2 || shape.runs(shape.rows().start).iter().all(|run| run.weight < 1.5)
}
