//! What generated code has for shaped text: the check that a font and its messages agree, and the
//! texts that are not messages.

use lcd_assets_format::messages::RIGHT_TO_LEFT;
pub use lcd_assets_format::messages::is_layout_mark;

use crate::content::Unpacked;
use crate::error::{excerpt, printable};
use crate::shape::Shaping;

/// The lines of `shown` without its marks. `wrap` breaks text from the left, so it gets the mirror
/// image of a text that starts at the right.
pub(super) fn lines(shown: &str, wrap: impl Fn(&str) -> Vec<String>) -> Vec<String> {
    let text = shown.replace(is_layout_mark, "");
    if !shown.starts_with(RIGHT_TO_LEFT) {
        return wrap(&text);
    }
    let mirrored = |line: &str| line.chars().rev().collect::<String>();
    let paragraphs: Vec<String> = text.split('\n').map(mirrored).collect();
    wrap(&paragraphs.join("\n")).iter().map(|line| mirrored(line)).collect()
}

fn fingerprint(asset: &Unpacked) -> Option<u32> {
    // Assemblers differ on the sign of the top bit.
    Some(asset.shaping.as_ref()?.fingerprint()? >> 1)
}

/// The texts of `--chars` and of files other than catalogues: each constant's name, the typed text
/// as a comment, and the shaped text.
fn texts(asset: &Unpacked) -> Vec<(String, String, String)> {
    let texts = asset.shaping.iter().flat_map(Shaping::own_texts).cloned();
    let named = |(number, (typed, shown)): (usize, (String, String))| {
        let about = printable(&excerpt(&typed)).replace('`', "'").replace("??", "?\\?");
        (format!("{}_TEXT_{number}", asset.name.to_uppercase()), format!("`\"{about}\"`"), shown)
    };
    texts.map(named).collect()
}

/// The item by which the enum of a set of messages vouches for its fonts.
pub(super) fn rust_messages(asset: &Unpacked, runtime: &str) -> String {
    let item = |fingerprint| {
        let (name, v1) = (&asset.name, format!("{runtime}::__v1"));
        format!("\nimpl {v1}::ShapedFor<{name}> for {v1}::Fingerprint<{fingerprint:#x}> {{}}\n")
    };
    fingerprint(asset).map(item).unwrap_or_default()
}

/// The item that compiles only if the program has the messages that a font was made for.
pub fn shaping_check(asset: &Unpacked, runtime: &str) -> String {
    let item = |fingerprint| {
        let v1 = format!("{runtime}::__v1");
        format!(
            "\nconst _: () = {v1}::find_messages::<{v1}::Fingerprint<{fingerprint:#x}>, _>();\n"
        )
    };
    fingerprint(asset).map(item).unwrap_or_default()
}

/// A constant for each shaped text.
pub fn shaped_texts(asset: &Unpacked, runtime: &str) -> String {
    let constant = |(name, about, shown): (String, String, String)| {
        let (shown, v1) = (shown.escape_default(), format!("{runtime}::__v1"));
        format!(
            "\n/// {about}\n#[allow(dead_code)]\n#[rustfmt::skip]\n\
             pub const {name}: {runtime}::Shaped<{v1}::Literal> = {v1}::shaped({v1}::Literal(\"{shown}\"));\n"
        )
    };
    texts(asset).into_iter().map(constant).collect()
}

/// What ends the C header of a font or of glyphs.
pub(super) fn c(asset: &Unpacked) -> String {
    c_check(asset) + &c_texts(asset)
}

/// The same check for C, in messages and in fonts alike. The preprocessor compares the files that
/// are compiled together. The linker compares the rest: it lets a constant be defined twice only
/// with one value.
pub(crate) fn c_check(asset: &Unpacked) -> String {
    const ADVICE: &str = "a font and the messages were not shaped from the same catalogues; \
        generate both again";
    const SYMBOL: &str = "lcd_assets_font_must_match_its_messages";
    let check = |fingerprint| {
        format!(
            r#"
#ifndef LCD_ASSETS_SHAPED
#define LCD_ASSETS_SHAPED {fingerprint:#x}
#if defined(__GNUC__) && defined(__ELF__)
__asm__(".ifndef {SYMBOL}\n.globl {SYMBOL}\n"
        ".set {SYMBOL}, {fingerprint:#x}\n.endif\n"
        ".if {SYMBOL} - {fingerprint:#x}\n"
        ".error \"{ADVICE}\"\n.endif");
#endif
#elif LCD_ASSETS_SHAPED != {fingerprint:#x}
#error "{ADVICE}"
#endif
"#
        )
    };
    fingerprint(asset).map(check).unwrap_or_default()
}

/// A string for each shaped text.
pub(crate) fn c_texts(asset: &Unpacked) -> String {
    let define = |(name, about, shown): (String, String, String)| {
        let shown: String = shown.chars().filter(|&c| !is_layout_mark(c)).collect();
        // Octal escapes end by themselves.
        let byte = |byte: u8| match byte {
            b' '..=b'~' if !b"\"\\?".contains(&byte) => char::from(byte).to_string(),
            _ => format!("\\{byte:03o}"),
        };
        format!(
            "\n// {about}\n#define {name} \"{}\"\n",
            shown.bytes().map(byte).collect::<String>()
        )
    };
    texts(asset).into_iter().map(define).collect()
}

/// A table of the shaped texts, those of catalogues too, and the function that looks one up.
#[cfg(feature = "export")]
pub(crate) fn python_texts(asset: &Unpacked) -> String {
    let Some(shaping) = &asset.shaping else { return String::new() };
    let escaped = |character: char| match u32::from(character) {
        0x20..0x7f if !matches!(character, '"' | '\\') => character.to_string(),
        code @ ..0x1_0000 => format!("\\u{code:04x}"),
        code => format!("\\U{code:08x}"),
    };
    let entry = |(typed, shown): (String, String)| {
        let typed: String = typed.chars().map(escaped).collect();
        let shown: String = shown.chars().filter(|&c| !is_layout_mark(c)).map(escaped).collect();
        format!("    \"{typed}\": \"{shown}\",\n")
    };
    format!(
        r#"

_SHAPED: dict[str, str] = {{
{}}}


def shaped(text: str) -> str:
    """One of the texts that the font was made for, as `draw` takes it. Any other stays as it is."""
    return _SHAPED.get(text, text)
"#,
        shaping.all_texts().iter().cloned().map(entry).collect::<String>()
    )
}

/// LVGL can order and join Arabic and Hebrew itself, and would do so a second time.
#[cfg(feature = "export")]
pub(crate) fn lvgl_check(asset: &Unpacked) -> &'static str {
    let mut texts = asset.shaping.iter().flat_map(Shaping::all_texts);
    if !texts.any(|(_, shown)| shown.contains(RIGHT_TO_LEFT)) {
        return "";
    }
    "\n#if LV_USE_BIDI || LV_USE_ARABIC_PERSIAN_CHARS\n\
     #error \"this font's texts are ordered and joined already; turn LV_USE_BIDI and \
     LV_USE_ARABIC_PERSIAN_CHARS off, or make the font with --shape --lang and no texts\"\n#endif\n"
}
