//! The files that can be taken from the page.

use lcd_assets_build::__private::{Export, Format, Messages, Value, find_option};
use lcd_assets_build::{Error, Kind};
use serde_json::json;

use crate::answer::{Answer, counted};
use crate::order::{File, Order};
use crate::recipe::{Converter, Recipe};
use crate::spelling::Arguments;

/// The extensions of files that cannot be copied as text.
const BINARY: [&str; 2] = ["bin", "vlw"];

/// A kind of file: one of ours, or one for another library.
#[derive(Clone, Copy)]
pub(crate) struct Target {
    pub(crate) format: Option<&'static Format>,
    extension: &'static str,
}

impl Target {
    /// Those that hold an asset of `kind`, the most wanted first.
    pub(crate) fn all(kind: Kind) -> impl Iterator<Item = Self> {
        let own = |extension| Self { format: None, extension };
        let exports = Format::of_kind(kind).flat_map(move |format| {
            let target = move |&extension| Self { format: Some(format), extension };
            format.extensions.iter().map(target)
        });
        let plain: &[&str] = match kind {
            Kind::Glyphs | Kind::Font => &["h", "bin", "bdf"],
            Kind::Messages => &["h"],
            _ => &["h", "bin"],
        };
        [own("rs")].into_iter().chain(exports).chain(plain.iter().copied().map(own))
    }

    pub(crate) fn of(order: &Order) -> Result<Self, Error> {
        let found = Self::all(order.kind).find(|target| target.id() == order.format);
        found.ok_or_else(|| Error::new(format!("there is no format `{}`", order.format)))
    }

    /// Such as `rs` or `u8g2.h`.
    pub(crate) fn id(self) -> String {
        match self.format {
            Some(format) => format!("{}.{}", format.name, self.extension),
            None => self.extension.into(),
        }
    }

    pub(crate) fn title(self, kind: Kind) -> String {
        let reader = match (self.format, self.extension) {
            (Some(format), _) => format.title,
            (None, "rs") => "Rust",
            (None, "h") if kind == Kind::Messages => "C and Arduino",
            (None, "h") => "Plain C arrays",
            (None, "bdf") => "Font editors",
            (None, _) if kind == Kind::Font => "Packed bytes",
            (None, _) => "Raw bytes",
        };
        format!("{reader} (.{})", self.extension)
    }
}

/// A finished file.
struct Made {
    constant: String,
    file: String,
    bytes: Vec<u8>,
    flash_bytes: Option<usize>,
    usage: String,
    /// What it holds, if no preview says so.
    summary: Option<String>,
    warnings: Vec<String>,
}

pub(crate) fn output(order: &Order, converter: &mut Converter) -> Result<Answer, Error> {
    let (recipe, target) = (converter.recipe(order)?, Target::of(order)?);
    let made = make(order, &recipe, target, converter)?;

    let is_switch =
        |name: &str| find_option(order.kind, name).is_ok_and(|spec| spec.takes == Value::Switch);
    let arguments = Arguments {
        command: order.kind.command(),
        sources: recipe.sources.iter().map(File::name).collect(),
        options: &recipe.options,
        is_switch: &is_switch,
    };
    let mut flags = Vec::new();
    flags.extend(recipe.name.as_deref().map(|name| ("--name", name)));
    flags.extend(target.format.map(|format| ("--format", format.name)));
    flags.push(("-o", &made.file));
    let (kind, command) = (order.kind, order.kind.command());
    let declaration = match kind {
        Kind::Messages => "lcd_assets::".into(),
        _ => format!(
            "use lcd_assets::{{{kind:?}, include_{command}}};\nconst {}: {kind:?} = ",
            made.constant
        ),
    };
    let enum_name = recipe.name.as_deref().filter(|_| kind == Kind::Messages);

    let value = json!({
        "file": made.file,
        "name": made.constant,
        "isText": !BINARY.contains(&target.extension),
        "flashBytes": made.flash_bytes,
        "warnings": made.warnings,
        "usage": made.usage,
        "command": arguments.command_line(&flags),
        "macro": arguments.macro_call(&declaration, enum_name),
        "summary": made.summary,
        "editsFile": order.edits_file().map(|file| file.name()).unwrap_or_default(),
    });
    Ok((value, made.bytes))
}

fn make(
    order: &Order,
    recipe: &Recipe,
    target: Target,
    converter: &mut Converter,
) -> Result<Made, Error> {
    let file_for = |constant: &str| {
        let mut stem = constant.to_lowercase();
        // The command never overwrites what it reads, such as the `.bdf` that it is given.
        let is_read = |name: &str| {
            recipe
                .sources
                .iter()
                .chain(&recipe.texts)
                .any(|file| file.name().to_lowercase() == name)
        };
        while is_read(&format!("{stem}.{}", target.extension)) {
            stem += "_lcd";
        }
        format!("{stem}.{}", target.extension)
    };
    if let Some(format) = target.format {
        let unpacked = recipe.job().run_unpacked()?;
        let (constant, file) = (unpacked.name().to_owned(), file_for(unpacked.name()));
        let Export { bytes, flash_bytes, usage, warnings, .. } = unpacked.export(format, &file)?;
        let flash_bytes = Some(flash_bytes);
        return Ok(Made { constant, file, bytes, flash_bytes, usage, summary: None, warnings });
    }
    let asset = converter.convert(recipe)?;
    let constant = asset.unpacked().name().to_owned();
    let file = file_for(&constant);
    Ok(Made {
        bytes: asset.render(&file)?,
        flash_bytes: asset.output_bytes(&file),
        usage: asset.unpacked().usage(&file, &Default::default())?,
        summary: asset.messages().map(summary),
        warnings: asset.warnings().to_vec(),
        constant,
        file,
    })
}

fn summary(messages: &Messages) -> String {
    let sizes = messages.languages().map(|(code, bytes)| format!("{code} {}", bytes.len()));
    let count = counted(messages.signatures().len(), "message");
    format!("{count} ({})", sizes.collect::<Vec<_>>().join(", "))
}
