//! Characters made without a font: a ROM letter and its marks.

use super::Capitals;
use super::alphabet::{Band, drawn_with_mark, in_rom, letter, shortened};
use super::grid::Grid;
use super::marks::Recipe;
use super::substitute::look_alike;
use crate::cell::{Cell, Module};

/// The character in the style of the module's ROM; `None` if it cannot be made.
pub(crate) fn rom_style(character: char, module: Module, capitals: Capitals) -> Option<Cell> {
    let own = module.rom.and_then(|rom| in_rom(character, rom));
    own.or_else(|| styled(character, module, capitals)).map(|grid| grid.cell(module.rows()))
}

pub(super) fn styled(character: char, module: Module, capitals: Capitals) -> Option<Grid> {
    let Some(recipe) = Recipe::of(character, module, capitals) else {
        return letter(character, module)
            .or_else(|| styled(look_alike(character)?, module, capitals));
    };
    if let Some(grid) = drawn_with_mark(character, module, capitals) {
        return Some(grid);
    }
    let plain = letter(recipe.base, module)?;
    let body = shortened(recipe.base, plain, recipe.room(Band::of(plain), module));
    let grid = recipe.dress(body, module, 0);
    let lower = character.to_lowercase().next().filter(|&lower| lower != character);
    let twin = lower.and_then(|lower| styled(lower, module, capitals)) == Some(grid);
    Some(if twin { recipe.dress(body, module, 1) } else { grid })
}
