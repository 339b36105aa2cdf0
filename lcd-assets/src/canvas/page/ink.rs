//! How new pixels combine with those already there.

use crate::raster::Op;

/// What drawing does to the pixels that it touches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ink {
    /// Turns them on: dark on an LCD, lit on an OLED.
    On,
    /// Turns them off.
    Off,
    /// Inverts them.
    Invert,
}

/// How a picture combines with what is under it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BlitMode {
    /// The picture replaces its whole rectangle.
    Copy,
    /// Where the picture's pixel is on, the screen's pixel is turned on.
    Or,
    /// Where the picture's pixel is off, the screen's pixel is turned off.
    And,
    /// Where the picture's pixel is on, the screen's pixel is inverted.
    Xor,
    /// It replaces the pixels inside its mask; without a mask, this is `Copy`.
    Masked,
}

impl Ink {
    #[inline]
    pub(super) fn op(self) -> Op {
        match self {
            Self::On => Op::ON,
            Self::Off => Op::OFF,
            Self::Invert => Op::INVERT,
        }
    }
}

impl BlitMode {
    #[inline]
    pub(super) fn op(self) -> Op {
        match self {
            Self::Copy | Self::Masked => Op::COPY,
            Self::Or => Op::ON,
            Self::And => Op::AND,
            Self::Xor => Op::INVERT,
        }
    }
}
