//! Fonts to proportional fonts.

mod renderer;

use std::collections::BTreeMap;

pub(super) use self::renderer::NO_SHAPES;
use self::renderer::{Renderer, renderer};
use super::sources::{self, Shapes, Source};
use crate::content::{Content, Converted};
use crate::error::{Error, Result, describe};
use crate::options::Options;
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;
use crate::read::chars;
use crate::read::font::kerning_pairs;
use crate::{Job, limits};

pub(crate) fn convert(job: &Job, options: &Options) -> Result<Converted> {
    if job.sources.is_empty() {
        return Err(Error::usage("a font needs a source file"));
    }
    let wanted = chars::wanted(job, options)?;
    let mut missing = wanted.chars.clone();
    let files = sources::read(job, options)?;
    let sources = sources::open(job, &files, options)?;
    let (total, bpp) = (missing.len(), options.bpp.unwrap_or(1));
    let (mut glyphs, mut pairs, mut warnings) = (BTreeMap::new(), Vec::new(), Vec::new());
    let (mut ascent, mut descent, mut sized) = (0, 0, false);
    for source in &sources {
        let Renderer { line, size, draw } = renderer(source, options, &missing, &mut warnings)?;
        sized |= size.is_some() || options.size == Some((line.0 + line.1) as f32);
        let height = line.0.saturating_add(line.1);
        if size.is_some_and(|size| size > 2.0 * source.glyph_side as f32) {
            return Err(too_large(source, format!("a line would be {height} pixels high")));
        }
        if missing.len() as u64 * u64::from(height.unsigned_abs()).pow(2) > limits::FONT_DOTS {
            let (count, limit) = (missing.len(), limits::FONT_DOTS / 1_000_000);
            return Err(source.fault(format!(
                "{count} characters {height} pixels high are over the limit of {limit} million dots"
            )));
        }
        let mut supplied = Vec::new();
        for character in std::mem::take(&mut missing) {
            job.report("drawing", glyphs.len(), total);
            match draw(character)?.filter(|glyph| glyph.width > 0 || source.means_blank(character))
            {
                Some(glyph) => {
                    check(source, character, &glyph)?;
                    (ascent, descent) =
                        (ascent.max(glyph.top), descent.max(glyph.height as i32 - glyph.top));
                    glyphs.insert(character, glyph);
                    supplied.push(character);
                }
                None => missing.push(character),
            }
        }
        if !supplied.is_empty() {
            (ascent, descent) = (ascent.max(line.0), descent.max(line.1));
        }
        if ascent.saturating_add(descent) > source.glyph_side {
            return Err(too_large(
                source,
                format!("a line would be {} pixels high", ascent.saturating_add(descent)),
            ));
        }
        if let (Shapes::Sfnt(face), Some(size), false) = (&source.shapes, size, options.no_kerning)
        {
            pairs.extend(kerning_pairs(face, &supplied, size));
        }
    }
    wanted.excuse(&mut missing);
    let advice = "add a second font, choose other characters, or add --skip-missing";
    let optional = options.skip_missing && !glyphs.is_empty();
    warnings.extend(sources::missing(job, &sources, &mut missing, optional, advice)?);
    if let (Some(size), false) = (options.size, sized) {
        warnings.push(format!(
            "{} is a bitmap font and keeps its own size; size {size} is not used",
            job.source_names()
        ));
    }
    let glyphs: Vec<(char, Bitmap)> = glyphs.into_iter().collect();
    let number = |character: char| glyphs.partition_point(|glyph| glyph.0 < character) as u16;
    pairs.sort_unstable();
    let kerning = pairs
        .iter()
        .map(|&(left, right, by)| (number(left), number(right), by.clamp(-128, 127) as i8));
    let font = Typeface {
        ascent: ascent.max(1 - descent),
        descent,
        bpp,
        kerning: kerning.collect(),
        glyphs,
    };
    Ok(Converted { content: Content::Font(font), warnings })
}

fn too_large(source: &Source<'_>, problem: String) -> Error {
    Error::file(
        source.path,
        format!("{problem}, over the limit of {}; use a smaller size", source.glyph_side),
    )
    .on_option("size")
}

fn check(source: &Source<'_>, character: char, glyph: &Bitmap) -> Result<()> {
    let Bitmap { left, width, advance, .. } = *glyph;
    let name = || describe(&[character]);
    if width as i32 > source.glyph_side || advance > source.glyph_side {
        return Err(too_large(
            source,
            format!("{} would be {} pixels wide", name(), advance.max(width as i32)),
        ));
    }
    if left.abs() > source.glyph_side || advance < 0 {
        return Err(source.fault(format!("{} starts {left} pixels from the pen and moves it by {advance}; the limits are -128 to 127, and 0 to 255", name())));
    }
    Ok(())
}
