/* What many tests need: pixels as art, bytes as hex, scratch folders and other programs. */
#pragma once

#include "image-bits.h"
#include "model.h"

typedef struct
{
  int status; /* The exit status, or -1 after a signal. */
  char *out, *err;
} TestRun;

/* `firmware` may be NULL. */
const PsTarget *test_target (const char *model, const char *firmware);

/* The pixels from (x, y) are `art`, a line for each row with `#` for ink. */
void assert_art (const PsImage *image, int x, int y, const char *art);
/* Prints both if they differ. */
void assert_same_image (const PsImage *image, const PsImage *expected);
/* "FE 58", in any case and with any spacing. */
GBytes *test_hex (const char *hex);
void assert_hex (gconstpointer data, gsize size, const char *hex);
void assert_contains (const char *text, const char *part);

/* A path in a folder that is removed when the program ends. Its parent folders exist. */
char *test_scratch_path (const char *name);
/* Writes such a file; `size` may be -1 for a string. Returns its path. */
char *test_scratch_file (const char *name, gconstpointer data, gssize size);
/* The path of one of the vendor's samples, which are not ours to ship. They are looked for in
 * $PANELSMITH_SAMPLES. Without it, this marks the test as skipped and returns NULL. */
char *test_sample_path (const char *name);
/* Whether a program is installed; marks the test as skipped if not. */
gboolean test_need_program (const char *name);

TestRun *test_run (const char *const *argv);
#define TEST_RUN(...) test_run ((const char *const[]){ __VA_ARGS__, NULL })
#define TEST_CLI(...) TEST_RUN (g_getenv ("PANELSMITH_CLI"), __VA_ARGS__)
/* Prints the program's messages if it ended otherwise. */
void assert_status (const TestRun *run, int status);
void test_run_free (TestRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TestRun, test_run_free)
