//! Fonts and pictures on a simulated ST7565 or S65, through their drivers.

use lcd_assets::{
    BlitMode, Font, FrameBuffer, PageBuffer, PageCanvas, Pages, Rect, Rgb565, RgbCanvas, Sprite,
    TextStyle,
};
use lcd_assets_build::Error;
use lcd_assets_drivers::link::DeviceLink;
use lcd_assets_drivers::s65::{Orientation, S65};
use lcd_assets_drivers::st7565::{Module, St7565};
use lcd_assets_sim::serial::{Device, Pin};
use lcd_assets_sim::{Picture, s65, st7565};

use crate::preview::{MOST_FRAMES, SHEET_DELAY_MS, as_seen, failed, sheet};

/// A font's preview stops after this many screens.
const MOST_PAGES: usize = 12;
const MARGIN: u16 = 2;

type Colour = S65<DeviceLink<Device, Pin>>;
type Drawn = Result<(), <Colour as RgbCanvas>::Error>;

/// `wide` takes the 132x32 module, and not the 128x64 one.
fn on_st7565(wide: bool, scene: impl FnOnce(&mut PageCanvas<'_>)) -> Result<Picture, Error> {
    let (module, glass) = match wide {
        true => (Module::EA_DOGM132, st7565::Glass::EA_DOGM132),
        false => (Module::EA_DOGM128, st7565::Glass::EA_DOGM128),
    };
    let model = st7565::Model::new(glass);
    let mut port = model.port();
    let mut lcd = St7565::new(DeviceLink::new(port.device, port.dc), module);
    let mut screen = PageBuffer::<132, 8>::new();
    scene(&mut screen.canvas().clipped(Rect::new(0, 0, module.width(), module.height())));
    lcd.init(&mut port.reset, &mut port.delay)
        .and_then(|()| lcd.flush(&mut screen))
        .map_err(failed)?;
    Ok(model.picture())
}

fn on_s65(portrait: bool, scene: impl FnOnce(&mut Colour) -> Drawn) -> Result<Picture, Error> {
    let (orientation, view) = match portrait {
        true => (Orientation::Portrait, s65::View::Portrait),
        false => (Orientation::Landscape, s65::View::Landscape),
    };
    let model = s65::Model::new().viewed(view);
    let mut port = model.port();
    let mut lcd = S65::new(DeviceLink::new(port.device, port.dc), orientation);
    lcd.init(&mut port.reset, &mut port.delay).and_then(|()| scene(&mut lcd)).map_err(failed)?;
    Ok(model.picture())
}

/// `text` wrapped and cut into screens of the given size.
fn screens(
    font: Font,
    text: &str,
    (width, height): (u16, u16),
    draw: impl Fn(&str) -> Result<Picture, Error>,
) -> Result<Picture, Error> {
    let each = usize::from(height / font.line_height().max(1)).max(1);
    let mut lines: Vec<String> = font
        .wrap(text, width - 2 * MARGIN)
        .take(each * MOST_PAGES)
        .map(String::from_iter)
        .collect();
    lines.resize(lines.len().max(1), String::new());
    Ok(sheet(
        &lines.chunks(each).map(|lines| draw(&lines.join("\n"))).collect::<Result<Vec<_>, _>>()?,
    ))
}

pub(super) fn text_on_st7565(font: Font, text: &str) -> Result<Picture, Error> {
    screens(font, text, (128, 64), |text| {
        on_st7565(false, |canvas| _ = canvas.text(font, MARGIN as i16, 0, text))
    })
}

pub(super) fn text_on_s65(font: Font, text: &str) -> Result<Picture, Error> {
    let style = TextStyle::new(font, Rgb565::BLACK).on(Rgb565::WHITE);
    let scene = |lcd: &mut Colour, text: &str| {
        lcd.clear(Rgb565::WHITE).and_then(|()| lcd.text(style, MARGIN as i16, 0, text).map(drop))
    };
    screens(font, text, (176, 132), |text| on_s65(false, |lcd| scene(lcd, text)))
}

/// The corner at which a picture is in the middle of `screen`.
fn centred((width, height): (u16, u16), screen: Rect) -> (i16, i16) {
    ((screen.width() as i16 - width as i16) / 2, (screen.height() as i16 - height as i16) / 2)
}

fn too_large((width, height): (u16, u16), screen: (u16, u16)) -> Option<String> {
    (width > screen.0 || height > screen.1).then(|| {
        format!("{width}x{height} is larger than the {}x{} display, so the preview shows its middle; use --resize, or --plain", screen.0, screen.1)
    })
}

/// A still or an animated PNG.
fn frames(
    count: u16,
    warnings: &mut Vec<String>,
    draw: impl Fn(u16) -> Result<(Picture, Option<u16>), Error>,
) -> Result<Vec<u8>, Error> {
    if count == 1 {
        return draw(0)?.0.to_png().map_err(failed);
    }
    if count > MOST_FRAMES {
        warnings.push(format!("the preview has only the first {MOST_FRAMES} of {count} frames"));
    }
    let frames = (0..count.min(MOST_FRAMES)).map(|index| {
        draw(index).map(|(picture, delay)| (picture, delay.unwrap_or(SHEET_DELAY_MS)))
    });
    Picture::to_animated_png(frames.collect::<Result<Vec<_>, _>>()?.into_iter()).map_err(failed)
}

pub(super) fn pages(pages: Pages, warnings: &mut Vec<String>) -> Result<Vec<u8>, Error> {
    let size = (pages.width(), pages.height());
    let wide = size.0 > 128 && size.1 <= 32;
    warnings.extend(too_large(size, if wide { (132, 32) } else { (128, 64) }));
    frames(pages.frames(), warnings, |index| {
        let frame = pages.frame(index);
        let picture = on_st7565(wide, |canvas| {
            let (x, y) = centred(size, canvas.bounds());
            canvas.blit(frame, x, y, BlitMode::Copy);
        });
        Ok((picture?, frame.delay_ms()))
    })
}

pub(super) fn sprite(
    sprite: Sprite,
    bgr: bool,
    warnings: &mut Vec<String>,
) -> Result<Vec<u8>, Error> {
    let size = (sprite.width(), sprite.height());
    let portrait = size.1 > 132 && size.0 < size.1;
    warnings.extend(too_large(size, if portrait { (132, 176) } else { (176, 132) }));
    frames(sprite.frames(), warnings, |index| {
        let frame = sprite.frame(index);
        let picture = on_s65(portrait, |lcd| {
            // A chequered ground shows where the sprite ends and what it lets through.
            let (screen, greys) = (lcd.bounds(), [0x94b2, 0xad75].map(Rgb565::from_bits));
            let width = usize::from(screen.width());
            let mut pixels: Vec<Rgb565> =
                (0..176 * 132).map(|i| greys[(i % width / 4 + i / width / 4) % 2]).collect();
            let (x, y) = centred(size, screen);
            let Ok(()) = FrameBuffer::new(&mut pixels, screen.width()).sprite(frame, x, y);
            lcd.write_window(screen, pixels.into_iter().map(|color| as_seen(color, bgr)))
        });
        Ok((picture?, frame.delay_ms()))
    })
}
