//! Running a job: its sources are converted, and then packed.

use std::path::Path;

use crate::asset::Asset;
use crate::content::{Content, Converted, Icon, Unpacked};
use crate::error::{Result, printable};
use crate::job::Job;
use crate::kind::Kind;
use crate::options::Options;
use crate::shape::Shaping;
use crate::{convert, limits, name};

impl Job {
    /// Reads the sources and converts them. It writes nothing.
    pub fn run(&self) -> Result<Asset> {
        self.guarded(|job, options| {
            let progress = |done, total| self.report("packing", done, total);
            Asset::pack(job.convert(options)?, &progress)
        })
    }

    /// Converts for a format other than ours, whose limits may be wider.
    #[doc(hidden)]
    pub fn run_unpacked(&self) -> Result<Unpacked> {
        let mut job = self.clone();
        job.glyph_side = limits::UNPACKED_GLYPH_SIDE;
        job.guarded(Self::convert)
    }

    fn convert(&self, options: &Options) -> Result<Unpacked> {
        let name = name::choose(self.name.as_deref(), self.kind, &self.stem())?;
        let mut icons = Vec::new();
        let shaping = Shaping::of(self, options)?;
        let Converted { mut content, mut warnings } = match self.kind {
            Kind::Glyphs => convert::glyphs::convert(self, options, shaping.as_ref(), &mut icons),
            Kind::Font => convert::font::convert(self, options, shaping.as_ref(), &mut icons),
            Kind::Sprite => convert::sprite::convert(self, options),
            Kind::Pages => convert::pages::convert(self, options),
            Kind::Messages => convert::messages::convert(self, options),
        }?;
        if let (Some(shaping), Content::Messages(messages)) = (&shaping, &mut content) {
            shaping.apply(messages, &mut warnings)?;
        }
        let read = self.sources.iter().chain(&options.chars_from);
        let inputs = read.filter_map(|path| self.locate(path).on_disk().map(Path::to_owned));
        if shaping.is_some() {
            icons.iter_mut().for_each(Icon::avoid_text_names);
        }
        Ok(Unpacked {
            name,
            sources: self.source_names(),
            inputs: inputs.collect(),
            folders: self.folders.clone(),
            content,
            icons,
            shaping,
            compress: !options.uncompressed,
            warnings: warnings.iter().map(|warning| printable(warning)).collect(),
        })
    }
}
