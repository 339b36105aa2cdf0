//! Putting marks on a letter.

use std::cell::RefCell;
use std::collections::HashMap;

use super::Lookup;
use super::drawn::{self, Room};
use super::letter::{Letter, UNBOUNDED};
use super::own::{Finder, OwnMark};
use super::recipe::{Mark, Step};
use super::style::Style;
use crate::raster::bitmap::Bitmap;

/// The marks of one font, each found or drawn once.
pub(super) struct Marks<'a> {
    finder: Finder<'a>,
    style: &'a Style,
    own: RefCell<HashMap<(Step, bool), Option<OwnMark>>>,
    drawn: RefCell<HashMap<(Mark, Room), Bitmap>>,
}

impl<'a> Marks<'a> {
    pub(super) fn new(font: Lookup<'a>, style: &'a Style) -> Self {
        let finder = Finder { font, style };
        Self { finder, style, own: RefCell::default(), drawn: RefCell::default() }
    }

    fn own(&self, step: Step, is_capital: bool) -> Option<OwnMark> {
        let find = || self.finder.find(step, is_capital);
        self.own.borrow_mut().entry((step, is_capital)).or_insert_with(find).clone()
    }

    fn drawn(&self, mark: Mark, room: Room) -> Bitmap {
        let draw = || drawn::draw(mark, room, self.style);
        self.drawn.borrow_mut().entry((mark, room)).or_insert_with(draw).clone()
    }

    fn room(&self, letter: &Letter) -> Room {
        let style = self.style;
        let overhang = if style.is_monospaced { 0 } else { 2 * (style.x_height / 8) };
        Room {
            rows: style.mark_rows(letter.is_capital()),
            // One column keeps it from the mark of the next letter.
            columns: letter.glyph.advance - 1 + overhang,
            is_odd: (letter.axis(style) * 2.0).round() as i32 % 2 != 0,
        }
    }

    /// The font's own mark, or else a drawn one, and the empty rows to leave beside it.
    fn shape(&self, step: Step, mark: Mark, letter: &Letter, room: Room) -> (Bitmap, i32) {
        let gap = self.style.gap();
        match self.own(step, letter.is_capital()) {
            Some(own) => (own.shape, own.gap.unwrap_or(gap)),
            None if mark == Mark::Diaeresis => {
                let (dot, _) = self.shape(Step::Above(Mark::Dot), Mark::Dot, letter, room);
                (self.pair(&dot, room), gap)
            }
            None => (self.drawn(mark, room), gap),
        }
    }

    fn pair(&self, dot: &Bitmap, room: Room) -> Bitmap {
        let width = dot.solid().width as i32;
        let between = (self.style.x_height as f32 * 0.22).max(1.0);
        let whole = room.width(2.0 * width as f32 + between, width + dot.width as i32 + 1);
        dot.with(&dot.moved(whole - width, 0))
    }

    /// `shape` centred on the slanted line through `axis`, with its strokes starting at row `y`.
    fn centred(&self, shape: &Bitmap, axis: f32, y: i32) -> Bitmap {
        let shape = shape.moved(0, y - shape.solid().rows().start);
        let solid = shape.solid();
        let (start, end) = solid.upright_span(solid.rows(), self.style.slant).unwrap_or_default();
        // Half a pixel goes to the left, where most fonts have their letters in the cell.
        shape.moved((axis - (start + end) / 2.0 - 0.02).round() as i32, 0)
    }

    /// Adds a mark that is clear of the letter, and keeps it out of the neighbours' way.
    fn add_loose(&self, letter: &mut Letter, mark: &Bitmap) {
        if self.style.is_monospaced {
            return letter.add(&letter.moved_into_cell(mark, self.style));
        }
        let overhang = -(self.style.x_height / 8);
        letter.add_within(mark, (overhang, overhang), self.style);
    }

    pub(super) fn above(&self, letter: &mut Letter, mark: Mark) {
        let (style, room) = (self.style, self.room(letter));
        let (shape, gap) = self.shape(Step::Above(mark), mark, letter, room);
        let (width, height) = (shape.solid().width as f32, shape.solid().height as i32);
        // An acute or a grave points at the middle of the letter.
        let offset = match mark {
            Mark::Acute => (width * 0.2).max(0.1),
            Mark::DoubleAcute => (width * 0.1).max(0.1),
            Mark::Grave => -width * 0.2,
            _ => 0.0,
        };
        let axis = letter.axis(style) + offset;
        let placed = match letter.has_mark_above {
            true => self.stacked(letter, mark, &shape, axis),
            false => {
                let top =
                    letter.body.rows().start.min(if letter.is_capital() { 0 } else { style.x_top });
                self.clear_of_additions(letter, self.centred(&shape, axis, top - gap - height))
            }
        };
        self.add_loose(letter, &placed);
        letter.has_mark_above = true;
    }

    /// Moves `mark` a little to the left, or else up, if it touches a horn or a slash.
    fn clear_of_additions(&self, letter: &Letter, mark: Bitmap) -> Bitmap {
        let additions = letter.glyph.solid().above(letter.body.rows().start);
        let reach = self.style.gap();
        let moves =
            (0..=self.style.x_height).flat_map(|up| (0..=reach).map(move |left| (left, up)));
        let mut places = moves.map(|(left, up)| mark.moved(-left, -up));
        places
            .find(|place| place.left >= mark.left.min(0) && !place.is_near(&additions, 1))
            .unwrap_or(mark)
    }

    /// A second mark, as low over the first as it can be without touching it.
    fn stacked(&self, letter: &Letter, mark: Mark, shape: &Bitmap, axis: f32) -> Bitmap {
        let first = letter.glyph.solid().above(letter.body.rows().start);
        let height = shape.solid().height as i32;
        // Vietnamese puts a tone beside the point of a circumflex, where there are pixels for that.
        let is_pointed = first.runs(first.rows().start).len() == 1 && first.height > 2;
        let is_tone = matches!(mark, Mark::Acute | Mark::Grave | Mark::Hook);
        let aside = match mark {
            _ if !is_pointed || !is_tone => 0.0,
            Mark::Grave => first.width as f32 * -0.45,
            _ => first.width as f32 * 0.45,
        };
        let highest = self.centred(shape, axis + aside, first.rows().start - 1 - height);
        let highest = letter.moved_into_cell(&highest, self.style);
        let lower = (1..=1 + height / 2).map(|down| highest.moved(0, down));
        let lowest = lower.take_while(|place| !place.is_near(&letter.glyph, 1)).last();
        lowest.unwrap_or(highest)
    }

    pub(super) fn below(&self, letter: &mut Letter, mark: Mark) {
        let style = self.style;
        let room = Room { rows: style.mark_rows(false), ..self.room(letter) };
        let (shape, gap) = self.shape(Step::Below(mark), mark, letter, room);
        let bottom = letter.body.rows().end;
        if matches!(mark, Mark::Cedilla | Mark::Ogonek) {
            return self.attach_below(letter, mark, &shape);
        }
        let foot = letter.body.upright_span(bottom - (style.x_height + 1) / 2..bottom, style.slant);
        let axis = match (letter.name, foot) {
            ('r' | 'i' | 'l', _) | (_, None) => letter.stem(style),
            (_, Some((start, end))) => (start + end) / 2.0,
        };
        let under = self.centred(&shape, axis, bottom + gap.max(1));
        let placed = self.beside_tail(letter, &under).unwrap_or(under);
        self.add_loose(letter, &placed);
    }

    /// The mark to the right of the tail of `y`, if there is room, which keeps the line low.
    fn beside_tail(&self, letter: &Letter, mark: &Bitmap) -> Option<Bitmap> {
        let baseline = self.style.x_top + self.style.x_height;
        let y = baseline + self.style.gap();
        let tail = letter.body.below(baseline);
        let columns = tail.columns().end..=letter.body.columns().end - mark.width as i32;
        let is_clear = |mark: &Bitmap| !mark.is_near(&letter.body, self.style.gap());
        columns
            .filter(|_| letter.name == 'y' && !tail.is_blank())
            .map(|x| mark.placed(x, y))
            .find(is_clear)
    }

    /// A cedilla hangs from the middle of the letter's last row, and an ogonek from its right end.
    fn attach_below(&self, letter: &mut Letter, mark: Mark, shape: &Bitmap) {
        let (bottom, solid) = (letter.body.rows().end, shape.solid());
        let (feet, necks) = (letter.body.runs(bottom - 1), solid.runs(solid.rows().start));
        let (Some(foot), Some(neck)) = (feet.last(), necks.last()) else { return };
        let is_on_stem = matches!(letter.name, 'i' | 'I');
        let shift = match mark {
            Mark::Ogonek if !is_on_stem => {
                let overhang = solid.columns().end as f32 - neck.end();
                let inside =
                    letter.body.columns().end as f32 - overhang + self.style.gap() as f32 - 1.0;
                foot.end().min(inside).max(foot.start() + 1.0) - neck.end()
            }
            _ => foot.centre - neck.centre,
        };
        let piece = shape.moved(shift.round() as i32, bottom - solid.rows().start);
        // Moving the letter would break the joint, so the mark may hang under a neighbour.
        letter.add(&piece);
    }

    pub(super) fn horn(&self, letter: &mut Letter) {
        let (style, top) = (self.style, letter.body.rows().start);
        let is_round = matches!(letter.name, 'o' | 'O');
        let spare = letter.glyph.advance - letter.body.columns().end + style.stem_pixels();
        let columns = if style.is_monospaced { spare } else { i32::MAX };
        let room = Room { rows: style.mark_rows(false), columns, is_odd: false };
        let shape = self.drawn(Mark::Horn, room);
        // Its foot is on the shoulder of `o`, or just under the top of `u`.
        let joint = top + style.of_x_height(if is_round { 0.17 } else { 0.13 }) - 1;
        let joint = joint.max(top);
        let edge = letter.body.runs(joint).last().map_or(0.0, |run| run.end()).round() as i32;
        let foot = shape.solid().below(shape.solid().rows().end - 1);
        let piece = shape.moved(edge - foot.left, joint - foot.rows().start);
        let piece = if style.is_monospaced { letter.moved_into_cell(&piece, style) } else { piece };
        letter.add_within(&piece, (UNBOUNDED, 0), style);
    }

    /// The caron of `ď`, `ľ` and `ť`. Where a cell has no room for it, it goes above, as in script.
    pub(super) fn apostrophe(&self, letter: &mut Letter) {
        let style = self.style;
        let rows = style.mark_rows(false);
        let columns = if style.is_monospaced { style.stem_pixels() } else { i32::MAX };
        let shape = self.drawn(Mark::Apostrophe, Room { rows, columns, is_odd: false });
        let height = shape.solid().height as i32;
        let top = letter.body.rows().start;
        // It must end above the bar of `t`.
        let y = if letter.name == 't' { top.min(style.x_top - 1 - height) } else { top };
        let start = letter.body.runs(top).last().map_or(0.0, |run| run.end()).round() as i32;
        let gap = style.of_x_height(0.14).max(1);
        let places = (start + gap..).map(|x| shape.placed(x - shape.solid().left + shape.left, y));
        let mut places = places.take(letter.body.width + 2);
        let clear = places.find(|place| !place.is_near(&letter.body, 1));
        let overhang = style.margins.0 + style.x_height / 12;
        let fits = |place: &Bitmap| place.columns().end <= letter.cell(style, place).end + overhang;
        match clear.filter(|place| !style.is_monospaced || fits(place)) {
            Some(place) if style.is_monospaced => letter.add(&place),
            Some(place) => letter.add_within(&place, (UNBOUNDED, style.margins.1), style),
            None => self.above(letter, Mark::Caron),
        }
    }

    /// The accent before a Greek capital, or above it where a cell has no room.
    pub(super) fn tonos(&self, letter: &mut Letter) {
        let style = self.style;
        if style.is_monospaced {
            return self.above(letter, Mark::Acute);
        }
        let room = Room { rows: style.mark_rows(false), columns: 2, is_odd: false };
        let shape = self.drawn(Mark::Comma, room);
        let (y, start) = (letter.body.rows().start, letter.body.left - shape.width as i32);
        let nearest = start + letter.body.width as i32 / 3;
        let mut places = (start - style.gap()..=nearest).rev().map(|x| shape.placed(x, y));
        let is_before = |place: &Bitmap| {
            place.rows().all(|y| {
                letter.body.part(letter.body.left..place.columns().end, y..y + 1).is_blank()
            })
        };
        let clear = places.find(|place| is_before(place) && !place.is_near(&letter.body, 1));
        let place = clear.unwrap_or_else(|| shape.placed(start - 1, y));
        letter.add_within(&place, (0, UNBOUNDED), style);
    }
}
