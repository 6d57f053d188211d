/* The command table: a row for each form that a command takes on the wire. No opcode appears
 * anywhere else. A row is graded "documented" unless it says otherwise. */
#include "command.h"

/* clang-format off */
#define CMD(id, opcode) PS_CMD_##id, (const guint8 *) (opcode), sizeof (opcode) - 1
#define CLASSIC 0x00
#define LAST_CLASSIC (PS_FIRMWARE_LEGACY - 1)
#define LEGACY PS_FIRMWARE_LEGACY
#define LAST_LEGACY (PS_FIRMWARE_MODERN - 1)
#define MODERN PS_FIRMWARE_MODERN
#define NEWEST 0xff

#define RANGE(name, min, max) { name, PS_PARAM_U8, min, max }
#define RANGE16(name, min, max) { name, PS_PARAM_U16, min, max }
#define U8(name) RANGE (name, 0, G_MAXUINT8)
#define U16(name) RANGE16 (name, 0, G_MAXUINT16)
#define S16(name) { name, PS_PARAM_S16, G_MININT16, G_MAXINT16 }
#define U32(name) { name, PS_PARAM_U32, 0, G_MAXUINT32 }
#define ID(max) RANGE ("id", 0, max)
#define FILE_ID(name) RANGE16 (name, 0, 1023)
#define CORNERS U8 ("x1"), U8 ("y1"), U8 ("x2"), U8 ("y2")
#define CHOICE(name, list) { name, PS_PARAM_U8, 0, G_MAXUINT8, list, .only_choices = TRUE }
#define SWITCH(name) CHOICE (name, switches)
#define FLAG(name) { name, PS_PARAM_U8, 0, G_MAXUINT8, switches }
#define COLOUR { "colour", PS_PARAM_U8, 0, G_MAXUINT8, colours }
#define COUNT { "length", PS_PARAM_U16, 0, G_MAXUINT16, .derived = TRUE }
#define STRING { "text", PS_PARAM_STRING }
#define DATA { "data", PS_PARAM_DATA }

#define REPLY(size) .reply = PS_REPLY_FIXED, .reply_size = (size)
#define ALWAYS .saved = PS_SAVED_ALWAYS
#define REMEMBER .saved = PS_SAVED_WITH_REMEMBER
#define SEEN .grade = PS_GRADE_SEEN
#define ASSUMED .grade = PS_GRADE_ASSUMED

#define KEYPAD PS_FEATURE_KEYPAD
#define TOUCH PS_FEATURE_TOUCH
#define CONTRAST PS_FEATURE_CONTRAST
#define GPO PS_FEATURE_GPO
#define LEDS PS_FEATURE_LEDS
#define KEYPAD_LIGHT PS_FEATURE_KEYPAD_LIGHT
#define RGB PS_FEATURE_RGB_BACKLIGHT
#define BUZZER PS_FEATURE_BUZZER
#define ONE_WIRE PS_FEATURE_ONE_WIRE
#define OLED PS_FEATURE_OLED

#define CHOICES(name, ...) static const PsChoice name[] = { __VA_ARGS__, { NULL, 0 } }
CHOICES (rates, { "9600", 207 }, { "14400", 138 }, { "19200", 103 }, { "28800", 68 },
                { "38400", 51 }, { "57600", 34 }, { "76800", 25 }, { "115200", 16 });
CHOICES (classic_rates, { "9600", 0x20 }, { "19200", 0x0f }, { "57600", 0x95 }, { "76800", 0x03 },
                        { "115200", 0x8a });
CHOICES (switches, { "off", 0 }, { "on", 1 });
CHOICES (colours, { "paper", 0 }, { "ink", 1 });
CHOICES (protocols, { "i2c", 0 }, { "serial", 1 });
CHOICES (flow_modes, { "none", 0 }, { "software", 1 }, { "hardware", 2 });
CHOICES (verticals, { "top", 0 }, { "middle", 1 }, { "bottom", 2 });
CHOICES (horizontals, { "left", 0 }, { "centre", 1 }, { "right", 2 });
CHOICES (scroll_directions, { "left", 0 }, { "right", 1 }, { "bounce", 2 });
CHOICES (bar_directions, { "up", 0 }, { "right", 1 }, { "down", 2 }, { "left", 3 });
CHOICES (led_colours, { "off", 0 }, { "green", 1 }, { "red", 2 }, { "yellow", 3 });
CHOICES (repeat_modes, { "typematic", 0 }, { "hold", 1 });
CHOICES (touch_modes, { "region", 0 }, { "coordinate", 1 });
CHOICES (slider_types, { "horizontal-min", 16 }, { "vertical-min", 17 }, { "horizontal-max", 32 },
                       { "vertical-max", 33 }, { "horizontal-middle", 64 }, { "vertical-middle", 65 });
CHOICES (classic_types, { "font", 1 }, { "bitmap", 5 });
CHOICES (legacy_types, { "font", 0 }, { "bitmap", 1 });
CHOICES (types, { "font", 0 }, { "bitmap", 1 }, { "script", 2 }, { "9slice", 3 },
                { "animation", 4 }, { "mask", 5 }, { "9slice-mask", 6 });

static const PsCommand table[] = {
  { CMD (SET_BAUD, "\x39"), CLASSIC, LAST_CLASSIC, .params = { CHOICE ("rate", classic_rates) }, ALWAYS },
  { CMD (SET_BAUD, "\x39"), LEGACY, NEWEST, .params = { CHOICE ("rate", rates) }, ALWAYS },
  { CMD (SET_BAUD_DIVISOR, "\xa4"), LEGACY, LAST_LEGACY, .params = { RANGE16 ("divisor", 12, 2047) }, ALWAYS },
  { CMD (SET_BAUD_DIVISOR, "\xa4"), MODERN, NEWEST, .params = { RANGE16 ("divisor", 12, 2047) }, ALWAYS,
    .needs = LEDS },
  { CMD (SET_BAUD_DIVISOR, "\xa4"), MODERN, NEWEST, .params = { RANGE16 ("divisor", 12, 2047) }, ALWAYS,
    .lacks = LEDS | OLED, ASSUMED,
    .note = N_ ("The manual of these models has no such command; the GLK19264A's form is assumed.") },
  { CMD (SET_BAUD_RATE, "\xa4"), MODERN, NEWEST, .params = { { "rate", PS_PARAM_U32, 1, 1000000 } }, ALWAYS,
    .needs = OLED },
  { CMD (SET_I2C_ADDRESS, "\x33"), CLASSIC, NEWEST, .params = { U8 ("address") }, ALWAYS },
  { CMD (SET_REPLY_PROTOCOL, "\xa0"), LEGACY, NEWEST, .params = { CHOICE ("protocol", protocols) }, REMEMBER },
  { CMD (SET_FLOW_MODE, "\x3f"), LAST_LEGACY, NEWEST, .params = { CHOICE ("mode", flow_modes) }, REMEMBER },
  { CMD (SET_FLOW_TRIGGER, "\x3e"), LAST_LEGACY, NEWEST, .params = { RANGE ("level", 0, 3) }, REMEMBER },
  { CMD (FLOW_CONTROL_ON, "\x3a"), CLASSIC, NEWEST, .params = { U8 ("full"), U8 ("empty") }, REMEMBER },
  { CMD (FLOW_CONTROL_OFF, "\x3b"), CLASSIC, NEWEST, REMEMBER },
  { CMD (SET_FLOW_CODES, "\x3c"), LAST_LEGACY, NEWEST, .params = { U8 ("xon"), U8 ("xoff") }, REMEMBER },
  { CMD (ECHO, "\xff"), 0x83, NEWEST, .params = { COUNT, DATA }, .data = PS_DATA_COUNTED,
    .reply = PS_REPLY_COUNTED },
  { CMD (DELAY, "\xfb"), 0x83, NEWEST, .params = { RANGE16 ("ms", 0, 2000) } },
  { CMD (RESET, "\xfd\x4d\x4f\x75\x6e"), 0x84, NEWEST, REPLY (2) },

  { CMD (CLEAR, "\x58"), CLASSIC, NEWEST },
  { CMD (HOME, "\x48"), CLASSIC, NEWEST },
  { CMD (SET_CURSOR_CELL, "\x47"), CLASSIC, NEWEST, .params = { U8 ("column"), U8 ("row") }, SEEN,
    .note = N_ ("0 acts as 1.") },
  { CMD (SET_CURSOR, "\x79"), CLASSIC, NEWEST, .params = { U8 ("x"), U8 ("y") }, SEEN },
  { CMD (GET_TEXT_SIZE, "\x29"), 0x86, NEWEST, .params = { STRING }, REPLY (2) },
  { CMD (INIT_WINDOW, "\x2b"), 0x83, 0x84,
    .params = { ID (15), CORNERS, U8 ("font"), U8 ("spacing"), U8 ("line-spacing"), U8 ("scroll-row") },
    REMEMBER },
  { CMD (INIT_WINDOW, "\x2b"), 0x85, NEWEST,
    .params = { ID (15), CORNERS, FILE_ID ("font"), U8 ("spacing"), U8 ("line-spacing"), U8 ("scroll-row") },
    REMEMBER },
  { CMD (SET_WINDOW, "\x2a"), 0x83, NEWEST, .params = { ID (15) } },
  { CMD (CLEAR_WINDOW, "\x2c"), 0x83, NEWEST, .params = { ID (15) } },
  { CMD (INIT_LABEL, "\x2d"), 0x83, 0x84,
    .params = { ID (15), CORNERS, CHOICE ("vertical", verticals), CHOICE ("horizontal", horizontals), U8 ("font"), SWITCH ("background"), U8 ("spacing") },
    REMEMBER, .note = N_ ("Rounding in centred labels is assumed.") },
  { CMD (INIT_LABEL, "\x2d"), 0x85, NEWEST,
    .params = { ID (15), CORNERS, CHOICE ("vertical", verticals), CHOICE ("horizontal", horizontals), FILE_ID ("font"), SWITCH ("background"), U8 ("spacing") },
    REMEMBER, .note = N_ ("Rounding in centred labels is assumed.") },
  { CMD (INIT_SCROLLING_LABEL, "\x2f"), 0x86, NEWEST,
    .params = { ID (15), CORNERS, CHOICE ("vertical", verticals), CHOICE ("direction", scroll_directions), FILE_ID ("font"), SWITCH ("background"), U8 ("spacing"), U16 ("ms") },
    REMEMBER, .note = N_ ("How the text moves is assumed.") },
  { CMD (UPDATE_LABEL, "\x2e"), 0x83, NEWEST, .params = { ID (15), STRING } },
  { CMD (AUTO_SCROLL_ON, "\x51"), CLASSIC, NEWEST, REMEMBER },
  { CMD (AUTO_SCROLL_OFF, "\x52"), CLASSIC, NEWEST, REMEMBER },
  { CMD (LINE_WRAP_ON, "\x43"), CLASSIC, LAST_CLASSIC },
  { CMD (LINE_WRAP_OFF, "\x44"), CLASSIC, LAST_CLASSIC },

  { CMD (SET_COLOUR, "\x63"), CLASSIC, LAST_LEGACY - 1, .params = { COLOUR } },
  { CMD (SET_COLOUR, "\x63"), LAST_LEGACY, NEWEST, .params = { COLOUR }, REMEMBER },
  { CMD (PIXEL, "\x70"), CLASSIC, NEWEST, .params = { U8 ("x"), U8 ("y") } },
  { CMD (LINE, "\x6c"), CLASSIC, NEWEST, .params = { CORNERS },
    .note = N_ ("The pixels of a slanted line are assumed.") },
  { CMD (LINE_TO, "\x65"), CLASSIC, NEWEST, .params = { U8 ("x"), U8 ("y") },
    .note = N_ ("The pixels of a slanted line are assumed.") },
  { CMD (RECTANGLE, "\x72"), CLASSIC, NEWEST, .params = { COLOUR, CORNERS } },
  { CMD (FILL_RECTANGLE, "\x78"), CLASSIC, NEWEST, .params = { COLOUR, CORNERS } },
  { CMD (ROUNDED_RECTANGLE, "\x80"), 0x83, NEWEST, .params = { CORNERS, U8 ("radius") },
    .note = N_ ("The pixels are assumed.") },
  { CMD (FILL_ROUNDED_RECTANGLE, "\x81"), 0x83, NEWEST, .params = { CORNERS, U8 ("radius") },
    .note = N_ ("The pixels are assumed.") },
  { CMD (CIRCLE, "\x7b"), 0x83, NEWEST, .params = { U8 ("x"), U8 ("y"), U8 ("radius") },
    .note = N_ ("The pixels are assumed.") },
  { CMD (FILL_CIRCLE, "\x7c"), 0x83, NEWEST, .params = { U8 ("x"), U8 ("y"), U8 ("radius") },
    .note = N_ ("The pixels are assumed.") },
  { CMD (ELLIPSE, "\x7d"), 0x83, NEWEST, .params = { U8 ("x"), U8 ("y"), U8 ("x-radius"), U8 ("y-radius") },
    .note = N_ ("The pixels are assumed.") },
  { CMD (FILL_ELLIPSE, "\x7f"), 0x83, NEWEST,
    .params = { U8 ("x"), U8 ("y"), U8 ("x-radius"), U8 ("y-radius") }, .note = N_ ("The pixels are assumed.") },
  { CMD (SCROLL, "\x59"), 0x83, NEWEST, .params = { CORNERS, S16 ("dx"), S16 ("dy") },
    .note = N_ ("Assumed: positive is right and down, and what is uncovered is cleared.") },

  { CMD (INIT_BAR, "\x67"), CLASSIC, 0x82,
    .params = { ID (15), CHOICE ("direction", bar_directions), CORNERS } },
  { CMD (INIT_BAR, "\x67"), 0x83, NEWEST,
    .params = { ID (255), CHOICE ("direction", bar_directions), CORNERS }, REMEMBER },
  { CMD (INIT_NINE_SLICE_BAR, "\x73"), 0x83, NEWEST,
    .params = { ID (255), CHOICE ("direction", bar_directions), CORNERS, FILE_ID ("fore"), FILE_ID ("back") },
    REMEMBER, .note = N_ ("The pixels are assumed.") },
  { CMD (UPDATE_BAR, "\x69"), CLASSIC, 0x82, .params = { ID (15), U8 ("pixels") } },
  { CMD (UPDATE_BAR, "\x69"), 0x83, NEWEST, .params = { ID (255), U8 ("pixels") } },
  { CMD (INIT_STRIP, "\x6a"), CLASSIC, 0x82, .params = { ID (6), CORNERS },
    .note = N_ ("Assumed: the area includes the 8 columns from x2.") },
  { CMD (SHIFT_STRIP, "\x6b"), CLASSIC, 0x82, .params = { U8 ("id") } },
  { CMD (INIT_CHART, "\x6e"), 0x83, NEWEST,
    .params = { ID (7), CORNERS, U16 ("min"), U16 ("max"), U8 ("step"), U8 ("style"), U16 ("9slice") },
    REMEMBER, .note = N_ ("The pixels are assumed.") },
  { CMD (UPDATE_CHART, "\x6f"), 0x83, NEWEST, .params = { ID (7), U16 ("value") },
    .note = N_ ("The pixels are assumed.") },

  { CMD (UPLOAD_FONT, "\x24"), CLASSIC, LAST_CLASSIC, .params = { ID (127) }, ALWAYS,
    .transfer = PS_TRANSFER_CLASSIC_ECHO },
  { CMD (UPLOAD_FONT, "\x24"), LEGACY, LAST_LEGACY, .params = { ID (127), U16 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO, SEEN },
  { CMD (UPLOAD_FONT, "\x24"), MODERN, NEWEST, .params = { FILE_ID ("id"), U32 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO, SEEN },
  { CMD (SET_FONT, "\x31"), CLASSIC, LAST_LEGACY, .params = { U8 ("id") }, REMEMBER, SEEN },
  { CMD (SET_FONT, "\x31"), MODERN, 0x84, .params = { U8 ("id") }, SEEN },
  { CMD (SET_FONT, "\x31"), 0x85, NEWEST, .params = { FILE_ID ("id") }, SEEN },
  { CMD (SET_FONT_METRICS, "\x32"), CLASSIC, NEWEST,
    .params = { U8 ("left"), U8 ("top"), U8 ("spacing"), U8 ("line-spacing"), U8 ("scroll-row") }, REMEMBER },
  { CMD (SET_BOX_SPACE, "\xac"), LEGACY, NEWEST, .params = { SWITCH ("state") }, REMEMBER },

  { CMD (UPLOAD_BITMAP, "\x6e"), CLASSIC, LAST_CLASSIC, .params = { ID (127) }, ALWAYS,
    .transfer = PS_TRANSFER_CLASSIC_ECHO },
  { CMD (UPLOAD_BITMAP, "\x5e"), LEGACY, LAST_LEGACY, .params = { ID (127), U16 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO, SEEN },
  { CMD (UPLOAD_BITMAP, "\x5e"), MODERN, NEWEST, .params = { FILE_ID ("id"), U32 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO, SEEN },
  { CMD (UPLOAD_MASK, "\x5c\x05"), 0x83, NEWEST, .params = { FILE_ID ("id"), U32 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO },
  { CMD (BITMAP, "\x62"), CLASSIC, LAST_LEGACY, .params = { ID (127), U8 ("x"), U8 ("y") }, SEEN },
  { CMD (BITMAP, "\x62"), MODERN, NEWEST, .params = { FILE_ID ("id"), U8 ("x"), U8 ("y") }, SEEN },
  { CMD (PARTIAL_BITMAP, "\xc0"), 0x85, 0x85, .params = { FILE_ID ("id"), CORNERS } },
  { CMD (PARTIAL_BITMAP, "\xc0"), 0x86, NEWEST,
    .params = { FILE_ID ("id"), U8 ("x"), U8 ("y"), U8 ("left"), U8 ("top"), U8 ("width"), U8 ("height") } },
  { CMD (DIRECT_BITMAP, "\x64"), CLASSIC, LAST_CLASSIC, .params = { CORNERS, DATA },
    .data = PS_DATA_BYTE_COLUMNS, .not_in_scripts = TRUE,
    .note = N_ ("x1 and x2 are multiples of 8. Assumed: the area includes the 8 columns from x2.") },
  { CMD (DIRECT_BITMAP, "\x64"), LEGACY, NEWEST,
    .params = { U8 ("x"), U8 ("y"), U8 ("width"), U8 ("height"), DATA }, .data = PS_DATA_PIXELS,
    .not_in_scripts = TRUE, SEEN },

  { CMD (UPLOAD_NINE_SLICE, "\x5c\x03"), 0x83, NEWEST, .params = { FILE_ID ("id"), U32 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO },
  { CMD (UPLOAD_NINE_SLICE_MASK, "\x5c\x06"), 0x83, NEWEST, .params = { FILE_ID ("id"), U32 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO },
  { CMD (NINE_SLICE, "\x5b"), 0x83, NEWEST, .params = { FILE_ID ("id"), CORNERS },
    .note = N_ ("The pixels are assumed.") },

  { CMD (UPLOAD_ANIMATION, "\x5c\x04"), 0x83, NEWEST, .params = { FILE_ID ("id"), U32 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO, .note = N_ ("The order of offsets and times in the file is assumed.") },
  { CMD (SHOW_ANIMATION, "\xc1"), 0x83, 0x83, .params = { ID (15), FILE_ID ("file"), U8 ("x"), U8 ("y") } },
  { CMD (SHOW_ANIMATION, "\xc1"), 0x84, 0x84, .params = { ID (15), U8 ("x"), U8 ("y") },
    .note = N_ ("Assumed: the file has the same ID.") },
  { CMD (SHOW_ANIMATION, "\xc1"), 0x85, NEWEST, .params = { ID (15), FILE_ID ("file"), U8 ("x"), U8 ("y") } },
  { CMD (DELETE_ANIMATION, "\xc7"), 0x83, NEWEST, .params = { ID (15) }, ALWAYS },
  { CMD (PLAY_ANIMATION, "\xc2"), 0x83, NEWEST, .params = { ID (15), FLAG ("state") } },
  { CMD (SET_ANIMATION_FRAME, "\xc5"), 0x83, NEWEST, .params = { ID (15), RANGE ("frame", 0, 31) } },
  { CMD (GET_ANIMATION_FRAME, "\xc4"), 0x83, NEWEST, .params = { ID (15) }, REPLY (1) },

  { CMD (GPO_ON, "\x56"), CLASSIC, LAST_CLASSIC, .needs = GPO },
  { CMD (GPO_ON, "\x57"), LEGACY, NEWEST, .params = { RANGE ("number", 1, 6) }, .needs = GPO, SEEN },
  { CMD (GPO_OFF, "\x57"), CLASSIC, LAST_CLASSIC, .needs = GPO },
  { CMD (GPO_OFF, "\x56"), LEGACY, NEWEST, .params = { RANGE ("number", 1, 6) }, .needs = GPO, SEEN },
  { CMD (SET_STARTUP_GPO, "\xc3"), LEGACY, NEWEST, .params = { RANGE ("number", 1, 6), SWITCH ("state") },
    .needs = GPO, ALWAYS },
  { CMD (SET_LED, "\x5a"), MODERN, NEWEST, .params = { RANGE ("led", 0, 2), CHOICE ("colour", led_colours) },
    .needs = LEDS },
  { CMD (ONE_WIRE_TRANSACTION, "\xc8\x01"), LAST_LEGACY, NEWEST,
    .params = { U8 ("flags"), U8 ("send-bits"), U8 ("receive-bits"), DATA }, .needs = ONE_WIRE,
    .data = PS_DATA_BITS, .reply = PS_REPLY_ONE_WIRE, ASSUMED,
    .note = N_ ("The counts are taken as bits, and the reply as a packet like that of the search.") },
  { CMD (ONE_WIRE_SEARCH, "\xc8\x02"), LAST_LEGACY, NEWEST, .needs = ONE_WIRE, .reply = PS_REPLY_ONE_WIRE },
  { CMD (BEEP, "\xbb"), LAST_LEGACY, NEWEST, .params = { U16 ("hz"), U16 ("ms") }, .needs = BUZZER },
  { CMD (SET_BELL_BEEP, "\xbc"), 0x83, NEWEST, .params = { U16 ("hz"), U16 ("ms") }, .needs = BUZZER, REMEMBER },
  { CMD (SET_KEY_BEEP, "\xb6"), 0x84, NEWEST, .params = { U16 ("hz"), U16 ("ms") }, .needs = BUZZER | KEYPAD,
    REMEMBER },
  { CMD (SET_TOUCH_BEEP, "\xb6"), 0x84, NEWEST, .params = { U16 ("down-hz"), U16 ("up-hz") },
    .needs = BUZZER | TOUCH, REMEMBER },

  { CMD (AUTO_TRANSMIT_ON, "\x41"), CLASSIC, NEWEST, .needs = KEYPAD, REMEMBER },
  { CMD (AUTO_TRANSMIT_OFF, "\x4f"), CLASSIC, NEWEST, .needs = KEYPAD, REMEMBER },
  { CMD (POLL_KEY, "\x26"), CLASSIC, NEWEST, REPLY (1), .needs = KEYPAD },
  { CMD (CLEAR_KEYS, "\x45"), CLASSIC, NEWEST, .needs = KEYPAD },
  { CMD (SET_DEBOUNCE, "\x55"), CLASSIC, NEWEST, .params = { U8 ("time") }, .needs = KEYPAD, REMEMBER },
  { CMD (SET_KEY_REPEAT, "\x7e"), CLASSIC, NEWEST, .params = { CHOICE ("mode", repeat_modes) },
    .needs = KEYPAD, REMEMBER },
  { CMD (KEY_REPEAT_OFF, "\x60"), CLASSIC, NEWEST, .needs = KEYPAD, REMEMBER },
  { CMD (SET_KEY_CODES, "\xd5"), LEGACY, NEWEST, .params = { DATA }, .data = PS_DATA_KEY_CODES, ALWAYS,
    .needs = KEYPAD },
  { CMD (SET_REPEAT_DELAY, "\x9f"), 0x84, NEWEST, .params = { U8 ("tenths") }, .needs = KEYPAD, REMEMBER },
  { CMD (SET_REPEAT_INTERVAL, "\x9e"), 0x84, NEWEST, .params = { U8 ("tenths") }, .needs = KEYPAD, REMEMBER },
  { CMD (KEYPAD_LIGHT_OFF, "\x9b"), 0x84, NEWEST, .needs = KEYPAD_LIGHT, REMEMBER },
  { CMD (SET_KEYPAD_BRIGHTNESS, "\x9c"), 0x84, NEWEST, .params = { U8 ("level") }, .needs = KEYPAD_LIGHT,
    REMEMBER },
  { CMD (SET_AUTO_LIGHT, "\x9d"), 0x84, NEWEST, .params = { RANGE ("mode", 0, 11) }, .needs = KEYPAD_LIGHT,
    REMEMBER },

  { CMD (SET_TOUCH_MODE, "\x87"), LEGACY, NEWEST, .params = { CHOICE ("mode", touch_modes) }, .needs = TOUCH,
    REMEMBER },
  { CMD (SET_REGION_REPORTING, "\x88"), LEGACY, NEWEST, .params = { RANGE ("events", 0, 15) }, .needs = TOUCH,
    REMEMBER },
  { CMD (SET_REGION, "\x84"), LEGACY, NEWEST,
    .params = { ID (31), U8 ("x"), U8 ("y"), U8 ("width"), U8 ("height"), U8 ("down"), U8 ("up") },
    .needs = TOUCH, REMEMBER },
  { CMD (DELETE_REGION, "\x85"), LEGACY, NEWEST, .params = { ID (31) }, .needs = TOUCH, REMEMBER },
  { CMD (DELETE_REGIONS, "\x86"), LEGACY, NEWEST,
    .note = N_ ("GLT240128 firmware of 2009 does this only with Remember on."), .needs = TOUCH, REMEMBER },
  { CMD (CREATE_SLIDER, "\xba"), 0x83, NEWEST,
    .params = { ID (31), CHOICE ("type", slider_types), U8 ("x"), U8 ("y"), U16 ("width"), U16 ("height"), U8 ("knob"), U16 ("min"), U16 ("max") },
    ASSUMED,
    .note = N_ ("Width and height are taken as 2 bytes each; so are X and Y in its event: 83, ID, X, Y."),
    .needs = TOUCH, REMEMBER },
  { CMD (DELETE_SLIDER, "\xbd"), 0x83, NEWEST, .params = { ID (31) }, .needs = TOUCH, ALWAYS },
  { CMD (DELETE_SLIDERS, "\xbe"), 0x83, NEWEST, .needs = TOUCH, ALWAYS },
  { CMD (SET_DRAG_THRESHOLD, "\x89"), LEGACY, NEWEST, .params = { U8 ("pixels") }, .needs = TOUCH, REMEMBER },
  { CMD (SET_PRESSURE_THRESHOLD, "\x8a"), LEGACY, NEWEST, .params = { U16 ("pressure") }, .needs = TOUCH,
    REMEMBER },
  { CMD (CALIBRATE, "\x8b"), LEGACY, NEWEST, REPLY (2), .needs = TOUCH, ALWAYS },

  { CMD (BACKLIGHT_ON, "\x42"), CLASSIC, NEWEST, .params = { U8 ("minutes") }, REMEMBER },
  { CMD (BACKLIGHT_OFF, "\x46"), CLASSIC, NEWEST, REMEMBER },
  { CMD (SET_BRIGHTNESS, "\x99"), LEGACY, NEWEST, .params = { U8 ("level") }, REMEMBER },
  { CMD (SAVE_BRIGHTNESS, "\x98"), LEGACY, NEWEST, .params = { U8 ("level") }, ALWAYS },
  { CMD (SET_BACKLIGHT_COLOUR, "\x82"), MODERN, NEWEST, .params = { U8 ("red"), U8 ("green"), U8 ("blue") },
    .needs = RGB, REMEMBER },
  { CMD (SET_CONTRAST, "\x50"), CLASSIC, NEWEST, .params = { U8 ("level") }, .needs = CONTRAST, REMEMBER },
  { CMD (SAVE_CONTRAST, "\x91"), CLASSIC, NEWEST, .params = { U8 ("level") }, .needs = CONTRAST, ALWAYS },

  { CMD (UPLOAD_SCRIPT, "\x5c\x02"), 0x83, NEWEST, .params = { FILE_ID ("id"), U32 ("size") }, ALWAYS,
    .transfer = PS_TRANSFER_ECHO },
  { CMD (RUN_SCRIPT, "\x5d"), 0x83, NEWEST, .params = { FILE_ID ("id") },
    .note = N_ ("Firmware 8.5 does not run IDs above 255.") },
  { CMD (SET_SCRIPTED_KEY, "\x8e"), 0x83, 0x83,
    .params = { ID (24), RANGE ("row", 1, 5), RANGE ("column", 1, 5), FILE_ID ("down"), FILE_ID ("up") },
    .note = N_ ("Assumed: row and column count from 1."), .lacks = OLED, .needs = KEYPAD, REMEMBER },
  { CMD (SET_SCRIPTED_KEY, "\x8d"), 0x84, NEWEST,
    .params = { ID (24), RANGE ("row", 1, 5), RANGE ("column", 1, 5), FILE_ID ("down"), FILE_ID ("up") },
    .note = N_ ("Assumed: row and column count from 1."), .lacks = OLED, .needs = KEYPAD, REMEMBER },
  { CMD (SET_SCRIPTED_KEY, "\x8e"), 0x83, NEWEST,
    .params = { ID (24), RANGE ("row", 1, 5), RANGE ("column", 1, 5), FILE_ID ("down"), FILE_ID ("up") },
    .note = N_ ("Assumed: row and column count from 1."), .needs = KEYPAD | OLED, REMEMBER },
  { CMD (SET_SCRIPTED_BUTTON, "\x8e"), 0x83, NEWEST,
    .params = { ID (31), U8 ("x"), U8 ("y"), U8 ("width"), U8 ("height"), RANGE ("type", 1, 1), FILE_ID ("down"), FILE_ID ("up") },
    .needs = TOUCH, REMEMBER },

  { CMD (WIPE, "\x21\x59\x21"), CLASSIC, NEWEST, ALWAYS },
  { CMD (DELETE_FILE, "\xad"), CLASSIC, LAST_CLASSIC, .params = { CHOICE ("type", classic_types), ID (127) },
    ALWAYS },
  { CMD (DELETE_FILE, "\xad"), LEGACY, LAST_LEGACY, .params = { CHOICE ("type", legacy_types), ID (127) },
    ALWAYS },
  { CMD (DELETE_FILE, "\xad"), MODERN, NEWEST, .params = { CHOICE ("type", types), FILE_ID ("id") }, ALWAYS },
  { CMD (MOVE_FILE, "\xb4"), LEGACY, LAST_LEGACY,
    .params = { CHOICE ("type", legacy_types), ID (127), CHOICE ("new-type", legacy_types), RANGE ("new-id", 0, 127) },
    ALWAYS },
  { CMD (MOVE_FILE, "\xb4"), MODERN, NEWEST,
    .params = { CHOICE ("type", types), FILE_ID ("id"), CHOICE ("new-type", types), FILE_ID ("new-id") },
    ALWAYS },
  { CMD (GET_FREE_SPACE, "\xaf"), LEGACY, NEWEST, REPLY (4) },
  { CMD (GET_DIRECTORY, "\xb3"), LEGACY, LAST_LEGACY, .reply = PS_REPLY_DIRECTORY, SEEN },
  { CMD (GET_DIRECTORY, "\xb3"), MODERN, NEWEST, .reply = PS_REPLY_DIRECTORY },
  { CMD (DOWNLOAD_FILE, "\xb2"), LEGACY, LAST_LEGACY, .params = { CHOICE ("type", legacy_types), ID (127) },
    .reply = PS_REPLY_SIZED, SEEN },
  { CMD (DOWNLOAD_FILE, "\xb2"), MODERN, NEWEST, .params = { CHOICE ("type", types), FILE_ID ("id") },
    .reply = PS_REPLY_SIZED },
  { CMD (UPLOAD_FILESYSTEM, "\xb0"), LEGACY, NEWEST, .params = { U32 ("size") }, .transfer = PS_TRANSFER_ECHO,
    ALWAYS },
  { CMD (DOWNLOAD_FILESYSTEM, "\x30"), LEGACY, LAST_LEGACY, .reply = PS_REPLY_SIZED, SEEN },
  { CMD (DOWNLOAD_FILESYSTEM, "\x30"), MODERN, NEWEST, .reply = PS_REPLY_SIZED },
  { CMD (XMODEM_UPLOAD_FILESYSTEM, "\xdb\x85\x06\x30"), LEGACY, NEWEST, .params = { U32 ("size") },
    .transfer = PS_TRANSFER_XMODEM_UPLOAD, .note = N_ ("Standard XMODEM-CRC framing is assumed."), ALWAYS },
  { CMD (XMODEM_DOWNLOAD_FILESYSTEM, "\xde\x85\x06\x30"), 0x83, NEWEST,
    .transfer = PS_TRANSFER_XMODEM_DOWNLOAD, .note = N_ ("Standard XMODEM-CRC framing is assumed.") },
  { CMD (XMODEM_UPLOAD, "\xdc\x85\x06\x30"), 0x83, NEWEST,
    .params = { FILE_ID ("id"), CHOICE ("type", types), U32 ("size") }, .transfer = PS_TRANSFER_XMODEM_UPLOAD,
    .note = N_ ("Standard XMODEM-CRC framing is assumed."), ALWAYS },
  { CMD (XMODEM_DOWNLOAD, "\xdd\x85\x06\x30"), 0x83, NEWEST,
    .params = { FILE_ID ("id"), CHOICE ("type", types) }, .transfer = PS_TRANSFER_XMODEM_DOWNLOAD,
    .note = N_ ("Standard XMODEM-CRC framing is assumed.") },

  { CMD (REMEMBER, "\x93"), LEGACY, NEWEST, .params = { SWITCH ("state") } },
  { CMD (LOCK, "\xca\xf5\xa0"), LEGACY, NEWEST, .params = { U8 ("level") }, REMEMBER },
  { CMD (SAVE_LOCK, "\xcb\xf5\xa0"), LEGACY, NEWEST, .params = { U8 ("level") }, ALWAYS },

  { CMD (SET_SERIAL_NUMBER, "\x34"), CLASSIC, LAST_CLASSIC, .params = { U16 ("number") }, REPLY (2), ALWAYS },
  { CMD (GET_SERIAL_NUMBER, "\x35"), CLASSIC, LAST_CLASSIC, REPLY (2) },
  { CMD (SET_CUSTOMER_DATA, "\x34"), LEGACY, NEWEST, .params = { DATA }, .data = PS_DATA_CUSTOMER, ALWAYS },
  { CMD (GET_CUSTOMER_DATA, "\x35"), LEGACY, NEWEST, REPLY (16) },
  { CMD (WRITE_SCRATCHPAD, "\xcc"), 0x83, NEWEST, .params = { RANGE16 ("address", 0, 255), COUNT, DATA },
    .data = PS_DATA_COUNTED },
  { CMD (READ_SCRATCHPAD, "\xcd"), 0x83, NEWEST,
    .params = { RANGE16 ("address", 0, 255), RANGE16 ("length", 0, 256) }, .reply = PS_REPLY_COUNTED },
  { CMD (GET_VERSION, "\x36"), CLASSIC, NEWEST, REPLY (1) },
  { CMD (GET_TYPE, "\x37"), CLASSIC, NEWEST, REPLY (1) },
  { CMD (READ_SCREEN, "\xb8"), MODERN, NEWEST, .reply = PS_REPLY_SCREEN,
    .note = N_ ("Width and height come first on some displays. The packing is assumed to be a bitmap's.") },
};
/* clang-format on */

const PsCommand *
ps_commands (guint *count)
{
  *count = G_N_ELEMENTS (table);
  return table;
}
