//! The surveyed fonts, from Debian's packages.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

use checks::Result;
use checks::program::run;

/// The families that the fitter's costs were tuned on.
const TUNED: &[&str] = &[
    "fonts-cantarell",
    "fonts-dejavu-core",
    "fonts-dejavu-extra",
    "fonts-firacode",
    "fonts-freefont-ttf",
    "fonts-inter",
    "fonts-lato",
    "fonts-liberation2",
    "fonts-open-sans",
    "fonts-roboto-slab",
    "fonts-roboto-unhinted",
    "fonts-wqy-microhei",
];

const OTHERS: &[&str] = &[
    "fonts-cmu",
    "fonts-comfortaa",
    "fonts-crosextra-caladea",
    "fonts-crosextra-carlito",
    "fonts-jetbrains-mono",
    "fonts-karla",
    "fonts-linuxlibertine",
    "fonts-oxygen",
    "fonts-paratype",
    "fonts-sil-gentium",
    "fonts-texgyre",
    "fonts-urw-base35",
    "fonts-vollkorn",
];

const BITMAP_PACKAGE: &str = "xfonts-base";
const BITMAPS: [&str; 10] =
    ["6x10", "6x12", "6x13", "6x13B", "7x13", "7x14", "8x13", "9x15", "9x18", "10x20"];

/// Fonts whose results are added up.
pub(crate) struct Group {
    pub(crate) name: &'static str,
    pub(crate) files: Vec<PathBuf>,
}

pub(crate) fn from_debian() -> Result<Vec<Group>> {
    let packages = TUNED.iter().chain(OTHERS).chain([&BITMAP_PACKAGE]).copied();
    let absent: Vec<&str> = packages.filter(|package| files_of(package).is_empty()).collect();
    if !absent.is_empty() {
        let absent = absent.join(" ");
        return Err(format!("name some font files, or run: apt-get install {absent}").into());
    }
    let bitmap = |name| format!("/usr/share/fonts/X11/misc/{name}.pcf.gz").into();
    Ok(vec![
        Group { name: "Outline fonts, used for tuning", files: outline_fonts(TUNED) },
        Group { name: "Outline fonts of other families", files: outline_fonts(OTHERS) },
        Group { name: "X11 bitmap fonts", files: BITMAPS.map(bitmap).into() },
    ])
}

fn outline_fonts(packages: &[&str]) -> Vec<PathBuf> {
    let is_outline = |file: &Path| {
        file.extension().is_some_and(|end| end == "ttf" || end == "otf" || end == "ttc")
    };
    // Packages link to one file under several names.
    let files = packages.iter().flat_map(|package| files_of(package));
    let files = files.filter(|file| is_outline(file)).filter_map(|file| file.canonicalize().ok());
    files.collect::<BTreeSet<_>>().into_iter().collect()
}

/// None, if the package is not installed.
fn files_of(package: &str) -> Vec<PathBuf> {
    let listing = run(Command::new("dpkg-query").args(["--listfiles", package]), "dpkg");
    listing.unwrap_or_default().lines().map(PathBuf::from).collect()
}
