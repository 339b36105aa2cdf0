//! The answers for a font on a graphic display. Widths and line breaks are the runtime's.

use std::collections::BTreeSet;

use lcd_assets::__v1::shaped;
use lcd_assets::{Align, Font, FrameBuffer, PageCanvas, Rect, Rgb565, RgbCanvas, TextStyle};
use lcd_assets_build::__private::{NO_BREAK_SPACES, describe, is_layout_mark, script_limit};

use super::questions::{Area, Finding, MOST_ROWS_SHOWN, Part, Question, Scene, Topic};
use super::report::Problem;
use super::tile::Tile;
use crate::wrapping::wrap;

/// The most that is drawn of a field, across and down.
const LONGEST_SIDE: usize = 2048;

pub(super) struct Pixels {
    pub(super) font: Font,
    /// The display's, in pixels.
    pub(super) height: u16,
    pub(super) is_shaped: bool,
    /// Whether the display has shades, in which an anti-aliased font keeps its soft edges.
    pub(super) has_shades: bool,
}

impl Pixels {
    pub(super) fn answer(&self, question: &Question<'_>) -> Option<Problem> {
        let (parts, kind, detail) = match &question.topic {
            Topic::Script(part) => (
                vec![part],
                "script",
                format!("will not be readable: {}", script_limit(&part.sample)?),
            ),
            Topic::Missing(part) => (vec![part], "missing", self.missing(part)?),
            Topic::Size(part) => (vec![part], "size", self.size(part)?),
            Topic::Slots(_) => return None,
            Topic::Room(scene, display) => {
                let parts = scene.largest(|part| self.length(part));
                let detail = self.room(scene, &parts, *display)?;
                (parts, "size", detail)
            }
        };
        let lines = parts.iter().flat_map(|part| self.lines(part)).take(MOST_ROWS_SHOWN);
        let mark_missing =
            |line: String| line.chars().map(|it| if self.lacks(it) { '?' } else { it }).collect();
        let shown = lines.map(|(line, _)| mark_missing(line)).collect();
        Some(question.problem(&parts, Finding { kind, detail, shown }))
    }

    /// Each line of the text in its field, with its width.
    fn lines(&self, part: &Part) -> impl Iterator<Item = (String, usize)> {
        let lines = wrap(self.font, self.is_shaped, &part.sample, part.area.width as u16);
        lines.into_iter().map(|(text, width)| (text.replace(is_layout_mark, ""), width.into()))
    }

    /// Whether the runtime draws its replacement for `character`.
    fn lacks(&self, character: char) -> bool {
        let is_space = NO_BREAK_SPACES.contains(&character) && self.font.contains(' ');
        !self.font.contains(character) && !is_space && self.font.measure(character) > 0
    }

    fn missing(&self, part: &Part) -> Option<String> {
        let missing: BTreeSet<char> = part.sample.chars().filter(|&it| self.lacks(it)).collect();
        (!missing.is_empty()).then(|| format!("cannot show {}", describe(&Vec::from_iter(missing))))
    }

    fn size(&self, part: &Part) -> Option<String> {
        let (line, display) = (self.font.line_height(), self.height);
        if line > display {
            return Some(format!(
                "is {line} pixels high, but the display is {display}; use a smaller --size, or --tight"
            ));
        }
        let Area { width, height } = part.area;
        let widths: Vec<usize> = self.lines(part).map(|(_, width)| width).collect();
        // A line always takes one character, even if that is too wide.
        let widest = widths.iter().copied().max().unwrap_or(0);
        if widths.len() <= height && widest <= width {
            return None;
        }
        Some(if height == 1 && !part.sample.trim_end().contains('\n') {
            let needed = self.font.measure(part.sample.trim_end());
            format!("is {needed} pixels wide, but has room for {width}")
        } else if widest > width {
            format!("has a character {widest} pixels wide, but has room for {width}")
        } else {
            format!("takes {} lines of {width} pixels, but has room for {height}", widths.len())
        })
    }

    /// The widths of all its lines together.
    fn length(&self, part: &Part) -> usize {
        self.lines(part).take(part.area.height).map(|(_, width)| width).sum()
    }

    fn room(&self, scene: &Scene, parts: &[&Part], display: Area) -> Option<String> {
        let Area { width, height } = display;
        let length: usize = parts.iter().map(|part| self.length(part)).sum();
        (length > width * height).then(|| {
            format!(
                "{}is {length} pixels long, but has room for only {height} lines of {width} pixels",
                scene.aside()
            )
        })
    }

    /// The text as `text_box` draws it, with as many lines as it needs.
    pub(super) fn tile(&self, part: &Part) -> Tile {
        let line_height = usize::from(self.font.line_height()).max(1);
        let lines = part.rows_shown(self.lines(part).take(MOST_ROWS_SHOWN).count());
        let (width, height) =
            (part.area.width.min(LONGEST_SIDE), (lines * line_height).min(LONGEST_SIDE));
        let field = Rect::new(0, 0, part.area.width as u16, height as u16);
        let lines: Vec<String> = self.lines(part).take(lines).map(|(text, _)| text).collect();
        let text = &lines.join("\n");
        let is_turned = self.is_shaped && shaped(part.sample.chars()).is_right_to_left();
        let align = if is_turned { Align::Right } else { Align::Left };
        let ink = if self.has_shades {
            let mut pixels = vec![Rgb565::BLACK; width * height];
            let style = TextStyle::new(self.font, Rgb565::WHITE).on(Rgb565::BLACK);
            let Ok(()) =
                FrameBuffer::new(&mut pixels, width as u16).text_box(style, field, align, text);
            pixels.iter().map(|color| color.to_rgb()[1]).collect()
        } else {
            let mut bytes = vec![0; width * height.div_ceil(8)];
            let mut canvas = PageCanvas::new(&mut bytes, width as u16);
            canvas.text_box(self.font, field, align, text);
            let is_on = |at: usize| canvas.is_on((at % width) as i16, (at / width) as i16);
            (0..width * height).map(|at| 255 * u8::from(is_on(at))).collect()
        };
        Tile { width, height, field_height: part.area.height * line_height, ink }
    }
}
