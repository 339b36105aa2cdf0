//! `messages`: catalogues to a Rust or C file. It has no picture, so no preview.

use std::path::PathBuf;

use clap::ArgMatches;
use lcd_assets_build::__private::Outputs;
use lcd_assets_build::{Error, Job};
use serde_json::{Value, json};

use crate::delivery::Delivery;
use crate::{Verdict, progress, terminal};

const DEFAULT_OUTPUT: &str = "target/lcd-assets/messages.rs";

pub(crate) fn run(job: Job, matches: &ArgMatches) -> Verdict {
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
    let delivery = Delivery::new(&outputs, verify)?;

    let (count, flash) = (messages.signatures().len(), asset.flash_bytes());
    let sizes = messages.languages().map(|(code, bytes)| (code, bytes.len()));
    if as_json {
        let object = json!({
            "flash_bytes": flash,
            "warnings": asset.warnings(),
            "messages": count,
            "language_bytes": sizes.collect::<Value>(),
        });
        delivery.print_json(object, |path| asset.output_bytes(path));
    } else {
        let sizes: Vec<String> = sizes.map(|(code, size)| format!("{code} {size}")).collect();
        let count = terminal::counted(count, "message");
        terminal::line(format!("{count}: {flash} bytes of flash ({})", sizes.join(", ")));
        asset.warnings().iter().for_each(terminal::warning);
        delivery.print_lines(|_| String::new());
    }
    delivery.verdict()
}
