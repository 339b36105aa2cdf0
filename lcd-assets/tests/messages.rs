//! Messages as a program uses them. The expected texts are those of `tests/lang`.
#![cfg(feature = "macros")]

use lcd_assets::hd44780::{Marquee, Screen, Size16x2};
use lcd_assets::{
    Align, Font, FrameBuffer, Glyphs, IntoChars, Label, Number, PageCanvas, Rect, Rgb565,
    RgbCanvas, TextStyle, include_font, include_glyphs, include_messages,
};

include_messages!("tests/lang/*.po");

mod polish_only {
    lcd_assets::include_messages!("tests/lang/pl.po", source_language = "none", name = "Tongue");
}

fn text(chars: impl Iterator<Item = char>) -> String {
    chars.collect()
}

#[test]
fn languages_are_listed_with_the_source_first() {
    assert_eq!(Language::ALL.map(Language::code), ["en", "ja", "pl", "uk"]);
    assert_eq!(Language::default(), Language::En);
    assert_eq!(["uk", "de"].map(Language::from_code), [Some(Language::Uk), None]);
    assert_eq!(polish_only::Tongue::ALL, [polish_only::Tongue::Pl]);
}

#[test]
fn a_message_is_named_by_its_context_or_its_msgid() {
    let polish = Language::Pl;
    let messages = [polish.valve(), polish.menu_open(), polish.menu_close(), polish.continue_()];
    assert_eq!(messages.map(text), ["Otwarty", "Otwórz", "Zamknij", "Dalej"]);
    let settings = Language::ALL.map(|language| language.settings().to_string());
    assert_eq!(settings, ["Settings", "設定 🔧", "Ustawienia", "Налаштування"]);
    assert_eq!(text(polish.error_d_in_name()), "Błąd %d w {name}");
}

#[test]
fn each_language_has_its_own_plurals() {
    let files = |language: Language| {
        [0, 1, 2, 12, 21, -22].map(|n| text(language.count_file(n))).join(", ")
    };
    assert_eq!(files(Language::En), "0 files, 1 file, 2 files, 12 files, 21 files, -22 files");
    assert_eq!(files(Language::Pl), "0 plików, 1 plik, 2 pliki, 12 plików, 21 plików, -22 pliki");
    assert_eq!(files(Language::Uk), "0 файлів, 1 файл, 2 файли, 12 файлів, 21 файл, -22 файли");
    assert_eq!(text(Language::Pl.count_file(u32::MAX - 1)), "4294967294 pliki");
    assert_eq!(text(Language::Ja.count_file("abc".len())), "3個のファイル");
    assert_eq!(text(Language::Pl.name_has_one_day_left(1, "Filtr")), "Filtr: ostatni dzień");
    assert_eq!(text(Language::Pl.name_has_one_day_left(7, "Filtr")), "Filtr: 7 dni");
}

#[test]
fn values_go_where_the_translator_put_them() {
    let degrees = Number::new(-5).decimals(1);
    assert_eq!(text(Language::En.reading(degrees, "hall")), "-0.5 degrees in the hall");
    assert_eq!(text(Language::Pl.reading(21, Language::Pl.valve())), "Otwarty: 21 °C");
    assert_eq!(text(Language::Ja.reading(7_u8, "")), "は7度、7度です");
    // A value is never searched for placeholders, and icon 0 does not end it.
    assert_eq!(text(Language::Pl.reading('\0', "{degrees}")), "{degrees}: \0 °C");
}

#[test]
fn messages_are_padded_as_a_str_is() {
    fn every_way(text: &dyn std::fmt::Display, w: usize, p: usize) -> [String; 3] {
        [
            format!("{text}|{text:w$}|{text:<w$}|{text:^w$}|{text:>w$}|{text:0w$}"),
            format!("{text:.p$}|{text:w$.p$}|{text:^w$.p$}|{text:>w$.p$}"),
            format!("{text:·<w$}|{text:*^w$}|{text:0>w$.p$}|{text:+}"),
        ]
    }
    let polish = Language::Pl;
    let texts: [(&dyn std::fmt::Display, &str); 4] = [
        (&polish.open_the_door(), "Otwórz drzwi"),
        (&polish.count_file(5), "5 plików"),
        (&polish.reading(-3, polish.valve()), "Otwarty: -3 °C"),
        (&Label::<9>::new(polish.count_file(5)), "5 plików"),
    ];
    for (text, expected) in texts {
        for (width, precision) in (0..18).flat_map(|w| (0..16).map(move |p| (w, p))) {
            assert_eq!(every_way(text, width, precision), every_way(&expected, width, precision));
        }
    }
}

/// What every display shows for `text`.
fn shown<K>(text: impl IntoChars<K, Chars: Clone>) -> impl PartialEq + std::fmt::Debug {
    const GLYPHS: Glyphs = include_glyphs!(chars_from = "tests/lang/pl.po");
    const FONT: Font = include_font!("../fonts/pl.ttf");
    let text = text.into_chars();
    let mut screen = Screen::<Size16x2>::new(GLYPHS);
    assert_eq!(screen.write_wrapped(text.clone()).missing, None);
    let mut marquee = Marquee::new(0, 1, 4);
    (0..3).for_each(|_| _ = marquee.step(&mut screen, text.clone()));
    let operations: Vec<_> = screen.operations().collect();

    let (mut pages, mut pixels) = ([0; 64 * 3], [Rgb565::BLACK; 64 * 10]);
    PageCanvas::new(&mut pages, 64).text_box(
        FONT,
        Rect::new(0, 0, 40, 24),
        Align::Right,
        text.clone(),
    );
    let style = TextStyle::new(FONT, Rgb565::WHITE);
    let Ok(_) = FrameBuffer::new(&mut pixels, 64).text(style, 0, 0, text.clone());
    (operations, pages, pixels, FONT.measure(text))
}

#[test]
fn a_message_goes_wherever_text_goes() {
    let picture = |shown: &dyn std::fmt::Debug| format!("{shown:?}");
    assert_eq!(picture(&shown(Language::Pl.open_the_door())), picture(&shown("Otwórz drzwi")));
    assert_eq!(picture(&shown(Language::Pl.count_file(15))), picture(&shown("15 plików")));
    let label = Label::<16>::new(Language::Pl.count_file(15));
    assert_eq!(picture(&shown(&label)), picture(&shown("15 plików")));
    assert_eq!(picture(&shown(label)), picture(&shown("15 plików")));
}
