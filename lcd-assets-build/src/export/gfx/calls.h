
#ifdef __cplusplus
// The font's code for a character; that of '?' for a letter that it lacks.
static inline uint8_t $name_code(uint32_t character) {
    if (character < 0x7F) return character;
$search
    return '?';
}

// Prints UTF-8 at the cursor. The font must be the display's current one. TFT_eSPI and LovyanGFX let a
// code from 0xC0 through only after 0xC3, which for other libraries is an empty glyph.
template <class Display> static void $name_print(Display &display, LcdAssetsGfxText text) {
    while (uint32_t character = text.next()) {
        uint8_t code = $name_code(character);
        if ($is_shifted) display.write((uint8_t)0xC3);
        display.write(code);
    }
}

// How far the longest line moves the cursor, at text size 1.
static inline uint16_t $name_width(LcdAssetsGfxText text) {
    uint16_t widest = 0, width = 0;
    while (uint32_t character = text.next()) {
        uint8_t index = $name_code(character) - $first;
        if (character == '\n') width = 0;
        if (index < $count) width += LCD_ASSETS_GFX_READ(byte, &$nameGlyphs[index].xAdvance);
        if (width > widest) widest = width;
    }
    return widest;
}

// As much of the text as fits the buffer, in the font's codes: for getTextBounds and the like.
template <unsigned Size> static char *$name_recode(char (&buffer)[Size], LcdAssetsGfxText text) {
    unsigned length = 0;
    while (uint32_t character = text.next()) {
        uint8_t code = $name_code(character);
        if (length + ($is_shifted ? 2 : 1) >= Size) break;
        if ($is_shifted) buffer[length++] = (char)0xC3;
        buffer[length++] = code;
    }
    buffer[length] = 0;
    return buffer;
}
#endif
