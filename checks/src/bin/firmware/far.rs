//! Assets on an AVR with more flash than its pointers reach.

use checks::Result;
use checks::cross::{self, AVR};

/// Two large sprites must link for an ATmega2560, and three must be rejected with the reason.
pub(crate) fn check() -> Result {
    let build = |name: &str| {
        let chip = r#"target.avr-none.rustflags = ["-C", "target-cpu=atmega2560"]"#;
        let arguments = ["--config", chip, "--features", "far", "--bin", name];
        cross::firmware("checks/avr", AVR, &arguments)
    };
    build("far_two")?;
    match build("far_three") {
        Err(error) if error.to_string().contains("more than the first 64 KB") => Ok(()),
        Err(error) => Err(error),
        Ok(_) => Err("a sprite across an ATmega2560's first 64 KB was linked".into()),
    }
}
