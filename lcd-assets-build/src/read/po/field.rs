//! The comment `#. lcd: width=18 rows=1 screen=main`.

use super::Text;
use crate::error::{excerpt, suggestion};
use crate::files::Reading;
use crate::limits;

const KEYS: [&str; 3] = ["width", "rows", "screen"];

/// Where on a display a message goes. Each part is optional.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Field {
    /// In cells.
    pub width: Option<u16>,
    /// The width on a graphic display, from `width=96px`.
    pub pixels: Option<u16>,
    /// Lines of text.
    pub rows: Option<u16>,
    /// The messages of one screen are on the display together.
    pub screens: Vec<String>,
}

impl Field {
    /// A message that is used in several places has a comment from each, and must fit them all.
    pub(super) fn parse(comments: &[Text]) -> Reading<Self> {
        let mut field = Self::default();
        for comment in comments {
            let fault = |problem| format!("the lcd comment on line {} {problem}", comment.line);
            field.add(settings(&comment.text).unwrap_or("")).map_err(fault)?;
        }
        Ok(field)
    }

    /// Takes settings such as `width=18 rows=2`.
    pub(crate) fn add(&mut self, settings: &str) -> Reading<()> {
        let mut parts = settings.split([' ', '\t', ',', ';']).filter(|part| !part.is_empty());
        parts.try_for_each(|part| self.set(part))
    }

    fn set(&mut self, part: &str) -> Reading<()> {
        let quoted = || excerpt(part);
        let Some((key, value)) = part.split_once('=').filter(|(_, value)| !value.is_empty()) else {
            return Err(format!("has `{}`; write it as `width=18 rows=1 screen=main`", quoted()));
        };
        let smaller = |earlier: Option<u16>, digits: &str, unit| match digits.parse::<u16>() {
            Ok(number @ 1..) => Ok(Some(number.min(earlier.unwrap_or(number)))),
            _ => Err(format!("has `{}`, which is not a number of {unit} from 1 up", quoted())),
        };
        match key {
            "width" => match value.to_lowercase().strip_suffix("px") {
                Some(pixels) => self.pixels = smaller(self.pixels, pixels, "pixels")?,
                None => self.width = smaller(self.width, value, "cells")?,
            },
            "rows" => self.rows = smaller(self.rows, value, "rows")?,
            "screen" if self.screens.iter().any(|screen| screen == value) => {}
            "screen" => {
                self.screens.push(value.to_owned());
                if self.screens.iter().map(String::len).sum::<usize>() > limits::SCREEN_NAMES {
                    let limit = limits::SCREEN_NAMES;
                    return Err(format!("has screen names over the limit of {limit} bytes"));
                }
            }
            _ => {
                let advice = suggestion(&excerpt(key), KEYS.into_iter());
                let advice = advice.unwrap_or_else(|| format!("it takes {}", KEYS.join(", ")));
                return Err(format!("has the unknown part `{}`; {advice}", quoted()));
            }
        }
        Ok(())
    }
}

/// What follows `lcd:`. A translator's own comment counts too, since editors offer only those, and
/// so does `LCD:`; but either may be prose, so it must have a setting.
fn settings(comment: &str) -> Option<&str> {
    let extracted = comment.strip_prefix('.');
    let (label, rest) = extracted.unwrap_or(comment).split_once(':')?;
    let exact = extracted.is_some() && label.trim() == "lcd";
    let alike = label.trim().eq_ignore_ascii_case("lcd") && rest.contains('=');
    (exact || alike).then_some(rest)
}
