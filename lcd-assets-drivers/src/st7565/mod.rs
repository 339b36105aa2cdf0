//! ST7565R graphic displays, up to 132x64, over SPI.
//!
//! Draw on a [`PageBuffer`](lcd_assets::PageBuffer) and [`flush`](St7565::flush) what changed, or
//! use [`draw_paged`](St7565::draw_paged) and only one page of RAM.
//!
//! ```
//! use lcd_assets::{Ink, PageBuffer, Rect};
//! use lcd_assets_drivers::link::DeviceLink;
//! use lcd_assets_drivers::st7565::{Module, St7565};
//! use lcd_assets_sim::st7565::{Glass, Model};
//!
//! // In firmware, the bus, the pins and the delay come from your HAL.
//! let model = Model::new(Glass::EA_DOGM128);
//! let mut port = model.port();
//!
//! let mut lcd = St7565::new(DeviceLink::new(port.device, port.dc), Module::EA_DOGM128);
//! lcd.init(&mut port.reset, &mut port.delay)?;
//! let mut screen = PageBuffer::<128, 8>::new();
//! screen.canvas().outline(Rect::new(0, 0, 128, 64), Ink::On);
//! lcd.flush(&mut screen)?;
//! assert!(model.is_dark(127, 63));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod command;
mod module;
pub(crate) mod state;

pub use module::{Bias, Module};
use state::State;

/// A blocking ST7565 driver. It takes 22 bytes of RAM in addition to its link.
///
/// This example uses one page of RAM. The [module's example](self) uses a whole buffer.
///
/// ```
/// use lcd_assets::Ink;
/// use lcd_assets_drivers::link::DeviceLink;
/// use lcd_assets_drivers::st7565::{Module, St7565};
/// # let model = lcd_assets_sim::st7565::Model::new(lcd_assets_sim::st7565::Glass::EA_DOGM128);
/// # let mut port = model.port();
///
/// let mut lcd = St7565::new(DeviceLink::new(port.device, port.dc), Module::EA_DOGM128);
/// lcd.init(&mut port.reset, &mut port.delay)?;
/// lcd.draw_paged(&mut [0; 132], |canvas| canvas.line(0, 0, 63, 63, Ink::On))?;
/// # assert!(model.is_dark(40, 40));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct St7565<L> {
    pub(crate) link: L,
    pub(crate) state: State,
}

/// [`St7565`] over async SPI. It sends the same bytes.
///
/// After a [dropped](crate::link#dropped-futures) flush, the next one leaves the right picture. Any
/// other dropped call may be half done until it is repeated.
#[derive(Debug)]
pub struct AsyncSt7565<L> {
    pub(crate) link: L,
    pub(crate) state: State,
}
