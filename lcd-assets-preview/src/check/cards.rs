//! What the preview says of each message: where it is, how it looks, and its problems.

use std::collections::HashMap;

use super::catalogue::Catalogue;
use super::questions::{Part, Question, Surface};
use super::report::Problem;
use super::tile::Tile;

/// Bounds the preview, which has about this many pixels.
const MOST_PIXELS: usize = 40_000_000;
/// The least width of a card, and about the height of its labels.
pub(super) const LEAST_WIDTH: usize = 384;
const LABELS_HEIGHT: usize = 70;

/// One language of one file.
pub(super) struct Section {
    pub(super) title: String,
    pub(super) cards: Vec<Card>,
}

pub(super) struct Card {
    /// Its line, and its source text.
    pub(super) caption: String,
    pub(super) tile: Tile,
    pub(super) problems: Vec<String>,
}

pub(super) struct Cards {
    pub(super) sections: Vec<Section>,
    /// The pixels of the preview to one of the display, each way.
    pub(super) scale: usize,
    /// The messages for which there was no room. Those with problems are the last to go.
    pub(super) left_out: usize,
}

impl Cards {
    pub(super) fn new(
        catalogues: &[Catalogue<'_>],
        found: &[(Question<'_>, Problem)],
        surface: Surface,
        tile: impl Fn(&Part) -> Tile,
    ) -> Self {
        let mut sections: Vec<Section> = Vec::new();
        let mut wanted = Vec::new();
        for (section, catalogue) in catalogues.iter().enumerate() {
            let own = found.iter().filter(|(it, _)| std::ptr::eq(it.catalogue, catalogue));
            let mut by_line: HashMap<usize, Vec<(&str, &str)>> = HashMap::new();
            for (question, problem) in own.clone() {
                for part in question.parts() {
                    by_line.entry(part.line).or_default().push((&part.text, &problem.detail));
                }
            }
            for (number, message) in catalogue.messages.iter().enumerate() {
                // A line of source code may have several strings, and a text may be a block of lines.
                let is_own = |text: &str| text == message.text || catalogue.is_plain;
                let notes =
                    by_line.get(&message.line).into_iter().flatten().filter(|it| is_own(it.0));
                let mut problems: Vec<String> = notes.map(|(_, detail)| (*detail).into()).collect();
                problems.dedup();
                wanted.push((section, number, problems));
            }
            sections.push(Section { title: title(catalogue, own.count()), cards: Vec::new() });
        }

        let scale = match surface.pixels_across() {
            ..=160 => 3,
            161..=320 => 2,
            _ => 1,
        };
        wanted.sort_by_key(|(.., problems)| problems.is_empty());
        let (mut drawn, mut pixels, total) = (Vec::new(), 0, wanted.len());
        for (section, number, problems) in wanted {
            let message = &catalogues[section].messages[number];
            let tile = tile(&Part::new(message, surface));
            let labels = LABELS_HEIGHT * (1 + problems.len());
            pixels += (tile.width.max(surface.pixels_across()) * scale).max(LEAST_WIDTH)
                * (tile.height * scale + labels);
            if pixels > MOST_PIXELS {
                break;
            }
            let mut caption = format!("Line {}", message.line);
            caption.extend(message.source.iter().map(|it| format!(": {}", it.replace('\n', " "))));
            drawn.push((section, number, Card { caption, tile, problems }));
        }
        let left_out = total - drawn.len();
        drawn.sort_by_key(|&(section, number, _)| (section, number));
        drawn.into_iter().for_each(|(section, _, card)| sections[section].cards.push(card));
        Self { sections, scale, left_out }
    }

    /// All that is written around the tiles.
    pub(super) fn labels(&self) -> impl Iterator<Item = &String> {
        let cards = self.sections.iter().flat_map(|section| &section.cards);
        let titles = self.sections.iter().map(|section| &section.title);
        titles.chain(cards.flat_map(|card| card.problems.iter().chain([&card.caption])))
    }
}

fn title(catalogue: &Catalogue<'_>, problems: usize) -> String {
    let count = |count: usize, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let language = catalogue.language().map_or(String::new(), |code| format!(" ({code})"));
    let (messages, problems) =
        (count(catalogue.messages.len(), "message"), count(problems, "problem"));
    format!("{}{language}: {messages}, {problems}", catalogue.file.display())
}
