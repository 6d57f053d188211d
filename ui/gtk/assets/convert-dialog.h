/* The dialog in which a font or an image is converted, with a live preview. */
#pragma once

#include "assets-page.h"
#include "file-chooser.h"

#define PS_TYPE_CONVERT_DIALOG (ps_convert_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PsConvertDialog, ps_convert_dialog, PS, CONVERT_DIALOG, GtkWindow)

/* Makes a new asset from a file or a family. `document` and `added` may be NULL. If `any_type` is
 * set, an animated file gives an animation whatever `type` is. */
void ps_convert_dialog_add (gpointer owner, PsDocument *document, PsAssetType type,
                            gboolean any_type, const char *source, PsAssetAddedFunc added);
/* Converts one of the document's assets again. */
void ps_convert_dialog_change (gpointer owner, PsDocument *document, const PsAsset *asset);

/* Asks for a source file for an asset of this type. */
void ps_choose_source (gpointer owner, PsAssetType type, PsFileFunc func);
/* A name for the asset that is made from this file or family. */
char *ps_source_suggest_name (const char *source);
