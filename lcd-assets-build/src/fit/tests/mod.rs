mod capitals;
mod dots;
mod outlines;
mod rules;
mod style;

use lcd_assets_rom::Rom;
use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, MetadataProvider};

use super::{Capitals, Fitted, Shapes, fit};
use crate::cell::{Cell, Module};
use crate::raster::outline::Outline;

const A00: Module = Module { rom: Some(Rom::A00), tall: false };
const A02: Module = Module { rom: Some(Rom::A02), tall: false };
const TALL: Module = Module { rom: Some(Rom::A00), tall: true };

fn modules() -> impl Iterator<Item = Module> + Clone {
    let roms = [Some(Rom::A00), Some(Rom::A02), Some(Rom::Cyrillic), None];
    roms.into_iter().flat_map(|rom| [false, true].map(|tall| Module { rom, tall }))
}

fn outline(font: &[u8], character: char) -> Option<Outline> {
    let font = FontRef::new(font).unwrap();
    let glyph = font.outline_glyphs().get(font.charmap().map(character)?)?;
    let mut outline = Outline::default();
    glyph.draw((Size::new(100.0), LocationRef::default()), &mut outline).ok()?;
    Some(outline)
}

fn fitted(shapes: Shapes<'_>, text: &str, module: Module) -> Vec<Fitted> {
    let chars: Vec<char> = text.chars().collect();
    fit(shapes, &chars, module, Capitals::Tall).into_iter().map(Option::unwrap).collect()
}

fn cells(shapes: Shapes<'_>, text: &str, module: Module) -> Vec<Cell> {
    fitted(shapes, text, module).iter().map(|fitted| fitted.cell).collect()
}

/// Compares with cells drawn side by side. Rows left out at the bottom must be empty.
#[track_caller]
fn assert_picture(cells: &[Cell], expected: &[&str]) {
    let row = |y: usize| {
        let dots = cells.iter().map(|cell| format!("{:05b}", cell[y]));
        dots.collect::<Vec<_>>().join(" ").replace('0', ".").replace('1', "#")
    };
    let mut rows: Vec<String> = (0..11).map(row).collect();
    while rows.len() > expected.len() && rows.pop_if(|row| !row.contains('#')).is_some() {}
    assert!(rows == expected, "the cells are\n{rows:#?}");
}
