//! A `GFXfont`, with the lines that print UTF-8 through its 8-bit codes.

use std::collections::BTreeMap;

use crate::emit::art;
use crate::export::bits::{self, Order};
use crate::export::c::{PROGMEM, Source, lines};
use crate::export::limits::{self, Fields, Measure, SIGNED_BYTE, UNSIGNED_BYTE};
use crate::export::target::{Export, Target, Written};
use crate::native::Native;
use crate::pack::font::Typeface;
use crate::raster::bitmap::Bitmap;

pub(super) const TITLE: &str = "Adafruit GFX";
/// The code of the first letter beyond ASCII.
const FIRST_LETTER: u8 = 0x80;
const MOST_LETTERS: usize = 128;
/// TFT_eSPI and LovyanGFX take the codes from here for the start of UTF-8.
const FIRST_LEAD: u8 = 0xc0;
/// What is written before each of those. The two libraries then decode the pair to the code itself,
/// and for all others it is an empty glyph.
const SHIFT: u8 = 0xc3;
/// The code of the last letter, if `SHIFT` leaves none for it.
const SPARE: u8 = 0x7f;
/// The library counts through a font's pixels in 16 bits.
const MOST_BITMAP_BYTES: usize = 1 << 16;
const GLYPH_SIZE_ON_AVR: usize = 7;
const FONT_SIZE_ON_AVR: usize = 9;

const FIELDS: &Fields = &[
    (Measure::Width, UNSIGNED_BYTE),
    (Measure::Height, UNSIGNED_BYTE),
    (Measure::Advance, UNSIGNED_BYTE),
    (Measure::Left, SIGNED_BYTE),
    // What is stored is 1 - top, in a signed byte.
    (Measure::Top, -126..=129),
];

/// Each glyph by its code in the font.
type Coded<'a> = BTreeMap<u8, &'a (char, Bitmap)>;

pub(super) fn font(target: &Target<'_>, font: &Typeface) -> Written<Export> {
    check(font)?;
    let coded = coded(font)?;
    let first = coded.keys().next().copied().unwrap_or(b' ');
    let last = last_code(&coded);
    let (bitmaps, records) = tables(&coded, first, last)?;
    let count = usize::from(last - first) + 1;

    let name = target.name();
    let mut source = Source::new(target, TITLE);
    source.push("// Include the display's library first.\n");
    source.include(PROGMEM);
    // Font editors read these three as text, so their names, order and shape follow the custom.
    source.bytes(
        "Each glyph's pixels, row by row.",
        &format!("const uint8_t {name}Bitmaps[] PROGMEM"),
        &bitmaps,
    );
    source.constant(
        "Offset, width, height, advance, left, first row.",
        &format!("const GFXglyph {name}Glyphs[] PROGMEM"),
        &records,
        count * GLYPH_SIZE_ON_AVR,
    );
    let height = line_advance(font);
    source.constant(
        "For setFont.",
        &format!("const GFXfont {} PROGMEM", target.identifier("")),
        &format!("    (uint8_t *){name}Bitmaps, (GFXglyph *){name}Glyphs, 0x{first:02X}, 0x{last:02X}, {height}\n"),
        FONT_SIZE_ON_AVR,
    );
    let search = letter_table(&mut source, name, &coded);
    source.push(include_str!("text.h"));
    let calls = include_str!("calls.h")
        .replace("$search\n", &search)
        // A font that came with a glyph at `SHIFT` would draw it before each such code.
        .replace("$is_shifted", if coded.contains_key(&SHIFT) { "false" } else { "code >= 0xC0" })
        .replace("$first", &format!("0x{first:02X}"))
        .replace("$count", &count.to_string())
        .replace("$name", name);
    source.push(&calls);
    let mut export = source.finish();
    if let Some(Native::Gfx { has_wide_codes: true, .. }) = font.native {
        export.warnings.push(format!(
            "the source's codes above 255 now have 8 bits, so print with {name}_print"
        ));
    }
    Ok(export)
}

/// ASCII has its own codes, and so have the letters of a font that came from this library. The others
/// take the free ones in order.
fn coded(font: &Typeface) -> Written<Coded<'_>> {
    let own_code = |character: char| match &font.native {
        _ if character.is_ascii() => Some(character as u8),
        Some(Native::Gfx { codes, .. }) => codes.get(&character).copied(),
        _ => None,
    };
    let mut coded: Coded<'_> =
        font.glyphs.iter().filter_map(|glyph| Some((own_code(glyph.0)?, glyph))).collect();
    let codes = (FIRST_LETTER..=u8::MAX).filter(|&code| code != SHIFT).chain([SPARE]);
    let free: Vec<u8> = codes.filter(|code| !coded.contains_key(code)).collect();
    let others: Vec<_> = font.glyphs.iter().filter(|glyph| own_code(glyph.0).is_none()).collect();
    if others.len() > free.len() {
        let letters = MOST_LETTERS + others.len() - free.len();
        return Err(format!(
            "the font has {letters} characters beyond ASCII, and the limit of {TITLE} is {MOST_LETTERS}, \
             since its codes have 8 bits; choose fewer characters, or use --format u8g2, lvgl or vlw"
        ));
    }
    coded.extend(free.into_iter().zip(others));
    Ok(coded)
}

/// How far a new line moves down.
fn line_advance(font: &Typeface) -> i32 {
    let overlap = if let Some(Native::Gfx { overlap, .. }) = font.native { overlap } else { 0 };
    (font.ascent + font.descent - overlap).max(0)
}

/// The end of the font's range, which takes in [`SHIFT`] if that is needed.
fn last_code(coded: &Coded<'_>) -> u8 {
    let Some((&code, (_, glyph))) = coded.last_key_value() else { return b' ' };
    // TFT_eSPI and LovyanGFX measure a line by all glyphs but the last, so an empty one may follow it.
    let others =
        || coded.range(..code).map(|(_, (_, other))| other).filter(|other| other.height > 0);
    let bottom = |glyph| Measure::Bottom.of(glyph);
    let is_covered = glyph.height == 0
        || others().any(|other| other.top >= glyph.top)
            && others().any(|other| bottom(other) <= bottom(glyph));
    let last = if is_covered { code } else { code.saturating_add(1) };
    if code >= FIRST_LEAD { last.max(SHIFT) } else { last }
}

fn check(font: &Typeface) -> Written<()> {
    limits::check_glyphs(font, TITLE, FIELDS)?;
    let height = line_advance(font);
    match UNSIGNED_BYTE.contains(&height) {
        true => Ok(()),
        false => Err(limits::too_large(&format!("a line is {height} pixels high"), TITLE, 255)),
    }
}

/// The pixels of all glyphs, and a line of C for each code from `first` to `last`.
fn tables(coded: &Coded<'_>, first: u8, last: u8) -> Written<(Vec<u8>, String)> {
    let (mut bitmaps, mut records) = (Vec::new(), String::new());
    for code in first..=last {
        let Some((character, glyph)) = coded.get(&code) else {
            records += &format!("    {{0, 0, 0, 0, 0, 0}}, // 0x{code:02X}\n");
            continue;
        };
        let Bitmap { width, height, advance, left, top, .. } = glyph;
        let offset = if *width == 0 { 0 } else { bitmaps.len() };
        records += &format!(
            "    {{{offset}, {width}, {height}, {advance}, {left}, {}}}, // 0x{code:02X} {}\n",
            1 - top,
            art::label(*character),
        );
        bitmaps.extend(bits::packed(&glyph.levels, 1, Order::HighFirst));
    }
    if bitmaps.len() > MOST_BITMAP_BYTES {
        let what = format!("the pixels take {} bytes", bitmaps.len());
        return Err(limits::too_large(&what, TITLE, MOST_BITMAP_BYTES) + " or fewer characters");
    }
    Ok((bitmaps, records))
}

/// Adds the code point of each code beyond ASCII, and gives the lines of C++ that look one up.
fn letter_table(source: &mut Source<'_>, name: &str, coded: &Coded<'_>) -> String {
    let point = |code: u8| coded.get(&code).map_or(0, |glyph| u32::from(glyph.0));
    let mut points: Vec<u32> = (FIRST_LETTER..=u8::MAX).chain([SPARE]).map(point).collect();
    points.truncate(points.iter().rposition(|&point| point != 0).map_or(0, |last| last + 1));
    let (item, unit, size) = match points.iter().max() {
        None => return String::new(),
        Some(..=0xffff) => ("uint16_t", "word", 2),
        Some(_) => ("uint32_t", "dword", 4),
    };
    source.constant(
        "The characters that have the codes from 0x80.",
        &format!("const {item} {name}Letters[] PROGMEM"),
        &lines(points.iter().map(|point| format!("0x{point:04X}")), 12),
        points.len() * size,
    );
    let code = match points.len() > MOST_LETTERS {
        true => format!("index < {MOST_LETTERS} ? 0x80 + index : 0x{SPARE:02X}"),
        false => "0x80 + index".into(),
    };
    format!(
        "    for (uint8_t index = 0; index < {}; index++) {{\n        \
         if (LCD_ASSETS_GFX_READ({unit}, &{name}Letters[index]) == character) return {code};\n    }}\n",
        points.len(),
    )
}
