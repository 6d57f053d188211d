/* The frames of a picture file or of a display's image file. */
#pragma once

#include "grey.h"
#include "nine-slice.h"

typedef struct PsImageSource PsImageSource;

PsImageSource *ps_image_source_open (const char *path, const PsRecipe *recipe, GError **error);
void ps_image_source_free (PsImageSource *source);

guint ps_image_source_count_frames (const PsImageSource *source);
/* The next frame, upright, valid until the next call. The view may have more or fewer pixels than
 * the frame's own size, which goes to `bounds`. `time_ms` is 0 for a still. */
gboolean ps_image_source_next (PsImageSource *source, PsColourView *view, PsRect *bounds,
                               guint *time_ms, GError **error);
/* NULL unless the file is a display's 9-slice. */
PsNineSlice *ps_image_source_steal_nine_slice (PsImageSource *source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsImageSource, ps_image_source_free)
