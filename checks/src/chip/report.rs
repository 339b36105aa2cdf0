//! The figures, and which of them are over their limits.

use super::{Binary, Trace};
use crate::Result;

/// What a task prints at its end.
#[derive(Default)]
pub struct Report {
    firmware: Vec<String>,
    figures: Vec<String>,
    failures: Vec<String>,
}

impl Report {
    /// Adds a firmware's sizes. Code for panics or formatting in it is a failure.
    pub fn firmware(&mut self, name: &str, binary: &Binary, trace: Option<&Trace>) {
        let [stack, cycles] = trace.map_or(["-".into(), "-".into()], |trace| {
            [trace.stack, trace.cycles].map(|n| n.to_string())
        });
        self.firmware.push(format!(
            "{name:<20} {:>6} {:>11} {stack:>6} {cycles:>10}",
            binary.flash, binary.ram
        ));
        if !binary.unwanted.is_empty() {
            self.failures.push(format!(
                "{name} has panic or formatting code: {}",
                binary.unwanted.join(", ")
            ));
        }
    }

    /// Adds a figure that has no limit.
    pub fn figure(&mut self, name: &str, value: u64) {
        self.figures.push(format!("{name:<56} {value:>7}"));
    }

    /// Adds a figure that fails when it is over `limit`.
    pub fn at_most(&mut self, name: &str, value: u64, limit: u64) {
        self.figures.push(format!("{name:<56} {value:>7} {limit:>7}"));
        if value > limit {
            self.failures.push(format!("{name} is {value}, over {limit}"));
        }
    }

    /// Prints the tables, and gives the failures.
    pub fn finish(self) -> Result {
        println!(
            "{:<20} {:>6} {:>11} {:>6} {:>10}",
            "Firmware", "flash", "static RAM", "stack", "cycles"
        );
        println!("{}\n", self.firmware.join("\n"));
        println!("{:<56} {:>7} {:>7}", "Simulated ATmega328P, built for size", "", "limit");
        println!("{}\n", self.figures.join("\n"));
        println!("Every display matches the host's; the pictures are in target/firmware/.");
        if self.failures.is_empty() { Ok(()) } else { Err(self.failures.join("; ").into()) }
    }
}
