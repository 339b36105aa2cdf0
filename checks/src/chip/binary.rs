//! What a linked firmware takes.

use std::path::Path;

use object::{Object, ObjectSection, ObjectSymbol, SectionKind};

use crate::Result;

/// The sizes of an ELF file, in bytes.
pub struct Binary {
    /// Code, constants and initial values.
    pub flash: u64,
    /// Static variables.
    pub ram: u64,
    /// The flash that asset data takes.
    pub assets: u64,
    /// Its functions for panicking and formatting.
    pub unwanted: Vec<String>,
}

impl Binary {
    /// Reads the ELF file at `path`.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
        let file = object::File::parse(&*bytes)?;
        let mut binary = Self { flash: 0, ram: 0, assets: 0, unwanted: Vec::new() };
        for section in file.sections() {
            match section.kind() {
                SectionKind::Text | SectionKind::ReadOnlyData => binary.flash += section.size(),
                SectionKind::UninitializedData => binary.ram += section.size(),
                // Initial values are copied out of flash.
                SectionKind::Data => {
                    binary.flash += section.size();
                    binary.ram += section.size();
                }
                _ => {}
            }
        }
        for symbol in file.symbols() {
            let name = symbol.name()?;
            if name.contains("__LCD_ASSET") {
                binary.assets += symbol.size();
            } else if ["4core9panicking", "4core3fmt", "slice_index_fail"]
                .iter()
                .any(|part| name.contains(part))
            {
                binary.unwanted.push(name.to_owned());
            }
        }
        Ok(binary)
    }
}
