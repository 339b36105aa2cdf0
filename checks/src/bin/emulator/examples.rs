//! The examples, run unchanged.

use std::time::Duration;

use checks::cross::{CORTEX_M0, firmware};
use checks::emulator::Emulator;
use checks::{Result, root};
use lcd_assets::{Align, Bar, Font, FrameBuffer, Glyphs, Ink, Marquee, PageBuffer, Rect, Rgb565};
use lcd_assets::{RgbCanvas, Sprite, TextStyle, include_font, include_glyphs, include_sprite};
use lcd_assets_sim::{Fault, Picture, mipi, oled};

use crate::wires::{self, Event, Feed, OLED_ADDRESS, Signal};

const POLISH: Glyphs = include_glyphs!("../fonts/pl.ttf");
const TEXT: Font = include_font!("../fonts/pl.ttf", size = 16);
const ROCKET: Sprite =
    include_sprite!("../examples/host/art/rocket.png", frames = "4x1", alpha = 4);

/// Each example's clock then shows one second.
const SECONDS: f32 = 1.49;
/// The tasks sleep for longer than this between two frames.
const PAUSE: Duration = Duration::from_millis(25);
/// So many frames of each animation are compared: the last ones.
const FRAMES: usize = 4;

pub(crate) fn stm32f030(emulator: &Emulator) -> Result {
    const NAME: &str = "stm32f030_hd44780";
    let file = firmware("examples/cortex-m", CORTEX_M0, &["--bin", NAME])?.join(NAME);
    let events = wires::trace(emulator, "stm32f030", &file, SECONDS)?;
    // The marquee has moved five times, once in each quarter of a second.
    characters("stm32f030_hd44780", &events, false, ["ć w tę łódź jeża", "Upłynęło   00:01"])
}

pub(crate) fn rp2040(emulator: &Emulator) -> Result {
    let file = firmware("examples/rp2040", CORTEX_M0, &[])?.join("rp2040-example");
    let events = wires::trace(emulator, "pico", &file, SECONDS)?;
    characters("rp2040_hd44780", &events, true, ["Włączony od", "             1 s"])?;
    ssd1306(&events)?;
    st7789(&events)
}

fn characters(name: &str, events: &[Event], on_backpack: bool, expected: [&str; 2]) -> Result {
    let (model, feed) = wires::hd44780(on_backpack);
    events.iter().copied().for_each(feed);
    conclude(name, &model.picture(), model.fault(), model.read(POLISH) == expected)
}

fn ssd1306(events: &[Event]) -> Result {
    let pixels = || (0..64_i16).flat_map(|y| (0..128_i16).map(move |x| (x, y)));
    let model = oled::Model::new(oled::Glass::SSD1306_128X64);
    let is_for_it = |signal| matches!(signal, Signal::I2c { address, .. } | Signal::Stop { address } if address == OLED_ADDRESS);
    let shown: Vec<Vec<bool>> = frames(events, is_for_it, wires::oled_on_i2c(&model), || {
        pixels().map(|(x, y)| model.is_lit(x as u16, y as u16)).collect()
    });

    let style = TextStyle::new(TEXT, Ink::On).on(Ink::Off);
    let mut news = Marquee::new(Rect::new(0, 44, 128, 20));
    let drawn = (0..50).map(|_| {
        let mut screen = PageBuffer::<128, 8>::new();
        let mut canvas = screen.canvas();
        canvas.text_box(style, Rect::new(0, 0, 128, 20), Align::Center, "0:01");
        Bar::new(Rect::new(0, 24, 128, 12), 59).framed().draw(&mut canvas, 1);
        news.draw(&mut canvas, style, "Pchnąć w tę łódź jeża lub ośm skrzyń fig");
        news.advance(2);
        pixels().map(|(x, y)| canvas.is_on(x, y)).collect()
    });
    conclude("rp2040_ssd1306", &model.picture(), model.fault(), ends_among(&shown, drawn))
}

fn st7789(events: &[Event]) -> Result {
    const SKY: Rgb565 = Rgb565::from_rgb(24, 48, 96);
    let model = mipi::Model::new(240, 240);
    let is_for_it = |signal| matches!(signal, Signal::Spi { .. } | Signal::Reset { .. });
    // The example's panel shows the negative of what the model's does.
    let color = |x, y| Rgb565::from_bits(!model.color(x, y).unwrap_or_default());
    let shown: Vec<Vec<Rgb565>> = frames(events, is_for_it, wires::spi(model.port()), || {
        (0..240).flat_map(|y| (0..240).map(move |x| color(x, y))).collect()
    });

    let drawn = (0..ROCKET.frames()).cycle().take(2 * FRAMES).map(|frame| {
        let mut pixels = vec![SKY; 240 * 240];
        let mut canvas = FrameBuffer::new(&mut pixels, 240);
        let style = TextStyle::new(TEXT, Rgb565::YELLOW).on(SKY);
        let Ok(()) = canvas.text_box(style, Rect::new(0, 40, 240, 20), Align::Center, "Odliczanie");
        let Ok(()) = canvas.sprite_on(ROCKET.frame(frame), 104, 108, SKY);
        pixels
    });
    conclude("rp2040_st7789", &model.picture(), model.fault(), ends_among(&shown, drawn))
}

/// What a display shows in each pause of its bus. The events after the last are left out, since the
/// run may have ended within a frame.
fn frames<F>(
    events: &[Event],
    is_for_it: impl Fn(Signal) -> bool,
    mut feed: Feed,
    look: impl Fn() -> F,
) -> Vec<F> {
    let own: Vec<Event> = events.iter().copied().filter(|event| is_for_it(event.signal)).collect();
    let mut bursts: Vec<&[Event]> = own.chunk_by(|a, b| b.time - a.time < PAUSE).collect();
    bursts.pop();
    let show = |burst: &[Event]| {
        burst.iter().copied().for_each(&mut feed);
        look()
    };
    bursts.into_iter().map(show).collect()
}

/// Whether the last [`FRAMES`] of `shown` follow each other in `drawn`.
fn ends_among<F: PartialEq>(shown: &[F], drawn: impl Iterator<Item = F>) -> bool {
    drawn.collect::<Vec<_>>().windows(FRAMES).any(|frames| shown.ends_with(frames))
}

fn conclude(name: &str, picture: &Picture, fault: Option<Fault>, is_right: bool) -> Result {
    let path = root().join("target/firmware").join(name).with_extension("png");
    picture.save(&path)?;
    if let Some(fault) = fault {
        return Err(format!("{name}: {fault}").into());
    } else if !is_right {
        return Err(format!("{} is not what the host draws", path.display()).into());
    }
    println!("{name}: as on the host");
    Ok(())
}
