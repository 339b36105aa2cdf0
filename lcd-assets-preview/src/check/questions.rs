//! Which messages go in which field, and which are on the glass together.

use std::collections::BTreeMap;
use std::path::Path;

use lcd_assets_build::__private::{Input, Message, Origin, read_text_file};
use lcd_assets_build::Error;

use super::report::Settings;
use crate::display::Display;

pub(super) const SLOTS: usize = 8;
pub(super) const LARGEST_DISPLAY: Area = Area { width: 40, height: 4 };

/// The messages of one file.
pub(super) struct Catalogue<'a> {
    file: &'a Input,
    pub(super) messages: Vec<Message>,
}

impl<'a> Catalogue<'a> {
    /// An untranslated `msgid` counts only where a comment has given it a place on the glass.
    pub(super) fn read(file: &'a Input, encoding: Option<&str>) -> Result<Self, Error> {
        let mut messages = read_text_file(file, encoding)?.messages;
        messages.retain(|it| it.origin != Origin::Source || *it.field != Default::default());
        Ok(Self { file, messages })
    }
}

/// A field or a module, in cells.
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
    /// As the glass has it, with a digit for each placeholder.
    pub(super) sample: String,
    pub(super) area: Area,
}

/// What is on the glass at once.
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
    pub(super) file: &'a Path,
    pub(super) topic: Topic,
}

impl Area {
    fn is_module(self) -> bool {
        Display::parse(&format!("{}x{}", self.width, self.height), false).is_ok()
    }
}

impl Part {
    /// A comment that gives only a width means one row.
    fn new(message: &Message, display: Area) -> Self {
        let (width, rows) = (message.field.width, message.field.rows);
        let area = Area {
            width: width.map_or(display.width, usize::from),
            height: rows.or(width.map(|_| 1)).map_or(display.height, usize::from),
        };
        Self { line: message.line, text: message.text.clone(), sample: message.sample(), area }
    }
}

impl Scene {
    fn of(parts: impl IntoIterator<Item = Part>) -> Self {
        Self { screen: None, forms: parts.into_iter().map(|part| vec![part]).collect() }
    }
}

impl Question<'_> {
    pub(super) fn depends_on_rom(&self) -> bool {
        matches!(self.topic, Topic::Missing(_) | Topic::Slots(_))
    }

    fn line(&self) -> usize {
        match &self.topic {
            Topic::Script(part) | Topic::Missing(part) | Topic::Size(part) => part.line,
            Topic::Slots(scene) | Topic::Room(scene, _) => scene.forms[0][0].line,
        }
    }
}

/// In the order of their lines.
pub(super) fn about<'a>(
    catalogue: &'a Catalogue<'_>,
    display: Area,
    settings: Settings<'_>,
) -> Vec<Question<'a>> {
    let (file, messages) = (catalogue.file.path(), &catalogue.messages);
    let parts = messages.iter().map(|message| Part::new(message, display));
    let mut topics: Vec<Topic> =
        parts.flat_map(|part| [Topic::Script(part.clone()), Topic::Missing(part)]).collect();
    if settings.together && is_plain_text(file) {
        let blocks = messages.chunk_by(|above, below| above.line + 1 == below.line);
        topics.extend(blocks.flat_map(|block| about_block(block, display)));
    } else {
        for scene in screens(messages, display) {
            topics.push(Topic::Slots(scene.clone()));
            if settings.display.is_some() && display.is_module() && scene.forms.len() > 1 {
                topics.push(Topic::Room(scene, display));
            }
        }
        for message in messages {
            let part = Part::new(message, display);
            if screens_of(message).is_empty() {
                topics.push(Topic::Slots(Scene::of([part.clone()])));
            }
            topics.push(Topic::Size(part));
        }
    }
    let mut questions: Vec<_> = topics.into_iter().map(|topic| Question { file, topic }).collect();
    questions.sort_by_key(Question::line);
    questions
}

fn is_plain_text(file: &Path) -> bool {
    let extension = file.extension().unwrap_or_default();
    !["po", "pot", "mo", "rs"].iter().any(|other| extension.eq_ignore_ascii_case(other))
}

/// On a module the lines are one below the other. A mere field is one for each line.
fn about_block(block: &[Message], display: Area) -> Vec<Topic> {
    let mut parts: Vec<Part> = block.iter().map(|message| Part::new(message, display)).collect();
    if display.is_module() {
        let lines: Vec<&str> = block.iter().map(|message| &*message.text).collect();
        let text = lines.join("\n");
        parts = vec![Part { line: block[0].line, sample: text.clone(), text, area: display }];
    }
    let slots = Topic::Slots(Scene::of(parts.clone()));
    [slots].into_iter().chain(parts.into_iter().map(Topic::Size)).collect()
}

/// A fuzzy translation is on no screen yet.
fn screens_of(message: &Message) -> &[String] {
    if message.origin == Origin::Fuzzy { &[] } else { &message.field.screens }
}

fn screens(messages: &[Message], display: Area) -> Vec<Scene> {
    let mut screens: BTreeMap<&str, BTreeMap<usize, Vec<Part>>> = BTreeMap::new();
    for message in messages {
        for screen in screens_of(message) {
            let forms = screens.entry(screen).or_default().entry(message.entry).or_default();
            forms.push(Part::new(message, display));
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
    display: Area,
    settings: Settings<'_>,
) -> Vec<String> {
    let file = catalogue.file.path();
    let mut warnings = Vec::new();
    if settings.together && !is_plain_text(file) {
        warnings.push(format!(
            "{}: --together is for text files; in a .po file, write `#. lcd: screen=NAME`",
            file.display()
        ));
    }
    let mut parts = catalogue.messages.iter().map(|message| Part::new(message, display));
    let too_large =
        parts.find(|it| it.area.width > display.width || it.area.height > display.height);
    if let Some(part) = too_large.filter(|_| settings.display.is_some() && display.is_module()) {
        let Part { line, area: Area { width, height }, .. } = part;
        warnings.push(format!(
            "{}:{line}: the field of {width}x{height} is larger than the display",
            file.display()
        ));
    }
    warnings
}
