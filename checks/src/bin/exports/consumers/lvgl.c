// Draws ASSET with LVGL 8 or 9, and prints the screen as RGB565. FRAMES is 0 for a font.
// Arguments: the screen's width, height and ground, and the text.
#include <stdio.h>
#include <stdlib.h>

#include "lvgl.h"

static int width, height;

#if LVGL_VERSION_MAJOR >= 9
static void flush(lv_display_t *display, const lv_area_t *area, uint8_t *pixels) {
    (void)area;
    fwrite(pixels, 2, width * height, stdout);
    lv_display_flush_ready(display);
}

static void open_display(void *buffer) {
    lv_display_t *display = lv_display_create(width, height);
    lv_display_set_buffers(display, buffer, NULL, 2 * width * height, LV_DISPLAY_RENDER_MODE_FULL);
    lv_display_set_flush_cb(display, flush);
}
#else
static void flush(lv_disp_drv_t *driver, const lv_area_t *area, lv_color_t *pixels) {
    (void)area;
    for (int index = 0; index < width * height; index++) {
        uint16_t color = pixels[index].full;
        if (LV_COLOR_16_SWAP) color = color << 8 | color >> 8;
        fwrite(&color, 2, 1, stdout);
    }
    lv_disp_flush_ready(driver);
}

static void open_display(void *buffer) {
    static lv_disp_draw_buf_t buffers;
    static lv_disp_drv_t driver;
    lv_disp_draw_buf_init(&buffers, buffer, NULL, width * height);
    lv_disp_drv_init(&driver);
    driver.hor_res = width;
    driver.ver_res = height;
    driver.draw_buf = &buffers;
    driver.flush_cb = flush;
    driver.full_refresh = 1;
    lv_disp_drv_register(&driver);
}
#endif

// The asset is declared and used with the lines that its own comment gives.
#if FRAMES == 0
LV_FONT_DECLARE(ASSET)

static void add_asset(const char *text) {
    lv_obj_t *label = lv_label_create(lv_scr_act());
    lv_obj_set_style_text_color(label, lv_color_white(), 0);
    lv_obj_set_style_text_font(label, &ASSET, 0);
    lv_label_set_text(label, text);
}
#else
#if FRAMES == 1
LV_IMG_DECLARE(ASSET)
static const lv_img_dsc_t *const ASSET_FRAMES[] = {&ASSET};
#else
extern const lv_img_dsc_t *const ASSET_FRAMES[FRAMES];
#endif

static void add_asset(const char *text) {
    (void)text;
    for (int index = 0; index < FRAMES; index++) {
        lv_obj_t *image = lv_img_create(lv_scr_act());
        lv_img_set_src(image, ASSET_FRAMES[index]);
        lv_obj_set_pos(image, 0, index * height / FRAMES);
    }
}
#endif

int main(int count, char **arguments) {
    if (count != 5) return 2;
    width = atoi(arguments[1]);
    height = atoi(arguments[2]);
    int ground = atoi(arguments[3]);

    lv_init();
    open_display(calloc(width * height, 2));
    lv_obj_remove_style_all(lv_scr_act());
    lv_color_t color = lv_color_make((ground >> 11) << 3, (ground >> 5 & 63) << 2, (ground & 31) << 3);
    lv_obj_set_style_bg_color(lv_scr_act(), color, 0);
    lv_obj_set_style_bg_opa(lv_scr_act(), LV_OPA_COVER, 0);
    add_asset(arguments[4]);
    lv_refr_now(NULL);
    return 0;
}
