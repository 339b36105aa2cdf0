//! TGA.

use std::io::Read;

use super::format::{
    Decoding, Format, Header, Reader, Sink, damaged, next, next_u16, to_byte, unsupported,
};
use crate::raster::image::{Image, Pixel};

pub(super) const FORMAT: Format = Format { name: "TGA", header, decode };

/// The kinds of picture, and the flag that any of them has when it is stored in runs.
const INDEXED: u8 = 1;
const GREY: u8 = 3;
const RUNS: u8 = 8;
/// Flags of the descriptor.
const RIGHT_TO_LEFT: u8 = 0x10;
const TOP_DOWN: u8 = 0x20;

/// TGA has no signature, but few other files start with a palette flag and a kind of picture.
pub(super) fn could_be(head: &[u8]) -> bool {
    matches!(head, [_, 0 | 1, 1..=3 | 9..=11, ..])
        && matches!(head.get(16), None | Some(8 | 15 | 16 | 24 | 32))
}

struct Layout {
    kind: u8,
    in_runs: bool,
    first_index: usize,
    palette: Vec<Pixel>,
    width: u16,
    height: u16,
    pixel_bytes: usize,
    descriptor: u8,
}

impl Layout {
    /// Leaves `reader` at the pixels.
    fn read(reader: &mut Reader) -> Decoding<Self> {
        let [comment, has_palette, kind] = next(reader)?;
        let first_index = next_u16(reader)?.into();
        let colors = next_u16(reader)?;
        let [color_bits] = next(reader)?;
        let _position: [u8; 4] = next(reader)?;
        let (width, height) = (next_u16(reader)?, next_u16(reader)?);
        let [bits, descriptor] = next(reader)?;
        let (kind, in_runs) = (kind & !RUNS, kind & RUNS != 0);
        let is_color = |bits: u8| matches!(bits, 15 | 16 | 24 | 32);
        let known =
            if matches!(kind, INDEXED | GREY) { matches!(bits, 8 | 16) } else { is_color(bits) };
        if !known || has_palette != 0 && !is_color(color_bits) {
            return Err(unsupported(format!("kind {kind} at {bits} bits")));
        }
        reader.seek_relative(comment.into())?;
        let mut palette = Vec::new();
        let mut stored = vec![0; color_bits.div_ceil(8).into()];
        for _ in 0..if has_palette == 0 { 0 } else { colors } {
            reader.read_exact(&mut stored)?;
            palette.push(color(&stored));
        }
        let pixel_bytes = bits.div_ceil(8).into();
        Ok(Self { kind, in_runs, first_index, palette, width, height, pixel_bytes, descriptor })
    }

    fn next_pixel(&self, reader: &mut Reader) -> Decoding<Pixel> {
        let mut bytes = [0; 4];
        reader.read_exact(&mut bytes[..self.pixel_bytes])?;
        let [first, second, ..] = bytes;
        match self.kind {
            GREY => Ok([first, first, first, if self.pixel_bytes == 2 { second } else { 255 }]),
            INDEXED => {
                let index = usize::from(u16::from_le_bytes([first, second]));
                let color = self.palette.get(index.wrapping_sub(self.first_index));
                color.copied().ok_or_else(|| damaged("a colour is not in the palette"))
            }
            _ => Ok(color(&bytes[..self.pixel_bytes])),
        }
    }
}

/// A colour of two, three or four bytes.
fn color(bytes: &[u8]) -> Pixel {
    match *bytes {
        [b, g, r, alpha] => [r, g, b, alpha],
        [b, g, r] => [r, g, b, 255],
        _ => {
            let bits = u32::from(u16::from_le_bytes([bytes[0], bytes[1]]));
            let [r, g, b] = [10, 5, 0].map(|shift| to_byte(bits >> shift & 31, 31));
            [r, g, b, 255]
        }
    }
}

fn header(mut reader: Reader) -> Decoding<Header> {
    let layout = Layout::read(&mut reader)?;
    // The order of the rows and columns, as EXIF would give it.
    let orientation = match layout.descriptor & (RIGHT_TO_LEFT | TOP_DOWN) {
        TOP_DOWN => 1,
        RIGHT_TO_LEFT => 3,
        0 => 4,
        _ => 2,
    };
    Ok(Header { orientation, ..Header::still(layout.width.into(), layout.height.into()) })
}

fn decode(mut reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let layout = Layout::read(&mut reader)?;
    let mut image = Image::new(layout.width.into(), layout.height.into());
    let mut rest = &mut image.pixels[..];
    while !rest.is_empty() {
        let (mut count, mut repeats) = (rest.len(), false);
        if layout.in_runs {
            let [code] = next(&mut reader)?;
            (count, repeats) = (count.min(usize::from(code & 0x7f) + 1), code >= 0x80);
        }
        let run;
        (run, rest) = rest.split_at_mut(count);
        if repeats {
            run.fill(layout.next_pixel(&mut reader)?);
            continue;
        }
        for pixel in run {
            *pixel = layout.next_pixel(&mut reader)?;
        }
    }
    sink(image.samples(), 0);
    Ok(())
}
