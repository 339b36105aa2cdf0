//! The methods of the OLED drivers.

use embedded_hal::digital::OutputPin;
use lcd_assets::{PageBuffer, PageCanvas};

use super::pages::{self, PageDisplay, Sent};
use super::{DelayNs, Link, Oled, mode};
use crate::link::{self, Error};
use crate::oled::module::{Controller, WIDTH};
use crate::oled::window::{Window, windows};
use crate::oled::{Module, State};
use crate::pages::{
    COMMAND, CONTRAST, DATA, DISPLAY_OFF, DISPLAY_ON, INVERTED, NO_OPERATION, PAGES, ROWS,
    START_LINE, Size, test_pattern,
};

/// The datasheets ask for microseconds, but modules have a capacitor on the line.
const RESET_MS: u32 = 10;
/// For the reset to end, be it the pin's or that of a module's own circuit.
const POWER_ON_MS: u32 = 50;
/// The RAM is cleared in writes of this many columns.
const ZEROS: u8 = 16;

#[mode(AFIT)]
impl<L: Link> Oled<L> {
    /// Creates the driver. It sends nothing, so call [`init`](Self::init) next.
    #[inline(always)]
    pub const fn new(link: L, module: Module) -> Self {
        let module = module.copy();
        Self {
            link,
            state: State { module, start_line: START_LINE, stale: true, interrupted: true },
        }
    }

    /// Releases the link.
    pub fn release(self) -> L {
        self.link
    }

    /// Pulses the reset pin. If the module has one, call this before [`init`](Self::init).
    pub async fn reset(
        &mut self,
        reset: &mut impl OutputPin,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<L::BusError>> {
        self.link.deselect().await?;
        link::set(reset, false)?;
        delay.delay_ms(RESET_MS).await;
        link::set(reset, true)
    }

    /// Waits 50 ms for the module to come up, starts the controller, and clears its RAM. It keeps
    /// the contrast and rotation that you have set.
    #[inline]
    pub async fn init(&mut self, delay: &mut impl DelayNs) -> Result<(), Error<L::BusError>> {
        // The processor may have been reset in the middle of a command, and the display not.
        // Recovering from that also sets the contrast.
        (self.state.stale, self.state.interrupted) = (true, true);
        self.state.start_line = START_LINE;
        self.link.deselect().await?;
        delay.delay_ms(POWER_ON_MS).await;
        self.command(&self.state.module.start_up()).await?;
        self.command(self.state.module.settings()).await?;
        for page in 0..PAGES {
            self.seek(page, 0).await?;
            for _ in 0..WIDTH / ZEROS {
                self.link.send(DATA, &[0; ZEROS as usize]).await?;
            }
        }
        self.wake().await
    }

    /// Sends what has changed in `buffer`. After an error, the next flush sends what was missed.
    ///
    /// The buffer's top left corner is the display's, and what lies outside the display does not
    /// show. The buffer is never rotated to fit. For that, use
    /// [`flush_portrait`](Self::flush_portrait).
    #[inline]
    pub async fn flush<const WIDTH: usize, const PAGES: usize>(
        &mut self,
        buffer: &mut PageBuffer<WIDTH, PAGES>,
    ) -> Result<(), Error<L::BusError>> {
        self.recover().await?;
        if core::mem::take(&mut self.state.stale) {
            buffer.invalidate();
        }
        // An SH1106 can be addressed only page by page.
        let joined = self.state.module.controller == Controller::Ssd1306;
        for window in windows(buffer.changes(), joined) {
            self.open(window).await?;
            for page in window.top..window.bottom {
                let start = usize::from(page) * WIDTH + usize::from(window.left);
                let row = buffer.as_bytes().get(start..start + usize::from(window.width()));
                self.link.send(DATA, row.unwrap_or_default()).await?;
            }
        }
        buffer.mark_sent();
        Ok(())
    }

    /// [`flush`](Self::flush) for a display that is rotated 90 degrees clockwise, or anticlockwise
    /// with [`set_turned`](Self::set_turned). For 128x64, `buffer` is a `PageBuffer<64, 16>`.
    ///
    /// It sends the tiles of eight by eight pixels that have changed.
    pub async fn flush_portrait<const WIDTH: usize, const PAGES: usize>(
        &mut self,
        buffer: &mut PageBuffer<WIDTH, PAGES>,
    ) -> Result<(), Error<L::BusError>> {
        self.recover().await?;
        if core::mem::take(&mut self.state.stale) {
            buffer.invalidate();
        }
        pages::changes_portrait(self, buffer).await?;
        buffer.mark_sent();
        Ok(())
    }

    /// Draws a whole screen with one page of RAM: `scene` is called once for each page (eight rows
    /// of pixels), on a cleared canvas, and must draw the same each time.
    #[inline]
    pub async fn draw_paged(
        &mut self,
        buffer: &mut [u8; 128],
        scene: impl FnMut(&mut PageCanvas<'_>),
    ) -> Result<(), Error<L::BusError>> {
        self.state.stale = true;
        pages::paged(self, buffer, scene).await
    }

    /// [`draw_paged`](Self::draw_paged), rotated as by [`flush_portrait`](Self::flush_portrait).
    pub async fn draw_paged_portrait(
        &mut self,
        buffer: &mut [u8; 64],
        scene: impl FnMut(&mut PageCanvas<'_>),
    ) -> Result<(), Error<L::BusError>> {
        self.state.stale = true;
        pages::paged_portrait(self, buffer, scene).await
    }

    /// Shows a border, a block in the top left corner, and a line rising to the right.
    pub async fn test_pattern(&mut self) -> Result<(), Error<L::BusError>> {
        let size = self.size();
        self.draw_paged(&mut [0; 128], |canvas| test_pattern(canvas, size)).await
    }

    /// Writes columns into a page of the controller's RAM, 0 to 7. What lies right of the display is
    /// cut off.
    pub async fn write_page(
        &mut self,
        page: u8,
        column: u8,
        bytes: &[u8],
    ) -> Result<(), Error<L::BusError>> {
        let bytes = bytes.get(..WIDTH.saturating_sub(column).into()).unwrap_or(bytes);
        if bytes.is_empty() || page >= PAGES {
            return Ok(());
        }
        self.seek(page, column).await?;
        self.link.send(DATA, bytes).await
    }

    /// Sets the brightness. Even at 0 the picture shows.
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<L::BusError>> {
        self.state.module.contrast = contrast;
        self.command(&[CONTRAST, contrast]).await
    }

    /// Inverts the picture, or returns it to normal.
    pub async fn set_inverted(&mut self, inverted: bool) -> Result<(), Error<L::BusError>> {
        self.command(&[INVERTED + u8::from(inverted)]).await
    }

    /// Rotates the picture by 180 degrees, or back. It is mirrored until the next flush, which
    /// sends the whole screen.
    pub async fn set_turned(&mut self, turned: bool) -> Result<(), Error<L::BusError>> {
        self.state.stale |= core::mem::replace(&mut self.state.module.turned, turned) != turned;
        if self.state.module.row_offset != 0 {
            self.command(&self.state.module.row_shift()).await?;
        }
        self.command(&self.state.module.directions()).await
    }

    /// Scrolls the picture up by `rows`. The controller's 64 rows of RAM wrap around.
    pub async fn set_scroll(&mut self, rows: u8) -> Result<(), Error<L::BusError>> {
        self.state.start_line = START_LINE + rows % ROWS;
        self.command(&[self.state.start_line]).await
    }

    /// Darkens the display and saves power. The RAM is kept.
    pub async fn sleep(&mut self) -> Result<(), Error<L::BusError>> {
        self.command(&[DISPLAY_OFF]).await
    }

    /// Shows the picture again after [`sleep`](Self::sleep).
    pub async fn wake(&mut self) -> Result<(), Error<L::BusError>> {
        self.command(&[DISPLAY_ON]).await
    }

    async fn open(&mut self, window: Window) -> Sent<L> {
        let mut commands = [0; 6];
        self.command(self.state.module.open(window, &mut commands)).await
    }

    /// After a write that was cut short, restores whatever it or the link's filler may have changed.
    async fn recover(&mut self) -> Sent<L> {
        if !self.link.drain(&[NO_OPERATION]).await? {
            return Ok(());
        }
        (self.state.stale, self.state.interrupted) = (true, true);
        let State { module, start_line, .. } = self.state;
        let ([columns, rows], [shift, offset]) = (module.directions(), module.row_shift());
        // The first two complete a command that still lacks its arguments.
        let commands = [NO_OPERATION, NO_OPERATION, start_line, columns, rows, shift, offset];
        self.link.send(COMMAND, &commands).await
    }

    async fn command(&mut self, bytes: &[u8]) -> Sent<L> {
        self.recover().await?;
        if core::mem::replace(&mut self.state.interrupted, true) {
            self.link.send(COMMAND, &self.state.module.recovery()).await?;
        }
        self.link.send(COMMAND, bytes).await?;
        self.state.interrupted = false;
        Ok(())
    }
}

#[mode(AFIT)]
impl<L: Link> PageDisplay for Oled<L> {
    type Link = L;

    #[inline(always)]
    fn link(&mut self) -> &mut L {
        &mut self.link
    }

    #[inline(always)]
    fn size(&self) -> Size {
        Size { width: WIDTH, pages: self.state.module.pages }
    }

    #[inline(always)]
    async fn seek(&mut self, page: u8, column: u8) -> Sent<L> {
        self.open(Window::rest_of_page(page, column)).await
    }
}
