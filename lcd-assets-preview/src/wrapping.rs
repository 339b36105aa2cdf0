//! The lines of a preview's text.

use lcd_assets::__v1::shaped;
use lcd_assets::Font;
use lcd_assets_build::__private::Facts;

/// `text` broken into lines as firmware breaks it, each with its width.
pub(crate) fn wrap(font: Font, is_shaped: bool, text: &str, width: u16) -> Vec<(String, u16)> {
    let read = |line: lcd_assets::Line<std::str::Chars<'_>>| (line.clone().collect(), line.width());
    match is_shaped {
        true => font.wrap(shaped(text.chars()), width).map(read).collect(),
        false => font.wrap(text, width).map(read).collect(),
    }
}

/// The same lines, each after the number of columns that are left of it.
pub(crate) fn lines(font: Font, facts: &Facts<'_>, text: &str, width: u16) -> Vec<(u16, String)> {
    let edge = if facts.shaped && shaped(text.chars()).is_right_to_left() { width } else { 0 };
    let lines = wrap(font, facts.shaped, text, width).into_iter();
    lines.map(|(line, width)| (edge.saturating_sub(width), line)).collect()
}
