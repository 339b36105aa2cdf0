//! Three interrupts share one display: the ADC interrupt writes the temperature, the serial
//! interrupt echoes typed text, and the timer interrupt sends the changes. Threads simulate the
//! first two.

use std::error::Error;
use std::fmt::Write;
use std::thread;
use std::time::Duration;

use lcd_assets::hd44780::{Cursor, Size20x2, Ticket};
use lcd_assets::{Glyphs, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780, SharedScreen};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Model};

const POLISH: Glyphs = include_glyphs!("../../fonts/pl.ttf", lang = "pl", chars = "°");
/// 1,600 Hz.
const PERIOD_US: u16 = 625;

static SCREEN: SharedScreen<Size20x2> = SharedScreen::new(POLISH);

fn on_conversion(tenths: u16) -> Option<Ticket> {
    SCREEN.write(|screen| {
        // Save and restore the cursor, because the serial interrupt uses it.
        let (column, row) = screen.position();
        screen.set_position(0, 0);
        let _ = write!(screen, "Na zewnątrz {:4}.{}°C", tenths / 10, tenths % 10);
        screen.set_position(column, row);
    })
}

fn on_key(key: char) -> Option<Ticket> {
    SCREEN.write(|screen| _ = screen.write([key].into_iter()))
}

fn main() -> Result<(), Box<dyn Error>> {
    let model = Model::new(Glass::Size20x2, Rom::A00);
    let p = model.pins();
    let bus = Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7));
    let mut lcd = Hd44780::new(bus, model.delay(), Size20x2);
    let mut on_timer = || {
        model.advance(Duration::from_micros(PERIOD_US.into()));
        lcd.tick(&SCREEN, PERIOD_US)
    };

    SCREEN.write(|screen| {
        screen.write_at(0, 1, "> ");
        screen.set_cursor(Cursor::Underline);
    });
    let writers = [
        thread::spawn(|| (180..=215).fold(None, |_, tenths| on_conversion(tenths))),
        thread::spawn(|| "Włącz chłodzenie".chars().fold(None, |_, key| on_key(key))),
    ];
    for writer in writers {
        while !writer.is_finished() {
            on_timer()?;
        }
        let last_write = writer.join().ok().flatten().ok_or("a writer failed")?;
        while !SCREEN.is_shown(last_write) {
            on_timer()?;
        }
    }

    let path =
        concat!(env!("CARGO_MANIFEST_DIR"), "/../../target/examples/hd44780_thermometer.png");
    model.picture().save(path)?;
    println!("wrote target/examples/hd44780_thermometer.png");
    Ok(())
}
