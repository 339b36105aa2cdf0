//! The tables of options, formats, displays and libraries, from which the page makes its controls.

use lcd_assets_build::__private::{Arity, Library, Palette, Spec, Value as Takes, options_of};
use lcd_assets_build::Kind;
use lcd_assets_preview::__private::{Display, Row};
use serde_json::{Map, Value, json};

use crate::target::Target;

pub(crate) fn tables() -> Value {
    let kinds = by_kind(|kind| {
        let format = |target: Target| {
            let has_shades = target.format.is_none_or(|format| format.has_shades);
            json!({ "id": target.id(), "title": target.title(kind), "hasShades": has_shades })
        };
        json!({
            "options": options_of(kind).map(option).collect::<Value>(),
            "formats": Target::all(kind).map(format).collect::<Value>(),
        })
    });
    // Every display shows glyphs or a font.
    let rows = Row::of_kind(Kind::Glyphs).chain(Row::of_kind(Kind::Font));
    let displays: Vec<Value> = rows.flat_map(displays).collect();
    let libraries = libraries().into_iter().map(|each| library(each, &displays)).collect::<Value>();
    json!({ "kinds": kinds, "displays": displays, "libraries": libraries })
}

/// Each once. The first that drives a display is its default, so the specialised ones lead.
fn libraries() -> Vec<&'static Library> {
    let mut targets: Vec<Target> = Kind::ALL.into_iter().flat_map(Target::all).collect();
    targets.sort_by_key(|target| target.format.is_none());
    let mut libraries: Vec<&Library> = Vec::new();
    for library in targets.into_iter().flat_map(Target::libraries) {
        if libraries.iter().all(|other| other.name != library.name) {
            libraries.push(library);
        }
    }
    libraries.sort_by_key(|library| library.families.len() > 2);
    libraries
}

fn library(library: &Library, displays: &[Value]) -> Value {
    let takes = |target: &Target| target.libraries().iter().any(|other| other.name == library.name);
    let is_in_c = |target: Target| matches!(target.extension, "h" | "c") && takes(&target);
    let formats = by_kind(|kind| match kind {
        // Our header of messages serves every library in C.
        Kind::Messages if Kind::ALL.into_iter().flat_map(Target::all).any(is_in_c) => json!(["h"]),
        _ => Target::all(kind).filter(takes).map(Target::id).collect(),
    });
    let wirings = |display: &Value| {
        let id = display["id"].as_str()?;
        let drives = library.families.iter().any(|&family| display["family"] == family);
        drives.then(|| (id.to_owned(), json!(library.wirings(id))))
    };
    let wirings: Map<String, Value> = displays.iter().filter_map(wirings).collect();
    json!({ "id": library.name, "title": library.title, "formats": formats, "wirings": wirings })
}

fn by_kind(value: impl Fn(Kind) -> Value) -> Map<String, Value> {
    Kind::ALL.into_iter().map(|kind| (kind.command().to_owned(), value(kind))).collect()
}

fn option(spec: &Spec) -> Value {
    let (takes, choices) = match spec.takes {
        Takes::Switch => ("switch", &[][..]),
        Takes::Choice(choices) => ("choice", choices),
        Takes::Number(_) => ("number", &[][..]),
        Takes::Color => ("color", &[][..]),
        Takes::File => ("file", &[][..]),
        Takes::Text(_) if spec.name == "palette" => ("text", &Palette::NAMES[..]),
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

/// A row in its usual sizes, and in any size if it has that.
fn displays(row: &'static Row) -> Vec<Value> {
    let tall: Vec<String> = row.offered(true).iter().map(Display::to_string).collect();
    let entry = |id: String, title: String, (width, height): (u16, u16)| {
        json!({
            "takesTallCells": row.has_any_size() || tall.contains(&id),
            "id": id,
            "title": title,
            "family": row.family,
            "width": width,
            "height": height,
            "isLit": row.is_lit,
        })
    };
    let usual = row.offered(false).into_iter();
    let usual = usual.map(|display| entry(display.to_string(), display.title(), display.size));
    let any = row
        .has_any_size()
        .then(|| entry(row.form(), format!("{}, another size", row.title), (0, 0)));
    usual.chain(any).collect()
}
