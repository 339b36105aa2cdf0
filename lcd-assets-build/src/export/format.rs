//! The libraries, and which files each takes.

use std::path::Path;

use crate::error::{Error, Result, excerpt, suggestion};
use crate::{Kind, emit};

/// Another library's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Arduino's LiquidCrystal, and any C driver of an HD44780.
    LiquidCrystal,
    /// u8g2.
    U8g2,
    /// Adafruit GFX, TFT_eSPI and LovyanGFX.
    Gfx,
    /// LVGL 8 and 9.
    Lvgl,
    /// The smooth fonts of TFT_eSPI, LovyanGFX and Processing.
    Vlw,
    /// MicroPython modules.
    MicroPython,
    /// X bitmaps.
    Xbm,
}

impl Format {
    /// Every format, in the order of the manual.
    pub const ALL: [Self; 7] = [
        Self::LiquidCrystal,
        Self::U8g2,
        Self::Gfx,
        Self::Lvgl,
        Self::Vlw,
        Self::MicroPython,
        Self::Xbm,
    ];

    /// The value of `--format`.
    pub fn name(self) -> &'static str {
        match self {
            Self::LiquidCrystal => "liquidcrystal",
            Self::U8g2 => "u8g2",
            Self::Gfx => "gfx",
            Self::Lvgl => "lvgl",
            Self::Vlw => "vlw",
            Self::MicroPython => "micropython",
            Self::Xbm => "xbm",
        }
    }

    /// What people call it.
    pub fn title(self) -> &'static str {
        match self {
            Self::LiquidCrystal => "LiquidCrystal",
            Self::U8g2 => "u8g2",
            Self::Gfx => "Adafruit GFX",
            Self::Lvgl => "LVGL",
            Self::Vlw => "VLW",
            Self::MicroPython => "MicroPython",
            Self::Xbm => "XBM",
        }
    }

    /// The kinds of file that hold an asset of `kind`, the usual one first. There are none if the
    /// library has no such asset.
    pub fn extensions(self, kind: Kind) -> &'static [&'static str] {
        use Kind::{Font, Glyphs, Pages, Sprite};
        match (self, kind) {
            (Self::LiquidCrystal, Glyphs) => &["h"],
            (Self::U8g2, Font | Pages) => &["h", "c", "bin"],
            (Self::Gfx, Font | Pages | Sprite) => &["h"],
            (Self::Lvgl, Font | Pages | Sprite) => &["c"],
            (Self::Vlw, Font) => &["vlw", "h"],
            (Self::MicroPython, Glyphs | Font | Pages | Sprite) => &["py"],
            (Self::Xbm, Pages) => &["xbm"],
            _ => &[],
        }
    }

    /// The formats that have assets of `kind`.
    pub fn of_kind(kind: Kind) -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(move |format| !format.extensions(kind).is_empty())
    }

    /// The format called `name`, if it has assets of `kind`.
    pub fn parse(name: &str, kind: Kind) -> Result<Self> {
        let plain = name.to_lowercase().replace([' ', '-', '_', '.'], "");
        let plain = plain.strip_prefix("adafruit").unwrap_or(&plain);
        let Some(format) = Self::ALL.into_iter().find(|format| format.name() == plain) else {
            let advice = suggestion(plain, Self::of_kind(kind).map(Self::name))
                .unwrap_or_else(|| format!("expected one of {}", names(Self::of_kind(kind))));
            return Err(Error::usage(format!("invalid format `{}`: {advice}", excerpt(name))));
        };
        match format.extensions(kind) {
            [] => Err(Error::usage(format.lacks(kind))),
            _ => Ok(format),
        }
    }

    /// The format of the output `path`: the `chosen` one, or else the one that its extension stands
    /// for. `None` is for our own files. It fails if no asset of `kind` could be written so.
    pub fn of_output(chosen: Option<Self>, kind: Kind, path: &Path) -> Result<Option<Self>> {
        let format = match (chosen, emit::extension(path).as_str()) {
            (Some(format), _) => format,
            (None, "vlw") => Self::Vlw,
            (None, "py") => Self::MicroPython,
            (None, "xbm") => Self::Xbm,
            (None, "c") if kind != Kind::Glyphs => {
                let with_c =
                    Self::of_kind(kind).filter(|format| format.extensions(kind).contains(&"c"));
                return Err(Error::usage(format!(
                    "{}: the name of an output must end in .rs, .h, .bin or .bdf; a .c file needs --format: {}",
                    path.display(),
                    names(with_c)
                )));
            }
            (None, _) => return Ok(None),
        };
        format.extension_of(kind, path).map(|_| Some(format))
    }

    /// Whether its fonts hold kerning.
    pub fn kerns(self) -> bool {
        self == Self::Lvgl
    }

    /// Whether its fonts can be anti-aliased.
    pub(super) fn has_shades(self) -> bool {
        matches!(self, Self::Lvgl | Self::Vlw)
    }

    /// Which of its extensions `path` has.
    pub(super) fn extension_of(self, kind: Kind, path: &Path) -> Result<&'static str> {
        let (given, known) = (emit::extension(path), self.extensions(kind));
        known.iter().copied().find(|&extension| extension == given).ok_or_else(|| {
            let problem = match known {
                [] => self.lacks(kind),
                _ => format!(
                    "with --format {}, the name of an output must end in .{}",
                    self.name(),
                    known.join(" or .")
                ),
            };
            Error::usage(format!("{}: {problem}", path.display()))
        })
    }

    /// Says that it has no assets of `kind`, and what would work.
    pub(super) fn lacks(self, kind: Kind) -> String {
        let kinds = [Kind::Glyphs, Kind::Font, Kind::Sprite, Kind::Pages];
        let has = kinds.into_iter().filter(|&other| !self.extensions(other).is_empty());
        let commands: Vec<&str> = has.map(Kind::command).collect();
        format!(
            "{} is for `{}`; the formats of `{}` are {}",
            self.title(),
            commands.join("` and `"),
            kind.command(),
            names(Self::of_kind(kind)),
        )
    }
}

fn names(formats: impl Iterator<Item = Format>) -> String {
    formats.map(Format::name).collect::<Vec<_>>().join(", ")
}
