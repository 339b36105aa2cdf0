//! Streams of four bits at a time, the low half of each byte first.

/// Numbers below this take one nibble.
pub const SHORT: u8 = 13;
/// Numbers below this take two.
pub const LONG: u8 = SHORT + 32;
/// The nibble that is followed by a whole byte.
pub const ESCAPE: u8 = 15;
