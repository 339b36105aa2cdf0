//! The AVR assembly against its portable twins, on random scenes.

use std::path::Path;

use checks::Result;
use checks::chip::{Tools, Trace};
use checks::cross::{self, AVR};
use workloads::twins;

/// Every `opt-level` but the `"s"` of the examples, and 0, at which the scenes do not fit the chip.
const OTHER_LEVELS: [&str; 4] = ["1", "2", "3", r#""z""#];

/// The packages that hold assembly, or have it inlined.
const PACKAGES: [&str; 3] = ["lcd-assets", "workloads", "measure"];

/// `folder` has the firmware of `checks/avr`.
pub(crate) fn check(tools: &Tools, folder: &Path) -> Result {
    let run = |name: &str| tools.simulate(&folder.join(name).with_extension("elf"), false);
    same_scenes("page", &run("twin_pages")?, |report| twins::pages(report))?;
    same_scenes("colour", &run("twin_colors")?, |report| twins::colors(report))
}

/// Each level gives the assembly other registers, or too few. This replaces the twins' firmware.
pub(crate) fn check_other_levels(tools: &Tools) -> Result {
    for level in OTHER_LEVELS {
        let settings = PACKAGES
            .map(|package| format!("--config=profile.release.package.{package}.opt-level={level}"));
        let mut arguments = vec!["--bin=twin_pages", "--bin=twin_colors"];
        arguments.extend(settings.iter().map(String::as_str));
        let folder = cross::firmware("checks/avr", AVR, &arguments)?;
        check(tools, &folder).map_err(|error| format!("at opt-level {level}: {error}"))?;
    }
    Ok(())
}

/// Compares the digests that the firmware marked with those that `draw` reports on the host.
fn same_scenes(kind: &str, trace: &Trace, draw: impl FnOnce(&mut dyn FnMut(u16))) -> Result {
    let bytes = trace.marks();
    let firmware: Vec<u16> = bytes.as_chunks().0.iter().copied().map(u16::from_le_bytes).collect();
    let mut host = Vec::new();
    draw(&mut |digest| host.push(digest));
    match (0..twins::SCENES.into()).find(|&scene: &usize| firmware.get(scene) != host.get(scene)) {
        Some(scene) => Err(format!("random {kind} scene {scene} differs on the AVR").into()),
        None => Ok(()),
    }
}
