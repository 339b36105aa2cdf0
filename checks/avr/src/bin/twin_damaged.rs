#![no_std]
#![no_main]

use workloads::twins::{Damaged, damaged};

include!("../../../../target/firmware/damaged.rs");

measure::twin!(|mut report| draw_each(&mut report));
