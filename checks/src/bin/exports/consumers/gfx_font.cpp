// Prints as JSON a font's tables, and what its header makes of the text in the first argument.
#include <stdio.h>

#include "gfx_types.h"
#include "asset.h"

// Prints the bytes that it is given as a JSON member.
class List {
public:
    explicit List(const char *name) { printf("\"%s\": [", name); }
    ~List() { printf("],\n"); }

    void write(uint8_t byte) {
        printf("%s%d", separator, byte);
        separator = ",";
    }

private:
    const char *separator = "";
};

static void print(const char *name, const char *text) {
    List list(name);
    ASSET_print(list, text);
}

static void printRecoded(const char *text) {
    static char buffer[4096];
    List list("recoded");
    for (const char *code = ASSET_recode(buffer, text); *code; code++) list.write(*code);
}

static void printBitmap() {
    List list("bitmap");
    for (unsigned index = 0; index < sizeof ASSETBitmaps; index++) list.write(ASSET.bitmap[index]);
}

int main(int, char **arguments) {
    const char *text = arguments[1];
    const char *broken = "\xc5" "a\x85" "b\xc0\x80" "c\xff" "d\xf0\x9f";
    // The sanitizers watch these for a step outside a buffer or a table.
    char small[3];
    ASSET_recode(small, text);
    ASSET_width("\x01\x7f\xe2\x98\x83\xf0");

    printf("{");
    print("printed", text);
    print("broken", broken);
    printRecoded(text);
    printBitmap();
    printf("\"glyph\": [");
    for (int index = 0; index <= ASSET.last - ASSET.first; index++) {
        const GFXglyph &glyph = ASSET.glyph[index];
        printf("%s[%d,%d,%d,%d,%d,%d]", index ? "," : "", glyph.bitmapOffset, glyph.width, glyph.height,
               glyph.xAdvance, glyph.xOffset, glyph.yOffset);
    }
    printf("],\n\"first\": %d, \"last\": %d, \"yAdvance\": %d,\n", ASSET.first, ASSET.last, ASSET.yAdvance);
    printf("\"width\": %d}\n", ASSET_width(text));
}
