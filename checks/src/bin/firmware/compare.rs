//! A firmware's trace through a controller model, beside the same screen drawn on the host.

use std::path::Path;
use std::time::Duration;

use checks::Result;
use checks::chip::{Event, Trace, same};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiBus;
use lcd_assets::hd44780::{Geometry, Screen};
use lcd_assets::{Glyphs, PageBuffer, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
use lcd_assets_drivers::link::DeviceLink;
use lcd_assets_drivers::s65::{Orientation, S65};
use lcd_assets_drivers::st7565::{Module, St7565};
use lcd_assets_sim::hd44780::{Glass, Model};
use lcd_assets_sim::serial::Port;
use lcd_assets_sim::{Rom, s65, st7565};
use workloads::{ColorWork, PageWork};

pub(crate) const POLISH: Glyphs = include_glyphs!("../fonts/pl.ttf");

/// Compares the firmware's HD44780, in our model and in simavr's, with `text` on the host's.
pub(crate) fn characters<G: Geometry>(
    glyphs: Glyphs,
    trace: &Trace,
    size: G,
    glass: Glass,
    text: &str,
    path: &Path,
) -> Result {
    let firmware = Model::new(glass, Rom::A00);
    for event in &trace.events {
        if let Some(levels) = event.hd44780_pins() {
            firmware.drive(event.time(), levels)?;
        }
    }

    let host = Model::new(glass, Rom::A00);
    let pins = host.pins();
    let mut screen = Screen::<G>::new(glyphs);
    screen.write(text);
    Hd44780::new(
        Gpio::new(pins.rs, pins.e, (pins.d4, pins.d5, pins.d6, pins.d7)),
        host.delay(),
        size,
    )
    .flush(&mut screen)?;
    same(&firmware.picture(), &host.picture(), path)?;

    let (ddram, cgram) = (trace.bytes_of('D')?, trace.bytes_of('C')?);
    for (row, start) in (0..glass.rows()).zip([0x00, 0x40, 0x14, 0x54]) {
        for column in 0..glass.columns() {
            let code = ddram[start + usize::from(column)];
            let dots = if code < 16 {
                cgram[usize::from(code % 8) * 8..][..8].to_vec()
            } else {
                Rom::A00.rows(code)[..8].to_vec()
            };
            if dots != host.dots(column, row) {
                return Err(format!(
                    "{}: simavr's HD44780 has other pixels at column {column}, row {row}",
                    path.display()
                )
                .into());
            }
        }
    }
    Ok(())
}

#[derive(Clone, Copy)]
pub(crate) enum Graphic {
    Menu,
    PageWork(PageWork),
    Readout,
    Face,
    ColorWork,
    Icons,
}

/// Reset is PB0, A0 or RS is PB1, and chip select is PB2.
pub(crate) fn replay(events: &[Event], mut port: Port) -> Result {
    let (mut now, mut selected) = (Duration::ZERO, false);
    // Every pin of an AVR starts low.
    port.reset.set_low()?;
    for event in events {
        let pause = event.time() - std::mem::replace(&mut now, event.time());
        port.delay.delay_ms(pause.as_millis() as u32);
        port.delay.delay_ns(pause.subsec_nanos() % 1_000_000);
        match event.kind {
            // The bus may carry bytes for nobody, or for others.
            'S' if selected => port.bus.write(&event.bytes).and_then(|()| port.bus.flush())?,
            'P' => {
                selected = event.bytes[0] & 4 == 0;
                for (pin, bit) in [(&mut port.reset, 1), (&mut port.dc, 2), (&mut port.cs, 4)] {
                    pin.set_state((event.bytes[0] & bit != 0).into())?;
                }
            }
            _ => {}
        }
    }
    Ok(())
}

impl Graphic {
    pub(crate) fn compare(self, events: &[Event], path: &Path) -> Result {
        if let Self::Menu | Self::PageWork(_) | Self::Readout = self {
            let [firmware, host] = [(); 2].map(|()| st7565::Model::new(st7565::Glass::EA_DOGM128));
            replay(events, firmware.port())?;
            let (mut port, mut screen) = (host.port(), PageBuffer::<128, 8>::new());
            match self {
                Self::PageWork(work) => work.draw(&mut screen.canvas()),
                Self::Readout => workloads::readout(&mut screen.canvas()),
                _ => scenes::menu(&mut screen.canvas(), 1),
            }
            let mut lcd = St7565::new(DeviceLink::new(port.device, port.dc), Module::EA_DOGM128);
            lcd.init(&mut port.reset, &mut port.delay)?;
            lcd.flush(&mut screen)?;
            return same(&firmware.picture(), &host.picture(), path);
        }
        let [firmware, host] = [(); 2].map(|()| s65::Model::new().viewed(s65::View::Landscape));
        replay(events, firmware.port())?;
        let mut port = host.port();
        let mut lcd = S65::new(DeviceLink::new(port.device, port.dc), Orientation::Landscape);
        lcd.init(&mut port.reset, &mut port.delay)?;
        match self {
            Self::Face => scenes::face(&mut lcd),
            Self::Icons => (0..)
                .zip(&workloads::ICONS)
                .try_for_each(|(index, icon)| workloads::draw_icon(&mut lcd, index, icon)),
            _ => ColorWork::ALL.into_iter().try_for_each(|work| work.draw(&mut lcd)),
        }?;
        same(&firmware.picture(), &host.picture(), path)
    }
}
