//! Fonts to proportional fonts.

mod composing;
mod layout;
mod renderer;

use std::collections::{BTreeMap, BTreeSet};

use self::layout::Line;
pub(super) use self::renderer::no_shapes;
use self::renderer::{Renderer, renderer};
use super::selection::Selection;
use super::sources::{self, Shapes, Source};
use crate::content::{Content, Converted, Icon};
use crate::error::{Error, Result, describe};
use crate::native::Native;
use crate::options::Options;
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;
use crate::read::chars;
use crate::read::font::kerning_pairs;
use crate::shape::{ShapedFont, Shaping};
use crate::{Job, limits};

/// A font that takes its glyphs from one source after another.
struct Gathering<'a> {
    job: &'a Job,
    options: &'a Options,
    glyphs: BTreeMap<char, Bitmap>,
    missing: Vec<char>,
    composed: BTreeSet<char>,
    /// Two characters, and how much further apart they stand.
    pairs: Vec<(char, char, i32)>,
    landmarks: Vec<(char, Bitmap)>,
    line: Line,
    /// Whether some source has the size that was asked for.
    is_sized: bool,
    warnings: Vec<String>,
}

/// `icons` gets the glyphs that were taken by name.
pub(crate) fn convert(
    job: &Job,
    options: &Options,
    shaping: Option<&Shaping>,
    icons: &mut Vec<Icon>,
) -> Result<Converted> {
    if job.sources.is_empty() {
        return Err(Error::usage("a font needs a source file"));
    }
    let files = sources::read(job, options)?;
    let mut sources = sources::open(job, &files, options)?;
    // Someone has chosen the characters of a font array already.
    let is_chosen = options.chooses_characters() || options.compose;
    let takes_all = !is_chosen && sources.iter().all(|source| source.native().is_some());
    let options = &Options { all: options.all || takes_all, ..options.clone() };
    let selection = Selection::new(job, options, shaping, &mut sources)?;
    let mut font = Gathering {
        job,
        options,
        glyphs: BTreeMap::new(),
        missing: selection.chars().to_vec(),
        composed: BTreeSet::new(),
        pairs: Vec::new(),
        landmarks: Vec::new(),
        line: Line::default(),
        is_sized: false,
        warnings: Vec::new(),
    };
    let mut supplied = Vec::new();
    for index in 0..sources.len() {
        let shaped_font =
            shaping.map(|shaping| shaping.shaped_font(sources[index].face(), &font.missing));
        supplied.push(font.take_from(
            &sources[index],
            &sources[index + 1..],
            shaped_font.as_ref(),
        )?);
    }
    if options.compose {
        for (source, supplied) in sources.iter().zip(&supplied) {
            font.compose_from(source, supplied)?;
        }
    }
    let advice = font.advice(&sources);
    let mut warnings = selection.review(&sources, std::mem::take(&mut font.missing), &advice)?;
    warnings.append(&mut font.warnings);
    if let (Some(size), false) = (options.size, font.is_sized) {
        warnings.push(format!(
            "{} is a bitmap font and keeps its own size; size {size} is not used, but --scale enlarges it",
            job.source_names()
        ));
    }
    *icons = selection.icons;
    Ok(Converted { content: Content::Font(font.finish(sources[0].native())), warnings })
}

impl Gathering<'_> {
    /// Takes those of the missing characters that `source` has, and gives them.
    fn take_from(
        &mut self,
        source: &Source<'_>,
        later: &[Source<'_>],
        shaped_font: Option<&ShapedFont<'_>>,
    ) -> Result<Vec<char>> {
        let options = self.options;
        let sample = shaped_font.map(|shaped_font| shaped_font.sample(&self.missing));
        let Renderer { line, size, draw } = renderer(
            source,
            options,
            sample.as_ref().unwrap_or(&self.missing),
            &mut self.warnings,
        )?;
        let draw = |character| match shaped_font {
            Some(shaped_font) => shaped_font.draw(character, size, &draw),
            None => draw(character),
        };
        self.is_sized |= size.is_some() || options.size == Some(line.height() as f32);
        let scale = self.scale();
        let line = line.scaled(scale);
        self.check_size(source, line, size.map(|size| size * scale as f32))?;

        let total = self.glyphs.len() + self.missing.len();
        let (mut supplied, mut doubtful) = (Vec::new(), Vec::new());
        for character in std::mem::take(&mut self.missing) {
            self.job.report("drawing", self.glyphs.len(), total);
            let is_last_resort = || {
                source.may_mean_blank(character) && !later.iter().any(|other| other.has(character))
            };
            let is_lacking = || !source.has(character) && !later.iter().any(|it| it.has(character));
            let takes_space = chars::is_typed_space(character, options) && is_lacking();
            let glyph = match draw(if takes_space { ' ' } else { character })? {
                Some(glyph) if glyph.width > 0 || source.means_blank(character) => glyph,
                // A font array that is taken whole must move the pen as it did.
                Some(blank)
                    if source.native().is_some()
                        && options.all
                        && !options.compose
                        && later.is_empty() =>
                {
                    blank
                }
                Some(blank) if !options.all && is_last_resort() => {
                    doubtful.push(character);
                    blank
                }
                _ => {
                    self.missing.push(character);
                    continue;
                }
            };
            self.insert(source, character, glyph)?;
            supplied.push(character);
        }
        if self.landmarks.is_empty() && !supplied.is_empty() && !options.tight {
            let drawn = |character| Some((character, draw(character).ok()??));
            let fits = |(character, glyph): &(char, Bitmap)| {
                check(source, *character, glyph, scale).is_ok()
            };
            let scaled =
                |(character, glyph): (char, Bitmap)| (character, glyph.enlarged(scale as usize));
            self.landmarks.extend("A1g(".chars().filter_map(drawn).filter(fits).map(scaled));
        }
        if !doubtful.is_empty() {
            let (path, chars) = (source.path.display(), describe(&doubtful));
            self.warnings
                .push(format!("{path} leaves {chars} blank; add a second font that draws them"));
        }
        self.warnings.extend(
            shaped_font.and_then(|shaped_font| shaped_font.warning(source.path, &supplied)),
        );
        self.make_room(source, Some(line).filter(|_| !supplied.is_empty()))?;
        // Pairs gain nothing between units, and would cost a table and its decoder.
        let no_kerning = options.no_kerning || options.shape;
        if let (Shapes::Sfnt(face), Some(size), false) = (&source.shapes, size, no_kerning) {
            let kerned: Vec<char> = supplied.iter().copied().filter(|&c| self.kerns(c)).collect();
            let pairs = kerning_pairs(face, &kerned, size).into_iter();
            self.pairs
                .extend(pairs.map(|(left, right, by)| (left, right, by.saturating_mul(scale))));
        }
        Ok(supplied)
    }

    fn scale(&self) -> i32 {
        self.options.scale.unwrap_or(1).into()
    }

    fn kerns(&self, character: char) -> bool {
        !(self.options.tabular && layout::is_figure(character))
    }

    /// Adds `glyph`, which is not yet scaled.
    fn insert(&mut self, source: &Source<'_>, character: char, glyph: Bitmap) -> Result<()> {
        let scale = self.scale();
        check(source, character, &glyph, scale)?;
        let glyph = if scale == 1 { glyph } else { glyph.enlarged(scale as usize) };
        self.line = self.line.union(Line::around(&glyph));
        self.glyphs.insert(character, glyph);
        Ok(())
    }

    /// Makes the line hold that of `source`, if it gave any glyph, and keeps it within the limit.
    fn make_room(&mut self, source: &Source<'_>, line: Option<Line>) -> Result<()> {
        if let Some(line) = line.filter(|_| !self.options.tight) {
            self.line = self.line.union(line);
        }
        match self.line.height() > source.glyph_side {
            true => Err(too_high(source, self.line)),
            false => Ok(()),
        }
    }

    /// Rejects, before anything is drawn, what is sure to be over a limit.
    fn check_size(&self, source: &Source<'_>, line: Line, size: Option<f32>) -> Result<()> {
        if size.is_some_and(|size| size > 2.0 * source.glyph_side as f32) {
            return Err(too_high(source, line));
        }
        let (count, height) = (self.missing.len() as u64, u64::from(line.height().unsigned_abs()));
        if count.saturating_mul(height * height) > limits::FONT_DOTS {
            let limit = limits::FONT_DOTS / 1_000_000;
            return Err(source.fault(format!(
                "{count} characters {height} pixels high are over the limit of {limit} million pixels"
            )));
        }
        Ok(())
    }

    fn finish(mut self, native: Option<&Native>) -> Typeface {
        let is_laid_out = self.scale() > 1 || self.options.tabular || self.options.tight;
        if self.options.tabular {
            layout::make_tabular(&mut self.glyphs);
        }
        let Line { ascent, descent } =
            if self.options.tight { layout::tighten(&mut self.glyphs) } else { self.line };
        let glyphs: Vec<(char, Bitmap)> = self.glyphs.into_iter().collect();
        let number = |character: char| glyphs.partition_point(|glyph| glyph.0 < character) as u16;
        self.pairs.sort_unstable();
        let numbered = |&(left, right, by): &(char, char, i32)| {
            (number(left), number(right), by.clamp(-128, 127) as i8)
        };
        Typeface {
            ascent: ascent.max(1 - descent),
            descent,
            bpp: self.options.bpp.unwrap_or(1),
            kerning: self.pairs.iter().map(numbered).collect(),
            glyphs,
            landmarks: self.landmarks,
            composed: self.composed.into_iter().collect(),
            native: native
                .map(|native| if is_laid_out { native.only_codes() } else { native.clone() }),
        }
    }
}

fn too_high(source: &Source<'_>, line: Line) -> Error {
    too_large(source, format!("a line would be {} pixels high", line.height()))
}

fn too_large(source: &Source<'_>, problem: String) -> Error {
    Error::file(
        source.path,
        format!("{problem}, over the limit of {}; use a smaller size", source.glyph_side),
    )
    .on_option("size")
}

/// Rejects a glyph that would be over a limit at `scale` times its size.
fn check(source: &Source<'_>, character: char, glyph: &Bitmap, scale: i32) -> Result<()> {
    let [left, width, advance] =
        [glyph.left, glyph.width as i32, glyph.advance].map(|dots| dots.saturating_mul(scale));
    let line = Line::around(glyph).scaled(scale);
    let name = || describe(&[character]);
    if width > source.glyph_side || advance > source.glyph_side {
        return Err(too_large(
            source,
            format!("{} would be {} pixels wide", name(), advance.max(width)),
        ));
    }
    if line.height() > source.glyph_side {
        return Err(too_high(source, line));
    }
    if left.abs() > source.glyph_side || advance < 0 {
        return Err(source.fault(format!("{} starts {left} pixels from the cursor and moves it by {advance}; the limits are -128 to 127, and 0 to 255", name())));
    }
    Ok(())
}
