//! HD44780 cells out of a picture.

use crate::cell::Cell;

/// The `count` cells of a picture, row by row: five pixels wide and `rows` high, with no
/// gap or a gap of one, and perhaps enlarged by a whole number. `None` if it is no such picture.
pub(crate) fn cells(dots: &[bool], width: usize, rows: usize, count: usize) -> Option<Vec<Cell>> {
    let height = dots.len() / width;
    // How many cells of `size` lie along `length`, and their pitch.
    let fits = |length: usize, size: usize| {
        let ways = [(length, size), (length + 1, size + 1), (length, size + 1)];
        ways.into_iter()
            .filter(|(span, pitch)| span % pitch == 0)
            .map(|(span, pitch)| (span / pitch, pitch))
    };
    // A cell may be drawn without its cursor row.
    let (scale, rows, (across, x_pitch), (_, y_pitch)) = (1..=height)
        .filter(|scale| width.is_multiple_of(*scale) && height.is_multiple_of(*scale))
        .flat_map(|scale| [(scale, rows), (scale, rows - 1)])
        .flat_map(|(scale, rows)| {
            fits(width / scale, 5)
                .flat_map(move |x| fits(height / scale, rows).map(move |y| (scale, rows, x, y)))
        })
        .find(|(_, _, x, y)| x.0 * y.0 == count)?;
    let cell = |index: usize| {
        let (left, top) = (index % across * x_pitch, index / across * y_pitch);
        let dot = |x: usize, y: usize| {
            dots[((top + y) * scale + scale / 2) * width + (left + x) * scale + scale / 2]
        };
        std::array::from_fn(|y| (0..5).filter(|&x| y < rows && dot(x, y)).map(|x| 0x10 >> x).sum())
    };
    Some((0..count).map(cell).collect())
}
