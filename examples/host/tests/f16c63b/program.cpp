// A program for the headers of release f16c63b. It makes every documented call, and prints what
// comes of each. It stays as it is.
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

// What Arduino and Adafruit GFX would have declared.
#define Print_h
struct Print {
    virtual size_t write(uint8_t) = 0;
};
struct GFXglyph {
    uint16_t bitmapOffset;
    uint8_t width, height, xAdvance;
    int8_t xOffset, yOffset;
};
struct GFXfont {
    uint8_t *bitmap;
    GFXglyph *glyph;
    uint16_t first, last;
    uint8_t yAdvance;
};

#include "body_gfx.h"
#include "cells.h"
#include "logo_gfx.h"
#include "set.h"
#include "ship_gfx.h"
#include "text.h"
#include "wave.h"

struct Device {
    void begin(int columns, int rows) { printf("begin %d %d\n", columns, rows); }
    void clear() { puts("clear"); }
    void setCursor(uint8_t column, uint8_t row) { printf("at %d %d\n", column, row); }
    size_t write(uint8_t code) { return printf("write %02x\n", code) > 0; }
    void createChar(uint8_t slot, uint8_t rows[]) { printf("slot %d %02x\n", slot, rows[3]); }
};

static const uint8_t ICON[8] = {1, 2, 3, 4, 5, 6, 7, 8};

static void send(void *kind, uint8_t byte) { printf("%s %02x\n", kind ? "sent" : "lost", byte); }

static void characters_in_c() {
    static cells_screen screen;
    static cells_cell cells[16 * 2];
    cells_init(&screen, cells, 16, 2, 2, send, send, &screen);
    cells_set_icon(&screen, 0, ICON);
    cells_pin(&screen, 1, 0x105);
    cells_print(&screen, "ą♥\n℃");
    cells_set_cursor(&screen, 5, 1);
    cells_write(&screen, 'x');
    cells_write_rom_code(&screen, 0xff);
    cells_clear(&screen);
    cells_reset(&screen);
}

static void characters_in_arduino() {
    static Device device;
    static CellsLcd<Device, 16, 2> without_icons(device);
    without_icons.home();
    static CellsLcd<Device, 20, 4, 2> lcd(device);
    lcd.begin(20, 4);
    lcd.createChar(0, ICON);
    lcd.pin(1, U'ą');
    lcd.setCursor(2, 3);
    lcd_message_print(lcd, language_valve(LANGUAGE_PL));
    lcd.write((uint8_t)0);
    lcd.writeRomCode(0xff);
    lcd.clear();
    lcd.reset();
}

static void gfx_font() {
    Device display;
    char buffer[16];
    BODY_print(display, "ą♥" BODY_WIFI_OFF_UTF8);
    printf("%d %d %d\n", (int)BODY_width("ą♥"), BODY_code(0x105), BODY_code(BODY_WIFI_OFF));
    printf("%02x %d\n", (uint8_t)BODY_recode(buffer, "♥")[0], BODY.yAdvance);
}

template <class Unit>
static void dump(const char *name, const Unit *units, int count) {
    printf("%s", name);
    for (int index = 0; index < count; index++) printf(" %x", (unsigned)units[index]);
    putchar('\n');
}

static void pictures() {
    dump("set", SET + SET_INDEX_HOME * SET_FRAME_SIZE, SET_FRAME_SIZE);
    dump("logo", LOGO + LOGO_INDEX_HOME * LOGO_FRAME_SIZE, LOGO_FRAME_SIZE);
    dump("its mask", LOGO_MASK, LOGO_FRAME_SIZE);
    dump("ship", SHIP + SHIP_INDEX_HOME * SHIP_FRAME_SIZE, SHIP_WIDTH * SHIP_HEIGHT);
    dump("its mask", SHIP_MASK + SHIP_MASK_FRAME_SIZE, SHIP_MASK_FRAME_SIZE);
    dump("delays", WAVE_DELAYS, WAVE_FRAMES);
}

static void show(lcd_message message) {
    char line[40];
    lcd_message_copy(line, sizeof line, message);
    puts(line);
}

static void messages() {
    printf("%d %d\n", LANGUAGE_EN, LANGUAGE_PL);
    for (uint8_t language = 0; language < LANGUAGE_COUNT; language++) {
        puts(language_code(language));
        show(language_continue_(language));
        show(language_error_d_in_name(language));
        show(language_menu_close(language));
        show(language_menu_open(language));
        show(language_open_the_door(language));
        show(language_count_file(language, 22));
        show(language_name_has_one_day_left(language, 5, lcd_text("Ola")));
        show(language_reading(language, lcd_fixed(215, 1, ','), lcd_unsigned(7)));
        show(language_reading(language, lcd_number(-5), lcd_text("Kuchnia")));
        lcd_message message = language_settings(language);
        printf("%c\n", lcd_message_next(&message));
    }
}

int main() {
    characters_in_c();
    characters_in_arduino();
    gfx_font();
    pictures();
    messages();
}
