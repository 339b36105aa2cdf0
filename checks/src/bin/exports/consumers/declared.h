// The calls of the Arduino display libraries that our examples make, with the types that their sources
// give them. It only declares: a sketch that compiles with it has not been run.
#pragma once
#include <Arduino.h>
#include <SPI.h>
#include <Wire.h>

#include "gfx_types.h"

struct CharacterDisplay : Print {
    size_t write(uint8_t) override;
    void clear();
    void setCursor(uint8_t column, uint8_t row);
    void createChar(uint8_t slot, uint8_t rows[]);
};
#define LCD_5x10DOTS 4
struct LiquidCrystal : CharacterDisplay {
    LiquidCrystal(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7);
    void begin(uint8_t columns, uint8_t rows, uint8_t size = 0);
};
struct LiquidCrystal_I2C : CharacterDisplay {
    LiquidCrystal_I2C(uint8_t address, uint8_t columns, uint8_t rows);
    void init();
    void begin(uint8_t columns, uint8_t rows, uint8_t size = 0);
    void backlight();
};
struct hd44780 : CharacterDisplay {
    static const uint8_t HD44780_5x10DOTS = 4;
    int begin(uint8_t columns, uint8_t rows, uint8_t size = 0);
};
struct hd44780_I2Cexp : hd44780 {};
struct hd44780_pinIO : hd44780 {
    hd44780_pinIO(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7);
};

extern const struct u8g2_cb_t *U8G2_R0;
struct U8G2 {
    bool begin();
    void firstPage();
    uint8_t nextPage();
    void setFont(const uint8_t *font);
    void setBitmapMode(uint8_t is_transparent);
    void setDrawColor(uint8_t color);
    uint16_t drawUTF8(uint16_t x, uint16_t y, const char *text);
    void drawXBMP(uint16_t x, uint16_t y, uint16_t width, uint16_t height, const uint8_t *bitmap);
};
struct U8G2_SSD1306_128X64_NONAME_1_HW_I2C : U8G2 {
    U8G2_SSD1306_128X64_NONAME_1_HW_I2C(const u8g2_cb_t *rotation);
};
struct U8G2_ST7565_EA_DOGM128_1_4W_HW_SPI : U8G2 {
    U8G2_ST7565_EA_DOGM128_1_4W_HW_SPI(const u8g2_cb_t *rotation, uint8_t cs, uint8_t dc, uint8_t reset);
};

// What Adafruit GFX, TFT_eSPI and LovyanGFX have in common.
struct Graphics : Print {
    size_t write(uint8_t) override;
    int16_t width();
    int16_t height();
    void setRotation(uint8_t turns);
    void setCursor(int16_t x, int16_t y);
    void setTextColor(uint16_t ink, uint16_t ground = 0);
    void fillScreen(uint16_t color);
    void fillRect(int16_t x, int16_t y, int16_t width, int16_t height, uint16_t color);
    void drawPixel(int16_t x, int16_t y, uint16_t color);
    void drawBitmap(int16_t x, int16_t y, const uint8_t *bitmap, int16_t width, int16_t height, uint16_t ink,
                    uint16_t ground = 0);
};

enum { SSD1306_SWITCHCAPVCC, INITR_BLACKTAB, TFT_BLACK, TFT_WHITE };

struct Adafruit_GFX : Graphics {
    void setFont(const GFXfont *font);
    void drawRGBBitmap(int16_t x, int16_t y, const uint16_t *pixels, int16_t width, int16_t height);
    void drawRGBBitmap(int16_t x, int16_t y, const uint16_t *pixels, const uint8_t *mask, int16_t width, int16_t height);
};
struct Buffered : Adafruit_GFX {
    void clearDisplay();
    void display();
};
struct Adafruit_SSD1306 : Buffered {
    Adafruit_SSD1306(uint8_t width, uint8_t height, TwoWire *bus, int8_t reset);
    bool begin(uint8_t supply, uint8_t address);
};
struct Adafruit_SH1106G : Buffered {
    Adafruit_SH1106G(uint16_t width, uint16_t height, SPIClass *bus, int16_t dc, int16_t reset, int16_t cs);
    bool begin(uint8_t address);
};
struct Adafruit_PCD8544 : Buffered {
    Adafruit_PCD8544(int8_t dc, int8_t cs, int8_t reset);
    bool begin();
};
struct Adafruit_ST7735 : Adafruit_GFX {
    Adafruit_ST7735(int8_t cs, int8_t dc, int8_t reset);
    void initR(uint8_t tab);
};
struct Adafruit_ST7789 : Adafruit_GFX {
    Adafruit_ST7789(int8_t cs, int8_t dc, int8_t reset);
    void init(uint16_t width, uint16_t height);
};
struct Adafruit_ILI9341 : Adafruit_GFX {
    Adafruit_ILI9341(int8_t cs, int8_t dc, int8_t reset);
    void begin();
};

struct Tft : Graphics {
    void init();
    void loadFont(const uint8_t *bytes);
    void setSwapBytes(bool swap);
    void pushImage(int32_t x, int32_t y, int32_t width, int32_t height, const uint16_t *pixels);
};
struct TFT_eSPI : Tft {
    void setFreeFont(const GFXfont *font);
};
enum textdatum_t { baseline_left };
struct LGFX : Tft {
    void setFont(const GFXfont *font);
    void setTextDatum(textdatum_t datum);
};
