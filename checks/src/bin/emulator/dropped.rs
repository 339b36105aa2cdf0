//! The flushes that `checks/embassy` drops, and the picture after each.

use checks::Result;
use checks::cross::{CORTEX_M0, firmware};
use checks::emulator::Emulator;
use lcd_assets::PageBuffer;
use lcd_assets_sim::{Fault, oled, s65, st7565};

use crate::plan::{self, CASES, CONTRAST, DROPPED, Display, NEXT_CASE, SHOWN, WINDOW, Wiring};
use crate::wires::{self, Event, Feed, Signal};

/// The firmware ends well before.
const MOST_SECONDS: f32 = 120.0;

/// A model, whatever its kind.
struct Bench {
    feed: Feed,
    /// Whether it shows what it should after this round. It is asked once for each, in order.
    is_right: Box<dyn FnMut(u16) -> bool>,
    fault: Box<dyn Fn() -> Option<Fault>>,
}

pub(crate) fn check(emulator: &Emulator) -> Result {
    let file = firmware("checks/embassy", CORTEX_M0, &[])?.join("dropped-flushes");
    let events = wires::trace(emulator, "pico", &file, MOST_SECONDS)?;
    let mut cases = events.split(|event| event.signal == Signal::Mark(NEXT_CASE)).skip(1);
    let mut failures = 0;
    for (display, wiring, kilohertz, rounds) in CASES {
        print!("{display:?} on {wiring:?} at {kilohertz} kHz: ");
        let events = cases.next().unwrap_or_default();
        failures += u8::from(!passes(bench(display, wiring), events, rounds));
    }
    match failures {
        0 => Ok(()),
        _ => Err(format!("{failures} displays did not recover from dropped flushes").into()),
    }
}

fn passes(mut bench: Bench, events: &[Event], rounds: u16) -> bool {
    let (mut shown, mut dropped, mut wrong) = (0, 0, 0);
    for &event in events {
        match event.signal {
            Signal::Mark(DROPPED) => dropped += 1,
            Signal::Mark(SHOWN) => {
                wrong += u16::from(!(bench.is_right)(shown));
                shown += 1;
            }
            _ => (bench.feed)(event),
        }
    }
    println!("{dropped} of {rounds} flushes dropped, {wrong} wrong pictures");
    let problem = match (bench.fault)() {
        Some(fault) => fault.to_string(),
        None if shown != rounds + 1 => format!("the firmware hung in round {shown}"),
        // A write's last bytes go out while the HAL spins, where no timeout can come.
        None if dropped < rounds / 2 => "too few were dropped to tell".into(),
        None => return wrong == 0,
    };
    println!("    {problem}");
    false
}

fn bench(display: Display, wiring: Wiring) -> Bench {
    match display {
        Display::Ssd1306 => oled_bench(oled::Glass::SSD1306_128X64, wiring),
        Display::Sh1106 => oled_bench(oled::Glass::SH1106_128X64, wiring),
        Display::St7565 => {
            let model = st7565::Model::new(st7565::Glass::EA_DOGM128);
            let (seen, mut shows_round) = (model.clone(), pages());
            Bench {
                feed: wires::spi(model.port()),
                is_right: Box::new(move |round| {
                    shows_round(round, &|x, y| seen.is_dark(x, y)) && seen.contrast() == CONTRAST
                }),
                fault: Box::new(move || model.fault()),
            }
        }
        Display::S65 => {
            let model = s65::Model::new().viewed(s65::View::Landscape);
            let seen = model.clone();
            Bench {
                feed: wires::spi(model.port()),
                is_right: Box::new(move |round| shows_window(&seen, round)),
                fault: Box::new(move || model.fault()),
            }
        }
        Display::Hd44780 => {
            let (model, feed) = wires::hd44780(true);
            let seen = model.clone();
            let rows = |round| [plan::word(round), ""].map(|row| format!("{row:16}"));
            Bench {
                feed,
                is_right: Box::new(move |round| seen.text() == rows(round)),
                fault: Box::new(move || model.fault()),
            }
        }
    }
}

fn oled_bench(glass: oled::Glass, wiring: Wiring) -> Bench {
    let model = oled::Model::new(glass);
    let (seen, mut shows_round) = (model.clone(), pages());
    Bench {
        feed: match wiring {
            Wiring::I2c => wires::oled_on_i2c(&model),
            Wiring::BusLink | Wiring::DeviceLink => wires::spi(model.port()),
        },
        is_right: Box::new(move |round| {
            shows_round(round, &|x, y| seen.is_lit(x, y)) && seen.contrast() == CONTRAST
        }),
        fault: Box::new(move || model.fault()),
    }
}

/// Draws each round on the host, and says whether a display has the same pixels.
fn pages() -> impl FnMut(u16, &dyn Fn(u16, u16) -> bool) -> bool {
    let mut screen = PageBuffer::<128, 8>::new();
    move |round, is_on| {
        let mut canvas = screen.canvas();
        plan::change_pages(&mut canvas, round);
        (0..64).all(|y| (0..128).all(|x| is_on(x, y) == canvas.is_on(x as i16, y as i16)))
    }
}

/// Whether the window has the round's colours, and all else is black.
fn shows_window(model: &s65::Model, round: u16) -> bool {
    let mut colors = plan::colors(round).map(|color| color.to_bits());
    let mut pixels = (0..132).flat_map(|y| (0..176).map(move |x| (x, y)));
    pixels.all(|(x, y)| {
        let inside = WINDOW.contains(x as i16, y as i16);
        model.color(x, y) == if inside { colors.next() } else { Some(0) }
    })
}
