//! Counts the cycles of drawing on a simulated Cortex-M0+, beside the crates that Rust programs use
//! today. All the ways to draw a thing must give the same pixels.

use std::process::ExitCode;

use checks::cross::{self, CORTEX_M0};
use checks::emulator::Emulator;
use checks::program::{BUILT_HERE, converter, run};
use checks::{Result, root};

const X11: &str = "/usr/share/fonts/X11/misc";
const DEJAVU: &str = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
const LOGO: &str = "/usr/share/icons/Tango/32x32/apps/internet-web-browser.png";

/// What the firmware draws on one-bit displays, in its order. The peer comes first. For each of our
/// ways after it, there is the least that we accept, as times the peer's speed.
const MONOCHROME: [(&str, &[f64]); 5] = [
    ("Six lines of 6x10", &[4.0, 2.5, 1.25, 0.3]),
    ("Two lines of 32 px", &[4.0, 2.5, 1.05, 0.15]),
    ("Three kerned lines of 13 px", &[3.3, 2.1, 1.25, 0.25]),
    ("21 ideographs of 16 px", &[4.0, 2.5, 1.25, 0.5]),
    ("A packed 128x64 logo", &[1.2, 10.0]),
];
/// The most cycles for a pixel of anti-aliased text.
const SHADED_PIXEL: f64 = 60.0;

/// One way to draw a thing.
struct Work {
    name: String,
    cycles: f64,
    /// The display's bytes, or the colours that were sent to it.
    result: Vec<u16>,
}

fn main() -> ExitCode {
    checks::task("speed", |_| {
        let emulator = Emulator::install()?;
        convert()?;
        let folder = cross::firmware(
            "checks/cortex-m",
            CORTEX_M0,
            &["--features", "speed", "--bin", "speed"],
        )?;
        let lines = emulator.run("speed.js", &[folder.join("speed").as_os_str()])?;
        let mut works = lines.lines().map(parse).collect::<Result<Vec<Work>>>()?.into_iter();
        let mut failures = Vec::new();
        for (thing, floors) in MONOCHROME {
            let ways: Vec<Work> = works.by_ref().take(1 + floors.len()).collect();
            failures.extend(beside_peer(thing, floors, &ways)?);
        }
        failures.extend(shaded(works.collect())?);
        if failures.is_empty() { Ok(()) } else { Err(failures.join("; ").into()) }
    })
}

/// Writes the assets that the firmware includes. Each font is also exported for the peer.
fn convert() -> Result {
    let folder = root().join("target/firmware/speed");
    std::fs::create_dir_all(&folder)?;
    let write = |arguments: &str, file: &str| {
        let mut command = converter()?;
        run(command.args(arguments.split(' ')).arg("-o").arg(folder.join(file)), BUILT_HERE)
    };
    for (name, source) in [
        ("small", format!("{X11}/6x10.pcf.gz")),
        ("large", format!("{X11}/ter-u32n_unicode.pcf.gz")),
        ("kerned", format!("{DEJAVU} --size 13")),
        ("ideographs", format!("{X11}/gb16st.pcf.gz --range 0x4e00-0x7530 --skip-missing")),
    ] {
        write(&format!("font {source} --name FONT"), &format!("{name}.rs"))?;
        write(&format!("font {source} --format u8g2"), &format!("{name}.bin"))?;
    }
    write(&format!("font {DEJAVU} --size 20 --bpp 4 --name SMOOTH"), "smooth.rs")?;
    write(&format!("pages {LOGO} --resize 128x64 --name LOGO"), "logo.rs").map(drop)
}

fn parse(line: &str) -> Result<Work> {
    let [name, cycles, result] = line.split('\t').collect::<Vec<_>>()[..] else {
        return Err(format!("the emulator printed `{line}`").into());
    };
    let result = result.split(',').map(str::parse).collect::<std::result::Result<_, _>>()?;
    Ok(Work { name: name.to_owned(), cycles: cycles.parse()?, result })
}

/// Prints the figures, and gives those that are too low.
fn beside_peer(thing: &str, floors: &[f64], ways: &[Work]) -> Result<Vec<String>> {
    let Some((peer, ours)) = ways.split_first().filter(|(_, ours)| ours.len() == floors.len())
    else {
        return Err(format!("{thing} was not drawn in every way").into());
    };
    if peer.result.iter().all(|&byte| byte == 0) {
        return Err(format!("{thing} is blank").into());
    }
    println!("{thing:<34}   cycles  times the peer's speed  limit");
    println!("  {:<32} {:>8}", peer.name, peer.cycles);
    let mut failures = Vec::new();
    for (Work { name, cycles, result }, floor) in ours.iter().zip(floors) {
        let speed = peer.cycles / cycles;
        println!("  {name:<32} {cycles:>8} {speed:>23.2} {floor:>6.2}");
        if *result != peer.result {
            failures.push(format!("{thing}, {name}: the pixels are not the peer's"));
        }
        if speed < *floor {
            failures
                .push(format!("{thing}, {name}: {speed:.2} times the peer's speed, under {floor}"));
        }
    }
    Ok(failures)
}

fn shaded(ways: Vec<Work>) -> Result<Vec<String>> {
    let [first, second] = &ways[..] else {
        return Err("colour text was not drawn both ways".into());
    };
    let shades: std::collections::BTreeSet<u16> = first.result.iter().copied().collect();
    if first.result != second.result || shades.len() != 16 {
        return Err("colour text must come out the same both ways, in 16 shades".into());
    }
    println!("{:<34}   cycles          cycles a pixel  limit", "20 px at 4 bpp on a background");
    let mut failures = Vec::new();
    for Work { name, cycles, result } in &ways {
        let each = cycles / result.len() as f64;
        println!("  {name:<32} {cycles:>8} {each:>23.1} {SHADED_PIXEL:>6}");
        if each > SHADED_PIXEL {
            failures.push(format!("{name}: {each:.1} cycles a pixel, over {SHADED_PIXEL}"));
        }
    }
    Ok(failures)
}
