//! Finding a message in the bytes of one language. `docs/formats.md` has the layout.

use super::Message;
use crate::flash::{Flash, header_byte};

// The header's fields.
const ORDER: usize = 0;
const FIRST_PAIR: usize = 1;
const INDEX: usize = 2;

/// The text is as it was typed, and neither reordered nor shaped.
const LOGICAL_ORDER: u8 = 0;
/// The index has the offset of the first record of each group.
const GROUP: u16 = 16;
const INDEX_ENTRY_BYTES: usize = 3;
/// In place of a record's length: two bytes of length follow.
const LONG: u8 = 0xff;

/// The messages of one language.
#[derive(Clone, Copy)]
pub struct Catalogue(Flash);

impl Catalogue {
    pub(crate) const fn new(flash: Flash) -> Self {
        Self(flash)
    }

    /// Whether this release can show the text of `bytes`.
    pub(crate) const fn is_known(bytes: &[u8]) -> bool {
        header_byte(bytes, ORDER) == LOGICAL_ORDER
    }

    /// The message `number`.
    #[inline(always)]
    pub fn message(self, number: u16) -> Message {
        let mut message = Message::new(self.0);
        message.open(number);
        message
    }
}

/// One form of `message`, which has several. The language's rule gave `form` for `count`.
#[inline(always)]
pub fn plural(mut message: Message, count: u32, form: u32) -> Message {
    message.choose_form(u8::try_from(form).unwrap_or(0), count == 1);
    message
}

/// `number % divisor`, for plural rules. Neither an AVR nor a Cortex-M0 can divide, and the
/// compiler's routine takes 32 rounds however small the number is.
#[inline(never)]
pub fn remainder(mut number: u32, divisor: u32) -> u32 {
    while divisor != 0 && number >= divisor {
        let mut multiple = divisor;
        while multiple <= number / 2 {
            multiple *= 2;
        }
        number -= multiple;
    }
    number
}

impl Message {
    #[inline(never)]
    fn open(&mut self, number: u16) {
        self.next = FIRST_PAIR;
        self.first_pair = self.byte();
        const { assert!(INDEX == FIRST_PAIR + 1) };
        let index = usize::from(self.word());
        self.next = index.wrapping_add(usize::from(number / GROUP) * INDEX_ENTRY_BYTES);
        let low = self.word();
        // No AVR asset needs the third byte.
        let high = if usize::BITS > 16 { self.byte() } else { 0 };
        self.next = (u32::from(high) << 16 | u32::from(low)) as usize;
        self.enter_record((number % GROUP) as u8);
    }

    /// Passes `skipped` records, and stops at the start of the next one's contents.
    #[inline(never)]
    fn enter_record(&mut self, mut skipped: u8) {
        loop {
            let length = match self.byte() {
                LONG => self.word(),
                short => short.into(),
            };
            self.end = self.next.wrapping_add(length.into());
            if skipped == 0 {
                return;
            }
            skipped -= 1;
            self.next = self.end;
        }
    }

    #[inline(never)]
    fn choose_form(&mut self, form: u8, is_one: bool) {
        let skipped = match self.byte() {
            // Untranslated: gettext chooses between the two source texts as English does.
            0 => u8::from(!is_one),
            forms if form < forms => form,
            _ => 0,
        };
        self.enter_record(skipped);
    }
}
