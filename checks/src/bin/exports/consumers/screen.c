// Plays a script on the header `x.h`, and prints the bytes that it sends: a line for each screen.
// As C it uses the core, and as C++ the Arduino class. COLUMNS_, ROWS_ and ICONS_ are defined for it.
#include <stdio.h>

static void send_command(void *output, unsigned char byte) { fprintf((FILE *)output, "c%02x", byte); }
static void send_data(void *output, unsigned char byte) { fprintf((FILE *)output, "d%02x", byte); }

#ifdef __cplusplus

#define Print_h
struct Print {
    virtual size_t write(unsigned char) = 0;
};
#include "x.h"

// Only the documented calls. As in the I2C libraries, the lower rows are always a 20x4's.
struct Device {
    void clear() { send_command(stdout, 0x01); }
    void setCursor(uint8_t column, uint8_t row) {
        static const uint8_t starts[] = {0x00, 0x40, 0x14, 0x54};
        send_command(stdout, 0x80 | (starts[row] + column));
    }
    void write(uint8_t code) { send_data(stdout, code); }
    void createChar(uint8_t slot, uint8_t rows[]) {
        send_command(stdout, 0x40 | slot << 3);
        for (int row = 0; row < 8; row++) write(rows[row]);
    }
};
static Device device;
static XLcd<Device, COLUMNS_, ROWS_, ICONS_> lcd(device);
#define CALL(function, method, ...) lcd.method(__VA_ARGS__)
#define CALL_0(function, method) lcd.method()

#else

#include "x.h"

static x_screen screen;
static x_cell cells[COLUMNS_ * ROWS_];
#define CALL(function, method, ...) function(&screen, __VA_ARGS__)
#define CALL_0(function, method) function(&screen)

#endif

enum { MOST_NUMBERS = 1024 };

int main(void) {
#ifndef __cplusplus
    x_init(&screen, cells, COLUMNS_, ROWS_, ICONS_, send_command, send_data, stdout);
#endif
    FILE *script = fopen("script", "r");
    char action[16];
    unsigned count, numbers[MOST_NUMBERS] = {0};
    while (script && fscanf(script, "%15s %u", action, &count) == 2 && count <= MOST_NUMBERS) {
        uint8_t bytes[MOST_NUMBERS] = {0};
        for (unsigned i = 0; i < count; i++) {
            if (fscanf(script, "%u", &numbers[i]) != 1) return 1;
            bytes[i] = (uint8_t)numbers[i];
        }
        if (!strcmp(action, "write")) {
            for (unsigned i = 0; i < count; i++) CALL(x_write, write, bytes[i]);
        }
        if (!strcmp(action, "move")) CALL(x_set_cursor, setCursor, bytes[0], bytes[1]);
        if (!strcmp(action, "rom")) CALL(x_write_rom_code, writeRomCode, bytes[0]);
        if (!strcmp(action, "icon") && !CALL(x_set_icon, createChar, bytes[0], bytes + 1)) return 1;
        if (!strcmp(action, "pin") && !CALL(x_pin, pin, bytes[0], numbers[1])) return 1;
        if (!strcmp(action, "clear")) CALL_0(x_clear, clear);
        if (!strcmp(action, "reset")) CALL_0(x_reset, reset);
        if (!strcmp(action, "look")) putchar('\n');
    }
    return !script || !feof(script) || fclose(script);
}
