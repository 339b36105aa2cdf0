//! The work that is measured, on the AVR and on the host. The fonts and icons are Debian's
//! `xfonts-base`, `xfonts-terminus`, `fonts-dejavu-core` and `tango-icon-theme`.
#![no_std]

mod colors;
mod pages;
pub mod twins;

use lcd_assets::{Font, Pages, Sprite, include_font, include_pages, include_sprite};

pub use colors::{ColorWork, draw_icon};
pub use pages::{PageWork, Sample, lines, readout};

/// X11's 6x10.
pub const SMALL: Font = include_font!("/usr/share/fonts/X11/misc/6x10.pcf.gz");
/// X11's 5x8, which has the same encoding.
pub const SMALLER: Font = include_font!("/usr/share/fonts/X11/misc/5x8.pcf.gz");
/// Terminus at 32 px.
pub const LARGE: Font = include_font!("/usr/share/fonts/X11/misc/ter-u32n_unicode.pcf.gz");
/// DejaVu Sans at 13 px, kerned.
pub const KERNED: Font =
    include_font!("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", size = 13);
/// DejaVu Sans at 16 px, anti-aliased and kerned.
pub const SMOOTH: Font =
    include_font!("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", size = 16, bpp = 4);
/// 32x32, every XBM byte `5A`. It packs to runs.
pub const STRIPES: Pages = include_pages!("stripes.png");
/// 32x32 of noise, which does not pack.
pub const NOISE: Pages = include_pages!("noise.png");
/// 1,600 bytes of pixels.
pub const POSTER: Pages = include_pages!("noise.png", resize = "200x64", compress = "none");
/// The icon with the most detail.
pub const ICON: Sprite = include_sprite!(
    "/usr/share/icons/Tango/32x32/apps/internet-web-browser.png",
    background = "white"
);
/// The same, uncompressed.
pub const RAW_ICON: Sprite = include_sprite!(
    "/usr/share/icons/Tango/32x32/apps/internet-web-browser.png",
    background = "white",
    compress = "none"
);

macro_rules! icons {
    ($($path:literal)*) => { [$(include_sprite!($path, background = "white")),*] };
}

/// The regular files of Tango's `32x32/apps`, on white.
pub const ICONS: [Sprite; 28] = icons! {
    "/usr/share/icons/Tango/32x32/apps/accessories-calculator.png"
    "/usr/share/icons/Tango/32x32/apps/accessories-character-map.png"
    "/usr/share/icons/Tango/32x32/apps/accessories-text-editor.png"
    "/usr/share/icons/Tango/32x32/apps/help-browser.png"
    "/usr/share/icons/Tango/32x32/apps/internet-group-chat.png"
    "/usr/share/icons/Tango/32x32/apps/internet-mail.png"
    "/usr/share/icons/Tango/32x32/apps/internet-news-reader.png"
    "/usr/share/icons/Tango/32x32/apps/internet-web-browser.png"
    "/usr/share/icons/Tango/32x32/apps/office-calendar.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-accessibility.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-assistive-technology.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-font.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-keyboard-shortcuts.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-locale.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-multimedia.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-remote-desktop.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-screensaver.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-theme.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-desktop-wallpaper.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-system-network-proxy.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-system-session.png"
    "/usr/share/icons/Tango/32x32/apps/preferences-system-windows.png"
    "/usr/share/icons/Tango/32x32/apps/system-file-manager.png"
    "/usr/share/icons/Tango/32x32/apps/system-installer.png"
    "/usr/share/icons/Tango/32x32/apps/system-software-update.png"
    "/usr/share/icons/Tango/32x32/apps/system-users.png"
    "/usr/share/icons/Tango/32x32/apps/utilities-system-monitor.png"
    "/usr/share/icons/Tango/32x32/apps/utilities-terminal.png"
};

/// Text with its baseline.
pub const SIX_LINES: [(&str, i16); 6] = [
    ("Zażółć gęślą jaźń", 9),
    ("Pchnąć w tę łódź jeża", 19),
    ("lub ośm skrzyń fig.", 29),
    ("Temperatura: 21.5 C", 39),
    ("Wilgotność: 48 %", 49),
    ("ŹRÓDŁO ŚWIATŁA: WŁ.", 59),
];
/// Text with its baseline.
pub const TWO_LINES: [(&str, i16); 2] = [("Żółć 21", 27), ("Gęś 48%", 57)];
/// Text with its baseline.
pub const THREE_LINES: [(&str, i16); 3] =
    [(SIX_LINES[0].0, 14), (SIX_LINES[1].0, 33), (SIX_LINES[2].0, 52)];
/// Text with its baseline: 21 ideographs.
pub const IDEOGRAPH_LINES: [(&str, i16); 3] =
    [("室内温度和湿度", 14), ("今天天气很温暖", 34), ("灯光已打开一半", 54)];
