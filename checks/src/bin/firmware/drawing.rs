//! The cycles of text and pictures on an ATmega328P.

use std::path::Path;

use checks::Result;
use checks::chip::{Report, Tools, Trace};
use workloads::{ColorWork, PageWork, Sample, THREE_LINES};

use crate::compare::Graphic;

const ICON_PIXELS: u64 = 32 * 32;
/// The cycles of Arduboy2's assembly for the 32x32 blit.
const ARDUBOY_BLIT: u64 = 6220;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Buffer {
    Whole,
    OnePage,
}

/// u8g2's cycles for a piece of work, and how many times as fast we must be. `docs/performance.md`
/// says how they were measured.
fn u8g2(work: PageWork, buffer: Buffer) -> Option<(u64, u64)> {
    use PageWork::{OnBackground, Transparent};
    let letters: usize = THREE_LINES.iter().map(|(text, _)| text.chars().count()).sum();
    let letters = letters as u64;
    Some(match (work, buffer) {
        (Transparent(Sample::Small), Buffer::Whole) => (801_856, 10),
        (OnBackground(Sample::Small), Buffer::Whole) => (1_045_486, 8),
        (Transparent(Sample::Small), Buffer::OnePage) => (2_082_581, 8),
        (Transparent(Sample::Large), Buffer::Whole) => (259_328, 5),
        (OnBackground(Sample::Large), Buffer::Whole) => (370_070, 4),
        (Transparent(Sample::Kerned), Buffer::Whole) => (9200 * letters, 5),
        (OnBackground(Sample::Kerned), Buffer::Whole) => (11_900 * letters, 4),
        (Transparent(Sample::Kerned), Buffer::OnePage) => (22_900 * letters, 4),
        _ => return None,
    })
}

fn name(work: PageWork, buffer: Buffer) -> String {
    let lines = |sample: Sample| match sample {
        Sample::Small => "Six lines",
        Sample::Large => "Two lines",
        Sample::Kerned => "Kerned lines",
    };
    let name = match work {
        PageWork::Transparent(sample) => lines(sample).to_owned(),
        PageWork::OnBackground(sample) => format!("{} on a background", lines(sample)),
        PageWork::Measured(sample) => format!("{}, their ends used", lines(sample)),
        PageWork::TextBox => "Text box on a background".to_owned(),
        PageWork::Stripes => "32x32 blit".to_owned(),
        PageWork::Noise => "32x32 blit of noise".to_owned(),
    };
    if buffer == Buffer::OnePage { name + ", paged" } else { name }
}

/// `folder` has the firmware of `checks/avr`.
pub(crate) fn check(tools: &Tools, folder: &Path, report: &mut Report) -> Result {
    let run = |name: &str| tools.simulate(&folder.join(name).with_extension("elf"), false);
    pages(tools, &run("time_pages")?, &PageWork::BUFFERED, Buffer::Whole, report)?;
    pages(tools, &run("time_paged")?, &PageWork::PAGED, Buffer::OnePage, report)?;
    colors(tools, &run("time_colors")?, report)?;
    icons(tools, &run("time_icons")?, report)
}

fn pages(
    tools: &Tools,
    trace: &Trace,
    works: &[PageWork],
    buffer: Buffer,
    report: &mut Report,
) -> Result {
    for (number, &work) in (1..).zip(works) {
        let (name, cycles) = (name(work, buffer), cycles(trace, number)?);
        if let Some((peer, times)) = u8g2(work, buffer) {
            let speed = peer as f64 / cycles as f64;
            report.at_most(&format!("{name}: cycles, {speed:.1} times u8g2"), cycles, peer / times);
        } else if matches!(work, PageWork::Stripes | PageWork::Noise) {
            report.at_most(&format!("{name}: cycles"), cycles, ARDUBOY_BLIT);
        } else {
            report.figure(&format!("{name}: cycles"), cycles);
        }
        let file = name.to_lowercase().replace(',', "").replace(' ', "_") + ".png";
        Graphic::PageWork(work).compare(trace.before(number + 1), &tools.out.join(file))?;
    }
    Ok(())
}

fn colors(tools: &Tools, trace: &Trace, report: &mut Report) -> Result {
    for (work, name, limit) in [
        (ColorWork::Fill, "fill", 50),
        (ColorWork::RawSprite, "raw sprite", 50),
        (ColorWork::SmallText, "6x10 on a background", 90),
        (ColorWork::LargeText, "32 px on a background", 55),
        (ColorWork::SmoothText, "16 px, 4 bpp on a background", 130),
    ] {
        let per_pixel = cycles(trace, work as u8)?.div_ceil(work.pixels().into());
        report.at_most(&format!("S65 {name}: cycles a pixel"), per_pixel, limit);
    }
    Graphic::ColorWork.compare(&trace.events, &tools.out.join("workload_colors.png"))
}

fn icons(tools: &Tools, trace: &Trace, report: &mut Report) -> Result {
    let cycles = trace.times(1);
    let slowest = cycles.iter().max().ok_or("no icon was timed")?;
    let mean = cycles.iter().sum::<u64>().div_ceil(ICON_PIXELS * cycles.len() as u64);
    report.figure("S65 packed icons, mean of 28: cycles a pixel", mean);
    report.at_most(
        "S65 packed icons, the slowest: cycles a pixel",
        slowest.div_ceil(ICON_PIXELS),
        130,
    );
    Graphic::Icons.compare(&trace.events, &tools.out.join("workload_icons.png"))
}

fn cycles(trace: &Trace, mark: u8) -> Result<u64> {
    Ok(*trace.times(mark).first().ok_or(format!("work {mark} was not timed"))?)
}
