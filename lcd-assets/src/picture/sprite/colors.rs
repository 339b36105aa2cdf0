//! The colour decoders. Each gives one pixel a call, so that a bus can send the last meanwhile.

use lcd_assets_format::picture::REPEATED;
use lcd_assets_format::picture::delta::{
    ABOVE, COPY, FAR, HISTORY, LITERALS, NEAR, RECENT, REPEAT,
};

use super::Sprite;
use crate::flash::Flash;

/// A `distance` that stands for pixels stored whole.
const LITERAL: u8 = 0;
/// A `bits_left` that stands for a run of the palette colour in `last`.
const RUN: u8 = 0xff;

/// Gives the low and the high byte apart: AVR code would only have to take a word apart again.
pub(crate) type Decode = fn(&mut Colors) -> (u8, u8);

#[inline(always)]
fn join(low: u8, high: u8) -> u16 {
    u16::from_le_bytes([low, high])
}

#[inline(always)]
fn halves(color: u16) -> (u8, u8) {
    color.to_le_bytes().into()
}

/// A decoder's state. The order keeps the small fields within reach of AVR's short offsets.
#[repr(C)]
pub(crate) struct Colors {
    codes: Flash,
    decode: Decode,
    /// The pixels that the current code still gives.
    left: u8,
    /// How far back the delta encoding copies them from, and how far back the pixel above is.
    distance: u8,
    row_distance: u8,
    /// Where the next pixel goes in `history`.
    head: u8,
    /// A byte of palette indices, how many of its bits are left, and how many an index takes.
    indices: u8,
    bits_left: u8,
    index_bits: u8,
    raw: bool,
    last: u16,
    palette: Flash,
    history: [u16; HISTORY],
}

impl Colors {
    #[inline(always)]
    pub(crate) fn new(sprite: Sprite) -> Self {
        let mut palette = sprite.sheet.flash.at(sprite.palette());
        let index_bits = match palette.next_byte() {
            _ if sprite.sheet.flags & super::ENCODING != super::PALETTE => 0,
            0..2 => 1,
            2..4 => 2,
            4..16 => 4,
            _ => 8,
        };
        Self {
            codes: sprite.sheet.flash.at(sprite.start(0)),
            decode: sprite.decode,
            left: 0,
            distance: 0,
            row_distance: sprite.sheet.width as u8,
            head: 0,
            indices: 0,
            bits_left: 0,
            index_bits,
            raw: sprite.is_raw(),
            last: 0,
            palette,
            history: [0; HISTORY],
        }
    }

    #[inline(always)]
    pub(crate) fn next(&mut self) -> u16 {
        self.next_by(self.decode)
    }

    /// The same, for a loop that keeps the sprite's decoder in a register.
    #[inline(always)]
    pub(crate) fn next_by(&mut self, decode: Decode) -> u16 {
        let (low, high) = decode(self);
        join(low, high)
    }

    pub(super) fn skip(&mut self, pixels: u16) {
        if self.raw {
            self.codes = self.codes.at(usize::from(pixels).saturating_mul(2));
        } else {
            for _ in 0..pixels {
                self.next();
            }
        }
    }

    #[inline(always)]
    fn look_up(&self, index: u8) -> u16 {
        self.palette.word(usize::from(index) * 2)
    }

    #[inline(always)]
    fn back(&self, distance: u8) -> u16 {
        self.history[usize::from(self.head.wrapping_sub(distance)) % HISTORY]
    }
}

pub(super) fn raw(state: &mut Colors) -> (u8, u8) {
    let high = state.codes.next_byte();
    (state.codes.next_byte(), high)
}

pub(super) fn raw_little(state: &mut Colors) -> (u8, u8) {
    halves(state.codes.next_word())
}

pub(super) fn palette(state: &mut Colors) -> (u8, u8) {
    if state.left == 0 {
        let code = state.codes.next_byte();
        state.left = code & !REPEATED;
        state.bits_left = 0;
        if code & REPEATED != 0 {
            state.bits_left = RUN;
            let index = state.codes.next_byte();
            state.last = state.look_up(index);
        }
    } else {
        state.left -= 1;
    }
    if state.bits_left == RUN {
        return halves(state.last);
    }
    if state.bits_left == 0 {
        state.indices = state.codes.next_byte();
        state.bits_left = 8;
    }
    let [rest, index] = (u16::from(state.indices) << state.index_bits).to_le_bytes();
    state.indices = rest;
    state.bits_left -= state.index_bits;
    halves(state.look_up(index))
}

pub(super) fn delta(state: &mut Colors) -> (u8, u8) {
    let color = 'color: {
        if state.left == 0 {
            let code = state.codes.next_byte();
            let count = code & 15;
            let (distance, left) = match code {
                NEAR..RECENT => {
                    let mut color = step(state.last, code & 31, const { bias(16, 0) });
                    if code & 0x40 != 0 {
                        color = color.wrapping_add(RED);
                    }
                    if code & 0x20 != 0 {
                        color = color.wrapping_add(1);
                    }
                    break 'color color;
                }
                RECENT..FAR => break 'color state.back(code),
                FAR..REPEAT => {
                    let more = state.codes.next_byte();
                    let rest = join(((code << 2) & 4) | more >> 6, (code & 14) << 2);
                    break 'color step(
                        state.last.wrapping_add(rest),
                        more & 63,
                        const { bias(32, 4) },
                    );
                }
                REPEAT..COPY => (
                    if code < ABOVE { 1 } else { state.row_distance },
                    if count == 15 { state.codes.next_byte() } else { count },
                ),
                COPY..LITERALS => (state.codes.next_byte(), count + 2),
                LITERALS.. => (LITERAL, count - 8),
            };
            (state.distance, state.left) = (distance, left);
        } else {
            state.left -= 1;
        }
        if state.distance == LITERAL { state.codes.next_word() } else { state.back(state.distance) }
    };
    let at = state.head % HISTORY as u8;
    (state.head, state.last) = (at + 1, color);
    state.history[usize::from(at)] = color;
    halves(color)
}

/// One step of red.
const RED: u16 = 0x0800;

/// Changes are stored with a bias added, so that the sums are of bytes. This is what to take off
/// again for a bias of `green`, and of `rest` on what red and blue change by beyond half of green.
const fn bias(green: u16, rest: u16) -> u16 {
    (green << 5).wrapping_add((green / 2 + rest).wrapping_mul(RED + 1))
}

/// Adds `green`, and half of it to red and to blue.
#[inline(always)]
fn step(from: u16, green: u8, bias: u16) -> u16 {
    let half = green / 2;
    from.wrapping_add(join(green << 5 | half, half << 3 | green >> 3)).wrapping_sub(bias)
}
