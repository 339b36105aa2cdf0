//! All that an example is written from.

use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use super::screen::Screen;
use super::text;
use crate::content::{Content, Unpacked};
use crate::emit::art::may_reorder;
use crate::emit::shaped;
use crate::messages::Signature;
use crate::name;
use crate::pack::sheet::Sheet;
use crate::palette::Palette;

/// More than a display holds.
const MOST_CHARS: usize = 1000;

/// A file, and how the user's program shows what is in it.
pub(crate) struct Example<'a> {
    pub(crate) asset: &'a Unpacked,
    /// The file's name without its extension, fit to stand between quotes.
    pub(crate) stem: String,
    /// As it was typed.
    extension: String,
    pub(crate) screen: Screen,
    /// `parallel`, `i2c` or `spi`; empty if the library has no choice of them.
    pub(crate) wiring: &'static str,
    /// The text to show, broken to fit the display.
    pub(crate) lines: Vec<String>,
    /// Whether that is the user's.
    pub(crate) has_text: bool,
    /// Whether `screen` is the display that the user named, and not a guess.
    pub(crate) has_display: bool,
}

impl<'a> Example<'a> {
    /// How long the frames of a sheet, which have no time of their own, are shown.
    pub(crate) const SHEET_DELAY_MS: u16 = 250;

    pub(super) fn new(
        asset: &'a Unpacked,
        path: &Path,
        screen: Screen,
        wiring: &'static str,
        typed: Option<&str>,
    ) -> Self {
        let is_harmless =
            |c: char| c.is_alphanumeric() && !may_reorder(c) || " .-+_(),&'".contains(c);
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let own = asset.shaping.as_ref().and_then(|shaping| shaping.all_texts().first());
        let text: String = match typed.or(own.map(|(typed, _)| &typed[..])) {
            Some(typed) => typed.nfc().filter(|&c| c != '\r').take(MOST_CHARS).collect(),
            None => text::sample(&asset.content),
        };
        let wrap = |text: &str| text::lines(text, &asset.content, &screen);
        let lines = match asset.shaped(&text) {
            Some(shown) => shaped::lines(&shown, wrap),
            None => wrap(&text),
        };
        Self {
            asset,
            stem: stem.chars().map(|c| if is_harmless(c) { c } else { '_' }).collect(),
            extension: path.extension().unwrap_or_default().to_string_lossy().into(),
            lines,
            has_text: typed.is_some(),
            has_display: false,
            screen,
            wiring,
        }
    }

    pub(crate) fn file(&self) -> String {
        format!("{}.{}", self.stem, self.extension)
    }

    pub(crate) fn has_extension(&self, extension: &str) -> bool {
        self.extension.eq_ignore_ascii_case(extension)
    }

    /// In C, the array or object that is called after the asset, with `suffix`.
    pub(crate) fn identifier(&self, suffix: &str) -> String {
        name::in_c(&self.asset.name, self.asset.content.kind(), suffix)
    }

    /// In C, one of the asset's macros, such as its `WIDTH`.
    pub(crate) fn macro_name(&self, suffix: &str) -> String {
        format!("{}_{suffix}", self.asset.name.to_uppercase())
    }

    /// The frames of a picture.
    pub(crate) fn sheet(&self) -> Option<&'a Sheet> {
        self.asset.content.sheet()
    }

    /// The column and row at which a picture starts. It is centred, as in the preview, unless the
    /// display's size is a guess: the middle of a larger one could be out of sight.
    pub(crate) fn corner(&self) -> (usize, usize) {
        let Some(sheet) = self.sheet().filter(|_| self.has_display) else { return (0, 0) };
        let middle = |room: usize, length: usize| room.saturating_sub(length) / 2;
        (middle(self.screen.width, sheet.width), middle(self.screen.height, sheet.height))
    }

    /// The same as two arguments of a call.
    pub(crate) fn place(&self) -> String {
        let (x, y) = self.corner();
        format!("{x}, {y}")
    }

    /// The inks of a sprite that has a palette.
    pub(crate) fn palette(&self) -> Option<&'a Palette> {
        let Content::Sprite(colors) = &self.asset.content else { return None };
        colors.indexed.as_ref().map(|indexed| &indexed.palette)
    }

    /// The frames, if there are several to show in turn.
    pub(crate) fn animation(&self) -> Option<&'a Sheet> {
        self.sheet().filter(|sheet| sheet.frames > 1)
    }

    /// Each line of text for a font, with the row of its top and the row under its capitals.
    pub(crate) fn placed_lines(&self) -> impl Iterator<Item = (&str, i32, i32)> {
        let (ascent, height) = match &self.asset.content {
            Content::Font(font) => (font.ascent, font.ascent + font.descent),
            _ => (1, 1),
        };
        let shown = (0..).zip(&self.lines).filter(|(_, line)| !line.is_empty());
        shown.map(move |(row, line)| (line.as_str(), row * height, row * height + ascent))
    }

    /// The simplest message, and the code of the last language, as the first is that of the `msgid`s.
    pub(super) fn message(&self) -> Option<(&'a Signature, &'a str)> {
        let Content::Messages(messages) = &self.asset.content else { return None };
        let simplest =
            messages.signatures.iter().min_by_key(|it| (it.is_plural(), it.placeholders.len()));
        Some((simplest?, &messages.languages.last()?.code))
    }
}

/// `code` one level further in, with a line break at its end.
pub(crate) fn indented(code: &str) -> String {
    code.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect()
}
