//! A converted asset.

use std::fmt;
use std::path::{Path, PathBuf};

use lcd_assets_rom::Rom;

use crate::cell::Shown;
use crate::content::{Content, Unpacked};
use crate::emit::usage::Setup;
use crate::error::{Error, Result};
use crate::files::Outputs;
use crate::messages::Messages;
use crate::pack::sheet::Sheet;
use crate::palette::Palette;
use crate::shape::Shaping;
use crate::{Kind, emit, packing};

/// The result of a [`Job`](crate::Job).
pub struct Asset {
    unpacked: Unpacked,
    packed: Vec<u8>,
}

/// What the command needs to report on an asset and to preview it.
pub struct Facts<'a> {
    /// The kind of asset.
    pub kind: Kind,
    /// The bytes that the runtime reads.
    pub packed: &'a [u8],
    /// The files that were read.
    pub inputs: &'a [PathBuf],
    /// The characters that have pixels, in stored order.
    pub chars: String,
    /// The characters that an HD44780's ROM supplies.
    pub rom_chars: String,
    /// The letters of a font that were made of others.
    pub composed: String,
    /// The ROM that glyphs were made for.
    pub rom: Option<Rom>,
    /// Whether red and blue have changed places.
    pub bgr: bool,
    /// The inks of a sprite that has a palette.
    pub palette: Option<&'a Palette>,
    /// Whether a font is anti-aliased.
    pub shaded: bool,
    /// Whether its text is shaped.
    pub shaped: bool,
    /// For a font or glyphs: each text that shaping changes, as it is typed and as it is drawn.
    pub texts: &'a [(String, String)],
    /// The width of a cell or a frame; 0 for a font.
    pub width: usize,
    /// The height of a cell, a line or a frame.
    pub height: usize,
    /// The rows of a font's line above the baseline.
    pub ascent: usize,
    /// The frames of a picture; 0 for glyphs and fonts.
    pub frames: usize,
    /// The name of each frame of a set of pictures; else empty.
    pub names: Vec<String>,
    /// Milliseconds for each frame of an animation; else empty.
    pub delays: Vec<u16>,
    /// Whether a picture has no plain or transparent background, and so is best dithered.
    pub photo: bool,
    /// Whether pages show as a negative on a display that lights its pixels.
    pub negative_when_lit: bool,
}

impl Unpacked {
    /// Packs it for the runtime.
    pub fn pack(self) -> Result<Asset> {
        Asset::pack(self, &|_, _| {})
    }
}

impl Asset {
    /// `progress` hears the work done and the work in all.
    pub(crate) fn pack(mut unpacked: Unpacked, progress: &dyn Fn(usize, usize)) -> Result<Self> {
        let packed = packing::pack(&mut unpacked, progress)
            .map_err(|problem| Error::new(format!("{}: {problem}", unpacked.sources)))?;
        Ok(Self { unpacked, packed })
    }

    /// The asset's size in flash, in bytes, including its tables.
    pub fn flash_bytes(&self) -> usize {
        self.packed.len()
    }

    /// Problems that did not stop the conversion, such as two glyphs that look the same.
    pub fn warnings(&self) -> &[String] {
        &self.unpacked.warnings
    }

    /// Writes the asset in the format that the extension names: `.rs`, `.h`, `.bin` or `.bdf`.
    ///
    /// The file is written whole or not at all, and is not touched if it is up to date. A source
    /// is never overwritten.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        let mut outputs = Outputs::new(&self.unpacked.inputs);
        outputs.add(path.as_ref(), self.render(&path)?)?;
        outputs.write().map(drop)
    }

    /// Call this in a `build.rs`. Cargo then shows the warnings, and runs the script again when a
    /// file that was read changes, or when a file is added to a pattern or a folder.
    pub fn tell_cargo(&self) {
        for input in self.unpacked.inputs.iter().chain(&self.unpacked.folders) {
            // A line break in a name would start another instruction.
            println!("cargo:rerun-if-changed={}", input.display().to_string().replace('\n', " "));
        }
        for warning in self.warnings() {
            println!("cargo:warning={warning}");
        }
    }

    /// The bytes that [`write`](Self::write) would put into a file of this name. No file is
    /// written.
    pub fn render(&self, name: impl AsRef<Path>) -> Result<Vec<u8>> {
        self.render_for(name, &Setup::default())
    }

    /// The same, with the example at the head of a source file written for `setup`.
    #[doc(hidden)]
    pub fn render_for(&self, name: impl AsRef<Path>, setup: &Setup) -> Result<Vec<u8>> {
        emit::render(&self.unpacked, &self.packed, name.as_ref(), setup)
    }

    #[doc(hidden)]
    pub fn unpacked(&self) -> &Unpacked {
        &self.unpacked
    }

    /// The flash that the data of [`render`](Self::render)'s file takes on an AVR, if it is for
    /// firmware.
    #[doc(hidden)]
    pub fn output_bytes(&self, name: impl AsRef<Path>) -> Option<usize> {
        emit::flash_bytes(&self.unpacked, &self.packed, name.as_ref())
    }

    /// The messages and the languages, if the asset is of that kind.
    #[doc(hidden)]
    pub fn messages(&self) -> Option<&Messages> {
        match &self.unpacked.content {
            Content::Messages(messages) => Some(messages),
            _ => None,
        }
    }

    #[doc(hidden)]
    pub fn facts(&self) -> Facts<'_> {
        Facts { packed: &self.packed, ..self.unpacked.facts() }
    }
}

impl Unpacked {
    /// All but the packed bytes, which are empty.
    pub fn facts(&self) -> Facts<'_> {
        let Unpacked { content, inputs, .. } = self;
        let mut facts = Facts {
            kind: content.kind(),
            packed: &[],
            inputs,
            chars: String::new(),
            rom_chars: String::new(),
            composed: String::new(),
            rom: None,
            bgr: false,
            palette: None,
            shaded: false,
            shaped: self.shaping.is_some(),
            texts: self.shaping.as_ref().map_or(&[], Shaping::all_texts),
            width: 0,
            height: 0,
            ascent: 0,
            frames: 0,
            names: Vec::new(),
            delays: Vec::new(),
            photo: false,
            negative_when_lit: false,
        };
        match content {
            Content::Glyphs(glyphs, module) => {
                facts.rom = module.rom;
                (facts.width, facts.height) = (5, module.rows());
                for (&character, shown) in glyphs {
                    match shown {
                        Shown::Rom(_) | Shown::RomPair(_) => facts.rom_chars.push(character),
                        Shown::Stored { .. } => facts.chars.push(character),
                    }
                }
            }
            Content::Font(font) => {
                facts.chars = font.glyphs.iter().map(|glyph| glyph.0).collect();
                facts.composed = font.composed.clone();
                facts.shaded = font.bpp > 1;
                facts.height = (font.ascent + font.descent) as usize;
                facts.ascent = font.ascent as usize;
            }
            Content::Sprite(colors) => {
                facts.bgr = colors.bgr;
                facts.palette = colors.indexed.as_ref().map(|indexed| &indexed.palette);
                facts.measure(&colors.sheet);
            }
            Content::Pages(dots) => facts.measure(&dots.sheet),
            Content::Messages(_) => {}
        }
        facts
    }
}

impl Facts<'_> {
    fn measure(&mut self, sheet: &Sheet) {
        (self.width, self.height, self.frames) = (sheet.width, sheet.height, sheet.frames);
        (self.names, self.delays) = (sheet.names.clone(), sheet.delays.clone());
        (self.photo, self.negative_when_lit) = (sheet.is_photo, sheet.is_negative_when_lit);
    }
}

impl fmt::Debug for Asset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Asset")
            .field("name", &self.unpacked.name)
            .field("flash_bytes", &self.flash_bytes())
            .finish_non_exhaustive()
    }
}
