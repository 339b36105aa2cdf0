//! The asset's name in Rust and C.

use std::path::Path;

use unicode_normalization::UnicodeNormalization;

use crate::error::{Error, Result, excerpt};
use crate::words::words;
use crate::{Kind, fit};

const KEYWORDS: &str = "_ Self abstract alignas alignof and as asm async auto await become bool box break case \
    catch char class const constexpr continue crate default delete do double dyn else enum explicit export extern \
    false final float fn for friend gen goto if impl in inline int let long loop macro main match mod move mut \
    mutable namespace new not nullptr operator or override priv private protected pub public ref register restrict \
    return self short signed sizeof static struct super switch template this throw trait true try type typedef \
    typename typeof union unsafe unsigned unsized use using virtual void volatile where while xor yield";

/// Macros of the C library, avr-libc and Arduino that are also likely names of files.
const C_MACROS: &str = "ADC AVR BIN CHANGE DEC DEFAULT EOF EXTERNAL FALLING FALSE FILE HEX HIGH INPUT INT INTERNAL \
    LOW NAN NULL OCT OUTPUT PI PROGMEM RISING SERIAL DISPLAY SIZE SP SPE SPH SPL SREG TRUE SE XH XL YH YL ZH ZL CHAR LONG";

/// What every Arduino core defines, or the display libraries do, besides the bit patterns.
const ARDUINO_NAMES: &str = "A0 SPI SS MOSI MISO SCK SDA SCL LSBFIRST MSBFIRST INPUT_PULLUP TWO_PI HALF_PI F_CPU \
    Serial Wire";

/// Macros that only some boards and libraries have, besides an AVR's ports.
const SOME_MACROS: &str = "BLACK WHITE INVERSE TIMER2 RAMEND RAMSTART INT0 INT1";

/// If a sketch may have `name` already, the macro that is defined where it has: `B101` is a number
/// on every Arduino, and `A7` a pin on some.
fn taken_if_defined(name: &str) -> Option<String> {
    let after = |starts: &[&str], fits: &dyn Fn(&[u8]) -> bool| {
        starts
            .iter()
            .any(|start| name.strip_prefix(start).is_some_and(|rest| fits(rest.as_bytes())))
    };
    let is_in = |names: &str| names.split_whitespace().any(|taken| taken == name);
    let is_bits =
        |rest: &[u8]| (1..=8).contains(&rest.len()) && rest.iter().all(|bit| b"01".contains(bit));
    if is_in(ARDUINO_NAMES) || after(&["B"], &is_bits) {
        return Some("ARDUINO".into());
    }
    if after(&["A"], &|rest| matches!(rest, [b'1'..=b'9'] | [b'1', b'0'..=b'5'])) {
        return Some(format!("PIN_{name}"));
    }
    let is_port =
        after(&["P", "PIN", "PORT", "DDR"], &|rest| matches!(rest, [b'A'..=b'L', b'0'..=b'7']))
            || after(&["PIN", "PORT", "DDR"], &|rest| matches!(rest, [b'A'..=b'L']));
    (is_port || is_in(SOME_MACROS)).then(|| name.into())
}

/// The C name of the asset's array or object with `suffix`, in the case of the asset's `name`. The
/// one with no suffix gets its kind for one, if Arduino may have that name.
pub(crate) fn in_c(name: &str, kind: Kind, suffix: &str) -> String {
    let suffix = match suffix {
        "" if taken_if_defined(name).is_some() => format!("_{}", kind.command().to_uppercase()),
        _ => suffix.into(),
    };
    match name.chars().any(char::is_lowercase) {
        true => format!("{name}{}", suffix.to_lowercase()),
        false => format!("{name}{suffix}"),
    }
}

/// The lines of C that give such an array the asset's own name back wherever that is free.
pub(crate) fn outside_arduino(name: &str, kind: Kind) -> String {
    let Some(sign) = taken_if_defined(name) else { return String::new() };
    let also = if sign == name { String::new() } else { format!("!defined({sign}) && ") };
    let changed = in_c(name, kind, "");
    format!(
        "\n// Arduino may have a {name} of its own.\n#if {also}!defined({name})\n#define {changed} {name}\n#endif\n"
    )
}

/// Rejects a name that is not an identifier in both Rust and C.
pub(crate) fn check_name(name: &str) -> Result<()> {
    let word = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if !word
        || !name.starts_with(|c: char| !c.is_ascii_digit())
        || KEYWORDS.split(' ').any(|keyword| keyword == name)
    {
        let rule =
            "expected ASCII letters, digits and _, no digit first, and no keyword of Rust or C";
        return Err(Error::usage(format!("invalid name `{}`: {rule}", excerpt(name))));
    }
    Ok(())
}

/// A file's name without its extension, and without `.gz` after that.
pub(crate) fn stem(path: &Path) -> String {
    let file = path.file_name().unwrap_or_default().to_string_lossy();
    let file = Path::new(file.strip_suffix(".gz").unwrap_or(&file));
    file.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// A file's extension, in lower case.
pub(crate) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// The words of `text` in ASCII capitals, joined by `_`.
pub(crate) fn capitals(text: &str) -> String {
    let plain = |letter: char| match letter.is_alphabetic() {
        true if !letter.is_ascii() => fit::transliterate(letter),
        _ => letter,
    };
    let ascii: String = text.nfc().map(plain).collect();
    words(&ascii).join("_").to_uppercase()
}

/// The `given` name, or one made from `stem`.
pub(crate) fn choose(given: Option<&str>, kind: Kind, stem: &str) -> Result<String> {
    if let Some(name) = given {
        return check_name(name).map(|()| name.to_owned());
    }
    if kind == Kind::Messages {
        return Ok("Language".into());
    }
    let (name, kind) = (capitals(stem), kind.command().to_uppercase());
    Ok(match name.chars().next() {
        None => kind,
        Some('0'..='9') => format!("{kind}_{name}"),
        _ if C_MACROS.split(' ').any(|taken| taken == name) => format!("{name}_{kind}"),
        _ => name,
    })
}

/// For each of the frames' `names`, the end of the name of a constant for its number.
pub(crate) fn of_frames(names: &[String]) -> Vec<String> {
    let mut taken = std::collections::HashSet::new();
    let constant = |(index, name): (usize, &String)| {
        let words = capitals(name);
        let mut constant =
            if words.is_empty() { format!("INDEX_{index}") } else { format!("INDEX_{words}") };
        // `a-b` and `a_b` are two names, but one identifier.
        while !taken.insert(constant.clone()) {
            constant += &format!("_{index}");
        }
        constant
    };
    names.iter().enumerate().map(constant).collect()
}
