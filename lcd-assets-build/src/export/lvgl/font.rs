//! An `lv_font_t` with plain bitmaps, which every build of LVGL can draw.

use super::kerning::{self, Form, Pair};
use super::maps::{self, Map};
use super::source::{self, TITLE};
use crate::emit::{art, shaped};
use crate::export::bits::{self, Order};
use crate::export::c::lines;
use crate::export::limits::{self, Fields, Measure, SIGNED_BYTE, UNSIGNED_BYTE};
use crate::export::target::{Export, Target, Written};
use crate::name::check_name;
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;

/// What a glyph's description holds unless `LV_FONT_FMT_TXT_LARGE` is set.
const SMALL_FIELDS: &Fields = &[
    (Measure::Width, UNSIGNED_BYTE),
    (Measure::Height, UNSIGNED_BYTE),
    (Measure::Advance, UNSIGNED_BYTE),
    (Measure::Left, SIGNED_BYTE),
    (Measure::Bottom, SIGNED_BYTE),
];
const SMALL_BITMAP_BYTES: usize = 1 << 20;
const NEEDS_LARGE: &str = "the font is past LVGL's usual limits (255 pixels a side, 127 from the cursor, 1 MB); set LV_FONT_FMT_TXT_LARGE to 1 in lv_conf.h";

const SMALL_GLYPH_SIZE: usize = 8;
const LARGE_GLYPH_SIZE: usize = 16;
const DESCRIPTION_SIZE: usize = 13;
const FONT_SIZE: usize = 23;

/// The glyphs in the order of their ids.
#[derive(Default)]
struct Glyphs {
    bitmaps: Vec<u8>,
    /// A line of C for each id.
    descriptions: Vec<String>,
    /// The id of each of the typeface's glyphs.
    ids: Vec<usize>,
}

impl Glyphs {
    fn new(font: &Typeface, maps: &[Map]) -> Self {
        let mut glyphs = Self::default();
        let mut in_order = font.glyphs.iter();
        for code in [None].into_iter().chain(maps.iter().flat_map(Map::ids)) {
            match code.and_then(|_| in_order.next()) {
                Some((character, glyph)) => glyphs.add(*character, glyph, font.bpp),
                None => {
                    glyphs.descriptions.push("    {.bitmap_index = 0}, // no character\n".into())
                }
            }
        }
        glyphs
    }

    fn add(&mut self, character: char, glyph: &Bitmap, bpp: u8) {
        let Bitmap { width, height, left, .. } = glyph;
        let index = if *width == 0 { 0 } else { self.bitmaps.len() };
        self.ids.push(self.descriptions.len());
        self.descriptions.push(format!(
            "    {{.bitmap_index = {index}, .adv_w = {}, .box_w = {width}, .box_h = {height}, \
             .ofs_x = {left}, .ofs_y = {}}}, // {}\n",
            16 * glyph.advance,
            Measure::Bottom.of(glyph),
            art::label(character),
        ));
        self.bitmaps.extend(bits::packed(&glyph.levels, bpp, Order::HighFirst));
    }

    fn pairs(&self, font: &Typeface) -> Vec<Pair> {
        let pair = |&(left, right, distance): &(u16, u16, i8)| {
            let (left, right) = (usize::from(left), usize::from(right));
            // LVGL adds it to an unsigned advance, so the pen cannot move back.
            let distance = i32::from(distance).max(-font.glyphs[left].1.advance) as i8;
            Pair { left: self.ids[left], right: self.ids[right], distance }
        };
        font.kerning.iter().map(pair).collect()
    }
}

pub(super) fn font(target: &Target<'_>, font: &Typeface) -> Written<Export> {
    let codes: Vec<u32> = font.glyphs.iter().map(|glyph| glyph.0.into()).collect();
    let maps = maps::divide(&codes);
    let glyphs = Glyphs::new(font, &maps);
    let ids = glyphs.descriptions.len();
    let large = glyphs.bitmaps.len() > SMALL_BITMAP_BYTES
        || limits::check_glyphs(font, TITLE, SMALL_FIELDS).is_err();

    let name = target.name();
    let mut source = source::start(target);
    if large {
        source.push(&format!("\n#if !LV_FONT_FMT_TXT_LARGE\n#error \"{NEEDS_LARGE}\"\n#endif\n"));
    }
    source.bytes(
        "Each glyph's pixels, row by row.",
        &format!("static LV_ATTRIBUTE_LARGE_CONST const uint8_t {name}_bitmaps[]"),
        &glyphs.bitmaps,
    );
    source.constant(
        "The glyphs by id. Advances are in 16ths of a pixel.",
        &format!("static const lv_font_fmt_txt_glyph_dsc_t {name}_glyphs[]"),
        &glyphs.descriptions.concat(),
        ids * if large { LARGE_GLYPH_SIZE } else { SMALL_GLYPH_SIZE },
    );
    maps::write(&mut source, name, &maps);
    let kerning = kerning::write(&mut source, name, &glyphs.pairs(font), ids);
    source.constant(
        "The tables together.",
        &format!("static const lv_font_fmt_txt_dsc_t {name}_tables"),
        &table_fields(name, font, maps.len(), kerning),
        DESCRIPTION_SIZE,
    );
    let mut fields = font_fields(name, font);
    if let Some(fallback) = &target.setup.fallback {
        check_name(fallback).map_err(|error| format!("--lvgl-fallback: {error}"))?;
        if *fallback == target.identifier("") {
            return Err(
                "--lvgl-fallback names the font itself; name another, such as lv_font_montserrat_14"
                    .into(),
            );
        }
        source.push(&format!("\nextern const lv_font_t {fallback};\n"));
        fields += &format!("    .fallback = &{fallback},\n");
    }
    source.constant(
        "The font.",
        &format!("const lv_font_t {}", target.identifier("")),
        &fields,
        FONT_SIZE,
    );
    source.push(shaped::lvgl_check(target.asset));
    let mut export = source.finish();
    export.warnings.extend(large.then(|| NEEDS_LARGE.into()));
    Ok(export)
}

/// The fields of the `lv_font_fmt_txt_dsc_t`, in their own order, which C++ demands.
fn table_fields(name: &str, font: &Typeface, maps: usize, kerning: Option<Form>) -> String {
    let fields = [
        format!(".glyph_bitmap = {name}_bitmaps"),
        format!(".glyph_dsc = {name}_glyphs"),
        format!(".cmaps = {name}_maps"),
        format!(".kern_dsc = {}", kerning.map_or("NULL".into(), |_| format!("&{name}_kerning"))),
        format!(".kern_scale = {}", kerning::SCALE),
        format!(".cmap_num = {maps}"),
        format!(".bpp = {}", font.bpp),
        format!(".kern_classes = {}", u8::from(kerning == Some(Form::Classes))),
    ];
    lines(fields, 1)
}

/// The fields of the `lv_font_t`. Those left out are zero, which is right in both versions.
fn font_fields(name: &str, font: &Typeface) -> String {
    let height = font.ascent + font.descent;
    let fields = [
        ".get_glyph_dsc = lv_font_get_glyph_dsc_fmt_txt".into(),
        ".get_glyph_bitmap = lv_font_get_bitmap_fmt_txt".into(),
        format!(".line_height = {height}"),
        format!(".base_line = {}", font.descent),
        format!(".underline_position = {}", -(font.descent / 2).clamp(0, 127)),
        format!(".underline_thickness = {}", (height / 16).max(1)),
        format!(".dsc = &{name}_tables"),
    ];
    lines(fields, 1)
}
