//! `glyphs`, `font`, `sprite` and `pages`: convert, write and report.

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use lcd_assets_build::__private::{Format, Outputs, Setup};
use lcd_assets_build::{Asset, Error, Job, Kind};
use lcd_assets_preview::__private::Display;
use lcd_assets_preview::Request;
use serde_json::json;

use crate::conversion::{Conversion, File, Wanted};
use crate::delivery::Delivery;
use crate::{Verdict, progress, terminal};

/// An Uno has 32,256 bytes for a sketch, and the core and a display library need some of them.
const UNO_ROOM: usize = 30_000;

pub(crate) fn run(kind: Kind, job: Job, matches: &ArgMatches) -> Verdict {
    let format = text(matches, "format").map(|name| Format::parse(name, kind)).transpose()?;
    let (wanted, preview_path) = destinations(kind, &job, matches, format)?;
    let (as_json, verify) = (matches.get_flag("json"), matches.get_flag("verify"));

    let setup = setup(matches);
    let mut conversion =
        progress::run(job, !as_json, |job| Conversion::new(job, &wanted, format, &setup))?;
    let mut warnings = std::mem::take(&mut conversion.warnings);

    let mut outputs = Outputs::new(&conversion.inputs);
    for file in &mut conversion.files {
        outputs.add(&file.path, std::mem::take(&mut file.bytes))?;
    }
    let request = conversion.asset().ok().map(|asset| request(asset, matches)).transpose()?;
    let has_example = wanted.iter().any(Wanted::has_example);
    if !has_example && (setup.library.is_some() || setup.wiring.is_some()) {
        warnings.push(
            "--library and --wiring only affect the example code at the top of a generated source file".into(),
        );
    }
    if setup.fallback.is_some() && format.is_none_or(|format| format.name != "lvgl") {
        warnings.push("--lvgl-fallback does nothing without --format lvgl".into());
    }
    match (&preview_path, &request) {
        (Some(path), Some(request)) => {
            outputs.refuse_source(path)?;
            check_preview_name(path)?;
            let preview = request.png()?;
            warnings.extend(preview.warnings);
            outputs.add(path, preview.png)?;
        }
        (Some(path), None) => {
            let cause = conversion.asset().err().map(|error| error.to_string()).unwrap_or_default();
            return Err(Error::file(path, format!("there can be no preview, since {cause}")));
        }
        (None, Some(request)) if matches.get_flag("plain") || request.is_given() && !has_example => {
            warnings.push("--plain does nothing without --preview, and --display and --text only affect the example code at the top of a generated source file".into())
        }
        (None, _) => {}
    }
    // Drawing the example's text shows what would go wrong with it.
    let example = request.map(Request::like_example);
    if has_example
        && setup.text.is_some()
        && setup.display.is_some()
        && let Some(Ok(mut drawn)) = example.as_ref().map(Request::png)
    {
        drawn.warnings.retain(|warning| !warnings.contains(warning));
        warnings.extend(drawn.warnings);
    }
    let delivery = Delivery::new(&outputs, verify)?;

    if as_json {
        let mut object = conversion.description.json.clone();
        object["flash_bytes"] = json!(conversion.asset().ok().map(Asset::flash_bytes));
        object["warnings"] = json!(warnings);
        delivery.print_json(object, |path| conversion.flash_bytes(path));
    } else {
        match example.filter(|_| !verify) {
            Some(request) if kind == Kind::Glyphs => terminal::cells(&request.cells()),
            Some(request) => terminal::picture(&request.sample(), kind == Kind::Sprite),
            None => {}
        }
        report(&conversion, format.is_some(), &warnings, &delivery);
    }
    delivery.verdict()
}

fn text<'a>(matches: &'a ArgMatches, name: &str) -> Option<&'a str> {
    matches.try_get_one::<String>(name).ok().flatten().map(String::as_str)
}

/// The outputs, and the preview's file.
fn destinations(
    kind: Kind,
    job: &Job,
    matches: &ArgMatches,
    format: Option<&'static Format>,
) -> Result<(Vec<Wanted>, Option<PathBuf>), Error> {
    let mut paths: Vec<PathBuf> =
        matches.get_many("output").into_iter().flatten().cloned().collect();
    let mut preview: Option<PathBuf> = matches.get_one("preview").cloned();
    if paths.is_empty() && preview.is_none() {
        let stem = job.output_stem()?;
        let extension = format.map_or("rs", |format| format.extensions[0]);
        // `join` would mix the separators on Windows, in the report and in the keys of `--json`.
        paths.push(format!("target/lcd-assets/{stem}.{extension}").into());
        preview = Some(paths[0].with_extension("png"));
    }
    let wanted =
        |path: PathBuf| Ok(Wanted { format: Format::of_output(format, kind, &path)?, path });
    Ok((paths.into_iter().map(wanted).collect::<Result<_, Error>>()?, preview))
}

fn request<'a>(asset: &'a Asset, matches: &ArgMatches) -> Result<Request<'a>, Error> {
    let typed = typed_text(matches);
    Request::new(asset, text(matches, "display"), typed.as_deref(), matches.get_flag("plain"))
}

fn typed_text(matches: &ArgMatches) -> Option<String> {
    text(matches, "text").map(|text| text.replace("\\n", "\n"))
}

fn setup(matches: &ArgMatches) -> Setup {
    let owned = |name| text(matches, name).map(str::to_owned);
    // A wrong display is reported with the preview, which knows the size of the asset's cells.
    let display = text(matches, "display").and_then(|name| Display::parse(name, false).ok());
    Setup {
        display: display.map(|display| display.to_string()),
        library: owned("library"),
        wiring: owned("wiring"),
        text: typed_text(matches),
        fallback: owned("lvgl-fallback"),
    }
}

pub(crate) fn check_preview_name(path: &Path) -> Result<(), Error> {
    let extension = path.extension().unwrap_or_default();
    match ["png", "apng"].iter().any(|png| extension.eq_ignore_ascii_case(png)) {
        true => Ok(()),
        false => {
            Err(Error::usage(format!("{}: the name of a preview must end in .png", path.display())))
        }
    }
}

/// Says what the asset is and what became of each output. A size that all outputs share is given once.
fn report(conversion: &Conversion, has_format: bool, warnings: &[String], delivery: &Delivery) {
    let flash = |size: Option<usize>| {
        size.map(|size| format!(": {size} bytes of flash")).unwrap_or_default()
    };
    let mut sizes: Vec<usize> =
        conversion.files.iter().filter_map(|file| file.flash_bytes).collect();
    sizes.dedup();
    let shared = match sizes[..] {
        [] => conversion.asset().ok().map(Asset::flash_bytes),
        [size] => Some(size),
        _ => None,
    };
    terminal::line(format!("{}{}", conversion.description.words, flash(shared)));
    if !conversion.description.composed.is_empty() {
        terminal::line(format!("composed {}", conversion.description.composed));
    }
    warnings.iter().for_each(terminal::warning);
    delivery.print_lines(|path| flash(conversion.flash_bytes(path).filter(|_| shared.is_none())));
    let is_header = |file: &&File| file.path.extension().is_some_and(|it| it == "h");
    let mut headers = conversion.files.iter().filter(is_header);
    if headers.clone().any(|file| file.flash_bytes > Some(UNO_ROOM)) {
        terminal::line("note: that is too large for an Arduino Uno");
    }
    if !has_format && headers.next().is_some() {
        terminal::line("note: the header has plain arrays; for an Arduino library, add --format");
    }
}
