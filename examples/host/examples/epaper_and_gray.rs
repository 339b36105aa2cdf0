//! A picture and anti-aliased text through third-party drivers: `epd-waveshare` for e-paper with
//! red, and `ssd1322_rs` for a grey OLED. The bytes on the bus are turned back into pixels.

use std::cell::RefCell;
use std::collections::HashMap;
use std::convert::Infallible;

use embedded_graphics::image::Image;
use embedded_graphics::pixelcolor::{Gray4, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::spi::{self, Operation};
use epd_waveshare::epd2in66b::{Display2in66b, Epd2in66b};
use epd_waveshare::prelude::*;
use lcd_assets::{Sprite, TextStyle, include_sprite};
use lcd_assets_sim::Picture;
use ssd1322_rs::{Config, Frame, SSD1322};

include!(concat!(env!("OUT_DIR"), "/sans.rs"));

const IN_INKS: Sprite =
    include_sprite!("art/rocket.png", fit = "128x40", palette = "bwr", dither = "floyd-steinberg");
const IN_GRAYS: Sprite = include_sprite!("art/rocket.png", fit = "128x24", palette = "gray16");
const TEXT: &str = "Start o ósmej";

/// The text at the top, and the picture in the middle.
fn draw<C, D>(display: &mut D, picture: Sprite, ink: C, paper: C)
where
    C: PixelColor + From<Rgb888> + Into<Rgb888>,
    D: DrawTarget<Color = C, Error: std::fmt::Debug>,
{
    display.clear(paper).unwrap();
    let style = TextStyle::new(SANS, ink).on(paper);
    Text::with_baseline(TEXT, Point::new(2, 0), style, Baseline::Top).draw(display).unwrap();
    let corner = Point::zero() + (display.bounding_box().size - picture.size()) / 2;
    Image::new(&picture.recolored(), corner).draw(display).unwrap();
}

fn epaper() -> Picture {
    let mut frame = Display2in66b::default();
    frame.set_rotation(DisplayRotation::Rotate90);
    draw(&mut frame, IN_INKS, TriColor::Black, TriColor::White);

    let bus = Bus::default();
    let (mut spi, mut delay) = (&bus, Idle);
    let mut epd = Epd2in66b::new(&mut spi, Idle, &bus, Idle, &mut delay, None).unwrap();
    epd.update_color_frame(&mut spi, &mut delay, frame.bw_buffer(), frame.chromatic_buffer())
        .unwrap();

    // The SSD1675 has a plane in which 1 is white, and one in which it is red. Its rows are 152 long.
    let (white, red) = (bus.sent_after(0x24), bus.sent_after(0x26));
    Picture::from_fn(296, 152, |x, y| {
        let index = (x * 152 + 151 - y) as usize;
        match [&red, &white].map(|plane| plane[index / 8] << (index % 8) >> 7) {
            [1, _] => [144, 18, 6, 255],
            [_, 1] => [240, 240, 240, 255],
            _ => [6, 6, 6, 255],
        }
    })
}

fn gray_oled() -> Picture {
    let mut frame = Frame::<{ 256 * 64 / 2 }>::default();
    draw(&mut frame, IN_GRAYS, Gray4::WHITE, Gray4::BLACK);

    let bus = Bus::default();
    let mut oled = SSD1322::new(&bus, &bus, Idle, Idle, Config::default());
    pollster::block_on(oled.flush_frame(&frame)).unwrap();

    let levels = bus.sent_after(0x5c);
    Picture::from_fn(256, 64, |x, y| {
        let gray = (levels[(y * 128 + x / 2) as usize] << (x % 2 * 4) >> 4) * 17;
        [gray, gray, gray, 255]
    })
}

fn main() -> std::io::Result<()> {
    for (name, picture) in [("epaper", epaper()), ("gray_oled", gray_oled())] {
        let path = format!("target/examples/{name}.png");
        picture.save(&path)?;
        println!("wrote {path}");
    }
    Ok(())
}

/// An SPI bus and its data/command pin. It keeps the data that last followed each command.
#[derive(Default)]
struct Bus(RefCell<Sent>);

#[derive(Default)]
struct Sent {
    is_data: bool,
    command: u8,
    data: HashMap<u8, Vec<u8>>,
}

impl Bus {
    fn sent_after(&self, command: u8) -> Vec<u8> {
        self.0.borrow().data[&command].clone()
    }
}

impl spi::ErrorType for &Bus {
    type Error = Infallible;
}

impl spi::SpiDevice for &Bus {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let Sent { is_data, command, data } = &mut *self.0.borrow_mut();
        for operation in operations {
            match operation {
                Operation::Write(bytes) if *is_data => {
                    data.entry(*command).or_default().extend(*bytes)
                }
                Operation::Write([first, ..]) => {
                    *command = *first;
                    data.remove(first);
                }
                _ => {}
            }
        }
        Ok(())
    }
}

impl embedded_hal_async::spi::SpiDevice for &Bus {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        spi::SpiDevice::transaction(self, operations)
    }
}

impl digital::ErrorType for &Bus {
    type Error = Infallible;
}

impl OutputPin for &Bus {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = false;
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().is_data = true;
        Ok(())
    }
}

/// An unconnected pin, and a delay that takes no time.
struct Idle;

impl digital::ErrorType for Idle {
    type Error = Infallible;
}

impl OutputPin for Idle {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl InputPin for Idle {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }
}

impl embedded_hal::delay::DelayNs for Idle {
    fn delay_ns(&mut self, _: u32) {}
}

#[cfg(test)]
mod tests {
    use embedded_graphics::mock_display::MockDisplay;
    use embedded_graphics::pixelcolor::Gray2;
    use epd_waveshare::color::OctColor;
    use lcd_assets_build::{Job, Kind};
    use lcd_assets_preview::Request;

    use super::*;

    /// Checks that `sent` is the preview of the text on `display`, under that of the picture.
    fn assert_as_previewed(sent: &Picture, display: &str, options: &[(&str, &str)]) {
        const BEZEL: u32 = 12;
        let rocket = Job::new(Kind::Sprite).source("art/rocket.png");
        let rocket = options.iter().fold(rocket, |job, (name, value)| job.option(name, value));
        let sans = Job::new(Kind::Font).source_bytes("sans.ttf", dejavu::sans::bold());
        let [picture, text] = [rocket, sans.option("size", 17).option("bpp", 4)].map(|job| {
            let asset = job.run().unwrap();
            let preview = Request::new(&asset, Some(display), Some(TEXT), false).unwrap().png();
            image::load_from_memory(&preview.unwrap().png).unwrap().into_rgba8()
        });
        let pitch = (picture.width() - 2 * BEZEL) / sent.width();
        let (blank, mut drawn) = (picture[(BEZEL, BEZEL)], [0, 0]);
        for (x, y) in (0..sent.height()).flat_map(|y| (0..sent.width()).map(move |x| (x, y))) {
            let at = (BEZEL + x * pitch, BEZEL + y * pitch);
            let expected = if picture[at] == blank { text[at] } else { picture[at] };
            drawn[usize::from(picture[at] == blank)] += usize::from(expected != blank);
            // A font has no palette, so its black is that of any e-paper.
            let is_near = |(a, b): (u8, u8)| a.abs_diff(b) <= 9;
            assert!(sent.pixel(x, y).unwrap().into_iter().zip(expected.0).all(is_near), "{x}, {y}");
        }
        assert!(drawn.iter().all(|&pixels| pixels > 200), "{drawn:?}");
    }

    #[test]
    fn the_bytes_sent_give_the_pixels_of_the_previews() {
        let options = [("fit", "128x40"), ("palette", "bwr"), ("dither", "floyd-steinberg")];
        assert_as_previewed(&epaper(), "epaper:296x152", &options);
        assert_as_previewed(
            &gray_oled(),
            "gray:256x64",
            &[("fit", "128x24"), ("palette", "gray16")],
        );
    }

    fn drawn<C: PixelColor>(row: lcd_assets::Recolored<C>) -> Vec<C> {
        let mut display = MockDisplay::new();
        Image::new(&row, Point::zero()).draw(&mut display).unwrap();
        (0..64).filter_map(|x| display.get_pixel(Point::new(x, 0))).collect()
    }

    #[test]
    fn each_ink_is_drawn_exactly() {
        const GRAY16: Sprite = include_sprite!("tests/grays.pgm", palette = "gray16");
        const GRAY4: Sprite = include_sprite!("tests/grays.pgm", palette = "gray4");
        const ACEP: Sprite = include_sprite!("tests/inks.ppm", palette = "acep7");
        assert_eq!(drawn(GRAY16.recolored::<Gray4>()), Vec::from_iter((0..16).map(Gray4::new)));
        let fours = (0..16).map(|level| Gray2::new((level + 2) / 5));
        assert_eq!(drawn(GRAY4.recolored::<Gray2>()), Vec::from_iter(fours));
        let inks = (0..7).map(|index| OctColor::from_nibble(index).unwrap());
        assert_eq!(drawn(ACEP.recolored::<OctColor>()), Vec::from_iter(inks));
        let is_red =
            ACEP.recolored_by(|color| Gray2::new((color == lcd_assets::Rgb565::RED).into()));
        assert_eq!(drawn(is_red), [0, 0, 0, 0, 1, 0, 0].map(Gray2::new));
    }

    #[test]
    fn anti_aliased_text_takes_no_other_ink() {
        let mut display = MockDisplay::new();
        let style = TextStyle::new(SANS, OctColor::Blue).on(OctColor::Yellow);
        Text::with_baseline("Sos", Point::zero(), style, Baseline::Top).draw(&mut display).unwrap();
        let area = display.affected_area();
        let count = |ink| area.points().filter(|&at| display.get_pixel(at) == Some(ink)).count();
        assert!(count(OctColor::Blue) > 100);
        assert_eq!(count(OctColor::Blue) + count(OctColor::Yellow), area.points().count());
    }
}
