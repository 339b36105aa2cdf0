use super::rules::{POLISH, broken};
use super::*;
use crate::raster::bitmap::Bitmap;

/// `rows` are separated by spaces, and the first `top` of them lie above the baseline.
fn bitmap(top: i32, rows: &str) -> Bitmap {
    let levels: Vec<u8> =
        rows.bytes().filter(|&dot| dot != b' ').map(|dot| (dot == b'#').into()).collect();
    let height = rows.split(' ').count();
    Bitmap { left: 0, top, width: levels.len() / height, height, advance: 6, levels }.cropped()
}

fn from_dots(font: &[(char, Bitmap)], text: &str, module: Module) -> Vec<Cell> {
    let find = |wanted| font.iter().find(|glyph| glyph.0 == wanted).map(|glyph| glyph.1.clone());
    cells(Shapes::Dots(&find), text, module)
}

/// A glyph of the project's own font.
pub(super) fn own_font(character: char) -> Option<Bitmap> {
    let text = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../fonts/pl.txt"));
    let (text, heading) = (text.unwrap(), format!("glyph {character}"));
    let rows: Vec<&str> =
        text.lines().skip_while(|line| *line != heading).skip(1).take(8).collect();
    (!rows.is_empty()).then(|| bitmap(7, &rows.join(" ")))
}

#[test]
fn the_own_font_keeps_the_rules() {
    assert_eq!(broken(&cells(Shapes::Dots(&own_font), POLISH, A00)), [""; 0]);
}

#[test]
fn pixels_that_fit_are_copied() {
    let font = [
        ('ą', bitmap(4, ".###. #..#. #..#. .###. ..#..")),
        ('Ż', bitmap(7, ".##.. ..... ####. ..#.. .#... #.... ####.")),
        ('H', bitmap(5, "#.# #.# ### #.# #.#")),
        ('\u{E000}', bitmap(7, "...## ...## ...## ...## ...## ...## ...## ...##")),
        ('\u{E001}', bitmap(8, "..#.. .###. ..#.. ..#.. ..#.. ..#.. ..#.. .#.#.")),
    ];
    let copies = from_dots(&font[..2], "ąŻ", A00);
    assert_eq!(copies[0][..8], [0x00, 0x00, 0x00, 0x0E, 0x12, 0x12, 0x0E, 0x04]);
    assert_eq!(copies[1][..8], [0x0C, 0x00, 0x1E, 0x04, 0x08, 0x10, 0x1E, 0x00]);
    assert_picture(
        &from_dots(&font, "H\u{E000}\u{E001}", A00),
        &[
            "..... ...## ..#..",
            "..... ...## .###.",
            "#.#.. ...## ..#..",
            "#.#.. ...## ..#..",
            "###.. ...## ..#..",
            "#.#.. ...## ..#..",
            "#.#.. ...## ..#..",
            "..... ...## .#.#.",
        ],
    );
}

#[test]
fn on_rom_a02_letters_move_down_and_keep_their_tails() {
    assert_picture(
        &cells(Shapes::Dots(&own_font), "aąćgĄŻ█", A02),
        &[
            "..... ..... ..... ..... ..... ..... #####",
            "..... ..... ...#. ..... .###. ##### #####",
            "..... .###. ..#.. ..... #...# ....# #####",
            ".###. ....# .###. .#### #...# ...#. #####",
            "....# .#### #.... #...# ##### ##### #####",
            ".#### #...# #.... .#### #...# .#... #####",
            "#...# .#### #...# ....# #...# #.... #####",
            ".#### ...#. .###. .###. ...#. ##### #####",
        ],
    );
}

#[test]
fn marks_that_stick_out_are_replaced_and_the_letter_kept() {
    let font = [
        ('H', bitmap(7, "#...# #...# #...# ##### #...# #...# #...#")),
        ('É', bitmap(9, "...#. ..#.. ##### #.... #.... ####. #.... #.... #####")),
        ('a', bitmap(5, "###.. ...#. .###. #..#. .####")),
        ('ą', bitmap(5, "###.. ...#. .###. #..#. .#### ...#. ....#")),
    ];
    assert_picture(
        &from_dots(&font, "aąÉ", A00),
        &[
            "..... ..... ...#.",
            "..... ..... #####",
            "###.. ###.. #....",
            "...#. ...#. ####.",
            ".###. .###. #....",
            "#..#. #..#. #....",
            ".#### .#### #####",
            "..... ...#. .....",
        ],
    );
}

#[test]
fn a_large_bitmap_font_is_refitted() {
    let doubled = |character| {
        let small = own_font(character)?;
        let (left, top, width, height) =
            (2 * small.left, 2 * small.top, 2 * small.width, 2 * small.height);
        let level = |i: usize| small.levels[i / width / 2 * small.width + i % width / 2];
        Some(Bitmap {
            left,
            top,
            width,
            height,
            advance: 12,
            levels: (0..width * height).map(level).collect(),
        })
    };
    let all = fitted(Shapes::Dots(&doubled), POLISH, A00);
    assert!(all.iter().all(|one| one.flaw.is_none()));
    assert_eq!(broken(&all.iter().map(|one| one.cell).collect::<Vec<_>>()), [""; 0]);
}

#[test]
fn an_icon_that_is_too_large_is_reported() {
    let icon =
        |character| (character == '□').then(|| bitmap(6, "###### #....# #....# #....# ######"));
    let flaw = fitted(Shapes::Dots(&icon), "□", A00).remove(0).flaw;
    assert_eq!(flaw.as_deref(), Some("it is larger than the cell and was scaled down"));
}

#[test]
fn no_bitmap_panics() {
    let chars: Vec<char> = "aąŻgệ.─\u{E000}".chars().collect();
    for (seed, module) in (0..48).zip(modules().cycle()) {
        let noise = |character: char| {
            let mut rng = fastrand::Rng::with_seed(seed << 32 | u64::from(character));
            let (width, height) = (rng.usize(..8), rng.usize(..17));
            let top = if rng.u8(..8) == 0 { rng.i32(-30_000..30_000) } else { rng.i32(-4..14) };
            let levels = (0..width * height).map(|_| rng.u8(..2)).collect();
            Some(Bitmap { left: rng.i32(-3..9), top, width, height, advance: 6, levels }.cropped())
        };
        assert!(
            fit(Shapes::Dots(&noise), &chars, module, Capitals::Tall).iter().all(Option::is_some)
        );
    }
}
