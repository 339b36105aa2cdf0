//! Text in the scripts that are not drawn a character at a time, from left to right.
//!
//! Text is cut into *units*, without a font, and each unit gets a code. Messages hold those codes
//! in the order in which they are shown. A font holds a glyph for each, shaped by its own rules.
//! Both number the units of the same catalogues, so one set of messages serves every font.

mod bake;
mod choice;
mod codes;
mod cut;
mod messages;
mod order;
mod review;
mod rules;
mod signs;
mod texts;
mod unit;

use std::collections::BTreeSet;

pub(crate) use self::bake::ShapedFont;
use self::codes::Codes;
use self::order::Setting;
use self::texts::Text;
use self::unit::Unit;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::kind::Kind;
use crate::options::Options;

/// While a text is shaped, its placeholders are the characters that Unicode keeps for such use.
const PLACEHOLDERS: std::ops::RangeInclusive<char> = '\u{fdd0}'..='\u{fdef}';

fn is_placeholder(character: char) -> bool {
    PLACEHOLDERS.contains(&character)
}

fn placeholder(number: usize) -> char {
    PLACEHOLDERS.clone().nth(number).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// The texts of a job, and the codes of their units.
pub(crate) struct Shaping {
    texts: Vec<Text>,
    codes: Codes,
    fingerprint: Option<u32>,
    /// Each text of a font that shaping changes, as it is typed and as it is drawn.
    changed: Vec<(String, String)>,
    /// Those that are not from catalogues, each after its place among all such texts, from 1. So
    /// a text keeps its number whether or not the others need shaping.
    own: Vec<(usize, (String, String))>,
}

impl Shaping {
    /// `None` unless the options ask for shaping.
    pub(crate) fn of(job: &Job, options: &Options) -> Result<Option<Self>> {
        if !options.shape {
            return Ok(None);
        }
        let texts = texts::read(job, options)?;
        let units_of = |in_catalogue: bool| -> BTreeSet<Unit> {
            let texts = texts.iter().filter(|text| text.in_catalogue == in_catalogue);
            texts.flat_map(|text| units(&text.typed)).collect()
        };
        // The catalogues come first, so that no other text of a font moves their codes.
        let mut codes = Codes::default();
        codes.add(&units_of(true)).map_err(Error::new)?;
        let has_messages = job.kind == Kind::Messages || texts.iter().any(|text| text.in_catalogue);
        let fingerprint = has_messages.then(|| codes.fingerprint());
        let mut others = units_of(false);
        others.extend(choice::for_any_text(options).into_iter().map(Unit::of));
        codes.add(&others).map_err(Error::new)?;
        let mut shaping = Self { texts, codes, fingerprint, changed: Vec::new(), own: Vec::new() };
        if job.kind != Kind::Messages {
            shaping.own = shaping.changed_texts(false);
            let all = shaping.own.iter().cloned().chain(shaping.changed_texts(true));
            let mut seen = BTreeSet::new();
            shaping.changed =
                all.map(|(_, text)| text).filter(|text| seen.insert(text.0.clone())).collect();
        }
        Ok(Some(shaping))
    }

    /// What messages and their fonts must agree on. A font that is not for messages has none.
    pub(crate) fn fingerprint(&self) -> Option<u32> {
        self.fingerprint
    }

    /// Whether `code` stands for a unit.
    fn has(&self, code: char) -> bool {
        self.codes.unit(code).is_some()
    }

    /// The text as it is drawn. A unit that has no code is left as it was typed.
    pub(crate) fn show(&self, text: &str) -> String {
        self.coded(text, Setting::default())
    }

    /// The characters that `shown` stands for, in the order in which it has them.
    pub(crate) fn typed(&self, shown: char) -> String {
        self.codes.unit(shown).map_or_else(|| shown.into(), |unit| unit.text.clone())
    }

    /// Each text that shaping changes, as it is typed and as it is drawn.
    pub(crate) fn all_texts(&self) -> &[(String, String)] {
        &self.changed
    }

    /// Those of them that no message has, with their numbers.
    pub(crate) fn own_texts(&self) -> &[(usize, (String, String))] {
        &self.own
    }

    fn changed_texts(&self, of_catalogues: bool) -> Vec<(usize, (String, String))> {
        let texts = self.texts.iter().filter(|text| text.in_catalogue == of_catalogues);
        let texts =
            (1..).zip(texts).filter(|(_, text)| units(&text.typed).any(|unit| unit.is_shaped()));
        let both = |text: &Text| {
            let in_right_to_left_language =
                text.in_catalogue && text.typed.chars().any(order::is_right_to_left);
            let setting = Setting { in_right_to_left_language, values_may_be_rtl: false };
            (text.named(&text.typed), text.named(&self.coded(&text.typed, setting)))
        };
        texts.map(|(number, text)| (number, both(text))).collect()
    }

    fn coded(&self, text: &str, setting: Setting) -> String {
        let mut shown = String::new();
        for unit in order::shown(text, setting) {
            match self.codes.code(&unit) {
                Some(code) => shown.push(code),
                None => shown += &unit.text,
            }
        }
        shown
    }
}

/// The units of `text`, in no order that matters.
fn units(text: &str) -> impl Iterator<Item = Unit> {
    let chars: Vec<char> = if text.is_ascii() { Vec::new() } else { text.chars().collect() };
    cut::clusters(&chars).into_iter().flat_map(|cluster| cluster.units)
}
