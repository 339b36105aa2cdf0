//! Draws text in one font.
#![no_std]
#![no_main]

measure::code_size!(|canvas, text, (x, y)| canvas.text(workloads::LARGE, x, y, text));
