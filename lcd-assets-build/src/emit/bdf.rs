//! BDF fonts, for editing and reading back.

use std::fmt::Write;

use lcd_assets_rom::Rom;

use crate::cell::stored;
use crate::content::{Content, Unpacked};
use crate::pack::bits::{self, Order};
use crate::raster::bitmap::Bitmap;

/// `None` if the asset is not made of one-bit glyphs.
pub(super) fn font(asset: &Unpacked) -> Option<String> {
    match &asset.content {
        Content::Font(font) if font.bpp == 1 => {
            Some(write(&asset.name, font.ascent, font.descent, &font.glyphs))
        }
        Content::Glyphs(glyphs, module) => {
            let (top, height) = (if module.rom == Some(Rom::A02) { 8 } else { 7 }, module.rows());
            let bitmaps = stored(glyphs).map(|(character, cell, _)| {
                let levels = (0..5 * height).map(|i| cell[i / 5] >> (4 - i % 5) & 1).collect();
                (character, Bitmap { left: 0, top, width: 5, height, advance: 6, levels })
            });
            Some(write(&asset.name, top, height as i32 - top, &bitmaps.collect::<Vec<_>>()))
        }
        _ => None,
    }
}

fn write(name: &str, ascent: i32, descent: i32, glyphs: &[(char, Bitmap)]) -> String {
    let size = ascent + descent;
    let left = glyphs.iter().map(|(_, glyph)| glyph.left).min().unwrap_or(0);
    let right = glyphs.iter().map(|(_, glyph)| glyph.left + glyph.width as i32).max().unwrap_or(0);
    let average = glyphs.iter().map(|(_, glyph)| glyph.advance * 10).sum::<i32>()
        / glyphs.len().max(1) as i32;
    let mut text = format!(
        "STARTFONT 2.1\nFONT -lcd_assets-{name}-Medium-R-Normal--{size}-{size}0-72-72-P-{average}-ISO10646-1\n\
         SIZE {size} 72 72\nFONTBOUNDINGBOX {} {size} {left} {}\nSTARTPROPERTIES 6\nFAMILY_NAME \"{name}\"\n\
         PIXEL_SIZE {size}\nFONT_ASCENT {ascent}\nFONT_DESCENT {descent}\nCHARSET_REGISTRY \"ISO10646\"\n\
         CHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS {}\n",
        right - left,
        -descent,
        glyphs.len(),
    );
    for (character, glyph) in glyphs {
        let (code, Bitmap { left, top, width, height, advance, .. }) = (*character as u32, glyph);
        let (scaled, bottom) = (advance * 1000 / size, top - *height as i32);
        let _ = write!(
            text,
            "STARTCHAR U+{code:04X}\nENCODING {code}\nSWIDTH {scaled} 0\nDWIDTH {advance} 0\nBBX {width} {height} {left} {bottom}\nBITMAP\n"
        );
        for row in glyph.levels.chunks((*width).max(1)) {
            for byte in bits::packed(row, 1, Order::HighFirst) {
                let _ = write!(text, "{byte:02X}");
            }
            text.push('\n');
        }
        text += "ENDCHAR\n";
    }
    text + "ENDFONT\n"
}
