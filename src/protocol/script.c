#include "script.h"

#include "file-io.h"
#include "stream-split.h"

#define MAX_SCRIPT_FILE ((gsize) 64 * 1024 * 1024)
/* A step takes some hundred bytes, so a longer stream is cut into plain chunks. */
#define MAX_SPLIT_STREAM ((gsize) 2 * 1024 * 1024)
#define CHUNK_SIZE 256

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

static gboolean
append_stored (GByteArray *out, const PsStep *step, const PsTarget *target, GError **error)
{
  guint longest = (guint) ps_command_get (target, PS_CMD_DELAY)->params[0].max;
  PsSplitter splitter = { .target = target };
  PsPiece piece;

  for (guint done = 0; done < step->wait_ms; done += longest)
    PS_ENCODE (out, target, PS_CMD_DELAY, MIN (step->wait_ms - done, longest));
  if (step->kind != PS_STEP_SEND)
    return TRUE;
  splitter.bytes = g_bytes_get_data (step->bytes, &splitter.size);
  while (ps_splitter_next (&splitter, &piece))
    if (piece.call.command != NULL && !ps_command_works_in_scripts (piece.call.command))
      return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("“%s” does not work in a stored script"),
                      ps_command_info[piece.call.command->id].name);
  g_byte_array_append (out, splitter.bytes, (guint) splitter.size);
  return TRUE;
}

GBytes *
ps_script_to_stored (const PsScript *script, const PsTarget *target, guint *error_line,
                     GError **error)
{
  g_autoptr (GByteArray) out = g_byte_array_new ();

  if (!ps_target_require (target, PS_CMD_UPLOAD_SCRIPT, error))
    return NULL;
  for (guint i = 0; i < script->steps->len; i++)
    if (!append_stored (out, ps_script_get (script, i), target, error))
      {
        *error_line = ps_script_get (script, i)->line;
        return NULL;
      }
  if (out->len > 0)
    return g_byte_array_free_to_bytes (g_steal_pointer (&out));
  ps_fail (error, PS_ERROR_INVALID, _ ("The script is empty."));
  return NULL;
}

PsScript *
ps_script_from_bytes (GBytes *stream, const PsTarget *target)
{
  PsScript *script = ps_script_new ();
  PsSplitter splitter = { .target = target };
  PsPiece piece = { 0 };

  splitter.bytes = g_bytes_get_data (stream, &splitter.size);
  for (gsize at = 0; at < splitter.size; at += piece.size)
    {
      g_autoptr (GBytes) bytes = NULL;

      if (splitter.size > MAX_SPLIT_STREAM)
        piece.size = MIN (splitter.size - at, CHUNK_SIZE);
      else
        ps_splitter_next (&splitter, &piece);
      bytes = g_bytes_new_from_bytes (stream, at, piece.size);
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
