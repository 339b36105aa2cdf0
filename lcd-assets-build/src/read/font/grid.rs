//! Text-grid fonts: glyphs as rows of `#` and `.`.

use super::dots::{DotFont, Entry};
use crate::error::excerpt;
use crate::files::Reading;
use crate::options::code_point;
use crate::read::chars::composed;

pub(super) fn is_keyword(word: &str) -> bool {
    matches!(
        word.to_lowercase().as_str(),
        "format" | "ascent" | "left" | "spacing" | "name" | "glyph" | "cell"
    )
}

pub(super) fn parse(text: &str) -> Reading<DotFont> {
    let mut font = DotFont::default();
    let (mut ascent, mut left, mut spacing) = (None, 0, 1);
    let mut icon_name = None;
    let lines = text.lines().map(str::trim).zip(1..);
    let mut lines =
        lines.filter(|(text, _)| !text.is_empty() && !text.starts_with("//")).peekable();
    while let Some((text, line)) = lines.next() {
        let fault = |problem: String| format!("line {line}: {problem}");
        let mut words = text.split_whitespace();
        let (keyword, value) =
            (words.next().unwrap_or("").to_lowercase(), words.next().unwrap_or(""));
        if words.next().is_some_and(|word| !word.starts_with("//")) || !is_keyword(&keyword) {
            let expected = "expected `glyph` or `cell` and one character, `name WORD`, `ascent N`, `left N` or `spacing N`";
            return Err(fault(format!("{expected}, but found `{}`", excerpt(text))));
        }
        let number = || {
            let problem = || fault(format!("{keyword} needs a number from 0 to 255"));
            value.parse::<u8>().map(i32::from).map_err(|_| problem())
        };
        let distance = || {
            let problem = || fault(format!("{keyword} needs a number from -255 to 255"));
            value.parse().ok().filter(|dots: &i32| (-255..=255).contains(dots)).ok_or_else(problem)
        };
        match keyword.as_str() {
            "format" if number()? == 1 => {}
            "format" => return Err(fault(format!("format {value} needs a newer lcd-assets"))),
            "ascent" => ascent = Some(number()?),
            "left" => left = distance()?,
            "spacing" => spacing = distance()?,
            "name" if value.is_empty() => return Err(fault("name needs a word".into())),
            "name" if font.names.iter().any(|(other, _)| other == value) => {
                return Err(fault(format!("two glyphs are named `{}`", excerpt(value))));
            }
            "name" => icon_name = Some(value),
            _ => {
                let name = composed(value);
                let character = Some(&name)
                    .filter(|name| name.chars().count() == 1 || name.contains(['+', 'x']))
                    .and_then(|name| char::from_u32(code_point(name)?))
                    .ok_or_else(|| {
                        fault(format!("`{keyword}` needs one character, or a code such as U+E000; to name an icon, put a line such as `name bell` before it, and take it with --glyph NAME"))
                    })?;
                if font.has(character) {
                    return Err(fault(format!("'{character}' is drawn twice")));
                }
                let is_row = |(text, _): &(&str, usize)| {
                    !text.split_whitespace().next().is_some_and(is_keyword)
                };
                let rows: Vec<_> = std::iter::from_fn(|| lines.next_if(is_row)).collect();
                let mut entry = dots(&mut font, &rows)?.ok_or_else(|| {
                    fault(format!("'{character}' has no rows; is the file cut short?"))
                })?;
                // As on an HD44780: seven rows stand on the baseline, and the rest hang under it.
                let usual = if matches!(entry.height, 8 | 10 | 11) && entry.width <= 5 {
                    7
                } else {
                    entry.height
                };
                (entry.left, entry.top) = (left, ascent.unwrap_or(usual));
                entry.advance = left + entry.width + spacing;
                if entry.advance < 0 {
                    return Err(fault(format!("'{character}' would move the cursor backwards")));
                }
                if keyword == "cell" {
                    keep_cell(&mut font, character, &entry).map_err(fault)?;
                }
                if entry.height < entry.top {
                    let height = entry.height;
                    return Err(fault(format!(
                        "'{character}' has {height} rows, too few to reach the baseline"
                    )));
                }
                font.ascent = font.ascent.max(entry.top);
                font.descent = font.descent.max(entry.height - entry.top);
                font.add(character, entry).map_err(fault)?;
                font.names.extend(icon_name.take().map(|name| (name.to_owned(), character)));
            }
        }
    }
    font.finish()
}

fn keep_cell(font: &mut DotFont, character: char, entry: &Entry) -> Reading<()> {
    let Entry { width, height, start, .. } = *entry;
    if width != 5 || !matches!(height, 8 | 11) {
        return Err(format!(
            "'{character}' is {width}x{height}, but a cell is 5x8, or 5x11 for 5x10"
        ));
    }
    let rows = font.bits[start..].iter().map(|row| row >> 3).collect();
    font.cells.insert(character, rows);
    Ok(())
}

fn dots(font: &mut DotFont, rows: &[(&str, usize)]) -> Reading<Option<Entry>> {
    let Some(width) = rows.first().map(|(row, _)| row.len()) else { return Ok(None) };
    let start = font.bits.len();
    for (row, line) in rows {
        if let Some(other) = row.chars().find(|dot| !matches!(dot, '#' | '.')) {
            return Err(format!("line {line}: a row may hold only `#` and `.`, but has `{other}`"));
        }
        if row.len() != width {
            let pixels = if row.len() == 1 { "pixel" } else { "pixels" };
            return Err(format!(
                "line {line}: this row has {} {pixels}, but the first has {width}",
                row.len()
            ));
        }
        let byte = |dots: &[u8]| {
            dots.iter().zip(0..).map(|(&dot, x)| u8::from(dot == b'#') << (7 - x)).sum::<u8>()
        };
        font.bits.extend(row.as_bytes().chunks(8).map(byte));
    }
    let steps = (width.div_ceil(8), 1);
    Ok(Some(Entry {
        width: width as i32,
        height: rows.len() as i32,
        start,
        steps,
        ..Entry::default()
    }))
}
