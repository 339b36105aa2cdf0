//! The files in the repository that are made from others.

use std::fs;
use std::process::Command;

use lcd_assets_build::__private::{Outcome as Written, Outputs, grid_cells};

use crate::{Outcome, cargo_run, root, ttf};

/// The host examples whose pictures the manual shows.
const EXAMPLES: [&str; 6] =
    ["hd44780_menu", "st7565_menu", "s65_rocket", "thermostat", "weather", "weather_st7789"];

pub(crate) fn font(verify: bool) -> Outcome {
    let cells = grid_cells(&root().join("fonts/pl.txt"))?;
    update(vec![("fonts/pl.ttf".into(), ttf::build_ttf(&cells))], verify, "ttf")
}

pub(crate) fn pictures(verify: bool) -> Outcome {
    preview_glyphs("pl", &["fonts/pl.ttf"])?;
    let greeting = ["fonts/pl.ttf", "--display", "16x2", "--text", "Zażółć gęślą\nWitaj, Łodzi!"];
    preview_glyphs("liquidcrystal", &greeting)?;
    let czech = ["--lang", "cs", "--display", "16x2", "--text", "Otevřete dveře\nTeplá voda 48 C"];
    preview_glyphs("first_czech", &czech)?;
    EXAMPLES.iter().try_for_each(|example| cargo_run(&["--example", example]))?;
    let read = |name: &&str| {
        Ok((
            format!("docs/img/{name}.png"),
            fs::read(root().join(format!("target/examples/{name}.png")))?,
        ))
    };
    update(
        EXAMPLES
            .iter()
            .chain(&["pl", "liquidcrystal", "first_czech"])
            .map(read)
            .collect::<std::io::Result<_>>()?,
        verify,
        "pictures",
    )
}

/// Has the command draw glyphs beside the examples' pictures.
fn preview_glyphs(name: &str, arguments: &[&str]) -> Outcome {
    let made = Command::new(std::env::current_exe()?)
        .current_dir(root())
        .args(["glyphs", "--preview", &format!("target/examples/{name}.png")])
        .args(arguments)
        .output()?;
    if !made.status.success() {
        return Err(String::from_utf8_lossy(&made.stderr).into());
    }
    Ok(())
}

fn update(files: Vec<(String, Vec<u8>)>, verify: bool, chore: &str) -> Outcome {
    let mut outputs = Outputs::new(&[]);
    let names: Vec<String> = files.iter().map(|file| file.0.clone()).collect();
    files.into_iter().try_for_each(|(name, contents)| outputs.add(&root().join(name), contents))?;
    for (name, (_, outcome)) in
        names.iter().zip(if verify { outputs.compare() } else { outputs.write()? })
    {
        match outcome {
            Written::Unchanged => println!("up to date: {name}"),
            Written::Changed if verify => {
                return Err(format!("{name} is stale; run `cargo xtask {chore}`").into());
            }
            Written::Changed => println!("wrote {name}"),
        }
    }
    Ok(())
}
