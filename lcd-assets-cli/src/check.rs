//! `check`: its arguments and its report.

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use lcd_assets_build::__private::{Outputs, Spec, parse_size};
use lcd_assets_build::{Error, Input, Job, Kind};
use lcd_assets_preview::__private::Display;
use lcd_assets_preview::check::{Problem, Report, Settings, check, check_with_preview};
use serde_json::json;

use crate::convert::check_preview_name;
use crate::terminal::counted;
use crate::{Verdict, arguments, progress, terminal};

pub(crate) fn run(matches: &ArgMatches) -> Verdict {
    let text = |name| matches.get_one::<String>(name).map(String::as_str);
    let job = arguments::job(kind(matches)?, matches, "font");
    let mut files = Vec::new();
    for pattern in matches.get_many::<PathBuf>("file").into_iter().flatten() {
        files.extend(job.find(pattern)?.paths.into_iter().map(Input::file));
    }
    let settings = Settings {
        encoding: text("encoding"),
        display: text("display"),
        icons: matches.get_one("icons").copied().unwrap_or(0),
        together: matches.get_flag("together"),
    };
    let preview = matches.get_one::<PathBuf>("preview");
    let report = match preview {
        Some(path) => write_preview(path, job, &files, settings)?,
        None => progress::quietly(|| check(job, &files, settings))?,
    };
    if matches.get_flag("json") {
        print_json(&report);
    } else {
        print_lines(&report);
        preview.inspect(|path| terminal::line(format!("wrote {}", path.display())));
    }
    Ok(report.problems.is_empty())
}

/// What the display needs: glyphs or a font. The other one's flags are rejected.
fn kind(matches: &ArgMatches) -> Result<Kind, Error> {
    let name = matches.get_one::<String>("display");
    let display = match name.map(|name| (name, Display::parse(name, false))) {
        // A mistyped name must not be taken for an HD44780, for which a font's flags are wrong.
        Some((name, Err(error))) if matches.contains_id("font") && !is_size(name) => {
            return Err(error);
        }
        display => display.and_then(|(_, display)| display.ok()),
    };
    let is_graphic = display.is_some_and(|display| display.row.kinds.contains(&Kind::Font));
    let (own, other, purpose) = match is_graphic {
        true => (Kind::Font, Kind::Glyphs, "an HD44780, such as --display 20x4"),
        false => (
            Kind::Glyphs,
            Kind::Font,
            "a graphic display, such as --display ssd1306 or mono:128x32",
        ),
    };
    if let Some(name) = name.filter(|_| is_graphic && !matches.contains_id("font")) {
        return Err(Error::usage(format!(
            "invalid display `{name}` without a font; add the font that your firmware uses, such as --font sans.ttf --size 12"
        )));
    }
    let is_foreign = |spec: &&Spec| arguments::check_options(own).all(|it| it.name != spec.name);
    match arguments::check_options(other).filter(is_foreign).find(|it| matches.contains_id(it.name))
    {
        Some(spec) => {
            Err(Error::usage(format!("--{} is for {purpose}", spec.name.replace('_', "-"))))
        }
        None => Ok(own),
    }
}

/// Any size may be that of a field on an HD44780.
fn is_size(name: &str) -> bool {
    parse_size(&name.to_lowercase()).is_ok()
}

fn write_preview(
    path: &Path,
    job: Job,
    files: &[Input],
    settings: Settings<'_>,
) -> Result<Report, Error> {
    check_preview_name(path)?;
    let mut inputs = job.files();
    inputs.extend(files.iter().map(|file| file.path().to_owned()));
    let mut outputs = Outputs::new(&inputs);
    outputs.refuse_source(path)?;
    let (report, png) = progress::quietly(|| check_with_preview(job, files, settings))?;
    outputs.add(path, png)?;
    outputs.write().map(|_| report)
}

fn print_json(Report { messages, problems, warnings }: &Report) {
    let object = |problem: &Problem| {
        json!({
            "file": problem.file.to_string_lossy(),
            "line": problem.line,
            "text": problem.text,
            "kind": problem.kind,
            "detail": problem.detail,
            "glass": problem.glass,
            "better_roms": problem.better_roms,
        })
    };
    let problems: Vec<_> = problems.iter().map(object).collect();
    terminal::json(&json!({ "messages": messages, "problems": problems, "warnings": warnings }));
}

fn print_lines(Report { messages, problems, warnings }: &Report) {
    warnings.iter().for_each(terminal::warning);
    for Problem { file, line, text, kind, detail, glass, .. } in problems {
        let text = text.replace('\n', "\\n");
        terminal::line(format!("{}:{line}: {kind}: \"{text}\" {detail}", file.display()));
        for row in glass {
            terminal::line(format!("    |{row}|"));
        }
    }
    terminal::line(format!(
        "{}, {}",
        counted(*messages, "message"),
        counted(problems.len(), "problem")
    ));
}
