//! Two operations on a picture's levels.

/// The level that best parts `levels` into those below it and the rest, by Otsu's method, and how
/// far apart the averages of the two parts are. `None` if all are equal.
pub(crate) fn dividing_level(levels: impl Iterator<Item = u8>) -> Option<(u8, u8)> {
    let mut counts = [0.0f64; 256];
    levels.for_each(|level| counts[usize::from(level)] += 1.0);
    let part = |levels: std::ops::Range<usize>| {
        let count: f64 = counts[levels.clone()].iter().sum();
        let sum: f64 = levels.map(|level| counts[level] * level as f64).sum();
        (count > 0.0).then(|| (count, sum / count))
    };
    let division = |level| {
        let ((below, dark), (above, light)) = (part(0..level)?, part(level..256)?);
        Some((below * above * (light - dark).powi(2), dark, light))
    };
    let (_, dark, light) = (1..256).filter_map(division).max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some((dark.midpoint(light).ceil() as u8, (light - dark) as u8))
}

/// For each of `values`, in rows of `width`, the highest in the square of `radius` around it.
pub(super) fn highest_within<T: Copy + Ord>(values: &[T], width: usize, radius: usize) -> Vec<T> {
    let mut values = values.to_vec();
    let mut reached = 0;
    while reached < radius {
        // Squares this far apart still touch.
        let step = (2 * reached + 1).min(radius - reached);
        let (before, height) = (values.clone(), values.len() / width);
        for (row, before) in values.chunks_mut(width).zip(before.chunks(width)) {
            for (x, value) in row.iter_mut().enumerate() {
                let (left, right) = (x.saturating_sub(step), (x + step).min(width - 1));
                *value = (*value).max(before[left]).max(before[right]);
            }
        }
        let before = values.clone();
        for (y, row) in values.chunks_mut(width).enumerate() {
            let (above, below) = (y.saturating_sub(step), (y + step).min(height - 1));
            for (x, value) in row.iter_mut().enumerate() {
                *value = (*value).max(before[above * width + x]).max(before[below * width + x]);
            }
        }
        reached += step;
    }
    values
}
