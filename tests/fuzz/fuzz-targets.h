/* A fuzz target for each of our parsers. Each has a folder of seeds with its name. */
#pragma once

#include "script.h"

/* Takes any bytes, and aborts if a rule is broken. Returns whether the parser accepted them. */
typedef gboolean (*FuzzFunc) (GBytes *input);

typedef struct
{
  const char *name; /* NULL ends the table. */
  FuzzFunc run;
} FuzzTarget;

extern const FuzzTarget fuzz_targets[];

/* One display of each generation, and one of each kind of input; NULL-terminated. */
const PsTarget *const *fuzz_displays (void);
/* The display that the first byte picks, and in `rest` the other bytes. */
const PsTarget *fuzz_take_display (GBytes *input, GBytes **rest);

/* Written as .lcd and as .mts, the script reads back as the same bytes. */
void fuzz_check_script (const PsScript *script, const PsTarget *display);

gboolean fuzz_device_file (GBytes *input);
gboolean fuzz_ebin (GBytes *input);
gboolean fuzz_events (GBytes *input);
gboolean fuzz_lcd (GBytes *input);
gboolean fuzz_mgf (GBytes *input);
gboolean fuzz_mts (GBytes *input);
gboolean fuzz_project (GBytes *input);
gboolean fuzz_replies (GBytes *input);
gboolean fuzz_stream (GBytes *input);
