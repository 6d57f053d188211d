/* A display's files: their types, a set of them, and the folder layout TYPE-ID.bin. */
#pragma once

#include "model.h"

/* The values are the modern firmware's. */
typedef enum
{
  PS_FILE_FONT,
  PS_FILE_BITMAP,
  PS_FILE_SCRIPT,
  PS_FILE_NINE_SLICE,
  PS_FILE_ANIMATION,
  PS_FILE_MASK,
  PS_FILE_NINE_SLICE_MASK,
  PS_N_FILE_TYPES
} PsFileType;

typedef struct
{
  PsFileType type;
  guint id;
  GBytes *data; /* As the display stores it. */
} PsFile;

typedef struct PsFileSet PsFileSet;

/* The name on the command line and in file names: "font", "9slice-mask". */
const char *ps_file_type_name (PsFileType type);
gboolean ps_file_type_parse (const char *name, PsFileType *type, GError **error);
/* The byte that stands for the type in commands, or -1 if the firmware has no such files. */
int ps_file_type_to_wire (const PsTarget *target, PsFileType type);
gboolean ps_file_type_from_wire (const PsTarget *target, guint code, PsFileType *type);

PsFileSet *ps_file_set_new (void);
PsFileSet *ps_file_set_copy (const PsFileSet *set);
void ps_file_set_free (PsFileSet *set);
/* Takes a reference to `data`, and replaces any file of that type and ID. */
void ps_file_set_put (PsFileSet *set, PsFileType type, guint id, GBytes *data);
gboolean ps_file_set_remove (PsFileSet *set, PsFileType type, guint id);
/* Borrowed; NULL if there is no such file. */
GBytes *ps_file_set_lookup (const PsFileSet *set, PsFileType type, guint id);
guint ps_file_set_count (const PsFileSet *set);
/* In order of type, then ID. Valid until the set changes. */
const PsFile *ps_file_set_get (const PsFileSet *set, guint index);
/* The memory that the files take on this target. */
gsize ps_file_set_stored_size (const PsFileSet *set, const PsTarget *target);

/* "font-10.bin" */
char *ps_file_name (PsFileType type, guint id);
/* Reads every TYPE-ID.bin of a folder, and passes over other names. */
PsFileSet *ps_file_set_load (const char *folder, GError **error);
/* Makes the folder if need be. Other files in it stay. */
gboolean ps_file_set_save (const PsFileSet *set, const char *folder, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsFileSet, ps_file_set_free)
