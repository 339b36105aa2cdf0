//! How new pixels combine with those already there.

/// What drawing does to a byte: the steps whose bits are set, in the order of the bits.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Op(pub(crate) u8);

impl Op {
    /// The source is one column, over and over.
    pub(crate) const REPEAT_BIT: u8 = 0;
    /// The source's pixels are those that are off.
    pub(crate) const NEGATE_BIT: u8 = 1;
    /// Every row that the source covers is turned off.
    pub(crate) const CLEAR_BIT: u8 = 2;
    /// The source's pixels are turned on.
    pub(crate) const SET_BIT: u8 = 3;
    /// The source's pixels are flipped.
    pub(crate) const FLIP_BIT: u8 = 4;
    /// Not a step: the op is more than [`ON`](Self::ON) and [`COPY`](Self::COPY), which have
    /// quicker loops.
    pub(crate) const GENERAL_BIT: u8 = 5;

    pub(crate) const NOTHING: Self = Self(0).with(Self::GENERAL_BIT);
    pub(crate) const ON: Self = Self(0).with(Self::SET_BIT);
    pub(crate) const COPY: Self = Self::ON.with(Self::CLEAR_BIT);
    pub(crate) const INVERT: Self = Self::NOTHING.with(Self::FLIP_BIT);
    pub(crate) const OFF: Self = Self::INVERT.with(Self::SET_BIT);
    pub(crate) const AND: Self = Self::OFF.with(Self::NEGATE_BIT);

    const fn with(self, bit: u8) -> Self {
        Self(self.0 | 1 << bit)
    }

    /// The same with one column, over and over.
    #[inline]
    pub(crate) const fn repeated(self) -> Self {
        self.with(Self::REPEAT_BIT).with(Self::GENERAL_BIT)
    }

    /// All ones if the op has the step `bit`, and else zero.
    #[inline]
    pub(crate) const fn mask(self, bit: u8) -> u8 {
        (self.0 >> bit & 1).wrapping_neg()
    }

    /// `old` after its `pixels` are set and flipped.
    pub(crate) const fn apply(self, old: u8, pixels: u8) -> u8 {
        (old | pixels & self.mask(Self::SET_BIT)) ^ pixels & self.mask(Self::FLIP_BIT)
    }
}

/// What is done to the pixels of letters, and to those between them. As an array it takes one of an
/// AVR's nine arguments, where two fields would take two.
#[derive(Clone, Copy)]
pub(crate) struct Inks([Op; 2]);

impl Inks {
    #[inline(always)]
    pub(crate) const fn new(ink: Op, paper: Op) -> Self {
        Self([ink, paper])
    }

    #[inline]
    pub(crate) const fn ink(self) -> Op {
        self.0[0]
    }

    #[inline]
    pub(crate) const fn paper(self) -> Op {
        self.0[1]
    }
}
