/* Declares as much of Arduino's I2C library as the sample sketch uses. */
#pragma once

#include "Arduino.h"

struct TwoWire : Stream
{
  void begin ();
  void beginTransmission (uint8_t address);
  uint8_t endTransmission ();
  uint8_t requestFrom (uint8_t address, uint8_t count);
};

extern TwoWire Wire;
