use std::io::Write;

use crate::Folder;
use crate::fonts::CONTAINERS;

#[test]
fn empty_cut_and_mislabelled_files_get_one_message() {
    let folder = Folder::new();
    let pictures = ["a.png", "a.bmp", "a.jpg", "a.gif", "a.tga", "a.ppm", "a.webp", "a.qoi"];
    let mut rng = fastrand::Rng::with_seed(1);
    for name in pictures {
        image::RgbImage::from_fn(40, 40, |_, _| image::Rgb([rng.u8(..), rng.u8(..), 0]))
            .save(folder.path(name))
            .unwrap();
    }
    folder.write("a.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M1 0h1v1H1z"/></svg>"#);
    folder.write("a.tif", include_bytes!("../pictures/planar-tiles.tif"));
    let pictures = pictures.iter().chain(&["a.svg", "a.tif"]).map(|name| (name, "sprite {}"));
    for (name, line) in pictures.chain(CONTAINERS.iter().map(|name| (name, "font {} --chars Hją")))
    {
        let whole = folder.read(name);
        let bad = format!("bad-{name}");
        for contents in [
            &[][..],
            &whole[..3],
            &whole[..whole.len() / 2],
            &whole[..whole.len() * 3 / 4],
            b"Not found\n",
            &[0xee; 300],
        ] {
            folder.write(&bad, contents);
            folder.fails(1, &line.replace("{}", &bad), &[&bad]);
        }
    }
    // No width, and a height of two thousand million.
    folder.write(
        "flat.psf",
        [
            &folder.read("tiny.psf")[..24],
            &[0xff, 0xff, 0xff, 0x7f, 0, 0, 0, 0],
            &folder.read("tiny.psf")[32..],
        ]
        .concat(),
    );
    folder.fails(1, "font flat.psf --chars H", &["flat.psf", "damaged"]);
    folder.fails(1, "sprite sans.ttf", &["is a font"]);
    folder.fails(1, "font a.png", &["is a picture"]);
    folder.fails(1, "font nowhere.ttf", &["nowhere.ttf", "no such file"]);
    folder.fails(1, "font .", &["folder"]);
    std::fs::create_dir(folder.path("bare")).unwrap();
    folder.fails(1, "pages bare", &["bare", "no pictures"]);
}

#[test]
fn oversized_files_are_rejected_by_their_headers() {
    let folder = Folder::new();
    std::fs::File::create(folder.path("huge")).unwrap().set_len(300 << 20).unwrap();
    for (line, limit) in
        [("sprite huge", "256 MB"), ("font huge", "128 MB"), ("check huge", "32 MB")]
    {
        folder.fails(1, line, &["huge", limit]);
    }

    folder.write("long.txt", "a\n".repeat(1_000_001));
    folder.fails(1, "check long.txt", &["long.txt", "1000000"]);

    let mut file = Vec::new();
    png::Encoder::new(&mut file, 60_000, 60_000)
        .write_header()
        .unwrap()
        .write_chunk(png::chunk::IDAT, &[0])
        .unwrap();
    folder.write("vast.png", file);
    folder.write("vast.pgm", "P5 60000 60000 255 x");
    for name in ["vast.png", "vast.pgm"] {
        folder.fails(1, &format!("pages {name}"), &[name, "60000x60000", "80 megapixels"]);
    }

    let mut encoder = gif::Encoder::new(Vec::new(), 1, 1, &[0; 6]).unwrap();
    let frame = gif::Frame { width: 1, height: 1, buffer: vec![0].into(), ..Default::default() };
    (0..4097).for_each(|_| encoder.write_frame(&frame).unwrap());
    folder.write("long.gif", encoder.into_inner().unwrap());
    folder.fails(1, "sprite long.gif", &["long.gif", "4096"]);

    let mut member = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    member.write_all(&[0; 1 << 20]).unwrap();
    folder.write("bomb.pcf.gz", member.finish().unwrap().repeat(70));
    folder.fails(1, "font bomb.pcf.gz", &["bomb.pcf.gz", "64 MB"]);
    let mut woff = folder.read("tiny.woff");
    woff[56] = 0x7f;
    folder.write("bomb.woff", woff);
    folder.fails(1, "font bomb.woff", &["bomb.woff", "64 MB"]);

    folder.picture("dot.png", 1, 1, |_, _| [0; 4]);
    folder.fails(1, "sprite dot.png --resize 9000x", &["dot.png", "8192"]);
    folder.fails(1, "glyphs sans.ttf --range 0x20-0x2000", &["1024"]);
    folder.write(
        "wide.bdf",
        "STARTFONT 2.1\nSTARTCHAR a\nENCODING 97\nBBX 2000000000 0 0 0\nBITMAP\nENDCHAR\nENDFONT\n",
    );
    folder.fails(1, "font wide.bdf --chars a", &["wide.bdf", "255"]);
}
