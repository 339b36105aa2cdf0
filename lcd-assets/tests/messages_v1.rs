//! Messages generated with format version 1, which every later version must read. Never generate
//! them again. `cargo xtask translations` compiles the header beside them.

include!("v1/messages.rs");
include!("v1/messages_long.rs");

#[test]
fn languages_plurals_and_placeholders() {
    let settings = Stored::ALL.map(|language| language.settings().to_string());
    assert_eq!(settings, ["Settings", "設定 🔧", "Ustawienia", "Налаштування"]);
    let files = [1, 22, 12].map(|count| Stored::Pl.count_file(count).collect::<String>());
    assert_eq!(files, ["1 plik", "22 pliki", "12 plików"]);
    assert_eq!(Stored::Ja.reading(21, "台所").collect::<String>(), "台所は21度、21度です");
}

#[test]
fn groups_long_records_far_copies_and_untranslated_plurals() {
    for number in 0..18 {
        let expected = format!("Czujnik {number} nie odpowiada od {} s", number * number * 37);
        assert_eq!(Long::Pl.__message(number).to_string(), expected);
    }
    assert!(Long::Pl.m18().eq(('一'..).take(100)));
    assert_eq!(Long::Pl.m19().to_string(), "一丁丂 Czujnik 17 nie odpowiada od 10693 s");
    assert_eq!([1, 21].map(|count| Long::Pl.part(count).to_string()), ["part", "parts"]);
}

#[test]
fn the_worked_example_of_the_manual() {
    #[rustfmt::skip]
    let catalogue = lcd_assets::__asset!(1, messages, &[
        0x00, 0x06,
        0x20, 0x00, 0x61, 0x00, 0x6b, 0x00, 0x6c, 0x00, 0x6f, 0x00,
        0x04, 0x02, 0x06, 0x01,
        0x02, 0x06, 0x06,
        0x05, 0x03, 0x05, 0x07, 0x07, 0x06,
        0x0a, 0x00, 0xf3, 0x00, 0x00, 0x42, 0x01, 0x01, 0xf0, 0x0f, 0x06,
        0x10, 0x00, 0x00,
    ]);
    let texts = [0, 1, 2].map(|number| catalogue.message(number).to_string());
    assert_eq!(texts, ["lala", "kola la la", "ół kola la"]);
}
