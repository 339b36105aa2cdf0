//! Fits the characters of an outline font, one after another.

use std::collections::HashMap;

use super::Capitals;
use super::alphabet::{
    Band, baseline, drawn_with_mark, in_rom, is_drawn, last_row, letter, shortened,
};
use super::face::Face;
use super::grid::Grid;
use super::image::Rendering;
use super::marks::Recipe;
use super::picture::{Frame, silhouette, tile};
use super::search::{Model, Search};
use super::skeleton::Skeleton;
use super::style::styled;
use super::substitute::look_alike;
use crate::cell::Module;
use crate::raster::outline::Outline;

/// Letters that a thin stroke alone tells from their base.
const CROSSED: &str = "ŁłĐđÐðĦħŦŧØøĿŀЂђЋћ";

/// Letters that one moved pixel turns into another, or into none: И into u, Ы into U or bl.
const RIGID: &str = "ИиЫыҐґ";

/// A shape that lies further than this from the ROM's form of its character is something else.
const UNLIKE: f32 = 0.9;

pub(super) const BLANK: &str = "it is blank in the font";

/// Pixels, and what is wrong with them.
#[derive(Clone, Copy)]
pub(super) struct Drawn {
    pub(super) grid: Grid,
    pub(super) flaw: Option<&'static str>,
}

impl From<Grid> for Drawn {
    fn from(grid: Grid) -> Self {
        Self { grid, flaw: None }
    }
}

pub(super) struct Fitter<'a> {
    outline: &'a dyn Fn(char) -> Option<Outline>,
    face: Face,
    module: Module,
    capitals: Capitals,
    /// The ROM's letters and digits, which no other character may be mistaken for.
    alphabet: Vec<(char, Grid)>,
    /// By base letter, the rows of its marks above, and whether it has one below: ź and ż share a z.
    bodies: HashMap<(char, i32, bool), Drawn>,
    /// The character that each result, and each ROM letter, shows.
    taken: HashMap<Grid, char>,
}

impl<'a> Fitter<'a> {
    pub(super) fn new(
        outline: &'a dyn Fn(char) -> Option<Outline>,
        module: Module,
        capitals: Capitals,
    ) -> Self {
        let names = ('a'..='z').chain('A'..='Z').chain('0'..='9');
        let alphabet: Vec<_> =
            names.filter_map(|name| Some((name, letter(name, module)?))).collect();
        let shown = |&(name, _): &(char, Grid)| Some((in_rom(name, module.rom?)?, name));
        let taken = alphabet.iter().filter_map(shown).collect();
        let face = Face::measure(outline);
        Self { outline, face, module, capitals, alphabet, bodies: HashMap::new(), taken }
    }

    /// `None` if the font lacks the character.
    pub(super) fn fit(&mut self, character: char) -> Option<Drawn> {
        let shape = (self.outline)(character)?;
        let drawn = match Recipe::of(character, self.module, self.capitals) {
            _ if shape.contours.is_empty() => Grid::EMPTY.into(),
            Some(recipe) => match drawn_with_mark(character, self.module, self.capitals) {
                Some(grid) => grid.into(),
                None => self.marked(character, &recipe, shape),
            },
            None => match tile(character, &shape, self.outline, self.module) {
                Some(grid) => grid.into(),
                None => self.body(character, shape, None),
            },
        };
        self.taken.entry(drawn.grid).or_insert(character);
        if drawn.grid.is_empty() && !character.is_whitespace() {
            return Some(Drawn { flaw: Some(BLANK), ..drawn });
        }
        Some(drawn)
    }

    fn marked(&mut self, character: char, recipe: &Recipe, shape: Outline) -> Drawn {
        let key = (recipe.base, recipe.rows_above(), recipe.has_mark_below());
        let body = self.bodies.get(&key).copied().unwrap_or_else(|| {
            let base = (self.outline)(recipe.base).filter(|base| !base.contours.is_empty());
            let base = base.unwrap_or_else(|| self.undressed(shape, recipe));
            self.body(recipe.base, base, Some(recipe))
        });
        self.bodies.insert(key, body);
        let dressed = [0, 1, -1].map(|nudge| recipe.dress(body.grid, self.module, nudge));
        let whole = |grid: &Grid| grid.count() == dressed[0].count();
        let free = dressed.into_iter().filter(whole).find(|&grid| !self.is_taken(grid, character));
        let grid = free.unwrap_or(dressed[0]);
        // The font's form of the letter may meet the mark and close a hole where the ROM's does not.
        let faults = |grid: Grid| grid.blots() + grid.topology().holes;
        let cleaner = styled(character, self.module, self.capitals)
            .filter(|&plain| faults(plain) < faults(grid) && !self.is_taken(plain, character));
        Drawn { grid: cleaner.unwrap_or(grid), ..body }
    }

    /// The base letter cut out of a marked one, for a font that does not have it alone.
    fn undressed(&self, mut shape: Outline, recipe: &Recipe) -> Outline {
        let top =
            if recipe.base.is_uppercase() { self.face.cap_height } else { self.face.x_height };
        shape.contours.retain(|contour| contour.iter().any(|point| point[1] < 0.9 * top));
        if recipe.has_mark_below() {
            shape.contours.iter_mut().flatten().for_each(|point| point[1] = point[1].max(0.0));
        }
        shape
    }

    /// The character without marks, in the rows that those of `recipe` leave.
    fn body(&self, character: char, shape: Outline, recipe: Option<&Recipe>) -> Drawn {
        let text = character.is_alphanumeric();
        let shape = if text || character.is_ascii() { self.face.upright(shape) } else { shape };
        let Some(rendering) = Rendering::new(&shape) else { return Grid::EMPTY.into() };
        let serifs = text && self.face.serifs;
        let skeleton = Skeleton::new(&rendering, &self.face, serifs);
        let room = |band: Band| recipe.map_or(band, |recipe| recipe.room(band, self.module));
        let taken = |grid: Grid| recipe.is_none() && self.is_taken(grid, character);

        let plain = letter(character, self.module).filter(|grid| !grid.is_empty());
        let form = plain.map(|plain| shortened(character, plain, room(Band::of(plain))));
        // Icon fonts put pictures on the codes of ASCII, but not on those of accented letters.
        let plain_code = character.is_ascii() && recipe.is_none();
        let trusted = if plain_code { self.face.letters == Some(true) } else { text };
        if let Some(form) = form {
            let mut model = self.model(character, form);
            if recipe.is_some_and(|recipe| recipe.rows_above() == 1) {
                // The mark is shaped for this top, and is read together with it.
                model.fixed = Grid::from_rows(&[0, 0b11111, 0b11111]);
            }
            let mut search = Search::new(&skeleton, Band::of(form), Some(&model));
            if serifs {
                // The feet of l and the bar of π look like serifs, but the model has them too.
                let whole = Skeleton::new(&rendering, &self.face, false);
                let other = Search::new(&whole, Band::of(form), Some(&model));
                if other.misfit(form) < search.misfit(form) {
                    search = other;
                }
            }
            let pictorial = plain_code && self.face.letters == Some(false);
            let limit = if pictorial { UNLIKE / 3.0 } else { UNLIKE };
            // A full stop or a quote is too small to have a style, and a blot has no centre line.
            let is_tiny = form.blots() > 0 || form.count() <= 5;
            // Cursive Cyrillic has other letters altogether: т is an m, and п an n.
            let is_script = self.face.is_cursive() && matches!(character, 'а'..='џ');
            let set = is_tiny || is_script || RIGID.contains(character);
            match (set, trusted || search.misfit(form) < limit) {
                (false, true) => return search.best(&taken).into(),
                (true, true) if text || character.is_ascii() || form.blots() == 0 => {
                    return form.into();
                }
                (_, false) if pictorial => return self.symbol(&rendering, &skeleton),
                _ => {}
            }
        }
        if !text {
            let drawn = self.symbol(&rendering, &skeleton);
            return form.filter(|_| drawn.flaw.is_some()).map_or(drawn, Drawn::from);
        }
        let mut search = Search::new(&skeleton, room(self.band(&rendering)), None);
        let grid = search.best(&taken);
        Drawn { grid, flaw: search.flaw(grid) }
    }

    fn model(&self, character: char, grid: Grid) -> Model {
        let (left, right) = grid.columns();
        let crossed = CROSSED.contains(character);
        let narrow = right - left < 3;
        let inner = grid.between(grid.top() + 1, (grid.bottom() - 1).max(0));
        Model {
            grid,
            rivals: self.rivals(character, grid),
            twin: self.twin(character, grid),
            fragile: narrow
                || crossed
                || is_drawn(character)
                || !character.is_alphanumeric()
                || self.face.is_cursive(),
            essential: if crossed { inner } else { Grid::EMPTY },
            fixed: Grid::EMPTY,
        }
    }

    /// Line drawings are fitted like letters; filled shapes, and lines too tangled, by area.
    fn symbol(&self, rendering: &Rendering, skeleton: &Skeleton) -> Drawn {
        let frame = Frame::new(rendering, &self.face, self.module);
        let dot = rendering.size()[0] * rendering.scale / frame.columns as f32;
        if skeleton.thickest < 1.85 * dot {
            let mut search = Search::new(skeleton, frame.band, None);
            let grid = search.best(&|_| false);
            if search.flaw(grid).is_none() {
                return grid.into();
            }
        }
        let (grid, faithful) = silhouette(rendering, frame);
        Drawn { grid, flaw: (!faithful).then_some("it has more detail than the cell can show") }
    }

    /// The rows of a letter, by where it lies among the font's baseline, x-height and capitals.
    fn band(&self, rendering: &Rendering) -> Band {
        let Face { x_height, cap_height, .. } = self.face;
        let (low, high) = (rendering.low[1], rendering.high[1]);
        let rise = |y: f32| (5.0 * y / x_height).round() as i32;
        let tall = high > (x_height + cap_height) / 2.0;
        let above = if tall { 7 } else { rise(high).clamp(1, 5) };
        let lift = if low < -0.2 * x_height { -2 } else { rise(low).clamp(0, (above - 3).max(0)) };
        let base = baseline(self.module);
        let bottom = (base - lift).min(last_row(self.module));
        Band { top: base + 1 - above, bottom }
    }

    /// The letters that a variation of `model` could come to resemble more than `model` itself.
    fn rivals(&self, character: char, model: Grid) -> Vec<Grid> {
        let band = Band::of(model);
        let own = look_alike(character).unwrap_or(character);
        let mut rivals = Vec::new();
        for &(name, grid) in self.alphabet.iter().filter(|(name, _)| *name != own) {
            if !own.is_uppercase() {
                rivals.extend([grid, grid.between(band.top, band.bottom)]);
            } else if name.is_uppercase() && own != 'A' {
                // A pointed A shares few pixels with the ROM's round one, yet nobody misreads it.
                rivals.push(shortened(name, grid, band));
            }
        }
        rivals.retain(|&rival| rival != model);
        rivals
    }

    fn twin(&self, character: char, model: Grid) -> Option<Grid> {
        let mut cases = character.to_lowercase().chain(character.to_uppercase());
        let other = cases.find(|&other| other != character)?;
        let twin = shortened(other, letter(other, self.module)?, Band::of(model));
        (twin != model && Band::of(twin) == Band::of(model)).then_some(twin)
    }

    fn is_taken(&self, grid: Grid, by_other_than: char) -> bool {
        let shape = |character: char| look_alike(character).unwrap_or(character);
        self.taken.get(&grid).is_some_and(|&owner| shape(owner) != shape(by_other_than))
    }
}
