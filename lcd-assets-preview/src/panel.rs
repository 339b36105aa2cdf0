//! The graphic displays: a scene goes in, and a picture of the glass comes out.
//!
//! One that we have a driver for is drawn through it, into its model. One that is only a size gets
//! the same drawing calls, and shows what they leave in memory.

use std::convert::Infallible;

use lcd_assets::{FrameBuffer, PageCanvas, Rect, Rgb565, RgbCanvas};
use lcd_assets_build::Error;
use lcd_assets_drivers::link::{DeviceLink, I2cLink};
use lcd_assets_drivers::oled::{self, Oled};
use lcd_assets_drivers::s65::{Orientation, S65};
use lcd_assets_drivers::st7565::{self, St7565};
use lcd_assets_sim::glass::{self, Look};
use lcd_assets_sim::{self as sim, Picture};

use crate::preview::{as_seen, failed};

/// A width and a height.
pub(crate) type Size = (u16, u16);

/// A large display gets fewer pixels to a dot, to stay near this many across.
const PICTURE_SIDE: u32 = 800;

fn pitch((width, height): Size, most: u32) -> u32 {
    (PICTURE_SIDE / u32::from(width.max(height))).clamp(1, most)
}

/// A display of pages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mono {
    St7565,
    /// The ST7565 module of 132x32.
    St7565Wide,
    Ssd1306,
    Sh1106,
    Any(Size),
}

impl Mono {
    pub(crate) fn size(self) -> Size {
        match self {
            Self::St7565 | Self::Ssd1306 | Self::Sh1106 => (128, 64),
            Self::St7565Wide => (132, 32),
            Self::Any(size) => size,
        }
    }

    /// The kind of this display that suits a picture of `size`.
    pub(crate) fn for_picture(self, (width, height): Size) -> Self {
        if self == Self::St7565 && width > 128 && height <= 32 { Self::St7565Wide } else { self }
    }

    pub(crate) fn show(self, scene: impl Fn(&mut PageCanvas<'_>)) -> Result<Picture, Error> {
        match self {
            Self::St7565 => {
                on_st7565(st7565::Module::EA_DOGM128, sim::st7565::Glass::EA_DOGM128, scene)
            }
            Self::St7565Wide => {
                on_st7565(st7565::Module::EA_DOGM132, sim::st7565::Glass::EA_DOGM132, scene)
            }
            Self::Ssd1306 => {
                on_oled(oled::Module::SSD1306_128X64, sim::oled::Glass::SSD1306_128X64, scene)
            }
            Self::Sh1106 => {
                on_oled(oled::Module::SH1106_128X64, sim::oled::Glass::SH1106_128X64, scene)
            }
            Self::Any((width, height)) => {
                let mut bytes = vec![0; usize::from(width) * usize::from(height.div_ceil(8))];
                let mut canvas = PageCanvas::new(&mut bytes, width);
                scene(&mut canvas);
                let is_on = |x, y| canvas.is_on(x as i16, y as i16);
                Ok(glass::dots([width, height], pitch(self.size(), 5), Look::LCD, is_on))
            }
        }
    }
}

fn on_st7565(
    module: st7565::Module,
    glass: sim::st7565::Glass,
    scene: impl Fn(&mut PageCanvas<'_>),
) -> Result<Picture, Error> {
    let model = sim::st7565::Model::new(glass);
    let mut port = model.port();
    let mut lcd = St7565::new(DeviceLink::new(port.device, port.dc), module);
    lcd.init(&mut port.reset, &mut port.delay).map_err(failed)?;
    lcd.draw_paged(&mut [0; _], scene).map_err(failed)?;
    Ok(model.picture())
}

fn on_oled(
    module: oled::Module,
    glass: sim::oled::Glass,
    scene: impl Fn(&mut PageCanvas<'_>),
) -> Result<Picture, Error> {
    const ADDRESS: u8 = 0x3c;
    let model = sim::oled::Model::new(glass);
    let mut oled = Oled::new(I2cLink::new(model.i2c(ADDRESS), ADDRESS), module);
    oled.init(&mut model.port().delay).map_err(failed)?;
    oled.draw_paged(&mut [0; _], scene).map_err(failed)?;
    Ok(model.picture())
}

/// An RGB565 display.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Color {
    S65,
    S65Portrait,
    Any(Size),
}

impl Color {
    pub(crate) fn size(self) -> Size {
        match self {
            Self::S65 => (176, 132),
            Self::S65Portrait => (132, 176),
            Self::Any(size) => size,
        }
    }

    /// The kind of this display that suits a picture of `size`.
    pub(crate) fn for_picture(self, (width, height): Size) -> Self {
        if self == Self::S65 && height > 132 && width < height { Self::S65Portrait } else { self }
    }

    /// With `bgr`, the panel is wired for swapped colours.
    pub(crate) fn show(
        self,
        bgr: bool,
        scene: impl FnOnce(&mut WriteOnly<'_>) -> Result<(), Infallible>,
    ) -> Result<Picture, Error> {
        let (width, height) = self.size();
        let mut pixels = vec![Rgb565::BLACK; usize::from(width) * usize::from(height)];
        let Ok(()) = scene(&mut WriteOnly(FrameBuffer::new(&mut pixels, width)));
        pixels.iter_mut().for_each(|color| *color = as_seen(*color, bgr));
        match self {
            Self::S65 => on_s65(Orientation::Landscape, sim::s65::View::Landscape, pixels),
            Self::S65Portrait => on_s65(Orientation::Portrait, sim::s65::View::Portrait, pixels),
            Self::Any(size) => Ok(glass::colors([width, height], pitch(size, 3), true, |x, y| {
                let index = usize::from(y) * usize::from(width) + usize::from(x);
                (x < width && y < height).then(|| pixels[index].to_bits())
            })),
        }
    }
}

fn on_s65(
    orientation: Orientation,
    view: sim::s65::View,
    pixels: Vec<Rgb565>,
) -> Result<Picture, Error> {
    let model = sim::s65::Model::new().viewed(view);
    let mut port = model.port();
    let mut lcd = S65::new(DeviceLink::new(port.device, port.dc), orientation);
    lcd.init(&mut port.reset, &mut port.delay).map_err(failed)?;
    lcd.write_window(lcd.bounds(), pixels.into_iter()).map_err(failed)?;
    Ok(model.picture())
}

/// A display's RAM. It cannot be read, so soft edges are cut as they are on the real one.
pub(crate) struct WriteOnly<'a>(FrameBuffer<'a>);

impl RgbCanvas for WriteOnly<'_> {
    type Error = Infallible;

    fn bounds(&self) -> Rect {
        self.0.bounds()
    }

    fn write_window(
        &mut self,
        area: Rect,
        colors: impl Iterator<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        self.0.write_window(area, colors)
    }
}
