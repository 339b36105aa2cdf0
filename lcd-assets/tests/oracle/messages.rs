use lcd_assets::__v1::{self, Catalogue};
use lcd_assets_build::__private::direct::{self, Text};

fn singles(texts: &[String]) -> Vec<Text<'_>> {
    texts.iter().map(|text| Text::Single(text)).collect()
}

fn load(bytes: Vec<u8>) -> Catalogue {
    __v1::messages(__v1::borrow(bytes.leak()), &[])
}

/// Words that come again and again, of few letters or of more than the table has codes for.
fn random_texts(random: &mut fastrand::Rng) -> Vec<String> {
    let alphabets = [
        'a'..='b',
        ' '..='z',
        '\u{1}'..='\u{44f}',
        '\u{fffe}'..='\u{10002}',
        '\u{1d7ff}'..='\u{1dc01}',
    ];
    let letters = random.choice(alphabets).unwrap();
    let word = |_| (0..random.usize(1..9)).map(|_| random.char(letters.clone())).collect();
    let words: Vec<String> = (0..60).map(word).collect();
    let count = random.usize(1..80);
    let text = |_| {
        let length = if random.u8(..20) == 0 { random.usize(..200) } else { random.usize(..6) };
        (0..length).map(|_| &words[random.usize(..words.len())][..]).collect()
    };
    (0..count).map(text).collect()
}

#[test]
fn any_texts_come_back_alone_and_as_plural_forms() {
    let mut random = fastrand::Rng::with_seed(14);
    for _ in 0..30 {
        let texts = random_texts(&mut random);
        let forms = &texts[..texts.len().min(6)];
        let catalogue =
            load(direct::messages(&[vec![Text::Plural(forms)], singles(&texts)].concat()));
        for (number, text) in (1..).zip(&texts) {
            assert_eq!(&catalogue.message(number).to_string(), text);
        }
        for (form, text) in (0..).zip(forms) {
            assert_eq!(&__v1::plural(catalogue.message(0), 5, form).to_string(), text);
        }
        // As in gettext, a form that the rule should not have given is the first.
        assert_eq!(__v1::plural(catalogue.message(0), 5, 257).to_string(), forms[0]);
    }
}

#[test]
fn offsets_beyond_64_kb_and_long_runs_come_back() {
    let mut random = fastrand::Rng::with_seed(15);
    let mut texts: Vec<String> =
        (0..40).map(|_| (0..800).map(|_| random.char('一'..='龥')).collect()).collect();
    texts.extend([texts[0].clone(), "-".repeat(5000)]);
    let bytes = direct::messages(&singles(&texts));
    assert!(bytes.len() > 80_000);
    let catalogue = load(bytes);
    for (number, text) in (0..).zip(&texts) {
        assert_eq!(&catalogue.message(number).to_string(), text);
    }
}

#[test]
fn an_untranslated_plural_is_chosen_as_in_english() {
    let catalogue = load(direct::messages(&[Text::SourcePlural(["file", "files"])]));
    let shown = [0, 1, 21].map(|count| __v1::plural(catalogue.message(0), count, 0).to_string());
    assert_eq!(shown, ["files", "file", "files"]);
}

#[test]
fn damaged_messages_end() {
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..10 {
        let texts = random_texts(&mut random);
        let good = direct::messages(&singles(&texts));
        for _ in 0..50 {
            let mut bytes = good[..random.usize(1..=good.len())].to_vec();
            for _ in 0..bytes.len() / 8 + 1 {
                let at = random.usize(..bytes.len());
                bytes[at] = random.u8(..);
            }
            // Two bytes copy at most ten, and each of those gives at most 32 characters.
            let most = 160 * bytes.len() + 352;
            let message = load(bytes).message(random.u16(..90));
            assert!(message.take(most + 1).count() <= most);
        }
    }
}

#[test]
fn remainders_are_those_of_the_operator() {
    for divisor in [1, 2, 3, 10, 100, 1_000_000, 1 << 31, u32::MAX] {
        for number in (0..300).chain([999_999, 1_000_000, (1 << 31) + 1, u32::MAX - 1, u32::MAX]) {
            assert_eq!(__v1::remainder(number, divisor), number % divisor);
        }
    }
}
