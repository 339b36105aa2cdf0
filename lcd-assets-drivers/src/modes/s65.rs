//! The methods of the S65 drivers.

use embedded_hal::digital::OutputPin;
use lcd_assets::{Rect, Rgb565};

use super::{DelayNs, Link, RgbCanvas, S65, mode};
use crate::link::{self, Error};
use crate::s65::command::{self, COMMAND, DATA, FILLER, Orientation, RESET_MS, START_UP};

/// The nRF52's DMA cannot read flash, so its HALs copy a write into a buffer, and panic if that is
/// too small. The smallest has 255 bytes; this is whole pixels.
const LONGEST_WRITE: usize = 254;

#[mode(AFIT)]
impl<L: Link> S65<L> {
    /// Creates the driver. It sends nothing, so call [`init`](Self::init) next.
    pub const fn new(link: L, orientation: Orientation) -> Self {
        Self { link, orientation, whole_writes: false, backlight: () }
    }

    /// Adds the pin that switches the backlight's supply on when it is high.
    pub fn with_backlight<B: OutputPin>(self, backlight: B) -> S65<L, B> {
        let Self { link, orientation, whole_writes, backlight: () } = self;
        S65 { link, orientation, whole_writes, backlight }
    }
}

#[mode(AFIT)]
impl<L: Link, B: OutputPin> S65<L, B> {
    /// Switches the backlight. To dim it, keep the pin and drive it with PWM.
    pub fn set_backlight(&mut self, on: bool) -> Result<(), Error<L::BusError>> {
        link::set(&mut self.backlight, on)
    }
}

#[mode(AFIT)]
impl<L: Link, B> S65<L, B> {
    /// Gives an uncompressed sprite to the bus as one slice of flash, for one DMA transfer. Without
    /// this it goes in writes of 254 bytes, which every HAL accepts. The nRF52's HALs accept no
    /// more than that.
    #[must_use]
    pub const fn with_whole_writes(mut self) -> Self {
        self.whole_writes = true;
        self
    }

    /// Releases the link and the backlight pin.
    pub fn release(self) -> (L, B) {
        (self.link, self.backlight)
    }

    /// Resets and starts the panel, and clears it to black. It waits 225 ms in total. One of its
    /// waits is 7 ms, and nothing should make that one longer.
    pub async fn init(
        &mut self,
        reset: &mut impl OutputPin,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<L::BusError>> {
        self.link.deselect().await?;
        for level in [false, true] {
            link::set(reset, level)?;
            delay.delay_ms(RESET_MS).await;
        }
        for &(commands, wait_ms) in &START_UP {
            self.link.send(COMMAND, commands).await?;
            delay.delay_ms(wait_ms.into()).await;
        }
        self.set_orientation(self.orientation).await?;
        RgbCanvas::clear(self, Rgb565::BLACK).await
    }

    /// Sets the orientation of later drawing. What is on the display stays.
    pub async fn set_orientation(
        &mut self,
        orientation: Orientation,
    ) -> Result<(), Error<L::BusError>> {
        // A call that is dropped may still have sent the commands.
        self.orientation = orientation;
        self.command(&orientation.commands()).await
    }

    /// Inverts the picture, or returns it to normal. The command is known from only one source,
    /// Watterott's S65-Shield library.
    pub async fn set_inverted(&mut self, inverted: bool) -> Result<(), Error<L::BusError>> {
        self.command(&command::polarity(inverted)).await
    }

    /// Turns the display on or off. While it is off, it shows black, but it keeps its RAM and you
    /// can still draw. The command is known from only one source, Watterott's S65-Shield library.
    pub async fn set_display_on(&mut self, on: bool) -> Result<(), Error<L::BusError>> {
        self.command(&command::blanking(!on)).await
    }

    /// Shows red, green and blue from left to right in a white border, with a white block in the
    /// top left corner.
    pub async fn test_pattern(&mut self) -> Result<(), Error<L::BusError>> {
        let screen = self.orientation.bounds();
        let third = (screen.width() - 2) / 3;
        RgbCanvas::clear(self, Rgb565::WHITE).await?;
        for (bar, color) in (0..).zip([0xf800, 0x07e0, 0x001f]) {
            let area = Rect::new(1 + bar * third as i16, 1, third, screen.height() - 2);
            RgbCanvas::fill(self, area, Rgb565::from_bits(color)).await?;
        }
        RgbCanvas::fill(self, Rect::new(0, 0, 16, 16), Rgb565::WHITE).await
    }

    /// Opens a window, and says whether `area` is one that the panel has.
    #[inline(never)]
    async fn open(&mut self, area: Rect) -> Result<bool, Error<L::BusError>> {
        let valid = !area.is_empty() && area.intersection(self.orientation.bounds()) == area;
        if valid {
            self.command(&self.orientation.window(area)).await?;
        }
        Ok(valid)
    }

    #[inline]
    async fn command(&mut self, words: &[u8]) -> Result<(), Error<L::BusError>> {
        if self.link.drain(&FILLER).await? {
            self.link.send(COMMAND, &self.orientation.commands()).await?;
        }
        self.link.send(COMMAND, words).await
    }
}

/// A window that is not wholly on the screen is ignored.
#[mode(AFIT)]
impl<L: Link, B> RgbCanvas for S65<L, B> {
    type Error = Error<L::BusError>;

    #[inline]
    fn bounds(&self) -> Rect {
        self.orientation.bounds()
    }

    #[inline(always)]
    async fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Self::Error> {
        if self.open(area).await? { self.link.send_colors(DATA, colors).await } else { Ok(()) }
    }

    async fn write_window_bytes(&mut self, area: Rect, bytes: &[u8]) -> Result<(), Self::Error> {
        // Half a pixel would put every later word out of step.
        let whole = bytes.as_chunks::<2>().0.as_flattened();
        if self.open(area).await? {
            let longest = if self.whole_writes { usize::MAX } else { LONGEST_WRITE };
            for part in whole.chunks(longest) {
                self.link.send(DATA, part).await?;
            }
        }
        Ok(())
    }
}
