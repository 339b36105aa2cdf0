//! A one-bit plane for each ink, as GxEPD2 and Waveshare's code for e-paper take them.

use super::bits::{self, Order};
use super::c::{PROGMEM, Source};
use super::format::Format;
use super::micropython::{Module, module_name};
use super::pixels;
use super::target::{Export, Target, Written};
use crate::emit::usage::arduino::{Device, OTHER_DISPLAY};
use crate::emit::usage::{Example, Library, indented};
use crate::pack::pages::Dots;
use crate::pack::sheet::Sheet;
use crate::pack::sprite::Colors;
use crate::palette::{Ink, Palette, rgb565};

const TITLE: &str = "E-paper planes";

pub(super) static FORMAT: Format = Format {
    name: "planes",
    title: TITLE,
    extensions: &["h", "py"],
    libraries: &[Library {
        name: "gxepd2",
        title: "GxEPD2",
        families: &["epaper"],
        wirings: &["spi"],
        write: usage,
    }],
    sprite: Some(sprite),
    pages: Some(pages),
    ..Format::EMPTY
};

/// The inks that have a plane: all but the lightest, which blank e-paper has.
fn drawn(palette: &Palette) -> impl Iterator<Item = &Ink> {
    palette.inks.iter().filter(|&ink| ink != palette.lightest())
}

fn sprite(target: &Target<'_>, sprite: &Colors) -> Written<Export> {
    let indexed = sprite.indexed.as_ref();
    let indexed = indexed.ok_or("a plane holds one ink; name the inks, as with --palette bwr")?;
    let plane =
        |ink: &Ink| indexed.indices.iter().map(|&index| (index == ink.index).into()).collect();
    let planes = drawn(&indexed.palette).map(|ink| (ink.name.as_str(), plane(ink)));
    Ok(write(target, &sprite.sheet, planes))
}

fn pages(target: &Target<'_>, dots: &Dots) -> Written<Export> {
    if !dots.masks.is_empty() {
        return Err("a plane has no mask; leave --mask out".into());
    }
    Ok(write(target, &dots.sheet, [("BLACK", pixels::levels(&dots.sheet, &dots.frames))]))
}

/// Each of `planes` is an ink's name, and a 1 for each pixel that has it.
fn write<'a>(
    target: &Target<'_>,
    sheet: &Sheet,
    planes: impl IntoIterator<Item = (&'a str, Vec<u8>)>,
) -> Export {
    const ABOUT: &str =
        "0 where this ink is: row by row, the leftmost in bit 7; frame after frame.";
    let frame_size = sheet.width.div_ceil(8) * sheet.height;
    let planes = planes.into_iter().map(|(name, inked)| {
        let rows = bits::rows(&inked, sheet.width, 1, Order::HighFirst);
        (name, rows.into_iter().map(|byte| !byte).collect::<Vec<u8>>())
    });
    if target.extension == "py" {
        let mut module = Module::new(target);
        module.sheet(sheet);
        module.constant("FRAME_SIZE", "int", frame_size);
        planes.for_each(|(name, rows)| module.bytes(ABOUT, name, &rows));
        return module.finish();
    }
    let mut source = Source::new(target, TITLE);
    source.include(PROGMEM);
    source.sheet(sheet, frame_size);
    for (name, rows) in planes {
        source.bytes(ABOUT, &source.public("uint8_t", &format!("_{name}"), "PROGMEM"), &rows);
    }
    source.finish()
}

fn usage(example: &Example<'_>) -> String {
    let black = [Ink { name: "BLACK".into(), index: 0, color: [0; 3], look: [0; 3] }];
    let inks: Vec<&Ink> =
        example.palette().map_or_else(|| black.iter().collect(), |all| drawn(all).collect());
    if example.has_extension("py") && inks.len() > 2 {
        return "# Waveshare's drivers for four or more inks take packed indices, not planes.\n\
                # Write a .bin file without --format for them.\n"
            .into();
    }
    if example.has_extension("py") {
        let planes: Vec<String> =
            inks.iter().map(|ink| format!("list(picture.{})", ink.name)).collect();
        return format!(
            "import {} as picture\n\n# `epd` is Waveshare's driver for a panel of the picture's size.\n\
             # If its rows are the panel's short side, convert with --rotate 90.\n\
             epd.display({})\n",
            module_name(&example.stem, &example.asset.name),
            planes.join(", ")
        );
    }
    let (class, panel) = match inks.len() {
        1 => ("GxEPD2_BW", "GxEPD2_290_T94_V2"),
        2 => ("GxEPD2_3C", "GxEPD2_290_C90c"),
        3 => ("GxEPD2_4C", "GxEPD2_290c_GDEY029F51H"),
        _ => ("GxEPD2_7C", "GxEPD2_565c"),
    };
    let width = match example.has_display {
        true => example.screen.width.to_string(),
        false => example.macro_name("WIDTH"),
    };
    let device = Device {
        includes: format!("#include <{class}.h>"),
        objects: format!(
            "{OTHER_DISPLAY}{class}<{panel}, 16> display({panel}(10, 9, 8, 7)); // CS, DC, reset, busy"
        ),
        start: format!("display.init();\nif (display.width() < {width}) display.setRotation(1);"),
    };
    let draw = |ink: &&Ink| {
        let plane = example.frame(&format!("_{}", ink.name), "FRAME_SIZE");
        format!(
            "display.drawInvertedBitmap({}, {plane}, {}, 0x{:04x});\n",
            example.place(),
            example.size(),
            rgb565(if inks.len() <= 3 { ink.pure() } else { ink.color })
        )
    };
    let page =
        format!("display.fillScreen(GxEPD_WHITE);\n{}", inks.iter().map(draw).collect::<String>());
    let draw =
        format!("display.firstPage();\ndo {{\n{}}} while (display.nextPage());", indented(&page));
    example.sketch(&device, &draw)
}
