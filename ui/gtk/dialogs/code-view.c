#include "code-view.h"

/* Beyond this it is tables of bytes, and colouring would only take time. */
#define MAX_COLOURED 200000

/* A group for each style. The colours can be read on white and on dark grey. */
static const char pattern[] =
    "(/\\*.*?\\*/)|(\"(?:[^\"\\\\\\n]|\\\\.)*+\")|(^[ ]*#[ ]*[a-z]+)|\\b(break|case|char|const|"
    "default|else|enum|extern|for|if|int|return|sizeof|static|struct|switch|typedef|unsigned|"
    "void|while|bool|size_t|u?int[0-9]+_t)\\b";
static const char *const colours[] = { "#868c94", "#2a9d5c", "#b561c2", "#3584e4" };

static void
add_colour (GtkTextBuffer *buffer, const char *text)
{
  g_autoptr (GRegex) regex =
      g_regex_new (pattern, G_REGEX_DOTALL | G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  GtkTextTag *tags[G_N_ELEMENTS (colours)];
  GtkTextIter from, to;
  int done = 0;

  for (gsize i = 0; i < G_N_ELEMENTS (colours); i++)
    tags[i] = gtk_text_buffer_create_tag (buffer, NULL, "foreground", colours[i], NULL);

  gtk_text_buffer_get_start_iter (buffer, &to);
  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match) && done < MAX_COLOURED;
       g_match_info_next (match, NULL))
    {
      int start, end;

      g_match_info_fetch_pos (match, 0, &start, &end);
      gtk_text_iter_forward_chars (&to, (int) g_utf8_strlen (text + done, start - done));
      from = to;
      gtk_text_iter_forward_chars (&to, (int) g_utf8_strlen (text + start, end - start));
      /* The count of a match ends with the last group that took part. */
      gtk_text_buffer_apply_tag (buffer, tags[g_match_info_get_match_count (match) - 2], &from,
                                 &to);
      done = end;
    }
}

void
ps_code_view_set_text (GtkTextView *view, const char *text, gboolean is_c)
{
  g_autoptr (GtkTextBuffer) buffer = gtk_text_buffer_new (NULL);
  GtkTextIter start;

  gtk_text_buffer_set_text (buffer, text, -1);
  if (is_c)
    add_colour (buffer, text);
  gtk_text_buffer_get_start_iter (buffer, &start);
  gtk_text_buffer_place_cursor (buffer, &start);
  gtk_text_view_set_buffer (view, buffer);
}
