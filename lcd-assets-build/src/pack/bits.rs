//! Pixels of fewer than eight bits, packed into bytes.

/// Where in a byte the first of its pixels lies.
#[derive(Clone, Copy)]
pub(crate) enum Order {
    HighFirst,
    #[cfg_attr(not(feature = "export"), expect(dead_code))]
    LowFirst,
}

/// `levels` of `bpp` bits each, with zeros to fill the last byte.
pub(crate) fn packed(levels: &[u8], bpp: u8, order: Order) -> impl Iterator<Item = u8> {
    let shift = move |place: u8| match order {
        Order::HighFirst => 8 - bpp - place * bpp,
        Order::LowFirst => place * bpp,
    };
    let byte =
        move |levels: &[u8]| (0..).zip(levels).map(|(place, level)| level << shift(place)).sum();
    levels.chunks(usize::from(8 / bpp)).map(byte)
}

/// The same, with each row of `width` pixels starting on a new byte.
pub(crate) fn rows(levels: &[u8], width: usize, bpp: u8, order: Order) -> Vec<u8> {
    levels.chunks(width.max(1)).flat_map(|row| packed(row, bpp, order)).collect()
}
