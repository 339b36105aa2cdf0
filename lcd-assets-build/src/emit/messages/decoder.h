#ifndef LCD_ASSETS_MESSAGE_DECODER_1
#define LCD_ASSETS_MESSAGE_DECODER_1
#include <stddef.h>
#include <string.h>

#ifndef LCD_MESSAGE_READ
#if defined(__AVR__)
#define LCD_MESSAGE_READ(address) pgm_read_byte(address)
#else
#define LCD_MESSAGE_READ(address) (*(address))
#endif
#endif

#if defined(__GNUC__)
#define LCD_MESSAGE_SHARED static __attribute__((unused, noinline))
#else
#define LCD_MESSAGE_SHARED static
#endif

// What takes a placeholder's place. Made by lcd_text, lcd_number, lcd_unsigned and lcd_fixed.
typedef struct lcd_value {
    uint8_t (*next)(struct lcd_value *); // a pointer, so that only the kinds in use are linked
    const char *text;
    uint32_t rest;
    uint8_t digits, decimals;
    char sign, point;
} lcd_value;

// A message that is being read. A copy of it reads on by itself.
typedef struct {
    const uint8_t *bytes;
    size_t size, next, end, after_copy;
    uint8_t copy_left, first_pair, pairs_left;
    uint32_t pending;    // the second halves of pairs, the next in the low byte
    uint8_t trailing[3]; // the rest of a character's UTF-8
    uint8_t trailing_left;
    lcd_value showing, values[LCD_MESSAGE_VALUES];
} lcd_message;

enum {
    LCD_MESSAGE_ESCAPE = 0,
    LCD_MESSAGE_FIRST_COPY = 0xf0,
    LCD_MESSAGE_FAR = 0x08,
    LCD_MESSAGE_LONG = 0xff,
    LCD_MESSAGE_GROUP = 16,
    LCD_MESSAGE_MOST_PAIRS = 31,
    LCD_MESSAGE_PLANE_PREFIX = 0xd8,
    LCD_MESSAGE_PLACEHOLDER = 0xdc
};

LCD_MESSAGE_SHARED uint8_t lcd_message_take(lcd_message *message) {
    uint8_t taken = message->next < message->size ? LCD_MESSAGE_READ(message->bytes + message->next) : 0;
    message->next++;
    if (message->copy_left != 0 && --message->copy_left == 0) message->next = message->after_copy;
    return taken;
}

LCD_MESSAGE_SHARED uint16_t lcd_message_take_two(lcd_message *message) {
    uint8_t low = lcd_message_take(message);
    return (uint16_t)((uint16_t)lcd_message_take(message) << 8 | low);
}

// Passes `skipped` records, and stops at the start of the next one's contents.
LCD_MESSAGE_SHARED void lcd_message_enter(lcd_message *message, uint8_t skipped) {
    for (;;) {
        size_t length = lcd_message_take(message);
        if (length == LCD_MESSAGE_LONG) length = lcd_message_take_two(message);
        message->end = message->next + length;
        if (skipped-- == 0) return;
        message->next = message->end;
    }
}

static inline void lcd_message_open(lcd_message *message, uint16_t number) {
    size_t offset;
    message->next = 1;
    message->first_pair = lcd_message_take(message);
    offset = lcd_message_take_two(message);
    message->next = offset + (size_t)(number / LCD_MESSAGE_GROUP) * 3;
    offset = lcd_message_take_two(message);
    if (sizeof offset > 2) offset |= (size_t)((uint32_t)lcd_message_take(message) << 16);
    message->next = offset;
    lcd_message_enter(message, (uint8_t)(number % LCD_MESSAGE_GROUP));
}

static inline void lcd_message_choose(lcd_message *message, uint32_t form, int is_one) {
    uint8_t forms = lcd_message_take(message);
    if (forms == 0) form = !is_one; // untranslated, so chosen as in English
    else if (form >= forms) form = 0;
    lcd_message_enter(message, (uint8_t)form);
}

// The next 16-bit unit, or 0 at the end.
LCD_MESSAGE_SHARED uint16_t lcd_message_unit(lcd_message *message) {
    uint8_t code = (uint8_t)message->pending;
    message->pending >>= 8;
    while (code == LCD_MESSAGE_ESCAPE) {
        if (message->next >= message->end) return 0;
        message->pairs_left = LCD_MESSAGE_MOST_PAIRS;
        code = lcd_message_take(message);
        if (code == LCD_MESSAGE_ESCAPE) return lcd_message_take_two(message);
        if (code < LCD_MESSAGE_FIRST_COPY) break;
        if (message->copy_left == 0) {
            uint8_t is_far = (code & LCD_MESSAGE_FAR) != 0;
            size_t distance = is_far ? lcd_message_take_two(message) : lcd_message_take(message);
            message->after_copy = message->next;
            message->next -= distance;
            message->copy_left = (uint8_t)((code & 7) + 3 + is_far);
        }
        code = LCD_MESSAGE_ESCAPE;
    }
    for (;;) {
        size_t entry = 2 + 2 * (size_t)code;
        uint8_t first, second;
        if (entry + 1 >= message->size) return 0;
        first = LCD_MESSAGE_READ(message->bytes + entry);
        second = LCD_MESSAGE_READ(message->bytes + entry + 1);
        if (code < message->first_pair || message->pairs_left == 0) return (uint16_t)((uint16_t)second << 8 | first);
        message->pairs_left--;
        message->pending = message->pending << 8 | second;
        code = first;
    }
}

// The first byte of a character's UTF-8. The others are kept, the last first.
static inline uint8_t lcd_message_encode(lcd_message *message, uint16_t unit) {
    uint8_t plane = 0;
    if (unit >> 8 == LCD_MESSAGE_PLANE_PREFIX) {
        plane = (uint8_t)unit;
        unit = lcd_message_unit(message);
    }
    message->trailing[0] = unit & 0x3f;
    message->trailing[1] = unit >> 6 & 0x3f;
    message->trailing[2] = (uint8_t)((plane & 3) << 4 | unit >> 12);
    message->trailing_left = plane != 0 ? 3 : unit >= 0x800 ? 2 : 1;
    if (plane != 0) return (uint8_t)(0xf0 | plane >> 2);
    return (uint8_t)(unit >= 0x800 ? 0xe0 | unit >> 12 : 0xc0 | unit >> 6);
}

// The next byte of the message as UTF-8, or 0 at its end.
LCD_MESSAGE_SHARED uint8_t lcd_message_next(lcd_message *message) {
    if (message->trailing_left != 0) return 0x80 | message->trailing[--message->trailing_left];
    for (;;) {
        uint16_t unit;
        if (message->showing.next) {
            uint8_t shown = message->showing.next(&message->showing);
            if (shown != 0) return shown;
            message->showing.next = NULL;
        }
        unit = lcd_message_unit(message);
        if (unit < 0x80) return (uint8_t)unit;
        if (unit >> 8 != LCD_MESSAGE_PLACEHOLDER) return lcd_message_encode(message, unit);
        if ((uint8_t)unit < LCD_MESSAGE_VALUES) message->showing = message->values[(uint8_t)unit];
    }
}

// Writes the message as a UTF-8 string, cut before the first character that does not fit. Returns `buffer`.
static inline char *lcd_message_copy(char *buffer, size_t size, lcd_message message) {
    size_t length = 0, whole = 0;
    if (size == 0) return buffer;
    for (;;) {
        uint8_t next = lcd_message_next(&message);
        if ((next & 0xc0) != 0x80) whole = length;
        if (next == 0 || length + 1 == size) break;
        buffer[length++] = (char)next;
    }
    buffer[whole] = 0;
    return buffer;
}

#ifdef __cplusplus
// Writes the message to whatever has write(uint8_t) and takes UTF-8, with no buffer.
template <typename Output> void lcd_message_print(Output &output, lcd_message message) {
    while (uint8_t next = lcd_message_next(&message)) output.write(next);
}
#endif

static inline uint8_t lcd_value_next_of_text(lcd_value *value) {
    return (uint8_t)*value->text++;
}

static inline uint8_t lcd_value_next_of_number(lcd_value *value) {
    uint8_t next = (uint8_t)value->sign, exponent;
    uint32_t unit = 1;
    value->sign = 0;
    if (next != 0 || value->digits == 0) return next;
    if (value->digits == value->decimals) {
        value->decimals = 0;
        return (uint8_t)value->point;
    }
    exponent = --value->digits;
    if (exponent > 9) return '0';
    while (exponent-- != 0) unit *= 10;
    for (next = '0'; value->rest >= unit; next++) value->rest -= unit;
    return next;
}

// UTF-8 in RAM, which must last until the message has been read.
static inline lcd_value lcd_text(const char *text) {
    lcd_value value = {lcd_value_next_of_text, text, 0, 0, 0, 0, 0};
    return value;
}

static inline lcd_value lcd_unsigned(uint32_t number) {
    lcd_value value = {lcd_value_next_of_number, NULL, number, 1, 0, 0, 0};
    uint32_t unit;
    for (unit = 10; value.digits < 10 && number >= unit; unit *= 10) value.digits++;
    return value;
}

// The last `decimals` digits, at most 100, come after `point`: lcd_fixed(215, 1, ',') is 21,5.
static inline lcd_value lcd_fixed(int32_t number, uint8_t decimals, char point) {
    lcd_value value = lcd_unsigned(number < 0 ? 0 - (uint32_t)number : (uint32_t)number);
    value.decimals = decimals < 100 ? decimals : 100;
    if (value.digits <= value.decimals) value.digits = (uint8_t)(value.decimals + 1);
    value.sign = number < 0 ? '-' : 0;
    value.point = point;
    return value;
}

static inline lcd_value lcd_number(int32_t number) {
    return lcd_fixed(number, 0, '.');
}
#endif
