
#if defined(__cplusplus) && (defined(ARDUINO) || defined(Print_h))

// The screen of the class below. Not every library lets others send commands, so it makes the calls
// that all have.
template <class Device, uint8_t Columns, uint8_t Rows, uint8_t Icons>
struct asset_device_screen {
    static const uint8_t columns = Columns, rows = Rows, icons = Icons;
    asset_state state;
    Device &device;
    asset_cell cells[Columns * Rows];

    friend void asset_send_clear(asset_device_screen *screen) { screen->device.clear(); }

    friend void asset_send_place(asset_device_screen *screen, uint8_t column, uint8_t row) {
        // Libraries differ on where a 16x4's lower rows are, but they continue the upper ones.
        if (Rows > 2 && Columns != 20 && row >= 2) {
            column += Columns;
            row -= 2;
        }
        screen->device.setCursor(column, row);
    }

    friend void asset_send_code(asset_device_screen *screen, uint8_t code) {
        screen->device.write(code);
    }

    friend void asset_send_dots(asset_device_screen *screen, uint8_t code, uint8_t *dots) {
        screen->device.createChar(code, dots);
    }
};

// Passes a call on to the device, if that has it.
#define ASSET_PASS_ON(call)                                                                  \
    template <class... Arguments, class Its = Device>                                        \
    auto call(Arguments &&...arguments) -> decltype(((Its *)nullptr)->call(arguments...)) { \
        return screen.device.call(arguments...);                                             \
    }

// The same for a call that starts the display, after which its contents are not known.
#define ASSET_PASS_ON_START(call)                                                            \
    template <class... Arguments, class Its = Device>                                        \
    auto call(Arguments &&...arguments) -> decltype(((Its *)nullptr)->call(arguments...)) { \
        ResetAfter after{*this};                                                             \
        return screen.device.call(arguments...);                                             \
    }

// Prints UTF-8 on `Device`: any object with LiquidCrystal's clear, setCursor, write and createChar.
// Use it in place of the device, whose other calls, such as backlight(), it passes on. createChar takes
// its slot (one of the eight custom characters) away from the letters; the first Icons slots are
// reserved from the start.
template <class Device, uint8_t Columns, uint8_t Rows, uint8_t Icons = 0>
class AssetLcd : public Print {
    static_assert(Columns * Rows <= 80 && Columns <= 40 && Rows <= 4,
                  "a controller has 80 cells; a 40x4 module is two of 40x2");
    static_assert(Icons <= ASSET_SLOTS, "more icons than the controller has slots");

public:
    explicit AssetLcd(Device &device) : screen{{}, device, {}} {}
    AssetLcd(const AssetLcd &) = delete;

    ASSET_PASS_ON_START(begin) ASSET_PASS_ON_START(init)
    ASSET_PASS_ON(backlight) ASSET_PASS_ON(noBacklight) ASSET_PASS_ON(setBacklight) ASSET_PASS_ON(setBacklightPin)
    ASSET_PASS_ON(display) ASSET_PASS_ON(noDisplay) ASSET_PASS_ON(on) ASSET_PASS_ON(off)
    ASSET_PASS_ON(cursor) ASSET_PASS_ON(noCursor) ASSET_PASS_ON(cursor_on) ASSET_PASS_ON(cursor_off)
    ASSET_PASS_ON(blink) ASSET_PASS_ON(noBlink) ASSET_PASS_ON(blink_on) ASSET_PASS_ON(blink_off)
    ASSET_PASS_ON(scrollDisplayLeft) ASSET_PASS_ON(scrollDisplayRight)
    ASSET_PASS_ON(leftToRight) ASSET_PASS_ON(noAutoscroll) ASSET_PASS_ON(noLineWrap)
    ASSET_PASS_ON(setContrast) ASSET_PASS_ON(setRGB) ASSET_PASS_ON(setColor)
    ASSET_PASS_ON(setRowOffsets) ASSET_PASS_ON(setExecTimes) ASSET_PASS_ON(status) ASSET_PASS_ON(command)

    void clear() { asset_clear(&screen); }
    void home() {
        // The device's own also undoes any scrolling.
        goHome(screen.device, 0);
        setCursor(0, 0);
    }
    void setCursor(uint8_t column, uint8_t row) { asset_set_cursor(&screen, column, row); }
    // For after the device has been started again.
    void reset() { asset_reset(&screen); }
    bool createChar(uint8_t icon, const uint8_t *dots) {
        asset_reserve(&screen, icon);
        return asset_set_icon(&screen, icon, dots);
    }
    // Rows of `char` are in flash, as for the libraries that take them.
    bool createChar(uint8_t icon, const char *flash) {
        uint8_t dots[ASSET_HEIGHT];
        for (uint8_t row = 0; row < ASSET_HEIGHT; row++) dots[row] = ASSET_READ(flash[row]);
        return createChar(icon, dots);
    }
    bool pin(uint8_t icon, uint32_t codePoint) { return asset_pin(&screen, icon, codePoint); }
    void writeRomCode(uint8_t code) { asset_write_rom_code(&screen, code); }

    size_t write(uint8_t value) override {
        asset_write(&screen, value);
        return 1;
    }
    // Without these, write(0) could mean a string too.
    size_t write(int value) { return write((uint8_t)value); }
    size_t write(unsigned value) { return write((uint8_t)value); }
    size_t write(long value) { return write((uint8_t)value); }
    size_t write(unsigned long value) { return write((uint8_t)value); }
    using Print::write;

private:
    struct ResetAfter {
        AssetLcd &lcd;
        ~ResetAfter() { lcd.reset(); }
    };

    template <class Its>
    static auto goHome(Its &device, int) -> decltype(device.home()) { return device.home(); }
    static void goHome(Device &, long) {}

    asset_device_screen<Device, Columns, Rows, Icons> screen;
};

#undef ASSET_PASS_ON
#undef ASSET_PASS_ON_START
#endif
