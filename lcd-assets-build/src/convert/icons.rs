//! Glyphs that are asked for by name.

use std::collections::HashMap;

use skrifa::GlyphId;

use super::sources::{Shapes, Source};
use crate::Job;
use crate::content::Icon;
use crate::error::{Blame, Error, Result, describe, excerpt, is_invisible, is_private};
use crate::options::Options;
use crate::read::font::names::{self, Names};

/// What the names of one source stand for.
enum Catalogue {
    /// With the characters of each glyph, those for private use first: a font may also have its
    /// plus icon as `+`, which is for a text font to supply.
    Glyphs(Names<GlyphId>, HashMap<GlyphId, Vec<char>>),
    Chars(Names<char>),
}

impl Catalogue {
    fn of(source: &Source<'_>) -> Result<Self> {
        Ok(match &source.shapes {
            Shapes::Sfnt(face) => {
                let mut chars: HashMap<GlyphId, Vec<char>> = HashMap::new();
                for (character, glyph) in face.mappings().filter(|pair| !is_invisible(pair.0)) {
                    chars.entry(glyph).or_default().push(character);
                }
                for list in chars.values_mut() {
                    list.sort_unstable_by_key(|&character| (!is_private(character), character));
                }
                Self::Glyphs(face.names().map_err(|problem| source.fault(problem))?, chars)
            }
            Shapes::Dots(font) => Self::Chars(font.names()),
            Shapes::Picture => Self::Chars(Names::new(std::iter::empty())),
        })
    }

    fn names(&self) -> Vec<&str> {
        match self {
            Self::Glyphs(names, _) => names.all().collect(),
            Self::Chars(names) => names.all().collect(),
        }
    }
}

/// The character of each icon that the options name. The first source that has a name supplies it.
pub(super) fn find(job: &Job, options: &Options, sources: &mut [Source<'_>]) -> Result<Vec<Icon>> {
    if options.icons.is_empty() {
        return Ok(Vec::new());
    }
    let mut catalogues = sources.iter().map(Catalogue::of).collect::<Result<Vec<_>>>()?;
    let mut icons: Vec<Icon> = Vec::new();
    for (position, name) in options.icons.iter().enumerate() {
        let blame = |error: Error| error.blame(Blame::Option("glyph", position));
        let Some(character) = character_of(name, &mut catalogues, sources).map_err(blame)? else {
            let known: Vec<&str> = catalogues.iter().flat_map(Catalogue::names).collect();
            return Err(blame(unknown(job, name, &known)));
        };
        let icon = Icon::new(name, character);
        match icons.iter().find(|other| other.constant == icon.constant) {
            None => icons.push(icon),
            Some(same) if same.character == character => {}
            Some(_) => {
                let (name, constant) = (excerpt(name), icon.constant);
                let problem = format!("`{name}` and another icon would both be called {constant}");
                return Err(blame(Error::new(problem)));
            }
        }
    }
    Ok(icons)
}

pub(super) fn unknown(job: &Job, name: &str, known: &[&str]) -> Error {
    let advice = match known {
        [] => "no glyph has a name there, so select the icon with --chars or --range".into(),
        _ => names::advice(name, known),
    };
    Error::new(format!("{}: no glyph is called `{}`; {advice}", job.source_names(), excerpt(name)))
}

fn character_of(
    name: &str,
    catalogues: &mut [Catalogue],
    sources: &mut [Source<'_>],
) -> Result<Option<char>> {
    for (index, catalogue) in catalogues.iter_mut().enumerate() {
        // An earlier source would supply its own glyph for the same character.
        let hider = |character: char| sources[..index].iter().find(|other| other.has(character));
        match catalogue {
            Catalogue::Chars(names) => {
                let Some(character) = names.get(name) else { continue };
                let Some(hider) = hider(character) else { return Ok(Some(character)) };
                return Err(sources[index].fault(format!(
                    "`{}` is {}, which {} has too; list this font first",
                    excerpt(name),
                    describe(&[character]),
                    hider.path.display()
                )));
            }
            Catalogue::Glyphs(names, chars) => {
                let Some(glyph) = names.get(name) else { continue };
                let own = chars.entry(glyph).or_default();
                if let Some(&character) = own.iter().find(|&&own| hider(own).is_none()) {
                    return Ok(Some(character));
                }
                let character = free_character(sources)?;
                own.push(character);
                if let Shapes::Sfnt(face) = &mut sources[index].shapes {
                    face.assign(character, glyph);
                }
                return Ok(Some(character));
            }
        }
    }
    Ok(None)
}

/// A character for private use that no source has. Icon sets grow upwards from U+E000, so one from
/// the far end is likely to stay free.
fn free_character(sources: &[Source<'_>]) -> Result<char> {
    let mut private = ('\u{e000}'..='\u{f8ff}').rev().chain('\u{f0000}'..='\u{ffffd}');
    let free = private.find(|&character| !sources.iter().any(|source| source.has(character)));
    free.ok_or_else(|| Error::new("the fonts leave no private-use character free for an icon"))
}
