//! The glyphs of each message's units, beside those that HarfBuzz gives the whole message.

use std::fs;
use std::process::Command;

use checks::Result;
use checks::chip::Report;
use checks::program::run;
use unicode_normalization::char::is_combining_mark;

use crate::language::Sample;

/// Of 400 messages.
const MOST_DIFFERENT: u64 = 4;
/// In one common word, ਉੱਤੇ, the font moves a mark for the sake of the next syllable.
const MOST_IN_PUNJABI: u64 = 20;

/// Arabic's optional ligatures of two or more letters, by the names that Noto gives their glyphs.
fn is_ligature(name: &str) -> bool {
    ("uniFC00".."uniFDFF").contains(&name)
}

pub(crate) fn compare(sample: &Sample, report: &mut Report) -> Result {
    let shape = |flag: &str| {
        let direction = if sample.is_right_to_left() { "rtl" } else { "ltr" };
        let mut shaper = Command::new("hb-shape");
        shaper.args(["--no-positions", "--cluster-level=2", "--remove-default-ignorables", flag]);
        shaper.args(["--direction", direction, "--script", sample.language.tag, "--language=und"]);
        shaper.arg("--text-file").arg(&sample.typed_file).arg(&sample.font_file);
        run(&mut shaper, "libharfbuzz-bin")
    };
    let (numbered, named) = (shape("--no-glyph-names")?, shape("--no-clusters")?);
    if numbered.lines().count() != sample.texts.len() {
        return Err("hb-shape did not give a line for each message".into());
    }
    let chars: Vec<char> = sample.asset.facts().chars.chars().collect();
    let units = sample.asset.unpacked().glyph_numbers(&fs::read(&sample.font_file)?, &chars);

    let (mut different, mut ligatures) = (0, 0);
    for (((typed, stored), whole), names) in
        sample.texts.iter().zip(numbered.lines()).zip(named.lines())
    {
        let ours = stored.chars().filter_map(|code| units.get(&code)).flatten().copied();
        if ours.eq(of_letters(whole, typed)) {
            continue;
        }
        if names.split(['[', '|', ']']).any(is_ligature) {
            ligatures += 1;
        } else {
            eprintln!("  HarfBuzz has other glyphs for {typed}");
            different += 1;
        }
    }
    let most = if sample.language.tag == "Guru" { MOST_IN_PUNJABI } else { MOST_DIFFERENT };
    report.at_most("  Messages whose glyphs are not HarfBuzz's", different, most);
    if ligatures > 0 {
        report.figure("  Besides, those with an optional ligature", ligatures);
    }
    Ok(())
}

/// The glyphs of the script's letters and marks in a line such as `[36=0|70=1]`.
fn of_letters(line: &str, typed: &str) -> Vec<u32> {
    let typed: Vec<char> = typed.chars().collect();
    let glyph = |item: &str| {
        let (glyph, cluster) = item.split_once('=')?;
        let character = *typed.get(cluster.parse::<usize>().ok()?)?;
        let is_letter = character.is_alphabetic() || is_combining_mark(character);
        let is_joiner = matches!(character, '\u{200c}' | '\u{200d}');
        glyph.parse().ok().filter(|_| character >= '\u{590}' && (is_letter || is_joiner))
    };
    line.split(['[', '|', ']']).filter_map(glyph).collect()
}
