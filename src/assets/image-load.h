/* Decodes a picture file through GdkPixbuf, at no greater size than a recipe needs. */
#pragma once

#include "recipe.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

#define PS_MAX_MEGAPIXELS 200

/* `width` and `height` get the size that the file's header gives. */
GdkPixbufAnimation *ps_image_load (const char *path, const PsRecipe *recipe, int *width,
                                   int *height, GError **error);
