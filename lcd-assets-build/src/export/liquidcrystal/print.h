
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

// Prints UTF-8 on `Device`: any object with LiquidCrystal's clear, setCursor, write and createChar.
// Start the device as usual, then print through this alone. The device's other calls, such as cursor()
// and backlight(), stay its own. The first Icons slots are for createChar.
template <class Device, uint8_t Columns, uint8_t Rows, uint8_t Icons = 0>
class AssetLcd : public Print {
    static_assert(Columns * Rows <= 80 && Columns <= 40 && Rows <= 4,
                  "a controller has 80 cells; a 40x4 module is two of 40x2");
    static_assert(Icons <= ASSET_SLOTS, "more icons than the controller has slots");

public:
    explicit AssetLcd(Device &device) : screen{{}, device, {}} {}
    AssetLcd(const AssetLcd &) = delete;

    template <class... Arguments>
    void begin(Arguments... arguments) {
        screen.device.begin(arguments...);
        reset();
    }
    void clear() { asset_clear(&screen); }
    void home() { setCursor(0, 0); }
    void setCursor(uint8_t column, uint8_t row) { asset_set_cursor(&screen, column, row); }
    // For after the device has been started again.
    void reset() { asset_reset(&screen); }
    bool createChar(uint8_t icon, const uint8_t *dots) { return asset_set_icon(&screen, icon, dots); }
    bool pin(uint8_t icon, uint32_t codePoint) { return asset_pin(&screen, icon, codePoint); }
    void writeRomCode(uint8_t code) { asset_write_rom_code(&screen, code); }

    size_t write(uint8_t value) override {
        asset_write(&screen, value);
        return 1;
    }
    using Print::write;

private:
    asset_device_screen<Device, Columns, Rows, Icons> screen;
};

#endif
