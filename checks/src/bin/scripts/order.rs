//! The order of each message, on one line and wrapped, beside FriBidi's.

use std::process::Command;

use checks::Result;
use checks::chip::Report;
use checks::program::run;
use lcd_assets::__v1::shaped;
use unicode_normalization::char::is_combining_mark;

use crate::language::Sample;

/// The last holds any message on one line.
const WIDTHS: [u16; 5] = [40, 64, 96, 128, 10_000];
/// Of 400 messages, for text that is shaped at run time.
const MOST_DIFFERENT: u64 = 4;

/// Whether `character` has a place of its own in a line.
fn is_placed(character: char) -> bool {
    !is_combining_mark(character)
        && !matches!(character, '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

fn is_ink(character: char) -> bool {
    is_placed(character) && character != ' '
}

/// Thai's vowel am is a mark and a letter, which may be units of their own.
fn without_ring(character: char) -> char {
    if character == '\u{e33}' { '\u{e32}' } else { character }
}

fn fribidi(sample: &Sample, flags: &[&str]) -> Result<Vec<String>> {
    let mut command = Command::new("fribidi");
    command.args(["--nopad", "--nobreak"]).args(flags).arg(&sample.typed_file);
    let lines: Vec<String> = run(&mut command, "libfribidi-bin")?.lines().map(From::from).collect();
    match lines.len() == sample.texts.len() {
        true => Ok(lines),
        false => Err("fribidi did not give a line for each message".into()),
    }
}

/// Each typed character's place from the left, and what is shown for it: itself, or its mirror image.
fn places(sample: &Sample, direction: &str) -> Result<Vec<Vec<(usize, char)>>> {
    let (maps, shown) =
        (fribidi(sample, &[direction, "--novisual", "--ltov"])?, fribidi(sample, &[direction])?);
    let line = |(((typed, _), map), shown): ((&(String, String), String), String)| {
        let places = map.split_whitespace().filter_map(|place| place.parse::<usize>().ok());
        let placed = |(place, typed): (usize, char)| match typed.is_alphabetic() || !is_ink(typed) {
            true => (place, typed),
            false => (place, shown.chars().nth(place).unwrap_or(typed)),
        };
        places
            .zip(typed.chars().map(without_ring))
            .map(placed)
            .filter(|pair| is_ink(pair.1))
            .collect()
    };
    Ok(sample.texts.iter().zip(maps).zip(shown).map(line).collect())
}

pub(crate) fn compare(sample: &Sample, report: &mut Report) -> Result {
    let (from_left, from_right) = (places(sample, "--ltr")?, places(sample, "--rtl")?);
    let (mut wrong, mut wrapped) = (0, 0);
    for (index, (typed, stored)) in sample.texts.iter().enumerate() {
        let is_turned = |c| matches!(c, '\u{5d0}'..='\u{5f2}' | '\u{621}'..='\u{6d3}' | '\u{200f}');
        let is_turned = typed.contains(is_turned) && !typed.starts_with('\u{200e}');
        let places = if is_turned { &from_right[index] } else { &from_left[index] };
        for width in WIDTHS {
            let lines = lines(sample, stored, width);
            wrapped += u64::from(lines.len() > 1);
            if !follows(&lines, places) {
                eprintln!("  at {width} px, FriBidi has another order for {typed}");
                wrong += 1;
            }
        }
    }
    let name = format!("  Orders that are not FriBidi's; {wrapped} were wrapped");
    report.at_most(&name, wrong, 0);
    if sample.is_right_to_left() { at_run_time(sample, report) } else { Ok(()) }
}

/// The letters of each line from the left, as the runtime wraps `stored`. A line that is too wide
/// has none.
fn lines(sample: &Sample, stored: &str, width: u16) -> Vec<Vec<char>> {
    let letters = |code: char| {
        let mut letters: Vec<char> = sample.asset.unpacked().unshaped(code).chars().collect();
        if sample.is_right_to_left() {
            letters.reverse();
        }
        letters.into_iter().map(without_ring).filter(|&letter| is_ink(letter))
    };
    let lines = sample.font.wrap(shaped(stored.chars()), width);
    let fits = |line: &lcd_assets::Line<_>| {
        sample.font.measure(line.clone()) <= width
            || line.clone().filter(|&c| is_ink(c)).count() == 1
    };
    lines
        .map(|line| if fits(&line) { line.flat_map(letters).collect() } else { Vec::new() })
        .collect()
}

/// Whether each line has the next of the typed characters, in the order of their places.
fn follows(lines: &[Vec<char>], mut places: &[(usize, char)]) -> bool {
    let is_next = |line: &Vec<char>| {
        places.split_off(..line.len()).is_some_and(|own| {
            let mut own = own.to_vec();
            own.sort_unstable();
            own.iter().map(|pair| &pair.1).eq(line)
        })
    };
    lines.iter().all(is_next) && places.is_empty()
}

/// FriBidi joins letters too, so this compares their forms with their order.
fn at_run_time(sample: &Sample, report: &mut Report) -> Result {
    let mut wrong = 0;
    for ((typed, _), theirs) in sample.texts.iter().zip(fribidi(sample, &["--wltr"])?) {
        let ours = lcd_assets::shape(typed, &mut [0; 256]).to_string();
        if !ours.chars().filter(|&c| is_placed(c)).eq(theirs.chars().filter(|&c| is_placed(c))) {
            eprintln!("  at run time, FriBidi has another result for {typed}");
            wrong += 1;
        }
    }
    report.at_most("  At run time: orders or forms that are not FriBidi's", wrong, MOST_DIFFERENT);
    Ok(())
}
