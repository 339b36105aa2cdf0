use crate::{Folder, ink};

fn svg(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="black">{body}</svg>"#
    )
}

/// The number of separate regions of `#`, which may touch at corners, or of `.`, which may not.
fn regions(art: &[String], kind: char) -> usize {
    let cells = (0i32..)
        .zip(art)
        .flat_map(|(y, row)| (0i32..).zip(row.chars()).map(move |(x, c)| (x, y, c)));
    let mut left: Vec<_> = cells.filter(|cell| cell.2 == kind).collect();
    let mut count = 0;
    while let Some(start) = left.pop() {
        count += 1;
        let mut open = vec![start];
        while let Some((x, y, _)) = open.pop() {
            let reach = if kind == '#' { 2 } else { 1 };
            open.extend(
                left.extract_if(.., |other| (other.0 - x).pow(2) + (other.1 - y).pow(2) <= reach),
            );
        }
    }
    count
}

#[test]
fn a_thin_cross_stays_a_cross() {
    let folder = Folder::with_pictures();
    let bar = "....#.....";
    let cross = [
        "..........",
        "..........",
        bar,
        bar,
        "..######..",
        bar,
        bar,
        bar,
        "..........",
        "..........",
    ];
    folder.ok("sprite thin-cross.svg --alpha 4 --plain --preview clear.png");
    folder.ok("sprite thin-cross.svg --background white --plain --preview paper.png");
    for source in ["thin-cross.svg", "clear.png", "paper.png"] {
        assert_eq!(folder.art(&format!("pages {source} --resize 10x10")), cross, "{source}");
    }
    let sprite = folder.plain("sprite thin-cross.svg --resize 10x10");
    assert_eq!(sprite.pixels().filter(|pixel| pixel[3] == 255).count(), 11);
}

#[test]
fn a_ring_stays_closed_and_its_dot_stays_apart_at_every_size() {
    let folder = Folder::new();
    for width in [0.5, 1.5] {
        let ring = format!(r#"<circle cx="12.3" cy="11.8" r="8" stroke-width="{width}"/>"#);
        folder.write(
            "a.svg",
            svg(&(ring + r#"<circle cx="12" cy="12" r=".8" fill="black" stroke="none"/>"#)),
        );
        folder.ok("sprite a.svg --resize x120 --color white --background black --plain --preview light.png");
        for size in 10..=16 {
            for source in ["a.svg", "light.png --invert"] {
                let art = folder.art(&format!("pages {source} --resize x{size}"));
                let found = (regions(&art, '#'), regions(&art, '.'));
                assert_eq!(found, (2, 2), "{source}, {width}, {size}\n{}", art.join("\n"));
            }
        }
    }
}

#[test]
fn a_circle_between_two_rows_of_pixels_gets_no_points() {
    let folder = Folder::new();
    folder.write("a.svg", svg(r#"<circle cx="12" cy="12" r="9" stroke-width="1.5"/>"#));
    let art = folder.art("pages a.svg --resize 16x16");
    assert_eq!(art.iter().find(|row| row.contains('#')).unwrap(), ".....######.....");
}

#[test]
fn a_thin_gap_in_a_solid_icon_stays_open() {
    let folder = Folder::new();
    folder.write(
        "a.svg",
        svg(r#"<path d="M0 0h10.5v24H0zM11.3 0H24v24H11.3z" fill="black" stroke="none"/>"#),
    );
    assert_eq!(folder.art("pages a.svg --resize 10x10"), ["####.#####"; 10]);
}

#[test]
fn photos_and_halftones_are_only_averaged() {
    let folder = Folder::new();
    let grey = |value: u32| [value as u8, value as u8, value as u8, 255];
    // A wire against a sky that goes from white to dark.
    folder.picture("photo.png", 200, 200, |x, y| grey(if x == 50 { 0 } else { 255 - y }));
    folder.picture("halftone.png", 200, 200, |x, y| {
        grey(if x % 3 == 0 && y < 150 { 0 } else { 255 })
    });
    for name in ["photo.png", "halftone.png"] {
        let art = |flags: &str| folder.art(&format!("pages {name} --resize 20x20{flags}"));
        assert_eq!(art(""), art(" --threshold 128"), "{name}");
    }
    assert_eq!(ink(&folder.art("pages halftone.png --resize 20x20")), 0);
}
