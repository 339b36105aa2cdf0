//! Making the pixels hang together as the drawing does.

use std::collections::BTreeSet;

use super::plane::{Plane, Point, steps};

/// The parts of the drawing that do not touch each other.
fn parts(drawing: &Plane) -> Vec<Vec<Point>> {
    let mut waiting = drawing.cells.clone();
    let mut parts = Vec::new();
    for start in drawing.inked() {
        if !std::mem::take(&mut waiting[drawing.index(start)]) {
            continue;
        }
        let (mut part, mut done) = (vec![start], 0);
        while let Some(&point) = part.get(done) {
            drawing.around(point, |next| {
                if std::mem::take(&mut waiting[drawing.index(next)]) {
                    part.push(next);
                }
            });
            done += 1;
        }
        parts.push(part);
    }
    parts
}

/// Erases what is under half a pixel each way: dust on a scan.
pub(super) fn erase_specks(drawing: &mut Plane, fineness: usize) {
    for part in parts(drawing) {
        // The last point that was reached is at one end of the part.
        let end = part[part.len() - 1];
        if part.iter().all(|&point| 2 * (steps(point, end) + 1) < fineness) {
            part.into_iter().for_each(|point| drawing.set(point, false));
        }
    }
}

/// Adds a pixel for each part that has none, and pixels across each break in a line.
pub(super) fn reconnect(dots: &mut Plane, drawing: &Plane, fineness: usize) {
    let dot_of = |(x, y): Point| (x / fineness, y / fineness);
    let inked = drawing.inked();
    let mut coverage = vec![0u32; dots.cells.len()];
    inked.iter().for_each(|&sample| coverage[dots.index(dot_of(sample))] += 1);
    for part in parts(drawing) {
        let touched = || part.iter().map(|&sample| dot_of(sample));
        if !touched().any(|dot| dots.get(dot))
            && let Some(fullest) = touched().max_by_key(|&dot| coverage[dots.index(dot)])
        {
            dots.set(fullest, true);
        }
    }

    // Each pixel spreads along the ink. Where two meet that are not neighbours, a line is broken.
    let mut owners: Vec<Option<Point>> = vec![None; drawing.cells.len()];
    let mut reached: Vec<Point> =
        inked.into_iter().filter(|&sample| dots.get(dot_of(sample))).collect();
    reached.iter().for_each(|&sample| owners[drawing.index(sample)] = Some(dot_of(sample)));
    let (mut breaks, mut done) = (BTreeSet::new(), 0);
    while let Some(&sample) = reached.get(done) {
        let owner = owners[drawing.index(sample)];
        drawing.around(sample, |next| match (owner, owners[drawing.index(next)]) {
            (Some(one), Some(other)) if steps(one, other) > 1 => {
                breaks.insert((steps(one, other), one.min(other), one.max(other)));
            }
            (_, None) if drawing.get(next) => {
                owners[drawing.index(next)] = owner;
                reached.push(next);
            }
            _ => {}
        });
        done += 1;
    }
    for (_, from, to) in breaks {
        bridge(dots, from, to, &coverage);
    }
}

/// Joins two pixels by a shortest way, over pixels that are on or else over the best covered ones.
fn bridge(dots: &mut Plane, mut from: Point, to: Point, coverage: &[u32]) {
    while steps(from, to) > 1 {
        let mut nearer = Vec::new();
        dots.around(from, |next| {
            nearer.extend((steps(next, to) < steps(from, to)).then_some(next))
        });
        let best =
            nearer.into_iter().max_by_key(|&next| (dots.get(next), coverage[dots.index(next)]));
        from = best.unwrap_or(to);
        dots.set(from, true);
    }
}
