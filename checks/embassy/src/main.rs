//! Drops each driver's flush at one moment after another, with `with_timeout`, and flushes again.
#![no_std]
#![no_main]

mod plan;

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{DMA_CH0, I2C0};
use embassy_rp::{dma, i2c, spi};
use embassy_time::{Delay, Instant, with_timeout};
use embedded_hal_bus::spi::ExclusiveDevice;
use lcd_assets::hd44780::{Screen, Size16x2};
use lcd_assets::{AsyncRgbCanvas, Glyphs, PageBuffer};
use lcd_assets_drivers::hd44780::{AsyncBackpack, AsyncHd44780, Pinout};
use lcd_assets_drivers::link::{AsyncLink, BusLink, DeviceLink, I2cLink};
use lcd_assets_drivers::oled::{self, AsyncOled};
use lcd_assets_drivers::s65::{AsyncS65, Orientation};
use lcd_assets_drivers::st7565::{self, AsyncSt7565};
use plan::{CASES, CONTRAST, DROPPED, Display, NEXT_CASE, SHOWN, WINDOW, Wiring};
use {defmt_rtt as _, panic_probe as _};

const END: u8 = 0;

embassy_rp::bind_interrupts!(struct Interrupts {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

fn mark<const NUMBER: u8>() {
    // SAFETY: the emulator notes the breakpoint, and goes on.
    unsafe { core::arch::asm!("bkpt {}", const NUMBER) };
}

#[track_caller]
fn must<E>(result: Result<(), E>) {
    assert!(result.is_ok());
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mut p = embassy_rp::init(Default::default());
    let config = spi::Config::default();
    let mut spi = spi::Spi::new_txonly(p.SPI0, p.PIN_18, p.PIN_19, p.DMA_CH0, Interrupts, config);
    let mut cs = Output::new(p.PIN_17, Level::High);
    let mut dc = Output::new(p.PIN_20, Level::Low);
    let mut reset = Output::new(p.PIN_21, Level::High);

    for (display, wiring, kilohertz, rounds) in CASES {
        mark::<NEXT_CASE>();
        match wiring {
            Wiring::I2c => {
                let mut config = i2c::Config::default();
                config.frequency = 1000 * kilohertz;
                let (scl, sda) = (p.PIN_5.reborrow(), p.PIN_4.reborrow());
                let bus = i2c::I2c::new_async(p.I2C0.reborrow(), scl, sda, Interrupts, config);
                match display {
                    Display::Hd44780 => characters(bus, rounds).await,
                    _ => graphic(display, I2cLink::new(bus, 0x3c), &mut reset, rounds).await,
                }
            }
            Wiring::BusLink => {
                spi.set_frequency(1000 * kilohertz);
                let link = BusLink::new(&mut spi, &mut cs, &mut dc);
                graphic(display, link, &mut reset, rounds).await;
            }
            Wiring::DeviceLink => {
                spi.set_frequency(1000 * kilohertz);
                let Ok(device) = ExclusiveDevice::new(&mut spi, &mut cs, Delay);
                graphic(display, DeviceLink::new(device, &mut dc), &mut reset, rounds).await;
            }
        }
    }
    mark::<END>();
}

async fn graphic(display: Display, link: impl AsyncLink, reset: &mut Output<'_>, rounds: u16) {
    let screen = PageBuffer::<128, 8>::new();
    let change = |screen: &mut PageBuffer<128, 8>, round| {
        plan::change_pages(&mut screen.canvas(), round);
    };
    match display {
        Display::St7565 => {
            let mut lcd =
                AsyncSt7565::new(link, st7565::Module::EA_DOGM128.with_contrast(CONTRAST));
            must(lcd.init(reset, &mut Delay).await);
            sweep(screen, rounds, change, async |screen| must(lcd.flush(screen).await)).await;
        }
        Display::S65 => {
            let mut lcd = AsyncS65::new(link, Orientation::Landscape);
            must(lcd.init(reset, &mut Delay).await);
            let draw = async |round: &mut u16| {
                must(lcd.write_window(WINDOW, plan::colors(*round)).await);
            };
            sweep(0, rounds, |shown, round| *shown = round, draw).await;
        }
        _ => {
            let module = match display {
                Display::Sh1106 => oled::Module::SH1106_128X64,
                _ => oled::Module::SSD1306_128X64,
            };
            let mut oled = AsyncOled::new(link, module.with_contrast(CONTRAST));
            must(oled.reset(reset, &mut Delay).await);
            must(oled.init(&mut Delay).await);
            sweep(screen, rounds, change, async |screen| must(oled.flush(screen).await)).await;
        }
    }
}

async fn characters(bus: i2c::I2c<'_, I2C0, i2c::Async>, rounds: u16) {
    let mut lcd = AsyncHd44780::new(AsyncBackpack::new(bus, 0x27, Pinout::Usual), Delay, Size16x2);
    let change = |screen: &mut Screen<Size16x2>, round| {
        screen.write_at(0, 0, plan::word(round));
    };
    let screen = Screen::new(Glyphs::ASCII);
    sweep(screen, rounds, change, async |screen| must(lcd.flush(screen).await)).await;
}

/// Round 0 times a flush. Each of the others drops one a little later than the round before.
async fn sweep<S>(
    mut screen: S,
    rounds: u16,
    change: impl Fn(&mut S, u16),
    mut flush: impl AsyncFnMut(&mut S),
) {
    flush(&mut screen).await;
    change(&mut screen, 0);
    let start = Instant::now();
    flush(&mut screen).await;
    let whole = start.elapsed();
    mark::<SHOWN>();
    for round in 1..=rounds {
        change(&mut screen, round);
        let limit = whole * round.into() / (rounds + 1).into();
        if with_timeout(limit, flush(&mut screen)).await.is_err() {
            mark::<DROPPED>();
        }
        flush(&mut screen).await;
        mark::<SHOWN>();
    }
}
