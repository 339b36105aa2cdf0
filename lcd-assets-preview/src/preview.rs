//! Previews, drawn by the runtime from the packed bytes.

use lcd_assets::{Font, Rgb565};
use lcd_assets_build::__private::{Facts, composed, describe};
use lcd_assets_build::{Asset, Error, Kind};
use lcd_assets_sim::Picture;
use lcd_assets_sim::hd44780::Glass;

use crate::display::Display;
use crate::loaded::{self, Loaded};
use crate::panel::{Color, Mono};
use crate::{characters, graphic, plain};

/// An animation's preview stops here, and so does a sheet of screens.
pub(crate) const MOST_FRAMES: u16 = 256;
pub(crate) const MOST_SCREENS: usize = 128;
/// How long the frames of a sheet, which have no time of their own, are shown.
pub(crate) const SHEET_DELAY_MS: u16 = 250;

/// A preview of one asset that was asked for, on a display that can show it.
pub struct Request<'a> {
    asset: &'a Asset,
    display: Option<Display>,
    text: Option<String>,
    plain: bool,
}

/// A picture of the glass.
pub struct Preview {
    /// A PNG file, animated if the asset has frames.
    pub png: Vec<u8>,
    /// What the display could not show.
    pub warnings: Vec<String>,
}

impl<'a> Request<'a> {
    /// `display` is a name such as `16x2` or `st7565`. `plain` asks for the bare asset, one pixel
    /// to a dot.
    pub fn new(
        asset: &'a Asset,
        display: Option<&str>,
        text: Option<&str>,
        plain: bool,
    ) -> Result<Self, Error> {
        let facts = asset.facts();
        let tall = facts.kind == Kind::Glyphs && facts.height > 8;
        let display = display.map(|name| Display::parse(name, tall)).transpose()?;
        let refusal = match (facts.kind, display) {
            (Kind::Messages, _) => {
                "messages have no preview; give their glyphs or their font a --text"
            }
            (Kind::Glyphs, Some(Display::Mono(_) | Display::Color(_))) => {
                "glyphs are for an HD44780, such as --display 16x2"
            }
            (Kind::Font, Some(Display::Characters(_))) => {
                "a font is for --display st7565, ssd1306, sh1106, mono:WxH, s65 or rgb:WxH; an HD44780 needs `glyphs`"
            }
            (Kind::Sprite, Some(Display::Characters(_) | Display::Mono(_))) => {
                "a sprite is for --display s65 or rgb:WxH"
            }
            (Kind::Pages, Some(Display::Characters(_) | Display::Color(_))) => {
                "pages are for --display st7565, ssd1306, sh1106 or mono:WxH"
            }
            _ => return Ok(Self { asset, display, text: text.map(composed), plain }),
        };
        Err(Error::usage(refusal))
    }

    /// Whether anything differs from the default.
    pub fn is_given(&self) -> bool {
        self.display.is_some() || self.text.is_some() || self.plain
    }

    /// Draws the preview.
    pub fn png(&self) -> Result<Preview, Error> {
        let mut warnings = Vec::new();
        let facts = self.asset.facts();
        let png = Loaded::with(self.asset, |loaded| png(loaded, &facts, self, &mut warnings))?;
        Ok(Preview { png, warnings })
    }

    /// A little of the asset, small enough for a terminal.
    pub fn sample(&self) -> Picture {
        Loaded::with(self.asset, |loaded| sample(loaded, &self.asset.facts(), self))
    }

    /// The rows of each stored HD44780 glyph; none for the other kinds.
    pub fn cells(&self) -> Vec<(char, Vec<u8>)> {
        Loaded::with(self.asset, |loaded| match loaded {
            Loaded::Glyphs(glyphs) => loaded::cells(glyphs, &self.asset.facts().chars),
            _ => Vec::new(),
        })
    }
}

pub(crate) fn failed(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the preview failed: {cause}"))
}

fn missing(mut chars: Vec<char>) -> Option<String> {
    chars.sort_unstable();
    chars.dedup();
    (!chars.is_empty()).then(|| {
        format!("the text has {}, which the asset lacks; add it with --chars", describe(&chars))
    })
}

/// A panel that is wired for swapped colours shows them right.
pub(crate) fn as_seen(color: Rgb565, bgr: bool) -> Rgb565 {
    let bits = color.to_bits();
    if bgr { Rgb565::from_bits(bits >> 11 | bits & 0x07e0 | bits << 11) } else { color }
}

/// The preview file.
fn png(
    loaded: Loaded,
    facts: &Facts<'_>,
    request: &Request<'_>,
    warnings: &mut Vec<String>,
) -> Result<Vec<u8>, Error> {
    let text = request.text.as_deref();
    let picture = match loaded {
        Loaded::Glyphs(glyphs) => {
            warnings.extend(missing(
                text.unwrap_or("")
                    .chars()
                    .filter(|&c| c != '\n' && glyphs.get(c).is_none())
                    .collect(),
            ));
            let glass = match request.display {
                Some(Display::Characters(glass)) => glass,
                _ if glyphs.cell_rows() > 8 => Glass::Size16x1Tall,
                _ => Glass::Size16x2,
            };
            if request.plain {
                plain::glyphs(glyphs, facts, text)
            } else {
                characters::draw(glyphs, facts, glass, text, warnings)?
            }
        }
        Loaded::Font(font) => {
            warnings.extend(missing(
                text.unwrap_or("").chars().filter(|&c| c != '\n' && !font.contains(c)).collect(),
            ));
            let text = text.unwrap_or(&facts.chars);
            match request.display {
                _ if request.plain => plain::text(font, text),
                Some(Display::Mono(display)) => graphic::mono_text(display, font, text, warnings)?,
                Some(Display::Color(display)) => {
                    graphic::color_text(display, font, text, warnings)?
                }
                None if !facts.shaded && font.line_height() <= 64 => {
                    graphic::mono_text(Mono::St7565, font, text, warnings)?
                }
                _ => graphic::color_text(Color::S65, font, text, warnings)?,
            }
        }
        Loaded::Sprite(sprite) if request.plain => {
            plain::sprite(sprite, sprite.frames(), facts.bgr)
        }
        Loaded::Pages(pages) if request.plain => plain::pages(pages, pages.frames()),
        Loaded::Sprite(sprite) => {
            let display = match request.display {
                Some(Display::Color(display)) => display,
                _ => Color::S65,
            };
            return graphic::sprite(display, sprite, facts.bgr, warnings);
        }
        Loaded::Pages(pages) => {
            let display = match request.display {
                Some(Display::Mono(display)) => display,
                _ => Mono::St7565,
            };
            return graphic::pages(display, pages, warnings);
        }
    };
    picture.to_png().map_err(failed)
}

/// A little of a font or a picture, for the terminal.
fn sample(loaded: Loaded, facts: &Facts<'_>, request: &Request<'_>) -> Picture {
    let sample_of = |font: Font| {
        let pangram = ["Zażółć gęślą jaźń", "Sphinx of quartz"]
            .into_iter()
            .find(|text| text.chars().all(|c| font.contains(c)));
        let text = request.text.as_deref().or(pangram).unwrap_or(&facts.chars);
        let lines = font.wrap(text, 70).take(usize::from(40 / font.line_height().max(1)).max(1));
        lines.map(String::from_iter).collect::<Vec<_>>().join("\n")
    };
    match loaded {
        Loaded::Glyphs(glyphs) => plain::glyphs(glyphs, facts, None),
        Loaded::Font(font) => plain::text(font, &sample_of(font)),
        Loaded::Sprite(sprite) => plain::sprite(sprite, 1, facts.bgr),
        Loaded::Pages(pages) => plain::pages(pages, 1),
    }
}

/// Screens of one size in rows, with clear gaps.
pub(crate) fn sheet(screens: &[Picture]) -> Picture {
    const GAP: u32 = 10;
    let (width, height) =
        screens.first().map_or((1, 1), |screen| (screen.width() + GAP, screen.height() + GAP));
    let count = screens.len().max(1) as u32;
    let across = (count * height / width).isqrt().clamp(1, count);
    Picture::from_fn(
        across * width - GAP.min(width - 1),
        count.div_ceil(across) * height - GAP.min(height - 1),
        |x, y| {
            let screen = screens.get((y / height * across + x / width) as usize);
            screen.and_then(|screen| screen.pixel(x % width, y % height)).unwrap_or_default()
        },
    )
}
