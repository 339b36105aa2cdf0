//! The text that an example shows: chosen, broken into lines, and quoted.

use super::screen::Screen;
use crate::cell::Shown;
use crate::content::Content;
use crate::emit::art::may_reorder;
use crate::error::{is_invisible, is_private};
use crate::layout::{Place, lay_out};
use crate::pack::font::Typeface;

/// Text that the asset can show.
pub(super) fn sample(content: &Content) -> String {
    let (own, has_ascii): (Vec<char>, bool) = match content {
        Content::Glyphs(glyphs, module) => (glyphs.keys().copied().collect(), module.rom.is_some()),
        Content::Font(font) => (font.glyphs.iter().map(|glyph| glyph.0).collect(), false),
        _ => return String::new(),
    };
    let has = |c: char| own.contains(&c) || has_ascii && c.is_ascii();
    let some = |wanted: &dyn Fn(char) -> bool| -> String {
        own.iter().copied().filter(|&c| wanted(c)).take(6).collect()
    };
    let word = |word: &str| if word.chars().all(has) { word.to_owned() } else { String::new() };
    let candidates = [
        word("Zażółć gęślą"),
        some(&|c| c.is_lowercase() && !c.is_ascii()),
        if has_ascii { some(&|c| !c.is_ascii()) } else { String::new() },
        word("Hello"),
        some(&char::is_alphanumeric),
        some(&|c| !c.is_whitespace()),
    ];
    candidates.into_iter().find(|text| !text.is_empty()).unwrap_or_default()
}

/// `text` wrapped at words, as far as it fits the display. There is at least one line.
pub(super) fn lines(text: &str, content: &Content, screen: &Screen) -> Vec<String> {
    match content {
        Content::Glyphs(glyphs, _) => {
            let cells = |character| match glyphs.get(&character) {
                Some(Shown::RomPair(_)) => 2,
                _ => usize::from(!is_invisible(character)),
            };
            let character = |place| if let Place::Character(it) = place { Some(it) } else { None };
            let row = |row: Vec<Place>| String::from_iter(row.into_iter().filter_map(character));
            let rows = lay_out(text, screen.width, screen.height, cells).rows;
            rows.into_iter().map(|cells| row(cells).trim_end().to_owned()).collect()
        }
        Content::Font(font) => {
            let rows = screen.height / (font.ascent + font.descent).max(1) as usize;
            let wrapped = text.split('\n').flat_map(|line| wrap(line, font, screen.width as i32));
            wrapped.take(rows.max(1)).collect()
        }
        _ => vec![String::new()],
    }
}

fn wrap(text: &str, font: &Typeface, width: i32) -> Vec<String> {
    let advance = |character: char| {
        let found = font.glyphs.binary_search_by_key(&character, |glyph| glyph.0);
        found.map_or(0, |index| font.glyphs[index].1.advance)
    };
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        let longer = lines.last().map(|line| format!("{line} {word}"));
        match longer.filter(|line| line.chars().map(advance).sum::<i32>() <= width) {
            Some(longer) => {
                lines.pop();
                lines.push(longer);
            }
            None => lines.extend(pieces(word, width, advance)),
        }
    }
    lines
}

/// A word that is wider than a line is broken where it must be, as the runtime breaks it.
fn pieces(word: &str, width: i32, advance: impl Fn(char) -> i32) -> Vec<String> {
    let (mut pieces, mut piece, mut used) = (Vec::new(), String::new(), 0);
    for character in word.chars() {
        let step = advance(character);
        if step > 0 && used > 0 && used + step > width {
            pieces.push(std::mem::take(&mut piece));
            used = 0;
        }
        piece.push(character);
        used += step;
    }
    pieces.push(piece);
    pieces
}

/// `text` between double quotes, fit to stand in a comment too. `escape` spells what could not be
/// seen there, or would reorder the line.
fn quoted(text: &str, escape: impl Fn(char) -> String) -> String {
    let spell = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        '\n' => "\\n".into(),
        ' '..='~' => character.into(),
        _ if is_invisible(character)
            || is_private(character)
            || character.is_whitespace()
            || may_reorder(character) =>
        {
            escape(character)
        }
        _ => character.into(),
    };
    format!("\"{}\"", text.chars().map(spell).collect::<String>())
}

/// Octal escapes end by themselves, and two question marks could start a trigraph.
pub(crate) fn c_string(text: &str) -> String {
    let octal = |character: char| {
        String::from(character).bytes().map(|byte| format!("\\{byte:03o}")).collect()
    };
    quoted(text, octal).replace("??", "?\\?").replace("??", "?\\?")
}

pub(crate) fn python_string(text: &str) -> String {
    quoted(text, |character| format!("\\U{:08x}", u32::from(character)))
}

pub(super) fn rust_string(text: &str) -> String {
    quoted(text, |character| character.escape_unicode().collect())
}
