//! The comment `#. lcd: width=18 rows=1 screen=main`.

use super::Text;
use crate::error::{excerpt, suggestion};
use crate::limits;
use crate::read::file::Reading;

const KEYS: [&str; 3] = ["width", "rows", "screen"];

/// Where on a character display a message goes. Each part is optional.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Field {
    /// In cells.
    pub width: Option<u16>,
    /// In cells.
    pub rows: Option<u16>,
    /// The messages of one screen are on the glass together.
    pub screens: Vec<String>,
}

impl Field {
    /// A message that is used in several places has a comment from each, and must fit them all.
    pub(super) fn parse(comments: &[Text]) -> Reading<Self> {
        let mut field = Self::default();
        for comment in comments {
            let fault = |problem| format!("the lcd comment on line {} {problem}", comment.line);
            let parts = settings(&comment.text).unwrap_or("").split([' ', '\t', ',', ';']);
            for part in parts.filter(|part| !part.is_empty()) {
                field.set(part).map_err(fault)?;
            }
        }
        Ok(field)
    }

    fn set(&mut self, part: &str) -> Reading<()> {
        let quoted = || excerpt(part);
        let Some((key, value)) = part.split_once('=').filter(|(_, value)| !value.is_empty()) else {
            return Err(format!("has `{}`; write it as `width=18 rows=1 screen=main`", quoted()));
        };
        let smaller = |earlier: Option<u16>| match value.parse::<u16>() {
            Ok(cells @ 1..) => Ok(Some(cells.min(earlier.unwrap_or(cells)))),
            _ => Err(format!("has `{}`, which is not a number of cells from 1 up", quoted())),
        };
        match key {
            "width" => self.width = smaller(self.width)?,
            "rows" => self.rows = smaller(self.rows)?,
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
