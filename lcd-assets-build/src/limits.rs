//! The stated limits. Each is checked before the work that it bounds is started.

pub(crate) const MEGABYTE: u64 = 1 << 20;
pub(crate) const PICTURE_FILE: u64 = 256 * MEGABYTE;
pub(crate) const FONT_FILE: u64 = 128 * MEGABYTE;
pub(crate) const TEXT_FILE: u64 = 32 * MEGABYTE;
/// The lines, and the strings, of a file of messages.
pub(crate) const MESSAGES: usize = 1_000_000;
/// A YAML file that is parsed; a larger one is read as lines.
pub(crate) const YAML_FILE: u64 = 2 * MEGABYTE;
/// The cells of a spreadsheet.
pub(crate) const CELLS: usize = 1_000_000;
/// The columns of a spreadsheet.
pub(crate) const COLUMNS: usize = 1000;
/// The names of the screens that one message is on, in bytes.
pub(crate) const SCREEN_NAMES: usize = 128;
/// The plural forms of a message.
pub(crate) const PLURAL_FORMS: usize = 16;
/// The files, and the folders, that one pattern takes in.
pub(crate) const MATCHES: usize = 20_000;
/// The placeholders of a message.
pub(crate) const PLACEHOLDERS: usize = 16;
/// The messages of a program, whose numbers have 16 bits.
pub(crate) const NAMED_MESSAGES: usize = 65_000;
/// The catalogues of a program, whose language is a byte.
pub(crate) const LANGUAGES: usize = 250;
/// A gzipped or WOFF font, unpacked.
pub(crate) const UNPACKED_FONT: u64 = 64 * MEGABYTE;

/// A C file of font arrays. u8g2's file of all its fonts has about 40 MB.
pub(crate) const C_FILE: u64 = 64 * MEGABYTE;
/// The text of one array in it.
pub(crate) const C_ARRAY: usize = 8 << 20;
/// Its arrays and macros.
pub(crate) const C_NAMES: usize = 50_000;
/// The pixels of all glyphs of a font array, whose runs or shared bytes can say much in little.
pub(crate) const ARRAY_PIXELS: u64 = 32_000_000;

/// One picture of an icon file, as stored.
pub(crate) const ICON_ENTRY: u64 = 32 * MEGABYTE;
/// The colour profile of a BMP or WebP picture.
pub(crate) const PROFILE: u64 = 16 * MEGABYTE;
/// One frame of a source.
pub(crate) const SOURCE_PIXELS: u64 = 80_000_000;
/// The width or height of a source.
pub(crate) const SOURCE_SIDE: u32 = 16_000_000;
/// One frame of a source in memory, which bounds pictures of 16 bits a channel.
pub(crate) const SOURCE_BYTES: u64 = 480 * MEGABYTE;
/// One frame of an animation; decoders hold several at once.
pub(crate) const ANIMATION_PIXELS: u64 = 16_000_000;
/// All pictures inside an SVG drawing.
#[cfg(feature = "svg")]
pub(crate) const PIXELS_IN_DRAWING: u64 = 32_000_000;
/// All frames of a source.
pub(crate) const TOTAL_SOURCE_PIXELS: u64 = 1_000_000_000;
pub(crate) const FRAMES: u64 = 4096;
/// The bytes of a frame's name.
pub(crate) const FRAME_NAME: usize = 255;
/// The width or height of a frame of an asset.
pub(crate) const ASSET_SIDE: u32 = 8192;
/// All frames of an asset.
pub(crate) const ASSET_PIXELS: u64 = 64_000_000;
/// Offsets inside an asset have 24 bits.
pub(crate) const ASSET_OFFSET: usize = 0xff_ffff;

/// A glyph's width, advance and line height.
pub(crate) const GLYPH_SIDE: i32 = 255;
/// The same, of a font that is not packed.
pub(crate) const UNPACKED_GLYPH_SIDE: i32 = 512;
pub(crate) const FONT_CHARS: usize = 65_000;
/// The pixels of all of a font's glyphs.
pub(crate) const FONT_DOTS: u64 = 256_000_000;
/// The entries of a GSUB table that are read in search of ligatures or tabular digits.
pub(crate) const SUBSTITUTION_STEPS: usize = 1_000_000;
/// The sizes of a colour font that are looked at.
pub(crate) const STRIKES: usize = 64;
pub(crate) const HD44780_CHARS: usize = 1024;

pub(crate) fn too_much_text() -> String {
    let limit = TEXT_FILE / MEGABYTE;
    format!("the languages have more text together than the limit of {limit} MB")
}
