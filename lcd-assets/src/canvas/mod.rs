//! What programs draw on: the pages of a one-bit display, and the windows of a colour one.

pub(crate) mod page;
pub(crate) mod rgb;
