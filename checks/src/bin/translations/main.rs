//! `cargo xtask translations`: real catalogues through the generated Rust and C, beside GNU gettext;
//! their packed size; the decoder's size and speed on an ATmega328P; and the thermostat's screen.

mod chip;
mod gettext;
mod thermostat;

use std::process::ExitCode;

use checks::chip::{Report, Tools};
use checks::corpus::Corpus;

fn main() -> ExitCode {
    checks::task("translations", |_| {
        let (tools, mut report) = (Tools::find()?, Report::default());
        let folder = tools.out.join("translations");
        std::fs::create_dir_all(&folder)?;
        let corpus = Corpus::find(&folder)?;
        gettext::compare(&corpus, &folder)?;
        chip::sizes(&corpus, &mut report)?;
        chip::decoders(&corpus, &tools, &folder, &mut report)?;
        thermostat::check(&tools, &mut report)?;
        report.finish()
    })
}
