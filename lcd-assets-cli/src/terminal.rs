//! What the terminal gets. Colour is only for a terminal, and a closed pipe is no error.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use lcd_assets_build::__private::printable;
use lcd_assets_preview::Picture;

const COLUMNS: u32 = 72;

fn takes_color(stream: &impl IsTerminal) -> bool {
    let is_dumb = std::env::var_os("TERM").is_some_and(|term| term == "dumb");
    // Windows' classic console prints escape sequences as text until it is asked to obey them.
    let obeys = || anstyle_query::windows::enable_ansi_colors() != Some(false);
    stream.is_terminal() && !anstyle_query::no_color() && !is_dumb && obeys()
}

pub(crate) fn print(text: &str) {
    let _ = io::stdout().write_all(text.as_bytes());
}

/// Prints a line that may hold users' text.
pub(crate) fn line(text: impl Display) {
    print(&(printable(&text.to_string()) + "\n"));
}

/// Such as `1 glyph` or `2 glyphs`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Prints JSON in which whatever could steer a terminal is an escape.
pub(crate) fn json(value: &serde_json::Value) {
    let mut text = String::new();
    for character in value.to_string().chars() {
        let mut buffer = [0; 4];
        let plain = &*character.encode_utf8(&mut buffer);
        match printable(plain) == plain {
            true => text += plain,
            false => text.extend(plain.encode_utf16().map(|unit| format!("\\u{unit:04x}"))),
        }
    }
    print(&(text + "\n"));
}

fn note(label: &str, color: u8, message: impl Display) {
    let label = if takes_color(&io::stderr()) {
        format!("\x1b[1;{color}m{label}:\x1b[0m")
    } else {
        format!("{label}:")
    };
    let _ = writeln!(io::stderr(), "{label} {}", printable(&message.to_string()));
}

pub(crate) fn error(message: impl Display) {
    message.to_string().lines().for_each(|fault| note("error", 31, fault));
}

/// Says what the command is doing, apart from its results.
pub(crate) fn status(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

pub(crate) fn warning(message: impl Display) {
    note("warning", 33, message);
}

/// Prints cells of five pixels side by side, each under its character.
pub(crate) fn cells(cells: &[(char, Vec<u8>)]) {
    const SHOWN: usize = 90;
    for shelf in cells[..cells.len().min(SHOWN)].chunks(9) {
        line(
            shelf
                .iter()
                .map(|(character, _)| format!("  {character:<5}"))
                .collect::<String>()
                .trim_end(),
        );
        for row in 0..shelf[0].1.len() {
            let dots = |rows: &[u8]| {
                (0..5)
                    .map(|x| if rows[row] & 0x10 >> x == 0 { '·' } else { '█' })
                    .collect::<String>()
            };
            line(shelf.iter().map(|(_, rows)| dots(rows)).collect::<Vec<_>>().join("  "));
        }
        line("");
    }
    if cells.len() > SHOWN {
        line(format!("and {} more", cells.len() - SHOWN));
    }
}

/// Prints a picture with two pixels to a character, shrunk to fit.
pub(crate) fn picture(picture: &Picture, in_color: bool) {
    let step = picture.width().div_ceil(COLUMNS).max(picture.height().div_ceil(64)).max(1);
    // The mean of a few pixels of a block, on white.
    let block = |x: u32, y: u32| {
        let offsets = || (0..step).step_by(step.div_ceil(4) as usize);
        let pixels: Vec<_> = offsets()
            .flat_map(|dy| {
                offsets().filter_map(move |dx| picture.pixel(x * step + dx, y * step + dy))
            })
            .collect();
        [0, 1, 2].map(|c| {
            let on_white =
                pixels.iter().map(|p| 255 - u32::from(255 - p[c]) * u32::from(p[3]) / 255);
            on_white.sum::<u32>().checked_div(pixels.len() as u32).unwrap_or(255)
        })
    };
    let colored = in_color && takes_color(&io::stdout());
    for y in (0..picture.height().div_ceil(step)).step_by(2) {
        let cell = |x: u32| {
            let ([r, g, b], [s, t, u]) = (block(x, y), block(x, y + 1));
            let (upper, lower) = ((r + 2 * g + b) / 4, (s + 2 * t + u) / 4);
            match () {
                _ if colored => format!("\x1b[38;2;{r};{g};{b};48;2;{s};{t};{u}m▀\x1b[0m"),
                _ if in_color => {
                    ["█", "▓", "▒", "░", " "][(upper + lower) as usize * 5 / 511].into()
                }
                _ => [" ", "▀", "▄", "█"][usize::from(upper < 160) + 2 * usize::from(lower < 160)]
                    .into(),
            }
        };
        let row: String = (0..picture.width().div_ceil(step)).map(cell).collect();
        print(&format!("{}\n", row.trim_end()));
    }
}
