//! Marks of two or three rows. So few pixels tell one mark from another only if each is chosen.

use super::pixels::FULL;
use super::recipe::{MARKS, Mark, Step};
use super::style::Style;
use crate::fit;
use crate::raster::bitmap::Bitmap;

/// The choices for a mark, best first, between bars.
struct Drawings {
    mark: Mark,
    /// With strokes of one pixel, beside marks of two rows, and beside those of three.
    thin: [&'static str; 2],
    bold: [&'static str; 2],
}

/// Stands for the shape that the mark has on an HD44780.
const LCD: &str = "lcd";

#[rustfmt::skip]
const DRAWINGS: &[Drawings] = &[
    Drawings { mark: Mark::Acute,
        thin: [LCD, "..# .#. #..|lcd"],
        bold: [".## ##.", "..## .##. ##..|.## ##."] },
    Drawings { mark: Mark::Circumflex,
        thin: ["lcd|.##. #..#", "..#.. .#.#. #...#|lcd"],
        bold: [".###. ##.##|.####. ##..##|.##. #..#", "..#.. .###. ##.##|..##.. .####. ##..##|.##. #..#"] },
    // With a blunt point, it would be a breve.
    Drawings { mark: Mark::Caron,
        thin: [LCD, "#...# .#.#. ..#..|lcd"],
        bold: ["##.## .###. ..#..|#.# .#.", "##.## .###. ..#..|##..## .####. ..##..|#.# .#."] },
    Drawings { mark: Mark::Breve,
        thin: ["lcd|#..# .##.|#.# ###", "#...# #...# .###.|#..# #..# .##.|#.# ###"],
        bold: ["##..## .####.|#...# .###.|#..# .##.", "##..## ##..## .####.|##...## ##...## .#####.|#...# .###.|#..# .##."] },
    Drawings { mark: Mark::Tilde,
        thin: ["lcd|##.# #.##", ".##..# #..##.|.#..# #.#.# #..#.|.#.# #.#."],
        bold: [".###.## ##.###.|.##..# #..##.|lcd|.#.# #.#.", ".###..## ##..###.|.###.## ##.###.|.##..# #..##.|lcd"] },
    Drawings { mark: Mark::DoubleAcute,
        thin: ["lcd|#.# #.#", "..#..# .#..#. #..#..|.#..# .#..# #..#.|#.# #.#"],
        bold: [".##.## ##.##.|lcd|#.# #.#", ".##..## .##..## ##..##.|.##.## .#..#. ##.##.|lcd"] },
    Drawings { mark: Mark::Hook,
        thin: ["##. ..# .#.", "###. ...# .##.|##. ..# .#."],
        bold: ["###. ..## .##.|##. ..# .#.", "####. ...## .###.|###. ..## .##."] },
    Drawings { mark: Mark::Ring,
        thin: [".#. #.# .#.|.##. #..# .##.", ".##. #..# #..# .##.|.###. #...# #...# .###.|.#. #.# .#."],
        bold: [".###. ##.## .###.|.##. #..# .##.", ".###. ##.## ##.## .###.|.##. #..# #..# .##."] },
    Drawings { mark: Mark::Comma,
        thin: [".# #.", ".# .# #."],
        bold: [".## ##.", ".## .## ##."] },
    Drawings { mark: Mark::Apostrophe,
        thin: ["# #", ".# .# #.|# # #"],
        bold: ["## ## #.|# #", "## ## #.|# # #"] },
    Drawings { mark: Mark::Horn,
        thin: [".# .# #.", "..# ..# ##.|.# .# #."],
        bold: ["..## ..## ###.|.## ..# ##.", "..## ..## ###.|.## ..# ##."] },
    Drawings { mark: Mark::Cedilla,
        thin: [".# ##", ".#. ..# ##."],
        bold: [".## ###", ".##. ..## ###."] },
    Drawings { mark: Mark::Ogonek,
        thin: ["#. ##", ".#. #.. .##"],
        bold: ["##. .##", ".##. ##.. .###"] },
];

/// The choices for `mark` beside marks of `rows` rows, best first.
pub(super) fn choices(mark: Mark, rows: i32, style: &Style) -> Vec<Bitmap> {
    let Some(drawings) = DRAWINGS.iter().find(|drawings| drawings.mark == mark) else {
        return Vec::new();
    };
    let sizes = if style.stem >= 1.7 { drawings.bold } else { drawings.thin };
    let shape = |art: &str| if art == LCD { on_lcd(mark) } else { Some(Bitmap::from_art(art)) };
    let shapes = sizes[usize::from(rows > 2)].split('|').filter_map(shape);
    shapes.map(|shape| if style.is_smooth { softened(&shape, style.ink) } else { shape }).collect()
}

fn on_lcd(mark: Mark) -> Option<Bitmap> {
    let &(combining, ..) = MARKS.iter().find(|known| known.1 == Step::Above(mark))?;
    let rows = fit::mark_pattern(combining)?;
    Some(Bitmap::from_fn(0..5, 0..2, |x, y| FULL * (rows[y as usize] >> (4 - x) & 1)))
}

/// With a shade in the corners of its steps, as a diagonal has among letters with shades.
fn softened(shape: &Bitmap, ink: u8) -> Bitmap {
    let has = |x, y| shape.at(x, y) > 0;
    let level = |x: i32, y: i32| {
        // Ink on both sides makes it a gap, which must stay open.
        let (beside, over) = (has(x - 1, y) != has(x + 1, y), has(x, y - 1) != has(x, y + 1));
        shape.at(x, y).max(if beside && over { ink / 4 } else { 0 }).min(ink)
    };
    Bitmap::from_fn(shape.columns(), shape.rows(), level)
}
