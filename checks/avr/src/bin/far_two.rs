//! Two raw 120x120 sprites, which fit the first 64 KB of an ATmega2560.
#![no_std]
#![no_main]

measure::large_sprites!("none", "bayer");
