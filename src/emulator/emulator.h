/* A display in software: bytes in, frame and replies out. It owns no I/O and no clock, and belongs
 * to one thread at a time. */
#pragma once

#include "call.h"
#include "image.h"
#include "wire.h"

#define PS_MAX_GPOS 6
#define PS_MAX_KEYS 25
#define PS_MAX_ONE_WIRE_DEVICES 32
#define PS_ONE_WIRE_ADDRESS_SIZE 8

typedef struct PsEmulator PsEmulator;

/* `offset` counts the bytes fed before the command that the translated `message` is about. */
typedef void (*PsWarningFunc) (guint64 offset, const char *message, gpointer user_data);

/* Hears of each run of text and each command from the host, before it is carried out. */
typedef void (*PsTraceFunc) (guint64 offset, const PsCall *call, gpointer user_data);

typedef enum
{
  PS_LED_OFF,
  PS_LED_GREEN,
  PS_LED_RED,
  PS_LED_YELLOW,
} PsLedColour;

typedef enum
{
  PS_FLOW_NONE,
  PS_FLOW_SOFTWARE,
  PS_FLOW_HARDWARE,
} PsFlowMode;

typedef enum
{
  PS_REPEAT_TYPEMATIC,
  PS_REPEAT_HOLD, /* Releases are reported. */
  PS_REPEAT_OFF,
} PsKeyRepeat;

/* What a display can save, apart from its files, windows, labels, graphs and touch regions. */
typedef struct
{
  guint baud;
  guint8 i2c_address;
  gboolean replies_to_i2c;
  PsFlowMode flow_mode;
  guint8 flow_trigger, flow_full, flow_empty, xon, xoff;

  gboolean backlight;
  guint8 backlight_minutes, brightness, contrast, backlight_rgb[3];
  gboolean gpos[PS_MAX_GPOS]; /* GPO 1 comes first. */
  guint16 bell_beep[2], key_beep[2], touch_beep[2];

  gboolean auto_transmit, keypad_light;
  PsKeyRepeat key_repeat;
  guint8 debounce, repeat_delay, repeat_interval, keypad_brightness, auto_light;
  guint8 key_codes[2 * PS_MAX_KEYS]; /* As set-key-codes takes them. */

  gboolean touch_coordinates;
  guint8 region_reporting, drag_threshold;
  guint16 pressure_threshold;

  gboolean ink, auto_scroll, line_wrap, box_space;
  guint8 lock; /* PsLock bits. */
  guint8 customer_data[PS_CUSTOMER_DATA_SIZE];
  guint16 serial_number; /* 0 until it is set. */
} PsSettings;

typedef struct
{
  guint64 bytes_received, bytes_sent;
  guint64 bytes_lost;     /* To a full input buffer or a wrong baud rate. */
  guint64 frame_serial;   /* Grows whenever the picture, lights or outputs may have changed. */
  guint64 files_serial;   /* Grows whenever the files change. */
  guint64 settings_saved; /* Writes to the EEPROM, which wear it. */
  guint64 resets, beeps;
} PsEmulatorCounters;

/* How fast a display works is not published. These are the figures of a slow one. */
#define PS_TIMING_TYPICAL ((PsTiming){ .byte_us = 40, .command_us = 200, .pixel_ns = 500 })

/* The time that the display takes for its work. */
typedef struct
{
  guint byte_us, command_us;
  guint pixel_ns; /* For each pixel of the area that text or a command draws on. */
} PsTiming;

typedef enum
{
  /* Sends and does nothing more, until the watchdog ends the transfer. */
  PS_FAULT_SILENCE,
  /* Echoes a byte wrongly, refuses an XModem block or damages one that it sends. */
  PS_FAULT_BAD_ECHO,
  PS_FAULT_RESET,
  /* Takes `delay_ms` to answer the header of an upload. */
  PS_FAULT_SLOW_ACCEPT,
  PS_FAULT_DECLINE,
  /* Ignores the XModem commands. */
  PS_FAULT_NO_XMODEM,
  /* Ignores get-type and get-version. */
  PS_FAULT_NO_IDENTITY,
  /* Ignores everything and sends nothing, like a display without power. Ignores `times`. */
  PS_FAULT_DEAD,
  PS_N_FAULTS
} PsFaultKind;

typedef struct
{
  PsFaultKind kind;
  guint at_byte; /* For the first three: the byte of the file, from 0, at which it strikes. */
  guint delay_ms;
  guint times; /* How often it strikes; 0 is every time. */
} PsFault;

/* Switched on, with factory settings, font 1 and a blank screen. Cheap enough to make one for
 * each frame of a preview. */
PsEmulator *ps_emulator_new (const PsTarget *target);
void ps_emulator_free (PsEmulator *emulator);
const PsTarget *ps_emulator_get_target (const PsEmulator *emulator);
void ps_emulator_set_warning_func (PsEmulator *emulator, PsWarningFunc func, gpointer user_data);

/* Bytes from the host, split anywhere. Unless line timing is on, they are carried out at once. */
void ps_emulator_feed (PsEmulator *emulator, const guint8 *bytes, gsize count);
/* The stream has ended: lets delays run out, and warns about a command that was cut off. */
void ps_emulator_finish (PsEmulator *emulator);
/* Takes up to `size` of the bytes that the display has sent. */
gsize ps_emulator_read (PsEmulator *emulator, guint8 *buffer, gsize size);

/* Moves the clock on. */
void ps_emulator_advance (PsEmulator *emulator, gint64 elapsed_us);
/* The time until something happens by itself, or -1 if nothing will. */
gint64 ps_emulator_get_next_event_us (const PsEmulator *emulator);
/* Keeps files and saved settings; then shows the start screen and runs script 0. */
void ps_emulator_power_cycle (PsEmulator *emulator);

void ps_emulator_key (PsEmulator *emulator, const PsKey *key, gboolean down);
void ps_emulator_touch (PsEmulator *emulator, PsTouch touch, int x, int y);

const PsImage *ps_emulator_get_frame (const PsEmulator *emulator);
const PsFileSet *ps_emulator_get_files (const PsEmulator *emulator);
/* Stores files as if they had been uploaded. Fails if they do not fit. */
gboolean ps_emulator_put_files (PsEmulator *emulator, const PsFileSet *files, GError **error);

/* A copy that goes on by itself, without the callbacks. */
PsEmulator *ps_emulator_copy (const PsEmulator *emulator);
/* A call without a command is text. */
void ps_emulator_set_trace_func (PsEmulator *emulator, PsTraceFunc func, gpointer user_data);

/* What is in force now, and what will be after a power cycle. */
const PsSettings *ps_emulator_get_settings (const PsEmulator *emulator);
const PsSettings *ps_emulator_get_saved_settings (const PsEmulator *emulator);
const PsEmulatorCounters *ps_emulator_get_counters (const PsEmulator *emulator);
gboolean ps_emulator_get_remember (const PsEmulator *emulator);
/* `led` counts from 0 at the top. */
PsLedColour ps_emulator_get_led (const PsEmulator *emulator, guint led);
/* The pitch of the buzzer, or 0 while it is quiet. */
guint ps_emulator_get_buzzer_hz (const PsEmulator *emulator);
/* FALSE where no touch region, scripted button or slider has this ID, from 0 to 31. */
gboolean ps_emulator_get_region (const PsEmulator *emulator, guint id, PsRect *area);

/* Turns line timing on, or off for NULL. With it, bytes cross the line in both directions at the
 * display's baud rate as the clock advances, and wait in an input buffer of the target's size,
 * which overflows unless flow control is used. With hardware flow control, bytes are held back
 * on the line as a host that obeys CTS would hold them. */
void ps_emulator_set_timing (PsEmulator *emulator, const PsTiming *timing);
/* Bytes that were fed and have not crossed the line yet. */
gsize ps_emulator_get_line_backlog (const PsEmulator *emulator);
/* Whether everything that was fed has been dealt with, and all replies can be read. */
gboolean ps_emulator_is_idle (const PsEmulator *emulator);
/* Whether the next byte will be taken as more of a command or of a transfer. */
gboolean ps_emulator_is_in_command (const PsEmulator *emulator);
/* Sets and saves the display's own rate. */
void ps_emulator_set_baud (PsEmulator *emulator, guint baud);
/* The rate of the host's port; 0, the default, always matches. While it is more than 4% off, what
 * is fed is lost and what the display sends is noise. It works with or without line timing. */
void ps_emulator_set_host_baud (PsEmulator *emulator, guint baud);

/* Replaces any fault of the same kind. */
void ps_emulator_add_fault (PsEmulator *emulator, const PsFault *fault);
void ps_emulator_clear_faults (PsEmulator *emulator);

/* Puts a device on the 1-Wire bus. `address` ends with its CRC. A transaction that selects the
 * device reads `data`, which may be NULL. */
void ps_emulator_add_one_wire (PsEmulator *emulator, const guint8 address[PS_ONE_WIRE_ADDRESS_SIZE],
                               GBytes *data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsEmulator, ps_emulator_free)
