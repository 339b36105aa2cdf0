//! An image descriptor for each frame.

use super::source::start;
use crate::emit::hex_lines;
use crate::export::bits::{self, Order};
use crate::export::c::{Source, lines};
use crate::export::pixels::{self, Keyed};
use crate::export::target::{Export, Target, Written};
use crate::pack::pages::Dots;
use crate::pack::sheet::Sheet;
use crate::pack::sprite::{Colors, Indexed, OPAQUE};

const DESCRIPTOR_SIZE: usize = 22;
const POINTER_SIZE: usize = 2;
/// Version 8 has 11 bits for a side.
const LONGEST_SIDE_IN_8: usize = 2047;

/// Blue, green, red and alpha for off, on, [`pixels::CLEAR`] and the unused index.
const MASKED_PALETTE: [[u8; 4]; 4] = [[255, 255, 255, 255], [0, 0, 0, 255], [0; 4], [0; 4]];

/// In version 8 a picture's pixels must be of the display's own type.
const PIXEL_MACRO: &str = "
#if LVGL_VERSION_MAJOR < 9 && LV_COLOR_DEPTH != 16
#error \"in LVGL 8 this RGB565 picture needs LV_COLOR_DEPTH 16\"
#elif LVGL_VERSION_MAJOR < 9 && LV_COLOR_16_SWAP
#define PX(color) (color) >> 8, (color) & 0xff
#else
#define PX(color) (color) & 0xff, (color) >> 8
#endif
";

/// A layout of pixels that both versions have.
struct Encoding {
    /// After `LV_IMG_CF_`.
    name_in_8: &'static str,
    /// After `LV_COLOR_FORMAT_`.
    name_in_9: &'static str,
    /// The bits of a pixel that count towards the length of a row.
    bpp: usize,
}

const ALPHA_1: Encoding = Encoding { name_in_8: "ALPHA_1BIT", name_in_9: "A1", bpp: 1 };
const INDEXED_1: Encoding = Encoding { name_in_8: "INDEXED_1BIT", name_in_9: "I1", bpp: 1 };
const INDEXED_2: Encoding = Encoding { name_in_8: "INDEXED_2BIT", name_in_9: "I2", bpp: 2 };
const INDEXED_4: Encoding = Encoding { name_in_8: "INDEXED_4BIT", name_in_9: "I4", bpp: 4 };
const INDEXED_8: Encoding = Encoding { name_in_8: "INDEXED_8BIT", name_in_9: "I8", bpp: 8 };
const RGB565: Encoding = Encoding { name_in_8: "TRUE_COLOR", name_in_9: "RGB565", bpp: 16 };
const RGB565_ALPHA: Encoding = Encoding { name_in_8: "RGB565A8", name_in_9: "RGB565A8", bpp: 16 };

/// The items of one frame's array.
struct Frame {
    lines: String,
    size: usize,
}

pub(super) fn pages(target: &Target<'_>, dots: &Dots) -> Written<Export> {
    let sheet = &dots.sheet;
    let (encoding, palette, rows) = match dots.masks.is_empty() {
        true => (ALPHA_1, &[][..], pixels::bit_rows(sheet, &dots.frames, Order::HighFirst)),
        false => {
            (INDEXED_2, MASKED_PALETTE.as_flattened(), pixels::masked_rows(dots, Order::HighFirst))
        }
    };
    Ok(with_palette(target, sheet, &encoding, palette, &rows))
}

fn inks(target: &Target<'_>, sprite: &Colors, indexed: &Indexed) -> Export {
    let Keyed { indices, bits, .. } = Keyed::new(sprite, indexed);
    let encoding = [INDEXED_1, INDEXED_2, INDEXED_4, INDEXED_8];
    // What is no ink is transparent.
    let mut palette = vec![[0; 4]; 1 << bits];
    for ink in &indexed.palette.inks {
        let [r, g, b] = ink.color;
        palette[usize::from(ink.index)] = if sprite.bgr { [r, g, b, 255] } else { [b, g, r, 255] };
    }
    let rows = bits::rows(&indices, sprite.sheet.width, bits, Order::HighFirst);
    with_palette(
        target,
        &sprite.sheet,
        &encoding[bits.ilog2() as usize],
        palette.as_flattened(),
        &rows,
    )
}

/// Each frame starts with the `palette`.
fn with_palette(
    target: &Target<'_>,
    sheet: &Sheet,
    encoding: &Encoding,
    palette: &[u8],
    rows: &[u8],
) -> Export {
    let frame = |rows: &[u8]| Frame {
        lines: hex_lines(palette, 16) + &hex_lines(rows, 16),
        size: palette.len() + rows.len(),
    };
    let mut source = start(target);
    write_frames(&mut source, target, rows.chunks(rows.len() / sheet.frames).map(frame));
    finish(source, target, sheet, encoding)
}

pub(super) fn sprite(target: &Target<'_>, sprite: &Colors) -> Written<Export> {
    if let Some(indexed) = &sprite.indexed {
        return Ok(inks(target, sprite, indexed));
    }
    let (colors, alpha) = pixels::with_alpha(sprite);
    let size = sprite.sheet.width * sprite.sheet.height;
    let frame = |index: usize| {
        let colors =
            colors[index * size..][..size].iter().map(|color| format!("PX(0x{color:04x})"));
        let levels = alpha.map_or(&[][..], |alpha| &alpha[index * size..][..size]);
        let alpha: Vec<u8> = levels.iter().map(|level| level * (u8::MAX / OPAQUE)).collect();
        Frame { lines: lines(colors, 8) + &hex_lines(&alpha, 16), size: 2 * size + alpha.len() }
    };
    let mut source = start(target);
    source.push(PIXEL_MACRO);
    write_frames(&mut source, target, (0..sprite.sheet.frames).map(frame));
    source.push("#undef PX\n");
    Ok(finish(source, target, &sprite.sheet, if alpha.is_some() { &RGB565_ALPHA } else { &RGB565 }))
}

fn write_frames(source: &mut Source<'_>, target: &Target<'_>, frames: impl Iterator<Item = Frame>) {
    source.push("\n#ifdef __GNUC__\n#define ALIGNED_ROWS __attribute__((aligned(4)))\n#else\n#define ALIGNED_ROWS\n#endif\n");
    for (index, frame) in frames.enumerate() {
        let declaration = format!(
            "static LV_ATTRIBUTE_MEM_ALIGN ALIGNED_ROWS LV_ATTRIBUTE_LARGE_CONST const uint8_t {}_pixels_{index}[]",
            target.name()
        );
        source.constant("Row by row.", &declaration, &frame.lines, frame.size);
    }
    source.push("\n#undef ALIGNED_ROWS\n");
}

fn finish(
    mut source: Source<'_>,
    target: &Target<'_>,
    sheet: &Sheet,
    encoding: &Encoding,
) -> Export {
    let (name, Sheet { width, height, .. }) = (target.name(), sheet);
    let too_large_for_8 = (*width.max(height) > LONGEST_SIDE_IN_8).then(|| {
        format!("{width}x{height} needs LVGL 9, since the limit of LVGL 8 is {LONGEST_SIDE_IN_8} pixels a side")
    });
    let error_line = too_large_for_8.as_ref().map(|problem| format!("#error \"{problem}\"\n"));
    source.push(&format!(
        "\n#if LVGL_VERSION_MAJOR >= 9\n#define {name}_TYPE lv_image_dsc_t\n\
         #define {name}_HEADER {{.magic = LV_IMAGE_HEADER_MAGIC, .cf = LV_COLOR_FORMAT_{}, .w = {width}, .h = {height}, .stride = {}}}\n\
         #else\n{}#define {name}_TYPE lv_img_dsc_t\n\
         #define {name}_HEADER {{.cf = LV_IMG_CF_{}, .w = {width}, .h = {height}}}\n#endif\n",
        encoding.name_in_9,
        (width * encoding.bpp).div_ceil(8),
        error_line.unwrap_or_default(),
        encoding.name_in_8,
    ));
    // The first frame has the asset's own name, so that an animation also serves as a picture.
    let frame_name =
        |index: usize| if index == 0 { target.identifier("") } else { format!("{name}_{index}") };
    for index in 0..sheet.frames {
        let pixels = format!("{name}_pixels_{index}");
        source.constant(
            &format!("Frame {index}."),
            &format!("const {name}_TYPE {}", frame_name(index)),
            &format!("    .header = {name}_HEADER,\n    .data_size = sizeof {pixels},\n    .data = {pixels},\n"),
            DESCRIPTOR_SIZE,
        );
    }
    if sheet.frames > 1 {
        source.constant(
            "All frames, as lv_animimg takes them.",
            &format!("const {name}_TYPE *const {}[]", target.identifier("_FRAMES")),
            &lines((0..sheet.frames).map(|index| format!("&{}", frame_name(index))), 6),
            sheet.frames * POINTER_SIZE,
        );
    }
    source.delays(sheet, "");
    source.frame_names(sheet);
    let mut export = source.finish();
    export.warnings.extend(too_large_for_8);
    export
}
