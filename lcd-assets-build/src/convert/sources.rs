//! A job's font sources, with the face and the axes that were asked for.

use std::path::Path;

use unicode_normalization::char::is_combining_mark;

use crate::Job;
use crate::error::{Blame, Error, Result, describe, excerpt};
use crate::native::Native;
use crate::options::{self, Options};
use crate::raster::pixel_grid::{EM, PixelGrid};
use crate::read::font::sfnt::{self, Face};
use crate::read::font::{self, DotFont, FontFile};

pub(super) enum Shapes<'a> {
    Sfnt(Box<Face<'a>>),
    Dots(&'a DotFont),
    Picture,
}

pub(super) struct Source<'a> {
    index: usize,
    pub(super) path: &'a Path,
    pub(super) shapes: Shapes<'a>,
    /// The limit of a glyph's width and a line's height.
    pub(super) glyph_side: i32,
}

pub(super) fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{ad}' | '\u{2800}' | '\u{3164}' | '\u{34f}')
}

impl<'a> Source<'a> {
    pub(super) fn face(&mut self) -> Option<&mut Face<'a>> {
        match &mut self.shapes {
            Shapes::Sfnt(face) => Some(face),
            Shapes::Dots(_) | Shapes::Picture => None,
        }
    }

    pub(super) fn has(&self, character: char) -> bool {
        match &self.shapes {
            Shapes::Sfnt(face) => face.glyph(character).is_some(),
            Shapes::Dots(font) => font.has(character),
            Shapes::Picture => false,
        }
    }

    /// What it keeps, if it is another library's array.
    pub(super) fn native(&self) -> Option<&Native> {
        match self.shapes {
            Shapes::Dots(font) => font.native.as_ref(),
            _ => None,
        }
    }

    /// Whether it has ink for Latin letters. An icon font may have those too, but has no comma.
    pub(super) fn has_text(&self) -> bool {
        let has_ink = |letter: char| match &self.shapes {
            Shapes::Sfnt(face) if face.has_outlines() => {
                face.outline(letter, EM).is_some_and(|shape| shape.bounds().is_some())
            }
            _ => self.has(letter),
        };
        let is_outline = matches!(self.shapes, Shapes::Sfnt(_));
        "aeoAEO".chars().any(has_ink) && (!is_outline || has_ink(','))
    }

    /// Every character that it has, in no order.
    pub(super) fn chars(&self) -> Vec<char> {
        match &self.shapes {
            Shapes::Sfnt(face) => face.mappings().map(|(character, _)| character).collect(),
            Shapes::Dots(font) => font.chars().collect(),
            Shapes::Picture => Vec::new(),
        }
    }

    /// Whether no ink is what this source means for `character`. A font that maps a letter to
    /// nothing does not have it. But an empty icon may be drawn, as the lowest step of a bar, and
    /// the `!` of a seven-segment font is a digit with every segment off.
    pub(super) fn means_blank(&self, character: char) -> bool {
        match self.shapes {
            _ if is_space(character) => true,
            Shapes::Sfnt(_) => character.is_ascii() && self.may_mean_blank(character),
            Shapes::Dots(_) => !character.is_alphanumeric(),
            Shapes::Picture => true,
        }
    }

    /// Whether an empty outline for `character` may be meant, and not only hold a place.
    pub(super) fn may_mean_blank(&self, character: char) -> bool {
        let Shapes::Sfnt(face) = &self.shapes else { return false };
        if character.is_alphanumeric() || is_combining_mark(character) {
            return false;
        }
        let outline = |character| face.outline(character, EM);
        let has_ink = |character| outline(character).is_some_and(|shape| shape.bounds().is_some());
        // Icon fonts leave all of ASCII empty, to spell the names of their ligatures with.
        let draws_text = || ('0'..='9').chain('A'..='Z').chain('a'..='z').any(has_ink);
        let takes_room = outline(character).is_some_and(|shape| shape.advance > 0.0);
        !face.has_outlines() || (takes_room && draws_text() && !face.may_be_colored(character))
    }

    pub(super) fn fault(&self, problem: impl std::fmt::Display) -> Error {
        Error::file(self.path, problem).blame(Blame::Source(self.index))
    }
}

pub(super) fn read(job: &Job, options: &Options) -> Result<Vec<FontFile>> {
    let read = |(index, path): (usize, &std::path::PathBuf)| {
        job.report("reading", index, job.sources.len());
        font::read(&job.locate(path), options)
            .map_err(|problem| Error::file(path, problem).blame(Blame::Source(index)))
    };
    job.sources.iter().enumerate().map(read).collect()
}

/// `face` applies to the collections among the files, and each axis to the fonts that have it.
pub(super) fn open<'a>(
    job: &'a Job,
    files: &'a [FontFile],
    options: &Options,
) -> Result<Vec<Source<'a>>> {
    let mut sources = Vec::new();
    let number = face_number(job, files, options)?;
    let (mut any_collection, mut axes) = (false, Vec::new());
    for (index, (file, path)) in files.iter().zip(&job.sources).enumerate() {
        let fault = |problem: String| Error::file(path, problem).blame(Blame::Source(index));
        let count = match file {
            FontFile::Sfnt(bytes) => sfnt::face_count(bytes).map_err(fault)?,
            FontFile::Dots(faces) => faces.len(),
            FontFile::Array(array) => array.count,
            FontFile::Picture => 1,
        };
        any_collection |= count > 1;
        let face = number
            .filter(|_| count > 1 || (index + 1 == files.len() && !any_collection))
            .unwrap_or(0);
        if face as usize >= count {
            let faces = if count == 1 { "1 face".into() } else { format!("{count} faces") };
            return Err(Error::file(
                path,
                format!("it has {faces}, numbered from 0, so no face {face}"),
            )
            .on_option("face"));
        }
        let shapes = match file {
            FontFile::Sfnt(bytes) => {
                let mut face = Face::open(bytes, face).map_err(fault)?;
                face.set_axes(&options.axes);
                axes.extend(face.axes());
                if options.tabular {
                    face.use_tabular_digits().map_err(fault)?;
                }
                Shapes::Sfnt(Box::new(face))
            }
            FontFile::Dots(faces) => Shapes::Dots(&faces[face as usize]),
            FontFile::Array(array) => Shapes::Dots(&array.font),
            FontFile::Picture => Shapes::Picture,
        };
        sources.push(Source { index, path, shapes, glyph_side: job.glyph_side });
    }
    for (position, (tag, value)) in options.axes.iter().enumerate() {
        if !axes.iter().any(|(name, low, high)| name == tag && (low..=high).contains(&value)) {
            let list: Vec<_> =
                axes.iter().map(|(name, low, high)| format!("{name} {low} to {high}")).collect();
            let has = if list.is_empty() {
                "it has no axes: it is not a variable font".into()
            } else {
                format!("its axes are {}", list.join(", "))
            };
            let message =
                format!("{}: cannot set the axis {tag}={value}; {has}", job.source_names());
            return Err(Error::new(message).blame(Blame::Option("axis", position)));
        }
    }
    Ok(sources)
}

/// The number that `face` gives. A name has done its work when the C file was read.
fn face_number(job: &Job, files: &[FontFile], options: &Options) -> Result<Option<u32>> {
    let has = |name: &str| {
        files.iter().any(|file| matches!(file, FontFile::Array(array) if array.name == name))
    };
    match &options.face {
        Some(options::Face::Number(number)) => Ok(Some(*number)),
        Some(options::Face::Name(name)) if !has(name) => Err(Error::usage(format!(
            "{}: no C array is called `{}`; the face of a collection is a number, from 0",
            job.source_names(),
            excerpt(name)
        ))
        .on_option("face")),
        _ => Ok(None),
    }
}

/// The grid of `face`, if it is a pixel font. Round letters come first: they tell soonest.
pub(super) fn pixel_grid(face: &Face<'_>, wanted: &[char]) -> Option<PixelGrid> {
    let sample = "aegosOSG2368&@kmwxyzAMRWXZ".chars().chain(wanted.iter().copied().take(60));
    PixelGrid::find(sample.filter_map(|character| face.outline(character, EM)))
}

/// What to do with a font whose glyphs are in colour.
pub(super) fn color_advice(face: &Face<'_>) -> &'static str {
    if face.has_color_drawings() && face.color_strikes().is_empty() {
        "its colour glyphs are drawings (COLR or SVG), which cannot be read; give `sprite` the \
         set's PNG or SVG files, or its CBDT font"
    } else {
        "it is a colour font; make pictures of its emoji with `sprite` and --chars or --glyph"
    }
}

/// An error if there are `chars` that no source has, or only a warning if they are `optional`.
pub(super) fn missing(
    job: &Job,
    sources: &[Source<'_>],
    chars: &mut [char],
    optional: bool,
    advice: &str,
) -> Result<Option<String>> {
    if chars.is_empty() {
        return Ok(None);
    }
    chars.sort_unstable();
    let problem = match sources.len() {
        0 => format!("no built-in letter and accent can make {}", describe(chars)),
        1 => format!("{} has no glyph for {}", job.source_names(), describe(chars)),
        _ => format!("{} have no glyph for {}", job.source_names(), describe(chars)),
    };
    if optional {
        return Ok(Some(format!("{problem}; left out")));
    }
    let better_advice = sources.iter().find_map(|source| match &source.shapes {
        Shapes::Dots(font) => font.unmapped.as_deref(),
        Shapes::Sfnt(face) if face.may_be_colored(chars[0]) => Some(color_advice(face)),
        _ => None,
    });
    let advice = better_advice.unwrap_or(advice);
    Err(Error::new(format!("{problem}; {advice}")).blame(Blame::Source(0)))
}
