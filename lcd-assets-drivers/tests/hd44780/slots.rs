//! Who gets the slots, and what an update costs.

use lcd_assets::Glyphs;
use lcd_assets::hd44780::{Icon, Screen, Size16x1Tall, Size16x2, Size20x4, Size40x4};
use lcd_assets_drivers::hd44780::{Gpio, Hd44780, TwoEnables};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Model};

use crate::asset::{self, POLISH, dots, shown_rows, storing};
use crate::{Rig, small};

#[test]
fn exactly_eight_glyphs_need_no_fallback() {
    let (mut rig, mut screen) = small(storing(POLISH));
    screen.write("ąćęłńóśź");
    assert_eq!(screen.fallbacks().count(), 0);
    assert_eq!(rig.show(&mut screen), ["ąćęłńóśź", ""]);
}

#[test]
fn of_nine_letters_always_the_same_one_falls_back() {
    for earlier in ["", "óóó", "ŻŹŚŃŁĘĆĄ", "ńźąśęćłó"] {
        let mut rig = Rig::new(Glass::Size20x4);
        let mut screen = Screen::<Size20x4>::new(storing(POLISH));
        screen.write(earlier);
        rig.show(&mut screen);
        screen.clear();
        screen.write_at(1, 2, "Zażółć gęślą jaźń");
        let lost: Vec<_> =
            screen.fallbacks().map(|f| (f.column, f.row, f.wanted, f.shown)).collect();
        assert_eq!(lost, [(4, 2, 'ó', 'o')]);
        assert_eq!(rig.show(&mut screen)[2], " Zażołć gęślą jaźń");
    }
}

#[test]
fn the_least_used_falls_back_and_returns_when_a_slot_is_free() {
    let (mut rig, mut screen) = small(storing(POLISH));
    screen.write("ąćęłńóśźż\nąćęłóśźż");
    assert_eq!(rig.show(&mut screen), ["ąćęłnóśźż", "ąćęłóśźż"]);
    screen.write_at(0, 0, "a");
    screen.write_at(0, 1, "a");
    assert_eq!(rig.show(&mut screen), ["aćęłńóśźż", "aćęłóśźż"]);
}

#[test]
fn a_ninth_glyph_never_spoils_the_eight() {
    let (mut rig, mut screen) = small(storing(POLISH));
    screen.write("ąćęłńóśź");
    rig.show(&mut screen);
    screen.write("żż");
    while !rig.tick(&mut screen) {
        for (shown, old) in shown_rows(&rig.model)[0].chars().zip("ąćęłńóśźżż".chars()) {
            assert!(shown == old || shown == asset::fallback(old), "{old} became {shown}");
        }
    }
    assert_eq!(shown_rows(&rig.model)[0], "ąćęłńośźżż");
}

#[test]
fn the_address_is_restored_after_an_upload() {
    let (mut rig, mut screen) = small(storing(POLISH));
    screen.set_position(5, 1);
    screen.write("ął");
    assert_eq!(rig.show(&mut screen), ["", "     ął"]);
}

#[test]
fn the_end_of_cgram_is_not_taken_for_the_first_cell() {
    let (mut rig, mut screen) = small(storing(POLISH));
    screen.write("żźśńłęćą");
    assert_eq!(rig.show(&mut screen)[0], "żźśńłęćą");
}

#[test]
fn backslash_and_tilde_come_from_cgram_or_are_missing() {
    let (mut rig, mut screen) = small(storing("\\~"));
    assert_eq!(screen.write("C:\\ ~1").missing, None);
    assert_eq!(rig.show(&mut screen)[0], "C:\\ ~1");

    let (mut rig, mut screen) = small(Glyphs::ASCII);
    assert_eq!(screen.write("C:\\ ~1").missing, Some('\\'));
    assert_eq!(rig.show(&mut screen)[0], "C:? ?1");
}

#[test]
fn look_alikes_take_no_slot() {
    let (mut rig, mut screen) = small(storing("ПИ"));
    screen.write("ПРИВЕТ");
    assert_eq!(rig.cost(&mut screen).1, 2 * 8);
    assert_eq!(shown_rows(&rig.model)[0], "ПPИBET");
}

#[test]
fn only_changes_are_sent() {
    let (mut rig, mut screen) = small(storing(POLISH));
    let mut cost = |text: &str| {
        screen.clear();
        screen.write(text);
        rig.cost(&mut screen)
    };
    assert_eq!(cost("ABCDEFGHIJKLMNOP\nabcdefghijklmnop"), (34, 0));
    cost("Wilgotność: 48 %");
    assert_eq!(cost("Wilgotność: 49 %"), (2, 0));
    assert_eq!(cost("Wilgotność: 49 %"), (0, 0));
    assert_eq!(cost("Łódź").1, 3 * 8);
    assert_eq!(cost("ćś źóŁ").1, 0, "a loaded glyph is kept while there are empty slots");
}

#[test]
fn tall_cells_have_four_slots() {
    let mut rig = Rig::new(Glass::Size16x1Tall);
    let mut screen = Screen::<Size16x1Tall>::new(asset::load(asset::bytes(POLISH, 11)));
    screen.write("ąąććęęłłń");
    assert_eq!(rig.show(&mut screen), ["ąąććęęłłn"]);
    assert_eq!(rig.model.dots(2, 0), dots('ć', 11));
}

#[test]
fn a_short_asset_leaves_the_foot_of_a_tall_cell_empty() {
    let mut rig = Rig::new(Glass::Size16x1Tall);
    let mut screen = Screen::<Size16x1Tall>::new(storing(POLISH));
    screen.write("ą");
    rig.show(&mut screen);
    assert_eq!(rig.model.dots(0, 0), [dots('ą', 8), vec![0; 3]].concat());
}

#[test]
fn each_half_of_a_40x4_has_eight_slots() {
    let model = Model::new(Glass::Size40x4, Rom::A00);
    let p = model.pins();
    let bus = Gpio::new(p.rs, TwoEnables::new(p.e, p.e2), (p.d4, p.d5, p.d6, p.d7));
    let mut screen = Screen::<Size40x4>::new(storing(POLISH));
    screen.write("ąćęł\nńóśź\nĄĆĘŁ\nŃÓŚŹ");
    screen.set_cursor(lcd_assets::hd44780::Cursor::Underline);
    Hd44780::new(bus, model.delay(), Size40x4).flush(&mut screen).unwrap();
    assert_eq!(shown_rows(&model), ["ąćęł", "ńóśź", "ĄĆĘŁ", "ŃÓŚŹ"]);
    assert_eq!(model.cursor(), Some((4, 3)));
}

#[test]
fn icons_keep_their_slots_and_change_in_place() {
    let [first, second, third] = [0, 1, 2].map(|number| Icon::new(number).unwrap());
    let mut rig = Rig::new(Glass::Size16x2);
    let mut screen = Screen::<Size16x2, 2>::new(storing(POLISH));
    assert!(screen.set_icon(second, &dots('♥', 8)));
    assert!(!screen.set_icon(third, &dots('♥', 8)));
    let text = format!("{second}ąćęłńóś{second}{third}\n{first}");
    assert_eq!(screen.write(&text).missing, Some(third.character()));
    assert_eq!(rig.show(&mut screen)[0], "♥ąćęłńoś♥?");
    assert_eq!(rig.model.dots(0, 1), [0; 8]);

    screen.set_icon(second, &dots('♡', 8));
    assert_eq!(rig.cost(&mut screen), (9, 8));
    assert_eq!(shown_rows(&rig.model)[0], "♡ąćęłńoś♡?");
    screen.set_icon(second, &dots('♡', 8));
    assert_eq!(rig.cost(&mut screen), (0, 0));
}

#[test]
fn an_icon_that_changes_while_it_is_sent_ends_up_whole() {
    let icon = Icon::new(0).unwrap();
    for ticks in 0..16 {
        let mut rig = Rig::new(Glass::Size16x2);
        let mut screen = Screen::<Size16x2, 1>::new(Glyphs::ASCII);
        screen.write("\0");
        rig.show(&mut screen);
        screen.set_icon(icon, &[0x0a; 8]);
        (0..ticks).for_each(|_| _ = rig.tick(&mut screen));
        screen.set_icon(icon, &[0x15; 8]);
        rig.show(&mut screen);
        assert_eq!(rig.model.dots(0, 0), [0x15; 8], "after {ticks} ticks");
    }
}

#[test]
fn with_every_slot_reserved_all_letters_fall_back() {
    let mut screen = Screen::<Size16x2, 8>::new(storing(POLISH));
    screen.write("Łódź");
    assert_eq!(screen.fallbacks().count(), 3);
    assert_eq!(Rig::new(Glass::Size16x2).show(&mut screen)[0], "Lodz");
}
