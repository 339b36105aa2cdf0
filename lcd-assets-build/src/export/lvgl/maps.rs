//! From characters to glyph ids.

use std::cmp::Reverse;

use crate::export::c::{Source, lines};

/// A run this long saves more in listed codes than its own map and the one after it cost.
const SHORTEST_DENSE: usize = 24;
/// LVGL tries the maps one by one for each character.
const MOST_DENSE: usize = 32;
const MAP_SIZE: usize = 16;

/// Characters whose glyphs have consecutive ids.
pub(super) struct Map {
    codes: Vec<u32>,
    /// Whether no code between the first and the last is missing, so that none is listed.
    dense: bool,
}

impl Map {
    /// What each of its ids stands for.
    ///
    /// LVGL 8.3.5 takes a dense map to be one code longer than it is, and would draw the next
    /// map's first glyph for that code. So such a map ends with an id that draws nothing.
    pub(super) fn ids(&self) -> impl Iterator<Item = Option<u32>> {
        self.codes.iter().copied().map(Some).chain(self.dense.then_some(None))
    }

    fn first(&self) -> u32 {
        self.codes[0]
    }
}

/// Dense maps for the longest runs of the rising `codes`, and lists for the rest. No run is cut,
/// so there is a gap after each map, as LVGL 8.3.5 needs.
pub(super) fn divide(codes: &[u32]) -> Vec<Map> {
    let runs: Vec<&[u32]> = codes.chunk_by(|&before, &after| before + 1 == after).collect();
    let mut dense: Vec<&[u32]> =
        runs.iter().copied().filter(|run| run.len() >= SHORTEST_DENSE).collect();
    dense.sort_by_key(|run| Reverse(run.len()));
    dense.truncate(MOST_DENSE);

    let mut maps: Vec<Map> = Vec::new();
    for run in runs {
        let is_dense = dense.iter().any(|other| other[0] == run[0]);
        let reaches = |map: &Map| run[run.len() - 1] - map.first() < u16::MAX.into();
        match maps.last_mut() {
            Some(map) if !is_dense && !map.dense && reaches(map) => map.codes.extend(run),
            _ => maps.push(Map { codes: run.to_vec(), dense: is_dense }),
        }
    }
    maps
}

/// Adds the array `{name}_maps`, and the lists that it points to.
pub(super) fn write(source: &mut Source<'_>, name: &str, maps: &[Map]) {
    let mut entries = String::new();
    // Id 0 stands for a missing character.
    let mut id = 1;
    for (index, map) in maps.iter().enumerate() {
        let (first, count) = (map.first(), map.codes.len());
        let length = map.codes[count - 1] - first + 1;
        entries += &format!(
            "    {{.range_start = 0x{first:04x}, .range_length = {length}, .glyph_id_start = {id},\n     "
        );
        id += map.ids().count();
        if map.dense {
            entries += ".type = LV_FONT_FMT_TXT_CMAP_FORMAT0_TINY},\n";
            continue;
        }
        entries += &format!(
            ".unicode_list = {name}_codes_{index}, .list_length = {count}, .type = LV_FONT_FMT_TXT_CMAP_SPARSE_TINY}},\n"
        );
        source.constant(
            &format!("Code points, counted from U+{first:04X}."),
            &format!("static const uint16_t {name}_codes_{index}[]"),
            &lines(map.codes.iter().map(|code| code - first), 16),
            2 * count,
        );
    }
    source.constant(
        "From code points to glyph ids.",
        &format!("static const lv_font_fmt_txt_cmap_t {name}_maps[]"),
        &entries,
        maps.len() * MAP_SIZE,
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shapes(codes: impl Iterator<Item = u32>) -> Vec<(u32, usize, bool)> {
        let maps = divide(&codes.collect::<Vec<_>>());
        maps.iter().map(|map| (map.first(), map.codes.len(), map.dense)).collect()
    }

    #[test]
    fn a_list_spans_at_most_16_bits_and_never_parts_neighbours() {
        let codes = (0x20..0x7f).chain([0xd3, 0x104, 0x100d1, 0x100d2, 0x1f600]);
        assert_eq!(shapes(codes), [(0x20, 95, true), (0xd3, 2, false), (0x100d1, 3, false)]);
    }

    #[test]
    fn a_thousand_runs_stay_within_the_511_maps_that_lvgl_counts() {
        let maps = shapes((0x1000..0xb000).filter(|code| code % 40 != 0));
        assert!(maps.len() <= 511);
        assert_eq!(maps.iter().map(|map| map.1).sum::<usize>(), 0xa000 / 40 * 39);
    }
}
