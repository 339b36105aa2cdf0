//! BMP, and the same bitmaps inside icon files.

use std::io::{Read, Seek, SeekFrom};

use super::format::{
    Decoding, Format, Header, Reader, Sink, damaged, next, next_u16, next_u32, packed_item,
    to_byte, unsupported,
};
use crate::raster::image::{Image, Pixel};

pub(super) const FORMAT: Format = Format {
    name: "BMP",
    header: |mut reader| Ok(Layout::of_file(&mut reader)?.header()),
    decode: decode_file,
};

pub(super) const IN_ICON: Format = Format {
    name: "ICO",
    header: |mut reader| Ok(Layout::of_icon(&mut reader)?.header()),
    decode: decode_icon,
};

const BLACK: Pixel = [0, 0, 0, 255];
/// The sizes of the header's versions: OS/2's, the usual one, and the first with an alpha mask.
const CORE_HEADER: u32 = 12;
const INFO_HEADER: u32 = 40;
const ALPHA_HEADER: u32 = 56;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Coding {
    Indices,
    RunsOfIndices,
    /// The bits of red, green, blue and alpha.
    Masks([u32; 4]),
}

struct Layout {
    width: u32,
    height: u32,
    top_down: bool,
    bits: usize,
    coding: Coding,
    /// 256 colours, if there are indices.
    palette: Vec<Pixel>,
}

impl Layout {
    /// Leaves `reader` at the pixels.
    fn of_file(reader: &mut Reader) -> Decoding<Self> {
        let _signature_and_size: [u8; 10] = next(reader)?;
        let pixels = next_u32(reader)?;
        let layout = Self::read(reader)?;
        reader.seek(SeekFrom::Start(pixels.into()))?;
        Ok(layout)
    }

    /// An icon's height counts its mask too, and its fourth byte is alpha.
    fn of_icon(reader: &mut Reader) -> Decoding<Self> {
        let mut layout = Self::read(reader)?;
        layout.height /= 2;
        if let (Coding::Masks([r, g, b, alpha @ 0]), 32) = (&mut layout.coding, layout.bits) {
            *alpha = !(*r | *g | *b) & 0xff00_0000;
        }
        Ok(layout)
    }

    fn read(reader: &mut Reader) -> Decoding<Self> {
        let start = reader.stream_position()?;
        let size = next_u32(reader)?;
        let (width, height) = match size {
            CORE_HEADER => (next_u16(reader)?.into(), next_u16(reader)?.into()),
            INFO_HEADER | 52 | ALPHA_HEADER | 108 | 124 => {
                (next_u32(reader)?, next_u32(reader)? as i32)
            }
            _ => return Err(unsupported(format!("a header of {size} bytes"))),
        };
        let _planes = next_u16(reader)?;
        let bits = usize::from(next_u16(reader)?);
        let (mut compression, mut colors) = (0, 0);
        if size != CORE_HEADER {
            compression = next_u32(reader)?;
            let _size_and_resolution: [u8; 12] = next(reader)?;
            colors = next_u32(reader)? as usize;
            let _important_colors = next_u32(reader)?;
        }
        let coding = match (compression, bits) {
            (0, 1 | 2 | 4 | 8) => Coding::Indices,
            (1, 8) | (2, 4) => Coding::RunsOfIndices,
            (0, 16) => Coding::Masks([0x7c00, 0x03e0, 0x001f, 0]),
            (0, 24 | 32) => Coding::Masks([0xff_0000, 0xff00, 0xff, 0]),
            (3 | 6, 16 | 32) => {
                let [r, g, b] = [next_u32(reader)?, next_u32(reader)?, next_u32(reader)?];
                let has_alpha = size >= ALPHA_HEADER || compression == 6;
                Coding::Masks([r, g, b, if has_alpha { next_u32(reader)? } else { 0 }])
            }
            _ => return Err(unsupported(format!("compression {compression} at {bits} bits"))),
        };
        let end = reader.stream_position()?.max(start + u64::from(size));
        reader.seek(SeekFrom::Start(end))?;
        let palette = match coding {
            Coding::Masks(_) => Vec::new(),
            _ if colors > 1 << bits => return Err(damaged("its palette is too long")),
            _ if colors == 0 => read_palette(reader, 1 << bits, size)?,
            _ => read_palette(reader, colors, size)?,
        };
        Ok(Self {
            width,
            height: height.unsigned_abs(),
            top_down: height < 0,
            bits,
            coding,
            palette,
        })
    }

    fn header(&self) -> Header {
        Header::still(self.width, self.height)
    }

    /// The row that comes `index` rows into the file.
    fn row<'a>(&self, image: &'a mut Image, index: u32) -> &'a mut [Pixel] {
        let y = if self.top_down { index } else { self.height - 1 - index };
        &mut image.pixels[(y * self.width) as usize..][..self.width as usize]
    }

    /// Room for a row of pixels of `bits`, which is padded to four bytes.
    fn row_buffer(&self, bits: usize) -> Vec<u8> {
        vec![0; (self.width as usize * bits).div_ceil(32) * 4]
    }

    fn pixels(&self, reader: &mut Reader) -> Decoding<Image> {
        let mut image = Image::new(self.width, self.height);
        if self.coding == Coding::RunsOfIndices {
            return self.runs(reader, &mut image).map(|()| image);
        }
        let mut bytes = self.row_buffer(self.bits);
        for index in 0..self.height {
            reader.read_exact(&mut bytes)?;
            for (x, pixel) in self.row(&mut image, index).iter_mut().enumerate() {
                *pixel = match self.coding {
                    Coding::Masks(masks) => {
                        unmask(&bytes[x * self.bits / 8..][..self.bits / 8], masks)
                    }
                    _ => self.color(&bytes, x),
                };
            }
        }
        Ok(image)
    }

    fn color(&self, indices: &[u8], position: usize) -> Pixel {
        self.palette[usize::from(packed_item(indices, position, self.bits))]
    }

    /// Pixels that the runs skip are black, and those past the end of a row are dropped.
    fn runs(&self, reader: &mut Reader, image: &mut Image) -> Decoding<()> {
        const END_OF_ROW: u8 = 0;
        const END: u8 = 1;
        const SKIP: u8 = 2;
        image.pixels.fill(BLACK);
        let (mut x, mut y) = (0usize, 0);
        let mut indices = [0; 256];
        while y < self.height {
            let count = match next(reader)? {
                [0, END_OF_ROW] => {
                    (x, y) = (0, y + 1);
                    continue;
                }
                [0, END] => break,
                [0, SKIP] => {
                    let [right, up] = next(reader)?;
                    (x, y) = (x.saturating_add(right.into()), y + u32::from(up));
                    continue;
                }
                [0, count] => {
                    let padded = (usize::from(count) * self.bits).div_ceil(16) * 2;
                    reader.read_exact(&mut indices[..padded])?;
                    count
                }
                [count, repeated] => {
                    indices[..count.into()].fill(repeated);
                    count
                }
            };
            let run = self.row(image, y).iter_mut().skip(x).take(count.into());
            run.enumerate().for_each(|(position, pixel)| *pixel = self.color(&indices, position));
            x = x.saturating_add(count.into());
        }
        Ok(())
    }
}

fn read_palette(reader: &mut Reader, colors: usize, header_size: u32) -> Decoding<Vec<Pixel>> {
    let mut palette = vec![BLACK; 256];
    for color in &mut palette[..colors] {
        let [b, g, r] = next(reader)?;
        *color = [r, g, b, 255];
        if header_size != CORE_HEADER {
            let _unused: [u8; 1] = next(reader)?;
        }
    }
    Ok(palette)
}

fn unmask(bytes: &[u8], masks: [u32; 4]) -> Pixel {
    if let (&[b, g, r, ..], [0xff_0000, 0xff00, 0xff, 0]) = (bytes, masks) {
        return [r, g, b, 255];
    }
    let value = bytes.iter().rfold(0, |value, &byte| value << 8 | u32::from(byte));
    std::array::from_fn(|channel| match masks[channel] {
        0 => BLACK[channel],
        mask => to_byte((value & mask) >> mask.trailing_zeros(), mask >> mask.trailing_zeros()),
    })
}

fn decode_file(mut reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    sink(Layout::of_file(&mut reader)?.pixels(&mut reader)?.samples(), 0);
    Ok(())
}

/// As in Windows, the one-bit mask after the pixels counts only if they have no alpha of their own.
fn decode_icon(mut reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let layout = Layout::of_icon(&mut reader)?;
    let mut image = layout.pixels(&mut reader)?;
    if layout.bits < 32 || image.pixels.iter().all(|pixel| pixel[3] == 0) {
        let mut mask = layout.row_buffer(1);
        for index in 0..layout.height {
            reader.read_exact(&mut mask)?;
            for (x, pixel) in layout.row(&mut image, index).iter_mut().enumerate() {
                pixel[3] = if packed_item(&mask, x, 1) == 0 { 255 } else { 0 };
            }
        }
    }
    sink(image.samples(), 0);
    Ok(())
}
