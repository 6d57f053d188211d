#include "c-writer.h"

#include "c-names.h"
#include "export-shared.h"
#include "wire.h"

#define BYTES_A_LINE 16

void
ps_c_append_upper (GString *out, const char *start, const char *words)
{
  g_autofree char *upper = g_ascii_strup (words, -1);

  g_string_append_printf (out, "%s%s", start, upper);
}

static void
append_constants (GString *out, const PsCNames *names)
{
  static const struct
  {
    const char *name, *feature;
    PsCommandId command;
  } opcodes[] = {
    { "DIRECT_BITMAP", "SLICES", PS_CMD_DIRECT_BITMAP },
    { "FILL_RECTANGLE", "FILL", PS_CMD_FILL_RECTANGLE },
    { "SET_CURSOR", "TEXT", PS_CMD_SET_CURSOR },
    { "UPDATE_BAR", "BAR", PS_CMD_UPDATE_BAR },
    { "UPDATE_CHART", "CHART", PS_CMD_UPDATE_CHART },
    { "UPDATE_LABEL", "TEXT", PS_CMD_UPDATE_LABEL },
  };
  const PsProgram *program = names->program;
  const PsTarget *target = program->target;

  g_string_append (out, "\nenum {\n");
  for (gsize i = 0; i < G_N_ELEMENTS (opcodes); i++)
    if (ps_template_has (names->uses, opcodes[i].feature)
        && ps_target_has (target, opcodes[i].command))
      g_string_append_printf (out, "    PANEL_OP_%s = 0x%02x,\n", opcodes[i].name,
                              ps_program_opcode (program, opcodes[i].command));
  if (ps_template_has (names->uses, "SLIDER"))
    g_string_append_printf (out, "    PANEL_SLIDER_NOTICE = 0x%02x,\n", PS_EVENT_SLIDER);
  g_string_append_printf (out,
                          "    PANEL_RESET_NOTICE = 0x%02x,\n"
                          "    PANEL_OLED_RESET_NOTICE = 0x%02x,\n"
                          "    PANEL_STREAM_STARTUP = %d,\n"
                          "    PANEL_STREAM_QUIET = %d,\n"
                          "    PANEL_STREAM_LOUD = %d,\n"
                          "    PANEL_BURST = %u /* Half of the display's input buffer. */\n"
                          "};\n\n"
                          "#define PANEL_KEYPAD %s\n",
                          PS_NOTICE_RESET, PS_NOTICE_RESET_OLED, PS_STREAM_STARTUP, PS_STREAM_QUIET,
                          PS_STREAM_LOUD, ps_program_burst (program),
                          target->model->features & PS_FEATURE_KEYPAD ? "true" : "false");
  if (ps_template_has (names->uses, "SLICES"))
    g_string_append_printf (out, "#define PANEL_DIRECT_BITMAPS %s\n",
                            ps_target_has_direct_bitmaps (target) ? "true" : "false");
}

/* C has no empty arrays. */
static void
append_bytes (GString *out, GBytes *bytes)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (bytes, &size);

  g_string_append (out, " PANEL_FLASH = {");
  for (gsize i = 0; i < size; i++)
    g_string_append_printf (out, "%s0x%02x,", i % BYTES_A_LINE == 0 ? "\n    " : " ", data[i]);
  g_string_append (out, size > 0 ? "\n};\n" : "0};\n");
}

/* Equal streams share their bytes. Adds the stream's row to `table`. */
static void
append_stream (GString *out, GString *table, GHashTable *arrays, guint index, GBytes *bytes,
               const char *remark)
{
  g_autofree char *comment = ps_c_comment (remark);
  gpointer array = GUINT_TO_POINTER (index);

  if (!g_hash_table_lookup_extended (arrays, bytes, NULL, &array))
    {
      array = GUINT_TO_POINTER (index);
      g_hash_table_insert (arrays, g_bytes_ref (bytes), array);
      g_string_append_printf (out, "\n/* %s */\nstatic const uint8_t panel_bytes_%u[]", comment,
                              index);
      append_bytes (out, bytes);
    }
  g_string_append_printf (table, "    {panel_bytes_%u, %u}, /* %u: %s */\n",
                          GPOINTER_TO_UINT (array), (guint) g_bytes_get_size (bytes), index,
                          comment);
}

static void
append_streams (GString *out, const PsCNames *names)
{
  const PsProgram *program = names->program;
  const PsFileSet *files = names->build->files;
  g_autoptr (GHashTable) arrays =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  g_autoptr (GString) table = g_string_new (NULL);

  for (guint i = 0; i < program->blobs->len; i++)
    append_stream (out, table, arrays, i, program->blobs->pdata[i], program->remarks->pdata[i]);
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      g_autoptr (GBytes) header = ps_upload_header (program->target, ps_file_set_get (files, i));
      g_autofree char *remark = g_strconcat ("uploads ", names->files->pdata[i], NULL);

      append_stream (out, table, arrays, program->blobs->len + i, header, remark);
    }
  g_string_append_printf (
      out, "\nstatic const panel_stream_t panel_streams[] PANEL_FLASH = {\n%s};\n", table->str);
}

static void
append_files (GString *out, const PsCNames *names)
{
  const PsFileSet *files = names->build->files;

  g_string_append (out, "\n#ifndef PANEL_NO_INSTALL\n");
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      GBytes *data = ps_file_set_get (files, i)->data;

      g_string_append_printf (out, "const uint8_t panel_%s[%u]", (char *) names->files->pdata[i],
                              (guint) g_bytes_get_size (data));
      append_bytes (out, data);
      g_string_append_c (out, '\n');
    }
  g_string_append (out, "static const panel_file_t panel_files[] PANEL_FLASH = {\n");
  for (guint i = 0; i < ps_file_set_count (files); i++)
    g_string_append_printf (out, "    {panel_%s, sizeof panel_%s, %u},\n",
                            (char *) names->files->pdata[i], (char *) names->files->pdata[i],
                            names->program->blobs->len + i);
  g_string_append (out, "    {NULL, 0, 0},\n};\n#endif\n");
}

static void
append_screens (GString *out, const PsCNames *names)
{
  const GArray *screens = names->program->screens;

  g_string_append (out, "\nstatic const panel_screen_t panel_screens[] PANEL_FLASH = {\n");
  for (guint i = 0; i < screens->len; i++)
    {
      const panel_screen_t *s = &g_array_index (screens, panel_screen_t, i);

      g_string_append_printf (out, "    {%u, %u}, /* %s */\n", s->streams, s->id,
                              (char *) names->screens->pdata[i]);
    }
  g_string_append (out, "};\n");
}

static void
append_fonts (GString *out, const PsProgram *program)
{
  g_string_append (out, "\nstatic const panel_range_t panel_ranges[] PANEL_FLASH = {\n");
  for (guint i = 0; i < program->ranges->len; i++)
    {
      const panel_range_t *r = &g_array_index (program->ranges, panel_range_t, i);

      g_string_append_printf (out, "    {0x%04x, %u, %u, %u},\n", r->first, r->plane, r->count,
                              r->code);
    }
  if (program->ranges->len == 0)
    g_string_append (out, "    {0, 0, 0, 0},\n");
  g_string_append (out, "};\n\nstatic const panel_font_t panel_fonts[] PANEL_FLASH = {\n");
  for (guint i = 0; i < program->fonts->len; i++)
    {
      const panel_font_t *f = &g_array_index (program->fonts, panel_font_t, i);

      g_string_append_printf (out, "    {%u, %u, %u, %u, %u, %u, %u, %u},\n", f->first_range,
                              f->range_count, f->first_code, f->space_code, f->height, f->spacing,
                              f->advances, f->select);
    }
  g_string_append (out, "};\n");
}

static void
append_parts (GString *out, const PsCNames *names)
{
  const GArray *parts = names->program->parts;

  g_string_append (out, "\nstatic const panel_part_t panel_parts[] PANEL_FLASH = {\n");
  for (guint i = 0; i < parts->len; i++)
    {
      const panel_part_t *p = &g_array_index (parts, panel_part_t, i);

      g_string_append_printf (
          out,
          "    /* %s */\n"
          "    {PANEL_%s, %u, %u, %u, {%u, %u, %u, %u}, %u, %u, %u, %u, %u, %u, "
          "%u, %u, %u, %u, %u, %d, %d},\n",
          (char *) names->widgets->pdata[i], ps_template_type_name (p->type), p->flags, p->screen,
          p->id, p->box.x, p->box.y, p->box.width, p->box.height, p->length, p->breadth, p->travel,
          p->mode, p->style, p->size, p->count, p->font, p->target, p->state, p->data, p->min,
          p->max);
    }
  g_string_append (out, "};\n");
}

void
ps_c_append_tables (GString *out, const PsCNames *names)
{
  append_constants (out, names);
  append_streams (out, names);
  append_files (out, names);
  append_screens (out, names);
  if (ps_template_has (names->uses, "TEXT"))
    append_fonts (out, names->program);
  if (ps_template_has (names->uses, "PARTS"))
    append_parts (out, names);
}
