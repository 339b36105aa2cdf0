//! Several screens in one picture.

use lcd_assets_sim::Picture;

/// Screens of one size in rows, with clear gaps.
pub(crate) fn sheet(screens: &[Picture]) -> Picture {
    const GAP: u32 = 10;
    let (width, height) =
        screens.first().map_or((1, 1), |screen| (screen.width() + GAP, screen.height() + GAP));
    let count = screens.len().max(1) as u32;
    let across = (count * height / width).isqrt().clamp(1, count);
    Picture::from_fn(
        across * width - GAP.min(width - 1),
        count.div_ceil(across) * height - GAP.min(height - 1),
        |x, y| {
            let screen = screens.get((y / height * across + x / width) as usize);
            screen.and_then(|screen| screen.pixel(x % width, y % height)).unwrap_or_default()
        },
    )
}
