//! What the user has chosen on the page. `Order` of `site/js/types.js` is the other side.

use std::collections::HashMap;

use lcd_assets_build::__private::composed;
use lcd_assets_build::{Error, Input, Kind};
use serde_json::Value;

use crate::painting::Painting;

/// Named bytes. Two files with one id have the same bytes.
#[derive(Clone)]
pub(crate) struct File {
    pub(crate) id: String,
    pub(crate) input: Input,
}

impl File {
    pub(crate) fn name(&self) -> String {
        self.input.path().to_string_lossy().into_owned()
    }
}

impl PartialEq for File {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// The files that the page has handed over, by their ids.
pub(crate) type Files = HashMap<String, File>;

pub(crate) struct Order {
    pub(crate) kind: Kind,
    pub(crate) sources: Vec<File>,
    /// The files whose characters are taken.
    pub(crate) texts: Vec<File>,
    pub(crate) options: Vec<(String, String)>,
    /// The constant's name, or nothing for the default.
    pub(crate) name: String,
    /// What the user has drawn: a text-grid font, or a picture in place of the sources.
    pub(crate) edits: Option<File>,
    pub(crate) edits_bytes: Vec<u8>,
    /// The text on the display.
    pub(crate) text: String,
    /// The text whose characters the asset must have.
    pub(crate) taken: String,
    /// The size of an outline font that is given none.
    pub(crate) usual_size: u64,
    /// The width and the height that the text is enlarged to fill.
    pub(crate) fill: Option<(u64, u64)>,
    pub(crate) display: String,
    pub(crate) plain: bool,
    pub(crate) library: String,
    /// Nothing for the usual one.
    pub(crate) wiring: String,
    /// The id of the file that is wanted.
    pub(crate) format: String,
}

pub(crate) fn string(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

pub(crate) fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

pub(crate) fn file(id: &Value, files: &Files) -> Result<File, Error> {
    files.get(&string(id)).cloned().ok_or_else(|| Error::new(format!("there is no file {id}")))
}

fn files(ids: &Value, files: &Files) -> Result<Vec<File>, Error> {
    list(ids).iter().map(|id| file(id, files)).collect()
}

fn options(pairs: &Value) -> Vec<(String, String)> {
    list(pairs).iter().map(|pair| (string(&pair[0]), string(&pair[1]))).collect()
}

impl Order {
    /// `bytes` are the pixels of its painting, if it has one.
    pub(crate) fn parse(json: &Value, held: &Files, bytes: &[u8]) -> Result<Self, Error> {
        let kind = Kind::ALL.into_iter().find(|kind| json["kind"] == kind.command());
        let mut order = Self {
            kind: kind.ok_or_else(|| Error::new(format!("there is no kind {}", json["kind"])))?,
            sources: files(&json["sources"], held)?,
            texts: files(&json["texts"], held)?,
            options: options(&json["options"]),
            name: string(&json["name"]),
            edits: None,
            edits_bytes: Vec::new(),
            text: composed(&string(&json["text"])),
            taken: composed(&string(&json["taken"])),
            usual_size: json["usualSize"].as_u64().unwrap_or_default(),
            fill: json["fill"][0].as_u64().zip(json["fill"][1].as_u64()),
            display: string(&json["display"]),
            plain: json["plain"] == true,
            library: string(&json["library"]),
            wiring: string(&json["wiring"]),
            format: string(&json["format"]),
        };
        let (grid, painting) = (string(&json["edits"]), &json["painting"]);
        let name = string(&json["editsName"]);
        if painting.is_object() {
            let Painting { png, stacked } = Painting::new(painting, bytes)?;
            order.options.extend((stacked > 1).then(|| ("frames".into(), format!("1x{stacked}"))));
            order.set_edits(string(&painting["id"]), name, png);
        } else if !grid.is_empty() {
            order.set_edits(grid.clone(), name, grid.into_bytes());
        }
        Ok(order)
    }

    pub(crate) fn has_characters(&self) -> bool {
        matches!(self.kind, Kind::Glyphs | Kind::Font)
    }

    /// Whether its glyphs are all drawn, and taken by their names.
    pub(crate) fn has_only_icons(&self) -> bool {
        self.sources.is_empty() && self.options.iter().any(|(name, _)| name == "glyph")
    }

    /// The edits get a name that no other file has.
    fn set_edits(&mut self, id: String, mut name: String, bytes: Vec<u8>) {
        while self.sources.iter().chain(&self.texts).any(|file| file.name() == name) {
            name.insert_str(0, "new-");
        }
        self.edits = Some(File { id, input: Input::bytes(name, &bytes) });
        self.edits_bytes = bytes;
    }
}
