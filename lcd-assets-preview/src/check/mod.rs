//! Finds the messages of a program that a display cannot show.
//!
//! The runtime lays out each message: in cells for an HD44780, and in pixels for a font. If a
//! message has a problem with one character ROM, the other ROMs are tried too.

mod cards;
mod catalogue;
mod cells;
mod picture;
mod pixels;
mod questions;
mod report;
mod shaping;
mod tile;

use std::collections::{BTreeSet, HashSet};

use lcd_assets_build::__private::{CHOOSERS, parse_size, showable};
use lcd_assets_build::{Asset, Error, Input, Job, Kind};
use lcd_assets_rom::Rom;

use self::cards::Cards;
use self::catalogue::Catalogue;
use self::cells::Cells;
use self::pixels::Pixels;
use self::questions::{Area, LARGEST_DISPLAY, Question, SLOTS, Surface};
pub use self::report::{Problem, Report, Settings};
use self::shaping::{Shaper, with_texts};
use self::tile::Lettering;
use crate::display::{Display, Row, failed};
use crate::loaded::{Handle, Loaded};

const ROMS: [(Rom, &str); 3] = [(Rom::A00, "a00"), (Rom::A02, "a02"), (Rom::Cyrillic, "cyrillic")];
const USUAL_DISPLAY: Area = Area { width: 20, height: 4 };

/// Checks the messages of `files`, with the sources and options of `job`: a job of glyphs for an
/// HD44780, or of a font for a graphic display.
///
/// A font gets the characters of the messages, unless its options select other characters.
///
/// ```
/// use lcd_assets_build::{Input, Job, Kind};
/// use lcd_assets_preview::check::{Settings, check};
///
/// let menu = Input::bytes("menu.txt", "Start\nUstawienia zaawansowane\n");
/// let settings = Settings { display: Some("16x1"), ..Settings::default() };
/// let report = check(Job::new(Kind::Glyphs), &[menu], settings)?;
/// assert_eq!((report.problems[0].line, report.problems[0].kind), (2, "size"));
/// # Ok::<(), lcd_assets_build::Error>(())
/// ```
pub fn check(job: Job, files: &[Input], settings: Settings<'_>) -> Result<Report, Error> {
    run(job, files, settings, false).map(|(report, _)| report)
}

/// Like [`check`], but also returns a PNG file that shows each message in its field, with the
/// problems marked.
#[doc(hidden)]
pub fn check_with_preview(
    job: Job,
    files: &[Input],
    settings: Settings<'_>,
) -> Result<(Report, Vec<u8>), Error> {
    let (mut report, cards) = run(job, files, settings, true)?;
    let cards = cards.expect("a preview was asked for");
    if cards.left_out > 0 {
        report.warnings.push(format!(
            "the preview is too large, so it omits {} messages, those without problems first; \
             check fewer files at once",
            cards.left_out
        ));
    }
    // The labels need no font: they are in the letters of the European ROM, with marks added.
    let chars: BTreeSet<char> = cards.labels().flat_map(|label| label.chars()).collect();
    let letters = glyphs(Job::new(Kind::Glyphs).option("rom", "a02"), &Vec::from_iter(chars))?;
    let draw = |handle: &Handle| match *handle {
        Handle::Glyphs(glyphs) => Some(picture::draw(&cards, Lettering { glyphs, rom: Rom::A02 })),
        _ => None,
    };
    // SAFETY: `draw` gives back only pixels.
    #[expect(unsafe_code)]
    let png = unsafe { with_handle(&letters, draw) }?;
    Ok((report, png.to_png().map_err(failed)?))
}

enum Target {
    /// An HD44780, or a field within one.
    Module(Area),
    Graphic(Display),
}

/// The messages of one check.
struct Check<'a> {
    catalogues: &'a [Catalogue<'a>],
    /// Each that they have, once.
    chars: Vec<char>,
    settings: Settings<'a>,
    has_preview: bool,
}

/// What was found on one display.
struct Outcome<'a> {
    surface: Surface,
    found: Vec<(Question<'a>, Problem)>,
    cards: Option<Cards>,
}

fn run(
    job: Job,
    files: &[Input],
    settings: Settings<'_>,
    has_preview: bool,
) -> Result<(Report, Option<Cards>), Error> {
    let target = match job.kind() {
        Kind::Font => Target::Graphic(graphic_display(settings)?),
        _ => Target::Module(module(settings)?),
    };
    let mut warnings = Vec::new();
    let catalogues = &catalogue::read(files, settings.encoding, &mut warnings)?;
    let messages = || catalogues.iter().flat_map(|catalogue| &catalogue.messages);
    let mut chars = BTreeSet::new();
    messages().for_each(|message| chars.extend(message.sample().chars()));
    let check = Check { catalogues, chars: Vec::from_iter(chars), settings, has_preview };

    let Outcome { surface, mut found, cards } = match target {
        Target::Graphic(display) => check.in_pixels(job, display, &mut warnings)?,
        Target::Module(area) => check.in_cells(job, area)?,
    };
    found.sort_by_key(|(question, problem)| (question.catalogue.position, problem.line));
    let advise = |(question, problem): (Question<'_>, Problem)| {
        problem.with_advice(question.catalogue.language())
    };
    let problems = found.into_iter().map(advise).collect();
    warnings.extend(catalogues.iter().flat_map(|it| questions::warnings(it, surface, settings)));
    // A spreadsheet's languages share their fields.
    let mut given = HashSet::new();
    warnings.retain(|warning| given.insert(warning.clone()));
    Ok((Report { messages: messages().count(), problems, warnings }, cards))
}

impl<'a> Check<'a> {
    fn ask(
        &self,
        surface: Surface,
        shaper: &Shaper<'_>,
        answer: impl Fn(&Question<'_>) -> Option<Problem>,
        tile: impl Fn(&questions::Part) -> tile::Tile,
    ) -> Outcome<'a> {
        let questions =
            self.catalogues.iter().flat_map(|it| questions::about(it, surface, self.settings));
        let questions = questions.filter_map(|it| shaper.question(it));
        let tile = |part: &questions::Part| tile(&shaper.part(part.clone()));
        let found: Vec<_> =
            questions.filter_map(|it| answer(&it).map(|problem| (it, problem))).collect();
        let cards = self.has_preview.then(|| Cards::new(self.catalogues, &found, surface, tile));
        Outcome { surface, found, cards }
    }

    fn in_cells(&self, job: Job, area: Area) -> Result<Outcome<'a>, Error> {
        let icons = self.settings.icons;
        let convert = |job: Job| match job.is_shaped() {
            true => with_texts(job, self.catalogues).run(),
            false => glyphs(job, &self.chars),
        };
        let is_whole = Display::parse(&format!("{}x{}", area.width, area.height), false).is_ok();
        let surface = Surface { area, is_whole, is_graphic: false };
        let asset = convert(job.clone())?;
        let shaper = &Shaper::new(&asset);
        let chars = &shaper.chars(self.catalogues);
        let own = asset.facts().rom;
        let mut outcome = with_cells(&asset, chars, icons, |cells| {
            self.ask(
                surface,
                shaper,
                |it| cells.answer(it),
                |it| cells.tile(it, own.unwrap_or(Rom::A00)),
            )
        })?;
        if outcome.found.iter().any(|(question, _)| question.depends_on_rom()) {
            for (_, name) in ROMS.into_iter().filter(|&(rom, _)| Some(rom) != own) {
                let other = convert(job.clone().replace_option("rom", name))?;
                with_cells(&other, chars, icons, |cells| {
                    let solved = outcome.found.iter_mut().filter(|(it, _)| cells.solves(it));
                    solved.for_each(|(_, problem)| problem.better_roms.push(name));
                })?;
            }
        }
        Ok(outcome)
    }

    fn in_pixels(
        &self,
        mut job: Job,
        display: Display,
        warnings: &mut Vec<String>,
    ) -> Result<Outcome<'a>, Error> {
        let is_chosen = CHOOSERS.iter().any(|name| job.has_option(name));
        if !is_chosen && job.is_shaped() {
            job = with_texts(job, self.catalogues);
        } else if !is_chosen {
            // With a space between them, no accent is joined to a letter that it does not follow.
            let chars: String = self.chars.iter().flat_map(|&character| [' ', character]).collect();
            job = job.option("chars", chars + " ").replace_option("skip_missing", true);
        }
        let asset = job.run()?;
        warnings.extend_from_slice(asset.warnings());
        let ask = |handle: &Handle| {
            let Handle::Font(font) = *handle else { return None };
            let ((width, height), line) = (display.size, font.line_height().max(1));
            let area = Area { width: width.into(), height: (height / line).max(1).into() };
            let pixels = Pixels {
                font,
                height,
                is_shaped: asset.facts().shaped,
                has_shades: !["mono", "epaper"].contains(&display.row.family),
            };
            let surface = Surface { area, is_whole: true, is_graphic: true };
            Some(self.ask(
                surface,
                &Shaper::new(&asset),
                |it| pixels.answer(it),
                |it| pixels.tile(it),
            ))
        };
        // SAFETY: an `Outcome` holds only text and pixels.
        #[expect(unsafe_code)]
        unsafe {
            with_handle(&asset, ask)
        }
    }
}

fn graphic_display(settings: Settings<'_>) -> Result<Display, Error> {
    let display = settings.display.map(|name| Display::parse(name, false)).transpose()?;
    if settings.icons > 0 {
        return Err(Error::usage("--icons is for the custom characters of an HD44780"));
    }
    display.filter(|display| display.row.kinds.contains(&Kind::Font)).ok_or_else(|| {
        let forms = Row::forms(Kind::Font).join(", ");
        Error::usage(format!(
            "checking with a font needs a graphic display; add --display with one of {forms}"
        ))
    })
}

fn module(settings: Settings<'_>) -> Result<Area, Error> {
    if settings.icons > SLOTS {
        let icons = settings.icons;
        return Err(Error::usage(format!(
            "invalid icons `{icons}`: an HD44780 has only {SLOTS} custom characters"
        )));
    }
    let Some(name) = settings.display else { return Ok(USUAL_DISPLAY) };
    let Area { width: widest, height: tallest } = LARGEST_DISPLAY;
    let area = parse_size(&name.to_lowercase()).ok();
    let area = area.map(|(width, height)| Area { width: width as usize, height: height as usize });
    area.filter(|area| area.width <= widest && area.height <= tallest).ok_or_else(|| {
        Error::usage(format!(
            "invalid display `{name}`: expected an HD44780 module or a field of up to \
             {widest}x{tallest}, such as 20x4, or with --font one of {}",
            Row::forms(Kind::Font).join(", ")
        ))
    })
}

/// The asset that has all of `chars` that the job can show.
fn glyphs(job: Job, chars: &[char]) -> Result<Asset, Error> {
    let known = showable(&job, chars)?;
    let wanted: String = known.keys().chain(known.is_empty().then_some(&' ')).collect();
    job.option("chars", wanted).run()
}

fn with_cells<T>(
    asset: &Asset,
    chars: &[char],
    icons: usize,
    work: impl FnOnce(&Cells) -> T,
) -> Result<T, Error> {
    let lend = |handle: &Handle| match *handle {
        Handle::Glyphs(glyphs) => Some(work(&Cells::new(glyphs, chars, icons))),
        _ => None,
    };
    // SAFETY: `work` only borrows the `Cells`, which is not `Clone` and never gives out its glyphs.
    #[expect(unsafe_code)]
    unsafe {
        with_handle(asset, lend)
    }
}

/// `work` gives `None` for a handle of the wrong kind.
///
/// # Safety
///
/// `work` must not let out a copy of the handle, or anything that the runtime makes from it.
#[expect(unsafe_code)]
unsafe fn with_handle<T>(
    asset: &Asset,
    work: impl FnOnce(&Handle) -> Option<T>,
) -> Result<T, Error> {
    // SAFETY: the handle is used only in `work`, while `asset` is borrowed.
    let loaded = unsafe { Loaded::new(asset) };
    let result = loaded.as_ref().map(Loaded::handle).and_then(work);
    result.ok_or_else(|| Error::new("messages are checked with glyphs or with a font"))
}
