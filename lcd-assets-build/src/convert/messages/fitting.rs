//! Whether a message fits the field of its `#. lcd:` comment.

use unicode_normalization::char::is_combining_mark;

use crate::error::is_invisible;
use crate::layout::lay_out;
use crate::read::po::Field;

/// What is wrong, if `text` does not fit when it is wrapped as `Screen::write_wrapped` does.
pub(super) fn problem(text: &str, field: &Field) -> Option<String> {
    if field.width.is_none() && field.rows.is_none() {
        return None;
    }
    // A width in pixels depends on the font, which only `check` knows.
    let (width, rows) = (field.width.map_or(usize::MAX, usize::from), field.rows.unwrap_or(1));
    let laid_out = |rows| lay_out(text, width, rows, |character| takes_a_cell(character).into());
    if laid_out(rows.into()).fits {
        return None;
    }
    let needed = laid_out(usize::MAX).rows.len();
    Some(match field.width {
        Some(_) if rows == 1 && !text.contains('\n') => {
            let cells = text.trim_end().chars().filter(|&c| takes_a_cell(c)).count();
            format!("takes {cells} cells, but its field is {width} wide")
        }
        Some(_) => format!("takes {needed} rows of {width} cells, but its field has {rows}"),
        None => format!("takes {needed} rows, but its field has {rows}"),
    })
}

/// The first control characters are an HD44780's icons.
fn takes_a_cell(character: char) -> bool {
    character < '\u{8}' || !(is_invisible(character) || is_combining_mark(character))
}
