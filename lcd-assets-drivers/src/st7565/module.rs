//! How a module's panel is wired to the controller.

use super::command::RAM_COLUMNS;

/// The bias of the LCD voltage, from the module's datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bias {
    /// Command `A2`: 1/9, or 1/6 on 32 rows.
    Ninth,
    /// Command `A3`: 1/7, or 1/5 on 32 rows.
    Seventh,
}

/// A module's size, wiring and voltages. Start from a preset, and change what differs.
///
/// Most of the presets' settings come from only one source, u8g2's `u8x8_d_st7565.c`. You may need
/// to adjust their contrast.
///
/// ```
/// use lcd_assets_drivers::st7565::Module;
///
/// const MINE: Module = Module::ERC12864.with_column_offset(4).with_contrast(0x20);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub(crate) width: u8,
    pub(crate) pages: u8,
    pub(crate) start_line: u8,
    pub(crate) columns_reversed: bool,
    pub(crate) rows_reversed: bool,
    pub(crate) offset: u8,
    pub(crate) bias: Bias,
    pub(crate) ratio: u8,
    pub(crate) contrast: u8,
}

impl Module {
    /// EA DOGM128 and DOGL128, 128x64.
    pub const EA_DOGM128: Self = Self {
        width: 128,
        pages: 8,
        start_line: 0,
        columns_reversed: true,
        rows_reversed: false,
        offset: 0,
        bias: Bias::Ninth,
        ratio: 7,
        contrast: 0x17,
    };
    /// EA DOGM132, 132x32.
    pub const EA_DOGM132: Self =
        Self::EA_DOGM128.with_size(132, 32).with_resistor_ratio(3).with_contrast(0x1f);
    /// Newhaven NHD-C12832, 128x32.
    pub const NHD_C12832: Self =
        Self::NHD_C12864.with_size(128, 32).with_resistor_ratio(3).with_contrast(0x0a);
    /// Newhaven NHD-C12864, 128x64.
    pub const NHD_C12864: Self =
        Self::EA_DOGM128.with_column_offset(4).with_resistor_ratio(5).with_contrast(0x2a);
    /// EastRising ERC12864, 128x64.
    pub const ERC12864: Self =
        Self::EA_DOGM128.with_reversed(false, true).with_bias(Bias::Seventh).with_contrast(0x18);
    /// The ERC12864 with other voltages, for modules that stay too dark.
    pub const ERC12864_ALT: Self = Self::ERC12864.with_bias(Bias::Ninth).with_contrast(0x05);
    /// Adafruit's LM6059, 128x64.
    pub const ADAFRUIT_LM6059: Self =
        Self { start_line: 32, ..Self::ERC12864.with_column_offset(1) };

    /// The width of the display in pixels.
    pub const fn width(self) -> u16 {
        self.width as u16
    }

    /// The height of the display in pixels.
    pub const fn height(self) -> u16 {
        self.pages as u16 * 8
    }

    /// Sets the size, up to 132x64. The height is rounded up to whole pages.
    #[must_use]
    pub const fn with_size(self, width: u8, height: u8) -> Self {
        Self { width: at_most(width, RAM_COLUMNS), pages: at_most(height, 64).div_ceil(8), ..self }
            .with_column_offset(self.offset)
    }

    /// Sets the RAM column at the left edge of the upright display, at most 132 minus the width.
    #[must_use]
    pub const fn with_column_offset(self, offset: u8) -> Self {
        Self { offset: at_most(offset, RAM_COLUMNS - self.width), ..self }
    }

    /// Sets whether an upright picture needs the columns reversed (`A1`), and the rows (`C8`).
    #[must_use]
    pub const fn with_reversed(self, columns: bool, rows: bool) -> Self {
        Self { columns_reversed: columns, rows_reversed: rows, ..self }
    }

    /// Sets the bias.
    #[must_use]
    pub const fn with_bias(self, bias: Bias) -> Self {
        Self { bias, ..self }
    }

    /// Sets the regulator's resistor ratio, up to 7: the coarse contrast.
    #[must_use]
    pub const fn with_resistor_ratio(self, ratio: u8) -> Self {
        Self { ratio: at_most(ratio, 7), ..self }
    }

    /// Sets the contrast after start-up, up to 63.
    #[must_use]
    pub const fn with_contrast(self, contrast: u8) -> Self {
        Self { contrast: at_most(contrast, 63), ..self }
    }

    /// The offset belongs to the display: seen from the other side, the unused columns change ends.
    pub(crate) const fn turned(self) -> Self {
        Self {
            offset: RAM_COLUMNS - self.width - self.offset,
            ..self.with_reversed(!self.columns_reversed, !self.rows_reversed)
        }
    }
}

const fn at_most(value: u8, most: u8) -> u8 {
    if value < most { value } else { most }
}
