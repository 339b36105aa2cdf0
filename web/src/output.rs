//! The file that is taken from the page, and the ways to make the same.

use lcd_assets_build::__private::{Export, Messages, Setup};
use lcd_assets_build::{Error, Kind};
use serde_json::json;

use crate::answer::{Answer, counted};
use crate::converter::Converter;
use crate::order::{File, Order};
use crate::recipe::Recipe;
use crate::target::Target;
use crate::{implied, spelling};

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
    let (recipe, target) = (implied::recipe(order, converter)?, Target::of(order)?);
    let setup = setup(order, target);
    let made = make(&recipe, target, &setup, converter)?;

    let mut flags = Vec::new();
    flags.extend(recipe.name.as_deref().map(|name| ("--name", name)));
    flags.extend(target.format.map(|format| ("--format", format.name)));
    let text = setup.text.as_ref().map(|text| text.replace('\n', "\\n"));
    let example = [
        ("--display", &setup.display),
        ("--library", &setup.library),
        ("--wiring", &setup.wiring),
        ("--text", &text),
    ];
    flags.extend(example.iter().filter_map(|(flag, value)| Some((*flag, value.as_deref()?))));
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
        "isText": target.is_text(),
        "flashBytes": made.flash_bytes,
        "warnings": made.warnings,
        "usage": made.usage,
        "command": spelling::command_line(&recipe, &flags),
        "macro": spelling::macro_call(&recipe, &declaration, enum_name),
        "summary": made.summary,
        "editsFile": order.edits.as_ref().map(File::name),
    });
    Ok((value, made.bytes))
}

/// What the example at the head of a source file is written for.
fn setup(order: &Order, target: Target) -> Setup {
    if order.kind == Kind::Messages || !target.has_example() {
        return Setup::default();
    }
    let given = |value: &String| Some(value.clone()).filter(|value| !value.is_empty());
    Setup {
        display: given(&order.display),
        library: given(&order.library).filter(|_| target.libraries().len() > 1),
        wiring: given(&order.wiring),
        // The command has no way to tell a typed backslash and n from a new line.
        text: given(&order.text.replace("\\n", "\n")).filter(|_| !order.has_only_icons()),
        ..Setup::default()
    }
}

fn make(
    recipe: &Recipe,
    target: Target,
    setup: &Setup,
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
        let Export { bytes, flash_bytes, usage, warnings, .. } =
            unpacked.export_for(format, &file, setup)?;
        let flash_bytes = Some(flash_bytes);
        return Ok(Made { constant, file, bytes, flash_bytes, usage, summary: None, warnings });
    }
    let asset = converter.convert(recipe)?;
    let constant = asset.unpacked().name().to_owned();
    let file = file_for(&constant);
    Ok(Made {
        bytes: asset.render_for(&file, setup)?,
        flash_bytes: asset.output_bytes(&file),
        usage: asset.unpacked().usage(&file, setup)?,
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
