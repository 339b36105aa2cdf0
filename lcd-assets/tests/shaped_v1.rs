//! Shaped messages and their font, generated from `shaped_lang` with format version 1, which every
//! later version must read. Never generate them again.

include!("v1/shaped_messages.rs");
include!("v1/shaped_font.rs");

#[test]
fn a_message_is_in_display_order_and_the_font_has_its_letters() {
    assert_eq!(Language::He.father().to_string(), "\u{5d1}\u{5d0}");
    assert_eq!(HEBREW.measure(Language::He.father()), 7);
    let directions =
        [Language::En, Language::He].map(|language| language.father().is_right_to_left());
    assert_eq!(directions, [false, true]);
}

#[test]
fn a_text_of_the_font_is_a_shaped_constant() {
    assert_eq!(HEBREW_TEXT_1.to_string(), "\u{5d0}\u{5d1}");
    assert!(HEBREW_TEXT_1.is_right_to_left());
}
