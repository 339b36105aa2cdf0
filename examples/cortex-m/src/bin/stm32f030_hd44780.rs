//! A 16x2 HD44780 run entirely from SysTick on an STM32F030F4: a Polish marquee above a clock. The
//! main loop is empty. The chip stays on its internal 8 MHz oscillator, so it needs no crystal.
//!
//! | Module | STM32F030F4 |
//! |---|---|
//! | 1 VSS, 5 R/W | GND |
//! | 2 VDD | 5 V, or 3.3 V for a 3.3 V module |
//! | 3 V0 | wiper of a 10k contrast trimmer between VDD and GND |
//! | 4 RS | PA0 |
//! | 6 E | PA1 |
//! | 11 to 14, D4 to D7 | PA4 to PA7 |
//!
//! R/W must be grounded, or a 5 V module could drive these pins. 3.3 V signals meet the limit of
//! Hitachi's datasheet at 5 V but not that of Winstar's; such a module may need a level shifter.
//!
//! It has run only in an emulator. To build and flash it, in `examples/cortex-m`:
//!
//! ```sh
//! rustup target add thumbv6m-none-eabi
//! cargo build --release --bin stm32f030_hd44780
//! probe-rs download --chip STM32F030F4Px target/thumbv6m-none-eabi/release/stm32f030_hd44780
//! probe-rs reset --chip STM32F030F4Px
//! ```
#![no_std]
#![no_main]

use core::convert::Infallible;

use cortex_m::asm;
use cortex_m::peripheral::SCB;
use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_rt::{entry, exception};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use lcd_assets::hd44780::{Marquee, Size16x2};
use lcd_assets::{Glyphs, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780, SharedScreen};

const POLISH: Glyphs = include_glyphs!("../../fonts/pl.ttf");

const CLOCK_HZ: u32 = 8_000_000;
const TICK_HZ: u32 = 1600;
const PERIOD_US: u16 = (1_000_000 / TICK_HZ) as u16;

const RCC_AHBENR: *mut u32 = 0x4002_1014 as *mut u32;
const RCC_AHBENR_IOPAEN: u32 = 1 << 17;
const GPIOA_MODER: *mut u32 = 0x4800_0000 as *mut u32;
const GPIOA_BSRR: *mut u32 = 0x4800_0018 as *mut u32;

const RS: u8 = 0;
const E: u8 = 1;
const DATA: [u8; 4] = [4, 5, 6, 7];

type Lcd = Hd44780<Gpio<PA, PA, (PA, PA, PA, PA)>, Cycles, Size16x2>;

/// Main code and any other interrupt may write here too.
static SCREEN: SharedScreen<Size16x2> = SharedScreen::new(POLISH);

#[entry]
fn main() -> ! {
    // SAFETY: these are the chip's registers, and no interrupt runs yet.
    unsafe {
        RCC_AHBENR.write_volatile(RCC_AHBENR.read_volatile() | RCC_AHBENR_IOPAEN);
        // Reading back lets the port's clock start before the port is used.
        RCC_AHBENR.read_volatile();
        // Mode 01 is output. The other pins keep theirs: PA13 and PA14 are the debug port.
        for pin in [RS, E].into_iter().chain(DATA) {
            GPIOA_MODER.write_volatile(GPIOA_MODER.read_volatile() | 0b01 << (2 * pin));
        }
    }
    if let Some(mut core) = cortex_m::Peripherals::take() {
        core.SYST.set_clock_source(SystClkSource::Core);
        core.SYST.set_reload(CLOCK_HZ / TICK_HZ - 1);
        core.SYST.clear_current();
        core.SYST.enable_interrupt();
        core.SYST.enable_counter();
    }
    loop {
        asm::wfi();
    }
}

#[exception]
fn SysTick() {
    static mut LCD: Lcd = Hd44780::new(
        Gpio::new(PA(RS), PA(E), (PA(DATA[0]), PA(DATA[1]), PA(DATA[2]), PA(DATA[3]))),
        Cycles,
        Size16x2,
    );
    static mut TITLE: Marquee = Marquee::new(0, 0, 16);
    static mut TICKS: u32 = 0;

    if TICKS.is_multiple_of(TICK_HZ / 4) {
        let (minutes, seconds) = (*TICKS / TICK_HZ / 60, *TICKS / TICK_HZ % 60);
        let digit = |value: u32| char::from(b'0' + (value % 10) as u8);
        let time = [digit(minutes / 10), digit(minutes), ':', digit(seconds / 10), digit(seconds)];
        SCREEN.write(|screen| {
            TITLE.step(screen, "Pchnąć w tę łódź jeża lub ośm skrzyń fig.");
            screen.write_at(0, 1, "Upłynęło   ");
            screen.write(time.into_iter());
        });
        // Writing can take over a period. A tick that came late would leave the controller too
        // little time before the next.
        SCB::clear_pendst();
    } else {
        // These pins cannot fail.
        let _ = LCD.tick(&SCREEN, PERIOD_US);
    }
    *TICKS = (*TICKS + 1) % (3600 * TICK_HZ);
}

/// An output pin of port A.
struct PA(u8);

impl ErrorType for PA {
    type Error = Infallible;
}

impl OutputPin for PA {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: a write to BSRR changes only the pins that it names.
        unsafe { GPIOA_BSRR.write_volatile(0x1_0000 << self.0) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as above.
        unsafe { GPIOA_BSRR.write_volatile(1 << self.0) };
        Ok(())
    }
}

/// Times the pulses of E by counting cycles.
struct Cycles;

impl DelayNs for Cycles {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        asm::delay(ns.div_ceil(1_000_000_000 / CLOCK_HZ));
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    asm::udf()
}
