//! What a user waits for: a conversion, a cold build, and a rebuild, in processor time.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use checks::Result;
use checks::program::{cargo, run, show};
use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

use crate::{DEJAVU, compare};

/// Whole processes, each writing a 16 px font at 4 bpp with kerning.
pub(crate) fn conversion(root: &Path) -> Result {
    let folder = root.join("target/bench");
    fs::create_dir_all(&folder)?;
    show(cargo().args(["build", "--release", "--bin=lcd-assets", "--target-dir=target"]), "Rust")?;
    let install = ["install", "--no-save", "lv_font_conv@1.5.3", "--prefix"];
    run(Command::new("npm").args(install).arg(&folder), "npm")?;
    let fresh = |command: &mut Command| {
        let _ = fs::remove_file(folder.join("font.bin"));
        processor_time(
            command.current_dir(&folder).args(["--size", "16", "--bpp", "4", "-o", "font.bin"]),
        )
    };
    let ours =
        || fresh(Command::new(root.join("target/release/lcd-assets")).args(["font", DEJAVU]));
    let peer =
        ["--font", DEJAVU, "-r", "0x20-0x7e", "--symbols", "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ", "--format", "bin"];
    let theirs = || fresh(Command::new(folder.join("node_modules/.bin/lv_font_conv")).args(peer));
    let (ours, theirs) = by_turns(15, ours, theirs)?;
    compare("Converting DejaVu Sans, 16 px, 4 bpp", ours, "lv_font_conv", theirs);
    Ok(())
}

/// A user's crate.
struct Project(PathBuf);

impl Project {
    fn new(root: &Path, name: &str, dependencies: &str) -> Result<Self> {
        let folder = root.join("target/bench").join(name);
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(folder.join("src"))?;
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2024'\n[workspace]\n[dependencies]\n{dependencies}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest)?;
        fs::write(folder.join("src/lib.rs"), "")?;
        run(cargo().current_dir(&folder).arg("fetch"), "Rust")?;
        Ok(Self(folder))
    }

    /// The processor time that building it with `source` takes.
    fn build(&self, source: &str) -> Result<Duration> {
        fs::write(self.0.join("src/lib.rs"), source)?;
        let mut cargo = cargo();
        processor_time(cargo.current_dir(&self.0).args([
            "build",
            "--offline",
            "--target-dir",
            "target",
        ]))
    }

    fn build_from_nothing(&self) -> Result<Duration> {
        let _ = fs::remove_dir_all(self.0.join("target"));
        self.build("")
    }
}

/// The user and system time of `command` and all that it starts. Unlike wall time, it hardly
/// depends on the number of cores or on what else they are doing.
fn processor_time(command: &mut Command) -> Result<Duration> {
    let of_children = || -> Result<Duration> {
        let usage = getrusage(UsageWho::RUSAGE_CHILDREN)?;
        let total = usage.user_time() + usage.system_time();
        Ok(Duration::from_micros(total.num_microseconds().try_into()?))
    };
    let before = of_children()?;
    run(command, "Rust and npm")?;
    Ok(of_children()? - before)
}

/// The medians of two measurements that take turns, so that both meet the same conditions.
fn by_turns(
    runs: usize,
    first: impl Fn() -> Result<Duration>,
    second: impl Fn() -> Result<Duration>,
) -> Result<(Duration, Duration)> {
    let (mut firsts, mut seconds) = (Vec::new(), Vec::new());
    for _ in 0..runs {
        firsts.push(first()?);
        seconds.push(second()?);
    }
    firsts.sort();
    seconds.sort();
    Ok((firsts[runs / 2], seconds[runs / 2]))
}

pub(crate) fn compilation(root: &Path) -> Result {
    let image = "image = { version = '0.25', default-features = false, features = ['png', 'bmp', 'gif', 'jpeg'] }";
    let peer = Project::new(root, "peer", &format!("{image}\nfontdue = '0.9'\nsyn = '2'"))?;
    let runtime = format!("lcd-assets = {{ path = '{}' }}", root.join("lcd-assets").display());
    let user = Project::new(root, "user", &runtime)?;
    let (ours, theirs) = by_turns(3, || user.build_from_nothing(), || peer.build_from_nothing())?;
    compare("A user's cold debug build", ours, "image+fontdue+syn", theirs);

    let assets = [
        "Glyphs = include_glyphs!(\"../../../fonts/pl.ttf\")".to_owned(),
        format!("Glyphs = include_glyphs!({DEJAVU:?})"),
        format!("Font = include_font!({DEJAVU:?}, size = 12)"),
        format!("Font = include_font!({DEJAVU:?}, size = 24)"),
        format!("Font = include_font!({DEJAVU:?}, size = 16, bpp = 4)"),
        "Font = include_font!(\"/usr/share/fonts/X11/misc/6x10.pcf.gz\")".into(),
        "Sprite = include_sprite!(\"../../../examples/host/art/rocket.png\", frames = \"4x1\", alpha = 4)".into(),
        "Sprite = include_sprite!(\"../../../docs/img/s65_rocket.png\", resize = \"176x132\")".into(),
        "Pages = include_pages!(\"../../../examples/host/art/pointer.png\", mask = true)".into(),
        "Pages = include_pages!(\"../../../examples/host/art/rocket.png\", resize = \"128x64\", dither = \"atkinson\")".into(),
    ];
    let constants =
        (0..).zip(assets).map(|(index, asset)| format!("pub const A{index}: {asset};\n"));
    let source = format!("pub use lcd_assets::*;\n{}", constants.collect::<String>());
    let (without, with) =
        by_turns(5, || user.build("pub use lcd_assets::*;"), || user.build(&source))?;
    println!("{:<44} {:>9.1?}", "Ten assets add to a debug rebuild", with.saturating_sub(without));
    Ok(())
}
