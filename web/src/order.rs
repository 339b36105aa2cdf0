//! What the user has chosen on the page.

use std::collections::HashMap;

use lcd_assets_build::__private::{Input, composed};
use lcd_assets_build::{Error, Kind};
use serde_json::Value;

pub(crate) const KINDS: [Kind; 5] =
    [Kind::Glyphs, Kind::Font, Kind::Sprite, Kind::Pages, Kind::Messages];
/// What stands among the displays for the command's `--plain`.
pub(crate) const PLAIN: &str = "plain";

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
    /// A text-grid font, or nothing.
    pub(crate) edits: String,
    /// The text on the glass.
    pub(crate) text: String,
    /// Whether the asset is to have the characters of `text`.
    pub(crate) take_text: bool,
    pub(crate) display: String,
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
    pub(crate) fn parse(order: &Value, held: &Files) -> Result<Self, Error> {
        let kind = KINDS.into_iter().find(|kind| order["kind"] == kind.command());
        Ok(Self {
            kind: kind.ok_or_else(|| Error::new(format!("there is no kind {}", order["kind"])))?,
            sources: files(&order["sources"], held)?,
            texts: files(&order["texts"], held)?,
            options: options(&order["options"]),
            name: string(&order["name"]),
            edits: string(&order["edits"]),
            text: composed(&string(&order["text"])),
            take_text: order["takeText"] == true,
            display: string(&order["display"]),
            format: string(&order["format"]),
        })
    }

    pub(crate) fn has_characters(&self) -> bool {
        matches!(self.kind, Kind::Glyphs | Kind::Font)
    }

    /// The edits as a file, under a name that no other has.
    pub(crate) fn edits_file(&self) -> Option<File> {
        let mut name = format!("{}-edits.txt", self.kind.command());
        while self.sources.iter().chain(&self.texts).any(|file| file.name() == name) {
            name.insert_str(0, "new-");
        }
        let file = || File { id: self.edits.clone(), input: Input::bytes(name, &self.edits) };
        (!self.edits.is_empty()).then(file)
    }
}
