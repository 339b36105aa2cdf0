//! A job's font sources, with the face and the axes that were asked for.

use std::path::Path;

use crate::Job;
use crate::error::{Blame, Error, Result, describe};
use crate::options::Options;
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

impl Source<'_> {
    /// Whether no ink is what this source means for `character`. A font that maps a letter to
    /// nothing does not have it, but an empty icon may be drawn, as the lowest step of a bar.
    pub(super) fn means_blank(&self, character: char) -> bool {
        let icon = !character.is_alphanumeric() && !character.is_ascii();
        match self.shapes {
            Shapes::Sfnt(_) => is_space(character),
            Shapes::Dots(_) => is_space(character) || icon,
            Shapes::Picture => true,
        }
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
    let (mut any_collection, mut axes) = (false, Vec::new());
    for (index, (file, path)) in files.iter().zip(&job.sources).enumerate() {
        let fault = |problem: String| Error::file(path, problem).blame(Blame::Source(index));
        let count = match file {
            FontFile::Sfnt(bytes) => sfnt::face_count(bytes).map_err(fault)?,
            FontFile::Dots(faces) => faces.len(),
            FontFile::Picture => 1,
        };
        any_collection |= count > 1;
        let face = options
            .face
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
                Shapes::Sfnt(Box::new(face))
            }
            FontFile::Dots(faces) => Shapes::Dots(&faces[face as usize]),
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

/// The grid of `face`, if it is a pixel font. Round letters come first: they tell soonest.
pub(super) fn pixel_grid(face: &Face<'_>, wanted: &[char]) -> Option<PixelGrid> {
    let sample = "aegosOSG2368&@kmwxyzAMRWXZ".chars().chain(wanted.iter().copied().take(60));
    PixelGrid::find(sample.filter_map(|character| face.outline(character, EM)))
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
        0 => format!("no ROM letter and mark make {}", describe(chars)),
        1 => format!("{} has no glyph for {}", job.source_names(), describe(chars)),
        _ => format!("{} have no glyph for {}", job.source_names(), describe(chars)),
    };
    if optional {
        return Ok(Some(format!("{problem}; left out")));
    }
    let unmapped =
        sources.iter().any(|source| matches!(source.shapes, Shapes::Dots(font) if font.unmapped));
    let advice = if unmapped {
        "the font does not say what its codes beyond ASCII mean: name its --encoding"
    } else {
        advice
    };
    Err(Error::new(format!("{problem}; {advice}")).blame(Blame::Source(0)))
}
