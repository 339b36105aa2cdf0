//! The table of options.
//!
//! A row is `kinds, "name" Arity Type = "default", "what it does" |o, v| store;`, where the default
//! may be left out. `v` is the parsed value of a `Switch`, a `Color` or a `Choice`, and otherwise the
//! text as it was typed. After a `;`, a `Choice` lists other spellings that the help does not show.

use lcd_assets_rom::Rom;

use super::spec::{Arity, Spec, Value, specs};
use super::{Capitals, Dither, Hinting, Resize, languages, ranges, values};
use crate::error::{Error, Result, excerpt, suggestion};
use crate::kind::Kind::{self, Font, Glyphs, Messages, Pages, Sprite};

const TEXT: &[Kind] = &[Glyphs, Font];
const PICTURES: &[Kind] = &[Sprite, Pages];

static SPECS: &[Spec] = specs! {
    &[Glyphs], "rom" One Choice("a00" => Some(Rom::A00), "a02" => Some(Rom::A02), "cyrillic" => Some(Rom::Cyrillic), "none" => None) = "a00",
        "The display's built-in characters (its ROM): a00 is the usual Japanese one, and a02 the European one"
        |o, v| o.rom = Some(v);
    &[Glyphs], "cell" One Choice("5x8" => false, "5x10" => true) = "5x8", "The size of a character cell, in pixels"
        |o, v| o.tall = v;
    &[Glyphs], "style" One Choice("font" => false, "rom" => true),
        "Draw letters like the font's (the default with a font), or as a built-in letter plus an accent (rom)"
        |o, v| o.rom_style = Some(v);
    &[Glyphs], "capitals" One Choice("tall" => Capitals::Tall, "short" => Capitals::Short) = "tall",
        "The height of accented capitals: tall is six rows, and short is five, with room for a full accent"
        |o, v| o.capitals = v;

    &[Font], "size" One Number("PX"), "The font size (em) in pixels; not needed for bitmap and pixel fonts"
        |o, v| o.size = Some(values::em_size(v)?);
    &[Font], "bpp" One Choice("1" => 1, "2" => 2, "4" => 4) = "1", "Bits per pixel; 2 and 4 are anti-aliased"
        |o, v| o.bpp = Some(v);
    &[Font], "hinting" Optional Choice(
            "auto" => Hinting::Auto, "full" => Hinting::Full, "light" => Hinting::Light, "none" => Hinting::None;
            "true" => Hinting::Full, "on" => Hinting::Full, "yes" => Hinting::Full,
            "false" => Hinting::None, "off" => Hinting::None, "no" => Hinting::None
        ) = "auto",
        "How strongly outlines snap to pixels; auto is full at 1 bpp and light otherwise; no value means full"
        |o, v| o.hinting = Some(v);
    &[Font], "no_kerning" One Switch, "Leave out the kerning table, to save flash"
        |o, v| o.no_kerning = v;
    &[Font], "tabular" One Switch, "Give all digits the same width and no kerning, for clocks and meters"
        |o, v| o.tabular = v;
    &[Font], "scale" One Number("N") = "1", "Enlarge the font, so that each pixel becomes N by N pixels"
        |o, v| o.scale = Some(values::number(v.trim_end_matches(['x', '×']), 1, 255)? as u8);
    &[Font], "tight" One Switch, "Remove the empty rows above and below the included characters"
        |o, v| o.tight = v;
    &[Font], "compose" One Switch, "Build missing letters from the font's own base letters and accents"
        |o, v| o.compose = v;

    TEXT, "chars" Many Text("TEXT"), "Include these characters"
        |o, v| { o.chars += v; o.chars.push('\n') };
    TEXT, "range" Many Text("FIRST-LAST"), "Include these code points, such as 0x20-0x7e or U+0104-U+017C"
        |o, v| { o.ranges.extend(ranges::parse(v)?); o.guesses.extend(ranges::guesses(v)) };
    TEXT, "lang" Many Text("CODE"), "Include the letters of a language, such as pl, cs, de or uk; europe selects the European languages"
        |o, v| o.languages.extend(languages::letters(v)?);
    TEXT, "chars_from" Many File,
        "Include the characters used in a text file, a .po file, a spreadsheet, or the strings of source code"
        |o, v| o.chars_from.push(v.into());
    TEXT, "all" One Switch, "Include every character that the sources have"
        |o, v| o.all = v;
    TEXT, "glyph" Many Text("NAME"), "Include an icon by its name in the font; the generated code has a constant for it"
        |o, v| o.icons.extend(values::names(v)?);
    TEXT, "skip_missing" One Switch, "Skip the characters that no source has, with a warning instead of an error"
        |o, v| o.skip_missing = v;
    &[Glyphs, Font, Messages], "encoding" One Text("NAME"),
        "The encoding, such as windows-1250, of files that are not UTF-8 and do not declare their own"
        |o, v| o.encoding = Some(values::encoding(v)?);
    &[Glyphs, Font, Messages], "shape" One Switch,
        "Order, join and combine the letters of Arabic, Hebrew, Thai, Indic and similar scripts"
        |o, v| o.shape = v;
    TEXT, "face" One Text("N|NAME"), "Which font to use from a file with several: its number from 0, or its name in a C file"
        |o, v| o.face = Some(values::face(v)?);
    TEXT, "axis" Many Text("TAG=VALUE"), "Set an axis of a variable font, such as wght=700"
        |o, v| o.axes.extend(values::axes(v)?);

    &[Messages], "source_language" One Text("CODE") = "en", "The language of the source texts (the msgids), or none to leave them out"
        |o, v| o.source_language = Some(values::language_code(v)?);
    &[Messages], "allow_overflow" One Switch,
        "Give a warning instead of an error if a message does not fit its `#. lcd:` field"
        |o, v| o.allow_overflow = v;
    &[Messages], "allow_format_mismatch" One Switch,
        "Give a warning instead of an error if a translation's printf arguments differ from its source's"
        |o, v| o.allow_format_mismatch = v;

    &[Sprite], "background" One Color, "Blend onto this colour, such as white or #F00, and store no transparency"
        |o, v| o.background = Some(v);
    &[Sprite], "color" One Color,
        "The colour for a single-colour icon on a transparent background, and for an SVG's currentColor"
        |o, v| o.color = Some(v);
    &[Sprite], "palette" One Text("NAME"),
        "The display's colours: bw, gray4, gray16, bwr, bwy, bwry, spectra6, acep7, or a list such as \"#000,#fff,#c00\""
        |o, v| o.palette = Some(values::palette(v)?);
    &[Sprite], "alpha" One Choice("1" => false, "4" => true) = "1", "Bits of transparency per pixel; 4 gives smooth edges"
        |o, v| o.soft_alpha = v;
    &[Sprite], "byte_order" One Choice("be" => false, "le" => true) = "be",
        "The byte order of raw pixels, big-endian or little-endian; it does not change what is drawn"
        |o, v| o.little_endian = v;
    &[Sprite], "bgr" One Switch, "Swap red and blue, for a BGR display"
        |o, v| o.bgr = v;

    &[Pages], "threshold" One Number("N|auto") = "128",
        "Pixels darker than N (0 to 255) are on; auto separates a logo from its background, or picks N for a photo"
        |o, v| o.threshold = Some(values::threshold(v)?);
    &[Pages], "invert" One Switch, "Turn light pixels on and dark pixels off"
        |o, v| o.invert = v;
    &[Pages], "mask" One Switch, "Also store which pixels are opaque, for masked drawing"
        |o, v| o.mask = v;

    PICTURES, "transparent" One Color, "Make pixels of exactly this colour transparent, such as #F0F"
        |o, v| o.transparent = Some(v);
    PICTURES, "chars" Many Text("TEXT"), "Include these emoji from a colour font, one frame for each"
        |o, v| o.chars += v;
    PICTURES, "glyph" Many Text("NAME"), "Include an emoji by its name in a colour font"
        |o, v| o.icons.extend(values::names(v)?);
    PICTURES, "crop" One Text("WxH+X+Y"), "Keep only this part of the picture, after any EXIF rotation; X,Y,W,H also works"
        |o, v| o.crop = Some(values::area(v)?);
    PICTURES, "frames" One Text("COLSxROWS"), "Cut a sprite sheet into frames, row by row"
        |o, v| o.frames = Some(values::parse_size(v)?);
    PICTURES, "gap" One Number("N") = "0", "The gap between the frames of a sprite sheet, in pixels"
        |o, v| o.gap = values::number(v, 0, u32::MAX)?;
    PICTURES, "rotate" One Choice("90" => 1, "180" => 2, "270" => 3; "0" => 0, "-90" => 3),
        "Rotate each frame clockwise, in degrees"
        |o, v| o.turns = v;
    PICTURES, "flip" Many Choice("h" => true, "v" => false; "horizontal" => true, "vertical" => false),
        "Mirror each frame left to right (h) or top to bottom (v)"
        |o, v| if v { o.flip_h = true } else { o.flip_v = true };
    PICTURES, "resize" One Text("WxH"), "Scale each frame to this size; Wx and xH keep the aspect ratio"
        |o, v| { let (w, h) = values::partial_size(v)?; o.set_resize(Resize::To(w, h))? };
    PICTURES, "fit" One Text("WxH"), "Scale each frame to fit within this size, keeping its aspect ratio"
        |o, v| { let (w, h) = values::whole_size(v)?; o.set_resize(Resize::Fit(w, h))? };
    PICTURES, "cover" One Text("WxH"), "Scale each frame to fill this size, keeping its aspect ratio, and crop the excess"
        |o, v| { let (w, h) = values::whole_size(v)?; o.set_resize(Resize::Cover(w, h))? };
    PICTURES, "dither" One Choice(
            "none" => Dither::None, "bayer" => Dither::Bayer,
            "floyd-steinberg" => Dither::FloydSteinberg, "atkinson" => Dither::Atkinson
        ) = "none",
        "How to imitate shades that the display lacks; use it for photos and gradients"
        |o, v| o.dither = v;
    PICTURES, "compress" One Choice("auto" => false, "none" => true) = "auto",
        "With auto, compress without loss (pages only if that saves an eighth); with none, store raw bytes"
        |o, v| o.uncompressed = v;
};

/// The options of one kind of asset.
pub fn options_of(kind: Kind) -> impl Iterator<Item = &'static Spec> {
    SPECS.iter().filter(move |spec| spec.kinds.contains(&kind))
}

/// The option called `name`, or an error that suggests one.
pub fn find_option(kind: Kind, name: &str) -> Result<&'static Spec> {
    let name = name.replace('-', "_");
    options_of(kind).find(|spec| spec.name == name).ok_or_else(|| {
        let names = || options_of(kind).map(|spec| spec.name);
        let advice = suggestion(&name, names()).unwrap_or_else(|| {
            format!("expected one of {}", names().collect::<Vec<_>>().join(", "))
        });
        Error::usage(format!(
            "unknown argument `{}` for {}; {advice}",
            excerpt(&name),
            kind.command()
        ))
    })
}
