use std::io::Write;

use image::codecs::pnm::{PnmEncoder, PnmSubtype, SampleEncoding};
use image::{DynamicImage, ExtendedColorType, Rgba, RgbaImage};

use crate::{Folder, ink};

const RED: [u8; 4] = [255, 0, 0, 255];

fn noise(rng: &mut fastrand::Rng) -> DynamicImage {
    let (width, height) = (rng.u32(1..20), rng.u32(1..9));
    // Few values, so that there are runs.
    let mut value = || [0, 0, 0, 90, 255, 255][rng.usize(..6)];
    RgbaImage::from_fn(width, height, |_, _| Rgba([value(), value(), value(), value()])).into()
}

/// Whether `name` converts as does what the `image` crate reads from it.
fn agrees(folder: &Folder, name: &str) -> bool {
    image::open(folder.path(name))
        .unwrap()
        .into_rgba8()
        .save(folder.path("reference.png"))
        .unwrap();
    let bytes = |name: &str| folder.bin(&format!("sprite {name} --background teal"));
    bytes(name) == bytes("reference.png")
}

#[test]
fn each_format_and_layout_gives_the_pixels_of_a_png() {
    let folder = Folder::new();
    let mut rng = fastrand::Rng::with_seed(12);
    type Layout = fn(DynamicImage) -> DynamicImage;
    let layouts: [(Layout, &str); 6] = [
        (|image| image, "bmp tga pam qoi webp gif"),
        (|image| image.into_rgb8().into(), "bmp tga ppm qoi jpg"),
        (|image| image.into_luma8().into(), "bmp tga pgm jpg"),
        (|image| image.into_luma_alpha8().into(), "tga pam png"),
        (|image| image.into_rgba16().into(), "png"),
        (|image| image.into_luma16().into(), "png"),
    ];
    for (index, (layout, extensions)) in layouts.into_iter().enumerate() {
        for name in extensions.split(' ').map(|extension| format!("a.{extension}")) {
            layout(noise(&mut rng)).save(folder.path(&name)).unwrap();
            assert!(agrees(&folder, &name), "{name} in layout {index}");
        }
    }
    for encoding in [SampleEncoding::Ascii, SampleEncoding::Binary] {
        let bits: Vec<u8> = (0..33).map(|_| rng.u8(..2)).collect();
        let mut file = Vec::new();
        let mut encoder = PnmEncoder::new(&mut file).with_subtype(PnmSubtype::Bitmap(encoding));
        encoder.encode(&bits[..], 11, 3, ExtendedColorType::L8).unwrap();
        folder.write("a.pbm", file);
        assert!(agrees(&folder, "a.pbm"), "{encoding:?}");
    }
}

#[test]
fn a_tiff_in_each_layout_gives_the_pixels_of_a_png() {
    use tiff::encoder::{TiffEncoder, colortype};
    let folder = Folder::new();
    let image = noise(&mut fastrand::Rng::with_seed(5));
    macro_rules! check {
        ($color:ident, $convert:ident) => {
            let (mut file, pixels) = (std::io::Cursor::new(Vec::new()), image.$convert());
            let mut encoder = TiffEncoder::new(&mut file).unwrap();
            encoder
                .write_image::<colortype::$color>(image.width(), image.height(), &pixels)
                .unwrap();
            folder.write("a.tif", file.into_inner());
            pixels.save(folder.path("a.png")).unwrap();
            assert_eq!(
                folder.plain("sprite a.tif --alpha 4"),
                folder.plain("sprite a.png --alpha 4")
            );
        };
    }
    check!(RGB8, to_rgb8);
    check!(RGBA8, to_rgba8);
    check!(RGBA16, to_rgba16);
    check!(Gray8, to_luma8);
    check!(Gray16, to_luma16);
}

#[test]
fn netpbm_and_tga_headers_as_loosely_as_programs_write_them() {
    let folder = Folder::new();
    for file in [
        &b"P2 # a comment\r\n3#one\n1\r\n1000\n0 # among the pixels\n1000 0"[..],
        b"P1\n3 1\n1#\n01",
        b"P7\r\nWIDTH 3\n\nHEIGHT 1\nDEPTH 1\nMAXVAL 65535\nENDHDR\n\0\xff\xff\0\0\xff",
        // It has 24 bits, and claims 8 of them for alpha.
        b"\0\0\x02\0\0\0\0\0\0\0\0\0\x03\0\x01\0\x18\x08\0\0\0\xff\xff\xff\0\0\0",
    ] {
        folder.write("loose", file);
        assert_eq!(folder.art("pages loose"), ["#.#"], "{}", file.escape_ascii());
    }
}

/// A 40-byte header, a palette of black, white and red, and then `pixels`.
fn bitmap(width: u8, height: u8, bits: u8, compression: u8, pixels: &[u8]) -> Vec<u8> {
    let mut header = [0; 40];
    (header[0], header[4], header[8], header[12]) = (40, width, height, 1);
    (header[14], header[16], header[32]) = (bits, compression, 3);
    [&header[..], &[0, 0, 0, 0, 255, 255, 255, 0, 0, 0, 255, 0], pixels].concat()
}

#[test]
fn a_bitmap_in_runs() {
    let folder = Folder::new();
    // Bottom row: four whites, then white, black, white. Top row: a skip of two, and three by turns.
    let runs = [4, 0x11, 0, 3, 0x10, 0x10, 0, 0, 0, 2, 2, 0, 3, 0x10, 0, 1];
    folder.write(
        "a.bmp",
        [&b"BM\0\0\0\0\0\0\0\0\x42\0\0\0"[..], &bitmap(7, 2, 4, 2, &runs)].concat(),
    );
    assert_eq!(folder.art("pages a.bmp"), ["##.#.##", ".....#."]);
    // Runs that pass the end of their rows are cut there.
    folder.write(
        "a.bmp",
        [&b"BM\0\0\0\0\0\0\0\0\x42\0\0\0"[..], &bitmap(3, 2, 4, 2, &runs)].concat(),
    );
    assert_eq!(folder.art("pages a.bmp"), ["##.", "..."]);
}

#[test]
fn an_icon_file_gives_the_size_that_is_asked_for_and_its_mask() {
    let folder = Folder::new();
    let (mut directory, mut pictures) = (vec![0, 0, 1, 0, 2, 0], Vec::new());
    for (side, color) in [(2, RED), (4, [0, 0, 255, 255])] {
        folder.picture("entry.png", side.into(), side.into(), |_, _| color);
        let (png, start) = (folder.read("entry.png"), 38 + pictures.len());
        directory.extend([side, side, 0, 0, 1, 0, 32, 0]);
        directory.extend([png.len() as u32, start as u32].map(u32::to_le_bytes).concat());
        pictures.extend(png);
    }
    folder.write("two.ico", [directory, pictures].concat());
    assert_eq!(folder.bin("sprite two.ico"), [0, 0x1f].repeat(16));
    assert_eq!(folder.bin("sprite two.ico --resize x2"), [0xf8, 0].repeat(4));
    assert_eq!(folder.bin("sprite two.ico --resize x1"), [0, 0x1f]);

    let old = bitmap(2, 2, 4, 0, &[0x22, 0, 0, 0, 0x40, 0, 0, 0]);
    let directory =
        [0, 0, 1, 0, 1, 0, 2, 1, 0, 0, 1, 0, 4, 0, old.len() as u8, 0, 0, 0, 22, 0, 0, 0];
    folder.write("old.ico", [&directory[..], &old].concat());
    assert_eq!(folder.plain("sprite old.ico").into_raw(), [RED, [0; 4]].concat());
}

#[test]
fn a_tiff_with_a_palette() {
    let folder = Folder::new();
    // Width, height, bits, meaning, the strip's place and size, and the palette's place.
    let tags = [
        (256, 1, 2),
        (257, 1, 1),
        (258, 1, 1),
        (262, 1, 3),
        (273, 1, 110),
        (279, 1, 1),
        (320, 6, 98),
    ];
    let mut file = b"II*\0\x08\0\0\0\x07\0".to_vec();
    for (tag, count, value) in tags {
        file.extend([tag, 3, count, 0, value, 0].map(u16::to_le_bytes).concat());
    }
    file.extend([0; 4]);
    file.extend([0xffff, 0, 0, 0, 0, 0xffff].map(u16::to_le_bytes).concat());
    file.push(0b0100_0000);
    folder.write("a.tif", file);
    assert_eq!(folder.bin("sprite a.tif"), [0xf8, 0, 0, 0x1f]);
}

#[test]
fn xbm_however_it_is_written() {
    let folder = Folder::with_pictures();
    assert_eq!(folder.bin("pages arrow.xbm"), [2, 2, 2, 7, 2]);
    let sizes = "#define a_width 5\n#define a_height 3\n";
    for array in [
        "#define a_x_hot 1\r\nconst uint8_t a_bits[3] PROGMEM = { /* 1, */ 8, 0X1F, // 2,\r\n 0b1000, };",
        "static short a_bits[] = {0x0008,0x001f,0x0008};",
    ] {
        folder.write("a.xbm", format!("\u{feff}/* żółw {{ */\n{sizes}{array}"));
        assert_eq!(folder.bin("pages a.xbm"), [2, 2, 2, 7, 2], "{array}");
    }
    for (array, cause) in [
        ("char a[] = {8, 31};", "2 numbers"),
        ("char a[] = {8, 31, 8, 0};", "4 numbers"),
        ("char a[] = {8, 0x11f, 8};", "0x11f"),
        ("char a[] = {8, O, 8};", "`O`"),
        ("char a[] = {8, 31, 8", "too soon"),
        ("char a[] = {8, 31, 8}; char b[] = {0, 0, 0};", "two arrays"),
    ] {
        folder.write("a.xbm", format!("{sizes}{array}"));
        folder.fails(1, "pages a.xbm", &["a.xbm", cause]);
    }
}

#[test]
fn an_animation_of_sixteen_bits_a_channel() {
    assert_eq!(Folder::with_pictures().json("sprite apng16.png")["frames"], 2);
}

#[test]
fn apng_patches_are_blended_and_disposed_of() {
    let folder = Folder::new();
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 2, 1);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_animated(4, 0).unwrap();
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(&RED.repeat(2)).unwrap();
    writer.set_frame_dimension(1, 1).unwrap();
    writer.set_blend_op(png::BlendOp::Over).unwrap();
    for (x, pixel, disposal) in [
        (1, [0, 0, 255, 128], png::DisposeOp::Previous),
        (0, [0, 255, 0, 255], png::DisposeOp::Background),
        (1, [0; 4], png::DisposeOp::None),
    ] {
        writer.set_frame_position(x, 0).unwrap();
        writer.set_dispose_op(disposal).unwrap();
        writer.write_image_data(&pixel).unwrap();
    }
    writer.finish().unwrap();
    folder.write("a.png", file);
    let colors: [u16; 8] = [0xf800, 0xf800, 0xf800, 0x7810, 0x07e0, 0xf800, 0xffff, 0xf800];
    assert_eq!(
        folder.bin("sprite a.png --background white"),
        colors.map(u16::to_be_bytes).concat()
    );
}

#[test]
fn a_drawing_keeps_its_shape_and_is_read_in_its_encoding() {
    let folder = Folder::with_pictures();
    assert_eq!(folder.plain("sprite small-viewbox.svg --resize x32").dimensions(), (48, 32));
    assert_eq!(
        folder.plain("sprite small-viewbox.svg --resize x48 --rotate 90").dimensions(),
        (32, 48)
    );
    assert_eq!(ink(&folder.art("pages latin1.svg")), 16);
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(&folder.read("latin1.svg")).unwrap();
    folder.write("a.svgz", packed.finish().unwrap());
    assert_eq!(ink(&folder.art("pages a.svgz")), 16);
}

#[test]
fn a_picture_inside_a_drawing_is_drawn_and_what_is_left_out_is_named() {
    let folder = Folder::with_pictures();
    assert_eq!(folder.ok("sprite embedded.svg").err, "");
    assert_eq!(folder.plain("sprite embedded.svg")[(8, 12)].0, RED);
    assert!(folder.ok("sprite label.svg").err.contains("convert it to paths"));
    let drawing = String::from_utf8(folder.read("embedded.svg")).unwrap();
    let (start, _) = drawing.split_once("data:").unwrap();
    folder.write("link.svg", format!("{start}sheet-gap2.png\"/></svg>"));
    assert!(folder.ok("sprite link.svg").err.contains("embed it"));
    assert_eq!(folder.plain("sprite link.svg")[(8, 12)].0[3], 0);
    folder.write("cut.svg", format!("{start}data:image/png;base64,iVBORw0KGgoAAAAN\"/></svg>"));
    folder.fails(1, "sprite cut.svg", &["cut.svg", "inside", "damaged"]);
}

#[test]
fn oversized_pictures_of_each_format_are_rejected_by_their_headers() {
    let folder = Folder::new();
    let mut vast = bitmap(0, 0, 8, 1, &[0, 1]);
    (vast[5], vast[9]) = (0xf0, 0xf0);
    let icon = [0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 8, 0, vast.len() as u8, 0, 0, 0, 22, 0, 0, 0];
    let mut tiff = b"II*\0\x08\0\0\0\x05\0".to_vec();
    for (tag, value) in [(256, 60_000), (257, 60_000), (262, 1), (273, 8), (279, 1)] {
        tiff.extend([tag, 3, 1, 0, value, 0].map(u16::to_le_bytes).concat());
    }
    for file in [
        [&b"BM\0\0\0\0\0\0\0\0\x42\0\0\0"[..], &vast].concat(),
        [&icon[..], &vast].concat(),
        [&tiff[..], &[0; 4]].concat(),
        b"qoif\0\x01\0\0\0\x01\0\0\x04\0".into(),
        b"\0\0\x0a\0\0\0\0\0\0\0\0\0\xff\xff\xff\xff\x20\0".into(),
        b"#define a_width 60000\n#define a_height 60000\nchar a[] = {0};".into(),
    ] {
        folder.write("vast", file);
        folder.fails(1, "sprite vast", &["vast", "80 megapixels"]);
    }
}

#[test]
fn rare_layouts_of_jpeg_and_tiff_come_out_right() {
    let folder = Folder::with_pictures();
    for name in "separate-scans.jpg chroma-first.jpg no-huffman.jpg small-luma.jpg planar-tiles.tif"
        .split(' ')
    {
        let picture = folder.plain(&format!("sprite {name}"));
        let (right, bottom) = (picture.width() - 1, picture.height() - 1);
        for (at, channel) in
            [((0, 0), 0), ((right, 3), 0), ((0, bottom - 3), 2), ((right, bottom), 2)]
        {
            let is_right =
                |c: usize| picture[at][c].abs_diff(if c == channel { 255 } else { 0 }) < 12;
            assert!((0..3).all(is_right), "{name} at {at:?}: {:?}", picture[at]);
        }
    }
    assert_eq!(folder.bin("pages fill-order.tif"), [1, 1, 0, 0, 0, 0, 0, 0]);
    let rows = folder.art("pages fill-order-g4.tif");
    assert_eq!((ink(&rows[..16]), ink(&rows[16..])), (0, 16 * 32));
}

#[test]
fn a_gif_grows_to_its_first_frame_and_warns_of_a_later_one() {
    let folder = Folder::with_pictures();
    assert_eq!(folder.plain("sprite small-screen.gif").dimensions(), (8, 8));
    let mut encoder = gif::Encoder::new(Vec::new(), 1, 1, &[0; 6]).unwrap();
    for width in [1, 2] {
        let buffer = vec![0; width.into()].into();
        encoder
            .write_frame(&gif::Frame { width, height: 1, buffer, ..Default::default() })
            .unwrap();
    }
    folder.write("late.gif", encoder.into_inner().unwrap());
    assert!(folder.ok("sprite late.gif").err.contains("is cut there"));
}

#[test]
fn a_format_that_is_not_read_is_named_with_what_to_export() {
    let folder = Folder::with_pictures();
    folder.fails(1, "sprite photo.heic", &["photo.heic", "HEIC", "JPEG or PNG"]);
    for (head, kind) in [
        (&b"\0\0\0\x1cftypavif\0\0\0\0avifmif1miaf"[..], "AVIF"),
        (b"8BPS\0\x01\0\0\0\0\0\0\0\x03", "Photoshop"),
        (b"\x80\x01\x02\0\xe0\xa5\x01\0\x10\0\x10\0\x20\0", "Aseprite"),
        (b"%PDF-1.7", "Illustrator"),
    ] {
        folder.write("a.png", head);
        folder.fails(1, "pages a.png", &[kind, "PNG"]);
    }
}
