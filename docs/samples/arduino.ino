// The thermostat example on an Arduino, with the display on its serial port.
// Export the example as C into the sketch's folder.
#include "thermostat.h"

static thermostat_t lcd;
static int32_t target = 220; // Tenths of a degree.

static void send(void *, const uint8_t *bytes, size_t count)
{
    Serial.write(bytes, count);
}

static void refresh()
{
    thermostat_set_home_temperature(&lcd, analogRead(A0) / 2);
    thermostat_set_home_target(&lcd, target);
    thermostat_set_home_dial(&lcd, target);
}

void setup()
{
    Serial.begin(19200);
    thermostat_init(&lcd, send, NULL);
    thermostat_start(&lcd);
}

void loop()
{
    thermostat_event_t event;

    while (Serial.available() > 0) {
        if (!thermostat_feed(&lcd, Serial.read(), &event))
            continue;
        if (event.type == THERMOSTAT_EVENT_RESET)
            thermostat_start(&lcd);
        else if (event.widget == THERMOSTAT_HOME_DIAL)
            target = event.value;
        else if (event.widget == THERMOSTAT_HOME_WARMER && event.type == THERMOSTAT_EVENT_PRESS)
            target = min(target + 5, 300);
        else if (event.widget == THERMOSTAT_HOME_COOLER && event.type == THERMOSTAT_EVENT_PRESS)
            target = max(target - 5, 50);
    }
    refresh(); // Sends only what has changed.
    delay(20);
}
