//! The readout on our crates.
#![no_std]
#![no_main]

use lcd_assets::PageBuffer;
use lcd_assets_drivers::link::BusLink;
use lcd_assets_drivers::st7565::{Module, St7565};
use measure_m0::{A0, CS, Delay, RESET, Spi, halt};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut reset, mut screen) = (RESET, PageBuffer::<128, 8>::new());
    let mut lcd = St7565::new(BusLink::new(Spi, CS, A0), Module::EA_DOGM128);
    let _ = lcd.init(&mut reset, &mut Delay);
    workloads::readout(&mut screen.canvas());
    let _ = lcd.flush(&mut screen);
    halt()
}
