//! The ST7565 driver against its model.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorKind, ErrorType, Operation, SpiDevice};
use lcd_assets::{Ink, PageBuffer, PageCanvas, Rect};
use lcd_assets_drivers::link::{BusLink, DeviceLink, Error};
use lcd_assets_drivers::st7565::{AsyncSt7565, Module, St7565};
use lcd_assets_sim::serial::{Device, Pin};
use lcd_assets_sim::st7565::{Glass, Model};

const MODULES: [(Module, Glass); 7] = [
    (Module::EA_DOGM128, Glass::EA_DOGM128),
    (Module::EA_DOGM132, Glass::EA_DOGM132),
    (Module::NHD_C12832, Glass::NHD_C12832),
    (Module::NHD_C12864, Glass::NHD_C12864),
    (Module::ERC12864, Glass::ERC12864),
    (Module::ERC12864_ALT, Glass::ERC12864),
    (Module::ADAFRUIT_LM6059, Glass::ADAFRUIT_LM6059),
];

fn start(module: Module, panel: Glass) -> (St7565<DeviceLink<Device, Pin>>, Model) {
    let model = Model::new(panel);
    let mut port = model.port();
    let mut lcd = St7565::new(DeviceLink::new(port.device, port.dc), module);
    lcd.init(&mut port.reset, &mut port.delay).unwrap();
    (lcd, model)
}

fn sent(model: &Model) -> Vec<u8> {
    model.take_transfers().into_iter().flat_map(|transfer| transfer.bytes).collect()
}

fn scribble(canvas: &mut PageCanvas<'_>, seed: u64) {
    let mut rng = fastrand::Rng::with_seed(seed);
    for _ in 0..4 {
        canvas.fill(
            Rect::new(rng.i16(-9..132), rng.i16(-9..64), rng.u16(..50), rng.u16(..30)),
            Ink::Invert,
        );
    }
}

fn assert_shows(model: &Model, panel: Glass, expected: impl Fn(i16, i16) -> bool) {
    for (x, y) in (0..panel.height()).flat_map(|y| (0..panel.width()).map(move |x| (x, y))) {
        assert_eq!(model.is_dark(x, y), expected(x as i16, y as i16), "{panel:?} at ({x}, {y})");
    }
}

#[test]
fn every_module_shows_the_buffer_upright_turned_and_double_buffered() {
    for (module, panel) in MODULES {
        let (mut lcd, model) = start(module, panel);
        assert_shows(&model, panel, |_, _| false);
        let mut screen = PageBuffer::<132, 8>::new();
        let (right, bottom) = (panel.width() as i16 - 1, panel.height() as i16 - 1);
        for step in 0..14 {
            let turned = (4..11).contains(&step);
            lcd.set_turned(turned).unwrap();
            if step == 7 {
                assert_eq!(lcd.set_double_buffered(true), panel.height() == 32);
            }
            scribble(&mut screen.canvas(), step);
            lcd.flush(&mut screen).unwrap();
            let canvas = screen.canvas();
            assert_shows(&model, panel, |x, y| {
                if turned { canvas.is_on(right - x, bottom - y) } else { canvas.is_on(x, y) }
            });
        }
    }
}

#[test]
fn one_page_of_ram_draws_the_same_picture() {
    for (module, panel) in MODULES {
        let (mut lcd, model) = start(module, panel);
        let mut screen = PageBuffer::<132, 8>::new();
        scribble(&mut screen.canvas(), 3);
        lcd.draw_paged(&mut [0xaa; 132], |canvas| scribble(canvas, 3)).unwrap();
        let canvas = screen.canvas();
        assert_shows(&model, panel, |x, y| canvas.is_on(x, y));
    }
}

#[test]
fn the_start_up_is_the_modules_own() {
    let (_, model) = start(Module::NHD_C12864, Glass::NHD_C12864);
    let bytes = sent(&model);
    assert_eq!(
        bytes[..13],
        [0xe2, 0xae, 0x40, 0xa1, 0xc0, 0xa6, 0xa2, 0x2f, 0xf8, 0x00, 0x25, 0x81, 0x2a]
    );
    assert_eq!(bytes[bytes.len() - 2..], [0xa4, 0xaf]);
}

#[test]
fn a_column_offset_of_four_is_sent_as_10_04_and_as_0_when_turned() {
    let (mut lcd, model) = start(Module::NHD_C12864, Glass::NHD_C12864);
    sent(&model);
    lcd.write_page(0, 0, &[1]).unwrap();
    assert_eq!(sent(&model), [0xb0, 0x10, 0x04, 1]);
    lcd.set_turned(true).unwrap();
    lcd.write_page(0, 0, &[1]).unwrap();
    assert_eq!(sent(&model), [0xa0, 0xc8, 0xb0, 0x10, 0x00, 1]);
    assert!(model.is_dark(127, 63));
}

#[test]
fn only_changes_are_sent() {
    let (mut lcd, model) = start(Module::EA_DOGM128, Glass::EA_DOGM128);
    let mut screen = PageBuffer::<128, 8>::new();
    lcd.flush(&mut screen).unwrap();
    sent(&model);
    screen.canvas().clear();
    lcd.flush(&mut screen).unwrap();
    assert_eq!(sent(&model), []);
    screen.canvas().dot(1, 8, Ink::On);
    screen.canvas().dot(126, 9, Ink::On);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(sent(&model), [0xb1, 0x10, 0x01, 1, 0xb1, 0x17, 0x0e, 2]);
}

#[test]
fn with_two_buffers_the_display_changes_only_at_the_swap() {
    let (mut lcd, model) = start(Module::EA_DOGM132, Glass::EA_DOGM132);
    lcd.set_double_buffered(true);
    lcd.write_page(0, 0, &[0xff; 132]).unwrap();
    assert_shows(&model, Glass::EA_DOGM132, |_, _| false);
    let mut screen = PageBuffer::<132, 4>::new();
    for (x, start_line) in [(0, 0x60), (1, 0x40), (2, 0x60)] {
        screen.canvas().dot(x, 0, Ink::On);
        sent(&model);
        lcd.flush(&mut screen).unwrap();
        let bytes = sent(&model);
        assert_eq!(bytes.last(), Some(&start_line));
        assert!(x < 2 || bytes == [0xb4, 0x10, 0x01, 1, 1, 0x60]);
    }
}

#[test]
fn contrast_inversion_scrolling_and_sleep() {
    let (mut lcd, model) = start(Module::ADAFRUIT_LM6059, Glass::ADAFRUIT_LM6059);
    lcd.write_page(0, 5, &[4]).unwrap();
    lcd.set_contrast(200).unwrap();
    assert_eq!(model.contrast(), 63);
    lcd.set_scroll(3).unwrap();
    assert_shows(&model, Glass::ADAFRUIT_LM6059, |x, y| (x, y) == (5, 63));
    lcd.set_inverted(true).unwrap();
    lcd.sleep().unwrap();
    assert_shows(&model, Glass::ADAFRUIT_LM6059, |_, _| false);
    lcd.wake().unwrap();
    assert_shows(&model, Glass::ADAFRUIT_LM6059, |x, y| (x, y) != (5, 63));
}

#[test]
fn async_over_a_bus_sends_the_same_bytes() {
    let (mut lcd, blocking) = start(Module::ERC12864, Glass::ERC12864);
    lcd.test_pattern().unwrap();
    let model = Model::new(Glass::ERC12864);
    let mut port = model.port();
    let mut lcd = AsyncSt7565::new(BusLink::new(port.bus, port.cs, port.dc), Module::ERC12864);
    pollster::block_on(async {
        lcd.init(&mut port.reset, &mut port.delay).await.and(lcd.test_pattern().await)
    })
    .unwrap();
    assert_eq!(model.take_transfers(), blocking.take_transfers());
    assert!(model.is_dark(3, 3) && !model.is_dark(124, 60));
}

/// Fails its write number `.1`, once.
struct Flaky(Device, i32);

impl ErrorType for Flaky {
    type Error = ErrorKind;
}

impl SpiDevice for Flaky {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        self.1 -= 1;
        if self.1 == 0 {
            Err(ErrorKind::Overrun)
        } else {
            self.0.transaction(operations).map_err(|_| ErrorKind::Other)
        }
    }
}

#[test]
fn a_bus_error_is_returned_and_the_next_flush_makes_up_for_it() {
    // The start-up is 111 writes.
    for (failing, double) in (112..140).flat_map(|failing| [(failing, false), (failing, true)]) {
        let model = Model::new(Glass::EA_DOGM132);
        let mut port = model.port();
        let mut lcd =
            St7565::new(DeviceLink::new(Flaky(port.device, failing), port.dc), Module::EA_DOGM132);
        lcd.set_double_buffered(double);
        lcd.init(&mut port.reset, &mut port.delay).unwrap();
        let (mut screen, mut errors) = (PageBuffer::<132, 4>::new(), Vec::new());
        for step in 0..9 {
            scribble(&mut screen.canvas(), step);
            errors.extend(lcd.flush(&mut screen).err());
        }
        lcd.flush(&mut screen).unwrap();
        assert_eq!(errors, [Error::Bus(ErrorKind::Overrun)]);
        let canvas = screen.canvas();
        assert_shows(&model, Glass::EA_DOGM132, |x, y| canvas.is_on(x, y));
    }
}

#[test]
fn the_model_rejects_what_the_datasheet_forbids() {
    let after = |reset: bool, commands: &[u8], data: usize| {
        let model = Model::new(Glass::EA_DOGM132);
        let mut port = model.port();
        for level in [false, true].into_iter().filter(|_| reset) {
            port.reset.set_state(level.into()).unwrap();
            port.delay.delay_us(3);
        }
        let _ = port
            .device
            .write(commands)
            .and(port.dc.set_high())
            .and(port.device.write(&vec![0; data]));
        model.fault().map(|fault| fault.to_string()).unwrap_or_default()
    };
    assert_eq!(after(true, &[0xb8, 0x10, 0x00], 132), "");
    assert!(after(true, &[0xb8, 0x10, 0x00], 133).contains("column 132"));
    assert!(after(false, &[0xe2], 0).contains("reset"));
    assert!(after(true, &[0xf3], 0).contains("F3 is not a command"));
    assert!(after(true, &[0x81], 1).contains("value of command 81"));
}
