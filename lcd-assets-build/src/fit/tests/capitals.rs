use std::collections::HashSet;

use dejavu::{sans, serif};

use super::dots::own_font;
use super::rules::{POLISH, broken, dots};
use super::*;
use crate::fit::rom_style;

/// `text` in the ROM's style, from the project's font, and fitted from two outline fonts.
fn from_every_source(text: &str, module: Module, capitals: Capitals) -> [Vec<Cell>; 4] {
    let chars: Vec<char> = text.chars().collect();
    let fitted = |shapes: Shapes<'_>| {
        fit(shapes, &chars, module, capitals).into_iter().map(|one| one.unwrap().cell).collect()
    };
    [
        chars.iter().map(|&letter| rom_style(letter, module, capitals).unwrap()).collect(),
        fitted(Shapes::Dots(&own_font)),
        fitted(Shapes::Outlines(&|letter| outline(sans::regular(), letter))),
        fitted(Shapes::Outlines(&|letter| outline(serif::bold_italic(), letter))),
    ]
}

#[test]
fn a_capital_under_a_mark_starts_above_the_lower_case() {
    let text = "ŹÓŚŻĆŃŘÍŽČŠĚĎŤŇÝÚŮÁÉİÖŐÜŰĞĂÂÎÄÑЁЙЇЎΆΈΉΊΌΎΏ";
    for cells in from_every_source(text, A00, Capitals::Tall) {
        for (letter, cell) in text.chars().zip(&cells) {
            assert!(cell[..7].iter().all(|&row| row != 0), "{letter} has an empty row");
            // The foot of a two-row mark is one pixel, or two, away from the left edge.
            let is_letter = cell[1].count_ones() > 1 || cell[1] == 0b10000;
            assert!(is_letter || "ŻÄΏ".contains(letter), "{letter} has only a mark in row 1");
        }
    }
}

#[test]
fn polish_capitals_have_six_rows_and_no_stray_pixel() {
    let [styled, own, ..] = from_every_source("ĆŃÓŚŹŻ", A00, Capitals::Tall);
    assert_eq!(styled, own);
    assert_picture(
        &own,
        &[
            "...#. ..#.. ...#. ...#. ...#. #####",
            ".###. #.#.# .###. .#### ##### ....#",
            "#.#.# #...# #.#.# #.... ...#. ...#.",
            "#.... ##..# #...# .###. ..#.. #####",
            "#.... #.#.# #...# ....# .#... .#...",
            "#...# #..## #...# ....# #.... #....",
            ".###. #...# .###. ####. ##### #####",
        ],
    );
}

#[test]
fn short_capitals_have_five_rows_under_a_whole_mark() {
    let [styled, own, fitted @ ..] = from_every_source("ĆŃÓŚŘÎ", A00, Capitals::Short);
    assert_eq!(styled, own);
    assert_picture(
        &own,
        &[
            "...#. ...#. ...#. ...#. .#.#. ..#..",
            "..#.. ..#.. ..#.. ..#.. ..#.. .#.#.",
            ".#### #...# ##### .#### ####. #####",
            "#.... ##..# #...# #.... #...# ..#..",
            "#.... #.#.# #...# .###. ####. ..#..",
            "#.... #..## #...# ....# #..#. ..#..",
            ".#### #...# ##### ####. #...# #####",
        ],
    );
    for cells in fitted {
        assert!(cells.iter().zip(&own).all(|(cell, own)| cell[..2] == own[..2]));
    }
}

#[test]
fn short_capitals_break_no_rule_but_that_of_height() {
    for cells in from_every_source(POLISH, A00, Capitals::Short) {
        let broken = broken(&cells);
        assert!(broken.contains(&"Ó: six rows".to_owned()));
        assert!(broken.iter().all(|rule| rule.starts_with(['Ć', 'Ń', 'Ó', 'Ś', 'Ź', 'Ż'])));
        assert_eq!(cells.iter().collect::<HashSet<_>>().len(), cells.len());
    }
}

#[test]
fn marks_on_one_letter_stay_distinct() {
    let groups = ["ŹŻŽ", "ÒÓÔÕÖŐ", "ÙÚÛÜŰŮ", "ÀÁÂÃÄÅĂ", "ÈÉÊËĚ", "ÌÍÎÏİ", "ĆČ", "ŚŠ", "ŃŇÑ"];
    for (group, module) in groups.iter().flat_map(|group| [(group, A00), (group, A02)]) {
        for cells in from_every_source(group, module, Capitals::Tall) {
            assert_eq!(cells.iter().collect::<HashSet<_>>().len(), cells.len(), "{group}");
        }
    }
    for cells in from_every_source("ŹŻ", A00, Capitals::Tall) {
        assert!(dots(&cells[0]).symmetric_difference(&dots(&cells[1])).count() > 5);
    }
}

#[test]
fn a_breve_is_no_caron() {
    for (module, capitals) in modules().flat_map(|m| [(m, Capitals::Tall), (m, Capitals::Short)]) {
        for (breve, caron) in "ăĕğĭŏŭйĂĔĞĬŎŬ".chars().zip("ǎěǧǐǒǔǔǍĚǦǏǑǓ".chars())
        {
            let mark = |letter| rom_style(letter, module, capitals).unwrap()[..2].to_vec();
            // A ROM's own letter is not ours to change.
            if module.rom.is_none_or(|rom| rom.code(breve).is_none()) {
                assert_ne!(mark(breve), mark(caron), "{breve} on {module:?}");
            }
        }
    }
}
