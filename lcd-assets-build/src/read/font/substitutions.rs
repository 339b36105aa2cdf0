//! What a font's GSUB table says of tabular digits and of ligatures.

use std::collections::{BTreeSet, HashMap};

use skrifa::raw::TableProvider;
use skrifa::raw::tables::gsub::{
    Gsub, LigatureSubst, LigatureSubstFormat1, SingleSubst, SubstitutionSubtables,
};
use skrifa::{FontRef, GlyphId, Tag};

use crate::files::Reading;
use crate::limits;

/// The glyph that each sequence of glyphs becomes.
pub(super) type Ligatures = HashMap<Vec<GlyphId>, GlyphId>;

/// The steps that a walk through the table may still take. Its parts can be shared, so that a
/// small table lists billions of substitutions.
struct Budget(usize);

impl Budget {
    fn new() -> Self {
        Self(limits::SUBSTITUTION_STEPS)
    }

    fn spend(&mut self, steps: usize) -> Reading<()> {
        self.0 = self.0.checked_sub(steps).ok_or_else(|| {
            format!("its GSUB table is over the limit of {} entries", limits::SUBSTITUTION_STEPS)
        })?;
        Ok(())
    }
}

/// Replaces each of `glyphs` as the feature `tnum` does.
pub(super) fn make_tabular(font: &FontRef<'_>, glyphs: &mut [GlyphId]) -> Reading<()> {
    let Ok(gsub) = font.gsub() else { return Ok(()) };
    let mut budget = Budget::new();
    for lookup in lookups_of(&gsub, Tag::new(b"tnum"), &mut budget)? {
        let Some(SubstitutionSubtables::Single(subtables)) = subtables(&gsub, lookup) else {
            continue;
        };
        budget.spend(subtables.len() * glyphs.len())?;
        for glyph in &mut *glyphs {
            let found = subtables.iter().flatten().find_map(|table| substitute(&table, *glyph));
            *glyph = found.unwrap_or(*glyph);
        }
    }
    Ok(())
}

/// Every ligature, whatever feature it belongs to: icon and emoji fonts use several.
pub(super) fn ligatures(font: &FontRef<'_>) -> Reading<Ligatures> {
    let mut found = Ligatures::new();
    let Ok(gsub) = font.gsub() else { return Ok(found) };
    let mut budget = Budget::new();
    let count = gsub.lookup_list().map_or(0, |list| list.lookups().len());
    for lookup in 0..count {
        let Some(SubstitutionSubtables::Ligature(subtables)) = subtables(&gsub, lookup) else {
            continue;
        };
        budget.spend(subtables.len())?;
        for subtable in subtables.iter().flatten() {
            // The other format is for more than 65,535 glyphs, and is not yet in fonts.
            if let LigatureSubst::Format1(table) = subtable {
                add_ligatures(&table, &mut found, &mut budget)?;
            }
        }
    }
    Ok(found)
}

fn add_ligatures(
    table: &LigatureSubstFormat1<'_>,
    found: &mut Ligatures,
    budget: &mut Budget,
) -> Reading<()> {
    let Ok(coverage) = table.coverage() else { return Ok(()) };
    budget.spend(table.ligature_set_count().into())?;
    for (first, set) in coverage.iter().zip(table.ligature_sets().iter()) {
        let Ok(set) = set else { continue };
        budget.spend(set.ligature_count().into())?;
        for ligature in set.ligatures().iter().flatten() {
            let rest = ligature.component_glyph_ids();
            budget.spend(rest.len())?;
            let rest = rest.iter().map(|glyph| GlyphId::from(glyph.get()));
            let sequence = [first].into_iter().chain(rest).collect();
            found.entry(sequence).or_insert(ligature.ligature_glyph().into());
        }
    }
    Ok(())
}

/// The lookups of `feature` in any script, in the order in which they apply.
fn lookups_of(gsub: &Gsub<'_>, feature: Tag, budget: &mut Budget) -> Reading<BTreeSet<usize>> {
    let mut lookups = BTreeSet::new();
    let Ok(list) = gsub.feature_list() else { return Ok(lookups) };
    let records = list.feature_records().iter().filter(|record| record.feature_tag() == feature);
    for feature in records.filter_map(|record| record.feature(list.offset_data()).ok()) {
        budget.spend(feature.lookup_list_indices().len())?;
        lookups.extend(feature.lookup_list_indices().iter().map(|index| usize::from(index.get())));
    }
    Ok(lookups)
}

fn subtables<'a>(gsub: &Gsub<'a>, lookup: usize) -> Option<SubstitutionSubtables<'a>> {
    gsub.lookup_list().ok()?.lookups().get(lookup).ok()?.subtables().ok()
}

fn substitute(table: &SingleSubst<'_>, glyph: GlyphId) -> Option<GlyphId> {
    match table {
        SingleSubst::Format1(table) => {
            table.coverage().ok()?.get(glyph)?;
            let number = u16::try_from(glyph.to_u32()).ok()?;
            Some(number.wrapping_add_signed(table.delta_glyph_id()).into())
        }
        SingleSubst::Format2(table) => {
            let index = table.coverage().ok()?.get(glyph)?;
            Some(table.substitute_glyph_ids().get(index as usize)?.get().into())
        }
        _ => None,
    }
}
