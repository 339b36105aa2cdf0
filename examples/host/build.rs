//! Converts a font from a `build.rs`, which is useful when the font has no fixed path.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use lcd_assets_build::{Job, Kind};

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let source = out.join("sans.ttf");
    fs::write(&source, dejavu::sans::bold())?;
    let font = Job::new(Kind::Font).source(source).option("size", 17).option("bpp", 4).run()?;
    font.write(out.join("sans.rs"))?;
    // A font of your own would call `font.tell_cargo()` instead.
    println!("cargo:rerun-if-changed=build.rs");
    Ok(())
}
