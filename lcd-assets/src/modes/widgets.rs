//! The widgets on a colour canvas.

use super::canvas::RgbCanvas;
use super::mode;
use crate::{Bar, IntoChars, Marquee, Rgb565, TextStyle};

#[mode(AFIT)]
#[inline]
pub(crate) async fn bar<C: RgbCanvas>(
    canvas: &mut C,
    bar: Bar,
    value: u16,
    color: Rgb565,
    background: Rgb565,
) -> Result<(), C::Error> {
    for (area, filled) in bar.parts(value) {
        canvas.fill(area, if filled { color } else { background }).await?;
    }
    Ok(())
}

/// Inlined, so that a constant font links only its own decoder.
#[mode(AFIT)]
#[inline(always)]
pub(crate) async fn marquee<C: RgbCanvas, K>(
    canvas: &mut C,
    marquee: &mut Marquee,
    style: TextStyle<Rgb565>,
    text: impl IntoChars<K, Chars: Clone>,
) -> Result<(), C::Error> {
    let (mut layout, text) = marquee.lay_out(style.font, text);
    let mut canvas = canvas.clipped(marquee.area);
    let mut y = marquee.area.y();
    if style.is_middle {
        let above;
        (y, above) = layout.move_to_middle(marquee.area, style.font.line_height());
        if let Some(background) = style.background {
            canvas.fill(above, background).await?;
        }
    }
    if let Some(background) = style.background {
        for area in layout.bare {
            canvas.fill(area, background).await?;
        }
    }
    for x in layout.starts.into_iter().flatten() {
        canvas.text(style, x, y, text.clone()).await?;
    }
    Ok(())
}
