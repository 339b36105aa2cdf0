//! Which columns of a page a display does not have yet.

/// The columns from `start` up to `end`; none unless `start` is less.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Stretch {
    pub(crate) start: u8,
    pub(crate) end: u8,
}

impl Stretch {
    pub(crate) const NONE: Self = Self { start: 0, end: 0 };

    #[inline]
    fn len(self) -> u8 {
        self.end.max(self.start) - self.start
    }
}

/// The changed columns of one page: a stretch with one gap, so that a clock in one corner and a
/// battery in the other do not resend all that lies between.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Changes {
    pub(crate) all: Stretch,
    pub(crate) gap: Stretch,
}

impl Changes {
    /// Setting a page and a column costs three bytes, so a gap this short is as cheap to send.
    pub(crate) const CHEAP_GAP: u8 = 3;
    pub(crate) const NONE: Self = Self { all: Stretch::NONE, gap: Stretch::NONE };

    /// Adds columns, of which there is at least one, and keeps the longest gap that is left.
    #[inline(never)]
    pub(crate) fn add(&mut self, new: Stretch) {
        let Self { all, gap } = *self;
        if all.end == 0 {
            self.all = new;
            return;
        }
        // What is left of the gap before and after the new columns, and any gap outside the old.
        self.gap.end = gap.end.min(new.start);
        self.keep_longer_gap(gap.start.max(new.end), gap.end);
        self.keep_longer_gap(all.end, new.start);
        self.keep_longer_gap(new.end, all.start);
        self.all = Stretch { start: all.start.min(new.start), end: all.end.max(new.end) };
    }

    #[inline]
    fn keep_longer_gap(&mut self, start: u8, end: u8) {
        let gap = Stretch { start, end };
        if gap.len() > self.gap.len() {
            self.gap = gap;
        }
    }

    /// What must be sent, from left to right.
    #[inline]
    pub(crate) fn stretches(self) -> [Stretch; 2] {
        let Self { all, gap } = self;
        if gap.len() > Self::CHEAP_GAP {
            [Stretch { end: gap.start, ..all }, Stretch { start: gap.end, ..all }]
        } else {
            [all, Stretch::NONE]
        }
    }
}
