//! Previews, drawn by the runtime from the packed bytes.

use lcd_assets::{Font, Glyph};
use lcd_assets_build::__private::{Facts, composed, describe, is_layout_mark};
use lcd_assets_build::{Asset, Error, Kind};
use lcd_assets_sim::Picture;

use crate::display::{Display, Row, failed};
use crate::graphic::Layout;
use crate::loaded::{Handle, Loaded};
use crate::{characters, graphic, plain, wrapping};

/// Without a text, the preview of a shaped font shows so many of its own.
const MOST_SAMPLES: usize = 48;

/// A request for a preview of one asset, on a display that can show it.
pub struct Request<'a> {
    asset: Loaded<'a>,
    display: Option<Display>,
    text: Option<String>,
    plain: bool,
    is_given: bool,
    layout: Layout,
}

/// A picture of the display.
#[derive(Debug)]
pub struct Preview {
    /// A PNG file, animated if the asset has frames.
    pub png: Vec<u8>,
    /// Warnings about what the display could not show.
    pub warnings: Vec<String>,
}

impl<'a> Request<'a> {
    /// `display` is a name such as `16x2` or `st7565`. `plain` asks for only the asset's pixels,
    /// at their real size and without a simulated display.
    pub fn new(
        asset: &'a Asset,
        display: Option<&str>,
        text: Option<&str>,
        plain: bool,
    ) -> Result<Self, Error> {
        let text = text.map(composed);
        let facts = asset.facts();
        let sample = || {
            let typed = facts.texts.iter().take(MOST_SAMPLES).map(|(typed, _)| &typed[..]);
            let all = typed.collect::<Vec<_>>().join("\n");
            Some(all).filter(|all| facts.kind == Kind::Font && !all.is_empty())
        };
        let shaped = text.clone().or_else(sample).and_then(|text| asset.unpacked().shaped(&text));
        let is_given = display.is_some() || text.is_some() || plain;
        // SAFETY: the request cannot outlive `'a`, and its methods give out only pixels.
        #[expect(unsafe_code)]
        let asset = unsafe { Loaded::new(asset) }.ok_or_else(|| {
            Error::usage("messages have no preview; to see one, run `glyphs` or `font` with --text")
        })?;
        let kind = asset.facts.kind;
        let display =
            display.map(|name| Display::parse(name, is_tall(&asset.facts))).transpose()?;
        if let Some(display) = display.filter(|display| !display.row.kinds.contains(&kind)) {
            let commands: Vec<&str> = display.row.kinds.iter().map(|kind| kind.command()).collect();
            return Err(Error::usage(format!(
                "`{}` takes --display {}; {} is for `{}`",
                kind.command(),
                Row::forms(kind).join(", "),
                display.title(),
                commands.join("` and `"),
            )));
        }
        Ok(Self {
            asset,
            display,
            text: shaped.or(text),
            plain,
            is_given,
            layout: Layout::Showcase,
        })
    }

    /// Draws as the example at the head of a generated file does.
    #[doc(hidden)]
    #[must_use]
    pub fn like_example(self) -> Self {
        Self { layout: Layout::Example, ..self }
    }

    /// Whether a display, a text or `plain` was given.
    pub fn is_given(&self) -> bool {
        self.is_given
    }

    /// Draws the preview.
    pub fn png(&self) -> Result<Preview, Error> {
        let mut warnings = Vec::from_iter(self.missing());
        let png = match self.plain {
            true => self.bare().to_png().map_err(failed)?,
            false => self.on_display(&mut warnings)?,
        };
        Ok(Preview { png, warnings })
    }

    /// A sample of the asset, small enough for a terminal.
    pub fn sample(&self) -> Picture {
        let facts = &self.asset.facts;
        match *self.asset.handle() {
            Handle::Glyphs(glyphs) => plain::glyphs(glyphs, facts, None),
            Handle::Font(font) => plain::text(font, &self.sample_text(font)),
            Handle::Sprite(sprite) => plain::sprite(sprite, 1, facts.bgr),
            Handle::Pages(pages) => plain::pages(pages, 1),
        }
    }

    /// The rows of each stored HD44780 glyph; none for the other kinds.
    pub fn cells(&self) -> Vec<(char, Vec<u8>)> {
        let Handle::Glyphs(glyphs) = self.asset.handle() else { return Vec::new() };
        let cell = |character| match glyphs.get(character)? {
            Glyph::Stored(pattern) => Some((character, pattern.rows().to_vec())),
            _ => None,
        };
        self.asset.facts.chars.chars().filter_map(cell).collect()
    }

    /// A warning of the text's characters that the asset lacks.
    fn missing(&self) -> Option<String> {
        let is_missing = |&character: &char| match self.asset.handle() {
            _ if character == '\n' || is_layout_mark(character) => false,
            Handle::Glyphs(glyphs) => glyphs.get(character).is_none(),
            Handle::Font(font) => !font.contains(character),
            Handle::Sprite(_) | Handle::Pages(_) => false,
        };
        let mut chars: Vec<char> = self.text.as_ref()?.chars().filter(is_missing).collect();
        chars.sort_unstable();
        chars.dedup();
        (!chars.is_empty()).then(|| {
            format!("the text has {}, which the asset lacks; name all the characters that you need, with --lang and --chars", describe(&chars))
        })
    }

    fn bare(&self) -> Picture {
        let (facts, text) = (&self.asset.facts, self.text.as_deref());
        match *self.asset.handle() {
            Handle::Glyphs(glyphs) => plain::glyphs(glyphs, facts, text),
            Handle::Font(font) => plain::text(font, text.unwrap_or(&facts.chars)),
            Handle::Sprite(sprite) => plain::sprite(sprite, sprite.frames(), facts.bgr),
            Handle::Pages(pages) => plain::pages(pages, pages.frames()),
        }
    }

    fn on_display(&self, warnings: &mut Vec<String>) -> Result<Vec<u8>, Error> {
        let (facts, text) = (&self.asset.facts, self.text.as_deref());
        let display = self.display.map_or_else(|| usual_display(facts), Ok)?;
        let picture = match *self.asset.handle() {
            Handle::Glyphs(glyphs) => {
                let module = display.module(is_tall(facts)).ok_or_else(|| failed(display))?;
                characters::draw(glyphs, facts, module, text, warnings)?
            }
            Handle::Font(font) => graphic::text(
                display,
                font,
                facts,
                text.unwrap_or(&facts.chars),
                self.layout,
                warnings,
            )?,
            Handle::Sprite(sprite) => {
                return graphic::sprite(display, sprite, facts, self.layout, warnings);
            }
            Handle::Pages(pages) => {
                return graphic::pages(display, pages, facts, self.layout, warnings);
            }
        };
        picture.to_png().map_err(failed)
    }

    fn sample_text(&self, font: Font) -> String {
        let pangram = ["Zażółć gęślą jaźń", "Sphinx of quartz"]
            .into_iter()
            .find(|text| text.chars().all(|c| font.contains(c)));
        let text = self.text.as_deref().or(pangram).unwrap_or(&self.asset.facts.chars);
        let lines = wrapping::lines(font, &self.asset.facts, text, 70).into_iter();
        let lines = lines.take(usize::from(40 / font.line_height().max(1)).max(1));
        lines.map(|(_, line)| line).collect::<Vec<_>>().join("\n")
    }
}

/// Whether the asset is glyphs in 5x10 cells.
fn is_tall(facts: &Facts<'_>) -> bool {
    facts.kind == Kind::Glyphs && facts.height > 8
}

/// The display of a preview that names none.
fn usual_display(facts: &Facts<'_>) -> Result<Display, Error> {
    if let Some(palette) = facts.palette {
        let name = if palette.is_lit() { "gray:256x64" } else { "epaper:296x128" };
        return Ok(Display::parse(name, false)?.holding((facts.width, facts.height)));
    }
    let name = match facts.kind {
        Kind::Glyphs if is_tall(facts) => "16x1",
        Kind::Glyphs => "16x2",
        Kind::Font if !facts.shaded && facts.height <= 64 => "st7565",
        Kind::Pages => "st7565",
        _ => "s65",
    };
    Display::parse(name, is_tall(facts))
}
