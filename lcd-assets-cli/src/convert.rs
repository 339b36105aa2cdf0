//! `glyphs`, `font`, `sprite` and `pages`: convert, write and report.

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use lcd_assets_build::__private::{Facts, Outcome as Written, Outputs};
use lcd_assets_build::{Error, Kind};
use lcd_assets_preview::Request;
use serde_json::json;

use crate::{Outcome, arguments, progress, terminal};

pub(crate) fn run(kind: Kind, matches: &ArgMatches) -> Outcome {
    let text = |name| matches.try_get_one::<String>(name).ok().flatten();
    let mut paths: Vec<PathBuf> =
        matches.get_many("output").into_iter().flatten().cloned().collect();
    let mut preview_path: Option<PathBuf> = matches.get_one("preview").cloned();
    if paths.is_empty() && preview_path.is_none() {
        let stem = default_stem(kind, matches.get_one("source"));
        paths.push(Path::new("target/lcd-assets").join(format!("{stem}.rs")));
        preview_path = Some(paths[0].with_extension("png"));
    }
    let (as_json, verify) = (matches.get_flag("json"), matches.get_flag("verify"));

    let job = text("name")
        .into_iter()
        .fold(arguments::job(kind, matches, "source"), |job, name| job.name(name));
    let asset = progress::run(job, !as_json)?;
    let (facts, mut warnings) = (asset.facts(), asset.warnings().to_vec());
    let typed = text("text").map(|text| text.replace("\\n", "\n"));
    let request = Request::new(
        &asset,
        text("display").map(String::as_str),
        typed.as_deref(),
        matches.get_flag("plain"),
    )?;

    let mut outputs = Outputs::new(facts.inputs);
    for path in &paths {
        outputs.refuse_source(path)?;
        outputs.add(path, asset.render(path)?)?;
    }
    match &preview_path {
        Some(path) => {
            outputs.refuse_source(path)?;
            if !path.extension().is_some_and(|extension| {
                ["png", "apng"].iter().any(|png| extension.eq_ignore_ascii_case(png))
            }) {
                return Err(Error::usage(format!(
                    "{}: the name of a preview must end in .png",
                    path.display()
                )));
            }
            let preview = request.png()?;
            warnings.extend(preview.warnings);
            outputs.add(path, preview.png)?;
        }
        None if request.is_given() => {
            warnings.push("--display, --text and --plain do nothing without --preview".into())
        }
        None => {}
    }
    let written = if verify { outputs.compare() } else { outputs.write()? };
    let stale: Vec<String> = (written.iter())
        .filter(|(_, outcome)| verify && *outcome == Written::Changed)
        .map(|(path, _)| path.display().to_string())
        .collect();

    if as_json {
        let mut object = json!({ "flash_bytes": facts.packed.len(), "warnings": warnings });
        describe(&facts).into_iter().for_each(|(key, value)| object[key] = value);
        object["outputs"] = written.iter().map(|(path, _)| path.to_string_lossy()).collect();
        if verify {
            object["stale"] = json!(stale);
        }
        terminal::json(&object);
    } else {
        show(&facts, &request, verify);
        warnings.iter().for_each(terminal::warning);
        for (path, outcome) in
            written.iter().filter(|(_, outcome)| !verify || *outcome == Written::Unchanged)
        {
            terminal::line(format!(
                "{} {}",
                if *outcome == Written::Changed { "wrote" } else { "up to date:" },
                path.display()
            ));
        }
    }
    match stale.is_empty() {
        true => Ok(true),
        false => Err(Error::new(format!(
            "stale or missing: {}; run the command again without --verify",
            stale.join(", ")
        ))),
    }
}

fn default_stem(kind: Kind, source: Option<&PathBuf>) -> String {
    let file = source
        .and_then(|path| path.file_name())
        .map_or(kind.command().into(), |name| name.to_string_lossy());
    let file = Path::new(file.strip_suffix(".gz").unwrap_or(&file));
    file.file_stem().unwrap_or(kind.command().as_ref()).to_string_lossy().into_owned()
}

fn describe(facts: &Facts<'_>) -> Vec<(&'static str, serde_json::Value)> {
    let chars = ("chars", json!(facts.chars));
    let (width, height) = (("width", json!(facts.width)), ("height", json!(facts.height)));
    match facts.kind {
        Kind::Glyphs => vec![chars, ("rom_chars", json!(facts.rom_chars)), width, height],
        Kind::Font => vec![chars, height, ("ascent", json!(facts.ascent))],
        _ => vec![width, height, ("frames", json!(facts.frames))],
    }
}

fn show(facts: &Facts<'_>, request: &Request<'_>, briefly: bool) {
    let Facts { width, height, frames, .. } = facts;
    let count = facts.chars.chars().count();
    let what = match facts.kind {
        Kind::Glyphs if facts.rom_chars.is_empty() => format!("{count} glyphs"),
        Kind::Glyphs => format!(
            "{count} glyphs, and {} characters from the ROM",
            facts.rom_chars.chars().count()
        ),
        Kind::Font => format!("{count} characters, lines {height} high"),
        _ if *frames == 1 => format!("{width}x{height}"),
        _ => format!("{frames} frames of {width}x{height}"),
    };
    match facts.kind {
        _ if briefly => {}
        Kind::Glyphs => terminal::cells(&request.cells()),
        kind => terminal::picture(&request.sample(), kind == Kind::Sprite),
    }
    terminal::line(format!("{what}: {} bytes of flash", facts.packed.len()));
}
