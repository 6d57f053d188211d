#include "image-convert.h"

#include "device-file.h"
#include "image-source.h"

/* value * numerator / denominator, rounded. */
static int
scale (int value, int numerator, int denominator)
{
  return (int) (((gint64) value * numerator + denominator / 2) / denominator);
}

/* `bounds`, like the crop, is in the source's own pixels, of which the view may have fewer. */
static gboolean
crop (PsColourView *view, PsRect *bounds, const int *values, GError **error)
{
  PsRect area = { values[0], values[1], values[2], values[3] }, part;

  if (ps_rect_is_empty (area) || !ps_rect_equal (ps_rect_intersect (area, *bounds), area))
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("The crop of %d×%d at %d, %d is not inside the image’s %d×%d pixels"),
                    area.width, area.height, area.x, area.y, bounds->width, bounds->height);
  part.x = MIN (scale (area.x, view->width, bounds->width), view->width - 1);
  part.y = MIN (scale (area.y, view->height, bounds->height), view->height - 1);
  part.width = CLAMP (scale (area.width, view->width, bounds->width), 1, view->width - part.x);
  part.height = CLAMP (scale (area.height, view->height, bounds->height), 1, view->height - part.y);
  ps_colour_view_crop (view, part);
  *bounds = area;
  return TRUE;
}

/* The largest rectangle in the shape of `shape` that fits in the middle of `box`. */
static PsRect
contain (PsRect shape, PsRect box)
{
  PsRect inner = box;

  if ((gint64) shape.width * box.height > (gint64) box.width * shape.height)
    inner.height = MAX (scale (shape.height, box.width, shape.width), 1);
  else
    inner.width = MAX (scale (shape.width, box.height, shape.height), 1);
  inner.x = (box.width - inner.width) / 2;
  inner.y = (box.height - inner.height) / 2;
  return inner;
}

static PsGrey *
shape_frame (PsColourView view, PsRect size, const PsRecipe *recipe, GError **error)
{
  PsRect box = { 0, 0, recipe->fit.values[0], recipe->fit.values[1] };

  if (recipe->crop.count > 0 && !crop (&view, &size, recipe->crop.values, error))
    return NULL;
  ps_colour_view_rotate (&view, recipe->rotate);
  ps_colour_view_flip (&view, recipe->flip);
  if (recipe->rotate % 180 != 0)
    size = (PsRect){ 0, 0, size.height, size.width };
  if (recipe->fit.count > 0 && recipe->scaling == PS_SCALING_COVER)
    ps_colour_view_crop (&view, contain (box, (PsRect){ 0, 0, view.width, view.height }));
  if (recipe->fit.count > 0)
    size = recipe->scaling == PS_SCALING_CONTAIN ? contain (size, box) : box;
  if (size.width > PS_MAX_BITMAP_SIZE || size.height > PS_MAX_BITMAP_SIZE)
    {
      ps_fail (error, PS_ERROR_LIMIT,
               _ ("The image has %d×%d pixels, and the limit is %d each way; scale it down with "
                  "--fit WxH, or with “fit” in a project"),
               size.width, size.height, PS_MAX_BITMAP_SIZE);
      return NULL;
    }
  return ps_grey_sample (&view, size.width, size.height);
}

static gboolean
add_frame (PsConvertedImage *converted, PsImageSource *source, const PsRecipe *recipe,
           GError **error)
{
  PsAnimation *animation = converted->animation;
  g_autoptr (PsGrey) grey = NULL;
  PsColourView view;
  PsImage *image;
  PsRect bounds;
  guint time_ms;

  if (!ps_image_source_next (source, &view, &bounds, &time_ms, error))
    return FALSE;
  grey = shape_frame (view, bounds, recipe, error);
  if (grey == NULL)
    return FALSE;
  image = ps_grey_dither (grey, recipe->dither, recipe->threshold);
  if (recipe->invert)
    ps_image_invert (image, ps_image_bounds (image));
  if (animation->n_frames == 0)
    {
      converted->source_width = bounds.width;
      converted->source_height = bounds.height;
      converted->mask = recipe->mask ? ps_grey_mask (grey) : NULL;
      ps_image_apply_mask (image, converted->mask);
    }
  animation->times_ms[animation->n_frames] = ps_frame_time_round (time_ms);
  animation->frames[animation->n_frames++] = image;
  return TRUE;
}

static gboolean
add_source (PsConvertedImage *converted, const char *path, const PsRecipe *recipe,
            gboolean animated, GError **error)
{
  g_autoptr (PsImageSource) source = ps_image_source_open (path, recipe, error);
  guint count;

  if (source == NULL)
    return FALSE;
  count = ps_image_source_count_frames (source);
  converted->n_source_frames += count;
  if (animated && !ps_animation_check_count (converted->n_source_frames, error))
    return FALSE;
  if (!animated)
    converted->nine_slice = ps_image_source_steal_nine_slice (source);
  for (guint i = 0; i < (animated ? count : 1); i++)
    if (!add_frame (converted, source, recipe, error))
      return FALSE;
  return TRUE;
}

gboolean
ps_animation_set_times (PsAnimation *animation, const PsNumbers *times, GError **error)
{
  if (times->count > 1 && times->count != animation->n_frames)
    return ps_fail (error, PS_ERROR_INVALID,
                    _ ("The number of times (%u) is not the number of frames (%u)"), times->count,
                    animation->n_frames);
  for (guint i = 0; times->count > 0 && i < animation->n_frames; i++)
    animation->times_ms[i] = ps_frame_time_round (times->values[i % times->count]);
  return TRUE;
}

void
ps_image_apply_mask (PsImage *image, const PsImage *mask)
{
  g_autoptr (PsImage) clear = mask != NULL ? ps_image_copy (mask) : NULL;

  if (clear == NULL)
    return;
  ps_image_invert (clear, ps_image_bounds (clear));
  ps_image_blit (image, clear, 0, 0, PS_BLIT_ERASE);
}

PsConvertedImage *
ps_image_convert (const PsRecipe *recipe, gboolean animated, GError **error)
{
  g_autoptr (PsConvertedImage) converted = g_new0 (PsConvertedImage, 1);
  guint count = animated ? g_strv_length (recipe->sources) : 1;

  converted->animation = g_new0 (PsAnimation, 1);
  if (!ps_animation_check_count (count, error))
    return NULL;
  for (guint i = 0; i < count; i++)
    if (!add_source (converted, recipe->sources[i], recipe, animated, error))
      {
        ps_prefix_path (error, recipe->sources[i]);
        return NULL;
      }
  if (animated && !ps_animation_set_times (converted->animation, &recipe->time, error))
    return NULL;
  return g_steal_pointer (&converted);
}

void
ps_converted_image_free (PsConvertedImage *converted)
{
  if (converted == NULL)
    return;
  ps_animation_free (converted->animation);
  ps_image_free (converted->mask);
  ps_nine_slice_free (converted->nine_slice);
  g_free (converted);
}
