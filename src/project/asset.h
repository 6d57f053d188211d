/* A project's font, bitmap, 9-slice or animation: its recipe and its converted pixels. */
#pragma once

#include "animation.h"
#include "files.h"
#include "font.h"
#include "nine-slice.h"
#include "recipe.h"

typedef enum
{
  PS_ASSET_FONT,
  PS_ASSET_BITMAP,
  PS_ASSET_NINE_SLICE,
  PS_ASSET_ANIMATION,
  PS_N_ASSET_TYPES
} PsAssetType;

/* Counted, and never changed once it is in a project, so that copies of a project share it. */
typedef struct
{
  PsAssetType type;
  char *name; /* Unique within its type. */
  guint id;   /* On the display. */
  /* The pixels: the field for the type is never NULL. */
  PsFont *font;
  PsImage *image;
  PsNineSlice *nine_slice;
  PsAnimation *animation;
  PsImage *mask; /* A bitmap's or a 9-slice's, of the same size: ink is opaque. Or NULL. */

  PsRecipe *recipe; /* Never NULL. Its files have absolute paths. */
  /* A font's glyphs that were drawn by hand, by code. They outlive a new conversion. */
  gboolean edited_glyphs[PS_N_CODES];
  gboolean edited; /* An image's pixels were changed by hand after its conversion. */
  char *missing;   /* The characters asked of a font that its sources lack, or NULL. */
  /* Known only after a conversion: the size and the frames of an image's source. */
  int source_width, source_height;
  guint n_source_frames;
  char *unknown; /* Members of its entry that this version does not know, as JSON text. */
} PsAsset;

/* Without a source. The caller sets the pixels. */
PsAsset *ps_asset_new (PsAssetType type, const char *name, guint id);
/* Deep: the way to change an asset. */
PsAsset *ps_asset_copy (const PsAsset *asset);
PsAsset *ps_asset_ref (PsAsset *asset);
void ps_asset_unref (PsAsset *asset);
/* The type of the asset's main file on the display. */
PsFileType ps_asset_file_type (PsAssetType type);
/* The settings that apply to the type. */
PsRecipeOptionUse ps_asset_option_use (PsAssetType type);
/* A bitmap's or a 9-slice's image, or an animation's frame. NULL for a font. */
PsImage *ps_asset_get_image (const PsAsset *asset, guint frame);

/* Makes the pixels anew from the recipe, which has a source. Edited glyphs stay, and so do a
 * 9-slice's guides if they still fit. `used_text` is what the project writes in a font, or NULL.
 * After a failure the asset is as it was. */
gboolean ps_asset_convert (PsAsset *asset, const char *used_text, GError **error);
/* Any font or image source, with the default settings, as a device file of this type. */
GBytes *ps_asset_convert_file (const char *source, PsFileType type, PsGeneration generation,
                               GError **error);
/* An asset without a source from a display's file, with its mask if `files` has one. */
PsAsset *ps_asset_new_from_files (const PsFileSet *files, PsAssetType type, guint id,
                                  const char *name, PsGeneration generation, GError **error);

/* The asset's main file. */
GBytes *ps_asset_encode (const PsAsset *asset, PsGeneration generation, GError **error);
/* The file of a mask that the asset has. */
GBytes *ps_asset_encode_mask (const PsAsset *asset, GError **error);
/* Adds the asset's file and its mask's, leaving out those of a type that the firmware lacks. */
gboolean ps_asset_add_files (const PsAsset *asset, const PsTarget *target, PsFileSet *files,
                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsAsset, ps_asset_unref)
