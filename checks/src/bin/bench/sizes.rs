//! Flash bytes. The peers' figures do not depend on the host; `docs/performance.md` has their method.

use checks::Result;
use lcd_assets_build::{Job, Kind};

use crate::DEJAVU;

pub(crate) fn icon_files() -> Result<Vec<std::path::PathBuf>> {
    let entries = std::fs::read_dir("/usr/share/icons/Tango/32x32/apps")?.flatten();
    let mut files: Vec<_> = entries
        .filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_file()))
        .map(|e| e.path())
        .collect();
    files.retain(|path| path.extension().is_some_and(|extension| extension == "png"));
    files.sort();
    Ok(files)
}

fn row(name: &str, ours: usize, peer: &str, theirs: usize) -> f64 {
    let ratio = ours as f64 / theirs as f64;
    println!("{name:<44} {ours:>9}   {peer:<18} {theirs:>9} {ratio:>6.2} of theirs");
    ratio
}

pub(crate) fn run() -> Result {
    let font = |path: &str| Job::new(Kind::Font).source(path).option("no_kerning", true);
    let mut ratios = Vec::new();
    for (name, peer) in [
        ("5x8", 1028),
        ("6x10", 1191),
        ("9x15", 1497),
        ("10x20", 1722),
        ("ter-u16n_unicode", 1379),
        ("ter-u32n_unicode", 2404),
    ] {
        let ours = font(&format!("/usr/share/fonts/X11/misc/{name}.pcf.gz")).run()?;
        ratios.push(row(name, ours.flash_bytes(), "u8g2", peer));
    }
    for (size, peer) in [(12, 1473), (24, 2787), (48, 5739)] {
        let ours = font(DEJAVU).option("size", size).run()?;
        ratios.push(row(&format!("DejaVu Sans {size} px"), ours.flash_bytes(), "u8g2", peer));
    }
    println!("Mean at 1 bpp: {:.2} of u8g2's", ratios.iter().sum::<f64>() / ratios.len() as f64);
    for (size, peer) in [(16, 4988), (24, 8664)] {
        let ours = font(DEJAVU).option("size", size).option("bpp", 4).run()?;
        row(&format!("DejaVu Sans {size} px, 4 bpp"), ours.flash_bytes(), "lv_font_conv", peer);
    }
    let icon = |path| {
        Ok(Job::new(Kind::Sprite).source(path).option("background", "white").run()?.flash_bytes())
    };
    let icons = icon_files()?.into_iter().map(icon).sum::<Result<usize>>()?;
    row("28 Tango icons", icons, "LZ4 HC", 27_461);
    row("28 Tango icons", icons, "zlib -9", 22_712);
    println!();
    Ok(())
}
