//! Colour pictures, and their decoders.

mod colors;
mod pixels;

pub(crate) use colors::Colors;
use colors::Decode;
pub(crate) use pixels::{Opaque, Translucent};

use lcd_assets_format::picture::sprite::{ALPHA, ENCODING, KEYED, PALETTE, RAW, RAW_LITTLE};

use crate::flash::Flash;
use crate::picture::sheet::{Sheet, picture_methods};

/// An RGB565 picture in flash, made by `include_sprite!` and drawn by
/// [`RgbCanvas::sprite`](crate::RgbCanvas::sprite).
///
/// It takes no RAM. While it is drawn, its decoder takes under 160 bytes of stack on AVR.
///
/// ```
/// use lcd_assets::{FrameBuffer, Rgb565, RgbCanvas, Sprite, include_sprite};
///
/// const ROCKET: Sprite = include_sprite!("../examples/host/art/rocket.png", frames = "4x1");
///
/// let mut pixels = [Rgb565::BLUE; 64 * 64];
/// let Ok(()) = FrameBuffer::new(&mut pixels, 64).sprite(ROCKET.frame(2), 0, 0);
/// // The corner is transparent, and keeps what was there.
/// assert!(pixels[0] == Rgb565::BLUE && pixels.iter().any(|&pixel| pixel != Rgb565::BLUE));
/// ```
#[derive(Clone, Copy)]
pub struct Sprite {
    sheet: Sheet,
    // Chosen at compile time, so firmware links only the decoders that its sprites use.
    pub(crate) decode: Decode,
}

picture_methods!(Sprite);

impl Sprite {
    pub(crate) const fn new(flash: Flash, bytes: &[u8]) -> Self {
        let sheet = Sheet::new(flash, bytes);
        let decode: Decode = match sheet.flags & ENCODING {
            RAW => colors::raw,
            RAW_LITTLE => colors::raw_little,
            PALETTE => colors::palette,
            _ => colors::delta,
        };
        Self { sheet, decode }
    }

    /// Whether every pixel is drawn.
    #[inline(always)]
    pub const fn is_opaque(self) -> bool {
        self.sheet.flags & (KEYED | ALPHA) == 0
    }

    /// The frame's pixels in the chosen `byte_order`, for DMA. `None` unless the sprite is opaque
    /// and uncompressed (see `compress = "none"`), and on AVR, where flash is not ordinary memory.
    #[inline(always)]
    pub fn as_bytes(self) -> Option<&'static [u8]> {
        let bytes = self.sheet.flash.as_slice().filter(|_| self.is_opaque() && self.is_raw())?;
        bytes.get(self.start(0)..)?.get(..self.raw_size())
    }

    /// The frame's bytes, if they are just what goes on the wire.
    #[inline(always)]
    pub(crate) fn wire_bytes(self) -> Option<Flash> {
        (self.is_opaque() && self.sheet.flags & ENCODING == RAW)
            .then(|| self.sheet.flash.part(self.start(0), self.raw_size()))?
    }

    #[inline(always)]
    fn is_raw(self) -> bool {
        self.sheet.flags & ENCODING <= RAW_LITTLE
    }

    #[inline(always)]
    fn raw_size(self) -> usize {
        usize::from(self.sheet.width).wrapping_mul(self.sheet.height.into()).wrapping_mul(2)
    }

    /// Where the palette's size is, if there is a palette: after the key, if there is a key.
    #[inline(always)]
    fn palette(self) -> usize {
        self.sheet.body().wrapping_add(if self.sheet.flags & KEYED == 0 { 0 } else { 2 })
    }

    /// Stream 0 is the colours, and stream 1 the alpha.
    #[inline(always)]
    fn start(self, stream: usize) -> usize {
        let (sheet, mut table) = (self.sheet, self.palette());
        if sheet.flags & ENCODING == PALETTE {
            table = table.wrapping_add(usize::from(sheet.flash.byte(table)) * 2 + 3);
        }
        if sheet.flags & ALPHA != 0 {
            sheet.stream(table, 2, stream)
        } else if self.is_raw() {
            usize::from(sheet.frame).wrapping_mul(self.raw_size()).wrapping_add(table)
        } else {
            sheet.stream(table, 1, 0)
        }
    }
}
