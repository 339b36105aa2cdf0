//! Larger 1 bpp fonts: each column is a repeat, a dictionary entry or a whole byte.

use lcd_assets_format::font::{BACK, FIRST_ENTRY};

use super::bands::{PADDINGS, Padding, bands};
use super::bases::Part;
use super::{Body, Index, PACKED, by_frequency, records};
use crate::pack::nibbles::{LONG, SHORT};

#[derive(Clone, Copy)]
enum Token {
    Code(u8),
    Column(u8),
}

pub(super) fn body(parts: &[Part<'_>], ascent: i32) -> Body {
    let size = |body: &Body| match &body.index {
        Index::Records(records) => {
            body.lead.len() + 5 * body.frames.len() + records.iter().map(Vec::len).sum::<usize>()
        }
        Index::Entries(entries) => entries.len(),
    };
    let [first, others @ ..] = PADDINGS.map(|padding| padded(parts, ascent, padding));
    others
        .into_iter()
        .fold(first, |best, other| if size(&other) < size(&best) { other } else { best })
}

fn padded(parts: &[Part<'_>], ascent: i32, padding: Padding) -> Body {
    let (frames, tokens): (Vec<_>, Vec<_>) = parts
        .iter()
        .map(|part| bands(&part.dots, ascent, padding))
        .map(|(frame, columns)| (frame, tokens(&columns)))
        .unzip();
    let columns = tokens.iter().flatten().filter_map(|token| match token {
        Token::Column(column) => Some(*column),
        Token::Code(_) => None,
    });
    // An entry takes two nibbles, and each use saves two with a short code or one with a long one.
    let ranked = by_frequency(columns).into_iter().zip(FIRST_ENTRY..LONG);
    let worthwhile =
        ranked.take_while(|((_, count), code)| *count > if *code < SHORT { 1 } else { 2 });
    let (mut dictionary, mut codes) = (Vec::new(), [None; 256]);
    for ((column, _), code) in worthwhile {
        dictionary.push(column);
        codes[usize::from(column)] = Some(code);
    }
    records::body(PACKED, dictionary, parts, &frames, |index, record| {
        for &token in &tokens[index] {
            match token {
                Token::Code(code) => record.nibble(code),
                Token::Column(column) => match codes[usize::from(column)] {
                    Some(code) => record.number(code),
                    None => record.escaped(column),
                },
            }
        }
    })
}

fn tokens(columns: &[u8]) -> Vec<Token> {
    let (mut tokens, mut previous, mut before) = (Vec::new(), 0, 0);
    for &column in columns {
        match tokens.last_mut() {
            Some(Token::Code(repeats)) if column == previous && *repeats < BACK - 1 => {
                *repeats += 1
            }
            _ if column == previous => tokens.push(Token::Code(0)),
            _ => {
                tokens.push(if column == before {
                    Token::Code(BACK)
                } else {
                    Token::Column(column)
                });
                (before, previous) = (previous, column);
            }
        }
    }
    tokens
}
