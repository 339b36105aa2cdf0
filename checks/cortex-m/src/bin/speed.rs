//! Draws the same things with our runtime and with the crates that Rust programs use today, for
//! `checks/emulator/speed.js` to time. `cargo xtask speed` converts the assets before it builds this.
#![no_std]
#![no_main]

use core::arch::asm;
use core::convert::Infallible;
use core::hint::black_box;

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::pixelcolor::{self, BinaryColor};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, Text};
use lcd_assets::{
    BlitMode, Font, Ink, PageBuffer, Pages, Rgb565, RgbCanvas, TargetCanvas, TextStyle,
};
use measure_m0::halt;
use ssd1306::Ssd1306;
use ssd1306::prelude::{DisplayRotation, DisplaySize128x64};
use u8g2_fonts::FontRenderer;
use u8g2_fonts::types::{FontColor, VerticalPosition};
use workloads::{IDEOGRAPH_LINES, SIX_LINES, THREE_LINES, TWO_LINES};

/// A module with a font in our format as `FONT`, and in u8g2's as `PEER`.
macro_rules! font {
    ($name:ident) => {
        mod $name {
            include!(concat!("../../../../target/firmware/speed/", stringify!($name), ".rs"));

            struct Exported;

            impl u8g2_fonts::Font for Exported {
                const DATA: &'static [u8] = include_bytes!(concat!(
                    "../../../../target/firmware/speed/",
                    stringify!($name),
                    ".bin"
                ));
            }

            pub const PEER: u8g2_fonts::FontRenderer = u8g2_fonts::FontRenderer::new::<Exported>();
        }
    };
}

font!(small);
font!(large);
font!(kerned);
font!(ideographs);
include!("../../../../target/firmware/speed/smooth.rs");
include!("../../../../target/firmware/speed/logo.rs");

/// The emulator takes what is written here as the result of the work that was timed last.
const RESULT: *mut u32 = 0x4001_300c as *mut u32;

fn send(value: u16) {
    // SAFETY: it is a register, and no Rust value.
    unsafe { RESULT.write_volatile(value.into()) };
}

/// Has the emulator count the cycles of `work`, under `name`.
#[inline(never)]
fn timed(name: &str, work: impl FnOnce()) {
    // SAFETY: the emulator only reads the name, and goes on.
    unsafe { asm!("bkpt 1", in("r0") name.as_ptr(), in("r1") name.len()) };
    work();
    // SAFETY: as above.
    unsafe { asm!("bkpt 2") };
}

/// The bus of an SSD1306. Its data is the result.
struct Bus;

impl WriteOnlyDataCommand for Bus {
    fn send_commands(&mut self, _: DataFormat<'_>) -> Result<(), DisplayError> {
        Ok(())
    }

    fn send_data(&mut self, data: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U8(bytes) = data else {
            return Err(DisplayError::DataFormatNotImplemented);
        };
        bytes.iter().for_each(|&byte| send(byte.into()));
        Ok(())
    }
}

type Oled = Ssd1306<Bus, DisplaySize128x64, ssd1306::mode::BufferedGraphicsMode<DisplaySize128x64>>;

fn on_ssd1306(name: &str, work: impl FnOnce(&mut Oled)) {
    let mut oled = Ssd1306::new(Bus, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    // So the whole screen counts as changed, and is sent.
    oled.clear_buffer();
    timed(name, || work(black_box(&mut oled)));
    let _ = oled.flush();
}

fn on_page_buffer(name: &str, work: impl FnOnce(&mut PageBuffer<128, 8>)) {
    let mut screen = PageBuffer::new();
    timed(name, || work(black_box(&mut screen)));
    screen.as_bytes().iter().for_each(|&byte| send(byte.into()));
}

/// A colour display with no buffer, on a bus that takes no time.
struct Tft;

impl OriginDimensions for Tft {
    fn size(&self) -> Size {
        Size::new(320, 240)
    }
}

impl DrawTarget for Tft {
    type Color = pixelcolor::Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Self::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels.into_iter().for_each(|Pixel(_, color)| send(color.into_storage()));
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Self::Color>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let count = (area.size.width * area.size.height) as usize;
        for color in colors.into_iter().take(count) {
            send(color.into_storage());
        }
        Ok(())
    }
}

/// Each of `lines` is a text and its baseline. The compiler is told neither them nor the font.
#[inline(never)]
fn text(font: Font, peer: &FontRenderer, lines: &[(&str, i16)]) {
    let (font, peer, lines) = black_box((font, peer, lines));
    let top = |baseline: i16| baseline - font.ascent() as i16;
    on_ssd1306("u8g2-fonts", |oled| {
        for &(text, baseline) in lines {
            let (at, ink) =
                (Point::new(0, baseline.into()), FontColor::Transparent(BinaryColor::On));
            let _ = peer.render(text, at, VerticalPosition::Baseline, ink, oled);
        }
    });
    on_page_buffer("PageBuffer", |screen| {
        for &(text, baseline) in lines {
            screen.canvas().text(font, 0, top(baseline), text);
        }
    });
    on_page_buffer("PageBuffer, on a background", |screen| {
        for &(text, baseline) in lines {
            screen.canvas().text(
                TextStyle::new(font, Ink::On).on(Ink::Off),
                0,
                top(baseline),
                text,
            );
        }
    });
    let style = TextStyle::new(font, BinaryColor::On);
    for (name, style) in [("Text", style), ("Text, on a background", style.on(BinaryColor::Off))] {
        on_ssd1306(name, |oled| {
            for &(text, baseline) in lines {
                let at = Point::new(0, top(baseline).into());
                let _ = Text::with_baseline(text, at, style, Baseline::Top).draw(oled);
            }
        });
    }
}

#[inline(never)]
fn logo(logo: Pages) {
    let mut screen = PageBuffer::<128, 8>::new();
    let mut canvas = screen.canvas();
    canvas.blit(logo, 0, 0, BlitMode::Copy);
    let rows: [u8; 1024] = core::array::from_fn(|index| {
        let (left, y) = (index as i16 % 16 * 8, index as i16 / 16);
        (left..left + 8).fold(0, |byte, x| byte << 1 | u8::from(canvas.is_on(x, y)))
    });
    let raw = black_box(ImageRaw::<BinaryColor>::new(&rows, 128));
    on_ssd1306("ImageRaw", |oled| _ = Image::new(&raw, Point::zero()).draw(oled));
    on_ssd1306("Image", |oled| _ = Image::new(&logo, Point::zero()).draw(oled));
    on_page_buffer("PageBuffer", |screen| screen.canvas().blit(logo, 0, 0, BlitMode::Copy));
}

#[inline(never)]
fn color_text(font: Font, text: &str) {
    let style = TextStyle::new(font, Rgb565::BLACK).on(Rgb565::WHITE);
    timed("TargetCanvas", || _ = TargetCanvas::new(&mut Tft).text(style, 0, 0, text));
    let style = TextStyle::new(font, pixelcolor::Rgb565::BLACK).on(pixelcolor::Rgb565::WHITE);
    timed("Text", || {
        _ = Text::with_baseline(text, Point::zero(), style, Baseline::Top).draw(&mut Tft)
    });
}

#[cortex_m_rt::entry]
fn main() -> ! {
    text(small::FONT, &small::PEER, &SIX_LINES);
    text(large::FONT, &large::PEER, &TWO_LINES);
    text(kerned::FONT, &kerned::PEER, &THREE_LINES);
    text(ideographs::FONT, &ideographs::PEER, &IDEOGRAPH_LINES);
    logo(black_box(LOGO));
    color_text(black_box(SMOOTH), black_box(SIX_LINES[1].0));
    // SAFETY: the emulator stops here.
    unsafe { asm!("bkpt 3") };
    halt()
}
