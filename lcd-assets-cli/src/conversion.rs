//! One asset, converted for each of its outputs.

use std::path::{Path, PathBuf};

use lcd_assets_build::__private::{
    Export, Facts, Format, Outputs, Setup, Unpacked, is_layout_mark,
};
use lcd_assets_build::{Asset, Error, Job, Kind};
use serde_json::{Value, json};

use crate::terminal::counted;

/// An output that was asked for.
pub(crate) struct Wanted {
    pub(crate) path: PathBuf,
    /// `None` for our own files.
    pub(crate) format: Option<&'static Format>,
}

/// An output that is ready to be written.
pub(crate) struct File {
    pub(crate) path: PathBuf,
    pub(crate) bytes: Vec<u8>,
    /// What its data takes on an AVR, if it is for firmware.
    pub(crate) flash_bytes: Option<usize>,
}

/// What an asset is, for the report.
pub(crate) struct Description {
    /// Such as `4 frames of 16x16`.
    pub(crate) words: String,
    /// The letters that `--compose` made.
    pub(crate) composed: String,
    pub(crate) json: Value,
}

pub(crate) struct Conversion {
    pub(crate) description: Description,
    pub(crate) inputs: Vec<PathBuf>,
    pub(crate) warnings: Vec<String>,
    /// Another library may hold what is past the limits of our packed formats.
    packed: Result<Asset, Error>,
    pub(crate) files: Vec<File>,
}

impl Conversion {
    /// `chosen` is the value of `--format`.
    pub(crate) fn new(
        job: &Job,
        wanted: &[Wanted],
        chosen: Option<&'static Format>,
        setup: &Setup,
    ) -> Result<Self, Error> {
        let mut conversion = match chosen.is_some() || wanted.iter().any(Wanted::is_export) {
            true => Self::exported(job.run_unpacked()?, wanted, chosen, setup)?,
            false => Self::packed(job.run()?),
        };
        for Wanted { path, .. } in wanted.iter().filter(|output| !output.is_export()) {
            // That a source was named says more than that its extension is not an output's.
            Outputs::new(&conversion.inputs).refuse_source(path)?;
            let asset = conversion.asset()?;
            let (bytes, flash_bytes) = (asset.render_for(path, setup)?, asset.output_bytes(path));
            conversion.files.push(File { path: path.clone(), bytes, flash_bytes });
        }
        let place = |file: &File| wanted.iter().position(|output| output.path == file.path);
        conversion.files.sort_by_key(place);
        Ok(conversion)
    }

    fn packed(asset: Asset) -> Self {
        Self {
            description: Description::new(&asset.facts()),
            inputs: asset.facts().inputs.into(),
            warnings: asset.warnings().into(),
            packed: Ok(asset),
            files: Vec::new(),
        }
    }

    fn exported(
        mut unpacked: Unpacked,
        wanted: &[Wanted],
        chosen: Option<&'static Format>,
        setup: &Setup,
    ) -> Result<Self, Error> {
        let mut warnings = unpacked.warnings().to_vec();
        let mut files = Vec::new();
        for Wanted { path, format } in wanted {
            let Some(format) = *format else { continue };
            let Export { bytes, flash_bytes, warnings: more, .. } =
                unpacked.export_for(format, path, setup)?;
            warnings.extend(more);
            files.push(File { path: path.clone(), bytes, flash_bytes: Some(flash_bytes) });
        }
        let only_exports = wanted.iter().all(Wanted::is_export);
        if only_exports {
            let formats = wanted.iter().filter_map(|output| output.format).chain(chosen);
            formats.for_each(|format| unpacked.narrow_to(format));
        }
        let (description, inputs) = (Description::new(&unpacked.facts()), unpacked.inputs().into());
        let before_packing = unpacked.warnings().len();
        let packed = unpacked.pack();
        if let (Ok(asset), false) = (&packed, only_exports) {
            warnings.extend_from_slice(&asset.warnings()[before_packing..]);
        }
        Ok(Self { description, inputs, warnings, packed, files })
    }

    /// What the data of the output `path` takes on an AVR, if it is for firmware.
    pub(crate) fn flash_bytes(&self, path: &Path) -> Option<usize> {
        self.files.iter().find(|file| file.path == path)?.flash_bytes
    }

    /// The packed asset, which our own files and the previews are made from.
    pub(crate) fn asset(&self) -> Result<&Asset, Error> {
        self.packed.as_ref().map_err(Error::clone)
    }
}

impl Wanted {
    /// Whether the file is source code that starts with an example.
    pub(crate) fn has_example(&self) -> bool {
        let extension = self.path.extension().unwrap_or_default();
        ["rs", "h", "c", "py"].iter().any(|source| extension.eq_ignore_ascii_case(source))
    }

    fn is_export(&self) -> bool {
        self.format.is_some()
    }
}

impl Description {
    fn new(facts: &Facts<'_>) -> Self {
        let Facts { chars, rom_chars, width, height, ascent, frames, .. } = facts;
        let (count, in_rom) = (chars.chars().count(), rom_chars.chars().count());
        let words = match facts.kind {
            Kind::Glyphs if in_rom == 0 => counted(count, "glyph"),
            Kind::Glyphs => {
                let (glyphs, in_rom) = (counted(count, "glyph"), counted(in_rom, "character"));
                format!("{glyphs}, and {in_rom} from the ROM")
            }
            Kind::Font => format!("{}, lines {height} high", counted(count, "character")),
            _ if *frames == 1 => format!("{width}x{height}"),
            _ => format!("{frames} frames of {width}x{height}"),
        };
        let mut json = match facts.kind {
            Kind::Glyphs => {
                json!({ "chars": chars, "rom_chars": rom_chars, "width": width, "height": height })
            }
            Kind::Font => {
                json!({ "chars": chars, "composed": facts.composed, "height": height, "ascent": ascent })
            }
            _ if !facts.names.is_empty() => {
                json!({ "width": width, "height": height, "frames": frames, "names": facts.names })
            }
            _ => json!({ "width": width, "height": height, "frames": frames }),
        };
        if facts.shaped {
            let texts = facts.texts.iter();
            json["texts"] =
                texts.map(|(typed, shown)| (typed, shown.replace(is_layout_mark, ""))).collect();
        }
        Self { words, composed: facts.composed.clone(), json }
    }
}
