//! Real alphabets from the converter to the display: which letters get a slot, and the fallbacks.

use std::time::Duration;

use lcd_assets::hd44780::{Geometry, Icon, Marquee, Screen, Size16x1Tall, Size16x2, Size20x4};
use lcd_assets::{Glyph, Glyphs, include_glyphs};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Delay, Glass, Model, Pin};

const POLISH: Glyphs = include_glyphs!(lang = "pl");
const UKRAINIAN: Glyphs = include_glyphs!(lang = "uk");
const JAPANESE: Glyphs = include_glyphs!(chars = "データホゾンプリ℃");

type Lcd<G> = Hd44780<Gpio<Pin, Pin, (Pin, Pin, Pin, Pin)>, Delay, G>;

fn wire<G: Geometry>(model: &Model) -> Lcd<G> {
    let p = model.pins();
    Hd44780::new(Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7)), model.delay(), G::default())
}

fn show<G: Geometry, const N: usize>(screen: &mut Screen<G, N>, rom: Rom) -> Model {
    let model = Model::new(if G::ROWS == 4 { Glass::Size20x4 } else { Glass::Size16x2 }, rom);
    wire(&model).flush(screen).unwrap();
    model
}

fn losers<G: Geometry, const N: usize>(screen: &Screen<G, N>) -> String {
    screen.fallbacks().flat_map(|cell| [cell.wanted, cell.shown, ' ']).collect()
}

#[test]
fn a_ukrainian_menu_can_be_read_with_six_slots() {
    let mut screen = Screen::<Size20x4, 2>::new(UKRAINIAN);
    screen.write("Задати температуру\nРозклад\nМова\nПідсвічування");
    assert_eq!(losers(&screen), "З3 тT иu тT мM пn тT кK вB вB вB нH нH ");
    let shown = show(&mut screen, Rom::A00).read(UKRAINIAN);
    assert_eq!(shown[1..], ["РозКлад", "МоВа", "ПідсВічуВаННя"]);
}

#[test]
fn words_are_read_back_in_their_own_script() {
    const BOTH: Glyphs = include_glyphs!(lang = ["pl", "uk"], chars = "°");
    let mut screen = Screen::<Size16x2, 1>::new(BOTH);
    screen.set_icon(Icon::new(0).unwrap(), &[0x15; 8]);
    screen.write("Popał 21° \0\nРозклад, рос");
    assert_eq!(show(&mut screen, Rom::A00).read(BOTH), ["Popał 21° \0", "Розклад, рос"]);
}

#[test]
fn a_rom_of_capitals_lends_them_to_the_small_letters() {
    const RUSSIAN: Glyphs = include_glyphs!(lang = "ru", rom = "a02");
    let mut screen = Screen::<Size16x2, 8>::new(RUSSIAN);
    screen.write("жя");
    assert_eq!(losers(&screen), "жЖ яЯ ");
    assert_eq!(show(&mut screen, Rom::A02).read(RUSSIAN)[0], "ЖЯ");
    let Some(Glyph::Stored(pattern)) = RUSSIAN.get('ж') else { panic!("ж is stored") };
    assert_eq!((pattern.fallback(), pattern.fallback_code()), ('?', 0x82));
}

#[test]
fn two_cases_share_a_slot_before_a_letter_is_lost() {
    let mut screen = Screen::<Size16x2, 6>::new(UKRAINIAN);
    screen.write("ДДДдя");
    assert_eq!(losers(&screen), "Дд Дд Дд ");
    assert_eq!(show(&mut screen, Rom::A00).read(UKRAINIAN)[0], "ддддя");
}

#[test]
fn pieces_of_big_digits_keep_their_slots() {
    const BOTH: Glyphs =
        include_glyphs!("tests/pieces.txt", "../../fonts/pl.txt", lang = "pl", chars = "▀▄");
    let mut screen = Screen::<Size20x4>::new(BOTH);
    screen.write("▀▄\nąąććęęłłńńóóśśźź");
    assert_eq!(show(&mut screen, Rom::A00).read(BOTH)[..2], ["▀▄", "aaććęęłłńńoośśźź"]);
}

#[test]
fn a_voiced_kana_takes_two_rom_cells() {
    let mut screen = Screen::<Size16x2>::new(JAPANESE);
    assert_eq!(screen.write("データ 5℃").missing, None);
    let model = show(&mut screen, Rom::A00);
    let codes: Vec<u8> = (0..8).map(|column| model.code(column, 0).unwrap()).collect();
    assert_eq!(codes, [0xc3, 0xde, 0xb0, 0xc0, b' ', b'5', 0xdf, b'C']);
    assert_eq!((model.cgram_bytes_written(), &*model.read(JAPANESE)[0]), (0, "データ 5℃"));
}

#[test]
fn a_pair_is_wrapped_whole_and_scrolled_by_halves() {
    let mut screen = Screen::<Size16x2>::new(JAPANESE);
    assert!(screen.write_wrapped("123456789012345デ").fits);
    assert_eq!(show(&mut screen, Rom::A00).read(JAPANESE), ["123456789012345", "デ"]);

    let (mut screen, mut field) = (Screen::<Size16x2>::new(JAPANESE), Marquee::new(0, 0, 3));
    for expected in ["ﾃﾞﾌ ", "ﾞﾌﾟ ", "ﾌﾟx ", "ﾟx  "] {
        field.step(&mut screen, "デプx");
        screen.invalidate();
        assert!(show(&mut screen, Rom::A00).text()[0].starts_with(expected), "{expected}");
    }
}

#[test]
fn invisible_characters_take_no_cell() {
    const HEART: Glyphs = include_glyphs!("tests/pieces.txt", chars = "▀\u{fe0f}");
    let mut screen = Screen::<Size16x2>::new(HEART);
    let written =
        screen.write_wrapped("\u{feff}I ▀\u{fe0f} U\u{200d}2\u{ad}3456789012\u{200b}\u{e0100}");
    assert_eq!((written.missing, written.fits), (None, true));
    assert_eq!(show(&mut screen, Rom::A00).read(HEART), ["I ▀ U23456789012", ""]);

    let mut screen = Screen::<Size16x2>::new(POLISH);
    assert_eq!(screen.write("z\u{34f}\u{307}").missing, None);
    assert_eq!(screen.write("ж\u{34f}").missing, Some('ж'));
    assert_eq!(show(&mut screen, Rom::A00).read(POLISH)[0], "ż?");
}

#[test]
fn no_row_ends_at_a_no_break_space() {
    let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
    assert_eq!(screen.write_wrapped("Temperature: 12\u{a0}C").missing, None);
    assert_eq!(show(&mut screen, Rom::A00).read(Glyphs::ASCII), ["Temperature:", "12 C"]);
}

#[test]
fn only_a_stored_letter_can_be_pinned_and_only_to_a_reserved_slot() {
    let [first, second] = [0, 1].map(|number| Icon::new(number).unwrap());
    let mut screen = Screen::<Size16x2, 1>::new(POLISH);
    let tries = [(first, 'a'), (first, 'ж'), (second, 'ó'), (first, 'ó')];
    assert_eq!(tries.map(|(icon, letter)| screen.pin(icon, letter)), [false, false, false, true]);
}

/// Some of the letters: the fallback of each on ROM A00, and its priority for a slot, from 0 to 3.
const LETTERS: [(char, char, u8); 16] = [
    ('т', 'T', 0),
    ('м', 'M', 0),
    ('З', '3', 0),
    ('в', 'B', 0),
    ('и', 'u', 1),
    ('п', 'n', 1),
    ('г', 'r', 1),
    ('ч', '4', 2),
    ('Ч', '4', 2),
    ('П', 'n', 2),
    ('ж', '?', 3),
    ('Ж', '?', 3),
    ('д', '?', 3),
    ('Д', '?', 3),
    ('я', '?', 3),
    ('ю', '?', 3),
];
/// The second may be the fallback for the first.
const OTHER_CASES: [(char, char); 7] =
    [('Ж', 'ж'), ('ж', 'Ж'), ('Д', 'д'), ('д', 'Д'), ('Ч', 'ч'), ('ч', 'Ч'), ('П', 'п')];
/// These have the lowest priority when their other case is also shown.
const YIELDING: [char; 3] = ['Ж', 'Д', 'Ч'];

fn row_of(letter: char) -> Option<(char, char, u8)> {
    LETTERS.into_iter().find(|row| row.0 == letter)
}

fn other_case(letter: char) -> Option<char> {
    OTHER_CASES.into_iter().find(|pair| pair.0 == letter).map(|pair| pair.1)
}

/// The screen that the manual's rules give.
fn expected(wanted: &[char], pinned: Option<char>, slots: usize) -> Vec<char> {
    let uses = |letter| wanted.iter().filter(|&&cell| cell == letter).count();
    let claim = |(letter, _, priority): (char, char, u8)| {
        let yields = YIELDING.contains(&letter) && other_case(letter).map_or(0, uses) > 0;
        (if yields { 0 } else { priority }, uses(letter), letter)
    };
    let mut claims: Vec<_> = LETTERS.into_iter().map(claim).collect();
    claims.retain(|&(_, uses, letter)| uses > 0 && Some(letter) != pinned);
    claims.sort_unstable_by(|a, b| b.cmp(a));
    let loaded: Vec<char> = claims.iter().take(slots).map(|claim| claim.2).chain(pinned).collect();
    let shown = |&letter: &char| match row_of(letter) {
        Some((_, fallback, _)) if !loaded.contains(&letter) => {
            other_case(letter).filter(|other| loaded.contains(other)).unwrap_or(fallback)
        }
        _ => letter,
    };
    wanted.iter().map(shown).collect()
}

fn exercise<G: Geometry>(glass: Glass, glyphs: Glyphs, seed: u64) {
    let mut random = fastrand::Rng::with_seed(seed);
    let model = Model::new(glass, Rom::A00);
    let (mut lcd, mut screen) = (wire::<G>(&model), Screen::<G, 1>::new(glyphs));
    let name = |dots: &[u8]| {
        let has_dots = |&letter: &char| matches!(glyphs.get(letter), Some(Glyph::Stored(it)) if it.rows() == dots);
        LETTERS.into_iter().map(|row| row.0).find(has_dots)
    };
    let read = || model.text_with(name).concat().chars().collect::<Vec<char>>();
    let (columns, cells) = (usize::from(G::COLUMNS), usize::from(G::COLUMNS * G::ROWS));
    let (mut wanted, mut written) = (vec![' '; cells], vec![vec![' ']; cells]);
    let (slot, mut pinned) = (Icon::new(0).unwrap(), None);

    for _ in 0..60 {
        let some = &LETTERS[random.usize(..LETTERS.len())..];
        match random.u8(..10) {
            0 => {
                pinned = Some(random.choice(some).unwrap().0);
                assert!(screen.pin(slot, pinned.unwrap()));
            }
            1 => {
                pinned = None;
                screen.unpin(slot);
            }
            _ => {
                let start = random.usize(..cells);
                screen.set_position((start % columns) as u8, (start / columns) as u8);
                for cell in
                    start..(start + random.usize(..20)).min(start - start % columns + columns)
                {
                    wanted[cell] =
                        if random.u8(..4) == 0 { '.' } else { random.choice(some).unwrap().0 };
                    written[cell].push(wanted[cell]);
                    screen.write(wanted[cell]);
                }
            }
        }
        for _ in 0..if random.u8(..3) == 0 { usize::MAX } else { random.usize(..150) } {
            let bytes = model.bytes_written();
            model.advance(Duration::from_millis(3));
            if lcd.tick(&mut screen, 3000).unwrap() {
                let expected = expected(&wanted, pinned, usize::from(G::SLOTS) - 1);
                assert_eq!(read(), expected, "seed {seed}");
                let lost = wanted.iter().zip(&expected).filter(|(wanted, shown)| wanted != shown);
                let told = screen.fallbacks().map(|cell| (cell.wanted, cell.shown));
                assert!(told.eq(lost.map(|(&wanted, &shown)| (wanted, shown))), "seed {seed}");
                written = wanted.iter().map(|&letter| vec![letter]).collect();
                break;
            } else if model.bytes_written() != bytes {
                for (shown, written) in read().into_iter().zip(&written) {
                    let may_show = |&letter: &char| {
                        [Some(letter), other_case(letter), row_of(letter).map(|row| row.1)]
                            .contains(&Some(shown))
                    };
                    assert!(written.iter().any(may_show), "seed {seed}: {shown} for {written:?}");
                }
            }
        }
    }
}

#[test]
fn random_writes_and_pins_never_show_a_wrong_letter_and_end_by_the_rules() {
    const TALL: Glyphs = include_glyphs!(lang = "uk", cell = "5x10");
    let seeds = std::env::var("SEEDS").map_or(3, |count| count.parse().unwrap());
    for seed in 0..seeds {
        exercise::<Size16x2>(Glass::Size16x2, UKRAINIAN, seed);
        exercise::<Size20x4>(Glass::Size20x4, UKRAINIAN, seed);
        exercise::<Size16x1Tall>(Glass::Size16x1Tall, TALL, seed);
    }
}
