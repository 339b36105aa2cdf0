//! A whole ordinary firmware, compared in size with the peers'.

use std::path::Path;

use checks::Result;
use checks::chip::{Binary, Report, Tools};
use checks::cross::{self, CORTEX_M0};
use lcd_assets_build::__private::Format;
use lcd_assets_build::{Job, Kind};

use crate::compare::Graphic;

/// The same program on u8g2; `docs/performance.md` says how it was built.
const U8G2_FLASH: u64 = 8386;

/// `folder` has the firmware of `checks/avr`.
pub(crate) fn check(tools: &Tools, folder: &Path, report: &mut Report) -> Result {
    let file = folder.join("readout.elf");
    let (avr, trace) = (Binary::read(&file)?, tools.simulate(&file, false)?);
    Graphic::Readout.compare(&trace.events, &tools.out.join("readout.png"))?;
    report.firmware("readout", &avr, Some(&trace));
    report.at_most("The readout: flash, at most u8g2's", avr.flash, U8G2_FLASH);

    for font in ["6x10", "ter-u32n_unicode"] {
        let job = Job::new(Kind::Font).source(format!("/usr/share/fonts/X11/misc/{font}.pcf.gz"));
        let file = tools.out.join(format!("{font}.u8g2.bin"));
        std::fs::write(
            &file,
            job.run_unpacked()?.export(Format::parse("u8g2", Kind::Font)?, &file)?.bytes,
        )?;
    }
    let folder = cross::firmware("checks/cortex-m", CORTEX_M0, &[])?;
    let ours = Binary::read(&folder.join("readout"))?;
    let peers = Binary::read(&folder.join("readout_peers"))?;
    report.firmware("readout (Cortex-M0)", &ours, None);
    report.at_most(
        "The readout on a Cortex-M0: flash, at most the peers'",
        ours.flash,
        peers.flash,
    );
    let exported = Binary::read(&folder.join("readout_exported"))?;
    report.figure("The same on the peers, with our u8g2 export", exported.flash);
    Ok(())
}
