//! `--fit`, `--cover` and `--threshold auto`, and the warnings that lead to them.

use crate::{Folder, ink};

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];
const CLEAR: [u8; 4] = [0; 4];

/// `colors` has one for `.`, and then one for each letter from `a`.
fn draw(folder: &Folder, name: &str, rows: &[&str], colors: &[[u8; 4]]) {
    let pixel = |x: u32, y: u32| match rows[y as usize].as_bytes()[x as usize] {
        b'.' => colors[0],
        letter => colors[usize::from(letter - b'a') + 1],
    };
    folder.picture(name, rows[0].len() as u32, rows.len() as u32, pixel);
}

fn is_on(art: &[String], x: usize, y: usize) -> bool {
    art[y].as_bytes()[x] == b'#'
}

#[test]
fn fit_keeps_the_shape_within_the_box() {
    let folder = Folder::with_pictures();
    let size =
        |flags: &str| folder.plain(&format!("pages two-colour-logo.png {flags}")).dimensions();
    assert_eq!(size("--fit 128x32"), (64, 32));
    assert_eq!(size("--fit 50x500"), (50, 25));
    assert_eq!(size("--fit 128x32 --rotate 90"), (16, 32));
    assert_eq!(size("--fit 20x20 --frames 2x1"), (20, 40));
    assert_eq!(folder.plain("sprite small-viewbox.svg --fit 96x96").dimensions(), (96, 64));
    folder.fails(2, "pages two-colour-logo.png --fit 128x", &["fit", "128x64"]);
    folder.fails(2, "pages two-colour-logo.png --fit 8x8 --resize 8x8", &["only one"]);
    folder.fails(1, "pages two-colour-logo.png --cover 9000x9", &["8192"]);
}

#[test]
fn cover_cuts_the_excess_off_equally() {
    let folder = Folder::new();
    draw(&folder, "a.png", &["aa.aa..a", "aaa...aa"], &[WHITE, BLACK]);
    assert_eq!(folder.art("pages a.png --cover 4x2"), [".##.", "#..."]);
    assert_eq!(folder.art("pages a.png --cover 2x4 --rotate 90"), ["#.", ".#", ".#", ".."]);
    // The cut falls inside the source's pixels.
    assert_eq!(folder.art("pages a.png --cover 6x4"), [".####.", ".####.", "#.....", "#....."]);
    draw(&folder, "tall.png", &["a", ".", "a"], &[WHITE, BLACK]);
    assert_eq!(folder.art("pages a.png tall.png --cover 2x2"), ["##", "..", "..", ".."]);
}

#[test]
fn a_lost_shape_gets_a_warning_and_auto_keeps_it() {
    let folder = Folder::with_pictures();
    let logo = "pages two-colour-logo.png --resize 128x";
    let ring = |art: &[String]| art.iter().map(|row| row[..56].matches('#').count()).sum::<usize>();
    assert!(folder.ok(logo).err.contains("--threshold auto"));
    let (plain, auto) = (folder.art(logo), folder.art(&format!("{logo} --threshold auto")));
    assert_eq!(ring(&plain), 0);
    assert!(ring(&auto) > 900 && !is_on(&auto, 29, 32), "{auto:#?}");
    assert!((ink(&auto) - ring(&auto)).abs_diff(ink(&plain)) < ink(&plain) / 12);
    for chosen in ["--threshold auto", "--threshold 128", "--dither bayer"] {
        assert_eq!(folder.ok(&format!("{logo} {chosen}")).err, "");
    }
    // A light fill inside a dark outline is meant to be empty.
    let outlined = |x: u32, y: u32| {
        [[255, 230, 0, 255], BLACK, CLEAR]
            [(x.abs_diff(16).max(y.abs_diff(16)).clamp(8, 12) as usize - 8) / 2]
    };
    folder.picture("outlined.png", 32, 32, outlined);
    assert_eq!(folder.ok("pages outlined.png").err, "");
}

#[test]
fn auto_takes_any_colour_on_any_background() {
    let folder = Folder::new();
    let rows = ["...........", ".aa..bb..c.", ".aa..bb..c.", "..........."];
    let expected = rows.map(|row| row.replace(['a', 'b', 'c'], "#"));
    let inks = [[255, 255, 0, 255], [0, 0, 60, 255], [220, 220, 220, 255]];
    for ground in [WHITE, BLACK, CLEAR, [0, 128, 128, 255]] {
        draw(&folder, "a.png", &rows, &[&[ground][..], &inks].concat());
        assert_eq!(folder.art("pages a.png --threshold auto"), expected, "{ground:?}");
        assert_eq!(ink(&folder.art("pages a.png --threshold auto --invert")), 44 - 10);
        assert_eq!(folder.art("pages a.png --threshold auto --dither atkinson"), expected);
    }
}

#[test]
fn auto_keeps_the_letters_on_a_badge_and_thin_lines() {
    let folder = Folder::new();
    for (badge, letter) in [("#fd0", "#222"), ("#06c", "white")] {
        folder.write(
            "a.svg",
            format!(
                r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 32">
                <rect x="2" y="2" width="28" height="28" fill="{badge}"/>
                <rect x="10" y="10" width="12" height="12" fill="none" stroke="{letter}" stroke-width="4"/>
                <path d="M36 16.1H60" stroke="#fcc" stroke-width="0.3"/></svg>"##
            ),
        );
        let art = folder.art("pages a.svg --fit 64x64 --threshold auto");
        assert_eq!(art[15][..32], *"..######....########....######..", "{badge}");
        assert_eq!(ink(&art[14..18].iter().map(|row| row[38..58].into()).collect::<Vec<_>>()), 20);
    }
}

fn photo(folder: &Folder, darkest: u32) {
    let mut rng = fastrand::Rng::with_seed(3);
    let noise: Vec<u32> = (0..64 * 64).map(|_| rng.u32(..8)).collect();
    folder.picture("photo.png", 64, 64, |x, y| {
        let shade = (darkest + x + noise[(y * 64 + x) as usize]) as u8;
        [shade, shade, shade, 255]
    });
}

#[test]
fn auto_parts_a_dark_and_a_light_photo_in_the_middle() {
    let folder = Folder::new();
    for darkest in [0, 180] {
        photo(&folder, darkest);
        let art = folder.art("pages photo.png --threshold auto");
        assert!(ink(&art).abs_diff(2048) < 200 && is_on(&art, 0, 0) && !is_on(&art, 63, 0));
    }
}

#[test]
fn all_frames_have_the_background_of_the_first() {
    let folder = Folder::new();
    draw(&folder, "a.png", &["......aaa", "....a.a.a", "......aaa"], &[BLACK, [200, 0, 0, 255]]);
    let art = folder.art("pages a.png --frames 3x1 --threshold auto");
    assert_eq!(art, ["...", "...", "...", "...", ".#.", "...", "###", "#.#", "###"]);
}

#[test]
fn an_oled_preview_warns_of_a_negative() {
    let folder = Folder::new();
    draw(&folder, "art.png", &["....", ".aa.", "...."], &[BLACK, WHITE]);
    photo(&folder, 100);
    let said = |line: &str| folder.ok(&format!("pages {line} --preview a.png")).err;
    assert!(said("art.png --display ssd1306").contains("--threshold auto"));
    assert!(said("photo.png --display sh1106 --threshold auto").contains("--invert"));
    for right in ["art.png --threshold auto", "art.png --invert", "photo.png --invert"] {
        assert_eq!(said(&format!("{right} --display ssd1306")), "");
    }
    assert_eq!(said("photo.png --display st7565"), "");
}

#[test]
fn a_thin_frame_is_not_the_background() {
    let folder = Folder::new();
    let is_inked = |x: u32, y: u32| {
        x.min(y) == 0 || x == 63 || y == 31 || (20..40).contains(&x) && (10..20).contains(&y)
    };
    folder.picture("a.png", 64, 32, |x, y| if is_inked(x, y) { BLACK } else { WHITE });
    assert_eq!(folder.ok("pages a.png --display ssd1306").err, "");
    // The frame has 188 pixels, and the box 200.
    assert_eq!(ink(&folder.art("pages a.png --threshold auto")), 388);
}

#[test]
fn an_automatic_threshold_advises_dithering_only_for_a_photo() {
    let folder = Folder::with_pictures();
    photo(&folder, 100);
    let said = |line: &str| folder.ok(&format!("pages {line}")).err;
    assert!(said("photo.png --threshold auto").contains("--dither atkinson"));
    // A shaded logo on white, and a dark one on a faint gradient.
    let gray = |shade: u32| [shade as u8, shade as u8, shade as u8, 255];
    let is_logo = |x, y| (8..56).contains(&x) && (8..56).contains(&y);
    folder.picture("shaded.png", 64, 64, |x, y| gray(if is_logo(x, y) { x + y } else { 255 }));
    folder.picture("faint.png", 64, 64, |x, y| gray(if is_logo(x, y) { 0 } else { 220 + x / 2 }));
    for quiet in [
        "photo.png",
        "photo.png --threshold auto --dither bayer",
        "photo.png --threshold auto --dither none",
        "photo.png --threshold auto --resize 32x32",
        "shaded.png --threshold auto",
        "faint.png --threshold auto",
        "two-colour-logo.png --threshold auto --fit 128x64",
        "thin-cross.svg --threshold auto --fit 64x64",
    ] {
        assert_eq!(said(quiet), "", "{quiet}");
    }
}

#[test]
fn wide_margins_get_a_warning_with_the_crop_that_removes_them() {
    let folder = Folder::new();
    let logo =
        |x, y| if (100..180).contains(&x) && (200..240).contains(&y) { BLACK } else { WHITE };
    folder.picture("page.png", 256, 256, logo);
    // A quarter of the size, with one pixel to spare on each side.
    let advice = "--crop 88x48+96+196";
    assert!(folder.ok("pages page.png --fit 128x64 -o a.bin").err.contains(advice));
    assert_eq!(folder.ok(&format!("pages page.png --fit 128x64 {advice} -o a.bin")).err, "");
    assert_eq!(folder.ok("pages page.png --resize 64x64 -o a.bin").err, "");
    folder.picture("tall.png", 256, 256, |x, y| logo(x, 200 + y / 5));
    assert_eq!(folder.ok("pages tall.png --fit 128x64 -o a.bin").err, "");
}

#[test]
fn the_soft_edge_of_an_enlarged_picture_is_not_a_lost_shape() {
    let folder = Folder::new();
    draw(
        &folder,
        "a.png",
        &["......", ".aaaa.", ".aaaa.", ".aaaa.", ".aaaa.", "......"],
        &[WHITE, BLACK],
    );
    assert_eq!(folder.ok("pages a.png --fit 128x64 -o a.bin").err, "");
    let rows = ["..........", ".aa....bb.", ".aa....bb.", ".aa....bb.", ".........."];
    draw(&folder, "b.png", &rows, &[WHITE, BLACK, [255, 220, 0, 255]]);
    assert!(folder.ok("pages b.png --fit 128x64 -o a.bin").err.contains("a shape is lost"));
}
