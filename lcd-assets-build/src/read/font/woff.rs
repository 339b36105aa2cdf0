//! Web fonts.

use super::fields::Fields;
use crate::files::{Reading, over_limit};
use crate::limits::UNPACKED_FONT;

pub(super) fn unpack(bytes: &[u8]) -> Reading<Vec<u8>> {
    let mut file = Fields::new(bytes, "WOFF");
    file.big_endian = true;
    let mut size = file.from(16).number(4)? as u64;
    if bytes.starts_with(b"wOFF") {
        // The decoder trusts each table's stated size, whatever the header says of their sum.
        let tables = (0..file.from(12).number(2)?).map(|i| file.from(56 + 20 * i).number(4));
        size = size.max(tables.map(|size| size.map(|size| size as u64)).sum::<Reading<u64>>()?);
    }
    if size > UNPACKED_FONT {
        return Err(over_limit("it unpacks to", size, UNPACKED_FONT));
    }
    if file.from(8).number(4)? > bytes.len() {
        return Err(file.damaged());
    }
    #[cfg(feature = "woff")]
    return match bytes.starts_with(b"wOFF") {
        true => wuff::decompress_woff1(bytes),
        false => wuff::decompress_woff2(bytes),
    }
    .map_err(|_| file.damaged());
    #[cfg(not(feature = "woff"))]
    Err("it is a WOFF font; turn on the feature `woff` of this crate in Cargo.toml".into())
}
