#include "animation.h"

#include "device-file.h"

/* Assumed, where the manuals differ or are silent: a count of one byte, then all offsets, then all
 * times, little-endian, with offsets from the start of the file. */
#define COUNT_SIZE 1
#define OFFSET_SIZE 4
#define TIME_SIZE 2

PsAnimation *
ps_animation_copy (const PsAnimation *animation)
{
  PsAnimation *copy = g_memdup2 (animation, sizeof *animation);

  for (guint i = 0; i < copy->n_frames; i++)
    copy->frames[i] = ps_image_copy (animation->frames[i]);
  return copy;
}

void
ps_animation_free (PsAnimation *animation)
{
  for (guint i = 0; animation != NULL && i < animation->n_frames; i++)
    ps_image_free (animation->frames[i]);
  g_free (animation);
}

static gsize
header_size (guint n_frames)
{
  return COUNT_SIZE + n_frames * (OFFSET_SIZE + TIME_SIZE);
}

gboolean
ps_animation_check_count (guint n_frames, GError **error)
{
  if (n_frames == 0 || n_frames > PS_MAX_FRAMES)
    return ps_fail (error, PS_ERROR_LIMIT, _ ("An animation has 1 to %d frames, not %u"),
                    PS_MAX_FRAMES, n_frames);
  return TRUE;
}

static PsImage *
read_frame (GBytes *file, gsize offset, guint n_frames, GError **error)
{
  PsReader reader = ps_reader_from_bytes (file);

  if (offset < header_size (n_frames) || offset >= reader.size)
    {
      ps_fail (error, PS_ERROR_INVALID, _ ("Its offset is %lu, outside the data (%lu to %lu)"),
               (gulong) offset, (gulong) header_size (n_frames), (gulong) reader.size);
      return NULL;
    }
  ps_reader_take (&reader, offset);
  return ps_read_bitmap (&reader, PS_PACK_ROWS, error);
}

PsAnimation *
ps_animation_decode (GBytes *file, GError **error)
{
  PsReader reader = ps_reader_from_bytes (file);
  g_autoptr (PsAnimation) animation = g_new0 (PsAnimation, 1);
  guint count = ps_reader_le (&reader, COUNT_SIZE);

  if (!ps_animation_check_count (count, error)
      || !ps_reader_need (&reader, header_size (count) - COUNT_SIZE, error))
    return NULL;
  for (guint i = 0; i < count; i++)
    {
      animation->frames[i] = read_frame (file, ps_reader_le (&reader, OFFSET_SIZE), count, error);
      if (animation->frames[i] == NULL)
        {
          g_prefix_error (error, _ ("Frame %u: "), i + 1);
          return NULL;
        }
      animation->n_frames++;
    }
  for (guint i = 0; i < count; i++)
    animation->times_ms[i] = ps_reader_le (&reader, TIME_SIZE) * PS_FRAME_TICK_MS;
  return g_steal_pointer (&animation);
}

GBytes *
ps_animation_encode (const PsAnimation *animation, GError **error)
{
  g_autoptr (GByteArray) out = g_byte_array_new ();
  g_autoptr (GByteArray) frames = g_byte_array_new ();

  if (!ps_animation_check_count (animation->n_frames, error))
    return NULL;
  ps_append_le (out, animation->n_frames, COUNT_SIZE);
  for (guint i = 0; i < animation->n_frames; i++)
    {
      ps_append_le (out, header_size (animation->n_frames) + frames->len, OFFSET_SIZE);
      if (!ps_append_size (frames, animation->frames[i], error))
        {
          g_prefix_error (error, _ ("Frame %u: "), i + 1);
          return NULL;
        }
      ps_image_pack (animation->frames[i], PS_PACK_ROWS, frames);
    }
  for (guint i = 0; i < animation->n_frames; i++)
    ps_append_le (out, MIN (animation->times_ms[i], PS_MAX_FRAME_TIME_MS) / PS_FRAME_TICK_MS,
                  TIME_SIZE);
  g_byte_array_append (out, frames->data, frames->len);
  return g_byte_array_free_to_bytes (g_steal_pointer (&out));
}

gboolean
ps_file_is_like_animation (GBytes *file)
{
  PsReader reader = ps_reader_from_bytes (file);
  guint count = ps_reader_le (&reader, COUNT_SIZE);

  return ps_reader_le (&reader, OFFSET_SIZE) == header_size (count);
}

guint
ps_frame_time_round (guint time_ms)
{
  guint ticks = (MIN (time_ms, PS_MAX_FRAME_TIME_MS) + PS_FRAME_TICK_MS / 2) / PS_FRAME_TICK_MS;

  return MAX (ticks, 1) * PS_FRAME_TICK_MS;
}
