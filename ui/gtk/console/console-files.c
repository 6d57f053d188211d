/* Opening, importing and saving the console's script. */
#include "console-private.h"

#include "alert.h"
#include "controls.h"
#include "file-chooser.h"
#include "file-io.h"

#include <string.h>

/* More than this is slow to edit; the command line takes larger ones. */
#define MAX_TEXT_SIZE ((gsize) 16 * 1024 * 1024)
#define MAX_CAPTURE_SIZE ((gsize) 1024 * 1024)

gboolean
ps_console_is_modified (PsConsole *self)
{
  GtkTextBuffer *buffer = ps_script_editor_get_buffer (self->editor);

  return gtk_text_buffer_get_modified (buffer)
         && (self->path != NULL || gtk_text_buffer_get_char_count (buffer) > 0);
}

void
ps_console_update_file_name (PsConsole *self)
{
  g_autofree char *name =
      self->path != NULL ? g_filename_display_basename (self->path) : g_strdup (_ ("Untitled"));
  gboolean modified = gtk_text_buffer_get_modified (ps_script_editor_get_buffer (self->editor));
  g_autofree char *text = g_strconcat (modified ? "• " : "", name, NULL);

  ps_label_update (self->file_name, text);
}

static void
set_path (PsConsole *self, const char *path)
{
  char *copy = g_strdup (path);

  g_free (self->path);
  self->path = copy;
  ps_console_update_file_name (self);
}

typedef struct
{
  char *text, *path;
} Replacement;

static void
free_replacement (gpointer data)
{
  Replacement *replacement = data;

  g_free (replacement->text);
  g_free (replacement->path);
  g_free (replacement);
}

static void
apply_replacement (gpointer owner, gpointer data)
{
  PsConsole *self = owner;
  const Replacement *replacement = data;

  ps_console_reset (self);
  ps_script_editor_set_text (self->editor, replacement->text);
  set_path (self, replacement->path);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

/* Takes `text`. `path`, where it is to be saved, may be NULL. */
static void
replace_script (PsConsole *self, char *text, const char *path)
{
  Replacement *replacement =
      g_memdup2 (&(Replacement){ text, g_strdup (path) }, sizeof *replacement);

  if (ps_console_is_modified (self))
    {
      ps_confirm (self, _ ("Discard the Script?"), _ ("The script in the console is not saved."),
                  _ ("_Discard"), apply_replacement, replacement, free_replacement);
      return;
    }
  apply_replacement (self, replacement);
  free_replacement (replacement);
}

static char *
to_lcd (const PsScript *script, const PsTarget *target)
{
  g_autoptr (GBytes) text = ps_script_write (script, PS_SCRIPT_LCD, target);
  gsize size = g_bytes_get_size (text);

  return size > 0 ? g_strndup (g_bytes_get_data (text, NULL), size) : g_strdup ("");
}

static void
import_capture (gpointer owner, const char *path)
{
  PsConsole *self = owner;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = ps_file_read (path, MAX_CAPTURE_SIZE, &error);
  g_autoptr (PsScript) script = bytes != NULL ? ps_script_from_bytes (bytes, self->target) : NULL;

  if (script == NULL)
    ps_alert (self, _ ("Cannot Open the Script"), error->message);
  else
    replace_script (self, to_lcd (script, self->target), NULL);
}

/* An .lcd file opens even with errors, since this is the place to mend them. */
void
ps_console_open (PsConsole *self, const char *path)
{
  PsScriptFormat format = PS_SCRIPT_LCD;
  g_autoptr (PsScript) script = NULL;
  g_autoptr (GError) error = NULL;
  char *text = NULL;

  if (ps_script_format_for_path (path, &format, &error) && format == PS_SCRIPT_BIN)
    {
      import_capture (self, path);
      return;
    }
  if (error == NULL && format == PS_SCRIPT_LCD)
    text = ps_file_read_text (path, MAX_TEXT_SIZE, &error);
  else if (error == NULL && (script = ps_script_load (path, self->target, &error)) != NULL)
    text = to_lcd (script, self->target);
  if (text == NULL)
    ps_alert (self, _ ("Cannot Open the Script"), error->message);
  else
    replace_script (self, text, path);
}

/* Whether the format holds all that the text says. */
static gboolean
keeps_everything (const char *text, const PsScript *script, PsScriptFormat format)
{
  for (guint i = 0; i < ps_script_count (script); i++)
    {
      PsStepKind kind = ps_script_get (script, i)->kind;

      if (kind == PS_STEP_WAIT || (kind == PS_STEP_EXPECT && format == PS_SCRIPT_BIN))
        return FALSE;
    }
  return !g_regex_match_simple ("^(?:[^\"#\\n]|\"(?:[^\"\\\\\\n]|\\\\.)*+\")*+#", text,
                                G_REGEX_MULTILINE, 0);
}

static void
save_to (gpointer owner, const char *chosen)
{
  PsConsole *self = owner;
  PsScriptFormat format = PS_SCRIPT_LCD;
  gboolean named = ps_script_format_for_path (chosen, &format, NULL);
  g_autofree char *path = g_strconcat (chosen, named ? "" : ".lcd", NULL);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *text = ps_script_editor_get_text (self->editor);
  g_autoptr (PsScript) script =
      format != PS_SCRIPT_LCD ? ps_script_editor_parse (self->editor) : NULL;
  g_autoptr (GError) error = NULL;

  /* The chooser has not asked about replacing a file with the longer name. */
  if (!named && g_file_test (path, G_FILE_TEST_EXISTS))
    ps_fail (&error, PS_ERROR_INVALID, _ ("%s exists. Choose it by its whole name to replace it."),
             name);
  else if (format == PS_SCRIPT_LCD)
    ps_file_write (path, text, strlen (text), &error);
  else if (script == NULL)
    ps_fail (&error, PS_ERROR_INVALID, _ ("A script with an error can only be saved as .lcd."));
  else
    ps_script_save (script, path, self->target, &error);

  if (error != NULL)
    ps_alert (self, _ ("Cannot Save the Script"), error->message);
  else if (script != NULL && !keeps_everything (text, script, format))
    ps_toast (self,
              _ ("%s is written, but only .lcd keeps comments, waits and all expected replies."),
              name);
  else
    {
      gtk_text_buffer_set_modified (ps_script_editor_get_buffer (self->editor), FALSE);
      set_path (self, path);
      ps_toast (self, _ ("Saved %s"), name);
    }
}

static void
open_chosen (gpointer owner, const char *path)
{
  ps_console_open (owner, path);
}

static void
new_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  replace_script (PS_CONSOLE (widget), g_strdup (""), NULL);
}

static void
open_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_choose_file (widget,
                  &(PsFileRequest){ PS_CHOOSE_OPEN, _ ("Open a Script"),
                                    .filter_name = _ ("Scripts"), .suffixes = "lcd mts bin" },
                  open_chosen);
}

static void
import_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  ps_choose_file (widget, &(PsFileRequest){ PS_CHOOSE_OPEN, _ ("Import a Capture of Bytes") },
                  import_capture);
}

static void
save_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsConsole *self = PS_CONSOLE (widget);
  g_autofree char *folder = self->path != NULL ? g_path_get_dirname (self->path) : NULL;
  g_autofree char *base =
      g_filename_display_basename (self->path != NULL ? self->path : "script.lcd");

  if (self->path != NULL && g_str_equal (name, "console.save"))
    save_to (self, self->path);
  else
    ps_choose_file (widget,
                    &(PsFileRequest){ PS_CHOOSE_SAVE, _ ("Save the Script as .lcd, .mts or .bin"),
                                      .filter_name = _ ("Scripts"), .suffixes = "lcd mts bin",
                                      .folder = folder, .name = base },
                    save_to);
}

void
ps_console_install_file_actions (GtkWidgetClass *class)
{
  gtk_widget_class_install_action (class, "console.new", NULL, new_action);
  gtk_widget_class_install_action (class, "console.open", NULL, open_action);
  gtk_widget_class_install_action (class, "console.import", NULL, import_action);
  gtk_widget_class_install_action (class, "console.save", NULL, save_action);
  gtk_widget_class_install_action (class, "console.save-as", NULL, save_action);
}
