//! Finishing an SPI write whose future is dropped.
//!
//! No HAL stops such a write cleanly, and their `SpiBus::flush` does not wait for it. embassy-rp and
//! embassy-stm32 stop the DMA after an unknown number of bytes and leave some in the FIFO, and
//! embassy-nrf lets the DMA run on. Bytes that leave after D/C has changed become commands, and an
//! S65 that has had half of a word stays out of step until it is reset.

use core::future::poll_fn;
use core::pin::{Pin, pin};
use core::task::{Context, Waker};

/// A byte at 1 MHz is out after this many polls, unless a poll takes under 125 ns. There is a limit
/// because the write may be waiting for a shared bus, whose owner cannot run meanwhile.
const POLLS_A_BYTE: usize = 64;

/// Awaits `write`, which sends `bytes` bytes. If this future is dropped, it polls the write to its
/// end, or else gives up and sets `cut`.
pub(crate) async fn complete<F: Future>(write: F, bytes: usize, cut: &mut bool) -> F::Output {
    let write = pin!(write);
    let mut guard = Guard { write, waker: None, bytes, cut };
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
    bytes: usize,
    cut: &'a mut bool,
}

impl<F: Future> Drop for Guard<'_, F> {
    fn drop(&mut self) {
        let Some(waker) = &self.waker else { return };
        let mut context = Context::from_waker(waker);
        let polls = POLLS_A_BYTE.saturating_mul(self.bytes);
        *self.cut = !(0..polls).any(|_| self.write.as_mut().poll(&mut context).is_ready());
    }
}
