//! Where Python's strings differ from those of other languages.

/// The text of an f-string with one digit for each field, and the code of its fields.
pub(super) fn split_fields(body: &str) -> (String, String) {
    let (mut text, mut fields, mut depth) = (String::new(), String::new(), 0);
    let mut chars = body.chars().peekable();
    while let Some(character) = chars.next() {
        match character {
            '{' | '}' if depth == 0 && chars.next_if_eq(&character).is_some() => {
                text.push(character)
            }
            '{' if !text.ends_with("\\N") => depth += 1,
            '}' if depth == 1 => {
                depth = 0;
                text.push('0');
                fields.push('\n');
            }
            '}' if depth > 1 => depth -= 1,
            _ if depth == 0 => text.push(character),
            _ => fields.push(character),
        }
    }
    (text, fields)
}

/// In Python a backslash that starts no escape is text, as in `"C:\dir"`.
pub(super) fn with_lone_backslashes_doubled(body: &str) -> String {
    let (mut text, mut is_escaped) = (String::new(), false);
    for character in body.chars() {
        if is_escaped && !"\n\\'\"abfnrtv01234567xNuU".contains(character) {
            text.push('\\');
        }
        text.push(character);
        is_escaped = character == '\\' && !is_escaped;
    }
    text
}
