//! `cargo xtask scripts`: real messages in many scripts, beside FriBidi's order and HarfBuzz's
//! glyphs; what shaped text costs in firmware; and that a font must match its messages.

mod chip;
mod glyphs;
mod language;
mod mismatch;
mod order;

use std::process::ExitCode;

use checks::chip::{Report, Tools};
use checks::corpus::Corpus;

use self::language::{LANGUAGES, Sample};

fn main() -> ExitCode {
    checks::task("scripts", |flags| {
        let (tools, mut report) = (Tools::find()?, Report::default());
        let folder = tools.out.join("scripts");
        std::fs::create_dir_all(&folder)?;
        let corpus = Corpus::find(&folder)?;
        for language in &LANGUAGES {
            eprintln!("shaping {}", language.name);
            let sample = Sample::new(language, &corpus, &folder)?;
            sample.report_size(&mut report);
            glyphs::compare(&sample, &mut report)?;
            order::compare(&sample, &mut report)?;
        }
        mismatch::check(&folder)?;
        chip::check(&tools, &mut report, flags.get_flag("verify"))?;
        report.finish()
    })
}
