/* Two emulators that must always agree. One is fed whole streams. The other is fed a byte at a
 * time, and is replaced with a copy of itself after each stream. */
#pragma once

#include "emulator.h"
#include "support.h"

typedef struct
{
  const PsTarget *target;
  PsEmulator *whole, *split;
  GString *warnings, *split_warnings; /* A line for each: "OFFSET: MESSAGE". */
} Rig;

/* The manuals' worked examples, for legacy and modern firmware: "h", "i" and "j", and a face. */
#define MANUAL_FONT "05 07 68 6A 00 0D 05 00 12 03 00 15 04 84 2D 98 C6 20 43 24 B8 10 31 19 60"
#define MANUAL_BITMAP "05 04 50 22 E0"
#define FACE ".#.#.\n.....\n#...#\n.###.\n"

Rig *rig_new (const char *model, const char *firmware);
/* Fails if a warning or a reply has not been looked at. */
void rig_free (Rig *rig);

/* Sends lines of .lcd; `wait` advances the clock, and `expect` is all that has been sent back. */
void rig_run (Rig *rig, const char *script);
void rig_runf (Rig *rig, const char *format, ...) G_GNUC_PRINTF (2, 3);
void rig_feed (Rig *rig, const guint8 *bytes, gsize size);
void rig_put (Rig *rig, PsFileType type, guint id, const char *hex);
void rig_put_script (Rig *rig, guint id, const char *script);
void rig_key (Rig *rig, const char *name, gboolean down);
void rig_tap_key (Rig *rig, const char *name);
void rig_touch (Rig *rig, PsTouch touch, int x, int y);
void rig_power_cycle (Rig *rig);
void rig_finish (Rig *rig);
void rig_fault (Rig *rig, PsFault fault);

/* All that has been sent back since the last look. */
GBytes *rig_take_reply (Rig *rig);
void assert_reply (Rig *rig, const char *hex);
/* The screen has `art` at (x, y) and no other ink. */
void assert_screen (const Rig *rig, int x, int y, const char *art);
/* There was one warning since the last look, with this in it. */
void assert_warning (Rig *rig, const char *part);
/* `hex` is NULL for no such file. */
void assert_file (const Rig *rig, PsFileType type, guint id, const char *hex);

void add_drawing_tests (void);
void add_file_tests (void);
void add_input_tests (void);
void add_line_tests (void);
void add_system_tests (void);
void add_text_tests (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Rig, rig_free)
