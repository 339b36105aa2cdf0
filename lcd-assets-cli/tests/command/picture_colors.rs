//! Colour profiles, and the colours of SVG drawings.

use image::codecs::{jpeg::JpegEncoder, png::PngEncoder, webp::WebPEncoder};
use image::{ExtendedColorType, ImageEncoder};
use moxcms::ColorProfile;

use crate::Folder;

fn tagged(mut encoder: impl ImageEncoder, profile: &[u8], pixel: &[u8]) {
    let color = if pixel.len() == 1 { ExtendedColorType::L8 } else { ExtendedColorType::Rgb8 };
    encoder.set_icc_profile(profile.into()).unwrap();
    encoder.write_image(pixel, 1, 1, color).unwrap();
}

fn png(profile: &[u8], pixel: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    tagged(PngEncoder::new(&mut file), profile, pixel);
    file
}

fn tiff<C>(profile: &[u8], pixel: &[u8]) -> Vec<u8>
where
    C: tiff::encoder::colortype::ColorType<Inner = u8>,
{
    let mut file = std::io::Cursor::new(Vec::new());
    let mut encoder = tiff::encoder::TiffEncoder::new(&mut file).unwrap();
    let mut image = encoder.new_image::<C>(1, 1).unwrap();
    image.encoder().write_tag(tiff::tags::Tag::IccProfile, profile).unwrap();
    image.write_data(pixel).unwrap();
    file.into_inner()
}

fn bmp(profile: &[u8], [r, g, b]: [u8; 3]) -> Vec<u8> {
    let mut header = [0; 31];
    header[..4].copy_from_slice(&[124, 1, 1, 24 << 16 | 1]);
    (header[14], header[28], header[29]) =
        (u32::from_be_bytes(*b"MBED"), 128, profile.len() as u32);
    let header = header.map(u32::to_le_bytes).concat();
    [&b"BM\0\0\0\0\0\0\0\0\x8a\0\0\0"[..], &header, &[b, g, r, 0], profile].concat()
}

fn gif(profile: &[u8], color: [u8; 3]) -> Vec<u8> {
    let mut encoder = gif::Encoder::new(Vec::new(), 1, 1, &color.repeat(2)).unwrap();
    encoder.write_raw_extension(gif::AnyExtension(0xff), &[b"ICCRGBG1012", profile]).unwrap();
    let frame = gif::Frame { width: 1, height: 1, buffer: vec![0].into(), ..Default::default() };
    encoder.write_frame(&frame).unwrap();
    encoder.into_inner().unwrap()
}

/// Checks the first pixel to within what RGB565 keeps.
fn assert_color(folder: &Folder, file: &[u8], expected: [u8; 3]) {
    folder.write("tagged", file);
    let color = folder.plain("sprite tagged")[(0, 0)];
    let is_near = (0..3).all(|channel| color[channel].abs_diff(expected[channel]) <= 6);
    assert!(is_near, "{}: {color:?}, not {expected:?}", file[..4].escape_ascii());
}

#[test]
fn each_format_that_carries_a_profile_is_converted_to_srgb() {
    let folder = Folder::new();
    // CSS Color 4 gives sRGB's red as color(display-p3 0.9175 0.2003 0.1386), and its green as
    // color(a98-rgb 0.565 1 0.234).
    for (profile, stored, expected) in [
        (ColorProfile::new_display_p3(), [234, 51, 35], [255, 0, 0]),
        (ColorProfile::new_adobe_rgb(), [144, 255, 60], [0, 255, 0]),
    ] {
        let profile = profile.encode().unwrap();
        let mut webp = Vec::new();
        tagged(WebPEncoder::new_lossless(&mut webp), &profile, &stored);
        let tiff = tiff::<tiff::encoder::colortype::RGB8>(&profile, &stored);
        for file in
            [png(&profile, &stored), webp, tiff, bmp(&profile, stored), gif(&profile, stored)]
        {
            assert_color(&folder, &file, expected);
        }
    }
    // In a linear grey, half the light is 128; in sRGB it is 188.
    let linear = ColorProfile::new_gray_with_gamma(1.0).encode().unwrap();
    let mut jpeg = Vec::new();
    tagged(JpegEncoder::new(&mut jpeg), &linear, &[128]);
    let tiff = tiff::<tiff::encoder::colortype::Gray8>(&linear, &[128]);
    for file in [png(&linear, &[128]), jpeg, tiff] {
        assert_color(&folder, &file, [188; 3]);
    }
}

/// `cmyk.icc` is made up: its inks multiply the light by fixed shares, and its cyan is #00a0e0.
#[test]
fn cmyk_goes_through_its_profile_or_else_is_ideal() {
    let folder = Folder::with_pictures();
    let cyan = |profile: &[u8]| tiff::<tiff::encoder::colortype::CMYK8>(profile, &[255, 0, 0, 0]);
    assert_color(&folder, &cyan(&folder.read("cmyk.icc")), [0, 0xa0, 0xe0]);
    assert_color(&folder, &folder.read("cmyk-cyan.jpg"), [0, 0xa0, 0xe0]);
    assert_color(&folder, &cyan(b"no profile"), [0, 255, 255]);
}

#[test]
fn an_srgb_profile_changes_nothing_and_a_damaged_one_gets_a_warning() {
    let folder = Folder::new();
    // Each is just over a step of RGB565, so one less would show.
    let (pixel, expected) = ([5, 3, 13], [0x08, 0x22]);
    folder.write("a.png", png(&ColorProfile::new_srgb().encode().unwrap(), &pixel));
    assert_eq!(
        (folder.bin("sprite a.png"), &*folder.ok("sprite a.png").err),
        (expected.into(), "")
    );
    folder.write("a.png", png(&[7; 300], &pixel));
    assert_eq!(folder.bin("sprite a.png"), expected);
    assert!(folder.ok("sprite a.png").err.contains("colour profile"));
}

#[test]
fn the_colour_of_transparent_is_the_stored_one() {
    let folder = Folder::new();
    folder.write("a.png", png(&ColorProfile::new_display_p3().encode().unwrap(), &[200, 40, 90]));
    assert_eq!(folder.plain("sprite a.png --transparent 200,40,90")[(0, 0)][3], 0);
}

#[test]
fn newer_css_colours_are_drawn_and_an_unknown_one_is_named() {
    let folder = Folder::with_pictures();
    let (red, blue) = ([255, 0, 0, 255], [0, 0, 255, 255]);
    for name in ["p3-colour.svg", "css-variable.svg"] {
        let picture = folder.plain(&format!("sprite {name}"));
        assert_eq!((picture[(4, 1)].0, picture[(4, 6)].0), (red, blue), "{name}");
        assert_eq!(folder.ok(&format!("sprite {name}")).err, "");
    }
    let draw = |paint: &str| {
        let style =
            ":root { --main: var(--brand); --brand: #f00 } .a { fill: oklab(0.628 0.225 0.126) }";
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><style>{style}</style><rect width="1" height="1" {paint}/></svg>"#
        );
        folder.write("a.svg", svg);
        (folder.plain("sprite a.svg")[(0, 0)].0, folder.ok("sprite a.svg").err)
    };
    for paint in [
        "fill='oklch(62.8% 0.2577 29.23)'",
        "class='a' data-color='second'",
        "fill='var(--main, blue)'",
        "style='fill: rgb(255 0 0 / 100%) !important'",
        "style='fill: light-dark(rgb(255, 0, 0), rgb(0, 0, 255));'",
        "fill='hsl(360deg, 100%, 50%)'",
        "color='hwb(0 0% 0%)' fill='currentColor'",
    ] {
        assert_eq!(draw(paint), (red, String::new()), "{paint}");
    }
    for color in ["color-mix(in srgb, red, blue)", "var(--nowhere)", "reddish"] {
        assert!(draw(&format!("fill='{color}'")).1.contains(&color[..7]), "{color}");
    }
}

#[test]
fn a_comment_or_a_keyword_is_not_taken_for_a_colour() {
    let folder = Folder::new();
    let said = |inside: &str| {
        let start = r#"<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2">"#;
        folder.write("a.svg", format!(r#"{start}{inside}<rect width="1" height="1"/></svg>"#));
        folder.ok("sprite a.svg").err
    };
    assert_eq!(said("<!-- color: the brand one; -->"), "");
    assert_eq!(said(r#"<g style="fill:revert"/>"#), "");
    assert!(said(r#"<!-- a --><g fill="brand"/><!-- b -->"#).contains("`brand`"));
    assert!(said("<style><![CDATA[<!-- g{fill:brand} -->]]></style>").contains("`brand`"));
}
