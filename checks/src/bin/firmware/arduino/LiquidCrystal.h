// A mock of Arduino's LiquidCrystal, which Debian does not package: the documented calls that a
// two-line module needs, on four data lines.
#pragma once

#include <Arduino.h>

class LiquidCrystal : public Print {
public:
    LiquidCrystal(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : rs(rs), e(e), lines{d4, d5, d6, d7} {}

    void begin(uint8_t width, uint8_t) {
        columns = width;
        pinMode(rs, OUTPUT);
        pinMode(e, OUTPUT);
        for (uint8_t line : lines) pinMode(line, OUTPUT);
        delay(50);
        for (uint8_t wake = 0; wake < 3; wake++) {
            strobe(0x3);
            delay(5);
        }
        strobe(0x2);
        send(LOW, FOUR_BITS_TWO_LINES);
        send(LOW, DISPLAY_OFF);
        clear();
        send(LOW, MOVE_RIGHT);
        send(LOW, DISPLAY_ON);
    }

    void clear() {
        send(LOW, CLEAR);
        delay(3);
    }

    void setCursor(uint8_t column, uint8_t row) {
        send(LOW, SET_DDRAM + row % 2 * SECOND_LINE + row / 2 * columns + column);
    }

    // Like the original, it leaves the address in CGRAM.
    void createChar(uint8_t slot, uint8_t rows[]) {
        send(LOW, SET_CGRAM + slot % 8 * 8);
        for (uint8_t row = 0; row < 8; row++) write(rows[row]);
    }

    size_t write(uint8_t code) override {
        send(HIGH, code);
        return 1;
    }
    using Print::write;

private:
    enum : uint8_t {
        CLEAR = 0x01,
        MOVE_RIGHT = 0x06,
        DISPLAY_OFF = 0x08,
        DISPLAY_ON = 0x0c,
        FOUR_BITS_TWO_LINES = 0x28,
        SET_CGRAM = 0x40,
        SET_DDRAM = 0x80,
        SECOND_LINE = 0x40,
    };

    void strobe(uint8_t nibble) {
        for (uint8_t line = 0; line < 4; line++) digitalWrite(lines[line], nibble >> line & 1);
        digitalWrite(e, HIGH);
        digitalWrite(e, LOW);
        delayMicroseconds(100);
    }

    void send(uint8_t select, uint8_t value) {
        digitalWrite(rs, select);
        strobe(value >> 4);
        strobe(value & 0x0f);
    }

    uint8_t rs, e, lines[4], columns;
};
