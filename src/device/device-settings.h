/* The table of a display's settings, each set by text of the form KEY=VALUE. No display can be
 * asked for them, except for its customer data. */
#pragma once

#include "device-link.h"

typedef enum
{
  PS_SETTING_NUMBER, /* From `min` to `max`. */
  PS_SETTING_SWITCH, /* "on" or "off". */
  PS_SETTING_CHOICE,
  PS_SETTING_FLAGS,  /* Choices joined by commas, "none", or their sum. */
  PS_SETTING_COLOUR, /* "#RRGGBB" or "R,G,B". */
  PS_SETTING_PAIR,   /* Two numbers from `min` to `max`, joined by a comma. */
  PS_SETTING_BYTES,  /* Text, or "hex:" and pairs of digits. */
  PS_SETTING_BAUD,
} PsSettingKind;

typedef enum
{
  PS_SECTION_LIGHT,
  PS_SECTION_OUTPUTS,
  PS_SECTION_BUZZER,
  PS_SECTION_KEYPAD,
  PS_SECTION_TOUCH,
  PS_SECTION_CONNECTION,
  PS_SECTION_SECURITY,
  PS_N_SECTIONS
} PsSettingSection;

typedef struct
{
  const char *name;  /* NULL ends the list. */
  const char *label; /* Untranslated. */
  guint8 value;
} PsSettingChoice;

typedef struct
{
  const char *key;
  const char *label; /* Untranslated; a format for `number`, where that is not 0. */
  PsSettingSection section;
  PsSettingKind kind;
  PsCommandId command; /* The display has the setting if it has this. */
  const char *factory; /* The value of a new display; NULL if that is not known. */
  int min, max;
  const PsSettingChoice *choices;
  guint number;         /* Of a GPO or an LED, from 1. */
  const char *units[2]; /* Untranslated; may be NULL. */
} PsSetting;

typedef struct
{
  const PsSetting *setting;
  gint64 numbers[3];
  guint8 bytes[2 * PS_MAX_KEYS];
  gsize size;
} PsSettingValue;

/* Untranslated. */
extern const char *const ps_section_labels[PS_N_SECTIONS];

const PsSetting *ps_settings (guint *count);
/* The error suggests the nearest key. */
const PsSetting *ps_setting_find (const char *key, GError **error);
gboolean ps_setting_is_available (const PsSetting *setting, const PsTarget *target);
/* When the display keeps the setting through a power cycle. */
PsSaved ps_setting_get_saved (const PsSetting *setting, const PsTarget *target);
/* These two are translated. */
char *ps_setting_dup_label (const PsSetting *setting);
char *ps_setting_describe_values (const PsSetting *setting);

gboolean ps_setting_parse (const PsSetting *setting, const char *text, PsSettingValue *value,
                           GError **error);
/* The same for KEY=VALUE. */
gboolean ps_assignment_parse (const char *text, PsSettingValue *value, GError **error);
/* The text that ps_setting_parse () reads back as these bytes, less any zeros at their end. */
char *ps_setting_format_bytes (const guint8 *bytes, gsize size);

/* Sends nothing unless the display can take all the values. Without `save`, only what the display
 * always saves outlasts a power cycle. */
gboolean ps_link_set (PsLink *link, const PsSettingValue *values, gsize count, gboolean save,
                      GError **error);
