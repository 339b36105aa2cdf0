//! The languages, and the assets that are made of each one's messages.

use std::fs;
use std::path::{Path, PathBuf};

use checks::Result;
use checks::chip::Report;
use checks::corpus::{Corpus, GLIB, GTK};
use lcd_assets::{__v1, Font};
use lcd_assets_build::{Asset, Job, Kind};

pub(crate) struct Language {
    pub(crate) name: &'static str,
    code: &'static str,
    /// As in the name of its Noto font.
    script: &'static str,
    /// The script's ISO 15924 code.
    pub(crate) tag: &'static str,
    /// The most bytes that its font may take.
    limit: Option<u64>,
}

const fn language(names: [&'static str; 4], limit: Option<u64>) -> Language {
    let [name, code, script, tag] = names;
    Language { name, code, script, tag, limit }
}

/// The aim for Arabic is 3,913 bytes and for Hebrew 1,368. Both miss it, since their messages need 259
/// and 124 glyphs where the aim counted on 223 and 96, so their limits only stop further growth.
pub(crate) const LANGUAGES: [Language; 14] = [
    language(["Arabic", "ar", "Arabic", "Arab"], Some(4300)),
    language(["Persian", "fa", "Arabic", "Arab"], Some(3303)),
    language(["Hebrew", "he", "Hebrew", "Hebr"], Some(1620)),
    language(["Thai", "th", "Thai", "Thai"], Some(2047)),
    language(["Hindi", "hi", "Devanagari", "Deva"], Some(8690)),
    language(["Bengali", "bn", "Bengali", "Beng"], Some(8367)),
    language(["Tamil", "ta", "Tamil", "Taml"], Some(3946)),
    language(["Gujarati", "gu", "Gujarati", "Gujr"], None),
    language(["Kannada", "kn", "Kannada", "Knda"], None),
    language(["Malayalam", "ml", "Malayalam", "Mlym"], None),
    language(["Odia", "or", "Oriya", "Orya"], None),
    language(["Punjabi", "pa", "Gurmukhi", "Guru"], None),
    language(["Sinhala", "si", "Sinhala", "Sinh"], None),
    language(["Telugu", "te", "Telugu", "Telu"], None),
];

pub(crate) fn noto(script: &str) -> Result<PathBuf> {
    let path = format!("/usr/share/fonts/truetype/noto/NotoSans{script}-Regular.ttf");
    match Path::new(&path).is_file() {
        true => Ok(path.into()),
        false => Err(format!("{path} is missing; install fonts-noto-core").into()),
    }
}

/// One language's messages, and their font.
pub(crate) struct Sample {
    pub(crate) language: &'static Language,
    /// The first paragraph of each, as it was typed, and as it is stored.
    pub(crate) texts: Vec<(String, String)>,
    /// The typed ones, one to a line.
    pub(crate) typed_file: PathBuf,
    pub(crate) font_file: PathBuf,
    pub(crate) asset: Asset,
    pub(crate) font: Font,
}

impl Sample {
    pub(crate) fn new(language: &'static Language, corpus: &Corpus, folder: &Path) -> Result<Self> {
        let catalogue = corpus.short(&[GTK, GLIB], language.code)?;
        let paragraphs = |shape: bool| -> Result<Vec<String>> {
            let job = Job::new(Kind::Messages).source(&catalogue).option("source_language", "none");
            let asset = job.option("shape", shape).run()?;
            let messages = asset.messages().ok_or("the asset has no messages")?;
            let texts = (0..messages.signatures().len()).flat_map(|n| messages.forms(0, n));
            Ok(texts.map(|text| text.split('\n').next().unwrap_or_default().into()).collect())
        };
        let (typed, stored) = (paragraphs(false)?, paragraphs(true)?);
        let typed_file = folder.join(format!("{}.txt", language.code));
        fs::write(&typed_file, typed.join("\n") + "\n")?;

        let font_file = noto(language.script)?;
        let job = Job::new(Kind::Font).source(&font_file).source(noto("")?).option("size", 16);
        let asset = job.option("shape", true).option("chars_from", catalogue.display()).run()?;
        let bytes = asset.facts().packed.to_vec().leak();
        let font = __v1::font(__v1::borrow(bytes), bytes);
        let texts = typed.into_iter().zip(stored).collect();
        Ok(Self { language, texts, typed_file, font_file, asset, font })
    }

    pub(crate) fn is_right_to_left(&self) -> bool {
        matches!(self.language.tag, "Arab" | "Hebr")
    }

    pub(crate) fn report_size(&self, report: &mut Report) {
        let (name, glyphs) = (self.language.name, self.asset.facts().chars.chars().count());
        let name = format!("{name}: bytes of {glyphs} glyphs at 16 px");
        let bytes = self.asset.flash_bytes() as u64;
        match self.language.limit {
            Some(limit) => report.at_most(&name, bytes, limit),
            None => report.figure(&name, bytes),
        }
    }
}
