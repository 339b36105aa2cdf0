//! The preview of a check: each language's cards in rows, under its title.

use lcd_assets_build::__private::{Place, lay_out};
use lcd_assets_sim::Picture;

use super::cards::{Card, Cards, LEAST_WIDTH};
use super::tile::{CELL_WIDTH, Lettering, Tile};

/// As many cards stand in a row as fit this width.
const USUAL_WIDTH: usize = 1340;
const GAP: usize = 16;
/// Between the parts of a card, and around a text in its field.
const PADDING: usize = 4;
const BORDER: usize = 3;
const MARGIN: usize = BORDER + PADDING;
const LABEL_SCALE: usize = 2;
const TITLE_SCALE: usize = 3;
const MOST_LABEL_ROWS: usize = 8;

type Color = [u8; 3];
const PAPER: Color = [255, 255, 255];
const INK: Color = [16, 24, 32];
const CAPTION: Color = [96, 104, 112];
const FIELD: Color = [218, 230, 214];
const PROBLEM: Color = [196, 16, 16];
/// Behind the text that falls outside its field.
const OVERFLOW: Color = [255, 214, 214];

/// Grows downwards as it is painted.
struct Page {
    width: usize,
    pixels: Vec<Color>,
    lettering: Lettering,
}

pub(super) fn draw(cards: &Cards, lettering: Lettering) -> Picture {
    let all = || cards.sections.iter().flat_map(|section| &section.cards);
    let widest = all().map(|card| card.tile.width * cards.scale).fold(LEAST_WIDTH, usize::max);
    let pitch = widest + 2 * MARGIN + GAP;
    let across = (USUAL_WIDTH / pitch).max(1);
    let mut page = Page { width: across * pitch + GAP, pixels: Vec::new(), lettering };
    let mut y = GAP;
    for section in &cards.sections {
        y = page.label(&section.title, (GAP, y), page.width - 2 * GAP, TITLE_SCALE, INK) + GAP;
        for row in section.cards.chunks(across) {
            let card =
                |(at, card)| page.card(card, (GAP + at * pitch, y), pitch - GAP, cards.scale);
            y = row.iter().enumerate().map(card).max().unwrap_or(y) + GAP;
        }
        y += GAP;
    }
    Picture::from_fn(page.width as u32, y as u32, |x, y| {
        let color = page.pixels.get(y as usize * page.width + x as usize);
        let [red, green, blue] = *color.unwrap_or(&PAPER);
        [red, green, blue, 255]
    })
}

impl Page {
    /// Each of these gives the row below what it has painted.
    fn card(&mut self, card: &Card, (x, y): (usize, usize), width: usize, scale: usize) -> usize {
        let Card { caption, tile, problems } = card;
        let top = self.label(caption, (x, y), width, LABEL_SCALE, CAPTION) + PADDING;
        let grown = |by: usize| (tile.width * scale + 2 * by, tile.height * scale + 2 * by);
        let border = if problems.is_empty() { FIELD } else { PROBLEM };
        let mut y = self.fill((x, top), grown(MARGIN), border);
        self.fill((x + BORDER, top + BORDER), grown(PADDING), FIELD);
        let colors = |row| if row < tile.field_height { (FIELD, INK) } else { (OVERFLOW, PROBLEM) };
        self.tile(tile, (x + MARGIN, top + MARGIN), scale, colors);
        for problem in problems {
            y = self.label(problem, (x, y + PADDING), width, LABEL_SCALE, PROBLEM);
        }
        y
    }

    /// Text that is wrapped at `width`.
    fn label(
        &mut self,
        text: &str,
        at: (usize, usize),
        width: usize,
        scale: usize,
        color: Color,
    ) -> usize {
        let columns = width / (CELL_WIDTH * scale);
        let character = |place: &Place| match place {
            Place::Character(character) => Some(*character),
            Place::Rest => None,
        };
        let rows = lay_out(text, columns, MOST_LABEL_ROWS, |_| 1).rows;
        let row = |row: &Vec<Place>| row.iter().filter_map(character).collect();
        let tile = self.lettering.tile(&rows.iter().map(row).collect::<Vec<String>>(), columns, 0);
        self.tile(&tile, at, scale, |_| (PAPER, color))
    }

    /// `colors` gives the background and the ink of each of the tile's rows.
    fn tile(
        &mut self,
        tile: &Tile,
        (x, y): (usize, usize),
        scale: usize,
        colors: impl Fn(usize) -> (Color, Color),
    ) -> usize {
        for (row, levels) in tile.ink.chunks(tile.width).enumerate() {
            let (background, ink) = colors(row);
            self.fill((x, y + row * scale), (tile.width * scale, scale), background);
            for (column, &level) in levels.iter().enumerate().filter(|(_, level)| **level > 0) {
                let color = std::array::from_fn(|at| mix(background[at], ink[at], level));
                self.fill((x + column * scale, y + row * scale), (scale, scale), color);
            }
        }
        y + tile.height * scale
    }

    fn fill(
        &mut self,
        (x, y): (usize, usize),
        (width, height): (usize, usize),
        color: Color,
    ) -> usize {
        self.pixels.resize(self.pixels.len().max((y + height) * self.width), PAPER);
        for row in y..y + height {
            self.pixels[row * self.width + x..][..width].fill(color);
        }
        y + height
    }
}

fn mix(background: u8, ink: u8, level: u8) -> u8 {
    let sum = u16::from(background) * u16::from(!level) + u16::from(ink) * u16::from(level);
    (sum / 255) as u8
}
