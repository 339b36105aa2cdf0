//! A font module with the functions that `Writer` calls, and two that draw and measure alone.

use super::module::Module;
use crate::emit::shaped;
use crate::export::bits::{self, Order};
use crate::export::target::{Export, Target, Written};
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;

/// The numbers of an index entry: code point, offset, the cell's width, its columns left of the
/// pen, and the advance.
type Entry = [u32; 5];

/// Adds the glyph's cell to `cells`. It is as high as a line, and as wide as the advance and any
/// ink outside that.
fn add_cell(cells: &mut Vec<u8>, font: &Typeface, character: char, glyph: &Bitmap) -> Entry {
    let start = glyph.left.min(0);
    // A frame buffer cannot be empty.
    let end = glyph.advance.max(glyph.left + glyph.width as i32).max(start + 1);
    let offset = cells.len() as u32;
    for y in -font.ascent..font.descent {
        let row: Vec<u8> = (start..end).map(|x| glyph.at(x, y)).collect();
        cells.extend(bits::packed(&row, 1, Order::HighFirst));
    }
    [character.into(), offset, (end - start) as u32, start.unsigned_abs(), glyph.advance as u32]
}

/// The entries with each number as narrow as the font allows, and their format for `struct`.
fn index(entries: &[Entry]) -> (Vec<u8>, String) {
    let columns: [(char, usize); 5] = std::array::from_fn(|column| {
        match entries.iter().map(|entry| entry[column]).max().unwrap_or(0) {
            ..=0xff => ('B', 1),
            0x100..=0xffff => ('H', 2),
            _ => ('I', 4),
        }
    });
    let mut bytes = Vec::new();
    for (number, (_, size)) in entries.iter().flat_map(|entry| entry.iter().zip(columns)) {
        bytes.extend(&number.to_le_bytes()[..size]);
    }
    (bytes, ['<'].into_iter().chain(columns.map(|column| column.0)).collect())
}

pub(super) fn font(target: &Target<'_>, font: &Typeface) -> Written<Export> {
    let mut cells = Vec::new();
    let mut entries: Vec<Entry> =
        font.glyphs.iter().map(|(c, glyph)| add_cell(&mut cells, font, *c, glyph)).collect();
    let widths = || entries.iter().map(|&[_, _, width, ..]| width);
    let monospaced = widths().min() == widths().max();
    let missing = font.glyphs.iter().position(|glyph| glyph.0 == '?').unwrap_or(entries.len());
    if missing == entries.len() {
        entries.push(add_cell(&mut cells, font, '\0', &font.hollow_box()));
    }
    let widest = entries.iter().map(|&[_, _, width, ..]| width).max().unwrap_or(0);
    let (index, entry_format) = index(&entries);
    let code = |glyph: Option<&(char, Bitmap)>| glyph.map_or(0, |glyph| u32::from(glyph.0));

    let mut module = Module::new(target);
    module.push("import framebuf\nimport struct\n\n");
    module.constant("version", "str", "\"lcd-assets 1\"");
    module.constant("_HEIGHT", "int", font.ascent + font.descent);
    module.constant("_BASELINE", "int", font.ascent);
    module.constant("_MAX_WIDTH", "int", widest);
    module.constant("_MONOSPACED", "bool", if monospaced { "True" } else { "False" });
    module.constant("_MIN_CH", "int", code(font.glyphs.first()));
    module.constant("_MAX_CH", "int", code(font.glyphs.last()));
    module.constant("_COUNT", "int", font.glyphs.len());
    module.constant(
        "_MISSING",
        "int",
        format!("{missing}  # the entry that stands for a missing character"),
    );
    module.constant("_ENTRY", "str", format!("\"{entry_format}\""));
    module.constant("_ENTRY_SIZE", "int", index.len() / entries.len());
    module.bytes(
        "By rising code point: the code point, offset, width, columns left of the pen, and advance.",
        "_INDEX",
        &index,
    );
    module.bytes("Each glyph's cell as MONO_HLSB.", "_CELLS", &cells);
    module.push(include_str!("font.py"));
    module.push(&shaped::python_texts(target.asset));
    Ok(module.finish())
}
