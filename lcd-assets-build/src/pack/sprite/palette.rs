//! Up to 256 colours: runs, and indices of 1, 2, 4 or 8 bits.

use lcd_assets_format::picture::REPEATED;

use crate::pack::sheet::{Run, runs};

/// The palette as stored, and each frame of `size` pixels. `None` if there are too many colours.
pub(super) fn encode(pixels: &[u16], size: usize) -> Option<(Vec<u8>, Vec<Vec<u8>>)> {
    let (mut table, mut known) = (vec![0], vec![None; 1 << 16]);
    let mut indices = Vec::with_capacity(pixels.len());
    for &pixel in pixels {
        let index = &mut known[usize::from(pixel)];
        if index.is_none() {
            table[0] = u8::try_from(table.len() / 2).ok()?;
            table.extend(pixel.to_le_bytes());
            *index = Some(table[0]);
        }
        indices.extend(*index);
    }
    let bits = [1, 2, 4].into_iter().find(|bits| table[0] >> bits == 0).unwrap_or(8);
    let frame = |indices: &[u8]| {
        let mut bytes = Vec::new();
        for run in runs(indices, 24 / bits + 1) {
            match run {
                Run::Same(index, count) => bytes.extend([REPEATED + (count - 1) as u8, index]),
                Run::Each(indices) => {
                    bytes.push((indices.len() - 1) as u8);
                    let byte = |some: &[u8]| {
                        some.iter().zip(1..).map(|(i, n)| i << (8 - n * bits)).sum::<u8>()
                    };
                    bytes.extend(indices.chunks(8 / bits).map(byte));
                }
            }
        }
        bytes
    };
    Some((table, indices.chunks(size).map(frame).collect()))
}
