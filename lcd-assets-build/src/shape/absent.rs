//! What stands for `shape` when its feature is off: a type that has no values.

use std::path::Path;

use crate::error::{Error, Result};
use crate::job::Job;
use crate::messages::Messages;
use crate::options::Options;
use crate::raster::bitmap::Bitmap;
use crate::read::chars::Wanted;
use crate::read::font::sfnt::Face;

pub(crate) enum Shaping {}

pub(crate) struct ShapedFont<'a>(&'a Shaping);

type Drawn = Result<Option<Bitmap>>;

#[rustfmt::skip]
impl Shaping {
    pub(crate) fn of(_: &Job, options: &Options) -> Result<Option<Self>> {
        let problem = "`shape` needs the Cargo feature `shape` of lcd-assets, or of lcd-assets-build in a build script";
        if options.shape { Err(Error::usage(problem).on_option("shape")) } else { Ok(None) }
    }

    pub(crate) fn fingerprint(&self) -> Option<u32> { match *self {} }
    pub(crate) fn show(&self, _: &str) -> String { match *self {} }
    pub(crate) fn typed(&self, _: char) -> String { match *self {} }
    pub(crate) fn all_texts(&self) -> &[(String, String)] { match *self {} }
    pub(crate) fn own_texts(&self) -> &[(usize, (String, String))] { match *self {} }
    pub(crate) fn choose(&self, _: &mut Wanted, _: &Options) -> Result<()> { match *self {} }
    pub(crate) fn lacking(&self, _: &[char], _: impl Fn(char) -> bool) -> Vec<char> { match *self {} }
    pub(crate) fn letter(&self, _: char) -> Option<char> { match *self {} }
    pub(crate) fn apply(&self, _: &mut Messages, _: &mut Vec<String>) -> Result<()> { match *self {} }
    pub(crate) fn shaped_font(&self, _: Option<&mut Face<'_>>, _: &[char]) -> ShapedFont<'_> { match *self {} }
}

#[rustfmt::skip]
impl ShapedFont<'_> {
    pub(crate) fn draw(&self, _: char, _: Option<f32>, _: &dyn Fn(char) -> Drawn) -> Drawn { match *self.0 {} }
    pub(crate) fn sample(&self, _: &[char]) -> Vec<char> { match *self.0 {} }
    pub(crate) fn warning(&self, _: &Path, _: &[char]) -> Option<String> { match *self.0 {} }
}
