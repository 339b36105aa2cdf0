//! The descriptor of a display, which is a row of the table.

use lcd_assets::{PageCanvas, Rgb565};
use lcd_assets_build::__private::Facts;
use lcd_assets_build::{Error, Kind};
use lcd_assets_sim::Picture;
use lcd_assets_sim::hd44780::Glass;

/// A width and a height: in pixels, or for an HD44780 in characters.
pub(crate) type Size = (u16, u16);

/// Drawing calls for a one-bit display. They may be made once for each page.
pub(crate) type Draw<'a> = &'a dyn Fn(&mut PageCanvas<'_>);

/// Gives the picture of a one-bit display after these calls.
pub(crate) type ShowMono = fn(Size, Draw<'_>) -> Result<Picture, Error>;

/// Gives the picture of a display that was sent these pixels, row by row, to show this asset.
pub(crate) type ShowColor = fn(Size, Vec<Rgb565>, &Facts<'_>) -> Result<Picture, Error>;

/// How a display is drawn on.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Panel {
    Characters(&'static [Glass]),
    Mono(ShowMono),
    Color(ShowColor),
}

/// The sizes that a display comes in.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Sizes {
    /// It is called `NAME`.
    One(Size),
    /// The same, but it has a second size for the pictures that the function accepts.
    Two(Size, Size, fn(Size) -> bool),
    /// It is called `NAME:WxH`. These sizes are offered.
    Any(&'static [Size]),
    /// It is called `COLSxROWS`, after one of the modules of [`Panel::Characters`].
    Modules,
}

/// A display that previews can show.
#[derive(Debug)]
pub struct Row {
    /// The value of `--display`, or its start.
    pub(crate) name: &'static str,
    /// Other names that are taken for it.
    pub(crate) aliases: &'static [&'static str],
    /// What people call it.
    pub title: &'static str,
    /// `characters`, or the name of the row that has such displays in any size, such as `mono`.
    pub family: &'static str,
    /// Whether a pixel that is on gives light, as on an OLED.
    pub is_lit: bool,
    /// The kinds of asset that it shows.
    pub kinds: &'static [Kind],
    pub(crate) sizes: Sizes,
    pub(crate) panel: Panel,
}

impl Row {
    /// How its names are written in the help, such as `mono:WxH`.
    pub fn form(&self) -> String {
        match self.sizes {
            Sizes::One(_) | Sizes::Two(..) => self.name.into(),
            Sizes::Any(_) => format!("{}:WxH", self.name),
            Sizes::Modules => "COLSxROWS".into(),
        }
    }

    /// Whether the user chooses its size freely.
    pub fn has_any_size(&self) -> bool {
        matches!(self.sizes, Sizes::Any(_))
    }
}

/// For an error from a driver, a model or the PNG encoder.
pub(crate) fn failed(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the preview failed: {cause}"))
}
