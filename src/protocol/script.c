#include "script.h"

#include "file-io.h"
#include "stream-split.h"

#define MAX_SCRIPT_FILE ((gsize) 64 * 1024 * 1024)

struct PsScript
{
  GArray *steps;
};

static void
clear_step (gpointer step)
{
  g_bytes_unref (((PsStep *) step)->bytes);
}

PsScript *
ps_script_new (void)
{
  PsScript *script = g_new (PsScript, 1);

  script->steps = g_array_new (FALSE, FALSE, sizeof (PsStep));
  g_array_set_clear_func (script->steps, clear_step);
  return script;
}

void
ps_script_free (PsScript *script)
{
  if (script != NULL)
    g_array_unref (script->steps);
  g_free (script);
}

void
ps_script_append (PsScript *script, const PsStep *step)
{
  if (step->bytes != NULL)
    g_bytes_ref (step->bytes);
  g_array_append_vals (script->steps, step, 1);
}

guint
ps_script_count (const PsScript *script)
{
  return script->steps->len;
}

const PsStep *
ps_script_get (const PsScript *script, guint index)
{
  return &g_array_index (script->steps, PsStep, index);
}

GBytes *
ps_script_flatten (const PsScript *script)
{
  GByteArray *out = g_byte_array_new ();

  for (guint i = 0; i < script->steps->len; i++)
    {
      const PsStep *step = ps_script_get (script, i);

      if (step->kind == PS_STEP_SEND)
        g_byte_array_append (out, g_bytes_get_data (step->bytes, NULL),
                             (guint) g_bytes_get_size (step->bytes));
    }
  return g_byte_array_free_to_bytes (out);
}

PsScript *
ps_script_from_bytes (GBytes *stream, const PsTarget *target)
{
  PsScript *script = ps_script_new ();
  PsSplitter splitter = { .target = target };
  PsPiece piece;

  splitter.bytes = g_bytes_get_data (stream, &splitter.size);
  while (ps_splitter_next (&splitter, &piece))
    {
      g_autoptr (GBytes) bytes = g_bytes_new_from_bytes (stream, piece.offset, piece.size);

      ps_script_append (script, &(PsStep){ PS_STEP_SEND, bytes });
    }
  return script;
}

gboolean
ps_script_format_for_path (const char *path, PsScriptFormat *format, GError **error)
{
  static const char *const extensions[] = {
    [PS_SCRIPT_BIN] = ".bin", [PS_SCRIPT_LCD] = ".lcd", [PS_SCRIPT_MTS] = ".mts"
  };
  g_autofree char *name = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (extensions); i++)
    if (ps_path_has_extension (path, extensions[i]))
      {
        *format = (PsScriptFormat) i;
        return TRUE;
      }
  name = g_filename_display_name (path);
  return ps_fail (error, PS_ERROR_INVALID, _ ("%s: a script’s name must end in .lcd, .mts or .bin"),
                  name);
}

PsScript *
ps_script_load (const char *path, const PsTarget *target, GError **error)
{
  g_autoptr (GBytes) stream = NULL;
  g_autofree char *text = NULL;
  g_autofree char *name = g_filename_display_name (path);
  PsScriptFormat format = PS_SCRIPT_BIN;
  PsScript *script;
  guint line = 0;

  if (!ps_script_format_for_path (path, &format, error))
    return NULL;
  if (format == PS_SCRIPT_BIN)
    {
      stream = ps_file_read (path, MAX_SCRIPT_FILE, error);
      return stream != NULL ? ps_script_from_bytes (stream, target) : NULL;
    }
  text = ps_file_read_text (path, MAX_SCRIPT_FILE, error);
  if (text == NULL)
    return NULL;
  script = ps_script_parse (text, format, target, &line, error);
  if (script == NULL)
    g_prefix_error (error, "%s:%u: ", name, line);
  return script;
}

gboolean
ps_script_save (const PsScript *script, const char *path, const PsTarget *target, GError **error)
{
  g_autoptr (GBytes) contents = NULL;
  PsScriptFormat format = PS_SCRIPT_BIN;

  if (!ps_script_format_for_path (path, &format, error))
    return FALSE;
  contents = ps_script_write (script, format, target);
  return ps_file_write_bytes (path, contents, error);
}
