//! Builds the example firmware, runs it under simavr and QEMU, feeds what it puts on the bus into
//! the controller models, and compares each display with what the host draws.

mod arduino;
mod compare;
mod damage;
mod displays;
mod drawing;
mod far;
mod readout;
mod twins;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use checks::chip::{Binary, Report, Tools, Trace};
use checks::cross::{self, AVR, CORTEX_M0};
use checks::program::run;
use checks::{Result, root};
use lcd_assets::hd44780::{Size16x2, Size20x4};
use lcd_assets::{Glyphs, include_glyphs};
use lcd_assets_build::__private::Format;
use lcd_assets_build::{Job, Kind};
use lcd_assets_sim::hd44780::Glass;

use compare::{Graphic, POLISH};

const UKRAINIAN: Glyphs = include_glyphs!(lang = "uk");

fn main() -> ExitCode {
    checks::task("firmware", |_| {
        let (tools, mut report) = (Tools::find()?, Report::default());
        avr_examples(&tools, &mut report)?;
        arm(&tools, &mut report)?;
        let damaged = damage::assets()?;
        fs::write(tools.out.join("damaged.rs"), damage::source(&damaged))?;
        let folder = cross::firmware("checks/avr", AVR, &["--features=damaged"])?;
        drawing::check(&tools, &folder, &mut report)?;
        readout::check(&tools, &folder, &mut report)?;
        slots(&tools, &folder, &mut report)?;
        displays::check(&tools, &folder, &mut report)?;
        twins::check(&tools, &damaged)?;
        other_processors()?;
        far::check()?;
        size(&folder, &mut report)?;
        report.finish()
    })
}

fn build_c_example(tools: &Tools) -> Result<PathBuf> {
    let glyphs = Job::new(Kind::Glyphs).source(root().join("fonts/pl.ttf")).run_unpacked()?;
    fs::write(
        tools.out.join("pl.h"),
        glyphs.export(Format::parse("liquidcrystal", Kind::Glyphs)?, "pl.h")?.bytes,
    )?;
    let file = tools.out.join("hd44780_c.elf");
    let mut compile = Command::new("avr-gcc");
    compile.args(["-std=c99", "-Wall", "-Wextra", "-Werror", "-Os", "-mmcu=atmega328p"]);
    compile.arg("-I").arg(&tools.out).arg(root().join("examples/c/hello.c"));
    run(compile.arg("-o").arg(&file), "gcc-avr and avr-libc")?;
    Ok(file)
}

fn avr_examples(tools: &Tools, report: &mut Report) -> Result {
    let folder = cross::firmware("examples/avr", AVR, &[])?;
    let mut run = |name: &str, file: &Path| -> Result<(Binary, Trace)> {
        let (binary, trace) =
            (Binary::read(file)?, tools.simulate(file, name.starts_with("hd44780"))?);
        report.firmware(name, &binary, Some(&trace));
        Ok((binary, trace))
    };
    let mut example = |name: &str| run(name, &folder.join(name).with_extension("elf"));
    let (hello, hello_trace) = example("hd44780_hello")?;
    let (_, tick_trace) = example("hd44780_tick")?;
    let (_, menu_trace) = example("st7565_menu")?;
    let (_, face_trace) = example("s65_face")?;
    let (_, c_trace) = run("hd44780_c", &build_c_example(tools)?)?;

    let greeting = "Zażółć gęślą\nWitaj, Łodzi!";
    let last_page = "Zażółć gęślą jaźń\nTemperatura: 21.5 C\nWilgotność: 48 %\nŹródło: sieć";
    let out = &tools.out;
    compare::characters(
        POLISH,
        &hello_trace,
        Size16x2,
        Glass::Size16x2,
        greeting,
        &out.join("hd44780_hello.png"),
    )?;
    compare::characters(
        POLISH,
        &c_trace,
        Size16x2,
        Glass::Size16x2,
        greeting,
        &out.join("hd44780_c.png"),
    )?;
    arduino::check(tools, report, greeting)?;
    compare::characters(
        POLISH,
        &tick_trace,
        Size20x4,
        Glass::Size20x4,
        last_page,
        &out.join("hd44780_tick.png"),
    )?;
    Graphic::Menu.compare(&menu_trace.events, &out.join("st7565_menu.png"))?;
    Graphic::Face.compare(&face_trace.events, &out.join("s65_face.png"))?;

    report.at_most("Polish hello: flash", hello.flash, 3072);
    report.at_most("Polish hello: static RAM", hello.ram, 128);
    report.at_most(
        "Longest tick(), 20x4: cycles",
        tick_trace.times(1).into_iter().max().ok_or("no ticks")?,
        800,
    );
    Ok(())
}

fn slots(tools: &Tools, folder: &Path, report: &mut Report) -> Result {
    let trace = tools.simulate(&folder.join("time_slots.elf"), true)?;
    let text = "Задати температуру\nРозклад Дата Час\nМова Живлення Яя Юю\nПідсвічування";
    let picture = tools.out.join("hd44780_slots.png");
    compare::characters(UKRAINIAN, &trace, Size20x4, Glass::Size20x4, text, &picture)?;
    let longest = trace.times(1).into_iter().max().ok_or("no ticks")?;
    report.at_most("Longest tick(), 20x4, Ukrainian: cycles", longest, 800);
    Ok(())
}

fn arm(tools: &Tools, report: &mut Report) -> Result {
    let build = |arguments| cross::firmware("examples/cortex-m", CORTEX_M0, arguments);
    let board = Binary::read(&build(&["--bin=stm32f030_hd44780"])?.join("stm32f030_hd44780"))?;
    report.firmware("stm32f030_hd44780", &board, None);
    let file = build(&["--bin=draw", "--features=qemu"])?.join("draw");
    report.firmware("draw (Cortex-M0)", &Binary::read(&file)?, None);
    let trace = tools.emulate(&file)?;
    let mut scenes = trace.events.split(|event| event.kind == 'M');
    for (scene, name) in
        [(Graphic::Menu, "cortex_m_menu.png"), (Graphic::Face, "cortex_m_face.png")]
    {
        scene.compare(scenes.next().ok_or("a scene is missing")?, &tools.out.join(name))?;
    }
    Ok(())
}

/// The runtime and the drivers must build for an ARM7, and for a RISC-V without atomics.
fn other_processors() -> Result {
    for target in ["armv4t-none-eabi", "riscv32imc-unknown-none-elf"] {
        let arguments = ["--package=lcd-assets-drivers", "--features=embedded-graphics"];
        cross::firmware(".", target, &arguments)?;
    }
    Ok(())
}

fn size(folder: &Path, report: &mut Report) -> Result {
    let read = |name: &str| Binary::read(&folder.join(format!("size_{name}.elf")));
    let (nothing, small, smaller) = (read("nothing")?, read("small")?, read("smaller")?);
    let (large, poster) = (read("large")?, read("poster")?);
    let code = |binary: &Binary| binary.flash - nothing.flash - binary.assets;
    report.at_most("Code for 1 bpp text, plain encoding", code(&small), 2300);
    report.figure("Code for 1 bpp text, packed encoding", code(&large));
    report.figure("Code for a blit", code(&poster));
    let ram = [&small, &large, &poster].map(|binary| binary.ram - nothing.ram);
    report.at_most("RAM taken by two fonts and 1,600 bytes of pages", ram.iter().sum(), 0);

    // The two fonts have the same decoder, so their binaries differ by their data alone.
    let stated = |font: &str| -> Result<u64> {
        let job = Job::new(Kind::Font);
        Ok(job.source(format!("/usr/share/fonts/X11/misc/{font}.pcf.gz")).run()?.flash_bytes()
            as u64)
    };
    let (six, five) = (stated("6x10")?, stated("5x8")?);
    let error = (small.flash - smaller.flash).abs_diff(six - five) + small.assets.abs_diff(six);
    report.at_most("Difference between flash_bytes and the linked binary", error, 2);
    Ok(())
}
