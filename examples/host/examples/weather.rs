//! A weather station on an SSD1306 over I2C, in landscape and in portrait.

use std::error::Error;

use lcd_assets::include_font;
use lcd_assets::{Align, Bar, Font, Ink, Marquee, Number, PageBuffer, PageCanvas, Rect, TextStyle};
use lcd_assets_drivers::link::I2cLink;
use lcd_assets_drivers::oled::{Module, Oled};
use lcd_assets_sim::oled::{Glass, Model};

const SMALL: Font = include_font!("fonts/pl.ttf", lang = "pl", chars = "°");
const LARGE: Font = include_font!("fonts/pl.ttf", size = 24, chars = "0123456789,-°");
const PICTOGRAMS: Font = include_font!("art/pictograms.txt", range = "U+E000-U+E003");
const DROP: char = '\u{e001}';
const SUN: char = '\u{e002}';

const FORECAST: &str = "Wieczorem śnieżyca, nocą mróz do -12°C";

struct Weather {
    tenths: i16,
    humidity: u8,
    minutes: u16,
}

/// Each widget erases its own area, so there is no need to clear, and only the changes are sent.
fn draw(canvas: &mut PageCanvas<'_>, weather: &Weather, forecast: &mut Marquee) {
    const HUMIDITY: Bar = Bar::new(Rect::new(16, 43, 82, 8), 100).framed();
    let small = TextStyle::new(SMALL, Ink::On).on(Ink::Off);
    let large = TextStyle::new(LARGE, Ink::On).on(Ink::Off);

    let (hours, minutes) = (Number::new(weather.minutes / 60), Number::new(weather.minutes % 60));
    canvas.text(small, 0, 0, "Łódź");
    canvas.text_box(small, Rect::new(88, 0, 40, 10), Align::Right, (hours, ':', minutes.zeros(2)));

    let degrees = (Number::new(weather.tenths).decimals(1).comma(), '°');
    canvas.text(PICTOGRAMS, 2, 18, SUN);
    canvas.text_box(large, Rect::new(16, 13, 112, 26), Align::Right, degrees);

    canvas.text(PICTOGRAMS, 2, 40, DROP);
    HUMIDITY.draw(canvas, weather.humidity.into());
    let percent = (Number::new(weather.humidity), '%');
    canvas.text_box(small, Rect::new(100, 43, 28, 10), Align::Right, percent);

    forecast.draw(canvas, small, FORECAST);
}

fn draw_portrait(canvas: &mut PageCanvas<'_>, weather: &Weather) {
    const TEXT: Rect = Rect::new(0, 72, 64, 56);
    Bar::new(Rect::new(4, 2, 12, 64), 100).framed().upward().draw(canvas, weather.humidity.into());
    canvas.text(PICTOGRAMS, 24, 2, SUN);
    canvas.text(SMALL, 24, 18, (Number::new(weather.tenths).decimals(1).comma(), "°C"));
    canvas.text(PICTOGRAMS, 24, 40, DROP);
    canvas.text(SMALL, 24, 56, (Number::new(weather.humidity), '%'));
    let text = if SMALL.fits(FORECAST, TEXT) { FORECAST } else { "Śnieżyca" };
    canvas.text_box(SMALL, TEXT, Align::Center, text);
}

fn main() -> Result<(), Box<dyn Error>> {
    let model = Model::new(Glass::SSD1306_128X64);
    let mut oled = Oled::new(I2cLink::new(model.i2c(0x3c), 0x3c), Module::SSD1306_128X64);
    oled.init(&mut model.port().delay)?;

    let mut screen = PageBuffer::<128, 8>::new();
    let mut forecast = Marquee::new(Rect::new(0, 55, 128, 9));
    let mut weather = Weather { tenths: -105, humidity: 100, minutes: 16 * 60 + 45 };
    for _ in 0..20 {
        weather.tenths += 3;
        weather.humidity -= 1;
        weather.minutes += 1;
        forecast.advance(3);
        draw(&mut screen.canvas(), &weather, &mut forecast);
        oled.flush(&mut screen)?;
    }
    model.picture().save("target/examples/weather.png")?;

    let mut screen = PageBuffer::<64, 16>::new();
    draw_portrait(&mut screen.canvas(), &weather);
    oled.flush_portrait(&mut screen)?;
    model.picture().save("target/examples/weather_portrait.png")?;
    println!("wrote target/examples/weather.png and weather_portrait.png");
    Ok(())
}
