//! The glyphs of one source, from its outlines, its strikes or its bitmaps.

use super::layout::Line;
use super::too_large;
use crate::convert::sources::{self, Shapes, Source};
use crate::error::{Error, Result};
use crate::options::{Hinting, Options};
use crate::raster::bitmap::Bitmap;
use crate::raster::outline::Outline;
use crate::raster::pixel_grid::EM;
use crate::raster::{gray, mono};
use crate::read::font::sfnt::Face;

type Draw<'a> = Box<dyn Fn(char) -> Result<Option<Bitmap>> + 'a>;

/// One source, ready to give glyphs.
pub(super) struct Renderer<'a> {
    pub(super) line: Line,
    /// The em size, if the source has one.
    pub(super) size: Option<f32>,
    pub(super) draw: Draw<'a>,
}

/// The error for a font that has neither outlines nor one-colour bitmaps.
pub(crate) fn no_shapes(source: &Source<'_>, face: &Face<'_>) -> Error {
    source.fault(if face.color_strikes().is_empty() && !face.has_color_drawings() {
        "it has neither outlines nor bitmaps"
    } else {
        sources::color_advice(face)
    })
}

fn line((ascent, descent): (i32, i32)) -> Line {
    Line { ascent, descent }
}

pub(super) fn renderer<'a>(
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
            let draw = Box::new(move |character| Ok(font.shades(character, full)));
            return Ok(Renderer { line: line((font.ascent, font.descent)), size: None, draw });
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
        let draw = Box::new(move |character| {
            match (face.strike_shades(&strike, character, full), &others) {
                (None, Some(others)) => others(character),
                (dots, _) => Ok(dots),
            }
        });
        return Ok(Renderer { line: line(face.strike_line(size)), size: Some(size), draw });
    }
    if !has_outlines {
        return Err(match strikes.len() {
            0 => no_shapes(source, face),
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
                let dots = grid.dots(&bounded(source, outline, 16.0 * EM / scale)?);
                Ok(dots.with_levels(1, full).enlarged(scale as usize))
            };
            let draw = Box::new(move |character| face.outline(character, EM).map(dots).transpose());
            return Ok(Renderer {
                line: line(face.line(scale * own)),
                size: Some(scale * own),
                draw,
            });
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
        line: line(face.line(size)),
        size: Some(size),
        draw: outlines(source, face, options, size),
    })
}

/// Rejects an outline that is too large to draw, before memory is taken for it.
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
