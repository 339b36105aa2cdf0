//! The AVR's drawing against the host's, on random scenes.

use checks::Result;
use checks::chip::Tools;
use checks::cross::{self, AVR};
use workloads::twins;

use crate::damage;

/// Each gives the assembly other registers, or too few. `"s"` is that of the examples, and at 0 the
/// scenes do not fit the chip.
const OTHER_LEVELS: [&str; 4] = ["1", "2", "3", r#""z""#];

/// The packages that hold assembly, or have it inlined.
const PACKAGES: [&str; 3] = ["lcd-assets", "workloads", "measure"];

/// It has no `mul`, so it gets the portable drawing, with a `usize` of 16 bits. simavr has no model
/// of it, so it runs on the ATmega328P, which has all its instructions.
const WITHOUT_MUL: &str = r#"--config=target.avr-none.rustflags = ["-Ctarget-cpu=atmega32u2"]"#;

/// A firmware's name, and the digests that the host gets for its scenes.
type Expected = (&'static str, Vec<u16>);

pub(crate) fn check(tools: &Tools, damaged: &[damage::Asset]) -> Result {
    let expected = [
        on_the_host("twin_pages", |report| twins::pages(report)),
        on_the_host("twin_colors", |report| twins::colors(report)),
        on_the_host("twin_strings", |report| twins::strings(report)),
        on_the_host("twin_layout", |report| twins::layout(report)),
        on_the_host("twin_color_layout", |report| twins::color_layout(report)),
        on_the_host("twin_damaged", |report| {
            damaged.iter().for_each(|asset| twins::damaged(asset.handle(), report));
        }),
    ];
    compare(tools, &expected, "built for size", &[])?;
    for level in OTHER_LEVELS {
        let settings = PACKAGES
            .map(|package| format!("--config=profile.release.package.{package}.opt-level={level}"));
        compare(tools, &expected, &format!("at opt-level {level}"), &settings)?;
    }
    compare(tools, &expected, "without `mul`", &[WITHOUT_MUL.into()])
}

fn on_the_host(name: &'static str, draw: impl FnOnce(&mut dyn FnMut(u16))) -> Expected {
    let mut digests = Vec::new();
    draw(&mut |digest| digests.push(digest));
    (name, digests)
}

/// Builds the firmware with Cargo's `settings`, and compares the digests that it marks.
fn compare(tools: &Tools, expected: &[Expected], how: &str, settings: &[String]) -> Result {
    let mut arguments = vec!["--features=damaged", "--bin=twin_*"];
    arguments.extend(settings.iter().map(String::as_str));
    let folder = cross::firmware("checks/avr", AVR, &arguments)?;
    for (name, host) in expected {
        let trace = tools.simulate_with_room(&folder.join(name).with_extension("elf"));
        let marks = trace.map_err(|error| format!("{name}, {how}: {error}"))?.marks();
        let chip: Vec<u16> = marks.as_chunks().0.iter().copied().map(u16::from_le_bytes).collect();
        if let Some(scene) = (0..=host.len()).find(|&scene| chip.get(scene) != host.get(scene)) {
            return Err(format!("{name}, {how}: scene {scene} differs on the AVR").into());
        }
    }
    let scenes: usize = expected.iter().map(|(_, digests)| digests.len()).sum();
    println!("{scenes} random scenes are the same on the host and on an AVR, {how}");
    Ok(())
}
