//! Letters that a font lacks, made of its own letters and a mark.
//!
//! It works on pixels, after any outline is drawn, so that it is the same for every kind of font.

mod drawn;
mod letter;
mod marks;
mod own;
mod pen;
mod pixels;
mod recipe;
mod small;
mod strokes;
mod style;
mod whole;

use std::cell::RefCell;
use std::collections::HashMap;

use unicode_normalization::char::compose as with_mark;

use self::letter::Letter;
use self::marks::Marks;
use self::pixels::FULL;
use self::recipe::{Mark, Recipe, Step};
use self::style::Style;
use crate::fit::look_alike;
use crate::raster::bitmap::Bitmap;

/// The glyph of each character that a font has ink for.
type Lookup<'a> = &'a dyn Fn(char) -> Option<Bitmap>;

/// A letter that was made.
pub(crate) struct MadeLetter {
    pub(crate) glyph: Bitmap,
    /// The font's own character that it was made from.
    pub(crate) base: char,
}

/// The character that `character` would be made from, in a font that `has` some characters.
pub(crate) fn base_of(character: char, has: &dyn Fn(char) -> bool) -> Option<char> {
    let own_or_made = |other: char| if has(other) { Some(other) } else { base_of(other, has) };
    let made = Recipe::of(character).and_then(|recipe| own_or_made(recipe.base));
    made.or_else(|| own_or_made(look_alike_letter(character)?))
}

/// A letter of another script that has the same shape.
fn look_alike_letter(character: char) -> Option<char> {
    look_alike(character).filter(|_| character.is_alphabetic())
}

/// One result for each of `chars`. The levels of `font` and of the results run up to `full`.
pub(crate) fn compose(font: Lookup<'_>, full: u8, chars: &[char]) -> Vec<Option<MadeLetter>> {
    let glyphs = RefCell::new(HashMap::new());
    let inked = |character: char| {
        let draw =
            || Some(font(character).filter(|glyph| !glyph.is_blank())?.with_levels(full, FULL));
        glyphs.borrow_mut().entry(character).or_insert_with(draw).clone()
    };
    let has = |character| inked(character).is_some();
    let Some(sample) = chars.iter().find_map(|&character| inked(base_of(character, &has)?)) else {
        return chars.iter().map(|_| None).collect();
    };
    // A pixel font that was enlarged gets its marks in its own large pixels.
    let samples: Vec<Bitmap> = "aesxRS/".chars().filter_map(inked).collect();
    let is_block =
        |&side: &i32| samples.iter().chain([&sample]).all(|glyph| glyph.has_blocks_of(side));
    let side = (2..=sample.height as i32 / 3).rev().filter(|_| samples.len() > 2).find(is_block);
    let side = side.unwrap_or(1);
    let font = |character| {
        inked(character).filter(|glyph| glyph.has_blocks_of(side)).map(|glyph| glyph.reduced(side))
    };
    let style = Style::measure(&font, &sample.reduced(side));
    let maker = Maker { font: &font, style: &style, marks: Marks::new(&font, &style) };
    let finish = |letter: Letter| MadeLetter {
        glyph: letter.glyph.with_levels(FULL, full).enlarged(side as usize),
        base: letter.source,
    };
    chars.iter().map(|&character| maker.make(character).map(finish)).collect()
}

struct Maker<'a> {
    font: Lookup<'a>,
    style: &'a Style,
    marks: Marks<'a>,
}

impl Maker<'_> {
    fn own(&self, character: char) -> Option<Letter> {
        Some(Letter::new(character, (self.font)(character)?))
    }

    fn own_or_made(&self, character: char) -> Option<Letter> {
        self.own(character).or_else(|| self.make(character))
    }

    fn make(&self, character: char) -> Option<Letter> {
        let alike = look_alike_letter(character);
        (alike.and_then(|alike| self.own(alike)))
            .or_else(|| self.follow(Recipe::of(character)?))
            .or_else(|| self.make(alike?))
    }

    fn follow(&self, Recipe { base, mut steps }: Recipe) -> Option<Letter> {
        let is_above = |step: &(Step, _)| matches!(step.0, Step::Above(_));
        let mut letter = self.own_or_made(base)?;
        if steps.iter().any(is_above) {
            letter = self.without_dot(letter);
        }
        // The font's own `ơ` or `ê` is the better start for `ớ` or `ệ`.
        let own_start = |index: usize| {
            let keeps_order = !is_above(&steps[index]) || !steps[..index].iter().any(is_above);
            let keeps_dot = !is_above(&steps[index]) && "ijіј".contains(base);
            let start = self.own(with_mark(base, steps[index].1?)?);
            Some((index, start.filter(|_| keeps_order && !keeps_dot)?))
        };
        if let Some((index, start)) = (0..steps.len()).find_map(own_start) {
            letter.has_mark_above = is_above(&steps.remove(index));
            (letter.glyph, letter.source) = (start.glyph, start.source);
        }
        steps.into_iter().try_fold(letter, |letter, (step, _)| self.apply(letter, step))
    }

    fn without_dot(&self, letter: Letter) -> Letter {
        let dotless = match letter.name {
            'i' | 'і' => 'ı',
            'j' | 'ј' => 'ȷ',
            _ => return letter,
        };
        let glyph =
            (self.font)(dotless).unwrap_or_else(|| whole::dotless(&letter.glyph, self.style));
        letter.redrawn(glyph)
    }

    fn apply(&self, mut letter: Letter, step: Step) -> Option<Letter> {
        let style = self.style;
        match step {
            Step::Above(mark) => self.marks.above(&mut letter, mark),
            Step::Below(mark) => self.marks.below(&mut letter, mark),
            Step::After(Mark::Horn) => self.marks.horn(&mut letter),
            Step::After(_) => self.marks.apostrophe(&mut letter),
            Step::Tonos => self.marks.tonos(&mut letter),
            Step::Stroke(stroke) => strokes::add(&mut letter, stroke, style)?,
            Step::Eth => letter.add(&whole::eth(&letter, style)),
            Step::Tail(other) => {
                letter.add(&whole::tail(&letter, &(self.font)(other)?, other == 'j')?)
            }
            _ => {
                let glyph = self.reshaped(&letter, step).filter(|glyph| !glyph.is_blank())?;
                letter = letter.redrawn(glyph);
            }
        }
        Some(letter)
    }

    fn reshaped(&self, letter: &Letter, step: Step) -> Option<Bitmap> {
        let (glyph, style) = (&letter.glyph, self.style);
        Some(match step {
            Step::Dotless => whole::dotless(glyph, style),
            Step::Turn => glyph.turned(),
            Step::Mirror => whole::mirrored(glyph, style),
            Step::Invert => {
                let lowest = (self.font)('p').map_or(0, |tailed| tailed.rows().end);
                whole::inverted(glyph, style, lowest)
            }
            Step::Join(second) => whole::ligature(letter, &(self.font)(second)?, style),
            Step::LowerBowl => whole::thorn(letter, style),
            Step::SharpS => whole::sharp_s(letter, style),
            _ => return None,
        })
    }
}
