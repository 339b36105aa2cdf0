//! A job's pictures to the frames of one asset: those of one source, or a named one for each.

use super::frames::{Decoded, Frame, Source};
use super::{cutting, emoji};
use crate::Job;
use crate::error::{Blame, Error, Result};
use crate::limits;
use crate::options::{Options, Resize};
use crate::pack::sheet::Sheet;
use crate::raster::image::{self, Image};
use crate::raster::line_art::{Lines, Tracing};

pub(super) struct Pictures {
    pub(super) sheet: Sheet,
    /// The frames of each source.
    pub(super) groups: Vec<Vec<Frame>>,
    pub(super) warnings: Vec<String>,
    /// The most by which a source was enlarged.
    pub(super) enlargement: usize,
}

pub(super) fn load(job: &Job, options: &Options) -> Result<Pictures> {
    if options.gap > 0 && options.frames.is_none() {
        return Err(Error::usage("--gap is the space between the frames of a sheet; add --frames")
            .on_option("gap"));
    }
    let source = |(position, path): (usize, &std::path::PathBuf)| Source::new(job, path, position);
    let mut sources: Vec<Source> = job.sources.iter().enumerate().map(source).collect();
    if sources.is_empty() {
        return Err(Error::usage(format!("{} needs a picture", job.kind.command())));
    }
    let named = job.names_frames() || options.chooses_characters();
    if options.chooses_characters() {
        sources = emoji::pictures(job, options)?;
        check_set(&sources, options)?;
    } else if named {
        check_set(&sources, options)?;
        sort(&mut sources)?;
    }

    let mut all = Vec::new();
    let mut size = (0, 0);
    for (index, source) in sources.iter().enumerate() {
        job.report("reading", index, sources.len());
        let loaded = source.load(job, options, sources.len())?;
        let Image { width, height, .. } = loaded.frames[0].image;
        if index > 0 && (width, height) != size && options.resize.is_none() {
            return Err(source.fault(format!(
                "it is {width}x{height}, but {} is {}x{}; all frames must have the same size, so use --resize or --fit",
                sources[0].label, size.0, size.1
            )));
        }
        size = (size.0.max(width), size.1.max(height));
        cutting::check_result(size, sources.len() as u64, options, &|problem| {
            source.fault(problem)
        })?;
        all.push(loaded);
    }

    if let Some(Resize::Cover(width, height)) = options.resize {
        size = (width, height);
    }

    let mut warnings = recolor(&sources, &mut all, options);
    if options.transparent.is_some() && !all.iter().any(|loaded| loaded.keyed) {
        warnings.push(format!(
            "{}: no pixel has exactly the colour of --transparent",
            job.source_names()
        ));
    }
    let frames = all.iter().map(|loaded| loaded.frames.len()).sum();
    let mut sheet = Sheet {
        width: size.0 as usize,
        height: size.1 as usize,
        frames,
        is_photo: all[0].is_photo,
        ..Sheet::default()
    };
    // A pattern that matches one animation gives that animation.
    if named && frames == sources.len() {
        sheet.names = sources.into_iter().map(|source| source.name).collect();
    }
    let enlargement = all.iter().map(|loaded| loaded.enlargement).max().unwrap_or(1);
    let mut groups = Vec::new();
    for loaded in all {
        sheet.delays.extend(loaded.delays);
        warnings.extend(loaded.warnings);
        groups.push(loaded.frames.into_iter().map(|frame| centred(frame, size)).collect());
    }
    Ok(Pictures { sheet, groups, warnings, enlargement })
}

fn check_set(sources: &[Source], options: &Options) -> Result<()> {
    let count = sources.len();
    if count > 1 && options.frames.is_some() {
        let problem = format!(
            "--frames cuts one sheet, but there are {count} pictures, each of which is a frame"
        );
        return Err(Error::usage(problem).on_option("frames"));
    }
    if count as u64 > limits::FRAMES {
        let problem = format!("{count} pictures are over the limit of {} frames", limits::FRAMES);
        return Err(Error::new(problem).blame(Blame::Source(0)));
    }
    match sources.iter().find(|source| source.name.len() > limits::FRAME_NAME) {
        Some(source) => {
            Err(source.fault(format!("its name is over the limit of {} bytes", limits::FRAME_NAME)))
        }
        None => Ok(()),
    }
}

/// Into the order of their names. Names that differ only in a last number are the steps of an
/// animation or a gauge, and go by that number.
fn sort(sources: &mut [Source]) -> Result<()> {
    fn split(name: &str) -> (&str, &str) {
        name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len())
    }
    sources.sort_by(|a, b| a.name.cmp(&b.name));
    if let Some([first, second]) = sources.windows(2).find(|pair| pair[0].name == pair[1].name) {
        let problem = format!(
            "its frame would be named `{}`, as that of {} is; rename one",
            first.name, first.label
        );
        return Err(second.fault(problem));
    }
    if sources.iter().all(|source| split(&source.name).0 == split(&sources[0].name).0) {
        sources.sort_by_key(|source| split(&source.name).1.parse::<u128>().ok());
    }
    Ok(())
}

/// `frame` in the middle of a transparent one of `size`, which cuts off what does not fit.
fn centred(mut frame: Frame, (width, height): (u32, u32)) -> Frame {
    fn pad<T: Copy + Default>(
        cells: &[T],
        stride: usize,
        (width, height): (usize, usize),
    ) -> Vec<T> {
        let rows = cells.len() / stride;
        let start = |room: usize, length: usize| room.saturating_sub(length) / 2;
        let mut padded = vec![T::default(); width * height];
        let from = cells.chunks(stride).skip(start(rows, height));
        for (to, from) in padded.chunks_mut(width).skip(start(height, rows)).zip(from) {
            let shared = width.min(stride);
            to[start(width, stride)..][..shared]
                .copy_from_slice(&from[start(stride, width)..][..shared]);
        }
        padded
    }
    let (stride, size) = (frame.image.width as usize, (width as usize, height as usize));
    if frame.image.size() != size {
        let is_padded = width > frame.image.width || height > frame.image.height;
        frame.image = Image { width, height, pixels: pad(&frame.image.pixels, stride, size) };
        // Transparency is off, which among light lines on a dark ground is the lines' state.
        frame.tracing = frame.tracing.filter(|tracing| !is_padded || tracing.ink != Lines::Light);
        if let Some(tracing) = &mut frame.tracing {
            tracing.dots = pad(&tracing.dots, stride, size);
        }
    }
    frame
}

/// Gives `--color` to the icons of one colour, and warns where it is wasted or wanted.
fn recolor(sources: &[Source], all: &mut [Decoded], options: &Options) -> Vec<String> {
    /// No channel of an icon that can be seen is this close to the background's.
    const FAINT: u8 = 24;
    if options.color.is_none() && options.background.is_none() {
        return Vec::new();
    }
    let (mut used, mut unseen) = (false, Vec::new());
    for (source, loaded) in sources.iter().zip(all) {
        used |= loaded.uses_current_color;
        let Some(own) = sole_color(&loaded.frames) else { continue };
        if let Some(color) = options.color {
            loaded.frames.iter_mut().for_each(|frame| paint(frame, color));
            used = true;
        }
        let ink = options.color.unwrap_or(own);
        if options
            .background
            .is_some_and(|ground| (0..3).all(|c| ground[c].abs_diff(ink[c]) < FAINT))
        {
            unseen.push(&source.label);
        }
    }
    let mut warnings = Vec::new();
    if let [first, others @ ..] = &unseen[..] {
        let more =
            if others.is_empty() { String::new() } else { format!(" and {} more", others.len()) };
        warnings.push(format!("{first}{more}: the icon has the colour of the background, and cannot be seen; give it another with --color"));
    }
    if options.color.is_some() && !used {
        warnings.push("--color does nothing: it is for single-colour icons on a transparent background, and for an SVG's currentColor".into());
    }
    warnings
}

/// The one colour of all frames that are not empty.
fn sole_color(frames: &[Frame]) -> Option<[u8; 3]> {
    image::sole_color(frames.iter().flat_map(|frame| &frame.image.pixels))
}

fn paint(frame: &mut Frame, color: [u8; 3]) {
    frame.image.pixels.iter_mut().for_each(|pixel| pixel[..3].copy_from_slice(&color));
    if let Some(Tracing { ink: Lines::Opaque(ink), .. }) = &mut frame.tracing {
        *ink = color;
    }
}
