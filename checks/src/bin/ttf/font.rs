//! Writes a 5x8 pixel font as TrueType.

use std::collections::BTreeMap;

use crate::contours::{Point, contours};
use crate::sfnt::{self, longs, words};

/// Font units in one pixel. A power of two, so that scaling to 8 px is exact in fixed point.
const DOT: i32 = 128;
const EM: i32 = 8 * DOT;
const ASCENT: i32 = 7 * DOT;
const DESCENT: i32 = DOT;
const ADVANCE: i32 = 6 * DOT;

/// The glyph shown for a character that the font lacks.
const NOTDEF: [u8; 8] = [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0x00];

/// Seconds from 1904 to 2026. A fixed date keeps the file reproducible.
const CREATED: u32 = 3_850_070_400;

/// `PUSHW 0; SCANCTRL; PUSHW 2; SCANTYPE`: no dropout control. FreeType runs its auto-hinter, which
/// moves pixels, on a font whose programs are shorter than these eight bytes.
const PREP: [u8; 8] = [0xB8, 0, 0, 0x85, 0xB8, 0, 2, 0x8D];

/// A TrueType font that shows exactly these pixels at 8 px: seven rows above the baseline and one
/// below. Rows are top first, bit 4 leftmost.
pub(crate) fn build_ttf(glyphs: &BTreeMap<char, [u8; 8]>) -> Vec<u8> {
    let shapes: Vec<Shape> = [&NOTDEF].into_iter().chain(glyphs.values()).map(Shape::new).collect();
    let chars: Vec<u32> = glyphs.keys().map(|&character| character.into()).collect();
    let count = shapes.len() as i32;
    let most = |size: fn(&Shape) -> usize| shapes.iter().map(size).max().unwrap_or(0) as i32;
    let (points, loops) = (most(|shape| shape.points().count()), most(|shape| shape.0.len()));
    let bounds = bounds(shapes.iter().flat_map(Shape::points));

    let (mut glyf, mut loca, mut hmtx) = (Vec::new(), longs(&[0]), Vec::new());
    for shape in &shapes {
        glyf.extend(shape.encode());
        loca.extend(longs(&[glyf.len() as u32]));
        hmtx.extend(words(&[ADVANCE, shape.bounds()[0]]));
    }
    sfnt::assemble(BTreeMap::from([
        (*b"OS/2", os2(&chars)),
        (*b"cmap", sfnt::cmap(&chars)),
        // At every size: fit the grid, and do not smooth.
        (*b"gasp", words(&[1, 1, 0xFFFF, 1])),
        (*b"glyf", glyf),
        (*b"head", head(bounds)),
        (*b"hhea", hhea(bounds, count)),
        (*b"hmtx", hmtx),
        (*b"loca", loca),
        (*b"maxp", words(&[1, 0, count, points, loops, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0])),
        (*b"name", name()),
        (*b"post", post()),
        (*b"prep", PREP.to_vec()),
    ]))
}

/// The contours of one glyph, in font units.
struct Shape(Vec<Vec<Point>>);

impl Shape {
    fn new(rows: &[u8; 8]) -> Self {
        let scale = |(x, y): Point| (x * DOT, ASCENT - y * DOT);
        Self(contours(rows).into_iter().map(|path| path.into_iter().map(scale).collect()).collect())
    }

    fn points(&self) -> impl Iterator<Item = Point> + '_ {
        self.0.iter().flatten().copied()
    }

    fn bounds(&self) -> [i32; 4] {
        bounds(self.points())
    }

    fn encode(&self) -> Vec<u8> {
        const ON_CURVE: u8 = 1;
        if self.0.is_empty() {
            return Vec::new();
        }
        let mut bytes = [words(&[self.0.len() as i32]), words(&self.bounds())].concat();
        let mut points = 0;
        for contour in &self.0 {
            points += contour.len();
            bytes.extend(words(&[points as i32 - 1]));
        }
        let instructions = 0;
        bytes.extend(words(&[instructions]));
        bytes.extend(vec![ON_CURVE; points]);
        for axis in [|point: Point| point.0, |point: Point| point.1] {
            let mut last = 0;
            for value in self.points().map(axis) {
                bytes.extend(words(&[value - last]));
                last = value;
            }
        }
        bytes.resize(bytes.len().next_multiple_of(4), 0);
        bytes
    }
}

/// Left, bottom, right and top; zeros if there are no points.
fn bounds(points: impl Iterator<Item = Point>) -> [i32; 4] {
    points
        .map(|(x, y)| [x, y, x, y])
        .reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])])
        .unwrap_or_default()
}

fn head(bounds: [i32; 4]) -> Vec<u8> {
    const MAGIC: u32 = 0x5F0F_3CF5;
    // Baseline at y = 0, left side bearing at x = 0, whole pixel sizes only.
    let flags = 0b1011;
    let (style, smallest_size, left_to_right, long_offsets) = (0, 8, 2, 1);
    [
        longs(&[0x1_0000, 0x1_0000, 0, MAGIC]),
        words(&[flags, EM]),
        longs(&[0, CREATED, 0, CREATED]),
        words(&bounds),
        words(&[style, smallest_size, left_to_right, long_offsets, 0]),
    ]
    .concat()
}

fn hhea([left, _, right, _]: [i32; 4], count: i32) -> Vec<u8> {
    let upright_caret = [1, 0, 0];
    [
        words(&[1, 0, ASCENT, -DESCENT, 0, ADVANCE, left, ADVANCE - right, right]),
        words(&upright_caret),
        words(&[0, 0, 0, 0, 0, count]),
    ]
    .concat()
}

fn os2(chars: &[u32]) -> Vec<u8> {
    let (version, weight, width, installable) = (4, 400, 5, 0);
    let (subscript, superscript) = ([EM / 2, EM / 2, 0, DOT], [EM / 2, EM / 2, 0, 3 * DOT]);
    let monospaced_panose = vec![2, 0, 5, 9, 0, 0, 0, 0, 0, 0];
    // Basic Latin, Latin-1, Latin Extended-A and -B, Cyrillic.
    let blocks = 0b10_0000_1111;
    // Windows 1252, 1250 and 1251.
    let code_pages = 0b111;
    let regular_with_typographic_metrics = 0xC0;
    let code = |code: Option<&u32>| code.map_or(0, |&code| code.min(0xFFFF) as i32);
    [
        words(&[version, ADVANCE, weight, width, installable]),
        words(&subscript),
        words(&superscript),
        words(&[DOT, 3 * DOT, 0]),
        monospaced_panose,
        longs(&[blocks, 0, 0, 0]),
        b"NONE".to_vec(),
        words(&[regular_with_typographic_metrics, code(chars.first()), code(chars.last())]),
        words(&[ASCENT, -DESCENT, 0, ASCENT, DESCENT]),
        longs(&[code_pages, 0]),
        words(&[5 * DOT, ASCENT, 0, 0x20, 0]),
    ]
    .concat()
}

fn name() -> Vec<u8> {
    sfnt::name(&[
        (0, "Copyright the lcd-assets contributors"),
        (1, "LCD Assets 5x8"),
        (2, "Regular"),
        (3, "LCDAssets5x8-Regular 1.000"),
        (4, "LCD Assets 5x8 Regular"),
        (5, "Version 1.000"),
        (6, "LCDAssets5x8-Regular"),
        (13, "MIT OR Apache-2.0"),
    ])
}

fn post() -> Vec<u8> {
    let (without_glyph_names, fixed_pitch) = (0x3_0000, 1);
    [longs(&[without_glyph_names, 0]), words(&[0, DOT]), longs(&[fixed_pitch, 0, 0, 0, 0])].concat()
}
