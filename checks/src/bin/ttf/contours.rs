//! The outline of a grid of pixels.

use std::collections::BTreeSet;

pub(super) type Point = (i32, i32);

/// The corners of every boundary between ink and paper, in pixels from the top left, with the ink on
/// the right hand. Neighbouring pixels share one contour, so that smoothing shows no seam.
pub(super) fn contours(rows: &[u8; 8]) -> Vec<Vec<Point>> {
    let ink = |x: i32, y: i32| {
        (0..5).contains(&x) && (0..8).contains(&y) && rows[y as usize] & (0x10 >> x) != 0
    };
    // Each edge is its start and its direction.
    let mut edges = BTreeSet::new();
    for (x, y) in (0..8).flat_map(|y| (0..5).map(move |x| (x, y))).filter(|&(x, y)| ink(x, y)) {
        let sides = [
            ((x, y), (1, 0)),
            ((x + 1, y), (0, 1)),
            ((x + 1, y + 1), (-1, 0)),
            ((x, y + 1), (0, -1)),
        ];
        edges.extend(sides.into_iter().filter(|&(_, (dx, dy))| !ink(x + dy, y - dx)));
    }

    let mut contours = Vec::new();
    while let Some(&first) = edges.first() {
        let mut corners = Vec::new();
        let (mut at, mut heading) = first;
        loop {
            let (dx, dy) = heading;
            at = (at.0 + dx, at.1 + dy);
            // Turning right first keeps pixels that touch at a corner from crossing contours.
            let next = [(-dy, dx), (dx, dy), (dy, -dx)]
                .into_iter()
                .find(|&turn| edges.remove(&(at, turn)))
                .expect("a boundary is closed");
            if next != heading {
                corners.push(at);
            }
            heading = next;
            if (at, heading) == first {
                break;
            }
        }
        contours.push(corners);
    }
    contours
}

#[cfg(test)]
mod tests {
    use super::contours;

    #[test]
    fn a_bar_is_one_clockwise_rectangle() {
        assert_eq!(contours(&[0x0E, 0, 0, 0, 0, 0, 0, 0]), [[(4, 0), (4, 1), (1, 1), (1, 0)]]);
    }

    #[test]
    fn a_frame_is_two_contours_and_so_is_a_diagonal_pair() {
        assert_eq!(contours(&[0x1C, 0x14, 0x1C, 0, 0, 0, 0, 0]).len(), 2);
        assert_eq!(contours(&[0x10, 0x08, 0, 0, 0, 0, 0, 0]).len(), 2);
    }
}
