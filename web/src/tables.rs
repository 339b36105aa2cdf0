//! The library's tables of options, formats and displays, from which the page makes its controls.

use lcd_assets_build::__private::{Arity, Spec, Value as Takes, options_of};
use lcd_assets_build::Kind;
use lcd_assets_preview::__private::Row;
use serde_json::{Value, json};

use crate::formats::Target;
use crate::order::{KINDS, PLAIN};

pub(crate) fn tables() -> Value {
    let mut tables = json!({});
    for kind in KINDS {
        let formats = Target::all(kind).map(|target| choice(&target.id(), &target.title(kind)));
        tables[kind.command()] = json!({
            "options": options_of(kind).map(option).collect::<Value>(),
            "formats": formats.collect::<Value>(),
            "displays": displays(kind, false),
            "tallDisplays": displays(kind, true),
        });
    }
    tables
}

fn choice(id: &str, title: &str) -> Value {
    json!({ "id": id, "title": title })
}

fn option(spec: &Spec) -> Value {
    let (takes, choices) = match spec.takes {
        Takes::Switch => ("switch", &[][..]),
        Takes::Choice(choices) => ("choice", choices),
        Takes::Number(_) => ("number", &[][..]),
        Takes::Color => ("color", &[][..]),
        Takes::File => ("file", &[][..]),
        Takes::Text(_) => ("text", &[][..]),
    };
    json!({
        "name": spec.name,
        "takes": takes,
        "many": spec.arity == Arity::Many,
        "choices": choices,
        "form": spec.form(),
        "default": spec.default,
        "help": spec.about,
    })
}

/// An id with `WxH` in it is completed by the user.
fn displays(kind: Kind, tall: bool) -> Value {
    let known = lcd_assets_preview::displays(kind, tall);
    let mut choices = Vec::new();
    if kind != Kind::Glyphs {
        choices.push(choice("", "One that suits"));
    }
    choices.extend(known.iter().map(|(name, title)| choice(name, title)));
    let any_size = Row::of_kind(kind).filter(|row| row.has_any_size());
    choices.extend(any_size.map(|row| choice(&row.form(), &format!("{}, any size", row.title))));
    choices.push(choice(PLAIN, "None: the bare dots"));
    choices.into()
}
