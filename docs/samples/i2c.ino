// The OLED meter example on an Arduino, with the display on the I2C bus.
// Export the example as C into the sketch's folder.
#include <Wire.h>

#include "meter.h"

static const uint8_t address = 0x28; // The factory's 0x50, without its read/write bit.
static meter_t lcd;

// The runtime sends at most 16 bytes at a time, which fits Wire's buffer.
static void send(void *, const uint8_t *bytes, size_t count)
{
    Wire.beginTransmission(address);
    Wire.write(bytes, count);
    Wire.endTransmission();
}

static void wait(void *, uint16_t ms)
{
    delay(ms);
}

void setup()
{
    static const uint8_t prepare[] = {254, 160, 0, 254, 79}; // Reply on I2C; hold keys until asked.

    Wire.begin();
    send(NULL, prepare, sizeof prepare);
    meter_init(&lcd, send, NULL);
    meter_pace(&lcd, wait); // The bus is faster than the display draws.
    meter_start(&lcd);
}

void loop()
{
    static const uint8_t poll_key[] = {254, 38};
    int32_t centivolts = analogRead(A0) * 2;
    meter_event_t event;

    meter_set_volts_reading(&lcd, centivolts);
    meter_set_volts_level(&lcd, centivolts);

    // The display cannot speak first here, so it is asked for a key. 0 means none.
    send(NULL, poll_key, sizeof poll_key);
    if (Wire.requestFrom(address, (uint8_t)1) == 1) {
        uint8_t key = Wire.read() & 0x7f;

        if (key != 0 && meter_feed(&lcd, key, &event) && event.widget == METER_VOLTS_HOLD)
            delay(2000);
    }
    delay(50);
}
