//! Three raw 120x120 sprites. The last would cross 64 KB of an ATmega2560, so this must not link.
#![no_std]
#![no_main]

measure::large_sprites!("none", "bayer", "atkinson");
