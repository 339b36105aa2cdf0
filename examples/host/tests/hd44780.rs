//! From the macro to the screen of an HD44780.

use lcd_assets::hd44780::{Geometry, Screen, Size16x1Tall, Size16x2};
use lcd_assets::{Glyph, Glyphs, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Model};

fn show<G: Geometry>(glass: Glass, rom: Rom, glyphs: Glyphs, text: &str) -> Model {
    let model = Model::new(glass, rom);
    let p = model.pins();
    let bus = Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7));
    let mut screen = Screen::<G>::new(glyphs);
    assert_eq!(screen.write(text).missing, None);
    Hd44780::new(bus, model.delay(), G::default()).flush(&mut screen).unwrap();
    model
}

fn small(rom: Rom, glyphs: Glyphs, text: &str) -> Model {
    show::<Size16x2>(Glass::Size16x2, rom, glyphs, text)
}

fn baseline(model: &Model, column: u8) -> Option<usize> {
    model.dots(column, 0).iter().rposition(|&row| row != 0)
}

#[test]
fn polish_letters_stand_on_the_baseline_of_the_rom() {
    let cases = [
        (Rom::A00, include_glyphs!("../../fonts/pl.ttf"), 6),
        (Rom::A02, include_glyphs!("../../fonts/pl.ttf", rom = "a02"), 7),
        (Rom::A02, include_glyphs!(lang = "pl", rom = "a02"), 7),
    ];
    for (rom, glyphs, row) in cases {
        let model = small(rom, glyphs, "cćłńóśżŁŚ");
        assert!((0..9).all(|column| baseline(&model, column) == Some(row)), "{rom:?}");
    }
}

#[test]
fn cyrillic_look_alikes_come_from_rom_a00() {
    let model = small(Rom::A00, include_glyphs!("../../fonts/pl.ttf", lang = "ru"), "ПРИВЕТ");
    assert_eq!(model.text()[0].trim_end(), "\u{fffd}P\u{fffd}BET");
    assert_eq!(model.cgram_bytes_written(), 2 * 8);
}

#[test]
fn backslash_and_tilde_are_not_the_yen_and_the_arrow() {
    let model = small(Rom::A00, include_glyphs!("../../fonts/pl.ttf", chars = "\\~"), "\\~");
    assert!(model.text()[0].starts_with("\u{fffd}\u{fffd} "));
    let mut stroke = model.dots(0, 0);
    stroke.retain(|&row| row != 0);
    assert!(stroke.is_sorted_by(|above, below| above >= below), "it falls to the right");
}

#[test]
fn a_decomposed_accent_is_one_cell() {
    let model = small(Rom::A00, include_glyphs!("../../fonts/pl.ttf"), "o\u{301}ó!");
    assert_eq!(model.code(0, 0), model.code(1, 0));
    assert_eq!(model.code(2, 0), Some(b'!'));
}

#[test]
fn tall_cells_reach_the_display_whole() {
    const TALL: Glyphs = include_glyphs!("../../fonts/pl.ttf", cell = "5x10");
    let model = show::<Size16x1Tall>(Glass::Size16x1Tall, Rom::A00, TALL, "ą");
    let Some(Glyph::Stored(pattern)) = TALL.get('ą') else { panic!("ą is stored") };
    assert_eq!(model.dots(0, 0), pattern.rows());
}
