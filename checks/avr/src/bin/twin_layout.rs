#![no_std]
#![no_main]

measure::twin!(workloads::twins::layout);
