//! The lines of a program that use one of our own files. An export brings its own.

use lcd_assets_build::__private::{Facts, Messages};
use lcd_assets_build::{Asset, Kind};

use crate::order::Order;

/// How much of the text on the glass the lines quote.
const QUOTED_CHARS: usize = 80;

/// There are none for a file that is not source code.
pub(crate) fn lines(order: &Order, asset: &Asset, file: &str) -> String {
    let (facts, name) = (asset.facts(), asset.unpacked().name());
    let rust = |lines: String| format!("include!({file:?});\n\n{lines}");
    let c = |lines: String| format!("#include \"{file}\"\n\n{lines}");
    match (file.rsplit('.').next(), asset.messages()) {
        (Some("rs"), Some(messages)) => rust(message_in_rust(messages, name)),
        (Some("h"), Some(messages)) => c(message_in_c(messages, name)),
        (Some("rs"), None) => rust(in_rust(order, &facts, name)),
        (Some("h"), None) => c(in_c(&facts, name)),
        _ => String::new(),
    }
}

/// The name of the simplest message, and how many values it takes.
fn simplest(messages: &Messages) -> (&str, usize) {
    let calls = messages.signatures().iter().map(|signature| {
        let only_counts = signature.is_plural() && signature.counted().is_none();
        (signature.name.as_str(), signature.placeholders.len() + usize::from(only_counts))
    });
    calls.min_by_key(|&(_, values)| values).unwrap_or_default()
}

/// The code of the last language, as the first is that of the `msgid`s.
fn translation(messages: &Messages) -> &str {
    messages.languages().last().map_or("", |(code, _)| code)
}

fn message_in_rust(messages: &Messages, name: &str) -> String {
    let (method, values) = simplest(messages);
    format!(
        "let language = {name}::from_code({:?}).unwrap_or_default();\n\
         screen.write(language.{method}({}));",
        translation(messages),
        vec!["1"; values].join(", ")
    )
}

fn message_in_c(messages: &Messages, name: &str) -> String {
    let (method, values) = simplest(messages);
    format!(
        "char line[32];\n\
         lcd_message_copy(line, sizeof line, {}_{method}(language{}));",
        name.to_lowercase(),
        ", lcd_number(1)".repeat(values)
    )
}

fn in_rust(order: &Order, facts: &Facts<'_>, name: &str) -> String {
    let text: String = order.text.chars().take(QUOTED_CHARS).collect();
    match facts.kind {
        Kind::Glyphs => {
            let module = if order.display.contains('x') { &order.display } else { "16x2" };
            let size = match (facts.height > 8, module) {
                (false, _) => format!("Size{module}"),
                (true, "8x1") => "Size8x1Tall".into(),
                (true, _) => "Size16x1Tall".into(),
            };
            format!(
                "use lcd_assets::hd44780::{{Screen, {size}}};\n\
                 let mut screen = Screen::<{size}>::new({name});\n\
                 screen.write_wrapped({text:?});\n\
                 lcd.flush(&mut screen)?;"
            )
        }
        Kind::Font
            if facts.shaded || order.display == "s65" || order.display.starts_with("rgb") =>
        {
            format!(
                "use lcd_assets::{{Rgb565, RgbCanvas, TextStyle}};\n\
                 let style = TextStyle::new({name}, Rgb565::BLACK);\n\
                 lcd.text(style.on(Rgb565::WHITE), 0, 0, {text:?})?;"
            )
        }
        Kind::Font => format!(
            "let mut screen = lcd_assets::PageBuffer::<128, 8>::new();\n\
             screen.canvas().text({name}, 0, 0, {text:?});\n\
             lcd.flush(&mut screen)?;"
        ),
        Kind::Sprite => {
            format!("use lcd_assets::RgbCanvas;\nlcd.sprite({}, 0, 0)?;", frame(facts, name))
        }
        _ => format!(
            "use lcd_assets::{{BlitMode, PageBuffer}};\n\
             let mut screen = PageBuffer::<128, 8>::new();\n\
             screen.canvas().blit({}, 0, 0, BlitMode::Copy);\n\
             lcd.flush(&mut screen)?;",
            frame(facts, name)
        ),
    }
}

fn frame(facts: &Facts<'_>, name: &str) -> String {
    if facts.frames > 1 { format!("{name}.frame(0)") } else { name.into() }
}

fn in_c(facts: &Facts<'_>, name: &str) -> String {
    let upper = name.to_uppercase();
    // A further array is named in the asset's own case.
    let array = |suffix: &str| match name.chars().any(char::is_lowercase) {
        true => format!("{name}_{}", suffix.to_lowercase()),
        false => format!("{name}_{suffix}"),
    };
    let chars = array("CHARS");
    match facts.kind {
        Kind::Glyphs => format!(
            "// Glyph n is the character {chars}[n].\n\
             uint8_t rows[{upper}_HEIGHT];\n\
             memcpy_P(rows, &{name}[n * {upper}_HEIGHT], {upper}_HEIGHT);\n\
             lcd.createChar(slot, rows);"
        ),
        Kind::Font => format!(
            "// Glyph n is the character {chars}[n].\n\
             lcd_assets_glyph glyph;\n\
             memcpy_P(&glyph, &{}[n], sizeof glyph);\n\
             const uint8_t *dots = &{name}[glyph.offset];",
            array("GLYPHS")
        ),
        Kind::Sprite => format!(
            "// Into a window of {upper}_WIDTH by {upper}_HEIGHT:\n\
             for (size_t i = 0; i < {upper}_FRAME_SIZE; i++)\n    \
                 SPI.transfer(pgm_read_byte(&{name}[i]));"
        ),
        _ => format!(
            "// Eight dots, with bit 0 on top:\n\
             uint8_t dots = pgm_read_byte(&{name}[page * {upper}_WIDTH + x]);"
        ),
    }
}
