//! One-bit pictures.

use lcd_assets_format::picture::REPEATED;
use lcd_assets_format::picture::pages::{COMPRESSED, MASKED};

use super::sheet::{Run, Sheet, runs, with_streams};

/// Each frame in the raw page layout.
pub(crate) struct Dots {
    pub(crate) sheet: Sheet,
    pub(crate) frames: Vec<Vec<u8>>,
    /// Empty, or one for each frame. No pixel is on outside its mask.
    pub(crate) masks: Vec<Vec<u8>>,
}

/// The page layout of a picture whose pixel at (x, y) is `on(x, y)`.
pub(crate) fn pages(width: usize, height: usize, on: impl Fn(usize, usize) -> bool) -> Vec<u8> {
    let mut bytes = vec![0; width * height.div_ceil(8)];
    for y in 0..height {
        for x in 0..width {
            bytes[y / 8 * width + x] |= u8::from(on(x, y)) << (y % 8);
        }
    }
    bytes
}

pub(crate) fn pack(dots: &Dots, compress: bool) -> Vec<u8> {
    let flags = if dots.masks.is_empty() { 0 } else { MASKED };
    let planes =
        || (0..dots.frames.len()).flat_map(|i| [dots.frames.get(i), dots.masks.get(i)]).flatten();
    let mut raw = dots.sheet.header(flags);
    planes().for_each(|plane| raw.extend_from_slice(plane));
    if !compress {
        return raw;
    }
    let streams: Vec<Vec<u8>> =
        planes().map(|plane| run_lengths(plane, dots.sheet.width)).collect();
    // Runs cost time to draw, so they must save an eighth.
    let packed = with_streams(dots.sheet.header(flags | COMPRESSED), &streams);
    packed.filter(|packed| packed.len() * 8 <= raw.len() * 7).unwrap_or(raw)
}

fn run_lengths(plane: &[u8], width: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    for run in plane.chunks(width).flat_map(|row| runs(row, 4)) {
        match run {
            Run::Same(column, count) => bytes.extend([REPEATED + (count - 1) as u8, column]),
            Run::Each(columns) => {
                bytes.push((columns.len() - 1) as u8);
                bytes.extend_from_slice(columns);
            }
        }
    }
    bytes
}
