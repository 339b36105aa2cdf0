//! From what the user chose to a conversion that the command can repeat.
//!
//! The page is more obliging than the command: it adds the letters that are typed, lists the edits
//! first, and picks a size. Each of these becomes a plain option or source here.

use std::collections::BTreeSet;
use std::rc::Rc;

use lcd_assets_build::__private::{Drawing, default_name, printable};
use lcd_assets_build::{Asset, Error, Job, Kind};

use crate::order::{File, Order};
use crate::progress;

/// The options that choose characters. With none of them, a conversion takes Polish.
pub(crate) const CHOOSERS: [&str; 6] = ["chars", "range", "lang", "chars_from", "all", "glyph"];
/// The size of an outline font, until the user gives one.
const USUAL_SIZE: &str = "12";
/// As many as it can take to settle one recipe.
const KEPT_ASSETS: usize = 6;

/// The arguments of one conversion.
#[derive(Clone, PartialEq)]
pub(crate) struct Recipe {
    pub(crate) kind: Kind,
    pub(crate) sources: Vec<File>,
    /// The files that options name.
    pub(crate) texts: Vec<File>,
    pub(crate) options: Vec<(String, String)>,
    pub(crate) name: Option<String>,
}

impl Recipe {
    /// Just what `order` says, without its edits and its text.
    pub(crate) fn plain(order: &Order) -> Self {
        let texts = if order.has_characters() { &order.texts[..] } else { &[] };
        let chars_from = texts.iter().map(|file| ("chars_from".to_owned(), file.name()));
        Self {
            kind: order.kind,
            sources: order.sources.clone(),
            texts: texts.to_vec(),
            options: order.options.iter().cloned().chain(chars_from).collect(),
            name: Some(order.name.clone()).filter(|name| !name.is_empty()),
        }
    }

    pub(crate) fn value(&self, option: &str) -> Option<&str> {
        self.options.iter().find(|(name, _)| name == option).map(|(_, value)| value.as_str())
    }

    pub(crate) fn with(mut self, option: &str, value: impl Into<String>) -> Self {
        self.options.push((option.to_owned(), value.into()));
        self
    }

    /// Lists `edits` first, and keeps what depended on the sources as it was.
    pub(crate) fn with_edits(mut self, edits: File) -> Self {
        let first = self.sources.first().map(|file| file.input.path());
        self.name.get_or_insert_with(|| default_name(self.kind, first));
        if self.kind == Kind::Glyphs && self.sources.is_empty() && self.value("style").is_none() {
            self = self.with("style", "rom");
        }
        self.sources.insert(0, edits);
        self
    }

    pub(crate) fn job(&self) -> Job {
        let mut job = Job::new(self.kind).on_progress(progress::report);
        for file in self.sources.iter().chain(&self.texts) {
            job = job.supply_input(file.input.clone());
        }
        for file in &self.sources {
            job = job.source(file.input.path());
        }
        for (name, value) in &self.options {
            job = job.option(name, value);
        }
        match &self.name {
            Some(name) => job.name(name),
            None => job,
        }
    }
}

/// Converts, and keeps the latest results: most keystrokes change the text and not the asset.
#[derive(Default)]
pub(crate) struct Converter {
    /// The most recently used is last.
    kept: Vec<(Recipe, Result<Rc<Asset>, Error>)>,
}

impl Converter {
    pub(crate) fn convert(&mut self, recipe: &Recipe) -> Result<Rc<Asset>, Error> {
        let found = self.kept.iter().position(|(kept, _)| kept == recipe);
        let result = match found {
            Some(index) => self.kept.remove(index).1,
            None => {
                // A picture can take hundreds of megabytes, and is never wanted twice.
                self.kept.retain(|(kept, _)| matches!(kept.kind, Kind::Glyphs | Kind::Font));
                recipe.job().run().map(Rc::new)
            }
        };
        if self.kept.len() == KEPT_ASSETS {
            drop(self.kept.remove(0));
        }
        self.kept.push((recipe.clone(), result.clone()));
        result
    }

    /// The recipe that gives what the user means by `order`.
    pub(crate) fn recipe(&mut self, order: &Order) -> Result<Recipe, Error> {
        let mut recipe = Recipe::plain(order);
        if !order.has_characters() {
            return Ok(recipe);
        }
        if recipe.kind == Kind::Font && recipe.value("size").is_none() {
            recipe = self.sized(recipe);
        }
        let chooses = CHOOSERS.iter().any(|option| recipe.value(option).is_some());
        let chosen = chooses.then(|| self.convert(&recipe));
        let so_far = |character| chosen.as_ref()?.as_ref().ok()?.unpacked().drawing(character);

        let mut typed = visible(if order.take_text { &order.text } else { "" });
        let only_typed = !chooses && !typed.is_empty();
        typed.retain(|&character| so_far(character).is_none());
        let mut added = typed.clone();
        if let Some(edits) = order.edits_file() {
            let edited = Drawing::read(&edits.input, usize::MAX)?;
            let edited = edited.iter().map(|drawing| drawing.character);
            added.extend(edited.filter(|&c| so_far(c).is_none_or(|drawing| drawing.in_rom)));
            recipe = recipe.with_edits(edits);
        }
        if added.is_empty() {
            return Ok(recipe);
        }
        if !chooses && !only_typed {
            recipe = recipe.with("lang", "pl");
        }
        recipe = recipe.with("chars", String::from_iter(added));

        // A typed character that no font has is only a warning, so that the glass stays alive.
        let text_at_fault = !typed.is_empty() && !matches!(chosen, Some(Err(_)));
        if text_at_fault && recipe.value("skip_missing").is_none() && self.convert(&recipe).is_err()
        {
            recipe = recipe.with("skip_missing", "true");
        }
        Ok(recipe)
    }

    /// Adds a size if the want of one is what stops the conversion.
    fn sized(&mut self, recipe: Recipe) -> Recipe {
        let Err(error) = self.convert(&recipe) else { return recipe };
        let sized = recipe.clone().with("size", USUAL_SIZE);
        match self.convert(&sized) {
            Err(again) if again.to_string() == error.to_string() => recipe,
            _ => sized,
        }
    }
}

/// The characters of `text` that have a shape.
pub(crate) fn visible(text: &str) -> BTreeSet<char> {
    let has_shape = |character: &char| printable(&character.to_string()).chars().eq([*character]);
    text.chars().filter(has_shape).collect()
}
