//! The example program for a generated file. It stands at the head of the file, and on the web page.

#![cfg_attr(
    not(feature = "export"),
    expect(dead_code, unused_imports, reason = "the exports use the rest")
)]

pub(crate) mod arduino;
mod c;
mod example;
mod library;
mod rust;
mod screen;
mod text;

use std::path::Path;

pub(crate) use self::example::{Example, indented};
pub use self::library::{Library, Setup};
use self::screen::Screen;
pub(crate) use self::text::{c_string, python_string};
use crate::content::Unpacked;
use crate::error::Result;

impl Library {
    /// Those that take one of our own files, which has this extension.
    pub fn of_own_file(extension: &str) -> &'static [Self] {
        match extension {
            "rs" => rust::LIBRARIES,
            "h" => c::LIBRARIES,
            _ => &[],
        }
    }
}

impl Unpacked {
    /// A whole program that uses our own file called `name`; nothing if that is not source code.
    pub fn usage(&self, name: impl AsRef<Path>, setup: &Setup) -> Result<String> {
        let path = name.as_ref();
        let libraries = Library::of_own_file(&crate::name::extension(path));
        program(self, path, libraries, setup, &|character| character)
    }
}

/// The program for the file `path`, with the one of `libraries` that `setup` asks for.
/// `code` gives the character under which the file has one of the asset.
pub(crate) fn program(
    asset: &Unpacked,
    path: &Path,
    libraries: &'static [Library],
    setup: &Setup,
    code: &dyn Fn(char) -> char,
) -> Result<String> {
    let Some((library, screen, wiring)) = setup.choose(libraries, &asset.content)? else {
        return Ok(String::new());
    };
    let is_other = setup.display.as_deref().is_some_and(|it| Screen::named(it).name != screen.name);
    let mark = if crate::name::extension(path) == "py" { "#" } else { "//" };
    let note = match is_other {
        true => format!(
            "{mark} This example is for a different display: change the setup to match yours.\n"
        ),
        false => String::new(),
    };
    let text = setup.text.as_deref().filter(|text| !text.trim().is_empty());
    let mut example = Example::new(asset, path, screen, wiring, text);
    example.has_display = setup.display.is_some() && !is_other;
    example.lines.iter_mut().for_each(|line| *line = line.chars().map(code).collect());
    Ok(note + &(library.write)(&example))
}

/// `program` as a comment whose lines start with `mark`.
pub(crate) fn comment(mark: &str, program: &str) -> String {
    let line = |line| format!("{mark}     {line}").trim_end().to_owned() + "\n";
    format!("{mark}\n") + &program.lines().map(line).collect::<String>()
}
