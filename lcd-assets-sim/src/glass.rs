//! How a graphic display looks in a picture. The previews of displays that have no model use it too.

use crate::Picture;

/// The colours of a one-bit display.
#[derive(Clone, Copy)]
pub struct Look {
    /// Around the pixels and between them.
    ground: [u8; 3],
    on: [u8; 3],
    off: [u8; 3],
}

impl Look {
    /// Dark pixels on a backlight.
    pub const LCD: Self = Self { ground: [205, 217, 208], on: [20, 28, 44], off: [196, 209, 200] };
    pub(crate) const OLED: Self =
        Self { ground: [4, 5, 8], on: [190, 232, 255], off: [11, 13, 18] };

    /// Without the backlight.
    pub(crate) fn dimmed(self) -> Self {
        let [ground, on, off] =
            [self.ground, self.on, self.off].map(|color| color.map(|channel| channel / 3 * 2));
        Self { ground, on, off }
    }
}

/// A picture of a one-bit display of `size` pixels, enlarged `pitch` times.
pub fn dots(size: [u16; 2], pitch: u32, look: Look, is_on: impl Fn(u16, u16) -> bool) -> Picture {
    const MARGIN: u32 = 20;
    const BEZEL: u32 = 8;
    let [width, height] = size.map(|dots| u32::from(dots) * pitch + 2 * MARGIN);
    let is_gap = |at: u32| pitch >= 3 && (at - MARGIN) % pitch == pitch - 1;
    let dot = |at: u32| ((at - MARGIN) / pitch) as u16;
    Picture::from_fn(width, height, |x, y| {
        let to_edge = x.min(y).min(width - 1 - x).min(height - 1 - y);
        let [red, green, blue] = if to_edge < BEZEL {
            [34, 36, 40]
        } else if to_edge < MARGIN || is_gap(x) || is_gap(y) {
            look.ground
        } else if is_on(dot(x), dot(y)) {
            look.on
        } else {
            look.off
        };
        [red, green, blue, 255]
    })
}

/// A picture of an RGB565 display of `size` pixels, enlarged `pitch` times. `color` gives `None`
/// outside the display.
pub fn colors(
    size: [u16; 2],
    pitch: u32,
    backlight: bool,
    color: impl Fn(u16, u16) -> Option<u16>,
) -> Picture {
    const BEZEL: u32 = 12;
    let [width, height] = size.map(|pixels| u32::from(pixels) * pitch + 2 * BEZEL);
    let place = |at: u32| Some((at.checked_sub(BEZEL)? / pitch) as u16);
    let light = if backlight { 255 } else { 48 };
    let channel = |value: u16, top: u16| (((value & top) * light + top / 2) / top) as u8;
    Picture::from_fn(width, height, |x, y| {
        match place(x).zip(place(y)).and_then(|(x, y)| color(x, y)) {
            Some(bits) => [channel(bits >> 11, 31), channel(bits >> 5, 63), channel(bits, 31), 255],
            None => [58, 60, 66, 255],
        }
    })
}
