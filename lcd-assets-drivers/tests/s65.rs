//! The S65 driver against its model.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiDevice;
use lcd_assets::{AsyncRgbCanvas, Rect, Rgb565, RgbCanvas, Sprite};
use lcd_assets_drivers::link::{BusLink, DeviceLink, SoftSpi};
use lcd_assets_drivers::s65::{AsyncS65, Orientation, S65};
use lcd_assets_sim::s65::{Model, View};
use lcd_assets_sim::serial::{Device, Pin};

/// 3x2, raw, with the colours 1 to 6.
const SPRITE: Sprite =
    lcd_assets::__asset!(1, sprite, &[0, 3, 0, 2, 0, 1, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6]);

fn start(orientation: Orientation) -> (S65<DeviceLink<Device, Pin>>, Model) {
    let model = Model::new();
    let mut port = model.port();
    let mut lcd = S65::new(DeviceLink::new(port.device, port.dc), orientation);
    lcd.init(&mut port.reset, &mut port.delay).unwrap();
    (lcd, model)
}

fn words(model: &Model) -> Vec<String> {
    let hex = |bytes: &[u8]| {
        bytes
            .chunks(2)
            .map(|word| format!("{:02X}{:02X}", word[0], word[1]))
            .collect::<Vec<_>>()
            .join(" ")
    };
    model
        .take_transfers()
        .iter()
        .map(|transfer| {
            format!("{} {}", if transfer.dc { "command" } else { "data" }, hex(&transfer.bytes))
        })
        .collect()
}

#[test]
fn the_start_up_is_the_captured_one() {
    let (_, model) = start(Orientation::Portrait);
    assert_eq!(
        words(&model)[..4],
        [
            "command FDFD FDFD",
            "command EF00 EE04 1B04 FEFE FEFE EF90 4A04 7F3F EE04 4306",
            "command EF90 0983 0800 0BAF 0A00 0500 0600 0700 EF00 EE0C EF90 0080 EFB0 4902 EF00 7F01 E181 E202 E276 E183",
            "command 8001 EF90 0000",
        ]
    );
    assert_eq!(
        (model.color(0, 0), model.color(131, 175), model.color(132, 0)),
        (Some(0), Some(0), None)
    );
}

#[test]
fn each_orientation_has_its_registers_and_equals_a_drawing_of_each_pixel() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (orientation, view, setup, window) in [
        (Orientation::Portrait, View::Portrait, "0100 0500", "0801 0903 0A05 0B06 0601 0705"),
        (Orientation::Landscape, View::Landscape, "0140 0504", "0805 0906 0AAE 0BAC 0605 07AE"),
        (
            Orientation::PortraitTurned,
            View::PortraitTurned,
            "01C0 0500",
            "0882 0980 0AAA 0BA9 0682 07AA",
        ),
        (
            Orientation::LandscapeTurned,
            View::LandscapeTurned,
            "0180 0504",
            "087E 097D 0A01 0B03 067E 0701",
        ),
    ] {
        let (mut lcd, model) = start(orientation);
        assert_eq!(words(&model)[4], format!("command EF90 {setup}"));
        lcd.sprite(SPRITE, 1, 5).unwrap();
        assert_eq!(
            words(&model),
            [format!("command EF90 {window}"), "data 0001 0002 0003 0004 0005 0006".into()]
        );

        let screen = lcd.bounds();
        let (right, bottom) = (screen.width() as i16, screen.height() as i16);
        let mut drawn = vec![(Rect::new(1, 5, 3, 2), None)];
        for _ in 0..12 {
            let (area, color) = (
                Rect::new(rng.i16(-20..180), rng.i16(-20..180), rng.u16(..60), rng.u16(..60)),
                rng.u16(..),
            );
            let (x, y) =
                ([-1, 50, right - 2][rng.usize(..3)], [-1, 50, bottom - 1][rng.usize(..3)]);
            lcd.fill(area, Rgb565::from_bits(color)).and(lcd.sprite(SPRITE, x, y)).unwrap();
            drawn.extend([(area, Some(color)), (Rect::new(x, y, 3, 2), None)]);
        }
        let panel = model.viewed(view);
        for (x, y) in (0..bottom).flat_map(|y| (0..right).map(move |x| (x, y))) {
            let last = drawn.iter().rfind(|(area, _)| area.contains(x, y));
            let expected = last.map_or(0, |(area, color)| {
                color.unwrap_or_else(|| (1 + x - area.x() + 3 * (y - area.y())) as u16)
            });
            assert_eq!(panel.color(x as u16, y as u16), Some(expected));
        }
    }
}

#[test]
fn clearing_after_a_small_sprite_clears_the_whole_screen() {
    let (mut lcd, model) = start(Orientation::Portrait);
    lcd.sprite(SPRITE, 9, 9).and(lcd.clear(Rgb565::WHITE)).unwrap();
    assert!((0..132 * 176).all(|index| model.color(index % 132, index / 132) == Some(0xffff)));
}

#[test]
fn async_sends_the_same_writes_and_bit_banging_the_same_picture() {
    let (mut lcd, blocking) = start(Orientation::Landscape);
    lcd.test_pattern().and(lcd.sprite(SPRITE, 20, 20)).unwrap();

    let model = Model::new();
    let mut port = model.port();
    let mut lcd = AsyncS65::new(DeviceLink::new(port.device, port.dc), Orientation::Landscape);
    pollster::block_on(async {
        lcd.init(&mut port.reset, &mut port.delay).await?;
        lcd.test_pattern().await?;
        lcd.sprite(SPRITE, 20, 20).await
    })
    .unwrap();
    assert!(model.take_transfers() == blocking.take_transfers());

    let model = Model::new();
    let mut port = model.port();
    let spi = SoftSpi::new(port.clock, port.data, port.delay.clone(), 100);
    let mut lcd = S65::new(BusLink::new(spi, port.cs, port.dc), Orientation::Landscape);
    lcd.init(&mut port.reset, &mut port.delay)
        .and(lcd.test_pattern())
        .and(lcd.sprite(SPRITE, 20, 20))
        .unwrap();
    assert!(model.picture() == blocking.picture());
}

#[test]
fn blanking_inversion_and_the_backlight() {
    let (lcd, model) = start(Orientation::Portrait);
    let mut lcd = lcd.with_backlight(model.port().backlight);
    lcd.set_inverted(true).unwrap();
    assert_eq!(model.picture().pixel(50, 50), Some([255; 4]));
    lcd.set_backlight(false).unwrap();
    assert!(model.picture().pixel(50, 50).unwrap()[0] < 64);
    lcd.set_display_on(false).unwrap();
    assert_eq!(model.color(5, 5), Some(0));
}

#[test]
fn a_bus_error_is_returned() {
    let model = Model::new();
    let port = model.port();
    let error = S65::new(BusLink::new(port.bus, port.cs, port.dc), Orientation::Portrait)
        .clear(Rgb565::BLACK)
        .unwrap_err();
    assert!(error.to_string().contains("before the first reset"), "{error}");
}

#[test]
fn the_model_rejects_what_no_known_driver_does() {
    for (commands, cause) in [
        (&[0x08, 0x84][..], "0884"),
        (&[0x05, 0x01], "0501"),
        (&[0x08, 0x09, 0x09, 0x02], "not in the window"),
        (&[0x09, 0x05, 0x06, 0x06], "not in the window"),
        (&[0x06], "within a word"),
    ] {
        let (_, model) = start(Orientation::Portrait);
        let mut port = model.port();
        let _ = port
            .dc
            .set_high()
            .and(port.device.write(commands))
            .and(port.dc.set_low())
            .and(port.device.write(&[0, 0]));
        assert!(model.fault().unwrap().to_string().contains(cause), "{commands:02x?}");
    }

    struct Slow(lcd_assets_sim::serial::Delay);
    impl DelayNs for Slow {
        fn delay_ns(&mut self, ns: u32) {
            self.0.delay_ns(2 * ns);
        }
    }
    let mut port = Model::new().port();
    let error = S65::new(DeviceLink::new(port.device, port.dc), Orientation::Portrait)
        .init(&mut port.reset, &mut Slow(port.delay));
    assert!(error.unwrap_err().to_string().contains("not 7 ms"));
}

#[cfg(feature = "embedded-graphics")]
#[test]
fn it_is_a_draw_target() {
    use embedded_graphics::prelude::*;
    use embedded_graphics::primitives::{Line, PrimitiveStyle, Rectangle};
    let red = embedded_graphics::pixelcolor::Rgb565::RED;
    let (mut lcd, model) = start(Orientation::Portrait);
    words(&model);
    Line::new(Point::new(-5, 7), Point::new(2, 7))
        .into_styled(PrimitiveStyle::with_stroke(red, 1))
        .draw(&mut lcd)
        .unwrap();
    assert_eq!(words(&model)[1..], ["data F800 F800 F800"]);
    lcd.fill_contiguous(
        &Rectangle::new(Point::new(131, 0), Size::new(2, 2)),
        (1..5).map(|n| Rgb565::from_bits(n).into()),
    )
    .unwrap();
    assert_eq!((model.color(131, 0), model.color(131, 1)), (Some(1), Some(3)));
}
