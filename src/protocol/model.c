#include "model.h"

#include "command-index.h"
#include "words.h"

#include <string.h>

/* clang-format off */
static const PsPanelColour yellow_green = { "yellow-green", N_ ("Black on yellow-green"), 0xa9c83a, 0x16240c };
static const PsPanelColour grey_white = { "grey-white", N_ ("Black on grey-white"), 0xd9e0e0, 0x1a2029 };
static const PsPanelColour white_blue = { "white-blue", N_ ("White on blue"), 0x2143c9, 0xeaf2ff };
static const PsPanelColour tricolour = { "tricolour", N_ ("Tricolour on black"), 0x14151c, 0xf2f2f2 };
static const PsPanelColour oled_yellow = { "oled-yellow", N_ ("Yellow on black"), 0x0b0b0d, 0xffd53d };
static const PsPanelColour oled_blue = { "oled-blue", N_ ("Blue on black"), 0x0b0b0d, 0x5ccfff };
static const PsPanelColour oled_white = { "oled-white", N_ ("White on black"), 0x0b0b0d, 0xf4f7ff };

static const PsPanelColour *const lcd[] = { &yellow_green, &grey_white, &white_blue, NULL };
static const PsPanelColour *const tricolour_lcd[] = { &yellow_green, &grey_white, &white_blue, &tricolour, NULL };
static const PsPanelColour *const oled[] = { &oled_yellow, &oled_blue, &oled_white, NULL };

#define KEY(name, row, column) { name, NULL, row, column, 'A' + 5 * ((row) - 1) + (column) - 1 }
#define KEY_ROW(row, a, b, c, d, e) KEY (a, row, 1), KEY (b, row, 2), KEY (c, row, 3), KEY (d, row, 4), KEY (e, row, 5)
static const PsKey matrix_keys[] = {
  KEY_ROW (1, "A", "B", "C", "D", "E"),
  KEY_ROW (2, "F", "G", "H", "I", "J"),
  KEY_ROW (3, "K", "L", "M", "N", "O"),
  KEY_ROW (4, "P", "Q", "R", "S", "T"),
  KEY_ROW (5, "U", "V", "W", "X", "Y"),
};

static const PsKey seven_keys[] = {
  { "top-left", N_ ("Top left"), 1, 1, 'A' },
  { "up", N_ ("Up"), 1, 2, 'B' },
  { "right", N_ ("Right"), 1, 3, 'C' },
  { "left", N_ ("Left"), 2, 1, 'D' },
  { "centre", N_ ("Centre"), 2, 2, 'E' },
  { "bottom-left", N_ ("Bottom left"), 3, 1, 'G' },
  { "down", N_ ("Down"), 3, 2, 'H' },
};
/* clang-format on */

#define MATRIX_KEYS .keys = matrix_keys, .n_keys = 25, .key_rows = 5, .key_columns = 5
#define SEVEN_KEYS .keys = seven_keys, .n_keys = 7, .key_rows = 3, .key_columns = 3
#define LCD PS_FEATURE_CONTRAST
#define OLED PS_FEATURE_OLED
#define KEYPAD PS_FEATURE_KEYPAD
#define TOUCH PS_FEATURE_TOUCH
#define GPO PS_FEATURE_GPO
#define LEDS PS_FEATURE_LEDS
#define KEYPAD_LIGHT PS_FEATURE_KEYPAD_LIGHT
#define RGB PS_FEATURE_RGB_BACKLIGHT
#define BUZZER PS_FEATURE_BUZZER
#define ONE_WIRE PS_FEATURE_ONE_WIRE
#define SERIAL(name, code, ...) { name, name, code, __VA_ARGS__ },
#define VARIANT(family, suffix, code, ...) { family suffix, family, code, __VA_ARGS__ },

static const PsModel models[] = {
#include "models.def"
};

const PsModel *
ps_models (guint *count)
{
  *count = G_N_ELEMENTS (models);
  return models;
}

const PsModel *
ps_model_find (const char *name, GError **error)
{
  const char *names[G_N_ELEMENTS (models) + 1] = { NULL };
  const char *nearest;
  int index;

  for (gsize i = 0; i < G_N_ELEMENTS (models); i++)
    names[i] = models[i].name;
  index = ps_word_find (name, names);
  if (index >= 0)
    return &models[index];

  nearest = ps_word_nearest (name, names);
  if (nearest != NULL)
    ps_fail (error, PS_ERROR_NOT_FOUND, _ ("Unknown model “%s”; did you mean %s?"), name, nearest);
  else
    ps_fail (error, PS_ERROR_NOT_FOUND,
             _ ("Unknown model “%s”; “panelsmith-cli models” lists them"), name);
  return NULL;
}

static gboolean
was_made_with (const PsModel *model, PsFirmware firmware)
{
  if (firmware < PS_FIRMWARE_LEGACY)
    firmware = PS_FIRMWARE_CLASSIC;
  return firmware >= model->oldest && firmware <= model->newest;
}

const PsModel *
ps_model_identify (guint8 type_code, PsFirmware firmware)
{
  const PsModel *found = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (models); i++)
    {
      if (models[i].type_code != type_code)
        continue;
      if (was_made_with (&models[i], firmware))
        return &models[i];
      if (found == NULL)
        found = &models[i];
    }
  return found;
}

const PsKey *
ps_model_find_key (const PsModel *model, const char *name)
{
  for (guint i = 0; i < model->n_keys; i++)
    {
      const char letter[] = { (char) model->keys[i].code, '\0' };

      if (ps_word_equal (name, model->keys[i].name) || ps_word_equal (name, letter))
        return &model->keys[i];
    }
  return NULL;
}

const PsPanelColour *
ps_model_find_colour (const PsModel *model, const char *name)
{
  const PsPanelColour *const *colour = model->colours;

  while (name != NULL && *colour != NULL && !ps_word_equal (name, (*colour)->name))
    colour++;
  return *colour;
}

GByteArray *
ps_model_list_firmware (const PsModel *model)
{
  static const PsFirmware versions[] = { 0x86, 0x85, 0x84,
                                         0x83, 0x82, 0x81,
                                         0x80, 0x59, PS_FIRMWARE_CLASSIC };
  GByteArray *list = g_byte_array_new ();

  for (gsize i = 0; i < G_N_ELEMENTS (versions); i++)
    if (was_made_with (model, versions[i]))
      g_byte_array_append (list, &versions[i], 1);
  return list;
}

gboolean
ps_firmware_parse (const char *text, PsFirmware *firmware, GError **error)
{
  if (ps_word_equal (text, "classic"))
    *firmware = PS_FIRMWARE_CLASSIC;
  else if (strlen (text) == 3 && g_ascii_isdigit (text[0]) && text[1] == '.'
           && g_ascii_isxdigit (text[2]))
    *firmware = (PsFirmware) ((text[0] - '0') << 4 | g_ascii_xdigit_value (text[2]));
  else
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("Unknown firmware “%s”; give “classic” or a version such as 5.9 or 8.6"),
                    text);
  return TRUE;
}

const char *
ps_firmware_name (PsFirmware firmware)
{
  char name[8];

  if (firmware == PS_FIRMWARE_CLASSIC)
    return "classic";
  g_snprintf (name, sizeof name, "%x.%x", firmware >> 4U, firmware & 0xfU);
  return g_intern_string (name);
}

PsGeneration
ps_firmware_generation (PsFirmware firmware)
{
  if (firmware < PS_FIRMWARE_LEGACY)
    return PS_GENERATION_CLASSIC;
  return firmware < PS_FIRMWARE_MODERN ? PS_GENERATION_LEGACY : PS_GENERATION_MODERN;
}

static PsTarget *
target_new (const PsModel *model, PsFirmware firmware)
{
  /* The legacy filesystem keeps its tables in the first 8 of its 256 pages. The other two layouts
   * are unpublished, so their memory is taken at face value. */
  static const PsTarget generations[] = {
    [PS_GENERATION_CLASSIC] = { .memory_size = 16384,
                                .page_size = 1,
                                .max_files = 256,
                                .max_file_id = 127,
                                .buffer_size = 96 },
    [PS_GENERATION_LEGACY] = { .memory_size = 248 * 64,
                               .page_size = 64,
                               .max_files = 64,
                               .max_file_id = 127,
                               .buffer_size = 128 },
    [PS_GENERATION_MODERN] = { .memory_size = 256 * 1024,
                               .page_size = 1,
                               .max_files = 1024,
                               .max_file_id = 1023,
                               .buffer_size = 128 },
  };
  PsGeneration generation = ps_firmware_generation (firmware);
  PsTarget *target = g_memdup2 (&generations[generation], sizeof *target);

  target->model = model;
  target->firmware = firmware;
  target->generation = generation;
  target->n_gpos = generation == PS_GENERATION_CLASSIC ? MIN (model->n_gpos, 1) : model->n_gpos;
  if (firmware >= 0x83)
    target->buffer_size = 256;
  target->commands = ps_command_index_new (model, firmware);
  return target;
}

const PsTarget *
ps_target_get (const PsModel *model, PsFirmware firmware)
{
  static PsTarget *targets[G_N_ELEMENTS (models)][256];
  PsTarget **slot = &targets[model - models][firmware];

  if (g_once_init_enter (slot))
    g_once_init_leave (slot, target_new (model, firmware));
  return *slot;
}

const PsTarget *
ps_target_parse (const char *model, const char *firmware, GError **error)
{
  const PsModel *found = ps_model_find (model, error);
  PsFirmware version = found != NULL ? found->newest : 0;

  if (found == NULL || (firmware != NULL && !ps_firmware_parse (firmware, &version, error)))
    return NULL;
  if (!was_made_with (found, version))
    {
      ps_fail (error, PS_ERROR_UNSUPPORTED,
               _ ("The %s does not come with firmware %s: its oldest is %s and its newest %s"),
               found->name, ps_firmware_name (version), ps_firmware_name (found->oldest),
               ps_firmware_name (found->newest));
      return NULL;
    }
  return ps_target_get (found, version);
}

gsize
ps_target_stored_size (const PsTarget *target, gsize size)
{
  return (size + target->page_size - 1) / target->page_size * target->page_size;
}
