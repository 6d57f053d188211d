/* The window's commands, "win.*". */

#include "alert.h"
#include "controls.h"
#include "dialogs.h"
#include "exports.h"
#include "file-chooser.h"
#include "preferences.h"
#include "shortcuts.h"
#include "window-private.h"

#define TOAST_MS 3000
#define TOAST_MS_PER_CHARACTER 40
#define MAX_TOAST_MS 12000

typedef struct
{
  const char *name;
  void (*run) (PsWindow *self);
  gboolean needs_project;
} Command;

static void
on_created (gpointer self, PsDocument *document)
{
  ps_window_switch_to (self, document);
}

static void
new_project (PsWindow *self)
{
  ps_new_dialog_present (self, on_created);
}

static void
on_open_path_chosen (gpointer self, const char *path)
{
  ps_window_open (self, path);
}

static void
open_project (PsWindow *self)
{
  PsFileRequest request = { .mode = PS_CHOOSE_OPEN,
                            .title = _ ("Open Project"),
                            .filter_name = _ ("Panelsmith Projects"),
                            .suffixes = "panel" };

  ps_choose_file (self, &request, on_open_path_chosen);
}

static void
close_project (PsWindow *self)
{
  ps_window_switch_to (self, NULL);
}

static void
reload (PsWindow *self)
{
  g_autoptr (GError) error = NULL;

  if (ps_document_get_path (self->document) != NULL && !ps_document_reload (self->document, &error))
    ps_alert (self, _ ("Cannot Open the Project"), error->message);
}

static void
keep_mine (PsWindow *self)
{
  ps_file_watch_accept (self->watch);
  ps_document_mark_modified (self->document);
}

static void
undo (PsWindow *self)
{
  ps_document_undo (self->document);
}

static void
redo (PsWindow *self)
{
  ps_document_redo (self->document);
}

static void
show_settings (PsWindow *self)
{
  ps_settings_dialog_present (self, self->document);
}

static void
on_exported (gpointer owner, const char *format, const char *folder)
{
  PsWindow *self = owner;
  const char *path = ps_document_get_path (self->document);

  g_free (self->export_format);
  g_free (self->export_folder);
  self->export_format = g_strdup (format);
  self->export_folder = g_strdup (folder);
  if (path != NULL)
    ps_last_export_set (path, format, folder);
}

static void
show_export (PsWindow *self)
{
  ps_export_dialog_present (self, self->document, self->export_format, self->export_folder,
                            on_exported);
}

static void
export_again (PsWindow *self)
{
  if (self->export_format == NULL)
    show_export (self);
  else
    ps_export_now (self, self->document, self->export_format, self->export_folder);
}

static void
play (PsWindow *self)
{
  gboolean playing = g_str_equal (gtk_stack_get_visible_child_name (self->pages), "play");

  ps_window_show_page (self, playing ? "design" : "play");
}

static void
deploy (PsWindow *self)
{
  ps_device_pane_deploy (self->device);
}

static void
show_shortcuts (PsWindow *self)
{
  ps_shortcuts_present (GTK_WIDGET (self));
}

static void
show_about (PsWindow *self)
{
  ps_dialog_present (
      g_object_new (GTK_TYPE_ABOUT_DIALOG, "program-name", "Panelsmith", "version", PS_VERSION,
                    "logo-icon-name", PS_APP_ID, "license-type", GTK_LICENSE_MIT_X11, "comments",
                    _ ("Design screens for Matrix Orbital’s graphic displays"), NULL),
      self);
}

static const Command commands[] = {
  { "new", new_project },
  { "open", open_project },
  { "save", ps_window_save, TRUE },
  { "save-as", ps_window_save_as, TRUE },
  { "close-project", close_project, TRUE },
  { "reload", reload, TRUE },
  { "keep-mine", keep_mine, TRUE },
  { "recover", ps_window_recover },
  { "discard-recovery", ps_window_discard_recovery },
  { "undo", undo, TRUE },
  { "redo", redo, TRUE },
  { "settings", show_settings, TRUE },
  { "export", show_export, TRUE },
  { "export-again", export_again, TRUE },
  { "play", play, TRUE },
  { "deploy", deploy, TRUE },
  { "shortcuts", show_shortcuts },
  { "about", show_about },
};

static void
on_command (GSimpleAction *action, GVariant *parameter, PsWindow *self)
{
  const Command *command = g_object_get_data (G_OBJECT (action), "command");

  /* One is left over if the user cancelled a file chooser on the way out. */
  ps_window_forget_departure (self);
  if (self->design != NULL)
    ps_canvas_end_drag (ps_design_page_get_canvas (self->design), TRUE);
  command->run (self);
}

static void
on_page (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  ps_window_show_page (self, g_variant_get_string (parameter, NULL));
}

static void
on_open_path (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autofree char *path = g_variant_dup_bytestring (parameter, NULL);

  ps_window_open (self, path);
}

static void
on_open_example (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  g_autofree char *path = g_variant_dup_bytestring (parameter, NULL);

  ps_window_open_example (self, path);
}

static void
hide_toast (gpointer data)
{
  PsWindow *self = data;

  self->toast_source = 0;
  gtk_revealer_set_reveal_child (self->toast, FALSE);
}

static void
on_toast (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  PsWindow *self = data;
  const char *text = g_variant_get_string (parameter, NULL);
  glong time_ms = TOAST_MS + TOAST_MS_PER_CHARACTER * g_utf8_strlen (text, -1);

  ps_label_update (self->toast_text, text);
  gtk_revealer_set_reveal_child (self->toast, TRUE);
  g_clear_handle_id (&self->toast_source, g_source_remove);
  self->toast_source = g_timeout_add_once (MIN (time_ms, MAX_TOAST_MS), hide_toast, self);
}

static void
on_dark (GSimpleAction *action, GVariant *state, gpointer self)
{
  g_simple_action_set_state (action, state);
  g_object_set (gtk_widget_get_settings (self), "gtk-application-prefer-dark-theme",
                g_variant_get_boolean (state), NULL);
  ps_preferences_set_int ("dark", g_variant_get_boolean (state));
}

static GSimpleAction *
get_action (PsWindow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

void
ps_window_add_actions (PsWindow *self)
{
  static const GActionEntry entries[] = {
    { "page", on_page, "s" },
    { "open-path", on_open_path, "ay" },
    { "open-example", on_open_example, "ay" },
    { "toast", on_toast, "s" },
    { "dark", NULL, NULL, "false", on_dark },
  };
  GtkSettings *settings = gtk_widget_get_settings (GTK_WIDGET (self));
  gboolean dark;

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);

      g_object_set_data (G_OBJECT (action), "command", (gpointer) &commands[i]);
      g_signal_connect (action, "activate", G_CALLBACK (on_command), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }

  g_object_get (settings, "gtk-application-prefer-dark-theme", &dark, NULL);
  if (dark != (ps_preferences_get_int ("dark", dark) != 0))
    g_object_set (settings, "gtk-application-prefer-dark-theme", dark = !dark, NULL);
  g_simple_action_set_state (get_action (self, "dark"), g_variant_new_boolean (dark));
}

void
ps_window_update_actions (PsWindow *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      gboolean enabled = self->document != NULL || !commands[i].needs_project;

      if (enabled && commands[i].run == undo)
        enabled = ps_document_get_undo_label (self->document) != NULL;
      else if (enabled && commands[i].run == redo)
        enabled = ps_document_get_redo_label (self->document) != NULL;
      g_simple_action_set_enabled (get_action (self, commands[i].name), enabled);
    }
}
