//! Numbers out of a binary file, with an error where it ends too soon.

use crate::files::Reading;

#[derive(Clone, Copy)]
pub(super) struct Fields<'a> {
    bytes: &'a [u8],
    pub(super) at: usize,
    pub(super) big_endian: bool,
    format: &'static str,
}

impl<'a> Fields<'a> {
    pub(super) fn new(bytes: &'a [u8], format: &'static str) -> Self {
        Self { bytes, at: 0, big_endian: false, format }
    }

    /// A reader at another place in the same file.
    pub(super) fn from(self, at: usize) -> Self {
        Self { at, ..self }
    }

    pub(super) fn damaged(self) -> String {
        format!("the {} font is cut short or damaged", self.format)
    }

    pub(super) fn take(&mut self, count: usize) -> Reading<&'a [u8]> {
        let bytes = self.bytes.get(self.at..).and_then(|rest| rest.get(..count));
        self.at = self.at.saturating_add(count);
        bytes.ok_or_else(|| self.damaged())
    }

    /// An unsigned number of `size` bytes.
    pub(super) fn number(&mut self, size: usize) -> Reading<usize> {
        let bytes = self.take(size)?.iter();
        let join = |sum: usize, &byte: &u8| sum << 8 | usize::from(byte);
        Ok(if self.big_endian { bytes.fold(0, join) } else { bytes.rfold(0, join) })
    }

    pub(super) fn short(&mut self) -> Reading<i32> {
        Ok((self.number(2)? as i16).into())
    }
}
