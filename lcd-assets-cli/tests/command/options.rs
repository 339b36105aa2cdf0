//! The table of options says what the converter does.

use lcd_assets_build::__private::options_of;
use lcd_assets_build::{Job, Kind};

use crate::Folder;

#[test]
fn every_stated_default_gives_the_same_as_leaving_the_option_out() {
    let folder = Folder::new();
    folder.picture("ramp.png", 32, 16, |x, y| [x as u8 * 8, 128, y as u8 * 16, 255 - x as u8 * 6]);
    for (kind, line) in [
        (Kind::Glyphs, "glyphs sans.ttf --chars Óą"),
        (Kind::Font, "font sans.ttf --size 12 --chars Ag"),
        (Kind::Sprite, "sprite ramp.png --frames 2x1"),
        (Kind::Pages, "pages ramp.png --frames 2x1"),
    ] {
        let usual = folder.bin(line);
        for spec in options_of(kind) {
            let Some(default) = spec.default else { continue };
            let stated = format!("{line} --{} {default}", spec.name.replace('_', "-"));
            assert!(folder.bin(&stated) == usual, "{stated}");
        }
    }
}

#[test]
fn the_help_gives_the_type_and_the_default() {
    let help = Folder::new().ok("font --help").out;
    assert!(help.contains("--bpp <1|2|4>") && help.contains("[default: auto]"), "{help}");
}

#[test]
fn an_option_is_replaced_however_it_was_spelled() {
    for (first, second) in [("skip-missing", "skip_missing"), ("skip_missing", "skip-missing")] {
        let job = Job::new(Kind::Glyphs).option("lang", "pl").option(first, false);
        job.replace_option(second, true).run().unwrap();
    }
}

#[test]
fn a_job_is_shaped_only_if_the_switch_is_on() {
    let job = || Job::new(Kind::Font);
    assert!(job().option("shape", true).is_shaped());
    assert!(!job().option("shape", false).is_shaped() && !job().is_shaped());
}
