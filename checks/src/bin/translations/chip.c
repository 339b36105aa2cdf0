// With SILENT, a firmware that shows nothing; with ONE, one message. Otherwise it times each language.
#include <avr/io.h>
#include <avr/sleep.h>

#include "catalogue.h"

int main(void) {
#if defined(SILENT)
    while ((GPIOR2 = GPIOR1) != 0) {}
#elif defined(ONE)
    lcd_message message = language_Open(GPIOR1, GPIOR2);
    while ((GPIOR2 = lcd_message_next(&message)) != 0) {}
#else
    for (uint8_t language = 0; language < LANGUAGE_COUNT; language++) {
        GPIOR0 = 1;
        for (uint16_t number = 0; number < MESSAGES; number++) {
            lcd_message message = language_Open(language, number);
            while ((GPIOR2 = lcd_message_next(&message)) != 0) {}
        }
        GPIOR0 = 0;
    }
#endif
    sleep_mode();
}
