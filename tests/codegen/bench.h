/* A project on a test bench: compiled, with its runtime wired to an emulator. */
#pragma once

#include "emulator.h"
#include "player.h"
#include "project-file.h"
#include "support.h"

typedef struct
{
  PsBuild *build;
  PsPlayer *player;
  PsEmulator *emulator;
  GByteArray *sent; /* By the runtime, in the last step. */
  GString *events;  /* In the last step: "press ok 1; release ok 0; ". */
} Bench;

/* Firmware of every generation and every change in the commands that the compiler uses. */
extern const char *const bench_firmwares[];
extern const char *const bench_examples[];
/* Two texts, a label and a bar. */
extern const char bench_sparse_widgets[];

/* JSON is written with ' for ". `rest` is the project's other keys, "screens" among them. These
 * assets are always there:
 *   the font "tiny" (ID 10), 4x3 with the gap, of digits, "-", ".", " ", "A", "B", "°" and "Ж";
 *   the bitmaps "dot" (10), "ring" (11) and "masked" (12), 3x3;
 *   the 9-slices "box" (10) and "solid" (11), and the animation "blink" (10). */
PsProject *bench_project (const char *model, const char *firmware, const char *rest);
/* With one screen, "home", on a 240x64 display that has touch unless the firmware is classic. */
PsProject *bench_screen (const char *firmware, const char *widgets);
/* Two screens with every kind of widget that the model takes. */
PsProject *bench_everything (const char *model, const char *firmware, gboolean native,
                             gboolean stored);
PsProject *bench_example (const char *name);

/* Takes the project, which must have no error, and shows its start screen. A warning from the
 * emulator fails the test. */
Bench *bench_new (PsProject *project);
void bench_free (Bench *bench);
const PsImage *bench_frame (const Bench *bench);

/* Each of these is a step. */
void bench_show (Bench *bench, const char *screen);
void bench_set (Bench *bench, const char *widget, gint32 value);
void bench_set_text (Bench *bench, const char *widget, const char *text);
void bench_touch (Bench *bench, PsTouch touch, int x, int y);
void bench_tap (Bench *bench, int x, int y);
void bench_key (Bench *bench, const char *name);
void bench_tick (Bench *bench, guint ms);
/* Gives the runtime bytes as if the display had sent them. */
void bench_receive (Bench *bench, const char *hex);

void add_widget_tests (void);
void add_live_tests (void);
void add_input_tests (void);
void add_screen_tests (void);
void add_check_tests (void);
void add_paint_tests (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bench, bench_free)
