//! The errors, for `defmt`.

use defmt::{Format, Formatter, write};

use crate::{hd44780, link};

impl<E: Format> Format for link::Error<E> {
    fn format(&self, f: Formatter<'_>) {
        match self {
            Self::Bus(error) => write!(f, "the display's bus failed: {}", error),
            // `embedded-hal` has one kind of pin error, "other".
            Self::Pin(_) => write!(f, "a pin could not be set"),
        }
    }
}

impl<E: Format> Format for hd44780::Error<E> {
    fn format(&self, f: Formatter<'_>) {
        match self {
            Self::Bus(error) => write!(f, "the display's bus failed: {}", error),
            Self::Timeout => write!(f, "the display stays busy; check its supply and wiring"),
            Self::PoweredDown => write!(f, "the display is powered down; call `restart` first"),
            Self::NoSuchController => write!(f, "only a 40x4 module has a second controller"),
            Self::Locked => write!(f, "the screen cannot be drawn from inside its own `write`"),
        }
    }
}
