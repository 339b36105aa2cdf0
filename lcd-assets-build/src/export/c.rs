//! C source that counts the flash of its constants.

use std::fmt::Display;

use super::bits::Order;
use super::pixels;
use super::target::{Export, Target};
use crate::emit::c::TOO_LARGE_FOR_AVR;
pub(super) use crate::emit::lines;
use crate::emit::{hex_lines, icons, shaped};
use crate::name;
use crate::pack::pages::Dots;
use crate::pack::sheet::Sheet;

/// Defines `PROGMEM` wherever the file is compiled.
pub(super) const PROGMEM: &str = "\
#include <stdint.h>
#if defined(ARDUINO)
#include <Arduino.h>
#elif defined(__AVR__)
#include <avr/pgmspace.h>
#endif
#ifndef PROGMEM
#define PROGMEM
#endif
";

/// A header, or a file that is compiled alone.
pub(super) struct Source<'a> {
    target: &'a Target<'a>,
    text: String,
    flash_bytes: usize,
}

impl<'a> Source<'a> {
    pub(super) fn new(target: &'a Target<'a>, library: &str) -> Self {
        let text = target.preface("//", library);
        let mut source = Self { target, text, flash_bytes: 0 };
        if source.is_header() {
            // The library is in the guard, since one asset may be written for two.
            let library: String = library.chars().filter(char::is_ascii_alphanumeric).collect();
            let guard = format!("LCD_ASSETS_{}_{}_H", library.to_uppercase(), target.name());
            source.push(&format!("#ifndef {guard}\n#define {guard}\n\n"));
        }
        source
    }

    fn is_header(&self) -> bool {
        self.target.extension == "h"
    }

    pub(super) fn push(&mut self, text: &str) {
        self.text += text;
    }

    /// Adds `includes`, in a file that has an array or object with the asset's own name.
    pub(super) fn include(&mut self, includes: &str) {
        self.push(includes);
        self.push(&name::outside_arduino(self.target.name(), self.target.asset.content.kind()));
    }

    /// Defines the asset's name in capitals, followed by `suffix`.
    pub(super) fn define(&mut self, suffix: &str, value: impl Display) {
        self.push(&format!("#define {}_{suffix} {value}\n", self.target.name().to_uppercase()));
    }

    /// Adds a constant that takes `size` bytes on an AVR.
    pub(super) fn constant(&mut self, about: &str, declaration: &str, lines: &str, size: usize) {
        self.flash_bytes += size;
        if size > i16::MAX as usize {
            self.push(&format!("\n{TOO_LARGE_FOR_AVR}"));
        }
        self.push(&format!("\n// {about}\n{declaration} = {{\n{lines}}};\n"));
    }

    /// Adds an array of bytes. C has no empty arrays, so it has at least one.
    pub(super) fn bytes(&mut self, about: &str, declaration: &str, bytes: &[u8]) {
        let bytes = if bytes.is_empty() { &[0] } else { bytes };
        self.constant(about, declaration, &hex_lines(bytes, 16), bytes.len());
    }

    /// Declares an array that the program uses, called the asset's name plus `suffix`.
    pub(super) fn public(&self, item: &str, suffix: &str, place: &str) -> String {
        let name = self.target.identifier(suffix);
        match self.is_header() {
            true => format!("static const {item} {name}[] {place}"),
            // Without the first line, C++ would keep the array to this file.
            false => format!("extern const {item} {name}[];\nconst {item} {name}[] {place}"),
        }
    }

    /// Adds a picture's size and delays. `frame_size` is in items of its array.
    pub(super) fn sheet(&mut self, sheet: &Sheet, frame_size: usize) {
        self.push("\n");
        self.define("WIDTH", sheet.width);
        self.define("HEIGHT", sheet.height);
        self.define("FRAMES", sheet.frames);
        self.define("FRAME_SIZE", frame_size);
        self.frame_names(sheet);
        self.delays(sheet, "PROGMEM");
    }

    /// Defines the number of each frame that has a name.
    pub(super) fn frame_names(&mut self, sheet: &Sheet) {
        let asset = self.target.name().to_uppercase();
        let line = |(index, suffix)| format!("\n#define {asset}_{suffix} {index}");
        let macros: String =
            name::of_frames(&sheet.names).into_iter().enumerate().map(line).collect();
        if !macros.is_empty() {
            self.names(&(macros + "\n"));
        }
    }

    /// Adds a one-bit picture as rows of bits in flash, with its size and any mask.
    pub(super) fn bitmap(&mut self, dots: &Dots, order: Order) {
        let sheet = &dots.sheet;
        let rows = pixels::bit_rows(sheet, &dots.frames, order);
        let leftmost = match order {
            Order::HighFirst => 7,
            Order::LowFirst => 0,
        };
        self.include(PROGMEM);
        self.sheet(sheet, rows.len() / sheet.frames);
        self.bytes(
            &format!("Row by row, the leftmost pixel in bit {leftmost}; frame after frame."),
            &self.public("uint8_t", "", "PROGMEM"),
            &rows,
        );
        if !dots.masks.is_empty() {
            self.bytes(
                "Which pixels are opaque, in the same layout.",
                &self.public("uint8_t", "_MASK", "PROGMEM"),
                &pixels::bit_rows(sheet, &dots.masks, order),
            );
        }
    }

    /// Adds the delays of an animation.
    pub(super) fn delays(&mut self, sheet: &Sheet, place: &str) {
        if !sheet.delays.is_empty() {
            self.constant(
                "How long each frame is shown, in milliseconds.",
                self.public("uint16_t", "_DELAYS", place).trim_end(),
                &lines(&sheet.delays, 12),
                2 * sheet.delays.len(),
            );
        }
    }

    /// Adds `macros`, which name the parts of the asset for the program.
    fn names(&mut self, macros: &str) {
        if !macros.is_empty() && !self.is_header() {
            self.push("\n// Copy these to where the program can see them.");
        }
        self.push(macros);
    }

    pub(super) fn finish(mut self) -> Export {
        let (asset, icons) = (self.target.asset, self.target.wide_codes.icons(self.target.asset));
        // An icon such as `read` takes over the name of a macro that only the code above needs.
        for constant in icons.iter().map(|icon| icon.constant_in(&asset.name)) {
            if [' ', '('].iter().any(|end| self.text.contains(&format!("#define {constant}{end}")))
            {
                self.push(&format!("\n#undef {constant}\n"));
            }
        }
        self.names(&icons::c(&asset.name, &icons));
        self.close()
    }

    /// Ends the file, with no macros for its icons.
    pub(super) fn close(mut self) -> Export {
        let asset = self.target.asset;
        self.push(&shaped::c_check(asset));
        self.names(&shaped::c_texts(asset));
        if self.is_header() {
            self.push("\n#endif\n");
        }
        self.target.export(self.text, self.flash_bytes)
    }
}
