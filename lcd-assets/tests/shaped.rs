//! Shaped text on a canvas. Every letter of the font is six pixels wide.

use lcd_assets::__v1::shaped;
use lcd_assets::{
    Align, Digits, Font, FrameBuffer, Ink, Label, Marquee, PageBuffer, PageCanvas, Rect, Rgb565,
    RgbCanvas, Shaped, TextStyle, include_font, shape,
};

const FONT: Font = include_font!("../fonts/pl.ttf");

/// Stored text, with `<` and `>` for the marks of direction, and `|` for the end of a word.
fn stored(text: &str) -> Shaped<impl Iterator<Item = char> + Clone> {
    shaped(text.chars().map(|character| match character {
        '<' => '\u{200f}',
        '>' => '\u{200e}',
        '|' => '\u{200b}',
        _ => character,
    }))
}

fn lines(text: Shaped<impl Iterator<Item = char> + Clone>, letters: u16) -> Vec<String> {
    let width = letters * FONT.measure("a");
    let visible = |line: lcd_assets::Line<_>| {
        assert_eq!(line.width(), FONT.measure(line.clone()));
        shaped(line).to_string()
    };
    FONT.wrap(text, width).map(visible).collect()
}

fn drawn(draw: impl FnOnce(&mut PageCanvas<'_>)) -> Vec<u8> {
    let mut screen = PageBuffer::<48, 4>::new();
    let mut canvas = screen.canvas();
    canvas.fill(canvas.bounds(), Ink::On);
    draw(&mut canvas);
    (0..32)
        .flat_map(|y| (0..48).map(move |x| (x, y)))
        .map(|(x, y)| canvas.is_on(x, y).into())
        .collect()
}

#[test]
fn lines_are_taken_from_the_right_and_paragraphs_from_the_top() {
    assert_eq!(lines(stored("<aa bb  cc dd"), 5), ["cc dd", "aa bb"]);
    assert_eq!(lines(stored("<aa bb\n\n<cc dd"), 3), ["bb", "aa", "", "dd", "cc"]);
    assert_eq!(lines(stored("<abcdeaa b"), 3), ["b", "eaa", "bcd", "a"]);
    assert_eq!(lines(stored("<"), 3), [""]);
    assert_eq!(lines(stored(""), 3), [""; 0]);
}

#[test]
fn a_run_in_the_other_direction_keeps_its_order() {
    assert_eq!(lines(stored("<aa >bb cc< dd"), 6), ["dd", "bb cc", "aa"]);
    // It is wider than a line, and has a letter in front of it.
    assert_eq!(lines(stored("<aa >bb cc ee<d"), 5), ["d", "bb cc", "ee", "aa"]);
    assert_eq!(lines(stored("aa <bb cc> dd"), 6), ["aa", "bb cc", "dd"]);
}

#[test]
fn a_mark_ends_a_word_only_in_shaped_text() {
    assert_eq!(lines(stored("aa|bbb|c"), 4), ["aa", "bbbc"]);
    let plain = FONT.wrap("aa\u{200b}bbb", 4 * FONT.measure("a")).map(Iterator::count);
    assert_eq!(plain.collect::<Vec<_>>(), [5, 1]);
}

#[test]
fn start_and_end_follow_the_text_on_both_canvases() {
    let area = Rect::new(2, 0, 40, 32);
    let style = TextStyle::new(FONT, Ink::On).on(Ink::Off);
    let boxed = |align, text| drawn(|canvas| canvas.text_box(style, area, align, stored(text)));
    let plain = |align, text| drawn(|canvas| canvas.text_box(style, area, align, text));
    assert_eq!(boxed(Align::Start, "<aaa bb cc"), plain(Align::Right, "bb cc\naaa"));
    assert_eq!(boxed(Align::End, "<aaa bb cc"), plain(Align::Left, "bb cc\naaa"));
    assert_eq!(boxed(Align::Left, "<ab"), plain(Align::Start, "ab"));
    assert_eq!(boxed(Align::End, "ab"), plain(Align::Right, "ab"));

    let style = TextStyle::new(FONT, Rgb565::RED).on(Rgb565::BLUE);
    let [mut ours, mut expected] = [[Rgb565::BLACK; 48 * 32]; 2];
    let Ok(()) =
        FrameBuffer::new(&mut ours, 48).text_box(style, area, Align::Start, stored("<aaa bb cc"));
    let Ok(()) =
        FrameBuffer::new(&mut expected, 48).text_box(style, area, Align::Right, "bb cc\naaa");
    assert_eq!(ours, expected);
}

#[test]
fn a_marquee_starts_at_the_right_and_moves_right() {
    let area = Rect::new(4, 0, 30, 12);
    let style = TextStyle::new(FONT, Ink::On).on(Ink::Off);
    let expected = |text, starts: &[i16]| {
        drawn(|canvas| {
            let mut field = canvas.clipped(area);
            field.fill(area, Ink::Off);
            starts.iter().for_each(|&x| _ = field.text(FONT, x, 0, text));
        })
    };
    let mut marquee = Marquee::new(area);
    assert_eq!(drawn(|canvas| marquee.draw(canvas, style, stored("<ab"))), expected("ab", &[22]));
    let round = 48 + 2 * FONT.line_height() as i16;
    for offset in 0..round {
        let shown = drawn(|canvas| marquee.draw(canvas, style, stored("<abcdeaba")));
        let start = 34 - 48 + offset;
        assert_eq!(shown, expected("abcdeaba", &[start, start - round]), "{offset}");
        assert_eq!(marquee.advance(1), offset == round - 1);
    }
}

/// The expected orders are ICU 72's.
#[test]
fn text_is_joined_and_ordered_at_run_time() {
    for (typed, shown) in [
        ("سلام", "\u{fee1}\u{fefc}\u{feb3}"),
        ("مَرحبا", "\u{fe8e}\u{fe92}\u{fea3}\u{feae}\u{fee3}"),
        ("می\u{200c}خواهم", "\u{fee2}\u{feeb}\u{fe8d}\u{feee}\u{fea7}\u{fbfd}\u{fee3}"),
        ("חום 21.5°C", "21.5°C \u{5dd}\u{5d5}\u{5d7}"),
        ("نسبة 50%", "%50 \u{fe94}\u{fe92}\u{feb4}\u{fee7}"),
        (
            "פתח Wi-Fi Direct עכשיו",
            "\u{5d5}\u{5d9}\u{5e9}\u{5db}\u{5e2} Wi-Fi Direct \u{5d7}\u{5ea}\u{5e4}",
        ),
        ("Track 1 (live)", "Track 1 (live)"),
    ] {
        assert_eq!(shape(typed, &mut [0; 32]).to_string(), shown);
    }
}

/// In Unicode's data, U+FE0F is a mark with no direction, U+FE56 is neutral, and U+FE8D is Arabic.
#[test]
fn an_emoji_selector_is_not_an_arabic_letter() {
    for (typed, shown) in [
        ("\u{2764}\u{fe0f} Hello", "\u{2764} Hello"),
        ("I \u{2764}\u{fe0f} 1 2", "I \u{2764} 1 2"),
        ("\u{fe56} Hello", "\u{fe56} Hello"),
    ] {
        assert_eq!(shape(typed, &mut [0; 16]).to_string(), shown);
        assert!(!shape(typed, &mut [0; 16]).is_right_to_left());
    }
    assert!(shape("\u{fe8d}", &mut [0; 16]).is_right_to_left());
}

#[test]
fn text_of_run_time_is_cut_to_its_buffer_and_wraps() {
    assert_eq!(shape("אבג", &mut [0; 2]).to_string(), "\u{5d1}\u{5d0}");
    assert_eq!(shape("אבג", &mut []).to_string(), "");
    assert_eq!(lines(shape("א aa bb ב", &mut [0; 16]), 5), ["א", "aa bb", "ב"]);
    assert_eq!(
        shape("12 א", &mut [0; 8]).digits(Digits::Arabic).to_string(),
        "\u{5d0} \u{661}\u{662}"
    );
}

#[test]
fn a_label_keeps_the_start_of_shaped_text_and_prints_no_marks() {
    for (text, shown, fits) in [
        ("<abcde", "abcde", true),
        ("<abcdefgh", "defgh", false),
        ("abcdefgh", "abcdef", false),
        ("a|<b>c", "abc", true),
        ("<ab\n<cdef", "ab\nf", false),
        ("<abcd\n<ef", "abcd\n", false),
        ("<abcdefg\n<hi", "cdefg", false),
    ] {
        let label = Label::<6>::new(stored(text));
        assert_eq!((label.to_string().as_str(), label.fits()), (shown, fits), "{text:?}");
    }
    assert_eq!(format!("{:>4}", Label::<6>::new(stored("<ab"))), "  ab");
    assert_eq!(Label::<0>::new(stored("<ab")).to_string(), "");
    assert_eq!(Label::<1>::new(stored("<ab")).to_string(), "");
}

#[test]
fn any_text_is_wrapped_whole_at_any_width() {
    let mut random = fastrand::Rng::with_seed(24);
    for _ in 0..2000 {
        let pick = |_| random.choice(*b"ab  <>|\n").map(char::from);
        let text: String = "<".chars().chain((0..12).filter_map(pick)).collect();
        let lines = lines(stored(&text), random.u16(0..6));
        let letters = |text: &str| text.matches(['a', 'b']).count();
        assert_eq!(letters(&lines.concat()), letters(&text), "{text:?}");
    }
}

#[cfg(feature = "shape")]
#[test]
fn the_macros_shape_messages_and_their_font() {
    lcd_assets::include_messages!("tests/shaped_lang/he.po", shape);
    lcd_assets::include_font!(
        "tests/shaped_lang/hebrew.txt",
        name = "HEBREW",
        shape,
        chars_from = "tests/shaped_lang/he.po",
        chars = "בא",
    );
    assert_eq!(Language::He.father().to_string(), "\u{5d1}\u{5d0}");
    assert_eq!(HEBREW_TEXT_1.to_string(), "\u{5d0}\u{5d1}");
    assert_eq!(HEBREW.measure(Language::He.father()), 7);
}
