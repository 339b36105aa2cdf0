//! The HD44780 model, driven pin by pin with the datasheet's sequences and with breaches of them.
#![cfg(feature = "models")]

use std::time::Duration;

use embedded_hal::digital::InputPin;
use embedded_hal::i2c::I2c;
use lcd_assets_sim::hd44780::{Glass, Levels, Model, Wiring};
use lcd_assets_sim::{Fault, Rom};

const MS: u64 = 1_000_000;
const LOW: Levels = Levels { rs: false, rw: false, e: false, e2: false, data: 0 };

fn after(model: &Model, ns: u64, levels: Levels) -> Result<(), Fault> {
    model.drive(model.now() + Duration::from_nanos(ns), levels)
}

/// One pulse of E, which falls 1.3 us after the wait.
fn pulse(model: &Model, wait: u64, rs: bool, data: u8) -> Result<(), Fault> {
    let levels = Levels { rs, data, ..LOW };
    after(model, wait + 100, levels)?;
    after(model, 700, Levels { e: true, ..levels })?;
    after(model, 500, levels)
}

fn instruct(model: &Model, bytes: &[u8]) {
    bytes.iter().for_each(|&byte| pulse(model, 5 * MS, false, byte).unwrap());
}

fn print(model: &Model, bytes: &[u8]) {
    bytes.iter().for_each(|&byte| pulse(model, 5 * MS, true, byte).unwrap());
}

/// Initialised on eight lines, and free.
fn started(panel: Glass, rom: Rom, function: u8) -> Model {
    let model = Model::new(panel, rom);
    model.advance(Duration::from_millis(40));
    instruct(&model, &[0x30, 0x30, 0x30, function, 0x08, 0x01, 0x06, 0x0c]);
    model.advance(Duration::from_millis(1));
    model
}

fn small() -> Model {
    started(Glass::Size16x2, Rom::A00, 0x38)
}

#[track_caller]
fn assert_fault<T: std::fmt::Debug>(result: Result<T, Fault>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn rows_start_at_the_datasheet_addresses() {
    for (panel, starts) in
        [(Glass::Size16x4, [0x00, 0x40, 0x10, 0x50]), (Glass::Size20x4, [0x00, 0x40, 0x14, 0x54])]
    {
        let model = started(panel, Rom::A00, 0x38);
        for (row, start) in (0..).zip(starts) {
            instruct(&model, &[0x80 | start]);
            print(&model, &[b'0' + row]);
            assert_eq!(model.code(0, row), Some(b'0' + row));
        }
    }
    let split = started(Glass::Size16x1Split, Rom::A00, 0x38);
    instruct(&split, &[0xa7]);
    print(&split, b"xy");
    assert_eq!(split.text(), ["        y       "], "0x27 is followed by 0x40");
}

#[test]
fn one_line_mode_leaves_the_second_line_dark() {
    assert_eq!(started(Glass::Size16x2, Rom::A00, 0x30).code(0, 1), None);
}

#[test]
fn four_lines_carry_the_high_nibble_first() {
    let model = Model::new(Glass::Size8x1, Rom::A00);
    model.advance(Duration::from_millis(40));
    instruct(&model, &[0x30, 0x30, 0x30, 0x20, 0x20, 0x00, 0x00, 0xc0]);
    print(&model, &[0x40, 0x80]);
    assert_eq!(model.text(), ["H       "]);
}

#[test]
fn a_slot_shows_at_two_codes_and_changes_in_place() {
    let model = small();
    print(&model, &[0x01, 0x09]);
    instruct(&model, &[0x48]);
    print(&model, &[0xff, 1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(model.dots(0, 0), [0x1f, 1, 2, 3, 4, 5, 6, 7]);
    assert_eq!(model.dots(1, 0), model.dots(0, 0));
    assert!(model.text()[0].starts_with("\u{fffd}\u{fffd} "));

    let tall = started(Glass::Size8x1Tall, Rom::A00, 0x34);
    print(&tall, &[0x02, 0x0b]);
    instruct(&tall, &[0x50]);
    print(&tall, &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    assert_eq!([tall.dots(0, 0), tall.dots(1, 0)], [[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]; 2]);
}

#[test]
fn shifts_and_entry_modes() {
    let model = small();
    print(&model, b"ab");
    instruct(&model, &[0x1c, 0x0e, 0x10]);
    assert_eq!((&model.text()[0][..4], model.cursor()), (" ab ", Some((2, 0))));
    instruct(&model, &[0x02, 0x04, 0x83]);
    print(&model, b"12");
    assert_eq!(&model.text()[0][..4], "ab21");
    instruct(&model, &[0x07, 0x84]);
    print(&model, b"c");
    assert_eq!(&model.text()[0][..4], "b21c");
}

#[test]
fn letters_of_rom_a02_sit_one_row_lower() {
    let rows = [Rom::A00, Rom::A02].map(|rom| {
        let model = started(Glass::Size16x2, rom, 0x38);
        print(&model, b"H");
        model.dots(0, 0)
    });
    assert_eq!(rows[0], [0x11, 0x11, 0x11, 0x1f, 0x11, 0x11, 0x11, 0]);
    assert_eq!(rows[1], [0, 0x11, 0x11, 0x11, 0x1f, 0x11, 0x11, 0x11]);
}

#[test]
fn a_wrong_start_up_is_a_fault() {
    let run = |steps: &[(u64, u8)]| {
        let model = Model::new(Glass::Size16x2, Rom::A00);
        let result = steps.iter().try_for_each(|&(wait, byte)| pulse(&model, wait, false, byte));
        assert_eq!(model.fault(), result.clone().err());
        result
    };
    let (first, second, third) = ((40 * MS, 0x30), (5 * MS, 0x30), (MS, 0x30));
    assert_fault(run(&[(39 * MS, 0x30)]), "after power-on");
    assert_fault(run(&[first, (4 * MS, 0x30)]), "during start-up");
    assert_fault(run(&[first, second, (90_000, 0x30)]), "during start-up");
    assert_fault(run(&[first, (5 * MS, 0x20)]), "three 8-bit function sets");
    assert_fault(run(&[first, second, third, (MS, 0x0c)]), "lacks the function set");
    assert_fault(
        run(&[first, second, third, (MS, 0x20), (MS, 0), (0, 0xc0)]),
        "lacks the function",
    );
}

#[test]
fn a_write_while_busy_is_a_fault() {
    for (rs, byte, short, enough) in
        [(true, b'a', 55_000, 60_000), (false, 0x01, 2 * MS, 2_200_000)]
    {
        let model = small();
        pulse(&model, 0, rs, byte).unwrap();
        pulse(&model, enough, rs, byte).unwrap();
        assert_fault(pulse(&model, short, true, b'b'), "while busy");
    }
}

#[test]
fn bus_timing_is_checked() {
    let data = Levels { rs: true, data: b'a', ..LOW };
    let (high, other) = (Levels { e: true, ..data }, Levels { data: b'b', ..data });
    let cases: [(&[(u64, Levels)], &str); 7] = [
        (&[(0, data), (59, high)], "RS and R/W setup"),
        (&[(0, data), (60, high), (449, data)], "E pulse"),
        (&[(0, data), (60, high), (450, data), (749, high)], "E cycle"),
        (&[(0, data), (60, high), (450, Levels { e: true, ..other }), (194, other)], "data setup"),
        (&[(0, data), (60, high), (450, data), (9, other)], "data hold"),
        (&[(0, data), (60, high), (450, data), (19, LOW)], "RS and R/W hold"),
        (&[(0, data), (60, high), (100, Levels { rs: false, ..high })], "while E was high"),
    ];
    for (steps, words) in cases {
        let model = small();
        assert_fault(steps.iter().try_for_each(|&(ns, levels)| after(&model, ns, levels)), words);
    }
}

#[test]
fn reads_are_checked() {
    let read = Levels { rw: true, data: 0xff, ..LOW };
    let begin = |model: &Model, levels: Levels| {
        after(model, 1000, levels)?;
        after(model, 100, Levels { e: true, ..levels })
    };
    let model = small();
    instruct(&model, &[0x01]);
    begin(&model, read).unwrap();
    assert_fault(model.pins().d7.is_high(), "read delay");
    model.advance(Duration::from_nanos(360));
    assert_eq!(model.pins().d7.is_high(), Ok(true));
    model.advance(Duration::from_millis(3));
    assert_eq!(model.pins().d7.is_high(), Ok(false));

    assert_fault(begin(&small(), Levels { data: 0x7f, ..read }), "holds a data line low");
    let (model, read) = (small(), Levels { rs: true, ..read });
    begin(&model, read).unwrap();
    assert_fault(after(&model, 500, read), "without setting an address");
}

#[test]
fn data_for_an_address_that_does_not_exist_is_a_fault() {
    let model = small();
    instruct(&model, &[0xa8]);
    assert_fault(pulse(&model, MS, true, b'x'), "no DDRAM at 0x28");
}

#[test]
fn a_brown_out_forgets_everything() {
    let model = small();
    print(&model, b"a");
    model.brown_out();
    assert_eq!(model.code(0, 0), None);
    assert_fault(pulse(&model, 50 * MS, true, b'b'), "start-up");
}

#[test]
fn a_backpack_answers_only_its_own_address() {
    assert_fault(small().backpack(0x27, Wiring::Usual).write(0x3f, &[0]), "no device answers");
}

#[test]
fn the_picture_darkens_only_where_pixels_are() {
    let model = small();
    let blank = model.picture();
    instruct(&model, &[0xcf]);
    print(&model, &[0xff]);
    let block = model.picture();
    let (width, height) = (block.width(), block.height());
    let pixels = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
    let changed: Vec<_> = pixels.filter(|&(x, y)| block.pixel(x, y) != blank.pixel(x, y)).collect();
    assert!(changed.len() >= 5 * 8);
    for (x, y) in changed {
        assert!(x > width * 7 / 8 && y > height / 2 && block.pixel(x, y) < blank.pixel(x, y));
    }
}
