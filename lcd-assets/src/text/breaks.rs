//! Wrapping shaped text, which is stored from the left even if its lines start at the right.
//!
//! It counts characters and reads the text again, where `Lines` keeps copies of the
//! iterator. With so many places to remember, those copies took 2 KB more on an AVR.

use lcd_assets_format::messages::{LEFT_TO_RIGHT, RIGHT_TO_LEFT, WORD_BREAK};

/// Stands for the end of the text.
const ALL: usize = usize::MAX;

/// What a character means for wrapping.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Ink,
    /// A line may end before it, and the next start after it.
    Gap,
    LeftToRight,
    RightToLeft,
    Nothing,
    NewLine,
    End,
}

impl Role {
    #[inline(always)]
    pub(crate) fn of(character: char, takes_room: bool) -> Self {
        // An AVR needs four instructions to compare a whole `char`.
        let is = |mark: char| !takes_room && character as u16 == mark as u16;
        match character {
            ' ' => Self::Gap,
            _ if is('\n') => Self::NewLine,
            _ if is(WORD_BREAK) => Self::Gap,
            _ if is(LEFT_TO_RIGHT) => Self::LeftToRight,
            _ if is(RIGHT_TO_LEFT) => Self::RightToLeft,
            _ if takes_room => Self::Ink,
            _ => Self::Nothing,
        }
    }
}

/// A text that can be measured from any of its characters.
pub(crate) trait Ruler {
    /// Goes to the character `index`, and to column 0.
    fn seek(&mut self, index: usize);

    /// Passes the next character.
    fn step(&mut self) -> Role;

    /// The column that has been reached.
    fn x(&self) -> i16;
}

/// How far a text has been broken into lines. Places in it are numbers of characters.
///
/// Lines are filled from the left, out of one *part* at a time. A left-to-right text is one part.
/// Otherwise each is taken from the right of a paragraph: a line, or a left-to-right run that is
/// wider than a line.
#[derive(Clone, Default)]
pub(crate) struct Breaks {
    /// The last line, without the spaces at its end.
    pub(crate) line_start: usize,
    pub(crate) line_end: usize,
    pub(crate) line_width: i16,
    /// Known once there is a line.
    pub(crate) is_right_to_left: bool,
    /// What is left of the part.
    start: usize,
    end: usize,
    /// What is left of the paragraph.
    paragraph: usize,
    cut: usize,
    next_paragraph: usize,
}

impl Breaks {
    /// Moves to the next line that is read, and says whether there is one.
    #[inline(always)]
    pub(crate) fn advance(&mut self, ruler: &mut impl Ruler, width: i16) -> bool {
        ruler.seek(0);
        self.is_right_to_left = ruler.step() == Role::RightToLeft;
        if !self.is_right_to_left {
            self.end = ALL;
        } else if self.start >= self.end {
            self.fill(ruler, self.paragraph, self.cut, i16::MAX);
            if self.line_end == self.line_start {
                self.paragraph = self.next_paragraph;
                if !self.fill(ruler, self.paragraph, ALL, i16::MAX) {
                    return false;
                }
                self.next_paragraph = self.start;
            }
            let excess = self.line_width.wrapping_sub(width);
            self.cut = self.line_start;
            if excess > 0 {
                self.cut = last_part(ruler, self.line_start, self.line_end, excess);
            }
            (self.start, self.end) = (self.cut, self.line_end);
        }
        // An empty paragraph is an empty line.
        self.fill(ruler, self.start, self.end, width) | self.is_right_to_left
    }

    /// Takes a line from the left of `start..end`, and says whether that had any
    /// characters. A right-to-left run in a left-to-right text is one word.
    #[inline(never)]
    fn fill(&mut self, ruler: &mut impl Ruler, start: usize, end: usize, width: i16) -> bool {
        (self.line_start, self.line_end, self.line_width) = (start, start, 0);
        // The ink so far. It is part of the line once its word is known to fit.
        let (mut ink_end, mut ink_width) = (start, 0);
        let (mut index, mut in_run) = (start, false);
        ruler.seek(start);
        while index < end {
            let role = ruler.step();
            if role == Role::Ink && ruler.x() > width && ink_end != start {
                if self.line_end != start {
                    return true;
                }
                break;
            }
            index += usize::from(role != Role::End);
            match role {
                Role::End | Role::NewLine => break,
                Role::Ink => (ink_end, ink_width) = (index, ruler.x()),
                Role::Gap if !in_run => {
                    (self.line_end, self.line_width, self.start) = (ink_end, ink_width, index);
                }
                Role::LeftToRight => in_run = false,
                Role::RightToLeft => in_run = !self.is_right_to_left,
                Role::Gap | Role::Nothing => {}
            }
        }
        (self.line_end, self.line_width, self.start) = (ink_end, ink_width, index);
        index != start
    }
}

/// Where the part at the right of `start..end` starts, if that is wider than a line by `excess`.
///
/// That is the first word from which the rest fits, or else the first such letter. But a
/// left-to-right run is not cut here: what is right of it goes first, and then all of it.
#[inline(always)]
fn last_part(ruler: &mut impl Ruler, start: usize, end: usize, excess: i16) -> usize {
    /// The left-to-right run that is being passed.
    #[derive(Clone, Copy, PartialEq, Eq)]
    enum Embedded {
        None,
        Whole,
        Cut,
    }
    let (mut forced, mut run) = (start, Embedded::None);
    ruler.seek(start);
    // The last letter is in the part, however wide it is.
    for next in start + 1..end {
        if ruler.x() < excess {
            match run {
                Embedded::None => forced = next,
                _ => run = Embedded::Cut,
            }
        }
        match (ruler.step(), run) {
            (Role::LeftToRight, Embedded::None) => run = Embedded::Whole,
            (Role::RightToLeft, Embedded::Cut) => (forced, run) = (next, Embedded::None),
            (Role::RightToLeft, _) => run = Embedded::None,
            (Role::Gap, Embedded::None) if ruler.x() >= excess => return next,
            _ => {}
        }
    }
    forced
}
