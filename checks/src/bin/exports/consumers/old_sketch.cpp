// What sketches do with the LiquidCrystal header and with messages, on Arduino's own Print. It sends
// the number of each line whose check fails out of the UART, and then "done".
#include <Arduino.h>
#include <avr/sleep.h>

#include "pl.h"
#define LCD_MESSAGES_EXTERN
#include "text.h"

struct Uart : Print {
    size_t write(uint8_t byte) override {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = byte;
        return 1;
    }
} uart;

#define CHECK(condition) \
    if (!(condition)) uart.println(__LINE__)

// The first row of a module, and the top row of each slot.
struct Device {
    uint8_t codes[16], tops[8], column;
    bool is_lit;

    void init() {}
    int begin(uint8_t columns, uint8_t) { return columns; }
    void backlight() { is_lit = true; }
    void clear() { memset(codes, 0x20, sizeof codes); }
    void setCursor(uint8_t to, uint8_t) { column = to; }
    void write(uint8_t code) { codes[column++ % 16] = code; }
    void createChar(uint8_t slot, uint8_t rows[]) { tops[slot] = rows[0]; }
    bool shows(const char *expected, uint8_t length) { return !memcmp(codes, expected, length); }
} device;

PlLcd<Device, 16, 2> lcd(device);

static void characters() {
    byte heart[8] = {0x15};
    static const char bell[8] PROGMEM = {0x1b};
    lcd.createChar(0, heart);
    lcd.init();
    lcd.backlight();
    CHECK(lcd.begin(16, 2) == 16 && device.is_lit);

    lcd.print("21°C");
    lcd.print((char)223);
    lcd.write(255);
    lcd.write(0);
    lcd.print("\x08");
    CHECK(device.shows("21\xdf" "C\xdf\xff\0\0", 8));

    // Letters leave the icon's slot alone, and a letter moves out of one that is taken later.
    lcd.home();
    lcd.print("ąę");
    CHECK(device.shows("\1\2", 2) && device.tops[0] == 0x15);
    lcd.createChar(1, bell);
    lcd.write(1);
    CHECK(device.shows("\3\2\1", 3) && device.tops[1] == 0x1b);
    lcd.print("ćłńóśźż");
    CHECK(device.tops[0] == 0x15 && device.tops[1] == 0x1b);
}

struct Text : Print {
    char bytes[64];
    uint8_t length = 0;

    size_t write(uint8_t byte) override {
        bytes[length++] = byte;
        return 1;
    }
};

static bool prints(const lcd_message &message, const char *expected) {
    Text text;
    return text.print(message) == strlen(expected) && !memcmp(text.bytes, expected, text.length);
}

// The inner message has gone when this one is read.
static __attribute__((noinline)) lcd_message kept() {
    return language_reading(LANGUAGE_JA, language_menu_open(LANGUAGE_PL), lcd_text(""));
}

static void messages() {
    CHECK(prints(language_reading(LANGUAGE_PL, lcd_number(5), lcd_text(F("Łazienka"))), "Łazienka: 5 °C"));
    CHECK(prints(language_reading(LANGUAGE_PL, lcd_number(5), language_count_file(LANGUAGE_PL, 22)), "22 pliki: 5 °C"));
    CHECK(prints(kept(), "はOtwórz度、Otwórz度です"));
    lcd.clear();
    lcd.print(language_count_file(LANGUAGE_PL, 2));
    CHECK(device.shows("2 pliki ", 8));
}

int main() {
    UCSR0B = _BV(TXEN0);
    uart.println("start");
    characters();
    messages();
    uart.println("done");
    loop_until_bit_is_set(UCSR0A, TXC0);
    cli();
    sleep_mode();
}
