//! Fields, bars and big digits.

use lcd_assets::hd44780::{Bar, BigDigits, Icon, Screen, Size16x2, Size20x4};
use lcd_assets::{Align, Glyphs, Number};
use lcd_assets_drivers::hd44780::Hd44780;
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Model};

use crate::asset::{POLISH, shown_rows, storing};
use crate::{Rig, four_bit, small};

fn icon(number: u8) -> Icon {
    Icon::new(number).unwrap()
}

/// One row of pixels, through some cells.
fn dots(model: &Model, columns: std::ops::Range<u8>, row: u8, dot_row: usize) -> String {
    let cell = |column| format!("{:05b}", model.dots(column, row)[dot_row]);
    columns.map(cell).collect::<String>().replace('1', "#").replace('0', ".")
}

#[test]
fn a_field_is_aligned_clears_its_rest_and_leaves_its_neighbours() {
    let (mut rig, mut screen) = small(storing("żó"));
    let mut field = |align, text: &str| {
        screen.write_at(0, 0, "xxxxxxxxxx");
        let written = screen.write_field(1, 0, 6, align, text);
        assert_eq!(screen.position(), (10, 0));
        (rig.show(&mut screen)[0].trim_end().to_owned(), written.fits)
    };
    assert_eq!(field(Align::Left, "żó"), ("xżó    xxx".into(), true));
    assert_eq!(field(Align::Center, "a\nb"), ("x a b  xxx".into(), true));
    assert_eq!(field(Align::Right, "a\u{200d}b"), ("x    abxxx".into(), true));
    assert_eq!(field(Align::Right, "abcdefg"), ("xabcdefxxx".into(), false));
    assert_eq!(field(Align::Left, "abcdef  "), ("xabcdefxxx".into(), true));

    assert!(screen.write_field(14, 1, 9, Align::Left, "ab").fits);
    assert!(!screen.write_field(14, 1, 9, Align::Right, "ab").fits);
    assert!(!screen.write_field(255, 255, 255, Align::Center, "ab").fits);
    assert_eq!(screen.write_field(0, 1, 4, Align::Left, 'ж').missing, Some('ж'));
}

#[test]
fn a_bar_moves_one_column_of_pixels_at_a_time_on_every_rom() {
    let bar = Bar::new(1, 1, 4, 200, icon(0));
    for (rom, bar) in [(Rom::A00, bar), (Rom::Cyrillic, bar), (Rom::A02, bar.with_block(icon(1)))] {
        let model = Model::new(Glass::Size16x2, rom);
        let mut lcd = Hd44780::new(four_bit(&model), model.delay(), Size16x2);
        let mut screen = Screen::<Size16x2, 2>::new(Glyphs::ASCII);
        for value in (0..=21).chain((0..21).rev()) {
            assert!(bar.draw(&mut screen, 10 * value + 9));
            lcd.flush(&mut screen).unwrap();
            let expected = format!(".....{:.<25}", "#".repeat(value.min(20).into()));
            assert_eq!([0, 7].map(|row| dots(&model, 0..6, 1, row)), [&*expected; 2]);
        }
    }
    assert!(!bar.draw(&mut Screen::<Size16x2>::new(Glyphs::ASCII), 1));
}

#[test]
fn big_digits_have_their_shapes_and_cover_what_was_there() {
    let mut rig = Rig::<Size20x4>::new(Glass::Size20x4);
    let mut screen = Screen::<Size20x4, 4>::new(Glyphs::ASCII);
    let big = BigDigits::new(icon(1));
    screen.write_at(0, 0, "xxxxxxxxxxxxxxxxxxxx");
    assert!(big.draw(&mut screen, 0, 0, "88888"));
    assert!(big.draw(&mut screen, 0, 0, (Number::new(-27).decimals(1).width(5), "C")));
    rig.show(&mut screen);
    // The first pixel of each cell, in the top, a middle and the bottom row of pixels.
    let picture = [(0, 0), (0, 4), (0, 7), (1, 4), (1, 7)].map(|(row, dot_row)| {
        dots(&rig.model, 0..15, row, dot_row).chars().step_by(5).collect::<String>()
    });
    assert_eq!(
        picture,
        [
            "........###.###",
            "..........#...#",
            ".....##.###...#",
            "........#.....#",
            "........###...#"
        ]
    );
    let lower = &shown_rows(&rig.model)[1];
    assert_eq!([11, 15].map(|column| lower.chars().nth(column)), [Some('.'), Some('C')]);

    assert!(!big.draw(&mut screen, 0, 0, "888888") && !big.draw(&mut screen, 0, 3, "8"));
    assert!(!big.draw(&mut screen, 255, 255, "8:"));
    assert!(!BigDigits::new(icon(2)).draw(&mut screen, 0, 0, "8"), "icon 4 is not reserved");
}

#[test]
fn the_ten_digits_differ_and_keep_their_pieces_beside_special_letters() {
    let mut rig = Rig::<Size20x4>::new(Glass::Size20x4);
    let mut screen = Screen::<Size20x4, 3>::new(storing(POLISH));
    let mut seen = Vec::new();
    for digit in '0'..='9' {
        let [alone, crowded] = ["", POLISH].map(|letters| {
            screen.write_field(0, 3, 20, Align::Left, letters);
            BigDigits::new(icon(0)).draw(&mut screen, 0, 0, digit);
            rig.show(&mut screen);
            (0..16)
                .map(|row| dots(&rig.model, 0..3, row / 8, usize::from(row % 8)))
                .collect::<String>()
        });
        assert!(alone == crowded && !seen.contains(&alone));
        seen.push(alone);
    }
}

/// Text that is read from the right. Its letters are as they are shown.
fn right_to_left(text: &str) -> lcd_assets::Shaped<impl Iterator<Item = char> + Clone> {
    lcd_assets::__v1::shaped(['\u{200f}'].into_iter().chain(text.chars()))
}

#[test]
fn text_from_the_right_is_cut_wrapped_and_scrolled_from_there() {
    let (mut rig, mut screen) = small(Glyphs::ASCII);
    assert!(screen.write_field(0, 0, 6, Align::Start, right_to_left("abc")).fits);
    assert!(!screen.write_field(0, 1, 6, Align::Start, right_to_left("abcdefgh")).fits);
    assert_eq!(rig.show(&mut screen), ["   abc", "cdefgh"]);

    screen.clear();
    assert!(screen.write_wrapped(right_to_left("fourth third second first")).fits);
    assert_eq!(rig.show(&mut screen), ["    second first", "    fourth third"]);
    screen.clear();
    assert!(!screen.write_wrapped(right_to_left("sixth fifth fourth third second first")).fits);

    screen.clear();
    let mut marquee = lcd_assets::hd44780::Marquee::new(0, 0, 4);
    for expected in ["bcde", "abcd", " abc", "  ab", "   a", "e   ", "de  ", "cde ", "bcde"] {
        marquee.step(&mut screen, right_to_left("abcde"));
        assert_eq!(rig.show(&mut screen)[0], expected.trim_end());
    }
    marquee.step(&mut screen, right_to_left("ab"));
    assert_eq!(&rig.show(&mut screen)[0][..4], "  ab");
}

#[test]
fn a_second_text_from_the_right_starts_on_the_next_row() {
    for second in ["second", "\nsecond"] {
        let (mut rig, mut screen) = small(Glyphs::ASCII);
        assert!(screen.write_wrapped(right_to_left("first")).fits);
        assert!(screen.write_wrapped(right_to_left(second)).fits);
        assert!(!screen.write_wrapped(right_to_left("third")).fits);
        assert_eq!(rig.show(&mut screen), ["           first", "          second"]);
    }
}
