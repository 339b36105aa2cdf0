//! Pictures of both kinds.

/// The flag of a picture whose frames have names.
pub const NAMED: u8 = 0x40;
/// The flag of a picture whose frames have delays.
pub const TIMED: u8 = 0x80;
/// Set in a run's code if it is one column or index repeated. The other bits are its length less one.
pub const REPEATED: u8 = 0x80;

/// The flags of one-bit pictures.
pub mod pages {
    /// The planes are streams of runs.
    pub const COMPRESSED: u8 = 0x01;
    /// Each frame has a mask after its pixels.
    pub const MASKED: u8 = 0x02;
}

/// The flags of colour pictures.
pub mod sprite {
    /// The bits that hold the encoding.
    pub const ENCODING: u8 = 0x03;
    /// Colours, high byte first.
    pub const RAW: u8 = 0;
    /// Colours, low byte first.
    pub const RAW_LITTLE: u8 = 1;
    /// Runs of indices into a palette.
    pub const PALETTE: u8 = 2;
    /// The codes of [`delta`](super::delta).
    pub const DELTA: u8 = 3;
    /// One colour that the picture does not use stands for its transparent pixels.
    pub const KEYED: u8 = 0x04;
    /// Each frame has a stream of alpha after its colours.
    pub const ALPHA: u8 = 0x08;
}

/// The first code of each kind in a sprite that is stored as changes and copies.
pub mod delta {
    /// How many pixels back a code can look.
    pub const HISTORY: usize = 64;
    /// A small change of the previous pixel.
    pub const NEAR: u8 = 0x00;
    /// One earlier pixel.
    pub const RECENT: u8 = 0x80;
    /// A larger change, in two bytes.
    pub const FAR: u8 = 0xc0;
    /// Copies of the previous pixel.
    pub const REPEAT: u8 = 0xd0;
    /// Copies from the row above.
    pub const ABOVE: u8 = 0xe0;
    /// Copies from a distance that follows.
    pub const COPY: u8 = 0xf0;
    /// Colours that follow as they are.
    pub const LITERALS: u8 = 0xf8;
}
