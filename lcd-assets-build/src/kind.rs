//! The kinds of asset.

/// The kinds of asset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Custom characters for an HD44780: `lcd_assets::Glyphs`.
    Glyphs,
    /// A proportional font: `lcd_assets::Font`.
    Font,
    /// An RGB565 picture: `lcd_assets::Sprite`.
    Sprite,
    /// A monochrome picture: `lcd_assets::Pages`.
    Pages,
    /// Translations, from a `.po` file per language: an enum with a method for each message.
    Messages,
}

impl Kind {
    #[doc(hidden)]
    pub const ALL: [Self; 5] =
        [Self::Glyphs, Self::Font, Self::Sprite, Self::Pages, Self::Messages];

    /// The command's name.
    #[doc(hidden)]
    pub fn command(self) -> &'static str {
        match self {
            Self::Glyphs => "glyphs",
            Self::Font => "font",
            Self::Sprite => "sprite",
            Self::Pages => "pages",
            Self::Messages => "messages",
        }
    }
}
