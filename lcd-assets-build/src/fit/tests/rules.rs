//! The rules of legibility for the Polish letters on ROM A00. They share no code with the fitter.
//!
//! `cargo xtask survey` includes this file.

use std::collections::BTreeSet;

use lcd_assets_rom::Rom;

pub(super) const POLISH: &str = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";
const BASES: &str = "acelnoszzACELNOSZZ";

/// Rows of pixels: the top one first, bit 4 leftmost.
type Cell = [u8; 11];
/// Each as column and row.
type Dots = BTreeSet<(i32, i32)>;

/// Every rule that the cells of [`POLISH`] break.
pub(super) fn broken(cells: &[Cell]) -> Vec<String> {
    assert_eq!(cells.len(), POLISH.chars().count());
    let mut found = Vec::new();
    for ((letter, base), cell) in POLISH.chars().zip(BASES.chars()).zip(cells) {
        let all = dots(cell);
        let first_row = match letter {
            'ć' | 'ń' | 'ó' | 'ś' | 'ź' | 'ż' => 2,
            'Ć' | 'Ń' | 'Ó' | 'Ś' | 'Ź' => 1,
            _ => 0,
        };
        let mut body: Dots =
            all.iter().copied().filter(|dot| (first_row..7).contains(&dot.1)).collect();
        if letter == 'Ń' {
            // The accent reaches down between the stems.
            body.remove(&(2, 1));
        }
        // A mark alone is narrower than the top of a letter.
        let is_tall = body.iter().any(|&(x, y)| y == 1 && x <= 1)
            && body.iter().any(|&(x, y)| y == 1 && x >= 3);
        let holes_wanted = usize::from("ąęóĄÓ".contains(letter));
        let ogonek = "ąęĄĘ".contains(letter);
        let reaches = |row| all.iter().any(|dot| dot.1 == row);
        let blot = |&(x, y): &(i32, i32)| {
            [(x + 1, y), (x, y + 1), (x + 1, y + 1)].iter().all(|dot| all.contains(dot))
        };
        let distance =
            |other: char| body.symmetric_difference(&dots(&Rom::A00.rows(other as u8))).count();
        let nearest = base.is_uppercase()
            || ('a'..='z').all(|other| other == base || distance(other) > distance(base));
        let rules = [
            ("one stroke", regions(body.clone(), true) == 1),
            ("holes", holes(&body) == holes_wanted && holes(&all) == holes_wanted),
            ("no blots", !all.iter().any(blot)),
            ("stands on row 6", reaches(6) && reaches(7) == ogonek),
            ("mark", ogonek || reaches(0)),
            ("six rows", first_row != 1 || is_tall),
            ("nearest to its own letter", nearest),
            ("unique", cells.iter().filter(|other| *other == cell).count() == 1),
        ];
        found.extend(
            rules.iter().filter(|rule| !rule.1).map(|rule| format!("{letter}: {}", rule.0)),
        );
    }
    found
}

pub(super) fn dots(cell: &Cell) -> Dots {
    let places = (0..11).flat_map(|y| (0..5).map(move |x| (x, y)));
    places.filter(|&(x, y)| cell[y as usize] >> (4 - x) & 1 == 1).collect()
}

pub(super) fn holes(ink: &Dots) -> usize {
    let places = (-1..12).flat_map(|y| (-1..6).map(move |x| (x, y)));
    regions(places.filter(|dot| !ink.contains(dot)).collect(), false) - 1
}

pub(super) fn regions(mut rest: Dots, diagonal: bool) -> usize {
    let steps = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)];
    let mut count = 0;
    while let Some(seed) = rest.pop_first() {
        count += 1;
        let mut open = vec![seed];
        while let Some((x, y)) = open.pop() {
            let around = steps[..if diagonal { 8 } else { 4 }].iter().map(|(a, b)| (x + a, y + b));
            open.extend(around.filter(|dot| rest.remove(dot)));
        }
    }
    count
}
