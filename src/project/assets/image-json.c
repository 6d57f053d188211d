/* The pixels of bitmaps, 9-slices and animations in the project file, one row a line. */
#include "rows.h"

#include "bitmap-file.h"
#include "image-convert.h"

static const char *const guide_keys[] = { "top", "bottom", "left", "right" };

/* `mask` may be NULL. */
static PsImage *
read_image (JsonObject *object, PsImage **mask, GError **error)
{
  JsonNode *rows = ps_entry_find (object, "rows");
  PsImage *image = NULL;
  int width = 0;

  if (rows == NULL)
    ps_fail (error, PS_ERROR_INVALID, _ ("A frame needs “rows”"));
  else if (ps_entry_get_int (object, "width", 1, PS_MAX_BITMAP_SIZE, &width, error))
    image = ps_rows_read (rows, width, mask, error);
  return image;
}

static gboolean
read_frame (PsAnimation *animation, JsonNode *node, int time_ms, GError **error)
{
  static const char *const keys[] = { "time", "width", "rows", NULL };
  JsonObject *object = JSON_NODE_HOLDS_OBJECT (node) ? json_node_get_object (node) : NULL;
  PsImage *frame;

  if (object != NULL
      && (!ps_entry_check_keys (object, keys, error)
          || !ps_entry_get_int (object, "time", 0, PS_MAX_FRAME_TIME_MS, &time_ms, error)))
    return FALSE;
  frame = object != NULL ? read_image (object, NULL, error) : ps_rows_read (node, 0, NULL, error);
  if (frame == NULL)
    return FALSE;
  animation->times_ms[animation->n_frames] = time_ms > 0 ? ps_frame_time_round (time_ms) : 0;
  animation->frames[animation->n_frames++] = frame;
  return TRUE;
}

static gboolean
read_frames (PsAsset *asset, JsonObject *object, GError **error)
{
  const PsNumbers *times = &asset->recipe->time;
  JsonArray *frames = NULL;

  if (!ps_entry_get_list (object, "frames", &frames, error))
    return FALSE;
  if (frames == NULL)
    return TRUE;
  if (!ps_animation_check_count (json_array_get_length (frames), error))
    return ps_entry_blame (error, "frames");
  asset->animation = g_new0 (PsAnimation, 1);
  for (guint i = 0; i < json_array_get_length (frames); i++)
    if (!read_frame (asset->animation, json_array_get_element (frames, i),
                     times->count > 0 ? times->values[i % times->count] : PS_FRAME_TICK_MS, error))
      {
        g_prefix_error (error, "frames[%u]: ", i);
        return FALSE;
      }
  /* Without a source the frames are all there is, and each now has its time. */
  if (asset->recipe->sources == NULL)
    asset->recipe->time.count = 0;
  return TRUE;
}

gboolean
ps_images_from_json (PsAsset *asset, JsonObject *object, GError **error)
{
  PsImage *image;

  if (!ps_entry_get_flag (object, "edited", &asset->edited, error))
    return FALSE;
  if (asset->type == PS_ASSET_ANIMATION)
    return read_frames (asset, object, error);
  if (ps_entry_find (object, "rows") == NULL)
    return TRUE;
  image = read_image (object, &asset->mask, error);
  if (image == NULL)
    return ps_entry_blame (error, "rows");
  if (asset->recipe->mask && asset->mask == NULL)
    {
      asset->mask = ps_image_new (image->width, image->height);
      ps_image_fill (asset->mask, ps_image_bounds (image), TRUE);
    }
  if (asset->type == PS_ASSET_NINE_SLICE)
    asset->nine_slice = ps_nine_slice_new (image);
  else
    asset->image = image;
  return TRUE;
}

/* What was drawn stays readable; what was converted is four times shorter in hex. */
static void
write_rows (const PsAsset *asset, const PsImage *image, const char *indent, GString *out)
{
  gboolean art = asset->recipe->sources == NULL || asset->mask != NULL;

  if (!art)
    ps_entry_put_int (out, "width", image->width);
  ps_json_append_key (out, ", ", "rows");
  for (int y = 0; y < image->height; y++)
    {
      g_autoptr (PsImage) row = ps_image_crop (image, (PsRect){ 0, y, image->width, 1 });

      g_string_append_printf (out, "%s\n%s  \"", y > 0 ? "," : "[", indent);
      if (art)
        ps_row_append_art (out, image, asset->mask, y);
      else
        ps_hex_append (out, row);
      g_string_append_c (out, '"');
    }
  g_string_append_printf (out, "\n%s]", indent);
}

void
ps_images_to_json (const PsAsset *asset, GString *out)
{
  ps_entry_put_flag (out, "edited", asset->edited);
  if (asset->type != PS_ASSET_ANIMATION)
    {
      write_rows (asset, ps_asset_get_image (asset, 0), "    ", out);
      return;
    }
  ps_json_append_key (out, ", ", "frames");
  for (guint i = 0; i < asset->animation->n_frames; i++)
    {
      g_string_append (out, i > 0 ? "," PS_ENTRY_LINE "{" : "[" PS_ENTRY_LINE "{");
      ps_entry_put_int (out, "time", (int) asset->animation->times_ms[i]);
      write_rows (asset, asset->animation->frames[i], "      ", out);
      g_string_append (out, " }");
    }
  g_string_append (out, "\n    ]");
}

gboolean
ps_guides_from_json (PsNineSlice *slice, JsonObject *object, GError **error)
{
  int *const guides[] = { &slice->top, &slice->bottom, &slice->left, &slice->right };

  for (gsize i = 0; i < G_N_ELEMENTS (guides); i++)
    if (!ps_entry_get_int (object, guide_keys[i], 0, PS_MAX_BITMAP_SIZE, guides[i], error))
      return FALSE;
  return ps_nine_slice_check (slice, error);
}

void
ps_guides_to_json (const PsNineSlice *slice, GString *out)
{
  const int guides[] = { slice->top, slice->bottom, slice->left, slice->right };

  for (gsize i = 0; i < G_N_ELEMENTS (guides); i++)
    ps_entry_put_int (out, guide_keys[i], guides[i]);
}
