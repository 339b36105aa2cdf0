//! Sending whole screens and turned ones, to any page display.

use lcd_assets::{PageBuffer, PageCanvas};

use super::{Link, mode};
use crate::link::Error;
use crate::pages::portrait::{Tile, changed_strips, turn};
use crate::pages::{DATA, Size};

pub(super) type Sent<L> = Result<(), Error<<L as Link>::BusError>>;

/// A driver, as this module needs it.
#[mode(AFIT)]
pub(super) trait PageDisplay {
    type Link: Link;

    fn link(&mut self) -> &mut Self::Link;

    fn size(&self) -> Size;

    /// Makes the next data go to this place on the display, and on to its right.
    async fn seek(&mut self, page: u8, column: u8) -> Sent<Self::Link>;
}

/// Draws `scene` once for each page, in `buffer`, which is at least as wide as the display.
#[mode(AFIT)]
#[inline(always)]
pub(super) async fn paged<D: PageDisplay>(
    display: &mut D,
    buffer: &mut [u8],
    mut scene: impl FnMut(&mut PageCanvas<'_>),
) -> Sent<D::Link> {
    let Size { width, pages } = display.size();
    let Some(bytes @ [_, ..]) = buffer.get_mut(..width.into()) else { return Ok(()) };
    for page in 0..pages {
        bytes.fill(0);
        scene(&mut PageCanvas::from_page(bytes, width.into(), page));
        display.seek(page, 0).await?;
        display.link().send(DATA, bytes).await?;
    }
    Ok(())
}

/// The same for a picture that is turned a quarter.
#[mode(AFIT)]
pub(super) async fn paged_portrait<D: PageDisplay>(
    display: &mut D,
    buffer: &mut [u8; 64],
    mut scene: impl FnMut(&mut PageCanvas<'_>),
) -> Sent<D::Link> {
    let Size { width, pages } = display.size();
    let tiles = buffer.as_chunks_mut().0.get_mut(..pages.into()).unwrap_or_default();
    for picture_page in 0..width.div_ceil(8) {
        let bytes = tiles.as_flattened_mut();
        bytes.fill(0);
        scene(&mut PageCanvas::from_page(bytes, 8 * u16::from(pages), picture_page));
        let column = 8 * picture_page;
        for (page, tile) in (0..pages).rev().zip(&*tiles) {
            display.seek(page, column).await?;
            send_turned(display.link(), tile, width - column).await?;
        }
    }
    Ok(())
}

/// Sends the tiles of `buffer` that have changed, turned a quarter. It goes along the pages of the
/// display, so that neighbours need one address.
#[mode(AFIT)]
pub(super) async fn changes_portrait<D: PageDisplay, const WIDTH: usize, const PAGES: usize>(
    display: &mut D,
    buffer: &PageBuffer<WIDTH, PAGES>,
) -> Sent<D::Link> {
    const {
        assert!(
            WIDTH <= 64 && WIDTH.is_multiple_of(8),
            "a portrait buffer is as wide as the display is high, such as `PageBuffer<64, 16>`"
        );
    }
    let Size { width, pages } = display.size();
    let tiles: &[Tile] = buffer.as_bytes().as_chunks().0;
    let changed = changed_strips(buffer);
    let changed_anywhere = changed.iter().fold(0, |all, strips| all | strips);
    let mut strip_bit = 1_u8;
    for strip in 0..pages {
        if changed_anywhere & strip_bit != 0 {
            let (mut column, mut index) = (0, usize::from(strip));
            let mut addressed = false;
            for strips in &changed {
                if column >= width {
                    break;
                }
                let tile = if strips & strip_bit != 0 { tiles.get(index) } else { None };
                if let Some(tile) = tile {
                    if !addressed {
                        display.seek(pages - 1 - strip, column).await?;
                    }
                    send_turned(display.link(), tile, width - column).await?;
                }
                addressed = tile.is_some();
                column += 8;
                index += WIDTH / 8;
            }
        }
        strip_bit <<= 1;
    }
    Ok(())
}

/// `room` is the number of columns up to the right edge of the display.
#[mode(AFIT)]
#[inline(always)]
async fn send_turned<L: Link>(link: &mut L, tile: &Tile, room: u8) -> Sent<L> {
    let mut turned = [0; 8];
    turn(tile, &mut turned);
    link.send(DATA, turned.get(..room.into()).unwrap_or(&turned)).await
}
