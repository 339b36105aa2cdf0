//! The values of a YAML file.

use yaml_rust2::parser::{Event, Parser};
use yaml_rust2::scanner::TScalarStyle;

use super::message::{Message, TextFile};
use crate::files::{Reading, over_limit};
use crate::limits;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Next {
    Key,
    Value,
    Item,
}

pub(super) fn values(text: &str) -> Reading<TextFile> {
    if text.len() as u64 > limits::YAML_FILE {
        return Err(over_limit("it has", text.len() as u64, limits::YAML_FILE));
    }
    let (mut parser, mut file) = (Parser::new_from_str(text), TextFile::default());
    // What comes next in each collection that is open.
    let mut open: Vec<Next> = Vec::new();
    loop {
        let (event, mark) = parser
            .next_token()
            .map_err(|error| format!("line {}: {}", error.marker().line(), error.info()))?;
        let is_key = open.last() == Some(&Next::Key);
        let is_node = matches!(
            event,
            Event::Scalar(..)
                | Event::Alias(_)
                | Event::MappingStart(..)
                | Event::SequenceStart(..)
        );
        if let Some(next @ (Next::Key | Next::Value)) = open.last_mut().filter(|_| is_node) {
            *next = if is_key { Next::Value } else { Next::Key };
        }
        match event {
            Event::StreamEnd => return Ok(file),
            Event::MappingStart(..) => open.push(Next::Key),
            Event::SequenceStart(..) => open.push(Next::Item),
            Event::MappingEnd | Event::SequenceEnd => _ = open.pop(),
            Event::Scalar(text, TScalarStyle::Plain, ..) if text == "~" || text == "null" => {}
            Event::Scalar(text, ..) if !is_key => {
                let mut message = Message::new(mark.line(), file.messages.len(), text);
                message.has_placeholders = true;
                file.messages.push(message);
            }
            _ => {}
        }
    }
}
