//! Three displays on a Raspberry Pi Pico, each with an Embassy task: an HD44780 with an I2C backpack,
//! an SSD1306, and an ST7789 through `mipidsi`. It has run in an emulator, but not on hardware.
//!
//! | Display | Its pin | Pico |
//! |---|---|---|
//! | 16x2 backpack at `0x27`; at 5 V, through a level shifter | SDA, SCL | GP4, GP5 |
//! | SSD1306 of 128x64 at `0x3C` | SDA, SCL | GP6, GP7 |
//! | ST7789 of 240x240 | SCL, SDA | GP18, GP19 |
//! | | CS, DC, RES | GP17, GP20, GP21 |
//!
//! After `rustup target add thumbv6m-none-eabi`, `cargo run --release` flashes it through `probe-rs`,
//! starts it and shows its log.
#![no_std]
#![no_main]

use defmt::{unwrap, warn};
use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::i2c::{self, I2c};
use embassy_rp::peripherals::{I2C0, I2C1, SPI0};
use embassy_rp::spi::{self, Spi};
use embassy_time::{Delay, Instant, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use lcd_assets::hd44780::Size16x2;
use lcd_assets::{Align, Bar, Font, Glyphs, Ink, Marquee, Number, PageBuffer, Rect, Rgb565};
use lcd_assets::{RgbCanvas, Sprite, TargetCanvas, TextStyle};
use lcd_assets::{include_font, include_glyphs, include_sprite};
use lcd_assets_drivers::hd44780::{AsyncBackpack, AsyncHd44780, Pinout, SharedScreen};
use lcd_assets_drivers::link::I2cLink;
use lcd_assets_drivers::oled::{AsyncOled, Module};
use mipidsi::interface::SpiInterface;
use mipidsi::models::ST7789;
use mipidsi::options::ColorInversion;
use {defmt_rtt as _, panic_probe as _};

const POLISH: Glyphs = include_glyphs!("../../fonts/pl.ttf");
const TEXT: Font = include_font!("../../fonts/pl.ttf", size = 16);
const ROCKET: Sprite = include_sprite!("../host/art/rocket.png", frames = "4x1", alpha = 4);

static CHARACTERS: SharedScreen<Size16x2> = SharedScreen::new(POLISH);

embassy_rp::bind_interrupts!(struct Interrupts {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
    I2C1_IRQ => i2c::InterruptHandler<I2C1>;
});

fn seconds() -> u32 {
    Instant::now().as_secs() as u32
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let p = embassy_rp::init(Default::default());

    let slow = I2c::new_async(p.I2C0, p.PIN_5, p.PIN_4, Interrupts, i2c::Config::default());
    spawner.spawn(unwrap!(characters(slow)));

    let mut config = i2c::Config::default();
    config.frequency = 400_000;
    spawner.spawn(unwrap!(oled(I2c::new_async(p.I2C1, p.PIN_7, p.PIN_6, Interrupts, config))));

    let mut config = spi::Config::default();
    config.frequency = 32_000_000;
    // Mode 3, which modules with no CS pin need too.
    (config.polarity, config.phase) =
        (spi::Polarity::IdleHigh, spi::Phase::CaptureOnSecondTransition);
    let bus = Spi::new_blocking_txonly(p.SPI0, p.PIN_18, p.PIN_19, config);
    let cs = Output::new(p.PIN_17, Level::High);
    let (dc, reset) = (Output::new(p.PIN_20, Level::Low), Output::new(p.PIN_21, Level::High));
    spawner.spawn(unwrap!(colour(bus, cs, dc, reset)));

    // Any task or interrupt may write to the shared screen.
    loop {
        CHARACTERS.write(|screen| {
            screen.write_at(0, 0, "Włączony od");
            screen.write_field(0, 1, 16, Align::Right, (Number::new(seconds()), " s"));
        });
        Timer::after_secs(1).await;
    }
}

/// Sleeps until the screen changes.
#[embassy_executor::task]
async fn characters(i2c: I2c<'static, I2C0, i2c::Async>) {
    let mut lcd = AsyncHd44780::new(AsyncBackpack::new(i2c, 0x27, Pinout::Usual), Delay, Size16x2);
    loop {
        CHARACTERS.changed().await;
        if let Err(error) = lcd.flush(&CHARACTERS).await {
            warn!("HD44780: {}", error);
        }
    }
}

#[embassy_executor::task]
async fn oled(i2c: I2c<'static, I2C1, i2c::Async>) {
    const MINUTE: Bar = Bar::new(Rect::new(0, 24, 128, 12), 59).framed();
    let mut oled = AsyncOled::new(I2cLink::new(i2c, 0x3c), Module::SSD1306_128X64);
    while let Err(error) = oled.init(&mut Delay).await {
        warn!("SSD1306: {}", error);
        Timer::after_secs(1).await;
    }

    let style = TextStyle::new(TEXT, Ink::On).on(Ink::Off);
    let mut screen = PageBuffer::<128, 8>::new();
    let mut news = Marquee::new(Rect::new(0, 44, 128, 20));
    loop {
        let now = seconds();
        let time = (Number::new(now / 60), ':', Number::new(now % 60).zeros(2));
        let mut canvas = screen.canvas();
        canvas.text_box(style, Rect::new(0, 0, 128, 20), Align::Center, time);
        MINUTE.draw(&mut canvas, (now % 60) as u16);
        news.draw(&mut canvas, style, "Pchnąć w tę łódź jeża lub ośm skrzyń fig");
        news.advance(2);
        if let Err(error) = oled.flush(&mut screen).await {
            warn!("SSD1306: {}", error);
        }
        Timer::after_millis(30).await;
    }
}

/// `mipidsi` blocks, so this draws only a little each time.
#[embassy_executor::task]
async fn colour(
    bus: Spi<'static, SPI0, spi::Blocking>,
    cs: Output<'static>,
    dc: Output<'static>,
    reset: Output<'static>,
) {
    const SKY: Rgb565 = Rgb565::from_rgb(24, 48, 96);
    let Ok(device) = ExclusiveDevice::new(bus, cs, Delay);
    let mut buffer = [0; 256];
    let builder = mipidsi::Builder::new(ST7789, SpiInterface::new(device, dc, &mut buffer))
        .display_size(240, 240)
        .invert_colors(ColorInversion::Inverted)
        .reset_pin(reset);
    let Ok(mut display) = builder.init(&mut Delay) else {
        return warn!("ST7789: the start-up failed");
    };

    let mut lcd = TargetCanvas::new(&mut display);
    let style = TextStyle::new(TEXT, Rgb565::YELLOW).on(SKY);
    let title = Rect::new(0, 40, 240, 20);
    let mut drawn = lcd.clear(SKY).and(lcd.text_box(style, title, Align::Center, "Odliczanie"));
    for frame in (0..ROCKET.frames()).cycle() {
        if drawn.is_err() {
            warn!("ST7789: the bus failed");
        }
        Timer::after_millis(100).await;
        drawn = lcd.sprite_on(ROCKET.frame(frame), 104, 108, SKY);
    }
}
