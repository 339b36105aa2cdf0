//! Glyphs that are another glyph plus a few pixels: ó is o and an accent, and Cyrillic А is A.

use std::borrow::Cow;
use std::collections::HashMap;

use unicode_normalization::char::decompose_canonical;

use crate::raster::bitmap::Bitmap;

/// What is stored of a glyph.
pub(super) struct Part<'a> {
    pub(super) dots: Cow<'a, Bitmap>,
    /// The glyph that the pixels are added to, and how far right it is moved. It has no base
    /// itself.
    pub(super) base: Option<(u16, i8)>,
}

/// The changes that a link to a base costs as much as.
const LINK: usize = 5;

/// `glyphs` are those of `named`, and perhaps more after them.
pub(super) fn split<'a>(named: &[(char, Bitmap)], glyphs: &[&'a Bitmap]) -> Vec<Part<'a>> {
    let mut parts: Vec<Part<'a>> = Vec::with_capacity(glyphs.len());
    let mut first_alike: HashMap<&Bitmap, usize> = HashMap::new();
    for (index, &glyph) in glyphs.iter().enumerate() {
        let letter = named.get(index).and_then(|named| plain_letter(named.0));
        let letter =
            letter.and_then(|letter| named.binary_search_by_key(&letter, |glyph| glyph.0).ok());
        let alike = *first_alike.entry(glyph).or_insert(index);
        let candidates = [Some(alike), letter].into_iter().flatten().filter(|&base| base < index);
        // A base that is itself built on another stands for that other.
        let mut candidates =
            candidates.map(|base| parts[base].base.map_or(base, |(root, _)| root.into()));
        let linked = candidates.find_map(|base| {
            let (dots, shift) = subtract(glyph, glyphs[base])?;
            (changes(&dots) + LINK < changes(glyph))
                .then_some(Part { dots: Cow::Owned(dots), base: Some((base as u16, shift)) })
        });
        parts.push(linked.unwrap_or(Part { dots: Cow::Borrowed(glyph), base: None }));
    }
    parts
}

fn plain_letter(character: char) -> Option<char> {
    const STROKED: [(&str, char); 9] = [
        ("ł", 'l'),
        ("ŁĿ", 'L'),
        ("đ", 'd'),
        ("ĐÐ", 'D'),
        ("ø", 'o'),
        ("Ø", 'O'),
        ("ħ", 'h'),
        ("Q", 'O'),
        (";", ','),
    ];
    let mut first =
        STROKED.iter().find(|(letters, _)| letters.contains(character)).map(|pair| pair.1);
    decompose_canonical(character, |part| _ = first.get_or_insert(part));
    first
}

/// Roughly what a glyph costs: how many of its columns differ from the one before, in each band.
fn changes(glyph: &Bitmap) -> usize {
    let bands = glyph.levels.chunks((glyph.width * 8).max(1));
    let differs =
        |band: &[u8], x: usize| x == 0 || band.chunks(glyph.width).any(|row| row[x] != row[x - 1]);
    bands.map(|band| (0..glyph.width).filter(|&x| differs(band, x)).count()).sum()
}

/// `glyph` without the pixels of `base`, if it has them all, and how far right they lie.
fn subtract(glyph: &Bitmap, base: &Bitmap) -> Option<(Bitmap, i8)> {
    let shifts =
        glyph.left - base.left..=glyph.left + glyph.width as i32 - base.left - base.width as i32;
    let shift = shifts
        .into_iter()
        .find(|shift| base.ink().all(|(x, y, level)| glyph.at(x + shift, y) == level))?;
    let mut rest = glyph.clone();
    for (x, y, _) in base.ink() {
        rest.levels[(y + glyph.top) as usize * glyph.width + (x + shift - glyph.left) as usize] = 0;
    }
    let rest = rest.cropped();
    i8::try_from(rest.left).ok()?;
    Some((rest, shift.try_into().ok()?))
}
