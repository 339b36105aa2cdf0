//! Async calls that are dropped after every number of bytes, as by `with_timeout`.

mod hal;

use embedded_hal_bus::spi::ExclusiveDevice;
use hal::{I2c, Pace, Spi, finish};
use lcd_assets::hd44780::{Screen, Size16x2};
use lcd_assets::{AsyncRgbCanvas, Glyphs, Ink, PageBuffer, Rect, Rgb565};
use lcd_assets_drivers::hd44780::{AsyncBackpack, AsyncHd44780, Pinout};
use lcd_assets_drivers::link::{BusLink, DeviceLink, I2cLink};
use lcd_assets_drivers::oled::{self, AsyncOled};
use lcd_assets_drivers::s65::{AsyncS65, Orientation};
use lcd_assets_drivers::st7565::{self, AsyncSt7565};
use lcd_assets_sim as sim;

type Buffer = PageBuffer<128, 4>;

const OLEDS: [(oled::Module, sim::oled::Glass); 2] = [
    (oled::Module::SSD1306_128X32, sim::oled::Glass::SSD1306_128X32),
    (oled::Module::SH1106_128X32, sim::oled::Glass::SH1106_128X32),
];

/// Runs the body with each kind of SPI link to a new model.
macro_rules! on_both_links {
    ($new_model:expr, |$model:ident, $pace:ident, $link:ident| $body:block) => {{
        let ($model, $pace) = ($new_model, Pace::new());
        let spi = Spi::new($model.port().device, &$pace);
        let $link = BusLink::new(spi.clone(), spi.chip_select(), $model.port().dc);
        $body
        let ($model, $pace) = ($new_model, Pace::new());
        let spi = Spi::new($model.port().device, &$pace);
        let Ok(device) = ExclusiveDevice::new_no_delay(spi.clone(), spi.chip_select());
        let $link = DeviceLink::new(device, $model.port().dc);
        $body
    }};
}

/// Changes 36 columns of two pages, to bytes that would be all sorts of commands.
fn change(screen: &mut Buffer, round: usize) {
    let mut random = fastrand::Rng::with_seed(round as u64);
    for x in 50..86 {
        screen.canvas().fill(Rect::new(x, random.i16(8..16), 1, 8), Ink::Invert);
    }
}

fn shows(screen: &mut Buffer, is_on: impl Fn(u16, u16) -> bool) -> bool {
    let canvas = screen.canvas();
    (0..32).all(|y| (0..128).all(|x| is_on(x, y) == canvas.is_on(x as i16, y as i16)))
}

/// Calls `cut` with 0, 1 and so on, until the call in it has ended by itself.
fn at_every_byte(mut cut: impl FnMut(usize) -> bool) {
    assert!((0..1000).find(|&bytes| cut(bytes)).is_some_and(|bytes| bytes > 1));
}

#[test]
fn an_oled_on_i2c_recovers_though_no_stop_was_sent() {
    for ((module, panel), stalled) in OLEDS.into_iter().flat_map(|m| [(m, false), (m, true)]) {
        let (model, pace) = (sim::oled::Model::new(panel), Pace::new());
        let i2c = I2c::to_oled(model.i2c(0x3c), &pace);
        let mut oled = AsyncOled::new(I2cLink::new(i2c, 0x3c), module);
        let mut screen = Buffer::new();
        finish(oled.init(&mut model.port().delay));
        finish(oled.set_scroll(64 - 3));
        finish(oled.flush(&mut screen));
        at_every_byte(|bytes| {
            change(&mut screen, bytes);
            let ended = pace.cut(bytes, stalled, oled.flush(&mut screen));
            // The recovery can be dropped too.
            pace.cut(bytes % 12, stalled, oled.flush(&mut screen));
            finish(oled.flush(&mut screen));
            assert!(shows(&mut screen, |x, y| model.is_lit(x, y + 3)), "{panel:?}, {bytes} bytes");
            ended
        });
        assert_eq!((model.fault(), model.contrast()), (None, 0x80));
    }
}

#[test]
fn an_oled_on_spi_takes_no_pixels_for_commands() {
    for ((module, panel), stalled) in OLEDS.into_iter().flat_map(|m| [(m, false), (m, true)]) {
        on_both_links!(sim::oled::Model::new(panel), |model, pace, link| {
            let (mut oled, mut port) = (AsyncOled::new(link, module), model.port());
            let mut screen = Buffer::new();
            finish(oled.reset(&mut port.reset, &mut port.delay));
            finish(oled.init(&mut port.delay));
            finish(oled.flush(&mut screen));
            at_every_byte(|bytes| {
                change(&mut screen, bytes);
                let ended = pace.cut(bytes, stalled, oled.flush(&mut screen));
                finish(oled.flush(&mut screen));
                assert!(shows(&mut screen, |x, y| model.is_lit(x, y)), "{panel:?}, {bytes} bytes");
                ended
            });
            at_every_byte(|bytes| {
                let ended = pace.cut(bytes, stalled, oled.set_contrast(bytes as u8));
                finish(oled.flush(&mut screen));
                assert_eq!(model.contrast(), bytes as u8);
                ended
            });
            assert_eq!(model.fault(), None);
        });
    }
}

#[test]
fn an_st7565_takes_no_pixels_for_commands() {
    for (double, stalled) in [(false, false), (false, true), (true, false), (true, true)] {
        let panel = sim::st7565::Glass::NHD_C12832;
        on_both_links!(sim::st7565::Model::new(panel), |model, pace, link| {
            let mut lcd = AsyncSt7565::new(link, st7565::Module::NHD_C12832);
            let (mut screen, mut port) = (Buffer::new(), model.port());
            lcd.set_double_buffered(double);
            finish(lcd.init(&mut port.reset, &mut port.delay));
            finish(lcd.flush(&mut screen));
            at_every_byte(|bytes| {
                change(&mut screen, bytes);
                let ended = pace.cut(bytes, stalled, lcd.flush(&mut screen));
                finish(lcd.flush(&mut screen));
                assert!(shows(&mut screen, |x, y| model.is_dark(x, y)), "{bytes} bytes");
                ended
            });
            at_every_byte(|bytes| {
                let ended = pace.cut(bytes, stalled, lcd.set_contrast(bytes as u8));
                finish(lcd.flush(&mut screen));
                assert_eq!(model.contrast(), bytes as u8);
                ended
            });
            assert_eq!(model.fault(), None);
        });
    }
}

#[test]
fn an_s65_stays_in_step_and_the_right_way_up() {
    const AREA: Rect = Rect::new(160, 3, 10, 4);
    for stalled in [false, true] {
        let view = sim::s65::View::Landscape;
        on_both_links!(sim::s65::Model::new().viewed(view), |model, pace, link| {
            let (mut lcd, mut port) = (AsyncS65::new(link, Orientation::Portrait), model.port());
            finish(lcd.init(&mut port.reset, &mut port.delay));
            assert!(!pace.cut(2, stalled, lcd.set_orientation(Orientation::Landscape)));
            at_every_byte(|step| {
                // Nothing helps a bus that stalls in the middle of a word.
                let bytes = if stalled { 2 * step } else { step };
                let color = |index: u16| 0x0180 + 41 * index + step as u16;
                let colors = || (0..40).map(|index| Rgb565::from_bits(color(index)));
                let ended = pace.cut(bytes, stalled, lcd.write_window(AREA, colors()));
                finish(lcd.write_window(AREA, colors()));
                for (x, y) in (158..172).flat_map(|x| (1..9).map(move |y| (x, y))) {
                    let inside = (160..170).contains(&x) && (3..7).contains(&y);
                    let expected = if inside { color((y - 3) * 10 + x - 160) } else { 0 };
                    assert_eq!(model.color(x, y), Some(expected), "{bytes} bytes");
                }
                ended
            });
            assert_eq!(model.fault(), None);
        });
    }
}

#[test]
fn an_hd44780_on_a_backpack_starts_again() {
    use sim::hd44780::{Glass, Model, Wiring};
    let (model, pace) = (Model::new(Glass::Size16x2, sim::Rom::A00), Pace::new());
    let i2c = I2c::to_backpack(model.backpack(0x27, Wiring::Usual), &pace);
    let bus = AsyncBackpack::new(i2c, 0x27, Pinout::Usual);
    let mut lcd = AsyncHd44780::new(bus, model.delay(), Size16x2);
    let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
    finish(lcd.flush(&mut screen));
    at_every_byte(|bytes| {
        let word = ["north", "WEST "][bytes % 2];
        screen.write_at(0, 1, word);
        let ended = pace.cut(bytes, false, lcd.flush(&mut screen));
        finish(lcd.flush(&mut screen));
        assert_eq!(model.text(), [" ".repeat(16), format!("{word:16}")], "{bytes} bytes");
        ended
    });
    assert_eq!(model.fault(), None);
}
