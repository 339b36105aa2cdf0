//! From what the user chose to a recipe.
//!
//! The page is more obliging than the command: it adds the letters that are typed, lists the edits
//! first, and picks a size. Each of these becomes a plain option or source here.

use std::collections::BTreeSet;

use lcd_assets_build::__private::{CHOOSERS, Drawing, printable};
use lcd_assets_build::{Asset, Error, Kind};

use crate::converter::Converter;
use crate::order::Order;
use crate::recipe::Recipe;

/// The size at which an outline font is measured.
const TRIAL_SIZE: u64 = 48;
/// What a line of the display loses to the preview's margins.
const MARGINS: u64 = 4;
/// A line of a font is at most 255 high. This leaves room for the marks of a tall one.
const TALLEST_FILLED: u64 = 160;

/// The recipe that gives what the user means by `order`.
pub(crate) fn recipe(order: &Order, converter: &mut Converter) -> Result<Recipe, Error> {
    let recipe = Recipe::plain(order);
    match &order.edits {
        Some(edits) if order.has_only_icons() || !order.has_characters() => {
            Ok(recipe.with_only(edits.clone()))
        }
        _ if !order.has_characters() => Ok(recipe),
        _ if order.kind == Kind::Font && recipe.value("size").is_none() => {
            let sized = sized(order, recipe, converter);
            with_characters(order, sized, converter)
        }
        _ => with_characters(order, recipe, converter),
    }
}

/// Adds the typed and the edited characters that the options do not take already.
fn with_characters(
    order: &Order,
    mut recipe: Recipe,
    converter: &mut Converter,
) -> Result<Recipe, Error> {
    let chooses = CHOOSERS.iter().any(|option| recipe.value(option).is_some());
    let chosen = chooses.then(|| converter.convert(&recipe));
    let so_far = |character| chosen.as_ref()?.as_ref().ok()?.unpacked().drawing(character);

    let mut typed = visible(&order.taken);
    let only_typed = !chooses && !typed.is_empty();
    typed.retain(|&character| so_far(character).is_none());
    let mut added = typed.clone();
    if let Some(edits) = &order.edits {
        let edited = Drawing::read(&edits.input, usize::MAX)?;
        let edited = edited.iter().map(|drawing| drawing.character);
        added.extend(edited.filter(|&c| so_far(c).is_none_or(|drawing| drawing.in_rom)));
        recipe = recipe.with_edits(edits.clone());
    }
    if added.is_empty() {
        return Ok(recipe);
    }
    if !chooses && !only_typed {
        recipe = recipe.with("lang", "pl");
    }
    recipe = if recipe.value("shape").is_some() && !typed.is_empty() {
        // A letter's shape depends on its neighbours, so the text goes as it was typed.
        let edited = String::from_iter(added.difference(&typed));
        recipe.with("chars", format!("{} {edited}", order.taken.replace('\n', " ")).trim_end())
    } else {
        recipe.with("chars", String::from_iter(added))
    };

    // A typed character that no font has is only a warning, so that the display stays alive.
    let text_at_fault = !typed.is_empty() && !matches!(chosen, Some(Err(_)));
    if text_at_fault
        && recipe.value("skip_missing").is_none()
        && converter.convert(&recipe).is_err()
    {
        recipe = recipe.with("skip_missing", true);
        // The command does not skip all that it is asked for.
        if converter.convert(&recipe).is_err() {
            recipe = recipe.with("chars", " ");
        }
    }
    Ok(recipe)
}

/// Gives an outline font a size. Any font is enlarged if its text is to fill the display.
fn sized(order: &Order, recipe: Recipe, converter: &mut Converter) -> Recipe {
    let mut trial = recipe.clone();
    trial.options.retain(|(name, _)| !CHOOSERS.contains(&name.as_str()));
    let measured = if order.fill.is_some() { order.text.replace('\n', "") } else { String::new() };
    let trial = trial.with("chars", format!("0{measured}")).with("skip_missing", true);
    let at = |size| trial.clone().with("size", size);

    let error = match converter.convert(&trial) {
        // The font has a size of its own, so it can only be scaled.
        Ok(own) => {
            let scale = room_for(order, &own).map_or(1, |room| room as u64);
            let is_free = recipe.value("scale").is_none();
            return if scale > 1 && is_free { recipe.with("scale", scale) } else { recipe };
        }
        Err(error) => error.to_string(),
    };
    let mut size = if order.fill.is_some() { TRIAL_SIZE } else { order.usual_size };
    match converter.convert(&at(size)) {
        Err(again) if again.to_string() == error => return recipe,
        Err(_) => {}
        Ok(asset) => size = (size as f32 * room_for(order, &asset).unwrap_or(1.0)).max(1.0) as u64,
    }
    // Widths are rounded at each size, so the estimate can be a little too large.
    let is_over = |asset: &Asset| room_for(order, asset).is_some_and(|room| room < 1.0);
    while size > 1 && converter.convert(&at(size)).is_ok_and(|asset| is_over(&asset)) {
        size -= 1;
    }
    recipe.with("size", size)
}

/// How many times larger the order's text could be in this font, if it is to fill the display.
fn room_for(order: &Order, font: &Asset) -> Option<f32> {
    let (width, height) = order.fill?;
    let advance = |character| Some(font.unpacked().drawing(character)?.advance);
    let widest = order.text.lines().map(|line| line.chars().filter_map(advance).sum::<i32>()).max();
    let lines = order.text.lines().count().max(1) as u64;
    let across = width.saturating_sub(MARGINS) as f32 / widest.unwrap_or(0).max(1) as f32;
    let down = (height / lines).min(TALLEST_FILLED) as f32 / font.facts().height.max(1) as f32;
    Some(across.min(down))
}

/// The characters of `text` that have a shape.
pub(crate) fn visible(text: &str) -> BTreeSet<char> {
    let has_shape = |character: &char| printable(&character.to_string()).chars().eq([*character]);
    text.chars().filter(has_shape).collect()
}
