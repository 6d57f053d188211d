/* What the tests of fonts and images share. */
#pragma once

#include "asset.h"
#include "support.h"

/* The worked example of the vendor's manuals: the letters h, i and j. */
#define ART_H "#....\n#....\n#.##.\n##..#\n#...#\n#...#\n#...#\n"
#define ART_I ".#.\n...\n##.\n.#.\n.#.\n.#.\n###\n"
#define ART_J "...#\n....\n..##\n...#\n...#\n#..#\n.##.\n"
#define HIJ_FILE "05 07 68 6A 000D05 001203 001504 842D98C620 4324B8 10311960"

#define OUTLINE_FAMILY "DejaVu Sans"

void add_device_file_tests (void);
void add_drawing_tests (void);
void add_entry_tests (void);
void add_font_format_tests (void);
void add_font_tests (void);
void add_image_tests (void);

/* The whole image is `art`. */
void assert_is_art (const PsImage *image, const char *art);
void assert_bytes (GBytes *bytes, const char *hex);
/* Clears `error`, whose message holds `part`. */
void assert_fails (GError **error, const char *part);

GBytes *read_file (const char *path);
/* These return the path of a scratch file. */
char *write_bytes (const char *name, GBytes *bytes);
char *write_hex (const char *name, const char *hex);
/* Marks the test as skipped if the family is not installed. */
gboolean need_family (const char *name);

/* Runs `verb SOURCE OPTIONS -o OUTPUT`, with OUTPUT in the scratch folder. */
TestRun *run_verb (const char *verb, const char *source, const char *options, const char *output);
/* The device file that such a call writes. */
GBytes *convert (const char *verb, const char *source, const char *options);
void assert_converts (const char *verb, const char *source, const char *options, const char *hex);
/* The call ends with `status`, says `part` and writes nothing. */
void assert_refused (const char *verb, const char *source, const char *options, int status,
                     const char *part);
/* These convert in this process. Their options are "key=value" or "flag", between spaces. */
PsFont *convert_font (const char *source, const char *options);
PsImage *convert_image (const char *source, const char *options);
