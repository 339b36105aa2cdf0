//! Fonts to proportional fonts.

use std::collections::BTreeMap;

use super::sources::{self, Shapes, Source};
use crate::Job;
use crate::content::{Content, Converted};
use crate::error::{Error, Result, describe};
use crate::limits;
use crate::options::{Hinting, Options};
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;
use crate::raster::outline::Outline;
use crate::raster::pixel_grid::EM;
use crate::raster::{gray, mono};
use crate::read::chars;
use crate::read::font::kerning_pairs;
use crate::read::font::sfnt::Face;

pub(super) const NO_SHAPES: &str =
    "it has neither outlines nor one-colour bitmaps; colour fonts cannot be converted";

type Draw<'a> = Box<dyn Fn(char) -> Result<Option<Bitmap>> + 'a>;

/// One source, ready to give glyphs.
struct Renderer<'a> {
    /// The rows above and below the baseline.
    line: (i32, i32),
    /// The em size, if the source has one.
    size: Option<f32>,
    draw: Draw<'a>,
}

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

/// One-bit dots, each made a square of `scale` pixels at `level`.
fn enlarged(dots: Bitmap, scale: usize, level: u8) -> Bitmap {
    let (width, height, times) = (dots.width * scale, dots.height * scale, scale as i32);
    let levels = (0..width * height)
        .map(|i| dots.levels[i / width / scale * dots.width + i % width / scale] * level);
    Bitmap {
        left: dots.left * times,
        top: dots.top * times,
        width,
        height,
        advance: dots.advance * times,
        levels: levels.collect(),
    }
}

fn renderer<'a>(
    source: &'a Source<'a>,
    options: &Options,
    wanted: &[char],
    warnings: &mut Vec<String>,
) -> Result<Renderer<'a>> {
    let full = (1 << options.bpp.unwrap_or(1)) - 1;
    let face = match &source.shapes {
        Shapes::Picture => {
            return Err(source.fault("it is a picture, not a font; use `sprite` or `pages`"));
        }
        Shapes::Dots(font) => {
            let draw = Box::new(move |character| {
                Ok(font.glyph(character).map(|dots| enlarged(dots, 1, full)))
            });
            return Ok(Renderer { line: (font.ascent, font.descent), size: None, draw });
        }
        Shapes::Sfnt(face) => face,
    };
    let (strikes, has_outlines) = (face.strikes(), face.has_outlines());
    let sizes =
        || strikes.iter().map(|strike| strike.ppem().to_string()).collect::<Vec<_>>().join(", ");
    // Outlines give true shades, where a strike could only be drawn solid.
    let strike = match (options.size, &strikes[..]) {
        (None, [only]) => Some(only),
        (Some(size), _) if !has_outlines || full == 1 => {
            strikes.iter().find(|strike| strike.ppem() == size)
        }
        _ => None,
    };
    if let Some(strike) = strike.cloned() {
        let size = strike.ppem();
        let others = has_outlines.then(|| outlines(source, face, options, size));
        let draw =
            Box::new(move |character| match (face.strike_glyph(&strike, character), &others) {
                (None, Some(others)) => others(character),
                (dots, _) => Ok(dots.map(|dots| enlarged(dots, 1, full))),
            });
        return Ok(Renderer { line: face.strike_line(size), size: Some(size), draw });
    }
    if !has_outlines {
        return Err(match strikes.len() {
            0 => source.fault(NO_SHAPES),
            _ => Error::file(
                source.path,
                format!("it has only bitmaps, at these sizes: {}; choose one with --size", sizes()),
            )
            .on_option("size"),
        });
    }
    if let Some(grid) = sources::pixel_grid(face, wanted) {
        let own = grid.size();
        let size = options.size.unwrap_or(own);
        let scale = (size / own).round();
        if scale >= 1.0 && (size - scale * own).abs() < 0.25 {
            let dots = move |outline: Outline| {
                Ok(enlarged(
                    grid.dots(&bounded(source, outline, 16.0 * EM / scale)?),
                    scale as usize,
                    full,
                ))
            };
            let draw = Box::new(move |character| face.outline(character, EM).map(dots).transpose());
            return Ok(Renderer { line: face.line(scale * own), size: Some(scale * own), draw });
        }
        warnings.push(format!(
            "{} is a pixel font of size {own}, and is uneven at {size}; use a multiple of {own}",
            source.path.display()
        ));
    }
    let size = options
        .size
        .ok_or_else(|| source.fault("an outline font needs a size in pixels, such as --size 12"))?;
    Ok(Renderer {
        line: face.line(size),
        size: Some(size),
        draw: outlines(source, face, options, size),
    })
}

/// Refuses an outline that is too large to draw, before memory is taken for it.
fn bounded(source: &Source<'_>, outline: Outline, reach: f32) -> Result<Outline> {
    match outline.contours.iter().flatten().flatten().all(|value| value.abs() <= reach) {
        true => Ok(outline),
        false => Err(too_large(source, "a glyph would be many times larger than a line".into())),
    }
}

fn outlines<'a>(
    source: &'a Source<'a>,
    face: &'a Face<'a>,
    options: &Options,
    size: f32,
) -> Draw<'a> {
    let full = (1 << options.bpp.unwrap_or(1)) - 1;
    let hinter = face.hinter(size, options.hinting.unwrap_or(Hinting::Auto), full == 1);
    let dropouts = face.dropouts(size);
    Box::new(move |character| {
        let hinted = hinter.as_ref().and_then(|hinter| face.hinted(character, hinter));
        let unhinted = || {
            face.outline(character, size)
                .map(|outline| bounded(source, outline, 2048.0))
                .transpose()
        };
        let outline = match hinted {
            Some(outline) => Some(bounded(source, outline, 2048.0)?),
            None => unhinted()?,
        };
        let Some(outline) = outline else { return Ok(None) };
        let glyph = if full == 1 {
            mono::rasterise(&outline, Some(dropouts))
        } else {
            gray::rasterise(&outline, full)
        };
        // At tiny sizes, hinting or the dropout rules can leave nothing of a dot or a comma.
        Ok(Some(match if glyph.width == 0 { unhinted()? } else { None } {
            Some(outline) => Bitmap { advance: glyph.advance, ..gray::rasterise(&outline, full) },
            None => glyph,
        }))
    })
}
