// The example sketch without our header: what that adds is the difference between the two.
#include <LiquidCrystal.h>

LiquidCrystal lcd(8, 9, 4, 5, 6, 7);

void setup() {
    lcd.begin(16, 2);
    lcd.clear();
    lcd.print(F("Zażółć gęślą"));
    lcd.setCursor(0, 1);
    lcd.print("Witaj, Łodzi!");
}

void loop() {}
