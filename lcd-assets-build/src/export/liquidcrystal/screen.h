
// The functions for a program to call are at the end of the C part.
// A slot is one of the display's eight custom characters (CGRAM).

// Reads an item of a table. Other chips read flash like any memory.
#if defined(__AVR__) || (defined(ESP8266) && defined(pgm_read_byte))
#define ASSET_READ(item)                          \
    (sizeof(item) == 1   ? pgm_read_byte(&(item)) \
     : sizeof(item) == 2 ? pgm_read_word(&(item)) \
                         : (asset_character)pgm_read_dword(&(item)))
#else
#define ASSET_READ(item) (item)
#endif

// Marks the functions that measuring showed to be smaller as calls.
#ifdef __GNUC__
#define ASSET_APART __attribute__((noinline))
#else
#define ASSET_APART
#endif

// 32-bit sums are costly on AVR, so only tables that go past U+FFFF have them.
#if ASSET_HAS_PLANES
typedef uint32_t asset_character;
#else
typedef uint16_t asset_character;
#endif

// A letter that needs a slot, numbered from 1 in the order of the tables; 0 for anything else.
// A claim to a slot is the letter's priority, then its uses, then its number, from the top bits.
#if ASSET_LETTERS < 256
typedef uint8_t asset_cell;
typedef uint16_t asset_claim;
#else
typedef uint16_t asset_cell;
typedef uint32_t asset_claim;
#endif

#if ASSET_ENTRIES < 256
typedef uint8_t asset_entry;
#else
typedef uint16_t asset_entry;
#endif

// On the 8051, SDCC calls a function of two arguments through a pointer only if it is marked so.
#ifdef __SDCC_mcs51
#define ASSET_CALLBACK __reentrant
#else
#define ASSET_CALLBACK
#endif

// Sends one byte, and waits until the controller can take the next: 60 us, or 2.2 ms after the
// command 0x01.
typedef void (*asset_send)(void *context, uint8_t byte) ASSET_CALLBACK;

// What is known of a display, except its cells. Between calls, the controller's address is that of
// the cursor.
typedef struct {
    uint8_t column, row;
    // Of the UTF-8 sequence under way: its first byte, shifted left once for each byte so far, and
    // what it has brought.
    uint8_t lead;
    uint16_t bits;
    // The character left of the cursor, for a combining mark to join.
    asset_character last;
    asset_cell slots[8];
    // For each slot, whether the program has taken it, besides the first `icons` of the screen.
    uint8_t taken[8];
    // Rows on their way to a slot.
    uint8_t dots[ASSET_HEIGHT > 8 ? 16 : 8];
} asset_state;

// One display.
typedef struct {
    asset_state state;
    asset_send command, data;
    void *context;
    asset_cell *cells;
    uint8_t columns, rows, icons;
} asset_screen;

// In C++, these functions also take the Arduino class's own kind of screen. Its size and its device
// are known at compile time, which saves some 250 bytes on an AVR.
#ifdef __cplusplus
#define ASSET_FOR_ANY_SCREEN template <class asset_screen>
#else
#define ASSET_FOR_ANY_SCREEN
#endif

enum {
    ASSET_WIDTH = 5,
    ASSET_CLEAR = 0x01,
    ASSET_SET_CGRAM = 0x40,
    ASSET_SET_DDRAM = 0x80,
    ASSET_SECOND_LINE = 0x40,
    // A 5x10 slot takes the room and the codes of two.
    ASSET_SLOT_SIZE = ASSET_HEIGHT > 8 ? 2 : 1,
    ASSET_SLOTS = 8 / ASSET_SLOT_SIZE,
    ASSET_MOST_USES = 0x3f,
    ASSET_SPECIAL_PURPOSE_PLANE = 14,
    ASSET_YIELDS = 0x01
};
#define ASSET_REPLACEMENT 0xfffdu

// ---- The four things that a screen sends ----

static inline void asset_send_clear(asset_screen *screen) {
    screen->command(screen->context, ASSET_CLEAR);
}

static inline void asset_send_place(asset_screen *screen, uint8_t column, uint8_t row) {
    if (row & 1) column += ASSET_SECOND_LINE;
    // The third and fourth rows continue the first and second.
    if (row & 2) column += screen->columns;
    screen->command(screen->context, ASSET_SET_DDRAM | column);
}

static inline void asset_send_code(asset_screen *screen, uint8_t code) {
    screen->data(screen->context, code);
}

// Eight rows, for the character `code`.
static inline void asset_send_dots(asset_screen *screen, uint8_t code, uint8_t *dots) {
    screen->command(screen->context, (uint8_t)(ASSET_SET_CGRAM | code * 8));
    for (uint8_t row = 0; row < 8; row++) screen->data(screen->context, dots[row]);
}

// ---- Slots ----

// Whether `slot` is the program's own.
ASSET_FOR_ANY_SCREEN
static inline uint8_t asset_is_icon(const asset_screen *screen, uint8_t slot) {
    return slot < screen->icons || (slot < ASSET_SLOTS && screen->state.taken[slot]);
}

ASSET_FOR_ANY_SCREEN
static void asset_seek_cursor(asset_screen *screen) {
    if (screen->state.column >= screen->columns || screen->state.row >= screen->rows) return;
    asset_send_place(screen, screen->state.column, screen->state.row);
}

ASSET_FOR_ANY_SCREEN
static ASSET_APART void asset_upload(asset_screen *screen, uint8_t slot) {
    for (uint8_t half = 0; half < ASSET_SLOT_SIZE; half++) {
        asset_send_dots(screen, (uint8_t)(slot * ASSET_SLOT_SIZE + half), screen->state.dots + 8 * half);
    }
}

// The slot that holds `letter`, or ASSET_SLOTS.
ASSET_FOR_ANY_SCREEN
static ASSET_APART uint8_t asset_slot_of(const asset_screen *screen, asset_cell letter) {
    uint8_t slot = 0;
    while (slot < ASSET_SLOTS && screen->state.slots[slot] != letter) slot++;
    return slot;
}

// The letter that is the fallback for `letter` while it has a slot, or 0.
static inline asset_cell asset_other_case(asset_cell letter) {
#if ASSET_HAS_NOTES
    return letter ? ASSET_READ(asset_other_cases[letter - 1]) : 0;
#else
    (void)letter;
    return 0;
#endif
}

// Sends the best code for `letter` with the slots as they are; or if that is 0, `code`.
ASSET_FOR_ANY_SCREEN
static ASSET_APART void asset_show(asset_screen *screen, asset_cell letter, uint8_t code) {
    if (letter) {
        uint8_t slot = asset_slot_of(screen, letter);
        asset_cell other_case = asset_other_case(letter);
        if (slot == ASSET_SLOTS && other_case) slot = asset_slot_of(screen, other_case);
        code = slot < ASSET_SLOTS ? slot * ASSET_SLOT_SIZE : ASSET_READ(asset_codes[letter - 1]);
    }
    asset_send_code(screen, code);
}

// Rewrites the cells that show `letter`, or would like to.
ASSET_FOR_ANY_SCREEN
static void asset_repaint(asset_screen *screen, asset_cell letter) {
    if (!letter) return;
    for (uint8_t index = 0; index != (uint8_t)(screen->columns * screen->rows); index++) {
        asset_cell cell = screen->cells[index];
        if (cell != letter && asset_other_case(cell) != letter) continue;
        asset_send_place(screen, index % screen->columns, index / screen->columns);
        asset_show(screen, cell, 0);
    }
}

// Empties a slot, or puts `letter` in an empty one, and rewrites the cells that this concerns.
ASSET_FOR_ANY_SCREEN
static void asset_set_slot(asset_screen *screen, uint8_t slot, asset_cell letter) {
    asset_cell old = screen->state.slots[slot];
    screen->state.slots[slot] = letter;
    asset_repaint(screen, old | letter);
}

// The slot is emptied first, or the cells that show it would turn into the new letter.
ASSET_FOR_ANY_SCREEN
static void asset_load(asset_screen *screen, uint8_t slot, asset_cell letter) {
    const asset_column *stored = asset_dots + (asset_cell)(letter - 1) * ASSET_WIDTH;
    for (uint8_t left = ASSET_WIDTH; left; left--, stored++) {
        asset_column column = ASSET_READ(*stored);
        for (uint8_t *row = screen->state.dots; row != screen->state.dots + ASSET_HEIGHT; row++) {
            *row = (uint8_t)(*row << 1 & 0x1f) | (column & 1);
            column >>= 1;
        }
    }
    asset_set_slot(screen, slot, 0);
    asset_upload(screen, slot);
    asset_set_slot(screen, slot, letter);
    asset_seek_cursor(screen);
}

ASSET_FOR_ANY_SCREEN
static uint8_t asset_uses(const asset_screen *screen, asset_cell letter) {
    const asset_cell *cell = screen->cells;
    uint8_t uses = 0;
    for (uint8_t left = screen->columns * screen->rows; left; left--) {
        if (*cell++ == letter) uses++;
    }
    return uses;
}

// An empty slot has the weakest claim, and a letter that has left the screen the next.
ASSET_FOR_ANY_SCREEN
static asset_claim asset_claim_of(const asset_screen *screen, asset_cell letter) {
    uint8_t weight = letter ? asset_uses(screen, letter) : 0;
#if ASSET_HAS_NOTES
    if (weight) {
        uint8_t note = ASSET_READ(asset_harms[letter - 1]);
        int is_spared = (note & ASSET_YIELDS) && asset_uses(screen, asset_other_case(letter));
        if (weight > ASSET_MOST_USES) weight = ASSET_MOST_USES;
        if (!is_spared) weight |= note & ~ASSET_MOST_USES;
    }
#endif
    return (asset_claim)weight << 8 * sizeof letter | letter;
}

// Gives the strongest letter without a slot the weakest letter's, for as long as that is a gain.
ASSET_FOR_ANY_SCREEN
static void asset_plan(asset_screen *screen) {
    for (;;) {
        const asset_cell *cell = screen->cells;
        asset_claim strongest = 0;
        for (uint8_t left = screen->columns * screen->rows; left; left--, cell++) {
            if (!*cell || asset_slot_of(screen, *cell) < ASSET_SLOTS) continue;
            asset_claim claim = asset_claim_of(screen, *cell);
            if (claim > strongest) strongest = claim;
        }
        asset_claim weakest = strongest;
        uint8_t loser = ASSET_SLOTS;
        for (uint8_t slot = screen->icons; slot < ASSET_SLOTS; slot++) {
            asset_claim claim = asset_claim_of(screen, screen->state.slots[slot]);
            if (claim >= weakest || screen->state.taken[slot]) continue;
            weakest = claim;
            loser = slot;
        }
        if (loser == ASSET_SLOTS) return;
        asset_load(screen, loser, (asset_cell)strongest);
    }
}

// ---- Text ----

// Fills the cell at the cursor with `letter`, or if that is 0 with `code`, and moves on.
ASSET_FOR_ANY_SCREEN
static void asset_put_cell(asset_screen *screen, asset_cell letter, uint8_t code) {
    uint8_t column = screen->state.column;
    if (column < UINT8_MAX) screen->state.column++;
    if (column >= screen->columns || screen->state.row >= screen->rows) return;
    asset_cell *cell = &screen->cells[(uint8_t)(screen->state.row * screen->columns + column)];
    asset_cell old = *cell;
    *cell = letter;
    asset_show(screen, letter, code);
    if (letter != old) asset_plan(screen);
}

ASSET_FOR_ANY_SCREEN
static ASSET_APART void asset_move(asset_screen *screen, uint8_t column, uint8_t row) {
    screen->state.column = column;
    screen->state.row = row;
    screen->state.lead = 0;
    screen->state.last = 0;
    asset_seek_cursor(screen);
}

// The entry of a character, counted from 1, or 0.
static inline asset_entry asset_find(asset_character character) {
    asset_entry entry = ASSET_ENTRIES;
    while (entry && ASSET_READ(asset_characters[entry - 1]) != character) entry--;
    return entry;
}

// The character that `base` makes with U+0300 + `mark`, or 0.
static inline asset_character asset_join(asset_character base, uint8_t mark) {
    for (const asset_join_item *join = asset_joins; join != asset_joins + 3 * ASSET_JOINS; join += 3) {
        if (ASSET_READ(join[0]) != base || ASSET_READ(join[1]) != mark) continue;
        return ASSET_READ(asset_characters[ASSET_READ(join[2])]);
    }
    return 0;
}

// Joiners, variation selectors, marks of direction and the like: a high byte, and two low ones.
static const uint8_t asset_invisible[] PROGMEM = {
    0x00, 0xad, 0xad, 0x03, 0x4f, 0x4f, 0x06, 0x1c, 0x1c, 0x20, 0x0b, 0x0f,
    0x20, 0x2a, 0x2e, 0x20, 0x60, 0x6f, 0xfe, 0x00, 0x0f, 0xfe, 0xff, 0xff,
};

static inline uint8_t asset_is_invisible(asset_character character) {
    const uint8_t *range = asset_invisible;
    uint8_t high = (uint8_t)(character >> 8), low = (uint8_t)character;
#if ASSET_HAS_PLANES
    if (character > 0xffff) return 0;
#endif
    for (; range != asset_invisible + sizeof asset_invisible; range += 3) {
        uint8_t page = ASSET_READ(range[0]), first = ASSET_READ(range[1]), last = ASSET_READ(range[2]);
        if (high == page && low >= first && low <= last) return 1;
    }
    return 0;
}

ASSET_FOR_ANY_SCREEN
static ASSET_APART void asset_put_character(asset_screen *screen, asset_character character) {
    if (asset_is_invisible(character)) return;
    if (character >= 0x300 && character < 0x370) {
        character = asset_join(screen->state.last, (uint8_t)character);
        screen->state.last = 0;
        if (!character) return;
        asset_move(screen, (uint8_t)(screen->state.column - 1), screen->state.row);
    }
    if (character == 0xa0) character = ' ';
    screen->state.last = character;

    asset_entry entry = asset_find(character);
    uint8_t code = character >= ' ' && character <= '~' ? (uint8_t)character : '?';
    // The controller shows slot 0 for the code 8 too, which a string can hold.
    if (character <= 8 && asset_is_icon(screen, character & 7)) code = (character & 7) * ASSET_SLOT_SIZE;
    if (entry) code = ASSET_READ(asset_codes[entry - 1]);
#if ASSET_PAIRS
    // The pairs are the last entries.
    if (entry > ASSET_ENTRIES - ASSET_PAIRS) {
        asset_put_cell(screen, 0, code);
        code = ASSET_READ(asset_second_codes[entry - 1 - (ASSET_ENTRIES - ASSET_PAIRS)]);
    }
#endif
    asset_put_cell(screen, entry > ASSET_LETTERS ? 0 : (asset_cell)entry, code);
}

// ---- What a program calls ----

// Sets `screen` up for a display that has just been initialised and cleared; it sends nothing.
// `cells` has `columns` times `rows` items, 80 at most. The first `icons` slots are the program's own.
static inline void asset_init(asset_screen *screen, asset_cell *cells, uint8_t columns, uint8_t rows,
                              uint8_t icons, asset_send command, asset_send data, void *context) {
    memset(screen, 0, sizeof *screen);
    memset(cells, 0, sizeof *cells * columns * rows);
    screen->command = command;
    screen->data = data;
    screen->context = context;
    screen->cells = cells;
    screen->columns = columns;
    screen->rows = rows;
    screen->icons = icons < ASSET_SLOTS ? icons : (uint8_t)ASSET_SLOTS;
}

// Moves the cursor. Text outside the screen is dropped.
ASSET_FOR_ANY_SCREEN
static inline void asset_set_cursor(asset_screen *screen, uint8_t column, uint8_t row) {
    asset_move(screen, column, row);
}

// Blanks the display, and moves the cursor to the top left.
ASSET_FOR_ANY_SCREEN
static inline void asset_clear(asset_screen *screen) {
    memset(screen->cells, 0, sizeof *screen->cells * (uint8_t)(screen->columns * screen->rows));
    asset_send_clear(screen);
    asset_set_cursor(screen, 0, 0);
}

// Clears, and forgets what the slots hold, pins included: for after the display has lost power.
ASSET_FOR_ANY_SCREEN
static inline void asset_reset(asset_screen *screen) {
    memset(screen->state.slots, 0, sizeof screen->state.slots);
    asset_clear(screen);
}

// Writes one code of the character ROM, such as 0xFF, the full block of ROM A00.
ASSET_FOR_ANY_SCREEN
static inline void asset_write_rom_code(asset_screen *screen, uint8_t code) {
    screen->state.last = 0;
    asset_put_cell(screen, 0, code < 0x10 ? '?' : code);
}

// Writes one byte of UTF-8. A broken sequence shows as `?`, and so does a character that neither the
// ROM nor the tables have. An icon's number shows the icon. The bytes 223 and 255 are ROM
// codes: on A00, the degree sign and the full block.
ASSET_FOR_ANY_SCREEN
static inline void asset_write(asset_screen *screen, uint8_t byte) {
    uint8_t lead = screen->state.lead;
    asset_character character = ASSET_REPLACEMENT;
    screen->state.lead = 0;
    if ((byte & 0xc0) != 0x80) {
        if (lead & 0x80) asset_put_character(screen, ASSET_REPLACEMENT);
        if (byte == ASSET_DEGREE_CODE || byte == 0xff) {
            asset_write_rom_code(screen, byte);
            return;
        }
        if (byte & 0x80) {
            screen->state.lead = (uint8_t)(byte << 1);
            // Of a lead of four bytes this keeps a bit too many, which is shifted out.
            screen->state.bits = byte & 0x1f;
            return;
        }
        if (byte == '\n' || byte == '\r') {
            uint8_t row = screen->state.row;
            if (byte == '\n' && row < screen->rows) row++;
            asset_move(screen, 0, row);
            return;
        }
        character = byte;
    } else if (lead & 0x80) {
        uint8_t plane = (uint8_t)(screen->state.bits >> 10);
        uint16_t place = screen->state.bits = (uint16_t)(screen->state.bits << 6 | (byte & 0x3f));
        screen->state.lead = (uint8_t)(lead << 1);
        if (screen->state.lead & 0x80 || plane == ASSET_SPECIAL_PURPOSE_PLANE) return;
        // ASCII in several bytes is no ASCII.
        if (!plane && place >= 0x80) character = place;
#if ASSET_HAS_PLANES
        if (plane) character = (uint32_t)plane << 16 | place;
#endif
    }
    asset_put_character(screen, character);
}

// Writes UTF-8 at the cursor. `\n` goes to the start of the next row, and `\r` of this one.
ASSET_FOR_ANY_SCREEN
static inline void asset_print(asset_screen *screen, const char *text) {
    while (*text) asset_write(screen, (uint8_t)*text++);
}

// Reserves one more slot as an icon. A letter that was in it moves to another, or shows its fallback.
ASSET_FOR_ANY_SCREEN
static inline void asset_reserve(asset_screen *screen, uint8_t icon) {
    if (icon >= ASSET_SLOTS || asset_is_icon(screen, icon)) return;
    screen->state.taken[icon] = 1;
    asset_set_slot(screen, icon, 0);
    asset_plan(screen);
    asset_seek_cursor(screen);
}

// Gives an icon ASSET_HEIGHT new rows of pixels from RAM: top first, bit 4 leftmost. Returns 0, and
// does nothing, if the screen has not reserved that icon.
ASSET_FOR_ANY_SCREEN
static inline int asset_set_icon(asset_screen *screen, uint8_t icon, const uint8_t *dots) {
    if (!asset_is_icon(screen, icon)) return 0;
    memcpy(screen->state.dots, dots, ASSET_HEIGHT);
    asset_upload(screen, icon);
    asset_seek_cursor(screen);
    return 1;
}

// Gives an icon's slot to the letter with this code point, so it never shows a fallback; 0 undoes
// that. Returns 0, and does nothing, if the icon is not reserved or the tables have no such glyph.
ASSET_FOR_ANY_SCREEN
static inline int asset_pin(asset_screen *screen, uint8_t icon, uint32_t code_point) {
    asset_character character = (asset_character)code_point;
    asset_entry entry = character == code_point ? asset_find(character) : 0;
    asset_cell letter = entry > ASSET_LETTERS ? 0 : (asset_cell)entry;
    if (!asset_is_icon(screen, icon) || (code_point && !letter)) return 0;
    asset_set_slot(screen, icon, 0);
    if (letter) asset_load(screen, icon, letter);
    for (uint8_t slot = screen->icons; slot < ASSET_SLOTS; slot++) {
        if (slot != icon && screen->state.slots[slot] == letter) screen->state.slots[slot] = 0;
    }
    asset_plan(screen);
    asset_seek_cursor(screen);
    return 1;
}
