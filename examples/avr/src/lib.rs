//! A minimal HAL for the examples, on an ATmega328P at 16 MHz (Arduino Uno, Nano). The drivers also
//! work with a full HAL such as `avr-hal`.
#![no_std]
#![feature(asm_experimental_arch)]

mod memory;
mod twi;

use core::arch::asm;
use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi::{self, SpiBus};
use lcd_assets_drivers::link::BusLink;
pub use twi::Twi;

const PORTB: usize = 0x25;
const PORTD: usize = 0x2b;
const GPIOR0: usize = 0x3e;
const SPCR: usize = 0x4c;
const SPSR: usize = 0x4d;
const SPDR: usize = 0x4e;
const SMCR: usize = 0x53;
const SREG: usize = 0x5f;

#[inline(always)]
fn read(register: usize) -> u8 {
    // SAFETY: every caller passes a register of the chip.
    unsafe { (register as *const u8).read_volatile() }
}

#[inline(always)]
fn write(register: usize, value: u8) {
    // SAFETY: every caller passes a register of the chip.
    unsafe { (register as *mut u8).write_volatile(value) }
}

/// An output pin.
pub struct Pin<const PORT: usize, const BIT: u8>(());
/// A pin of port B.
pub type PB<const BIT: u8> = Pin<PORTB, BIT>;
/// A pin of port D.
pub type PD<const BIT: u8> = Pin<PORTD, BIT>;

impl<const PORT: usize, const BIT: u8> Pin<PORT, BIT> {
    /// Makes the pin an output. It starts low.
    #[inline(always)]
    pub fn output() -> Self {
        // A port's direction register comes just before it.
        write(PORT - 1, read(PORT - 1) | 1 << BIT);
        Self(())
    }
}

impl<const PORT: usize, const BIT: u8> digital::ErrorType for Pin<PORT, BIT> {
    type Error = Infallible;
}

impl<const PORT: usize, const BIT: u8> OutputPin for Pin<PORT, BIT> {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        write(PORT, read(PORT) & !(1 << BIT));
        Ok(())
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        write(PORT, read(PORT) | 1 << BIT);
        Ok(())
    }
}

/// Waits by counting cycles.
pub struct Delay;

impl DelayNs for Delay {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        if ns <= 16_000_000 {
            // An iteration is four cycles, 250 ns; the second term makes up for dividing by 256.
            spin(((ns >> 8) + (ns >> 13)) as u16 + 2);
        } else {
            self.delay_ms(ns / 1_000_000 + 1);
        }
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        // SAFETY: only counts registers down. An iteration of the outer loop is 16 cycles.
        unsafe {
            asm!(
                "1: ldi {inner}, 3", "2: dec {inner}", "brne 2b", "nop",
                "sbiw {low}, 1", "sbci {third}, 0", "sbci {top}, 0", "brcc 1b",
                inner = out(reg_upper) _,
                low = inout(reg_iw) us as u16 => _,
                third = inout(reg_upper) (us >> 16) as u8 => _,
                top = inout(reg_upper) (us >> 24) as u8 => _,
                options(nomem, nostack),
            );
        }
    }

    #[inline(always)]
    fn delay_ms(&mut self, ms: u32) {
        for _ in 0..ms {
            spin(4000);
        }
    }
}

#[inline(always)]
fn spin(turns: u16) {
    // SAFETY: only counts a register pair down.
    unsafe { asm!("1: sbiw {0}, 1", "brne 1b", inout(reg_iw) turns => _, options(nomem, nostack)) }
}

/// The SPI master at 8 MHz in mode 0: clock on PB5, data on PB3.
///
/// A write returns while its last byte is still going out, so the next pixel is decoded meanwhile.
/// The displays have no MISO line, so reads return zeros.
pub struct Spi(());

impl Spi {
    /// Starts the master. PB2 must be an output, or a low level on it would end master mode.
    pub fn master() -> Self {
        let _pins = (PB::<2>::output(), PB::<3>::output(), PB::<5>::output());
        write(SPCR, 0x50);
        write(SPSR, 0x01);
        // A dummy byte sets the "done" flag that every later write waits for.
        write(SPDR, 0);
        let mut spi = Self(());
        let Ok(()) = spi.flush();
        spi
    }
}

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiBus for Spi {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        for &byte in bytes {
            self.flush()?;
            write(SPDR, byte);
        }
        Ok(())
    }

    #[inline(always)]
    fn flush(&mut self) -> Result<(), Infallible> {
        while read(SPSR) & 0x80 == 0 {}
        Ok(())
    }

    fn read(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.transfer(bytes, &[])
    }

    fn transfer(&mut self, received: &mut [u8], sent: &[u8]) -> Result<(), Infallible> {
        self.write(sent)?;
        for _ in sent.len()..received.len() {
            self.write(&[0])?;
        }
        received.fill(0);
        Ok(())
    }

    fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.write(bytes)?;
        bytes.fill(0);
        Ok(())
    }
}

/// A graphic display on the SPI master, with chip select on PB2 and A0 or RS on PB1.
pub fn spi_link() -> BusLink<Spi, PB<2>, PB<1>> {
    let mut cs = PB::<2>::output();
    let Ok(()) = cs.set_high();
    BusLink::new(Spi::master(), cs, PB::<1>::output())
}

/// Tells a simulator which piece of work starts; 0 ends it. One cycle, and harmless on a real chip.
#[inline(always)]
pub fn mark(work: u8) {
    // SAFETY: empty; it keeps the compiler from moving work across the mark.
    unsafe { asm!("", options(nostack)) };
    write(GPIOR0, work);
    // SAFETY: as above.
    unsafe { asm!("", options(nostack)) };
}

/// Sleeps forever; the display keeps its picture. A simulator takes it as the end.
pub fn halt() -> ! {
    write(SMCR, 0x05);
    loop {
        // SAFETY: stops the processor.
        unsafe { asm!("cli", "sleep") }
    }
}

struct Interrupts;
critical_section::set_impl!(Interrupts);

// SAFETY: there is one core, and no interrupt runs between `cli` and the restoring of SREG.
unsafe impl critical_section::Impl for Interrupts {
    #[inline(always)]
    unsafe fn acquire() -> u8 {
        let status = read(SREG);
        unsafe { asm!("cli", options(nostack)) };
        status
    }

    #[inline(always)]
    unsafe fn release(status: u8) {
        unsafe { asm!("out 0x3f, {0}", in(reg) status, options(nostack)) };
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    halt()
}
