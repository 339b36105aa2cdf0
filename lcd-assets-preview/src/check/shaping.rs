//! Messages as a shaped asset draws them.

use std::collections::BTreeSet;

use lcd_assets_build::{Asset, Job};

use super::catalogue::Catalogue;
use super::questions::{Part, Question, Topic};

fn samples(catalogues: &[Catalogue<'_>]) -> impl Iterator<Item = String> {
    catalogues.iter().flat_map(|catalogue| &catalogue.messages).map(|message| message.sample())
}

/// `job`, with the units of the messages as far as its sources have them.
pub(super) fn with_texts(job: Job, catalogues: &[Catalogue<'_>]) -> Job {
    let job = job.option("chars", ' ').replace_option("skip_missing", true);
    samples(catalogues).fold(job, |job, sample| job.option("chars", sample))
}

/// Turns typed text into what an asset draws. Without shaping, it changes nothing.
pub(super) struct Shaper<'a> {
    asset: &'a Asset,
    has: BTreeSet<char>,
}

impl<'a> Shaper<'a> {
    pub(super) fn new(asset: &'a Asset) -> Self {
        Self { asset, has: asset.facts().chars.chars().collect() }
    }

    /// A unit that the asset lacks stays as it was typed, so that a problem can name its letters.
    fn text(&self, typed: &str) -> Option<String> {
        let unpacked = self.asset.unpacked();
        let shown =
            |code| if self.has.contains(&code) { code.into() } else { unpacked.unshaped(code) };
        Some(unpacked.shaped(typed)?.chars().map(shown).collect())
    }

    /// Each character that the messages are drawn with.
    pub(super) fn chars(&self, catalogues: &[Catalogue<'_>]) -> Vec<char> {
        let text: String = samples(catalogues).map(|it| self.text(&it).unwrap_or(it)).collect();
        BTreeSet::from_iter(text.chars()).into_iter().collect()
    }

    pub(super) fn part(&self, mut part: Part) -> Part {
        part.sample = self.text(&part.sample).unwrap_or(part.sample);
        part
    }

    /// `None` for the question whether a script needs shaping, if it gets it.
    pub(super) fn question<'q>(&self, mut question: Question<'q>) -> Option<Question<'q>> {
        let parts = match &mut question.topic {
            Topic::Script(_) if self.text("").is_some() => return None,
            Topic::Script(part) | Topic::Missing(part) | Topic::Size(part) => vec![part],
            Topic::Slots(scene) | Topic::Room(scene, _) => {
                scene.forms.iter_mut().flatten().collect()
            }
        };
        for part in parts {
            if let Some(shaped) = self.text(&part.sample) {
                part.sample = shaped;
            }
        }
        Some(question)
    }
}
