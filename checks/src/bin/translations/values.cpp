// A generated header's values and outputs, a stored header of format version 1, and damaged bytes.
#include <cstdio>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include "messages.h"
#include "stored_messages.h"

// As much of Arduino's Print as the header uses.
struct Output {
    std::string text;
    void write(uint8_t byte) { text += static_cast<char>(byte); }
};

static void expect(const std::string &found, const char *expected) {
    if (found == expected) return;
    fprintf(stderr, "\"%s\" is not \"%s\"\n", found.c_str(), expected);
    exit(1);
}

static void expect(lcd_message message, const char *expected) {
    Output output;
    lcd_message_print(output, message);
    expect(output.text, expected);
}

static void values() {
    expect(language_reading(LANGUAGE_PL, lcd_fixed(-215, 1, ','), lcd_text("Łazienka")), "Łazienka: -21,5 °C");
    expect(language_reading(LANGUAGE_JA, lcd_fixed(5, 2, '.'), lcd_text("")), "は0.05度、0.05度です");
    expect(language_reading(LANGUAGE_EN, lcd_number(INT32_MIN), lcd_number(0)), "-2147483648 degrees in the 0");
    expect(language_count_file(LANGUAGE_PL, 4294967294u), "4294967294 pliki");
    expect(language_count_file(LANGUAGE_UK, 1000000001), "1000000001 файл");
    expect(language_settings(LANGUAGE_JA), "設定 🔧");
    expect(language_settings(LANGUAGE_COUNT), "");
    expect(language_code(LANGUAGE_UK), "uk");
    expect(stored_count_file(STORED_PL, 22), "22 pliki");
}

static void cutting() {
    const char *expected[] = {"", "O", "Ot", "Otw", "Otw", "Otwó", "Otwór", "Otwórz", "Otwórz"};
    for (size_t size = 1; size <= 9; size++) {
        std::vector<char> buffer(size);
        expect(lcd_message_copy(buffer.data(), size, language_menu_open(LANGUAGE_PL)), expected[size - 1]);
    }
}

// The sanitisers see any read outside the bytes.
static void damage() {
    std::mt19937 random(1);
    for (int round = 0; round < 20000; round++) {
        std::vector<uint8_t> bytes(language_Bytes_pl, language_Bytes_pl + 1 + random() % sizeof language_Bytes_pl);
        for (int change = 0; change < 8; change++) bytes[random() % bytes.size()] = random();
        lcd_message message = lcd_message_open(bytes.data(), bytes.size(), random() % 20);
        if (round % 2) lcd_message_choose(&message, random() % 4, 0);
        while (lcd_message_next(&message) != 0) {}
    }
}

int main() {
    values();
    cutting();
    damage();
}
