//! The link over I2C.

use lcd_assets::Rgb565;

use super::{CANCELLABLE, I2c, Link, complete, mode};
use crate::link::completion::PollLimit;
use crate::link::{Error, I2cLink, chunk};

// The first byte of a write says what all the others are.
const COMMANDS_FOLLOW: u8 = 0x00;
const DATA_FOLLOWS: u8 = 0x40;
/// The bytes after it.
const MOST_BYTES: usize = 32;

#[mode(AFIT)]
#[diagnostic::do_not_recommend]
impl<I: I2c> Link for I2cLink<I> {
    type BusError = I::Error;

    async fn deselect(&mut self) -> Result<(), Error<I::Error>> {
        Ok(())
    }

    /// embassy-rp sends no STOP when a write is dropped, so the next write continues that one. A lone
    /// control byte ends it, and does little harm in any place: as a command, it sets the start line.
    async fn drain(&mut self, _filler: &[u8]) -> Result<bool, Error<I::Error>> {
        if !(CANCELLABLE && self.cut) {
            return Ok(false);
        }
        self.i2c.write(self.address, &[DATA_FOLLOWS]).await.map_err(Error::Bus)?;
        self.cut = false;
        Ok(true)
    }

    /// The bytes are copied behind the first. A transaction of two writes would spare that, but
    /// some HALs start again between them, and others cannot send from flash.
    async fn send(&mut self, dc: bool, bytes: &[u8]) -> Result<(), Error<I::Error>> {
        let mut frame = [if dc { DATA_FOLLOWS } else { COMMANDS_FOLLOW }; 1 + MOST_BYTES];
        let mut rest = bytes.iter();
        while rest.len() != 0 {
            let mut length = 1;
            while let Some(place) = frame.get_mut(length)
                && let Some(&byte) = rest.next()
            {
                *place = byte;
                length += 1;
            }
            let used = frame.get(..length).unwrap_or_default();
            let write = self.i2c.write(self.address, used);
            complete(write, PollLimit::for_i2c(used), &mut self.cut).await.map_err(Error::Bus)?;
        }
        Ok(())
    }

    async fn send_colors(
        &mut self,
        dc: bool,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Error<I::Error>> {
        let (mut buffer, mut colors) = ([[0; 2]; MOST_BYTES / 2], colors.fuse());
        while let Some(bytes) = chunk(&mut buffer, &mut colors) {
            Link::send(self, dc, bytes).await?;
        }
        Ok(())
    }
}
