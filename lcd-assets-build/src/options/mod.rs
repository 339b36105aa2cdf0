//! The options that shape an asset, defined once for the command, the macros and `build.rs`.

mod languages;
mod ranges;
mod spec;
mod table;
mod values;

use std::ops::RangeInclusive;
use std::path::PathBuf;

use encoding_rs::Encoding;
use lcd_assets_rom::Rom;

pub(crate) use languages::{POLISH, known_language};
pub use spec::{Arity, Spec, Value};
pub use table::{find_option, options_of};
pub use values::parse_size;
pub(crate) use values::{code_point, encoding, language_code};

use crate::error::{Blame, Error, Result, excerpt};
use crate::kind::Kind;
use crate::palette::Palette;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hinting {
    /// `Full` at 1 bpp, else `Light`.
    Auto,
    Full,
    /// Only heights are moved to the grid.
    Light,
    None,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Dither {
    #[default]
    None,
    Bayer,
    FloydSteinberg,
    Atkinson,
}

/// The size that each frame of a picture gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Resize {
    /// A side that is not given keeps the shape.
    To(Option<u32>, Option<u32>),
    Fit(u32, u32),
    Cover(u32, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Threshold {
    /// The first shade that is off.
    Level(u8),
    Auto,
}

/// How tall a capital under a mark is, where the ROM has no row above its capitals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Capitals {
    /// Six rows, which the mark touches.
    #[default]
    Tall,
    /// Five rows, like the lower case, under a whole mark.
    Short,
}

/// One of the fonts in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Face {
    Number(u32),
    /// The name of an array in a C file.
    Name(String),
}

/// A rectangle of a picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Area {
    pub(crate) x: u32,
    pub(crate) y: u32,
    pub(crate) width: u32,
    pub(crate) height: u32,
}

impl Area {
    /// All of a picture of this size.
    pub(crate) fn whole(width: u32, height: u32) -> Self {
        Self { x: 0, y: 0, width, height }
    }
}

/// Every option; `None`, `false` and empty stand for the default.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub(crate) chars: String,
    pub(crate) ranges: Vec<RangeInclusive<u32>>,
    pub(crate) languages: Vec<&'static str>,
    pub(crate) chars_from: Vec<PathBuf>,
    /// Whether any of those came from a pattern.
    pub(crate) chars_from_pattern: bool,
    pub(crate) all: bool,
    /// The names of glyphs.
    pub(crate) icons: Vec<String>,
    /// A warning for each value that could be read in two ways.
    pub(crate) guesses: Vec<String>,
    pub(crate) encoding: Option<&'static Encoding>,
    pub(crate) skip_missing: bool,
    pub(crate) shape: bool,
    pub(crate) face: Option<Face>,
    pub(crate) axes: Vec<(String, f32)>,

    pub(crate) rom: Option<Option<Rom>>,
    pub(crate) tall: bool,
    pub(crate) rom_style: Option<bool>,
    pub(crate) capitals: Capitals,

    pub(crate) size: Option<f32>,
    pub(crate) bpp: Option<u8>,
    pub(crate) hinting: Option<Hinting>,
    pub(crate) no_kerning: bool,
    pub(crate) tabular: bool,
    pub(crate) scale: Option<u8>,
    pub(crate) tight: bool,
    pub(crate) compose: bool,

    pub(crate) resize: Option<Resize>,
    pub(crate) crop: Option<Area>,
    /// Quarter turns, clockwise.
    pub(crate) turns: u8,
    pub(crate) flip_h: bool,
    pub(crate) flip_v: bool,
    pub(crate) frames: Option<(u32, u32)>,
    pub(crate) gap: u32,
    pub(crate) transparent: Option<[u8; 3]>,
    pub(crate) dither: Dither,
    pub(crate) uncompressed: bool,

    pub(crate) background: Option<[u8; 3]>,
    pub(crate) color: Option<[u8; 3]>,
    pub(crate) palette: Option<Palette>,
    pub(crate) soft_alpha: bool,
    pub(crate) little_endian: bool,
    pub(crate) bgr: bool,

    pub(crate) threshold: Option<Threshold>,
    pub(crate) invert: bool,
    pub(crate) mask: bool,

    pub(crate) source_language: Option<String>,
    pub(crate) allow_overflow: bool,
    pub(crate) allow_format_mismatch: bool,
}

/// The options that say which characters to take, as `Options::chooses_characters` reads them.
pub const CHOOSERS: [&str; 6] = ["chars", "range", "lang", "chars_from", "all", "glyph"];

impl Options {
    /// Whether some option says which characters to take.
    pub(crate) fn chooses_characters(&self) -> bool {
        let Self { chars, ranges, languages, chars_from, icons, all, .. } = self;
        let lists = [chars.len(), ranges.len(), languages.len(), chars_from.len(), icons.len()];
        *all || lists.iter().any(|&length| length > 0)
    }

    fn set_resize(&mut self, resize: Resize) -> values::Parsed<()> {
        match self.resize.replace(resize) {
            Some(_) => Err("expected only one of --resize, --fit and --cover".into()),
            None => Ok(()),
        }
    }

    pub(crate) fn parse(kind: Kind, settings: &[(String, String)]) -> Result<Self> {
        let mut options = Self::default();
        let mut seen: Vec<&str> = Vec::new();
        for (name, value) in settings {
            let spec = find_option(kind, name)?;
            let earlier = seen.iter().filter(|&&other| other == spec.name).count();
            let fault = |message| Error::usage(message).blame(Blame::Option(spec.name, earlier));
            if earlier > 0 && spec.arity != Arity::Many {
                return Err(fault(format!("`{}` takes one value, but has two", spec.name)));
            }
            seen.push(spec.name);
            (spec.set)(&mut options, value).map_err(|expected| {
                fault(format!("invalid {} `{}`: {expected}", spec.name, excerpt(value)))
            })?;
        }
        Ok(options)
    }
}
