//! Seeded random writes, ticks and resets, through every bus and geometry.

use std::collections::HashMap;
use std::time::Duration;

use fastrand::Rng;
use lcd_assets::hd44780::*;
use lcd_assets_drivers::hd44780::{Backpack, Bus, Gpio, Hd44780, Pinout, TwoEnables};
use lcd_assets_sim::hd44780::{Glass, Model, Wiring};
use lcd_assets_sim::{Fault, Rom};

use crate::asset::{self, POLISH, fallback};

const ICON: char = '♥';

/// What the display should come to, and what each cell may show on the way.
struct Oracle {
    columns: usize,
    wanted: Vec<char>,
    allowed: Vec<Vec<char>>,
}

impl Oracle {
    fn write(&mut self, column: usize, row: usize, text: &[char]) {
        for (column, &character) in (column..self.columns).zip(text) {
            let cell = row * self.columns + column;
            self.wanted[cell] = character;
            self.allowed[cell].push(character);
            self.allowed[cell].extend(POLISH.contains(character).then(|| fallback(character)));
        }
    }

    fn check_on_the_way(&mut self, displayed: &[char]) {
        for (cell, shown) in displayed.iter().enumerate() {
            let allowed = &self.allowed[cell];
            assert!(allowed.contains(shown), "cell {cell} shows {shown}, not one of {allowed:?}");
        }
    }

    /// The most used letters of each controller are true, and the rest are plain.
    fn check_at_rest(&mut self, displayed: &[char], controllers: usize, slots: usize) {
        let cells = displayed.len() / controllers;
        for (displayed, wanted) in displayed.chunks(cells).zip(self.wanted.chunks(cells)) {
            let mut uses = HashMap::<char, usize>::new();
            let letters = wanted.iter().filter(|&&letter| POLISH.contains(letter));
            letters.for_each(|&letter| *uses.entry(letter).or_default() += 1);
            let mut ranked: Vec<_> =
                uses.into_iter().map(|(letter, uses)| (uses, letter)).collect();
            ranked.sort_unstable_by(|a, b| b.cmp(a));
            let lost = |letter| ranked.iter().skip(slots).any(|&(_, loser)| loser == letter);
            let expected = wanted.iter().map(|&c| if lost(c) { fallback(c) } else { c });
            assert_eq!(String::from_iter(displayed), expected.collect::<String>());
        }
        for (allowed, &wanted) in self.allowed.iter_mut().zip(&self.wanted) {
            *allowed = vec![wanted];
            allowed.extend(POLISH.contains(wanted).then(|| fallback(wanted)));
        }
    }
}

fn exercise<G: Geometry, const ICONS: usize>(
    model: &Model,
    bus: impl Bus<Error = Fault>,
    seed: u64,
) {
    println!("{:?}, seed {seed}", G::default());
    let mut random = Rng::with_seed(seed);
    let rows = if G::TALL { 11 } else { 8 };
    let mut lcd = Hd44780::new(bus, model.delay(), G::default());
    let mut screen = Screen::<G, ICONS>::new(asset::load(asset::bytes(POLISH, rows)));
    screen.set_icon(Icon::new(0).unwrap(), &asset::dots(ICON, rows));
    screen.set_cursor(if random.bool() { Cursor::Underline } else { Cursor::Hidden });
    let alphabet: Vec<char> =
        POLISH.chars().chain("abc 012".chars()).chain((ICONS > 0).then_some(ICON)).collect();
    let (columns, cells) = (usize::from(G::COLUMNS), usize::from(G::COLUMNS * G::ROWS));
    let mut oracle = Oracle { columns, wanted: vec![' '; cells], allowed: vec![vec![' ']; cells] };
    let displayed = || model.text_with(asset::name).concat().chars().collect::<Vec<char>>();
    let period = random.u16(100..3000);

    for _ in 0..40 {
        match random.u8(..20) {
            0 => {
                if random.bool() {
                    model.brown_out();
                }
                lcd.restart();
                oracle.allowed.iter_mut().for_each(|allowed| allowed.push(' '));
            }
            1 => {
                screen.clear();
                (0..G::ROWS).for_each(|row| oracle.write(0, row.into(), &[' '; 40]));
            }
            2..11 => {
                let (column, row) = (random.u8(..G::COLUMNS), random.u8(..G::ROWS));
                let letters = &alphabet[random.usize(..alphabet.len())..];
                let text: Vec<char> =
                    (0..random.usize(1..20)).map(|_| *random.choice(letters).unwrap()).collect();
                screen.write_at(
                    column,
                    row,
                    text.iter().map(|&c| if c == ICON { '\0' } else { c }),
                );
                oracle.write(column.into(), row.into(), &text);
            }
            action => {
                let ticks = if action < 17 { random.usize(..60) } else { 3000 };
                let mut done = false;
                for _ in 0..ticks {
                    let bytes = model.bytes_written();
                    model.advance(Duration::from_micros(period.into()));
                    done = lcd.tick(&mut screen, period).unwrap();
                    if done {
                        break;
                    } else if model.bytes_written() != bytes {
                        oracle.check_on_the_way(&displayed());
                    }
                }
                assert!(done || action < 17);
                if done {
                    let slots = usize::from(G::SLOTS) - ICONS;
                    oracle.check_at_rest(&displayed(), G::CONTROLLERS.into(), slots);
                }
            }
        }
    }
    if random.bool() {
        lcd.flush(&mut screen).unwrap();
    } else {
        pollster::block_on(lcd.flush_async(&mut screen)).unwrap();
    }
    let displayed = displayed();
    oracle.check_at_rest(&displayed, G::CONTROLLERS.into(), usize::from(G::SLOTS) - ICONS);
    let plain = (0..cells).filter(|&cell| displayed[cell] != oracle.wanted[cell]);
    assert!(plain.eq(screen.fallbacks().map(|f| usize::from(f.row * G::COLUMNS + f.column))));
    assert_eq!(model.fault(), None);
}

/// More seeds can be tried with `SEEDS=100 cargo test`.
fn seeds(panel: Glass) -> impl Iterator<Item = u64> {
    let count = std::env::var("SEEDS").map_or(1, |count| count.parse().unwrap());
    (0..count).map(move |round: u64| 1000 * round + 10 * panel as u64)
}

fn parallel_buses<G: Geometry>(panel: Glass) {
    for seed in seeds(panel) {
        let wire = || {
            let model = Model::new(panel, Rom::A00);
            let (p, q) = (model.pins(), model.pins());
            let four = Gpio::new(p.rs, TwoEnables::new(p.e, p.e2), (p.d4, p.d5, p.d6, p.d7));
            let data = (q.d0, q.d1, q.d2, q.d3, q.d4, q.d5, q.d6, q.d7);
            (model, four, Gpio::new(q.rs, TwoEnables::new(q.e, q.e2), data), p.rw)
        };
        let (model, bus, ..) = wire();
        exercise::<G, 0>(&model, bus, seed);
        let (model, bus, _, rw) = wire();
        exercise::<G, 1>(&model, bus.with_rw(rw), seed + 1);
        let (model, _, bus, _) = wire();
        exercise::<G, 1>(&model, bus, seed + 2);
        let (model, _, bus, rw) = wire();
        exercise::<G, 0>(&model, bus.with_rw(rw), seed + 3);
    }
}

fn all_buses<G: Geometry>(panel: Glass) {
    parallel_buses::<G>(panel);
    for seed in seeds(panel) {
        let model = Model::new(panel, Rom::A00);
        let bus = Backpack::new(model.backpack(0x27, Wiring::Usual), 0x27, Pinout::Usual);
        exercise::<G, 0>(&model, bus, seed + 4);
    }
}

#[test]
fn one_row() {
    all_buses::<Size8x1>(Glass::Size8x1);
    all_buses::<Size16x1>(Glass::Size16x1);
    all_buses::<Size16x1Split>(Glass::Size16x1Split);
}

#[test]
fn tall_cells() {
    all_buses::<Size8x1Tall>(Glass::Size8x1Tall);
    all_buses::<Size16x1Tall>(Glass::Size16x1Tall);
}

#[test]
fn two_rows() {
    all_buses::<Size16x2>(Glass::Size16x2);
    all_buses::<Size20x2>(Glass::Size20x2);
    all_buses::<Size40x2>(Glass::Size40x2);
}

#[test]
fn four_rows() {
    all_buses::<Size16x4>(Glass::Size16x4);
    all_buses::<Size20x4>(Glass::Size20x4);
}

#[test]
fn two_controllers() {
    parallel_buses::<Size40x4>(Glass::Size40x4);
}
