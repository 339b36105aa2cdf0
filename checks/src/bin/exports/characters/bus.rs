//! Commands and data into the HD44780 model.

use std::time::Duration;

use checks::Result;
use lcd_assets::hd44780::Geometry;
use lcd_assets_sim::Rom;
use lcd_assets_sim::hd44780::{Glass, Levels, Model};

const SET_CGRAM: u8 = 0x40;
const SET_DDRAM: u8 = 0x80;

/// An initialised module on eight data lines, with its cursor on.
pub(super) struct Bus {
    model: Model,
    glass: Glass,
    now: Duration,
}

/// What a reader sees.
#[derive(PartialEq)]
pub(super) struct View {
    /// Cell after cell.
    pub(super) dots: Vec<Vec<u8>>,
    pub(super) cursor: Option<(u8, u8)>,
}

impl Bus {
    pub(super) fn new<G: Geometry>(glass: Glass, rom: Rom) -> Result<Self> {
        let mut bus = Self { model: Model::new(glass, rom), glass, now: Duration::from_millis(50) };
        let function = 0x30 | u8::from(G::TWO_LINES) << 3 | u8::from(G::TALL) << 2;
        for command in [0x30, 0x30, 0x30, function, 0x08, 0x01, 0x06, 0x0e] {
            bus.send(false, command)?;
        }
        Ok(bus)
    }

    pub(super) fn send(&mut self, is_data: bool, byte: u8) -> Result {
        for e in [false, true, false] {
            self.now += Duration::from_millis(5);
            self.model
                .drive(self.now, Levels { rs: is_data, e, data: byte, ..Levels::default() })?;
        }
        Ok(())
    }

    /// Sends a line of a consumer's output. It fails if a slot beyond the `icons` is given new pixels
    /// while a cell shows it, since that cell would turn into another letter.
    pub(super) fn replay(&mut self, line: &str, icons: u8) -> Result {
        let codes_a_slot = if self.glass.cell_rows() > 8 { 2 } else { 1 };
        for start in (0..line.len()).step_by(3) {
            let item = line.get(start..start + 3).ok_or("a byte is cut short")?;
            let (is_data, byte) = (item.starts_with('d'), u8::from_str_radix(&item[1..], 16)?);
            if !is_data && (SET_CGRAM..SET_DDRAM).contains(&byte) {
                let code = (byte - SET_CGRAM) / 8 / codes_a_slot * codes_a_slot;
                let is_shown = |(column, row)| self.model.code(column, row) == Some(code);
                if code >= icons * codes_a_slot && self.cells().any(is_shown) {
                    return Err(format!("code {code} gets new pixels while it is shown").into());
                }
            }
            self.send(is_data, byte)?;
        }
        Ok(())
    }

    pub(super) fn view(&self) -> View {
        let dots = self.cells().map(|(column, row)| self.model.dots(column, row)).collect();
        View { dots, cursor: self.model.cursor() }
    }

    fn cells(&self) -> impl Iterator<Item = (u8, u8)> + use<> {
        let (columns, rows) = (self.glass.columns(), self.glass.rows());
        (0..rows).flat_map(move |row| (0..columns).map(move |column| (column, row)))
    }
}
