//! What Arduino users meet. `cargo xtask exports` compiles and runs the generated code.

use super::Folder;

fn written(folder: &Folder, line: &str, file: &str) -> String {
    folder.ok(&format!("{line} -o {file}"));
    String::from_utf8(folder.read(file)).unwrap()
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(
            text.contains(part),
            "no `{part}` in {}",
            text.chars().take(2000).collect::<String>()
        );
    }
}

#[test]
fn the_example_follows_the_display_the_wiring_and_the_text() {
    let line = "glyphs --lang cs --name CS --format liquidcrystal --display 20x4 --wiring I2C \
                --text Příliš~žluťoučký~kůň~úpěl";
    let folder = Folder::new();
    // Its eleven special letters are three too many, and nothing else is wrong.
    let said = folder.ok(&format!("{line} -o menu.h")).err;
    assert_eq!((said.lines().count(), said.matches("(U+").count()), (1, 3), "{said}");
    let parts = [
        "#include \"menu.h\"",
        "LiquidCrystal_I2C device(0x27, 20, 4);",
        "CsLcd<LiquidCrystal_I2C, 20, 4> lcd(device);",
        "lcd.print(F(\"Příliš žluťoučký kůň\"));\n//         lcd.setCursor(0, 1);\n//         lcd.print(F(\"úpěl\"));",
    ];
    assert_has(&written(&folder, line, "menu.h"), &parts);
}

#[test]
fn each_gfx_library_has_its_own_calls() {
    let folder = Folder::new();
    folder.picture("dot.png", 2, 1, |_, _| [255, 0, 0, 255]);
    for (line, call) in [
        (
            "font sans.ttf --size 9 --display sh1106",
            "Adafruit_SH1106G display(128, 64, &Wire, -1);",
        ),
        ("font sans.ttf --size 9 --library TFT_eSPI", "display.setFreeFont(&SANS);"),
        ("font sans.ttf --size 9 --library lovyangfx", "setTextDatum(textdatum_t::baseline_left);"),
        ("sprite dot.png --library lovyangfx", "display.setSwapBytes(true);"),
        ("sprite dot.png --frames 2x1", "DOT + frame * DOT_FRAME_SIZE"),
    ] {
        assert_has(&written(&folder, &format!("{line} --format gfx"), "x.h"), &[call]);
    }
}

#[test]
fn a_library_or_a_wiring_that_cannot_be_says_what_can() {
    let folder = Folder::new();
    let font = "font sans.ttf --size 9 -o x.h --format";
    folder.fails(2, &format!("{font} gfx --library u8g2"), &["adafruit_gfx, tft_espi, lovyangfx"]);
    folder.fails(2, &format!("{font} u8g2 --display st7565 --wiring i2c"), &["takes spi"]);
    assert!(!folder.path("x.h").exists());
}

#[test]
fn the_text_of_an_example_stays_text() {
    let line = "font sans.ttf --size 9 --format u8g2 --text \"???/\u{202e}א\r\\";
    let header = written(&Folder::new(), line, "x.h");
    assert_has(&header, &[r#", "\"?\?\?/\342\200\256\327\220\\");"#]);
}

#[test]
fn createchar_writes_only_an_array_for_each_glyph() {
    let folder = Folder::new();
    folder.write("icons.txt", "glyph ♥\n.#.#.\n#####\n#####\n#####\n.###.\n..#..\n.....\n");
    let header =
        written(&folder, "glyphs icons.txt --chars ♥ --format createchar --text I~♥°", "x.h");
    let calls = [
        "lcd.createChar(0, ICONS_U2665);",
        "lcd.print(\"I \");",
        "write(byte(0));",
        "write(byte(223));",
    ];
    assert_has(&header, &calls);
    let is_code = |line: &&str| !line.is_empty() && !line.starts_with(['/', '#']);
    assert_eq!(
        header.lines().filter(is_code).map(str::trim).collect::<Vec<_>>().join(" "),
        "uint8_t ICONS_U2665[8] = { 0b01010, 0b11111, 0b11111, 0b11111, 0b01110, 0b00100, 0b00000, 0b00000, };"
    );
    let named = written(&folder, "glyphs icons.ttf --glyph wifi_off --format createchar", "x.h");
    assert!(
        named.contains("uint8_t ICONS_WIFI_OFF[8]") && !named.contains("#define ICONS_WIFI_OFF")
    );
    folder.fails(
        1,
        "glyphs --chars a --format createchar -o y.h",
        &["the ROM has 'a'", "--rom none"],
    );
}

#[test]
fn the_degree_sign_needs_no_asking_and_asking_for_it_alone_warns() {
    let folder = Folder::new();
    assert_eq!(folder.art("glyphs sans.ttf --text °")[..4], ["###..", "#.#..", "###..", "....."]);
    let alone = folder.ok("glyphs sans.ttf --chars ° -o x.rs").err;
    assert_has(&alone, &["no glyph is taken from sans.ttf", "--lang pl"]);
    assert!(!folder.ok("glyphs sans.ttf --chars ° --lang pl -o x.rs").err.contains("no glyph"));
}

#[test]
fn a_u8g2_subset_has_the_ascent_and_descent_of_its_source() {
    let folder = Folder::new();
    assert_eq!(folder.bin("font ascent.txt --chars П --format u8g2")[13..17], [5, 0xfe, 5, 0xfe]);
    folder.write("alone.txt", "ascent 2\nglyph Д\n#\n#\n#\n");
    assert_eq!(folder.bin("font alone.txt --chars Д --format u8g2")[13..17], [2, 0xff, 2, 0xff]);
}

#[test]
fn an_empty_glyph_follows_a_last_one_that_sets_the_height_of_a_gfx_line() {
    let folder = Folder::new();
    let header =
        written(&folder, "font sans.ttf --size 16 --chars 0123456789Ä --format gfx", "x.h");
    assert_has(&header, &["{0, 0, 0, 0, 0, 0}, // 0x81\n};", "0x30, 0x81,"]);
    assert_has(
        &written(&folder, "font sans.ttf --size 16 --chars HL --format gfx", "x.h"),
        &["0x48, 0x4C,"],
    );
}

#[test]
fn an_array_does_not_take_a_name_of_arduinos() {
    let folder = Folder::new();
    for (file, array) in
        [("b1", "B1_PAGES"), ("a0", "A0_PAGES"), ("spi", "SPI_PAGES"), ("b2", "B2"), ("tx", "TX")]
    {
        folder.picture(&format!("{file}.png"), 1, 1, |_, _| [0, 0, 0, 255]);
        for format in ["", " --format gfx"] {
            let header = written(&folder, &format!("pages {file}.png{format}"), "x.h");
            assert_has(&header, &[&format!("uint8_t {array}[]")]);
        }
    }
    assert_has(&written(&folder, "pages b1.png", "x.h"), &["#define B1_PAGES B1\n"]);
    for (name, free) in [("WHITE", "#if !defined(WHITE)\n"), ("A3", "#if !defined(PIN_A3) &&")] {
        assert_has(&written(&folder, &format!("pages b1.png --name {name}"), "x.h"), &[free]);
    }
    assert_has(&written(&folder, "pages b1.png", "x.rs"), &["pub const B1:"]);
}

#[test]
fn an_lvgl_font_names_its_fallback() {
    let (folder, font) = (Folder::new(), "font sans.ttf --size 9 --format lvgl --lvgl-fallback");
    assert_has(&written(&folder, &format!("{font} other"), "x.c"), &[".fallback = &other,"]);
    folder.fails(1, &format!("{font} a;b -o y.c"), &["--lvgl-fallback", "invalid name"]);
    folder.fails(1, &format!("{font} SANS -o y.c"), &["itself"]);
}

#[test]
fn a_character_past_16_bits_gets_a_free_code_and_a_constant() {
    let (folder, font) = (Folder::new(), "font sans.ttf --size 9 --chars 😀");
    for format in ["u8g2", "vlw"] {
        let header = written(&folder, &format!("{font} --format {format}"), "x.h");
        assert_has(&header, &["#define SANS_U1F600 0xe000\n", r#""\356\200\200""#]);
    }
    assert_has(&folder.ok(&format!("{font} -o x.vlw")).err, &["U+1F600", "U+E000"]);
    assert_eq!(folder.read("x.vlw")[24..28], [0, 0, 0xe0, 0]);
}

#[test]
fn an_example_turns_the_display_and_says_what_it_guesses() {
    let folder = Folder::new();
    folder.picture("a.png", 4, 1, |_, _| [204, 0, 0, 255]);
    let example = |options: &str| written(&folder, &format!("sprite a.png {options}"), "x.h");
    let tft = "--format gfx --library tft_espi --display rgb:";
    assert_has(&example(&format!("{tft}320x240")), &["display.setRotation(1);"]);
    assert!(!example(&format!("{tft}240x320")).contains("setRotation"));
    assert_has(&example("--format gfx --display rgb:240x240"), &["// Change this to the class"]);
    assert_has(&example("--format gfx --display epaper:296x128"), &["for a different display"]);
    assert!(!example("--format gfx").contains("for a different display"));

    // GxEPD2 and epd-waveshare know only pure inks.
    let own = "--palette #111,#eee,#c00";
    let sketch = example(&format!("{own} --format planes"));
    assert_has(&sketch, &["setRotation(1);", "A_HEIGHT, 0x0000);", "A_HEIGHT, 0xf800);"]);
    let rust = written(&folder, &format!("sprite a.png {own} --display epaper:296x128"), "x.rs");
    assert_has(&rust, &["0xc800 => embedded_graphics::pixelcolor::Rgb888::new(255, 0, 0)"]);
}

#[test]
fn a_createchar_sketch_finds_a_16x4s_lower_rows_and_marks_a_fallback() {
    let line = "glyphs --lang cs --format createchar --display 16x4 --wiring i2c \
                --text a\\nb\\nřížšťč\\nýůňúěď";
    let sketch = written(&Folder::new(), line, "x.h");
    assert_has(&sketch, &["setCursor(16, 0);", "setCursor(16, 1);", "U+0148: a fallback"]);
}

#[test]
fn the_example_centres_a_picture_on_a_named_display_as_the_preview_does() {
    let folder = Folder::new();
    folder.picture("box.png", 20, 10, |_, _| [0, 0, 0, 255]);
    for (line, file, call) in [
        ("pages --format gfx --display ssd1306", "x.h", "drawBitmap(54, 27, "),
        ("pages --format gfx", "x.h", "drawBitmap(0, 0, "),
        ("pages --format u8g2 --display mono:128x32", "x.h", "drawXBMP(54, 11, "),
        ("pages --format u8g2 --display mono:16x16", "x.h", "drawXBMP(0, 3, "),
        ("pages --format planes --display epaper:296x128", "x.h", "Bitmap(138, 59, "),
        ("pages --format planes --display epaper:296x128", "x.h", "display.width() < 296)"),
        ("sprite --format gfx --display rgb:160x128", "x.h", "drawRGBBitmap(70, 59, "),
        ("sprite --format gfx --display rgb:160x128 --library tft_espi", "x.h", "Image(70, 59, "),
        ("pages --display ssd1306", "x.rs", "blit(frame, 54, 27, "),
        ("pages --display ssd1306 --library embedded_graphics", "x.rs", "Point::new(54, 27)"),
        ("pages --display ssd1306", "x.py", ", 54, 27, x.KEY"),
    ] {
        assert_has(&written(&folder, &format!("{line} box.png"), file), &[call]);
    }
}

#[test]
fn text_that_just_fits_the_display_is_not_wrapped_in_the_preview() {
    let folder = Folder::new();
    folder.write(
        "wide.txt",
        format!("ascent 64\nglyph a\n{}", format!("{}\n", "#".repeat(62)).repeat(64)),
    );
    let size = |text: &str| {
        folder.ok(&format!("font wide.txt --all --display ssd1306 --text {text} --preview a.png"));
        image::image_dimensions(folder.path("a.png")).unwrap()
    };
    assert_eq!(size("aa"), size("a"));
    assert_ne!(size("aaa"), size("a"));

    // The example breaks it at the same place, and its faults are told without a preview.
    let run = folder.ok("font wide.txt --all --display ssd1306 --text aaaż --format u8g2 -o x.h");
    assert_has(&run.err, &["more than one screen", "'ż'"]);
    assert_has(&String::from_utf8(folder.read("x.h")).unwrap(), &["drawUTF8(0, 64, \"aa\");"]);
}

#[test]
fn a_beginners_mistakes_get_advice() {
    let folder = Folder::new();
    folder.write("bell.txt", "glyph bell\n#\n");
    folder.fails(1, "glyphs bell.txt --all", &["`name bell`"]);
    folder.fails(1, "pages bell.txt", &["it is a font", "`font`"]);
    folder.picture("photo.png", 160, 128, |x, y| [x as u8, y as u8, 0, 255]);
    folder.fails(2, "sprite photo.png --display st7735", &["such as rgb:160x128"]);
    let said = folder.ok("sprite photo.png --format gfx -o a.h").out;
    assert!(said.contains("too large for an Arduino Uno") && !said.contains("--format"), "{said}");
    assert!(!folder.ok("sprite photo.png -o a.py").out.contains("note:"));
    assert!(folder.ok("pages photo.png -o a.h").out.contains("add --format"));
}
