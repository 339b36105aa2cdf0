//! The include macros. They pass `$crate` on, so they work when this crate is renamed.

/// Converts a font into [`Glyphs`](crate::Glyphs) for an HD44780, at compile time.
///
/// Paths are relative to the calling crate's `Cargo.toml`. If you list several fonts, each
/// character comes from the first that has it. If you list none, each letter is built from a letter
/// of the display's character ROM plus an accent.
///
/// | Argument | Values |
/// |---|---|
/// | `rom` | The display's character ROM: `"a00"` (the usual Japanese one; default), `"a02"` (European), `"cyrillic"`, `"none"` |
/// | `cell` | `"5x8"` (default), `"5x10"` |
/// | `style` | `"font"`: letters come from your font. `"rom"`: they are the ROM's letter plus an accent, where possible. |
/// | `capitals` | The height of an accented capital: `"tall"` (six rows; default), `"short"` (five) |
/// | `chars`, `range`, `lang`, `chars_from` | Which characters to include, such as `lang = "cs"` or `lang = "europe"`. You can combine them, and each also takes an array. The default is the 18 Polish letters. |
/// | `glyph`, `all` | Icons by their names in the font, such as `["home", "wifi"]`; `all = true` for every character |
/// | `shape` | `true`: orders, joins and combines the letters of Arabic, Hebrew, Thai and the Indic scripts. Needs the feature `shape`. |
/// | `skip_missing` | `true`: a character that no source has is a warning, not an error |
/// | `encoding` | For sources that are not Unicode, such as `"windows-1250"` |
/// | `face`, `axis` | A face of a font collection, such as `1`, or the name of an array in a C file, such as `"array_name"`; an axis of a variable font, such as `"wght=700"` |
///
/// ```
/// use lcd_assets::{Glyphs, include_glyphs};
///
/// const CZECH: Glyphs = include_glyphs!(lang = "cs", chars = "°");
/// assert!(CZECH.get('ř').is_some());
/// # fn as_the_last_expression() -> Glyphs { include_glyphs!() }
/// # assert!(include_glyphs!().get('ą').is_some());
/// ```
#[macro_export]
macro_rules! include_glyphs {
    ($($argument:tt)*) => { $crate::__v1::include_asset! { $crate glyphs $($argument)* } };
}

/// Converts a font into a proportional [`Font`](crate::Font), at compile time.
///
/// `const BODY: Font = include_font!("fonts/sans.ttf", size = 12, chars_from = "lang/pl.po");`
///
/// Paths are relative to the calling crate's `Cargo.toml`. If you list several fonts, each
/// character comes from the first that has it.
///
/// | Argument | Values |
/// |---|---|
/// | `size` | The em size in pixels. Bitmap and pixel fonts need none. |
/// | `bpp` | Bits per pixel: `1` (default), or `2` or `4` for anti-aliasing |
/// | `hinting` | `"auto"` (default), `"full"`, `"light"`, `"none"` |
/// | `no_kerning` | `true`: leaves out the kerning table |
/// | `tabular` | `true`: gives all digits the same width |
/// | `tight` | `true`: removes the empty rows above and below the glyphs |
/// | `scale` | `2`: each pixel becomes 2 by 2 |
/// | `compose` | `true`: builds missing letters from the font's own base letters and accents |
/// | `chars`, `range`, `lang`, `chars_from` | Which characters to include, such as `lang = "cs"` or `lang = "europe"`. You can combine them, and each also takes an array. The default is ASCII and the 18 Polish letters. |
/// | `glyph`, `all` | Icons by their names in the font, such as `["home", "wifi"]`; `all = true` for every character |
/// | `shape` | `true`: orders, joins and combines the letters of Arabic, Hebrew, Thai and the Indic scripts. Needs the feature `shape`. |
/// | `skip_missing` | `true`: a character that no source has is a warning, not an error |
/// | `encoding` | For sources that are not Unicode, such as `"windows-1250"` |
/// | `face`, `axis` | A face of a font collection, such as `1`, or the name of an array in a C file, such as `"array_name"`; an axis of a variable font, such as `"wght=700"` |
///
/// With `name`, use this macro or [`include_glyphs!`] as an item, not as an expression. It then
/// defines a constant with that name, and a `char` constant for each `glyph`:
///
/// ```
/// lcd_assets::include_font!(
///     "../lcd-assets-cli/tests/fonts/icons.ttf",
///     size = 10,
///     glyph = ["home", "battery-full"],
///     name = "ICONS",
/// );
///
/// fn main() {
///     let mut screen = lcd_assets::PageBuffer::<128, 8>::new();
///     screen.canvas().text(ICONS, 0, 0, (ICONS_HOME, ICONS_BATTERY_FULL));
///     assert_eq!(ICONS_HOME, '\u{e000}');
/// }
/// ```
#[macro_export]
macro_rules! include_font {
    ($($argument:tt)*) => { $crate::__v1::include_asset! { $crate font $($argument)* } };
}

/// Converts a picture into an RGB565 [`Sprite`](crate::Sprite), at compile time.
///
/// Paths are relative to the calling crate's `Cargo.toml`. If you give several pictures, a pattern
/// or a folder, each picture becomes a named frame: see [`frame!`](crate::frame).
///
/// | Argument | Values |
/// |---|---|
/// | `background` | `"white"`, `"#F00"`: makes the sprite opaque |
/// | `color` | The colour of a single-colour icon, and an SVG's `currentColor` |
/// | `palette` | The display's colours: `"bw"`, `"gray4"`, `"gray16"`, `"bwr"`, `"bwy"`, `"bwry"`, `"spectra6"`, `"acep7"`, or a list such as `"#000,#fff,#c00"` |
/// | `alpha` | Bits of transparency: `1` (default), `4` |
/// | `compress` | `"auto"` (default), `"none"` |
/// | `byte_order` | `"be"` (default), `"le"` |
/// | `bgr` | `true`: swaps red and blue |
/// | `transparent` | `"#F0F"`: pixels of this colour are transparent |
/// | `gap` | The pixels between the frames of a sheet |
/// | `crop`, `frames`, `rotate`, `flip`, `resize` | `"32x16+8+0"`, `"4x1"`, `90`, `"h"`, `"64x"`; applied in this order |
/// | `fit`, `cover` | `"64x48"`, in place of `resize`. Both keep the aspect ratio: `fit` stays within the size, and `cover` fills it and crops the excess. |
/// | `chars`, `glyph` | Emoji from a colour font, typed or by their names; one frame for each |
/// | `dither` | `"none"` (default), `"bayer"`, `"floyd-steinberg"`, `"atkinson"` |
///
/// ```
/// use lcd_assets::{Sprite, include_sprite};
///
/// const ROCKET: Sprite = include_sprite!("../examples/host/art/rocket.png", frames = "4x1", resize = "x16");
/// assert_eq!((ROCKET.frames(), ROCKET.height()), (4, 16));
/// ```
#[macro_export]
macro_rules! include_sprite {
    ($($argument:tt)*) => { $crate::__v1::include_asset!($crate sprite $($argument)*) };
}

/// Converts a picture into one-bit [`Pages`](crate::Pages), at compile time.
///
/// Paths are relative to the calling crate's `Cargo.toml`. If you give several pictures, a pattern
/// or a folder, each picture becomes a named frame: see [`frame!`](crate::frame).
///
/// | Argument | Values |
/// |---|---|
/// | `threshold` | Pixels darker than this are on: 0 to 255, by default 128. `"auto"` separates a logo from its background, or picks the value for a photo. |
/// | `invert` | `true`: light pixels are on instead |
/// | `mask` | `true`: also stores which pixels are opaque, for `BlitMode::Masked` |
/// | `compress` | `"auto"` (default), `"none"` |
/// | `transparent` | `"#F0F"`: pixels of this colour are transparent |
/// | `gap` | The pixels between the frames of a sheet |
/// | `crop`, `frames`, `rotate`, `flip`, `resize` | `"32x16+8+0"`, `"4x1"`, `90`, `"h"`, `"64x"`; applied in this order |
/// | `fit`, `cover` | `"64x48"`, in place of `resize`. Both keep the aspect ratio: `fit` stays within the size, and `cover` fills it and crops the excess. |
/// | `chars`, `glyph` | Emoji from a colour font, typed or by their names; one frame for each |
/// | `dither` | `"none"` (default), `"bayer"`, `"floyd-steinberg"`, `"atkinson"` |
///
/// ```
/// use lcd_assets::{Pages, include_pages};
///
/// const LOGO: Pages = include_pages!("../examples/host/art/rocket.png", resize = "64x16", dither = "atkinson");
/// assert_eq!((LOGO.width(), LOGO.height()), (64, 16));
/// ```
#[macro_export]
macro_rules! include_pages {
    ($($argument:tt)*) => { $crate::__v1::include_asset!($crate pages $($argument)*) };
}

/// Packs gettext catalogues (`.po` files), one for each language, at compile time. It defines
/// `pub enum Language`, with a method for each message that gives a [`Message`](crate::Message) or
/// another iterator of `char`. With `shape`, it gives a [`Shaped`](crate::Shaped).
///
/// Paths and patterns are relative to the calling crate's `Cargo.toml`. A method is named after its
/// message's `msgctxt` or `msgid`. It takes the [`Count`](crate::Count) of a plural, and then an
/// [`Argument`](crate::Argument) for each other `{placeholder}`.
///
/// | Argument | Values |
/// |---|---|
/// | `source_language` | The code of the `msgid`s' language: `"en"` (default), or `"none"` to leave it out |
/// | `allow_overflow` | `true`: a message that does not fit its `#. lcd:` field is a warning, not an error |
/// | `allow_format_mismatch` | `true`: a translation whose `printf` arguments differ from its source's is a warning, not an error |
/// | `shape` | `true`: shapes Arabic, Hebrew, Thai and the Indic scripts, for a font that was made with `shape` from the same catalogues. Needs the feature `shape`. |
/// | `name` | The enum's name |
/// | `encoding` | For files that are not UTF-8, such as `"windows-1250"` |
///
/// ```
/// use lcd_assets::hd44780::{Screen, Size16x2};
/// use lcd_assets::{Glyphs, include_glyphs, include_messages};
///
/// include_messages!("tests/lang/*.po");
/// const GLYPHS: Glyphs = include_glyphs!(chars_from = "tests/lang/pl.po");
///
/// assert_eq!(Language::ALL.map(Language::code), ["en", "ja", "pl", "uk"]);
/// let language = Language::Pl;
/// let mut screen = Screen::<Size16x2>::new(GLYPHS);
/// screen.write_at(0, 0, language.open_the_door());
/// screen.write_at(0, 1, language.count_file(22));
/// ```
#[macro_export]
macro_rules! include_messages {
    ($($argument:tt)*) => { $crate::__v1::include_asset!($crate messages $($argument)*); };
}
