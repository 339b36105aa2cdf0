//! One-bit pictures, and their two encodings.

use lcd_assets_format::picture::REPEATED;
use lcd_assets_format::picture::pages::{COMPRESSED, MASKED};

use crate::arch::{Reader, reader};
use crate::flash::Flash;
use crate::picture::sheet::{Sheet, picture_methods};

/// The most bands of a picture that are drawn in one go.
const MOST_BANDS: u8 = 31;

/// A one-bit picture in flash, made by `include_pages!` and drawn by
/// [`PageCanvas::blit`](crate::PageCanvas::blit). It takes no RAM.
///
/// ```
/// use lcd_assets::{BlitMode, PageBuffer, Pages, include_pages};
///
/// const POINTER: Pages = include_pages!("../examples/host/art/pointer.png", mask = true);
///
/// let mut screen = PageBuffer::<128, 8>::new();
/// screen.mark_sent();
/// screen.canvas().blit(POINTER, 80, 8, BlitMode::Masked);
/// assert_eq!(screen.changes().next().map(|change| (change.page(), change.column())), Some((1, 80)));
/// ```
#[derive(Clone, Copy)]
pub struct Pages {
    sheet: Sheet,
}

picture_methods!(Pages);

/// Columns that follow each other.
pub(crate) struct Run {
    pub(crate) pixels: Reader,
    pub(crate) length: u8,
    /// Whether `pixels` is a single column.
    pub(crate) repeated: bool,
}

/// How a plane is cut into runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cut {
    /// By its codes. No run crosses the end of a band.
    Codes,
    /// It is raw, and a band takes several runs.
    Pieces,
    /// It is raw and narrow, so a run is many whole bands.
    Blocks,
}

/// The pixels or the mask of one frame, as runs.
pub(crate) struct Plane {
    next: Reader,
    pub(crate) width: u16,
    pub(crate) cut: Cut,
}

impl Pages {
    pub(crate) const fn new(flash: Flash, bytes: &[u8]) -> Self {
        Self { sheet: Sheet::new(flash, bytes) }
    }

    /// The frame in the raw page layout, for a driver that takes a slice. `None` if the picture is
    /// compressed (see `compress = "none"`), and on AVR, where flash is not ordinary memory.
    pub fn as_bytes(self) -> Option<&'static [u8]> {
        let bytes = self.sheet.flash.as_slice().filter(|_| self.sheet.flags & COMPRESSED == 0)?;
        bytes.get(self.start(0)..)?.get(..self.plane_size())
    }

    #[inline(always)]
    pub(crate) fn has_mask(self) -> bool {
        self.sheet.flags & MASKED != 0
    }

    #[inline(always)]
    fn plane_size(self) -> usize {
        usize::from(self.sheet.width).wrapping_mul(self.sheet.height.div_ceil(8).into())
    }

    #[inline(always)]
    fn start(self, plane: usize) -> usize {
        let (sheet, planes) = (self.sheet, 1 + usize::from(self.has_mask()));
        if sheet.flags & COMPRESSED != 0 {
            return sheet.stream(sheet.body(), planes, plane);
        }
        let before = usize::from(sheet.frame).wrapping_mul(planes).wrapping_add(plane);
        before.wrapping_mul(self.plane_size()).wrapping_add(sheet.body())
    }

    /// Plane 0 is the pixels, and plane 1 the mask.
    #[inline(always)]
    pub(crate) fn plane(self, plane: usize) -> Plane {
        let Sheet { flash, width, flags, .. } = self.sheet;
        let cut = match (flags & COMPRESSED != 0, width <= u8::MAX.into()) {
            (true, _) => Cut::Codes,
            (false, false) => Cut::Pieces,
            (false, true) => Cut::Blocks,
        };
        Plane { next: reader(flash).at(self.start(plane)), width, cut }
    }
}

impl Plane {
    /// How many rows high its runs are.
    #[inline(always)]
    pub(crate) fn rows_at_once(&self) -> u8 {
        if self.cut == Cut::Blocks { 8 * MOST_BANDS } else { 8 }
    }

    /// The next run. It is from 1 to `columns_left` long, which is what the band still has.
    #[inline(always)]
    pub(crate) fn run(&mut self, columns_left: u16) -> Run {
        let mut length = columns_left.min(u8::MAX.into()) as u8;
        let mut repeated = false;
        if self.cut == Cut::Codes {
            let code = self.next.next_byte();
            length = length.min((code & !REPEATED) + 1);
            repeated = code & REPEATED != 0;
        }
        let bands = if self.cut == Cut::Blocks { MOST_BANDS } else { 1 };
        let columns = if repeated { 1 } else { length };
        let pixels = self.next;
        self.next = pixels.at(usize::from(columns) * usize::from(bands));
        Run { pixels, length, repeated }
    }
}
