//! Pictures in memory.

use std::ops::Range;

/// Red, green, blue, and an alpha that they are not multiplied by.
pub(crate) type Pixel = [u8; 4];

/// How light a pixel's colour is.
pub(crate) fn luma([r, g, b, _]: Pixel) -> u8 {
    ((299 * u32::from(r) + 587 * u32::from(g) + 114 * u32::from(b) + 500) / 1000) as u8
}

/// The largest difference between two pixels' red, green or blue.
pub(crate) fn distance(a: Pixel, b: Pixel) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}

/// `value` out of `most`, as a byte.
pub(crate) fn to_byte(value: u32, most: u32) -> u8 {
    let (value, most) = (u64::from(value), u64::from(most));
    ((value * 255 + most / 2) / most) as u8
}

/// `value` at `alpha` over `under`.
pub(crate) fn blend(value: f32, alpha: u8, under: u8) -> f32 {
    (value * f32::from(alpha) + f32::from(under) * f32::from(255 - alpha)) / 255.0
}

/// The colour of a picture whose shape is only in its alpha, as most icons' is.
pub(crate) fn sole_color<'a>(pixels: impl Iterator<Item = &'a Pixel> + Clone) -> Option<[u8; 3]> {
    /// Scaling and rounding move a channel by less than this.
    const TOLERANCE: u8 = 16;
    pixels.clone().find(|pixel| pixel[3] < 255)?;
    let &[r, g, b, most] = pixels.clone().max_by_key(|pixel| pixel[3])?;
    let is_alike = |&pixel: &Pixel| distance(pixel, [r, g, b, most]) <= TOLERANCE;
    let mut solid = pixels.filter(|pixel| pixel[3] > most / 2);
    (most > 0 && solid.all(is_alike)).then_some([r, g, b])
}

/// Pixels, row by row.
#[derive(Clone)]
pub(crate) struct Image {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) pixels: Vec<Pixel>,
}

impl Image {
    /// A transparent picture.
    pub(crate) fn new(width: u32, height: u32) -> Self {
        Self { width, height, pixels: vec![[0; 4]; width as usize * height as usize] }
    }

    pub(crate) fn size(&self) -> (usize, usize) {
        (self.width as usize, self.height as usize)
    }

    /// The pixels of its four edges.
    pub(crate) fn border(&self) -> impl Iterator<Item = Pixel> {
        let (width, height) = self.size();
        let rows = (0..width).flat_map(move |x| [x, (height - 1) * width + x]);
        let columns = (0..height).flat_map(move |y| [y * width, y * width + width - 1]);
        rows.chain(columns).map(|index| self.pixels[index])
    }

    /// Whether any two pixels differ.
    pub(crate) fn is_drawn(&self) -> bool {
        self.pixels.windows(2).any(|two| two[0] != two[1])
    }

    pub(crate) fn samples(&self) -> Samples<'_> {
        Samples { width: self.width, channels: 4, bytes: self.pixels.as_flattened() }
    }
}

/// A source's pixels as its decoder gave them, which for a photo is smaller than an [`Image`].
#[derive(Clone, Copy)]
pub(crate) struct Samples<'a> {
    pub(crate) width: u32,
    /// Grey; grey and alpha; red, green and blue; or those and alpha: a byte each.
    pub(crate) channels: usize,
    pub(crate) bytes: &'a [u8],
}

impl Samples<'_> {
    /// Replaces `row` with the `columns` of row `y`.
    pub(crate) fn read_row(&self, y: u32, columns: Range<u32>, row: &mut Vec<Pixel>) {
        let start = y as usize * self.width as usize + columns.start as usize;
        let bytes = &self.bytes[start * self.channels..][..columns.len() * self.channels];
        row.clear();
        match self.channels {
            1 => row.extend(bytes.iter().map(|&grey| [grey, grey, grey, 255])),
            2 => row.extend(bytes.as_chunks().0.iter().map(|&[v, alpha]| [v, v, v, alpha])),
            3 => row.extend(bytes.as_chunks().0.iter().map(|&[r, g, b]| [r, g, b, 255])),
            _ => row.extend_from_slice(bytes.as_chunks().0),
        }
    }
}
