//! The messages of the opened files, and what the display cannot show of them.

use std::collections::HashSet;
use std::path::Path;

use lcd_assets_build::__private::{CHOOSERS, read_messages};
use lcd_assets_build::{Error, Input};
use lcd_assets_preview::check::{Problem, Settings, check};
use serde_json::{Value, json};

use crate::order::Order;
use crate::progress;
use crate::recipe::Recipe;

/// The page gets this many of each file's messages, and all that have problems.
const MOST_MESSAGES: usize = 5000;

/// Keeps its last answer, which typing does not change.
#[derive(Default)]
pub(crate) struct Checker {
    last: Option<(Recipe, String, Value)>,
}

impl Checker {
    /// `recipe` is that of the glyphs or the font. The check chooses its characters by itself.
    pub(crate) fn messages(&mut self, order: &Order, mut recipe: Recipe) -> Result<Value, Error> {
        let is_choice = |name: &str| CHOOSERS.contains(&name) || name == "skip_missing";
        recipe.options.retain(|(name, _)| !is_choice(name));
        if let Some((last, display, answer)) = &self.last
            && *last == recipe
            && *display == order.display
        {
            return Ok(answer.clone());
        }
        let answer = messages(&recipe, &order.display)?;
        self.last = Some((recipe, order.display.clone(), answer.clone()));
        Ok(answer)
    }
}

/// Those with a problem come first.
fn messages(recipe: &Recipe, display: &str) -> Result<Value, Error> {
    progress::report("checking", 0, 0);
    let inputs: Vec<Input> = recipe.texts.iter().map(|file| file.input.clone()).collect();
    let encoding = recipe.value("encoding");
    let settings = Settings { encoding, display: Some(display), ..Settings::default() };
    // With a font that the preview has already rejected, they go unchecked.
    let report = check(recipe.job(), &inputs, settings).ok();
    let problems = report.as_ref().map_or(&[][..], |report| &report.problems);
    let place = |file: &Path, line: usize| format!("{}:{line}", file.display());

    let mut listed = Vec::new();
    let mut troubled = HashSet::new();
    for Problem { file, line, text, detail, .. } in problems {
        troubled.insert((file.as_path(), *line));
        let problem = format!("It {detail}");
        listed.push(json!({ "place": place(file, *line), "text": text, "problem": problem }));
    }
    for input in &inputs {
        let mut others = read_messages(input, encoding)?;
        others.retain(|message| !troubled.contains(&(input.path(), message.line)));
        others.truncate(MOST_MESSAGES);
        for message in others {
            let place = place(input.path(), message.line);
            listed.push(json!({ "place": place, "text": message.text }));
        }
    }
    Ok(json!({ "messages": listed, "checkedOn": report.is_some().then_some(display) }))
}
