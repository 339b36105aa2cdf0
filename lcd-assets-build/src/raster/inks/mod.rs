//! Reducing a picture to a palette's inks.

mod gamut;
mod matching;

use std::collections::HashMap;

use super::artwork::is_flat_art;
use super::dither::{bayer, diffuse, reduce};
use super::image::{Image, Pixel, distance, luma};
use crate::options::Dither;
use crate::palette::Palette;
use gamut::{Color, Gamut, color_of, nearest_on_line};
use matching::{Matcher, chroma};

/// For each pixel, the place of its ink in `palette`. A pixel is opaque, or else is not drawn.
pub(crate) fn reduce_to_inks(picture: &Image, palette: &Palette, dither: Dither) -> Vec<u8> {
    let shown = |index: usize| Some(picture.pixels[index]).filter(|pixel| pixel[3] != 0);
    if palette.is_even_gray() {
        return reduce_to_grays(picture, palette, dither);
    }
    let matcher = Matcher::new(palette);
    let mut known = HashMap::new();
    let mut nearest = |pixel: Pixel| *known.entry(pixel).or_insert_with(|| matcher.nearest(pixel));
    if dither == Dither::None {
        return picture.pixels.iter().map(|&pixel| nearest(pixel)).collect();
    }

    let is_flat = flat_pixels(picture, palette);
    let all: Vec<u8> = (0..palette.inks.len() as u8).collect();
    let mut in_color = Gamut::new(palette, &all);
    let mut in_gray = Gamut::new(palette, &matcher.for_grays);
    let has_colors = palette.inks.iter().any(|ink| chroma(ink.look) > 0);
    let mut places = vec![0; picture.pixels.len()];
    diffuse(picture.size(), dither, |x, y, error: Color| {
        /// With more, an error would smear far into the next area.
        const MOST_ERROR: f32 = 200.0;
        /// A pixel this close to grey, or whose nearest mix is, gets no specks of colour.
        const GRAY: u8 = 6;
        let index = y * picture.width as usize + x;
        let pixel @ [r, g, b, _] = shown(index)?;
        if is_flat[index] {
            places[index] = nearest(pixel);
            return None;
        }
        let source = if has_colors { [r, g, b] } else { [luma(pixel); 3] };
        let (colored, gray) = (in_color.nearest_mix(source), in_gray.nearest_mix(source));
        let is_gray = chroma(source) <= GRAY
            || (0..3).all(|c| (colored[c] - gray[c]).abs() <= f32::from(GRAY));
        let (gamut, wanted) = if is_gray { (&in_gray, gray) } else { (&in_color, colored) };
        if dither == Dither::Bayer {
            places[index] = gamut.pattern(wanted, bayer(x, y));
            return None;
        }
        let exact = [0, 1, 2].map(|c| wanted[c] + error[c].clamp(-MOST_ERROR, MOST_ERROR));
        let (place, look) = gamut.nearest_ink(exact);
        places[index] = place;
        Some([0, 1, 2].map(|c| exact[c] - look[c]))
    });
    places
}

fn reduce_to_grays(picture: &Image, palette: &Palette, dither: Dither) -> Vec<u8> {
    let levels = |dither, is_taken: &dyn Fn(usize) -> bool| {
        reduce(picture.size(), palette.end() - 1, dither, |index| {
            let pixel = picture.pixels[index];
            (pixel[3] != 0 && is_taken(index)).then(|| luma(pixel).into())
        })
    };
    if dither == Dither::None || !is_flat_art(picture) {
        return levels(dither, &|_| true);
    }
    let is_flat = flat_pixels(picture, palette);
    let (flat, rest) = (levels(Dither::None, &|_| true), levels(dither, &|index| !is_flat[index]));
    (0..flat.len()).map(|index| if is_flat[index] { flat[index] } else { rest[index] }).collect()
}

/// The pixels that are not dithered: those that are exactly an ink, and in flat art the areas that
/// are meant to be one, with their soft edges.
fn flat_pixels(picture: &Image, palette: &Palette) -> Vec<bool> {
    let (width, pixels) = (picture.width as usize, &picture.pixels);
    // For each colour, its pixels that are like those to the left and above.
    let mut areas: HashMap<Pixel, usize> = HashMap::new();
    for index in (width..pixels.len()).filter(|index| index % width > 0) {
        if pixels[index] == pixels[index - 1] && pixels[index] == pixels[index - width] {
            *areas.entry(pixels[index]).or_default() += 1;
        }
    }
    areas.retain(|&color, area| *area * 400 >= pixels.len() && is_meant_as_ink(color, palette));

    let in_area: Vec<bool> = pixels.iter().map(|pixel| areas.contains_key(pixel)).collect();
    let is_flat = |index: usize| {
        let pixel @ [r, g, b, _] = pixels[index];
        let left = (!index.is_multiple_of(width)).then(|| index - 1);
        let right = (index % width + 1 < width).then_some(index + 1);
        let around = [left, right, index.checked_sub(width), Some(index + width)];
        let is_edge =
            |other: usize| in_area.get(other) == Some(&true) && distance(pixel, pixels[other]) > 8;
        in_area[index]
            || around.into_iter().flatten().any(is_edge)
            || palette.inks.iter().any(|ink| [ink.color, ink.look].contains(&[r, g, b]))
    };
    (0..pixels.len()).map(is_flat).collect()
}

/// Whether a colour is about an ink's pure colour, or its look, or between the two. A logo's red is
/// seldom exactly #f00, but a grey near white is meant to be a grey.
fn is_meant_as_ink([r, g, b, _]: Pixel, palette: &Palette) -> bool {
    palette.inks.iter().any(|ink| {
        let near = nearest_on_line(color_of([r, g, b]), color_of(ink.color), color_of(ink.look));
        let tolerance = if chroma(ink.color) < 64 { 8 } else { 56 };
        distance([r, g, b, 0], [near[0] as u8, near[1] as u8, near[2] as u8, 0]) <= tolerance
    })
}
