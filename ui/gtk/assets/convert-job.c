#include "convert-job.h"

#include "asset-look.h"
#include "image-source.h"

#define PICTURE_SIZE 512

void
ps_convert_job_free (PsConvertJob *job)
{
  ps_asset_unref (job->asset);
  g_free (job->used_text);
  g_free (job->sample_text);
  g_clear_error (&job->error);
  ps_image_free (job->sample);
  g_clear_object (&job->picture);
  g_free (job);
}

static void
convert_font (PsConvertJob *job)
{
  PsRecipe *recipe = job->asset->recipe;
  g_autoptr (PsAsset) shown = NULL;

  if (!ps_asset_convert (job->asset, job->used_text, &job->error) && job->new_source)
    {
      int size = recipe->size;

      recipe->size = 0;
      if (ps_asset_convert (job->asset, job->used_text, NULL))
        g_clear_error (&job->error);
      else
        recipe->size = size;
    }
  if (job->error != NULL)
    return;
  /* A font that follows the text would take up the sample's characters. */
  shown = ps_asset_copy (job->asset);
  if (ps_recipe_follows_text (recipe))
    ps_asset_convert (shown, job->sample_text, NULL);
  job->sample = ps_font_draw_sample (shown->font, job->sample_text, NULL);
}

/* Picks pixels without averaging them, as the view smooths the picture when it draws it. */
static GdkPixbuf *
reduce (const PsColourView *view)
{
  int step = (MAX (view->width, view->height) + PICTURE_SIZE - 1) / PICTURE_SIZE;
  int channels = view->has_alpha ? 4 : 3;
  int width = MAX (view->width / step, 1), height = MAX (view->height / step, 1);
  GdkPixbuf *picture = gdk_pixbuf_new (GDK_COLORSPACE_RGB, view->has_alpha, 8, width, height);

  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x++)
      memcpy (gdk_pixbuf_get_pixels (picture) + y * gdk_pixbuf_get_rowstride (picture)
                  + x * channels,
              view->origin + (y * view->step_y + x * view->step_x) * step, channels);
  return picture;
}

/* Returns the number of frames. */
static guint
load_picture (PsConvertJob *job)
{
  g_autoptr (PsRecipe) recipe = ps_recipe_new (NULL);
  g_autoptr (PsImageSource) source = NULL;
  PsColourView view;
  PsRect bounds;
  guint time_ms;

  recipe->fit = (PsNumbers){ 2, { PICTURE_SIZE, PICTURE_SIZE } };
  source = ps_image_source_open (job->asset->recipe->sources[0], recipe, NULL);
  if (source == NULL || !ps_image_source_next (source, &view, &bounds, &time_ms, NULL))
    return 0;
  job->picture = reduce (&view);
  job->picture_width = bounds.width;
  job->picture_height = bounds.height;
  return ps_image_source_count_frames (source);
}

static void
convert_image (PsConvertJob *job)
{
  guint n_frames = job->wants_picture ? load_picture (job) : 0;
  PsRecipe *recipe = job->asset->recipe;

  if (job->new_source && recipe->fit.count == 0
      && (job->picture_width > job->screen.width || job->picture_height > job->screen.height))
    recipe->fit = (PsNumbers){ 2, { job->screen.width, job->screen.height } };
  if (job->choose_type && n_frames > 1 && n_frames <= PS_MAX_FRAMES)
    job->asset->type = PS_ASSET_ANIMATION;
  if (job->asset->type == PS_ASSET_ANIMATION)
    recipe->mask = FALSE;
  ps_asset_convert (job->asset, NULL, &job->error);
}

static void
run (GTask *task, gpointer owner, gpointer data, GCancellable *cancellable)
{
  PsConvertJob *job = data;

  if (job->asset->type == PS_ASSET_FONT)
    convert_font (job);
  else
    convert_image (job);
  g_task_return_pointer (task, job, (GDestroyNotify) ps_convert_job_free);
}

void
ps_convert_job_start (PsConvertJob *job, GAsyncReadyCallback callback, gpointer data)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, callback, data);

  g_task_set_task_data (task, job, NULL);
  g_task_run_in_thread (task, run);
}

PsConvertJob *
ps_convert_job_finish (GAsyncResult *result)
{
  return g_task_propagate_pointer (G_TASK (result), NULL);
}
