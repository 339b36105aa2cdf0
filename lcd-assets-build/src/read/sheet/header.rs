//! A spreadsheet's header row, and what each of its columns holds.

use super::rows::{self, Cell, DELIMITERS, Row};
use crate::error::excerpt;
use crate::files::Reading;
use crate::limits;
use crate::options::{known_language, language_code};
use crate::read::text;
use crate::words::{same_language, words};

/// The header is looked for in this many bytes, and in this many rows that have text.
const SEARCHED_BYTES: usize = 1 << 16;
const SEARCHED_ROWS: usize = 20;

// Headings, in lower case and without spaces or signs.
const KEYS: &str = "key keys name identifier label stringid messageid textid stringkey stringname";
const CONTEXTS: &str = "context msgctxt";
const SOURCES: &str = "source msgid original";
const NOTES: &str = "comment comments note notes description remark remarks location reference";
/// The scripts that tell the forms of a language apart.
const SCRIPTS: &str = "latn cyrl hans hant arab deva guru beng mong orya telu adlm tfng";
/// What a `.po` file says in comments.
const SETTINGS: [&str; 5] = ["width", "rows", "screen", "lcd", "flags"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// Names that no two rows share.
    Key,
    /// The `msgctxt`.
    Context,
    /// The `msgid`s, in a language that is not named.
    Source,
    Language(String),
    /// One of [`SETTINGS`], and the language that it is for, if not for all.
    Setting(&'static str, Option<String>),
    Notes,
    Unknown,
}

pub(super) struct Header {
    pub(super) delimiter: u8,
    pub(super) row: Row,
    /// One for each column, up to the last that has a heading or the first over the limit.
    pub(super) roles: Vec<Role>,
}

impl Header {
    /// The row that names the most languages, with the delimiter that makes it so. Only titles and
    /// comments may be above it.
    pub(super) fn find(text: &str) -> Option<Self> {
        let start = text::start(text, SEARCHED_BYTES);
        let delimiters = rows::stated_delimiter(text).map_or(DELIMITERS.to_vec(), |it| vec![it]);
        let mut best: Option<Self> = None;
        for delimiter in delimiters {
            let mut widest_above = 0;
            for row in rows::read(start, delimiter).take(SEARCHED_ROWS) {
                let filled = row.filled().count();
                let is_comment = row.text(0).starts_with('#');
                let header = Self::new(delimiter, row);
                if filled > widest_above && header.score() > best.as_ref().map_or(0, Self::score) {
                    best = Some(header);
                }
                widest_above = widest_above.max(if is_comment { 0 } else { filled });
            }
        }
        best
    }

    fn new(delimiter: u8, row: Row) -> Self {
        let count = row.filled().last().map_or(0, |last| last.min(limits::COLUMNS) + 1);
        let mut roles: Vec<Role> = (0..count).map(|column| role(row.text(column))).collect();
        // `id` is also Indonesian, which it means after the keys or after another language.
        let first = roles.iter().position(|role| matches!(role, Role::Key | Role::Language(_)));
        if let Some(first) = first.filter(|&first| plain(row.text(first)) == "id") {
            roles[first] = if roles.contains(&Role::Key) { Role::Notes } else { Role::Key };
        }
        // Beside `key`, a heading such as `name` or `label` means something else.
        if let Some(key) = (0..count)
            .find(|&column| plain(row.text(column)) == "key" && roles[column] == Role::Key)
        {
            roles
                .iter_mut()
                .filter(|role| **role == Role::Key)
                .for_each(|role| *role = Role::Unknown);
            roles[key] = Role::Key;
        }
        Self { delimiter, row, roles }
    }

    /// How much it looks like a header; 0 if it cannot be one.
    fn score(&self) -> usize {
        let mut known: Vec<&str> =
            self.languages().filter_map(|(_, code)| known_language(code)).collect();
        known.sort_unstable();
        known.dedup();
        let has_names = self.column(&Role::Key).or(self.column(&Role::Source)).is_some();
        if self.languages().next().is_none() { 0 } else { known.len() + usize::from(has_names) }
    }

    pub(super) fn column(&self, role: &Role) -> Option<usize> {
        self.roles.iter().position(|other| other == role)
    }

    pub(super) fn languages(&self) -> impl Iterator<Item = (usize, &str)> {
        self.roles.iter().enumerate().filter_map(|(column, role)| match role {
            Role::Language(code) => Some((column, &code[..])),
            _ => None,
        })
    }

    /// Whether it was typed with a space at each delimiter. Such spaces are then not part of any cell.
    pub(super) fn is_padded(&self) -> bool {
        let cells = &self.row.cells[..self.roles.len()];
        let is_parted = |pair: &[Cell]| {
            pair[0].text.ends_with([' ', '\t']) || pair[1].text.starts_with([' ', '\t'])
        };
        cells.len() > 1
            && cells.iter().all(|cell| !cell.is_quoted)
            && cells.windows(2).all(is_parted)
    }

    /// Settles the roles that depend on the `rows` below, and gives the warnings about them.
    pub(super) fn settle(&mut self, rows: &[Row]) -> Reading<Vec<String>> {
        let mut warnings = Vec::new();
        for column in 0..self.roles.len() {
            let mut texts =
                rows.iter().map(|row| row.text(column)).filter(|it| !it.is_empty()).peekable();
            let is_empty = texts.peek().is_none();
            let is_count = !is_empty && texts.all(|text| text.trim().parse::<u32>().is_ok());
            let heading = excerpt(self.row.text(column).trim());
            let place = format!("column {} (`{heading}`)", column + 1);
            let may_be_keys = self.column(&Role::Key).is_none()
                && self.languages().all(|(language, _)| language > column);
            // Numbers under `No` or `px` are not translations.
            let is_doubtful = |code: &str| code == "no" || known_language(code).is_none();
            if is_count && matches!(&self.roles[column], Role::Language(code) if is_doubtful(code))
            {
                self.roles[column] = Role::Unknown;
            }
            self.roles[column] = match &self.roles[column] {
                Role::Unknown if is_empty || (is_count && column == 0) => Role::Notes,
                Role::Unknown if may_be_keys => {
                    if !heading.is_empty() {
                        warnings.push(format!(
                            "{place} is read as the keys; give it the heading `key`, or a language code such as pl"
                        ));
                    }
                    Role::Key
                }
                Role::Unknown => {
                    warnings.push(format!(
                        "{place} is left out; give it a heading: a language code such as pl, `{}` or `notes`",
                        SETTINGS.join("`, `")
                    ));
                    Role::Notes
                }
                Role::Language(code) if known_language(code).is_none() => {
                    warnings.push(format!(
                        "{place} is read as a language, but that code is unknown; if it is not a language, give it the heading `notes`"
                    ));
                    continue;
                }
                _ => continue,
            };
        }
        self.check()?;
        Ok(warnings)
    }

    fn check(&self) -> Reading<()> {
        let (line, languages) = (self.row.line, Vec::from_iter(self.languages()));
        if languages.is_empty() {
            return Err(super::NO_HEADER.into());
        }
        if languages.len() > limits::LANGUAGES {
            return Err(format!("it has more languages than the limit of {}", limits::LANGUAGES));
        }
        for (at, (column, code)) in languages.iter().enumerate() {
            if let Some((first, _)) = languages[..at].iter().find(|it| same_language(it.1, code)) {
                let (first, second) = (first + 1, column + 1);
                return Err(format!(
                    "line {line} gives both column {first} and column {second} to `{code}`"
                ));
            }
        }
        for role in &self.roles {
            if let Role::Setting(name, Some(code)) = role
                && !languages.iter().any(|(_, language)| same_language(language, code))
            {
                return Err(format!("line {line} has `{code} {name}`, but no column `{code}`"));
            }
        }
        Ok(())
    }
}

/// Whether the first line has tabs between headings, all of which are known. Short words are
/// often languages' codes too, so one must be `en` or a name that only a header has.
pub(crate) fn starts_with_tabbed_header(text: &str) -> bool {
    let first = text::start(text, SEARCHED_BYTES).lines().next().unwrap_or_default();
    rows::read(first, b'\t').next().is_some_and(|row| {
        let header = Header::new(b'\t', row);
        let is_sure = |cell: &Cell| ["en", "key", "msgid"].contains(&&*plain(&cell.text));
        header.score() > 1
            && header.row.cells.iter().any(is_sure)
            && !header.roles[1..].contains(&Role::Unknown)
    })
}

fn plain(heading: &str) -> String {
    words(heading).concat().to_ascii_lowercase()
}

fn role(heading: &str) -> Role {
    let heading = heading.trim().trim_matches('"');
    let (name, is_ascii) = (plain(heading), heading.is_ascii());
    let is_in = |list: &str| is_ascii && list.split(' ').any(|known| known == name);
    let (first, last) = heading.rsplit_once([' ', ':']).unwrap_or(("", heading));
    let setting = SETTINGS.into_iter().find(|setting| last.eq_ignore_ascii_case(setting));
    match setting {
        _ if heading.starts_with('#') || is_in(NOTES) => Role::Notes,
        _ if is_in(KEYS) => Role::Key,
        _ if is_in(CONTEXTS) => Role::Context,
        _ if is_in(SOURCES) => Role::Source,
        Some(setting) if first.is_empty() => Role::Setting(setting, None),
        Some(setting) => {
            language(first).map_or(Role::Unknown, |it| Role::Setting(setting, Some(it)))
        }
        None => language(heading).map_or(Role::Unknown, Role::Language),
    }
}

/// The code of `pl`, `PT-BR`, `Polish`, `Polski (pl)` or `Polski [pl]`.
fn language(heading: &str) -> Option<String> {
    let heading = heading.trim();
    let bracketed = heading.strip_suffix([')', ']']).and_then(|it| it.rsplit_once(['(', '[']));
    if let Some((name, inside)) = bracketed {
        // `English (US)` has a region there.
        let of_name = known_language(name.trim()).filter(|&it| Some(it) != known_language(inside));
        return match of_name {
            Some(code) => as_code(&format!("{code}_{inside}")),
            None => known_language(inside).and(as_code(inside)),
        };
    }
    as_code(heading).or_else(|| {
        let is_name = heading.chars().all(|it| it.is_ascii_alphabetic() || it == ' ');
        known_language(heading).filter(|_| is_name).map(String::from)
    })
}

fn as_code(text: &str) -> Option<String> {
    let code = language_code(text).ok()?;
    let (first, rest) = code.split_at(code.find(['_', '-', '@', '.']).unwrap_or(code.len()));
    let first = first.to_ascii_lowercase();
    let is_language = first.len() == 2 || known_language(&first) == Some(&first);
    // A region, a script, or a variant as gettext writes it; but not `en_notes`.
    let is_tag = |tag: &&str| {
        let is_script = SCRIPTS.split(' ').any(|script| tag.eq_ignore_ascii_case(script));
        is_script || tag.len() == 2 || tag.parse::<u16>().is_ok()
    };
    let tags = rest.split('@').next().unwrap_or_default();
    (is_language && words(tags).iter().all(is_tag)).then(|| first + rest)
}
