/* Turns the parts of widgets into entries of the runtime's tables. */
#include "compiler.h"

#include "text-layout.h"

/* The asset, if the look is one bitmap that hides all of the part's box. */
static const PsAsset *
covering_bitmap (const PsCompiler *compiler, const PsDrawing *drawing, int look)
{
  const PsItem *only = NULL;

  for (guint i = 0; i < drawing->items->len; i++)
    {
      const PsItem *item = &g_array_index (drawing->items, PsItem, i);

      if (!ps_item_in_look (item, look))
        continue;
      if (only != NULL)
        return NULL;
      only = item;
    }
  if (only == NULL || only->type != PS_ITEM_BITMAP || only->asset->mask != NULL
      || !ps_rect_equal (only->box, drawing->part->box)
      || only->asset->id > compiler->target->max_file_id)
    return NULL;
  return only->asset;
}

GPtrArray *
ps_compiler_make_looks (PsCompiler *compiler, const PsDrawing *drawing, const PsImage *beneath)
{
  const PsPart *part = drawing->part;
  GPtrArray *looks = g_ptr_array_new_with_free_func ((GDestroyNotify) g_byte_array_unref);
  g_autoptr (GPtrArray) pictures = g_ptr_array_new_with_free_func ((GDestroyNotify) ps_image_free);
  g_autoptr (PsImage) varying = ps_image_new (beneath->width, beneath->height);
  gboolean in_script = part->type == PS_PART_BUTTON && ps_compiler_is_scripted (compiler, part);

  for (guint look = 0; look < part->n_looks; look++)
    {
      PsImage *picture = ps_image_copy (beneath);
      g_autoptr (PsImage) difference = NULL;

      ps_drawing_paint (drawing, (int) look, picture);
      g_ptr_array_add (pictures, picture);
      difference = ps_image_difference (picture, pictures->pdata[0]);
      ps_image_blit_clipped (varying, difference, 0, 0, PS_BLIT_INK, part->box);
    }
  /* Any look may follow any other, so each sends all the pixels that vary. */
  for (guint look = 0; look < part->n_looks; look++)
    {
      const PsAsset *bitmap = covering_bitmap (compiler, drawing, (int) look);
      g_autoptr (PsImage) worst = ps_image_difference (pictures->pdata[look], varying);
      GByteArray *out = g_byte_array_new ();

      if (bitmap != NULL)
        PS_ENCODE (out, compiler->target, PS_CMD_BITMAP, bitmap->id, part->box.x, part->box.y);
      else
        ps_compiler_send_change (compiler, out, worst, pictures->pdata[look], in_script);
      g_ptr_array_add (looks, out);
    }
  return looks;
}

typedef struct
{
  PsCompiler *compiler;
  const PsPart *part;
  const char *screen, *name;
  panel_part_t entry;
} Maker;

/* Takes `bytes`. A part's streams follow each other. */
static void
add_stream (Maker *maker, GByteArray *bytes, const char *what)
{
  g_autofree char *remark = g_strconcat (maker->screen, ", ", maker->name, ": ", what, NULL);
  guint16 index = ps_program_add_stream (maker->compiler->program, bytes, remark);

  if (maker->entry.data == 0)
    maker->entry.data = index;
}

#define ADD_COMMAND(maker, what, ...)                                                              \
  G_STMT_START                                                                                     \
  {                                                                                                \
    GByteArray *command = g_byte_array_new ();                                                     \
    PS_ENCODE (command, (maker)->compiler->target, __VA_ARGS__);                                   \
    add_stream (maker, command, what);                                                             \
  }                                                                                                \
  G_STMT_END

static void
add_unit (Maker *maker)
{
  const PsPart *part = maker->part;
  const PsProgram *program = maker->compiler->program;
  int own_spacing = g_array_index (program->fonts, panel_font_t, maker->entry.font).spacing;
  GByteArray *codes = ps_font_map_text (part->typeface.font, part->unit, NULL);
  int advance = ps_typeface_measure (&part->typeface, part->unit) + part->typeface.spacing;

  if (advance - own_spacing > part->box.width)
    g_byte_array_set_size (codes, 0);
  maker->entry.count = codes->len > 0 ? advance : 0;
  if (part->type == PS_PART_LABEL)
    g_byte_array_append (codes, (const guint8 *) "", 1);
  add_stream (maker, codes, "the end of its text");
}

static void
add_window_streams (Maker *maker)
{
  const PsTarget *target = maker->compiler->target;
  GByteArray *enter = g_byte_array_new (), *leave = g_byte_array_new ();

  PS_ENCODE (enter, target, PS_CMD_SET_WINDOW, maker->part->id);
  PS_ENCODE (enter, target, PS_CMD_AUTO_SCROLL_ON);
  PS_ENCODE (leave, target, PS_CMD_SET_WINDOW, 0);
  PS_ENCODE (leave, target, PS_CMD_AUTO_SCROLL_OFF);
  add_stream (maker, enter, "goes to the window");
  add_stream (maker, leave, "leaves it");
  ADD_COMMAND (maker, "clears it", PS_CMD_CLEAR_WINDOW, maker->part->id);
}

/* The runtime draws on paper, so what the mask hides is paper. */
static void
add_slice (Maker *maker, const PsAsset *asset)
{
  g_autoptr (PsImage) image = NULL;
  GBytes *file = NULL;

  if (asset != NULL)
    {
      PsNineSlice slice = *asset->nine_slice;

      slice.image = image = ps_image_copy (slice.image);
      if (asset->mask != NULL)
        {
          g_autoptr (PsImage) hidden = ps_image_copy (asset->mask);

          ps_image_invert (hidden, ps_image_bounds (hidden));
          ps_image_blit (image, hidden, 0, 0, PS_BLIT_ERASE);
        }
      file = ps_nine_slice_encode (&slice, NULL);
    }
  add_stream (maker, file != NULL ? g_bytes_unref_to_array (file) : g_byte_array_new (),
              "a 9-slice");
}

static void
add_frame_times (Maker *maker)
{
  const PsAnimation *animation = maker->part->assets[0]->animation;
  GByteArray *times = g_byte_array_new ();

  for (guint i = 0; i < animation->n_frames; i++)
    {
      guint8 ticks = CLAMP (animation->times_ms[i] / PS_FRAME_TICK_MS, 1, G_MAXUINT8);

      g_byte_array_append (times, &ticks, 1);
    }
  maker->entry.count = animation->n_frames;
  add_stream (maker, times, "the times of its frames");
}

static void
add_details (Maker *maker)
{
  const PsPart *part = maker->part;

  switch (part->type)
    {
    case PS_PART_LABEL:
    case PS_PART_DRAWN_LABEL:
      add_unit (maker);
      break;
    case PS_PART_DRAWN_SCROLLER:
      maker->entry.max = (gint32) part->interval_ms;
      break;
    case PS_PART_WINDOW:
      add_window_streams (maker);
      break;
    case PS_PART_DRAWN_WINDOW:
      maker->entry.max = (gint32) part->capacity;
      break;
    case PS_PART_SLICE_BAR:
    case PS_PART_SLICE_CHART:
      add_slice (maker, part->assets[0]);
      add_slice (maker, part->assets[1]);
      break;
    case PS_PART_ANIMATION:
      ADD_COMMAND (maker, "stops it", PS_CMD_PLAY_ANIMATION, part->id, FALSE);
      ADD_COMMAND (maker, "plays it", PS_CMD_PLAY_ANIMATION, part->id, TRUE);
      break;
    case PS_PART_DRAWN_ANIMATION:
      add_frame_times (maker);
      break;
    default:
      break;
    }
}

static gboolean
is_chart (const PsPart *part)
{
  return part->type >= PS_PART_CHART && part->type <= PS_PART_SLICE_CHART;
}

static PsSetter
setter_of (const PsPart *part)
{
  if (part->type == PS_PART_WINDOW || part->type == PS_PART_DRAWN_WINDOW)
    return PS_SETTER_PRINT;
  if (is_chart (part))
    return PS_SETTER_SAMPLE;
  if (part->text != NULL && !part->numeric)
    return PS_SETTER_TEXT;
  if (part->type >= PS_PART_KEY && part->type != PS_PART_TOGGLE
      && part->type != PS_PART_DRAWN_SLIDER)
    return PS_SETTER_NONE;
  return PS_SETTER_NUMBER;
}

static void
add_control (const Maker *maker, const PsKind *kind)
{
  PsProgram *program = maker->compiler->program;
  const PsPart *part = maker->part;
  PsControl control = {
    g_string_chunk_insert_const (program->strings, maker->screen),
    g_string_chunk_insert (program->strings, maker->name),
    kind,
    setter_of (part),
    part->min,
    part->max,
    part->n_samples > 0 ? CLAMP (part->samples[part->n_samples - 1], part->min, part->max)
                        : part->value,
    g_string_chunk_insert (program->strings, part->text != NULL ? part->text : ""),
  };

  g_array_append_val (program->controls, control);
}

static panel_part_t
make_entry (const PsCompiler *compiler, const PsPart *part)
{
  int length = part->mode % 2 == 1 ? part->box.width : part->box.height;
  guint target = 0;

  if (part->target != NULL && g_ptr_array_find (compiler->project->screens, part->target, &target))
    target++;
  return (panel_part_t){
    .type = part->type,
    .flags = (part->inverted ? PANEL_INVERTED : 0) | (part->reversed ? PANEL_REVERSED : 0)
             | (ps_compiler_is_scripted (compiler, part) ? PANEL_SCRIPTED : 0),
    .id = part->type >= PS_PART_KEY ? ps_part_code (part) : part->id,
    .box = { part->box.x, part->box.y, part->box.width, part->box.height },
    .length = length,
    .breadth = part->mode % 2 == 1 ? part->box.height : part->box.width,
    .travel = length
              - (is_chart (part)                ? 1
                 : part->type >= PS_PART_SLIDER ? (int) part->size
                                                : 0),
    .mode = part->mode,
    .style = part->style,
    .size = part->size,
    .count =
        part->type == PS_PART_WINDOW || part->type == PS_PART_DRAWN_WINDOW ? 0 : part->capacity,
    .target = target,
    .min = part->min,
    .max = part->max,
  };
}

panel_part_t
ps_compiler_add_part (PsCompiler *compiler, const PsDrawing *drawing, const GPtrArray *looks,
                      const char *screen_name, guint screen, guint state)
{
  const PsPart *part = drawing->part;
  GArray *parts = compiler->program->parts;
  Maker maker = { compiler, part,
                  drawing->in_background ? compiler->project->background->name : screen_name,
                  drawing->widget->name, make_entry (compiler, part) };
  gpointer index;

  if (part->typeface.font != NULL)
    maker.entry.font = ps_compiler_add_font (compiler, part);
  for (gsize i = 0; i < G_N_ELEMENTS (part->assets); i++)
    if (part->assets[i] != NULL)
      ps_compiler_use_asset (compiler, part->assets[i]);
  if (g_hash_table_lookup_extended (compiler->background_parts, drawing->widget, NULL, &index))
    return g_array_index (parts, panel_part_t, GPOINTER_TO_UINT (index));

  maker.entry.screen = drawing->in_background ? 0 : screen;
  maker.entry.state = ps_runtime_state_size (part) > 0 ? state : 0;
  for (guint i = 0; looks != NULL && i < looks->len; i++)
    {
      const GByteArray *look = looks->pdata[i];

      add_stream (&maker, g_byte_array_append (g_byte_array_new (), look->data, look->len),
                  "a look");
    }
  add_details (&maker);
  add_control (&maker, drawing->widget->kind);
  if (drawing->in_background)
    g_hash_table_insert (compiler->background_parts, (gpointer) drawing->widget,
                         GUINT_TO_POINTER (parts->len));
  g_array_append_val (parts, maker.entry);
  return maker.entry;
}
