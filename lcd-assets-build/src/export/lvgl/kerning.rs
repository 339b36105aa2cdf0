//! Kerning as a list of pairs or as a table of classes, whichever is smaller.

use std::collections::HashMap;

use crate::export::c::{Source, lines};

/// The ids of two glyphs, and the change of their distance in pixels.
pub(super) struct Pair {
    pub(super) left: usize,
    pub(super) right: usize,
    pub(super) distance: i8,
}

/// How a font's kerning is stored.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Pairs,
    Classes,
}

/// LVGL counts in 16ths of a pixel, and the scale itself in 16ths; so a value is whole pixels.
pub(super) const SCALE: u16 = 256;
const STRUCTURE_SIZE: usize = 8;

/// Glyphs that kern alike on one side, numbered from 1.
struct Classes {
    /// For each id; 0 has no kerning.
    of_id: Vec<u8>,
    count: usize,
}

impl Classes {
    /// `sides` gives a pair's id on this side and on the other. `None` past 255 classes.
    fn find(pairs: &[Pair], ids: usize, sides: fn(&Pair) -> (usize, usize)) -> Option<Self> {
        let mut partners = vec![Vec::new(); ids];
        for pair in pairs {
            let (own, other) = sides(pair);
            partners[own].push((other, pair.distance));
        }
        let mut numbers = HashMap::from([(Vec::new(), 0)]);
        let mut of_id = Vec::new();
        for list in partners {
            let next = numbers.len();
            of_id.push(u8::try_from(*numbers.entry(list).or_insert(next)).ok()?);
        }
        Some(Self { of_id, count: numbers.len() - 1 })
    }
}

/// Adds the tables for `pairs`, which are in order, in a font of `ids` glyph ids. They start at the
/// structure `{name}_kerning`, if there are any pairs.
pub(super) fn write(
    source: &mut Source<'_>,
    name: &str,
    pairs: &[Pair],
    ids: usize,
) -> Option<Form> {
    if pairs.is_empty() {
        return None;
    }
    let id_size = if ids <= 256 { 1 } else { 2 };
    let left = Classes::find(pairs, ids, |pair| (pair.left, pair.right));
    let right = Classes::find(pairs, ids, |pair| (pair.right, pair.left));
    let classes = left.zip(right).filter(|(left, right)| {
        2 * ids + left.count * right.count < pairs.len() * (2 * id_size + 1)
    });
    match &classes {
        Some((left, right)) => write_classes(source, name, pairs, left, right),
        None => write_pairs(source, name, pairs, id_size),
    }
    Some(if classes.is_some() { Form::Classes } else { Form::Pairs })
}

fn write_distances(source: &mut Source<'_>, name: &str, about: &str, distances: &[i8]) {
    let declaration = format!("static const int8_t {name}_distances[]");
    source.constant(about, &declaration, &lines(distances, 24), distances.len());
}

fn write_pairs(source: &mut Source<'_>, name: &str, pairs: &[Pair], id_size: usize) {
    source.constant(
        "The left and the right id of each kerning pair.",
        &format!("static const uint{}_t {name}_pairs[]", 8 * id_size),
        &lines(pairs.iter().flat_map(|pair| [pair.left, pair.right]), 16),
        2 * id_size * pairs.len(),
    );
    let distances: Vec<i8> = pairs.iter().map(|pair| pair.distance).collect();
    write_distances(source, name, "Each pair's change of distance.", &distances);
    source.constant(
        "Kerning by pairs.",
        &format!("static const lv_font_fmt_txt_kern_pair_t {name}_kerning"),
        &format!(
            "    .glyph_ids = {name}_pairs,\n    .values = {name}_distances,\n    \
             .pair_cnt = {},\n    .glyph_ids_size = {},\n",
            pairs.len(),
            id_size - 1,
        ),
        STRUCTURE_SIZE,
    );
}

fn write_classes(
    source: &mut Source<'_>,
    name: &str,
    pairs: &[Pair],
    left: &Classes,
    right: &Classes,
) {
    for (side, classes) in [("left", left), ("right", right)] {
        source.bytes(
            &format!("Each id's kerning class as the {side} of two."),
            &format!("static const uint8_t {name}_{side}_classes[]"),
            &classes.of_id,
        );
    }
    let mut distances = vec![0; left.count * right.count];
    for pair in pairs {
        let row = usize::from(left.of_id[pair.left]) - 1;
        let column = usize::from(right.of_id[pair.right]) - 1;
        distances[row * right.count + column] = pair.distance;
    }
    write_distances(source, name, "The change of distance: a row for each left class.", &distances);
    source.constant(
        "Kerning by classes.",
        &format!("static const lv_font_fmt_txt_kern_classes_t {name}_kerning"),
        &format!(
            "    .class_pair_values = {name}_distances,\n    .left_class_mapping = {name}_left_classes,\n    \
             .right_class_mapping = {name}_right_classes,\n    .left_class_cnt = {},\n    .right_class_cnt = {},\n",
            left.count, right.count,
        ),
        STRUCTURE_SIZE,
    );
}
