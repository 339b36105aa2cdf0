//! Examples for our own headers, which belong to no display library.

use super::arduino::Device;
use super::example::Example;
use super::library::Library;
use crate::content::Content;
use crate::words::words;

pub(super) static LIBRARIES: &[Library] = &[Library {
    name: "c",
    title: "C",
    families: &["characters", "mono", "rgb", "gray", "epaper"],
    wirings: &[],
    write,
}];

/// Plain arrays are in flash on an AVR alone.
const READ: &str =
    "#ifndef __AVR__\n#include <string.h>\n#undef memcpy_P\n#define memcpy_P memcpy\n#endif\n";

fn write(example: &Example<'_>) -> String {
    let (array, number) = (example.identifier(""), |suffix| example.macro_name(suffix));
    let function = match &example.asset.content {
        Content::Messages(_) => return messages(example),
        Content::Glyphs(..) => format!(
            "// The rows of the character {chars}[n], for one of the display's custom characters.
void get_glyph(unsigned n, uint8_t rows[{height}]) {{
    memcpy_P(rows, &{array}[n * {height}], {height});
}}",
            chars = example.identifier("_CHARS"),
            height = number("HEIGHT"),
        ),
        Content::Font(_) => format!(
            "// The place and size of the character {}[n]. Returns its pixels, which are in flash.
const uint8_t *get_glyph(unsigned n, lcd_assets_glyph *glyph) {{
    memcpy_P(glyph, &{}[n], sizeof *glyph);
    return &{array}[glyph->offset];
}}",
            example.identifier("_CHARS"),
            example.identifier("_GLYPHS"),
        ),
        Content::Sprite(_) | Content::Pages(_) => format!(
            "// Sends a frame, from 0, into a window of {} by {} pixels.
void send_frame(unsigned frame, void (*send)(uint8_t)) {{
    for (unsigned long index = 0; index < {size}; index++) {{
        uint8_t value;
        memcpy_P(&value, &{array}[frame * {size} + index], 1);
        send(value);
    }}
}}",
            number("WIDTH"),
            number("HEIGHT"),
            size = number("FRAME_SIZE"),
        ),
    };
    format!("#include \"{}\"\n{READ}\n{function}\n", example.file())
}

fn messages(example: &Example<'_>) -> String {
    let Some((message, code)) = example.message() else { return String::new() };
    let name = &example.asset.name;
    let mut arguments = vec![format!("{name}_{}", words(code).join("_")).to_uppercase()];
    arguments.extend(message.is_plural().then(|| "1".into()));
    let values = message.placeholders.len() - usize::from(message.counted().is_some());
    arguments.extend(vec!["lcd_number(1)".into(); values]);
    let serial = Device {
        includes: String::new(),
        objects: String::new(),
        start: "Serial.begin(9600);".into(),
    };
    let print = format!(
        "// A display that takes UTF-8 prints it in the same way.\nSerial.println({}_{}({}));",
        name.to_lowercase(),
        message.name,
        arguments.join(", ")
    );
    example.sketch(&serial, &print)
}
