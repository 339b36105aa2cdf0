//! The page's questions, and what is kept from one to the next.

use lcd_assets_build::__private::{Blame, Drawing};
use lcd_assets_build::{Error, Input};
use serde_json::{Value, json};

use crate::answer::{Answer, drawing_json};
use crate::converter::Converter;
use crate::messages::Checker;
use crate::order::{self, File, Files, Order, string};
use crate::{implied, output, painting, preview, tables};

/// The editor takes no larger file of edits.
const MOST_EDITED_PIXELS: usize = 500_000;

#[derive(Default)]
pub(crate) struct Session {
    files: Files,
    converter: Converter,
    checker: Checker,
}

impl Session {
    /// Gives an object with a `value` or an `error`.
    pub(crate) fn answer(&mut self, question: &[u8], bytes: &[u8]) -> Answer {
        let question = serde_json::from_slice(question).map_err(Error::new);
        match question.and_then(|question| self.dispatch(&question, bytes)) {
            Ok((value, bytes)) => (json!({ "value": value }), bytes),
            Err(error) => {
                let option = match error.blamed() {
                    Blame::Option(name, _) => Some(name),
                    _ => None,
                };
                (json!({ "error": { "message": error.to_string(), "option": option } }), Vec::new())
            }
        }
    }

    fn dispatch(&mut self, question: &Value, bytes: &[u8]) -> Result<Answer, Error> {
        let order = || Order::parse(&question["order"], &self.files, bytes);
        let value = match string(&question["ask"]).as_str() {
            "tables" => tables::tables(),
            "hold" => self.hold(question, bytes),
            "retain" => self.retain(order::list(&question["ids"])),
            "grid" => grid(&order::file(&question["file"], &self.files)?)?,
            "messages" => {
                let order = order()?;
                self.checker.messages(&order, implied::recipe(&order, &mut self.converter)?)?
            }
            "preview" => return preview::preview(&order()?, &mut self.converter),
            "output" => return output::output(&order()?, &mut self.converter),
            "pixels" => {
                let recipe = implied::recipe(&order()?, &mut self.converter)?;
                return painting::pixels(&*self.converter.convert(&recipe)?);
            }
            "edits" => return edits(order()?),
            other => return Err(Error::new(format!("there is no question `{other}`"))),
        };
        Ok((value, Vec::new()))
    }

    /// Takes a file. One that is too large comes with its size alone.
    fn hold(&mut self, question: &Value, bytes: &[u8]) -> Value {
        let (id, name) = (string(&question["id"]), string(&question["name"]));
        let input = match question["size"].as_u64() {
            Some(size) if size > Input::LARGEST => Input::oversized(name, size),
            _ => Input::bytes(name, bytes),
        };
        self.files.insert(id.clone(), File { id, input });
        Value::Null
    }

    /// Frees the files that are not in `ids`, and all that was made from them.
    fn retain(&mut self, ids: &[Value]) -> Value {
        let before = self.files.len();
        self.files.retain(|id, _| ids.iter().any(|kept| kept == id));
        if self.files.len() < before {
            (self.converter, self.checker) = Default::default();
        }
        Value::Null
    }
}

/// The file that holds what the user has drawn.
fn edits(order: Order) -> Result<Answer, Error> {
    let file = order.edits.ok_or_else(|| Error::new("there are no edits"))?;
    Ok((json!({ "file": file.name() }), order.edits_bytes))
}

fn grid(file: &File) -> Result<Value, Error> {
    let drawings = Drawing::read(&file.input, MOST_EDITED_PIXELS)?;
    Ok(json!({ "drawings": drawings.iter().map(drawing_json).collect::<Value>() }))
}
