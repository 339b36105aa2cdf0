//! Glyphs on a simulated HD44780, through its driver.

use lcd_assets::{Glyph, Glyphs};
use lcd_assets_build::__private::{Facts, describe};
use lcd_assets_build::Error;
use lcd_assets_sim::Picture;
use lcd_assets_sim::hd44780::Glass;

use crate::display::hd44780;
use crate::sheet::sheet;

/// A sheet of screens stops here.
const MOST_SCREENS: usize = 128;

/// One screen with `text`; or without, as many as it takes to show every glyph.
pub(super) fn draw(
    glyphs: Glyphs,
    facts: &Facts<'_>,
    glass: Glass,
    text: Option<&str>,
    warnings: &mut Vec<String>,
) -> Result<Picture, Error> {
    let mut screens = Vec::new();
    for text in text.map_or_else(|| showcase(glyphs, facts, glass), |text| vec![text.to_owned()]) {
        let shown = hd44780::show(glass, glyphs, facts, &text)?;
        if !shown.plain.is_empty() {
            warnings.push(format!(
                "the text has more special letters than the display has custom characters, so fallback letters replace {}; show fewer different letters at once",
                describe(&shown.plain)
            ));
        }
        if !shown.written.fits {
            warnings.push(format!("the text does not fit {}x{}", glass.columns(), glass.rows()));
        }
        screens.push(shown.picture);
    }
    Ok(sheet(&screens))
}

/// The glyphs spread evenly over screens, each above its plain letter where there is a second row.
fn showcase(glyphs: Glyphs, facts: &Facts<'_>, glass: Glass) -> Vec<String> {
    let chars: Vec<char> =
        if facts.chars.is_empty() { &facts.rom_chars } else { &facts.chars }.chars().collect();
    let is_pair = |&character: &char| matches!(glyphs.get(character), Some(Glyph::RomPair(_)));
    // The cells of a character and of the gap after it.
    let pitch = if chars.iter().any(is_pair) { 3 } else { 2 };
    let slots =
        (if glass.cell_rows() > 8 { 4 } else { 8 }).min(usize::from(glass.columns()) / pitch);
    let each = chars.len().div_ceil(chars.len().div_ceil(slots).max(1)).max(1);
    let plain = |character| match glyphs.get(character) {
        // Without a ROM, even the plain letter takes a slot.
        Some(Glyph::Stored(pattern)) if facts.rom.is_some() && pattern.fallback() != '?' => {
            pattern.fallback()
        }
        _ => ' ',
    };
    let gap = if facts.chars.contains(' ') { "" } else { " " };
    let screen = |chars: &[char]| {
        let margin = gap.repeat((usize::from(glass.columns()) + 1 - pitch * chars.len()) / 2);
        let row = |chars: Vec<String>| format!("{margin}{}", chars.join(gap)).trim_end().to_owned();
        let top = row(chars.iter().map(char::to_string).collect());
        if glass.rows() == 1 {
            top
        } else {
            format!("{top}\n{}", row(chars.iter().map(|&c| plain(c).into()).collect()))
        }
    };
    chars.chunks(each).take(MOST_SCREENS).map(screen).collect()
}
