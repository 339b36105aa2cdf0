//! Packing content of any kind, or saying which limit of the format it is over.

use lcd_assets_format::messages::{DISPLAY_ORDER, LOGICAL_ORDER};

use crate::content::{Content, Unpacked};
use crate::error::describe;
use crate::limits::{ASSET_OFFSET, GLYPH_SIDE};
use crate::messages::Messages;
use crate::pack::font::{self, Typeface};
use crate::pack::{glyphs, messages, pages, sprite};

/// The packed bytes. What had to be left out of them is added to the warnings.
pub(crate) fn pack(
    unpacked: &mut Unpacked,
    progress: &dyn Fn(usize, usize),
) -> Result<Vec<u8>, String> {
    progress(0, 0);
    match &mut unpacked.content {
        Content::Glyphs(shown, module) => Ok(glyphs::pack(shown, *module)),
        Content::Font(typeface) => pack_font(typeface, &mut unpacked.warnings),
        Content::Pages(dots) => Ok(dots.sheet.with_names(pages::pack(dots, unpacked.compress))),
        Content::Messages(messages) => {
            let order = if unpacked.shaping.is_some() { DISPLAY_ORDER } else { LOGICAL_ORDER };
            pack_messages(messages, order, progress)
        }
        Content::Sprite(colors) => {
            let total = colors.flat.len();
            sprite::pack(colors, unpacked.compress, &|done| progress(done, total))
                .map(|packed| colors.sheet.with_names(packed))
                .ok_or_else(|| {
                    "with --alpha 4 a sprite must pack to under the limit of 16 MB; use --resize"
                        .into()
                })
        }
    }
}

/// Each language is packed alone, and the result is all of them.
fn pack_messages(
    all: &mut Messages,
    order: u8,
    progress: &dyn Fn(usize, usize),
) -> Result<Vec<u8>, String> {
    let (mut bytes, total) = (Vec::new(), all.languages.len());
    for (done, language) in all.languages.iter_mut().enumerate() {
        progress(done, total);
        language.packed = messages::pack(&language.records, order);
        if language.packed.len() > ASSET_OFFSET {
            return Err(format!(
                "the text of `{}` would be over the limit of 16 MB",
                language.code
            ));
        }
        bytes.extend(&language.packed);
    }
    Ok(bytes)
}

fn pack_font(typeface: &mut Typeface, warnings: &mut Vec<String>) -> Result<Vec<u8>, String> {
    check_measures(typeface)?;
    let all_kerning = typeface.kerning.clone();
    if typeface.fit_kerning() {
        let warning = "the kerning has more than 255 classes, so its smallest steps are left out; \
            choose fewer characters";
        warnings.push(warning.into());
    }
    let packed = font::pack(typeface);
    typeface.kerning = all_kerning;
    packed.ok_or_else(|| {
        "the font would be over the limit of 16 MB; choose fewer characters or a smaller size"
            .into()
    })
}

fn check_measures(typeface: &Typeface) -> Result<(), String> {
    let too_large = |what| format!("{what}, over the limit of {GLYPH_SIDE}; use a smaller size");
    let height = typeface.ascent + typeface.descent;
    if height > GLYPH_SIDE {
        return Err(too_large(format!("a line would be {height} pixels high")));
    }
    for (character, glyph) in &typeface.glyphs {
        let name = || describe(&[*character]);
        let width = glyph.advance.max(glyph.width as i32);
        if width > GLYPH_SIDE {
            return Err(too_large(format!("{} would be {width} pixels wide", name())));
        }
        if i8::try_from(glyph.left).is_err() {
            let (name, left) = (name(), glyph.left);
            return Err(format!(
                "{name} starts {left} pixels from the cursor; the limits are -128 to 127"
            ));
        }
    }
    Ok(())
}
