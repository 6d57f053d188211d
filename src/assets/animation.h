/* An animation: frames and how long each is shown. */
#pragma once

#include "errors.h"
#include "image.h"

#define PS_MAX_FRAMES 32
/* The unit of time in the device file. */
#define PS_FRAME_TICK_MS 100
#define PS_MAX_FRAME_TIME_MS (G_MAXUINT16 * PS_FRAME_TICK_MS)

typedef struct
{
  guint n_frames;
  PsImage *frames[PS_MAX_FRAMES];
  guint times_ms[PS_MAX_FRAMES]; /* Multiples of PS_FRAME_TICK_MS. */
} PsAnimation;

PsAnimation *ps_animation_copy (const PsAnimation *animation);
void ps_animation_free (PsAnimation *animation);
gboolean ps_animation_check_count (guint n_frames, GError **error);
PsAnimation *ps_animation_decode (GBytes *file, GError **error);
GBytes *ps_animation_encode (const PsAnimation *animation, GError **error);
/* Whether the first offset points just behind the header. */
gboolean ps_file_is_like_animation (GBytes *file);
/* The nearest time that a file can hold, and at least one tick. */
guint ps_frame_time_round (guint time_ms);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsAnimation, ps_animation_free)
