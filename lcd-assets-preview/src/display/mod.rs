//! The table of the displays that can be named.

mod any_size;
pub(crate) mod hd44780;
mod inks;
mod oled;
mod row;
mod s65;
mod st7565;

use std::fmt;

use lcd_assets_build::__private::parse_size;
use lcd_assets_build::{Error, Kind};
use lcd_assets_sim::hd44780::Glass;

pub use self::row::Row;
use self::row::Sizes;
pub(crate) use self::row::{Panel, ShowColor, Size, failed};

/// In the order in which they are offered.
static ROWS: &[&Row] = &[
    &hd44780::HD44780,
    &st7565::ST7565,
    &oled::SSD1306,
    &oled::SH1106,
    &any_size::MONO,
    &s65::S65,
    &any_size::RGB,
    &inks::GRAY,
    &inks::EPAPER,
];

/// The longest side of a display that is only a size.
const LONGEST_SIDE: u32 = 2048;

/// Lists the name and title of each display that can show an asset of `kind`. Set `tall` for 5x10
/// cells.
///
/// Names with a colon are examples: `mono:WxH`, `rgb:WxH` and the like take any size.
pub fn displays(kind: Kind, tall: bool) -> Vec<(String, String)> {
    // Messages are checked on an HD44780.
    let kind = if kind == Kind::Messages { Kind::Glyphs } else { kind };
    let offered = Row::of_kind(kind).flat_map(|row| row.offered(tall));
    offered.map(|display| (display.to_string(), display.title())).collect()
}

impl Row {
    /// The rows that show assets of `kind`.
    pub fn of_kind(kind: Kind) -> impl Iterator<Item = &'static Self> {
        ROWS.iter().copied().filter(move |row| row.kinds.contains(&kind))
    }

    /// The forms of those rows' names.
    pub fn forms(kind: Kind) -> Vec<String> {
        Self::of_kind(kind).map(Self::form).collect()
    }

    /// The display in its usual sizes. `tall` is for 5x10 cells, which only modules of one row have.
    pub fn offered(&'static self, tall: bool) -> Vec<Display> {
        let sizes = match self.sizes {
            Sizes::One(size) | Sizes::Two(size, ..) => vec![size],
            Sizes::Any(sizes) => sizes.to_vec(),
            Sizes::Modules => self.modules(tall).map(size_of_module).collect(),
        };
        sizes.into_iter().map(|size| Display { row: self, size }).collect()
    }

    fn modules(&self, tall: bool) -> impl Iterator<Item = Glass> {
        let all = if let Panel::Characters(modules) = self.panel { modules } else { &[] };
        all.iter().copied().filter(move |glass| (glass.cell_rows() > 8) == tall)
    }

    fn is_called(&self, name: &str) -> bool {
        self.name == name || self.aliases.contains(&name)
    }
}

fn size_of_module(glass: Glass) -> Size {
    (glass.columns().into(), glass.rows().into())
}

/// A display of one size. It prints as its name.
#[derive(Clone, Copy, Debug)]
pub struct Display {
    /// Its row of the table.
    pub row: &'static Row,
    /// Its width and height: in pixels, or for an HD44780 in characters.
    pub size: (u16, u16),
}

impl Display {
    /// The display that `--display name` means. `tall` is for 5x10 cells.
    pub fn parse(name: &str, tall: bool) -> Result<Self, Error> {
        let invalid =
            |expected| Error::usage(format!("invalid display `{name}`: expected {expected}"));
        let tidy = name.trim().to_lowercase();
        if let Some((start, size)) = tidy.split_once(':')
            && let Some(row) = ROWS.iter().find(|row| row.has_any_size() && row.is_called(start))
        {
            return match parse_size(size) {
                Ok((width @ ..=LONGEST_SIDE, height @ ..=LONGEST_SIDE)) => {
                    Ok(Self { row, size: (width as u16, height as u16) })
                }
                _ => Err(invalid(format!(
                    "a width and a height from 1 to {LONGEST_SIDE}, such as {}",
                    row.offered(tall)[0]
                ))),
            };
        }
        let is_meant = |Self { row, size }: &Self| match row.sizes {
            Sizes::Modules => parse_size(&tidy) == Ok((size.0.into(), size.1.into())),
            _ => !row.has_any_size() && row.is_called(&tidy),
        };
        ROWS.iter().flat_map(|row| row.offered(tall)).find(is_meant).ok_or_else(|| {
            let mut known: Vec<String> = Vec::new();
            for row in ROWS {
                match row.sizes {
                    Sizes::Modules => known.extend(row.offered(tall).iter().map(Self::to_string)),
                    _ if tall => {}
                    _ => known.push(row.form()),
                }
            }
            let more = match tall {
                true => " for 5x10 cells",
                false => "; for another controller, give its kind and size, such as rgb:160x128 or mono:128x64",
            };
            invalid(format!("one of {}{more}", known.join(", ")))
        })
    }

    /// This display, enlarged if it must be to hold a picture.
    pub(crate) fn holding(self, (width, height): (usize, usize)) -> Self {
        let side = |own: u16, needed: usize| own.max(needed.min(LONGEST_SIDE as usize) as u16);
        Self { size: (side(self.size.0, width), side(self.size.1, height)), ..self }
    }

    /// What people call it, with its size.
    pub fn title(&self) -> String {
        format!("{}, {}x{}", self.row.title, self.size.0, self.size.1)
    }

    /// The module, if this is an HD44780.
    pub(crate) fn module(&self, tall: bool) -> Option<Glass> {
        self.row.modules(tall).find(|&glass| size_of_module(glass) == self.size)
    }

    /// This display in the size that suits a picture.
    pub(crate) fn for_picture(self, picture: Size) -> Self {
        match self.row.sizes {
            Sizes::Two(_, size, suits) if suits(picture) => Self { size, ..self },
            _ => self,
        }
    }
}

impl fmt::Display for Display {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, (width, height)) = (self.row.name, self.size);
        match self.row.sizes {
            Sizes::One(_) | Sizes::Two(..) => f.write_str(name),
            Sizes::Any(_) => write!(f, "{name}:{width}x{height}"),
            Sizes::Modules => write!(f, "{width}x{height}"),
        }
    }
}
