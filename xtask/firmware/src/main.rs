//! Builds the example firmware, runs it under simavr and QEMU, feeds what it puts on the bus into
//! the controller models, and compares the glass with what the host draws.

mod arduino;
mod binary;
mod displays;
mod drawing;
mod far;
mod glass;
mod readout;
mod report;
mod tools;
mod trace;
mod translations;
mod twins;

use std::path::Path;
use std::process::ExitCode;

use lcd_assets::hd44780::{Size16x2, Size20x4};
use lcd_assets::{Glyphs, include_glyphs};
use lcd_assets_sim::hd44780::Glass;

use binary::Binary;
use glass::Graphic;
use report::Report;
use tools::Tools;
use trace::Trace;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const UKRAINIAN: Glyphs = include_glyphs!(lang = "uk");

fn main() -> ExitCode {
    let mut report = Report::default();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let outcome = Tools::find(&root).and_then(|tools| {
        if std::env::args().any(|argument| argument == "translations") {
            return translations::check(&tools, &root, &mut report);
        }
        avr_examples(&tools, &mut report)?;
        arm(&tools, &mut report)?;
        let folder = tools.build_avr("xtask/measure")?;
        drawing::check(&tools, &folder, &mut report)?;
        twins::check(&tools, &folder)?;
        readout::check(&tools, &folder, &mut report)?;
        slots(&tools, &folder, &mut report)?;
        displays::check(&tools, &folder, &mut report)?;
        twins::check_other_levels(&tools)?;
        far::check(&tools)?;
        size(&folder, &mut report)
    });
    match outcome.and_then(|()| report.finish()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn avr_examples(tools: &Tools, report: &mut Report) -> Result {
    let folder = tools.build_avr("examples/avr")?;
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
    let (_, c_trace) = run("hd44780_c", &tools.build_c_example()?)?;

    let greeting = "Zażółć gęślą\nWitaj, Łodzi!";
    let last_page = "Zażółć gęślą jaźń\nTemperatura: 21.5 C\nWilgotność: 48 %\nŹródło: sieć";
    let out = &tools.out;
    glass::characters(
        &hello_trace,
        Size16x2,
        Glass::Size16x2,
        greeting,
        &out.join("hd44780_hello.png"),
    )?;
    glass::characters(&c_trace, Size16x2, Glass::Size16x2, greeting, &out.join("hd44780_c.png"))?;
    arduino::check(tools, report, greeting)?;
    glass::characters(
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
    glass::characters_with(UKRAINIAN, &trace, Size20x4, Glass::Size20x4, text, &picture)?;
    let longest = trace.times(1).into_iter().max().ok_or("no ticks")?;
    report.at_most("Longest tick(), 20x4, Ukrainian: cycles", longest, 800);
    Ok(())
}

fn arm(tools: &Tools, report: &mut Report) -> Result {
    let board = Binary::read(&tools.build_cortex_m("stm32f030_hd44780", false)?)?;
    report.firmware("stm32f030_hd44780", &board, None);
    let file = tools.build_cortex_m("draw", true)?;
    report.firmware("draw (Cortex-M0)", &Binary::read(&file)?, None);
    let trace = tools.emulate(&file)?;
    let mut scenes = trace.events.split(|event| event.kind == 'M');
    for (scene, name) in
        [(Graphic::Menu, "cortex_m_menu.png"), (Graphic::Face, "cortex_m_face.png")]
    {
        scene.compare(scenes.next().ok_or("a scene is missing")?, &tools.out.join(name))?;
    }
    tools.build_arm7()
}

fn size(folder: &Path, report: &mut Report) -> Result {
    let read = |name: &str| Binary::read(&folder.join(format!("weigh_{name}.elf")));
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
        let job = lcd_assets_build::Job::new(lcd_assets_build::Kind::Font);
        Ok(job.source(format!("/usr/share/fonts/X11/misc/{font}.pcf.gz")).run()?.flash_bytes()
            as u64)
    };
    let (six, five) = (stated("6x10")?, stated("5x8")?);
    let error = (small.flash - smaller.flash).abs_diff(six - five) + small.assets.abs_diff(six);
    report.at_most("Difference between flash_bytes and the linked binary", error, 2);
    Ok(())
}
