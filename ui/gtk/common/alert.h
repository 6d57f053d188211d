/* Messages and questions. `owner` is any widget of the window that they are about, and all text is
 * plain. */
#pragma once

#include <gtk/gtk.h>

typedef struct
{
  const char *label; /* With a mnemonic. NULL ends the list. */
  const char *style; /* "suggested-action", "destructive-action" or NULL. */
  /* Called after the window has closed. May be NULL. */
  void (*func) (gpointer owner, gpointer data);
} PsAnswer;

/* A modal message with a Close button. */
void ps_alert (gpointer owner, const char *heading, const char *body);
/* A modal question. Escape gives the first answer; Enter gives the suggested one, or else the
 * first. `destroy`, which may be NULL, frees `data` in the end. */
void ps_ask (gpointer owner, const char *heading, const char *body, const PsAnswer *answers,
             gpointer data, GDestroyNotify destroy);
/* Asks with Cancel and one destructive answer. */
void ps_confirm (gpointer owner, const char *heading, const char *body, const char *label,
                 void (*func) (gpointer owner, gpointer data), gpointer data,
                 GDestroyNotify destroy);
/* A line that shows at the foot of the main window for a few seconds. */
void ps_toast (gpointer owner, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Makes `dialog` modal to the window of `owner`, lets Escape close it, and shows it. */
void ps_dialog_present (GtkWindow *dialog, gpointer owner);
