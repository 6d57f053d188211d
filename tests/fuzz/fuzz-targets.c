#include "fuzz-targets.h"

#include "support.h"

const FuzzTarget fuzz_targets[] = {
  { "project", fuzz_project }, { "lcd", fuzz_lcd },
  { "mts", fuzz_mts },         { "device-file", fuzz_device_file },
  { "mgf", fuzz_mgf },         { "ebin", fuzz_ebin },
  { "stream", fuzz_stream },   { "replies", fuzz_replies },
  { "events", fuzz_events },   { NULL },
};

static const char *const display_names[][2] = {
  { "GLT24064", "8.6" },        { "GLK19264A-7T-1U", "8.5" }, { "GOK12832A-25-SM", NULL },
  { "GLT240128", "8.3" },       { "GLK24064-25", "8.1" },     { "GLK12232-25", "5.9" },
  { "GLK12232-25", "classic" }, { "GLT24064", "7.0" },
};

const PsTarget *const *
fuzz_displays (void)
{
  static const PsTarget *displays[G_N_ELEMENTS (display_names) + 1];

  for (gsize i = 0; i < G_N_ELEMENTS (display_names) && displays[i] == NULL; i++)
    displays[i] = test_target (display_names[i][0], display_names[i][1]);
  return displays;
}

const PsTarget *
fuzz_take_display (GBytes *input, GBytes **rest)
{
  gsize size;
  const guint8 *bytes = g_bytes_get_data (input, &size);

  *rest = g_bytes_new_from_bytes (input, MIN (size, 1), size - MIN (size, 1));
  return fuzz_displays ()[size > 0 ? bytes[0] % G_N_ELEMENTS (display_names) : 0];
}
