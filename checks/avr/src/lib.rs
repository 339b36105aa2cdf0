//! The frames that several of the programs share.
#![no_std]

/// A firmware that does `$work` on a canvas, with a text and a place that the compiler is not told.
#[macro_export]
macro_rules! code_size {
    (|$canvas:pat_param, $text:pat_param, $at:pat_param| $work:expr) => {
        #[inline(never)]
        fn work(bytes: &mut [u8; 1024], text: &str, at: (i16, i16)) {
            let mut canvas = lcd_assets::PageCanvas::new(bytes, 128);
            core::hint::black_box((&mut canvas, text, at));
            let ($canvas, $text, $at) = (&mut canvas, text, at);
            $work;
        }

        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            let (text, at) = core::hint::black_box(("żó", (1, 2)));
            work(&mut [0; 1024], text, at);
            board::halt()
        }
    };
}

/// A firmware that draws `$scenes`, and reports the digest of each as two marks.
#[macro_export]
macro_rules! twin {
    ($scenes:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            ($scenes)(|digest: u16| digest.to_le_bytes().into_iter().for_each(board::mark));
            board::halt()
        }
    };
}

/// A firmware that draws a raw 120x120 sprite, of 28,800 bytes, for each way of dithering.
#[macro_export]
macro_rules! large_sprites {
    ($($dither:literal),*) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            use lcd_assets::{RgbCanvas, include_sprite};
            use lcd_assets_drivers::s65::{Orientation, S65};

            let mut lcd = S65::new(board::spi_link(), Orientation::Landscape);
            $(
                let sprite = include_sprite!(
                    "../workloads/noise.png",
                    resize = "120x120",
                    dither = $dither,
                    compress = "none"
                );
                let _ = lcd.sprite(sprite, 0, 0);
            )*
            board::halt()
        }
    };
}
