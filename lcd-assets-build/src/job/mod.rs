//! What a conversion is asked to do: its sources and its options.

mod expand;

use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use self::expand::Expanded;
use crate::error::{Blame, Error, Result};
use crate::files::Input;
use crate::kind::Kind;
use crate::options::Options;
use crate::{limits, name};

type Progress = Arc<dyn Fn(&'static str, usize, usize) + Send + Sync>;

/// One conversion. Options have the names and values of the macro arguments.
///
/// ```
/// use lcd_assets_build::{Job, Kind};
///
/// let glyphs = Job::new(Kind::Glyphs).option("lang", "cs").option("rom", "a02").run()?;
/// assert!(glyphs.flash_bytes() > 0);
/// # Ok::<(), lcd_assets_build::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Job {
    pub(crate) kind: Kind,
    pub(crate) sources: Vec<PathBuf>,
    settings: Vec<(String, String)>,
    pub(crate) name: Option<String>,
    folder: PathBuf,
    /// Bytes that stand for the files of their names.
    supplied: Vec<Input>,
    /// The limit of a glyph's width and a line's height.
    pub(crate) glyph_side: i32,
    /// Whether a pattern or a folder gave some of the sources.
    gathered: bool,
    /// The folders that were searched for them.
    pub(crate) folders: Vec<PathBuf>,
    progress: Option<Progress>,
}

impl Job {
    /// A conversion with no sources, and every option at its default.
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            sources: Vec::new(),
            settings: Vec::new(),
            name: None,
            folder: PathBuf::new(),
            supplied: Vec::new(),
            glyph_side: limits::GLYPH_SIDE,
            gathered: false,
            folders: Vec::new(),
            progress: None,
        }
    }

    /// Adds a source: a file, a pattern such as `icons/*.svg`, or a folder of pictures.
    ///
    /// With several fonts, each character comes from the first that has it. Several pictures become
    /// named frames.
    pub fn source(mut self, path: impl Into<PathBuf>) -> Self {
        self.sources.push(path.into());
        self
    }

    /// Adds a source that is in memory, such as a font from a crate. `name` is its name in error
    /// messages, and gives the constant's default name.
    ///
    /// ```
    /// use lcd_assets_build::{Job, Kind};
    ///
    /// let job = Job::new(Kind::Font).source_bytes("sans.ttf", dejavu::sans::regular());
    /// let rust = job.option("size", 12).run()?.render("sans.rs")?;
    /// assert!(String::from_utf8_lossy(&rust).contains("pub const SANS"));
    /// # Ok::<(), lcd_assets_build::Error>(())
    /// ```
    pub fn source_bytes(self, name: impl Into<PathBuf>, bytes: impl AsRef<[u8]>) -> Self {
        let name = name.into();
        self.supply(&name, bytes).source(name)
    }

    /// Uses `bytes` instead of the file `name`, wherever a source or an option such as
    /// `chars_from` names it.
    pub fn supply(mut self, name: impl Into<PathBuf>, bytes: impl AsRef<[u8]>) -> Self {
        self.supplied.push(Input::bytes(name, bytes));
        self
    }

    /// As [`supply`](Self::supply), with no copy of the bytes.
    #[doc(hidden)]
    pub fn supply_input(mut self, input: Input) -> Self {
        self.supplied.push(input);
        self
    }

    /// Sets an option, such as `("size", 12)`, `("invert", true)` or `("chars_from", "pl.po")`.
    /// Call it again for each value of an option that takes several. Mistakes are reported by
    /// [`run`](Self::run).
    pub fn option(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.settings.push((name.replace('-', "_"), value.to_string()));
        self
    }

    /// Sets an option in place of the values that it has.
    #[doc(hidden)]
    pub fn replace_option(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.settings.retain(|(other, _)| *other != name.replace('-', "_"));
        self.option(name, value)
    }

    /// Whether an option has been set.
    #[doc(hidden)]
    pub fn has_option(&self, name: &str) -> bool {
        self.settings.iter().any(|(other, _)| other == name)
    }

    /// Whether its options are valid, and `shape` is on.
    #[doc(hidden)]
    pub fn is_shaped(&self) -> bool {
        Options::parse(self.kind, &self.settings).is_ok_and(|options| options.shape)
    }

    /// What it makes.
    #[doc(hidden)]
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// Names the constant in generated code. The default comes from the first source's name.
    pub fn name(mut self, name: &str) -> Self {
        self.name = Some(name.to_owned());
        self
    }

    /// The folder that relative paths start from.
    #[doc(hidden)]
    pub fn relative_to(mut self, folder: impl Into<PathBuf>) -> Self {
        self.folder = folder.into();
        self
    }

    /// Hears the stage, the work done and the work in all.
    #[doc(hidden)]
    pub fn on_progress(
        mut self,
        listener: impl Fn(&'static str, usize, usize) + Send + Sync + 'static,
    ) -> Self {
        self.progress = Some(Arc::new(listener));
        self
    }

    /// Whether the sources are pictures that each become a named frame.
    pub(crate) fn names_frames(&self) -> bool {
        self.takes_pictures() && (self.gathered || self.sources.len() > 1)
    }

    /// What the asset and its outputs are called by default: after the first source, or after the
    /// folder of a set of pictures.
    pub(crate) fn stem(&self) -> String {
        let first = self.sources.first();
        let stem = if self.kind == Kind::Messages {
            None
        } else if self.names_frames() {
            first
                .and_then(|path| path.parent()?.file_name())
                .map(|name| name.to_string_lossy().into())
        } else {
            first.map(|path| name::stem(path))
        };
        stem.filter(|stem| !stem.is_empty()).unwrap_or_else(|| self.kind.command().into())
    }

    /// Does `work` with the options parsed and the patterns expanded. Some decoders of other crates
    /// panic on a damaged file, and that must not stop a build without a message.
    pub(crate) fn guarded<T>(&self, work: impl FnOnce(&Self, &Options) -> Result<T>) -> Result<T> {
        let expanded = Expanded::new(self, Options::parse(self.kind, &self.settings)?)?;
        let work = AssertUnwindSafe(|| work(&expanded.job, &expanded.options));
        let result = panic::catch_unwind(work).unwrap_or_else(|cause| {
            let cause = cause
                .downcast_ref::<String>()
                .map(String::as_str)
                .or_else(|| cause.downcast_ref::<&str>().copied());
            let problem = format!("cannot be converted; is it damaged? ({})", cause.unwrap_or("?"));
            Err(Error::new(format!("{}: {problem}", self.source_names())).blame(Blame::Source(0)))
        });
        result.map_err(|error| expanded.blame_argument(error))
    }

    /// The bytes that were supplied as `path`, or else that file.
    pub(crate) fn locate(&self, path: &Path) -> Input {
        let supplied = self.supplied.iter().rfind(|input| input.path() == path);
        supplied.cloned().unwrap_or_else(|| Input::file(self.folder.join(path)))
    }

    pub(crate) fn source_names(&self) -> String {
        const LISTED: usize = 6;
        let names = self.sources.iter().take(LISTED).map(|path| path.display().to_string());
        let names = names.collect::<Vec<_>>().join(", ");
        match self.sources.len().saturating_sub(LISTED) {
            0 => names,
            more => format!("{names} and {more} more"),
        }
    }

    pub(crate) fn report(&self, stage: &'static str, done: usize, total: usize) {
        if let Some(listener) = &self.progress {
            listener(stage, done, total);
        }
    }
}

impl fmt::Debug for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Job")
            .field("kind", &self.kind)
            .field("sources", &self.sources)
            .field("options", &self.settings)
            .finish_non_exhaustive()
    }
}
