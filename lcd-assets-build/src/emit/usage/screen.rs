//! The display that an example is for.

use crate::content::Content;
use crate::options::parse_size;
use crate::pack::sprite::Colors;

/// A display, as far as its name tells.
pub(crate) struct Screen {
    /// The value of `--display`, such as `ssd1306`, `rgb:320x240` or `20x4`.
    pub(crate) name: String,
    /// `characters`, or what stands before the size in a name, such as `mono`.
    pub(crate) family: String,
    /// In pixels, or for an HD44780 in characters.
    pub(crate) width: usize,
    pub(crate) height: usize,
}

impl Screen {
    pub(super) fn named(name: &str) -> Self {
        let is_plain = |c: &char| c.is_ascii_alphanumeric() || *c == ':';
        let name: String = name.to_lowercase().chars().filter(is_plain).collect();
        let (family, size) = match name.as_str() {
            "s65" => ("rgb", "176x132"),
            size if parse_size(size).is_ok() => ("characters", size),
            other => other.split_once(':').unwrap_or(("mono", "128x64")),
        };
        let (width, height) = parse_size(size).unwrap_or((128, 64));
        Self { family: family.into(), width: width as usize, height: height as usize, name }
    }

    /// The commonest display for `content`, if the library drives these `families`.
    pub(super) fn usual(content: &Content, families: &[&str]) -> Self {
        Self::named(match content {
            Content::Glyphs(_, module) if module.tall => "16x1",
            Content::Glyphs(..) | Content::Messages(_) => "16x2",
            Content::Sprite(Colors { indexed: Some(indexed), .. }) => {
                match indexed.palette.is_lit() {
                    true if families.contains(&"gray") => "gray:256x64",
                    _ if families.contains(&"epaper") => "epaper:296x128",
                    _ => "rgb:320x240",
                }
            }
            _ if families == ["epaper"] => "epaper:296x128",
            Content::Sprite(_) => "rgb:320x240",
            Content::Font(font) if font.bpp > 1 => "rgb:320x240",
            _ if families.contains(&"mono") => "ssd1306",
            _ => "rgb:320x240",
        })
    }

    /// The ways in which such modules are connected.
    pub(super) fn wirings(&self) -> &'static [&'static str] {
        match self.family.as_str() {
            "characters" => &["parallel", "i2c"],
            "mono" | "gray" if !matches!(&*self.name, "st7565" | "mono:84x48") => &["i2c", "spi"],
            _ => &["spi"],
        }
    }
}
