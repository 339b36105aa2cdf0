//! Reading an asset while the program is compiled, when flash is ordinary memory even for an AVR.

/// Proof that the code is being run by the compiler.
#[derive(Clone, Copy)]
pub struct Compiling(());

impl Compiling {
    /// # Safety
    ///
    /// It must be made and used up while a constant is evaluated.
    #[expect(unsafe_code, reason = "`frame!` calls it")]
    pub const unsafe fn new() -> Self {
        Self(())
    }
}
