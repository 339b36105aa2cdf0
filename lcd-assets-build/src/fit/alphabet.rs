//! What a character looks like in the style of a module's ROM, before any mark is added.

use std::collections::HashMap;
use std::sync::LazyLock;

use lcd_assets_rom::Rom;

use super::Capitals;
use super::grid::Grid;
use super::substitute::look_alike;
use crate::cell::Module;

/// The row that the letters of ROM A00 stand on, and so do the drawings.
pub(super) const A00_BASELINE: i32 = 6;

type Sheet = LazyLock<HashMap<char, Grid>>;
static PLAIN: Sheet = LazyLock::new(|| parse(include_str!("drawings/plain.txt")));
static CAPITALS: Sheet = LazyLock::new(|| parse(include_str!("drawings/capitals.txt")));
static CRAMPED: Sheet = LazyLock::new(|| parse(include_str!("drawings/cramped.txt")));
static SIX_ROWS: Sheet = LazyLock::new(|| parse(include_str!("drawings/six_rows.txt")));
static SHORT: Sheet = LazyLock::new(|| parse(include_str!("drawings/short.txt")));
static DESCENDING: Sheet = LazyLock::new(|| parse(include_str!("drawings/descending.txt")));

/// The first and the last row of a letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Band {
    pub(super) top: i32,
    pub(super) bottom: i32,
}

impl Band {
    pub(super) fn of(grid: Grid) -> Self {
        Self { top: grid.top(), bottom: grid.bottom() }
    }

    pub(super) fn rows(self) -> i32 {
        self.bottom - self.top + 1
    }
}

/// The row that the module's letters stand on.
pub(super) fn baseline(module: Module) -> i32 {
    A00_BASELINE + i32::from(module.rom == Some(Rom::A02))
}

pub(super) fn last_row(module: Module) -> i32 {
    module.rows() as i32 - 1
}

/// Whether the character has a drawing of its own.
pub(super) fn is_drawn(character: char) -> bool {
    PLAIN.contains_key(&character)
}

/// A marked letter that is drawn as a whole, which leaves a font nothing to vary.
pub(super) fn drawn_with_mark(character: char, module: Module, capitals: Capitals) -> Option<Grid> {
    let drawing = |sheet: &Sheet| {
        let allowed = capitals == Capitals::Tall || character.is_lowercase();
        drawing(sheet, character).filter(|_| allowed)
    };
    let cramped = || drawing(&CRAMPED).filter(|_| baseline(module) == A00_BASELINE);
    let capital = || Some(onto_baseline(drawing(&CAPITALS)?, module));
    let plain = || is_drawn(character).then(|| letter(character, module))?;
    cramped().or_else(capital).or_else(plain)
}

fn drawing(sheet: &Sheet, character: char) -> Option<Grid> {
    sheet.get(&character).or_else(|| sheet.get(&look_alike(character)?)).copied()
}

/// The character as the ROM shows it.
pub(super) fn in_rom(character: char, rom: Rom) -> Option<Grid> {
    rom.code(character).map(|code| Grid::from_rows(&rom.rows(code)))
}

/// The character on the module's baseline: from its own ROM, or else drawn, or else from another
/// ROM.
pub(super) fn letter(character: char, module: Module) -> Option<Grid> {
    let own = || match module.rom {
        Some(rom) => in_rom(character, rom),
        None => in_rom(character, Rom::A00).filter(|_| character.is_ascii()),
    };
    let drawn = || Some(onto_baseline(*PLAIN.get(&character)?, module));
    let borrowed = || {
        let grid = [Rom::Cyrillic, Rom::A02, Rom::A00].into_iter().find_map(|rom| {
            let grid = in_rom(character, rom)?;
            Some(grid.lowered(-i32::from(rom == Rom::A02 && grid.top() > 0)))
        })?;
        Some(onto_baseline(grid.between(0, last_row(module)), module))
    };
    let grid = descending(look_alike(character).unwrap_or(character), module)
        .or_else(own)
        .or_else(drawn)
        .or_else(|| letter(look_alike(character)?, module))
        .or_else(borrowed)?;
    Some(grid.between(0, last_row(module)))
}

/// The ROMs lift g, p and y above the baseline. Tall cells need not, nor text without ROM letters.
fn descending(character: char, module: Module) -> Option<Grid> {
    let grid = DESCENDING.get(&character).filter(|_| module.tall || module.rom.is_none())?;
    let grid = grid.lowered(baseline(module) - A00_BASELINE);
    Some(grid.squeezed(grid.top(), grid.bottom().min(last_row(module))))
}

/// `grid`, which shows `character`, cut down to the rows of `band`.
pub(super) fn shortened(character: char, grid: Grid, band: Band) -> Grid {
    let drawn = match band.rows() {
        _ if Band::of(grid).rows() <= band.rows().max(5) => None,
        ..=5 => drawing(&SHORT, character),
        6 if grid.top() == 0 && band.top == 1 => drawing(&SIX_ROWS, character),
        _ => None,
    };
    drawn.unwrap_or(grid).squeezed(band.top, band.bottom)
}

/// Moves a character made for ROM A00 to the module's baseline.
///
/// A 5x8 cell has no row under the baseline of A02. As in that ROM's own g and ç, a tail then takes
/// the last row and the body stands on top of it, less a repeated row if it has one.
pub(super) fn onto_baseline(grid: Grid, module: Module) -> Grid {
    let drop = baseline(module) - A00_BASELINE;
    if drop == 0 || grid.bottom() + drop <= last_row(module) {
        return grid.lowered(drop);
    }
    let rows = grid.rows().map(i32::from);
    let repeats = |y: i32| rows[y as usize] != 0 && rows[y as usize] == rows[y as usize + 1];
    let copies = |y: i32| rows.iter().filter(|&&row| row == rows[y as usize]).count();
    let spare = (grid.top()..grid.bottom()).filter(|&y| repeats(y)).max_by_key(|&y| copies(y));
    spare.map_or(grid, |y| grid.without_row(y).lowered(1))
}

/// Reads blocks of drawings that stand side by side under a line of their names.
fn parse(text: &str) -> HashMap<char, Grid> {
    let mut sheet = HashMap::new();
    let mut lines = text.lines().filter(|line| !line.starts_with("//")).skip(1);
    while let Some(names) = lines.next() {
        let rows: Vec<&str> = lines.by_ref().take_while(|line| !line.is_empty()).collect();
        for (place, name) in names.chars().filter(|&name| name != ' ').enumerate() {
            let bits = |row: &&str| {
                let dots = &row.as_bytes()[6 * place..][..5];
                dots.iter().fold(0, |bits, &dot| bits << 1 | u8::from(dot == b'#'))
            };
            sheet.insert(name, Grid::from_rows(&rows.iter().map(bits).collect::<Vec<_>>()));
        }
    }
    sheet
}
