//! A picture module, whose frames `blit` takes.

use super::module::Module;
use crate::export::bits::{self, Order};
use crate::export::pixels::{self, Keyed};
use crate::export::target::{Export, Target, Written};
use crate::pack::pages::Dots;
use crate::pack::sheet::Sheet;
use crate::pack::sprite::{Colors, unused_color};

/// A picture in one of `framebuf`'s formats.
struct Buffer {
    format: &'static str,
    about: String,
    /// Frame after frame.
    bytes: Vec<u8>,
    /// The value of a transparent pixel, as `framebuf` reads it.
    key: Option<u16>,
}

pub(super) fn pages(target: &Target<'_>, dots: &Dots) -> Written<Export> {
    let buffer = match dots.masks.is_empty() {
        true => Buffer {
            format: "MONO_VLSB",
            about: "Page after page, left to right, bit 0 on top".into(),
            bytes: dots.frames.concat(),
            key: None,
        },
        // `blit` takes no mask, but it skips one value, and copies 0 and 1 to any target.
        false => Buffer {
            format: "GS2_HMSB",
            about: "Two bits per pixel: 0 off, 1 on, 2 transparent".into(),
            bytes: pixels::masked_rows(dots, Order::LowFirst),
            key: Some(pixels::CLEAR.into()),
        },
    };
    Ok(write(target, &dots.sheet, &buffer))
}

pub(super) fn sprite(target: &Target<'_>, sprite: &Colors) -> Written<Export> {
    if let Some(indexed) = &sprite.indexed {
        return Ok(write(
            target,
            &sprite.sheet,
            &inks(sprite.sheet.width, Keyed::new(sprite, indexed)),
        ));
    }
    let (colors, alpha) = pixels::with_alpha(sprite);
    let mut colors = colors.to_vec();
    let key = match alpha {
        Some(alpha) => Some(key_out(&mut colors, &pixels::mask(alpha, "MicroPython")?)?),
        None => None,
    };
    let (first, as_read): (_, fn(u16) -> u16) = match sprite.little_endian {
        true => ("low byte first, as framebuf's own colours are", |color| color),
        false => ("high byte first, as panels take them", u16::swap_bytes),
    };
    let buffer = Buffer {
        format: "RGB565",
        about: format!("Pixels row by row, {first}"),
        bytes: sprite.raw(&colors),
        key: key.map(as_read),
    };
    Ok(write(target, &sprite.sheet, &buffer))
}

fn inks(width: usize, Keyed { indices, bits, key }: Keyed) -> Buffer {
    let (format, order) = match bits {
        1 => ("MONO_HLSB", Order::HighFirst),
        2 => ("GS2_HMSB", Order::LowFirst),
        4 => ("GS4_HMSB", Order::HighFirst),
        _ => ("GS8", Order::HighFirst),
    };
    Buffer {
        format,
        about: "The index of each pixel's ink, row by row".into(),
        bytes: bits::rows(&indices, width, bits, order),
        key: key.map(u16::from),
    }
}

/// Gives the pixels outside `mask` a colour that none inside has, and returns it.
fn key_out(colors: &mut [u16], mask: &[u8]) -> Written<u16> {
    let key = unused_color(colors, mask).ok_or(
        "the picture has all 65536 colours, and MicroPython needs one to stand for transparency; \
         use --background",
    )?;
    for (color, _) in colors.iter_mut().zip(mask).filter(|(_, opaque)| **opaque == 0) {
        *color = key;
    }
    Ok(key)
}

fn write(target: &Target<'_>, sheet: &Sheet, buffer: &Buffer) -> Export {
    let mut module = Module::new(target);
    module.push("import framebuf\n\n");
    module.sheet(sheet);
    module.constant("FORMAT", "int", format!("framebuf.{}", buffer.format));
    let key = buffer.key.map_or(-1, i32::from);
    module.constant("KEY", "int", format!("{key}  # the value of a transparent pixel, or -1"));
    module.constant("_FRAME_SIZE", "int", buffer.bytes.len() / sheet.frames);
    module.bytes(&format!("{}; frame after frame.", buffer.about), "_DATA", &buffer.bytes);
    module.push(include_str!("picture.py"));
    module.finish()
}
