//! Running from a timer: latency, fairness, tickets and sharing.

use std::thread;
use std::time::Duration;

use lcd_assets::Glyphs;
use lcd_assets::hd44780::{Screen, Size16x2, Size20x4};
use lcd_assets_drivers::hd44780::{Error, SharedScreen};
use lcd_assets_sim::hd44780::Glass;

use crate::asset::{POLISH, shown_rows, storing};
use crate::{Rig, small};

#[test]
fn a_tick_sends_one_byte_at_most_and_never_waits() {
    let mut rig = Rig::new(Glass::Size16x2);
    let mut screen = Screen::<Size16x2>::new(storing(POLISH));
    screen.write("Zażółć gęślą");
    loop {
        rig.model.advance(Duration::from_micros(100));
        let (time, bytes) = (rig.model.now(), rig.model.bytes_written());
        if rig.lcd.tick(&mut screen, 100).unwrap() {
            break;
        }
        assert!(rig.model.bytes_written() - bytes <= 1);
        assert!(rig.model.now() - time <= Duration::from_nanos(2 * 1200), "two cycles of E");
    }
    assert_eq!(shown_rows(&rig.model)[0], "Zażółć gęślą");
}

#[test]
fn a_slow_timer_still_waits_for_power_on() {
    let mut rig = Rig::new(Glass::Size16x2);
    let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
    while !rig.lcd.tick(&mut screen, 30_000).unwrap() {
        rig.model.advance(Duration::from_millis(30));
    }
}

#[test]
fn a_whole_16x2_of_rom_letters_takes_under_30_ms() {
    for earlier in ["", "Zażółć gęślą\njaźń"] {
        let (mut rig, mut screen) = small(storing(POLISH));
        screen.write(earlier);
        rig.show(&mut screen);
        screen.write_at(0, 0, "ABCDEFGHIJKLMNOP\n0123456789012345");
        let start = rig.model.now();
        while !rig.tick(&mut screen) {}
        assert!(rig.model.now() - start < Duration::from_millis(30));
    }
}

#[test]
fn a_busy_row_cannot_starve_the_others() {
    let mut rig = Rig::new(Glass::Size20x4);
    let screen = SharedScreen::<Size20x4>::new(storing(POLISH));
    rig.show(&screen);
    let ticket = screen.write(|screen| _ = screen.write_at(0, 3, "Gęś")).unwrap();
    let mut noise = "ĄĆĘŁ123".chars().cycle();
    for tick in 0.. {
        if screen.is_shown(ticket) {
            break;
        }
        assert!(tick < 400);
        screen.write(|screen| _ = screen.write_at(0, 0, noise.by_ref().take(20)));
        assert!(!rig.tick(&screen));
    }
    assert_eq!(shown_rows(&rig.model)[3], "Gęś");
}

#[test]
fn a_ticket_is_not_shown_early_whenever_it_is_taken() {
    for head_start in 0..50 {
        let (mut rig, mut screen) = small(storing(POLISH));
        screen.write("Łódź");
        (0..head_start).for_each(|_| _ = rig.tick(&mut screen));
        screen.write_at(0, 0, "ż");
        let ticket = screen.ticket();
        if head_start % 3 == 0 {
            rig.lcd.restart();
        }
        while !screen.is_shown(ticket) {
            screen.write_at(0, 1, "busy");
            rig.tick(&mut screen);
        }
        assert_eq!(shown_rows(&rig.model)[0], "żódź");
    }
}

#[test]
fn writes_from_two_threads_stay_whole() {
    static SCREEN: SharedScreen<Size16x2> = SharedScreen::new(Glyphs::ASCII);
    let mut rig = Rig::new(Glass::Size16x2);
    thread::scope(|scope| {
        let writers = ['a', 'b'].map(|letter| {
            let fill = move |screen: &mut Screen<_>| {
                screen.set_position(0, 0);
                (0..16).for_each(|_| _ = screen.write([letter].into_iter()));
            };
            scope.spawn(move || (0..300).for_each(|_| _ = SCREEN.write(fill).unwrap()))
        });
        while !writers.iter().all(|writer| writer.is_finished()) {
            rig.tick(&SCREEN);
        }
    });
    let row = rig.show(&SCREEN).remove(0);
    assert!(row == "a".repeat(16) || row == "b".repeat(16), "{row}");
}

#[test]
fn using_a_shared_screen_inside_its_own_write_is_rejected() {
    let mut rig = Rig::new(Glass::Size16x2);
    let shared = SharedScreen::<Size16x2>::new(Glyphs::ASCII);
    shared.write(|screen| {
        screen.write("outer");
        assert_eq!(shared.write(|_| unreachable!()), None);
        assert_eq!(rig.lcd.flush(&shared), Err(Error::Locked));
    });
    assert_eq!(rig.show(&shared)[0], "outer");
}
