//! Page displays that are turned a quarter.

use lcd_assets::{Ink, PageBuffer, PageCanvas, Rect};
use lcd_assets_drivers::link::{DeviceLink, I2cLink};
use lcd_assets_drivers::{oled, st7565};
use lcd_assets_sim as sim;

fn scribble(canvas: &mut PageCanvas<'_>, seed: u64) {
    let mut rng = fastrand::Rng::with_seed(seed);
    for _ in 0..3 {
        canvas.line(
            rng.i16(-5..70),
            rng.i16(-5..140),
            rng.i16(0..64),
            rng.i16(0..132),
            Ink::Invert,
        );
        canvas.dot(rng.i16(0..32), rng.i16(0..132), Ink::Invert);
    }
}

/// Turned clockwise, the display has its bottom left corner at the top left; anticlockwise, its top
/// right one.
fn assert_shows(
    picture: &PageCanvas<'_>,
    (width, height): (u16, u16),
    anticlockwise: bool,
    is_on: impl Fn(u16, u16) -> bool,
) {
    for (x, y) in (0..height).flat_map(|x| (0..width).map(move |y| (x, y))) {
        let shown = if anticlockwise { is_on(width - 1 - y, x) } else { is_on(y, height - 1 - x) };
        assert_eq!(shown, picture.is_on(x as i16, y as i16), "at ({x}, {y})");
    }
}

#[test]
fn an_st7565_shows_both_turns() {
    use sim::st7565::Glass;
    use st7565::Module;
    for (module, panel) in
        [(Module::NHD_C12864, Glass::NHD_C12864), (Module::EA_DOGM132, Glass::EA_DOGM132)]
    {
        let model = sim::st7565::Model::new(panel);
        let mut port = model.port();
        let mut lcd = st7565::St7565::new(DeviceLink::new(port.device, port.dc), module);
        lcd.init(&mut port.reset, &mut port.delay).unwrap();
        let size = (panel.width(), panel.height());
        let mut screen = PageBuffer::<64, 17>::new();
        for step in 0..12 {
            let turned = step % 6 >= 3;
            lcd.set_turned(turned).unwrap();
            if step == 7 {
                lcd.set_double_buffered(true);
            }
            scribble(&mut screen.canvas(), step);
            lcd.flush_portrait(&mut screen).unwrap();
            assert_shows(&screen.canvas(), size, turned, |x, y| model.is_dark(x, y));
        }
        screen.canvas().clear();
        scribble(&mut screen.canvas(), 1);
        lcd.draw_paged_portrait(&mut [0xaa; 64], |canvas| scribble(canvas, 1)).unwrap();
        assert_shows(&screen.canvas(), size, true, |x, y| model.is_dark(x, y));
    }
}

#[test]
fn an_oled_shows_both_turns() {
    fn check<const WIDTH: usize>(module: oled::Module, panel: sim::oled::Glass) {
        let model = sim::oled::Model::new(panel);
        let mut oled = oled::Oled::new(I2cLink::new(model.i2c(0x3c), 0x3c), module);
        oled.init(&mut model.port().delay).unwrap();
        let size = (panel.width(), panel.height());
        let mut screen = PageBuffer::<WIDTH, 16>::new();
        for step in 0..6 {
            oled.set_turned(step >= 3).unwrap();
            scribble(&mut screen.canvas(), step);
            oled.flush_portrait(&mut screen).unwrap();
            assert_shows(&screen.canvas(), size, step >= 3, |x, y| model.is_lit(x, y));
        }
        screen.canvas().clear();
        scribble(&mut screen.canvas(), 1);
        oled.draw_paged_portrait(&mut [0xaa; 64], |canvas| scribble(canvas, 1)).unwrap();
        assert_shows(&screen.canvas(), size, true, |x, y| model.is_lit(x, y));
    }
    check::<64>(oled::Module::SSD1306_128X64, sim::oled::Glass::SSD1306_128X64);
    check::<32>(oled::Module::SSD1306_128X32, sim::oled::Glass::SSD1306_128X32);
    check::<64>(oled::Module::SH1106_128X64, sim::oled::Glass::SH1106_128X64);
}

#[test]
fn only_the_changed_tiles_are_sent_and_neighbours_share_an_address() {
    let model = sim::st7565::Model::new(sim::st7565::Glass::EA_DOGM128);
    let mut port = model.port();
    let link = DeviceLink::new(port.device, port.dc);
    let mut lcd = st7565::St7565::new(link, st7565::Module::EA_DOGM128);
    let mut screen = PageBuffer::<64, 16>::new();
    lcd.init(&mut port.reset, &mut port.delay).and(lcd.flush_portrait(&mut screen)).unwrap();
    model.take_transfers();
    screen.canvas().fill(Rect::new(9, 23, 1, 2), Ink::On);
    lcd.flush_portrait(&mut screen).and(lcd.flush_portrait(&mut screen)).unwrap();
    let sent: Vec<u8> = model.take_transfers().into_iter().flat_map(|write| write.bytes).collect();
    // Column 9 is row 54 of the display: bit 6 of page 6.
    assert_eq!(sent, [0xb6, 0x11, 0x00, 0, 0, 0, 0, 0, 0, 0, 0x40, 0x40, 0, 0, 0, 0, 0, 0, 0]);
}
