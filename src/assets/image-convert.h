/* Makes 1-bit images from picture files and device files. */
#pragma once

#include "nine-slice.h"
#include "recipe.h"

typedef struct
{
  PsAnimation *animation;          /* A still is its only frame. */
  PsImage *mask;                   /* If the recipe asks for one. */
  int source_width, source_height; /* Of the first source, upright. */
  guint n_source_frames;
  PsNineSlice *nine_slice; /* The source, if that is a display's 9-slice. */
} PsConvertedImage;

/* All frames of all sources if `animated`, else the first. */
PsConvertedImage *ps_image_convert (const PsRecipe *recipe, gboolean animated, GError **error);
void ps_converted_image_free (PsConvertedImage *converted);

/* Takes none, one for all frames, or one for each. */
gboolean ps_animation_set_times (PsAnimation *animation, const PsNumbers *times, GError **error);
/* Erases the ink that `mask`, which may be NULL, makes transparent. */
void ps_image_apply_mask (PsImage *image, const PsImage *mask);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsConvertedImage, ps_converted_image_free)
