//! Runs the RP2040 and STM32F030 firmware in rp2040js, feeds what it puts on its wires into the
//! controller models, and compares the displays with what the host draws.

mod dropped;
mod examples;
#[path = "../../../embassy/src/plan.rs"]
mod plan;
mod wires;

use std::process::ExitCode;

use checks::emulator::Emulator;

fn main() -> ExitCode {
    checks::task("emulator", |_| {
        let emulator = Emulator::install()?;
        examples::stm32f030(&emulator)?;
        examples::rp2040(&emulator)?;
        dropped::check(&emulator)
    })
}
