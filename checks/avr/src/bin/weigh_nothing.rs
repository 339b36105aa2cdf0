//! Draws nothing.
#![no_std]
#![no_main]

measure::weigh!(|_, _, _| {});
