//! X bitmaps: C source that picture editors also open.

use super::bits::Order;
use super::format::Format;
use super::pixels;
use super::target::{Export, Target, Written};
use crate::emit::hex_lines;
use crate::pack::pages::Dots;

pub(super) static FORMAT: Format = Format {
    name: "xbm",
    title: "XBM",
    extensions: &["xbm"],
    owns_extension: true,
    libraries: super::u8g2::usage::LIBRARIES,
    pages: Some(pages),
    ..Format::EMPTY
};

fn pages(target: &Target<'_>, dots: &Dots) -> Written<Export> {
    let (name, sheet) = (target.name(), &dots.sheet);
    let advice = "--format u8g2 has the same layout, and holds";
    if sheet.frames > 1 {
        return Err(format!("an XBM file holds 1 frame, not {}; {advice} all", sheet.frames));
    }
    if !dots.masks.is_empty() {
        return Err(format!("an XBM file holds no mask; {advice} one"));
    }
    let rows = pixels::bit_rows(sheet, &dots.frames, Order::LowFirst);
    // Editors know the file by its first word and read it by pattern, so it has no comment.
    let text = format!(
        "#define {name}_width {}\n#define {name}_height {}\nstatic unsigned char {name}_bits[] = {{\n{}\n}};\n",
        sheet.width,
        sheet.height,
        hex_lines(&rows, 12).trim_end_matches([',', '\n']),
    );
    Ok(target.export(text, rows.len()))
}
