//! The SSD1306 on simavr's I2C, portrait flushes, and the firmware on Embassy.

use std::path::Path;

use checks::Result;
use checks::chip::{Binary, Report, Tools};
use checks::cross::{self, CORTEX_M0};
use embedded_hal::i2c::I2c;
use lcd_assets::{Ink, PageBuffer};
use lcd_assets_sim::{oled, st7565};

use crate::compare::replay;

/// `folder` has the AVR examples and the firmware of `checks/avr`.
pub(crate) fn check(tools: &Tools, folder: &Path, report: &mut Report) -> Result {
    ssd1306(tools, folder, report)?;
    portrait(tools, folder, report)?;
    embassy(report)
}

fn ssd1306(tools: &Tools, folder: &Path, report: &mut Report) -> Result {
    let file = folder.join("ssd1306_gauge.elf");
    let trace = tools.simulate(&file, false)?;
    report.firmware("ssd1306_gauge", &Binary::read(&file)?, Some(&trace));

    let model = oled::Model::new(oled::Glass::SSD1306_128X64);
    let mut i2c = model.i2c(0x3c);
    for event in trace.events.iter().filter(|event| event.kind == 'I') {
        let (address, bytes) = event.bytes.split_first().ok_or("an I2C write has no address")?;
        i2c.write(address >> 1, bytes)?;
    }
    let path = tools.out.join("ssd1306_gauge.png");
    model.picture().save(&path)?;

    let mut screen = PageBuffer::<128, 8>::new();
    let mut canvas = screen.canvas();
    scenes::gauge(&mut canvas, 485);
    if dots(128, 64).any(|(x, y)| model.is_lit(x, y) != canvas.is_on(x as i16, y as i16)) {
        return Err(format!("{} is not what the host draws", path.display()).into());
    }
    Ok(())
}

fn portrait(tools: &Tools, folder: &Path, report: &mut Report) -> Result {
    let trace = tools.simulate(&folder.join("time_flush.elf"), false)?;
    let cycles = |mark| trace.times(mark).into_iter().sum();
    report.figure("ST7565 flush of a whole screen: cycles", cycles(1));
    report.at_most("The same in portrait", cycles(3), 3 * cycles(1));
    report.figure("ST7565 flush of a 6x10 cell: cycles", cycles(2));
    report.figure("The same in portrait, over six tiles", cycles(4));

    let model = st7565::Model::new(st7565::Glass::EA_DOGM128);
    replay(&trace.events, model.port())?;
    let mut screen = PageBuffer::<64, 16>::new();
    let mut canvas = screen.canvas();
    canvas.line(0, 0, 63, 40, Ink::On);
    if dots(64, 128).any(|(x, y)| model.is_dark(y, 63 - x) != canvas.is_on(x as i16, y as i16)) {
        return Err("the portrait flush left a wrong picture".into());
    }
    Ok(())
}

/// Only its size: `cargo xtask emulator` runs it.
fn embassy(report: &mut Report) -> Result {
    let file = cross::firmware("examples/rp2040", CORTEX_M0, &[])?.join("rp2040-example");
    report.figure("Embassy on an RP2040, three displays: flash", Binary::read(&file)?.flash);
    Ok(())
}

fn dots(width: u16, height: u16) -> impl Iterator<Item = (u16, u16)> {
    (0..height).flat_map(move |y| (0..width).map(move |x| (x, y)))
}
