//! Fonts and strips to HD44780 glyphs.

use std::collections::{BTreeMap, HashMap};

use lcd_assets_rom::Rom;
use unicode_normalization::UnicodeNormalization;

use super::pages;
use super::selection::Selection;
use super::shaped::Letters;
use super::sources::{self, Shapes, Source};
use crate::Job;
use crate::cell::{Cell, Module, Shown, stored};
use crate::content::{Content, Converted, Icon};
use crate::error::{Error, Result, describe, is_invisible};
use crate::fallback;
use crate::fit::{self, Fitted};
use crate::name::extension;
use crate::options::Options;
use crate::raster::pixel_grid::EM;
use crate::read::chars::composed;
use crate::read::font::strip;
use crate::shape::Shaping;

#[derive(Default)]
struct Found {
    glyphs: BTreeMap<char, Shown>,
    missing: Vec<char>,
    warnings: Vec<String>,
    /// What to do about a glyph that is hard to read.
    advice: &'static str,
}

fn module(options: &Options) -> Module {
    Module { rom: options.rom.unwrap_or(Some(Rom::A00)), tall: options.tall }
}

/// `icons` gets the glyphs that were taken by name.
pub(crate) fn convert(
    job: &Job,
    options: &Options,
    shaping: Option<&Shaping>,
    icons: &mut Vec<Icon>,
) -> Result<Converted> {
    if job.sources.is_empty() && options.rom_style == Some(false) {
        return Err(Error::usage("style `font` needs a font as the source").on_option("style"));
    }
    let files = sources::read(job, options)?;
    let mut sources = sources::open(job, &files, options)?;
    let selection = Selection::new(job, options, shaping, &mut sources)?;
    let letters = Letters::new(shaping, selection.chars(), options)?;
    let Found { glyphs: drawn, mut warnings, advice: redraw, .. } =
        find(job, options, &sources, &letters.to_draw())?;
    let (glyphs, missing) = letters.assign(&drawn);
    let advice = if sources.is_empty() {
        "give a font that has it"
    } else {
        "add a second font, or use --style rom"
    };
    warnings.extend(selection.review(&sources, missing, advice)?);
    *icons = selection.icons;
    warnings.extend(twins(&drawn, redraw));
    if !sources.is_empty() && options.languages.is_empty() && stored(&glyphs).next().is_none() {
        warnings.push(format!(
            "no glyph is taken from {}, since the ROM has all that was asked for; choosing characters \
             drops the default Polish letters, so name your language too, such as --lang pl",
            job.source_names()
        ));
    }
    let module = module(options);
    Ok(Converted { content: Content::Glyphs(glyphs, module), warnings })
}

/// For each of `chars` that the glyphs job could show, whether it takes a CGRAM slot.
pub fn showable(job: &Job, chars: &[char]) -> Result<HashMap<char, bool>> {
    job.guarded(|job, options| {
        let files = sources::read(job, options)?;
        let visible: Vec<char> = chars.iter().copied().filter(|&c| !is_invisible(c)).collect();
        let found = find(job, options, &sources::open(job, &files, options)?, &visible)?;
        Ok(found
            .glyphs
            .iter()
            .map(|(&c, shown)| (c, matches!(shown, Shown::Stored { .. })))
            .collect())
    })
}

fn find(job: &Job, options: &Options, sources: &[Source<'_>], wanted: &[char]) -> Result<Found> {
    let (module, capitals) = (module(options), options.capitals);
    let has_rom_style = options.rom_style.unwrap_or(sources.is_empty());
    let advice = match has_rom_style {
        true => "draw it as a cell in a text-grid font",
        false => "draw it in a text-grid font listed first, or try another font or --style rom",
    };
    let mut found = Found { advice, ..Found::default() };
    for &character in wanted {
        match module.rom.and_then(|rom| in_rom(character, rom, sources)) {
            Some(shown) => _ = found.glyphs.insert(character, shown),
            None => found.missing.push(character),
        }
    }
    found.take_drawn(wanted, sources, module);
    let beyond_rom = found.missing.clone();
    if has_rom_style {
        let cells = beyond_rom
            .iter()
            .map(|&c| fit::rom_style(c, module, capitals).map(|cell| Fitted { cell, flaw: None }));
        found.take(cells.collect(), module);
    }
    for (index, source) in sources.iter().enumerate() {
        job.report("fitting", index, sources.len());
        let chars = &found.missing;
        let dots =
            |dots: &dyn Fn(char) -> _| fit::fit(fit::Shapes::Dots(dots), chars, module, capitals);
        let cells: Vec<Option<Fitted>> = match &source.shapes {
            Shapes::Dots(font) => dots(&|character| font.glyph(character)),
            Shapes::Sfnt(face) if !face.has_outlines() => {
                let strikes = face.strikes();
                let strike = strikes.iter().min_by_key(|strike| (strike.ppem() as i32 - 8).abs());
                let strike = strike.ok_or_else(|| super::font::no_shapes(source, face))?;
                dots(&|character| face.strike_glyph(strike, character))
            }
            Shapes::Sfnt(face) => match sources::pixel_grid(face, wanted) {
                Some(grid) => dots(&|character| Some(grid.dots(&face.outline(character, EM)?))),
                None => fit::fit(
                    fit::Shapes::Outlines(&|character| face.outline(character, 100.0)),
                    chars,
                    module,
                    capitals,
                ),
            },
            Shapes::Picture => {
                let mut typed: Vec<char> = composed(&options.chars).chars().collect();
                typed =
                    wanted.iter().copied().filter(|character| typed.contains(character)).collect();
                let cells =
                    strip_cells(job, source, module, &[wanted, &beyond_rom, &typed, chars])?;
                chars
                    .iter()
                    .map(|c| cells.get(c).map(|&cell| Fitted { cell, flaw: None }))
                    .collect()
            }
        };
        let meant = |(fitted, &character): (Option<Fitted>, &char)| {
            fitted.filter(|fitted| fitted.cell != Cell::default() || source.means_blank(character))
        };
        found.take(cells.into_iter().zip(chars).map(meant).collect(), module);
    }
    Ok(found)
}

/// How the ROM shows `character`. Two cells give way to one that was drawn for it.
fn in_rom(character: char, rom: Rom, sources: &[Source<'_>]) -> Option<Shown> {
    let has_drawing = |source: &Source<'_>| match source.shapes {
        Shapes::Dots(font) => extension(source.path) == "txt" && font.glyph(character).is_some(),
        Shapes::Picture => true,
        Shapes::Sfnt(_) => false,
    };
    let pair = || fallback::rom_pair(character, rom).filter(|_| !sources.iter().any(has_drawing));
    fit::rom_code(character, rom).map(Shown::Rom).or_else(|| pair().map(Shown::RomPair))
}

impl Found {
    /// Takes a result for each missing character.
    fn take(&mut self, cells: Vec<Option<Fitted>>, module: Module) {
        for (character, fitted) in std::mem::take(&mut self.missing).into_iter().zip(cells) {
            let Some(Fitted { cell, flaw }) = fitted else {
                self.missing.push(character);
                continue;
            };
            let warn = |flaw| format!("{}: {flaw}; {}", describe(&[character]), self.advice);
            self.warnings.extend(flaw.map(warn));
            self.glyphs.insert(
                character,
                Shown::Stored { cell, fallback: fallback::choose(character, module).code },
            );
        }
    }

    /// Takes the cells of text-grid fonts as they are drawn, even in place of the ROM's letters.
    fn take_drawn(&mut self, wanted: &[char], sources: &[Source<'_>], module: Module) {
        let drawn = |character| {
            sources.iter().find_map(|source| match source.shapes {
                Shapes::Dots(font) => font.cell(character),
                _ => None,
            })
        };
        self.glyphs.retain(|&character, _| drawn(character).is_none());
        self.missing = wanted.iter().copied().filter(|c| !self.glyphs.contains_key(c)).collect();
        let copy = |&character: &char| {
            let rows = drawn(character)?;
            let (shown, cut) = rows.split_at(rows.len().min(module.rows()));
            if cut.iter().any(|&row| row != 0) {
                let name = describe(&[character]);
                self.warnings.push(format!("{name}: its pixels below row 8 are cut off"));
            }
            let mut cell = Cell::default();
            cell[..shown.len()].copy_from_slice(shown);
            Some(Fitted { cell, flaw: None })
        };
        let cells = self.missing.iter().map(copy).collect();
        self.take(cells, module);
    }
}

/// The cells of a strip, for the first of `lists` that has as many characters as it has cells.
fn strip_cells(
    job: &Job,
    source: &Source<'_>,
    module: Module,
    lists: &[&[char]],
) -> Result<HashMap<char, Cell>> {
    let (dots, width) = pages::dots_of(job, source.path)?;
    let rows = module.rows();
    let cut = |chars: &&[char]| {
        Some(chars.iter().copied().zip(strip::cells(&dots, width, rows, chars.len())?).collect())
    };
    lists.iter().find_map(cut).ok_or_else(|| {
        let (height, count) = (dots.len() / width, lists[0].len());
        source.fault(format!(
            "a {width}x{height} picture is not a strip of {count} cells of 5x{rows}, which would be {}x{rows}; \
             name one character for each cell with --chars",
            5 * count
        ))
    })
}

/// The same for letters that are meant to look alike, as `Đ` and `Ð`, or `ș` and `ş`.
fn likeness(character: char) -> String {
    let common = |part| match part {
        '\u{326}' => '\u{327}',
        _ => fit::look_alike(part).unwrap_or(part),
    };
    character.nfd().map(common).collect()
}

fn twins(glyphs: &BTreeMap<char, Shown>, advice: &str) -> Vec<String> {
    let mut first: HashMap<&Cell, char> = HashMap::new();
    // Latin Ë and Cyrillic Ё are meant to be alike.
    let script = |character: char| {
        matches!(character, '\u{370}'..='\u{3ff}') as u8
            + 2 * matches!(character, '\u{400}'..='\u{52f}') as u8
    };
    let drawn = stored(glyphs).filter(|(character, ..)| !sources::is_space(*character));
    let warn = |(character, cell, _)| {
        let other = *first.entry(cell).or_insert(character);
        (likeness(other) != likeness(character) && script(other) == script(character)).then(|| {
            format!(
                "{} has the same pixels as {}; {advice}",
                describe(&[character]),
                describe(&[other])
            )
        })
    };
    drawn.filter_map(warn).collect()
}
