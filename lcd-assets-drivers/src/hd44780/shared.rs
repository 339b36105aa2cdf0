//! A screen that main code and interrupts write to at once.

use core::cell::{Cell, RefCell};
use core::fmt;
use core::future::poll_fn;
use core::task::{Poll, Waker};

use critical_section::Mutex;
use lcd_assets::Glyphs;
use lcd_assets::hd44780::{Geometry, Screen, Step, Ticket};

/// A [`Screen`] for a `static`, guarded by a critical section. It takes four words of RAM more than
/// a `Screen`.
///
/// The driver holds the critical section only for one short step of planning, never while it uses
/// the bus.
///
/// The program must link an implementation of `critical-section`. Firmware gets one from its HAL or
/// from `cortex-m`, and a test on the host from this:
///
/// ```toml
/// [dev-dependencies]
/// critical-section = { version = "1", features = ["std"] }
/// ```
///
/// ```
/// use core::fmt::Write;
/// use lcd_assets::Glyphs;
/// use lcd_assets::hd44780::Size16x2;
/// use lcd_assets_drivers::hd44780::{Gpio, Hd44780, SharedScreen};
/// # use lcd_assets_sim::{Rom, hd44780::{Glass, Model}};
/// # let model = Model::new(Glass::Size16x2, Rom::A00);
/// # let p = model.pins();
/// # let bus = Gpio::new(p.rs, p.e, (p.d4, p.d5, p.d6, p.d7));
/// # let mut lcd = Hd44780::new(bus, model.delay(), Size16x2);
///
/// static SCREEN: SharedScreen<Size16x2> = SharedScreen::new(Glyphs::ASCII);
///
/// // In main code or in any interrupt:
/// let ticket = SCREEN.write(|screen| {
///     screen.set_position(0, 1);
///     let _ = write!(screen, "{:4} rpm", 950);
/// });
///
/// while !SCREEN.is_shown(ticket.unwrap()) {
/// #   model.advance(std::time::Duration::from_micros(625));
///     // In the interrupt of a 1,600 Hz timer:
///     lcd.tick(&SCREEN, 625)?;
/// }
/// # assert_eq!(model.text()[1], " 950 rpm        ");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct SharedScreen<G: Geometry, const ICONS: usize = 0> {
    screen: Mutex<RefCell<Screen<G, ICONS>>>,
    /// Whether `changed` has returned since the last write.
    noticed: Mutex<Cell<bool>>,
    /// The task that waits in `changed`.
    waiting: Mutex<Cell<Option<Waker>>>,
}

impl<G: Geometry, const ICONS: usize> SharedScreen<G, ICONS> {
    /// A blank screen; see [`Screen::new`].
    pub const fn new(glyphs: Glyphs) -> Self {
        Self {
            screen: Mutex::new(RefCell::new(Screen::new(glyphs))),
            noticed: Mutex::new(Cell::new(false)),
            waiting: Mutex::new(Cell::new(None)),
        }
    }

    /// Calls `change` with the screen, while interrupts are disabled, so that no other writer and
    /// no driver sees half of the change. Keep it short. All writers share one cursor, so set its
    /// position first.
    ///
    /// Pass the ticket to [`is_shown`](Self::is_shown) to learn when the change is on the display.
    /// `None` means that `change` did not run, because this call is inside another on the same
    /// screen.
    #[inline]
    pub fn write(&self, change: impl FnOnce(&mut Screen<G, ICONS>)) -> Option<Ticket> {
        let ticket = self.lock(|screen| {
            change(screen);
            screen.ticket()
        })?;
        self.announce();
        Some(ticket)
    }

    /// Waits for a [`write`](Self::write), so that the task that owns the display sleeps until
    /// there is something to send. It returns at once the first time, and if there has been a write
    /// since it last returned. Only one task may wait on it. No write is missed if the future is
    /// dropped.
    ///
    /// ```
    /// # use lcd_assets::{Glyphs, hd44780::Size16x2};
    /// # use lcd_assets_drivers::hd44780::{AsyncBus, AsyncHd44780, Error, SharedScreen};
    /// # use embedded_hal_async::delay::DelayNs;
    /// static SCREEN: SharedScreen<Size16x2> = SharedScreen::new(Glyphs::ASCII);
    ///
    /// async fn show<B: AsyncBus<D>, D: DelayNs>(
    ///     mut lcd: AsyncHd44780<B, D, Size16x2>,
    /// ) -> Result<(), Error<B::Error>> {
    ///     loop {
    ///         SCREEN.changed().await;
    ///         lcd.flush(&SCREEN).await?;
    ///     }
    /// }
    /// ```
    pub async fn changed(&self) {
        poll_fn(|context| {
            critical_section::with(|token| {
                if !self.noticed.borrow(token).replace(true) {
                    return Poll::Ready(());
                }
                self.waiting.borrow(token).set(Some(context.waker().clone()));
                Poll::Pending
            })
        })
        .await;
    }

    #[inline(never)]
    fn announce(&self) {
        let waiting = critical_section::with(|token| {
            self.noticed.borrow(token).set(false);
            self.waiting.borrow(token).take()
        });
        if let Some(task) = waiting {
            task.wake();
        }
    }

    /// Whether the change that gave `ticket` has been sent, or written over.
    pub fn is_shown(&self, ticket: Ticket) -> bool {
        self.lock(|screen| screen.is_shown(ticket)).unwrap_or(false)
    }

    #[inline(always)]
    fn lock<T>(&self, work: impl FnOnce(&mut Screen<G, ICONS>) -> T) -> Option<T> {
        critical_section::with(|token| {
            self.screen.borrow(token).try_borrow_mut().ok().map(|mut screen| work(&mut screen))
        })
    }
}

impl<G: Geometry, const ICONS: usize> fmt::Debug for SharedScreen<G, ICONS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SharedScreen").finish_non_exhaustive()
    }
}

/// What the driver draws: a `&mut Screen` or a `&SharedScreen`, of geometry `G`. Sealed.
pub trait AnyScreen<G>: sealed::Source {}

impl<G: Geometry, const ICONS: usize> AnyScreen<G> for &mut Screen<G, ICONS> {}
impl<G: Geometry, const ICONS: usize> AnyScreen<G> for &SharedScreen<G, ICONS> {}

mod sealed {
    pub trait Source {
        /// Returns `false` if the screen is lent out.
        fn invalidate(&mut self) -> bool;
        /// Returns `None` if the screen is lent out.
        fn step(&mut self) -> Option<super::Step>;
    }
}

impl<G: Geometry, const ICONS: usize> sealed::Source for &mut Screen<G, ICONS> {
    #[inline(always)]
    fn invalidate(&mut self) -> bool {
        Screen::invalidate(self);
        true
    }

    #[inline(always)]
    fn step(&mut self) -> Option<Step> {
        Some(Screen::step(self))
    }
}

impl<G: Geometry, const ICONS: usize> sealed::Source for &SharedScreen<G, ICONS> {
    #[inline(always)]
    fn invalidate(&mut self) -> bool {
        self.lock(Screen::invalidate).is_some()
    }

    #[inline(always)]
    fn step(&mut self) -> Option<Step> {
        self.lock(Screen::step)
    }
}
