//! One picture to frames of the wanted size.

use std::path::Path;

use super::cutting::{self, Cutting};
use crate::error::{Blame, Error, Result};
use crate::files::Input;
use crate::options::{Area, Dither, Options};
use crate::raster::image::{Image, Samples};
use crate::raster::line_art::{self, Tracing};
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
    /// The dots of line art, where a threshold would harm its thin lines.
    pub(super) tracing: Option<Tracing>,
}

/// The frames of one source.
#[derive(Default)]
pub(super) struct Loaded {
    pub(super) frames: Vec<Frame>,
    /// Milliseconds for each frame of an animation; else empty.
    pub(super) delays: Vec<u16>,
    pub(super) warnings: Vec<String>,
    /// Whether any pixel had the colour of `--transparent`.
    pub(super) keyed: bool,
    pub(super) uses_current_color: bool,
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
    pub(super) fn load(&self, job: &Job, options: &Options, peers: usize) -> Result<Loaded> {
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
            loaded: Loaded::default(),
        };
        match &picture.body {
            Body::Drawing(drawing) => loader.draw(drawing),
            Body::Pixels(pixels) => pixels
                .decode(&mut |samples, delay| loader.cut(samples, delay, &pixels.profile))
                .map_err(|problem| self.fault(problem))?,
        }
        let warnings = picture.warnings.iter().map(|warning| format!("{}: {warning}", self.label));
        Ok(Loaded { warnings: warnings.collect(), ..loader.loaded })
    }
}

struct Loader<'a> {
    job: &'a Job,
    options: &'a Options,
    cutting: Cutting,
    animation_frames: usize,
    loaded: Loaded,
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
        /// A drawing's units are arbitrary, so they say little of how thin its lines are.
        const MOST_RATIO: u32 = 21;
        self.loaded.uses_current_color = drawing.uses_current_color;
        for area in self.cutting.areas.clone() {
            let mut image = drawing.render(area, self.stored_size());
            self.loaded.keyed |= clear_key(&mut image, self.options);
            // Its edges are as sharp as any finer copy can show.
            let detail = Detail { wanted: self.ratio(area).min(MOST_RATIO), in_source: u32::MAX };
            self.add(image, Some(detail), &|size| {
                let mut fine = drawing.render(area, size);
                clear_key(&mut fine, self.options);
                fine
            });
        }
    }

    fn cut(&mut self, samples: Samples<'_>, delay: Option<u16>, profile: &Profile) {
        let size = self.stored_size();
        let total = self.cutting.areas.len() * self.animation_frames * size.1 as usize;
        for mut area in self.cutting.areas.clone() {
            let ratio = self.ratio(area);
            let (mut keyed, mut samples) = (None, samples);
            // Before scaling, which would mix the key into its neighbours.
            if self.options.transparent.is_some() {
                let copy = keyed.insert(scale(samples, area, (area.width, area.height), |_| {}));
                self.loaded.keyed |= clear_key(copy, self.options);
                (samples, area) = (copy.samples(), Area { x: 0, y: 0, ..area });
            }
            let done = self.loaded.frames.len() * size.1 as usize;
            let image =
                scale(samples, area, size, |row| self.job.report("scaling", done + row, total));
            let detail = (ratio > 1).then_some(Detail { wanted: ratio, in_source: ratio });
            let finer = |size| profile.apply(scale_smoothly(samples, area, size));
            self.add(profile.apply(image), detail, &finer);
            self.loaded.delays.extend(delay);
        }
    }

    /// `render` gives the same frame at another size.
    fn add(&mut self, image: Image, detail: Option<Detail>, render: &dyn Fn((u32, u32)) -> Image) {
        let view = self.cutting.view;
        let (width, height) = self.stored_size();
        let image = view.apply(image);
        let tracing = detail.filter(|_| self.has_plain_threshold()).and_then(|detail| {
            let fineness = line_art::fineness(&image, detail.wanted)?;
            let fine = view.apply(render((width * fineness, height * fineness)));
            line_art::trace(&image, &fine, detail.in_source)
        });
        self.loaded.frames.push(Frame { image, tracing });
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

/// Samples across one pixel of a frame.
#[derive(Clone, Copy)]
struct Detail {
    /// As many as it takes to see the thinnest line.
    wanted: u32,
    /// As many as the source has.
    in_source: u32,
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
