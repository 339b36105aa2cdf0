//! The input as packed messages, as a plural rule, and as a catalogue that must come back from the
//! decoder as it went in.
#![no_main]

use lcd_assets::__v1::{self, Catalogue, Template};
use lcd_assets_build::{Job, Kind};

/// Two bytes copy at most ten, and each of those gives at most 32 characters.
const MOST_CHARACTERS_A_BYTE: usize = 160;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    match *input {
        [b'd', number, form, ref bytes @ ..] => decode(bytes, number.into(), form.into()),
        [b'r', ref rule @ ..] => convert(
            &[
                b"msgid \"\" msgstr \"Plural-Forms: nplurals=2; plural=",
                rule,
                b"\" msgid \"a\" msgid_plural \"b\" msgstr[0] \"c\" msgstr[1] \"d\"",
            ]
            .concat(),
        ),
        _ => convert(input),
    }
});

fn with_catalogue(bytes: &[u8], work: impl FnOnce(Catalogue)) {
    // SAFETY: no handle outlives this call.
    let flash = __v1::borrow(unsafe { &*std::ptr::from_ref(bytes) });
    work(__v1::messages(flash, &[]));
}

fn decode(bytes: &[u8], number: u16, form: u32) {
    let most = MOST_CHARACTERS_A_BYTE * (bytes.len() + 3);
    with_catalogue(bytes, |catalogue| {
        let message = catalogue.message(number);
        assert!(message.clone().take(most + 1).count() <= most);
        let filled = __v1::plural(message, form, form).fill('a').fill("");
        assert!(filled.take(most + 1).count() <= most);
    });
}

fn convert(text: &[u8]) {
    let Ok(asset) = Job::new(Kind::Messages).source_bytes("pl.po", text).run() else { return };
    assert!(asset.render("a.rs").is_ok() && asset.render("a.h").is_ok());
    let messages = asset.messages().expect("the job was of messages");
    for (language, (_, bytes)) in messages.languages().enumerate() {
        with_catalogue(bytes, |catalogue| {
            for (number, signature) in (0..).zip(messages.signatures()) {
                if signature.placeholders.is_empty() && !signature.is_plural() {
                    let decoded = catalogue.message(number).to_string();
                    assert_eq!(messages.forms(language, number.into()), [decoded]);
                }
            }
        });
    }
}
