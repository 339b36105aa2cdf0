//! The arguments of one conversion, which the command can repeat.

use lcd_assets_build::__private::default_name;
use lcd_assets_build::{Job, Kind};

use crate::order::{File, Order};
use crate::progress;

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

    pub(crate) fn with(mut self, option: &str, value: impl ToString) -> Self {
        self.options.push((option.to_owned(), value.to_string()));
        self
    }

    /// Lists `edits` first, and keeps what depended on the sources as it was.
    pub(crate) fn with_edits(mut self, edits: File) -> Self {
        self.keep_name();
        if self.kind == Kind::Glyphs && self.sources.is_empty() && self.value("style").is_none() {
            self = self.with("style", "rom");
        }
        self.sources.insert(0, edits);
        self
    }

    /// Has `edits` for its only source.
    pub(crate) fn with_only(mut self, edits: File) -> Self {
        self.keep_name();
        Self { sources: vec![edits], ..self }
    }

    fn keep_name(&mut self) {
        let first = self.sources.first().map(|file| file.input.path());
        self.name.get_or_insert_with(|| default_name(self.kind, first));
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
