//! `messages`: catalogues to a Rust or C file. It has no picture, so no preview.

use std::path::PathBuf;

use clap::ArgMatches;
use lcd_assets_build::__private::{Outcome as Written, Outputs};
use lcd_assets_build::{Error, Job, Kind};
use serde_json::{Value, json};

use crate::{Outcome, arguments, progress, terminal, watch};

const DEFAULT_OUTPUT: &str = "target/lcd-assets/messages.rs";

pub(crate) fn run(matches: &ArgMatches) -> Outcome {
    let mut job = arguments::job(Kind::Messages, matches, "source");
    if let Some(name) = matches.get_one::<String>("name") {
        job = job.name(name);
    }
    if matches.get_flag("watch") {
        return watch::run(|| job.files(), || convert(job.clone(), matches));
    }
    convert(job, matches)
}

fn convert(job: Job, matches: &ArgMatches) -> Outcome {
    let (as_json, verify) = (matches.get_flag("json"), matches.get_flag("verify"));
    let asset = progress::run(job, !as_json, Job::run)?;
    let messages = asset.messages().ok_or_else(|| Error::new("the asset has no messages"))?;

    let paths: Vec<PathBuf> = match matches.get_many("output") {
        Some(paths) => paths.cloned().collect(),
        None => vec![DEFAULT_OUTPUT.into()],
    };
    let mut outputs = Outputs::new(asset.unpacked().inputs());
    for path in &paths {
        outputs.refuse_source(path)?;
        outputs.add(path, asset.render(path)?)?;
    }
    let written = if verify { outputs.compare() } else { outputs.write()? };
    let names = |wanted: Written| -> Vec<String> {
        let chosen = written.iter().filter(|(_, outcome)| *outcome == wanted);
        chosen.map(|(path, _)| path.display().to_string()).collect()
    };
    let (changed, unchanged) = (names(Written::Changed), names(Written::Unchanged));

    let (count, flash) = (messages.signatures().len(), asset.flash_bytes());
    let sizes = || messages.languages().map(|(code, bytes)| (code, bytes.len()));
    if as_json {
        let outputs = || written.iter().map(|(path, _)| path.to_string_lossy());
        let mut object = json!({
            "flash_bytes": flash,
            "warnings": asset.warnings(),
            "messages": count,
            "language_bytes": sizes().collect::<Value>(),
            "outputs": outputs().collect::<Value>(),
            "output_bytes": outputs().map(|path| (path, flash)).collect::<Value>(),
        });
        if verify {
            object["stale"] = json!(changed);
        }
        terminal::json(&object);
    } else {
        let sizes: Vec<String> = sizes().map(|(code, size)| format!("{code} {size}")).collect();
        let noun = if count == 1 { "message" } else { "messages" };
        terminal::line(format!("{count} {noun}: {flash} bytes of flash ({})", sizes.join(", ")));
        asset.warnings().iter().for_each(terminal::warning);
        changed.iter().filter(|_| !verify).for_each(|path| terminal::line(format!("wrote {path}")));
        unchanged.iter().for_each(|path| terminal::line(format!("up to date: {path}")));
    }
    if verify && !changed.is_empty() {
        let stale = changed.join(", ");
        return Err(Error::new(format!(
            "stale or missing: {stale}; run the command again without --verify"
        )));
    }
    Ok(true)
}
