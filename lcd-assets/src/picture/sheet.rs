//! What pictures of both kinds share: a header, frames and their delays.

use lcd_assets_format::picture::{NAMED, TIMED};

use crate::arch::Compiling;
use crate::flash::{Flash, header_byte};

const HEADER: usize = 7;

/// A handle to one frame of a picture.
#[derive(Clone, Copy)]
pub(crate) struct Sheet {
    pub(crate) flash: Flash,
    pub(crate) flags: u8,
    pub(crate) width: u16,
    pub(crate) height: u16,
    pub(crate) frames: u16,
    pub(crate) frame: u16,
}

impl Sheet {
    pub(crate) const fn new(flash: Flash, bytes: &[u8]) -> Self {
        const fn word(bytes: &[u8], at: usize) -> u16 {
            u16::from_le_bytes([header_byte(bytes, at), header_byte(bytes, at + 1)])
        }
        Self {
            flash,
            flags: header_byte(bytes, 0),
            width: word(bytes, 1),
            height: word(bytes, 3),
            frames: word(bytes, 5),
            frame: 0,
        }
    }

    #[inline(always)]
    pub(crate) const fn frame(self, index: u16) -> Self {
        let frame = match index.checked_rem(self.frames) {
            Some(frame) => frame,
            None => 0,
        };
        Self { frame, ..self }
    }

    #[inline(always)]
    pub(crate) fn delay_ms(self) -> Option<u16> {
        let at = usize::from(self.frame).wrapping_mul(2).wrapping_add(HEADER);
        (self.flags & TIMED != 0).then(|| self.flash.word(at))
    }

    /// The number of frames that have names. The first one's name ends the asset, with its length
    /// after it, and each next one lies before it.
    #[inline(always)]
    const fn names(self) -> u16 {
        if self.flags & NAMED == 0 { 0 } else { self.frames }
    }

    /// The number of the frame that is called `name`.
    pub(crate) fn find(self, name: &str) -> Option<u16> {
        let mut end = self.flash.len();
        for frame in 0..self.names() {
            let length_at = end.checked_sub(1)?;
            let length = usize::from(self.flash.byte(length_at));
            end = length_at.checked_sub(length)?;
            if length == name.len() && self.flash.part(end, length)?.bytes().eq(name.bytes()) {
                return Some(frame);
            }
        }
        None
    }

    /// As [`Self::find`], for the compiler, which runs neither iterators nor assembly.
    pub(crate) const fn find_in_const(self, name: &str, compiling: Compiling) -> Option<u16> {
        let (name, bytes) = (name.as_bytes(), self.flash.in_const(compiling));
        let (mut frame, mut end) = (0, bytes.len());
        while frame < self.names() {
            let length = bytes[end - 1] as usize;
            end -= length + 1;
            let mut same = 0;
            while length == name.len() && same < length && bytes[end + same] == name[same] {
                same += 1;
            }
            if length == name.len() && same == length {
                return Some(frame);
            }
            frame += 1;
        }
        None
    }

    /// Where the bytes after the header and the delays start.
    #[inline(always)]
    pub(crate) fn body(self) -> usize {
        let delays = if self.flags & TIMED == 0 { 0 } else { self.frames };
        usize::from(delays).wrapping_mul(2).wrapping_add(HEADER)
    }

    /// Where stream `number` starts, when each frame has `streams` of them. The table at `table`
    /// has the offsets of all streams but the first, which follows it.
    #[inline(always)]
    pub(crate) fn stream(self, table: usize, streams: usize, number: usize) -> usize {
        let entry = |frame: u16, number: usize| {
            let stream = usize::from(frame).wrapping_mul(streams).wrapping_add(number);
            table.wrapping_add(stream.wrapping_sub(1).wrapping_mul(3))
        };
        match (self.frame, number) {
            (0, 0) => entry(self.frames, 0),
            _ => self.flash.offset(entry(self.frame, number)),
        }
    }
}

/// One frame of a [`Pages`](crate::Pages) or a [`Sprite`](crate::Sprite) that was made from several
/// pictures, by the name of its file. An unknown name is a compile error. The name is looked up at
/// compile time, so it costs no more than a frame number.
///
/// ```
/// use lcd_assets::{Pages, frame};
/// # const ICONS: Pages = lcd_assets::__asset!(1, pages, b"\x40\x01\0\x08\0\x02\0\x0f\xf0wifi\x04bell\x04");
/// # #[cfg(any())]
/// const ICONS: Pages = lcd_assets::include_pages!("icons/*.svg", resize = "12x12");
///
/// const WIFI: Pages = frame!(ICONS, "wifi");
/// // The same frame, by a string that is known only at run time.
/// let found = ICONS.named("wifi").unwrap();
/// assert_eq!(found.as_bytes(), WIFI.as_bytes());
/// # assert_eq!(WIFI.as_bytes(), Some(&[0xf0][..]));
/// assert!(ICONS.named("wify").is_none());
/// ```
#[macro_export]
macro_rules! frame {
    ($pictures:expr, $name:literal $(,)?) => {{
        // An item and not a `const` block, so that `cargo check` evaluates it too.
        const __LCD_FRAME: u16 = {
            // SAFETY: this is the value of a constant.
            let compiling = unsafe { $crate::__v1::Compiling::new() };
            match $pictures.__find($name, compiling) {
                ::core::option::Option::Some(frame) => frame,
                ::core::option::Option::None => ::core::panic!(
                    "{}",
                    ::core::concat!(
                        "`",
                        ::core::stringify!($pictures),
                        "` has no picture named `",
                        $name,
                        "`"
                    )
                ),
            }
        };
        $pictures.frame(__LCD_FRAME)
    }};
}

/// The methods that `Pages` and `Sprite` have alike.
macro_rules! picture_methods {
    ($picture:ident) => {
        impl $picture {
            /// The width of a frame.
            pub const fn width(self) -> u16 {
                self.sheet.width
            }

            /// The height of a frame.
            pub const fn height(self) -> u16 {
                self.sheet.height
            }

            /// The number of frames: 1 for a still picture.
            pub const fn frames(self) -> u16 {
                self.sheet.frames
            }

            /// Another frame of the same picture, counted from 0. Numbers past the last frame wrap
            /// around.
            #[inline(always)]
            #[must_use]
            pub const fn frame(mut self, index: u16) -> Self {
                self.sheet = self.sheet.frame(index);
                self
            }

            /// The frame that came from the file `name`, without its extension, if this was made
            /// from several pictures. For a name that the compiler checks, and no search at run
            /// time, use [`frame!`](crate::frame).
            #[inline(always)]
            pub fn named(self, name: &str) -> Option<Self> {
                self.sheet.find(name).map(|index| self.frame(index))
            }

            #[doc(hidden)]
            pub const fn __find(
                self,
                name: &str,
                compiling: $crate::__v1::Compiling,
            ) -> Option<u16> {
                self.sheet.find_in_const(name, compiling)
            }

            /// How long this frame is shown, if the source was an animation.
            #[inline(always)]
            pub fn delay_ms(self) -> Option<u16> {
                self.sheet.delay_ms()
            }
        }

        impl core::fmt::Debug for $picture {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($picture))
                    .field("width", &self.sheet.width)
                    .field("height", &self.sheet.height)
                    .field("frame", &self.sheet.frame)
                    .finish_non_exhaustive()
            }
        }
    };
}

pub(crate) use picture_methods;
