//! A weather station on an ST7789, through the `mipidsi` crate. An ST7735 or an ILI9341 differs only
//! in the model's name.

use std::error::Error;

use lcd_assets::{Align, Bar, Font, Marquee, Number, Rect, Rgb565, RgbCanvas, Sprite};
use lcd_assets::{TargetCanvas, TextStyle, include_font, include_sprite};
use lcd_assets_sim::mipi::Model;
use mipidsi::Builder;
use mipidsi::interface::SpiInterface;
use mipidsi::models::ST7789;

include!(concat!(env!("OUT_DIR"), "/sans.rs"));
const LARGE: Font = include_font!("fonts/pl.ttf", size = 32, chars = "0123456789,-°");
const PARTLY_CLOUDY: Sprite = include_sprite!("art/partly_cloudy.png", alpha = 4);

const SKY: Rgb565 = Rgb565::from_rgb(24, 48, 96);
const NIGHT: Rgb565 = Rgb565::from_rgb(8, 16, 40);

fn draw<C: RgbCanvas>(lcd: &mut C, tenths: i16, humidity: u8) -> Result<(), C::Error> {
    const HUMIDITY: Bar = Bar::new(Rect::new(12, 162, 216, 18), 100).framed();
    let plain = TextStyle::new(SANS, Rgb565::WHITE).on(SKY);
    let large = TextStyle::new(LARGE, Rgb565::YELLOW).on(SKY);

    lcd.text(plain, 12, 10, "Łódź")?;
    lcd.text_box(
        plain,
        Rect::new(120, 10, 108, 24),
        Align::Right,
        format_args!("{}:{:02}", 17, 5),
    )?;
    lcd.sprite_on(PARTLY_CLOUDY, 12, 52, SKY)?;
    let degrees = (Number::new(tenths).decimals(1).comma(), '°');
    lcd.text_box(large, Rect::new(84, 68, 144, 40), Align::Right, degrees)?;
    lcd.text(plain, 12, 134, "Wilgotność")?;
    lcd.text_box(plain, Rect::new(160, 134, 68, 24), Align::Right, (Number::new(humidity), '%'))?;
    HUMIDITY.draw_rgb(lcd, humidity.into(), Rgb565::CYAN, SKY)
}

fn main() -> Result<(), Box<dyn Error>> {
    // In firmware, the SPI device, the pins and the delay come from your HAL.
    let model = Model::new(240, 240);
    let mut port = model.port();
    let mut buffer = [0; 64];
    let interface = SpiInterface::new(port.device, port.dc, &mut buffer);
    let builder = Builder::new(ST7789, interface).display_size(240, 240).reset_pin(port.reset);
    let mut display = builder.init(&mut port.delay).map_err(|error| format!("{error:?}"))?;

    let mut lcd = TargetCanvas::new(&mut display);
    let mut forecast = Marquee::new(Rect::new(0, 204, 240, SANS.line_height()));
    let mut show = || {
        lcd.clear(SKY)?;
        lcd.fill(Rect::new(0, 194, 240, 46), NIGHT)?;
        (0..8).try_for_each(|step| {
            draw(&mut lcd, -108 + 9 * i16::from(step), 101 - 3 * (step + 1))?;
            forecast.advance(6);
            let style = TextStyle::new(SANS, Rgb565::ORANGE).on(NIGHT);
            forecast.draw_rgb(&mut lcd, style, "Wieczorem śnieżyca, nocą silny mróz")
        })
    };
    show().map_err(|error| format!("{error:?}"))?;

    model.picture().save("target/examples/weather_st7789.png")?;
    println!("wrote target/examples/weather_st7789.png");
    Ok(())
}
