//! What generated code of format version 1 calls. Not for use in programs: write `include_glyphs!`
//! and its siblings, or include a generated file.
//!
//! Each constructor takes the handle to the stored bytes, and the same bytes as a compile-time
//! constant from which it reads the header and picks the decoders.

#[cfg(feature = "macros")]
pub use lcd_assets_macros::{include_asset, link_folder};

#[allow(unreachable_pub, unused_imports, reason = "on some chips it has only a macro")]
pub use crate::arch::generated::*;
pub use crate::arch::{Compiling, Flash};
pub use crate::message::{Catalogue, Template, plural, remainder};
pub use crate::shaped::{Fingerprint, Literal, ShapedFor, find_messages, shaped};

/// Puts an asset's bytes in flash and gives its handle: `__asset!(1, glyphs, &[..])`.
#[doc(hidden)]
#[macro_export]
macro_rules! __asset {
    (1, $kind:ident, $bytes:expr) => {{
        const __LCD_BYTES: &[u8] = $bytes;
        const { $crate::__v1::$kind($crate::__in_flash!(__LCD_BYTES), __LCD_BYTES) }
    }};
    ($version:literal, $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "this asset has format version ",
            $version,
            ", which this lcd-assets does not know; update lcd-assets, or generate the asset again"
        ))
    };
}

/// Copies `bytes`, at compile time.
pub const fn stored<const N: usize>(bytes: &[u8]) -> [u8; N] {
    *bytes.first_chunk().expect("the asset is shorter than its stated length")
}

/// The handle of a `Glyphs` asset.
pub const fn glyphs(flash: Flash, bytes: &[u8]) -> crate::Glyphs {
    crate::Glyphs::new(flash, bytes)
}

/// The handle of a `Font` asset.
pub const fn font(flash: Flash, bytes: &[u8]) -> crate::Font {
    crate::Font::new(flash, bytes)
}

/// The handle of a `Pages` asset.
pub const fn pages(flash: Flash, bytes: &[u8]) -> crate::Pages {
    crate::Pages::new(flash, bytes)
}

/// The handle of a `Sprite` asset.
pub const fn sprite(flash: Flash, bytes: &[u8]) -> crate::Sprite {
    crate::Sprite::new(flash, bytes)
}

/// The handle of one language's messages.
pub const fn messages(flash: Flash, bytes: &[u8]) -> Catalogue {
    assert!(Catalogue::is_known(bytes), "these messages need a newer lcd-assets");
    Catalogue::new(flash)
}

/// Calls `each` with the colour and the alpha, 0 to 15, of every pixel of a frame: for previews.
pub fn sprite_pixels(sprite: crate::Sprite, mut each: impl FnMut(crate::Rgb565, u8)) {
    use crate::picture::sprite::{Colors, Opaque, Translucent};
    let (area, mut colors) =
        (crate::Rect::new(0, 0, sprite.width(), sprite.height()), Colors::new(sprite));
    match (area.is_empty(), sprite.is_opaque()) {
        (true, _) => {}
        (_, true) => Opaque::new(&mut colors, sprite, 0, 0, area).for_each(|color| each(color, 15)),
        _ => Translucent::new(&mut colors, sprite, 0, 0, area)
            .for_each(|(color, alpha)| each(color, alpha)),
    }
}
