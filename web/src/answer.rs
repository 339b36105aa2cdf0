//! What goes back to the page.

use lcd_assets_build::__private::Drawing;
use serde_json::{Value, json};

/// A value, and the bytes of a file if the question asks for one.
pub(crate) type Answer = (Value, Vec<u8>);

pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A character for the editor, with a hexadecimal digit for each pixel.
pub(crate) fn drawing_json(drawing: &Drawing) -> Value {
    let digits = |row: &Vec<u8>| -> String {
        row.iter().filter_map(|&level| char::from_digit(level.into(), 16)).collect()
    };
    json!({
        "character": drawing.character,
        "name": drawing.name,
        "left": drawing.left,
        "ascent": drawing.ascent,
        "advance": drawing.advance,
        "rows": drawing.rows.iter().map(digits).collect::<Value>(),
        "inRom": drawing.in_rom,
    })
}
