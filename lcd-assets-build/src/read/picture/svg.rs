//! SVG drawings, rendered at the size that is asked for.

use std::sync::{Arc, Mutex, PoisonError};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, ImageHrefResolver, ImageKind};

use super::{Body, Picture};
use crate::files::{Input, Reading};
use crate::limits;
use crate::options::{Area, Options};
use crate::raster::image::Image;
use crate::raster::scale::scale;
use crate::raster::view::View;

const TEXT_LEFT_OUT: &str = "text inside an SVG is not drawn; convert it to paths";
const LINK_LEFT_OUT: &str = "a picture that an SVG only links to is not drawn; embed it";

pub(crate) struct Drawing {
    tree: Box<usvg::Tree>,
    /// The longest side of the pictures inside; 0 if there are none.
    picture_side: u32,
    /// Its exact width and height, which need not be whole.
    pub(crate) size: (f32, f32),
    pub(crate) uses_current_color: bool,
}

/// What was found of the pictures that a drawing has inside or links to.
#[derive(Default)]
struct Inside {
    pixels: u64,
    longest_side: u32,
    has_links: bool,
    problem: Option<String>,
}

pub(super) fn open(bytes: &[u8], options: &Options) -> Reading<Picture> {
    let (text, unread_color) = super::css::simplify(&decode(bytes)?);
    let style_sheet = options.color.map(|[r, g, b]| format!("svg {{ color: rgb({r},{g},{b}) }}"));
    let settings = usvg::Options { style_sheet, ..Default::default() };
    let inside = Mutex::new(Inside::default());
    let found = || inside.lock().unwrap_or_else(PoisonError::into_inner);
    let mut resolvers = usvg::Resolvers::default();
    // A drawing must not make the build read other files.
    resolvers.image_href.resolve_string = Box::new(|_, _, _| {
        found().has_links = true;
        None
    });
    resolvers.image_href.resolve_data = Box::new(|_, data, settings, resolvers| {
        if super::is_svg(&data) {
            let nested = ImageHrefResolver::default_data_resolver();
            return nested("image/svg+xml", data, settings, resolvers);
        }
        found().take(&data)
    });
    let tree = usvg::Tree::from_str(&text, &settings, &resolvers)
        .map_err(|error| format!("the SVG drawing is cut short or damaged ({error})"))?;
    let inside = std::mem::take(&mut *found());
    if let Some(problem) = inside.problem {
        return Err(format!("a picture inside it cannot be drawn: {problem}"));
    }
    let has_text = ["<text", "<svg:text", "<flowRoot"].iter().any(|tag| text.contains(tag));
    let warnings = [has_text.then_some(TEXT_LEFT_OUT), inside.has_links.then_some(LINK_LEFT_OUT)];
    let size = (tree.size().width(), tree.size().height());
    let drawing = Drawing {
        tree: Box::new(tree),
        picture_side: inside.longest_side,
        size,
        uses_current_color: text.contains("currentColor"),
    };
    let (width, height) = (whole(size.0) as u32, whole(size.1) as u32);
    let warnings = warnings.into_iter().flatten().map(String::from).chain(unread_color).collect();
    let body = Body::Drawing(drawing);
    Ok(Picture { width, height, upright: View::default(), frames: 1, body, warnings })
}

fn whole(length: f32) -> f32 {
    length.round().max(1.0)
}

/// Text is not drawn, so a wrong or missing declaration can harm only comments and names.
fn decode(bytes: &[u8]) -> Reading<String> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0") {
        return Err("it is UTF-32; save it as UTF-8".into());
    }
    let declared = || {
        let head = super::ascii(&bytes[..bytes.len().min(200)]);
        let label = head.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
        Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
    };
    let unmarked = match bytes {
        [_, 0, ..] => UTF_16LE,
        [0, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => declared().unwrap_or(UTF_8),
    };
    let text = unmarked.decode(bytes).0.replace('\u{feff}', "");
    // CSS takes this word in any case, and the renderer in one.
    let text = text.replace("currentcolor", "currentColor");
    Ok(text.trim_matches(|c: char| c.is_whitespace() || c.is_control()).to_owned())
}

impl Inside {
    fn take(&mut self, bytes: &[u8]) -> Option<ImageKind> {
        if self.problem.is_some() {
            return None;
        }
        let png = self.as_png(bytes).map_err(|problem| self.problem = Some(problem));
        png.ok().map(|png| ImageKind::PNG(Arc::new(png)))
    }

    /// Our readers have limits and name a damaged file, where the renderer would just leave it out.
    fn as_png(&mut self, bytes: &[u8]) -> Reading<Vec<u8>> {
        if !super::has_signature(bytes) {
            return Err(super::UNKNOWN.into());
        }
        let picture = super::open(&Input::bytes("", bytes), &Options::default())?;
        let Picture { width, height, upright, frames, body: Body::Pixels(pixels), .. } = picture
        else {
            return Err(super::UNKNOWN.into());
        };
        self.longest_side = self.longest_side.max(width).max(height);
        self.pixels += u64::from(width) * u64::from(height) * frames as u64;
        if self.pixels > limits::PIXELS_IN_DRAWING {
            let limit = limits::PIXELS_IN_DRAWING / 1_000_000;
            return Err(format!("together they are over the limit of {limit} megapixels"));
        }
        let mut first = None;
        pixels.decode(&mut |samples, _| {
            let all = Area::whole(width, height);
            first
                .get_or_insert_with(|| upright.apply(scale(samples, all, (width, height), |_| {})));
        })?;
        let Image { width, height, pixels } = pixels.profile.apply(first.ok_or(super::UNKNOWN)?);
        let mut png = Vec::new();
        PngEncoder::new_with_quality(&mut png, CompressionType::Uncompressed, FilterType::NoFilter)
            .write_image(pixels.as_flattened(), width, height, ExtendedColorType::Rgba8)
            .map_err(|error| error.to_string())?;
        Ok(png)
    }
}

impl Drawing {
    /// `area` of the drawing, at the given size.
    pub(crate) fn render(&self, area: Area, (width, height): (u32, u32)) -> Image {
        const LONGEST: u32 = 2048;
        // The renderer shrinks a picture by picking pixels, so it is drawn larger and averaged.
        let times = (self.picture_side.min(LONGEST) / width.max(height)).max(1);
        let large = self.draw(area, width * times, height * times);
        if times == 1 {
            return large;
        }
        let all = Area::whole(large.width, large.height);
        scale(large.samples(), all, (width, height), |_| {})
    }

    fn draw(&self, area: Area, width: u32, height: u32) -> Image {
        let Some(mut pixmap) = Pixmap::new(width, height) else {
            return Image::new(width, height);
        };
        let (across, down) = self.size;
        let transform = Transform::from_scale(whole(across) / across, whole(down) / down)
            .post_translate(-(area.x as f32), -(area.y as f32))
            .post_scale(width as f32 / area.width as f32, height as f32 / area.height as f32);
        resvg::render(&self.tree, transform, &mut pixmap.as_mut());
        let colors = pixmap.pixels().iter().map(|pixel| pixel.demultiply());
        let pixels = colors.map(|color| [color.red(), color.green(), color.blue(), color.alpha()]);
        Image { width, height, pixels: pixels.collect() }
    }
}
