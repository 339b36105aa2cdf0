//! The table of options.

use lcd_assets_rom::Rom;

use super::values::{self, Parsed, choice, switch};
use super::{Dither, Hinting, Options, languages, ranges};
use crate::Kind::{self, Font, Glyphs, Messages, Pages, Sprite};
use crate::error::{Error, Result, excerpt, suggestion};
use crate::fit::Capitals;

/// How many values an option takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arity {
    /// None on the command line; `true` or `false` elsewhere.
    Switch,
    /// One.
    One,
    /// One, or none to mean `true`.
    Optional,
    /// Any number, which add up.
    Many,
}

/// One option.
pub struct Spec {
    /// The macro argument; the flag has `-` for `_`.
    pub name: &'static str,
    /// How many values it takes.
    pub arity: Arity,
    /// What stands for the value in the help.
    pub value: &'static str,
    /// One line of help.
    pub help: &'static str,
    /// The kinds of asset that have it.
    pub kinds: &'static [Kind],
    pub(super) set: fn(&mut Options, &str) -> Parsed<()>,
}

/// What sort of value an option takes, for a form that offers a control for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// `true` or `false`.
    Switch,
    /// One of these.
    Choice(Vec<&'static str>),
    /// A number.
    Number,
    /// A colour, such as `#ff8000`.
    Color,
    /// The name of a file.
    File,
    /// Anything else; [`Spec::value`] shows its form.
    Text,
}

impl Spec {
    /// What sort of value it takes.
    pub fn takes(&self) -> Value {
        match self.value {
            "" => Value::Switch,
            "N" | "PX" => Value::Number,
            "COLOR" => Value::Color,
            "FILE" => Value::File,
            choices if choices.contains('|') => Value::Choice(choices.split('|').collect()),
            _ => Value::Text,
        }
    }

    /// The value that it has when it is not given, if the help names one.
    pub fn default(&self) -> Option<&'static str> {
        let (_, stated) = self.help.split_once("[default: ")?;
        stated.split([',', ']']).next()
    }
}

const TEXT: &[Kind] = &[Glyphs, Font];
const PICTURES: &[Kind] = &[Sprite, Pages];

macro_rules! specs {
    ($($kinds:expr, $name:literal $arity:ident $value:literal $help:literal
        |$o:ident, $v:ident| $set:expr;)*) => {
        static SPECS: &[Spec] = &[$(Spec {
            name: $name,
            arity: Arity::$arity,
            value: $value,
            help: $help,
            kinds: $kinds,
            set: |$o, $v| {
                $set;
                Ok(())
            },
        }),*];
    };
}

specs! {
    &[Glyphs], "rom" One "a00|a02|cyrillic|none" "The module's character ROM [default: a00]"
        |o, v| o.rom = Some(choice(v, &[
            ("a00", Some(Rom::A00)),
            ("a02", Some(Rom::A02)),
            ("cyrillic", Some(Rom::Cyrillic)),
            ("none", None),
        ])?);
    &[Glyphs], "cell" One "5x8|5x10" "The size of a character cell [default: 5x8]"
        |o, v| o.tall = choice(v, &[("5x8", false), ("5x10", true)])?;
    &[Glyphs], "style" One "font|rom"
        "Shape letters after the font, or as the ROM's letter plus a mark [default: font, if one is given]"
        |o, v| o.rom_style = Some(choice(v, &[("font", false), ("rom", true)])?);
    &[Glyphs], "capitals" One "tall|short" "Capitals under a mark have six rows, or five under a whole mark [default: tall]"
        |o, v| o.capitals = choice(v, &[("tall", Capitals::Tall), ("short", Capitals::Short)])?;

    &[Font], "size" One "PX" "The em size in pixels; bitmap and pixel fonts need none"
        |o, v| o.size = Some(values::em_size(v)?);
    &[Font], "bpp" One "1|2|4" "Bits per pixel; 2 and 4 are anti-aliased [default: 1]"
        |o, v| o.bpp = Some(choice(v, &[("1", 1), ("2", 2), ("4", 4)])?);
    &[Font], "hinting" Optional "auto|full|light|none"
        "How outlines move to the grid; alone, it means full [default: auto, which is full at 1 bpp, else light]"
        |o, v| o.hinting = Some(match switch(v) {
            Ok(true) => Hinting::Full,
            Ok(false) => Hinting::None,
            Err(_) => choice(v, &[
                ("auto", Hinting::Auto),
                ("full", Hinting::Full),
                ("light", Hinting::Light),
                ("none", Hinting::None),
            ])?,
        });
    &[Font], "no_kerning" Switch "" "Leave the kerning table out"
        |o, v| o.no_kerning = switch(v)?;
    &[Font], "tabular" Switch "" "Digits of one width that never kern, for clocks and meters"
        |o, v| o.tabular = switch(v)?;
    &[Font], "scale" One "N" "Make each dot N by N [default: 1]"
        |o, v| o.scale = Some(values::number(v.trim_end_matches(['x', '×']), 1, 255)? as u8);
    &[Font], "tight" Switch "" "Make the line only as high as the stored ink"
        |o, v| o.tight = switch(v)?;

    TEXT, "chars" Many "TEXT" "Take these characters"
        |o, v| { o.chars += v; o.chars.push('\n') };
    TEXT, "range" Many "FIRST-LAST" "Take these code points, such as 0x20-0x7e or U+0104-U+017C"
        |o, v| { o.ranges.extend(ranges::parse(v)?); o.guesses.extend(ranges::guesses(v)) };
    TEXT, "lang" Many "CODE" "Take the letters of a language, such as pl, cs, de, ro or uk"
        |o, v| o.languages.extend(languages::letters(v)?);
    TEXT, "chars_from" Many "FILE"
        "Take the characters of a text file, the strings of a .rs file or the translations of a .po file"
        |o, v| o.chars_from.push(v.into());
    TEXT, "all" Switch "" "Take every character that the sources have"
        |o, v| o.all = switch(v)?;
    TEXT, "glyph" Many "NAME" "Take an icon by its name in the font; generated code has a constant for it"
        |o, v| o.icons.extend(values::names(v)?);
    TEXT, "skip_missing" Switch "" "Leave out the characters that no source has, with a warning and not an error"
        |o, v| o.skip_missing = switch(v)?;
    &[Glyphs, Font, Messages], "encoding" One "NAME" "The encoding of files that are not UTF-8 and do not say, such as windows-1250"
        |o, v| o.encoding = Some(values::encoding(v)?);
    TEXT, "face" One "N" "Which face of a font collection, from 0 [default: 0]"
        |o, v| o.face = Some(values::number(v, 0, u32::MAX)?);
    TEXT, "axis" Many "TAG=VALUE" "Set an axis of a variable font, such as wght=700"
        |o, v| o.axes.extend(values::axes(v)?);

    &[Messages], "source_language" One "CODE" "The language of the msgids, or none to leave it out [default: en]"
        |o, v| o.source_language = Some(values::language_code(v)?);
    &[Messages], "allow_overflow" Switch "" "A message that does not fit its `#. lcd:` field is a warning, not an error"
        |o, v| o.allow_overflow = switch(v)?;

    &[Sprite], "background" One "COLOR" "Blend onto this colour, such as white or #F00, and store no transparency"
        |o, v| o.background = Some(values::color(v)?);
    &[Sprite], "color" One "COLOR" "The ink of an icon of one colour on a transparent ground, and an SVG's currentColor"
        |o, v| o.color = Some(values::color(v)?);
    &[Sprite], "alpha" One "1|4" "Bits of transparency [default: 1]"
        |o, v| o.soft_alpha = choice(v, &[("1", false), ("4", true)])?;
    &[Sprite], "byte_order" One "be|le" "The byte order of raw pixels; what is drawn stays the same [default: be]"
        |o, v| o.little_endian = choice(v, &[("be", false), ("le", true)])?;
    &[Sprite], "bgr" Switch "" "Swap red and blue, for a panel that is wired so"
        |o, v| o.bgr = switch(v)?;

    &[Pages], "threshold" One "N" "Pixels darker than this, from 0 to 255, are on [default: 128]"
        |o, v| o.threshold = Some(values::number(v, 0, 255)? as u8);
    &[Pages], "invert" Switch "" "Light is on, and dark is off"
        |o, v| o.invert = switch(v)?;
    &[Pages], "mask" Switch "" "Also store which dots are opaque, for masked drawing"
        |o, v| o.mask = switch(v)?;

    PICTURES, "transparent" One "COLOR" "Pixels of exactly this colour, such as #F0F, are transparent"
        |o, v| o.transparent = Some(values::color(v)?);
    PICTURES, "chars" Many "TEXT" "Take these emoji from a colour font, a frame for each"
        |o, v| o.chars += v;
    PICTURES, "glyph" Many "NAME" "Take an emoji by its name in a colour font"
        |o, v| o.icons.extend(values::names(v)?);
    PICTURES, "crop" One "WxH+X+Y" "Keep only this part of the upright picture; X,Y,W,H also works"
        |o, v| o.crop = Some(values::area(v)?);
    PICTURES, "frames" One "COLSxROWS" "Cut a sheet into frames, row by row"
        |o, v| o.frames = Some(values::parse_size(v)?);
    PICTURES, "gap" One "N" "The pixels between the frames of a sheet [default: 0]"
        |o, v| o.gap = values::number(v, 0, u32::MAX)?;
    PICTURES, "rotate" One "90|180|270" "Turn each frame clockwise"
        |o, v| o.turns = choice(v.trim_end_matches('°'), &[("0", 0), ("90", 1), ("180", 2), ("270", 3), ("-90", 3)])?;
    PICTURES, "flip" Many "h|v" "Mirror each frame left to right (h) or top to bottom (v)"
        |o, v| match choice(v, &[("h", 'h'), ("v", 'v'), ("horizontal", 'h'), ("vertical", 'v')])? {
            'h' => o.flip_h = true,
            _ => o.flip_v = true,
        };
    PICTURES, "resize" One "WxH" "Scale each frame to this size; Wx and xH keep the shape"
        |o, v| o.resize = Some(values::partial_size(v)?);
    PICTURES, "dither" One "none|bayer|floyd-steinberg|atkinson" "How to show shades that the display lacks [default: none]"
        |o, v| o.dither = choice(v, &[
            ("none", Dither::None),
            ("bayer", Dither::Bayer),
            ("floyd-steinberg", Dither::FloydSteinberg),
            ("atkinson", Dither::Atkinson),
        ])?;
    PICTURES, "compress" One "auto|none" "Pack without loss (pages only if that saves an eighth), or store raw bytes [default: auto]"
        |o, v| o.uncompressed = choice(v, &[("auto", false), ("none", true)])?;
}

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
