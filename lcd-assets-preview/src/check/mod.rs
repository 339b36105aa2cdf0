//! What an HD44780 display cannot show of a program's messages.
//!
//! The messages become questions, which a judge answers for one ROM. Those
//! that find a problem are then put to the other ROMs.

mod judge;
mod questions;

use std::collections::BTreeSet;
use std::path::PathBuf;

use lcd_assets_build::__private::{
    Input, Message, Origin, parse_size, read_with_sources, showable,
};
use lcd_assets_build::{Asset, Error, Job};
use lcd_assets_rom::Rom;

use self::judge::Judge;
use self::questions::{Area, Question};
use crate::loaded::Loaded;

const ROMS: [(Rom, &str); 3] = [(Rom::A00, "a00"), (Rom::A02, "a02"), (Rom::Cyrillic, "cyrillic")];
const SLOTS: usize = 8;
const USUAL_DISPLAY: Area = Area { width: 20, height: 4 };
const LARGEST_DISPLAY: Area = Area { width: 40, height: 4 };

/// How the messages reach the glass.
#[derive(Clone, Copy, Default)]
pub struct Settings<'a> {
    /// The files' encoding, where they do not say.
    pub encoding: Option<&'a str>,
    /// A module or a field within one, such as `16x2` or `10x1`. The default is 20x4.
    pub display: Option<&'a str>,
    /// The slots that the program keeps for itself.
    pub icons: usize,
    /// Whether the lines of a text file between empty lines are on the glass at once.
    pub together: bool,
}

/// What is wrong with one message, or with several that are shown together.
pub struct Problem {
    /// The file that has the message.
    pub file: PathBuf,
    /// Where it starts, from 1.
    pub line: usize,
    /// The message, or the messages with line breaks between them.
    pub text: String,
    /// `script`, `missing`, `slots` or `size`.
    pub kind: &'static str,
    /// The rest of a sentence whose subject is the message.
    pub detail: String,
    /// The rows as they will look, each as wide as its field.
    pub glass: Vec<String>,
    /// The values of `--rom` that do not have this problem.
    pub better_roms: Vec<&'static str>,
}

/// What a check found.
pub struct Report {
    /// How many messages were read.
    pub messages: usize,
    /// In the order of the files, and of their lines.
    pub problems: Vec<Problem>,
    /// What may not be as wanted.
    pub warnings: Vec<String>,
}

/// The messages of one file.
struct Catalogue<'a> {
    file: &'a Input,
    messages: Vec<Message>,
}

/// Judges the messages of `files`, with the fonts and options of the glyphs `job`.
pub fn check(job: Job, files: &[Input], settings: Settings<'_>) -> Result<Report, Error> {
    let display = settings.display.map_or(Ok(USUAL_DISPLAY), parse_display)?;
    if settings.icons > SLOTS {
        let icons = settings.icons;
        return Err(Error::usage(format!("invalid icons `{icons}`: there are {SLOTS} slots")));
    }
    let read = |file| Catalogue::read(file, settings.encoding);
    let catalogues: Vec<Catalogue<'_>> = files.iter().map(read).collect::<Result<_, _>>()?;
    let messages = || catalogues.iter().flat_map(|catalogue| &catalogue.messages);
    let chars: BTreeSet<char> =
        messages().flat_map(|message| message.sample().chars().collect::<Vec<_>>()).collect();
    let chars = Vec::from_iter(chars);

    let ask = |catalogue| questions::about(catalogue, display, settings);
    let asset = convert(job.clone(), &chars)?;
    let mut found: Vec<(Question<'_>, Problem)> = with_judge(&asset, &chars, settings, |judge| {
        let answer = |question| judge.answer(&question).map(|problem| (question, problem));
        catalogues.iter().flat_map(ask).filter_map(answer).collect()
    })?;

    if found.iter().any(|(question, _)| question.depends_on_rom()) {
        for (_, name) in ROMS.into_iter().filter(|&(rom, _)| Some(rom) != asset.facts().rom) {
            let other = convert(job.clone().replace_option("rom", name), &chars)?;
            with_judge(&other, &chars, settings, |judge| {
                let solved = found.iter_mut().filter(|(question, _)| judge.solves(question));
                solved.for_each(|(_, problem)| problem.better_roms.push(name));
            })?;
        }
    }
    let problems = found.into_iter().map(|(_, problem)| problem.with_advice()).collect();
    let warn = |catalogue| questions::warnings(catalogue, display, settings);
    let warnings = catalogues.iter().flat_map(warn).collect();
    Ok(Report { messages: messages().count(), problems, warnings })
}

fn parse_display(name: &str) -> Result<Area, Error> {
    let Area { width: widest, height: tallest } = LARGEST_DISPLAY;
    let area = parse_size(&name.to_lowercase()).ok();
    let area = area.map(|(width, height)| Area { width: width as usize, height: height as usize });
    area.filter(|area| area.width <= widest && area.height <= tallest).ok_or_else(|| {
        Error::usage(format!(
            "invalid display `{name}`: check is for HD44780 displays; give a module or a field \
             of up to {widest}x{tallest}, such as --display 20x4"
        ))
    })
}

impl<'a> Catalogue<'a> {
    /// An untranslated `msgid` counts only where a comment has given it a place on the glass.
    fn read(file: &'a Input, encoding: Option<&str>) -> Result<Self, Error> {
        let mut messages = read_with_sources(file, encoding)?;
        messages.retain(|it| it.origin != Origin::Source || *it.field != Default::default());
        Ok(Self { file, messages })
    }
}

impl Problem {
    fn with_advice(mut self) -> Self {
        if !self.better_roms.is_empty() {
            let flags: Vec<String> =
                self.better_roms.iter().map(|name| format!("--rom {name}")).collect();
            self.detail += &format!("; a module with {} has no such problem", flags.join(" or "));
        }
        self
    }
}

/// The asset that has all of `chars` that the job can show.
fn convert(job: Job, chars: &[char]) -> Result<Asset, Error> {
    let known = showable(&job, chars)?;
    let wanted: String = known.keys().chain(known.is_empty().then_some(&' ')).collect();
    job.option("chars", wanted).run()
}

fn with_judge<T>(
    asset: &Asset,
    chars: &[char],
    settings: Settings<'_>,
    work: impl FnOnce(&Judge) -> T,
) -> Result<T, Error> {
    Loaded::with(asset, |loaded| match loaded {
        Loaded::Glyphs(glyphs) => Ok(work(&Judge::new(glyphs, chars, settings.icons))),
        _ => Err(Error::new("the glyphs could not be loaded")),
    })
}
