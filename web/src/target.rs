//! The kinds of file that can be taken from the page.

use lcd_assets_build::__private::{Format, Library};
use lcd_assets_build::{Error, Kind};

use crate::order::Order;

/// A kind of file: one of ours, or one for another library.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub(crate) format: Option<&'static Format>,
    pub(crate) extension: &'static str,
}

impl Target {
    /// Those that hold an asset of `kind`. The page offers their libraries in this order.
    pub(crate) fn all(kind: Kind) -> impl Iterator<Item = Self> {
        let exports = Format::of_kind(kind).flat_map(move |format| {
            format.extensions.iter().map(move |&extension| Self { format: Some(format), extension })
        });
        let own: &[&str] = match kind {
            Kind::Glyphs | Kind::Font => &["rs", "h", "bin", "bdf"],
            Kind::Messages => &["rs", "h"],
            _ => &["rs", "h", "bin"],
        };
        exports.chain(own.iter().map(|&extension| Self { format: None, extension }))
    }

    pub(crate) fn of(order: &Order) -> Result<Self, Error> {
        let found = Self::all(order.kind).find(|target| target.id() == order.format);
        found.ok_or_else(|| Error::new(format!("there is no format `{}`", order.format)))
    }

    /// Such as `rs` or `u8g2.h`.
    pub(crate) fn id(self) -> String {
        match self.format {
            Some(format) => format!("{}.{}", format.name, self.extension),
            None => self.extension.into(),
        }
    }

    pub(crate) fn title(self, kind: Kind) -> String {
        let reader = match (self.format, self.extension) {
            (Some(format), _) => format.title,
            (None, "rs") => "Rust",
            (None, "h") => "Plain C arrays",
            (None, "bdf") => "For font editors",
            (None, _) if kind == Kind::Font => "Packed bytes",
            (None, _) => "Raw bytes",
        };
        format!("{reader} (.{})", self.extension)
    }

    /// Those that take it. Our files that are only data go with plain C.
    pub(crate) fn libraries(self) -> &'static [Library] {
        match (self.format, self.extension) {
            (Some(format), _) => format.libraries,
            (None, "rs") => Library::of_own_file("rs"),
            (None, _) => Library::of_own_file("h"),
        }
    }

    pub(crate) fn is_text(self) -> bool {
        !matches!(self.extension, "bin" | "vlw")
    }

    /// Whether it starts with a program that uses it.
    pub(crate) fn has_example(self) -> bool {
        matches!(self.extension, "rs" | "h" | "c" | "py")
    }
}
