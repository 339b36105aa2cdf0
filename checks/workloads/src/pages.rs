//! Work on a 128x64 page display. The compiler is not told what is drawn, or where.

use core::hint::black_box;

use lcd_assets::{Align, BlitMode, Font, Ink, PageCanvas, Rect, TextStyle};

use crate::{KERNED, LARGE, NOISE, SIX_LINES, SMALL, STRIPES, THREE_LINES, TWO_LINES};

const PARAGRAPH: &str = "Pchnąć w tę łódź jeża lub ośm skrzyń fig. Zażółć gęślą jaźń.";

/// A font with its lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sample {
    /// Six lines of 6x10.
    Small,
    /// Two lines of 32 px.
    Large,
    /// Three lines of kerned TrueType.
    Kerned,
}

/// One timed piece of work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PageWork {
    /// Only the letters' pixels.
    Transparent(Sample),
    /// Letters and their background.
    OnBackground(Sample),
    /// Transparent text, by a program that uses the column at which each line ends.
    Measured(Sample),
    /// A paragraph of kerned TrueType, wrapped and centred on a background of the whole screen.
    TextBox,
    /// A 32x32 picture at (5, 3).
    Stripes,
    /// The same with noise.
    Noise,
}

impl PageWork {
    /// What is timed in a whole buffer.
    pub const BUFFERED: [Self; 9] = [
        Self::Transparent(Sample::Small),
        Self::OnBackground(Sample::Small),
        Self::Transparent(Sample::Large),
        Self::OnBackground(Sample::Large),
        Self::Transparent(Sample::Kerned),
        Self::OnBackground(Sample::Kerned),
        Self::TextBox,
        Self::Stripes,
        Self::Noise,
    ];
    /// What is timed with one page of RAM, bus included.
    pub const PAGED: [Self; 5] = [
        Self::Transparent(Sample::Small),
        Self::Transparent(Sample::Kerned),
        Self::OnBackground(Sample::Kerned),
        Self::Measured(Sample::Kerned),
        Self::TextBox,
    ];

    /// Does the work.
    #[inline(always)]
    pub fn draw(self, canvas: &mut PageCanvas<'_>) {
        match self {
            Self::Transparent(sample) => {
                sample.with(|font, text| lines(canvas, font, text));
            }
            Self::OnBackground(sample) => sample.with(|font, text| {
                for &(text, baseline) in text {
                    canvas.text(on_background(font), 0, top(font, baseline), text);
                }
            }),
            Self::Measured(sample) => sample.with(|font, text| {
                for &(text, baseline) in text {
                    black_box(canvas.text(font, 0, top(font, baseline), text));
                }
            }),
            Self::TextBox => {
                let (area, text) = black_box((Rect::new(0, 0, 128, 64), PARAGRAPH));
                canvas.text_box(on_background(KERNED), area, Align::Center, text);
            }
            Self::Stripes | Self::Noise => {
                let picture = black_box(if self == Self::Stripes { &STRIPES } else { &NOISE });
                canvas.blit(*picture, black_box(5), black_box(3), black_box(BlitMode::Copy));
            }
        }
    }
}

impl Sample {
    #[inline(always)]
    fn with(self, draw: impl FnOnce(Font, &[(&str, i16)])) {
        let (font, text): (Font, &[(&str, i16)]) = match self {
            Self::Small => (SMALL, &SIX_LINES),
            Self::Large => (LARGE, &TWO_LINES),
            Self::Kerned => (KERNED, &THREE_LINES),
        };
        draw(font, black_box(text));
    }
}

#[inline(always)]
fn on_background(font: Font) -> TextStyle<Ink> {
    TextStyle::new(font, Ink::On).on(Ink::Off)
}

#[inline(always)]
fn top(font: Font, baseline: i16) -> i16 {
    baseline - font.ascent() as i16
}

/// Draws transparent lines at x = 0.
#[inline(always)]
pub fn lines(canvas: &mut PageCanvas<'_>, font: Font, lines: &[(&str, i16)]) {
    for &(text, baseline) in lines {
        canvas.text(font, 0, top(font, baseline), text);
    }
}

/// A caption in 6x10 over a value in 32 px, both on a background.
#[inline(always)]
pub fn readout(canvas: &mut PageCanvas<'_>) {
    canvas.text(on_background(SMALL), 0, 2, black_box("Wilgotność"));
    canvas.text(on_background(LARGE), 0, 20, black_box("48 %"));
}
