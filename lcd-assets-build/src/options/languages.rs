//! The letters that languages use beyond ASCII.

use unicode_normalization::char::is_combining_mark;

use super::values::Parsed;
use crate::error::suggestion;

pub(crate) const POLISH: &str = "ąćęłńóśźż";

/// These have thousands of characters, of which a program needs a few.
const IDEOGRAPHIC: [&str; 7] = ["zh", "chinese", "yue", "ja", "japanese", "ko", "korean"];

/// The languages of Europe that are written in Latin, Greek or Cyrillic.
const EUROPE: &str = "ast az ba be bg br bs bs-cyrl ca cs cv cy da de dsb el en eo es et eu fi fo fr fy \
    ga gd gl hr hsb hu is it kk lb lij lmo lt lv mk mt nds nl no oc pl pms pt rm ro ru sc scn se sk sl \
    sq sr sr-latn sv szl tr tt uk vec";

struct Language {
    /// With a script after it, if that is not the language's usual one: `sr-latn`.
    code: &'static str,
    name: &'static str,
    /// Lower case only, except where a capital is not a plain upper-casing.
    letters: &'static str,
}

fn languages() -> impl Iterator<Item = Language> {
    let lines = include_str!("languages.txt").lines().filter(|line| !line.starts_with("//"));
    lines.map(|line| {
        let mut fields = line.split(' ');
        let mut field = || fields.next().unwrap_or_default();
        Language { code: field(), name: field(), letters: field() }
    })
}

/// The letters of each language in a list such as `pl,cs`, `de_AT` or `sr@latin`.
pub(super) fn letters(list: &str) -> Parsed<Vec<&'static str>> {
    let mut alphabets = Vec::new();
    for tag in list.split(',').map(|tag| tag.trim().to_lowercase()) {
        if tag == "europe" {
            // Frisian's accent for `ij` stands alone, and is not a letter.
            let letters = |code| find(code).map(|letters| letters.split(is_combining_mark));
            let all: Vec<_> = EUROPE.split(' ').map(letters).collect::<Parsed<_>>()?;
            alphabets.extend(all.into_iter().flatten());
        } else {
            alphabets.push(find(&tag)?);
        }
    }
    Ok(alphabets)
}

fn find(tag: &str) -> Parsed<&'static str> {
    let mut parts = tag.split(['_', '-', '.', '@']);
    let language = match parts.next().unwrap_or_default() {
        "nb" | "nn" => "no",
        other => other,
    };
    let in_script = |part: &str| {
        let script = match part {
            "latin" => "latn",
            "cyrillic" => "cyrl",
            other => other,
        };
        languages().find(|known| known.code.split_once('-') == Some((language, script)))
    };
    let by_name = |name: &str| languages().find(|known| known.name == name);
    let found = (parts.find_map(in_script))
        .or_else(|| languages().find(|known| known.code == language))
        .or_else(|| by_name(&tag.replace(' ', "_")))
        .or_else(|| by_name(language));
    found.map(|known| known.letters).ok_or_else(|| unknown_language(language))
}

/// The bare code of the language that has `tag` as its code or its English name.
pub(crate) fn known_language(tag: &str) -> Option<&'static str> {
    const WITHOUT_LETTERS: [(&str, &str); 6] = [
        ("zh", "chinese"),
        ("yue", "cantonese"),
        ("ja", "japanese"),
        ("ko", "korean"),
        ("nb", "bokmal"),
        ("nn", "nynorsk"),
    ];
    let name = tag.to_lowercase().replace(' ', "_");
    let first = name.split(['_', '-', '.', '@']).next().filter(|_| !tag.contains(' '));
    let mut known = languages().map(|it| (it.code, it.name)).chain(WITHOUT_LETTERS);
    let (code, _) = known.find(|&(code, known)| Some(code) == first || known == name)?;
    code.split('-').next()
}

fn unknown_language(language: &str) -> String {
    if IDEOGRAPHIC.contains(&language) {
        return "it has no alphabet; select the characters of your texts with `chars_from`".into();
    }
    let names =
        languages().map(|known| known.name).chain(["europe"]).filter(|_| language.len() > 3);
    let advice = suggestion(language, names);
    format!(
        "expected a language's ISO 639 code or English name, such as pl, cs, de, uk, el, vi or sr-Latn; {}",
        advice.as_deref().unwrap_or("or list the letters with `chars`")
    )
}
