//! The converter's errors and warnings name options as the command's flags. These are the same
//! words for someone who writes macro arguments.

use lcd_assets_build::__private::{Spec, Value, find_option};
use lcd_assets_build::Kind;

/// `message` with `--skip-missing` as `skip_missing`, and `--style rom` as `style = "rom"`.
pub(crate) fn as_arguments(message: &str) -> String {
    let mut parts = message.split(" --");
    let mut text = parts.next().unwrap_or_default().to_owned();
    // A flag may also start the message.
    if let Some(argument) = text.strip_prefix("--").and_then(|rest| argument(rest, false)) {
        text = argument;
    }
    for part in parts {
        text += &match argument(part, text.ends_with("such as")) {
            Some(argument) => format!(" {argument}"),
            None => format!(" --{part}"),
        };
    }
    text
}

/// `text`, which follows two dashes, with the option that it starts with as an argument.
fn argument(text: &str, is_example: bool) -> Option<String> {
    let (flag, rest) = first_word(text);
    // Advice may be about another kind of asset.
    let spec = Kind::ALL.into_iter().find_map(|kind| find_option(kind, flag).ok())?;
    let (name, (word, after)) = (spec.name, first_word(rest.strip_prefix(' ').unwrap_or_default()));
    Some(if word.is_empty() || !(is_example || is_value(spec, word)) {
        format!("`{name}`{rest}")
    } else if word.parse::<u32>().is_ok() {
        format!("`{name} = {word}`{after}")
    } else {
        format!("`{name} = \"{word}\"`{after}")
    })
}

fn first_word(text: &str) -> (&str, &str) {
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '+');
    text.split_at(text.find(|c| !is_in_word(c)).unwrap_or(text.len()))
}

/// Whether `word` is the option's value, and not the next word of the sentence.
fn is_value(spec: &Spec, word: &str) -> bool {
    match spec.takes {
        Value::Switch => false,
        Value::Choice(choices) => choices.contains(&word),
        _ => word == "auto" || word.contains(|c: char| c.is_ascii_digit() || c.is_uppercase()),
    }
}

#[cfg(test)]
mod tests {
    use super::as_arguments;

    #[test]
    fn flags_become_arguments() {
        for (flags, arguments) in [
            ("or add --skip-missing", "or add `skip_missing`"),
            ("--gap is the space; add --frames", "`gap` is the space; add `frames`"),
            ("--crop 88x48+96+196 makes it", r#"`crop = "88x48+96+196"` makes it"#),
            ("use --style rom", r#"use `style = "rom"`"#),
            ("use --alpha 4 or --background for it", "use `alpha = 4` or `background` for it"),
            ("try --threshold auto, --dither or", r#"try `threshold = "auto"`, `dither` or"#),
            ("too, such as --lang pl", r#"too, such as `lang = "pl"`"#),
            ("or add --encoding utf-16le", r#"or add `encoding = "utf-16le"`"#),
            ("by name with --glyph NAME, or", r#"by name with `glyph = "NAME"`, or"#),
        ] {
            assert_eq!(as_arguments(flags), arguments);
        }
    }

    #[test]
    fn other_dashes_stay() {
        for text in ["a--size.png: no such file", "\"ą -- ę\" is long", "see --preview", "--"] {
            assert_eq!(as_arguments(text), text);
        }
    }
}
