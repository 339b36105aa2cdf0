//! A conversion, from its sources and options to an asset.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::asset::Asset;
use crate::content::{Converted, Unpacked};
use crate::error::{Blame, Error, Result, printable};
use crate::files::Input;
use crate::options::Options;
use crate::{convert, limits, name};

/// The kinds of asset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// HD44780 characters: `lcd_assets::Glyphs`.
    Glyphs,
    /// A proportional font: `lcd_assets::Font`.
    Font,
    /// An RGB565 picture: `lcd_assets::Sprite`.
    Sprite,
    /// A one-bit picture: `lcd_assets::Pages`.
    Pages,
}

impl Kind {
    /// The command's name.
    #[doc(hidden)]
    pub fn command(self) -> &'static str {
        match self {
            Self::Glyphs => "glyphs",
            Self::Font => "font",
            Self::Sprite => "sprite",
            Self::Pages => "pages",
        }
    }
}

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
    name: Option<String>,
    folder: PathBuf,
    /// Bytes that stand for the files of their names.
    supplied: Vec<Input>,
    /// The limit of a glyph's width and a line's height.
    pub(crate) glyph_side: i32,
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
            progress: None,
        }
    }

    /// Adds a source file. Of several fonts, the first that has a character supplies it.
    pub fn source(mut self, path: impl Into<PathBuf>) -> Self {
        self.sources.push(path.into());
        self
    }

    /// Adds a source that is in memory, such as a font from a crate. `name` stands for it in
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

    /// Has `bytes` read in place of the file `name`, wherever a source or an option such as
    /// `chars_from` names it.
    pub fn supply(mut self, name: impl Into<PathBuf>, bytes: impl AsRef<[u8]>) -> Self {
        self.supplied.push(Input::bytes(name, bytes));
        self
    }

    /// Sets an option, such as `("size", 12)`, `("invert", true)` or `("chars_from", "pl.po")`.
    /// Call it again for each value of an option that takes several. Mistakes are reported by
    /// [`run`](Self::run).
    pub fn option(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.settings.push((name.to_owned(), value.to_string()));
        self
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

    /// Reads the sources and converts them. It writes nothing.
    pub fn run(&self) -> Result<Asset> {
        self.guarded(|options| {
            let progress = |done, total| self.report("packing", done, total);
            Asset::pack(self.convert(options)?, &progress)
        })
    }

    /// Converts for a format other than ours, whose limits may be wider.
    #[doc(hidden)]
    pub fn run_unpacked(&self) -> Result<Unpacked> {
        let job = Self { glyph_side: limits::UNPACKED_GLYPH_SIDE, ..self.clone() };
        job.guarded(|options| job.convert(options))
    }

    fn convert(&self, options: &Options) -> Result<Unpacked> {
        let first = self.sources.first().map(PathBuf::as_path);
        let name = name::choose(self.name.as_deref(), self.kind, first)?;
        let Converted { content, warnings } = match self.kind {
            Kind::Glyphs => convert::glyphs::convert(self, options),
            Kind::Font => convert::font::convert(self, options),
            Kind::Sprite => convert::picture::sprite(self, options),
            Kind::Pages => convert::picture::pages(self, options),
        }?;
        let read = self.sources.iter().chain(&options.chars_from);
        let inputs = read.filter_map(|path| self.locate(path).on_disk().map(Path::to_owned));
        Ok(Unpacked {
            name,
            sources: self.source_names(),
            inputs: inputs.collect(),
            content,
            compress: !options.uncompressed,
            warnings: warnings.iter().map(|warning| printable(warning)).collect(),
        })
    }

    /// Does `work` with the parsed options. Some decoders of other crates panic on a damaged file,
    /// and that must not stop a build without a message.
    pub(crate) fn guarded<T>(&self, work: impl FnOnce(&Options) -> Result<T>) -> Result<T> {
        let options = Options::parse(self.kind, &self.settings)?;
        panic::catch_unwind(AssertUnwindSafe(|| work(&options))).unwrap_or_else(|cause| {
            let cause = cause
                .downcast_ref::<String>()
                .map(String::as_str)
                .or_else(|| cause.downcast_ref::<&str>().copied());
            let problem = format!("cannot be converted; is it damaged? ({})", cause.unwrap_or("?"));
            Err(Error::new(format!("{}: {problem}", self.source_names())).blame(Blame::Source(0)))
        })
    }

    /// The bytes that were supplied as `path`, or else that file.
    #[doc(hidden)]
    pub fn locate(&self, path: &Path) -> Input {
        let supplied = self.supplied.iter().rfind(|input| input.path() == path);
        supplied.cloned().unwrap_or_else(|| Input::file(self.folder.join(path)))
    }

    pub(crate) fn source_names(&self) -> String {
        let names: Vec<_> = self.sources.iter().map(|path| path.display().to_string()).collect();
        names.join(", ")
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
