//! What messages cost in flash, RAM and cycles.

use std::path::Path;
use std::process::Command;

use checks::chip::{Binary, Report, Tools, Trace};
use checks::corpus::{Corpus, GLIB, GTK};
use checks::cross::{self, AVR};
use checks::program::run;
use checks::{Result, root};
use lcd_assets_build::__private::Messages;
use lcd_assets_build::{Asset, Job, Kind};

/// A string's terminator, and its pointer on an AVR.
const STRING_OVERHEAD: usize = 3;
/// The marks of `time_messages.rs`.
const DECODING: u8 = 1;
const CHECKSUM: u8 = 2;

fn messages(asset: &Asset) -> Result<&Messages> {
    Ok(asset.messages().ok_or("the asset has no messages")?)
}

fn texts(messages: &Messages, language: usize) -> impl Iterator<Item = String> {
    (0..messages.signatures().len()).flat_map(move |number| messages.forms(language, number))
}

pub(super) fn sizes(corpus: &Corpus, report: &mut Report) -> Result {
    for domain in [GTK, GLIB] {
        for language in ["cs", "de", "fr", "pl", "ru", "uk"] {
            let job = Job::new(Kind::Messages).source(corpus.short(&[domain], language)?);
            let asset = job.option("source_language", "none").run()?;
            let plain: usize =
                texts(messages(&asset)?, 0).map(|text| text.len() + STRING_OVERHEAD).sum();
            let packed = asset.flash_bytes();
            let name = format!("{domain}, {language}: {packed} bytes of {plain}, in thousandths");
            report.at_most(&name, (1000 * packed).div_ceil(plain) as u64, 580);
        }
    }
    Ok(())
}

pub(super) fn decoders(
    corpus: &Corpus,
    tools: &Tools,
    folder: &Path,
    report: &mut Report,
) -> Result {
    let job = Job::new(Kind::Messages)
        .source(corpus.short(&[GTK], "pl")?)
        .source(corpus.short(&[GTK], "uk")?);
    let asset = job.run()?;
    let messages = messages(&asset)?;
    let count = messages.signatures().len();
    asset.write(folder.join("catalogue.h"))?;
    let rust = [asset.render("catalogue.rs")?, format!("const MESSAGES: u16 = {count};\n").into()];
    std::fs::write(folder.join("catalogue.rs"), rust.concat())?;
    let mut measure = |who: &str, silent: &Path, one: &Path, limit| -> Result {
        let (silent, one) = (Binary::read(silent)?, Binary::read(one)?);
        let code = one.flash - silent.flash - asset.flash_bytes() as u64;
        report.at_most(
            &format!("{who}: code that shows a message in three languages"),
            code,
            limit,
        );
        report.at_most(&format!("{who}: its static RAM"), one.ram - silent.ram, 0);
        Ok(())
    };

    let programs = ["--features=catalogue", "--bin=*_message*", "--bin=size_silence"];
    let built = cross::firmware("checks/avr", AVR, &programs)?;
    measure("Rust", &built.join("size_silence.elf"), &built.join("size_message.elf"), 500)?;
    let build_c = |mode: &str| -> Result<_> {
        let file = folder.join(mode).with_extension("elf");
        let mut compile = Command::new("avr-gcc");
        compile.args(["-std=c99", "-Wall", "-Wextra", "-Werror", "-Os", "-mmcu=atmega328p"]);
        compile.args([format!("-D{mode}"), format!("-DMESSAGES={count}")]).arg("-I").arg(folder);
        run(
            compile.arg(root().join("checks/src/bin/translations/chip.c")).arg("-o").arg(&file),
            "gcc-avr",
        )?;
        Ok(file)
    };
    measure("C, to UTF-8", &build_c("SILENT")?, &build_c("ONE")?, 1000)?;

    check_fixtures(&tools.simulate(&built.join("read_messages.elf"), false)?)?;
    let in_rust = tools.simulate(&built.join("time_messages.elf"), false)?;
    check_sums(messages, &in_rust)?;
    let (in_rust, in_c) =
        (in_rust.times(DECODING), tools.simulate(&build_c("ALL")?, false)?.times(DECODING));
    for (language, (code, _)) in messages.languages().enumerate() {
        let characters: usize = texts(messages, language).map(|text| text.chars().count()).sum();
        let each = |cycles: &[u64]| cycles[language].div_ceil(characters as u64);
        report.at_most(
            &format!("Rust, {code}: cycles a character, look-up included"),
            each(&in_rust),
            150,
        );
        report.figure(&format!("C, {code}: the same, to UTF-8"), each(&in_c));
    }
    Ok(())
}

/// The chip decoded the right text.
fn check_sums(messages: &Messages, trace: &Trace) -> Result {
    let expected = |language| {
        let add = |sum: u16, character: char| sum.wrapping_add(character as u16);
        let [low, high] =
            texts(messages, language).collect::<String>().chars().fold(0, add).to_le_bytes();
        [DECODING, CHECKSUM, low, high]
    };
    let expected: Vec<u8> = (0..messages.languages().len()).flat_map(expected).collect();
    if trace.marks() == expected {
        Ok(())
    } else {
        Err("the chip decoded other text than the host".into())
    }
}

/// The chip's decoder is not the host's, and real catalogues lack some kinds of code.
fn check_fixtures(trace: &Trace) -> Result {
    let expected = "設定 🔧|Aは-7度、-7度です|70021 файл|乡乢乣|一丁丂 Czujnik 17 nie odpowiada od 10693 s|parts|";
    match String::from_utf8_lossy(&trace.marks()) {
        shown if shown == expected => Ok(()),
        shown => Err(format!("the chip shows {shown:?} for {expected:?}").into()),
    }
}
