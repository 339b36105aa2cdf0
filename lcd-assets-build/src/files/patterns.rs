//! Patterns such as `lang/*.po`, and folders of pictures.
//!
//! `*` stands for any characters of a name, `?` for one, and `**` for any depth of folders. Brackets
//! are plain, because variable fonts have names such as `Inter[wght].ttf`.

use std::ffi::OsStr;
use std::fs;
use std::path::{Component, Path, PathBuf};

use wildmatch::WildMatch;

use super::input::{Input, Reading};
use crate::limits;

/// The files that a path stands for.
#[derive(Clone, Debug, Default)]
pub struct Found {
    /// In order of name, and written as the pattern was.
    pub paths: Vec<PathBuf>,
    /// The folders in which a new file could change the result.
    pub folders: Vec<PathBuf>,
    /// The folders of build outputs that were met.
    caches: Vec<PathBuf>,
}

/// Where a job looks: among its named bytes, and from a folder on the disk.
pub(crate) struct Search<'a> {
    pub(crate) start: &'a Path,
    pub(crate) supplied: &'a [Input],
}

impl Search<'_> {
    /// Whether `path` has wildcards, and is not the very name of a file.
    pub(crate) fn is_pattern(&self, path: &Path) -> bool {
        let exists = || self.names().any(|name| name == path) || self.start.join(path).exists();
        path.components().any(has_wildcards) && !exists()
    }

    pub(crate) fn is_folder(&self, path: &Path) -> bool {
        self.names().any(|name| name.parent() == Some(path)) || self.start.join(path).is_dir()
    }

    /// The files that match `pattern`; perhaps none.
    pub(crate) fn matches(&self, pattern: &Path) -> Reading<Found> {
        let parts: Vec<Component<'_>> = pattern.components().collect();
        let mut found = Found::default();
        self.walk(Path::new(""), &parts, &mut found)?;
        // Cargo looks at all that is below a folder, so one that holds `target` has always changed.
        // That is put up with only where the matches are in that very folder.
        let parents: Vec<PathBuf> = found
            .paths
            .iter()
            .filter_map(|path| path.parent())
            .map(|it| self.on_disk(it))
            .collect();
        let caches = std::mem::take(&mut found.caches);
        let holds_cache = |folder: &Path| {
            let mut above = caches.iter().flat_map(|cache| cache.ancestors().skip(1));
            above.any(|it| self.on_disk(it) == folder)
        };
        found.folders.retain(|folder| !holds_cache(folder) || parents.contains(folder));
        Ok(found.sorted())
    }

    /// The files in `folder` that have one of `extensions`; perhaps none.
    pub(crate) fn within(&self, folder: &Path, extensions: &[&str]) -> Reading<Found> {
        let mut found = Found::default();
        self.walk(folder, &[Component::Normal("*".as_ref())], &mut found)?;
        found.paths.retain(|path| {
            let extension = path.extension().unwrap_or_default();
            extensions.iter().any(|wanted| extension.eq_ignore_ascii_case(wanted))
        });
        Ok(found.sorted())
    }

    fn names(&self) -> impl Iterator<Item = &Path> {
        self.supplied.iter().map(Input::path)
    }

    /// Adds what lies at `parts` from `at`.
    fn walk(&self, at: &Path, parts: &[Component<'_>], found: &mut Found) -> Reading<()> {
        if found.paths.len().max(found.folders.len()) > limits::MATCHES {
            return Err(format!("it takes in more files than the limit of {}", limits::MATCHES));
        }
        let Some((&part, rest)) = parts.split_first() else {
            if self.names().any(|name| name == at) || self.start.join(at).is_file() {
                found.paths.push(at.to_owned());
            }
            return Ok(());
        };
        if !has_wildcards(part) {
            // After a wildcard, this may be a file that is yet to come.
            if !found.folders.is_empty() {
                self.watch(at, found);
            }
            return self.walk(&at.join(part), rest, found);
        }
        self.watch(at, found);
        let any_depth = part.as_os_str() == "**";
        if any_depth {
            let every_file = [Component::Normal("*".as_ref())];
            self.walk(at, if rest.is_empty() { &every_file } else { rest }, found)?;
        }
        for child in self.children(at) {
            if !name_matches(part.as_os_str(), child.file_name().unwrap_or_default()) {
                continue;
            }
            let is_cache = (any_depth || !rest.is_empty()) && self.is_cache(&child);
            if is_cache {
                found.caches.push(child.clone());
            }
            if !any_depth {
                self.walk(&child, rest, found)?;
            } else if !is_cache && !self.start.join(&child).is_symlink() {
                // A link could lead back up, and round for ever.
                self.walk(&child, parts, found)?;
            }
        }
        Ok(())
    }

    /// Whether `folder` is one of build outputs, such as Cargo's `target`.
    fn is_cache(&self, folder: &Path) -> bool {
        let has = |name: &&str| self.start.join(folder).join(name).exists();
        ["CACHEDIR.TAG", ".rustc_info.json"].iter().any(has)
    }

    fn on_disk(&self, folder: &Path) -> PathBuf {
        let folder = self.start.join(folder);
        if folder.as_os_str().is_empty() { ".".into() } else { folder }
    }

    fn watch(&self, folder: &Path, found: &mut Found) {
        let folder = self.on_disk(folder);
        if folder.is_dir() {
            found.folders.push(folder);
        }
    }

    fn children(&self, folder: &Path) -> Vec<PathBuf> {
        let entries = fs::read_dir(self.on_disk(folder)).into_iter().flatten().flatten();
        let mut children: Vec<_> = entries.map(|entry| folder.join(entry.file_name())).collect();
        let below = self.names().filter_map(|name| name.strip_prefix(folder).ok()?.iter().next());
        children.extend(below.map(|name| folder.join(name)));
        children.sort();
        children.dedup();
        children
    }
}

impl Found {
    /// The one file at `path`.
    pub(crate) fn file(path: &Path) -> Self {
        Self { paths: vec![path.to_owned()], ..Self::default() }
    }

    fn sorted(mut self) -> Self {
        for list in [&mut self.paths, &mut self.folders] {
            list.sort();
            list.dedup();
        }
        self
    }
}

fn has_wildcards(part: Component<'_>) -> bool {
    matches!(part, Component::Normal(name) if name.to_string_lossy().contains(['*', '?']))
}

/// As in a shell, a wildcard does not match a leading dot: editors and macOS leave such files about.
fn name_matches(pattern: &OsStr, name: &OsStr) -> bool {
    let (pattern, name) = (pattern.to_string_lossy(), name.to_string_lossy());
    // On Windows, `*.png` is expected to find `LOGO.PNG`.
    let matcher = if cfg!(windows) { WildMatch::new_case_insensitive } else { WildMatch::new };
    (pattern.starts_with('.') || !name.starts_with('.')) && matcher(&pattern).matches(&name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wildcards_match_as_in_a_shell() {
        let names = "a.po lang/.#pl.po lang/de.po lang/pl.po lang/pl.pot lang/old/żu.po x[w].ttf";
        let supplied: Vec<_> = names.split(' ').map(|name| Input::bytes(name, "-")).collect();
        let empty = tempfile::tempdir().unwrap();
        let search = Search { start: empty.path(), supplied: &supplied };
        for (pattern, expected) in [
            ("lang/*.po", "lang/de.po lang/pl.po"),
            ("lang/p?.po*", "lang/pl.po lang/pl.pot"),
            ("*/*/??.po", "lang/old/żu.po"),
            ("**/*.po", "a.po lang/de.po lang/old/żu.po lang/pl.po"),
            ("lang/old/**", "lang/old/żu.po"),
            ("*/de.po", "lang/de.po"),
            ("*[w].ttf", "x[w].ttf"),
            ("*.p", ""),
        ] {
            let expected: Vec<PathBuf> = expected.split_whitespace().map(Into::into).collect();
            assert_eq!(search.matches(pattern.as_ref()).unwrap().paths, expected, "{pattern}");
        }
    }
}
