/* Compiles one screen.
 *
 * All artwork that can be is sent first, as one picture. What only the firmware or the runtime can
 * draw follows, back to front; artwork that lies over any of that is "late", and is sent in its
 * turn as a change to what the emulator shows by then. */
#include "compiler.h"

#include <string.h>

typedef struct
{
  PsCompiler *compiler;
  const PsScreen *screen;
  guint number;
  GPtrArray *drawings;
  GPtrArray *looks; /* For each drawing, an array or NULL. */
  gboolean *late;   /* For each drawing. */
  PsWriter writer;
  PsEmulator *emulator;
  guint fed;        /* Bytes that the emulator has had. */
  PsImage *pending; /* Its frame with late artwork that is not sent yet, or NULL. */
  guint state_size; /* Its first byte tells whether the background shows. */
} Job;

static void
stop_leftovers (const PsCompiler *compiler, GByteArray *out)
{
  const PsLeftovers *leftovers = &compiler->leftovers;
  const PsTarget *target = compiler->target;

  for (guint i = 0; i < leftovers->n_animations; i++)
    PS_ENCODE (out, target, PS_CMD_PLAY_ANIMATION, i, FALSE);
  /* A scrolling label stops by becoming a plain one, which nothing writes to. */
  for (guint i = 0; i < leftovers->n_scrollers; i++)
    PS_ENCODE (out, target, PS_CMD_INIT_LABEL, PS_MAX_LABELS - 1 - i, 0, 0, 0, 0, 0, 0, 1, 0, 0);
  if (leftovers->sliders)
    PS_ENCODE (out, target, PS_CMD_DELETE_SLIDERS);
  if (leftovers->regions && target->generation == PS_GENERATION_MODERN)
    PS_ENCODE (out, target, PS_CMD_DELETE_REGIONS);
}

static void
paint_drawing (Job *job, guint index, PsImage *image)
{
  const PsDrawing *drawing = job->drawings->pdata[index];

  if (drawing->part != NULL && drawing->part->n_looks > 0 && !job->compiler->preview)
    job->looks->pdata[index] = ps_compiler_make_looks (job->compiler, drawing, image);
  ps_drawing_paint (drawing, ps_drawing_first_look (drawing), image);
}

static gboolean
is_drawn_by_runtime (const PsDrawing *drawing)
{
  return ps_drawing_is_live (drawing) && drawing->part->n_looks == 0;
}

static gboolean
has_artwork (const PsDrawing *drawing)
{
  for (guint i = 0; i < drawing->items->len; i++)
    if (g_array_index (drawing->items, PsItem, i).type != PS_ITEM_COMMANDS)
      return TRUE;
  return FALSE;
}

static void
send_early_artwork (Job *job)
{
  const PsModel *model = job->compiler->target->model;
  g_autoptr (PsImage) wanted = ps_image_new (model->width, model->height);
  g_autoptr (PsImage) drawn_later = ps_image_new (model->width, model->height);
  g_autoptr (GPtrArray) items = g_ptr_array_new ();

  for (guint i = 0; i < job->drawings->len; i++)
    {
      const PsDrawing *drawing = job->drawings->pdata[i];
      int look = ps_drawing_first_look (drawing);

      job->late[i] = has_artwork (drawing) && ps_drawing_touches (drawing, drawn_later);
      if (!job->late[i])
        paint_drawing (job, i, wanted);
      for (guint j = 0; j < drawing->items->len; j++)
        {
          PsItem *item = &g_array_index (drawing->items, PsItem, j);

          if (job->late[i] || item->type == PS_ITEM_COMMANDS)
            ps_image_fill (drawn_later, item->box, TRUE);
          else if (ps_item_in_look (item, look))
            g_ptr_array_add (items, item);
        }
      if (is_drawn_by_runtime (drawing))
        ps_image_fill (drawn_later, drawing->part->box, TRUE);
    }
  ps_compiler_send_artwork (job->compiler, &job->writer, items, wanted);
}

static const PsImage *
catch_up (Job *job)
{
  PsCompiler *compiler = job->compiler;
  GByteArray *out = job->writer.out;

  /* Files that do not fit are an error of their own, and are missing from the picture. */
  if (ps_file_set_count (compiler->fresh_files) > 0)
    {
      ps_emulator_put_files (job->emulator, compiler->fresh_files, NULL);
      ps_file_set_free (compiler->fresh_files);
      compiler->fresh_files = ps_file_set_new ();
    }
  ps_emulator_feed (job->emulator, out->data + job->fed, out->len - job->fed);
  job->fed = out->len;
  return ps_emulator_get_frame (job->emulator);
}

static void
send_late_artwork (Job *job)
{
  g_autoptr (PsImage) wanted = g_steal_pointer (&job->pending);

  if (wanted != NULL)
    ps_compiler_send_change (job->compiler, job->writer.out, ps_emulator_get_frame (job->emulator),
                             wanted, job->compiler->stored);
}

static void
append_bytes (void *user, const uint8_t *bytes, size_t count)
{
  g_byte_array_append (user, bytes, count);
}

static void
send_part (Job *job, guint index)
{
  const PsDrawing *drawing = job->drawings->pdata[index];
  const PsPart *part = drawing->part;
  PsCompiler *compiler = job->compiler;
  guint state = job->state_size;
  panel_part_t entry;

  job->state_size += ps_runtime_state_size (part);
  compiler->program->state_size = MAX (compiler->program->state_size, job->state_size);
  if (job->state_size >= PS_MAX_STATE_SIZE)
    {
      job->state_size = state;
      return;
    }
  entry = ps_compiler_add_part (compiler, drawing, job->looks->pdata[index], job->screen->name,
                                job->number, state);
  if (is_drawn_by_runtime (drawing))
    send_late_artwork (job);
  if (part->typeface.font != NULL && part->type != PS_PART_LABEL && part->type != PS_PART_SCROLLER)
    ps_writer_prepare_text (&job->writer, compiler->target);
  panel_init (&compiler->runtime->lcd, append_bytes, job->writer.out);
  ps_runtime_prime (compiler->runtime, &entry, part);
}

static void
send_rest (Job *job, guint index)
{
  const PsDrawing *drawing = job->drawings->pdata[index];

  if (job->late[index])
    {
      if (job->pending == NULL)
        job->pending = ps_image_copy (catch_up (job));
      paint_drawing (job, index, job->pending);
    }
  for (guint i = 0; i < drawing->items->len; i++)
    {
      const PsItem *item = &g_array_index (drawing->items, PsItem, i);

      if (item->type != PS_ITEM_COMMANDS)
        continue;
      send_late_artwork (job);
      if (item->asset != NULL)
        ps_compiler_use_asset (job->compiler, item->asset);
      g_byte_array_append (job->writer.out, item->bytes->data, item->bytes->len);
    }
  if (drawing->part != NULL)
    send_part (job, index);
}

/* Takes the commands and `takeover`, and adds the screen to the program. */
static void
finish (Job *job, PsBuiltScreen *built, GByteArray *takeover)
{
  PsCompiler *compiler = job->compiler;
  const char *name = job->screen->name;
  g_autofree char *state_remark = g_strconcat (name, ": its first state", NULL);
  g_autofree char *takeover_remark = g_strconcat (name, ": once it is up", NULL);
  GByteArray *stream = job->writer.out, *state = g_byte_array_new ();
  panel_screen_t entry = { 0 };

  if (compiler->stored)
    {
      entry.id = job->screen->id;
      built->script = g_byte_array_free_to_bytes (stream);
      ps_file_set_put (compiler->build->files, PS_FILE_SCRIPT, entry.id, built->script);
      g_hash_table_insert (compiler->program->file_names, ps_file_name (PS_FILE_SCRIPT, entry.id),
                           g_strdup (name));
      stream = g_byte_array_new ();
      PS_ENCODE (stream, compiler->target, PS_CMD_RUN_SCRIPT, entry.id);
    }
  entry.streams = ps_program_add_stream (compiler->program, stream, name);
  built->stream = g_bytes_ref (compiler->program->blobs->pdata[compiler->program->blobs->len - 1]);
  compiler->runtime->lcd.state[0] = job->screen->use_background;
  compiler->program->state_size = MAX (compiler->program->state_size, job->state_size);
  g_byte_array_append (state, compiler->runtime->lcd.state, job->state_size);
  ps_program_add_stream (compiler->program, state, state_remark);
  ps_program_add_stream (compiler->program, takeover, takeover_remark);
  g_array_append_val (compiler->program->screens, entry);
}

static void
free_looks (gpointer looks)
{
  if (looks != NULL)
    g_ptr_array_unref (looks);
}

PsBuiltScreen *
ps_compiler_add_screen (PsCompiler *compiler, const PsScreen *screen, guint number)
{
  GPtrArray *problems = compiler->build->problems;
  g_autoptr (GPtrArray) drawings = ps_scene_draw (compiler->project, screen, problems);
  g_autoptr (GPtrArray) looks = g_ptr_array_new_with_free_func (free_looks);
  g_autoptr (PsEmulator) emulator = ps_emulator_new (compiler->target);
  g_autofree gboolean *late = g_new0 (gboolean, drawings->len + 1);
  Job job = {
    compiler, screen, number, drawings, looks, late, .emulator = emulator, .state_size = 1
  };
  PsBuiltScreen *built = g_new0 (PsBuiltScreen, 1);
  GByteArray *takeover;

  ps_check_drawings (compiler->project, screen, drawings, problems);
  ps_compiler_forget_needs (compiler);
  g_ptr_array_set_size (looks, (int) drawings->len);
  ps_writer_init (&job.writer);
  /* The host hears of the screen at once, and stops writing to the last one. */
  if (compiler->stored)
    {
      const guint8 notice[] = { PANEL_SCREEN_NOTICE, screen->id };

      PS_ENCODE_DATA (job.writer.out, compiler->target, notice, sizeof notice, PS_CMD_ECHO,
                      sizeof notice);
    }
  stop_leftovers (compiler, job.writer.out);
  send_early_artwork (&job);
  for (guint i = 0; i < drawings->len; i++)
    send_rest (&job, i);
  send_late_artwork (&job);
  takeover = ps_compiler_send_inputs (compiler, job.writer.out, drawings, looks);

  built->name = g_strdup (screen->name);
  built->frame = ps_image_copy (catch_up (&job));
  finish (&job, built, takeover);
  return built;
}
