//! Gathers the glyphs of a font array, whose rows are not padded and whose codes have no charset.

use encoding_rs::{Encoding, UTF_8};

use crate::error::is_invisible;
use crate::files::Reading;
use crate::limits;
use crate::native::Native;
use crate::read::font::charset::Charset;
use crate::read::font::dots::{DotFont, Entry};

/// A glyph at a control code is given this code point plus its code, as in Windows' symbol fonts.
const PRIVATE: u32 = 0xf000;

pub(super) struct Glyphs {
    font: DotFont,
    /// What the codes up to 255 mean.
    charset: Charset,
    /// Whether there is ink at a code that Latin-1 keeps for a control.
    is_beyond_latin1: bool,
}

impl Glyphs {
    /// `sizes` has the width and height of each glyph that will be added.
    pub(super) fn new(
        encoding: Option<&'static Encoding>,
        sizes: impl Iterator<Item = [i32; 2]>,
    ) -> Reading<Self> {
        let area =
            |size: [i32; 2]| size.map(|side| side.clamp(0, 255) as u64).iter().product::<u64>();
        if sizes.map(area).sum::<u64>() > limits::ARRAY_PIXELS {
            let limit = limits::ARRAY_PIXELS / 1_000_000;
            return Err(format!("its glyphs are over the limit of {limit} million pixels"));
        }
        // The converters of both libraries write code points.
        let legacy = encoding.filter(|encoding| encoding.output_encoding() != UTF_8);
        let charset = legacy.map_or(Charset::Unicode, Charset::Legacy);
        Ok(Self { font: DotFont::default(), charset, is_beyond_latin1: false })
    }

    /// Whether `character` stands for a `code` that is no visible character.
    pub(super) fn is_moved(code: u16, character: char) -> bool {
        code <= 0xff && u32::from(character) == PRIVATE + u32::from(code)
    }

    /// Adds the glyph of `code`, and gives its character, which is `known` if the file names it.
    /// `pixels` run row by row.
    pub(super) fn add(
        &mut self,
        code: u16,
        known: Option<char>,
        mut entry: Entry,
        mut pixels: impl Iterator<Item = bool>,
    ) -> Reading<Option<char>> {
        let fault = |problem: &str| format!("the glyph for code {code:#04X} {problem}");
        let (Ok(width), Ok(height)) = (u8::try_from(entry.width), u8::try_from(entry.height))
        else {
            return Err(fault(&format!("is {}x{}; the limit is 255", entry.width, entry.height)));
        };
        let (width, height) = (usize::from(width), usize::from(height));
        let (start, stride) = (self.font.bits.len(), width.div_ceil(8));
        (entry.start, entry.steps) = (start, (stride, 1));
        self.font.bits.resize(start + stride * height, 0);
        let mut has_ink = false;
        for index in 0..width * height {
            if pixels.next().ok_or_else(|| fault("is cut short"))? {
                let (x, y) = (index % width, index / width);
                self.font.bits[start + y * stride + x / 8] |= 0x80 >> (x % 8);
                has_ink = true;
            }
        }
        let character = match known.or_else(|| self.character(code)) {
            Some(character) if !is_invisible(character) => Some(character),
            _ if code <= 0xff => {
                self.is_beyond_latin1 |= has_ink && (0x80..0xa0).contains(&code);
                char::from_u32(PRIVATE + u32::from(code))
            }
            _ => None,
        };
        if let Some(character) = character {
            self.font.add(character, entry)?;
        }
        Ok(character)
    }

    fn character(&self, code: u16) -> Option<char> {
        let charset = if code <= 0xff { self.charset } else { Charset::Unicode };
        charset.character(code.into())
    }

    /// The rows that the glyphs take above and below the baseline.
    pub(super) fn reach(&self) -> (i32, i32) {
        let entries = self.font.entries().filter(|entry| entry.width > 0 && entry.height > 0);
        entries.fold((0, 0), |(above, below), entry| {
            (above.max(entry.top), below.max(entry.height - entry.top))
        })
    }

    pub(super) fn finish(mut self, ascent: i32, descent: i32, native: Native) -> Reading<DotFont> {
        (self.font.ascent, self.font.descent, self.font.native) = (ascent, descent, Some(native));
        let is_guess = matches!(self.charset, Charset::Unicode);
        if is_guess && self.is_beyond_latin1 {
            self.font.doubt = Some(
                "it has glyphs at codes from 0x80 to 0x9F, which are taken as U+F080 to U+F09F; \
                 if its letters are in a code page other than Latin-1, name that with --encoding",
            );
        }
        self.font.finish()
    }
}
