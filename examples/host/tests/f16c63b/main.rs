//! A program of release f16c63b, with the macros and arguments that it added, and files that its
//! command wrote. It stays as it is: `cargo-semver-checks` cannot see into macros.
// The macros warn that some of these arguments do little with these small files.
#![allow(deprecated)]

use lcd_assets::{Font, Glyphs, Pages, Sprite, frame};
use lcd_assets::{include_font, include_glyphs, include_messages, include_pages, include_sprite};

#[allow(unreachable_pub, reason = "generated files have public items")]
mod written {
    include!("written/own.rs");
    include!("written/plain.rs");
    include!("written/set.rs");
    include!("written/text.rs");
}

const SHORT: Glyphs =
    include_glyphs!(capitals = "short", chars_from = "tests/f16c63b/sources/*.po");
const EVERY: Glyphs = include_glyphs!("tests/f16c63b/sources/icons.ttf", all);
include_glyphs!("tests/f16c63b/sources/icons.ttf", glyph = "wifi_off", name = "CELLS");

const DIGITS: Font =
    include_font!("fonts/pl.ttf", size = 8, chars = "10", tabular, tight, scale = 2);
include_font!(
    "tests/f16c63b/sources/icons.ttf",
    size = 10,
    glyph = ["wifi-off"],
    all = true,
    name = "MENU"
);

const CUT: Pages = include_pages!(
    "tests/f16c63b/sources/home.png",
    transparent = "#F0F",
    crop = "5x10+0+0",
    frames = "2x1",
    gap = 1,
);
const SET: Pages =
    include_pages!("tests/f16c63b/sources/home.png", "tests/f16c63b/sources/away.png");
const PATTERN: Sprite = include_sprite!("tests/f16c63b/sources/*.png", transparent = "#F0F");
const TINTED: Sprite = include_sprite!("art/pointer.png", color = "#0af");
const EMOJI: Sprite = include_sprite!(
    "tests/f16c63b/sources/emoji.ttf",
    chars = "🔴",
    glyph = "flag",
    resize = "9x9"
);

include_messages!("tests/f16c63b/sources/pl.po");
include_messages!(
    "tests/f16c63b/sources/*.po",
    name = "Only",
    source_language = "none",
    encoding = "utf-8",
    allow_overflow,
);

#[test]
fn the_released_macro_arguments_mean_what_they_did() {
    assert!(SHORT.get('ą').is_some() && EVERY.get('\u{e002}').is_some());
    assert!(CELLS.get(CELLS_WIFI_OFF).is_some() && MENU.contains(MENU_WIFI_OFF));
    assert_eq!((DIGITS.line_height(), DIGITS.measure("1")), (14, DIGITS.measure("0")));

    assert_eq!((CUT.width(), CUT.frames()), (2, 2));
    assert!(SET.named("away").is_some() && frame!(SET, "home").width() == 6);
    assert_eq!((PATTERN.frames(), TINTED.width(), EMOJI.frames()), (3, 16, 2));

    assert_eq!(Language::ALL.map(Language::code), ["en", "pl"]);
    assert_eq!(Language::Pl.count_file(22).collect::<String>(), "22 pliki");
    assert_eq!(Only::ALL.map(|language| language.settings().to_string()), ["Ustawienia"]);
}

#[test]
fn the_files_that_the_release_wrote_still_open() {
    use written::{Language, OWN, OWN_WIFI_OFF, PLAIN, PLAIN_WIFI_OFF, SET};

    assert!(OWN.contains(OWN_WIFI_OFF) && OWN.measure("ą♥") == 13);
    assert!(PLAIN.get(PLAIN_WIFI_OFF).is_some() && PLAIN.get('℃').is_some());
    assert!(SET.frames() == 2 && SET.named("home").is_some());
    assert_eq!(Language::Pl.reading(-5, "Kuchnia").collect::<String>(), "Kuchnia: -5 °C");
}
