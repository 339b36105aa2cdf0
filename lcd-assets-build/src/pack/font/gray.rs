//! Anti-aliased fonts: Huffman codes for each level, after paper, a shade or full ink.

use lcd_assets_format::font::{FIRST_NODE, FULL, TREES};

use super::bases::Part;
use super::{Body, Frame, GRAY, Typeface, records};
use crate::raster::bitmap::Bitmap;

/// The bits of a code, the first lowest, and how many there are.
type Code = (u32, u32);

enum Symbol {
    /// A row starts, and is the same as the one before or not.
    Row(bool),
    Level {
        tree: usize,
        level: usize,
    },
}

fn symbols(glyph: &Bitmap, scale: u8, mut each: impl FnMut(Symbol)) {
    let mut above: &[u8] = &[];
    for row in glyph.levels.chunks(glyph.width.max(1)) {
        each(Symbol::Row(row == above));
        let mut tree = 0;
        for level in if row == above { &[] } else { row } {
            let level = level * scale;
            each(Symbol::Level { tree, level: level.into() });
            tree = usize::from(level != 0) + usize::from(level == FULL);
        }
        above = row;
    }
}

pub(super) fn body(parts: &[Part<'_>], font: &Typeface) -> Body {
    let scale = FULL / ((1 << font.bpp) - 1);
    let mut counts = [[0; 16]; 3];
    for part in parts {
        symbols(&part.dots, scale, |symbol| {
            if let Symbol::Level { tree, level } = symbol {
                counts[tree][level] += 1;
            }
        });
    }
    let mut lead = vec![0; TREES];
    let codes: [[Code; 16]; 3] = std::array::from_fn(|tree| {
        let (root, codes) = huffman(&counts[tree], &mut lead);
        lead[tree] = root;
        codes
    });
    let frame = |part: &Part<'_>| -> Frame {
        let Bitmap { left, top, width, height, advance, .. } = *part.dots;
        let top = if height == 0 { 0 } else { font.ascent - top };
        [left as u8, width as u8, advance as u8, top as u8, height as u8]
    };
    let frames: Vec<Frame> = parts.iter().map(frame).collect();
    records::body(GRAY, lead, parts, &frames, |index, record| {
        let (mut held, mut count) = (0, 0);
        symbols(&parts[index].dots, scale, |symbol| {
            let (bits, length) = match symbol {
                Symbol::Row(same) => (same.into(), 1),
                Symbol::Level { tree, level } => codes[tree][level],
            };
            (held, count) = (held | bits << count, count + length);
            while count >= 4 {
                record.nibble(held as u8 & 15);
                (held, count) = (held >> 4, count - 4);
            }
        });
        if count > 0 {
            record.nibble(held as u8);
        }
    })
}

/// Appends a tree's nodes to `lead`, and gives its root and each level's code.
fn huffman(counts: &[usize; 16], lead: &mut Vec<u8>) -> (u8, [Code; 16]) {
    let mut codes = [(0, 0); 16];
    // Each tree is its count, its value and the set of its levels.
    let mut trees: Vec<(usize, u8, u16)> =
        (0..16).map(|level| (counts[usize::from(level)], level, 1 << level)).collect();
    trees.retain(|tree| tree.0 > 0);
    loop {
        trees.sort_unstable_by(|a, b| b.cmp(a));
        let (zero, one) = match (trees.pop(), trees.pop()) {
            (Some(zero), Some(one)) => (zero, one),
            (root, _) => return (root.map_or(0, |root| root.1), codes),
        };
        for (level, code) in
            codes.iter_mut().enumerate().filter(|(level, _)| (zero.2 | one.2) >> level & 1 != 0)
        {
            *code = (code.0 << 1 | u32::from(one.2 >> level & 1), code.1 + 1);
        }
        trees.push((zero.0 + one.0, FIRST_NODE + ((lead.len() - TREES) / 2) as u8, zero.2 | one.2));
        lead.extend([zero.1, one.1]);
    }
}
