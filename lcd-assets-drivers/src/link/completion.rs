//! Finishing a write whose future is dropped.
//!
//! No HAL stops such a write cleanly, and their `SpiBus::flush` does not wait for it. embassy-rp and
//! embassy-stm32 stop after an unknown number of bytes, leave some in SPI's FIFO, and send no STOP
//! on I2C. embassy-nrf lets the DMA run on. So pixels arrive as commands or commands as pixels, and
//! an S65 that has had half of a word stays out of step until it is reset.

use core::future::poll_fn;
use core::pin::{Pin, pin};
use core::task::{Context, Waker};

/// How often a dropped write is polled. There is a limit because the bus may hang, or be lent to a
/// task that cannot run meanwhile.
#[derive(Clone, Copy)]
pub(crate) struct PollLimit(usize);

impl PollLimit {
    /// Enough at 1 MHz, unless a poll takes under 125 ns.
    pub(crate) fn for_spi(bytes: &[u8]) -> Self {
        Self(bytes.len().saturating_mul(64))
    }

    /// Enough at 100 kHz, with the address, unless a poll takes under 350 ns.
    pub(crate) fn for_i2c(bytes: &[u8]) -> Self {
        Self((bytes.len() + 2) * 256)
    }
}

/// Awaits `write`. If this future is dropped, it polls the write to its end, or else gives up at
/// `limit` and sets `cut`.
pub(crate) async fn complete<F: Future>(write: F, limit: PollLimit, cut: &mut bool) -> F::Output {
    let write = pin!(write);
    let mut guard = Guard { write, waker: None, limit, cut };
    poll_fn(|context| {
        // Should the write panic, it must not be polled again.
        guard.waker = None;
        let poll = guard.write.as_mut().poll(context);
        guard.waker = poll.is_pending().then(|| context.waker().clone());
        poll
    })
    .await
}

struct Guard<'a, F: Future> {
    write: Pin<&'a mut F>,
    /// The task's waker, while the write is under way. Embassy's timers panic on any other.
    waker: Option<Waker>,
    limit: PollLimit,
    cut: &'a mut bool,
}

impl<F: Future> Drop for Guard<'_, F> {
    fn drop(&mut self) {
        let Some(waker) = &self.waker else { return };
        let mut context = Context::from_waker(waker);
        let PollLimit(polls) = self.limit;
        *self.cut = !(0..polls).any(|_| self.write.as_mut().poll(&mut context).is_ready());
    }
}
