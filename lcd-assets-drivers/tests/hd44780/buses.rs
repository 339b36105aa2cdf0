//! Start-up, the instruction set, reads, power and failures.

use std::convert::Infallible;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{self, ErrorKind};
use lcd_assets::Glyphs;
use lcd_assets::hd44780::Controller::{First, Second};
use lcd_assets::hd44780::Direction::{Left, Right};
use lcd_assets::hd44780::{Cursor, Instruction, Operation, Screen, Size16x1Tall, Size16x2};
use lcd_assets_drivers::hd44780::{Backpack, Bus, Error, Gpio, Hd44780, Pinout};
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Expander, Glass, Levels, Model, Wiring};

use crate::asset::{POLISH, shown_rows, storing};
use crate::{four_bit, small};

fn model() -> Model {
    Model::new(Glass::Size16x2, Rom::A00)
}

fn polish() -> Screen<Size16x2> {
    let mut screen = Screen::new(storing(POLISH));
    screen.write("Żółw\nśpi");
    screen
}

/// Notes each byte, or only its high nibble if that alone goes out.
struct Recorder<const EIGHT_BIT: bool>(Vec<u8>);

impl<const EIGHT_BIT: bool> Bus for Recorder<EIGHT_BIT> {
    type Error = Infallible;
    const EIGHT_BIT: bool = EIGHT_BIT;

    fn write(&mut self, operation: Operation, _: &mut impl DelayNs) -> Result<(), Infallible> {
        self.0.push(operation.byte());
        Ok(())
    }

    fn write_once(&mut self, operation: Operation, _: &mut impl DelayNs) -> Result<(), Infallible> {
        self.0.push(operation.byte() >> if EIGHT_BIT { 0 } else { 4 });
        Ok(())
    }
}

#[test]
fn start_up_follows_the_datasheet() {
    let home = Operation::instruction(Instruction::Home);
    let mut lcd = Hd44780::new(Recorder::<false>(Vec::new()), model().delay(), Size16x2);
    lcd.execute(home).unwrap();
    assert_eq!(lcd.release().0.0, [3, 3, 3, 2, 0x28, 0x08, 0x01, 0x06, 0x0c, 0x02]);
    let mut lcd = Hd44780::new(Recorder::<true>(Vec::new()), model().delay(), Size16x1Tall);
    lcd.execute(home).unwrap();
    assert_eq!(lcd.release().0.0, [0x30, 0x30, 0x30, 0x34, 0x08, 0x01, 0x06, 0x0c, 0x02]);
}

#[test]
fn instructions_have_the_datasheet_codes() {
    let cases = [
        (Instruction::EntryMode { direction: Left, shift: true }, 0x05),
        (Instruction::DisplayControl { on: false, cursor: Cursor::Block }, 0x09),
        (Instruction::DisplayControl { on: true, cursor: Cursor::Both }, 0x0f),
        (Instruction::MoveCursor(Left), 0x10),
        (Instruction::MoveCursor(Right), 0x14),
        (Instruction::ShiftDisplay(Left), 0x18),
        (Instruction::ShiftDisplay(Right), 0x1c),
        (Instruction::CgramAddress(0xff), 0x7f),
        (Instruction::DdramAddress(0x54), 0xd4),
    ];
    for (instruction, byte) in cases {
        assert_eq!(instruction.byte(), byte, "{instruction:?}");
    }
}

#[test]
fn a_screen_recovers_from_direct_instructions_but_keeps_a_shift() {
    let (mut rig, _) = small(Glyphs::ASCII);
    let mut screen = polish();
    rig.show(&mut screen);
    rig.lcd.execute(Operation::instruction(Instruction::ShiftDisplay(Right))).unwrap();
    assert_eq!(rig.show(&mut screen), [" Żółw", " śpi"]);
    let backwards = Instruction::EntryMode { direction: Left, shift: false };
    rig.lcd.execute(Operation::instruction(backwards)).unwrap();
    rig.lcd.execute(Operation::data(b'x')).unwrap();
    assert_eq!(rig.show(&mut screen), ["Żółw", "śpi"]);
    assert_eq!(rig.lcd.execute(Operation::data(0).to(Second)), Err(Error::NoSuchController));
}

#[test]
fn reads_return_the_memories_and_the_address() {
    let model = model();
    let mut lcd = Hd44780::new(four_bit(&model).with_rw(model.pins().rw), model.delay(), Size16x2);
    let address = Operation::instruction(Instruction::DdramAddress(0x27));
    for operation in [address, Operation::data(b'H'), Operation::data(b'i'), address] {
        lcd.execute(operation).unwrap();
    }
    assert_eq!([lcd.read_data(First), lcd.read_data(First)], [Ok(b'H'), Ok(b'i')]);
    assert_eq!(pollster::block_on(lcd.read_address_async(First)), Ok(0x41));
    assert_eq!(shown_rows(&model), ["", "i"]);
}

#[test]
fn a_dead_module_times_out_and_a_revived_one_is_redrawn() {
    let model = model();
    let mut lcd = Hd44780::new(four_bit(&model).with_rw(model.pins().rw), model.delay(), Size16x2);
    let mut screen = polish();
    model.set_supply(false);
    assert_eq!(lcd.flush(&mut screen), Err(Error::Timeout));
    let ticked = (0..200).find_map(|_| lcd.tick(&mut screen, 625).err());
    assert_eq!(ticked, Some(Error::Timeout));
    assert!(model.now() < Duration::from_millis(100));
    model.set_supply(true);
    lcd.flush(&mut screen).unwrap();
    assert_eq!(shown_rows(&model), ["Żółw", "śpi"]);
}

#[test]
fn power_down_takes_every_line_low_until_a_restart() {
    let model = model();
    let p = model.pins();
    let data = (p.d0, p.d1, p.d2, p.d3, p.d4, p.d5, p.d6, p.d7);
    let mut lcd = Hd44780::new(Gpio::new(p.rs, p.e, data).with_rw(p.rw), model.delay(), Size16x2);
    let mut screen = polish();
    lcd.flush(&mut screen).unwrap();
    lcd.power_down().unwrap();
    model.set_supply(false);
    assert_eq!(lcd.tick(&mut screen, 625), Err(Error::PoweredDown));
    assert_eq!(lcd.flush(&mut screen), Err(Error::PoweredDown));
    assert_eq!(model.levels(), Levels::default());
    model.set_supply(true);
    lcd.restart();
    lcd.flush(&mut screen).unwrap();
    assert_eq!(shown_rows(&model), ["Żółw", "śpi"]);
}

#[test]
fn every_backpack_shows_text_and_switches_its_backlight() {
    let boards = [
        (Pinout::Usual, Wiring::Usual),
        (Pinout::Lcm1602, Wiring::Lcm1602),
        (Pinout::Mjkdz, Wiring::Mjkdz),
        (Pinout::Lcdxio, Wiring::Lcdxio),
    ];
    for (pinout, wiring) in boards {
        let model = model();
        let bus = Backpack::new(model.backpack(0x3f, wiring), 0x3f, pinout);
        let (mut lcd, mut screen) = (Hd44780::new(bus, model.delay(), Size16x2), polish());
        lcd.flush(&mut screen).unwrap();
        assert!(model.backlight());
        lcd.bus_mut().set_backlight(false).unwrap();
        screen.write("!");
        lcd.flush(&mut screen).unwrap();
        assert!(!model.backlight());
        assert_eq!(shown_rows(&model), ["Żółw", "śpi!"]);
        lcd.bus_mut().set_backlight(true).unwrap();
        lcd.power_down().unwrap();
        assert!(!model.backlight());
        assert_eq!(model.levels(), Levels { data: 0x0f, ..Levels::default() });
    }
}

/// A backpack on which one write stops after the first nibble: it fails or, if async, hangs.
struct Flaky {
    expander: Expander,
    writes_left: i32,
}

impl i2c::ErrorType for Flaky {
    type Error = ErrorKind;
}

impl i2c::I2c for Flaky {
    fn transaction(&mut self, at: u8, parts: &mut [i2c::Operation<'_>]) -> Result<(), ErrorKind> {
        let [i2c::Operation::Write(bytes)] = parts else { panic!("the driver only writes") };
        self.writes_left -= 1;
        let cut = if self.writes_left == 0 && bytes.len() > 3 { 2 } else { 0 };
        self.expander.write(at, &bytes[..bytes.len() - cut]).unwrap();
        if self.writes_left == 0 { Err(ErrorKind::Bus) } else { Ok(()) }
    }
}

impl embedded_hal_async::i2c::I2c for Flaky {
    async fn transaction(
        &mut self,
        at: u8,
        parts: &mut [i2c::Operation<'_>],
    ) -> Result<(), ErrorKind> {
        let result = i2c::I2c::transaction(self, at, parts);
        std::future::poll_fn(|_| if result.is_ok() { Poll::Ready(result) } else { Poll::Pending })
            .await
    }
}

#[test]
fn a_failed_or_cancelled_transfer_is_made_up_for() {
    for writes_left in 1..45 {
        let flaky =
            |model: &Model| Flaky { expander: model.backpack(0x27, Wiring::Usual), writes_left };

        let (model, mut screen) = (model(), polish());
        let bus = Backpack::new(flaky(&model), 0x27, Pinout::Usual);
        let mut lcd = Hd44780::new(bus, model.delay(), Size16x2);
        assert_eq!(lcd.flush(&mut screen), Err(Error::Bus(ErrorKind::Bus)));
        lcd.flush(&mut screen).unwrap();
        assert_eq!(shown_rows(&model), ["Żółw", "śpi"]);

        let (model, mut screen) = (self::model(), polish());
        let bus = Backpack::new_async(flaky(&model), 0x27, Pinout::Usual);
        let mut lcd = Hd44780::new(bus, model.delay(), Size16x2);
        let mut context = Context::from_waker(Waker::noop());
        assert!(pin!(lcd.flush_async(&mut screen)).poll(&mut context).is_pending());
        pollster::block_on(lcd.flush_async(&mut screen)).unwrap();
        assert_eq!(shown_rows(&model), ["Żółw", "śpi"]);
    }
}
