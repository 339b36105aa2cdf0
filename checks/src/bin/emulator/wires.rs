//! What firmware did on its wires, and the way from there into a model.
//!
//! A model keeps its first fault, so the errors of single writes are not needed here.

use std::path::Path;
use std::time::Duration;

use checks::Result;
use checks::emulator::Emulator;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use lcd_assets_sim::serial::Port;
use lcd_assets_sim::{Rom, hd44780, oled};

pub(crate) const OLED_ADDRESS: u8 = 0x3c;
const BACKPACK_ADDRESS: u8 = 0x27;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Signal {
    I2c {
        address: u8,
        byte: u8,
    },
    Stop {
        address: u8,
    },
    Spi {
        dc: bool,
        byte: u8,
    },
    Reset {
        high: bool,
    },
    /// The levels of the STM32's port A.
    Port(u8),
    Mark(u8),
}

#[derive(Clone, Copy)]
pub(crate) struct Event {
    pub(crate) time: Duration,
    pub(crate) signal: Signal,
}

/// Runs `firmware` on a board of `boards.js`, for at most `seconds` of its time.
pub(crate) fn trace(
    emulator: &Emulator,
    board: &str,
    firmware: &Path,
    seconds: f32,
) -> Result<Vec<Event>> {
    let seconds = seconds.to_string();
    let printed =
        emulator.run("trace.js", &[board.as_ref(), firmware.as_ref(), seconds.as_ref()])?;
    let event = |line| parse(line).ok_or_else(|| format!("`{line}` is not an event").into());
    printed.lines().map(event).collect()
}

fn parse(line: &str) -> Option<Event> {
    let [nanos, wire, value] = line.split(' ').collect::<Vec<_>>()[..] else { return None };
    let [high, byte] = value.parse::<u16>().ok()?.to_be_bytes();
    let signal = match wire {
        "i2c" => Signal::I2c { address: high, byte },
        "stop" => Signal::Stop { address: high },
        "spi" => Signal::Spi { dc: high != 0, byte },
        "reset" => Signal::Reset { high: byte != 0 },
        "port" => Signal::Port(byte),
        "mark" => Signal::Mark(byte),
        _ => return None,
    };
    Some(Event { time: Duration::from_nanos(nanos.parse().ok()?), signal })
}

/// Gives a model the events that are meant for it.
pub(crate) type Feed = Box<dyn FnMut(Event)>;

pub(crate) fn spi(mut port: Port) -> Feed {
    let mut now = Duration::ZERO;
    Box::new(move |Event { time, signal }| {
        let pause = time - std::mem::replace(&mut now, time);
        port.delay.delay_ms(pause.as_millis() as u32);
        port.delay.delay_ns(pause.subsec_nanos() % 1_000_000);
        let _ = match signal {
            Signal::Reset { high } => port.reset.set_state(high.into()),
            Signal::Spi { dc, byte } => {
                port.dc.set_state(dc.into()).and_then(|()| port.device.write(&[byte]))
            }
            _ => Ok(()),
        };
    })
}

pub(crate) fn oled_on_i2c(model: &oled::Model) -> Feed {
    let (mut i2c, mut transaction) = (model.i2c(OLED_ADDRESS), Vec::new());
    Box::new(move |event| match event.signal {
        Signal::I2c { address: OLED_ADDRESS, byte } => transaction.push(byte),
        Signal::Stop { address: OLED_ADDRESS } => {
            let _ = i2c.write(OLED_ADDRESS, &std::mem::take(&mut transaction));
        }
        _ => {}
    })
}

/// A 16x2 with RS on bit 0 and D4 to D7 on bits 4 to 7: of the usual backpack, which has R/W and E
/// on bits 1 and 2, or of the STM32's port A, which has E on bit 1.
pub(crate) fn hd44780(on_backpack: bool) -> (hd44780::Model, Feed) {
    let model = hd44780::Model::new(hd44780::Glass::Size16x2, Rom::A00);
    if on_backpack {
        // This gives the lines the levels that an expander starts with.
        model.backpack(BACKPACK_ADDRESS, hd44780::Wiring::Usual);
    }
    let display = model.clone();
    let feed = move |event: Event| {
        let (bits, rw, e) = match event.signal {
            Signal::I2c { address: BACKPACK_ADDRESS, byte } => (byte, 0b010, 0b100),
            Signal::Port(bits) => (bits, 0, 0b010),
            _ => return,
        };
        let mut levels = hd44780::Levels::default();
        (levels.rs, levels.rw, levels.e) = (bits & 1 != 0, bits & rw != 0, bits & e != 0);
        levels.data = bits | 0x0f;
        let _ = display.drive(event.time, levels);
    };
    (model, Box::new(feed))
}
