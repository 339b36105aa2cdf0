//! Shapes to pixels, and pictures to the display's size and colours.

pub(crate) mod artwork;
pub(crate) mod bitmap;
pub(crate) mod dither;
pub(crate) mod gray;
pub(crate) mod image;
pub(crate) mod inks;
pub(crate) mod line_art;
pub(crate) mod mono;
pub(crate) mod outline;
pub(crate) mod pixel_grid;
pub(crate) mod scale;
mod scan;
pub(crate) mod view;
