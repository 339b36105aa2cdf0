//! XBM: C source, with two sizes and an array. A set bit is black, and the lowest is leftmost.

use std::io::Read;

use super::format::{Decoding, Format, Header, Reader, Sink, damaged};
use super::profile::Profile;
use crate::error::excerpt;
use crate::raster::image::Samples;
use crate::read::escapes::c_number;

pub(super) const FORMAT: Format = Format { name: "XBM", header, decode };

pub(super) fn could_be(head: &str) -> bool {
    let head = head.trim_start();
    // A licence may fill all of the head.
    let in_comment = head.starts_with("/*") && !head.contains("*/");
    in_comment || head.contains("define") && head.to_lowercase().contains("width")
}

/// The words and the signs of C source, without its comments.
struct Tokens<'a>(&'a str);

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        loop {
            self.0 = self.0.trim_start();
            let rest = match self.0.split_at_checked(2) {
                Some(("/*", comment)) => comment.split_once("*/"),
                Some(("//", comment)) => comment.split_once(['\n', '\r']),
                _ => break,
            };
            self.0 = rest?.1;
        }
        // A name comes from a file's, so it may have a dash or a dot.
        let in_word = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '-' | '.');
        let length = self.0.find(|c| !in_word(c)).unwrap_or(self.0.len());
        let token;
        (token, self.0) = self.0.split_at_checked(length.max(1))?;
        Some(token)
    }
}

fn number(token: &str) -> Decoding<u32> {
    c_number(token).ok_or_else(|| damaged(format!("`{}` is not a number", excerpt(token))))
}

struct Layout {
    width: u32,
    height: u32,
    /// 8, or 16 in the files of X10.
    item_bits: u32,
}

impl Layout {
    /// Leaves `tokens` at the array's first item.
    fn read(tokens: &mut Tokens<'_>) -> Decoding<Self> {
        let (mut width, mut height, mut item_bits) = (None, None, 8);
        loop {
            match tokens.next().ok_or_else(|| damaged("it has no array"))? {
                "{" => break,
                "short" | "uint16_t" => item_bits = 16,
                "define" => {
                    let name = tokens.next().unwrap_or_default().to_lowercase();
                    let side = match name {
                        _ if name.ends_with("width") => &mut width,
                        _ if name.ends_with("height") => &mut height,
                        _ => continue,
                    };
                    let value = tokens.find(|&token| token != "(").unwrap_or_default();
                    if side.replace(number(value)?).is_some() {
                        return Err(damaged("it has two sizes; keep one picture in a file"));
                    }
                }
                _ => {}
            }
        }
        let (width, height) = width.zip(height).ok_or_else(|| damaged("it has no size"))?;
        Ok(Self { width, height, item_bits })
    }
}

fn text(mut reader: Reader) -> Decoding<String> {
    let mut text = String::new();
    reader.read_to_string(&mut text)?;
    Ok(text)
}

fn header(reader: Reader) -> Decoding<Header> {
    Layout::read(&mut Tokens(&text(reader)?))
        .map(|layout| Header::still(layout.width, layout.height))
}

/// The items up to the array's end.
fn items(tokens: &mut Tokens<'_>, bits: u32) -> Decoding<Vec<u16>> {
    let mut items = Vec::new();
    loop {
        match tokens.next().ok_or_else(|| damaged("it ends too soon"))? {
            "}" => return Ok(items),
            "," => {}
            token => match number(token)? {
                item if item >> bits == 0 => items.push(item as u16),
                item => return Err(damaged(format!("{item:#x} has more than {bits} bits"))),
            },
        }
    }
}

fn decode(reader: Reader, _: &Profile, sink: Sink<'_>) -> Decoding<()> {
    let text = text(reader)?;
    let mut tokens = Tokens(&text);
    let Layout { width, height, item_bits } = Layout::read(&mut tokens)?;
    let items = items(&mut tokens, item_bits)?;
    if tokens.any(|token| token == "{") {
        return Err(damaged("it has two arrays; keep one picture in a file"));
    }
    let stride = width.div_ceil(item_bits) as usize;
    let (count, needed) = (items.len(), stride * height as usize);
    if count != needed {
        return Err(damaged(format!(
            "it has {count} numbers, and {width}x{height} takes {needed}"
        )));
    }
    let mut bytes = Vec::with_capacity(width as usize * height as usize);
    for row in items.chunks(stride) {
        let is_black = |x: u32| row[(x / item_bits) as usize] >> (x % item_bits) & 1 != 0;
        bytes.extend((0..width).map(|x| if is_black(x) { 0 } else { 255 }));
    }
    sink(Samples { width, channels: 1, bytes: &bytes }, 0);
    Ok(())
}
