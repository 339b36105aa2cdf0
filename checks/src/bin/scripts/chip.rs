//! What shaped text adds to firmware, and the thermostat on an SSD1306.

use std::path::Path;

use checks::chip::{Binary, Report, Tools};
use checks::cross::{self, AVR, CORTEX_M0};
use checks::{Result, generated, root};
use embedded_hal::i2c::I2c;
use lcd_assets::{__v1, PageBuffer};
use lcd_assets_build::{Job, Kind};
use lcd_assets_sim::Picture;
use lcd_assets_sim::oled::{Glass, Model};

use crate::language::noto;

/// What the thermostat shows in each language, as a person would type it.
const SCREENS: [[&str; 2]; 3] = [
    ["Kitchen: 21.5°C", "The heating stays on for 22 minutes"],
    ["حرارة المطبخ ٢١.٥°م", "ستبقى التدفئة قيد التشغيل لمدة ٢٢ دقيقة"],
    ["रसोई: 21.5°C", "हीटिंग सिर्फ़ अगले 22 मिनट तक चालू रहेगी"],
];

pub(crate) fn check(tools: &Tools, report: &mut Report, verify: bool) -> Result {
    let bins = |names: &[&'static str]| -> Vec<&str> {
        names.iter().flat_map(|name| ["--bin", name]).collect()
    };
    let added = |folder: &Path, plain: &str, shaped: &str| -> Result<u64> {
        let flash = |name| Binary::read(&folder.join(name)).map(|binary| binary.flash);
        Ok(flash(shaped)?.saturating_sub(flash(plain)?))
    };
    let names = ["size_line", "size_shaped_line", "size_box", "size_shaped_box"];
    let folder = cross::firmware("checks/avr", AVR, &bins(&names))?;
    let line = added(&folder, "size_line.elf", "size_shaped_line.elf")?;
    report.at_most("A line of shaped text: added flash", line, 0);
    let wrapping = added(&folder, "size_box.elf", "size_shaped_box.elf")?;
    report.at_most("A text box of it: added flash", wrapping, 600);

    let folder = cross::firmware("checks/cortex-m", CORTEX_M0, &bins(&["title", "shaped_title"]))?;
    let adapter = added(&folder, "title", "shaped_title")?;
    report.at_most("Cortex-M0, shaping at run time: added flash", adapter, 2000);
    thermostat(tools, report, verify)
}

/// Compares the display with the host's each time that the firmware marks a finished screen.
fn thermostat(tools: &Tools, report: &mut Report, verify: bool) -> Result {
    let catalogues = root().join("examples/scenes/scripts/*.po");
    let text = Job::new(Kind::Messages).source(&catalogues).option("shape", true);
    text.run()?.write(tools.out.join("scripts/text.rs"))?;
    let mut job = Job::new(Kind::Font).name("FONT").option("size", 13).option("tight", true);
    for script in ["", "Arabic", "Devanagari"] {
        job = job.source(noto(script)?);
    }
    job = job.option("shape", true).option("chars_from", catalogues.display());
    let asset = job.option("chars", "٠١٢٣٤٥٦٧٨٩").run()?;
    asset.write(tools.out.join("scripts/font.rs"))?;
    let bytes = asset.facts().packed.to_vec().leak();
    let font = __v1::font(__v1::borrow(bytes), bytes);

    let arguments = ["--features", "catalogue", "--bin", "ssd1306_thermostat"];
    let file = cross::firmware("checks/avr", AVR, &arguments)?.join("ssd1306_thermostat.elf");
    let trace = tools.simulate(&file, false)?;
    report.firmware("ssd1306_thermostat", &Binary::read(&file)?, Some(&trace));

    let model = Model::new(Glass::SSD1306_128X64);
    let (mut i2c, mut screens) = (model.i2c(0x3c), SCREENS.into_iter());
    let mut pictures = Vec::new();
    for event in &trace.events {
        if let ('I', [address, bytes @ ..]) = (event.kind, &event.bytes[..]) {
            i2c.write(address >> 1, bytes)?;
        } else if event.kind == 'M' {
            let texts = screens.next().ok_or("the thermostat showed too many screens")?;
            let path = tools.out.join(format!("ssd1306_thermostat_{}.png", pictures.len()));
            model.picture().save(&path)?;
            pictures.push(model.picture());
            let mut screen = PageBuffer::<128, 8>::new();
            let mut canvas = screen.canvas();
            let texts = texts.map(|text| asset.unpacked().shaped(text).unwrap_or_default());
            let [reading, time_left] = texts.each_ref().map(|text| __v1::shaped(text.chars()));
            scenes::thermostat::draw_pixels(&mut canvas, font, reading, time_left);
            let mut pixels = (0..64).flat_map(|y| (0..128).map(move |x| (x, y)));
            if pixels.any(|(x, y)| model.is_lit(x, y) != canvas.is_on(x as i16, y as i16)) {
                return Err(format!("{} is not what the host draws", path.display()).into());
            }
        }
    }
    if let Some([reading, _]) = screens.next() {
        return Err(format!("the thermostat never showed {reading}").into());
    }
    let (width, height) = (pictures[0].width(), pictures[0].height());
    let row = Picture::from_fn(width * pictures.len() as u32, height, |x, y| {
        pictures[(x / width) as usize].pixel(x % width, y).unwrap_or_default()
    });
    generated::update("docs/img/scripts.png", &row.to_png()?, verify, "scripts")
}
