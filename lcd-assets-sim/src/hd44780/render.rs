//! The look of a yellow-green module: dark pixels that cast a faint shadow, in a black frame.

use super::module::Module;
use crate::Picture;

type Colour = [u8; 3];

const DOT: u32 = 4;
const PITCH: u32 = DOT + 1;
/// Five pixels and a gap of one.
const CELL_WIDTH: u32 = 6 * PITCH;
const FRAME: u32 = 12;
const BORDER: u32 = FRAME + 14;
const SHADOW: u32 = 2;

const METAL: Colour = [0x1c, 0x1e, 0x20];
const METAL_EDGE: Colour = [0x3a, 0x3d, 0x40];
const LIT: Colour = [0xa6, 0xcc, 0x2c];
const UNLIT: Colour = [0x77, 0x86, 0x58];
const INK: Colour = [0x14, 0x26, 0x12];

pub(super) fn picture(module: &Module) -> Picture {
    let panel = module.panel;
    let (columns, cell_rows) = (u32::from(panel.columns()), u32::from(panel.cell_rows()));
    let cell_height = (cell_rows + 1) * PITCH;
    let inner_width = columns * CELL_WIDTH - PITCH - 1;
    let inner_height = u32::from(panel.rows()) * cell_height - PITCH - 1;
    let (width, height) = (inner_width + 2 * BORDER, inner_height + 2 * BORDER);
    let cells: Vec<[u8; 11]> = (0..panel.rows())
        .flat_map(|row| (0..panel.columns()).map(move |column| dots(module, column, row)))
        .collect();

    // Whether the display's pixel under a pixel of the picture is on, if there is one.
    let dot = |x: u32, y: u32| {
        let (x, y) = (x.checked_sub(BORDER)?, y.checked_sub(BORDER)?);
        let (across, down) = (x % CELL_WIDTH / PITCH, y % cell_height / PITCH);
        let in_cell = x < inner_width && y < inner_height && across < 5 && down < cell_rows;
        (in_cell && x % PITCH < DOT && y % PITCH < DOT).then(|| {
            let cell = cells[(y / cell_height * columns + x / CELL_WIDTH) as usize];
            cell[down as usize] & 0x10 >> across != 0
        })
    };
    let ground = if module.backlight { LIT } else { UNLIT };
    Picture::from_fn(width, height, |x, y| {
        let depth = x.min(y).min(width - 1 - x).min(height - 1 - y);
        let [red, green, blue] = match depth {
            0 => METAL_EDGE,
            1..FRAME => METAL,
            _ => {
                let frame_shade = (FRAME + 6).saturating_sub(depth) * 5;
                let shadow = if dot(x - SHADOW, y - SHADOW) == Some(true) { 12 } else { 0 };
                let ink = dot(x, y).map_or(0, |on| if on { 94 } else { 8 });
                mix(ground, INK, (frame_shade + shadow + ink).min(94))
            }
        };
        [red, green, blue, 0xff]
    })
}

fn dots(module: &Module, column: u8, row: u8) -> [u8; 11] {
    let Some((chip, place)) = module.cell(column, row) else { return [0; 11] };
    let mut dots = chip.dots(place, module.rom);
    if chip.has_cursor(place) {
        chip.draw_cursor(module.now, &mut dots);
    }
    dots
}

fn mix(from: Colour, to: Colour, percent: u32) -> Colour {
    std::array::from_fn(|i| {
        ((u32::from(from[i]) * (100 - percent) + u32::from(to[i]) * percent) / 100) as u8
    })
}
