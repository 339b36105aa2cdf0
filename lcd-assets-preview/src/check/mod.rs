//! What an HD44780 display cannot show of a program's messages.
//!
//! The messages become questions, which the runtime answers for one ROM. Those
//! that find a problem are then put to the other ROMs.

mod cells;
mod questions;
mod report;

use std::collections::BTreeSet;

use lcd_assets_build::__private::{parse_size, showable};
pub use lcd_assets_build::Input;
use lcd_assets_build::{Asset, Error, Job};
use lcd_assets_rom::Rom;

use self::cells::Cells;
use self::questions::{Area, Catalogue, LARGEST_DISPLAY, Question, SLOTS};
pub use self::report::{Problem, Report, Settings};
use crate::loaded::{Handle, Loaded};

const ROMS: [(Rom, &str); 3] = [(Rom::A00, "a00"), (Rom::A02, "a02"), (Rom::Cyrillic, "cyrillic")];
const USUAL_DISPLAY: Area = Area { width: 20, height: 4 };

/// Checks the messages of `files`, with the fonts and options of the glyphs `job`.
///
/// ```
/// use lcd_assets_build::{Job, Kind};
/// use lcd_assets_preview::check::{Input, Settings, check};
///
/// let menu = Input::bytes("menu.txt", "Start\nUstawienia zaawansowane\n");
/// let settings = Settings { display: Some("16x1"), ..Settings::default() };
/// let report = check(Job::new(Kind::Glyphs), &[menu], settings)?;
/// assert_eq!((report.problems[0].line, report.problems[0].kind), (2, "size"));
/// # Ok::<(), lcd_assets_build::Error>(())
/// ```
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
    let mut found: Vec<(Question<'_>, Problem)> = with_cells(&asset, &chars, settings, |cells| {
        let answer = |question| cells.answer(&question).map(|problem| (question, problem));
        catalogues.iter().flat_map(ask).filter_map(answer).collect()
    })?;

    if found.iter().any(|(question, _)| question.depends_on_rom()) {
        for (_, name) in ROMS.into_iter().filter(|&(rom, _)| Some(rom) != asset.facts().rom) {
            let other = convert(job.clone().replace_option("rom", name), &chars)?;
            with_cells(&other, &chars, settings, |cells| {
                let solved = found.iter_mut().filter(|(question, _)| cells.solves(question));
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

/// The asset that has all of `chars` that the job can show.
fn convert(job: Job, chars: &[char]) -> Result<Asset, Error> {
    let known = showable(&job, chars)?;
    let wanted: String = known.keys().chain(known.is_empty().then_some(&' ')).collect();
    job.option("chars", wanted).run()
}

fn with_cells<T>(
    asset: &Asset,
    chars: &[char],
    settings: Settings<'_>,
    work: impl FnOnce(&Cells) -> T,
) -> Result<T, Error> {
    // SAFETY: `Cells` holds the only copy of the handle, and ends here.
    #[expect(unsafe_code)]
    let loaded = unsafe { Loaded::new(asset) };
    match loaded.as_ref().map(Loaded::handle) {
        Some(&Handle::Glyphs(glyphs)) => Ok(work(&Cells::new(glyphs, chars, settings.icons))),
        _ => Err(Error::new("the glyphs could not be loaded")),
    }
}
