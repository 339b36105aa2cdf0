//! The fewest bytes for a text, given the table and the bytes written so far.

use std::collections::BTreeMap;

use lcd_assets_format::messages::{ESCAPE, FAR_BIT};

use super::Unit;
use super::table::{FIRST_COPY, Table};

const ESCAPE_BYTES: usize = 3;
/// Set in a copy whose distance has two bytes.
const FAR: u8 = 1 << FAR_BIT;
/// A copy is one byte shorter than the least that it repeats, and has this many lengths.
const COPY_LENGTHS: usize = 8;
const NEAR_BYTES: usize = 2;
const FAR_BYTES: usize = 3;

/// The units by which earlier text is looked up.
const KEY_UNITS: usize = 4;
const KEY_BITS: u32 = 14;
/// The latest places with the same key that are tried.
const CANDIDATES: usize = 24;

#[derive(Clone, Copy)]
enum Token {
    Code(u8),
    Escape,
    /// Of `length` bytes at `offset`, in `size` bytes.
    Copy {
        offset: usize,
        length: usize,
        size: usize,
    },
}

/// The last token of the best way to write a text up to some unit.
#[derive(Clone, Copy)]
struct Step {
    from: usize,
    token: Token,
    /// Of the whole way.
    bytes: usize,
}

/// A code or an escape that has been written, and so can be copied.
struct Written<'a> {
    offset: usize,
    size: usize,
    units: usize,
    /// The text from here to the end of its message.
    text: &'a [Unit],
}

/// The phrases as a tree of units.
#[derive(Default)]
struct Branch {
    code: Option<u8>,
    next: BTreeMap<Unit, Branch>,
}

pub(super) struct Packer<'a> {
    pub(super) bytes: Vec<u8>,
    phrases: Branch,
    written: Vec<Written<'a>>,
    /// By key: positions in `written`, the latest last.
    places: Vec<Vec<usize>>,
}

fn key(text: &[Unit]) -> Option<usize> {
    let mix = |hash: u32, &unit: &Unit| (hash ^ u32::from(unit)).wrapping_mul(0x9e37_79b1);
    Some((text.get(..KEY_UNITS)?.iter().fold(0, mix) >> (u32::BITS - KEY_BITS)) as usize)
}

impl<'a> Packer<'a> {
    pub(super) fn new(table: &Table, bytes: Vec<u8>) -> Self {
        let mut phrases = Branch::default();
        for (code, units) in table.phrases() {
            let leaf =
                units.iter().fold(&mut phrases, |at, &unit| at.next.entry(unit).or_default());
            leaf.code = Some(code);
        }
        Self { bytes, phrases, written: Vec::new(), places: vec![Vec::new(); 1 << KEY_BITS] }
    }

    /// Takes back what was written from `offset` on.
    pub(super) fn rewind(&mut self, offset: usize) {
        self.bytes.truncate(offset);
        while let Some(written) = self.written.pop_if(|written| written.offset >= offset) {
            if let Some(key) = key(written.text) {
                self.places[key].pop();
            }
        }
    }

    pub(super) fn write(&mut self, text: &'a [Unit]) {
        let steps = self.search(text);
        let mut way = Vec::new();
        let mut end = text.len();
        while let Some(step) = steps[end].filter(|_| end > 0) {
            way.push((step, end - step.from));
            end = step.from;
        }
        for (step, units) in way.into_iter().rev() {
            self.emit(step.token, &text[step.from..], units);
        }
    }

    /// For each number of units, the best way to write them.
    fn search(&self, text: &[Unit]) -> Vec<Option<Step>> {
        let mut steps: Vec<Option<Step>> = vec![None; text.len() + 1];
        for from in 0..text.len() {
            let spent = steps[from].map_or(0, |step| step.bytes);
            let mut offer = |units: usize, size: usize, token: Token| {
                let (best, bytes) = (&mut steps[from + units], spent + size);
                if best.is_none_or(|best| bytes < best.bytes) {
                    *best = Some(Step { from, token, bytes });
                }
            };
            offer(1, ESCAPE_BYTES, Token::Escape);
            self.offer_phrases(&text[from..], &mut offer);
            self.offer_copies(&text[from..], self.bytes.len() + spent, &mut offer);
        }
        steps
    }

    fn offer_phrases(&self, text: &[Unit], offer: &mut impl FnMut(usize, usize, Token)) {
        let mut branch = &self.phrases;
        for (units, unit) in (1..).zip(text) {
            let Some(next) = branch.next.get(unit) else { return };
            branch = next;
            if let Some(code) = branch.code {
                offer(units, 1, Token::Code(code));
            }
        }
    }

    /// `here` is the offset at which the copy would be written.
    fn offer_copies(
        &self,
        text: &[Unit],
        here: usize,
        offer: &mut impl FnMut(usize, usize, Token),
    ) {
        let Some(key) = key(text) else { return };
        for &first in self.places[key].iter().rev().take(CANDIDATES) {
            let Written { offset, text: earlier, .. } = self.written[first];
            let is_near = here + NEAR_BYTES - offset <= u8::MAX.into();
            if here + FAR_BYTES - offset > u16::MAX.into() {
                return;
            }
            let (mut length, mut units) = (0, 0);
            for written in &self.written[first..] {
                let end = units + written.units;
                let follows = written.offset == offset + length;
                length += written.size;
                if !follows
                    || length > FAR_BYTES + COPY_LENGTHS
                    || text.get(units..end) != Some(&earlier[units..end])
                {
                    break;
                }
                units = end;
                let fits_near = is_near && length <= NEAR_BYTES + COPY_LENGTHS;
                let size = if fits_near { NEAR_BYTES } else { FAR_BYTES };
                if length > size {
                    offer(units, size, Token::Copy { offset, length, size });
                }
            }
        }
    }

    /// Writes `token`, which stands for the first `units` of `text`.
    fn emit(&mut self, token: Token, text: &'a [Unit], units: usize) {
        let here = self.bytes.len();
        match token {
            Token::Code(code) => self.bytes.push(code),
            Token::Escape => {
                self.bytes.push(ESCAPE);
                self.bytes.extend(text[0].to_le_bytes());
            }
            Token::Copy { offset, length, size } => {
                let reach = if size == FAR_BYTES { FAR } else { 0 };
                self.bytes.push(FIRST_COPY | reach | (length - size - 1) as u8);
                let distance = (here + size - offset) as u16;
                self.bytes.extend(&distance.to_le_bytes()[..size - 1]);
                return;
            }
        }
        if let Some(key) = key(text) {
            self.places[key].push(self.written.len());
        }
        self.written.push(Written { offset: here, size: self.bytes.len() - here, units, text });
    }
}
