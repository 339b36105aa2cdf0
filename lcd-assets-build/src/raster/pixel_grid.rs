//! Finding the grid of a pixel font that is stored as outlines, and reading its pixels back.

use super::bitmap::Bitmap;
use super::mono;
use super::outline::Outline;

/// The em size at which outlines are examined.
pub(crate) const EM: f32 = 1024.0;
/// Finer grids are those of ordinary fonts with few units to the em.
const MOST_DOTS: f32 = 50.0;
/// How far off the grid a corner may be, in pixels: coordinates are rounded, and squares may
/// overlap.
const TOLERANCE: f32 = 0.13;

/// The size of a font's pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PixelGrid {
    pitch: f32,
    /// The size of each dot, if they are drawn as separate blobs, as on a dot-matrix display.
    blob: Option<f32>,
}

fn contour_bounds(outline: &Outline) -> impl Iterator<Item = ([f32; 2], [f32; 2])> + '_ {
    outline.contours.iter().filter(|contour| contour.len() > 2).filter_map(|contour| {
        Outline { contours: vec![contour.clone()], ..Outline::default() }.bounds()
    })
}

fn corners(outline: &Outline) -> Option<Vec<[f32; 2]>> {
    let square = outline.edges().all(|(a, b)| (a[0] - b[0]).abs().min((a[1] - b[1]).abs()) < 1.1);
    // Points in the middle of a straight edge say nothing of the grid.
    let across = |(a, b): ([f32; 2], [f32; 2])| (a[0] - b[0]).abs() > (a[1] - b[1]).abs();
    let mut found = Vec::new();
    for contour in outline.contours.iter().filter(|_| square) {
        let ends = contour.iter().copied().zip(contour.iter().copied().cycle().skip(1));
        let edges: Vec<_> = ends.filter(|(a, b)| a != b).collect();
        let turns = edges
            .iter()
            .zip(edges.iter().cycle().skip(1))
            .filter(|(a, b)| across(**a) != across(**b));
        found.extend(turns.map(|(edge, _)| edge.1));
    }
    square.then_some(found)
}

fn centres(outline: &Outline, blob: f32) -> Option<Vec<[f32; 2]>> {
    let centre = |(low, high): ([f32; 2], [f32; 2])| {
        let same = |axis: usize| (high[axis] - low[axis] - blob).abs() < blob * 0.15;
        (same(0) && same(1)).then(|| [(low[0] + high[0]) / 2.0, (low[1] + high[1]) / 2.0])
    };
    contour_bounds(outline).map(centre).collect()
}

/// The distinct distances of the points from the first of them, along each axis.
fn distances(points: &[[f32; 2]]) -> [Vec<f32>; 2] {
    [0, 1].map(|axis| {
        let mut values: Vec<f32> = points.iter().map(|point| point[axis]).collect();
        values.sort_by(f32::total_cmp);
        values.dedup();
        values.iter().map(|value| value - values[0]).collect()
    })
}

/// The largest pitch that nine in ten of `total` glyphs keep to.
fn pitch(glyphs: &[[Vec<f32>; 2]], total: usize) -> Option<f32> {
    let gaps =
        glyphs.iter().flatten().flat_map(|values| values.windows(2).map(|pair| pair[1] - pair[0]));
    let mut guesses: Vec<f32> = gaps
        .flat_map(|gap| [gap, gap / 2.0])
        .filter(|&gap| (EM / MOST_DOTS..=EM / 3.5).contains(&gap))
        .collect();
    guesses.sort_by(|a, b| b.total_cmp(a));
    guesses.dedup_by(|a, b| *b - *a < 0.5);
    let mut all: Vec<f32> = glyphs.iter().flatten().flatten().copied().collect();
    all.sort_by(f32::total_cmp);
    let on_grid =
        |value: f32, pitch: f32| (value / pitch - (value / pitch).round()).abs() <= TOLERANCE;
    let refined = guesses.into_iter().map(|mut pitch| {
        // Least squares from the nearest points outwards, so a rough guess does not drift off.
        let (mut products, mut squares) = (0.0, 0.0);
        for &value in &all {
            let steps = (value / pitch).round();
            if steps >= 1.0 && on_grid(value, pitch) {
                (products, squares) = (products + value * steps, squares + steps * steps);
                pitch = products / squares;
            }
        }
        pitch
    });
    refined.into_iter().find(|&pitch| {
        let keeping =
            glyphs.iter().filter(|glyph| glyph.iter().flatten().all(|&v| on_grid(v, pitch)));
        keeping.count() * 10 >= total * 9
    })
}

impl PixelGrid {
    /// The grid that `sample`, outlines at [`EM`], is drawn on, if it is a pixel font's.
    pub(crate) fn find(sample: impl Iterator<Item = Outline>) -> Option<Self> {
        let (mut squares, mut blobs, mut blob, mut total) = (Vec::new(), Vec::new(), None, 0);
        for outline in sample {
            let Some((low, high)) = contour_bounds(&outline).next() else { continue };
            total += 1;
            squares.extend(corners(&outline).as_deref().map(distances));
            blobs.extend(
                centres(&outline, *blob.get_or_insert(high[0] - low[0])).as_deref().map(distances),
            );
            // An ordinary font shows itself within a few letters.
            if total - squares.len().max(blobs.len()) > 6 {
                return None;
            }
        }
        let apart =
            pitch(&blobs, total).filter(|&pitch| blob.is_some_and(|blob| blob < pitch * 1.5));
        match apart {
            Some(pitch) => Some(Self { pitch, blob }),
            None => pitch(&squares, total).map(|pitch| Self { pitch, blob: None }),
        }
    }

    /// The em size at which one square of the grid is a pixel.
    pub(crate) fn size(self) -> f32 {
        let size = EM / self.pitch;
        if (size - size.round()).abs() < 0.05 { size.round() } else { size }
    }

    /// The pixels of `outline`, which is at [`EM`].
    pub(crate) fn dots(self, outline: &Outline) -> Bitmap {
        let mut outline = outline.clone();
        outline.contours.retain(|contour| contour.len() > 2);
        if let Some(centres) = self.blob.and_then(|blob| centres(&outline, blob)) {
            let half = self.pitch / 2.0;
            let square = |&[x, y]: &[f32; 2]| {
                vec![
                    [x - half, y - half],
                    [x - half, y + half],
                    [x + half, y + half],
                    [x + half, y - half],
                ]
            };
            outline.contours = centres.iter().map(square).collect();
        }
        let low = outline.bounds().map_or([0.0; 2], |(low, _)| low.map(|value| value / self.pitch));
        // A glyph that is half a pixel off the grid goes left and down, whichever way it was
        // rounded.
        let shift = low.map(|value| (value + 0.4).floor() - value);
        for point in outline.contours.iter_mut().flatten() {
            *point = [point[0] / self.pitch + shift[0], point[1] / self.pitch + shift[1]];
        }
        outline.advance /= self.pitch;
        mono::rasterise(&outline, None)
    }
}
