/* Declares as much of Arduino's core as the sample sketches use, so that they can be compiled. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#define A0 14
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))

struct Stream
{
  int available ();
  int read ();
  size_t write (const uint8_t *bytes, size_t count);
};

struct HardwareSerial : Stream
{
  void begin (unsigned long baud);
};

extern HardwareSerial Serial;

int analogRead (uint8_t pin);
void delay (unsigned long ms);
