//! Characters of any font as legible HD44780 cells. `docs/fitting.md` explains the method.

mod alphabet;
mod closeness;
mod dots;
mod face;
mod grid;
mod heads;
mod image;
mod marks;
mod outlines;
mod picture;
mod search;
mod skeleton;
mod style;
mod substitute;
#[cfg(test)]
mod tests;
mod warp;

pub(crate) use marks::mark_pattern;
pub(crate) use style::rom_style;
pub(crate) use substitute::{look_alike, rom_code, transliterate};

use crate::cell::{Cell, Module};
use crate::options::Capitals;
use crate::raster::bitmap::Bitmap;
use crate::raster::outline::Outline;

/// A font, as the shape of each character; `None` where it lacks one.
pub(crate) enum Shapes<'a> {
    /// Unhinted outlines scaled to 100 units per em, y up.
    Outlines(&'a dyn Fn(char) -> Option<Outline>),
    /// A bitmap font, a recovered pixel font or a text-grid font: levels 0 and 1, cropped to the
    /// ink and placed against the pen.
    Dots(&'a dyn Fn(char) -> Option<Bitmap>),
}

/// One character, made to fit.
pub(crate) struct Fitted {
    pub(crate) cell: Cell,
    /// What is wrong with it, if anything, as a clause such as "its strokes run together".
    pub(crate) flaw: Option<String>,
}

/// One result per character, in order; `None` where the font lacks it.
///
/// It takes the whole list to keep the glyphs apart from each other and from the ROM's letters.
pub(crate) fn fit(
    shapes: Shapes<'_>,
    chars: &[char],
    module: Module,
    capitals: Capitals,
) -> Vec<Option<Fitted>> {
    let drawn = match shapes {
        Shapes::Outlines(outline) => {
            let mut fitter = outlines::Fitter::new(outline, module, capitals);
            chars.iter().map(|&character| fitter.fit(character)).collect()
        }
        Shapes::Dots(bitmap) => dots::fit(bitmap, chars, module, capitals),
    };
    let finish = |drawn: outlines::Drawn| Fitted {
        cell: drawn.grid.cell(module.rows()),
        flaw: drawn.flaw.map(str::to_owned),
    };
    drawn.into_iter().map(|drawn| drawn.map(finish)).collect()
}
