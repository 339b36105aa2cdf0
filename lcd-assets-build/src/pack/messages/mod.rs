//! The messages of one language, packed so that each can be read alone. `docs/formats/messages.md`
//! has the layout.
//!
//! Short repeats become codes for pairs of codes, and long ones become copies of earlier bytes.

use lcd_assets_format::messages::{GROUP, INDEX_ENTRY_BYTES, LONG, SOURCE_FORMS};

mod pairs;
mod parse;
mod table;

use self::parse::Packer;
use self::table::Table;

/// A character of the first plane, half of another, or a placeholder.
pub(crate) type Unit = u16;

/// Comes before the low half of a character of plane 1; the other planes follow.
const PLANE_PREFIX: Unit = 0xd800;
const FIRST_PLACEHOLDER: Unit = 0xdc00;
const LAST_PLACEHOLDER: Unit = 0xdcff;

/// The units of all of a message's forms. At three bytes each, they fit a record.
pub(crate) const MESSAGE_UNITS: usize = 20_000;

/// The text of one form of a message.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Units(pub(crate) Vec<Unit>);

impl Units {
    pub(crate) fn push_text(&mut self, text: &str) {
        for character in text.chars().map(u32::from) {
            let plane = (character >> 16) as Unit;
            if plane != 0 {
                self.0.push(PLANE_PREFIX + plane - 1);
            }
            self.0.push(character as Unit);
        }
    }

    pub(crate) fn push_placeholder(&mut self, number: u8) {
        self.0.push(FIRST_PLACEHOLDER + Unit::from(number));
    }

    /// Takes out the characters of the first plane that `is_unwanted` picks.
    pub(crate) fn remove(&mut self, is_unwanted: impl Fn(char) -> bool) {
        let mut previous = 0;
        self.0.retain(|&unit| {
            let is_low_half = (PLANE_PREFIX..FIRST_PLACEHOLDER).contains(&previous);
            previous = if is_low_half { 0 } else { unit };
            is_low_half || !char::from_u32(unit.into()).is_some_and(&is_unwanted)
        });
    }

    /// The text again, with each placeholder as its name in braces.
    pub(crate) fn text(&self, placeholders: &[String]) -> String {
        self.text_with(|number| format!("{{{}}}", placeholders[number]))
    }

    /// The text again, with what `spell` gives for each placeholder's number.
    pub(crate) fn text_with(&self, spell: impl Fn(usize) -> String) -> String {
        let (mut text, mut units) = (String::new(), self.0.iter().copied());
        while let Some(unit) = units.next() {
            match unit {
                PLANE_PREFIX..FIRST_PLACEHOLDER => {
                    let plane = u32::from(unit - PLANE_PREFIX + 1) << 16;
                    text.extend(
                        units.next().and_then(|low| char::from_u32(plane | u32::from(low))),
                    );
                }
                FIRST_PLACEHOLDER..=LAST_PLACEHOLDER => {
                    text += &spell(usize::from(unit - FIRST_PLACEHOLDER));
                }
                _ => text.extend(char::from_u32(unit.into())),
            }
        }
        text
    }
}

/// One message in one language.
#[derive(Clone, Debug)]
pub(crate) enum Record {
    Single(Units),
    /// The forms that the language's rule chooses from.
    Plural(Vec<Units>),
    /// The `msgid` and the `msgid_plural`.
    SourcePlural([Units; 2]),
}

impl Record {
    pub(crate) fn forms(&self) -> &[Units] {
        match self {
            Self::Single(text) => std::slice::from_ref(text),
            Self::Plural(forms) => forms,
            Self::SourcePlural(forms) => forms,
        }
    }

    pub(crate) fn forms_mut(&mut self) -> &mut [Units] {
        match self {
            Self::Single(text) => std::slice::from_mut(text),
            Self::Plural(forms) => forms,
            Self::SourcePlural(forms) => forms,
        }
    }
}

/// Packs records of at most [`MESSAGE_UNITS`] each. `order` says whether they are shaped.
pub(crate) fn pack(records: &[Record], order: u8) -> Vec<u8> {
    let texts: Vec<&[Unit]> =
        records.iter().flat_map(Record::forms).map(|form| &form.0[..]).collect();
    let table = Table::learn(&texts);
    let header = [order, table.first_pair()];
    let mut packer = Packer::new(&table, [&header[..], &table.entries()].concat());
    let mut groups = Vec::new();
    for group in records.chunks(GROUP.into()) {
        groups.push(packer.bytes.len() as u32);
        group.iter().for_each(|record| write_record(&mut packer, record));
    }
    for offset in groups.into_iter().rev() {
        packer.bytes.extend(&offset.to_le_bytes()[..INDEX_ENTRY_BYTES]);
    }
    packer.bytes
}

fn write_record<'a>(packer: &mut Packer<'a>, record: &'a Record) {
    let forms = match record {
        Record::Single(text) => return with_length(packer, |packer| packer.write(&text.0)),
        Record::Plural(forms) => forms.len() as u8,
        Record::SourcePlural(_) => SOURCE_FORMS,
    };
    with_length(packer, |packer| {
        packer.bytes.push(forms);
        for form in record.forms() {
            with_length(packer, |packer| packer.write(&form.0));
        }
    });
}

/// Writes contents after their length. A long length moves them, and so changes the distances of
/// their copies: then they are written again.
fn with_length<'a>(packer: &mut Packer<'a>, write: impl Fn(&mut Packer<'a>)) {
    let start = packer.bytes.len();
    packer.bytes.push(0);
    write(packer);
    let length = packer.bytes.len() - start - 1;
    if length < usize::from(LONG) {
        packer.bytes[start] = length as u8;
        return;
    }
    packer.rewind(start);
    packer.bytes.extend([LONG, 0, 0]);
    write(packer);
    let length = (packer.bytes.len() - start - 3) as u16;
    packer.bytes[start + 1..start + 3].copy_from_slice(&length.to_le_bytes());
}
