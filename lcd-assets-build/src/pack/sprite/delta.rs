//! Any picture: small steps from the previous pixel, and copies from the last 64.

use lcd_assets_format::picture::delta::{
    ABOVE, COPY, FAR, HISTORY, LITERALS, NEAR, RECENT, REPEAT,
};

const MOST_LITERALS: usize = 8;
/// A longer row of far steps is stored as literals, for speed.
const MOST_FAR_STEPS: usize = 2;

/// `to` as a change of green from `from`, and what red and blue change by beyond half of that.
fn step(from: u16, to: u16) -> (i32, i32, i32) {
    let channels = |color: u16| [color >> 11, color >> 5 & 63, color & 31].map(i32::from);
    let ([r0, g0, b0], [r1, g1, b1]) = (channels(from), channels(to));
    let green = g1 - g0;
    (green, r1 - r0 - (green >> 1), b1 - b0 - (green >> 1))
}

pub(super) fn encode(frame: &[u16], width: usize, progress: impl Fn(usize)) -> Vec<u8> {
    // The decoder's history starts black.
    let pixels = [&[0; HISTORY], frame].concat();
    let mut bytes: Vec<u8> = Vec::new();
    // Where each colour was last seen, and where each pixel's colour was seen before it.
    let (mut latest, mut earlier) = (vec![0u32; 1 << 16], [0u32; 2 * HISTORY]);
    // The pixels from `coded` to `at` have no short code, and wait for `leaps`.
    let (mut at, mut coded, mut seen) = (HISTORY, HISTORY, 1);
    while at < pixels.len() {
        for place in seen..at {
            earlier[place % earlier.len()] =
                std::mem::replace(&mut latest[usize::from(pixels[place])], place as u32);
            if place % 0x10000 == 0 {
                progress(place);
            }
        }
        seen = at;
        let matching = |distance: usize, most: usize| {
            let most = most.min(pixels.len() - at);
            (0..most).take_while(|i| pixels[at + i] == pixels[at + i - distance]).count()
        };
        let repeat = (matching(1, 256), REPEAT);
        let (run, code) =
            if width <= HISTORY { repeat.max((matching(width, 256), ABOVE)) } else { repeat };
        let (mut copy, mut distance) = (0, 0);
        let mut place = latest[usize::from(pixels[at])] as usize;
        while run < 8 && copy < 10 && place != 0 && at - place <= HISTORY {
            let length = matching(at - place, 10);
            if length > copy {
                (copy, distance) = (length, (at - place) as u8);
            }
            place = earlier[place % earlier.len()] as usize;
        }
        let (done, short): (usize, &[u8]) = match (run, step(pixels[at - 1], pixels[at])) {
            _ if copy >= 3 && copy > run + 1 => (copy, &[COPY + copy as u8 - 3, distance]),
            (2..=15, _) => (run, &[code + run as u8 - 1]),
            (16.., _) => (run, &[code + 15, (run - 1) as u8]),
            // A run of one is no shorter than this, and decodes more slowly.
            _ if copy > 0 => (1, &[RECENT + distance % HISTORY as u8]),
            (_, (green @ -16..16, red @ 0..2, blue @ 0..2)) => {
                (1, &[NEAR + (red << 6 | blue << 5 | (green + 16)) as u8])
            }
            _ => {
                at += 1;
                continue;
            }
        };
        leaps(&pixels[coded - 1..at], &mut bytes);
        bytes.extend_from_slice(short);
        at += done;
        coded = at;
    }
    leaps(&pixels[coded - 1..], &mut bytes);
    bytes
}

/// Codes all but the first of `pixels`, which each need two bytes.
///
/// A row of literals takes a byte more than one of far steps, but decodes sooner.
fn leaps(pixels: &[u16], bytes: &mut Vec<u8>) {
    let far = |pair: &[u16]| match step(pair[0], pair[1]) {
        (green @ -32..32, red @ -4..4, blue @ -4..4) => {
            let code = (red + 4) << 9 | (blue + 4) << 6 | (green + 32);
            Some([FAR + (code >> 8) as u8, code as u8])
        }
        _ => None,
    };
    for first in (1..pixels.len()).step_by(MOST_LITERALS) {
        let some = &pixels[first - 1..pixels.len().min(first + MOST_LITERALS)];
        let count = some.len() - 1;
        if count <= MOST_FAR_STEPS && some.windows(2).all(|pair| far(pair).is_some()) {
            bytes.extend(some.windows(2).filter_map(far).flatten());
        } else {
            bytes.push(LITERALS + (count - 1) as u8);
            bytes.extend(some[1..].iter().flat_map(|pixel| pixel.to_le_bytes()));
        }
    }
}
