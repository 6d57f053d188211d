/* One conversion for the convert dialog, on a worker thread. */
#pragma once

#include "asset.h"

#include <gtk/gtk.h>

typedef struct
{
  /* What to do. The job owns all of it. */
  PsAsset *asset;
  char *used_text, *sample_text;
  /* The source was just chosen, so the job may adapt the recipe to it: a bitmap font's own size, or
   * `screen` as the box for an image that is too large. */
  gboolean new_source;
  gboolean choose_type; /* An animated source may make the asset an animation. */
  PsRect screen;
  gboolean wants_picture;

  /* The results. */
  GError *error;
  PsImage *sample;                   /* Of a font. */
  GdkPixbuf *picture;                /* An image's source, upright and reduced; or NULL. */
  int picture_width, picture_height; /* Its own size. */
} PsConvertJob;

void ps_convert_job_free (PsConvertJob *job);
/* Takes the job. `callback` gets it back from ps_convert_job_finish (). */
void ps_convert_job_start (PsConvertJob *job, GAsyncReadyCallback callback, gpointer data);
PsConvertJob *ps_convert_job_finish (GAsyncResult *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsConvertJob, ps_convert_job_free)
