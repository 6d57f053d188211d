#include "link-trace.h"

#include "script.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <stdio.h>

#define BYTES_PER_LINE 16
#define MEANING_COLUMN 40

struct PsTrace
{
  FILE *file;
  char *path;
  gint64 start_us, received_us;
  GByteArray *received;
};

static gboolean
fail (const char *path, int code, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);

  g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (code),
               _ ("Cannot write the trace “%s”: %s"), name, g_strerror (code));
  return FALSE;
}

PsTrace *
ps_trace_open (const char *path, const char *port, gint64 now_us, GError **error)
{
  FILE *file = g_fopen (path, "wb");
  PsTrace *trace;

  if (file == NULL)
    {
      fail (path, errno, error);
      return NULL;
    }
  fprintf (file, "# Panelsmith %s on %s. Seconds; > to the display, < from it.\n", PS_VERSION,
           port);
  trace = g_new (PsTrace, 1);
  *trace = (PsTrace){ file, g_strdup (path), now_us, .received = g_byte_array_new () };
  return trace;
}

static void
write_lines (PsTrace *trace, gint64 time_us, char direction, const guint8 *bytes, gsize size,
             const char *meaning)
{
  g_autoptr (GString) line = g_string_new (NULL);
  gint64 elapsed_us = time_us - trace->start_us;

  for (gsize done = 0; done == 0 || done < size; done += BYTES_PER_LINE)
    {
      g_string_printf (line, "%4d.%04d %c", (int) (elapsed_us / G_USEC_PER_SEC),
                       (int) (elapsed_us % G_USEC_PER_SEC / 100), direction);
      for (gsize i = done; i < MIN (size, done + BYTES_PER_LINE); i++)
        g_string_append_printf (line, " %02X", bytes[i]);
      if (done == 0 && meaning != NULL)
        {
          while (size > 0 && line->len < MEANING_COLUMN)
            g_string_append_c (line, ' ');
          g_string_append_printf (line, size > 0 ? "  # %s" : " %s", meaning);
        }
      fprintf (trace->file, "%s\n", line->str);
    }
  /* A trace is wanted most after a hang or a crash. */
  fflush (trace->file);
}

static void
flush_received (PsTrace *trace, const char *meaning)
{
  if (trace->received->len > 0)
    write_lines (trace, trace->received_us, '<', trace->received->data, trace->received->len,
                 meaning);
  g_byte_array_set_size (trace->received, 0);
}

gboolean
ps_trace_close (PsTrace *trace, GError **error)
{
  gboolean ok;

  if (trace == NULL)
    return TRUE;
  flush_received (trace, NULL);
  ok = ferror (trace->file) == 0;
  if (fclose (trace->file) != 0 || !ok)
    ok = fail (trace->path, ok ? errno : EIO, error);
  g_byte_array_unref (trace->received);
  g_free (trace->path);
  g_free (trace);
  return ok;
}

void
ps_trace_sent (PsTrace *trace, gint64 now_us, const guint8 *bytes, gsize size, const char *meaning)
{
  if (trace == NULL)
    return;
  flush_received (trace, NULL);
  write_lines (trace, now_us, '>', bytes, size, meaning);
}

void
ps_trace_sent_commands (PsTrace *trace, gint64 now_us, const guint8 *bytes, gsize size,
                        const PsTarget *target)
{
  for (gsize done = 0, used; trace != NULL && done < size; done += used)
    {
      g_autoptr (GString) meaning = g_string_new (NULL);
      PsCall call;
      PsDecoded decoded = ps_decode (target, bytes + done, size - done, &call, &used);

      if (decoded == PS_DECODED_INCOMPLETE)
        used = size - done;
      else if (decoded != PS_DECODED_UNKNOWN)
        ps_call_describe (&call, target, meaning);
      ps_trace_sent (trace, now_us, bytes + done, used, meaning->len > 0 ? meaning->str : NULL);
    }
}

void
ps_trace_received (PsTrace *trace, gint64 now_us, const guint8 *bytes, gsize size)
{
  if (trace == NULL)
    return;
  if (trace->received->len == 0)
    trace->received_us = now_us;
  g_byte_array_append (trace->received, bytes, (guint) size);
}

void
ps_trace_explain (PsTrace *trace, gint64 now_us, const char *meaning)
{
  if (trace != NULL && trace->received->len > 0)
    flush_received (trace, meaning);
  else
    ps_trace_remark (trace, now_us, meaning);
}

void
ps_trace_remark (PsTrace *trace, gint64 now_us, const char *text)
{
  if (trace == NULL)
    return;
  flush_received (trace, NULL);
  write_lines (trace, now_us, '#', NULL, 0, text);
}
