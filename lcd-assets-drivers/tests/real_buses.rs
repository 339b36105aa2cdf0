//! What real HALs do: stop in the middle of a write, limit its length, and start with pins low.

use std::cell::{Cell, RefCell};
use std::convert::Infallible;
use std::future::pending;
use std::pin::pin;
use std::task::{Context, Waker};

use embedded_hal::digital::{self, OutputPin};
use embedded_hal::spi;
use embedded_hal_async::spi::SpiBus;
use lcd_assets::{Ink, PageBuffer, Rect, RgbCanvas, Sprite};
use lcd_assets_drivers::link::{BusLink, DeviceLink};
use lcd_assets_drivers::s65::{Orientation, S65};
use lcd_assets_drivers::{oled, st7565};
use lcd_assets_sim::serial::Bus;
use lcd_assets_sim::{self as sim, Fault};
use pollster::block_on;

/// A bus that stalls for good when it has no bytes left.
struct Stalling<'a> {
    bus: Bus,
    bytes_left: &'a Cell<usize>,
}

impl spi::ErrorType for Stalling<'_> {
    type Error = Fault;
}

impl SpiBus for Stalling<'_> {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        let count = bytes.len().min(self.bytes_left.get());
        self.bytes_left.set(self.bytes_left.get() - count);
        self.bus.write(&bytes[..count]).await?;
        if self.bytes_left.get() == 0 { pending().await } else { Ok(()) }
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        self.bus.flush().await
    }

    async fn read(&mut self, bytes: &mut [u8]) -> Result<(), Fault> {
        self.bus.read(bytes).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        self.bus.transfer(read, write).await
    }

    async fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Fault> {
        self.bus.transfer_in_place(bytes).await
    }
}

fn drop_after(bytes: usize, bytes_left: &Cell<usize>, call: impl Future) {
    bytes_left.set(bytes);
    assert!(pin!(call).poll(&mut Context::from_waker(Waker::noop())).is_pending());
    bytes_left.set(usize::MAX);
}

fn change(screen: &mut PageBuffer<128, 4>, step: usize) {
    screen.canvas().fill(Rect::new(3 * step as i16, step as i16 % 7, 9, 20), Ink::Invert);
}

fn assert_shows(screen: &mut PageBuffer<128, 4>, is_on: impl Fn(u16, u16) -> bool) {
    let canvas = screen.canvas();
    assert!(
        (0..128 * 32)
            .all(|i| is_on(i % 128, i / 128) == canvas.is_on(i as i16 % 128, i as i16 / 128))
    );
}

#[test]
fn an_st7565_flush_can_be_dropped_after_any_byte() {
    for double_buffered in [false, true] {
        let model = sim::st7565::Model::new(sim::st7565::Glass::NHD_C12832);
        let (mut port, bytes_left) = (model.port(), &Cell::new(usize::MAX));
        let link = BusLink::new(Stalling { bus: port.bus, bytes_left }, port.cs, port.dc);
        let mut lcd = st7565::AsyncSt7565::new(link, st7565::Module::NHD_C12832);
        lcd.set_double_buffered(double_buffered);
        block_on(lcd.init(&mut port.reset, &mut port.delay)).unwrap();
        let mut screen = PageBuffer::new();
        for bytes in 0..=36 {
            change(&mut screen, bytes);
            drop_after(bytes, bytes_left, lcd.flush(&mut screen));
            block_on(lcd.flush(&mut screen)).unwrap();
            assert_shows(&mut screen, |x, y| model.is_dark(x, y));
        }
        assert_eq!(model.fault(), None);
    }
}

#[test]
fn an_oled_call_can_be_dropped_even_before_the_arguments_of_a_command() {
    for (module, panel) in [
        (oled::Module::SSD1306_128X32, sim::oled::Glass::SSD1306_128X32),
        (oled::Module::SH1106_128X32, sim::oled::Glass::SH1106_128X32),
    ] {
        let model = sim::oled::Model::new(panel);
        let (mut port, bytes_left) = (model.port(), &Cell::new(usize::MAX));
        let link = BusLink::new(Stalling { bus: port.bus, bytes_left }, port.cs, port.dc);
        let mut oled = oled::AsyncOled::new(link, module);
        block_on(oled.reset(&mut port.reset, &mut port.delay)).unwrap();
        block_on(oled.init(&mut port.delay)).unwrap();
        let mut screen = PageBuffer::new();
        for bytes in 0..=33 {
            change(&mut screen, bytes);
            if bytes % 2 == 0 && bytes > 20 {
                drop_after(1, bytes_left, oled.set_contrast(7));
            }
            drop_after(bytes, bytes_left, oled.flush(&mut screen));
            block_on(oled.flush(&mut screen)).unwrap();
            assert_shows(&mut screen, |x, y| model.is_lit(x, y));
        }
        assert_eq!((model.fault(), model.contrast()), (None, 7));
    }
}

/// A pin that notes its name and each level.
struct Noted<'a>(&'static str, &'a RefCell<Vec<(&'static str, bool)>>);

impl digital::ErrorType for Noted<'_> {
    type Error = Infallible;
}

impl OutputPin for Noted<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.1.borrow_mut().push((self.0, false));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.1.borrow_mut().push((self.0, true));
        Ok(())
    }
}

#[test]
fn chip_select_is_raised_before_the_reset() {
    let levels = RefCell::new(Vec::new());
    let port = || sim::s65::Model::new().port();
    let link = || BusLink::new(port().bus, Noted("cs", &levels), port().dc);
    let (reset, delay) = (&mut Noted("reset", &levels), &mut port().delay);
    let expected = [("cs", true), ("reset", false), ("reset", true)];
    // The model does not see these pins, so what follows the reset fails.
    let _ = S65::new(link(), Orientation::Portrait).init(reset, delay);
    assert_eq!(levels.take()[..3], expected);
    let _ = st7565::St7565::new(link(), st7565::Module::EA_DOGM128).init(reset, delay);
    assert_eq!(levels.take()[..3], expected);
    oled::Oled::new(link(), oled::Module::SH1106_128X64).reset(reset, delay).unwrap();
    assert_eq!(levels.take(), expected);
}

#[test]
fn a_raw_sprite_goes_in_writes_that_an_nrf52_takes_unless_one_is_asked_for() {
    const BYTES: [u8; 7 + 578] = {
        let mut bytes = [0x5a; _];
        *bytes.first_chunk_mut().unwrap() = [0, 17, 0, 17, 0, 1, 0];
        bytes
    };
    const SPRITE: Sprite = lcd_assets::__asset!(1, sprite, &BYTES);
    for (whole, expected) in [(false, &[14, 254, 254, 70][..]), (true, &[14, 578])] {
        let model = sim::s65::Model::new();
        let mut port = model.port();
        let lcd = S65::new(DeviceLink::new(port.device, port.dc), Orientation::Portrait);
        let mut lcd = if whole { lcd.with_whole_writes() } else { lcd };
        lcd.init(&mut port.reset, &mut port.delay).unwrap();
        model.take_transfers();
        lcd.sprite(SPRITE, 1, 1).unwrap();
        let lengths: Vec<_> = model.take_transfers().iter().map(|t| t.bytes.len()).collect();
        assert_eq!(lengths, expected);
        assert_eq!(model.color(17, 17), Some(0x5a5a));
    }
}
