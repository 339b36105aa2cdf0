//! The display, the figures and the glyphs of an order.

use std::collections::BTreeSet;

use lcd_assets_build::__private::{Drawing, Facts};
use lcd_assets_build::{Error, Kind};
use lcd_assets_preview::Request;
use serde_json::{Value, json};

use crate::answer::{Answer, counted, drawing_json};
use crate::converter::Converter;
use crate::implied::{self, visible};
use crate::order::Order;
use crate::progress;
use crate::recipe::Recipe;
use crate::target::Target;

/// The editor gets this many of a font's glyphs, and those of the text.
const MOST_DRAWINGS: usize = 256;
/// Fewer of them if they are large.
const MOST_PIXELS: usize = 400_000;

pub(crate) fn preview(order: &Order, converter: &mut Converter) -> Result<Answer, Error> {
    let recipe = implied::recipe(order, converter)?;
    let asset = converter.convert(&as_drawn(order, recipe.clone())?)?;
    progress::report("previewing", 0, 0);
    let display = Some(order.display.as_str()).filter(|name| !order.plain && !name.is_empty());
    let text = Some(order.text.as_str()).filter(|text| !text.is_empty());
    let mut preview = Request::new(&asset, display, text, order.plain)?.like_example().png()?;
    if !order.taken.is_empty() {
        // The conversion has tried that, and has said why it could not.
        preview.warnings.retain(|warning| !warning.contains("which the asset lacks"));
    }

    let facts = asset.facts();
    let unpacked = asset.unpacked();
    let typed = visible(&unpacked.shaped(&order.text).unwrap_or_else(|| order.text.clone()));
    let room = MOST_DRAWINGS.min(MOST_PIXELS / facts.height.pow(2).max(1));
    let listed: BTreeSet<char> = facts.chars.chars().take(room).chain(typed.clone()).collect();
    // The code of a shaped form changes with the text, so an edit could not stay with it.
    let editable = listed.iter().filter(|&&code| unpacked.unshaped(code).chars().eq([code]));
    let scale = recipe.value("scale").and_then(|scale| scale.parse().ok()).unwrap_or(1);
    let drawing = |character| unpacked.drawing(character);
    let drawings = editable.filter_map(|&character| drawing(character));
    let missing = typed.iter().filter(|&&character| drawing(character).is_none());
    let blanks = missing.map(|&character| blank(character, &facts));
    let shrunk = |drawing| drawing_json(&unscaled(drawing, scale));

    let implied = &recipe.options[Recipe::plain(order).options.len()..];
    let value = json!({
        "summary": summary(&facts),
        "isPhoto": facts.photo,
        "warnings": ([asset.warnings(), &preview.warnings].concat()),
        "implied": implied,
        "drawings": drawings.map(shrunk).collect::<Value>(),
        "undrawn": facts.chars.chars().filter(|character| !listed.contains(character)).count(),
        "missing": blanks.map(shrunk).collect::<Value>(),
    });
    Ok((value, preview.png))
}

/// Leaves out what the chosen library will not draw, so that the display shows what it does.
fn as_drawn(order: &Order, recipe: Recipe) -> Result<Recipe, Error> {
    let kerns = Target::of(order)?.format.is_none_or(|format| format.kerns);
    let has_kerning = order.kind == Kind::Font && recipe.value("no_kerning").is_none();
    Ok(if has_kerning && !kerns { recipe.with("no_kerning", "true") } else { recipe })
}

fn summary(facts: &Facts<'_>) -> String {
    let Facts { width, height, frames, .. } = *facts;
    let count = facts.chars.chars().count();
    match facts.kind {
        Kind::Glyphs => counted(count, "glyph"),
        Kind::Font => format!("{}, line height {height}", counted(count, "character")),
        _ if frames == 1 => format!("{width}x{height}"),
        _ => format!("{frames} frames of {width}x{height}"),
    }
}

/// A blank to draw a new character on.
fn blank(character: char, facts: &Facts<'_>) -> Drawing {
    let (width, ascent) = match facts.kind {
        Kind::Glyphs => (facts.width, 7),
        _ => (facts.ascent + 1, facts.ascent),
    };
    let rows = vec![vec![0; width]; facts.height.max(1)];
    let (ascent, advance) = (ascent as i32, width as i32);
    Drawing { character, name: None, left: 0, ascent, advance, rows, in_rom: false }
}

/// The pixels before the option `scale` enlarged them, as it will enlarge the edits too.
fn unscaled(drawing: Drawing, scale: u8) -> Drawing {
    let (step, divisor) = (usize::from(scale.max(1)), i32::from(scale.max(1)));
    let thinned = |row: &Vec<u8>| row.iter().copied().step_by(step).collect();
    Drawing {
        left: drawing.left / divisor,
        ascent: drawing.ascent / divisor,
        advance: drawing.advance / divisor,
        rows: drawing.rows.iter().step_by(step).map(thinned).collect(),
        ..drawing
    }
}
