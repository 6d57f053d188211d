/* A project's font, bitmap, 9-slice or animation: its recipe and its converted pixels. */
#pragma once

#include "animation.h"
#include "files.h"
#include "font.h"
#include "nine-slice.h"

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
} PsAsset;

PsAsset *ps_asset_ref (PsAsset *asset);
void ps_asset_unref (PsAsset *asset);
/* The type of the asset's main file on the display. */
PsFileType ps_asset_file_type (PsAssetType type);
/* Adds the asset's file and its mask's, leaving out those of a type that the firmware lacks. */
gboolean ps_asset_add_files (const PsAsset *asset, const PsTarget *target, PsFileSet *files,
                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsAsset, ps_asset_unref)
