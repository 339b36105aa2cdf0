//! Width, fill, alignment and precision, for text that is not a `str`.

use core::fmt::{self, Alignment, Write};
use core::iter::repeat_n;

/// What `Formatter::pad` does for a `str`.
pub(crate) fn pad(
    f: &mut fmt::Formatter<'_>,
    text: impl Iterator<Item = char> + Clone,
) -> fmt::Result {
    let text = text.take(f.precision().unwrap_or(usize::MAX));
    widen(f, text, Alignment::Left)
}

/// The same with no precision, so that nothing is cut off. `default` is for a format that gives no
/// alignment.
pub(crate) fn widen(
    f: &mut fmt::Formatter<'_>,
    mut text: impl Iterator<Item = char> + Clone,
    default: Alignment,
) -> fmt::Result {
    let room = f.width().map_or(0, |width| width.saturating_sub(text.clone().count()));
    let before = match f.align().unwrap_or(default) {
        Alignment::Left => 0,
        Alignment::Center => room / 2,
        Alignment::Right => room,
    };
    let fill = f.fill();
    let mut write = |character| f.write_char(character);
    repeat_n(fill, before).try_for_each(&mut write)?;
    text.try_for_each(&mut write)?;
    repeat_n(fill, room - before).try_for_each(write)
}
