//! Keeping the thin lines of a drawing when it is made small.
//!
//! A line that covers under half of every pixel would vanish at a plain threshold, and one near
//! half would break up. So line art is also looked at in finer detail, and traced: a thin line gets
//! one pixel across, a thin gap stays open, and what touches in the drawing touches in the pixels.

mod joints;
mod plane;
mod scanlines;
mod tones;

use super::image::Image;
use plane::Plane;
use tones::Tones;

/// What tells the lines from the ground.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lines {
    /// They are opaque, and all of this colour.
    Opaque([u8; 3]),
    Dark,
    Light,
    /// They differ from it in any way, as `--threshold auto` finds them.
    Any,
}

/// A drawing as pixels.
pub(crate) struct Tracing {
    pub(crate) ink: Lines,
    /// Row by row, whether a pixel has ink.
    pub(crate) dots: Vec<bool>,
}

/// How many samples across a pixel `picture` should be traced from, if it was shrunk by `ratio`.
/// The number is odd, so that a sample lies at each pixel's centre. `None` if there is nothing to
/// gain, or too much to look at.
pub(crate) fn fineness(picture: &Image, ratio: u32) -> Option<u32> {
    const MOST_SAMPLES: usize = 4_000_000;
    const ICON_DOTS: usize = 48 * 48;
    let dots = picture.pixels.len();
    let wanted = ratio.max(if dots <= ICON_DOTS { 9 } else { 5 }) | 1;
    let affordable = (((MOST_SAMPLES / dots).isqrt() as u32).max(1) - 1) | 1;
    Some(wanted.min(affordable))
        .filter(|&fineness| fineness >= 3 && tones::may_be_blurred_lines(picture))
}

/// Traces `picture` from `fine`, which shows the same with [`fineness`] times the detail. `None`
/// if it is no line art, but a photo, a shaded icon or a halftone.
pub(crate) fn trace(picture: &Image, fine: &Image, ratio: u32) -> Option<Tracing> {
    let fineness = (fine.width / picture.width) as usize;
    let tones = Tones::of_line_art(fine, fineness.div_ceil(ratio.max(1) as usize))?;
    let mut drawing = tones.inked(fine);
    if scanlines::is_texture(&drawing, fineness) {
        return None;
    }
    joints::erase_specks(&mut drawing, fineness);
    let mut dots = tones.at_threshold(picture);
    scanlines::correct(&mut dots, &drawing, fineness);
    joints::reconnect(&mut dots, &drawing, fineness);
    let Plane { cells: dots, .. } = dots;
    Some(Tracing { ink: tones.ink, dots })
}
