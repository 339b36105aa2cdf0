//! The C, the Arduino and the MicroPython screen for an HD44780, beside the Rust one: the same
//! random calls must leave the same screen in the model.

mod bus;
mod script;

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use checks::Result;
use checks::program::{BUILT_HERE, converter, output};
use lcd_assets::hd44780::{
    Cursor, Geometry, Screen, Size16x1Tall, Size16x2, Size16x4, Size20x2, Size20x4, Size40x2,
};
use lcd_assets::{__v1, Glyphs};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::Glass;

use self::bus::{Bus, View};
use self::script::Script;
use crate::report::Report;
use crate::tools::{STRICT, Tools};

const SCREENS: usize = 300;
const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/// An asset on a module.
struct Case<'a> {
    name: &'a str,
    /// The arguments of `glyphs`.
    arguments: &'a [&'a str],
    glass: Glass,
    rom: Rom,
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    let many = tools.folder("many glyphs")?.join("many.txt");
    fs::write(&many, many_glyphs())?;
    let many = many.to_string_lossy();
    let case = |name, arguments, glass| Case { name, arguments, glass, rom: Rom::A00 };

    empty_tables(tools, report)?;
    let polish = ["fonts/pl.ttf"];
    case("Polish", &polish, Glass::Size16x2).compare::<Size16x2, 0>(tools, report)?;
    case("Polish and icons", &polish, Glass::Size20x4).compare::<Size20x4, 2>(tools, report)?;
    let ukrainian = ["--lang", "uk"];
    case("Ukrainian", &ukrainian, Glass::Size20x4).compare::<Size20x4, 1>(tools, report)?;
    let tall = ["--lang", "uk", "--cell", "5x10"];
    case("5x10 cells", &tall, Glass::Size16x1Tall).compare::<Size16x1Tall, 1>(tools, report)?;
    let european = ["--lang", "ru", "--lang", "el", "--rom", "a02"];
    let on_a02 = Case { rom: Rom::A02, ..case("ROM A02", &european, Glass::Size16x4) };
    on_a02.compare::<Size16x4, 3>(tools, report)?;
    let mixed = ["fonts/pl.ttf", "--style", "rom", "--chars", "データプ℃°ąćęłńóśźżǖǘЖж\\"];
    case("pairs and two marks", &mixed, Glass::Size40x2).compare::<Size40x2, 0>(tools, report)?;
    let no_rom = ["fonts/pl.ttf", "--rom", "none", "--chars", "abcdez ?żó"];
    case("no ROM", &no_rom, Glass::Size20x2).compare::<Size20x2, 1>(tools, report)?;
    let large =
        [&*many, "--style", "rom", "--lang", "ru", "--range", "U+4E00-U+4EFF", "--chars", "🔋"];
    case("300 glyphs", &large, Glass::Size16x2).compare::<Size16x2, 1>(tools, report)
}

/// Assets with no letters, or no entries at all, give a compiler the most to warn of.
fn empty_tables(tools: &Tools, report: &mut Report) -> Result {
    for (rom, chars) in [("a00", "°"), ("a02", "a")] {
        let folder = tools.folder(&format!("screens empty {rom}"))?;
        let mut convert = converter()?;
        convert.args(["glyphs", "--rom", rom, "--chars", chars, "--name", "X"]);
        output(
            convert.args(["--format", "liquidcrystal", "-o"]).arg(folder.join("x.h")),
            BUILT_HERE,
        )?;
        for (compiler, language) in [("g++", ["-xc++", "-Os"]), ("avr-gcc", ["-xc", "-std=c99"])] {
            let mut unused = Command::new(compiler);
            unused
                .current_dir(&folder)
                .args(language)
                .args(STRICT)
                .args(["-c", "x.h", "-o", "x.o"]);
            output(
                unused.args((compiler == "avr-gcc").then_some("-mmcu=atmega328p")),
                "g++ and gcc-avr",
            )?;
        }
        compile(tools, &folder, "g++", &["-std=c++11", "-xc++", "-O2"], [16, 2, 0])?;
        let mut program = compile(tools, &folder, "gcc", &["-std=c99", "-O2"], [16, 2, 0])?;
        fs::write(folder.join("script"), "write 2 194 176\n")?;
        let expected: &[u8] = if rom == "a00" { b"ddf" } else { b"db0" };
        let sent = output(program.current_dir(folder), BUILT_HERE)?;
        report.check(
            &format!("the C core shows ° rightly with only {chars} on {rom}"),
            sent == expected,
        );
    }
    Ok(())
}

/// A text-grid font with more glyphs than a byte can number, one of them past U+FFFF. Each shows
/// its own code point.
fn many_glyphs() -> String {
    let mut font = String::new();
    for character in ('\u{4e00}'..='\u{4eff}').chain(['🔋']) {
        let _ = writeln!(font, "glyph {character}\n#####");
        for row in 0..7 {
            let dots = format!("{:05b}", (u64::from(character) >> (5 * row)) % 32);
            let _ = writeln!(font, "{}", dots.replace('0', ".").replace('1', "#"));
        }
        font.push('\n');
    }
    font
}

impl Case<'_> {
    fn compare<G: Geometry, const ICONS: usize>(
        &self,
        tools: &Tools,
        report: &mut Report,
    ) -> Result {
        let folder = tools.folder(&format!("screens {}", self.name))?;
        let glyphs = self.convert(&folder)?;
        let script = Script::random::<G>(glyphs, ICONS as u8, SCREENS, self.name.len() as u64);
        let expected = self.views::<G, ICONS>(glyphs, &script)?;

        let size = [G::COLUMNS.into(), G::ROWS.into(), ICONS];
        let mut micropython = tools.python("micropython")?;
        micropython.arg(tools.consumer("screen.py")).args(size.map(|number| number.to_string()));
        let mut consumers = [
            ("the C core", compile(tools, &folder, "gcc", &["-std=c99"], size)?),
            ("the Arduino class", compile(tools, &folder, "g++", &["-std=c++11", "-xc++"], size)?),
            ("MicroPython", micropython),
        ];
        fs::write(folder.join("script"), script.to_text())?;
        for (consumer, command) in &mut consumers {
            let printed = String::from_utf8(output(command.current_dir(&folder), BUILT_HERE)?)?;
            let what = format!("{consumer} matches Rust on {SCREENS} screens: {}", self.name);
            match self.replay::<G>(&printed, ICONS as u8, &expected) {
                Ok(()) => report.check(&what, true),
                Err(error) => {
                    report.check(&format!("{what}: {error}; see {}", folder.display()), false)
                }
            }
        }

        let noise = folder.join("noise");
        fs::create_dir(&noise)?;
        fs::write(noise.join("script"), Script::noise(self.name.len() as u64).to_text())?;
        let printed = String::from_utf8(output(consumers[0].1.current_dir(noise), BUILT_HERE)?)?;
        let mut bus = Bus::new::<G>(self.glass, self.rom)?;
        let outcome = printed.lines().try_for_each(|line| bus.replay(line, ICONS as u8));
        report.check(&format!("the C core takes random bytes: {}", self.name), outcome.is_ok());
        Ok(())
    }

    /// Writes the header and the module, and gives the asset that Rust firmware would have.
    fn convert(&self, folder: &Path) -> Result<Glyphs> {
        let glyphs = || -> Result<Command> {
            let mut command = converter()?;
            command.arg("glyphs").args(self.arguments).args(["--name", "X"]);
            Ok(command)
        };
        output(
            glyphs()?.args(["--format", "liquidcrystal", "-o"]).arg(folder.join("x.h")),
            BUILT_HERE,
        )?;
        output(
            glyphs()?.arg("-o").arg(folder.join("x.py")).arg("-o").arg(folder.join("x.rs")),
            BUILT_HERE,
        )?;
        let source = fs::read_to_string(folder.join("x.rs"))?;
        let (_, array) = source.rsplit_once("&[").ok_or("x.rs has no bytes")?;
        let digits = array.split([',', ' ', '\n']).filter_map(|word| word.strip_prefix("0x"));
        let bytes: Vec<u8> = digits
            .map(|digits| u8::from_str_radix(digits, 16))
            .collect::<std::result::Result<_, _>>()?;
        let bytes = bytes.leak();
        Ok(__v1::glyphs(__v1::borrow(bytes), bytes))
    }

    /// What the Rust screen shows after each screen of the script.
    fn views<G: Geometry, const ICONS: usize>(
        &self,
        glyphs: Glyphs,
        script: &Script,
    ) -> Result<Vec<View>> {
        let mut bus = Bus::new::<G>(self.glass, self.rom)?;
        let mut screen = Screen::<G, ICONS>::new(glyphs);
        screen.set_cursor(Cursor::Underline);
        let (mut views, mut crowded) = (Vec::new(), 0);
        for calls in &script.0 {
            calls.iter().for_each(|call| call.apply(&mut screen));
            screen.operations().try_for_each(|it| bus.send(it.is_data(), it.byte()))?;
            views.push(bus.view());
            crowded += usize::from(screen.fallbacks().next().is_some());
        }
        if crowded < SCREENS / 10 {
            return Err(format!("{}: only {crowded} screens run out of slots", self.name).into());
        }
        Ok(views)
    }

    fn replay<G: Geometry>(&self, printed: &str, icons: u8, expected: &[View]) -> Result {
        if printed.lines().count() != expected.len() {
            return Err("it did not show every screen".into());
        }
        let mut bus = Bus::new::<G>(self.glass, self.rom)?;
        for (number, (line, expected)) in printed.lines().zip(expected).enumerate() {
            bus.replay(line, icons).map_err(|error| format!("on screen {number}, {error}"))?;
            let view = bus.view();
            let wrong = view.dots.iter().zip(&expected.dots).position(|(ours, rust)| ours != rust);
            if let Some(cell) = wrong {
                return Err(format!("cell {cell} of screen {number} differs").into());
            }
            // Rust hides a cursor that is outside the screen; the others leave it where it was.
            if expected.cursor.is_some() && view.cursor != expected.cursor {
                return Err(format!("the cursor of screen {number} differs").into());
            }
        }
        Ok(())
    }
}

/// Builds `screen.c` for a screen of these columns, rows and icons, and gives the program.
fn compile(
    tools: &Tools,
    folder: &Path,
    compiler: &str,
    language: &[&str],
    [columns, rows, icons]: [usize; 3],
) -> Result<Command> {
    let program = folder.join(format!("screen-{compiler}"));
    let mut compile = Command::new(compiler);
    compile.args(language).args(STRICT).args(SANITIZERS).arg("-I").arg(folder);
    compile.args([
        format!("-DCOLUMNS_={columns}"),
        format!("-DROWS_={rows}"),
        format!("-DICONS_={icons}"),
    ]);
    output(compile.arg(tools.consumer("screen.c")).arg("-o").arg(&program), "gcc and g++")?;
    Ok(Command::new(program))
}
