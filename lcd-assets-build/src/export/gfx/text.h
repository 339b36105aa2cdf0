
#if defined(__cplusplus) && !defined(LCD_ASSETS_GFX_READ)
#if defined(__AVR__) || defined(ESP8266)
#define LCD_ASSETS_GFX_READ(unit, address) pgm_read_##unit(address)
#else
#define LCD_ASSETS_GFX_READ(unit, address) (*(address))
#endif

// UTF-8 that is being read: a C string, or on Arduino an F() string or a String.
class LcdAssetsGfxText {
public:
    LcdAssetsGfxText(const char *text) : at(text), inFlash(false) {}
#ifdef ARDUINO
    LcdAssetsGfxText(const __FlashStringHelper *text) : at((const char *)text), inFlash(true) {}
    LcdAssetsGfxText(const String &text) : at(text.c_str()), inFlash(false) {}
#endif

    // The next character, U+FFFD for broken bytes, or 0 at the end.
    uint32_t next() {
        uint8_t lead = at ? peek() : 0;
        if (lead == 0) return 0;
        at++;
        if (lead < 0x80) return lead;
        if (lead < 0xC2 || lead > 0xF4) return 0xFFFD;
        uint8_t following = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
        uint32_t character = lead & (0x3F >> following);
        for (; following > 0; following--, at++) {
            if ((peek() & 0xC0) != 0x80) return 0xFFFD;
            character = character << 6 | (peek() & 0x3F);
        }
        return character < 0x80 ? 0xFFFD : character;
    }

private:
    uint8_t peek() const { return inFlash ? LCD_ASSETS_GFX_READ(byte, at) : *at; }

    const char *at;
    bool inFlash;
};
#endif
