//! The readout on the `st7565` and `u8g2-fonts` crates, with the same fonts and characters in u8g2's
//! format. `cargo xtask firmware` writes those before it builds this.
#![no_std]
#![no_main]

use core::hint::black_box;

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, Point};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiBus;
use measure_m0::{A0, CS, Delay, RESET, Spi, halt};
use st7565::displays::DOGL128_6_EXT12V;
use st7565::{GraphicsPageBuffer, ST7565};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{Font, FontRenderer};

struct Small;

impl Font for Small {
    const DATA: &'static [u8] = include_bytes!("../../../../target/firmware/6x10.u8g2.bin");
}

struct Large;

impl Font for Large {
    const DATA: &'static [u8] =
        include_bytes!("../../../../target/firmware/ter-u32n_unicode.u8g2.bin");
}

/// The least wiring that the driver can take, and smaller than `display-interface-spi`.
struct Wiring;

impl Wiring {
    fn send(is_data: bool, format: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U8(bytes) = format else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        let (mut a0, mut cs) = (A0, CS);
        let Ok(()) = a0.set_state(is_data.into());
        let Ok(()) = cs.set_low();
        let Ok(()) = Spi.write(bytes);
        let Ok(()) = Spi.flush();
        let Ok(()) = cs.set_high();
        Ok(())
    }
}

impl WriteOnlyDataCommand for Wiring {
    fn send_commands(&mut self, commands: DataFormat<'_>) -> Result<(), DisplayError> {
        Self::send(false, commands)
    }

    fn send_data(&mut self, data: DataFormat<'_>) -> Result<(), DisplayError> {
        Self::send(true, data)
    }
}

fn text(lcd: &mut impl DrawTarget<Color = BinaryColor>, font: &FontRenderer, y: i32, text: &str) {
    let color = FontColor::WithBackground { fg: BinaryColor::On, bg: BinaryColor::Off };
    let _ = font.render(text, Point::new(0, y), VerticalPosition::Top, color, lcd);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut reset, mut screen) = (RESET, GraphicsPageBuffer::new());
    let mut lcd = ST7565::new(Wiring, DOGL128_6_EXT12V).into_graphics_mode(&mut screen);
    let _ = lcd.reset(&mut reset, &mut Delay);
    text(&mut lcd, &const { FontRenderer::new::<Small>() }, 2, black_box("Wilgotność"));
    text(&mut lcd, &const { FontRenderer::new::<Large>() }, 20, black_box("48 %"));
    let _ = lcd.flush();
    let _ = lcd.set_display_on(true);
    halt()
}
