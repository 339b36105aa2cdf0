//! The character that stands for each unit, in messages and in fonts.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::unit::Unit;

/// The private characters, in the order in which they are given out. Icon fonts crowd the ranges
/// from U+E000 and from U+F000, so the first are those between. Most libraries stop at U+FFFF.
fn private_codes() -> impl Iterator<Item = char> {
    ('\u{ec00}'..='\u{f8fe}').chain('\u{e000}'..'\u{ec00}').chain('\u{f0000}'..='\u{ffffd}')
}

/// The shaped units of a job.
#[derive(Default)]
pub(super) struct Codes {
    by_unit: BTreeMap<Unit, char>,
    by_code: BTreeMap<char, Unit>,
}

impl Codes {
    /// Gives a code to each of `units` that is shaped and has none, in their order. A private
    /// character that is itself among them, as an icon is, keeps its meaning.
    pub(super) fn add(&mut self, units: &BTreeSet<Unit>) -> Result<(), String> {
        let typed = units.iter().filter_map(Unit::standard_code);
        let taken: HashSet<char> = typed.chain(self.by_code.keys().copied()).collect();
        let mut free = private_codes().filter(|code| !taken.contains(code));
        for unit in units.iter().filter(|unit| unit.is_shaped()) {
            if !self.by_unit.contains_key(unit) {
                let code = unit.standard_code().or_else(|| free.next()).ok_or_else(|| {
                    let limit = private_codes().count();
                    format!("the text has more different syllables than the limit of {limit}")
                })?;
                self.by_unit.insert(unit.clone(), code);
                self.by_code.insert(code, unit.clone());
            }
        }
        Ok(())
    }

    /// `None` for a unit that needs a private code, and is not of this job.
    pub(super) fn code(&self, unit: &Unit) -> Option<char> {
        self.by_unit.get(unit).copied().or_else(|| unit.standard_code())
    }

    pub(super) fn unit(&self, code: char) -> Option<&Unit> {
        self.by_code.get(&code)
    }

    /// A checksum of what each code means.
    pub(super) fn fingerprint(&self) -> u32 {
        let mut checksum = flate2::Crc::new();
        for (code, Unit { text, carrier, joins_previous, joins_next }) in &self.by_code {
            let meaning = format!("{code}{text}\0{carrier}\0{joins_previous}{joins_next}");
            checksum.update(meaning.as_bytes());
        }
        checksum.sum()
    }
}
