//! Writing four bits at a time.

pub(super) use lcd_assets_format::nibbles::{ESCAPE, LONG, SHORT};

/// A stream of nibbles, the low half of each byte first, with whole bytes in between.
#[derive(Default)]
pub(super) struct Nibbles {
    pub(super) bytes: Vec<u8>,
    /// The byte whose high half is still free.
    open: Option<usize>,
}

impl Nibbles {
    pub(super) fn nibble(&mut self, value: u8) {
        match self.open.take() {
            Some(at) => self.bytes[at] |= value << 4,
            None => {
                self.open = Some(self.bytes.len());
                self.bytes.push(value);
            }
        }
    }

    pub(super) fn escaped(&mut self, byte: u8) {
        self.nibble(ESCAPE);
        self.bytes.push(byte);
    }

    pub(super) fn number(&mut self, value: u8) {
        match value {
            ..SHORT => self.nibble(value),
            SHORT..LONG => {
                self.nibble(SHORT + (value - SHORT) / 16);
                self.nibble((value - SHORT) % 16);
            }
            LONG.. => self.escaped(value),
        }
    }
}
