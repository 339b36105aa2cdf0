//! What all Arduino sketches share.

use super::example::{Example, indented};

/// What stands above the display's object if the library has no class that we know for it.
pub(crate) const OTHER_DISPLAY: &str = "// Change this to the class of your display.\n";

/// A display as its library sets it up.
pub(crate) struct Device {
    /// The lines before the generated file is included.
    pub(crate) includes: String,
    /// The lines after that.
    pub(crate) objects: String,
    /// The first lines of `setup`.
    pub(crate) start: String,
}

impl Example<'_> {
    /// A sketch that calls `draw` once, or for each `frame` of an animation in turn.
    pub(crate) fn sketch(&self, device: &Device, draw: &str) -> String {
        let Device { includes, objects, start } = device;
        let (once, repeated) = match self.animation() {
            None => (indented(draw), String::new()),
            Some(sheet) => {
                let delay = match sheet.delays.is_empty() {
                    true => Self::SHEET_DELAY_MS.to_string(),
                    false => format!("pgm_read_word(&{}[frame])", self.identifier("_DELAYS")),
                };
                let each = format!(
                    "for (unsigned frame = 0; frame < {}; frame++) {{\n{}    delay({delay});\n}}",
                    self.macro_name("FRAMES"),
                    indented(draw),
                );
                (String::new(), format!("\n{}", indented(&each)))
            }
        };
        let is_included = self.has_extension("h") || self.has_extension("xbm");
        let own =
            if is_included { format!("#include \"{}\"\n", self.file()) } else { String::new() };
        let head =
            [format!("{includes}\n{own}"), objects.clone()].map(|part| part.trim().to_owned());
        format!(
            "{}\n\nvoid setup() {{\n{}{once}}}\n\nvoid loop() {{{repeated}}}\n",
            head.join("\n\n").trim_end(),
            indented(start)
        )
    }

    /// Where the `frame` that is being drawn starts in the array with `suffix`. The macro `size`
    /// counts the items of one.
    pub(crate) fn frame(&self, suffix: &str, size: &str) -> String {
        match self.animation() {
            Some(_) => format!("{} + frame * {}", self.identifier(suffix), self.macro_name(size)),
            None => self.identifier(suffix),
        }
    }

    /// The arguments for a picture's width and height.
    pub(crate) fn size(&self) -> String {
        format!("{}, {}", self.macro_name("WIDTH"), self.macro_name("HEIGHT"))
    }
}
