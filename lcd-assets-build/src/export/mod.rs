//! Assets to the files of other libraries, from the unpacked dots and pixels.

mod bits;
mod c;
mod character_tables;
mod format;
mod gfx;
mod limits;
mod liquidcrystal;
mod lvgl;
mod micropython;
mod pixels;
mod u8g2;
mod vlw;
mod xbm;

use std::path::Path;

pub use format::Format;

use self::character_tables::CharacterTables;
use crate::content::{Content, Unpacked};
use crate::emit::art;
use crate::error::{Error, Result, printable};
use crate::pack::font::Typeface;

/// A file for another library.
#[derive(Debug)]
#[non_exhaustive]
pub struct Export {
    /// The contents of the file.
    pub bytes: Vec<u8>,
    /// The flash that its data takes on an AVR.
    pub flash_bytes: usize,
    /// The few lines of a program that use it.
    pub usage: String,
    /// What the program must do before the file works.
    pub warnings: Vec<String>,
}

/// A result, or what the format cannot hold.
type Fitted<T> = Result<T, String>;

/// The file that is being made.
struct Target<'a> {
    asset: &'a Unpacked,
    path: &'a Path,
    /// One of [`Format::extensions`].
    extension: &'static str,
}

impl Unpacked {
    /// The file called `name` in another library's format. No file is touched.
    ///
    /// ```
    /// use lcd_assets_build::__private::Format;
    /// use lcd_assets_build::{Job, Kind};
    ///
    /// let job = Job::new(Kind::Font).source_bytes("sans.ttf", dejavu::sans::regular());
    /// let header = job.option("size", 12).run_unpacked()?.export(Format::U8g2, "sans.h")?;
    /// assert!(header.usage.contains("u8g2.setFont(SANS);"));
    /// # Ok::<(), lcd_assets_build::Error>(())
    /// ```
    pub fn export(&self, format: Format, name: impl AsRef<Path>) -> Result<Export> {
        let path = name.as_ref();
        let extension = format.extension_of(self.content.kind(), path)?;
        if let Content::Font(Typeface { bpp: bpp @ 2.., .. }) = self.content
            && !format.has_shades()
        {
            return Err(Error::usage(format!(
                "{}: fonts for {} have 1 bit a pixel, not {bpp}; leave --bpp out, or use --format lvgl or vlw",
                path.display(),
                format.title(),
            )));
        }
        let mut export = write(format, &Target { asset: self, path, extension })
            .map_err(|problem| Error::file(path, problem))?;
        for warning in &mut export.warnings {
            *warning = printable(&format!("{}: {warning}", path.display()));
        }
        Ok(export)
    }

    /// Leaves out what the library will not draw, so that a preview shows what it does.
    pub fn narrow_to(&mut self, format: Format) {
        if let Content::Font(font) = &mut self.content
            && !format.kerns()
        {
            font.kerning.clear();
        }
    }
}

fn write(format: Format, target: &Target<'_>) -> Fitted<Export> {
    match (format, &target.asset.content) {
        (Format::LiquidCrystal, Content::Glyphs(glyphs, module)) => {
            Ok(liquidcrystal::glyphs(target, &CharacterTables::new(glyphs, *module)))
        }
        (Format::U8g2, Content::Font(font)) => u8g2::font(target, font),
        (Format::U8g2, Content::Pages(dots)) => u8g2::pages(target, dots),
        (Format::Gfx, Content::Font(font)) => gfx::font(target, font),
        (Format::Gfx, Content::Pages(dots)) => Ok(gfx::pages(target, dots)),
        (Format::Gfx, Content::Sprite(colors)) => gfx::sprite(target, colors),
        (Format::Lvgl, Content::Font(font)) => Ok(lvgl::font(target, font)),
        (Format::Lvgl, Content::Pages(dots)) => Ok(lvgl::pages(target, dots)),
        (Format::Lvgl, Content::Sprite(colors)) => Ok(lvgl::sprite(target, colors)),
        (Format::Vlw, Content::Font(font)) => vlw::font(target, font),
        (Format::MicroPython, Content::Glyphs(glyphs, module)) => {
            Ok(micropython::glyphs(target, &CharacterTables::new(glyphs, *module)))
        }
        (Format::MicroPython, Content::Font(font)) => Ok(micropython::font(target, font)),
        (Format::MicroPython, Content::Pages(dots)) => Ok(micropython::pages(target, dots)),
        (Format::MicroPython, Content::Sprite(colors)) => micropython::sprite(target, colors),
        (Format::Xbm, Content::Pages(dots)) => xbm::pages(target, dots),
        (_, content) => Err(format.lacks(content.kind())),
    }
}

impl Export {
    fn new(bytes: impl Into<Vec<u8>>, flash_bytes: usize, usage: String) -> Self {
        Self { bytes: bytes.into(), flash_bytes, usage, warnings: Vec::new() }
    }
}

impl Target<'_> {
    /// The identifier in generated code.
    fn name(&self) -> &str {
        &self.asset.name
    }

    /// The file's name without its extension, fit to stand between the quotes of C or Python.
    fn stem(&self) -> String {
        let stem = self.path.file_stem().unwrap_or_default().to_string_lossy();
        let harmless = |c: char| art::is_plain(c) || " .-+_()".contains(c);
        stem.chars().map(|c| if harmless(c) { c } else { '_' }).collect()
    }

    /// The line of C that includes the file.
    fn include(&self) -> String {
        format!("#include \"{}.{}\"", self.stem(), self.extension)
    }

    /// The comment that opens a source file: what it is, and `usage`. Each line starts with `mark`.
    fn preface(&self, mark: &str, library: &str, usage: &str) -> String {
        let mut text = format!(
            "{mark} Generated by lcd-assets for {library}. Edit the source, not this file.\n\
             {mark} {}\n{mark}\n",
            art::summary(self.asset),
        );
        for line in usage.lines() {
            text += &format!("{mark}     {line}\n");
        }
        text + "\n"
    }
}

/// Text that `font` can draw, fit to stand in a comment and between the quotes of C or Python.
fn sample_text(font: &Typeface) -> String {
    let chars = || font.glyphs.iter().map(|glyph| glyph.0);
    let can_draw = |word: &&str| word.chars().all(|letter| chars().any(|c| c == letter));
    if let Some(word) = ["Zażółć", "Hello"].into_iter().find(can_draw) {
        return word.into();
    }
    let letters: String = chars().filter(|&character| art::is_plain(character)).take(6).collect();
    if !letters.is_empty() {
        return letters;
    }
    let escape = |character: char| match u32::from(character) {
        code @ ..0x80 => format!("\\{code:03o}"),
        code @ ..0x1_0000 => format!("\\u{code:04x}"),
        code => format!("\\U{code:08x}"),
    };
    chars().filter(|character| !character.is_whitespace()).take(3).map(escape).collect()
}
