//! Reading an asset while the program is compiled, when flash is ordinary memory even for an AVR.

use super::Flash;

/// Proof that the code is being run by the compiler.
#[derive(Clone, Copy)]
pub struct Compiling(());

impl Compiling {
    /// # Safety
    ///
    /// It must be made and used up while a constant is evaluated.
    pub const unsafe fn new() -> Self {
        Self(())
    }
}

impl Flash {
    pub(crate) const fn in_const(self, _: Compiling) -> &'static [u8] {
        // SAFETY: the handle was made from a `'static` reference to `len` bytes, and the compiler
        // has one address space.
        unsafe { core::slice::from_raw_parts(self.start, self.len) }
    }
}
