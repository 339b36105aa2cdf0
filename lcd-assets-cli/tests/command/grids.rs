//! Text-grid fonts as the web page's editor writes them.

use crate::Folder;

const FLOATING: &str = "#...#\n.....\n.#...\n.....\n.....\n.....\n.....\n.....\n";
const FLOATING_ROWS: [u8; 8] = [0x11, 0, 0x08, 0, 0, 0, 0, 0];

#[test]
fn a_cell_is_taken_as_drawn_whatever_the_rom_and_the_style() {
    let folder = Folder::new();
    folder.write("own.txt", format!("format 1\ncell ą\n{FLOATING}\ncell g\n{FLOATING}"));
    for flags in ["--rom a00", "--rom a02", "--rom none", "--style rom"] {
        let bytes = folder.bin(&format!("glyphs own.txt sans.ttf --chars gą {flags}"));
        assert_eq!(bytes, FLOATING_ROWS.repeat(2), "{flags}");
    }
    let tall = folder.bin("glyphs own.txt --chars ą --cell 5x10");
    assert_eq!(tall, [&FLOATING_ROWS[..], &[0; 3]].concat());
}

#[test]
fn a_cell_may_be_blank_and_says_if_it_is_cut() {
    let folder = Folder::new();
    folder.write("own.txt", format!("cell ą\n{}", ".....\n".repeat(8)));
    assert_eq!(folder.bin("glyphs own.txt sans.ttf --chars ą"), [0; 8]);
    folder.write("own.txt", format!("cell ą\n{}", "#....\n".repeat(11)));
    assert!(folder.ok("glyphs own.txt --chars ą").err.contains("below row 8 are cut off"));
    folder.write("own.txt", "cell ą\n##\n##\n");
    folder.fails(1, "glyphs own.txt --chars ą", &["line 1", "is 2x2", "5x8"]);
}

#[test]
fn a_glyph_may_hang_over_its_neighbours() {
    let folder = Folder::new();
    folder.write("own.txt", "left -1\nspacing -1\nglyph j\n####\n");
    folder.ok("font own.txt --chars j -o out.bdf");
    let bdf = String::from_utf8(folder.read("out.bdf")).unwrap();
    assert!(bdf.contains("DWIDTH 2 0\nBBX 4 1 -1 0\n"), "{bdf}");
    folder.write("own.txt", "spacing -3\nglyph j\n##\n");
    folder.fails(1, "font own.txt --chars j", &["line 2", "backwards"]);
}

#[test]
fn a_name_is_for_the_next_glyph_alone() {
    let folder = Folder::new();
    let blank = ".....\n".repeat(8);
    let grid = format!("cell a\n{blank}name bell\ncell U+E000\n{FLOATING}cell U+E001\n{blank}");
    folder.write("own.txt", &grid);
    assert_eq!(folder.bin("glyphs own.txt --glyph bell"), FLOATING_ROWS);
    folder.write("own.txt", format!("{grid}name bell\ncell b\n{blank}"));
    folder.fails(1, "glyphs own.txt --glyph bell", &["line 29", "two glyphs are named `bell`"]);
}
