//! What generated source says of an asset in its comments.

use crate::cell::stored;
use crate::content::{Content, Unpacked};
use crate::pack::sheet::Sheet;

/// Whether `character` may stand as itself in a comment or between quotes. Only letters and digits
/// do, so that nothing can end the comment, continue its line or reorder it.
pub(crate) fn is_plain(character: char) -> bool {
    character.is_alphanumeric() && !may_reorder(character)
}

/// Whether `character` may reorder a line of source code that it stands in.
pub(super) fn may_reorder(character: char) -> bool {
    matches!(character, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{feff}' | '\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
}

/// A character's name in a comment.
pub(crate) fn label(character: char) -> String {
    let code = format!("U+{:04X}", character as u32);
    if is_plain(character) { format!("{character} {code}") } else { code }
}

/// One sentence on what the asset is.
pub(crate) fn summary(asset: &Unpacked) -> String {
    let picture = |what: &str, sheet: &Sheet| match sheet.frames {
        1 => format!("{what}, {}x{}.", sheet.width, sheet.height),
        frames => format!("{what}, {frames} frames of {}x{}.", sheet.width, sheet.height),
    };
    match &asset.content {
        Content::Glyphs(glyphs, module) => {
            let rom = module.rom.map_or("any ROM".into(), |rom| format!("ROM {rom:?}"));
            let count = stored(glyphs).count();
            let plural = if count == 1 { "" } else { "s" };
            format!("{count} HD44780 glyph{plural} of {} rows, for {rom}.", module.rows())
        }
        Content::Font(font) => {
            format!(
                "A font of {} characters at {} bpp, with lines {} pixels high.",
                font.glyphs.len(),
                font.bpp,
                font.ascent + font.descent
            )
        }
        Content::Sprite(colors) => match &colors.indexed {
            Some(indexed) => {
                picture(&format!("A sprite in {} inks", indexed.palette.inks.len()), &colors.sheet)
            }
            None => picture("An RGB565 sprite", &colors.sheet),
        },
        Content::Pages(dots) => picture("A picture in pages", &dots.sheet),
        Content::Messages(messages) => format!("{} messages.", messages.signatures.len()),
    }
}

/// The asset as pixels, in `//` comments. Large fonts and pictures, and sprites, have none.
pub(super) fn comment(asset: &Unpacked) -> String {
    let dot = |on: bool| if on { '#' } else { '.' };
    let cards: Vec<Vec<String>> = match &asset.content {
        Content::Glyphs(glyphs, module) => stored(glyphs)
            .map(|(character, cell, _)| {
                let rows = cell[..module.rows()]
                    .iter()
                    .map(|row| (0..5).map(|x| dot(row & 0x10 >> x != 0)).collect());
                std::iter::once(label(character)).chain(rows).collect()
            })
            .collect(),
        Content::Font(font) if font.glyphs.len() <= 2000 && font.ascent + font.descent <= 64 => {
            (font.glyphs.iter())
                .map(|(character, glyph)| {
                    let columns =
                        glyph.left.min(0)..glyph.advance.max(glyph.left + glyph.width as i32);
                    let shade = |level: u8| {
                        if level != 0 && level < 1 << (font.bpp - 1) {
                            '+'
                        } else {
                            dot(level != 0)
                        }
                    };
                    let rows = (-font.ascent..font.descent)
                        .map(|y| columns.clone().map(|x| shade(glyph.at(x, y))).collect());
                    std::iter::once(label(*character)).chain(rows).collect()
                })
                .collect()
        }
        Content::Pages(dots)
            if dots.sheet.width <= 132 && dots.sheet.height * dots.sheet.frames <= 512 =>
        {
            let Sheet { width, height, .. } = dots.sheet;
            let row = |frame: &[u8], y: usize| {
                (0..width).map(|x| dot(frame[y / 8 * width + x] >> (y % 8) & 1 != 0)).collect()
            };
            dots.frames.iter().map(|frame| (0..height).map(|y| row(frame, y)).collect()).collect()
        }
        _ => Vec::new(),
    };
    let width = cards.iter().flatten().map(|line| line.chars().count()).max().unwrap_or(0) + 2;
    let mut text = String::new();
    for shelf in cards.chunks((96 / width).max(1)) {
        text += "//\n";
        for row in 0..shelf[0].len() {
            let line: String = shelf.iter().map(|card| format!("{:width$}", card[row])).collect();
            text += format!("// {line}").trim_end();
            text.push('\n');
        }
    }
    text
}

/// The names of a set's frames, in `//` comments, as Rust would write them.
pub(super) fn frame_names(asset: &Unpacked) -> String {
    let Some(Sheet { names, .. }) = asset.content.sheet() else { return String::new() };
    let line = |(index, name): (usize, &String)| {
        let gap = if index == 0 { "//\n" } else { "" };
        format!("{gap}// Frame {index} is {name:?}.\n")
    };
    names.iter().enumerate().map(line).collect()
}
