//! One picture to frames of the wanted size.

use std::path::Path;

use super::cutting::{self, Cutting};
use super::margins;
use crate::error::{Blame, Error, Result};
use crate::files::Input;
use crate::options::{Area, Dither, Options, Threshold};
use crate::raster::artwork::{self, Ground, Sampling};
use crate::raster::image::{Image, Samples};
use crate::raster::line_art::{self, Lines, Tracing};
use crate::raster::scale::{scale, scale_smoothly};
use crate::read::picture::{self, Body, Drawing, Profile};
use crate::{Job, Kind};

/// A picture to read.
pub(super) struct Source {
    /// What messages call it.
    pub(super) label: String,
    /// The name of its frame, if it is one of a set.
    pub(super) name: String,
    pub(super) input: Input,
    /// Which of the job's sources it is, or is part of.
    pub(super) position: usize,
}

pub(super) struct Frame {
    pub(super) image: Image,
    /// The pixels of line art, where a threshold would harm its thin lines.
    pub(super) tracing: Option<Tracing>,
}

impl Frame {
    /// Makes a line icon opaque just where it was traced.
    pub(super) fn follow_tracing(&mut self) {
        if let Some(Tracing { ink: Lines::Opaque([r, g, b]), dots }) = &self.tracing {
            for (pixel, &on) in self.image.pixels.iter_mut().zip(dots) {
                *pixel = [*r, *g, *b, if on { 255 } else { 0 }];
            }
        }
    }
}

/// The frames of one source.
#[derive(Default)]
pub(super) struct Decoded {
    pub(super) frames: Vec<Frame>,
    /// Milliseconds for each frame of an animation; else empty.
    pub(super) delays: Vec<u16>,
    pub(super) warnings: Vec<String>,
    /// Whether any pixel had the colour of `--transparent`.
    pub(super) keyed: bool,
    pub(super) uses_current_color: bool,
    /// Whether it has no plain or transparent background.
    pub(super) is_photo: bool,
    /// By how much it was enlarged, rounded up; 1 if it was not.
    pub(super) enlargement: usize,
}

impl Source {
    pub(super) fn new(job: &Job, path: &Path, position: usize) -> Self {
        let name = crate::read::chars::composed(&crate::name::stem(path));
        Self { label: path.display().to_string(), name, input: job.locate(path), position }
    }

    pub(super) fn fault(&self, problem: impl std::fmt::Display) -> Error {
        Error::new(format!("{}: {problem}", self.label)).blame(Blame::Source(self.position))
    }

    /// `peers` is the number of pictures in the set, this one included.
    pub(super) fn load(&self, job: &Job, options: &Options, peers: usize) -> Result<Decoded> {
        let picture = picture::open(&self.input, options).map_err(|problem| self.fault(problem))?;
        let fault = |problem: String| Error::new(format!("{}: {problem}", self.label));
        let plan = || {
            let cutting = Cutting::new(&picture, options, &fault)?;
            cutting::check_result(cutting.size, peers as u64, options, &fault).map(|()| cutting)
        };
        let cutting = plan().map_err(|error| error.blame(Blame::Source(self.position)))?;
        if peers > 1 && picture.frames > 1 {
            return Err(self.fault("it is an animation, and cannot be one frame of several pictures; convert it by itself"));
        }
        let mut loader = Loader {
            job,
            options,
            cutting,
            animation_frames: picture.frames,
            ground: None,
            decoded: Decoded::default(),
        };
        match &picture.body {
            Body::Drawing(drawing) => loader.draw(drawing),
            Body::Pixels(pixels) => pixels
                .decode(&mut |samples, delay| loader.cut(samples, delay, &pixels.profile))
                .map_err(|problem| self.fault(problem))?,
        }
        let advice = match &loader.decoded.frames[..] {
            [only] if peers == 1 => {
                let size = picture.upright.size((picture.width, picture.height));
                margins::advice(&only.image, size, options)
            }
            _ => None,
        };
        let warnings = picture.warnings.iter().chain(&advice);
        let warnings = warnings.map(|warning| format!("{}: {warning}", self.label));
        let enlargement = loader.stored_size().0.div_ceil(loader.cutting.areas[0].width) as usize;
        Ok(Decoded { warnings: warnings.collect(), enlargement, ..loader.decoded })
    }
}

struct Loader<'a> {
    job: &'a Job,
    options: &'a Options,
    cutting: Cutting,
    animation_frames: usize,
    /// The background that the first frame with anything on it has, and so all frames.
    ground: Option<Ground>,
    decoded: Decoded,
}

impl Loader<'_> {
    /// A frame's size before it is turned.
    fn stored_size(&self) -> (u32, u32) {
        self.cutting.view.size(self.cutting.size)
    }

    /// By how much `area` is shrunk, rounded up.
    fn ratio(&self, area: Area) -> u32 {
        let (width, height) = self.stored_size();
        area.width.div_ceil(width).max(area.height.div_ceil(height))
    }

    fn draw(&mut self, drawing: &Drawing) {
        self.decoded.uses_current_color = drawing.uses_current_color;
        for area in self.cutting.areas.clone() {
            let mut image = drawing.render(area, self.stored_size());
            self.decoded.keyed |= clear_key(&mut image, self.options);
            let options = self.options;
            self.add(image, Origin::Drawing(area), &|size| {
                let mut fine = drawing.render(area, size);
                clear_key(&mut fine, options);
                fine
            });
        }
    }

    fn cut(&mut self, samples: Samples<'_>, delay: Option<u16>, profile: &Profile) {
        let size = self.stored_size();
        let total = self.cutting.areas.len() * self.animation_frames * size.1 as usize;
        for mut area in self.cutting.areas.clone() {
            let (mut keyed, mut samples) = (None, samples);
            // Before scaling, which would mix the key into its neighbours.
            if self.options.transparent.is_some() {
                let copy = keyed.insert(scale(samples, area, (area.width, area.height), |_| {}));
                self.decoded.keyed |= clear_key(copy, self.options);
                (samples, area) = (copy.samples(), Area::whole(area.width, area.height));
            }
            let done = self.decoded.frames.len() * size.1 as usize;
            let image =
                scale(samples, area, size, |row| self.job.report("scaling", done + row, total));
            let finer = |size| profile.apply(scale_smoothly(samples, area, size));
            self.add(profile.apply(image), Origin::Pixels(area), &finer);
            self.decoded.delays.extend(delay);
        }
    }

    /// `render` gives the same frame at another size.
    fn add(&mut self, image: Image, origin: Origin, render: &dyn Fn((u32, u32)) -> Image) {
        let view = self.cutting.view;
        let (width, height) = self.stored_size();
        let image = view.apply(image);
        let finer = |times: u32| view.apply(render((width * times, height * times)));
        let tracing = if self.options.threshold == Some(Threshold::Auto) {
            self.find_artwork(&image, origin, &finer)
        } else {
            self.find_ground(&image);
            self.trace_lines(&image, origin, &finer)
        };
        self.decoded.frames.push(Frame { image, tracing });
    }

    fn find_ground(&mut self, image: &Image) {
        if self.ground.is_none() && !self.decoded.is_photo && image.is_drawn() {
            // Dithering is for shades, so with it only flat art is taken for artwork.
            let is_shaded = || self.options.dither != Dither::None && !artwork::is_flat_art(image);
            self.ground = Ground::of(image).filter(|_| !is_shaded());
            self.decoded.is_photo = self.ground.is_none();
        }
    }

    /// `None` for a photo. `finer` gives the frame at a multiple of its size.
    fn find_artwork(
        &mut self,
        image: &Image,
        origin: Origin,
        finer: &dyn Fn(u32) -> Image,
    ) -> Option<Tracing> {
        let source = if let Origin::Pixels(area) = origin { Some(area) } else { None };
        let sampling = Sampling::new(self.stored_size(), source);
        let is_enough = sampling.fineness == 1 || self.decoded.is_photo;
        let fine = if is_enough { image } else { &finer(sampling.fineness as u32) };
        self.find_ground(fine);
        let dots = match self.ground {
            Some(ground) => artwork::find_ink(fine, ground, sampling),
            None if self.decoded.is_photo => return None,
            None => vec![false; image.pixels.len()],
        };
        Some(Tracing { ink: Lines::Any, dots })
    }

    /// `None` unless the frame is line art that a plain threshold would harm.
    fn trace_lines(
        &self,
        image: &Image,
        origin: Origin,
        finer: &dyn Fn(u32) -> Image,
    ) -> Option<Tracing> {
        /// A drawing's units are arbitrary, so they say little of how thin its lines are.
        const MOST_RATIO: u32 = 21;
        // The samples across a pixel that show the thinnest line, and those that the source has.
        let (wanted, in_source) = match origin {
            _ if !self.has_plain_threshold() => return None,
            Origin::Drawing(area) => (self.ratio(area).min(MOST_RATIO), u32::MAX),
            Origin::Pixels(area) if self.ratio(area) > 1 => (self.ratio(area), self.ratio(area)),
            Origin::Pixels(_) => return None,
        };
        line_art::trace(image, &finer(line_art::fineness(image, wanted)?), in_source)
    }

    /// Whether each pixel will be all or nothing, by a rule that the user has not chosen.
    fn has_plain_threshold(&self) -> bool {
        let Options { dither, threshold, soft_alpha, background, .. } = *self.options;
        match self.job.kind {
            Kind::Sprite => !soft_alpha && background.is_none(),
            _ => dither == Dither::None && threshold.is_none(),
        }
    }
}

/// The part of a source that a frame shows.
#[derive(Clone, Copy)]
enum Origin {
    Drawing(Area),
    Pixels(Area),
}

/// Makes the colour of `--transparent` so, and says whether any pixel had it.
fn clear_key(image: &mut Image, options: &Options) -> bool {
    let Some(key) = options.transparent else { return false };
    let mut found = false;
    for pixel in image.pixels.iter_mut().filter(|pixel| pixel[..3] == key) {
        (pixel[3], found) = (0, true);
    }
    found
}
