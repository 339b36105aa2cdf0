//! Shaping every message of a program.

use super::order::{Setting, is_right_to_left, starts_at_right};
use super::{PLACEHOLDERS, Shaping, is_placeholder, placeholder};
use crate::error::{Error, Result, excerpt};
use crate::messages::{Language, Messages, Signature};
use crate::pack::messages::{MESSAGE_UNITS, Units};
use crate::read::po::printf;

impl Shaping {
    /// Puts the text of `messages` in the order in which it is shown, in the codes of its units.
    pub(crate) fn apply(&self, messages: &mut Messages, warnings: &mut Vec<String>) -> Result<()> {
        let Messages { signatures, languages } = messages;
        let values_may_be_rtl = self.texts.iter().any(|text| text.typed.contains(is_right_to_left));
        for language in languages {
            let is_rtl = is_right_to_left_language(language, signatures);
            language.is_right_to_left = is_rtl;
            let mut formats = Vec::new();
            for (record, signature) in language.records.iter_mut().zip(&*signatures) {
                for form in record.forms_mut() {
                    let typed = typed(form);
                    let in_right_to_left_language = is_rtl && !is_foreign(form, signature);
                    let setting = Setting { in_right_to_left_language, values_may_be_rtl };
                    if starts_at_right(&typed, setting) && is_printf(&typed, signature) {
                        formats.push(excerpt(&signature.source));
                    }
                    *form = stored(&self.coded(&typed, setting));
                }
                if record.forms().iter().map(|form| form.0.len()).sum::<usize>() > MESSAGE_UNITS {
                    return Err(Error::new(format!(
                        "shaped, \"{}\" in `{}` is over the limit of {MESSAGE_UNITS} characters",
                        excerpt(&signature.source),
                        language.code,
                    )));
                }
            }
            if let Some(first) = formats.first() {
                warnings.push(format!(
                    "`{}` has printf conversions in {} of its messages, such as \"{first}\"; from \
                     right to left they are reordered like any text, and printf can no longer fill \
                     them, so use placeholders such as {{name}}",
                    language.code,
                    formats.len(),
                ));
            }
        }
        Ok(())
    }
}

fn typed(form: &Units) -> String {
    form.text_with(|number| placeholder(number).into())
}

fn stored(shown: &str) -> Units {
    let mut form = Units::default();
    for character in shown.chars() {
        match PLACEHOLDERS.clone().position(|placeholder| placeholder == character) {
            Some(number) => form.push_placeholder(number as u8),
            None => form.push_text(character.encode_utf8(&mut [0; 4])),
        }
    }
    form
}

fn is_printf(typed: &str, signature: &Signature) -> bool {
    has_conversions(&signature.source) && has_conversions(typed)
}

pub(super) fn has_conversions(text: &str) -> bool {
    // In `50% of`, a space would be a conversion's flag.
    printf::arguments(&text.replace("% ", "")).is_ok_and(|arguments| !arguments.is_empty())
}

/// Whether `form` is the source text, with words of the source's language and direction.
fn is_foreign(form: &Units, signature: &Signature) -> bool {
    let text = form.text(&signature.placeholders);
    let is_source = text == signature.source || Some(&text) == signature.plural_source.as_ref();
    let letters: Vec<char> = typed(form).chars().collect();
    is_source
        && !letters.iter().any(|&character| is_right_to_left(character))
        && letters.windows(2).any(|pair| pair.iter().all(|letter| letter.is_alphabetic()))
}

/// Whether at least half of the language's own texts have letters that run from right to left.
fn is_right_to_left_language(language: &Language, signatures: &[Signature]) -> bool {
    let forms = language.records.iter().zip(signatures).flat_map(|(record, signature)| {
        record.forms().iter().filter(move |form| !is_foreign(form, signature))
    });
    let has_letters = |text: &String| {
        text.chars().any(|letter| letter.is_alphabetic() && !is_placeholder(letter))
    };
    let texts: Vec<String> = forms.map(typed).filter(has_letters).collect();
    let turned = texts.iter().filter(|text| text.contains(is_right_to_left)).count();
    turned > 0 && 2 * turned >= texts.len()
}
