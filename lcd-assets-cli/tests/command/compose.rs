//! `font --compose`.

use std::collections::{BTreeMap, BTreeSet};

use crate::Folder;

/// A font of 5x7 pixels with `more` glyphs. Its drawings are model-made.
fn small_font(more: &[(char, &str)]) -> String {
    let letters = [
        ('a', "..... ..... .###. ....# .#### #...# .####"),
        ('e', "..... ..... .###. #...# ##### #.... .###."),
        ('o', "..... ..... .###. #...# #...# #...# .###."),
        ('z', "..... ..... ##### ...#. ..#.. .#... #####"),
        ('i', "# . # # # # #"),
        ('l', "# # # # # # #"),
        ('d', "....# ....# .#### #...# #...# #...# .####"),
        ('E', "##### #.... #.... ####. #.... #.... #####"),
    ];
    let glyph =
        |(name, rows): &(char, &str)| format!("glyph {name}\n{}\n", rows.replace(' ', "\n"));
    letters.iter().chain(more).map(glyph).fold("ascent 7\n".into(), |font, glyph| font + &glyph)
}

fn composed(folder: &Folder, font: &str, text: &str) -> Vec<String> {
    folder.art(&format!("font {font} --compose --chars {text} --text {text}"))
}

type Pixels = BTreeSet<(i32, i32)>;

/// The advance and the pixels of each glyph that `line` gives.
fn glyphs(folder: &Folder, line: &str) -> BTreeMap<char, (i32, Pixels)> {
    folder.ok(&format!("{line} -o out.bdf"));
    let text = String::from_utf8(folder.read("out.bdf")).unwrap();
    let glyph = |text: &str| {
        let numbers = |key: &str| -> Vec<i32> {
            let line = text.lines().find_map(|line| line.strip_prefix(key)).unwrap();
            line.split_whitespace().map(|number| number.parse().unwrap()).collect()
        };
        let [width, height, left, bottom] = numbers("BBX")[..] else { panic!("{text}") };
        let rows: Vec<&str> = text.split_once("BITMAP\n").unwrap().1.lines().collect();
        let is_set = |&(x, y): &(i32, i32)| {
            let digit = rows[y as usize].chars().nth(x as usize / 4).unwrap().to_digit(16).unwrap();
            digit & 8 >> (x % 4) != 0
        };
        let all = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        let pixels = all.filter(is_set).map(|(x, y)| (left + x, bottom + height - 1 - y));
        (
            char::from_u32(numbers("ENCODING")[0] as u32).unwrap(),
            (numbers("DWIDTH")[0], pixels.collect()),
        )
    };
    text.split("STARTCHAR").skip(1).map(glyph).collect()
}

#[test]
fn marks_and_strokes_are_drawn_and_the_line_grows() {
    let folder = Folder::new();
    folder.write("a.txt", small_font(&[]));
    let one_mark = [
        "...#................................",
        "..#.................................",
        "...................#.#...#..#.......",
        "#####.........#.....#...#..#...#.#..",
        "#...................................",
        "#......###..#####..###...###...###..",
        "####......#....#..#...#.#...#.#...#.",
        "#......####...#...#####.#...#.#...#.",
        "#.....#...#..#....#.....#...#.#...#.",
        "#####..####.#####..###...###...###..",
        ".........#..........................",
        ".........##.........................",
    ];
    assert_eq!(composed(&folder, "a.txt", "Éążěőö"), one_mark);
    #[rustfmt::skip]
    let strokes = [
        ".......#....#.......",
        ".#....#...####......",
        ".#..........#.....#.",
        ".##.#.#..####..###..",
        ".#..#.#.#...#.#..##.",
        "##..#.#.#...#.#.#.#.",
        ".#..#.#.#...#.##..#.",
        ".#..#.#..####..###..",
        "..............#.....",
    ];
    assert_eq!(composed(&folder, "a.txt", "łıíđø"), strokes);
    #[rustfmt::skip]
    let vietnamese = [
        "...#..............",
        "..#...............",
        "..................",
        "..#...#...#.......",
        ".#.#...###.......#",
        ".................#",
        ".###...###...####.",
        "#...#.....#.#...#.",
        "#####..####.#...#.",
        "#.....#...#.#...#.",
        ".###...####..###..",
        "..................",
        "........#.........",
    ];
    assert_eq!(composed(&folder, "a.txt", "ếặơ"), vietnamese);
    assert_eq!(folder.json("font a.txt --compose --chars eóż")["height"], 8);
    assert_eq!(
        folder.json("font a.txt --compose --chars eż")["height"],
        7,
        "the dot fits the line"
    );
}

#[test]
fn the_command_lists_what_it_made_and_the_error_names_the_flag() {
    let folder = Folder::new();
    folder.ok("font sans.ttf --size 12 --lang en -o ascii.bdf");
    folder.fails(1, "font ascii.bdf --lang pl", &["'ą'", "add --compose"]);
    folder.fails(1, "font ascii.bdf --chars ąж", &["--compose would make 1 of them"]);
    let run = folder.run("font ascii.bdf --chars ąж --compose");
    assert!(run.status == 1 && run.err.contains("'ж'") && !run.err.contains("--compose"));
    let run = folder.ok("font ascii.bdf --lang pl --compose -o a.rs");
    assert!(run.out.contains("composed ÓóĄąĆćĘęŁłŃńŚśŹźŻż\n") && run.err.is_empty(), "{}", run.out);
    // A real letter from a later font is better than a made one.
    folder.write("b.txt", "glyph ą\n#\n");
    assert_eq!(folder.json("font ascii.bdf b.txt --chars ąę --compose")["composed"], "ę");
}

#[test]
fn the_fonts_own_marks_are_taken_before_any_is_drawn() {
    let folder = Folder::new();
    let mark_of_z = |more: &[(char, &str)], letter: &str| {
        folder.write("a.txt", small_font(more));
        let mut art = folder.art(&format!("font a.txt --compose --tight --chars {letter}"));
        assert_eq!(
            art.split_off(art.len() - 5),
            ["#####.", "...#..", "..#...", ".#....", "#####."]
        );
        art
    };
    let on_a_letter = ('é', "..### ..... .###. #...# ##### #.... .###.");
    assert_eq!(mark_of_z(&[on_a_letter], "ź"), ["..###.", "......"]);
    let alone = ('ˇ', "#...# ##.## ..#.. ..... ..... ..... .....");
    assert_eq!(mark_of_z(&[alone], "ž"), ["#...#.", "##.##.", "..#...", "......"]);
    assert_eq!(mark_of_z(&[alone], "ẑ"), ["..#...", "##.##.", "#...#.", "......"], "turned over");
    let grave = ('`', "##. .## ... ... ... ... ...");
    assert_eq!(mark_of_z(&[grave], "ź"), ["...##.", "..##..", "......"], "mirrored");
    let quote = ('`', "## #. .. .. .. .. ..");
    assert_eq!(mark_of_z(&[quote], "ź"), ["...#..", "..#...", "......"], "a quote is no grave");
}

#[test]
fn every_letter_keeps_its_base_and_differs_from_the_others() {
    let folder = Folder::new();
    let families = [
        "aáàâäãåāăąảạấầẩẫậắằẳẵặ",
        "cćčçċĉ",
        "dďđ",
        "eéèêëēėęěẻẽẹếềểễệ",
        "gğģġĝ",
        "lĺľłļ",
        "nńňñņ",
        "oóòôöõőōøơỏọốồổỗộớờởỡợ",
        "sśšşșŝ",
        "tťţțŧ",
        "uúùûüűůūųưủũụứừửữự",
        "yýÿỳỷỹỵ",
        "zźžż",
        "AÁÀÂÄÃÅĂĄẢẠẤẦẨẪẬẮẶ",
        "DĎĐ",
        "IÍÎÏİĮ",
        "LĹĽŁĻ",
        "OÓÖŐØƠỞ",
        "UÚÜŰŮƯỰ",
        "αά",
        "ιίϊΐ",
        "ΕΈ",
        "ийѝ",
        "еёѐ",
        "уўӳ",
        "гѓґғ",
        "КЌҚ",
    ];
    let fonts = [
        (dejavu::sans::regular(), [9, 12, 32]),
        (dejavu::sans_mono::bold(), [10, 16, 24]),
        (dejavu::serif::italic(), [11, 14, 20]),
    ];
    let bases: String = families.iter().filter_map(|family| family.chars().next()).collect();
    for (font, size) in fonts.iter().flat_map(|(font, sizes)| sizes.map(|size| (font, size))) {
        folder.write("a.ttf", font);
        folder.ok(&format!("font a.ttf --size {size} --lang en --chars {bases} -o bare.bdf"));
        let made =
            glyphs(&folder, &format!("font bare.bdf --compose --chars {}", families.concat()));
        for family in families {
            let letters: BTreeSet<char> = family.chars().collect();
            let (_, base) = &made[&family.chars().next().unwrap()];
            for letter in &letters {
                let (_, pixels) = &made[letter];
                let holds_base = |by: i32| base.iter().all(|&(x, y)| pixels.contains(&(x + by, y)));
                assert!((0..size).any(holds_base), "{letter} at {size}");
                let twins = letters.iter().filter(|other| made[other].1 == *pixels).count();
                assert_eq!(twins, 1, "{letter} at {size}");
            }
        }
    }
}

#[test]
fn a_monospaced_font_stays_so() {
    let folder = Folder::new();
    folder.write("a.ttf", dejavu::sans_mono::regular());
    folder.ok("font a.ttf --size 12 --lang en -o bare.bdf");
    let made = glyphs(&folder, "font bare.bdf --compose --lang pl,cs,sk,vi,da,de,is,fr,es,mt,se");
    let advances: BTreeSet<i32> = made.values().map(|glyph| glyph.0).collect();
    assert_eq!(advances, BTreeSet::from([7]));
}

#[test]
fn greek_and_cyrillic_borrow_the_latin_letters_that_look_the_same() {
    let folder = Folder::new();
    folder.write("a.txt", small_font(&[]));
    assert_eq!(composed(&folder, "a.txt", "ёЁіїόӑ"), composed(&folder, "a.txt", "ëËiïóă"));
}

#[test]
fn an_enlarged_font_has_enlarged_marks() {
    let folder = Folder::new();
    folder.ok("font sans.ttf --size 10 --lang en -o small.bdf");
    folder.ok("font small.bdf --lang en --scale 3 -o large.bdf");
    let scaled = composed(&folder, "small.bdf --scale 3", "ąłčő");
    assert_eq!(composed(&folder, "large.bdf", "ąłčő"), scaled);
}

#[test]
fn outlines_are_composed_at_every_depth_and_kern_as_their_base() {
    let folder = Folder::new();
    // It has no Vietnamese.
    folder.write("a.ttf", epaint_default_fonts::UBUNTU_LIGHT);
    for (bpp, least_shades) in [(1, 2), (2, 4), (4, 6)] {
        let line = format!("font a.ttf --size 28 --bpp {bpp} --compose --chars AVẢaả");
        assert_eq!(folder.json(&line)["composed"], "Ảả");
        let picture = |text: &str| folder.plain(&format!("{line} --text {text}"));
        let (bare, marked) = (picture("a"), picture("ả"));
        let top = bare.rows().position(|mut row| row.any(|pixel| pixel[0] < 255)).unwrap();
        assert!(bare.rows().skip(top).flatten().eq(marked.rows().skip(top).flatten()));
        let shades: BTreeSet<u8> =
            marked.rows().take(top).flatten().map(|pixel| pixel[0]).collect();
        assert!((least_shades..=1 << bpp).contains(&shades.len()), "{shades:?}");
        assert_eq!(picture("VẢVẢ").width(), picture("VAVA").width());
    }
    // The base need not be in the asset.
    let width = |rest: &str| {
        folder.plain(&format!("font a.ttf --size 28 --compose --chars VẢ --text VẢV{rest}")).width()
    };
    assert!(width("") < width(" --no-kerning"));
}

#[test]
fn europe_has_the_letters_of_its_three_scripts() {
    let folder = Folder::new();
    let report = folder.json("font sans.ttf --size 10 --lang Europe");
    let chars = report["chars"].as_str().unwrap();
    for letter in "AzŁőșğİßœþðħŵŋėģřåñçάΏςёїґўђќәӳ".chars() {
        assert!(chars.contains(letter), "{letter}");
    }
    assert!(!chars.contains(['ấ', 'ա', 'ა', '\u{301}']), "{chars}");
    assert_eq!(report["warnings"].to_string(), "[]");
}
