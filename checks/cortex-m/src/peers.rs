//! The readout on the `st7565` and `u8g2-fonts` crates.

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::SpiBus;
use st7565::displays::DOGL128_6_EXT12V;
use st7565::modes::GraphicsMode;
use st7565::{GraphicsPageBuffer, ST7565};

use crate::{A0, CS, Delay, RESET, Spi, halt};

/// The peers' display.
pub type Lcd<'a> = ST7565<Wiring, DOGL128_6_EXT12V, GraphicsMode<'a, 128, 8>, 128, 64, 8>;

/// The least wiring that the driver can take, and smaller than `display-interface-spi`.
pub struct Wiring;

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

/// Starts the display, has `draw` draw, and sends the picture.
#[inline(always)]
pub fn show(draw: impl FnOnce(&mut Lcd<'_>)) -> ! {
    let (mut reset, mut screen) = (RESET, GraphicsPageBuffer::new());
    let mut lcd = ST7565::new(Wiring, DOGL128_6_EXT12V).into_graphics_mode(&mut screen);
    let _ = lcd.reset(&mut reset, &mut Delay);
    draw(&mut lcd);
    let _ = lcd.flush();
    let _ = lcd.set_display_on(true);
    halt()
}
