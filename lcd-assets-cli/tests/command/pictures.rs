use image::codecs::gif::GifEncoder;
use image::codecs::jpeg::JpegEncoder;
use image::codecs::png::PngDecoder;
use image::{AnimationDecoder, Delay, ExtendedColorType, Frame, ImageEncoder, Rgba, RgbaImage};

use crate::{Folder, ink};

const RED: [u8; 4] = [255, 0, 0, 255];
const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];

fn dots(folder: &Folder, name: &str, rows: &[&str]) {
    let pixel = |x: u32, y: u32| {
        if rows[y as usize].as_bytes()[x as usize] == b'#' { BLACK } else { WHITE }
    };
    folder.picture(name, rows[0].len() as u32, rows.len() as u32, pixel);
}

#[test]
fn red_in_each_byte_and_channel_order() {
    let folder = Folder::new();
    folder.picture("red.png", 1, 1, |_, _| RED);
    for (flags, bytes) in [("", [0xf8, 0]), (" --byte-order le", [0, 0xf8]), (" --bgr", [0, 0x1f])]
    {
        assert_eq!(folder.bin(&format!("sprite red.png{flags}")), bytes);
        assert_eq!(folder.plain(&format!("sprite red.png{flags}"))[(0, 0)].0, RED);
    }
}

#[test]
fn half_white_on_a_background() {
    let folder = Folder::new();
    folder.picture("half.png", 1, 1, |_, _| [255, 255, 255, 128]);
    assert_eq!(folder.bin("sprite half.png --background black"), [0x84, 0x10]);
    for red in ["#F00", "ff0000", "255,0,0", "Red"] {
        assert_eq!(folder.bin(&format!("sprite half.png --background {red}")), [0xfc, 0x10]);
    }
    assert_eq!(folder.plain("sprite half.png")[(0, 0)].0, WHITE);
    assert_eq!(folder.plain("sprite half.png --alpha 4")[(0, 0)].0, [255, 255, 255, 8 * 17]);
}

#[test]
fn no_colour_is_a_key() {
    let folder = Folder::new();
    let pixels = [[255, 0, 255, 255], [255, 0, 255, 0], BLACK, [9, 9, 9, 127]];
    folder.picture("key.png", 4, 1, |x, _| pixels[x as usize]);
    assert_eq!(
        folder.plain("sprite key.png").into_raw(),
        [pixels[0], [0; 4], BLACK, [0; 4]].concat()
    );
}

#[test]
fn pages_are_padded_with_zeros() {
    let folder = Folder::new();
    folder.picture("tall.png", 3, 10, |_, _| BLACK);
    assert_eq!(folder.bin("pages tall.png"), [0xff, 0xff, 0xff, 3, 3, 3]);
    assert_eq!(folder.bin("pages tall.png --invert"), [0; 6]);
    folder.picture("wide.png", 21, 2, |_, _| BLACK);
    assert_eq!(folder.bin("pages wide.png"), [3; 21]);
    assert_eq!(folder.plain("pages wide.png").dimensions(), (21, 2));
}

#[test]
fn a_shape_that_is_only_in_the_alpha_shows_in_black_or_white() {
    let folder = Folder::new();
    for shade in [0, 255] {
        folder.picture("icon.png", 4, 1, |x, _| {
            [shade, shade, shade, [255, 0, 140, 100][x as usize]]
        });
        assert_eq!(folder.art("pages icon.png"), ["#.#."]);
        assert_eq!(folder.art("pages icon.png --invert"), [".#.#"]);
    }
}

#[test]
fn the_threshold_is_the_first_shade_that_is_off() {
    let folder = Folder::new();
    folder.picture("ramp.png", 256, 1, |x, _| [x as u8, x as u8, x as u8, 255]);
    for threshold in [0, 1, 60, 128, 200, 255] {
        assert_eq!(ink(&folder.art(&format!("pages ramp.png --threshold {threshold}"))), threshold);
    }
}

#[test]
fn every_kind_of_png_and_every_format_gives_the_same_bytes() {
    let folder = Folder::new();
    let shades = [0u8, 85, 170, 255];
    let expected = [0x00, 0x00, 0x52, 0xaa, 0xad, 0x55, 0xff, 0xff];
    let encode = |color, depth, interlaced, data: &[u8]| {
        let mut info = png::Info::with_size(4, 1);
        (info.color_type, info.bit_depth, info.interlaced) = (color, depth, false);
        if color == png::ColorType::Indexed {
            (info.palette, info.trns) =
                (Some([255, 85, 170, 255].map(|v| [v; 3]).concat().into()), Some(vec![0].into()));
        }
        let mut file = Vec::new();
        png::Encoder::with_info(&mut file, info)
            .unwrap()
            .write_header()
            .unwrap()
            .write_image_data(data)
            .unwrap();
        if interlaced { interlace(&file, data) } else { file }
    };
    for file in [
        encode(png::ColorType::Grayscale, png::BitDepth::Two, false, &[0x1b]),
        encode(png::ColorType::Grayscale, png::BitDepth::Eight, true, &shades),
        encode(
            png::ColorType::Rgb,
            png::BitDepth::Sixteen,
            false,
            &shades.map(|v| [v; 6]).concat(),
        ),
        encode(png::ColorType::Indexed, png::BitDepth::Eight, false, &[0, 1, 2, 3]),
    ] {
        for name in ["a.png", "a.jpg", "LOGO.PNG"] {
            folder.write(name, &file);
            assert_eq!(folder.bin(&format!("sprite {name}")), expected);
        }
    }
    for name in ["a.bmp", "a.gif", "a.tga", "a.pam", "a.webp"] {
        folder.picture(name, 4, 1, |x, _| {
            [shades[x as usize], shades[x as usize], shades[x as usize], 255]
        });
        assert_eq!(folder.bin(&format!("sprite {name}")), expected, "{name}");
    }
    folder.write("a.svg", r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M1 0h1v1H1z" fill="#f00"/></svg>"##);
    assert_eq!(folder.bin("sprite a.svg --resize 4x1"), [0, 0, 0, 0, 0xf8, 0, 0xf8, 0]);
}

/// The 4x1 grey picture again in Adam7, whose passes have pixel 0, pixel 2, and pixels 1 and 3.
fn interlace(file: &[u8], pixels: &[u8]) -> Vec<u8> {
    use std::io::Write;
    let chunk = |name: &[u8], data: &[u8]| {
        let mut crc = flate2::Crc::new();
        crc.update(&[name, data].concat());
        [&(data.len() as u32).to_be_bytes(), name, data, &crc.sum().to_be_bytes()].concat()
    };
    let mut data = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    data.write_all(&[0, pixels[0], 0, pixels[2], 0, pixels[1], pixels[3]]).unwrap();
    [
        file[..8].to_vec(),
        chunk(b"IHDR", &[&file[16..28], &[1]].concat()),
        chunk(b"IDAT", &data.finish().unwrap()),
        chunk(b"IEND", &[]),
    ]
    .concat()
}

#[test]
fn a_jpeg_is_upright_in_every_exif_orientation() {
    let folder = Folder::new();
    // Three blocks by two, of which the first is black.
    let pixels: Vec<u8> =
        (0..24 * 16).map(|i| if i % 24 < 8 && i / 24 < 8 { 0 } else { 255 }).collect();
    let views = [
        "#.. ...", "..# ...", "... ..#", "... #..", "#. .. ..", ".# .. ..", ".. .. .#", ".. .. #.",
    ];
    for (orientation, view) in (1..).zip(views) {
        let mut file = Vec::new();
        let mut encoder = JpegEncoder::new(&mut file);
        encoder
            .set_exif_metadata(
                [
                    b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0",
                    &[orientation, 0, 0, 0, 0, 0, 0, 0][..],
                ]
                .concat(),
            )
            .unwrap();
        encoder.write_image(&pixels, 24, 16, ExtendedColorType::L8).unwrap();
        folder.write("photo.jpg", file);
        let (width, first) = (view.find(' ').unwrap(), view.starts_with('#'));
        assert_eq!(folder.art(&format!("pages photo.jpg --resize {width}x")).join(" "), view);
        assert_eq!(ink(&folder.art("pages photo.jpg --crop 8x8+0+0")), 64 * usize::from(first));
    }
}

#[test]
fn crop_frames_rotate_flip_and_resize() {
    let folder = Folder::new();
    dots(&folder, "a.png", &["##.#", "#...", "..#."]);
    for (flags, expected) in [
        ("--rotate 90", ".## ..# #.. ..#"),
        ("--rotate 180", ".#.. ...# #.##"),
        ("--rotate 270", "#.. ..# #.. ##."),
        ("--rotate -90", "#.. ..# #.. ##."),
        ("--flip h", "#.## ...# .#.."),
        ("--rotate 90 --flip v", "..# #.. ..# .##"),
        ("--crop 3x2+1+1", "... .#."),
        ("--crop 1,1,3,2", "... .#."),
        ("--frames 2X1", "## #. .. .# .. #."),
        ("--frames 2×1 --rotate 90", ".## ..# #.. ..#"),
        ("--crop 2x2 --resize x4", "#### #### ##.. ##.."),
    ] {
        assert_eq!(folder.art(&format!("pages a.png {flags}")).join(" "), expected, "{flags}");
    }
    folder.picture("sheet.png", 30, 8, |_, _| RED);
    folder.fails(1, "sprite sheet.png --frames 4x1", &["sheet.png", "30", "4"]);
    folder.fails(1, "sprite sheet.png --crop 8x8+23+0", &["8x8+23+0", "30x8"]);
}

#[test]
fn an_animation_keeps_its_frames_and_delays() {
    let folder = Folder::new();
    let frame = |color, ms| {
        Frame::from_parts(
            RgbaImage::from_pixel(64, 64, Rgba(color)),
            0,
            0,
            Delay::from_numer_denom_ms(ms, 1),
        )
    };
    GifEncoder::new(std::fs::File::create(folder.path("a.gif")).unwrap())
        .encode_frames([frame(RED, 70), frame(WHITE, 300)])
        .unwrap();
    assert_eq!(
        folder.bin("sprite a.gif --resize 32x32"),
        [[0xf8, 0].repeat(1024), vec![0xff; 2048]].concat()
    );
    let report = folder.json("sprite a.gif --resize 32x32 --preview display.png");
    assert_eq!([&report["width"], &report["height"], &report["frames"]], [32, 32, 2]);
    let frames = PngDecoder::new(std::io::Cursor::new(folder.read("display.png")))
        .unwrap()
        .apng()
        .unwrap()
        .into_frames();
    let frames: Vec<_> = frames
        .map(Result::unwrap)
        .map(|f| (std::time::Duration::from(f.delay()).as_millis(), f.buffer()[(276, 210)].0))
        .collect();
    assert_eq!(frames, [(70, RED), (300, WHITE)]);
    // That preview is itself an APNG.
    assert_eq!(folder.json("pages display.png --resize 8x")["frames"], 2);
}

#[test]
fn gif_frames_are_composed_by_their_disposal() {
    let folder = Folder::new();
    let mut encoder = gif::Encoder::new(Vec::new(), 3, 1, &[0, 0, 0, 255, 255, 255]).unwrap();
    for (left, dispose) in (0..).zip([
        gif::DisposalMethod::Keep,
        gif::DisposalMethod::Background,
        gif::DisposalMethod::Keep,
    ]) {
        encoder
            .write_frame(&gif::Frame {
                left,
                width: 1,
                height: 1,
                dispose,
                buffer: vec![0].into(),
                ..Default::default()
            })
            .unwrap();
    }
    folder.write("a.gif", encoder.into_inner().unwrap());
    assert_eq!(folder.art("pages a.gif"), ["#..", "##.", "#.#"]);
}

#[test]
fn scaling_leaves_no_dark_fringe() {
    let folder = Folder::new();
    folder.picture("disc.png", 50, 50, |x, y| {
        if x.abs_diff(25).pow(2) + y.abs_diff(25).pow(2) < 400 { WHITE } else { [0; 4] }
    });
    for size in ["13x", "77x"] {
        let scaled = folder.plain(&format!("sprite disc.png --alpha 4 --resize {size}"));
        assert!(scaled.pixels().any(|pixel| (1..255).contains(&pixel[3])));
        assert!(scaled.pixels().all(|pixel| pixel[3] == 0 || pixel.0[..3] == [255; 3]));
    }
}

#[test]
fn dithering_keeps_the_mean_shade() {
    let folder = Folder::new();
    folder.picture("grey.png", 32, 32, |_, _| [191, 191, 191, 255]);
    // Red has levels at 99 and 107.
    folder.picture("between.png", 32, 32, |_, _| [101, 0, 0, 255]);
    for (method, least) in [("bayer", 250), ("floyd-steinberg", 240), ("atkinson", 140)] {
        assert!(
            (least..=262).contains(&ink(&folder.art(&format!("pages grey.png --dither {method}")))),
            "{method}"
        );
        let reds = folder.plain(&format!("sprite between.png --dither {method}"));
        assert!(
            (reds.pixels().map(|pixel| f32::from(pixel[0])).sum::<f32>() / 1024.0 - 101.0).abs()
                < 0.7,
            "{method}"
        );
    }
}
