//! What each code stands for: a unit, or a pair of codes.

use std::cmp::Reverse;

pub(super) use lcd_assets_format::messages::FIRST_COPY;
use lcd_assets_format::messages::MOST_PENDING;

use super::Unit;
use super::pairs::{GAP, Sequence};

/// The decoder unfolds 31 pairs for one code.
const LONGEST_PHRASE: usize = 32;
/// Chinese and Japanese could fill the table with units; this leaves some codes for pairs.
const MOST_UNITS: usize = 208;
/// An entry takes two bytes, and a pair saves one each time.
const LEAST_PAIRS: u32 = 3;
/// A unit without a code takes three bytes each time.
const LEAST_UNITS: u32 = 2;
/// The units that the table is learnt from. More would only take longer.
const SAMPLE: usize = 200_000;

pub(super) struct Table {
    /// By code, from 0, which has none.
    phrases: Vec<Phrase>,
    first_pair: u8,
    /// By unit: its code, or zero.
    codes: Vec<u8>,
}

#[derive(Default)]
struct Phrase {
    units: Vec<Unit>,
    entry: [u8; 2],
    /// The most second halves that wait at one time while it is decoded.
    pending: u8,
}

impl Table {
    pub(super) fn learn(texts: &[&[Unit]]) -> Self {
        let mut table = Self::of_units(texts);
        let mut codes = vec![GAP];
        let total: usize = texts.iter().map(|text| text.len()).sum();
        for text in texts.iter().step_by(total / SAMPLE + 1) {
            codes.extend(text.iter().map(|&unit| table.codes[usize::from(unit)]));
            codes.push(GAP);
        }
        let mut sequence = Sequence::new(&codes);
        for code in table.first_pair..FIRST_COPY {
            let Some(pair) = sequence.commonest(LEAST_PAIRS, |pair| table.can_join(pair)) else {
                break;
            };
            sequence.join(pair, code);
            table.add_pair(pair);
        }
        table
    }

    fn of_units(texts: &[&[Unit]]) -> Self {
        let mut counts = vec![0_u32; 1 << Unit::BITS];
        let mut units = Vec::new();
        for &unit in texts.iter().copied().flatten() {
            let count = &mut counts[usize::from(unit)];
            if *count == 0 {
                units.push(unit);
            }
            *count += 1;
        }
        units.retain(|&unit| counts[usize::from(unit)] >= LEAST_UNITS);
        units.sort_unstable_by_key(|&unit| (Reverse(counts[usize::from(unit)]), unit));
        units.truncate(MOST_UNITS);
        units.sort_unstable();

        let (mut phrases, mut codes) = (vec![Phrase::default()], vec![GAP; 1 << Unit::BITS]);
        for unit in units {
            codes[usize::from(unit)] = phrases.len() as u8;
            phrases.push(Phrase { units: vec![unit], entry: unit.to_le_bytes(), pending: 0 });
        }
        Self { first_pair: phrases.len() as u8, phrases, codes }
    }

    fn halves(&self, pair: [u8; 2]) -> [&Phrase; 2] {
        pair.map(|code| &self.phrases[usize::from(code)])
    }

    fn can_join(&self, pair: [u8; 2]) -> bool {
        let [first, second] = self.halves(pair);
        first.pending < MOST_PENDING && first.units.len() + second.units.len() <= LONGEST_PHRASE
    }

    fn add_pair(&mut self, pair: [u8; 2]) {
        let [first, second] = self.halves(pair);
        let units = [&first.units[..], &second.units[..]].concat();
        let pending = second.pending.max(first.pending + 1);
        self.phrases.push(Phrase { units, entry: pair, pending });
    }

    pub(super) fn first_pair(&self) -> u8 {
        self.first_pair
    }

    /// The stored table.
    pub(super) fn entries(&self) -> Vec<u8> {
        self.phrases[1..].iter().flat_map(|phrase| phrase.entry).collect()
    }

    /// Each code with its text.
    pub(super) fn phrases(&self) -> impl Iterator<Item = (u8, &[Unit])> {
        (1..).zip(self.phrases[1..].iter().map(|phrase| &phrase.units[..]))
    }
}
