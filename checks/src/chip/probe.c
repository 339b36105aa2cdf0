// Runs ATmega328P firmware under simavr and prints what it does, one event a line: a letter, the
// cycle, and bytes, all in hexadecimal.
//
//   P  ports B and D changed      S  a byte went out on SPI     M  a write to GPIOR0
//   I  a whole write on I2C, from its address byte
//   D  DDRAM and C CGRAM of simavr's own HD44780, at the end    E  the end, with the stack's depth
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <sim_avr.h>
#include <sim_elf.h>
#include <avr_twi.h>
#include <parts/hd44780.h>

enum { PORTB = 0x25, PORTD = 0x2b, GPIOR0 = 0x3e, SPSR = 0x4d, SPDR = 0x4e };
// Eight bits at half the clock, and one cycle until the flag shows. simavr's own SPI takes 100 us
// a byte whatever the divider, so these two registers are modelled here.
enum { SPI_CYCLES = 17 };
static const avr_cycle_count_t LONGEST_RUN = 200000000;

static avr_t *avr;
static avr_cycle_count_t spi_done;
static hd44780_t lcd;
static uint8_t ddram[128], cgram[64];

static void event(char kind, const uint8_t *bytes, size_t count) {
    printf("%c %llx ", kind, (unsigned long long)avr->cycle);
    for (size_t i = 0; i < count; i++) printf("%02x", bytes[i]);
    putchar('\n');
}

static void fail(const char *why) {
    fprintf(stderr, "at cycle %llu: %s\n", (unsigned long long)avr->cycle, why);
    exit(1);
}

static void spi_written(avr_t *chip, avr_io_addr_t at, uint8_t byte, void *unused) {
    if (chip->cycle < spi_done) fail("SPDR was written during a transfer");
    spi_done = chip->cycle + SPI_CYCLES;
    event('S', &byte, 1);
}

static uint8_t spi_status(avr_t *chip, avr_io_addr_t at, void *unused) {
    return spi_done && chip->cycle >= spi_done ? 0x81 : 0x01;
}

static void marked(avr_t *chip, avr_io_addr_t at, uint8_t byte, void *unused) {
    event('M', &byte, 1);
}

// A device that acknowledges every byte, on simavr's own I2C master.
static void i2c_message(avr_irq_t *line, uint32_t value, void *answer) {
    static uint8_t bytes[256];
    static size_t count;
    avr_twi_msg_t message = (avr_twi_msg_irq_t){.u.v = value}.u.twi;
    if (message.msg & TWI_COND_STOP) {
        event('I', bytes, count);
        count = 0;
    } else if (message.msg & (TWI_COND_START | TWI_COND_WRITE)) {
        if (count == sizeof bytes) fail("an I2C write is too long");
        bytes[count++] = message.msg & TWI_COND_START ? message.addr : message.data;
        avr_raise_irq(answer, avr_twi_irq_msg(TWI_COND_ACK, message.addr, 1));
    }
}

// simavr's model keeps CGRAM and the second line in the same bytes, so each byte that it stores is
// copied to where its address counter was meant to point.
static void drive_lcd(const uint8_t ports[2], int enable_fell) {
    static int in_cgram;
    int address = lcd.cursor;
    for (int bit = 4; bit < 8; bit++) avr_raise_irq(lcd.irq + IRQ_HD44780_D0 + bit, ports[1] >> bit & 1);
    avr_raise_irq(lcd.irq + IRQ_HD44780_RS, ports[0] & 1);
    avr_raise_irq(lcd.irq + IRQ_HD44780_E, ports[0] >> 1 & 1);
    static int address_before;
    if (!enable_fell) {
        if (ports[0] & 2) address_before = address;
        return;
    }
    if (hd44780_get_flag(&lcd, HD44780_FLAG_LOWNIBBLE)) return;
    if (ports[0] & 1) {
        if (in_cgram) cgram[address_before % 64] = lcd.vram[address_before];
        else ddram[address_before % 128] = lcd.vram[address_before];
    } else if (lcd.datapins >= 0x40) {
        in_cgram = lcd.datapins < 0x80;
    } else if (lcd.datapins == 0x01) {
        memset(ddram, ' ', sizeof ddram);
        in_cgram = 0;
    }
}

int main(int count, char **arguments) {
    static elf_firmware_t firmware;
    avr = avr_make_mcu_by_name("atmega328p");
    if (count < 2 || !avr || elf_read_firmware(arguments[1], &firmware)) return 2;
    const char *mode = count > 2 ? arguments[2] : "";
    if (!strcmp(mode, "room")) {
        avr->flashend = 0xffff;
        avr->ramend = 0x10ff;
    }
    avr_init(avr);
    firmware.frequency = 16000000;
    avr_load_firmware(avr, &firmware);
    avr->io[AVR_DATA_TO_IO(SPDR)].w.c = spi_written;
    avr->io[AVR_DATA_TO_IO(SPSR)].r.c = spi_status;
    avr->io[AVR_DATA_TO_IO(GPIOR0)].w.c = marked;
    avr_irq_t *twi = avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), 0);
    avr_irq_register_notify(twi + TWI_IRQ_OUTPUT, i2c_message, twi + TWI_IRQ_INPUT);
    int with_lcd = !strcmp(mode, "hd44780");
    if (with_lcd) hd44780_init(avr, &lcd, 20, 4);

    uint8_t ports[2] = {0, 0};
    unsigned lowest = avr->ramend;
    for (int state = cpu_Running; state != cpu_Done;) {
        state = avr_run(avr);
        if (state == cpu_Crashed || avr->cycle > LONGEST_RUN) fail("the firmware crashed or did not end");
        // Between the writes to its two halves, the stack pointer is neither old nor new.
        unsigned stack = avr->data[R_SPL] | avr->data[R_SPH] << 8;
        static unsigned previous, steady;
        steady = stack == previous ? steady + 1 : 0;
        previous = stack;
        if (steady >= 3 && stack < lowest) lowest = stack;
        if (ports[0] == avr->data[PORTB] && ports[1] == avr->data[PORTD]) continue;
        if (avr->cycle < spi_done) fail("a pin changed during an SPI transfer");
        int enable_fell = ports[0] & ~avr->data[PORTB] & 2;
        ports[0] = avr->data[PORTB];
        ports[1] = avr->data[PORTD];
        event('P', ports, 2);
        if (with_lcd) drive_lcd(ports, enable_fell);
    }
    if (with_lcd) event('D', ddram, sizeof ddram);
    if (with_lcd) event('C', cgram, sizeof cgram);
    event('E', (uint8_t[]){(avr->ramend - lowest) >> 8, avr->ramend - lowest}, 2);
    return 0;
}
