//! One-bit text beside FreeType's hinted monochrome output.

use std::collections::HashSet;
use std::path::Path;

use checks::Result;
use freetype::face::LoadFlag;
use freetype::{Face, Library};
use lcd_assets_build::{Job, Kind};

use crate::fonts::Group;
use crate::median;
use crate::rules::POLISH;

/// Each size in pixels, with the overlap that a font should reach there.
const SIZES: [(u32, f64); 4] = [(9, 0.92), (12, 0.98), (16, 0.98), (24, 0.98)];

/// Lit pixels, as the character, the column from the pen and the row over the baseline.
type Dots = HashSet<(char, i32, i32)>;

/// One font at one size.
struct Comparison {
    /// The pixels that both light, over the pixels that either does.
    overlap: f64,
    /// The characters that only FreeType gives any pixel.
    blank: usize,
}

pub(crate) fn run(groups: &[Group]) -> Result {
    let library = Library::init()?;
    let scratch = tempfile::tempdir()?;
    let output = scratch.path().join("font.bdf");
    let mut overlaps = SIZES.map(|_| Vec::new());
    let (mut fonts, mut close, mut blank) = (0, 0, 0);
    for file in groups.iter().flat_map(|group| &group.files) {
        let face = library.new_face(file, 0)?;
        if !face.is_scalable() || !characters().all(|c| face.get_char_index(c as usize).is_some()) {
            continue;
        }
        let mut is_close = true;
        for ((size, wanted), overlaps) in SIZES.into_iter().zip(&mut overlaps) {
            let comparison = compare(&library, file, &face, size, &output)?;
            if comparison.overlap < wanted {
                println!("{} at {size} px: {:.3}", file.display(), comparison.overlap);
                is_close = false;
            }
            overlaps.push(comparison.overlap);
            blank += comparison.blank;
        }
        fonts += 1;
        close += usize::from(is_close);
    }
    if fonts == 0 {
        return Err("none of the fonts has outlines for ASCII and the Polish letters".into());
    }
    for ((size, _), overlaps) in SIZES.into_iter().zip(overlaps) {
        let least = overlaps.iter().copied().fold(1.0, f64::min);
        println!("{size} px: the median overlap is {:.3}, the least {least:.3}", median(overlaps));
    }
    println!("{close} of {fonts} fonts reach 0.92 at 9 px and 0.98 at the other sizes");
    println!("{blank} characters are blank where FreeType's are not");
    Ok(())
}

fn characters() -> impl Iterator<Item = char> {
    ('!'..='~').chain(POLISH.chars())
}

fn compare(
    library: &Library,
    file: &Path,
    face: &Face,
    size: u32,
    output: &Path,
) -> Result<Comparison> {
    let job = Job::new(Kind::Font).source(file).option("size", size).option("no_kerning", true);
    job.run()?.write(output)?;
    // FreeType also reads our BDF file, so both sides are placed by the same code.
    let converted = library.new_face(output, 0)?;
    converted.select_size(0)?;
    face.set_pixel_sizes(0, size)?;
    let (ours, theirs) = (dots(&converted)?, dots(face)?);
    let inked = |dots: &Dots| dots.iter().map(|dot| dot.0).collect::<HashSet<char>>();
    Ok(Comparison {
        overlap: ours.intersection(&theirs).count() as f64 / ours.union(&theirs).count() as f64,
        blank: inked(&theirs).difference(&inked(&ours)).count(),
    })
}

fn dots(face: &Face) -> Result<Dots> {
    let mut dots = Dots::new();
    for character in characters() {
        face.load_char(character as usize, LoadFlag::RENDER | LoadFlag::TARGET_MONO)?;
        let glyph = face.glyph();
        let bitmap = glyph.bitmap();
        for (x, y) in (0..bitmap.rows()).flat_map(|y| (0..bitmap.width()).map(move |x| (x, y))) {
            let byte = bitmap.buffer()[(y * bitmap.pitch() + x / 8) as usize];
            if byte & 0x80 >> (x % 8) != 0 {
                dots.insert((character, glyph.bitmap_left() + x, glyph.bitmap_top() - y));
            }
        }
    }
    Ok(dots)
}
