//! `cargo xtask translations`: real catalogues through the generated Rust and C, beside GNU gettext;
//! their packed size; the decoder's size and speed on an ATmega328P; and the thermostat's glass.

mod chip;
mod corpus;
mod gettext;
mod thermostat;

use std::path::Path;

use crate::Result;
use crate::report::Report;
use crate::tools::Tools;

pub(crate) fn check(tools: &Tools, root: &Path, report: &mut Report) -> Result {
    let folder = tools.out.join("translations");
    std::fs::create_dir_all(&folder)?;
    let corpus = corpus::Corpus::find(&folder)?;
    gettext::compare(&corpus, root, &folder)?;
    chip::sizes(&corpus, report)?;
    chip::decoders(&corpus, tools, root, &folder, report)?;
    thermostat::check(tools, report)
}
