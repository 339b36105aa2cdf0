use serde_json::json;

use crate::Folder;

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];

/// `icons/`, with a picture one pixel wide and two high for each of `names`: the first pixel on in
/// the first, the second in the next, and both in the third.
fn icons(names: &[&str]) -> Folder {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("icons")).unwrap();
    for (bits, name) in (1..).zip(names) {
        folder.picture(&format!("icons/{name}"), 1, 2, |_, y| {
            if bits >> y & 1 == 1 { BLACK } else { WHITE }
        });
    }
    folder
}

#[test]
fn a_folder_a_pattern_and_a_list_give_named_frames_in_order_of_name() {
    let folder = icons(&["wifi-off.png", "wifi.bmp", "bell.png"]);
    folder.write("icons/LICENSE.txt", "Not a picture");
    folder.write("icons/._bell.png", "Left by macOS");
    for sources in [
        "icons",
        "icons/",
        "icons/*.??p icons/*.png",
        "icons/wifi.bmp icons/wifi-off.png icons/bell.png",
    ] {
        assert_eq!(folder.bin(&format!("pages {sources}")), [3, 2, 1], "{sources}");
        let report = folder.json(&format!("pages {sources}"));
        assert_eq!(report["names"], json!(["bell", "wifi", "wifi-off"]));
        assert!(report["outputs"][0].as_str().unwrap().ends_with("icons.rs"));
    }
    assert_eq!(folder.json("sprite icons/b*.png")["names"], json!(["bell"]));
    assert_eq!(folder.json("sprite icons/bell.png").get("names"), None);
    folder.ok("pages icons -o a.h");
    assert!(
        String::from_utf8(folder.read("a.h")).unwrap().contains("#define ICONS_INDEX_WIFI_OFF 2\n")
    );
}

#[test]
fn the_steps_of_an_animation_go_by_their_numbers() {
    let names =
        icons(&["walk10.png", "walk9.png", "walk1.png"]).json("pages icons")["names"].clone();
    assert_eq!(names, json!(["walk1", "walk9", "walk10"]));
}

#[test]
fn pictures_that_make_no_set_are_named() {
    let folder = icons(&["a.png", "a.bmp", "b.png"]);
    folder.fails(1, "pages icons", &["a.png", "a.bmp", "rename"]);
    folder.fails(1, "pages icons/*.gif", &["icons/*.gif", "no file matches"]);
    folder.fails(2, "pages icons/*.png --frames 1x2", &["--frames", "2 pictures"]);
    folder.picture("icons/c.png", 3, 2, |_, _| BLACK);
    folder.fails(1, "pages icons/*.png", &["c.png", "3x2", "a.png", "1x2", "--resize"]);
    assert_eq!(folder.bin("pages icons/*.png --resize x2"), [0, 1, 0, 0, 3, 0, 3, 3, 3]);
    folder.write("icons/d.png", include_bytes!("../pictures/apng16.png"));
    folder.fails(1, "pages icons/*.png --resize 2x2", &["d.png", "animation"]);
}

#[test]
fn each_picture_of_a_set_gets_its_own_threshold() {
    let folder = icons(&[]);
    folder.picture("icons/dark.png", 2, 1, |x, _| [0, 0, 0, 255 * x as u8]);
    folder.picture("icons/light.png", 2, 1, |x, _| [255, 255, 255, 255 * x as u8]);
    assert_eq!(folder.art("pages icons"), [".#", ".#"]);
    folder.picture("icons/empty.png", 2, 1, |_, _| WHITE);
    folder.picture("icons/pale.png", 2, 1, |x, _| [255, 255, 200 * x as u8, 255]);
    assert!(folder.ok("pages icons").err.contains("no pixel is on in pale;"));
}

#[test]
fn patterns_serve_characters_and_checks() {
    let folder = Folder::new();
    folder.write("pl.list", "ą");
    folder.write("de.list", "ü");
    assert_eq!(folder.json("font s*.ttf --size 9 --chars-from *.list")["chars"], "üą");
    assert_eq!(folder.json("check *.list")["messages"], 2);
}

#[test]
fn a_colour_key_is_transparent_and_leaves_no_fringe() {
    let folder = Folder::with_pictures();
    let keyed = folder.plain("sprite magenta-key.bmp --transparent #f0f");
    assert_eq!(keyed.pixels().filter(|pixel| pixel[3] == 255).count(), 16);
    folder.picture("edge.png", 2, 1, |x, _| [[255, 0, 255, 255], [0, 255, 0, 255]][x as usize]);
    assert_eq!(
        folder.plain("sprite edge.png --transparent magenta --resize 1x1").into_raw(),
        [0, 255, 0, 255]
    );
    assert!(folder.ok("pages edge.png --transparent red").err.contains("no pixel has"));
}

#[test]
fn gaps_between_frames_are_left_out() {
    let folder = Folder::with_pictures();
    let frames = folder.bin("pages sheet-gap2.png --frames 2x1 --gap 2");
    assert!(
        frames.len() == 16 && frames[..8] == frames[8..] && frames.iter().any(|&dots| dots != 0)
    );
    folder.picture(
        "grid.png",
        3,
        3,
        |x, y| if x == 1 || y == 1 || x + y == 4 { BLACK } else { WHITE },
    );
    assert_eq!(folder.bin("pages grid.png --frames 2x2 --gap 1"), [0, 0, 0, 1]);
    folder.fails(1, "pages sheet-gap2.png --frames 2x1 --gap 3", &["18", "gaps of 3"]);
    folder.fails(2, "pages sheet-gap2.png --gap 2", &["--frames"]);
}

#[test]
fn color_inks_icons_and_current_color() {
    let folder = Folder::with_pictures();
    assert!(folder.ok("sprite thin-cross.svg --background black").err.contains("--color"));
    let line = "sprite thin-cross.svg --background black --color white";
    assert_eq!(folder.ok(line).err, "");
    // Two bars of 16 by 2 that share four pixels.
    assert_eq!(folder.plain(line).pixels().filter(|pixel| pixel.0 == WHITE).count(), 60);

    folder.picture("icon.png", 2, 1, |x, _| [30, 30, 30, 255 * x as u8]);
    assert_eq!(folder.bin("sprite icon.png --color red --background blue"), [0, 0x1f, 0xf8, 0]);
    folder.write("two.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h1v1H0z" fill="currentColor"/><path d="M1 0h1v1H1z" fill="blue"/></svg>"#);
    assert_eq!(folder.bin("sprite two.svg --color red"), [0xf8, 0, 0, 0x1f]);
    assert!(folder.ok("sprite magenta-key.bmp --color red").err.contains("does nothing"));
}
