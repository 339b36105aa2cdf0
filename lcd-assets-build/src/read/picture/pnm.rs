//! Netpbm's formats: PBM, PGM and PPM, as text or as bytes, and PAM.

use std::io::Read;

use super::format::{
    Decoding, Format, Header, Reader, Sink, damaged, next, packed_item, to_byte, unsupported,
};
use crate::raster::image::Samples;

pub(super) const FORMAT: Format = Format { name: "PNM", header, decode };

#[derive(Clone, Copy, PartialEq, Eq)]
enum Coding {
    /// `1` is black, and spaces are optional.
    TextBits,
    TextNumbers,
    /// 1 is black, and rows are padded to bytes.
    Bits,
    /// A byte a sample; or two, the high one first.
    Bytes,
}

struct Layout {
    coding: Coding,
    width: u32,
    height: u32,
    channels: usize,
    white: u32,
}

/// The next byte, where a comment counts as the end of its line.
fn next_byte(reader: &mut Reader) -> Decoding<u8> {
    let [mut byte] = next(reader)?;
    if byte == b'#' {
        while !matches!(byte, b'\n' | b'\r') {
            [byte] = next(reader)?;
        }
    }
    Ok(byte)
}

fn next_visible(reader: &mut Reader) -> Decoding<u8> {
    loop {
        let byte = next_byte(reader)?;
        if !byte.is_ascii_whitespace() {
            return Ok(byte);
        }
    }
}

/// Also reads the one space after the word.
fn next_word(reader: &mut Reader) -> Decoding<String> {
    const LONGEST: usize = 80;
    let mut word = String::from(char::from(next_visible(reader)?));
    while let Ok(byte) = next_byte(reader)
        && !byte.is_ascii_whitespace()
    {
        if word.len() > LONGEST {
            return Err(damaged("a number is expected"));
        }
        word.push(byte.into());
    }
    Ok(word)
}

fn next_number(reader: &mut Reader) -> Decoding<u32> {
    next_word(reader)?.parse().map_err(|_| damaged("a number is expected"))
}

impl Layout {
    /// Leaves `reader` at the pixels.
    fn read(reader: &mut Reader) -> Decoding<Self> {
        let [_, kind] = next(reader)?;
        let coding = match kind {
            b'1' => Coding::TextBits,
            b'2' | b'3' => Coding::TextNumbers,
            b'4' => Coding::Bits,
            _ => Coding::Bytes,
        };
        let channels = if matches!(kind, b'3' | b'6') { 3 } else { 1 };
        let mut layout = Self { coding, width: 0, height: 0, channels, white: 1 };
        if kind == b'7' {
            layout.read_fields(reader)?;
        } else {
            layout.width = next_number(reader)?;
            layout.height = next_number(reader)?;
            if matches!(coding, Coding::TextNumbers | Coding::Bytes) {
                layout.white = next_number(reader)?;
            }
        }
        if !(1..=0xffff).contains(&layout.white) || !(1..=4).contains(&layout.channels) {
            return Err(damaged("its depth is impossible"));
        }
        Ok(layout)
    }

    fn read_fields(&mut self, reader: &mut Reader) -> Decoding<()> {
        loop {
            match next_word(reader)?.as_str() {
                "WIDTH" => self.width = next_number(reader)?,
                "HEIGHT" => self.height = next_number(reader)?,
                "DEPTH" => self.channels = next_number(reader)? as usize,
                "MAXVAL" => self.white = next_number(reader)?,
                "TUPLTYPE" => match next_word(reader)?.trim_end_matches("_ALPHA") {
                    "BLACKANDWHITE" | "GRAYSCALE" | "RGB" => {}
                    other => return Err(unsupported(other)),
                },
                "ENDHDR" => return Ok(()),
                _ => return Err(damaged("its header has an unknown word")),
            }
        }
    }

    fn next_sample(&self, reader: &mut Reader) -> Decoding<u8> {
        let value = match self.coding {
            Coding::TextBits => b'1'.wrapping_sub(next_visible(reader)?).into(),
            Coding::TextNumbers => next_number(reader)?,
            _ if self.white > 255 => u16::from_be_bytes(next(reader)?).into(),
            _ => u8::from_be_bytes(next(reader)?).into(),
        };
        if value > self.white {
            return Err(damaged("a value is out of range"));
        }
        Ok(to_byte(value, self.white))
    }

    fn read_row(&self, reader: &mut Reader, row: &mut [u8]) -> Decoding<()> {
        match self.coding {
            Coding::Bytes if self.white == 255 => reader.read_exact(row)?,
            Coding::Bits => {
                let mut bits = vec![0; row.len().div_ceil(8)];
                reader.read_exact(&mut bits)?;
                for (x, sample) in row.iter_mut().enumerate() {
                    *sample = if packed_item(&bits, x, 1) == 0 { 255 } else { 0 };
                }
            }
            _ => {
                for sample in row {
                    *sample = self.next_sample(reader)?;
                }
            }
        }
        Ok(())
    }
}

fn header(mut reader: Reader) -> Decoding<Header> {
    Layout::read(&mut reader).map(|layout| Header::still(layout.width, layout.height))
}

fn decode(mut reader: Reader, sink: Sink<'_>) -> Decoding<()> {
    let layout = Layout::read(&mut reader)?;
    let Layout { width, height, channels, .. } = layout;
    let stride = width as usize * channels;
    let mut bytes = vec![0; stride * height as usize];
    for row in bytes.chunks_mut(stride) {
        layout.read_row(&mut reader, row)?;
    }
    sink(Samples { width, channels, bytes: &bytes }, 0);
    Ok(())
}
