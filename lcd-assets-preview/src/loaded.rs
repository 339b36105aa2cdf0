//! A converted asset as the runtime's own handle, so that previews are drawn from the packed bytes.

use lcd_assets::{__v1, Font, Glyph, Glyphs, Pages, Sprite};
use lcd_assets_build::{Asset, Kind};

#[derive(Clone, Copy)]
pub(crate) enum Loaded {
    Glyphs(Glyphs),
    Font(Font),
    Sprite(Sprite),
    Pages(Pages),
}

impl Loaded {
    /// Lends `work` the handle of `asset`.
    ///
    /// Handles are made for flash, so they have no lifetime, and this one borrows from `asset`.
    /// `work` must not return or store it, nor anything that the runtime makes from it.
    #[expect(unsafe_code)]
    pub(crate) fn with<T>(asset: &Asset, work: impl FnOnce(Self) -> T) -> T {
        let facts = asset.facts();
        // SAFETY: `asset` is borrowed until `work` ends, the runtime has no global that could keep
        // a handle, and no caller in this crate lets one out of `work`.
        let bytes: &'static [u8] = unsafe { &*std::ptr::from_ref(facts.packed) };
        let flash = __v1::borrow(bytes);
        work(match facts.kind {
            Kind::Glyphs => Self::Glyphs(__v1::glyphs(flash, bytes)),
            Kind::Font => Self::Font(__v1::font(flash, bytes)),
            Kind::Sprite => Self::Sprite(__v1::sprite(flash, bytes)),
            _ => Self::Pages(__v1::pages(flash, bytes)),
        })
    }
}

/// The rows of those of `chars` that are stored.
pub(crate) fn cells(glyphs: Glyphs, chars: &str) -> Vec<(char, Vec<u8>)> {
    let cell = |character| match glyphs.get(character)? {
        Glyph::Stored(pattern) => Some((character, pattern.rows().to_vec())),
        _ => None,
    };
    chars.chars().filter_map(cell).collect()
}
