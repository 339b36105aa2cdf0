//! Buses that behave as embassy-rp's do. Their time is counted in polls.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::convert::Infallible;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use embedded_hal::digital::{self, OutputPin};
use embedded_hal::i2c::{self, Operation};
use embedded_hal::spi::{self, SpiDevice as _};
use lcd_assets_sim::{Fault, serial};

const FIFO_BYTES: usize = 8;

/// Polls `call` so many times, and drops it. Gives whether it had ended by then.
fn ends_within(polls: usize, call: impl Future) -> bool {
    let mut call = pin!(call);
    (0..polls).any(|_| call.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
}

pub(crate) fn finish<T>(call: impl Future<Output = Result<T, impl std::fmt::Debug>>) -> T {
    pollster::block_on(call).unwrap()
}

async fn pause() {
    let mut paused = false;
    poll_fn(|context| {
        context.waker().wake_by_ref();
        if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// How many more bytes a bus takes before it stalls.
#[derive(Clone)]
pub(crate) struct Pace(Rc<Cell<usize>>);

impl Pace {
    pub(crate) fn new() -> Self {
        Self(Rc::new(Cell::new(usize::MAX)))
    }

    /// Drops `call` after `bytes`. If `stalled`, the bus then stands still until the drop is over, as
    /// a very slow one seems to. Gives whether the call had ended.
    pub(crate) fn cut(&self, bytes: usize, stalled: bool, call: impl Future) -> bool {
        self.0.set(if stalled { bytes } else { usize::MAX });
        let ended = ends_within(bytes + 1, call);
        self.0.set(usize::MAX);
        ended
    }

    async fn next_byte(&self) {
        while self.0.get() == 0 {
            pause().await;
        }
        self.0.set(self.0.get() - 1);
        pause().await;
    }
}

/// SPI with DMA and a FIFO. A dropped write leaves the FIFO full, and `flush` does not wait for it.
/// Its bytes then leave during the next write, with the pins as they are by then.
#[derive(Clone)]
pub(crate) struct Spi(Rc<SpiState>);

struct SpiState {
    display: RefCell<serial::Device>,
    fifo: RefCell<VecDeque<u8>>,
    selected: Cell<bool>,
    pace: Pace,
}

impl Spi {
    pub(crate) fn new(display: serial::Device, pace: &Pace) -> Self {
        let (fifo, selected) = Default::default();
        let (display, pace) = (RefCell::new(display), pace.clone());
        Self(Rc::new(SpiState { display, fifo, selected, pace }))
    }

    pub(crate) fn chip_select(&self) -> ChipSelect {
        ChipSelect(self.clone())
    }

    fn shift_out(&self, keep: usize) -> Result<(), Fault> {
        let mut fifo = self.0.fifo.borrow_mut();
        let count = fifo.len().saturating_sub(keep);
        let mut seen = fifo.drain(..count).filter(|_| self.0.selected.get());
        seen.try_for_each(|byte| self.0.display.borrow_mut().write(&[byte]))
    }
}

impl spi::ErrorType for Spi {
    type Error = Fault;
}

impl embedded_hal_async::spi::SpiBus for Spi {
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
        for &byte in bytes {
            self.0.pace.next_byte().await;
            self.0.fifo.borrow_mut().push_back(byte);
            self.shift_out(FIFO_BYTES)?;
        }
        self.shift_out(0)
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        Ok(())
    }

    async fn read(&mut self, _: &mut [u8]) -> Result<(), Fault> {
        panic!("the bus has no line back")
    }

    async fn transfer(&mut self, read: &mut [u8], _: &[u8]) -> Result<(), Fault> {
        self.read(read).await
    }

    async fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Fault> {
        self.read(bytes).await
    }
}

pub(crate) struct ChipSelect(Spi);

impl digital::ErrorType for ChipSelect {
    type Error = Infallible;
}

impl OutputPin for ChipSelect {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.0.selected.set(true);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.0.selected.set(false);
        Ok(())
    }
}

/// I2C on which a dropped write sends no STOP, so that the next write continues it.
pub(crate) struct I2c<D> {
    display: D,
    pace: Pace,
    /// The transaction so far, for a display that takes only whole ones.
    open: Option<Vec<u8>>,
}

impl<D> I2c<D> {
    pub(crate) fn to_oled(display: D, pace: &Pace) -> Self {
        Self { display, pace: pace.clone(), open: Some(Vec::new()) }
    }

    pub(crate) fn to_backpack(display: D, pace: &Pace) -> Self {
        Self { display, pace: pace.clone(), open: None }
    }
}

impl<D> i2c::ErrorType for I2c<D> {
    type Error = Fault;
}

impl<D: i2c::I2c<Error = Fault>> embedded_hal_async::i2c::I2c for I2c<D> {
    async fn transaction(&mut self, address: u8, parts: &mut [Operation<'_>]) -> Result<(), Fault> {
        let [Operation::Write(bytes)] = parts else { panic!("only single writes are expected") };
        for &byte in *bytes {
            self.pace.next_byte().await;
            match &mut self.open {
                Some(open) => open.push(byte),
                None => self.display.write(address, &[byte])?,
            }
        }
        match &mut self.open {
            Some(open) => self.display.write(address, &std::mem::take(open)),
            None => Ok(()),
        }
    }
}
