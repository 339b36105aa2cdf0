//! Windows `.fon` files: raster fonts as the resources of a 16-bit executable.

use encoding_rs::Encoding;

use super::charset::Charset;
use super::dots::{DotFont, Entry};
use super::fields::Fields;
use crate::files::Reading;

const FONT_RESOURCE: usize = 0x8008;
/// Faces may overlap in a damaged file, and each is copied.
const MOST_FACES: usize = 64;
const LARGEST_FACE: usize = 1 << 20;

pub(super) fn parse(bytes: &[u8], encoding: Option<&'static Encoding>) -> Reading<Vec<DotFont>> {
    let file = Fields::new(bytes, "FON");
    let header = file.from(0x3c).number(4)?;
    if file.from(header).take(2)? != b"NE" {
        return Err("it is a Windows program or a 32-bit font file, not a 16-bit FON font".into());
    }
    let mut table = file.from(header + file.from(header + 0x24).number(2)?);
    let shift = table.number(2)?.min(16);
    loop {
        let kind = table.number(2)?;
        if kind == 0 {
            return Err("the FON file holds no font".into());
        }
        let count = table.number(2)?;
        table.take(4)?;
        if kind == FONT_RESOURCE && (1..=MOST_FACES).contains(&count) {
            let start = |i: usize| table.from(table.at + 12 * i).number(2).map(|at| at << shift);
            return (0..count).map(|i| face(file.from(start(i)?), encoding)).collect();
        }
        table.take(12 * count)?;
    }
}

fn face(mut resource: Fields<'_>, encoding: Option<&'static Encoding>) -> Reading<DotFont> {
    let size = resource.from(resource.at + 2).number(4)?;
    if size > LARGEST_FACE {
        return Err(resource.damaged());
    }
    let bytes = resource.take(size)?;
    let file = Fields::new(bytes, "FON");
    let field = |at: usize, size: usize| file.from(at).number(size);
    if field(66, 2)? & 1 != 0 {
        return Err("it is a Windows vector font; only raster FON fonts can be read".into());
    }
    let (mut table, offset_size) = match field(0, 2)? {
        0x200 => (file.from(118), 2),
        0x300 => (file.from(148), 4),
        version => {
            return Err(format!("FON version {version:#x} is not supported; 0x200 and 0x300 are"));
        }
    };
    let own = match field(85, 1)? {
        0 => Some(encoding_rs::WINDOWS_1252),
        161 => Some(encoding_rs::WINDOWS_1253),
        162 => Some(encoding_rs::WINDOWS_1254),
        163 => Some(encoding_rs::WINDOWS_1258),
        177 => Some(encoding_rs::WINDOWS_1255),
        178 => Some(encoding_rs::WINDOWS_1256),
        186 => Some(encoding_rs::WINDOWS_1257),
        204 => Some(encoding_rs::WINDOWS_1251),
        222 => Some(encoding_rs::WINDOWS_874),
        238 => Some(encoding_rs::WINDOWS_1250),
        _ => None,
    };
    let charset = own.or(encoding).map_or(Charset::Unknown, Charset::Legacy);
    let (top, height) = (field(74, 2)? as i32, field(88, 2)? as i32);
    let mut font = DotFont::default();
    (font.ascent, font.descent) = (top, height - top);
    font.note_charset(charset, "");
    font.bits = bytes.to_vec();
    for code in field(95, 1)?..=field(96, 1)? {
        let (width, start) = (table.number(2)? as i32, table.number(offset_size)?);
        if let Some(character) = charset.character(code as u32).filter(|_| width != 0) {
            let steps = (1, height as usize);
            font.add(
                character,
                Entry { left: 0, top, width, height, advance: width, start, steps },
            )?;
        }
    }
    font.finish()
}
