//! TGA.

use std::io::{Chain, Cursor, Read};

use image::codecs::tga::TgaDecoder;

use super::decoder;
use super::format::{Decoding, Format, Reader, next};

pub(super) const FORMAT: Format = Format {
    name: "TGA",
    header: |reader| Ok(decoder::header(open(reader)?)),
    decode: |reader, _, sink| decoder::still(open(reader)?, sink),
};

type Head = [u8; 18];

/// TGA has no signature, but few other files start with a palette flag and a kind of picture.
pub(super) fn could_be(head: &[u8]) -> bool {
    matches!(head, [_, 0 | 1, 1..=3 | 9..=11, ..])
        && matches!(head.get(16), None | Some(8 | 15 | 16 | 24 | 32))
}

/// Programs often write a wrong count of alpha bits, which `image` rejects. The depth tells it.
fn open(mut reader: Reader) -> Decoding<TgaDecoder<Chain<Cursor<Head>, Reader>>> {
    const ALPHA_BITS: u8 = 0x0f;
    let mut head: Head = next(&mut reader)?;
    let [_, _, kind, _, _, _, _, color_bits, .., bits, descriptor] = &mut head;
    // It also rejects colours of 15 bits with indices of 16.
    *color_bits += u8::from(*color_bits == 15);
    let is_gray_with_alpha = matches!(kind, 3 | 11) && *bits == 16;
    *descriptor = *descriptor & !ALPHA_BITS | if is_gray_with_alpha { 8 } else { 0 };
    Ok(TgaDecoder::new(Cursor::new(head).chain(reader))?)
}
