//! Examples that run on the host, against the controller models. The manual's snippets are this
//! crate's doctests.

macro_rules! pages {
    ($($name:ident $file:literal)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../../", $file))]
        struct $name;
    )*};
}

pages! {
    Readme "README.md"
    Jobs "docs/jobs.md"
    FirstFirmware "docs/first-firmware.md"
    Commands "docs/commands.md"
    Hd44780 "docs/hd44780.md"
    St7565 "docs/st7565.md"
    Oled "docs/oled.md"
    S65 "docs/s65.md"
    Inks "docs/inks.md"
    Screens "docs/screens.md"
}
