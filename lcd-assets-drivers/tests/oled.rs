//! The SSD1306 and SH1106 driver against its models, and the models against the datasheets and the
//! `ssd1306` crate.

use embedded_hal::i2c::I2c as _;
use embedded_hal::spi::SpiDevice;
use lcd_assets::{Ink, PageBuffer, PageCanvas, Rect};
use lcd_assets_drivers::link::{BusLink, DeviceLink, I2cLink, Link};
use lcd_assets_drivers::oled::{AsyncOled, ComPins, Module, Oled};
use lcd_assets_sim::oled::{Glass, I2c, Model};

const MODULES: [(Module, Glass); 4] = [
    (Module::SSD1306_128X64, Glass::SSD1306_128X64),
    (Module::SSD1306_128X32, Glass::SSD1306_128X32),
    (Module::SH1106_128X64, Glass::SH1106_128X64),
    (Module::SH1106_128X32, Glass::SH1106_128X32),
];

fn start(module: Module, panel: Glass) -> (Oled<I2cLink<I2c>>, Model) {
    let model = Model::new(panel);
    let mut oled = Oled::new(I2cLink::new(model.i2c(0x3c), 0x3c), module);
    oled.init(&mut model.port().delay).unwrap();
    (oled, model)
}

fn scribble(canvas: &mut PageCanvas<'_>, seed: u64) {
    let mut rng = fastrand::Rng::with_seed(seed);
    for _ in 0..6 {
        let area = Rect::new(rng.i16(-9..132), rng.i16(-9..70), rng.u16(..50), rng.u16(..30));
        canvas.fill(area, Ink::Invert);
    }
}

fn assert_shows(model: &Model, panel: Glass, expected: impl Fn(i16, i16) -> bool) {
    for (x, y) in (0..panel.height()).flat_map(|y| (0..panel.width()).map(move |x| (x, y))) {
        assert_eq!(model.is_lit(x, y), expected(x as i16, y as i16), "{panel:?} at ({x}, {y})");
    }
}

fn shows_scribbles(
    mut oled: Oled<impl Link<BusError: std::fmt::Debug>>,
    model: &Model,
    panel: Glass,
) {
    assert_shows(model, panel, |_, _| false);
    let mut too_large = PageBuffer::<136, 9>::new();
    let bottom = panel.height() as i16 - 1;
    for step in 0..12 {
        let turned = (4..8).contains(&step);
        oled.set_turned(turned).unwrap();
        scribble(&mut too_large.canvas(), step);
        oled.flush(&mut too_large).unwrap();
        let canvas = too_large.canvas();
        assert_shows(model, panel, |x, y| {
            if turned { canvas.is_on(127 - x, bottom - y) } else { canvas.is_on(x, y) }
        });
    }
    let mut screen = PageBuffer::<128, 8>::new();
    scribble(&mut screen.canvas(), 3);
    oled.draw_paged(&mut [0xaa; 128], |canvas| scribble(canvas, 3)).unwrap();
    let canvas = screen.canvas();
    assert_shows(model, panel, |x, y| canvas.is_on(x, y));
}

#[test]
fn every_module_shows_the_buffer_over_i2c_and_spi() {
    for (module, panel) in MODULES {
        let (oled, model) = start(module, panel);
        shows_scribbles(oled, &model, panel);

        let model = Model::new(panel);
        let mut port = model.port();
        let mut oled = Oled::new(BusLink::new(port.bus, port.cs, port.dc), module);
        oled.reset(&mut port.reset, &mut port.delay).and(oled.init(&mut port.delay)).unwrap();
        shows_scribbles(oled, &model, panel);
    }
}

#[test]
fn async_sends_the_same_bytes() {
    for (module, panel) in MODULES {
        let (mut oled, blocking) = start(module, panel);
        oled.test_pattern().unwrap();
        let model = Model::new(panel);
        let mut oled = AsyncOled::new(I2cLink::new(model.i2c(0x3d), 0x3d), module);
        pollster::block_on(oled.init(&mut model.port().delay)).unwrap();
        pollster::block_on(oled.test_pattern()).unwrap();
        assert_eq!(model.take_transfers(), blocking.take_transfers());
        assert!(model.is_lit(3, 3) && !model.is_lit(124, 28));
    }
}

#[test]
fn no_change_within_a_6x10_cell_takes_over_32_bytes_of_i2c() {
    let (mut oled, model) = start(Module::SSD1306_128X64, Glass::SSD1306_128X64);
    let mut screen = PageBuffer::<128, 8>::new();
    oled.flush(&mut screen).unwrap();
    model.take_i2c_byte_count();
    oled.flush(&mut screen).unwrap();
    assert_eq!(model.take_i2c_byte_count(), 0);

    // Rows 7 to 16 lie in three pages. Each has any stretch of the six columns, or none.
    let stretches = || (0..6).flat_map(|x| (u16::from(x > 0)..=6 - x).map(move |w| (x as i16, w)));
    let mut most = 0;
    for top in stretches() {
        for (middle, bottom) in stretches().flat_map(|m| stretches().map(move |b| (m, b))) {
            for (y, (x, width)) in [(7, top), (12, middle), (16, bottom)] {
                screen.canvas().fill(Rect::new(45 + x, y, width, 1), Ink::Invert);
            }
            oled.flush(&mut screen).unwrap();
            most = most.max(model.take_i2c_byte_count());
        }
    }
    assert_eq!(most, 32);
    let canvas = screen.canvas();
    assert_shows(&model, Glass::SSD1306_128X64, |x, y| canvas.is_on(x, y));
}

#[test]
fn an_sh1106_is_addressed_from_column_two() {
    let (mut oled, model) = start(Module::SH1106_128X64, Glass::SH1106_128X64);
    model.take_transfers();
    oled.write_page(3, 126, &[1, 2, 3]).unwrap();
    let sent: Vec<_> = model.take_transfers().into_iter().map(|write| write.bytes).collect();
    assert_eq!(sent, [vec![0xb3, 0x18, 0x00], vec![1, 2]]);
}

#[test]
fn contrast_inversion_scrolling_and_sleep() {
    for (module, panel) in MODULES {
        let (mut oled, model) = start(module.with_contrast(9), panel);
        assert_eq!(model.contrast(), 9);
        oled.write_page(1, 5, &[4]).and(oled.set_contrast(200)).and(oled.set_scroll(3)).unwrap();
        assert_eq!(model.contrast(), 200);
        assert_shows(&model, panel, |x, y| (x, y) == (5, 7));
        oled.set_inverted(true).and(oled.sleep()).unwrap();
        assert_shows(&model, panel, |_, _| false);
        oled.wake().unwrap();
        assert_shows(&model, panel, |x, y| (x, y) != (5, 7));

        // With no reset pin, a second start must undo all that by itself.
        oled.init(&mut model.port().delay).and(oled.write_page(1, 5, &[4])).unwrap();
        assert_shows(&model, panel, |x, y| (x, y) == (5, 10));
    }
}

#[test]
fn the_ssd1306_crate_draws_the_right_picture_on_the_model() {
    use ssd1306::prelude::*;

    fn draw(size: impl DisplaySize + Copy, panel: Glass) {
        let mut screen = PageBuffer::<128, 8>::new();
        scribble(&mut screen.canvas(), 5);
        let canvas = screen.canvas();
        let (right, bottom) = (127, panel.height() as i16 - 1);
        for rotation in [DisplayRotation::Rotate0, DisplayRotation::Rotate180] {
            let model = Model::new(panel);
            let interface = ssd1306::I2CDisplayInterface::new(model.i2c(0x3c));
            let mut theirs =
                ssd1306::Ssd1306::new(interface, size, rotation).into_buffered_graphics_mode();
            theirs.init().unwrap();
            theirs.flush().unwrap();
            // In two halves, so that its partial updates are seen too.
            for columns in [0..50, 50..128] {
                for (x, y) in columns.flat_map(|x| (0..=bottom).map(move |y| (x, y))) {
                    theirs.set_pixel(x as u32, y as u32, canvas.is_on(x, y));
                }
                theirs.flush().unwrap();
            }
            assert_shows(&model, panel, |x, y| match rotation {
                DisplayRotation::Rotate0 => canvas.is_on(x, y),
                _ => canvas.is_on(right - x, bottom - y),
            });
        }
    }

    draw(DisplaySize128x64, Glass::SSD1306_128X64);
    draw(DisplaySize128x32, Glass::SSD1306_128X32);
}

#[test]
fn the_model_moves_its_pointer_as_the_datasheet_draws_it() {
    let lit_after = |commands: &[u8]| {
        let (oled, model) = start(Module::SSD1306_128X64, Glass::SSD1306_128X64);
        let mut i2c = oled.release().release();
        i2c.write(0x3c, &[&[0x00, 0x21, 0, 127], commands].concat()).unwrap();
        // One byte behind a control byte of its own, and two behind the last.
        i2c.write(0x3c, &[0xc0, 1, 0x40, 2, 4]).unwrap();
        let dots = (0..128).flat_map(|x| (0..64).map(move |y| (x, y)));
        dots.filter(|&(x, y)| model.is_lit(x, y)).collect::<Vec<_>>()
    };
    assert_eq!(lit_after(&[0x20, 0, 0x21, 2, 3, 0x22, 1, 2]), [(2, 8), (2, 18), (3, 9)]);
    assert_eq!(lit_after(&[0x20, 1, 0x21, 2, 3, 0x22, 1, 2]), [(2, 8), (2, 17), (3, 10)]);
    assert_eq!(lit_after(&[0x20, 2, 0xb1, 0x0e, 0x17]), [(126, 10), (127, 9)]);
}

#[test]
fn the_models_reject_what_the_datasheets_forbid() {
    let fault = |panel: Glass, writes: &[&[u8]]| {
        let model = Model::new(panel);
        let _ = writes.iter().try_for_each(|bytes| model.i2c(0x3c).write(0x3c, bytes));
        model.fault().map(|fault| fault.to_string()).unwrap_or_default()
    };
    let (ssd1306, sh1106) = (Glass::SSD1306_128X64, Glass::SH1106_128X64);
    assert!(fault(ssd1306, &[&[0, 0x21, 0, 127]]).contains("addressing mode Page"));
    assert!(fault(ssd1306, &[&[0, 0x20, 0, 0xb0]]).contains("addressing mode Horizontal"));
    assert!(fault(ssd1306, &[&[0, 0xa8, 14]]).contains("not a value for command A8"));
    assert!(fault(ssd1306, &[&[0, 0x81], &[0x40, 0]]).contains("argument of command 81"));
    assert!(fault(ssd1306, &[&[0, 0x2f], &[0x40, 0]]).contains("during a scroll"));
    assert!(fault(ssd1306, &[&[0xaf]]).contains("not a control byte"));
    assert!(fault(sh1106, &[&[0, 0x8d]]).contains("8D is not an SH1106 command"));
    assert_eq!(fault(sh1106, &[&[0x40; 133]]), "");
    assert!(fault(sh1106, &[&[0x40; 134]]).contains("column 132"));

    let model = Model::new(ssd1306);
    assert!(model.port().device.write(&[0xaf]).is_err(), "SPI needs a reset pulse");
    let mut port = Model::new(ssd1306).port();
    assert!(
        Oled::new(DeviceLink::new(port.device, port.dc), MODULES[0].0)
            .init(&mut port.delay)
            .is_err()
    );
    assert!(model.i2c(0x3c).write(0x3d, &[0, 0xaf]).is_err());
    model.i2c(0x3c).write(0x3c, &[0, 0xa5, 0xaf]).unwrap();
    assert!(!model.is_lit(0, 0), "the pump is off");
}

/// u8g2 starts this panel with `A8 1F`, `D3 10` and `DA 12`. It lies on the COM pins that the middle
/// 32 rows of a 128x64 have.
#[test]
fn the_visionox_128x32_gets_its_com_pins_and_row_offset_either_way_up() {
    let module = Module::SH1106_128X32.with_com_pins(ComPins::Alternative).with_row_offset(16);
    let (mut oled, model) = start(module, Glass::SH1106_128X64);
    let sent: Vec<u8> = model.take_transfers().into_iter().flat_map(|t| t.bytes).collect();
    for command in [[0xa8, 0x1f], [0xd3, 0x10], [0xda, 0x12]] {
        assert!(sent.windows(2).any(|pair| pair == command), "{command:02x?}");
    }
    let mut screen = PageBuffer::<128, 4>::new();
    scribble(&mut screen.canvas(), 1);
    for turned in [false, true, false] {
        oled.set_turned(turned).unwrap();
        oled.flush(&mut screen).unwrap();
        let canvas = screen.canvas();
        assert_shows(&model, Glass::SH1106_128X64, |x, y| {
            if turned { canvas.is_on(127 - x, 47 - y) } else { canvas.is_on(x, y - 16) }
        });
    }
}

#[test]
fn a_row_offset_stops_at_the_last_row() {
    let module = Module::SSD1306_128X64;
    for rows in [64, 200] {
        assert_eq!(module.with_row_offset(rows), module.with_row_offset(63));
    }
}
