// Polish text on a 16x2 HD44780 from a generated header, on an ATmega328P at 16 MHz.
//
//   lcd-assets glyphs fonts/pl.ttf --format liquidcrystal -o pl.h
//   avr-gcc -std=c99 -Os -mmcu=atmega328p -I. examples/c/hello.c -o hello.elf
//
//   Module              ATmega328P   Arduino
//   4 RS                PB0          8
//   5 R/W               GND          GND
//   6 E                 PB1          9
//   11 to 14, D4 to D7  PD4 to PD7   4 to 7
#define F_CPU 16000000UL
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <util/delay.h>

#include "pl.h"

enum { RS = 1 << PB0, E = 1 << PB1, COLUMNS = 16, ROWS = 2, ICONS = 0 };

static pl_screen screen;
static pl_cell cells[COLUMNS * ROWS];

static void send_nibble(uint8_t high_half) {
    PORTD = (PORTD & 0x0f) | (high_half & 0xf0);
    PORTB |= E;
    _delay_us(1);
    PORTB &= ~E;
    _delay_us(60);
}

static void send(uint8_t byte) {
    send_nibble(byte);
    send_nibble(byte << 4);
}

static void send_command(void *context, uint8_t command) {
    (void)context;
    PORTB &= ~RS;
    send(command);
    if (command == PL_CLEAR) _delay_ms(3);
}

static void send_data(void *context, uint8_t byte) {
    (void)context;
    PORTB |= RS;
    send(byte);
}

int main(void) {
    DDRB |= RS | E;
    DDRD |= 0xf0;
    _delay_ms(50);
    for (uint8_t wake = 0; wake < 3; wake++) {
        send_nibble(0x30);
        _delay_ms(5);
    }
    send_nibble(0x20);
    // Four bits and two lines; display off; clear; move right; display on.
    static const uint8_t setup[] = {0x28, 0x08, 0x01, 0x06, 0x0c};
    for (uint8_t step = 0; step < sizeof setup; step++) send_command(NULL, setup[step]);

    pl_init(&screen, cells, COLUMNS, ROWS, ICONS, send_command, send_data, NULL);
    pl_print(&screen, "Zażółć gęślą\nWitaj, Łodzi!");

    cli();
    sleep_enable();
    sleep_cpu();
}
