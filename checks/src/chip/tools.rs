//! simavr and QEMU.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::Trace;
use crate::program::run;
use crate::{Result, root};

/// The simulators, known to be installed.
pub struct Tools {
    /// The folder for pictures, and for firmware that Cargo does not build.
    pub out: PathBuf,
}

impl Tools {
    /// Names what is missing before any long build, and compiles the probe that drives simavr.
    pub fn find() -> Result<Self> {
        let out = root().join("target/firmware");
        fs::create_dir_all(&out)?;
        run(Command::new("avr-gcc").arg("--version"), "gcc-avr and avr-libc")?;
        run(Command::new("qemu-system-arm").arg("--version"), "qemu-system-arm")?;
        let mut compile = Command::new("cc");
        compile.args(["-O2", "-I/usr/include/simavr"]).arg(root().join("checks/src/chip/probe.c"));
        compile.arg("-o").arg(out.join("probe")).args(["-lsimavrparts", "-lsimavr", "-lelf"]);
        run(&mut compile, "gcc, libsimavr-dev and libelf-dev")?;
        Ok(Self { out })
    }

    /// Runs AVR firmware, perhaps wired to simavr's own HD44780.
    pub fn simulate(&self, file: &Path, with_hd44780: bool) -> Result<Trace> {
        let mut probe = Command::new(self.out.join("probe"));
        probe.arg(file).args(with_hd44780.then_some("hd44780"));
        Trace::parse(&run(&mut probe, "libsimavr-dev")?)
    }

    /// Runs AVR firmware on a chip with twice an ATmega328P's flash and RAM.
    pub fn simulate_with_room(&self, file: &Path) -> Result<Trace> {
        let mut probe = Command::new(self.out.join("probe"));
        Trace::parse(&run(probe.arg(file).arg("room"), "libsimavr-dev")?)
    }

    /// Runs Cortex-M0 firmware.
    pub fn emulate(&self, file: &Path) -> Result<Trace> {
        let mut qemu = Command::new("qemu-system-arm");
        qemu.args(["-M", "microbit", "-display", "none"]);
        qemu.args(["-semihosting-config", "enable=on,target=native", "-kernel"]).arg(file);
        Trace::parse(&run(&mut qemu, "qemu-system-arm")?)
    }
}
