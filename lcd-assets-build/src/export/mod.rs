//! Assets to the files of other libraries, from the unpacked pixels.

mod c;
mod character_tables;
mod createchar;
mod format;
mod gfx;
mod limits;
mod liquidcrystal;
mod lvgl;
mod micropython;
mod pixels;
mod planes;
mod target;
mod u8g2;
mod vlw;
mod wide_codes;
mod xbm;

use std::path::Path;

pub use format::Format;
pub use target::Export;

use self::target::Target;
use self::wide_codes::WideCodes;
use crate::content::{Content, Unpacked};
use crate::emit::usage::{self, Setup};
use crate::error::{Error, Result, excerpt, printable, suggestion};
use crate::kind::Kind;
use crate::name;
use crate::pack::bits;
use crate::pack::font::Typeface;

/// Every format, in the order of the manual.
static FORMATS: &[&Format] = &[
    &liquidcrystal::FORMAT,
    &createchar::FORMAT,
    &u8g2::FORMAT,
    &gfx::FORMAT,
    &lvgl::FORMAT,
    &vlw::FORMAT,
    &micropython::FORMAT,
    &planes::FORMAT,
    &xbm::FORMAT,
];

impl Unpacked {
    /// The file called `name` in another library's format. No file is touched.
    ///
    /// ```
    /// use lcd_assets_build::__private::Format;
    /// use lcd_assets_build::{Job, Kind};
    ///
    /// let job = Job::new(Kind::Font).source_bytes("sans.ttf", dejavu::sans::regular());
    /// let u8g2 = Format::parse("u8g2", Kind::Font)?;
    /// let header = job.option("size", 12).run_unpacked()?.export(u8g2, "sans.h")?;
    /// assert!(header.usage.contains("u8g2.setFont(SANS);"));
    /// # Ok::<(), lcd_assets_build::Error>(())
    /// ```
    pub fn export(&self, format: &Format, name: impl AsRef<Path>) -> Result<Export> {
        self.export_for(format, name, &Setup::default())
    }

    /// The same, with the example written for `setup`.
    pub fn export_for(
        &self,
        format: &Format,
        name: impl AsRef<Path>,
        setup: &Setup,
    ) -> Result<Export> {
        let (path, kind) = (name.as_ref(), self.content.kind());
        let extension = format.extension_of(kind, path)?;
        if let Content::Font(Typeface { bpp: bpp @ 2.., .. }) = self.content
            && !format.has_shades
        {
            return Err(Error::usage(format!(
                "{}: fonts for {} have 1 bit a pixel, not {bpp}; leave --bpp out, or use --format {}",
                path.display(),
                format.title,
                names(Format::of_kind(kind).filter(|other| other.has_shades)).join(" or "),
            )));
        }
        let wide_codes = match &self.content {
            Content::Font(font) if format.has_short_codes => WideCodes::of(font),
            _ => WideCodes::default(),
        };
        let usage = usage::program(self, path, format.libraries, setup, &|c| wide_codes.code(c))?;
        let target = Target { asset: self, path, extension, setup, wide_codes, usage };
        let written = format.write(&target).unwrap_or_else(|| Err(format.lacks(kind)));
        let mut export = written.map_err(|problem| Error::file(path, problem))?;
        export.warnings.extend(target.wide_codes.warning(format.title));
        for warning in &mut export.warnings {
            *warning = printable(&format!("{}: {warning}", path.display()));
        }
        Ok(export)
    }

    /// Leaves out what the library will not draw, so that a preview shows what it does.
    pub fn narrow_to(&mut self, format: &Format) {
        if let Content::Font(font) = &mut self.content
            && !format.kerns
        {
            font.kerning.clear();
        }
    }
}

impl Format {
    /// The formats that have assets of `kind`.
    pub fn of_kind(kind: Kind) -> impl Iterator<Item = &'static Self> {
        FORMATS.iter().copied().filter(move |format| format.holds(kind))
    }

    /// The format called `name`, if it has assets of `kind`.
    pub fn parse(name: &str, kind: Kind) -> Result<&'static Self> {
        let plain = name.to_lowercase().replace([' ', '-', '_', '.'], "");
        let plain = plain.strip_prefix("adafruit").unwrap_or(&plain);
        match FORMATS.iter().find(|format| format.name == plain) {
            Some(format) if format.holds(kind) => Ok(format),
            Some(format) => Err(Error::usage(format.lacks(kind))),
            None => {
                let known = names(Self::of_kind(kind));
                let advice = suggestion(plain, known.iter().copied())
                    .unwrap_or_else(|| format!("expected one of {}", known.join(", ")));
                Err(Error::usage(format!("invalid format `{}`: {advice}", excerpt(name))))
            }
        }
    }

    /// The format of the output `path`: the `chosen` one, or else the one that its extension stands
    /// for. `None` is for our own files. It fails if no asset of `kind` could be written so.
    pub fn of_output(
        chosen: Option<&'static Self>,
        kind: Kind,
        path: &Path,
    ) -> Result<Option<&'static Self>> {
        let extension = name::extension(path);
        let owns = |format: &&Self| format.owns_extension && format.extensions[0] == extension;
        if let Some(format) = chosen.or(FORMATS.iter().copied().find(owns)) {
            return format.extension_of(kind, path).map(|_| Some(format));
        }
        let with_c = names(Self::of_kind(kind).filter(|format| format.extensions.contains(&"c")));
        if extension == "c" && !with_c.is_empty() {
            return Err(Error::usage(format!(
                "{}: the name of an output must end in .rs, .h, .bin or .bdf; a .c file needs --format: {}",
                path.display(),
                with_c.join(", ")
            )));
        }
        Ok(None)
    }

    /// Which of its extensions `path` has.
    fn extension_of(&self, kind: Kind, path: &Path) -> Result<&'static str> {
        let fault = |problem| Error::usage(format!("{}: {problem}", path.display()));
        if !self.holds(kind) {
            return Err(fault(self.lacks(kind)));
        }
        let given = name::extension(path);
        self.extensions.iter().copied().find(|&extension| extension == given).ok_or_else(|| {
            fault(format!(
                "with --format {}, the name of an output must end in .{}",
                self.name,
                self.extensions.join(" or .")
            ))
        })
    }

    /// Says that it has no assets of `kind`, and what would work.
    fn lacks(&self, kind: Kind) -> String {
        let held = Kind::ALL.into_iter().filter(|&other| self.holds(other));
        format!(
            "{} is for `{}`; the formats of `{}` are {}",
            self.title,
            held.map(Kind::command).collect::<Vec<_>>().join("` and `"),
            kind.command(),
            names(Self::of_kind(kind)).join(", "),
        )
    }
}

fn names(formats: impl Iterator<Item = &'static Format>) -> Vec<&'static str> {
    formats.map(|format| format.name).collect()
}
