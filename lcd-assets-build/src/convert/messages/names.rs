//! The names by which a program asks for messages.
//!
//! A name never passes to another message when one is added: it goes away, and the compiler says so.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::Entries;
use crate::error::Result;
use crate::messages::free;
use crate::read::po::Entry;
use crate::words::words;

/// A name ends with the word that passes this many letters.
const LENGTH: usize = 40;

/// A name for each message: its context if no other has that, or else its context and its `msgid`.
pub(super) fn choose(messages: &[Entries<'_>], warnings: &mut Vec<String>) -> Result<Vec<String>> {
    let entries = || messages.iter().map(|entries| entries.first().entry);
    let contexts = tally(entries().filter_map(|entry| entry.context.as_deref()));
    let plain = |entry: &Entry| match entry.context.as_deref() {
        Some(context) if contexts[context] == 1 => identifier(context),
        Some(context) => identifier(&format!("{context} {}", entry.id.text)),
        None => identifier(&entry.id.text),
    };
    let mut names: Vec<String> = entries().map(plain).collect();

    let uses = tally(names.iter().map(String::as_str));
    let alike: Vec<usize> = (0..names.len()).filter(|&at| uses[&names[at][..]] > 1).collect();
    for &at in &alike {
        names[at] += &format!("_{:06x}", checksum(messages[at].first().entry));
    }
    if let Some(&at) = alike.first() {
        let (first, count) = (messages[at].first(), alike.len());
        let problem = format!(
            "{count} messages would share names, so their names end in a checksum, such as `{}`; give a message a {} to choose its name",
            names[at],
            first.file.key_word()
        );
        warnings.push(first.file.note(first.entry.id.line, problem));
    }

    let uses = tally(names.iter().map(String::as_str));
    if let Some(at) = names.iter().position(|name| uses[&name[..]] > 1) {
        let first = messages[at].first();
        let (name, key) = (&names[at], first.file.key_word());
        let problem = format!("another message is also called `{name}`; give this one a {key}");
        return Err(first.file.fault(first.entry.id.line, problem));
    }
    Ok(names.iter().map(|name| free(name)).collect())
}

fn tally<'a>(texts: impl Iterator<Item = &'a str>) -> HashMap<&'a str, usize> {
    let mut counts = HashMap::new();
    texts.for_each(|text| *counts.entry(text).or_default() += 1);
    counts
}

/// The first words of `text` in lower-case ASCII, joined by `_`.
fn identifier(text: &str) -> String {
    let mut ascii = String::new();
    for letter in text.chars().take(8 * LENGTH).flat_map(char::to_lowercase).nfd() {
        match letter {
            'ł' => ascii.push('l'),
            'đ' => ascii.push('d'),
            'ø' => ascii.push('o'),
            'ı' => ascii.push('i'),
            'ß' => ascii.push_str("ss"),
            'æ' => ascii.push_str("ae"),
            'œ' => ascii.push_str("oe"),
            '\'' | '’' => {}
            mark if is_combining_mark(mark) => {}
            other => ascii.push(other),
        }
    }
    let mut words = words(&ascii);
    if !words.first().is_some_and(|word| word.starts_with(char::is_alphabetic)) {
        words.insert(0, "message");
    }
    let mut name = words[0].to_owned();
    for word in &words[1..] {
        if name.len() < LENGTH {
            name.extend(["_", word]);
        }
    }
    name
}

/// 24 bits of FNV-1a over the context and the `msgid`. Programs hold it, so it never changes.
fn checksum(entry: &Entry) -> u32 {
    let context = entry.context.iter().flat_map(|context| context.bytes().chain([4]));
    let mix = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let hash = context.chain(entry.id.text.bytes()).fold(0x811c_9dc5, mix);
    (hash >> 24 ^ hash) & 0xff_ffff
}
