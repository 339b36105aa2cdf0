use crate::{Folder, ink};

const TINY: [&str; 8] = [
    "#...#....#........",
    "#...#.............",
    "#...#...##...###..",
    "#####....#......#.",
    "#...#....#...####.",
    "#...#....#..#...#.",
    "#...#.#..#...####.",
    ".......##......#..",
];

pub(crate) const CONTAINERS: [&str; 13] = [
    "tiny.txt",
    "tiny.bdf",
    "tiny-msb.pcf",
    "tiny-lsb.pcf",
    "tiny-swapped.pcf.gz",
    "tiny.psf",
    "tiny.fon",
    "tiny.otb",
    "tiny-2048.ttf",
    "tiny-cff.otf",
    "tiny-dotted.ttf",
    "tiny.woff",
    "tiny.woff2",
];

#[test]
fn every_container_comes_through_pixel_for_pixel() {
    let folder = Folder::new();
    for font in CONTAINERS {
        assert_eq!(folder.art(&format!("font {font} --chars Hją")), TINY, "{font}");
    }
    for font in CONTAINERS.iter().chain(&["tiny-old.psf.gz"]) {
        assert_eq!(
            folder.bin(&format!("glyphs {font} --chars ą")),
            [0, 0, 0x0e, 0x01, 0x0f, 0x11, 0x0f, 0x02],
            "{font}"
        );
    }
    assert_eq!(
        ink(&folder.art("font tiny-2048.ttf --chars Hją --size 36 --bpp 4")),
        9 * ink(&TINY.map(String::from))
    );
    assert!(folder.ok("font tiny-2048.ttf --chars H --size 17").err.contains("multiple of 12"));
}

#[test]
fn kerning_comes_from_gpos_and_from_kern() {
    let folder = Folder::new();
    for font in ["gpos.ttf", "kern.ttf"] {
        let width =
            |more: &str| folder.plain(&format!("font {font} --chars Hją --text {more}")).width();
        assert_eq!(
            [width("Hj"), width("ąH"), width("jj"), width("Hj --no-kerning")],
            [10, 13, 12, 12],
            "{font}"
        );
    }
}

#[test]
fn bdf_output_reads_back_the_same() {
    let folder = Folder::new();
    let line = "--lang pl --text Zażółć~gęślą";
    let drawn = folder.art(&format!("font sans.ttf --size 13 --no-kerning -o out.bdf {line}"));
    assert_eq!(folder.art(&format!("font out.bdf {line}")), drawn);
    for rom in ["a00", "a02"] {
        let fitted = folder.bin(&format!("glyphs sans.ttf --rom {rom} -o out.bdf"));
        assert_eq!(folder.bin(&format!("glyphs out.bdf --rom {rom}")), fitted, "{rom}");
    }
}

/// FreeType 2.13's monochrome hinted rendering.
#[test]
fn hinted_pixels_are_freetypes() {
    let art = Folder::new().art("font sans.ttf --size 12 --chars a --hinting");
    let rows: Vec<_> = art.iter().filter(|row| row.contains('#')).collect();
    assert_eq!(
        rows,
        ["..####..", ".#....#.", "......#.", "..#####.", ".#....#.", ".#...##.", "..###.#."]
    );
}

#[test]
fn no_visible_character_is_blank_at_any_size() {
    let folder = Folder::new();
    folder.write("light.ttf", epaint_default_fonts::UBUNTU_LIGHT);
    for flags in ["3", "5", "6 --hinting none", "7 --bpp 2", "9"] {
        folder.ok(&format!("font light.ttf --size {flags} -o out.h"));
        let header = String::from_utf8(folder.read("out.h")).unwrap();
        let table = header.split("_GLYPHS[]").nth(1).unwrap().split("};").next().unwrap();
        let widths = table.split('{').skip(2).map(|glyph| glyph.split(", ").nth(1).unwrap());
        assert_eq!(widths.filter(|&width| width == "0").count(), 1, "only the space, at {flags}");
    }
}

#[test]
fn missing_characters_are_all_named() {
    let folder = Folder::new();
    folder.fails(1, "font tiny.bdf --chars Hęż", &["tiny.bdf", "'ę' (U+0119)", "'ż' (U+017C)"]);
    folder.fails(
        1,
        "glyphs tiny.bdf --chars ąęż",
        &["tiny.bdf", "'ę' (U+0119)", "'ż' (U+017C)", "--style rom"],
    );
}

#[test]
fn missing_characters_can_be_skipped_unless_all_are() {
    let folder = Folder::new();
    let report = folder.json("font tiny.bdf --range G-H --skip-missing");
    assert!(report["chars"] == "H" && report["warnings"][0].to_string().contains("'G' (U+0047)"));
    folder.fails(1, "font tiny.bdf --chars G --skip-missing", &["'G'"]);
}

#[test]
fn the_first_source_that_has_a_character_supplies_it() {
    let folder = Folder::new();
    folder.write("own.txt", "glyph H\n##\n##\n");
    assert_eq!(ink(&folder.art("font own.txt tiny.txt --chars Hj")), 4 + 10);
    assert_eq!(ink(&folder.art("font tiny.txt own.txt --chars Hj")), 17 + 10);
}

#[test]
fn the_character_options_add_up() {
    let folder = Folder::new();
    let chars = |flags: &str| {
        folder.json(&format!("font sans.ttf --size 9 {flags}"))["chars"]
            .as_str()
            .unwrap()
            .to_owned()
    };
    assert_eq!(chars("--chars aab~"), " ab");
    assert_eq!(chars("--chars o\u{301}"), "ó");
    assert_eq!(
        chars("--chars -z --range U+0104-U+0106 --range 0x30-0x31,A-B,126-160"),
        "-01ABz~\u{a0}ĄąĆ"
    );
    assert_eq!(chars("--range 0104-0105,0X41-42,e9-ea,48-0x31,8-9,ż"), "0189ABéêĄąż");
    assert_eq!(chars("--lang de").split_at(95).1, "ÄÖÜßäöü");
    assert_eq!(chars("--bpp 2").split_at(95).1, "ÓóĄąĆćĘęŁłŃńŚśŹźŻż");
}

#[test]
fn accents_at_the_top_edge_are_not_cut_off() {
    let folder = Folder::new();
    let drawn = folder.art("font sans.ttf --size 10 --chars ŻÓĄẪ --text ŻÓĄẪ -o out.bdf");
    let bdf = String::from_utf8(folder.read("out.bdf")).unwrap();
    let rows = bdf
        .split("BITMAP\n")
        .skip(1)
        .flat_map(|rest| rest.lines().take_while(|&row| row != "ENDCHAR"));
    assert_eq!(
        ink(&drawn) as u32,
        rows.map(|row| u32::from_str_radix(row, 16).unwrap().count_ones()).sum::<u32>()
    );
}

#[test]
fn large_sizes_are_right_or_rejected() {
    let folder = Folder::new();
    let [small, large] = [50, 200]
        .map(|size| ink(&folder.art(&format!("font sans.ttf --chars 8@ --size {size}"))) as f32);
    assert!((large / small - 16.0).abs() < 1.5, "{large} against {small}");
    for size in ["300", "100000"] {
        folder.fails(1, &format!("font sans.ttf --chars 8@ --size {size}"), &["limit of 255"]);
    }
    folder.fails(1, "font sans.ttf", &["--size"]);
}

#[test]
fn faces_and_axes() {
    let folder = Folder::new();
    folder.write("two.ttc", font_test_data::ttc::TTC);
    folder.fails(1, "font two.ttc --size 12 --face 9", &["two.ttc", "2 faces"]);
    let whole = font_test_data::ttc::TTC;
    folder.write("cut.ttc", &whole[..whole.len() - 8]);
    for face in 0..2 {
        folder.fails(
            1,
            &format!("font cut.ttc --size 12 --face {face}"),
            &["cut.ttc", "cut short"],
        );
    }
    folder.write("variable.ttf", font_test_data::VAZIRMATN_VAR);
    let weight = |weight| {
        ink(&folder.art(&format!("font variable.ttf --size 30 --chars A --axis wght={weight}")))
    };
    assert!(weight(700) > weight(300) * 3 / 2);
    folder.fails(
        1,
        "font variable.ttf --size 30 --chars A --axis abcd=1",
        &["abcd", "wght 100 to 900"],
    );
    folder.write("cff.otf", font_test_data::NOTO_SERIF_DISPLAY_TRIMMED);
    assert!(ink(&folder.art("font cff.otf --size 20 --chars i")) > 10);
}
