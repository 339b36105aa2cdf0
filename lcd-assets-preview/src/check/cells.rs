//! The answers for one set of glyphs. The runtime decides how many cells a character takes, and
//! which letters get a slot (one of the eight custom characters).

use std::collections::{BTreeSet, HashMap};

use lcd_assets::hd44780::{Screen, Size40x2};
use lcd_assets::{Glyph, Glyphs};
use lcd_assets_build::__private::{Layout, Place, describe, lay_out, script_limit};
use lcd_assets_rom::Rom;

use super::questions::{
    Area, Finding, LARGEST_DISPLAY, MOST_ROWS_SHOWN, Part, Question, SLOTS, Scene, Topic,
};
use super::report::Problem;
use super::tile::{CELL_HEIGHT, ICON, Lettering, Tile};

/// The cells of one controller.
const CONTROLLER_CELLS: usize = 80;
/// Bounds the search among a screen's plural forms: its combinations times its messages. Real screens
/// have far fewer.
const MOST_PARTS_KEPT: usize = 8192;
/// The ink of a pixel that is off, which shows where the cells are.
const UNLIT: u8 = 20;

/// What the runtime makes of one character.
#[derive(Clone, Copy)]
struct Look {
    cells: usize,
    is_missing: bool,
    takes_slot: bool,
}

/// For the letters of one controller that get no slot: what is shown in their place.
type Fallbacks = HashMap<char, char>;

/// One row of a field, up to its last cell that was written.
struct FieldRow {
    cells: Vec<Place>,
    width: usize,
}

pub(super) struct Cells {
    /// No copy may get out, by a method or by `Clone`: `with_cells` is safe only because none does.
    glyphs: Glyphs,
    looks: HashMap<char, Look>,
    icons: usize,
}

impl Cells {
    /// It can answer about texts of `chars`.
    pub(super) fn new(glyphs: Glyphs, chars: &[char], icons: usize) -> Self {
        let look = |character: char| {
            let mut screen = Screen::<Size40x2>::new(glyphs);
            let is_missing = screen.write(character).missing.is_some();
            Look {
                cells: screen.position().0.into(),
                is_missing: is_missing && character as usize >= icons,
                takes_slot: matches!(glyphs.get(character), Some(Glyph::Stored(_))),
            }
        };
        let looks = chars.iter().chain(&[' ', '\n']).map(|&it| (it, look(it))).collect();
        Self { glyphs, looks, icons }
    }

    pub(super) fn answer(&self, question: &Question<'_>) -> Option<Problem> {
        let (parts, finding) = match &question.topic {
            Topic::Script(part) => (vec![part], self.script(part)?),
            Topic::Missing(part) => (vec![part], self.missing(part)?),
            Topic::Size(part) => (vec![part], self.size(part)?),
            Topic::Slots(scene) => {
                let parts = self.hungriest(scene);
                let finding = self.slots(scene, &parts)?;
                (parts, finding)
            }
            Topic::Room(scene, display) => {
                let parts = scene.largest(|part| self.ink(part));
                let finding = self.room(scene, &parts, *display)?;
                (parts, finding)
            }
        };
        Some(question.problem(&parts, finding))
    }

    /// The text as the module with `rom` shows it, in as many rows as it needs.
    pub(super) fn tile(&self, part: &Part, rom: Rom) -> Tile {
        let mut rows = self.shown(&[part], Self::whole);
        rows.resize(part.rows_shown(rows.len()), String::new());
        let columns = part.area.width.min(LARGEST_DISPLAY.width);
        let tile = Lettering { glyphs: self.glyphs, rom }.tile(&rows, columns, UNLIT);
        Tile { field_height: part.area.height * CELL_HEIGHT, ..tile }
    }

    /// Whether these glyphs lack the problem that others had. Lacking the letters does not count.
    pub(super) fn solves(&self, question: &Question<'_>) -> bool {
        let is_whole = match &question.topic {
            Topic::Slots(scene) => {
                scene.forms.iter().flatten().all(|it| self.missing(it).is_none())
            }
            _ => true,
        };
        question.depends_on_rom() && is_whole && self.answer(question).is_none()
    }

    fn script(&self, part: &Part) -> Option<Finding> {
        Some(Finding {
            kind: "script",
            detail: format!("will not be readable: {}", script_limit(&part.sample)?),
            shown: self.shown(&[part], Self::whole),
        })
    }

    fn missing(&self, part: &Part) -> Option<Finding> {
        let missing = Vec::from_iter(self.select(&part.sample, |look| look.is_missing));
        (!missing.is_empty()).then(|| Finding {
            kind: "missing",
            detail: format!("cannot show {}", describe(&missing)),
            shown: self.shown(&[part], Self::whole),
        })
    }

    fn size(&self, part: &Part) -> Option<Finding> {
        let Area { width, height } = part.area;
        (!self.clipped(part).fits).then(|| Finding {
            kind: "size",
            detail: format!("does not fit {width}x{height} when wrapped at words"),
            shown: self.shown(&[part], Self::clipped),
        })
    }

    fn slots(&self, scene: &Scene, parts: &[&Part]) -> Option<Finding> {
        let free = SLOTS - self.icons;
        let letters = |rows: Vec<FieldRow>| -> BTreeSet<char> { self.letters(&rows).collect() };
        let mut controllers = self.controllers(parts, Self::whole).into_iter().map(letters);
        let letters = controllers.find(|letters| letters.len() > free)?;
        let (count, letters) = (letters.len(), String::from_iter(letters));
        let plural = if count == 1 { "" } else { "s" };
        let slots = match self.icons {
            0 => format!("the display has only {SLOTS} custom characters"),
            _ => format!("icons leave only {free} of the {SLOTS} custom characters"),
        };
        Some(Finding {
            kind: "slots",
            detail: format!(
                "{}has {count} special letter{plural} ({letters}), but {slots}",
                scene.aside()
            ),
            shown: self.shown(parts, Self::whole),
        })
    }

    fn room(&self, scene: &Scene, parts: &[&Part], display: Area) -> Option<Finding> {
        let Area { width, height } = display;
        let cells: usize = parts.iter().map(|part| self.ink(part)).sum();
        (cells > width * height).then(|| Finding {
            kind: "size",
            detail: format!("{}takes {cells} cells, more than {width}x{height} has", scene.aside()),
            shown: self.shown(parts, Self::clipped),
        })
    }

    /// The plural forms that want the most slots between them.
    fn hungriest<'a>(&self, scene: &'a Scene) -> Vec<&'a Part> {
        let mut combinations = vec![(BTreeSet::new(), Vec::new())];
        for forms in &scene.forms {
            let mut longer = Vec::new();
            for (letters, parts) in combinations {
                longer.extend(forms.iter().map(|form| {
                    let letters = &letters | &self.select(&form.sample, |look| look.takes_slot);
                    (letters, [&parts[..], &[form]].concat())
                }));
            }
            longer.sort_by(|(a, _), (b, _)| b.len().cmp(&a.len()).then_with(|| a.cmp(b)));
            longer.dedup_by(|(a, _), (b, _)| a == b);
            longer.truncate(MOST_PARTS_KEPT.div_ceil(scene.forms.len()));
            combinations = longer;
        }
        combinations.swap_remove(0).1
    }

    fn select(&self, text: &str, test: impl Fn(Look) -> bool) -> BTreeSet<char> {
        text.chars().filter(|character| test(self.looks[character])).collect()
    }

    /// The cells from the first to the last of each row that is not a space.
    fn ink(&self, part: &Part) -> usize {
        let blank = |place: &&Place| **place == Place::Character(' ');
        let cells = |row: &Vec<Place>| {
            let trailing = row.iter().rev().take_while(blank).count();
            row[..row.len() - trailing].iter().skip_while(blank).count()
        };
        self.clipped(part).rows.iter().map(cells).sum()
    }

    fn clipped(&self, part: &Part) -> Layout {
        self.lay_out(part, part.area.height)
    }

    /// With as many rows as it needs, so that being too long hides no other problem.
    fn whole(&self, part: &Part) -> Layout {
        self.lay_out(part, usize::MAX)
    }

    /// Text that starts at the right is laid out as in a mirror.
    fn lay_out(&self, part: &Part, height: usize) -> Layout {
        let (width, cells) = (part.area.width, |it| self.looks[&it].cells);
        if !lcd_assets::__v1::shaped(part.sample.chars()).is_right_to_left() {
            return lay_out(&part.sample, width, height, cells);
        }
        let lines: Vec<String> =
            part.sample.split('\n').map(|it| it.chars().rev().collect()).collect();
        let mut layout = lay_out(&lines.join("\n"), width, height, cells);
        for row in &mut layout.rows {
            row.resize(width.min(LARGEST_DISPLAY.width).max(row.len()), Place::Character(' '));
            row.reverse();
        }
        layout
    }

    /// The rows of each controller. Only a 40x4 has two, and only a text that has the whole of it is
    /// known to reach both.
    fn controllers(
        &self,
        parts: &[&Part],
        layout: fn(&Self, &Part) -> Layout,
    ) -> Vec<Vec<FieldRow>> {
        let rows_of = |part: &&Part| {
            let width = part.area.width;
            layout(self, part).rows.into_iter().map(move |cells| FieldRow { cells, width })
        };
        let mut rows: Vec<FieldRow> = parts.iter().flat_map(rows_of).collect();
        match parts {
            [part] if part.area.width > 20 && part.area.height > 2 && rows.len() > 2 => {
                let lower = rows.split_off(2);
                vec![rows, lower]
            }
            _ => vec![rows],
        }
    }

    fn letters<'a>(&'a self, rows: &'a [FieldRow]) -> impl Iterator<Item = char> + 'a {
        rows.iter().flat_map(|row| &row.cells).filter_map(|place| match place {
            Place::Character(character) if self.looks[character].takes_slot => Some(*character),
            _ => None,
        })
    }

    fn shown(&self, parts: &[&Part], layout: fn(&Self, &Part) -> Layout) -> Vec<String> {
        let mut shown = Vec::new();
        for rows in self.controllers(parts, layout) {
            let fallbacks = self.fallbacks(self.letters(&rows).collect());
            let print = |place: &Place| match *place {
                Place::Rest => None,
                Place::Character(it) if self.looks[&it].is_missing => Some('?'),
                Place::Character(it) if it.is_control() => Some(ICON),
                Place::Character(it) => Some(*fallbacks.get(&it).unwrap_or(&it)),
            };
            let line = |FieldRow { cells, width }: &FieldRow| {
                let blanks = (*width).min(LARGEST_DISPLAY.width).saturating_sub(cells.len());
                cells.iter().filter_map(print).collect::<String>() + &" ".repeat(blanks)
            };
            shown.extend(rows.iter().take(MOST_ROWS_SHOWN).map(line));
        }
        shown.truncate(MOST_ROWS_SHOWN);
        shown
    }

    /// The plan does not depend on where the letters are, so any module of 80 cells can make it.
    fn fallbacks(&self, mut letters: Vec<char>) -> Fallbacks {
        if letters.len() > CONTROLLER_CELLS {
            letters = BTreeSet::from_iter(letters).into_iter().collect();
        }
        let plans: [fn(Glyphs, &[char]) -> Fallbacks; SLOTS + 1] = [
            plan::<0>, plan::<1>, plan::<2>, plan::<3>, plan::<4>, plan::<5>, plan::<6>, plan::<7>,
            plan::<8>,
        ];
        plans[self.icons](self.glyphs, &letters)
    }
}

fn plan<const ICONS: usize>(glyphs: Glyphs, letters: &[char]) -> Fallbacks {
    let mut screen = Screen::<Size40x2, ICONS>::new(glyphs);
    for (row, letters) in (0..2).zip(letters.chunks(CONTROLLER_CELLS / 2)) {
        screen.write_at(0, row, letters.iter().copied());
    }
    screen.fallbacks().map(|cell| (cell.wanted, cell.shown)).collect()
}

#[cfg(test)]
mod tests {
    use lcd_assets::hd44780::Size16x4;
    use lcd_assets_build::{Job, Kind};
    use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
    use lcd_assets_sim::Rom;
    use lcd_assets_sim::hd44780::{Glass, Model};

    use super::*;
    use crate::check::with_cells;

    #[test]
    fn the_printed_rows_are_those_that_the_runtime_shows() {
        let chars: Vec<char> = "ąćęłńóśźżŻデab   \n\r\u{a0}\u{200d}".chars().collect();
        let job = Job::new(Kind::Glyphs).option("chars", String::from_iter(&chars));
        let mut random = fastrand::Rng::with_seed(1);
        let compare = |module: &Cells| {
            for _ in 0..300 {
                let some = &chars[..random.usize(12..=chars.len())];
                let text: String =
                    (0..random.usize(..80)).map(|_| random.choice(some).unwrap()).collect();
                let area = Area { width: 16, height: 4 };
                let part = Part {
                    line: 1,
                    text: text.clone(),
                    sample: text.clone(),
                    area,
                    has_field: false,
                };

                let model = Model::new(Glass::Size16x4, Rom::A00);
                let p = model.pins();
                let bus = Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7));
                let mut screen = Screen::<Size16x4>::new(module.glyphs);
                let written = screen.write_wrapped(&text);
                Hd44780::new(bus, model.delay(), Size16x4).flush(&mut screen).unwrap();

                assert_eq!(module.size(&part).is_none(), written.fits, "{text:?}");
                let mut shown = module.shown(&[&part], Cells::clipped);
                shown.resize(4, String::new());
                for (printed, read) in shown.iter().zip(model.read(module.glyphs)) {
                    // Half of a pair has no name in the asset.
                    if !read.contains(['ﾃ', 'ﾞ']) {
                        assert_eq!(printed.replace('\u{a0}', " ").trim_end(), read, "{text:?}");
                    }
                }
            }
        };
        with_cells(&job.run().unwrap(), &chars, 0, compare).unwrap();
    }
}
