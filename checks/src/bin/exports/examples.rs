//! The program at the head of each generated file must compile as it stands.
//!
//! Arduino's core, LVGL, MicroPython and the Rust crates are the real ones. No package has the
//! Arduino display libraries, so `declared.h` declares the calls that their sources have.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use checks::program::{BUILT_HERE, cargo, converter, output};
use checks::{Result, root};

use crate::avr::{ARDUINO_PACKAGES, arduino_compiler};
use crate::lvgl;
use crate::picture::Picture;
use crate::report::Report;
use crate::tools::{STRICT, Tools};

const TEXT: &str = "--text Zażółć~\"gęślą\"~??/~*/\\n21°C~\\";
const GLYPHS: &str = "glyphs fonts/pl.ttf";
const FONT: &str = "font fonts/pl.ttf";
const MESSAGES: &str = "messages lcd-assets/tests/lang/*.po";
/// Their names are Arduino's too.
const PAGES: [&str; 3] = ["pages b1.png", "pages a0.gif --mask", "pages spi.png --frames 2x1"];
const SPRITES: [&str; 3] =
    ["sprite b1.png --background red", "sprite a0.gif", "sprite spi.png --frames 2x1"];

/// Two frames of two pixels, one of them transparent, shown for 0.1 and 0.2 seconds.
const ANIMATION: &[u8] = b"GIF89a\x02\0\x01\0\x80\0\0\0\0\0\xff\xff\xff\
    !\xf9\x04\x09\x0a\0\x01\0,\0\0\0\0\x02\0\x01\0\0\x02\x02\x44\x0a\0\
    !\xf9\x04\x09\x14\0\x01\0,\0\0\0\0\x02\0\x01\0\0\x02\x02\x0c\x0a\0;";

/// What `declared.h` stands for.
const HEADERS: &str = "LiquidCrystal.h LiquidCrystal_I2C.h hd44780.h hd44780ioClass/hd44780_I2Cexp.h \
    hd44780ioClass/hd44780_pinIO.h U8g2lib.h Adafruit_GFX.h Adafruit_SSD1306.h Adafruit_SH110X.h \
    Adafruit_PCD8544.h Adafruit_ST7735.h Adafruit_ST7789.h Adafruit_ILI9341.h TFT_eSPI.h LovyanGFX.hpp \
    LGFX_AUTODETECT.hpp LittleFS.h";

/// A generated file, and the program from its head.
struct Example {
    command: String,
    file: PathBuf,
    program: String,
}

/// Each of `assets` with each of `setups`, written to files that end in `extension`.
fn examples(
    tools: &Tools,
    assets: &[&str],
    setups: &[&str],
    extension: &str,
) -> Result<Vec<Example>> {
    let folder = tools.folder("examples")?;
    let mut all = Vec::new();
    for (asset, setup) in assets.iter().flat_map(|asset| setups.iter().map(move |it| (asset, it))) {
        let has_text = asset.starts_with("glyphs") || asset.starts_with("font");
        let command = format!("{asset} {setup} {}", if has_text { TEXT } else { "" });
        let file = folder.join(format!("asset{}.{extension}", fs::read_dir(&folder)?.count()));
        let argument = |word: &str| match word.ends_with(".png") || word.ends_with(".gif") {
            true => folder.join(word),
            false => word.replace('~', " ").into(),
        };
        let arguments = command.split_whitespace().map(argument);
        output(converter()?.args(arguments).arg("-o").arg(&file), BUILT_HERE)?;

        let (source, mark) =
            (fs::read_to_string(&file)?, if extension == "py" { "#" } else { "//" });
        let head = source
            .lines()
            .map_while(|line| line.strip_prefix(mark))
            .skip_while(|line| !line.is_empty());
        let lines =
            head.map_while(|line| line.strip_prefix("     ").or(line.is_empty().then_some("")));
        let program: String = lines.map(|line| format!("{line}\n")).collect();
        if !program.contains(&*file.file_stem().unwrap_or_default().to_string_lossy()) {
            return Err(format!("{} has no example", file.display()).into());
        }
        all.push(Example { command: format!("{asset} {setup} -o .{extension}"), file, program });
    }
    Ok(all)
}

/// Gives each program to `compiler`, as a file of the type `extension`.
fn compile(
    report: &mut Report,
    examples: &[Example],
    extension: &str,
    compiler: impl Fn(&Example) -> Result<Command>,
    needs: &str,
) -> Result {
    for example in examples {
        let program = example.file.with_extension(format!("main.{extension}"));
        fs::write(&program, &example.program)?;
        let built = output(compiler(example)?.arg(program), needs);
        report.succeeds(&format!("the example of {}", example.command), built);
    }
    Ok(())
}

fn sketches(tools: &Tools, report: &mut Report) -> Result {
    let headers = tools.folder("declared")?;
    fs::create_dir(headers.join("hd44780ioClass"))?;
    for header in HEADERS.split_whitespace() {
        fs::write(headers.join(header), format!("#include {:?}\n", tools.consumer("declared.h")))?;
    }
    let mut all = examples(tools, &[MESSAGES], &[""], "h")?;
    let modules = [
        "",
        "--display 20x4 --wiring i2c",
        "--display 40x4 --library hd44780",
        "--cell 5x10 --library hd44780 --wiring parallel",
        "--cell 5x10 --library liquidcrystal_i2c",
    ];
    let formats =
        ["liquidcrystal", "createchar"].map(|format| format!("{GLYPHS} --format {format}"));
    all.extend(examples(tools, &formats.each_ref().map(String::as_str), &modules, "h")?);
    let one_bit = [&[FONT][..], &PAGES].concat();
    all.extend(examples(tools, &one_bit, &["--format u8g2"], "h")?);
    all.extend(examples(tools, &one_bit, &["--format u8g2 --display st7565"], "c")?);
    let libraries =
        ["--format gfx", "--format gfx --library tft_espi", "--format gfx --library lovyangfx"];
    all.extend(examples(tools, &[&one_bit[..], &SPRITES].concat(), &libraries, "h")?);
    let others = [
        "--format gfx --display sh1106 --wiring spi",
        "--format gfx --display mono:84x48",
        "--format gfx --display rgb:160x128",
        "--format gfx --display rgb:240x240",
        "--format vlw",
        "--format vlw --library lovyangfx",
    ];
    all.extend(examples(tools, &[FONT], &others, "h")?);
    let compiler = |_: &Example| {
        let mut compiler = arduino_compiler();
        compiler.args(["-fsyntax-only", "-include", "Arduino.h", "-I"]).arg(&headers);
        Ok(compiler)
    };
    compile(report, &all, "cpp", compiler, ARDUINO_PACKAGES)
}

fn in_c(tools: &Tools, report: &mut Report) -> Result {
    let gcc = || {
        let mut gcc = Command::new("gcc");
        gcc.args(["-std=c99", "-fsyntax-only"]).args(STRICT);
        gcc
    };
    let plain = examples(tools, &[GLYPHS, FONT, PAGES[0], SPRITES[1]], &[""], "h")?;
    compile(report, &plain, "c", |_| Ok(gcc()), "gcc")?;
    let font = format!("{FONT} --lvgl-fallback lv_font_montserrat_14");
    let for_lvgl =
        examples(tools, &[&font, PAGES[0], SPRITES[1], SPRITES[2]], &[lvgl::FORMAT], "c")?;
    for carrier in [lvgl::CRATE_OF_8, lvgl::CRATE_OF_9] {
        let sources = lvgl::sources(tools, carrier)?;
        // With the file itself in view, a declaration that differs from it is an error.
        let compiler = |example: &Example| {
            let mut gcc = gcc();
            gcc.args(["-DLV_CONF_SKIP", "-DLV_COLOR_DEPTH=16", "-isystem"]).arg(&sources);
            gcc.arg("-include").arg(&example.file);
            Ok(gcc)
        };
        compile(report, &for_lvgl, "c", compiler, "gcc")?;
    }
    Ok(())
}

fn in_python(tools: &Tools, report: &mut Report) -> Result {
    let mut all = examples(tools, &[GLYPHS], &["--display 20x4", "--wiring parallel"], "py")?;
    let displays = ["", "--display sh1106 --wiring spi", "--display mono:84x48"];
    all.extend(examples(tools, &[FONT, PAGES[0], PAGES[1]], &displays, "py")?);
    all.extend(examples(tools, &[FONT, SPRITES[2]], &["--display rgb:160x128"], "py")?);
    let interpreter = |example: &Example| {
        let mut micropython = tools.python("micropython")?;
        micropython.current_dir(example.file.with_file_name("")).arg(tools.consumer("example.py"));
        Ok(micropython)
    };
    compile(report, &all, "py", interpreter, BUILT_HERE)
}

/// Each program is a module of one `no_std` crate.
fn in_rust(tools: &Tools, report: &mut Report) -> Result {
    let mut all = examples(tools, &[MESSAGES], &[""], "rs")?;
    let modules = ["", "--display 20x4 --wiring i2c", "--display 40x4", "--cell 5x10"];
    all.extend(examples(tools, &[GLYPHS], &modules, "rs")?);
    let one_bit = [
        "",
        "--display st7565",
        "--display sh1106 --wiring spi",
        "--display mono:128x32",
        "--library embedded_graphics",
    ];
    all.extend(examples(tools, &[FONT, PAGES[0], PAGES[1]], &one_bit, "rs")?);
    all.extend(examples(
        tools,
        &[FONT, SPRITES[0], SPRITES[1]],
        &["--display s65", "--display rgb:240x240"],
        "rs",
    )?);

    let folder = tools.folder("examples")?;
    let module = |(number, example): (usize, &Example)| {
        format!("pub mod example{number} {{\n{}}}\n", example.program)
    };
    let modules: String = all.iter().enumerate().map(module).collect();
    fs::write(folder.join("lib.rs"), format!("#![no_std]\n#![deny(warnings)]\n{modules}"))?;
    let path = |name| root().join(name);
    let manifest = format!(
        "[workspace]\n[package]\nname = \"examples\"\nedition = \"2024\"\n[lib]\npath = \"lib.rs\"\n\
         [dependencies]\nembedded-graphics = \"0.8\"\nembedded-hal = \"1\"\nlcd-assets-drivers.path = {:?}\n\
         lcd-assets = {{ path = {:?}, default-features = false, features = [\"embedded-graphics\"] }}\n",
        path("lcd-assets-drivers"),
        path("lcd-assets"),
    );
    fs::write(folder.join("Cargo.toml"), manifest)?;
    fs::copy(path("Cargo.lock"), folder.join("Cargo.lock"))?;
    let mut check = cargo();
    check
        .current_dir(folder)
        .args(["check", "--quiet", "--target-dir"])
        .arg(tools.cache.join("rust"));
    let built = output(&mut check, "Rust");
    report.succeeds(&format!("the examples of {} Rust files", all.len()), built);
    Ok(())
}

fn write_pictures(folder: &Path) -> Result {
    let picture = Picture::from_fn(18, 9, |x, y| [0, 0, 0, if x > y { 255 } else { 0 }]);
    picture.write(&folder.join("b1.png"))?;
    picture.write(&folder.join("spi.png"))?;
    Ok(fs::write(folder.join("a0.gif"), ANIMATION)?)
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    write_pictures(&tools.folder("examples")?)?;
    sketches(tools, report)?;
    in_c(tools, report)?;
    in_python(tools, report)?;
    in_rust(tools, report)
}
