//! Placeholders such as `{count}`.

/// A stretch of a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Piece<'a> {
    Text(&'a str),
    /// The name between the braces.
    Placeholder(&'a str),
}

/// Cuts `text` at its placeholders. `{{name}}` is the text `{name}`, and braces around anything but
/// a name are text as they stand.
pub(crate) fn pieces(text: &str) -> impl Iterator<Item = Piece<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let doubled = rest.strip_prefix('{').and_then(braced_name);
        let (piece, length) = match (doubled, braced_name(rest)) {
            (Some(name), _) if rest[name.len() + 3..].starts_with('}') => {
                (Piece::Text(&rest[1..name.len() + 3]), name.len() + 4)
            }
            (_, Some(name)) => (Piece::Placeholder(name), name.len() + 2),
            _ => {
                let after = first.len_utf8();
                let length = rest[after..].find('{').map_or(rest.len(), |brace| after + brace);
                (Piece::Text(&rest[..length]), length)
            }
        };
        rest = &rest[length..];
        Some(piece)
    })
}

/// The name, if `text` starts with `{name}`.
fn braced_name(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('{')?;
    let end = inside.find(|c: char| !c.is_ascii_alphanumeric() && c != '_')?;
    (end > 0 && inside[end..].starts_with('}')).then(|| &inside[..end])
}
