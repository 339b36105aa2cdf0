//! `--palette`.

use crate::Folder;

const BLACK: [u8; 3] = [0; 3];
const WHITE: [u8; 3] = [255; 3];
const RED: [u8; 3] = [255, 0, 0];
const YELLOW: [u8; 3] = [255, 255, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
const ORANGE: [u8; 3] = [255, 128, 0];
const DITHERS: [&str; 4] = ["none", "bayer", "floyd-steinberg", "atkinson"];

fn paint(folder: &Folder, (width, height): (u32, u32), color: impl Fn(u32, u32) -> [u8; 3]) {
    folder.picture("a.png", width, height, |x, y| {
        let [r, g, b] = color(x, y);
        [r, g, b, 255]
    });
}

fn row(folder: &Folder, colors: &[[u8; 3]]) {
    paint(folder, (colors.len() as u32, 1), |x, _| colors[x as usize]);
}

#[test]
fn each_palette_has_its_order_and_its_depth() {
    let folder = Folder::new();
    type Case<'a> = (&'a str, &'a [[u8; 3]], &'a [u8]);
    let cases: [Case<'_>; 9] = [
        ("bw", &[WHITE, BLACK, [128; 3], [127; 3]], &[0b1010_0000]),
        ("gray4", &[BLACK, [85; 3], [170; 3], WHITE, WHITE], &[0b00_01_10_11, 0b1100_0000]),
        ("Grey16", &[[17; 3], [238; 3], RED], &[0x1e, 0x40]),
        ("bwr", &[BLACK, WHITE, RED], &[0b00_01_10_00]),
        ("bwy", &[YELLOW, WHITE, BLACK], &[0b10_01_00_00]),
        ("bwry", &[BLACK, WHITE, RED, YELLOW], &[0b00_01_10_11]),
        ("spectra6", &[BLACK, WHITE, YELLOW, RED, BLUE, GREEN], &[0x01, 0x23, 0x56]),
        ("acep7", &[BLACK, WHITE, GREEN, BLUE, RED, YELLOW, ORANGE], &[0x01, 0x23, 0x45, 0x60]),
        ("#c00,white,#000", &[BLACK, WHITE, [204, 0, 0]], &[0b10_01_00_00]),
    ];
    for (palette, colors, bytes) in cases {
        row(&folder, colors);
        assert_eq!(folder.bin(&format!("sprite a.png --palette {palette}")), bytes, "{palette}");
        // The packed sprite has the same inks.
        folder.ok(&format!("sprite a.png --palette {palette} --plain --preview again.png"));
        assert_eq!(
            folder.bin(&format!("sprite again.png --palette {palette}")),
            bytes,
            "{palette}"
        );
    }
    paint(&folder, (9, 2), |x, y| if x == 8 * y { WHITE } else { BLACK });
    assert_eq!(folder.bin("sprite a.png --palette bw"), [0x80, 0, 0, 0x80]);
}

#[test]
fn a_colour_gets_the_ink_of_its_hue_and_a_grey_gets_no_colour() {
    let folder = Folder::new();
    row(&folder, &[[140, 20, 10], [255, 165, 0], [60, 110, 200], [110; 3]]);
    assert_eq!(folder.bin("sprite a.png --palette bwr"), [0b10_10_00_00]);
    row(&folder, &[[40, 160, 60], [30, 100, 220], [240, 140, 30], [90; 3]]);
    assert_eq!(folder.bin("sprite a.png --palette acep7"), [0x23, 0x60]);
    // Blue, too, is best mixed from black and white.
    paint(&folder, (256, 8), |x, y| if y < 4 { [x as u8; 3] } else { [10, 40, 110] });
    for palette in ["bwr", "bwry", "#000,#fff,#c00"] {
        for dither in DITHERS {
            let bytes = folder.bin(&format!("sprite a.png --palette {palette} --dither {dither}"));
            assert!(bytes.iter().all(|byte| byte & 0b1010_1010 == 0), "{palette} {dither}");
        }
    }
}

#[test]
fn flat_art_stays_flat_and_a_tint_is_mixed_from_the_real_inks() {
    let folder = Folder::new();
    for dither in DITHERS {
        let convert = || folder.bin(&format!("sprite a.png --palette bwr --dither {dither}"));
        paint(&folder, (32, 32), |x, _| [RED, [227, 6, 19], [250; 3], BLACK][x as usize / 8]);
        assert_eq!(convert(), [0xaa, 0xaa, 0xaa, 0xaa, 0x55, 0x55, 0, 0].repeat(32), "{dither}");
        if dither != "none" {
            // Halfway from the red ink, (144, 18, 6), to black. Of pure red it would be 28%.
            paint(&folder, (32, 32), |_, _| [72, 12, 6]);
            let reds: u32 = convert().iter().map(|byte| (byte & 0xaa).count_ones()).sum();
            assert!(reds.abs_diff(500) < 40, "{dither}: {reds}");
        }
    }
}

#[test]
fn a_colour_that_no_inks_can_mix_does_not_spill_into_the_next_area() {
    let folder = Folder::new();
    let gray_half = |top: [u8; 3]| {
        paint(&folder, (32, 64), |_, y| if y < 32 { top } else { [123; 3] });
        let bytes = folder.bin("sprite a.png --palette bwr --dither floyd-steinberg");
        bytes[32 * 8..36 * 8].iter().map(|byte| byte.count_ones()).sum::<u32>()
    };
    for top in [BLUE, [0, 255, 255], YELLOW] {
        assert!(gray_half(top).abs_diff(64) <= 12, "{top:?}");
    }
}

#[test]
fn transparency_is_the_blank_display_and_a_lost_shape_gets_a_warning() {
    let folder = Folder::new();
    folder.picture("a.png", 4, 1, |x, _| [0, 0, 0, if x == 0 { 255 } else { 0 }]);
    assert_eq!(folder.bin("sprite a.png --palette bwr"), [0b00_01_01_01]);
    assert_eq!(folder.bin("sprite a.png --palette bwr --background red"), [0b00_10_10_10]);
    assert_eq!(folder.bin("sprite a.png --palette gray4 --color white"), [0b11_00_00_00]);
    assert_eq!(folder.plain("sprite a.png --palette bwr")[(1, 0)][3], 0);
    paint(&folder, (16, 16), |x, y| if x.max(y) < 6 { YELLOW } else { WHITE });
    assert!(folder.ok("sprite a.png --palette bw").err.contains("a shape is lost"));
    assert_eq!(folder.ok("sprite a.png --palette bwy").err, "");
}

#[test]
fn a_wrong_palette_says_what_is_wrong() {
    let folder = Folder::new();
    row(&folder, &[RED]);
    let seventeen = ["#123"; 17].join(",");
    for (palette, cause) in [
        ("spectra", "spectra6"),
        ("#000", "2 to 16"),
        (&seventeen, "2 to 16"),
        ("255,128,100", "2 to 16"),
        ("#000,#ffg", "colour 2"),
        ("#000,#fff,#010101", "1 and 3"),
        ("bw --alpha 4", "--background"),
    ] {
        folder.fails(2, &format!("sprite a.png --palette {palette}"), &[cause]);
    }
}

#[test]
fn a_header_has_the_indices_and_their_names() {
    let folder = Folder::new();
    row(&folder, &[BLUE, WHITE, RED]);
    folder.ok("sprite a.png --palette spectra6 --name LOGO -o a.h");
    let header = String::from_utf8(folder.read("a.h")).unwrap();
    for part in ["LOGO_BPP 4\n", "LOGO_INK_BLUE 5\n", "LOGO_FRAME_SIZE 2\n", " 0x51, 0x30,\n"] {
        assert!(header.contains(part), "{part}: {header}");
    }
}

#[test]
fn planes_have_a_zero_for_ink_and_are_padded_with_white() {
    let folder = Folder::new();
    row(&folder, &[BLACK, WHITE, RED]);
    let text = |line: &str, file: &str| {
        folder.ok(&format!("{line} --format planes --name LOGO -o {file}"));
        String::from_utf8(folder.read(file)).unwrap()
    };
    let header = text("sprite a.png --palette bwr", "a.h");
    for part in
        ["LOGO_BLACK[] PROGMEM = {\n    0x7f,", "LOGO_RED[] PROGMEM = {\n    0xdf,", "GxEPD2_3C"]
    {
        assert!(header.contains(part), "{part}: {header}");
    }
    assert!(!header.contains("LOGO_WHITE"));
    assert!(text("sprite a.png --palette bwr", "a.py").contains("RED: bytes = (\n    b\"\\xdf\""));
    assert!(text("pages a.png", "a.h").contains("LOGO_BLACK[] PROGMEM = {\n    0x5f,"));
    folder.fails(1, "sprite a.png --format planes -o a.h", &["--palette"]);
}

#[test]
fn dithering_keeps_flat_art_flat_in_black_and_white_and_does_not_hide_a_blank_result() {
    let folder = Folder::new();
    paint(&folder, (64, 64), |x, _| if x < 8 { BLACK } else { [250; 3] });
    let dithered = folder.bin("sprite a.png --palette bw --dither floyd-steinberg");
    assert_eq!(dithered, [0, 255, 255, 255, 255, 255, 255, 255].repeat(64));

    folder.picture("a.png", 16, 16, |x, y| [0, 0, 0, if x.max(y) < 8 { 255 } else { 0 }]);
    assert!(folder.ok("sprite a.png --palette gray16 --dither bayer").err.contains("is lost"));
}

#[test]
fn own_inks_have_the_names_that_they_have_in_the_named_palettes() {
    let folder = Folder::new();
    folder.picture("p.png", 1, 1, |_, _| [0, 0, 0, 255]);
    folder.ok("sprite p.png --palette #000,#fff,#0f0,#00f,#ff8000,#888 -o p.h");
    let header = String::from_utf8(folder.read("p.h")).unwrap();
    let inks: Vec<&str> =
        header.lines().filter_map(|it| it.strip_prefix("#define P_INK_")).collect();
    assert_eq!(inks, ["BLACK 0", "WHITE 1", "GREEN 2", "BLUE 3", "ORANGE 4", "COLOR5 5"]);
}

#[test]
fn the_rust_example_knows_red_in_a_bgr_sprite() {
    let folder = Folder::new();
    folder.picture("p.png", 1, 1, |_, _| [255, 0, 0, 255]);
    for (palette, red) in [("#000,#fff,#c00", "0x0019"), ("bwr", "0x001f"), ("acep7", "0x001f")] {
        folder.ok(&format!("sprite p.png --palette {palette} --bgr -o p.rs"));
        let source = String::from_utf8(folder.read("p.rs")).unwrap();
        let arm = format!("{red} => embedded_graphics::pixelcolor::Rgb888::new(255, 0, 0)");
        assert!(source.contains(&arm), "{source}");
    }
}

#[test]
fn a_flat_area_at_one_edge_does_not_stop_the_dithering_at_the_other() {
    let folder = Folder::new();
    for (gray, edge) in [(0..24, 0), (8..32, 31)] {
        let pixel = |x, _| if gray.contains(&x) { [128, 128, 128, 255] } else { [255, 0, 0, 255] };
        folder.picture("p.png", 32, 16, pixel);
        let art = folder.plain("sprite p.png --palette bwr --dither bayer");
        let column = |x| (0..16).map(|y| art[(x, y)]).collect::<Vec<_>>();
        // The pattern repeats every eight pixels.
        assert_eq!(column(edge), column(edge ^ 8));
    }
}
