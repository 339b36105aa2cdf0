//! Running firmware in simulators, and reporting what it takes.

mod binary;
mod report;
mod tools;
mod trace;

use std::path::Path;

use lcd_assets_sim::Picture;

pub use binary::Binary;
pub use report::Report;
pub use tools::Tools;
pub use trace::{Event, Trace};

use crate::Result;

/// Saves the picture that the firmware drew at `path`, and fails if the host's is another.
pub fn same(firmware: &Picture, host: &Picture, path: &Path) -> Result {
    firmware.save(path)?;
    if firmware != host {
        host.save(path.with_extension("host.png"))?;
        return Err(format!("{} differs from the host's picture beside it", path.display()).into());
    }
    Ok(())
}
