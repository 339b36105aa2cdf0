//! The pictures of a colour font, as the frames of a sprite.

use std::collections::HashSet;

use skrifa::GlyphId;

use super::sources::{self, Shapes, Source};
use super::{frames, icons};
use crate::error::{Blame, Error, Result, describe};
use crate::files::Input;
use crate::options::Options;
use crate::read::font::color::png;
use crate::read::font::sfnt::Face;
use crate::{Job, limits};

/// Each emoji that the options ask for, in their order.
pub(super) fn pictures(job: &Job, options: &Options) -> Result<Vec<frames::Source>> {
    let files = sources::read(job, options)?;
    let sources = sources::open(job, &files, options)?;
    let [source @ Source { shapes: Shapes::Sfnt(face), .. }] = &sources[..] else {
        let problem =
            "`chars` and `glyph` take emoji from one colour font, and are not for pictures";
        return Err(Error::usage(problem).blame(Blame::Source(0)));
    };
    let strikes = face.color_strikes();
    if strikes.is_empty() {
        return Err(source.fault(if face.has_color_drawings() {
            sources::color_advice(face)
        } else {
            "it is not a colour font; convert it with `font`"
        }));
    }
    let mut wanted = by_character(source, face, options)?;
    wanted.extend(by_name(job, source, face, options)?);
    let mut seen = HashSet::new();
    wanted.retain(|(name, _)| seen.insert(name.clone()));

    let (mut pictures, mut size) = (Vec::new(), 0);
    for (name, glyph) in wanted {
        let bytes = png(&strikes, glyph)
            .ok_or_else(|| source.fault(format!("it has no PNG picture for `{name}`")))?;
        // Glyphs can share their bytes, and each is copied.
        size += bytes.len() as u64;
        if size > limits::PICTURE_FILE {
            let limit = limits::PICTURE_FILE / limits::MEGABYTE;
            return Err(source.fault(format!("these pictures are over the limit of {limit} MB")));
        }
        let label = format!("{}, {name}", source.path.display());
        let input = Input::bytes("emoji.png", bytes);
        pictures.push(frames::Source { label, name, input, position: 0 });
    }
    if pictures.is_empty() {
        return Err(Error::new("no visible characters were asked for"));
    }
    Ok(pictures)
}

/// Each is named after its code points, as in `u1f44d_1f3fd`.
fn by_character(
    source: &Source<'_>,
    face: &Face<'_>,
    options: &Options,
) -> Result<Vec<(String, GlyphId)>> {
    let named = |(text, glyph): (String, Option<GlyphId>)| {
        let chars: Vec<char> = text.chars().collect();
        let lacking = || source.fault(format!("it has no emoji for {}", describe(&chars)));
        let codes: Vec<String> = chars.iter().map(|&c| format!("{:x}", u32::from(c))).collect();
        Ok((format!("u{}", codes.join("_")), glyph.ok_or_else(lacking)?))
    };
    let emoji = face.emoji(&options.chars).map_err(|problem| source.fault(problem))?;
    emoji.into_iter().map(named).collect()
}

fn by_name(
    job: &Job,
    source: &Source<'_>,
    face: &Face<'_>,
    options: &Options,
) -> Result<Vec<(String, GlyphId)>> {
    if options.icons.is_empty() {
        return Ok(Vec::new());
    }
    let names = face.names().map_err(|problem| source.fault(problem))?;
    let find = |(position, name): (usize, &String)| {
        let unknown = || {
            let known: Vec<&str> = names.all().collect();
            icons::unknown(job, name, &known).blame(Blame::Option("glyph", position))
        };
        Ok((name.clone(), names.get(name).ok_or_else(unknown)?))
    };
    options.icons.iter().enumerate().map(find).collect()
}
