//! Which characters a job takes from its fonts, and what to say of those that they lack.

use std::collections::HashSet;

use super::icons;
use super::sources::{self, Shapes, Source};
use crate::content::Icon;
use crate::error::{Blame, Error, Result};
use crate::options::Options;
use crate::read::chars::{self, Wanted};
use crate::script::script_limits;
use crate::shape::Shaping;
use crate::{Job, Kind};

/// How much of ASCII a text font may lack.
const FEW_SIGNS: usize = 12;

pub(super) struct Selection<'a> {
    job: &'a Job,
    options: &'a Options,
    wanted: Wanted,
    shaping: Option<&'a Shaping>,
    pub(super) icons: Vec<Icon>,
}

impl<'a> Selection<'a> {
    /// An icon that has no character is given one in its source.
    pub(super) fn new(
        job: &'a Job,
        options: &'a Options,
        shaping: Option<&'a Shaping>,
        sources: &mut [Source<'_>],
    ) -> Result<Self> {
        if sources.is_empty() && (options.all || !options.icons.is_empty()) {
            let option = if options.all { "all" } else { "glyph" };
            let problem = format!("`{option}` needs a font as the source");
            return Err(Error::usage(problem).on_option(option));
        }
        let mut offered = Vec::new();
        if options.all {
            offered.extend(sources.iter().flat_map(Source::chars));
            offered.sort_unstable();
        }
        let icons = icons::find(job, options, sources)?;
        let named: Vec<char> = icons.iter().map(|icon| icon.character).collect();
        let mut wanted = chars::wanted(job, options, &named, &offered)?;
        if let Some(shaping) = shaping {
            shaping.choose(&mut wanted, options)?;
            chars::check_count(job, wanted.chars.len())?;
        }
        Ok(Self { job, options, wanted, shaping, icons })
    }

    pub(super) fn chars(&self) -> &[char] {
        &self.wanted.chars
    }

    /// The warnings on the choice of characters, or an error if the asset cannot do without some
    /// of `missing`.
    pub(super) fn review(
        &self,
        sources: &[Source<'_>],
        mut missing: Vec<char>,
        advice: &str,
    ) -> Result<Vec<String>> {
        let absent: HashSet<char> = missing.iter().copied().collect();
        let found: Vec<char> =
            self.chars().iter().copied().filter(|c| !absent.contains(c)).collect();
        let may_skip = self.options.skip_missing && !found.is_empty();
        if !self.options.chooses_characters() && !may_skip {
            self.reject_default(sources, &missing)?;
        }
        let mut escaped = Vec::from_iter(absent.intersection(&self.wanted.escaped).copied());
        self.wanted.excuse(&mut missing);
        let mut warnings = [&self.options.guesses[..], &self.wanted.warnings].concat();
        if let Some(shaping) = self.shaping {
            missing = shaping.lacking(&missing, |c| sources.iter().any(|source| source.has(c)));
        }
        warnings.extend(sources::missing(self.job, sources, &mut missing, may_skip, advice)?);
        warnings.extend(sources::missing(self.job, sources, &mut escaped, true, advice)?);
        warnings.extend(sources.iter().filter_map(|source| match source.shapes {
            Shapes::Dots(font) if found.iter().any(|character| !character.is_ascii()) => {
                Some(format!("{}: {}", source.path.display(), font.doubt?))
            }
            _ => None,
        }));
        warnings.extend(script_limits(found.into_iter().filter(|_| self.shaping.is_none())));
        Ok(warnings)
    }

    /// Fails for sources that are not text fonts at all, where a list of the default characters
    /// that they lack would be long and of no help.
    fn reject_default(&self, sources: &[Source<'_>], missing: &[char]) -> Result<()> {
        let is_picture = |source: &Source<'_>| matches!(source.shapes, Shapes::Picture);
        if missing.is_empty() || sources.is_empty() || sources.iter().any(is_picture) {
            return Ok(());
        }
        let own: HashSet<char> = sources.iter().flat_map(Source::chars).collect();
        let is_text = if self.job.kind == Kind::Glyphs {
            // Its default has no ASCII, and a text font may lack all of it.
            missing.len() < self.chars().len() || sources.iter().any(Source::has_text)
        } else {
            missing.iter().filter(|character| character.is_ascii()).count() <= FEW_SIGNS
        };
        if is_text {
            return Ok(());
        }
        let problem = format!(
            "{}: {} of the default characters are missing; select the {} available characters with --all, icons by name with --glyph NAME, or others with --chars or --range",
            self.job.source_names(),
            missing.len(),
            own.len(),
        );
        Err(Error::new(problem).blame(Blame::Source(0)))
    }
}
