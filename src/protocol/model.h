/* The models table, and the target: one model with one firmware version. */
#pragma once

#include "errors.h"

#define PS_DEFAULT_BAUD 19200
#define PS_USB_VENDOR_ID 0x1b3d

/* A version as the display reports it: 0x85 is 8.5. Anything below 5.0 is classic. */
typedef guint8 PsFirmware;

#define PS_FIRMWARE_CLASSIC 0x10
#define PS_FIRMWARE_LEGACY 0x50
#define PS_FIRMWARE_MODERN 0x81
#define PS_FIRMWARE_NEWEST 0x86
/* This one runs only scripts whose ID fits in a byte. */
#define PS_FIRMWARE_BYTE_SCRIPT_IDS 0x85

typedef enum
{
  PS_GENERATION_CLASSIC,
  PS_GENERATION_LEGACY,
  PS_GENERATION_MODERN,
} PsGeneration;

typedef enum
{
  PS_FEATURE_KEYPAD = 1 << 0,
  PS_FEATURE_TOUCH = 1 << 1,
  PS_FEATURE_CONTRAST = 1 << 2,
  PS_FEATURE_GPO = 1 << 3,
  PS_FEATURE_LEDS = 1 << 4,
  PS_FEATURE_KEYPAD_LIGHT = 1 << 5,
  PS_FEATURE_RGB_BACKLIGHT = 1 << 6,
  PS_FEATURE_BUZZER = 1 << 7,
  PS_FEATURE_ONE_WIRE = 1 << 8,
  /* The OLED's firmware differs in a few commands and replies. */
  PS_FEATURE_OLED = 1 << 9,
} PsFeatures;

typedef struct
{
  const char *name;   /* In project files: "yellow-green". */
  const char *label;  /* Untranslated. */
  guint32 paper, ink; /* 0xRRGGBB */
} PsPanelColour;

typedef struct
{
  const char *name;   /* In project files: "up", or a matrix key's letter. */
  const char *label;  /* Untranslated; NULL where the name is all there is. */
  guint8 row, column; /* From 1. */
  guint8 code;        /* The factory's down code. The up code is PS_KEY_UP_OFFSET higher. */
} PsKey;

#define PS_KEY_UP_OFFSET 0x20

typedef struct
{
  const char *name;
  const char *family; /* The plain serial model of which this is a variant, or its own name. */
  guint8 type_code;
  int width, height;
  PsFirmware oldest, newest;
  PsFeatures features;
  const PsKey *keys;
  guint n_keys;
  guint key_rows, key_columns; /* The matrix, which may have gaps. */
  guint n_gpos, n_leds;
  const PsPanelColour *const *colours; /* NULL-terminated; the first is the default. */
} PsModel;

/* Targets live for ever and are unique: compare their addresses, and share them between threads. */
typedef struct
{
  const PsModel *model;
  PsFirmware firmware;
  PsGeneration generation;
  guint memory_size; /* Bytes that files can take. */
  guint page_size;   /* A file takes whole pages. */
  guint max_files;
  guint max_file_id;
  guint buffer_size; /* The input buffer. */
  guint n_gpos;
  const struct PsCommandIndex *commands;
} PsTarget;

const PsModel *ps_models (guint *count);
/* Takes any letter case. The error suggests the nearest name. */
const PsModel *ps_model_find (const char *name, GError **error);
/* The model that answers with this type code and version, or NULL. */
const PsModel *ps_model_identify (guint8 type_code, PsFirmware firmware);
/* By name or by down code letter, in any letter case; NULL if the model has no such key. */
const PsKey *ps_model_find_key (const PsModel *model, const char *name);
/* The model's default for NULL; NULL if there is no colour of that name. */
const PsPanelColour *ps_model_find_colour (const PsModel *model, const char *name);
/* The versions to offer for a model, newest first, as an array of PsFirmware. */
GByteArray *ps_model_list_firmware (const PsModel *model);

/* Takes "classic" or a version such as "8.5". */
gboolean ps_firmware_parse (const char *text, PsFirmware *firmware, GError **error);
/* A static string that ps_firmware_parse () reads back. */
const char *ps_firmware_name (PsFirmware firmware);
PsGeneration ps_firmware_generation (PsFirmware firmware);

/* Takes any version, as a display may report one that the table does not know. */
const PsTarget *ps_target_get (const PsModel *model, PsFirmware firmware);
/* From what a user typed. `firmware` may be NULL for the model's newest; one that the model was
 * not made with is refused. */
const PsTarget *ps_target_parse (const char *model, const char *firmware, GError **error);
/* The memory that a file of `size` bytes takes. */
gsize ps_target_stored_size (const PsTarget *target, gsize size);
