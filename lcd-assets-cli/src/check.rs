//! `check`: its arguments and its report.

use std::path::PathBuf;

use clap::ArgMatches;
use lcd_assets_build::__private::Input;
use lcd_assets_build::Kind;
use lcd_assets_preview::check::{Problem, Report, Settings, check};
use serde_json::json;

use crate::{Outcome, arguments, progress, terminal};

pub(crate) fn run(matches: &ArgMatches) -> Outcome {
    let text = |name| matches.get_one::<String>(name).map(String::as_str);
    let job = arguments::job(Kind::Glyphs, matches, "font");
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
    let report = progress::quietly(|| check(job, &files, settings))?;
    if matches.get_flag("json") {
        print_json(&report);
    } else {
        print_lines(&report);
    }
    Ok(report.problems.is_empty())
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
    let count =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    terminal::line(format!(
        "{}, {}",
        count(*messages, "message"),
        count(problems.len(), "problem")
    ));
}
