//! Whole frames from the patches that GIF and APNG store.

use super::format::Sink;
use crate::options::Area;
use crate::raster::image::{Image, Pixel, Samples};

/// What becomes of a patch after its frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Disposal {
    Keep,
    Clear,
    Restore,
}

pub(super) struct Patch<'a> {
    /// What lies outside the canvas is left out.
    pub(super) area: Area,
    pub(super) samples: Samples<'a>,
    /// Whether it is laid over what is there, and does not replace it.
    pub(super) blends: bool,
    pub(super) disposal: Disposal,
    pub(super) milliseconds: u32,
}

impl Patch<'_> {
    /// Paints it, gives the frame to `sink`, and leaves `canvas` ready for the next patch.
    pub(super) fn show(&self, canvas: &mut Image, sink: Sink<'_>) {
        let before = (self.disposal == Disposal::Restore).then(|| canvas.clone());
        let Area { x, y, width, height } = self.area;
        let width = width.min(canvas.width.saturating_sub(x));
        let height = if width == 0 { 0 } else { height.min(canvas.height.saturating_sub(y)) };
        let stride = canvas.width;
        let place = |row: u32| {
            let start = ((y + row) * stride + x) as usize;
            start..start + width as usize
        };
        let mut pixels = Vec::new();
        for row in 0..height {
            self.samples.read_row(row, 0..width, &mut pixels);
            for (under, &pixel) in canvas.pixels[place(row)].iter_mut().zip(&pixels) {
                *under = if self.blends { over(pixel, *under) } else { pixel };
            }
        }
        sink(canvas.samples(), self.milliseconds);
        if self.disposal == Disposal::Clear {
            (0..height).for_each(|row| canvas.pixels[place(row)].fill([0; 4]));
        }
        if let Some(before) = before {
            *canvas = before;
        }
    }
}

fn over(top: Pixel, under: Pixel) -> Pixel {
    match top[3] {
        0 => return under,
        255 => return top,
        _ => {}
    }
    // The shares of the two, out of 255 * 255.
    let (above, below) = (u32::from(top[3]) * 255, u32::from(under[3]) * u32::from(255 - top[3]));
    let total = above + below;
    let mix = |channel: usize| {
        let sum = u32::from(top[channel]) * above + u32::from(under[channel]) * below;
        ((sum + total / 2) / total) as u8
    };
    [mix(0), mix(1), mix(2), ((total + 127) / 255) as u8]
}
