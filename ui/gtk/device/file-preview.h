/* What a display's file looks like, and what the project calls it. */
#pragma once

#include "document.h"

#include <gtk/gtk.h>

/* NULL for a script, and for a file that cannot be decoded. `small` gives a font as one line. */
PsImage *ps_file_draw (const PsFile *file, PsGeneration generation, gboolean small);
/* Shows an image within its size, reduced where it must be. */
GtkWidget *ps_miniature_new (int width, int height);
/* Copies the image, which may be NULL. */
void ps_miniature_set (GtkWidget *miniature, const PsImage *image);

/* The type of asset that a file, or a mask, belongs to. FALSE for a script. */
gboolean ps_file_get_asset_type (PsFileType type, PsAssetType *asset_type);
/* NULL if `document` is NULL or has no such asset. */
const PsAsset *ps_find_file_asset (PsDocument *document, PsFileType type, guint id);
/* For a file of the project's build: its asset's name, or a phrase for what the compiler made. */
const char *ps_name_project_file (PsDocument *document, PsFileType type, guint id);
