//! What stands for the SVG reader when its feature is off.

use super::Picture;
use crate::files::Reading;
use crate::options::{Area, Options};
use crate::raster::image::Image;

/// Cannot be made without the feature.
pub(crate) struct Drawing {
    never: std::convert::Infallible,
    pub(crate) size: (f32, f32),
    pub(crate) uses_current_color: bool,
}

pub(super) fn open(_: &[u8], _: &Options) -> Reading<Picture> {
    Err("it is an SVG drawing; turn on the feature `svg` of this crate in Cargo.toml".into())
}

impl Drawing {
    pub(crate) fn render(&self, _: Area, _: (u32, u32)) -> Image {
        match self.never {}
    }
}
