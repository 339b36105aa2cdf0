//! Examples for LVGL, in C that C++ takes too. Version 9 still knows these names of version 8.

use crate::emit::usage::{Example, Library, c_string};
use crate::name;

const NEW_IMAGE: &str = "image = lv_img_create(lv_scr_act());\n    lv_obj_center(image);";

pub(super) const LIBRARIES: &[Library] = &[Library {
    name: "lvgl",
    title: "LVGL",
    families: &["rgb", "mono", "gray", "epaper"],
    wirings: &[],
    write,
}];

fn write(example: &Example<'_>) -> String {
    let (asset, all) = (example.identifier(""), example.identifier("_FRAMES"));
    let (declarations, body) = match (example.sheet(), example.animation()) {
        (None, _) => (
            format!("extern const lv_font_t {asset};"),
            format!(
                "    lv_obj_t *label = lv_label_create(lv_scr_act());
    lv_obj_set_style_text_font(label, &{asset}, 0);
    lv_label_set_text(label, {});",
                c_string(&example.lines.join("\n"))
            ),
        ),
        (Some(_), None) => (
            format!("extern const lv_img_dsc_t {asset};"),
            format!("    lv_obj_t *{NEW_IMAGE}\n    lv_img_set_src(image, &{asset});"),
        ),
        (_, Some(sheet)) => {
            let (frames, delays) = (sheet.frames, example.identifier("_DELAYS"));
            let (declaration, delay) = match sheet.delays.is_empty() {
                true => (String::new(), Example::SHEET_DELAY_MS.to_string()),
                false => (
                    format!("extern const uint16_t {delays}[{frames}];\n"),
                    format!("{delays}[frame]"),
                ),
            };
            let declarations = format!(
                "extern const lv_img_dsc_t *const {all}[{frames}];
{declaration}static lv_obj_t *image;

static void show_next_frame(lv_timer_t *timer) {{
    static unsigned frame;
    lv_img_set_src(image, {all}[frame]);
    lv_timer_set_period(timer, {delay});
    frame = (frame + 1) % {frames};
}}"
            );
            (
                declarations,
                format!("    {NEW_IMAGE}\n    lv_timer_create(show_next_frame, 1, NULL);"),
            )
        }
    };
    format!(
        "#include \"lvgl.h\"\n{}\n// Add {} to the project's sources.\n{declarations}\n\n\
         // Call this once LVGL and its display have been started.\nvoid show(void) {{\n{body}\n}}\n",
        name::outside_arduino(&example.asset.name, example.asset.content.kind()),
        example.file(),
    )
}
