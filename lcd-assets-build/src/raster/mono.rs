//! Outlines to one-bit pixels, by the TrueType rules: a pixel is on if its centre is inside, and a
//! stroke that slips between two centres still gets one of them.

use super::bitmap::Bitmap;
use super::outline::Outline;
use super::scan::{Crossing, Scan};

/// How strokes that miss every centre are drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dropouts {
    /// Light the pixel nearer to the stroke, and not always the left or lower one.
    pub(crate) nearest: bool,
    /// Also light the tips of strokes.
    pub(crate) stubs: bool,
    /// How near to a centre an edge may pass and still count as on it.
    pub(crate) slack: f32,
}

/// The first pixel whose centre is inside `low..=high`, and how many there are: at least one.
fn dots_within(low: f32, high: f32) -> (i32, usize) {
    let (first, last) = ((low - 0.5).ceil() as i32, (high - 0.5).floor() as i32);
    if last < first {
        (((low + high) / 2.0).floor() as i32, 1)
    } else {
        (first, (last - first + 1) as usize)
    }
}

pub(crate) fn rasterise(outline: &Outline, dropouts: Option<Dropouts>) -> Bitmap {
    let advance = outline.advance.round() as i32;
    let Some((low, high)) = outline.bounds() else {
        return Bitmap { advance, ..Bitmap::default() };
    };
    let ((left, width), (bottom, height)) =
        (dots_within(low[0], high[0]), dots_within(low[1], high[1]));
    let centred = |[x, y]: [f32; 2]| [x - left as f32 - 0.5, y - bottom as f32 - 0.5];
    let mut levels = vec![0; width * height];
    let rows = Scan::new(outline, height, centred);
    for y in 0..height {
        sweep(&rows, y, width, true, dropouts, &mut levels, |x| (height - 1 - y) * width + x);
    }
    if dropouts.is_some() {
        let columns = Scan::new(outline, width, |point| [centred(point)[1], centred(point)[0]]);
        for x in 0..width {
            sweep(&columns, x, height, false, dropouts, &mut levels, |y| {
                (height - 1 - y) * width + x
            });
        }
    }
    Bitmap { left, top: bottom + height as i32, width, height, advance, levels }.cropped()
}

/// Draws one line of `length` pixels; without `fill`, only the pixels that an edge runs through.
fn sweep(
    scan: &Scan,
    line: usize,
    length: usize,
    fill: bool,
    dropouts: Option<Dropouts>,
    levels: &mut [u8],
    index: impl Fn(usize) -> usize,
) {
    let inside = |dot: i32| usize::try_from(dot).ok().filter(|&dot| dot < length);
    let slack = dropouts.map_or(0.0, |rule| rule.slack);
    let mut missed = Vec::new();
    for (from, to) in scan.spans(line) {
        let (first, last) = ((from.at - slack).ceil() as i32, (to.at + slack).floor() as i32);
        if first > last {
            missed.push((from, to));
        }
        let on_edge =
            |dot: i32| (dot as f32 - from.at).abs() <= slack || (dot as f32 - to.at).abs() <= slack;
        for dot in (first..=last).filter(|&dot| fill || on_edge(dot)).filter_map(inside) {
            levels[index(dot)] = 1;
        }
    }
    let Some(rule) = dropouts else { return };
    for (from, to) in missed {
        if !rule.stubs && is_stub(scan, line, from, to) {
            continue;
        }
        let before = from.at.floor() as i32;
        let after = rule.nearest && (from.at + to.at) / 2.0 - before as f32 > 0.5;
        let mut pair = if after { [before + 1, before] } else { [before, before + 1] }
            .into_iter()
            .filter_map(inside);
        if let Some(chosen) = pair.next()
            && pair.all(|other| levels[index(other)] == 0)
        {
            levels[index(chosen)] = 1;
        }
    }
}

/// Whether the two slopes meet before the next line, short of filling half a pixel.
fn is_stub(scan: &Scan, line: usize, a: Crossing, b: Crossing) -> bool {
    [(a, b), (b, a)].into_iter().any(|(first, second)| {
        let slope = scan.slopes[first.slope];
        let beyond = if slope.rising { slope.high - line as f32 } else { line as f32 - slope.low };
        slope.next == second.slope && beyond < 1.0 && !(beyond >= 0.5 && b.at - a.at >= 0.5)
    })
}
