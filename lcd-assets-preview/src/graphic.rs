//! Fonts and pictures on a graphic display.

use lcd_assets::{BlitMode, Font, PageCanvas, Pages, Rgb565, RgbCanvas, Sprite, TextStyle};
use lcd_assets_build::__private::Facts;
use lcd_assets_build::Error;
use lcd_assets_sim::Picture;

use crate::color::{self, as_seen};
use crate::display::{Display, Panel, Size, failed};
use crate::sheet::sheet;
use crate::wrapping;

/// An animation's preview stops here.
const MOST_FRAMES: u16 = 256;
/// How long the frames of a sheet, which have no time of their own, are shown.
const SHEET_DELAY_MS: u16 = 250;
/// A font's preview stops after this many screens.
const MOST_PAGES: usize = 12;
const MARGIN: u16 = 2;

/// What a preview is meant to show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    /// The asset at its best: text has a margin, and too large a picture shows its middle.
    Showcase,
    /// What the example program draws: one screen, with nothing left of it or above it.
    Example,
}

/// `text` wrapped and cut into screens of the given size.
fn screens(
    font: Font,
    facts: &Facts<'_>,
    text: &str,
    (width, height): Size,
    layout: Layout,
    warnings: &mut Vec<String>,
    draw: impl Fn(&[(i16, i16, &str)]) -> Result<Picture, Error>,
) -> Result<Picture, Error> {
    if font.line_height() > height {
        warnings.push(format!(
            "a line is {} pixels high and the display only {height}, so the preview cuts off its bottom; use a smaller --size, or --plain",
            font.line_height()
        ));
    }
    let each = usize::from(height / font.line_height().max(1)).max(1);
    let wrap = |margin: u16| wrapping::lines(font, facts, text, width.saturating_sub(2 * margin));
    // The margin must not make the user's text seem too wide for the display.
    let is_tight = || text != facts.chars && wrap(0).len() < wrap(MARGIN).len();
    let margin = if layout == Layout::Example || is_tight() { 0 } else { MARGIN };
    let mut lines = wrap(margin);
    lines.resize(lines.len().clamp(1, each * MOST_PAGES), Default::default());
    if layout == Layout::Example && lines.len() > each {
        warnings.push(
            "the text needs more than one screen at this size; the example draws only the first, so use a smaller --size or less text".into(),
        );
    }
    let screen = |lines: &[(u16, String)]| {
        let tops = (0..).map(|row| row * font.line_height() as i16);
        let placed =
            lines.iter().zip(tops).map(|((x, text), y)| ((margin + x) as i16, y, &text[..]));
        draw(&placed.collect::<Vec<_>>())
    };
    Ok(sheet(&lines.chunks(each).map(screen).collect::<Result<Vec<_>, _>>()?))
}

/// `Request::new` lets no such pair through, unless a row lists a kind that its panel cannot draw.
fn unsuited(display: Display) -> Error {
    failed(format_args!("{display} cannot show this kind of asset"))
}

/// The colours of what is drawn on a display that is sent colours, and of its background.
fn ink_and_paper(display: Display) -> (Rgb565, Rgb565) {
    if display.row.is_lit { (Rgb565::WHITE, Rgb565::BLACK) } else { (Rgb565::BLACK, Rgb565::WHITE) }
}

pub(super) fn text(
    display: Display,
    font: Font,
    facts: &Facts<'_>,
    text: &str,
    layout: Layout,
    warnings: &mut Vec<String>,
) -> Result<Picture, Error> {
    let size = display.size;
    let (ink, paper) = ink_and_paper(display);
    if facts.shaded && display.row.family == "epaper" {
        warnings.push(
            "e-paper without greys rounds anti-aliased text to black and white; use --bpp 1 for clearer text".into(),
        );
    }
    screens(font, facts, text, size, layout, warnings, |lines| match display.row.panel {
        Panel::Mono(show) => show(size, &|canvas| {
            lines.iter().for_each(|&(x, y, text)| _ = canvas.text(font, x, y, text))
        }),
        Panel::Color(show) => color::draw(show, size, facts, |lcd| {
            lcd.clear(paper)?;
            let style = TextStyle::new(font, ink).on(paper);
            lines.iter().try_for_each(|&(x, y, text)| lcd.text(style, x, y, text).map(drop))
        }),
        Panel::Characters(_) => Err(unsuited(display)),
    })
}

/// Where a picture starts on `screen`, and a warning if it is larger.
fn corner(
    (width, height): Size,
    screen: Size,
    layout: Layout,
    warnings: &mut Vec<String>,
) -> (i16, i16) {
    if width > screen.0 || height > screen.1 {
        let part = if layout == Layout::Example { "its top left" } else { "its middle" };
        warnings.push(format!(
            "{width}x{height} is larger than the {0}x{1} display, so the preview shows {part}; use --fit {0}x{1}, or --plain",
            screen.0, screen.1
        ));
    }
    let least = if layout == Layout::Example { 0 } else { i16::MIN };
    let middle =
        |room: u16, length: u16| (((i32::from(room) - i32::from(length)) / 2) as i16).max(least);
    (middle(screen.0, width), middle(screen.1, height))
}

/// A still or an animated PNG. Only one frame is in memory at a time.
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
    let mut failure = None;
    let png = Picture::to_animated_png((0..count.min(MOST_FRAMES)).map(|index| {
        let (picture, delay) = draw(index).unwrap_or_else(|error| {
            failure = Some(error);
            (Picture::from_fn(0, 0, |_, _| [0; 4]), None)
        });
        (picture, delay.unwrap_or(SHEET_DELAY_MS))
    }));
    failure.map_or(png.map_err(failed), Err)
}

pub(super) fn pages(
    display: Display,
    pages: Pages,
    facts: &Facts<'_>,
    layout: Layout,
    warnings: &mut Vec<String>,
) -> Result<Vec<u8>, Error> {
    let size = (pages.width(), pages.height());
    let display = display.for_picture(size);
    let (x, y) = corner(size, display.size, layout, warnings);
    if display.row.is_lit && facts.negative_when_lit {
        let fix = if facts.photo { "--invert" } else { "--threshold auto" };
        warnings.push(format!(
            "this display lights the dark pixels, so it shows a negative; use {fix}"
        ));
    }
    let ((width, height), (ink, paper)) = (display.size, ink_and_paper(display));
    frames(pages.frames(), warnings, |index| {
        let frame = pages.frame(index);
        let scene = |canvas: &mut PageCanvas<'_>| canvas.blit(frame, x, y, BlitMode::Copy);
        let picture = match display.row.panel {
            Panel::Mono(show) => show(display.size, &scene),
            Panel::Color(show) => color::draw(show, display.size, facts, |lcd| {
                let mut bytes = vec![0; usize::from(width) * usize::from(height.div_ceil(8))];
                let mut canvas = PageCanvas::new(&mut bytes, width);
                scene(&mut canvas);
                let places =
                    (0..height as i16).flat_map(|y| (0..width as i16).map(move |x| (x, y)));
                let colors = places.map(|(x, y)| if canvas.is_on(x, y) { ink } else { paper });
                lcd.write_window(lcd.bounds(), colors)
            }),
            Panel::Characters(_) => Err(unsuited(display)),
        };
        Ok((picture?, frame.delay_ms()))
    })
}

pub(super) fn sprite(
    display: Display,
    sprite: Sprite,
    facts: &Facts<'_>,
    layout: Layout,
    warnings: &mut Vec<String>,
) -> Result<Vec<u8>, Error> {
    let size = (sprite.width(), sprite.height());
    let display = display.for_picture(size);
    let (width, height) = display.size;
    let (x, y) = corner(size, display.size, layout, warnings);
    let has_inks = display.row.family != "rgb";
    if has_inks && facts.palette.is_none() {
        let example = if display.row.is_lit { "gray16" } else { "bwr" };
        warnings.push(format!("the sprite has colours that this display lacks; choose the display's colours, for example with --palette {example}"));
    }
    // In colour, a chequered ground shows where the sprite ends and what it lets through.
    let chequered = [0x94b2, 0xad75].map(|bits| as_seen(Rgb565::from_bits(bits), facts.bgr));
    let greys = if has_inks { [ink_and_paper(display).1; 2] } else { chequered };
    let grey = move |x: u16, y: u16| greys[usize::from(x / 4 + y / 4) % 2];
    let Panel::Color(show) = display.row.panel else { return Err(unsuited(display)) };
    frames(sprite.frames(), warnings, |index| {
        let frame = sprite.frame(index);
        let picture = color::draw(show, display.size, facts, |lcd| {
            let ground = (0..height).flat_map(|y| (0..width).map(move |x| grey(x, y)));
            lcd.write_window(lcd.bounds(), ground)?;
            lcd.sprite(frame, x, y)
        });
        Ok((picture?, frame.delay_ms()))
    })
}
