//! The libraries that examples are written for, and the choice among them.

use super::example::Example;
use super::screen::Screen;
use crate::content::Content;
use crate::error::{Error, Result, excerpt};

/// What the user's program has. Whatever is `None` is the usual one.
#[derive(Clone, Debug, Default)]
pub struct Setup {
    /// The display's name, as the previews print it.
    pub display: Option<String>,
    /// A [`Library::name`].
    pub library: Option<String>,
    /// One of [`Library::wirings`].
    pub wiring: Option<String>,
    /// What the program shows.
    pub text: Option<String>,
    /// The C name of the LVGL font that supplies the characters which this one lacks.
    pub fallback: Option<String>,
}

/// A display library that takes one kind of file.
#[derive(Debug)]
pub struct Library {
    /// The value of `--library`.
    pub name: &'static str,
    /// What people call it.
    pub title: &'static str,
    /// The families of the displays that it drives: `characters`, `mono`, `rgb` and so on.
    pub families: &'static [&'static str],
    /// The usual one first. There are none if the example leaves the display's setup to the user.
    pub(crate) wirings: &'static [&'static str],
    pub(crate) write: fn(&Example<'_>) -> String,
}

impl Library {
    /// The values of `--wiring` with this display, the usual one first.
    pub fn wirings(&self, display: &str) -> Vec<&'static str> {
        let possible = Screen::named(display).wirings();
        self.wirings.iter().copied().filter(|wiring| possible.contains(wiring)).collect()
    }

    fn drives(&self, screen: &Screen) -> bool {
        self.families.contains(&screen.family.as_str())
    }
}

fn is_spelling_of(typed: &str, name: &str) -> bool {
    let plain = |text: &str| text.to_lowercase().replace([' ', '-', '_'], "");
    plain(typed) == plain(name)
}

impl Setup {
    /// The one of `libraries` that was asked for or that suits, its display, and the wiring, which
    /// is empty if it has none. `None` if there are no libraries.
    pub(super) fn choose(
        &self,
        libraries: &'static [Library],
        content: &Content,
    ) -> Result<Option<(&'static Library, Screen, &'static str)>> {
        let mut candidates: Vec<&Library> = libraries.iter().collect();
        if let (Some(typed), false) = (&self.library, libraries.is_empty()) {
            candidates.retain(|library| is_spelling_of(typed, library.name));
            if candidates.is_empty() {
                let names: Vec<&str> = libraries.iter().map(|library| library.name).collect();
                return Err(Error::usage(format!(
                    "invalid library `{}`: this kind of file is for {}; --format chooses the kind",
                    excerpt(typed),
                    names.join(", ")
                )));
            }
        }
        // A preview may be asked for on a display that the library does not drive.
        let given = self.display.as_deref().map(Screen::named);
        let given = given.filter(|screen| candidates.iter().any(|library| library.drives(screen)));
        candidates.retain(|library| given.as_ref().is_none_or(|screen| library.drives(screen)));
        let Some(&first) = candidates.first() else { return Ok(None) };
        let screen = given.unwrap_or_else(|| Screen::usual(content, first.families));

        let mut choices = Vec::new();
        for library in candidates {
            choices.extend(library.wirings(&screen.name).into_iter().map(|it| (library, it)));
        }
        let Some(typed) = &self.wiring else {
            let wiring = first.wirings(&screen.name).first().copied();
            return Ok(Some((first, screen, wiring.unwrap_or_default())));
        };
        match choices.iter().find(|(_, wiring)| is_spelling_of(typed, wiring)) {
            Some(&(library, wiring)) => Ok(Some((library, screen, wiring))),
            None => {
                let mut known: Vec<&str> = choices.iter().map(|choice| choice.1).collect();
                known.sort_unstable();
                known.dedup();
                let advice = match known[..] {
                    [] => "does not set up a display; leave --wiring out".into(),
                    _ => format!("on {} takes {}", screen.name, known.join(" or ")),
                };
                let (typed, title) = (excerpt(typed), first.title);
                Err(Error::usage(format!(
                    "invalid wiring `{typed}`: the example for {title} {advice}"
                )))
            }
        }
    }
}
