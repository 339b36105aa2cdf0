use std::collections::HashMap;

use super::rules::{POLISH, broken};
use super::*;
use crate::fit::{rom_code, rom_style, transliterate};

fn styled(text: &str, module: Module) -> Vec<Cell> {
    text.chars().map(|character| rom_style(character, module, Capitals::Tall).unwrap()).collect()
}

#[test]
fn polish_letters_keep_the_rules() {
    assert_eq!(broken(&styled(POLISH, A00)), [""; 0]);
}

#[test]
fn a_letter_is_the_roms_own_with_a_mark() {
    assert_picture(
        &styled("aąáàâãåāǎőçș", A00),
        &[
            "..... ..... ...#. .#... ..#.. .##.# .###. .###. .#.#. .#..# ..... .....",
            "..... ..... ..#.. ..#.. .#.#. #..#. .#.#. ..... ..#.. #..#. ..... .....",
            ".###. .###. .###. .###. .###. .###. .###. .###. .###. .###. .###. .###.",
            "....# ....# ....# ....# ....# ....# ....# ....# ....# #...# #.... #....",
            ".#### .#### .#### .#### .#### .#### .#### .#### .#### #...# #.... .###.",
            "#...# #...# #...# #...# #...# #...# #...# #...# #...# #...# #...# ....#",
            ".#### .#### .#### .#### .#### .#### .#### .#### .#### .###. .###. ####.",
            "..... ...#. ..... ..... ..... ..... ..... ..... ..... ..... ..#.. .#...",
        ],
    );
    assert_picture(
        &styled("aąćżĆŻ", A02),
        &[
            "..... ..... ...#. ..... ...#. ..#..",
            "..... ..... ..#.. ..#.. ..#.. .....",
            "..... .###. ..... ..... .###. #####",
            ".###. ....# .###. ##### #...# ...#.",
            "....# .#### #.... ...#. #.... ..#..",
            ".#### #...# #.... ..#.. #.... .#...",
            "#...# .#### #...# .#... #...# #....",
            ".#### ...#. .###. ##### .###. #####",
        ],
    );
}

#[test]
fn every_module_gets_every_european_letter_and_no_two_alike() {
    let latin = (' '..='~').chain('\u{A0}'..='\u{17F}').chain("șțȘȚ€←→↑↓".chars());
    let cyrillic = ('\u{400}'..='\u{45F}').chain("Ґґ".chars());
    for module in modules() {
        for script in [latin.clone().collect::<Vec<_>>(), cyrillic.clone().collect()] {
            let mut seen = HashMap::new();
            for character in script {
                let cell = rom_style(character, module, Capitals::Tall)
                    .unwrap_or_else(|| panic!("no {character}"));
                assert_eq!(cell == [0; 11], character.is_whitespace(), "{character}");
                if character.is_alphabetic()
                    && let Some(other) = seen.insert(cell, character)
                {
                    assert_eq!((other, character), ('Ð', 'Đ'), "{module:?}");
                }
            }
        }
    }
    assert_eq!(rom_style('語', A00, Capitals::Tall), None);
}

#[test]
fn look_alikes_come_from_the_rom() {
    let shown = |text: &str, rom| -> String {
        text.chars().map(|character| rom_code(character, rom).map_or('_', char::from)).collect()
    };
    assert_eq!(shown("ПРИВЕТ", Rom::A00), "_P_BET");
    assert_eq!(shown("„Ο’і”\u{A0}—\\~", Rom::A00), "\"O'i\" -__");
    assert_eq!(shown("їЇ", Rom::A02), "ïÏ");
}

#[test]
fn letters_are_transliterated_by_sound() {
    let plain: String = "ąłŁŻßøЖйїλΩµ語".chars().map(transliterate).collect();
    assert_eq!(plain, "alLZsoZiilOu?");
}
