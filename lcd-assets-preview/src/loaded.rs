//! A converted asset as the runtime's own handle, so that previews are drawn from the packed bytes.

use lcd_assets::{__v1, Font, Glyphs, Pages, Sprite};
use lcd_assets_build::__private::Facts;
use lcd_assets_build::{Asset, Kind};

/// What the runtime draws from.
pub(crate) enum Handle {
    Glyphs(Glyphs),
    Font(Font),
    Sprite(Sprite),
    Pages(Pages),
}

/// The handle of an asset that is borrowed for `'a`.
pub(crate) struct Loaded<'a> {
    pub(crate) facts: Facts<'a>,
    handle: Handle,
}

impl<'a> Loaded<'a> {
    /// `None` for messages, which are not drawn.
    ///
    /// # Safety
    ///
    /// The runtime's handles are made for flash: they are `Copy`, and have no lifetime. No copy of
    /// this one, and nothing that the runtime makes from it, may be used after `'a`.
    #[expect(unsafe_code)]
    pub(crate) unsafe fn new(asset: &'a Asset) -> Option<Self> {
        let facts = asset.facts();
        // SAFETY: the caller reads them only during `'a`, and the runtime has no global to keep them in.
        let bytes = unsafe { &*std::ptr::from_ref(facts.packed) };
        let flash = __v1::borrow(bytes);
        let handle = match facts.kind {
            Kind::Glyphs => Handle::Glyphs(__v1::glyphs(flash, bytes)),
            Kind::Font => Handle::Font(__v1::font(flash, bytes)),
            Kind::Sprite => Handle::Sprite(__v1::sprite(flash, bytes)),
            Kind::Pages => Handle::Pages(__v1::pages(flash, bytes)),
            _ => return None,
        };
        Some(Self { facts, handle })
    }

    pub(crate) fn handle(&self) -> &Handle {
        &self.handle
    }
}
