// Polish text on a 16x2 HD44780, with Arduino's LiquidCrystal. First make the header:
//
//   lcd-assets glyphs fonts/pl.ttf --format liquidcrystal -o examples/arduino/hello/pl.h
//
// RS is pin 8, E is pin 9, D4 to D7 are pins 4 to 7, and R/W is grounded.
#include <LiquidCrystal.h>

#include "pl.h"

LiquidCrystal device(8, 9, 4, 5, 6, 7);
PlLcd<LiquidCrystal, 16, 2> lcd(device);

void setup() {
    device.begin(16, 2);
    lcd.clear();
    lcd.print(F("Zażółć gęślą"));
    lcd.setCursor(0, 1);
    lcd.print("Witaj, Łodzi!");
}

void loop() {}
