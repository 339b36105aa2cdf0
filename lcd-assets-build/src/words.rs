//! The words of names and of languages' codes.

/// The language of the `msgid`s, unless the options name another.
pub(crate) const SOURCE_LANGUAGE: &str = "en";

/// The runs of ASCII letters and digits in `text`.
pub(crate) fn words(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect()
}

/// Whether two codes would have the same name in generated code, as `pt-br` and `pt_BR` do.
pub(crate) fn same_language(one: &str, other: &str) -> bool {
    words(one).concat().eq_ignore_ascii_case(&words(other).concat())
}
