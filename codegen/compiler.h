/* What the parts of the compiler share while a build is made. */
#pragma once

#include "emulator.h"
#include "runtime.h"
#include "scene.h"

/* What tells the program's fonts apart. */
typedef struct
{
  const PsFont *font;
  int spacing;
  gboolean inverted;
  GBytes *file; /* Of an inverted one. */
} PsFontKey;

typedef struct
{
  const PsProject *project;
  const PsTarget *target;
  PsBuild *build;
  PsProgram *program;
  PsLeftovers leftovers;
  gboolean stored;  /* Screens become scripts. */
  gboolean preview; /* Only what a screen looks like at first matters. */
  PsRuntime *runtime;

  PsFileSet *fresh_files;  /* Needed by the screen at hand, and not in its emulator yet. */
  PsFileSet *screen_files; /* All that it needs. */
  GHashTable *asset_files; /* From a PsAsset, or NULL for the built-in font, to its PsFileSet. */
  GHashTable *generated[PS_N_FILE_TYPES]; /* From a file's GBytes to its ID. */
  gboolean out_of_ids;
  GArray *font_keys;            /* PsFontKey, one for each of the program's fonts. */
  GHashTable *background_parts; /* From a PsWidget to its part's index. */
} PsCompiler;

/* The commands of a screen as they grow, and the state that they leave the display in. */
typedef struct
{
  GByteArray *out;
  gboolean in_window_0, text_ready;
  int font_id, spacing; /* -1 while unknown. */
} PsWriter;

/* build-files.c: the display's files. Using one also makes it a need of the screen at hand. */
void ps_compiler_forget_needs (PsCompiler *compiler);
void ps_compiler_add_assets (PsCompiler *compiler);
void ps_compiler_use_asset (PsCompiler *compiler, const PsAsset *asset);
void ps_compiler_use_typeface (PsCompiler *compiler, const PsTypeface *typeface);
/* Takes `data`, and returns its ID. Equal files share one. */
guint ps_compiler_generate (PsCompiler *compiler, PsFileType type, GBytes *data);
void ps_compiler_check_memory (PsCompiler *compiler);
/* The highest ID that files of this type can be stored under and used by. */
guint ps_target_last_usable_id (const PsTarget *target, PsFileType type);

/* build-artwork.c: pixels to commands. */
void ps_writer_init (PsWriter *writer);
/* Makes plain text go where the cursor is put, without scrolling. */
void ps_writer_prepare_text (PsWriter *writer, const PsTarget *target);
void ps_encode_typeface (GByteArray *out, const PsTarget *target, const PsTypeface *typeface);
/* Makes the screen `wanted`, whatever it showed. `items`, of PsItem, are what it was made from. */
void ps_compiler_send_artwork (PsCompiler *compiler, PsWriter *writer, const GPtrArray *items,
                               const PsImage *wanted);
void ps_compiler_send_change (PsCompiler *compiler, GByteArray *out, const PsImage *before,
                              const PsImage *after, gboolean in_script);

/* build-parts.c: the runtime's entries. */
/* The commands for each look of the drawing's part, over `beneath`, as an array of GByteArray. */
GPtrArray *ps_compiler_make_looks (PsCompiler *compiler, const PsDrawing *drawing,
                                   const PsImage *beneath);
/* Adds the part of the screen with this number, unless it is one of the background's and already
 * there. `state` is where its state starts. */
panel_part_t ps_compiler_add_part (PsCompiler *compiler, const PsDrawing *drawing,
                                   const GPtrArray *looks, const char *screen_name, guint screen,
                                   guint state);
/* build-fonts.c: the index in the program's fonts, and for inverted text a font file. */
guint8 ps_compiler_add_font (PsCompiler *compiler, const PsPart *part);

/* build-inputs.c. `looks` has an array or NULL for each drawing. Returns what the host must send
 * once a stored screen is up. */
GByteArray *ps_compiler_send_inputs (PsCompiler *compiler, GByteArray *out,
                                     const GPtrArray *drawings, const GPtrArray *looks);
/* The code that an input's press is reported with. */
guint8 ps_part_code (const PsPart *part);
/* Whether the display follows the part's "goto" by itself. */
gboolean ps_compiler_is_scripted (const PsCompiler *compiler, const PsPart *part);

/* build-screen.c. `number` counts the build's screens from 1. */
PsBuiltScreen *ps_compiler_add_screen (PsCompiler *compiler, const PsScreen *screen, guint number);

/* check.c */
void ps_check_project (const PsProject *project, GPtrArray *problems);
/* What the widgets of one screen do to each other. */
void ps_check_drawings (const PsProject *project, const PsScreen *screen, const GPtrArray *drawings,
                        GPtrArray *problems);
