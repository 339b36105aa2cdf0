//! The board that the programs share: an STM32F030's SPI1 and port A, taken as already set up.
//!
//! As in a real HAL, sending and waiting are functions that are called.
#![no_std]

pub mod peers;

use core::convert::Infallible;
use core::hint::{black_box, spin_loop};

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, SpiBus};

const GPIOA_BSRR: *mut u32 = 0x4800_0018 as *mut u32;
const SPI1_SR: *const u32 = 0x4001_3008 as *const u32;
const SPI1_DR: *mut u8 = 0x4001_300c as *mut u8;
const BUSY: u32 = 1 << 7;

/// The display's reset pin.
pub const RESET: Pin<0> = Pin;
/// The pin that tells commands from data.
pub const A0: Pin<1> = Pin;
/// Chip select.
pub const CS: Pin<4> = Pin;

/// An output of port A.
pub struct Pin<const BIT: u8>;

impl<const BIT: u8> digital::ErrorType for Pin<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for Pin<BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: it is the chip's register.
        unsafe { GPIOA_BSRR.write_volatile(1 << 16 << BIT) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: it is the chip's register.
        unsafe { GPIOA_BSRR.write_volatile(1 << BIT) };
        Ok(())
    }
}

/// The SPI master. The display has no line back, so reads give nothing.
pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiBus for Spi {
    #[inline(never)]
    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        for &byte in bytes {
            self.flush()?;
            // SAFETY: it is the chip's register.
            unsafe { SPI1_DR.write_volatile(byte) };
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        // SAFETY: it is the chip's register.
        while unsafe { SPI1_SR.read_volatile() } & BUSY != 0 {}
        Ok(())
    }

    fn read(&mut self, _: &mut [u8]) -> Result<(), Infallible> {
        Ok(())
    }

    fn transfer(&mut self, _: &mut [u8], sent: &[u8]) -> Result<(), Infallible> {
        self.write(sent)
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.write(bytes)
    }
}

/// Waits by counting, at 8 MHz.
pub struct Delay;

impl DelayNs for Delay {
    #[inline(never)]
    fn delay_ns(&mut self, ns: u32) {
        for turn in 0..(ns >> 8) + 1 {
            black_box(turn);
        }
    }
}

/// Stops for good.
pub fn halt() -> ! {
    loop {
        spin_loop();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    halt()
}
