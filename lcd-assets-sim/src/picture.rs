//! Pictures of the display, and their PNG files.

use std::path::Path;
use std::{fs, io};

/// An RGBA picture of a display.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    rgba: Vec<u8>,
}

impl Picture {
    /// A picture whose pixel at (x, y) is `pixel(x, y)`, as red, green, blue and alpha.
    pub fn from_fn(width: u32, height: u32, mut pixel: impl FnMut(u32, u32) -> [u8; 4]) -> Self {
        let mut rgba = Vec::with_capacity(width as usize * height as usize * 4);
        for y in 0..height {
            for x in 0..width {
                rgba.extend_from_slice(&pixel(x, y));
            }
        }
        Self { width, height, rgba }
    }

    /// The width in pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The pixel at (x, y), or `None` outside the picture.
    pub fn pixel(&self, x: u32, y: u32) -> Option<[u8; 4]> {
        let index = (y as usize * self.width as usize + x as usize) * 4;
        (x < self.width && y < self.height).then(|| std::array::from_fn(|i| self.rgba[index + i]))
    }

    /// The picture as a PNG file. Fails if it has no pixels.
    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        let mut file = Vec::new();
        let mut writer = self.encoder(&mut file).write_header()?;
        writer.write_image_data(&self.rgba)?;
        writer.finish()?;
        Ok(file)
    }

    /// Writes the picture as a PNG file, making its folder if need be.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        if let Some(folder) = path.as_ref().parent() {
            fs::create_dir_all(folder)?;
        }
        fs::write(path, self.to_png()?)
    }

    /// An animated PNG file of pictures of one size, each with its time in milliseconds.
    pub fn to_animated_png(
        frames: impl ExactSizeIterator<Item = (Picture, u16)>,
    ) -> io::Result<Vec<u8>> {
        let count = frames.len() as u32;
        let mut frames = frames.peekable();
        let (first, _) = frames.peek().ok_or_else(|| io::Error::other("no frames"))?;
        let mut file = Vec::new();
        let mut encoder = first.encoder(&mut file);
        encoder.set_animated(count, 0)?;
        let mut writer = encoder.write_header()?;
        for (picture, milliseconds) in frames {
            writer.set_frame_delay(milliseconds, 1000)?;
            writer.write_image_data(&picture.rgba)?;
        }
        writer.finish()?;
        Ok(file)
    }

    fn encoder<'a>(&self, file: &'a mut Vec<u8>) -> png::Encoder<'static, &'a mut Vec<u8>> {
        let mut encoder = png::Encoder::new(file, self.width, self.height);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_filter(png::Filter::Up);
        encoder
    }
}
