//! Picture formats that are known but not read, so that the error can say what to do.

/// What a file that starts with `head` is, and the way on.
pub(super) fn explain(head: &[u8]) -> Option<String> {
    const PHOTO: &str = "convert it to JPEG or PNG";
    const PAINTING: &str = "export it as PNG";
    const DRAWING: &str = "export it as SVG or PNG";
    let at = |offset: usize, mark: &[u8]| head.get(offset..).is_some_and(|r| r.starts_with(mark));
    // HEIC and AVIF share a container, which starts with a list of its brands.
    let has_brand = |brand: &[u8]| at(4, b"ftyp") && (2..12).any(|index| at(4 * index, brand));
    let (kind, advice) = match () {
        () if has_brand(b"avi") => ("an AVIF picture", PHOTO),
        () if has_brand(b"hei") || has_brand(b"mif1") => ("a HEIC photo", PHOTO),
        () if at(4, b"ftyp") => ("a video", "export it as GIF, or a frame of it as PNG"),
        () if at(0, b"\xff\x0a") || at(4, b"JXL ") => ("a JPEG XL picture", PHOTO),
        () if at(0, b"\xff\x4f\xff\x51") || at(4, b"jP  ") => ("a JPEG 2000 picture", PHOTO),
        () if at(0, b"8BPS") => ("a Photoshop (PSD) document", PAINTING),
        () if at(0, b"gimp xcf") => ("a GIMP (XCF) document", PAINTING),
        () if at(38, b"application/x-krita") => ("a Krita document", PAINTING),
        () if at(4, b"\xe0\xa5") => {
            ("an Aseprite document", "export it as PNG, or an animation as GIF")
        }
        () if at(0, b"%PDF") => ("a PDF or Illustrator document", DRAWING),
        () if at(0, b"%!PS") || at(0, b"\xc5\xd0\xd3\xc6") => ("a PostScript drawing", DRAWING),
        () if at(0, b"/* XPM */") => ("an XPM picture", "convert it to PNG"),
        () if at(0, b"icns") => ("a macOS icon file", "convert it to PNG"),
        () => return None,
    };
    Some(format!("it is {kind}, which cannot be read; {advice}"))
}
