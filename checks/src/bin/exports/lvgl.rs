//! Files for LVGL, drawn by versions 8 and 9 as built from their own sources.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread;

use checks::Result;
use checks::program::{BUILT_HERE, output};

use crate::cases::{
    Case, Exported, FONTS, INKS, MANY_LETTERS, PAGES, PAST_16_BITS, SHADED_FONTS, SHAPED,
    SOFT_SPRITE, SPRITES, case,
};
use crate::report::Report;
use crate::tools::{STRICT, Tools};

pub(crate) const FORMAT: &str = "--format lvgl";
/// The crates that carry the sources.
pub(crate) const CRATE_OF_8: &str = "lvgl-sys";
pub(crate) const CRATE_OF_9: &str = "lightvgl-sys";

/// Kerning in pairs of 8 and of 16 bits. `PAST_16_BITS` has it in classes.
pub(crate) const KERNING_PAIRS: [Case; 2] = [
    case(
        "a few kerning pairs",
        "font DejaVu/DejaVuSans.ttf --size 24 --range 0x20,0-9,A-B,0x54,0x56,0x6f",
    ),
    case(
        "kerning pairs past 256 glyphs",
        "font DejaVu/DejaVuSans.ttf --size 16 --range 0x20,A-B,0x54,0x56,0x6f,0x2190-0x22ff",
    ),
];
const LARGE_FONT: Case =
    case("an accent 130 px up", "font DejaVu/DejaVuSans.ttf --size 215 --range 0x20,0x31,0xaf");
/// `[` follows the run of capitals, and is not in the font.
const AFTER_A_RUN: Case =
    case("nothing for `[`", "font X11/6x10.pcf.gz --range A-Z,0xd3").drawing("A");
const MANUAL: Case =
    case("the manual's", "font fonts/pl.ttf --size 16 --bpp 4").drawing("Wilgotność");

/// What is not needed to draw a label and an image in software, and would double the build's time.
const LEFT_OUT: [&str; 16] = [
    "drivers",
    "debugging",
    "others",
    "widgets/3dtexture",
    "draw/nanovg",
    "draw/nema_gfx",
    "draw/nxp",
    "draw/opengles",
    "draw/renesas",
    "draw/sdl",
    "draw/vg_lite",
    "draw/eve",
    "draw/espressif",
    "draw/dma2d",
    "extra/libs",
    "extra/widgets",
];
const SETTINGS: [&str; 6] = [
    "-DLV_CONF_SKIP",
    "-DLV_COLOR_DEPTH=16",
    "-DLV_MEM_SIZE=16000000",
    "-DLV_USE_THEME_DEFAULT=0",
    "-DLV_USE_THEME_BASIC=0",
    "-DLV_USE_THEME_MONO=0",
];

/// One build of the library.
struct Library {
    name: &'static str,
    sources: PathBuf,
    settings: Vec<&'static str>,
    archive: PathBuf,
}

pub(crate) fn sources(tools: &Tools, carrier: &str) -> Result<PathBuf> {
    Ok(tools.crate_folder(carrier)?.join("vendor/lvgl"))
}

fn c_files(folder: &Path, files: &mut Vec<PathBuf>) -> Result {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() && !LEFT_OUT.iter().any(|left_out| path.ends_with(left_out)) {
            c_files(&path, files)?;
        } else if path.extension().is_some_and(|extension| extension == "c") {
            files.push(path);
        }
    }
    Ok(())
}

impl Library {
    fn build(
        tools: &Tools,
        name: &'static str,
        carrier: &str,
        more: &[&'static str],
    ) -> Result<Self> {
        let library = Self {
            name,
            sources: sources(tools, carrier)?,
            settings: [&SETTINGS, more].concat(),
            archive: tools.cache.join(format!("{}.a", name.replace(' ', "-"))),
        };
        if !library.archive.exists() {
            library.compile(&tools.folder(name)?)?;
        }
        Ok(library)
    }

    fn compiler(&self) -> Command {
        let mut compile = Command::new("gcc");
        compile.args(&self.settings).arg("-isystem").arg(&self.sources);
        compile
    }

    fn compile(&self, folder: &Path) -> Result {
        let mut files = Vec::new();
        c_files(&self.sources.join("src"), &mut files)?;
        let objects: Vec<PathBuf> =
            (0..files.len()).map(|index| folder.join(format!("{index}.o"))).collect();
        let workers = thread::available_parallelism()?.get();
        let compile_share = |worker: usize| -> Result {
            for (file, object) in files.iter().zip(&objects).skip(worker).step_by(workers) {
                output(self.compiler().args(["-w", "-c"]).arg(file).arg("-o").arg(object), "gcc")?;
            }
            Ok(())
        };
        thread::scope(|scope| {
            let shares: Vec<_> =
                (0..workers).map(|worker| scope.spawn(move || compile_share(worker))).collect();
            shares
                .into_iter()
                .try_for_each(|share| share.join().map_err(|_| "a worker panicked")?)
        })?;
        let draft = folder.join("lvgl.a");
        output(Command::new("ar").arg("rcs").arg(&draft).args(objects), "binutils")?;
        Ok(fs::rename(draft, &self.archive)?)
    }

    fn draw(&self, tools: &Tools, exported: &Exported) -> Result<Vec<u8>> {
        let program = exported.file.with_file_name("draw");
        let mut compile = self.compiler();
        compile.arg("-std=c99").args(STRICT).arg(format!("-DFRAMES={}", exported.number("frames")));
        compile.arg(tools.consumer("lvgl.c")).arg(&exported.file).arg(&self.archive);
        output(compile.arg("-o").arg(&program), "gcc")?;
        output(Command::new(program).args(exported.scene()), BUILT_HERE)
    }

    fn compare(&self, tools: &Tools, report: &mut Report, exported: &Exported) -> Result {
        report.compare(self.name, exported, &self.draw(tools, exported)?)
    }
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    let nine = Library::build(tools, "LVGL 9", CRATE_OF_9, &[])?;
    let eight = Library::build(tools, "LVGL 8", CRATE_OF_8, &[])?;
    let mut all_sources = String::new();
    let fonts = [&FONTS[..], &[MANY_LETTERS, PAST_16_BITS], &KERNING_PAIRS, &SHADED_FONTS, &SHAPED];
    for case in [&fonts.concat()[..], &PAGES, &SPRITES, &INKS, &[SOFT_SPRITE]].concat() {
        let exported = case.export(tools, FORMAT, "c")?;
        eight.compare(tools, report, &exported)?;
        nine.compare(tools, report, &exported)?;
        all_sources += &fs::read_to_string(&exported.file)?;
    }
    let kinds = [".glyph_ids_size = 0", ".glyph_ids_size = 1", ".kern_classes = 1"];
    report.check(
        "those had each kind of kerning",
        kinds.iter().all(|kind| all_sources.contains(kind)),
    );
    let mut after_a_run = AFTER_A_RUN.export(tools, FORMAT, "c")?;
    after_a_run.text.push('[');
    eight.compare(tools, report, &after_a_run)?;

    let settings = ["-DLV_COLOR_16_SWAP=1", "-DLV_FONT_FMT_TXT_LARGE=1"];
    let other = Library::build(tools, "LVGL 8 swapped and large", CRATE_OF_8, &settings)?;
    for case in [SPRITES[0], SPRITES[1], LARGE_FONT] {
        other.compare(tools, report, &case.export(tools, FORMAT, "c")?)?;
    }
    let failure = nine.draw(tools, &LARGE_FONT.export(tools, FORMAT, "c")?).err();
    let names_the_setting =
        failure.is_some_and(|error| error.to_string().contains("set LV_FONT_FMT_TXT_LARGE"));
    report.check("without its setting, a large font does not compile", names_the_setting);

    let manual = MANUAL.export(tools, FORMAT, "c")?;
    report.illustrate("lvgl", &manual, &nine.draw(tools, &manual)?, [255; 4])
}
