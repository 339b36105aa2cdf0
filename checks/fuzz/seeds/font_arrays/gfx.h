#define MORE 0
const uint8_t ABitmaps[] PROGMEM = {0x76, 0xB0, B01010110, 0xA0, // a, o
#if (MORE)
1,
#elif 1
0xF8 /* l */
#endif
};
const GFXglyph AGlyphs[] = {{0, 3, 4, 4, 0, -3}, {2, 3, 4, 4, 0, -3}, {4, 1, 5, 2, 0, -4}};
const EncodeRange ARanges[] = {{'a', 'a', 0}, {0x80, 0x80 + 1, 1}};
const uint16_t ALetters[] = {0x6F, 0x6C};
const GFXfont A PROGMEM = {(uint8_t *)ABitmaps, (GFXglyph *)AGlyphs, 0x61, 0x81, 6, 2, ARanges};
