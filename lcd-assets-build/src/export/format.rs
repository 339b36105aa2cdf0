//! The descriptor of an export format.

use super::character_tables::CharacterTables;
use super::target::{Export, Target, Written};
use crate::content::Content;
use crate::emit::usage::Library;
use crate::kind::Kind;
use crate::pack::font::Typeface;
use crate::pack::pages::Dots;
use crate::pack::sprite::Colors;

/// Writes one kind of asset. A format has `None` for a kind that it cannot hold.
type Writer<T> = Option<fn(&Target<'_>, &T) -> Written<Export>>;

/// Another library's format.
#[derive(Debug)]
pub struct Format {
    /// The value of `--format`.
    pub name: &'static str,
    /// What people call it.
    pub title: &'static str,
    /// Those of its files, the usual one first.
    pub extensions: &'static [&'static str],
    /// Whether the first extension is this format's alone, so that it needs no `--format`.
    pub owns_extension: bool,
    /// Those that take its files, the usual one first. Each writes its own examples.
    pub libraries: &'static [Library],
    /// Whether its fonts hold kerning.
    pub kerns: bool,
    /// Whether its fonts can be anti-aliased.
    pub has_shades: bool,
    /// Whether the codes of its fonts end at U+FFFF.
    pub(super) has_short_codes: bool,
    pub(super) glyphs: Writer<CharacterTables>,
    pub(super) font: Writer<Typeface>,
    pub(super) sprite: Writer<Colors>,
    pub(super) pages: Writer<Dots>,
}

impl Format {
    /// What a descriptor starts from: a header that holds nothing.
    pub(super) const EMPTY: Self = Self {
        name: "",
        title: "",
        extensions: &["h"],
        owns_extension: false,
        libraries: &[],
        kerns: false,
        has_shades: false,
        has_short_codes: false,
        glyphs: None,
        font: None,
        sprite: None,
        pages: None,
    };

    /// Whether it has assets of `kind`.
    pub(super) fn holds(&self, kind: Kind) -> bool {
        match kind {
            Kind::Glyphs => self.glyphs.is_some(),
            Kind::Font => self.font.is_some(),
            Kind::Sprite => self.sprite.is_some(),
            Kind::Pages => self.pages.is_some(),
            Kind::Messages => false,
        }
    }

    /// `None` if it does not hold the asset's kind.
    pub(super) fn write(&self, target: &Target<'_>) -> Option<Written<Export>> {
        Some(match &target.asset.content {
            Content::Glyphs(glyphs, module) => {
                self.glyphs?(target, &CharacterTables::new(glyphs, *module))
            }
            Content::Font(font) => {
                self.font?(target, target.wide_codes.font(font).as_ref().unwrap_or(font))
            }
            Content::Sprite(colors) => self.sprite?(target, colors),
            Content::Pages(dots) => self.pages?(target, dots),
            Content::Messages(_) => return None,
        })
    }
}
