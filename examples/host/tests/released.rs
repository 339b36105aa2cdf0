//! A program of release c377f40, with every argument that its macros took and every way to write
//! one. It stays as it is, but for its paths: `cargo-semver-checks` cannot see into macros.

use lcd_assets::{Font, Glyphs, Pages, Sprite};
use lcd_assets::{include_font, include_glyphs, include_pages, include_sprite};

const FROM_ROM: Glyphs = include_glyphs!();
const CZECH: Glyphs =
    include_glyphs!(style = "rom", rom = "a02", lang = ["cs", "de"], cell = "5x8");
const TALL: Glyphs = include_glyphs!(
    ["../../fonts/pl.txt", "fonts/pl.ttf"],
    style = "font",
    rom = "none",
    cell = "5x10",
    chars = ['ą', "ę"],
    range = 0x142,
    skip_missing,
);
const CYRILLIC: Glyphs = include_glyphs!("fonts/pl.ttf", rom = "cyrillic", face = 0);

const SMALL: Font = include_font!("fonts/pl.ttf", range = ["A-C", "U+0104-U+0107"], no_kerning);
const SMOOTH: Font = include_font!(
    "art/pictograms.txt",
    "fonts/pl.ttf",
    size = 16,
    bpp = 4,
    hinting = "light",
    no_kerning = true,
    skip_missing = false,
    chars_from = "tests/released.txt",
    encoding = "utf-8",
    face = 0,
    axis = [],
);
const HINTED: Font = include_font!("fonts/pl.ttf", size = 8, bpp = "1", hinting, lang = "pl");

const ROCKET: Sprite =
    include_sprite!("art/rocket.png", frames = "4x1", alpha = 4, dither = "bayer");
const TURNED: Sprite = include_sprite!(
    "art/rocket.png",
    crop = "8x4+2+2",
    rotate = 90,
    flip = "h",
    resize = "8x",
    background = "#F00",
    compress = "none",
    byte_order = "le",
    bgr = true,
);

const POINTER: Pages = include_pages!("art/pointer.png", mask, invert = true, threshold = 100);
const SHEET: Pages = include_pages!(
    "art/rocket.png",
    crop = "0,0,16,8",
    frames = "2x1",
    rotate = "180",
    flip = "vertical",
    resize = "x16",
    dither = "floyd-steinberg",
    compress = "auto",
);

#[test]
fn the_released_macro_arguments_mean_what_they_did() {
    assert!(FROM_ROM.get('ż').is_some() && CZECH.get('ř').is_some() && CYRILLIC.get('ą').is_some());
    assert!("ąęł".chars().all(|c| TALL.get(c).is_some()) && TALL.get('ż').is_none());

    assert!("ABCĄć".chars().all(|c| SMALL.contains(c)) && !SMALL.contains('D'));
    assert!(SMOOTH.contains('ż') && !SMOOTH.contains('A'));
    assert!(HINTED.contains('A') && HINTED.contains('ż'));

    assert!(ROCKET.frames() == 4 && !ROCKET.is_opaque());
    assert_eq!((TURNED.width(), TURNED.height()), (8, 16));
    assert_eq!(TURNED.as_bytes().map(<[u8]>::len), Some(8 * 16 * 2));
    assert_eq!(POINTER.frames(), 1);
    assert_eq!((SHEET.width(), SHEET.height(), SHEET.frames()), (16, 16, 2));
}
