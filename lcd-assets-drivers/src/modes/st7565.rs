//! The methods of the ST7565 drivers.

use embedded_hal::digital::OutputPin;
use lcd_assets::{PageBuffer, PageCanvas};

use super::pages::{self, PageDisplay, Sent};
use super::{DelayNs, Link, St7565, mode};
use crate::link::{self, Error};
use crate::pages::{
    COMMAND, CONTRAST, DATA, DISPLAY_OFF, DISPLAY_ON, INVERTED, NO_OPERATION, PAGES, SHOW_RAM,
    Size, address, test_pattern,
};
use crate::st7565::Module;
use crate::st7565::command::{ALL_DOTS_ON, RAM_COLUMNS, RAM_PAGES};
use crate::st7565::state::{Difference, HALF, State, Target};

/// The RAM is cleared in writes of this many columns.
const ZEROS: u8 = 12;
const WAKE: [u8; 2] = [SHOW_RAM, DISPLAY_ON];

#[mode(AFIT)]
impl<L: Link> St7565<L> {
    /// Creates the driver. It sends nothing, so call [`init`](Self::init) next.
    #[inline(always)]
    pub const fn new(link: L, module: Module) -> Self {
        Self { link, state: State::new(module) }
    }

    /// Releases the link.
    pub fn release(self) -> L {
        self.link
    }

    /// Resets and starts the controller, and clears its RAM. It takes 52 ms. It keeps the contrast,
    /// rotation and double buffering that you have set.
    #[inline(always)]
    pub async fn init(
        &mut self,
        reset: &mut impl OutputPin,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<L::BusError>> {
        (self.state.scroll, self.state.front, self.state.stale) = (0, 0, true);
        start(&mut self.link, reset, delay, &self.state.start_up()).await
    }

    /// Sends what has changed in `buffer`: three bytes for each run of changed columns, and the
    /// columns. After an error, the next flush sends what was missed.
    ///
    /// The buffer's top left corner is the display's, and what lies outside the display does not
    /// show. The buffer is never rotated to fit. For that, use
    /// [`flush_portrait`](Self::flush_portrait).
    #[inline(always)]
    pub async fn flush<const WIDTH: usize, const PAGES: usize>(
        &mut self,
        buffer: &mut PageBuffer<WIDTH, PAGES>,
    ) -> Result<(), Error<L::BusError>> {
        self.recover().await?;
        if core::mem::take(&mut self.state.stale) {
            buffer.invalidate();
        }
        if self.state.double_buffered {
            return self.flush_hidden(buffer).await;
        }
        send_changes(&mut self.link, self.state.target(), buffer).await
    }

    /// [`flush`](Self::flush) for a display that is rotated 90 degrees clockwise, or anticlockwise
    /// with [`set_turned`](Self::set_turned). For 128x64, `buffer` is a `PageBuffer<64, 16>`.
    ///
    /// It sends the tiles of eight by eight pixels that have changed; with double buffering, it
    /// sends all of them.
    pub async fn flush_portrait<const WIDTH: usize, const PAGES: usize>(
        &mut self,
        buffer: &mut PageBuffer<WIDTH, PAGES>,
    ) -> Result<(), Error<L::BusError>> {
        self.recover().await?;
        if self.state.stale || self.state.double_buffered {
            buffer.invalidate();
        }
        self.state.stale = self.state.double_buffered;
        pages::changes_portrait(self, buffer).await?;
        self.show().await?;
        buffer.mark_sent();
        Ok(())
    }

    /// Draws a whole screen with one page of RAM: `scene` is called once for each page (eight rows
    /// of pixels), on a cleared canvas, and must draw the same each time.
    #[inline(always)]
    pub async fn draw_paged(
        &mut self,
        buffer: &mut [u8; 132],
        scene: impl FnMut(&mut PageCanvas<'_>),
    ) -> Result<(), Error<L::BusError>> {
        self.state.stale = true;
        pages::paged(self, buffer, scene).await?;
        self.show().await
    }

    /// [`draw_paged`](Self::draw_paged), rotated as by [`flush_portrait`](Self::flush_portrait).
    pub async fn draw_paged_portrait(
        &mut self,
        buffer: &mut [u8; 64],
        scene: impl FnMut(&mut PageCanvas<'_>),
    ) -> Result<(), Error<L::BusError>> {
        self.state.stale = true;
        pages::paged_portrait(self, buffer, scene).await?;
        self.show().await
    }

    /// Shows a border, a block in the top left corner, and a line rising to the right.
    pub async fn test_pattern(&mut self) -> Result<(), Error<L::BusError>> {
        let size = self.size();
        self.draw_paged(&mut [0; 132], |canvas| test_pattern(canvas, size)).await
    }

    /// Writes columns into a page of the controller's RAM, 0 to 7. What lies right of the
    /// display is cut off. With double buffering they show at the next flush that has changes.
    #[inline(always)]
    pub async fn write_page(
        &mut self,
        page: u8,
        column: u8,
        bytes: &[u8],
    ) -> Result<(), Error<L::BusError>> {
        if self.state.double_buffered && page >= HALF {
            return Ok(());
        }
        self.recover().await?;
        write(&mut self.link, self.state.target(), page, column, bytes).await
    }

    /// Turns double buffering on or off, so that no frame is seen half drawn. A module of up to 32
    /// rows does not show all of the controller's RAM. The driver draws into the hidden rows, and
    /// swaps at the end of each flush. Returns `false`, and changes nothing, if the module has no
    /// spare rows.
    pub fn set_double_buffered(&mut self, on: bool) -> bool {
        let possible = !on || self.state.module.pages <= HALF;
        if possible {
            self.state.double_buffered = on;
            self.state.stale = true;
        }
        possible
    }

    /// Sets the contrast, up to 63.
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<L::BusError>> {
        self.state.module = self.state.module.with_contrast(contrast);
        self.command(&[CONTRAST, self.state.module.contrast]).await
    }

    /// Inverts the picture, or returns it to normal.
    pub async fn set_inverted(&mut self, inverted: bool) -> Result<(), Error<L::BusError>> {
        self.command(&[INVERTED + u8::from(inverted)]).await
    }

    /// Rotates the picture by 180 degrees, or back. The next flush sends the whole screen.
    pub async fn set_turned(&mut self, turned: bool) -> Result<(), Error<L::BusError>> {
        if core::mem::replace(&mut self.state.turned, turned) != turned {
            self.state.module = self.state.module.turned();
            self.state.stale = true;
        }
        self.command(&self.state.directions()).await
    }

    /// Scrolls the picture up by `rows`. The controller's 64 rows of RAM wrap around.
    pub async fn set_scroll(&mut self, rows: u8) -> Result<(), Error<L::BusError>> {
        self.state.scroll = rows;
        self.command(&[self.state.start_line()]).await
    }

    /// Blanks the display and saves power. The RAM is kept.
    pub async fn sleep(&mut self) -> Result<(), Error<L::BusError>> {
        self.command(&[DISPLAY_OFF, ALL_DOTS_ON]).await
    }

    /// Shows the picture again after [`sleep`](Self::sleep).
    pub async fn wake(&mut self) -> Result<(), Error<L::BusError>> {
        self.command(&WAKE).await
    }

    /// Brings the hidden half up to date, and shows it.
    async fn flush_hidden<const WIDTH: usize, const PAGES: usize>(
        &mut self,
        buffer: &mut PageBuffer<WIDTH, PAGES>,
    ) -> Sent<L> {
        let Some(difference) = Difference::of(buffer.changes()) else { return Ok(()) };
        // Should a page fail, neither half is known.
        self.state.stale = true;
        let rows = buffer.as_bytes().chunks_exact(WIDTH.max(1));
        for (page, row) in (0..self.state.module.pages).zip(rows) {
            let columns = difference.columns_with(&self.state.behind, page);
            let changed = row.get(columns.start.into()..WIDTH.min(columns.end.into()));
            self.write_page(page, columns.start, changed.unwrap_or_default()).await?;
        }
        self.state.behind = difference;
        self.show().await?;
        self.state.stale = false;
        buffer.mark_sent();
        Ok(())
    }

    #[inline(always)]
    async fn show(&mut self) -> Sent<L> {
        if !self.state.double_buffered {
            return Ok(());
        }
        self.state.front = self.state.back();
        self.command(&[self.state.start_line()]).await
    }

    /// After a write that was cut short, restores whatever it or the link's filler may have changed.
    #[inline(always)]
    async fn recover(&mut self) -> Sent<L> {
        if !self.link.drain(&[NO_OPERATION]).await? {
            return Ok(());
        }
        self.state.stale = true;
        let ([columns, rows], contrast) = (self.state.directions(), self.state.module.contrast);
        self.link.send(COMMAND, &[self.state.start_line(), columns, rows, CONTRAST, contrast]).await
    }

    #[inline(always)]
    async fn command(&mut self, bytes: &[u8]) -> Sent<L> {
        self.recover().await?;
        self.link.send(COMMAND, bytes).await
    }
}

#[mode(AFIT)]
impl<L: Link> PageDisplay for St7565<L> {
    type Link = L;

    #[inline(always)]
    fn link(&mut self) -> &mut L {
        &mut self.link
    }

    #[inline(always)]
    fn size(&self) -> Size {
        Size { width: self.state.module.width, pages: self.state.module.pages }
    }

    #[inline(always)]
    async fn seek(&mut self, page: u8, column: u8) -> Sent<L> {
        self.recover().await?;
        let (page, column) = self.state.target().in_ram(page, column);
        seek(&mut self.link, page, column).await
    }
}

// The methods that every firmware calls are inlined, and leave their loops to these functions, which
// see the link but not the state. So a constant module stays a constant: on AVR, that halves the
// driver.

#[mode(AFIT)]
async fn start<L: Link>(
    link: &mut L,
    reset: &mut impl OutputPin,
    delay: &mut impl DelayNs,
    start_up: &[u8],
) -> Sent<L> {
    link.deselect().await?;
    link::set(reset, false)?;
    delay.delay_ms(1).await;
    link::set(reset, true)?;
    delay.delay_ms(1).await;
    link.send(COMMAND, start_up).await?;
    for page in 0..RAM_PAGES {
        seek(link, page, 0).await?;
        for _ in 0..RAM_COLUMNS / ZEROS {
            link.send(DATA, &[0; ZEROS as usize]).await?;
        }
    }
    // The booster's capacitors charge meanwhile.
    delay.delay_ms(50).await;
    link.send(COMMAND, &WAKE).await
}

#[mode(AFIT)]
async fn send_changes<L: Link, const WIDTH: usize, const PAGES: usize>(
    link: &mut L,
    target: Target,
    buffer: &mut PageBuffer<WIDTH, PAGES>,
) -> Sent<L> {
    for change in buffer.changes() {
        write(link, target, change.page(), change.column(), change.bytes()).await?;
    }
    buffer.mark_sent();
    Ok(())
}

#[mode(AFIT)]
async fn write<L: Link>(
    link: &mut L,
    target: Target,
    page: u8,
    column: u8,
    bytes: &[u8],
) -> Sent<L> {
    let room = target.width.saturating_sub(column);
    let bytes = bytes.get(..room.into()).unwrap_or(bytes);
    if bytes.is_empty() || page >= PAGES {
        return Ok(());
    }
    let (page, column) = target.in_ram(page, column);
    seek(link, page, column).await?;
    link.send(DATA, bytes).await
}

#[mode(AFIT)]
async fn seek<L: Link>(link: &mut L, page: u8, column: u8) -> Sent<L> {
    link.send(COMMAND, &address(page, column)).await
}
