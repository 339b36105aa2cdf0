//! u8g2 fonts, drawn by the `u8g2-fonts` crate and compared in size with bdfconv's.

use std::convert::Infallible;

use checks::Result;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use u8g2_fonts::FontRenderer;
use u8g2_fonts::types::{FontColor, VerticalPosition};

use crate::cases::{Case, Exported, FONTS, MANY_LETTERS, SHAPED, STILL, case};
use crate::report::Report;
use crate::tools::{Tools, c_array};

/// The bytes of bdfconv's fonts of ASCII and Polish; `docs/performance.md` has the method.
const BDFCONV: [(Case, usize); 9] = [
    (case("5x8", "font X11/5x8.pcf.gz"), 1028),
    (case("6x10", "font X11/6x10.pcf.gz"), 1191),
    (case("9x15", "font X11/9x15.pcf.gz"), 1497),
    (case("10x20", "font X11/10x20.pcf.gz"), 1722),
    (case("ter-u16n", "font X11/ter-u16n_unicode.pcf.gz"), 1379),
    (case("ter-u32n", "font X11/ter-u32n_unicode.pcf.gz"), 2404),
    (case("DejaVu Sans 12 px", "font DejaVu/DejaVuSans.ttf --size 12"), 1473),
    (case("DejaVu Sans 24 px", "font DejaVu/DejaVuSans.ttf --size 24"), 2787),
    (case("DejaVu Sans 48 px", "font DejaVu/DejaVuSans.ttf --size 48"), 5739),
];
const WIDE_FIELDS: Case = case(
    "digits of 120 px",
    "font DejaVu/DejaVuSans.ttf --size 120 --range 0x20,0x2e,0x31,0x34,0x37",
);
const MANUAL: Case = case("the manual's", "font fonts/pl.ttf --size 16").drawing("Pełna łódź");
const FORMAT: &str = "--format u8g2";

/// RGB565, as the other consumers print it.
struct Screen {
    size: Size,
    bytes: Vec<u8>,
}

impl OriginDimensions for Screen {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Screen {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> std::result::Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(Point { x, y }, _) in pixels {
            let (x, y) = (x as u32, y as u32);
            assert!(x < self.size.width && y < self.size.height, "ink off the screen");
            self.bytes[2 * (y * self.size.width + x) as usize..][..2].fill(0xff);
        }
        Ok(())
    }
}

fn draw(exported: &Exported) -> Result<Vec<u8>> {
    let (width, height) = (exported.expected.width, exported.expected.height);
    let mut screen =
        Screen { size: Size::new(width as u32, height as u32), bytes: vec![0; 2 * width * height] };
    let font = FontRenderer::new_from_raw_data(exported.bytes()?.leak());
    let pen = Point::new(0, exported.number("ascent") as i32);
    let ink = FontColor::Transparent(BinaryColor::On);
    font.with_line_height(exported.number("height") as u32)
        .render(exported.text.as_str(), pen, VerticalPosition::Baseline, ink, &mut screen)
        .map_err(|error| format!("u8g2-fonts cannot draw {}: {error:?}", exported.case.name))?;
    Ok(screen.bytes)
}

pub(crate) fn check(tools: &Tools, report: &mut Report) -> Result {
    for case in [&[FONTS[1], FONTS[3], FONTS[4], MANY_LETTERS, WIDE_FIELDS][..], &SHAPED].concat() {
        let exported = case.export(tools, FORMAT, "bin")?;
        report.compare("u8g2-fonts", &exported, &draw(&exported)?)?;
    }
    for (case, theirs) in BDFCONV {
        let exported = case.export(tools, FORMAT, "bin")?;
        report.compare("u8g2-fonts", &exported, &draw(&exported)?)?;
        let ours = exported.bytes()?.len();
        report.check(
            &format!("{} takes {ours} bytes, and bdfconv's {theirs}", case.name),
            ours <= theirs,
        );
    }
    for case in [FONTS[0], STILL] {
        let binary = case.export(tools, FORMAT, "bin")?.bytes()?;
        for extension in ["h", "c"] {
            let compiled = c_array(tools, &case.export(tools, FORMAT, extension)?.file, "ASSET")?;
            let what =
                format!("the .{extension} file of {} holds the bytes of the .bin", case.name);
            report.check(&what, compiled == binary);
        }
    }
    let manual = MANUAL.export(tools, FORMAT, "bin")?;
    report.illustrate("u8g2", &manual, &draw(&manual)?, [110, 210, 255, 255])
}
