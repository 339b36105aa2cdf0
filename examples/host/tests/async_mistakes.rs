//! What the compiler says to a blocking driver on an async bus.

use std::fs;
use std::path::Path;
use std::process::Command;

const PROGRAM: &str = "
use embedded_hal_async::{delay::DelayNs, i2c::I2c};
use lcd_assets::hd44780::{Screen, Size16x2};
use lcd_assets_drivers::hd44780::{AsyncBackpack, Hd44780, Pinout};
use lcd_assets_drivers::{link::I2cLink, oled::{Module, Oled}};

pub fn oled(i2c: impl I2c) {
    Oled::new(I2cLink::new(i2c, 0x3c), Module::SSD1306_128X64);
}

pub fn characters(i2c: impl I2c, delay: impl DelayNs, screen: &mut Screen<Size16x2>) {
    Hd44780::new(AsyncBackpack::new(i2c, 0x27, Pinout::Usual), delay, Size16x2).flush(screen);
}
";

#[test]
fn the_error_names_the_async_driver() {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("async_mistakes");
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2021'\n[workspace]\n[dependencies]\n\
         embedded-hal-async = '1'\n\
         lcd-assets = {{ path = '{0}/lcd-assets', default-features = false }}\n\
         lcd-assets-drivers = {{ path = '{0}/lcd-assets-drivers' }}\n",
        repository.display()
    );
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(repository.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    fs::write(folder.join("src/lib.rs"), PROGRAM).unwrap();

    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(&folder).env("CARGO_TARGET_DIR", folder.join("target"));
    let output = cargo.args(["check", "--quiet", "--offline", "--color=never"]).output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(said.contains("`AsyncOled`") && said.contains("use `AsyncHd44780`"), "{said}");
}
