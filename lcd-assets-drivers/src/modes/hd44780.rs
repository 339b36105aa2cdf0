//! The work of the HD44780 methods that wait for the controller.

use lcd_assets::hd44780::{Controller, Direction, Geometry, Instruction, Operation, Step};

use super::{Bus, DelayNs, mode};
use crate::hd44780::driver::BUSY_FLAG;
use crate::hd44780::progress::Wiring;
use crate::hd44780::{AnyScreen, Error, Hd44780, Register};

/// The pause between two looks at the busy flag.
const POLL_US: u16 = 10;
/// The address counter moves up to 1.5 cycles of the oscillator after the busy flag falls.
const ADDRESS_LAG_US: u32 = 8;

#[mode(AFIT)]
pub(crate) async fn flush<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
    mut screen: impl AnyScreen<G>,
) -> Result<(), Error<B::Error>> {
    const { assert!(B::CONTROLLERS >= G::CONTROLLERS, "a 40x4 module needs two E lines") };
    lcd.take_over()?;
    let wiring = Wiring { eight_bit: B::EIGHT_BIT, readable: B::READABLE };
    loop {
        settle(lcd).await?;
        match lcd.progress.next(wiring, &mut screen).ok_or(Error::Locked)? {
            Step::Send(operation) => send(lcd, operation).await?,
            Step::Planning => {}
            Step::Done => return Ok(()),
        }
    }
}

#[mode(AFIT)]
pub(crate) async fn execute<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
    operation: Operation,
) -> Result<(), Error<B::Error>> {
    prepare(lcd, operation.controller()).await?;
    let shift = Instruction::ShiftDisplay(Direction::Left).byte();
    lcd.progress.disturbed |= operation.is_data() || operation.byte() & 0xf8 != shift;
    send(lcd, operation).await?;
    settle(lcd).await
}

#[mode(AFIT)]
pub(crate) async fn read_data<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
    controller: Controller,
) -> Result<u8, Error<B::Error>> {
    const { assert!(B::READABLE, "this bus cannot read: it has no R/W line") };
    prepare(lcd, controller).await?;
    lcd.progress.disturbed = true;
    let byte = read(lcd, Register::Data, controller).await?;
    // A read keeps the controller busy just as a write does.
    let wiring = Wiring { eight_bit: B::EIGHT_BIT, readable: true };
    lcd.progress.sent::<G>(wiring, Operation::data(0).to(controller));
    Ok(byte)
}

#[mode(AFIT)]
pub(crate) async fn read_address<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
    controller: Controller,
) -> Result<u8, Error<B::Error>> {
    const { assert!(B::READABLE, "this bus cannot read: it has no R/W line") };
    prepare(lcd, controller).await?;
    lcd.delay.delay_us(ADDRESS_LAG_US).await;
    Ok(read(lcd, Register::Status, controller).await? & !BUSY_FLAG)
}

#[mode(AFIT)]
pub(crate) async fn power_down<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
) -> Result<(), Error<B::Error>> {
    lcd.progress.power_down();
    lcd.bus.power_down().await.map_err(Error::Bus)
}

/// Gets the controller initialised and free, without a screen.
#[mode(AFIT)]
async fn prepare<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
    controller: Controller,
) -> Result<(), Error<B::Error>> {
    const { assert!(B::CONTROLLERS >= G::CONTROLLERS, "a 40x4 module needs two E lines") };
    if lcd.progress.is_powered_down() {
        return Err(Error::PoweredDown);
    } else if controller == Controller::Second && G::CONTROLLERS == 1 {
        return Err(Error::NoSuchController);
    }
    let wiring = Wiring { eight_bit: B::EIGHT_BIT, readable: B::READABLE };
    loop {
        settle(lcd).await?;
        if lcd.progress.is_ready() {
            return Ok(());
        }
        lcd.progress.disturbed = true;
        if let Some(operation) = lcd.progress.initialise::<G>(wiring) {
            send(lcd, operation).await?;
        }
    }
}

/// Waits until the controller is free.
#[inline(always)]
#[mode(AFIT)]
async fn settle<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
) -> Result<(), Error<B::Error>> {
    if B::READABLE && lcd.progress.poll {
        let controller = lcd.progress.controller;
        while read(lcd, Register::Status, controller).await? & BUSY_FLAG != 0 {
            if lcd.progress.wait_us == 0 {
                lcd.restart();
                return Err(Error::Timeout);
            }
            lcd.delay.delay_us(POLL_US.into()).await;
            lcd.progress.wait_us = lcd.progress.wait_us.saturating_sub(POLL_US);
        }
    } else if lcd.progress.wait_us != 0 {
        lcd.delay.delay_us(lcd.progress.wait_us.into()).await;
    }
    (lcd.progress.wait_us, lcd.progress.poll) = (0, false);
    Ok(())
}

#[inline(always)]
#[mode(AFIT)]
pub(crate) async fn send<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
    operation: Operation,
) -> Result<(), Error<B::Error>> {
    let once = lcd.progress.is_waking();
    let suspended = lcd.progress.suspend();
    if once {
        lcd.bus.write_once(operation, &mut lcd.delay).await
    } else {
        lcd.bus.write(operation, &mut lcd.delay).await
    }
    .map_err(Error::Bus)?;
    lcd.progress.resume(suspended);
    lcd.progress.sent::<G>(Wiring { eight_bit: B::EIGHT_BIT, readable: B::READABLE }, operation);
    Ok(())
}

#[mode(AFIT)]
pub(crate) async fn read<B: Bus<D>, D: DelayNs, G: Geometry>(
    lcd: &mut Hd44780<B, D, G>,
    register: Register,
    controller: Controller,
) -> Result<u8, Error<B::Error>> {
    let (poll, suspended) = (lcd.progress.poll, lcd.progress.suspend());
    let byte = lcd.bus.read(register, controller, &mut lcd.delay).await;
    let byte = byte.map_err(Error::Bus)?;
    lcd.progress.resume(suspended);
    lcd.progress.poll = poll;
    Ok(byte)
}
