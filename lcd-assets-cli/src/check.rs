//! `check`: its arguments and its report.

use std::path::PathBuf;

use clap::ArgMatches;
use lcd_assets_build::__private::Input;
use lcd_assets_build::Kind;
use lcd_assets_preview::check::{Problem, Report, check};
use serde_json::json;

use crate::{Outcome, arguments, progress, terminal};

pub(crate) fn run(matches: &ArgMatches) -> Outcome {
    let text = |name| matches.get_one::<String>(name).map(String::as_str);
    let job = arguments::job(Kind::Glyphs, matches, "font");
    let mut files = Vec::new();
    for pattern in matches.get_many::<PathBuf>("file").into_iter().flatten() {
        files.extend(job.find(pattern)?.paths.into_iter().map(Input::file));
    }
    let display = text("display").unwrap_or_default();
    let report = progress::quietly(|| check(job, &files, text("encoding"), display))?;
    if matches.get_flag("json") {
        print_json(&report);
    } else {
        print_lines(&report);
    }
    Ok(report.problems.is_empty())
}

fn print_json(report: &Report) {
    let object = |Problem { file, line, text, kind, detail }: &Problem| {
        let file = file.to_string_lossy();
        json!({ "file": file, "line": line, "text": text, "kind": kind, "detail": detail })
    };
    let problems: Vec<_> = report.problems.iter().map(object).collect();
    terminal::json(&json!({ "messages": report.messages, "problems": problems, "warnings": [] }));
}

fn print_lines(Report { messages, problems }: &Report) {
    for Problem { file, line, text, kind, detail } in problems {
        let text = text.replace('\n', "\\n");
        terminal::line(format!("{}:{line}: {kind}: \"{text}\" {detail}", file.display()));
    }
    let count =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    terminal::line(format!(
        "{}, {}",
        count(*messages, "message"),
        count(problems.len(), "problem")
    ));
}
