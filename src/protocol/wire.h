/* Bytes with a fixed meaning outside commands: handshakes, events and locks. */
#pragma once

#include <glib.h>

#define PS_CHAR_BELL 7
#define PS_CHAR_NEWLINE 10

#define PS_ECHO_CONFIRM 0x01
#define PS_ECHO_DECLINE 0x08
/* Silence of this length in a transfer resets the display. */
#define PS_WATCHDOG_MS 2100

/* These follow the command prefix in what the display sends. */
#define PS_NOTICE_RESET 0xd4
#define PS_NOTICE_RESET_OLED 0xd6
#define PS_NOTICE_CALIBRATED 0x15
#define PS_NOTICE_NOT_CALIBRATED 0x14

/* The factory's flow control codes. */
#define PS_FLOW_FULL 0xfe
#define PS_FLOW_EMPTY 0xff

/* The first byte of a touch in coordinate mode, and the bits of the region reporting mode. */
typedef enum
{
  PS_TOUCH_PRESS = 1,
  PS_TOUCH_RELEASE = 2,
  PS_TOUCH_DRAG = 4,
} PsTouch;

#define PS_REPORT_OUTSIDE 8
#define PS_EVENT_OUTSIDE 0xff
/* Then the slider's ID and, we assume, X and Y in two bytes each. */
#define PS_EVENT_SLIDER 83

typedef enum
{
  PS_LOCK_ADDRESS = 1 << 3,
  PS_LOCK_SETTINGS = 1 << 4,
  PS_LOCK_FILES = 1 << 5,
  PS_LOCK_COMMANDS = 1 << 6,
  PS_LOCK_DISPLAY = 1 << 7,
} PsLock;

/* A 1-Wire packet: the preamble, high byte first; the size of what follows the type, plus
 * PS_ONE_WIRE_MORE if another packet follows; the type; a status, 0 for success; the data. */
#define PS_ONE_WIRE_PREAMBLE 0x232a
#define PS_ONE_WIRE_MORE 0x80
#define PS_ONE_WIRE_TYPE 0x31
#define PS_ONE_WIRE_NO_DEVICES 2
