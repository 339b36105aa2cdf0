//! The messages of one language, and their plural forms. `docs/formats/messages.md` has the layout.

use lcd_assets_format::messages::{DISPLAY_ORDER, LOGICAL_ORDER, SOURCE_FORMS};

use super::Message;
use super::phrases::Phrases;
use crate::arch::opaque;
use crate::flash::{Flash, header_byte};

/// The offset of the byte that says how the text is laid out.
const ORDER: usize = 0;

/// The messages of one language.
#[derive(Clone, Copy)]
pub struct Catalogue(Flash);

impl Catalogue {
    pub(crate) const fn new(flash: Flash) -> Self {
        Self(flash)
    }

    /// Whether this release can show the text of `bytes`.
    pub(crate) const fn is_known(bytes: &[u8]) -> bool {
        matches!(header_byte(bytes, ORDER), LOGICAL_ORDER | DISPLAY_ORDER)
    }

    /// Ends each arm of a choice among languages, which then takes no RAM.
    #[inline(always)]
    pub fn chosen(self) -> Self {
        Self(opaque(self.0))
    }

    /// The message `number`.
    #[inline(always)]
    pub fn message(self, number: u16) -> Message {
        Message(Phrases::open(self.0, number))
    }
}

/// One form of `message`, which has several. The language's rule gave `form` for `count`.
#[inline]
pub fn plural(mut message: Message, count: u32, form: u32) -> Message {
    message.0.enter(|forms| match forms {
        // gettext chooses between these as English does.
        SOURCE_FORMS => u8::from(count != 1),
        _ if form < forms.into() => form as u8,
        _ => 0,
    });
    message
}

/// `number % divisor`, for plural rules. Neither an AVR nor a Cortex-M0 can divide, and the
/// compiler's routine adds 1,000 bytes to an AVR's firmware.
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
