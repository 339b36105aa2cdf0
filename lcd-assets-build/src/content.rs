//! What a conversion gives before any format has it: plain pixels.

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::Kind;
use crate::cell::{Module, Shown};
use crate::messages::Messages;
use crate::pack::font::Typeface;
use crate::pack::pages::Dots;
use crate::pack::sheet::Sheet;
use crate::pack::sprite::Colors;
use crate::shape::Shaping;

/// What an asset holds, before packing.
pub(crate) enum Content {
    Glyphs(BTreeMap<char, Shown>, Module),
    Font(Typeface),
    Sprite(Colors),
    Pages(Dots),
    Messages(Messages),
}

pub(crate) struct Converted {
    pub(crate) content: Content,
    pub(crate) warnings: Vec<String>,
}

/// A glyph that was taken by its name.
#[derive(Clone)]
pub struct Icon {
    /// The name in ASCII capitals.
    pub(crate) constant: String,
    /// The character that shows it.
    pub character: char,
}

impl Icon {
    pub(crate) fn new(name: &str, character: char) -> Self {
        let constant = match crate::name::capitals(name) {
            words if words.is_empty() => format!("U{:04X}", u32::from(character)),
            words => words,
        };
        Self { constant, character }
    }
}

/// A converted asset that is not packed, and so is not bound by the packed formats' limits.
pub struct Unpacked {
    /// The identifier in generated code.
    pub(crate) name: String,
    /// The names of the sources, for messages.
    pub(crate) sources: String,
    /// The files that were read.
    pub(crate) inputs: Vec<PathBuf>,
    /// The folders in which a new file would be read too.
    pub(crate) folders: Vec<PathBuf>,
    pub(crate) content: Content,
    pub(crate) icons: Vec<Icon>,
    /// The units of its text, if that is shaped.
    pub(crate) shaping: Option<Shaping>,
    /// Whether a format that can compress should.
    pub(crate) compress: bool,
    pub(crate) warnings: Vec<String>,
}

impl Unpacked {
    /// The files that were read.
    pub fn inputs(&self) -> &[PathBuf] {
        &self.inputs
    }

    /// The folders in which a new file would be read too.
    pub fn folders(&self) -> &[PathBuf] {
        &self.folders
    }

    /// The glyphs that were taken by name.
    pub fn icons(&self) -> &[Icon] {
        &self.icons
    }

    /// `text` as the asset draws it, if that is shaped.
    pub fn shaped(&self, text: &str) -> Option<String> {
        Some(self.shaping.as_ref()?.show(text))
    }

    /// The typed characters that a character of shaped text stands for.
    pub fn unshaped(&self, shown: char) -> String {
        self.shaping.as_ref().map_or_else(|| shown.into(), |shaping| shaping.typed(shown))
    }

    /// The numbers of the glyphs in the font file `font` that make up each shaped character.
    #[cfg(feature = "shape")]
    pub fn glyph_numbers(
        &self,
        font: &[u8],
        shown: &[char],
    ) -> std::collections::HashMap<char, Vec<u32>> {
        self.shaping.as_ref().map(|shaping| shaping.glyph_numbers(font, shown)).unwrap_or_default()
    }

    /// Problems that did not stop the conversion.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

impl Content {
    /// The frames of a picture.
    pub(crate) fn sheet(&self) -> Option<&Sheet> {
        match self {
            Self::Sprite(colors) => Some(&colors.sheet),
            Self::Pages(dots) => Some(&dots.sheet),
            _ => None,
        }
    }

    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::Glyphs(..) => Kind::Glyphs,
            Self::Font(_) => Kind::Font,
            Self::Sprite(_) => Kind::Sprite,
            Self::Pages(_) => Kind::Pages,
            Self::Messages(_) => Kind::Messages,
        }
    }
}
