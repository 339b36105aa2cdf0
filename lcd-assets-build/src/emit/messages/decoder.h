#ifndef LCD_ASSETS_MESSAGE_DECODER_1
#define LCD_ASSETS_MESSAGE_DECODER_1
#include <stddef.h>
#if defined(__cplusplus) && defined(ARDUINO)
#include <Arduino.h>
#endif

#if defined(__AVR__)
#define LCD_MESSAGE_READ(address) pgm_read_byte(address)
#define LCD_MESSAGE_READ_TWO(address) pgm_read_word(address)
#else
#if defined(ESP8266) && !defined(LCD_MESSAGE_READ)
// Its constants are in RAM unless they are marked, and a plain load of a byte from flash crashes.
#include <pgmspace.h>
#define LCD_MESSAGE_FLASH PROGMEM __attribute__((unused))
#define LCD_MESSAGE_READ(address) pgm_read_byte(address)
#endif
#ifndef LCD_MESSAGE_READ
#define LCD_MESSAGE_READ(address) (*(address))
#endif
#define LCD_MESSAGE_READ_TWO(address) (uint16_t)(LCD_MESSAGE_READ(address) | LCD_MESSAGE_READ((address) + 1) << 8)
#endif

#if defined(__GNUC__)
#define LCD_MESSAGE_SHARED static __attribute__((unused, noinline))
#else
#define LCD_MESSAGE_SHARED static
#endif

// What takes a placeholder's place. Made by lcd_text, lcd_number and the others at the end.
typedef struct lcd_value {
    uint8_t (*next)(struct lcd_value *); // a pointer, so that only the kinds in use are linked
    const char *text;
    uint32_t rest;
    uint8_t digits, decimals;
    char sign, point;
} lcd_value;

// A message that is being read. A copy of it reads on by itself.
typedef struct lcd_message {
    const uint8_t *bytes;
    size_t next, end, after_copy;
    uint8_t copy_left, first_pair, pairs_left, depth;
    uint8_t pending[4];  // the second halves of pairs
    uint8_t trailing[3]; // the rest of a character's UTF-8, the last first
    uint8_t trailing_left, value_count;
    lcd_value showing, values[LCD_MESSAGE_VALUES];
#ifdef __cplusplus
    operator lcd_value() const;
#ifdef ARDUINO
    struct Printer;
    operator Printer() const;
#endif
#endif
} lcd_message;

// The offsets of a record's contents.
typedef struct {
    size_t start, end;
} lcd_message_span;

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

// The record that is `skipped` records after the one at `offset`; an empty one if it passes `limit`.
LCD_MESSAGE_SHARED lcd_message_span lcd_message_record(const uint8_t *bytes, size_t limit, size_t offset, uint8_t skipped) {
    lcd_message_span span = {0, 0};
    while (offset < limit) {
        size_t length = LCD_MESSAGE_READ(bytes + offset++);
        if (length == LCD_MESSAGE_LONG) {
            if (limit - offset < 2) break;
            length = LCD_MESSAGE_READ_TWO(bytes + offset);
            offset += 2;
        }
        if (skipped-- == 0) {
            span.start = offset;
            span.end = length <= limit - offset ? offset + length : 0;
            break;
        }
        offset += length;
    }
    return span;
}

static inline lcd_message lcd_message_open(const uint8_t *bytes, size_t size, uint16_t number) {
    lcd_message message;
    lcd_message_span span = {0, 0};
    size_t from_end = (size_t)(number / LCD_MESSAGE_GROUP + 1) * 3;
    message.first_pair = 0;
    if (from_end <= size) {
        const uint8_t *entry = bytes + size - from_end;
        size_t group = LCD_MESSAGE_READ_TWO(entry);
        if (sizeof group > 2) group |= (size_t)((uint32_t)LCD_MESSAGE_READ(entry + 2) << 16);
        message.first_pair = LCD_MESSAGE_READ(bytes + 1);
        // The last byte is left out, so that a table entry that starts before the end is inside.
        span = lcd_message_record(bytes, size - 1, group, (uint8_t)(number % LCD_MESSAGE_GROUP));
    }
    message.bytes = bytes;
    message.next = span.start;
    message.end = span.end;
    message.copy_left = message.depth = message.trailing_left = message.value_count = 0;
    message.showing.next = NULL;
    return message;
}

static inline void lcd_message_choose(lcd_message *message, uint32_t form, int is_one) {
    lcd_message_span span;
    uint8_t forms = message->next < message->end ? LCD_MESSAGE_READ(message->bytes + message->next) : 0;
    if (forms == 0) form = !is_one; // untranslated, so chosen as in English
    else if (form >= forms) form = 0;
    span = lcd_message_record(message->bytes, message->end, message->next + 1, (uint8_t)form);
    message->next = span.start;
    message->end = span.end;
}

// The next packed byte, or 0 at the end.
LCD_MESSAGE_SHARED uint8_t lcd_message_take(lcd_message *message) {
    size_t offset = message->next;
    if (offset >= message->end) return 0;
    message->next = message->copy_left != 0 && --message->copy_left == 0 ? message->after_copy : offset + 1;
    return LCD_MESSAGE_READ(message->bytes + offset);
}

// The next 16-bit unit, or 0 at the end.
LCD_MESSAGE_SHARED uint16_t lcd_message_unit(lcd_message *message) {
    uint8_t code;
    if (message->depth != 0) {
        code = message->pending[--message->depth];
    } else {
        message->pairs_left = LCD_MESSAGE_MOST_PAIRS;
        while (code = lcd_message_take(message), code == LCD_MESSAGE_ESCAPE || code >= LCD_MESSAGE_FIRST_COPY) {
            uint8_t length = (uint8_t)((code & 7) + 3);
            uint16_t operand;
            if (code != LCD_MESSAGE_ESCAPE && message->copy_left != 0) return 0;
            operand = lcd_message_take(message);
            if (code == LCD_MESSAGE_ESCAPE || (code & LCD_MESSAGE_FAR)) {
                operand = (uint16_t)((uint16_t)lcd_message_take(message) << 8 | operand);
                length++;
            }
            if (code == LCD_MESSAGE_ESCAPE) return operand;
            message->after_copy = message->next;
            message->next -= operand;
            message->copy_left = length;
        }
    }
    while (2 * (size_t)code < message->end) {
        uint16_t entry = LCD_MESSAGE_READ_TWO(message->bytes + 2 * (size_t)code);
        if (code < message->first_pair) return entry;
        if (message->pairs_left == 0 || message->depth == sizeof message->pending) break;
        message->pairs_left--;
        message->pending[message->depth++] = (uint8_t)(entry >> 8);
        code = (uint8_t)entry;
    }
    return 0;
}

// The first byte of a character's UTF-8. The others are kept.
static inline uint8_t lcd_message_encode(lcd_message *message, uint8_t plane, uint16_t unit) {
    uint8_t middle = (uint8_t)((uint16_t)(unit << 2) >> 8), top = (uint8_t)(unit >> 8) >> 4;
    message->trailing[0] = (uint8_t)unit;
    message->trailing[1] = middle;
    message->trailing_left = 1;
    if (plane == 0 && unit < 0x800) return 0xc0 | middle;
    message->trailing_left = 2;
    if (plane == 0) return 0xe0 | top;
    message->trailing[2] = (uint8_t)(plane << 4 | top);
    message->trailing_left = 3;
    return 0xf0 | plane >> 2;
}

// The next byte that is not the rest of a character.
LCD_MESSAGE_SHARED uint8_t lcd_message_lead(lcd_message *message) {
    uint8_t plane = 0;
    for (;;) {
        uint16_t unit;
        if (message->showing.next) {
            uint8_t shown = message->showing.next(&message->showing);
            if (shown != 0) return shown;
            message->showing.next = NULL;
        }
        unit = lcd_message_unit(message);
        if (plane == 0 && unit < 0x80) return (uint8_t)unit;
        if (plane == 0 && (uint8_t)(unit >> 8) == LCD_MESSAGE_PLANE_PREFIX) {
            plane = (unit & 0x0f) + 1;
        } else if (plane != 0 || (uint8_t)(unit >> 8) != LCD_MESSAGE_PLACEHOLDER) {
            return lcd_message_encode(message, plane, unit);
        } else if ((uint8_t)unit < message->value_count) {
            message->showing = message->values[(uint8_t)unit];
        }
    }
}

// The next byte of the message as UTF-8, or 0 at its end.
static inline uint8_t lcd_message_next(lcd_message *message) {
    if (message->trailing_left == 0) return lcd_message_lead(message);
    return 0x80 | (message->trailing[--message->trailing_left] & 0x3f);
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

static inline uint8_t lcd_value_next_of_flash(lcd_value *value) {
    return LCD_MESSAGE_READ((const uint8_t *)value->text++);
}

// UTF-8 in program memory.
static inline lcd_value lcd_text_P(const char *text) {
    lcd_value value = lcd_text(text);
    value.next = lcd_value_next_of_flash;
    return value;
}

// A value has no room for a reader, so a message in one is read from its start for every byte. `sign`
// and `point` count the bytes so far, low half first.
LCD_MESSAGE_SHARED uint8_t lcd_value_next_of(lcd_value *value, lcd_message *copy) {
    uint16_t done = (uint16_t)((uint8_t)value->sign | (uint16_t)(uint8_t)value->point << 8);
    uint8_t next = lcd_message_next(copy);
    if (++value->sign == 0 && ++value->point == 0) return 0;
    while (next != 0 && done-- != 0) next = lcd_message_next(copy);
    return next;
}

static inline uint8_t lcd_value_next_of_message(lcd_value *value) {
    lcd_message copy = *(const lcd_message *)(const void *)value->text;
    return lcd_value_next_of(value, &copy);
}

// For a message that has no values, `rest` is its start and `digits` and `decimals` are its length.
static inline uint8_t lcd_value_next_of_plain_message(lcd_value *value) {
    lcd_message copy = lcd_message_open((const uint8_t *)value->text, 0, 0);
    copy.first_pair = LCD_MESSAGE_READ(copy.bytes + 1);
    copy.next = (size_t)value->rest;
    copy.end = copy.next + (uint16_t)(value->digits | (uint16_t)value->decimals << 8);
    return lcd_value_next_of(value, &copy);
}

// A message that has not been read yet. If it has values, it must last until the outer one has been read.
static inline lcd_value lcd_nested(const lcd_message *message) {
    lcd_value value = {lcd_value_next_of_message, (const char *)message, 0, 0, 0, 0, 0};
    if (message->next >= message->end) return lcd_text("");
    if (message->value_count == 0) {
        value.next = lcd_value_next_of_plain_message;
        value.text = (const char *)message->bytes;
        value.rest = (uint32_t)message->next;
        value.digits = (uint8_t)(message->end - message->next);
        value.decimals = (uint8_t)((message->end - message->next) >> 8);
    }
    return value;
}

#ifdef __cplusplus
inline lcd_message::operator lcd_value() const { return lcd_nested(this); }
#ifdef ARDUINO
static inline lcd_value lcd_text(const __FlashStringHelper *text) { return lcd_text_P((const char *)text); }
static inline lcd_value lcd_text(const String &text) { return lcd_text(text.c_str()); }

// Lets print and println take a message.
struct lcd_message::Printer : Printable {
    explicit Printer(const lcd_message &message) : message(message) {}
    size_t printTo(Print &output) const override {
        size_t written = 0;
        lcd_message copy = message;
        while (uint8_t next = lcd_message_next(&copy)) written += output.write(next);
        return written;
    }
    const lcd_message &message;
};
inline lcd_message::operator Printer() const { return Printer(*this); }
#endif
#endif
#endif
