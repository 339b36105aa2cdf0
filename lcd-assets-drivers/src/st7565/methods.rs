//! The methods of both drivers.

use embedded_hal::digital::OutputPin;
use lcd_assets::{PageBuffer, PageCanvas};

use super::{DelayNs, Link, St7565, mode};
use crate::link::{self, Error};
use crate::st7565::command::*;
use crate::st7565::state::{HALF, State, address, test_pattern};
use crate::st7565::{Bias, Module};

#[mode(AFIT)]
impl<L: Link> St7565<L> {
    /// A driver that has sent nothing yet; call [`init`](Self::init) next.
    pub const fn new(link: L, module: Module) -> Self {
        Self { link, state: State::new(module) }
    }

    /// Gives the link back.
    pub fn release(self) -> L {
        self.link
    }

    /// Resets and starts the controller, and clears its RAM. It takes 52 ms. Contrast,
    /// turning and double buffering stay as they were set.
    pub async fn init(
        &mut self,
        reset: &mut impl OutputPin,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<L::BusError>> {
        for level in [false, true] {
            link::set(reset, level)?;
            delay.delay_ms(1).await;
        }
        (self.state.scroll, self.state.front) = (0, 0);
        self.state.invalidate();
        let Module { bias, ratio, contrast, .. } = self.state.module;
        let [columns, rows] = self.state.directions();
        let bias = BIAS + u8::from(bias == Bias::Seventh);
        let setup = [RESET, DISPLAY, self.state.start_line(), columns, rows, INVERTED, bias];
        self.command(&setup).await?;
        self.command(&[POWER_ON, BOOSTER, 0, RESISTOR_RATIO + ratio, CONTRAST, contrast]).await?;
        for page in 0..RAM_PAGES {
            self.command(&address(page, 0)).await?;
            for _ in 0..RAM_COLUMNS / 12 {
                self.link.send(DATA, &[0; 12]).await?;
            }
        }
        // The booster's capacitors charge meanwhile.
        delay.delay_ms(50).await;
        self.wake().await
    }

    /// Sends what has changed in `buffer`: three bytes for each stretch of columns, and the
    /// columns. After an error, the next flush makes up for it.
    pub async fn flush<const WIDTH: usize, const PAGES: usize>(
        &mut self,
        buffer: &mut PageBuffer<WIDTH, PAGES>,
    ) -> Result<(), Error<L::BusError>> {
        let stale = self.state.stale;
        if stale == 0 && buffer.changes().next().is_none() {
            return Ok(());
        }
        if stale == 0 && !self.state.double_buffered {
            for change in buffer.changes() {
                self.write_page(change.page(), change.column(), change.bytes()).await?;
            }
        } else {
            for (page, row) in
                (0..self.state.module.pages).zip(buffer.as_bytes().chunks_exact(WIDTH.max(1)))
            {
                self.state.stale = stale;
                let (from, to) = self.state.stretch(buffer, page);
                // Should this page fail, what `stretch` has just forgotten is sent again.
                self.state.invalidate();
                let bytes = row.get(from.into()..to.into()).unwrap_or_default();
                self.write_page(page, from, bytes).await?;
            }
            self.show().await?;
            self.state.stale = stale.saturating_sub(1);
        }
        buffer.mark_sent();
        Ok(())
    }

    /// Draws a whole screen with one page of RAM: `scene` is called once for each page, on
    /// a cleared canvas, and must draw the same each time.
    pub async fn draw_paged(
        &mut self,
        buffer: &mut [u8; 132],
        mut scene: impl FnMut(&mut PageCanvas<'_>),
    ) -> Result<(), Error<L::BusError>> {
        self.state.invalidate();
        let module = self.state.module;
        let bytes = buffer.get_mut(..module.width.into()).unwrap_or_default();
        for page in 0..module.pages {
            bytes.fill(0);
            scene(&mut PageCanvas::from_page(bytes, module.width(), page));
            self.write_page(page, 0, bytes).await?;
        }
        self.show().await
    }

    /// Shows a frame, a block in the top left corner, and a line rising to the right.
    pub async fn test_pattern(&mut self) -> Result<(), Error<L::BusError>> {
        let module = self.state.module;
        self.draw_paged(&mut [0; 132], |canvas| test_pattern(canvas, module)).await
    }

    /// Writes columns into a page of the controller's RAM, 0 to 7. What lies right of the
    /// glass is cut off. With double buffering they show at the next flush.
    pub async fn write_page(
        &mut self,
        page: u8,
        column: u8,
        bytes: &[u8],
    ) -> Result<(), Error<L::BusError>> {
        let Module { width, offset, .. } = self.state.module;
        let bytes = bytes.get(..width.saturating_sub(column).into()).unwrap_or(bytes);
        let pages = if self.state.double_buffered { HALF } else { 2 * HALF };
        if bytes.is_empty() || page >= pages {
            return Ok(());
        }
        self.command(&address((page + self.state.back()) % (2 * HALF), column + offset)).await?;
        self.link.send(DATA, bytes).await
    }

    /// From now on, draws into the rows of RAM that a module of up to 32 rows does not
    /// show, and swaps at the end of each flush, so no frame is seen half drawn. Gives
    /// `false`, and changes nothing, if the module has no spare rows.
    pub fn set_double_buffered(&mut self, on: bool) -> bool {
        let possible = !on || self.state.module.pages <= HALF;
        if possible {
            self.state.double_buffered = on;
            self.state.invalidate();
        }
        possible
    }

    /// Sets the contrast, up to 63.
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<L::BusError>> {
        self.state.module = self.state.module.with_contrast(contrast);
        self.command(&[CONTRAST, self.state.module.contrast]).await
    }

    /// Shows the negative of the picture, or the picture.
    pub async fn set_inverted(&mut self, inverted: bool) -> Result<(), Error<L::BusError>> {
        self.command(&[INVERTED + u8::from(inverted)]).await
    }

    /// Turns the picture by 180 degrees, or back. The next flush sends the whole screen.
    pub async fn set_turned(&mut self, turned: bool) -> Result<(), Error<L::BusError>> {
        if core::mem::replace(&mut self.state.turned, turned) != turned {
            self.state.module = self.state.module.turned();
            self.state.invalidate();
        }
        self.command(&self.state.directions()).await
    }

    /// Scrolls the picture up by `rows`. The controller's 64 rows of RAM come round again.
    pub async fn set_scroll(&mut self, rows: u8) -> Result<(), Error<L::BusError>> {
        self.state.scroll = rows;
        self.command(&[self.state.start_line()]).await
    }

    /// Blanks the glass and saves power. The RAM is kept.
    pub async fn sleep(&mut self) -> Result<(), Error<L::BusError>> {
        self.command(&[DISPLAY, ALL_DOTS + 1]).await
    }

    /// Shows the picture again after [`sleep`](Self::sleep).
    pub async fn wake(&mut self) -> Result<(), Error<L::BusError>> {
        self.command(&[ALL_DOTS, DISPLAY + 1]).await
    }

    async fn show(&mut self) -> Result<(), Error<L::BusError>> {
        if !self.state.double_buffered {
            return Ok(());
        }
        self.state.front = self.state.back();
        self.command(&[self.state.start_line()]).await
    }

    async fn command(&mut self, bytes: &[u8]) -> Result<(), Error<L::BusError>> {
        self.link.send(COMMAND, bytes).await
    }
}
