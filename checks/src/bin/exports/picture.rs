//! Pictures, as the libraries draw them and as the previews have them.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use checks::Result;

/// Red, green, blue and alpha.
pub(crate) type Pixel = [u8; 4];

#[derive(Clone)]
pub(crate) struct Picture {
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) pixels: Vec<Pixel>,
}

pub(crate) fn from_rgb565(color: u16) -> Pixel {
    let widen = |value: u16, most: u16| ((value * 255 + most / 2) / most) as u8;
    [widen(color >> 11, 31), widen(color >> 5 & 63, 63), widen(color & 31, 31), 255]
}

/// `pixel` over the opaque `ground`.
pub(crate) fn over(pixel: Pixel, ground: Pixel) -> Pixel {
    let alpha = u32::from(pixel[3]);
    let mix = |channel: usize| {
        let sum = u32::from(pixel[channel]) * alpha + u32::from(ground[channel]) * (255 - alpha);
        ((sum + 127) / 255) as u8
    };
    [mix(0), mix(1), mix(2), 255]
}

impl Picture {
    pub(crate) fn from_fn(
        width: usize,
        height: usize,
        pixel: impl Fn(usize, usize) -> Pixel,
    ) -> Self {
        let pixels = (0..width * height).map(|index| pixel(index % width, index / width));
        Self { width, height, pixels: pixels.collect() }
    }

    /// From RGB565 with the low byte first, which is what each consumer prints.
    pub(crate) fn from_screen(width: usize, bytes: &[u8]) -> Self {
        let colors = bytes.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair));
        Self { width, height: bytes.len() / 2 / width, pixels: colors.map(from_rgb565).collect() }
    }

    pub(crate) fn pixel(&self, x: usize, y: usize) -> Option<Pixel> {
        (x < self.width && y < self.height).then(|| self.pixels[y * self.width + x])
    }

    pub(crate) fn read(path: &Path) -> Result<Self> {
        let mut decoder = png::Decoder::new(BufReader::new(File::open(path)?));
        decoder.set_transformations(png::Transformations::ALPHA);
        let mut reader = decoder.read_info()?;
        let mut bytes = vec![0; reader.output_buffer_size().ok_or("the picture is too large")?];
        let frame = reader.next_frame(&mut bytes)?;
        let pixels = match frame.color_type {
            png::ColorType::Rgba => bytes.as_chunks().0.to_vec(),
            _ => {
                bytes.as_chunks().0.iter().map(|&[grey, alpha]| [grey, grey, grey, alpha]).collect()
            }
        };
        Ok(Self { width: frame.width as usize, height: frame.height as usize, pixels })
    }

    pub(crate) fn write(&self, path: &Path) -> Result {
        let mut encoder =
            png::Encoder::new(File::create(path)?, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgba);
        Ok(encoder.write_header()?.write_image_data(self.pixels.as_flattened())?)
    }

    /// How `self` differs from `expected` by more than `tolerance` in a channel, if it does.
    pub(crate) fn difference(&self, expected: &Self, tolerance: u8) -> Option<String> {
        if (self.width, self.height) != (expected.width, expected.height) {
            return Some(format!(
                "it is {}x{}, not {}x{}",
                self.width, self.height, expected.width, expected.height
            ));
        }
        let differs = |&index: &usize| {
            let mut channels = self.pixels[index].into_iter().zip(expected.pixels[index]);
            channels.any(|(drawn, wanted)| drawn.abs_diff(wanted) > tolerance)
        };
        let wrong: Vec<usize> = (0..self.pixels.len()).filter(differs).collect();
        let &first = wrong.first()?;
        Some(format!(
            "{} pixels differ; ({}, {}) is {:?}, not {:?}",
            wrong.len(),
            first % self.width,
            first / self.width,
            self.pixels[first],
            expected.pixels[first],
        ))
    }
}
