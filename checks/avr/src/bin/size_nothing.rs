//! Draws nothing.
#![no_std]
#![no_main]

measure::code_size!(|_, _, _| {});
