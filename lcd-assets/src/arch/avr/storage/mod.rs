//! Assets in an AVR's program memory.
#![allow(unsafe_code)]

mod flash;
mod messages;
mod tables;

pub use flash::Flash;
#[cfg(avr_assembly)]
pub(super) use flash::{load, load_word};
pub(crate) use messages::{character, locate, next_point, opaque};
pub(crate) use tables::look_up;

/// What the macros expand to.
pub(crate) mod generated {
    /// Puts the constant `$bytes` in a `static`, and gives its [`Flash`](super::Flash).
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __in_flash {
        ($bytes:ident) => {{
            // Linker scripts put `.progmem.gcc*` first, where 16-bit pointers reach it.
            #[unsafe(link_section = ".progmem.gcc_lcd_assets")]
            static __LCD_ASSET: [u8; $bytes.len()] = $crate::__v1::stored($bytes);
            // SAFETY: the static is in that section, and nothing else names it.
            unsafe { $crate::__v1::Flash::new(&raw const __LCD_ASSET) }
        }};
    }
}
