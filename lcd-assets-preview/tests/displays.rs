//! The graphic displays that a preview can name.

use lcd_assets_build::{Asset, Job, Kind};
use lcd_assets_preview::{Picture, Request, displays};

/// A square of eight pixels of one colour.
fn square(kind: Kind, color: [u8; 4], options: &[(&str, &str)]) -> Asset {
    let png = Picture::from_fn(8, 8, |_, _| color).to_png().unwrap();
    let job = Job::new(kind).source_bytes("square.png", png);
    options.iter().fold(job, |job, (name, value)| job.option(name, value)).run().unwrap()
}

/// The size of the preview, the pixel that lies just off its middle, and the warnings.
fn preview(asset: &Asset, display: &str) -> ((u32, u32), [u8; 3], Vec<String>) {
    let preview = Request::new(asset, Some(display), None, false).unwrap().png().unwrap();
    let mut reader = png::Decoder::new(std::io::Cursor::new(preview.png)).read_info().unwrap();
    let mut rgba = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut rgba).unwrap();
    let middle = 4 * (info.height / 2 * info.width + info.width / 2) as usize;
    ((info.width, info.height), rgba[middle..][..3].try_into().unwrap(), preview.warnings)
}

#[test]
fn a_pixel_is_lit_on_an_oled_and_dark_on_an_lcd_of_any_size() {
    let black = square(Kind::Pages, [0, 0, 0, 255], &[]);
    for oled in ["ssd1306", "SH1106"] {
        assert_eq!(preview(&black, oled), ((680, 360), [190, 232, 255], vec![]));
    }
    assert_eq!(preview(&black, "mono:84x48"), ((460, 280), [20, 28, 44], vec![]));
    assert_eq!(preview(&black, "mono:250x122").0, (790, 406));
    assert!(preview(&black, "mono:1x1").2[0].contains("larger than the 1x1 display"));
}

#[test]
fn a_sprite_shows_on_a_colour_display_of_any_size() {
    for options in [&[][..], &[("bgr", "true")]] {
        let red = square(Kind::Sprite, [255, 0, 0, 255], options);
        assert_eq!(preview(&red, "rgb:320x240"), ((664, 504), [255, 0, 0], vec![]));
    }
}

#[test]
fn inks_look_as_they_do_on_a_grey_oled_and_on_paper() {
    let red = |palette| square(Kind::Sprite, [255, 0, 0, 255], &[("palette", palette)]);
    // Red has 30% of white's light. On paper it is (120, 15, 5) beside a white of 200.
    assert_eq!(preview(&red("gray4"), "gray:256x64"), ((792, 216), [85; 3], vec![]));
    assert_eq!(preview(&red("bwr"), "epaper:296x128"), ((616, 280), [144, 18, 6], vec![]));
    assert_eq!(preview(&red("#000,#fff,#c00"), "epaper:1600x1200").1, [204, 0, 0]);
    let plain = square(Kind::Sprite, [255, 0, 0, 255], &[]);
    assert!(preview(&plain, "epaper:16x16").2[0].contains("--palette"));

    let black = square(Kind::Pages, [0, 0, 0, 255], &[]);
    assert_eq!(preview(&black, "grey:16x16").1, [255; 3]);
    assert_eq!(preview(&black, "epaper:16x16").1, [15; 3]);
}

#[test]
fn pixels_under_half_alpha_are_skipped_as_on_the_display() {
    for display in ["s65", "rgb:160x128"] {
        let faint = square(Kind::Sprite, [255, 0, 0, 100], &[("alpha", "4")]);
        let [red, _, blue] = preview(&faint, display).1;
        assert_eq!(red, blue, "the ground is grey");
        let strong = square(Kind::Sprite, [255, 0, 0, 160], &[("alpha", "4")]);
        assert_eq!(preview(&strong, display).1, [255, 0, 0]);
    }
}

#[test]
fn every_listed_display_takes_its_kind_and_a_wrong_one_names_those_that_do() {
    let font = Job::new(Kind::Font).source("../fonts/pl.ttf").option("chars", "ab").run().unwrap();
    let sprite = square(Kind::Sprite, [0, 0, 0, 255], &[("palette", "bw"), ("dither", "bayer")]);
    let pages = square(Kind::Pages, [0, 0, 0, 255], &[]);
    for (kind, asset) in [(Kind::Font, &font), (Kind::Sprite, &sprite), (Kind::Pages, &pages)] {
        for (name, _) in displays(kind, false) {
            assert_eq!(preview(asset, &name).2, [""; 0], "{name}");
        }
    }
    assert!(preview(&font, "mono:2x4").2[0].contains("the display only 4"));

    let error =
        |asset, name| Request::new(asset, Some(name), None, false).err().unwrap().to_string();
    assert!(error(&sprite, "ssd1306").contains("rgb:WxH"));
    assert!(error(&pages, "rgb:8x8").contains("mono:WxH"));
    assert!(error(&pages, "st7789").contains("rgb:WxH"));
    for wrong in ["rgb:", "rgb:0x8", "rgb:320", "rgb:3000x8"] {
        assert!(error(&sprite, wrong).contains("from 1 to 2048"), "{wrong}");
    }
}

#[test]
fn the_text_of_an_example_starts_in_the_first_column() {
    let job = Job::new(Kind::Font).source_bytes("bar.txt", "ascent 2\nglyph l\n#\n#\n");
    let font = job.option("chars", "l").run().unwrap();
    let request = Request::new(&font, Some("ssd1306"), Some("l"), false).unwrap();
    let png = request.like_example().png().unwrap().png;
    let mut reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    let mut rgba = vec![0; reader.output_buffer_size().unwrap()];
    let info = reader.next_frame(&mut rgba).unwrap();
    // The border is 20 wide, and each pixel 5.
    assert_eq!(rgba[4 * (22 * info.width as usize + 22)..][..3], [190, 232, 255]);
}
