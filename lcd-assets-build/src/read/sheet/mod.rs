//! Spreadsheets of translations, as CSV or TSV. Each language's column becomes a catalogue.

mod entries;
mod header;
mod rows;

use self::entries::Table;
use self::header::Header;
pub(crate) use self::header::starts_with_tabbed_header;
use self::rows::Row;
use super::po::Catalogue;
use crate::error::excerpt;
use crate::files::Reading;
use crate::limits;

pub(crate) const NO_HEADER: &str =
    "it has no header row that names its languages, such as `key,en,pl`";

pub(crate) struct Sheet {
    /// The first has the source text.
    pub(crate) columns: Vec<Column>,
    /// Whether each context is a key, which alone tells the messages apart.
    pub(crate) has_keys: bool,
    /// Each follows the file's name.
    pub(crate) warnings: Vec<String>,
}

pub(crate) struct Column {
    /// A column that is only headed `source` has none.
    pub(crate) language: Option<String>,
    pub(crate) catalogue: Catalogue,
}

impl Sheet {
    /// `None` if no row names a language. The source text is in the column of `source_language`,
    /// or else in the first. With no `source_language`, a row may lack it.
    pub(crate) fn parse(text: &str, source_language: Option<&str>) -> Reading<Option<Self>> {
        let Some(mut header) = Header::find(text) else { return Ok(None) };
        rows::check_size(text, header.delimiter)?;
        if header.roles.len() > limits::COLUMNS {
            return Err(format!("it has more columns than the limit of {}", limits::COLUMNS));
        }
        let (mut rows, is_padded) = (Vec::new(), header.is_padded());
        let has_padded_ends = text.lines().all(|line| line.is_empty() || line.ends_with(' '));
        for row in rows::read(text, header.delimiter).filter(|row| row.line >= header.row.line) {
            let mut row = row.checked()?;
            if is_padded {
                unpad(&mut row)?;
            }
            if let Some(last) = row.cells.last_mut().filter(|it| has_padded_ends && !it.is_quoted) {
                last.text.truncate(last.text.trim_end_matches(' ').len());
            }
            if !is_repeated_header(&row, &header) {
                rows.push(row);
            }
            if rows.len() > limits::NAMED_MESSAGES {
                return Err(format!(
                    "it has more rows than the limit of {}",
                    limits::NAMED_MESSAGES
                ));
            }
        }
        let warnings = header.settle(&rows)?;
        let table = Table::new(&header, source_language);
        rows.retain(|row| !table.is_comment(row));
        rows.iter().try_for_each(|row| check_cells(row, &header))?;
        table.into_sheet(&rows, warnings).map(Some)
    }
}

/// The text of each cell of a table that has no header, with its line.
pub(crate) fn all_cells(text: &str) -> Reading<Vec<(usize, String)>> {
    let first = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    let count = |mark: &u8| first.bytes().filter(|byte| byte == mark).count();
    let commonest = rows::DELIMITERS.into_iter().rev().max_by_key(count).unwrap_or(b',');
    let delimiter = rows::stated_delimiter(text).unwrap_or(commonest);
    rows::check_size(text, delimiter)?;
    let mut cells = Vec::new();
    for row in rows::read(text, delimiter) {
        let row = row.checked()?;
        cells.extend(row.filled().map(|column| (row.line, row.text(column).to_owned())));
    }
    Ok(cells)
}

fn unpad(row: &mut Row) -> Reading<()> {
    for cell in row.cells.iter_mut().filter(|cell| !cell.is_quoted) {
        cell.text = cell.text.trim_matches([' ', '\t']).to_owned();
        if cell.text.starts_with('"') {
            let (line, text) = (row.line, excerpt(&cell.text));
            return Err(format!(
                "line {line} has a space before the quote of `{text}`; remove the space, or the quote is read as part of the text"
            ));
        }
    }
    Ok(())
}

/// Joined files have the header more than once.
fn is_repeated_header(row: &Row, header: &Header) -> bool {
    let is_same = |column| row.text(column).trim() == header.row.text(column).trim();
    (0..header.roles.len()).all(is_same)
}

fn check_cells(row: &Row, header: &Header) -> Reading<()> {
    let line = row.line;
    if let Some(column) = row.filled().find(|&column| column >= header.roles.len()) {
        let (text, mark) =
            (excerpt(row.text(column)), char::from(header.delimiter).escape_default());
        return Err(format!(
            "line {line} has `{text}` in column {}, which has no heading; \
             a cell with `{mark}` in it needs quotes",
            column + 1
        ));
    }
    let mut texts = header.languages().map(|(column, code)| (row.text(column), code));
    match texts.find(|(text, _)| is_formula_error(text)) {
        Some((text, code)) => Err(format!(
            "line {line} has `{text}` for `{code}`: the spreadsheet took the text for a formula; \
             type it again after an apostrophe"
        )),
        None => Ok(()),
    }
}

/// What spreadsheets save, in their user's language, for a formula that failed. A text that starts
/// with `=`, `+` or `-` is taken for one.
fn is_formula_error(text: &str) -> bool {
    const NOT_AVAILABLE: [&str; 5] = ["#N/A", "#N/D", "#N/B", "#NV", "#Н/Д"];
    let name = text.strip_prefix('#').and_then(|rest| rest.strip_suffix(['?', '!']));
    let is_name = |name: &str| {
        name.contains(char::is_uppercase)
            && name.chars().all(|it| it.is_uppercase() || "/0¡¿.".contains(it))
    };
    let is_numbered = text.strip_prefix("Err:5").is_some_and(|digits| digits.len() == 2);
    name.is_some_and(is_name) || is_numbered || NOT_AVAILABLE.contains(&text)
}
