/* Works the thermostat example, on a PC or an ATmega328P. It prints lines of hex: "<" before what
 * is sent to the display, and "=" before an event. On the AVR, "s" gives the bytes of stack. */
#include "thermostat.h"

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

#define PAINT 0xa5

extern uint8_t __heap_start;

static void
print (char character)
{
  loop_until_bit_is_set (UCSR0A, UDRE0);
  UDR0 = character;
}
#else
#include <stdio.h>

#define print putchar
#endif

static thermostat_t lcd;

static void
print_line (char tag, const uint8_t *bytes, size_t count)
{
  print (tag);
  for (size_t i = 0; i < 2 * count; i++)
    {
      uint8_t digit = i % 2 == 0 ? bytes[i / 2] >> 4 : bytes[i / 2] & 15;

      print ((char) (digit < 10 ? '0' + digit : 'A' + digit - 10));
    }
  print ('\n');
}

static void
send (void *user, const uint8_t *bytes, size_t count)
{
  (void) user;
  print_line ('<', bytes, count);
}

static void
feed (uint8_t byte)
{
  thermostat_event_t event;

  if (thermostat_feed (&lcd, byte, &event))
    {
      uint8_t fields[] = { (uint8_t) event.type, (uint8_t) event.widget, (uint8_t) event.screen,
                           (uint8_t) (event.value >> 8), (uint8_t) event.value };

      print_line ('=', fields, sizeof fields);
    }
}

static void
tap (uint8_t x, uint8_t y)
{
  for (uint8_t kind = 1; kind <= 2; kind++)
    {
      feed (kind);
      feed (x);
      feed (y);
    }
}

static void
work (void)
{
  thermostat_init (&lcd, send, NULL);
  thermostat_start (&lcd);
  tap (200, 118);
  thermostat_set_settings_brightness (&lcd, 90);
  thermostat_set_settings_night (&lcd, 0);
  thermostat_set_settings_away (&lcd, 1);
  thermostat_set_settings_beep (&lcd, 0);
  thermostat_show_history (&lcd);
  thermostat_push_history_temperature (&lcd, 70000);
  thermostat_show_settings (&lcd);
  thermostat_show_home (&lcd);
  thermostat_set_background_clock (&lcd, "Tue 9\xc2\xb0\xe2\x82\xac");
  thermostat_set_home_temperature (&lcd, -57);
  thermostat_set_home_heating (&lcd, 0);
  thermostat_set_home_humidity (&lcd, 100000);
  thermostat_set_home_humidity_bar (&lcd, 80);
  thermostat_set_home_target (&lcd, 185);
  thermostat_set_home_dial (&lcd, -70000);
  tap (209, 90);
}

int
main (void)
{
#ifdef __AVR__
  uint8_t *top = (uint8_t *) SP, *lowest = &__heap_start, depth;

  UCSR0B = _BV (TXEN0);
  for (volatile uint8_t *byte = lowest; byte < top; byte++)
    *byte = PAINT;
  work ();
  while (*lowest == PAINT)
    lowest++;
  depth = (uint8_t) (top - lowest + 1);
  print_line ('s', &depth, 1);
  cli ();
  sleep_mode ();
#else
  work ();
#endif
  return 0;
}
