//! SVG drawings, rendered at the size that is asked for.

pub(crate) use imp::Drawing;
pub(super) use imp::open;

pub(super) fn is_svg(head: &[u8]) -> bool {
    let head = String::from_utf8_lossy(head).replace(['\0', '\u{feff}', '\u{fffd}'], "");
    head.trim_start().starts_with('<')
        && (head.contains("<svg") || head.trim_start().starts_with("<?xml"))
}

#[cfg(feature = "svg")]
mod imp {
    use image::metadata::Orientation;
    use image::{Rgba, RgbaImage};
    use resvg::tiny_skia::{Pixmap, Transform};
    use resvg::usvg;

    use crate::files::Input;
    use crate::limits;
    use crate::options::Area;
    use crate::read::file::{self, Reading};
    use crate::read::picture::{Body, Picture};
    use crate::read::text;

    pub(crate) struct Drawing {
        tree: Box<usvg::Tree>,
        /// Whether it has text or pictures inside, which are not drawn.
        pub(crate) incomplete: bool,
    }

    pub(in crate::read::picture) fn open(input: &Input) -> Reading<Picture> {
        let text = text::decode(&file::rest(file::open(input, limits::TEXT_FILE)?)?, None, None)?;
        let mut resolvers = usvg::Resolvers::default();
        // A drawing must not make the build read other files.
        resolvers.image_href.resolve_string = Box::new(|_, _, _| None);
        resolvers.image_href.resolve_data = Box::new(|_, _, _, _| None);
        let tree = usvg::Tree::from_str(&text, &usvg::Options::default(), &resolvers)
            .map_err(|error| format!("the SVG drawing is cut short or damaged ({error})"))?;
        let side = |length: f32| (length.round() as u32).max(1);
        let (width, height) = (side(tree.size().width()), side(tree.size().height()));
        let incomplete = text.contains("<text") || text.contains("<image");
        let body = Body::Drawing(Drawing { tree: Box::new(tree), incomplete });
        Ok(Picture { width, height, orientation: Orientation::NoTransforms, frames: 1, body })
    }

    impl Drawing {
        /// `area` of the drawing, at the given size.
        pub(crate) fn render(&self, area: Area, width: u32, height: u32) -> RgbaImage {
            let Some(mut pixmap) = Pixmap::new(width, height) else {
                return RgbaImage::new(width, height);
            };
            let whole = |length: f32| length.round().max(1.0) / length;
            let transform = Transform::from_scale(
                whole(self.tree.size().width()),
                whole(self.tree.size().height()),
            )
            .post_translate(-(area.x as f32), -(area.y as f32))
            .post_scale(width as f32 / area.width as f32, height as f32 / area.height as f32);
            resvg::render(&self.tree, transform, &mut pixmap.as_mut());
            RgbaImage::from_fn(width, height, |x, y| {
                let color = pixmap.pixels()[(y * width + x) as usize].demultiply();
                Rgba([color.red(), color.green(), color.blue(), color.alpha()])
            })
        }
    }
}

#[cfg(not(feature = "svg"))]
mod imp {
    use crate::options::Area;
    use crate::read::file::Reading;
    use crate::read::picture::Picture;

    /// Cannot be made without the feature.
    pub(crate) struct Drawing {
        never: std::convert::Infallible,
        pub(crate) incomplete: bool,
    }

    pub(in crate::read::picture) fn open(_: &crate::files::Input) -> Reading<Picture> {
        Err("it is an SVG drawing; turn on the feature `svg` of this crate in Cargo.toml".into())
    }

    impl Drawing {
        pub(crate) fn render(&self, _: Area, _: u32, _: u32) -> image::RgbaImage {
            match self.never {}
        }
    }
}
