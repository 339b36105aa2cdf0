//! Files generated with format version 1, which every later version must draw as the pictures
//! beside them show. Never generate them again.

use lcd_assets::hd44780::{Screen, Size16x2};
use lcd_assets::{
    BlitMode, Font, FrameBuffer, Glyph, Glyphs, PageCanvas, Pages, Rgb565, RgbCanvas, Sprite,
    TextStyle,
};

macro_rules! fixtures {
    ($($name:ident)*) => { $(include!(concat!("v1/", stringify!($name), ".rs"));)* };
}

fixtures!(glyphs glyphs_tall font_plain font_packed font_gray);
fixtures!(sprite_raw sprite_little sprite_palette sprite_delta pages_raw pages_runs);
fixtures!(pages_named glyphs_noted);

/// A picture's width, and its pixels.
fn picture(name: &str) -> (u16, Vec<[u8; 4]>) {
    let file =
        std::fs::read(format!("{}/tests/v1/{name}.png", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut reader = png::Decoder::new(std::io::Cursor::new(file)).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    (reader.next_frame(&mut bytes).unwrap().width as u16, bytes.as_chunks().0.to_vec())
}

fn check_glyphs(glyphs: Glyphs, name: &str, chars: &str) {
    let (width, pixels) = picture(name);
    for (index, character) in chars.chars().enumerate() {
        let Some(Glyph::Stored(pattern)) = glyphs.get(character) else {
            panic!("{character} is not stored")
        };
        let row = |row: &[[u8; 4]]| {
            row[5 * index..][..5].iter().fold(0, |dots, pixel| dots << 1 | u8::from(pixel[0] == 0))
        };
        assert_eq!(pattern.rows(), pixels.chunks(width.into()).map(row).collect::<Vec<_>>());
    }
}

#[test]
fn glyphs() {
    check_glyphs(GLYPHS, "glyphs", "\\éąŻ");
    check_glyphs(GLYPHS_TALL, "glyphs_tall", "ąęż");
    assert_eq!(
        [GLYPHS.get('°'), GLYPHS.get('А'), GLYPHS.get('~')],
        [Some(Glyph::Rom(0xdf)), Some(Glyph::Rom(b'A')), None]
    );
    assert!(matches!(GLYPHS.get('Ż'), Some(Glyph::Stored(pattern)) if pattern.fallback() == 'Z'));
}

#[test]
fn glyphs_with_notes_and_pairs() {
    let pairs = [[0xc3, 0xde], [0xdf, b'C']].map(|codes| Some(Glyph::RomPair(codes)));
    assert_eq!(['デ', '℃'].map(|character| GLYPHS_NOTED.get(character)), pairs);
    let mut screen = Screen::<Size16x2, 6>::new(GLYPHS_NOTED);
    screen.write("ттÄÄЖЖжя");
    let fallbacks: String = screen.fallbacks().map(|cell| cell.shown).collect();
    assert_eq!(fallbacks, "TTääжж");
}

#[test]
fn fonts() {
    let fonts: [(Font, _, _); 3] = [
        (FONT_PLAIN, "font_plain", "Hją?"),
        (FONT_PACKED, "font_packed", "aąoóZŻОO!"),
        (FONT_GRAY, "font_gray", "aąoóZŻ"),
    ];
    for (font, name, text) in fonts {
        let (width, pixels) = picture(name);
        let mut drawn = vec![Rgb565::WHITE; pixels.len()];
        let Ok(_) = FrameBuffer::new(&mut drawn, width).text(
            TextStyle::new(font, Rgb565::BLACK),
            0,
            0,
            text,
        );
        assert!(
            drawn
                .iter()
                .zip(pixels)
                .all(|(color, pixel)| color.to_rgb()[1].abs_diff(pixel[1]) <= 2),
            "{name}"
        );
    }
}

#[test]
fn sprites() {
    let sprites: [(Sprite, _); 4] = [
        (SPRITE_RAW, "sprite_raw"),
        (SPRITE_LITTLE, "sprite_little"),
        (SPRITE_PALETTE, "sprite_palette"),
        (SPRITE_DELTA, "sprite_delta"),
    ];
    for ((sprite, name), under) in
        sprites.into_iter().flat_map(|sprite| [(sprite, 0), (sprite, 255)])
    {
        let (width, pixels) = picture(name);
        let mut drawn = vec![Rgb565::from_rgb(under, under, under); pixels.len()];
        for frame in 0..sprite.frames() {
            let Ok(()) = FrameBuffer::new(&mut drawn, width).sprite(
                sprite.frame(frame),
                0,
                (frame * sprite.height()) as i16,
            );
        }
        for (color, pixel) in drawn.iter().zip(pixels) {
            let blend = |value: u8| {
                (u32::from(value) * u32::from(pixel[3])
                    + u32::from(under) * u32::from(255 - pixel[3]))
                    / 255
            };
            assert!(
                (0..3).all(|c| u32::from(color.to_rgb()[c]).abs_diff(blend(pixel[c])) <= 5),
                "{name}"
            );
        }
    }
}

#[test]
fn pages() {
    let pictures: [(Pages, _); 2] = [(PAGES_RAW, "pages_raw"), (PAGES_RUNS, "pages_runs")];
    for (pages, name) in pictures {
        let (width, pixels) = picture(name);
        let mut bytes = vec![0; pixels.len() / 8];
        let mut canvas = PageCanvas::new(&mut bytes, width);
        (0..pages.frames()).for_each(|frame| {
            canvas.blit(pages.frame(frame), 0, (frame * pages.height()) as i16, BlitMode::Masked)
        });
        assert!(
            (0..)
                .zip(pixels)
                .all(|(i, pixel)| canvas.is_on(i % width as i16, i / width as i16)
                    == (pixel[0] == 0)),
            "{name}"
        );
    }
    assert_eq!(PAGES_RUNS.frame(1).delay_ms(), Some(40));
    // The pointer's inside is white, and its first column is outside the mask.
    let mut bytes = [0xff; 3];
    PageCanvas::new(&mut bytes, 3).blit(PAGES_RAW, 0, -4, BlitMode::Masked);
    assert_eq!(bytes[..], [0xff, 0xff, 0x00]);
}

#[test]
fn named_frames() {
    let columns = |name| PAGES_NAMED.named(name).and_then(Pages::as_bytes);
    assert_eq!(columns("bell"), Some(&[1, 1, 1, 1, 0, 0, 0, 0][..]));
    assert_eq!(columns("wifi-off"), Some(&[0, 0, 0, 0, 1, 1, 1, 1][..]));
    assert_eq!(columns("żółw"), Some(&[0, 0, 1, 1, 1, 1, 0, 0][..]));
    assert_eq!(lcd_assets::frame!(PAGES_NAMED, "żółw").as_bytes(), columns("żółw"));
    assert!(["wifi", "Bell", ""].iter().all(|name| PAGES_NAMED.named(name).is_none()));
    assert!(PAGES_RAW.named("").is_none());
}
