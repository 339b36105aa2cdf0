//! The links over SPI.

use embedded_hal::digital::OutputPin;
use lcd_assets::Rgb565;

use super::{CANCELLABLE, Link, SpiBus, SpiDevice, complete, mode};
use crate::link::completion::PollLimit;
use crate::link::{BusLink, DeviceLink, Error, chunk, set};

#[mode(AFIT)]
#[diagnostic::do_not_recommend]
impl<SPI: SpiDevice, DC: OutputPin> Link for DeviceLink<SPI, DC> {
    type BusError = SPI::Error;

    /// Chip select is the device's own.
    async fn deselect(&mut self) -> Result<(), Error<SPI::Error>> {
        if CANCELLABLE {
            self.cut = false;
        }
        Ok(())
    }

    /// D/C stays as it is until the filler is out, and with it all that was left in the FIFO.
    async fn drain(&mut self, filler: &[u8]) -> Result<bool, Error<SPI::Error>> {
        if !(CANCELLABLE && self.cut) {
            return Ok(false);
        }
        self.spi.write(filler).await.map_err(Error::Bus)?;
        self.cut = false;
        Ok(true)
    }

    async fn send(&mut self, dc: bool, bytes: &[u8]) -> Result<(), Error<SPI::Error>> {
        set(&mut self.dc, dc)?;
        complete(self.spi.write(bytes), PollLimit::for_spi(bytes), &mut self.cut)
            .await
            .map_err(Error::Bus)
    }

    async fn send_colors(
        &mut self,
        dc: bool,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Error<SPI::Error>> {
        let (mut buffer, mut colors) = ([[0; 2]; 16], colors.fuse());
        while let Some(bytes) = chunk(&mut buffer, &mut colors) {
            Link::send(self, dc, bytes).await?;
        }
        Ok(())
    }
}

/// Starts a transfer. One that was dropped has left chip select low.
#[mode(AFIT)]
#[inline(always)]
async fn begin<SPI: SpiBus, CS: OutputPin, DC: OutputPin>(
    link: &mut BusLink<SPI, CS, DC>,
    dc: bool,
) -> Result<(), Error<SPI::Error>> {
    if CANCELLABLE {
        finish(link, Ok(())).await?;
    }
    set(&mut link.dc, dc)?;
    set(&mut link.cs, false)
}

/// Ends a transfer, whether or not it went well. The last byte must be out before
/// either pin changes.
#[mode(AFIT)]
#[inline(always)]
async fn finish<SPI: SpiBus, CS: OutputPin, DC>(
    link: &mut BusLink<SPI, CS, DC>,
    sent: Result<(), SPI::Error>,
) -> Result<(), Error<SPI::Error>> {
    let flushed = link.spi.flush().await;
    let released = set(&mut link.cs, true);
    sent.and(flushed).map_err(Error::Bus).and(released)
}

#[mode(AFIT)]
#[diagnostic::do_not_recommend]
impl<SPI: SpiBus, CS: OutputPin, DC: OutputPin> Link for BusLink<SPI, CS, DC> {
    type BusError = SPI::Error;

    #[inline(always)]
    async fn deselect(&mut self) -> Result<(), Error<SPI::Error>> {
        if CANCELLABLE {
            self.cut = false;
        }
        finish(self, Ok(())).await
    }

    /// Both pins stay as they are until the filler is out, and with it all that was left in the FIFO.
    async fn drain(&mut self, filler: &[u8]) -> Result<bool, Error<SPI::Error>> {
        if !(CANCELLABLE && self.cut) {
            return Ok(false);
        }
        let sent = self.spi.write(filler).await;
        finish(self, sent).await?;
        self.cut = false;
        Ok(true)
    }

    async fn send(&mut self, dc: bool, bytes: &[u8]) -> Result<(), Error<SPI::Error>> {
        begin(self, dc).await?;
        let sent = complete(self.spi.write(bytes), PollLimit::for_spi(bytes), &mut self.cut).await;
        finish(self, sent).await
    }

    #[inline(always)]
    async fn send_colors(
        &mut self,
        dc: bool,
        mut colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Error<SPI::Error>> {
        begin(self, dc).await?;
        let mut sent = Ok(());
        // An AVR has no FIFO: it decodes the next pixel while a byte is on the wire.
        if cfg!(target_arch = "avr") && !CANCELLABLE {
            while sent.is_ok()
                && let Some(color) = colors.next()
            {
                let [low, high] = color.to_bits().to_le_bytes();
                sent = self.spi.write(&[high]).await;
                if sent.is_ok() {
                    sent = self.spi.write(&[low]).await;
                }
            }
        } else {
            let (mut buffer, mut colors) = ([[0; 2]; 16], colors.fuse());
            while sent.is_ok()
                && let Some(bytes) = chunk(&mut buffer, &mut colors)
            {
                sent =
                    complete(self.spi.write(bytes), PollLimit::for_spi(bytes), &mut self.cut).await;
            }
        }
        finish(self, sent).await
    }
}
