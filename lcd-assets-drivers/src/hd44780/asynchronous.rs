//! The driver and the backpack with the names that the other async drivers have.

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::I2c;
use lcd_assets::hd44780::{Controller, Geometry, Operation};

use super::{AnyScreen, Async, AsyncBus, Backpack, Error, Hd44780, Pinout};

/// [`Hd44780`] with an async delay, on any bus. It sends the same bytes.
///
/// If a call is [dropped](crate::link#dropped-futures), the next one finishes its work. If a byte
/// was being sent, that call first initialises the display again.
///
/// ```
/// use lcd_assets::Glyphs;
/// use lcd_assets::hd44780::{Screen, Size16x2};
/// use lcd_assets_drivers::hd44780::{AsyncBackpack, AsyncHd44780, Pinout};
/// # use lcd_assets_sim::{Rom, hd44780::{Glass, Model, Wiring}};
/// # let model = Model::new(Glass::Size16x2, Rom::A00);
/// # let (i2c, delay) = (model.backpack(0x27, Wiring::Usual), model.delay());
/// # pollster::block_on(async {
///
/// let mut lcd = AsyncHd44780::new(AsyncBackpack::new(i2c, 0x27, Pinout::Usual), delay, Size16x2);
/// let mut screen = Screen::<Size16x2>::new(Glyphs::ASCII);
/// screen.write("Hello");
/// lcd.flush(&mut screen).await?;
/// lcd.bus_mut().set_backlight(false).await?;
/// # assert_eq!(model.text()[0], "Hello           ");
/// # Ok::<(), Box<dyn std::error::Error>>(()) }).unwrap();
/// ```
#[derive(Debug)]
pub struct AsyncHd44780<B, D, G>(Hd44780<B, D, G>);

impl<B: AsyncBus<D>, D: DelayNs, G: Geometry> AsyncHd44780<B, D, G> {
    /// See [`Hd44780::new`].
    pub const fn new(bus: B, delay: D, geometry: G) -> Self {
        Self(Hd44780::new(bus, delay, geometry))
    }

    /// Sends whatever has changed on `screen`. See [`Hd44780::flush`].
    pub async fn flush(&mut self, screen: impl AnyScreen<G>) -> Result<(), Error<B::Error>> {
        self.0.flush_async(screen).await
    }

    /// See [`Hd44780::execute`].
    pub async fn execute(&mut self, operation: Operation) -> Result<(), Error<B::Error>> {
        self.0.execute_async(operation).await
    }

    /// See [`Hd44780::read_data`].
    pub async fn read_data(&mut self, controller: Controller) -> Result<u8, Error<B::Error>> {
        self.0.read_data_async(controller).await
    }

    /// See [`Hd44780::read_address`].
    pub async fn read_address(&mut self, controller: Controller) -> Result<u8, Error<B::Error>> {
        self.0.read_address_async(controller).await
    }

    /// See [`Hd44780::power_down`].
    pub async fn power_down(&mut self) -> Result<(), Error<B::Error>> {
        self.0.power_down_async().await
    }

    /// See [`Hd44780::restart`].
    pub fn restart(&mut self) {
        self.0.restart();
    }

    /// The bus, for instance to switch a backpack's backlight.
    pub fn bus_mut(&mut self) -> &mut B {
        self.0.bus_mut()
    }

    /// Releases the bus and the delay.
    pub fn release(self) -> (B, D) {
        self.0.release()
    }
}

/// [`Backpack`] on an async I2C bus, for an [`AsyncHd44780`].
#[derive(Debug)]
pub struct AsyncBackpack<I>(Backpack<I, Async>);

impl<I: I2c> AsyncBackpack<I> {
    /// A backpack at the 7-bit `address`, with its backlight on.
    pub const fn new(i2c: I, address: u8, pinout: Pinout) -> Self {
        Self(Backpack::new_async(i2c, address, pinout))
    }

    /// Turns the backlight on or off, at once.
    pub async fn set_backlight(&mut self, on: bool) -> Result<(), I::Error> {
        self.0.set_backlight_async(on).await
    }

    /// Releases the I2C bus.
    pub fn release(self) -> I {
        self.0.release()
    }
}

impl<I: I2c, D> AsyncBus<D> for AsyncBackpack<I> {
    type Error = I::Error;
    const EIGHT_BIT: bool = false;

    async fn write(&mut self, operation: Operation, delay: &mut D) -> Result<(), I::Error> {
        self.0.write(operation, delay).await
    }

    async fn write_once(&mut self, operation: Operation, delay: &mut D) -> Result<(), I::Error> {
        self.0.write_once(operation, delay).await
    }

    async fn power_down(&mut self) -> Result<(), I::Error> {
        AsyncBus::<D>::power_down(&mut self.0).await
    }
}
