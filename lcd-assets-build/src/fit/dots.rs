//! Fonts that are bitmaps already: copied where they fit the cell, and refitted where they do not.

use super::Capitals;
use super::alphabet::{A00_BASELINE, Band, baseline, drawn_with_mark, last_row, onto_baseline};
use super::grid::{COLUMNS, Grid};
use super::marks::Recipe;
use super::outlines::{BLANK, Drawn, Fitter};
use super::style::styled;
use crate::cell::Module;
use crate::error::is_private;
use crate::raster::bitmap::Bitmap;
use crate::raster::outline::Outline;

/// The rows of a cell that lie above the baseline of ROM A00.
const ASCENT: i32 = A00_BASELINE + 1;

pub(super) fn fit(
    bitmap: &dyn Fn(char) -> Option<Bitmap>,
    chars: &[char],
    module: Module,
    capitals: Capitals,
) -> Vec<Option<Drawn>> {
    let font = DotFont::measure(bitmap, chars, module, capitals);
    let outline = |character| Some(font.outline(&bitmap(character)?));
    let mut fitter = None;
    let one = |&character: &char| {
        let dots = bitmap(character)?.cropped();
        if let Some(grid) = font.copy(character, &dots) {
            // An empty icon can be meant, as the lowest step of a bar; an empty letter cannot.
            let flaw = (grid.is_empty() && character.is_alphanumeric()).then_some(BLANK);
            return Some(Drawn { grid, flaw });
        }
        let drawn =
            fitter.get_or_insert_with(|| Fitter::new(&outline, module, capitals)).fit(character)?;
        // Nobody expects a large text font to fit, but an icon may be too large by mistake.
        let surprise = font.cap_height.is_none() || (!font.large && is_private(character));
        let scaled = surprise.then_some("it is larger than the cell and was scaled down");
        Some(Drawn { flaw: scaled.or(drawn.flaw), ..drawn })
    };
    chars.iter().map(one).collect()
}

struct DotFont<'a> {
    bitmap: &'a dyn Fn(char) -> Option<Bitmap>,
    module: Module,
    capitals: Capitals,
    cap_height: Option<i32>,
    /// The capitals are too large. Then the few letters that would fit are refitted like the rest.
    large: bool,
    /// The letters have the ROM's size, but accents and tails reach beyond eight rows.
    roomy: bool,
    /// It is drawn for a ROM whose letters stand on the last row, as our own `.bdf` for A02 is.
    low: bool,
}

impl<'a> DotFont<'a> {
    fn measure(
        bitmap: &'a dyn Fn(char) -> Option<Bitmap>,
        chars: &[char],
        module: Module,
        capitals: Capitals,
    ) -> Self {
        let capital = "HНΗ".chars().find_map(bitmap).filter(|capital| capital.top > 0);
        let large = capital.as_ref().is_some_and(|capital| {
            let wide = capital.width as i32 > COLUMNS;
            capital.top > ASCENT + i32::from(!wide)
        });
        let probes: Vec<Bitmap> = "HÉÓŹgpą".chars().filter_map(bitmap).collect();
        let above = probes.iter().map(|probe| probe.top).max().unwrap_or(0);
        let below = probes.iter().map(|probe| probe.height as i32 - probe.top).max().unwrap_or(0);
        let cap_height = capital.map(|capital| capital.top);
        let roomy = cap_height.is_some_and(|height| height <= ASCENT) && above + below > 8;
        let all = || chars.iter().filter_map(|&character| bitmap(character));
        let low = baseline(module) > A00_BASELINE
            && all()
                .chain(probes)
                .all(|dots| dots.height as i32 <= dots.top && dots.top <= ASCENT + 1)
            && all().any(|dots| dots.top > ASCENT);
        Self { bitmap, module, capitals, cap_height, large, roomy, low }
    }

    /// The font's own pixels, if they can be used.
    fn copy(&self, character: char, dots: &Bitmap) -> Option<Grid> {
        if dots.height == 0 {
            return Some(Grid::EMPTY);
        }
        let text = character.is_alphanumeric();
        if self.large && (text || character.is_ascii()) {
            return None;
        }
        let grid = unplaced(dots)?;
        let (height, rows) = (dots.height as i32, self.module.rows() as i32);
        // Capitals eight rows high push the whole font down, to keep it on one line.
        let ascent = self.cap_height.filter(|_| !self.large).map_or(ASCENT, |cap| cap.max(ASCENT));
        let ascent = if self.low { ASCENT + 1 } else { ascent };
        let top = ascent.saturating_sub(dots.top);
        if self.roomy && text && (top < 0 || top > rows - height) {
            return self.trimmed(character, grid, top);
        }
        if height > rows {
            return None;
        }
        let placed = grid.lowered(top.clamp(0, rows - height));
        let placed = self.short_capital(character, placed).unwrap_or(placed);
        let fills_cell = !text && placed.bottom() == last_row(self.module) && placed.top() == 0;
        let stays = ascent > ASCENT || fills_cell || is_tile(character) || is_private(character);
        Some(if stays {
            placed
        } else if text || placed.bottom() < last_row(self.module) {
            onto_baseline(placed, self.module)
        } else {
            placed
        })
    }

    /// The five-row form, if that was asked for and `placed` is a taller capital under a mark.
    fn short_capital(&self, character: char, placed: Grid) -> Option<Grid> {
        let is_wanted = self.capitals == Capitals::Short && character.is_uppercase();
        if !is_wanted || self.low || self.cap_height != Some(ASCENT) {
            return None;
        }
        let module = Module { rom: None, ..self.module };
        Recipe::of(character, module, Capitals::Short).filter(Recipe::has_mark_above)?;
        // Over a five-row body, row 1 holds no more than the foot of the mark.
        let is_tall = placed.between(1, 1).count() > 2
            || placed.has(0, 1)
            || Some(placed) == styled(character, module, Capitals::Tall);
        styled(character, module, Capitals::Short).filter(|_| is_tall)
    }

    /// A letter whose mark or tail sticks out of the cell, kept on the baseline.
    fn trimmed(&self, character: char, grid: Grid, top: i32) -> Option<Grid> {
        let Some(recipe) = Recipe::of(character, self.module, self.capitals) else {
            let top = top.checked_add(baseline(self.module) - A00_BASELINE)?;
            let bottom = top.saturating_add(grid.bottom()).min(last_row(self.module));
            let fits = top >= 0 && bottom - top >= 4;
            return fits.then(|| grid.squeezed(top, bottom));
        };
        if drawn_with_mark(character, self.module, self.capitals).is_some() {
            return None;
        }
        let body = self.copy(recipe.base, &(self.bitmap)(recipe.base)?.cropped())?;
        let room = recipe.room(Band::of(body), self.module);
        // A capital cut to the height of its lower case has to be redrawn to differ from it.
        let keeps_its_look = !body.is_empty() && room.rows() >= Band::of(body).rows().min(6);
        keeps_its_look.then(|| recipe.dress(body.squeezed(room.top, room.bottom), self.module, 0))
    }

    /// The pixels as squares, at the size of an outline font.
    fn outline(&self, dots: &Bitmap) -> Outline {
        let size = 70.0 / self.cap_height.unwrap_or(dots.top).max(ASCENT) as f32;
        let mut contours = Vec::new();
        for (x, y, _) in dots.ink() {
            let mut add = |corners: [[f32; 2]; 4]| {
                let place = |[dx, dy]: [f32; 2]| [(x as f32 + dx) * size, -(y as f32 + dy) * size];
                contours.push(corners.map(place).to_vec());
            };
            add([[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]]);
            // Pixels that touch at a corner are one stroke, so a diamond joins them.
            for (side, corner) in [(-1, 0.0), (1, 1.0)] {
                if dots.at(x + side, y + 1) != 0 && dots.at(x + side, y) + dots.at(x, y + 1) == 0 {
                    add([[corner, 0.0], [corner + 1.0, 1.0], [corner, 2.0], [corner - 1.0, 1.0]]);
                }
            }
        }
        Outline { contours, advance: dots.advance as f32 * size, curved: false }
    }
}

/// The pixels from row 0 down, in their own columns as far as possible; `None` if they are too
/// many.
fn unplaced(dots: &Bitmap) -> Option<Grid> {
    if dots.width > COLUMNS as usize || dots.height > 14 {
        return None;
    }
    let left = dots.left.clamp(0, COLUMNS - dots.width as i32);
    let lit = |x: i32, y: i32| dots.at(dots.left + x - left, y - dots.top) != 0;
    Some(Grid::from_fn(dots.height as i32, lit))
}

/// Box drawing, blocks and Braille, which line up with the cell and not with the text.
fn is_tile(character: char) -> bool {
    matches!(character, '\u{2500}'..='\u{259F}' | '\u{2800}'..='\u{28FF}' | '\u{1FB00}'..='\u{1FBFF}')
}
