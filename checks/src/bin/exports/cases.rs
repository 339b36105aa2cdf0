//! The assets that are exported, and what a library should draw of each.
//!
//! Text is drawn in white on black from the screen's top left corner. Frames are drawn one under
//! the other; a one-bit picture is black where it is on, and white where it is off.

use std::fs;
use std::path::PathBuf;

use checks::Result;
use checks::program::{BUILT_HERE, converter, output};
use serde_json::Value;

use crate::picture::{Picture, Pixel, from_rgb565, over};
use crate::tools::Tools;

/// A conversion. In its words, `X11/`, `DejaVu/` and `Noto/` stand for Debian's folders of those fonts, and
/// `PATTERN` for the picture that [`pattern`] makes.
#[derive(Clone, Copy)]
pub(crate) struct Case {
    pub(crate) name: &'static str,
    command: &'static str,
    /// What a font draws, if not all of its characters.
    text: Option<&'static str>,
}

pub(crate) const fn case(name: &'static str, command: &'static str) -> Case {
    Case { name, command, text: None }
}

/// One-bit fonts that every format holds.
pub(crate) const FONTS: [Case; 5] = [
    case("6x10", "font X11/6x10.pcf.gz"),
    case("a serif font of 13 px", "font DejaVu/DejaVuSerif.ttf --size 13"),
    case("a sans font of 48 px", "font DejaVu/DejaVuSans.ttf --size 48"),
    case("digits alone", "font X11/ter-u32n_unicode.pcf.gz --range 0x20,0-9"),
    case(
        "a line that ends above the baseline",
        "font DejaVu/DejaVuSerif.ttf --size 20 --tight --range 0x20,0x22,0xb0,0xb2",
    ),
];
pub(crate) const MANY_LETTERS: Case = case(
    "700 letters",
    "font X11/6x10.pcf.gz --range 0x20-0x7e,0xa1-0x24f,0x391-0x3c9,0x400-0x45f,0x2500-0x257f --skip-missing",
);
/// As many as Adafruit GFX holds.
pub(crate) const PAST_16_BITS: Case = case(
    "128 letters and emoji",
    "font DejaVu/DejaVuSans.ttf --size 14 --range 0x20-0x7e,0x100-0x17c,0x20ac,0x1f600-0x1f601",
);
pub(crate) const SHADED_FONTS: [Case; 2] = [
    case("a font at 2 bpp", "font DejaVu/DejaVuSans.ttf --size 15 --bpp 2"),
    case("a font at 4 bpp", "font DejaVu/DejaVuSerif.ttf --size 22 --bpp 4"),
];

/// Joined letters with marks, syllables, and marks that take no room.
pub(crate) const SHAPED: [Case; 3] = [
    case("Arabic", "font Noto/NotoSansArabic-Regular.ttf --size 16 --shape --chars السَّلام")
        .drawing("السَّلام"),
    case("Hindi", "font Noto/NotoSansDevanagari-Regular.ttf --size 16 --shape --chars नमस्तेदुनिया")
        .drawing("नमस्तेदुनिया"),
    case("Thai", "font Noto/NotoSansThai-Regular.ttf --size 16 --shape --chars เปิดน้ำที่นี่")
        .drawing("เปิดน้ำที่นี่"),
];

pub(crate) const STILL: Case = case("pixels", "pages PATTERN --dither bayer");
pub(crate) const PAGES: [Case; 3] = [
    STILL,
    case("frames of pixels", "pages PATTERN --frames 1x3"),
    case("masked frames", "pages PATTERN --frames 1x3 --mask"),
];
pub(crate) const SPRITES: [Case; 3] = [
    case("an opaque sprite", "sprite PATTERN --background orange"),
    case("frames with holes", "sprite PATTERN --frames 1x3"),
    case("the rocket", "sprite examples/host/art/rocket.png --frames 4x1"),
];
/// With 1, 2, 4 and, for its transparency, 8 bits a pixel.
pub(crate) const INKS: [Case; 4] = [
    case("two inks", "sprite PATTERN --palette bw --background white"),
    case("three inks with holes", "sprite PATTERN --palette bwr --frames 1x3 --dither bayer"),
    case("six inks", "sprite PATTERN --palette spectra6 --background white --dither atkinson"),
    case("sixteen greys with holes", "sprite PATTERN --palette gray16"),
];
pub(crate) const SOFT_SPRITE: Case =
    case("frames with soft edges", "sprite PATTERN --frames 1x3 --alpha 4");

/// What lies under a picture that has transparency.
const GROUND: u16 = 0x45b2;
/// Right of the preview's text, where nothing may be drawn.
const TEXT_MARGIN: usize = 4;

/// A file that the command wrote.
pub(crate) struct Exported {
    pub(crate) case: Case,
    /// Alone in its folder. Its asset is called `ASSET`.
    pub(crate) file: PathBuf,
    /// What `--json` printed.
    json: Value,
    /// What a font is to draw.
    pub(crate) text: String,
    /// The screen that the preview leads us to expect.
    pub(crate) expected: Picture,
}

/// Colours and every degree of transparency, with no symmetry and no side that divides by eight.
fn pattern() -> Picture {
    Picture::from_fn(37, 33, |x, y| {
        let alpha = ((x * 5 + y * 11) % 47 * 12).min(255);
        [x * 7, y * 7 + x % 3 * 9, (x * y * 3) % 256, alpha].map(|value| value as u8)
    })
}

impl Case {
    /// The same font, drawing only `text`.
    pub(crate) const fn drawing(self, text: &'static str) -> Self {
        Self { text: Some(text), ..self }
    }

    fn has(&self, word: &str) -> bool {
        self.command.split(' ').any(|own| own == word)
    }

    fn is_font(&self) -> bool {
        self.has("font")
    }

    fn is_sprite(&self) -> bool {
        self.has("sprite")
    }

    fn is_shaded(&self) -> bool {
        self.has("--bpp") || self.has("--alpha")
    }

    /// Has the command write a file that ends in `extension`, with `flags` such as `--format`.
    pub(crate) fn export(self, tools: &Tools, flags: &str, extension: &str) -> Result<Exported> {
        let folder = tools.folder(&format!("{} {flags} {extension}", self.name))?;
        let (file, source) =
            (folder.join("asset").with_extension(extension), folder.join("source.png"));
        pattern().write(&source)?;
        let convert = |more: &[&str]| -> Result<Value> {
            let words = self.command.split(' ').chain(flags.split_whitespace()).map(|word| {
                word.replace("X11/", "/usr/share/fonts/X11/misc/")
                    .replace("DejaVu/", "/usr/share/fonts/truetype/dejavu/")
                    .replace("Noto/", "/usr/share/fonts/truetype/noto/")
                    .replace("PATTERN", &source.to_string_lossy())
            });
            let mut command = converter()?;
            command.args(words).args(["--name", "ASSET", "--json", "-o"]).arg(&file).args(more);
            Ok(serde_json::from_slice(&output(&mut command, BUILT_HERE)?)?)
        };
        let preview = folder.join("preview.png");
        let preview_name = preview.to_string_lossy();
        let mut previewing = vec!["--plain", "--preview", &preview_name];
        let mut text = String::new();
        if self.is_font() {
            text = match self.text {
                Some(text) => text.into(),
                None => self.every_character(convert(&[])?["chars"].as_str().unwrap_or_default()),
            };
            previewing.extend(["--text", &text]);
        }
        let json = convert(&previewing)?;
        let expected = self.screen(&Picture::read(&preview)?);
        if expected.pixels.iter().all(|&pixel| pixel == expected.pixels[0]) {
            return Err(
                format!("the preview of {} is blank, and so proves nothing", self.name).into()
            );
        }
        if self.has("--shape") {
            text = json["texts"][&text].as_str().ok_or("the report has no shaped text")?.into();
        }
        Ok(Exported { case: self, file, json, text, expected })
    }

    /// Lines that hold all of `chars`, and pairs that kern.
    fn every_character(&self, chars: &str) -> String {
        let kerned = "AVATAR To Łyżwy fij".chars().filter(|&character| chars.contains(character));
        let all: Vec<String> = chars.chars().chain(kerned).map(String::from).collect();
        // Where shades overlap, libraries differ in how they add them up.
        let between = if self.is_shaded() { " " } else { "" };
        // The spaces keep ink that reaches past the pen on the screen.
        let lines = all.chunks(24).map(|line| format!(" {} ", line.join(between)));
        lines.collect::<Vec<_>>().join("\n")
    }

    fn ground(&self) -> u16 {
        match self.is_font() {
            true => 0,
            false if self.is_sprite() || self.has("--mask") => GROUND,
            false => 0xffff,
        }
    }

    /// The screen on which the asset of `preview` is drawn.
    fn screen(&self, preview: &Picture) -> Picture {
        let ground = from_rgb565(self.ground());
        if self.is_font() {
            let negative = |[grey, ..]: Pixel| [!grey, !grey, !grey, 255];
            let pixel = |x, y| preview.pixel(x, y).map_or(ground, negative);
            return Picture::from_fn(preview.width + TEXT_MARGIN, preview.height, pixel);
        }
        let mut screen = preview.clone();
        // The preview does not show a mask, so that comes from the source.
        if self.has("--mask") {
            for (pixel, source) in screen.pixels.iter_mut().zip(pattern().pixels) {
                pixel[3] = if source[3] < 128 { 0 } else { 255 };
            }
        }
        screen.pixels.iter_mut().for_each(|pixel| *pixel = over(*pixel, ground));
        screen
    }
}

impl Exported {
    /// One of the numbers that `--json` printed, or 0.
    pub(crate) fn number(&self, key: &str) -> usize {
        self.json[key].as_u64().unwrap_or(0) as usize
    }

    pub(crate) fn output_bytes(&self) -> usize {
        self.json["output_bytes"][&*self.file.to_string_lossy()].as_u64().unwrap_or(0) as usize
    }

    pub(crate) fn bytes(&self) -> Result<Vec<u8>> {
        Ok(fs::read(&self.file)?)
    }

    /// The arguments of every consumer: the screen's width and height, its ground, and the text.
    pub(crate) fn scene(&self) -> [String; 4] {
        let Picture { width, height, .. } = self.expected;
        [width.to_string(), height.to_string(), self.case.ground().to_string(), self.text.clone()]
    }

    /// How far a channel may be off. Five bits can be widened to eight in ways that differ by one.
    /// Blending in RGB565 is coarser, but still finer than the 17 between two levels.
    pub(crate) fn tolerance(&self) -> u8 {
        // A library cuts a palette's greys to five bits, where the preview rounds them.
        if self.case.is_shaded() || self.case.has("gray16") { 13 } else { 1 }
    }
}
