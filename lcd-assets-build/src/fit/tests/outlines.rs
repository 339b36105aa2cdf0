use std::collections::HashSet;

use dejavu::{sans, sans_condensed, sans_mono, serif, serif_condensed};
use epaint_default_fonts::{EMOJI_ICON, HACK_REGULAR, UBUNTU_LIGHT};

use super::rules::{POLISH, broken, dots, holes, regions};
use super::*;

fn upright_fonts() -> [&'static [u8]; 6] {
    let (ubuntu, hack) = (UBUNTU_LIGHT, HACK_REGULAR);
    [sans::regular(), sans_mono::regular(), sans::bold(), serif::regular(), ubuntu, hack]
}

fn from_font(font: &[u8], text: &str, module: Module) -> Vec<Cell> {
    cells(Shapes::Outlines(&|character| outline(font, character)), text, module)
}

#[test]
fn polish_letters_keep_the_rules() {
    let harder = [
        sans::extra_light(),
        sans::bold_oblique(),
        sans_condensed::bold(),
        sans_mono::bold(),
        serif::bold(),
        serif::italic(),
        serif_condensed::bold_italic(),
    ];
    for (number, font) in upright_fonts().into_iter().chain(harder).enumerate() {
        assert_eq!(broken(&from_font(font, POLISH, A00)), [""; 0], "font {number}");
    }
}

#[test]
fn the_rules_can_fail() {
    let found = broken(&[[0x1B; 11]; 18]);
    for rule in ["one stroke", "holes", "no blots", "row 6", "nearest", "unique"] {
        assert!(found.iter().any(|fault| fault.contains(rule)), "{rule}");
    }
}

#[test]
fn each_font_gives_its_own_letters() {
    let sets = upright_fonts().map(|font| from_font(font, POLISH, A00));
    assert_eq!(sets.iter().collect::<HashSet<_>>().len(), sets.len());
}

#[test]
fn letters_follow_the_font() {
    assert_picture(
        &from_font(sans::regular(), "ąęłńžĄŁŻжλ", A00),
        &[
            "..... ..... ..#.. ...#. .#.#. .###. .#... ##### ..... .#...",
            "..... ..... ..#.. ..#.. ..#.. #...# .#... ....# ..... ..#..",
            "####. .###. ..##. ####. ##### #...# .#.#. ...#. #.#.# ..#..",
            "....# #...# .##.. #...# ...#. #...# .##.. ##### #.#.# .#.#.",
            ".#### ##### ..#.. #...# ..#.. ##### ##... .#... .###. .#.#.",
            "#...# #.... ..#.. #...# .#... #...# .#... #.... #.#.# .#..#",
            ".###. .#### ..#.. #...# ##### #...# .#### ##### #.#.# #...#",
            "...## ...#. ..... ..... ..... ...#. ..... ..... ..... .....",
        ],
    );
    assert_picture(
        &from_font(serif::regular(), "ąęłńžĄŁŻжλ", A00),
        &[
            "..... ..... .##.. ...#. .#.#. ..#.. .#... ##### ..... ##...",
            "..... ..... ..#.. ..#.. ..#.. .#.#. .#... ....# ..... ..#..",
            "####. .###. ..##. ..##. ####. .#.#. .#.#. ...#. #.#.# ..#..",
            "....# #...# .##.. ##..# ...#. .#.#. .##.. ##### #.#.# .#.#.",
            ".#### ##### ..#.. #...# ..#.. ##### ##... .#... .###. .#.#.",
            "#...# #.... ..#.. #...# .#... #...# .#..# #.... #.#.# .#..#",
            ".#### .###. .###. #...# ##### #...# .#### ##### #.#.# #...#",
            "...#. ...## ..... ..... ..... ...#. ..... ..... ..... .....",
        ],
    );
}

#[test]
fn letters_that_no_rom_has_are_fitted_from_their_lines_alone() {
    assert_picture(
        &from_font(sans::regular(), "ɔɯʃƐƩѢҒңԱה", A00),
        &[
            "..... ..... ..### .###. ##### .#... .#### ..... #...# .....",
            "..... ..... .#... #.... .#... ###.. .#... ..... #...# .....",
            "####. #.#.# .#... #.... ..#.. .#... .#... #..#. #...# ####.",
            "....# #.#.# .#... .##.. ..#.. .###. ####. #..#. #...# ....#",
            "....# #.#.# .#... #.... .#... .#..# .#... ####. #...# #...#",
            "#...# #.#.# .#... #.... #.... .#..# .#... #..#. #..#. #...#",
            ".###. .#.#. .#... .#### ##### .###. .#... #...# .##.# #...#",
            "..... ..... #.... ..... ..... ..... ..... ....# ..... .....",
        ],
    );
}

#[test]
fn rom_a02_gets_its_lower_baseline() {
    assert_picture(
        &from_font(sans::regular(), "ąćłżĄĆŻ", A02),
        &[
            "..... ...#. ..... ..... ..... ...#. ..#..",
            "..... ..#.. ..#.. ..#.. ..#.. ..#.. .....",
            "####. ..... ..#.. ..... .#.#. .###. #####",
            "....# .#### ..##. ##### #...# #...# ...#.",
            ".#### #.... .##.. ...#. ##### #.... ..#..",
            "#...# #.... ..#.. ..#.. #...# #.... .#...",
            ".###. #...# ..#.. .#... #...# #...# #....",
            "...## .###. .###. ##### ...#. .###. #####",
        ],
    );
}

#[test]
fn tall_cells_give_tails_room() {
    assert_picture(
        &from_font(sans::regular(), "ąçșýć", TALL),
        &[
            "..... ..... ..... ...#. ...#.",
            "..... ..... ..... ..#.. ..#..",
            "####. .#### .###. #...# .####",
            "....# #.... #.... #...# #....",
            ".#### #.... .###. #...# #....",
            "#...# #...# ....# #...# #...#",
            ".###. .###. ####. .#### .###.",
            "...#. ..#.. ..... ....# .....",
            "..#.. ...#. ..#.. .###. .....",
            "...## .##.. .#... ..... .....",
        ],
    );
}

#[test]
fn icons_and_box_lines_keep_their_shape() {
    assert_picture(
        &from_font(EMOJI_ICON, "♥★○■▶", A00),
        &[
            "..... ..... ..... ..... #....",
            ".#.#. ..#.. .###. ##### ##...",
            "##### ..#.. #...# ##### ###..",
            "##### ##### #...# ##### #####",
            ".###. .###. #...# ##### ###..",
            "..#.. .###. .###. ##### ##...",
            "..... .#.#. ..... ..... #....",
        ],
    );
    assert_picture(
        &from_font(sans_mono::regular(), "─┌╔█▄", A00),
        &[
            "..... ..... ..... ##### .....",
            "..... ..... ..... ##### .....",
            "..... ..... .#### ##### .....",
            "##### ..### .#... ##### .....",
            "..... ..#.. .#.## ##### #####",
            "..... ..#.. .#.#. ##### #####",
            "..... ..#.. .#.#. ##### #####",
            "..... ..#.. .#.#. ##### #####",
        ],
    );
}

#[test]
fn alphabets_come_out_whole_and_distinct() {
    let alphabets = [
        "áčďéěíňóřšťúůýžÁČĎÉĚÍŇÓŘŠŤÚŮÝŽăâîșțşţĂÂÎȘȚöőüűÖŐÜŰ",
        "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґАБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЄІЇҐ",
        "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώΓΔΘΛΞΠΣΦΨΩ",
        &('!'..='~').collect::<String>(),
    ];
    let plain = Module { rom: None, tall: false };
    for (font, module) in [(sans::bold(), A00), (serif::regular(), A02), (UBUNTU_LIGHT, plain)] {
        for text in alphabets {
            let all = fitted(Shapes::Outlines(&|character| outline(font, character)), text, module);
            let mut seen = HashSet::new();
            for (character, one) in text.chars().zip(all) {
                assert_eq!(one.flaw, None, "{character}");
                assert!(seen.insert(one.cell), "{character} equals another on {module:?}");
            }
        }
    }
}

#[test]
fn holes_stay_where_the_letter_has_them() {
    for font in upright_fonts() {
        let mut e = from_font(font, "ę", A00)[0];
        e[5..].fill(0);
        assert_eq!(holes(&dots(&e)), 1);
    }
}

#[test]
fn a_font_cut_down_to_the_accented_letters_still_works() {
    let subset =
        |character| outline(sans::regular(), character).filter(|_| POLISH.contains(character));
    assert_eq!(broken(&cells(Shapes::Outlines(&subset), POLISH, A00)), [""; 0]);
    assert!(fit(Shapes::Outlines(&subset), &['a'], A00, Capitals::Tall)[0].is_none());
}

#[test]
fn an_icon_on_the_code_of_a_letter_stays_an_icon() {
    let dingbats = |_| outline(EMOJI_ICON, '♥');
    let module = Module { rom: None, tall: false };
    assert_eq!(
        cells(Shapes::Outlines(&dingbats), "L", module),
        cells(Shapes::Outlines(&dingbats), "\u{E000}", module)
    );
}

#[test]
fn what_cannot_be_shown_is_named() {
    let font = |character| outline(sans::regular(), character);
    assert!(fitted(Shapes::Outlines(&font), "‱", A00)[0].flaw.is_some());
    let blank = fitted(Shapes::Outlines(&|_| Some(Outline::default())), "ą ", A00);
    assert_eq!(blank[0].flaw.as_deref(), Some("it is blank in the font"));
    assert_eq!(blank[1].flaw, None);
}

#[test]
fn the_same_letter_twice_is_the_same_cell() {
    let twice = from_font(serif::regular(), "żжɔżжɔ", A00);
    assert_eq!(twice[..3], twice[3..]);
    assert_eq!(regions(dots(&twice[0]), true), 2);
}

#[test]
fn no_outline_panics_or_leaves_the_cell() {
    let chars: Vec<char> = "ąŻiжɔɔ̃ệǰḗ.─█\u{E000}".chars().collect();
    for (seed, module) in (0..48).zip(modules().cycle()) {
        let scribble = |character: char| {
            let mut rng = fastrand::Rng::with_seed(seed << 32 | u64::from(character));
            let sizes = [0.0, 1e-30, 0.5, 70.0, 70.0, 70.0, 1e9, 3e38];
            let size = [0, 1].map(|_| sizes[rng.usize(..sizes.len())]);
            let shift = [0.0, -0.5, 3.0][rng.usize(..3)];
            let mut contours = vec![Vec::new(); rng.usize(..4)];
            for contour in &mut contours {
                let points = rng.usize(..9);
                contour.extend((0..points).map(|_| size.map(|size| (rng.f32() + shift) * size)));
            }
            Some(Outline { contours, ..Outline::default() })
        };
        for one in fit(Shapes::Outlines(&scribble), &chars, module, Capitals::Tall) {
            let cell = one.unwrap().cell;
            assert!(cell.iter().all(|&row| row < 32));
            assert!(cell[module.rows()..].iter().all(|&row| row == 0));
        }
    }
}
