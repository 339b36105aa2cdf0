//! Whether the Polish letters of each font keep the rules of `docs/fitting.md`.

use std::collections::HashSet;
use std::path::Path;
use std::time::Instant;

use checks::Result;
use lcd_assets_build::{Job, Kind};

use crate::fonts::Group;
use crate::median;
use crate::rules::{POLISH, broken};

/// One cell for each of [`POLISH`], in that order.
type Set = Vec<[u8; 11]>;

pub(crate) fn run(groups: &[Group]) -> Result {
    let scratch = tempfile::tempdir()?;
    let output = scratch.path().join("cells.bin");
    let styled = convert(Job::new(Kind::Glyphs), &output)?;
    groups.iter().try_for_each(|group| survey(group, &styled, &output))
}

fn survey(group: &Group, styled: &Set, output: &Path) -> Result {
    let (mut sets, mut milliseconds, mut faulty) = (Vec::new(), Vec::new(), 0);
    println!("{}", group.name);
    for file in &group.files {
        let start = Instant::now();
        let set = match convert(Job::new(Kind::Glyphs).source(file), output) {
            Err(error) if lacks_letters(&error.to_string()) => continue,
            set => set?,
        };
        milliseconds.push(start.elapsed().as_secs_f64() * 1e3);
        let rules = broken(&set);
        if !rules.is_empty() {
            println!("  {}: {}", file.display(), rules.join(", "));
        }
        faulty +=
            POLISH.chars().filter(|&letter| rules.iter().any(|r| r.starts_with(letter))).count();
        sets.push(set);
    }
    if sets.is_empty() {
        return Err("none of the fonts has all the Polish letters".into());
    }
    let (fonts, glyphs) = (sets.len(), sets.len() * styled.len());
    let different = sets.iter().collect::<HashSet<_>>().len();
    let pairs = sets.iter().flat_map(|set| set.iter().zip(styled));
    let own_percent = 100 * pairs.filter(|(fitted, styled)| fitted != styled).count() / glyphs;
    println!("  {fonts} of {} fonts have the 18 letters", group.files.len());
    println!("  {} of {glyphs} glyphs keep every rule", glyphs - faulty);
    println!("  {different} different sets; {own_percent}% of the glyphs differ from --style rom");
    println!("  {:.0} ms a set (median)", median(milliseconds));
    Ok(())
}

/// Whether `error` says that a font has not all the letters, or is no text font.
fn lacks_letters(error: &str) -> bool {
    error.contains("has no glyph for") || error.contains("default characters are missing")
}

fn convert(job: Job, output: &Path) -> Result<Set> {
    job.run()?.write(output)?;
    let bytes = std::fs::read(output)?;
    let cell = |letter: char| {
        // The file is in code point order.
        let place = POLISH.chars().filter(|&other| other < letter).count();
        let mut cell = [0; 11];
        cell[..8].copy_from_slice(&bytes[8 * place..][..8]);
        cell
    };
    Ok(POLISH.chars().map(cell).collect())
}
