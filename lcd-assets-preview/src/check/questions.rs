//! Which messages go in which field, and which are on the display together.

use std::collections::BTreeMap;

use lcd_assets_build::__private::{Message, Origin};

use super::catalogue::Catalogue;
use super::report::{Problem, Settings};
use super::tile::CELL_WIDTH;

pub(super) const SLOTS: usize = 8;
pub(super) const LARGEST_DISPLAY: Area = Area { width: 40, height: 4 };
/// Bounds the picture of a text that is far too long.
pub(super) const MOST_ROWS_SHOWN: usize = 16;

/// What `--display` gives.
#[derive(Clone, Copy)]
pub(super) struct Surface {
    pub(super) area: Area,
    /// Whether it is a whole display, and not a field within one.
    pub(super) is_whole: bool,
    pub(super) is_graphic: bool,
}

/// A field or a display: cells or pixels across, and rows of text down.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Area {
    pub(super) width: usize,
    pub(super) height: usize,
}

/// Text in its field.
#[derive(Clone)]
pub(super) struct Part {
    pub(super) line: usize,
    /// As the file has it.
    pub(super) text: String,
    /// As the display has it, with a digit for each placeholder.
    pub(super) sample: String,
    pub(super) area: Area,
    /// Whether its own field gives the height.
    pub(super) has_field: bool,
}

/// What is on the display at once.
#[derive(Clone)]
pub(super) struct Scene {
    /// Its name in the `#. lcd:` comments.
    pub(super) screen: Option<String>,
    /// One of each list is shown: they are the plural forms of a message. None is empty.
    pub(super) forms: Vec<Vec<Part>>,
}

pub(super) enum Topic {
    /// Whether its script can be drawn from left to right, with no shaping.
    Script(Part),
    /// Whether every character can be shown.
    Missing(Part),
    /// Whether the letters have enough slots.
    Slots(Scene),
    /// Whether the text fits its field.
    Size(Part),
    /// Whether the module has as many cells as the texts.
    Room(Scene, Area),
}

pub(super) struct Question<'a> {
    pub(super) catalogue: &'a Catalogue<'a>,
    pub(super) topic: Topic,
}

/// What is wrong, as [`Problem`] has it.
pub(super) struct Finding {
    pub(super) kind: &'static str,
    pub(super) detail: String,
    pub(super) shown: Vec<String>,
}

impl Surface {
    pub(super) fn pixels_across(self) -> usize {
        self.area.width * if self.is_graphic { 1 } else { CELL_WIDTH }
    }

    /// The width of a message's field, if it has one in this display's unit.
    fn width_of(self, message: &Message) -> Option<u16> {
        if self.is_graphic { message.field.pixels } else { message.field.width }
    }
}

impl Part {
    /// A comment that gives only a width means one row.
    pub(super) fn new(message: &Message, surface: Surface) -> Self {
        let field = &message.field;
        let rows = field.rows.or(field.width.or(field.pixels).map(|_| 1));
        let area = Area {
            width: surface.width_of(message).map_or(surface.area.width, usize::from),
            height: rows.map_or(surface.area.height, usize::from),
        };
        let (line, text) = (message.line, message.text.clone());
        Self { line, text, sample: message.sample(), area, has_field: rows.is_some() }
    }

    /// The rows of its picture, if the text takes `used`: all of a field, but not all of a display.
    pub(super) fn rows_shown(&self, used: usize) -> usize {
        used.max(if self.has_field { self.area.height } else { 1 }).min(MOST_ROWS_SHOWN)
    }
}

impl Scene {
    fn of(parts: impl IntoIterator<Item = Part>) -> Self {
        Self { screen: None, forms: parts.into_iter().map(|part| vec![part]).collect() }
    }

    /// Of each message, the form that has the greatest `size`.
    pub(super) fn largest(&self, size: impl Fn(&Part) -> usize) -> Vec<&Part> {
        self.forms.iter().filter_map(|forms| forms.iter().max_by_key(|it| size(it))).collect()
    }

    /// What a problem's detail starts with.
    pub(super) fn aside(&self) -> String {
        self.screen.as_ref().map_or(String::new(), |name| format!("(the screen {name}) "))
    }
}

impl Question<'_> {
    pub(super) fn depends_on_rom(&self) -> bool {
        matches!(self.topic, Topic::Missing(_) | Topic::Slots(_))
    }

    /// All that it is about; never none.
    pub(super) fn parts(&self) -> Vec<&Part> {
        match &self.topic {
            Topic::Script(part) | Topic::Missing(part) | Topic::Size(part) => vec![part],
            Topic::Slots(scene) | Topic::Room(scene, _) => scene.forms.iter().flatten().collect(),
        }
    }

    pub(super) fn problem(&self, parts: &[&Part], finding: Finding) -> Problem {
        let texts: Vec<&str> = parts.iter().map(|part| &*part.text).collect();
        let Finding { kind, detail, shown } = finding;
        Problem {
            file: self.catalogue.file.to_owned(),
            line: parts[0].line,
            text: texts.join("\n"),
            kind,
            detail,
            glass: shown,
            better_roms: Vec::new(),
        }
    }
}

/// In the order of their lines.
pub(super) fn about<'a>(
    catalogue: &'a Catalogue<'a>,
    surface: Surface,
    settings: Settings<'_>,
) -> Vec<Question<'a>> {
    let messages = &catalogue.messages;
    let parts = messages.iter().map(|message| Part::new(message, surface));
    let mut topics: Vec<Topic> =
        parts.flat_map(|part| [Topic::Script(part.clone()), Topic::Missing(part)]).collect();
    if settings.together && catalogue.is_plain {
        let blocks = messages.chunk_by(|above, below| above.line + 1 == below.line);
        topics.extend(blocks.flat_map(|block| about_block(block, surface)));
    } else {
        for scene in screens(messages, surface) {
            topics.push(Topic::Slots(scene.clone()));
            if settings.display.is_some() && surface.is_whole && scene.forms.len() > 1 {
                topics.push(Topic::Room(scene, surface.area));
            }
        }
        for message in messages {
            let part = Part::new(message, surface);
            if screens_of(message).is_empty() {
                topics.push(Topic::Slots(Scene::of([part.clone()])));
            }
            topics.push(Topic::Size(part));
        }
    }
    let mut questions: Vec<_> =
        topics.into_iter().map(|topic| Question { catalogue, topic }).collect();
    questions.sort_by_cached_key(|question| question.parts()[0].line);
    questions
}

/// On a whole display the lines are one below the other. A mere field is one for each line.
fn about_block(block: &[Message], surface: Surface) -> Vec<Topic> {
    let mut parts: Vec<Part> = block.iter().map(|message| Part::new(message, surface)).collect();
    if surface.is_whole {
        let lines: Vec<&str> = block.iter().map(|message| &*message.text).collect();
        let text = lines.join("\n");
        parts = vec![Part { sample: text.clone(), text, ..parts.swap_remove(0) }];
    }
    let slots = Topic::Slots(Scene::of(parts.clone()));
    [slots].into_iter().chain(parts.into_iter().map(Topic::Size)).collect()
}

/// A fuzzy translation is on no screen yet.
fn screens_of(message: &Message) -> &[String] {
    if message.origin == Origin::Fuzzy { &[] } else { &message.field.screens }
}

fn screens(messages: &[Message], surface: Surface) -> Vec<Scene> {
    let mut screens: BTreeMap<&str, BTreeMap<usize, Vec<Part>>> = BTreeMap::new();
    for message in messages {
        for screen in screens_of(message) {
            let forms = screens.entry(screen).or_default().entry(message.entry).or_default();
            forms.push(Part::new(message, surface));
        }
    }
    let scene = |(name, entries): (&str, BTreeMap<_, _>)| Scene {
        screen: Some(name.to_owned()),
        forms: entries.into_values().collect(),
    };
    screens.into_iter().map(scene).collect()
}

/// Settings that cannot do what they seem to.
pub(super) fn warnings(
    catalogue: &Catalogue<'_>,
    surface: Surface,
    settings: Settings<'_>,
) -> Vec<String> {
    let (file, messages) = (catalogue.file.display(), &catalogue.messages);
    let mut warnings = Vec::new();
    if settings.together && !catalogue.is_plain {
        warnings.push(format!(
            "{file}: --together is for text files; in a .po file, write `#. lcd: screen=NAME`, \
             and in a spreadsheet add a column `screen`"
        ));
    }
    let mut parts = messages.iter().map(|message| Part::new(message, surface));
    let Area { width: widest, height: tallest } = surface.area;
    let too_large = parts.find(|it| it.area.width > widest || it.area.height > tallest);
    if let Some(part) = too_large.filter(|_| settings.display.is_some() && surface.is_whole) {
        let Part { line, area: Area { width, height }, .. } = part;
        let size = match surface.is_graphic {
            true => format!("{width} pixels by {height} lines"),
            false => format!("{width}x{height}"),
        };
        warnings.push(format!("{file}:{line}: the field of {size} is larger than the display"));
    }
    let has_other_unit = |it: &&Message| {
        it.field.width.or(it.field.pixels).is_some() && surface.width_of(it).is_none()
    };
    if let Some(Message { line, .. }) = messages.iter().find(has_other_unit) {
        let (unit, example) = if surface.is_graphic { ("cells", "96px") } else { ("pixels", "16") };
        warnings.push(format!(
            "{file}:{line}: a width in {unit} does not apply to this display, so the display's \
             full width is used; add a width such as width={example}"
        ));
    }
    warnings
}
