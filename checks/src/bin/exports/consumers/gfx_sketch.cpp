// Sends the codes and the width of a text out of the UART in hexadecimal: from RAM, then from F().
#include <Arduino.h>
#include <avr/sleep.h>

#include "gfx_types.h"
#include "asset.h"

static void send(char character) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = character;
}

struct Display {
    void write(uint8_t byte) {
        send("0123456789abcdef"[byte >> 4]);
        send("0123456789abcdef"[byte & 15]);
    }
} display;

// It is only compiled, since Debian's avr-gcc cannot build the core's String.
void printString(const String &text) {
    ASSET_print(display, text);
}

int main() {
    UCSR0B = _BV(TXEN0);
    ASSET_print(display, "Zażółć");
    display.write(ASSET_width("Zażółć"));
    ASSET_print(display, F("Zażółć"));
    display.write(ASSET_width(F("Zażółć")));
    send('\n');
    loop_until_bit_is_set(UCSR0A, TXC0);
    cli();
    sleep_mode();
}
