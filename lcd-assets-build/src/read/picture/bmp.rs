//! BMP, and the same bitmaps inside icon files.
//!
//! `image` reads the pixels. It does not read the colour profile, unusual bit masks or an icon's
//! alpha, and it rejects some runs that Windows draws.

use std::io::{Read, Seek, SeekFrom};

use image::codecs::bmp::BmpDecoder;

use super::decoder;
use super::format::{
    Decoding, Format, Header, Reader, Sink, damaged, in_memory, packed_item, whole,
};
use super::profile::Profile;
use crate::limits;
use crate::raster::image::{Image, Pixel, to_byte};

pub(super) const FORMAT: Format = Format { name: "BMP", header, decode };

/// Where the fields are in a file, unless its header is OS/2's short one.
const PIXELS: usize = 10;
const HEADER: usize = 14;
const WIDTH: usize = 18;
const HEIGHT: usize = 22;
const PLANES: usize = 26;
const COMPRESSION: usize = 30;
const COLORS: usize = 46;
const MASKS: usize = 54;
const COLOR_SPACE: usize = 70;
const PROFILE: usize = 126;
const END: usize = 138;

/// The sizes of the header's versions: OS/2's, the usual one, the first with an alpha mask, and the
/// one with a profile.
const CORE_HEADER: u32 = 12;
const INFO_HEADER: u32 = 40;
const ALPHA_HEADER: u32 = 56;
const PROFILE_HEADER: u32 = 124;

/// The four bytes at `at`; zero if the file is shorter.
fn field(file: &[u8], at: usize) -> u32 {
    file.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |bytes| u32::from_le_bytes(*bytes))
}

fn set_field(file: &mut [u8], at: usize, value: u32) {
    file[at..at + 4].copy_from_slice(&value.to_le_bytes());
}

struct Layout {
    width: u32,
    height: u32,
    top_down: bool,
    bits: usize,
    compression: u32,
}

impl Layout {
    fn read(file: &[u8]) -> Decoding<Self> {
        let size = field(file, HEADER);
        if file.len() < HEADER + size.clamp(CORE_HEADER, INFO_HEADER) as usize {
            return Err(damaged("it ends too soon"));
        }
        let (first, second) = (field(file, WIDTH), field(file, HEIGHT));
        let (width, height, bits, compression) = match size {
            CORE_HEADER => (first & 0xffff, (first >> 16) as i32, second >> 16, 0),
            _ => (first, second as i32, field(file, PLANES) >> 16, field(file, COMPRESSION)),
        };
        let (top_down, bits) = (height < 0, bits as usize);
        Ok(Self { width, height: height.unsigned_abs(), top_down, bits, compression })
    }

    /// The bits of red, green, blue and alpha, if the file gives them.
    fn masks(&self, file: &[u8]) -> Option<[u32; 4]> {
        let has_alpha = field(file, HEADER) >= ALPHA_HEADER || self.compression == 6;
        let mask =
            |index: usize| if index < 3 || has_alpha { field(file, MASKS + 4 * index) } else { 0 };
        matches!((self.compression, self.bits), (3 | 6, 16 | 32)).then(|| [0, 1, 2, 3].map(mask))
    }

    /// The bytes of a row of pixels of `bits`, which is padded to four.
    fn stride(&self, bits: usize) -> usize {
        (self.width as usize * bits).div_ceil(32) * 4
    }

    /// The rows of pixels of `bits` that start at `start`, from the top.
    fn rows<'a>(&self, file: &'a [u8], start: usize, bits: usize) -> Decoding<Vec<&'a [u8]>> {
        let stored = file.get(start..).unwrap_or_default().chunks_exact(self.stride(bits));
        let mut rows: Vec<&[u8]> = stored.take(self.height as usize).collect();
        if rows.len() < self.height as usize {
            return Err(damaged("it ends too soon"));
        }
        if !self.top_down {
            rows.reverse();
        }
        Ok(rows)
    }

    fn unmasked(&self, file: &[u8], masks: [u32; 4]) -> Decoding<Image> {
        let pixel = |bytes: &[u8]| -> Pixel {
            let value = bytes.iter().rfold(0, |value, &byte| value << 8 | u32::from(byte));
            std::array::from_fn(|channel| match masks[channel] {
                0 => [0, 0, 0, 255][channel],
                mask => {
                    to_byte((value & mask) >> mask.trailing_zeros(), mask >> mask.trailing_zeros())
                }
            })
        };
        let rows = self.rows(file, field(file, PIXELS) as usize, self.bits)?;
        let cells = rows.iter().flat_map(|row| row.chunks(self.bits / 8).take(self.width as usize));
        Ok(Image { width: self.width, height: self.height, pixels: cells.map(pixel).collect() })
    }

    /// `image` takes runs only from the bottom up, and none that passes the end of its row. So it
    /// is told of a wider picture, of which the excess is dropped.
    fn pixels(&self, mut file: Vec<u8>) -> Decoding<Image> {
        let in_runs = matches!(self.compression, 1 | 2);
        if in_runs {
            set_field(&mut file, WIDTH, self.width.max((self.width + 255).min(0xffff)));
            set_field(&mut file, HEIGHT, self.height);
        }
        if field(&file, HEADER) != CORE_HEADER {
            set_field(&mut file, PLANES, 1 | (self.bits as u32) << 16);
        }
        let bitmap = BmpDecoder::new(in_memory(file))?;
        let (mut pixels, mut row) = (Vec::new(), Vec::new());
        decoder::still(bitmap, &mut |samples, _| {
            pixels.reserve_exact(self.width as usize * self.height as usize);
            for y in 0..self.height {
                let y = if in_runs && self.top_down { self.height - 1 - y } else { y };
                samples.read_row(y, 0..self.width, &mut row);
                pixels.extend_from_slice(&row);
            }
        })?;
        Ok(Image { width: self.width, height: self.height, pixels })
    }
}

fn header(mut reader: Reader) -> Decoding<Header> {
    let mut head = Vec::new();
    reader.by_ref().take(END as u64).read_to_end(&mut head)?;
    let layout = Layout::read(&head)?;
    let mut header = Header::still(layout.width, layout.height);
    let is_embedded = field(&head, COLOR_SPACE).to_be_bytes() == *b"MBED";
    if field(&head, HEADER) == PROFILE_HEADER && is_embedded {
        reader.seek(SeekFrom::Start(HEADER as u64 + u64::from(field(&head, PROFILE))))?;
        let size = limits::PROFILE.min(field(&head, PROFILE + 4).into());
        reader.take(size).read_to_end(header.profile.insert(Vec::new()))?;
    }
    Ok(header)
}

fn decode(reader: Reader, _: &Profile, sink: Sink<'_>) -> Decoding<()> {
    let file = whole(reader)?;
    let layout = Layout::read(&file)?;
    let image = match layout.masks(&file) {
        Some(masks) => layout.unmasked(&file, masks)?,
        None => layout.pixels(file)?,
    };
    sink(image.samples(), 0);
    Ok(())
}

pub(super) const IN_ICON: Format = Format {
    name: "ICO",
    header: |reader| header(in_memory(as_file(&whole(reader)?)?)),
    decode: decode_icon,
};

/// An icon's bitmap has no file header, and its height counts its mask too.
fn as_file(bitmap: &[u8]) -> Decoding<Vec<u8>> {
    let mut file = [&b"BM"[..], &[0; HEADER - 2], bitmap].concat();
    let Layout { width, height, top_down, bits, compression } = Layout::read(&file)?;
    let (size, half) = (field(&file, HEADER), height / 2);
    let every_color = if bits <= 8 { 1 << bits } else { 0 };
    let between = if size == CORE_HEADER {
        set_field(&mut file, WIDTH, width | half << 16);
        3 * every_color
    } else {
        set_field(&mut file, HEIGHT, if top_down { half.wrapping_neg() } else { half });
        match (compression, field(&file, COLORS)) {
            (3, _) if size == INFO_HEADER => 12,
            (6, _) if size == INFO_HEADER => 16,
            (_, 0) => 4 * every_color,
            (_, colors) => 4 * every_color.min(colors),
        }
    };
    set_field(&mut file, PIXELS, size.saturating_add(HEADER as u32 + between));
    Ok(file)
}

/// As in Windows, the one-bit mask after the pixels counts only if they have no alpha of their own.
fn decode_icon(reader: Reader, _: &Profile, sink: Sink<'_>) -> Decoding<()> {
    let file = as_file(&whole(reader)?)?;
    let layout = Layout::read(&file)?;
    let mut image = match (layout.masks(&file), layout.bits) {
        (None, 32) => layout.unmasked(&file, [0xff_0000, 0xff00, 0xff, 0xff00_0000])?,
        (Some([r, g, b, 0]), 32) => layout.unmasked(&file, [r, g, b, !(r | g | b) & 0xff << 24])?,
        (Some(masks), _) => layout.unmasked(&file, masks)?,
        (None, _) => layout.pixels(file.clone())?,
    };
    if layout.bits < 32 || image.pixels.iter().all(|pixel| pixel[3] == 0) {
        let pixels = layout.stride(layout.bits) * layout.height as usize;
        let masks = layout.rows(&file, pixels.saturating_add(field(&file, PIXELS) as usize), 1)?;
        for (row, mask) in image.pixels.chunks_mut(layout.width as usize).zip(masks) {
            for (x, pixel) in row.iter_mut().enumerate() {
                pixel[3] = if packed_item(mask, x, 1) == 0 { 255 } else { 0 };
            }
        }
    }
    sink(image.samples(), 0);
    Ok(())
}
