//! Assets in ordinary memory.

mod flash;
mod messages;
mod tables;

pub use flash::Flash;
pub(crate) use messages::{character, locate, next_point, opaque};
pub(crate) use tables::look_up;

/// What the macros expand to.
pub(crate) mod generated {
    use super::Flash;

    /// A handle to bytes that are already in memory. Previews and tests pack theirs at run time.
    pub const fn borrow(bytes: &'static [u8]) -> Flash {
        Flash(bytes)
    }

    /// Puts the constant `$bytes` in a `static`, and gives its [`Flash`].
    #[doc(hidden)]
    #[macro_export]
    macro_rules! __in_flash {
        ($bytes:ident) => {{
            static __LCD_ASSET: [u8; $bytes.len()] = $crate::__v1::stored($bytes);
            $crate::__v1::borrow(&__LCD_ASSET)
        }};
    }
}
