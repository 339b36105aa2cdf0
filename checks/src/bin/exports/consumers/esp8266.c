// Messages as an ESP8266 has them: in a section that only pgm_read_byte may read. The program fails if
// the text is elsewhere, or comes out wrong once that section's bytes are only readable that way.
#include <stdint.h>
#include <string.h>

// So that the section can be wiped.
#define const
#include "text.h"

extern uint8_t __start_flash[], __stop_flash[];
static uint8_t copy[4096];

uint8_t pgm_read_byte(const void *address) { return copy[(const uint8_t *)address - __start_flash]; }

int main(void) {
    char line[32];
    memcpy(copy, __start_flash, __stop_flash - __start_flash);
    memset(__start_flash, 0, __stop_flash - __start_flash);
    return strcmp(lcd_message_copy(line, sizeof line, language_count_file(LANGUAGE_PL, 22)), "22 pliki");
}
