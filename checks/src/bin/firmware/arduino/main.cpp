// As Arduino's own, but it ends, so that the simulator does.
#include <Arduino.h>
#include <avr/sleep.h>

int main() {
    init();
    setup();
    loop();
    cli();
    sleep_enable();
    sleep_cpu();
}
