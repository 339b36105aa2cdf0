//! Numbers and the other kinds of text, against the standard library's formatting.

use lcd_assets::{IntoChars, Label, Number};

fn text<K>(text: impl IntoChars<K>) -> String {
    text.into_chars().collect()
}

#[test]
fn the_ends_of_every_type() {
    assert_eq!(text(Number::new(0)), "0");
    assert_eq!(text(Number::new(i8::MIN)), "-128");
    assert_eq!(text(Number::new(u8::MAX)), "255");
    assert_eq!(text(Number::new(i16::MIN)), "-32768");
    assert_eq!(text(Number::new(u16::MAX)), "65535");
    assert_eq!(text(Number::new(i32::MIN)), "-2147483648");
    assert_eq!(text(Number::new(u32::MAX)), "4294967295");
    assert_eq!(text(Number::new([0; 12].len())), "12");
    assert_eq!(text(Number::new(-40_000_isize)), "-40000");
    assert_eq!(text(Number::new(usize::MAX)), "4294967295");
    for power in (0..10).map(|exponent| 10_u32.pow(exponent)) {
        assert_eq!(text(Number::new(power)), power.to_string());
        assert_eq!(text(Number::new(power - 1)), (power - 1).to_string());
    }
}

#[test]
fn a_fraction_keeps_its_sign_and_its_zero() {
    assert_eq!(text(Number::new(-5).decimals(1)), "-0.5");
    assert_eq!(text(Number::new(0).decimals(2).plus().comma()), "+0,00");
    assert_eq!(text(Number::new(12).decimals(12)), "0.000000000012");
    assert_eq!(text(Number::new(-1).decimals(255).zeros(255)).len(), 255);
    assert_eq!(Number::new(-5).decimals(1).zeros(6).to_string(), "-000.5");
}

#[test]
fn random_numbers_read_as_the_standard_library_writes_them() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..5000 {
        let value = random.i32(..) >> random.u32(0..32);
        let (decimals, width) = (random.u8(0..6), random.u8(0..16));
        let number = Number::new(value).decimals(decimals);
        let real = f64::from(value) / 10_f64.powi(decimals.into());
        let (d, w) = (usize::from(decimals), usize::from(width));
        assert_eq!(text(number.width(width)), format!("{real:w$.d$}"));
        assert_eq!(text(number.zeros(width)), format!("{real:0w$.d$}"));
        assert_eq!(text(number.plus().width(width)), format!("{real:+w$.d$}"));
        assert_eq!(text(number.plus().zeros(width)), format!("{real:+0w$.d$}"));
    }
}

#[test]
fn a_label_keeps_what_fits() {
    let [short, exact, long] = ["ż", "żółć", "żółcie"].map(Label::<4>::new);
    assert_eq!([short.fits(), exact.fits(), long.fits()], [true, true, false]);
    assert_eq!([text(&short), text(&exact), text(&long)], ["ż", "żółć", "żółc"]);
    assert_eq!(text((short, '!')), "ż!");
    assert_eq!(text(Label::<0>::new('a')), "");
}

#[test]
fn tuples_join_any_kinds() {
    assert_eq!(text('ż'), "ż");
    assert_eq!(text((Number::new(21), "°C")), "21°C");
    assert_eq!(text((Number::new(6).zeros(2), ':', Number::new(30))), "06:30");
    assert_eq!(text(("a", ('b', "c"), "de".chars().rev(), format_args!("{}", 1))), "abced1");
}

#[test]
fn formatted_text_of_any_length_comes_whole() {
    let mut random = fastrand::Rng::with_seed(2);
    for length in 0..150 {
        let word: String =
            (0..length).map(|_| ['a', '\0', 'ż', '€', '𝄞'][random.usize(..5)]).collect();
        assert_eq!(text(format_args!("{word}")), word);
        assert_eq!(
            text(format_args!("{length:5}{word}|{word}")),
            format!("{length:5}{word}|{word}")
        );
    }
}

#[test]
fn a_number_is_padded_and_never_cut() {
    let (n, seven) = (Number::new(-215).decimals(1), Number::new(7));
    assert_eq!(format!("{n:>7}|{n:<7}|{n:*^8}|{n:2}"), "  -21.5|-21.5  |*-21.5**|-21.5");
    assert_eq!(format!("{n:7}|{seven:3}"), format!("{:7}|{:3}", -21.5, 7));
    assert_eq!(format!("{n:.1}|{n:07}|{seven:03}"), "-21.5|-0021.5|007");
}
