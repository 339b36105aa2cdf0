//! `fontdue` shares no code with our reader or our rasteriser, so it is the reference for both.

use fontdue::{Font, FontSettings};

use crate::Folder;

fn project_font(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../fonts/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// How much of the pixel `x` right of the pen and `y` rows under the baseline is ink, up to 255.
fn coverage(font: &Font, character: char, size: f32) -> impl Fn(i32, i32) -> u8 {
    let (metrics, pixels) = font.rasterize(character, size);
    move |x, y| {
        let (column, row) = (x - metrics.xmin, y + metrics.ymin + metrics.height as i32);
        let inside = (0..metrics.width as i32).contains(&column)
            && (0..metrics.height as i32).contains(&row);
        if inside { pixels[row as usize * metrics.width + column as usize] } else { 0 }
    }
}

#[test]
fn fontdue_gives_the_pixels_of_the_polish_font() {
    let folder = Folder::new();
    folder.write("pl.ttf", project_font("pl.ttf"));
    let font = Font::from_bytes(project_font("pl.ttf"), FontSettings::default()).unwrap();
    let drawings = String::from_utf8(project_font("pl.txt")).unwrap();
    let line = "glyphs pl.ttf --all --rom none";
    let (report, ours) = (folder.json(line), folder.bin(line));
    let chars: Vec<char> = report["chars"].as_str().unwrap().chars().collect();
    assert_eq!(chars.len(), drawings.matches("\nglyph ").count());
    for (&character, ours) in chars.iter().zip(ours.chunks(8)).skip(1) {
        let ink = coverage(&font, character, 8.0);
        let dot = |x, y| match ink(x, y - 7) {
            ..8 => '.',
            248.. => '#',
            _ => '?',
        };
        let rows: String =
            (0..8).flat_map(|y| (0..5).map(move |x| dot(x, y)).chain(['\n'])).collect();
        assert!(drawings.contains(&format!("glyph {character}\n{rows}")), "{character} is\n{rows}");
        let ours: String = ours.iter().map(|row| format!("{row:05b}\n")).collect();
        assert_eq!(ours.replace('0', ".").replace('1', "#"), rows, "{character}");
    }
}

#[test]
fn fontdue_agrees_with_our_unhinted_shades() {
    let folder = Folder::new();
    // It flattens curves finely enough for this size.
    let settings = FontSettings { scale: 100.0, ..FontSettings::default() };
    let font = Font::from_bytes(dejavu::sans::regular(), settings).unwrap();
    // An ogonek overlaps its letter, and there `fontdue` counts the ink twice.
    let text = "Hamburgefonstiv0123456789@&%?ćłńóśźżŁŻжλ";
    for size in [11, 16, 40] {
        let line = format!(
            "font sans.ttf --size {size} --bpp 4 --hinting none --no-kerning --chars ~{text} --text ~{}~",
            text.chars().map(String::from).collect::<Vec<_>>().join("~~")
        );
        let (ascent, ours) =
            (folder.json(&line)["ascent"].as_i64().unwrap() as i32, folder.plain(&line));
        let advance = |character| font.metrics(character, size as f32).advance_width.round() as i32;
        let mut pen = 0;
        for character in text.chars() {
            let (ink, margin) = (coverage(&font, character, size as f32), advance(' '));
            let width = margin + advance(character) + margin;
            for (x, y) in (0..ours.height() as i32).flat_map(|y| (0..width).map(move |x| (x, y))) {
                let found = 255 - ours.get_pixel((pen + x) as u32, y as u32)[1];
                let wanted = ink(x - margin, y - ascent);
                // A level is 17, and the preview's green has six bits.
                assert!(
                    found.abs_diff(wanted) <= 24,
                    "{character} at {size} px: {found}, not {wanted}"
                );
            }
            pen += width;
        }
        assert_eq!(pen, ours.width() as i32);
    }
}
