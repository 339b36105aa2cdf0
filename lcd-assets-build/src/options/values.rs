//! Option values, as people type them.

use encoding_rs::Encoding;

use super::{Area, Face, Threshold};
use crate::error::suggestion;
use crate::limits;
use crate::palette::{Palette, rgb565};

/// A value, or what was expected instead.
pub(super) type Parsed<T> = Result<T, String>;

/// Lower case, without spaces, and with one spelling of `x` and `-`.
fn tidy(text: &str) -> String {
    let plain = |character| match character {
        '×' | '*' | 'х' => 'x',
        '_' | '–' | '—' | '−' => '-',
        other => other,
    };
    text.to_lowercase().chars().filter(|character| !character.is_whitespace()).map(plain).collect()
}

/// `aliases` are taken too, but not offered.
pub(super) fn choice<T: Copy>(
    text: &str,
    choices: &[(&str, T)],
    aliases: &[(&str, T)],
) -> Parsed<T> {
    let text = tidy(text.trim_end_matches('°'));
    let same = |name: &str| {
        name.replace('-', "") == text.replace('-', "")
            && name.starts_with('-') == text.starts_with('-')
    };
    choices.iter().chain(aliases).find(|(name, _)| same(name)).map(|&(_, value)| value).ok_or_else(
        || {
            let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
            let words = names.iter().copied().filter(|name| name.len() > 3);
            let advice = suggestion(&text, words).map(|advice| format!("; {advice}"));
            format!("expected one of {}{}", names.join(", "), advice.unwrap_or_default())
        },
    )
}

pub(super) fn switch(text: &str) -> Parsed<bool> {
    match tidy(text).as_str() {
        "true" | "on" | "yes" => Ok(true),
        "false" | "off" | "no" => Ok(false),
        _ => Err("expected true or false".into()),
    }
}

pub(super) fn number(text: &str, least: u32, most: u32) -> Parsed<u32> {
    let text = tidy(text);
    let number = match text.strip_prefix("0x") {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => text.trim_end_matches("px").parse(),
    };
    number.ok().filter(|number| (least..=most).contains(number)).ok_or_else(|| match most {
        u32::MAX => format!("expected a whole number from {least} up"),
        _ => format!("expected a whole number from {least} to {most}"),
    })
}

pub(super) fn em_size(text: &str) -> Parsed<f32> {
    let size = tidy(text).trim_end_matches("px").replace(',', ".").parse::<f32>();
    size.ok().filter(|size| size.is_finite() && *size >= 1.0).ok_or_else(|| {
        format!(
            "expected a size in pixels, such as 12; a line may be up to {} pixels high",
            limits::GLYPH_SIDE
        )
    })
}

pub(super) fn partial_size(text: &str) -> Parsed<(Option<u32>, Option<u32>)> {
    let text = tidy(text).replace("px", "");
    let side = |text: &str| match text {
        "" => Some(None),
        _ => text.parse().ok().filter(|&side: &u32| side > 0).map(Some),
    };
    text.split_once('x')
        .and_then(|(width, height)| Some((side(width)?, side(height)?)))
        .filter(|&size| size != (None, None))
        .ok_or_else(|| "expected WxH, Wx or xH with numbers from 1 up, such as 64x32".into())
}

/// Two numbers, such as `16x2` or `20×4`.
pub fn parse_size(text: &str) -> Result<(u32, u32), String> {
    match partial_size(text) {
        Ok((Some(across), Some(down))) => Ok((across, down)),
        _ => Err("expected two numbers from 1 up, such as 4x1".into()),
    }
}

pub(super) fn whole_size(text: &str) -> Parsed<(u32, u32)> {
    parse_size(text).map_err(|_| "expected a width and a height from 1 up, such as 128x64".into())
}

pub(super) fn threshold(text: &str) -> Parsed<Threshold> {
    if tidy(text) == "auto" {
        return Ok(Threshold::Auto);
    }
    let level = number(text, 0, 255).map_err(|expected| format!("{expected}, or auto"))?;
    Ok(Threshold::Level(level as u8))
}

pub(super) fn area(text: &str) -> Parsed<Area> {
    let text = tidy(text);
    let numbers: Option<Vec<u32>> = text.split(['x', '+', ',']).map(|n| n.parse().ok()).collect();
    let separators: String = text.chars().filter(|c| !c.is_ascii_digit()).collect();
    let area = match (separators.as_str(), numbers.as_deref()) {
        ("x", Some(&[width, height])) => Some(Area::whole(width, height)),
        ("x++", Some(&[width, height, x, y])) | (",,," | ",,x", Some(&[x, y, width, height])) => {
            Some(Area { x, y, width, height })
        }
        _ => None,
    };
    area.filter(|area| area.width > 0 && area.height > 0)
        .ok_or_else(|| "expected WxH+X+Y or X,Y,W,H, such as 32x16+8+0".into())
}

/// `0x104`, `U+0104`, `260` or `Ą`.
pub(crate) fn code_point(text: &str) -> Option<u32> {
    let mut chars = text.chars();
    if let (Some(character), None) = (chars.next(), chars.next()) {
        return Some(character.into());
    }
    let text = text.to_lowercase();
    match text.strip_prefix("0x").or_else(|| text.strip_prefix("u+")) {
        Some(digits) => u32::from_str_radix(digits, 16).ok(),
        None => text.parse().ok(),
    }
    .filter(|&code| code <= char::MAX.into())
}

/// A list with commas.
pub(super) fn names(text: &str) -> Parsed<Vec<String>> {
    let name = |name: &str| Some(name.trim().to_owned()).filter(|name| !name.is_empty());
    let names: Option<_> = text.split(',').map(name).collect();
    names.ok_or_else(|| "expected the name of a glyph, such as home".into())
}

pub(super) fn axes(text: &str) -> Parsed<Vec<(String, f32)>> {
    let axis = |text: &str| {
        let (tag, value) = text.split_once(['=', ':'])?;
        Some((tag.trim().to_owned(), value.trim().parse().ok().filter(|v: &f32| v.is_finite())?))
    };
    let axes: Option<_> = text.split(',').map(axis).collect();
    axes.ok_or_else(|| "expected TAG=VALUE, such as wght=700".into())
}

pub(crate) fn encoding(text: &str) -> Parsed<&'static Encoding> {
    let label = text.trim().to_lowercase().replace([' ', '_'], "-");
    // Windows's numbers, which gettext uses too.
    let label = match label.trim_start_matches(char::is_alphabetic).trim_start_matches('-') {
        "874" => "windows-874".to_owned(),
        "932" => "shift-jis".to_owned(),
        "936" => "gbk".to_owned(),
        "949" => "euc-kr".to_owned(),
        "950" => "big5".to_owned(),
        _ => label,
    };
    [label.clone(), label.replace('-', ""), label.replace("win", "windows-").replace("--", "-")]
        .iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .or_else(|| {
            Encoding::for_label(label.replace("utf16", "utf-16").as_bytes())
                .filter(|_| label.starts_with("utf"))
        })
        .ok_or_else(|| {
            "expected a name such as windows-1250, iso-8859-2, koi8-r or utf-16le".into()
        })
}

pub(super) fn color(text: &str) -> Parsed<[u8; 3]> {
    const NAMES: &[(&str, u32)] = &[
        ("black", 0x000000),
        ("white", 0xffffff),
        ("gray", 0x808080),
        ("grey", 0x808080),
        ("silver", 0xc0c0c0),
        ("red", 0xff0000),
        ("green", 0x008000),
        ("lime", 0x00ff00),
        ("blue", 0x0000ff),
        ("yellow", 0xffff00),
        ("cyan", 0x00ffff),
        ("aqua", 0x00ffff),
        ("magenta", 0xff00ff),
        ("fuchsia", 0xff00ff),
        ("maroon", 0x800000),
        ("olive", 0x808000),
        ("navy", 0x000080),
        ("purple", 0x800080),
        ("teal", 0x008080),
        ("orange", 0xffa500),
    ];
    let text = tidy(text);
    let list = text.trim_start_matches("rgb(").trim_end_matches(')').split(',');
    if let Some(&[r, g, b]) = list.map(|n| n.parse().ok()).collect::<Option<Vec<u8>>>().as_deref() {
        return Ok([r, g, b]);
    }
    let digits = text.trim_start_matches('#').trim_start_matches("0x");
    let digits = match digits.len() {
        3 => digits.chars().flat_map(|digit| [digit; 2]).collect(),
        _ => digits.to_owned(),
    };
    let hex = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let rgb = u32::from_str_radix(&digits, 16).ok().filter(|_| hex);
    let [_, r, g, b] = rgb
        .or_else(|| choice(&text, NAMES, &[]).ok())
        .ok_or("expected #RGB, #RRGGBB, R,G,B or a basic colour name such as white")?
        .to_be_bytes();
    Ok([r, g, b])
}

/// A name, or a list of colours.
pub(super) fn palette(text: &str) -> Parsed<Palette> {
    let name = tidy(text).replace('-', "").replace("grey", "gray");
    if let Some(palette) = Palette::named(&name) {
        return Ok(palette);
    }
    let items: Vec<&str> = text.split([',', ';', ' ']).filter(|item| !item.is_empty()).collect();
    // `255,128,100` is one colour, and not three of three digits.
    if !(2..=16).contains(&items.len()) || items.iter().all(|item| item.parse::<u8>().is_ok()) {
        let advice =
            suggestion(&name, Palette::NAMES.into_iter()).map(|advice| format!("; {advice}"));
        return Err(format!(
            "expected one of {}, or 2 to 16 colours such as '#000,#fff,#c00'{}",
            Palette::NAMES.join(", "),
            advice.unwrap_or_default()
        ));
    }
    let mut colors = Vec::new();
    for (number, item) in (1..).zip(items) {
        let new =
            color(item).map_err(|_| format!("expected colour {number} as #RGB or #RRGGBB"))?;
        if let Some(same) = colors.iter().position(|&other| rgb565(other) == rgb565(new)) {
            return Err(format!("colours {} and {number} are too alike to tell apart", same + 1));
        }
        colors.push(new);
    }
    Ok(Palette::own(colors))
}

/// A code such as `pl`, `pt_BR` or `sr@latin`.
pub(crate) fn language_code(text: &str) -> Parsed<String> {
    let parts: Vec<&str> = text.split(['_', '-', '@', '.']).collect();
    let is_word = |part: &&str| !part.is_empty() && part.chars().all(|c| c.is_ascii_alphanumeric());
    let is_language = parts[0].chars().all(|c| c.is_ascii_alphabetic());
    // These would be taken for something else in generated code.
    let is_taken = ["self", "count"].iter().any(|taken| text.eq_ignore_ascii_case(taken));
    if text.len() > 32 || !is_language || is_taken || !parts.iter().all(is_word) {
        return Err("expected a language's code, such as pl or pt_BR".into());
    }
    Ok(text.into())
}

/// A number, or the name of a C array.
pub(super) fn face(text: &str) -> Parsed<Face> {
    match text.trim().starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
        true => Ok(Face::Name(text.trim().into())),
        false => number(text, 0, u32::MAX).map(Face::Number),
    }
}
