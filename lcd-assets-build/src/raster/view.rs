//! Turning and mirroring.

use super::image::Image;
use crate::options::{Area, Options};

/// One of the eight ways to lay a picture down: first the axes are swapped, then mirrored.
///
/// A photo is scaled as it is stored and turned afterwards, so it is never copied at full size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct View {
    swap: bool,
    flip_x: bool,
    flip_y: bool,
}

impl View {
    const QUARTER: Self = Self { swap: true, flip_x: true, flip_y: false };

    /// The view that undoes an EXIF orientation, from 1 to 8.
    pub(crate) fn upright(orientation: u16) -> Self {
        let (swap, flip_x, flip_y) = match orientation {
            2 => (false, true, false),
            3 => (false, true, true),
            4 => (false, false, true),
            5 => (true, false, false),
            6 => (true, true, false),
            7 => (true, true, true),
            8 => (true, false, true),
            _ => (false, false, false),
        };
        Self { swap, flip_x, flip_y }
    }

    /// This view, then the turn and the flips that the options ask for.
    pub(crate) fn then_options(self, options: &Options) -> Self {
        let turned = (0..options.turns).fold(self, |view, _| view.then(Self::QUARTER));
        turned.then(Self { swap: false, flip_x: options.flip_h, flip_y: options.flip_v })
    }

    fn then(self, next: Self) -> Self {
        let (flip_x, flip_y) = next.size((self.flip_x, self.flip_y));
        Self {
            swap: self.swap != next.swap,
            flip_x: flip_x != next.flip_x,
            flip_y: flip_y != next.flip_y,
        }
    }

    /// A width and a height on the other side of the view, either way.
    pub(crate) fn size<T>(self, (width, height): (T, T)) -> (T, T) {
        if self.swap { (height, width) } else { (width, height) }
    }

    /// Where `area` of the viewed picture, which is `width` by `height`, lies in the stored one.
    pub(crate) fn stored(self, area: Area, (width, height): (u32, u32)) -> Area {
        let x = if self.flip_x { width - area.x - area.width } else { area.x };
        let y = if self.flip_y { height - area.y - area.height } else { area.y };
        let ((x, y), (width, height)) = (self.size((x, y)), self.size((area.width, area.height)));
        Area { x, y, width, height }
    }

    pub(crate) fn apply(self, picture: Image) -> Image {
        if self == Self::default() {
            return picture;
        }
        let (width, height) = self.size((picture.width, picture.height));
        let pixel = |index: u32| {
            let dot = Area { x: index % width, y: index / width, width: 1, height: 1 };
            let from = self.stored(dot, (width, height));
            picture.pixels[(from.y * picture.width + from.x) as usize]
        };
        Image { width, height, pixels: (0..width * height).map(pixel).collect() }
    }
}
