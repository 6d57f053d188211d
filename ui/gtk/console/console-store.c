/* Storing the console's script on the display or the emulator. */
#include "console-private.h"

#include "alert.h"
#include "controls.h"
#include "stored-files.h"

#define FIRST_ID 100

typedef struct
{
  PsFile file;
  const PsTarget *target;
  gboolean replace; /* The user has agreed to it. */
  gboolean taken;   /* The ID is in use, so nothing was stored. */
} Storing;

static Storing *
copy_storing (const Storing *storing)
{
  g_bytes_ref (storing->file.data);
  return g_memdup2 (storing, sizeof *storing);
}

static void
free_storing (gpointer storing)
{
  g_bytes_unref (((Storing *) storing)->file.data);
  g_free (storing);
}

static gboolean
store_on_link (PsLink *link, gpointer data, GError **error)
{
  Storing *storing = data;
  g_autoptr (PsDirectory) directory = ps_link_list (link, error);

  if (directory == NULL)
    return FALSE;
  storing->taken =
      !storing->replace && ps_directory_find (directory, PS_FILE_SCRIPT, storing->file.id) != NULL;
  return storing->taken || ps_link_put (link, &storing->file, error);
}

static void store (PsConsole *self, const Storing *storing);

static void
replace (gpointer owner, gpointer data)
{
  ((Storing *) data)->replace = TRUE;
  store (owner, data);
}

static void
report (gpointer owner, gpointer data, const GError *error)
{
  const Storing *storing = data;
  g_autofree char *question = g_strdup_printf (_ ("Replace Script %u?"), storing->file.id);

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  if (error != NULL)
    ps_alert (owner, _ ("Cannot Store the Script"), error->message);
  else if (storing->taken)
    ps_confirm (owner, question,
                _ ("The display has a script with this ID. The Display page can back it up first."),
                _ ("_Replace"), replace, copy_storing (storing), free_storing);
  else
    ps_toast (owner, _ ("Stored. “run-script %u” runs it."), storing->file.id);
}

static void
store (PsConsole *self, const Storing *storing)
{
  g_autoptr (PsFileSet) files = ps_file_set_copy (self->stored);
  g_autoptr (GError) error = NULL;

  if (storing->target != self->target)
    return;
  ps_file_set_put (files, PS_FILE_SCRIPT, storing->file.id, storing->file.data);
  if (ps_emulator_put_files (ps_script_runner_get_emulator (self->runner), files, &error)
      && !self->on_display)
    ps_file_set_put (self->stored, PS_FILE_SCRIPT, storing->file.id, storing->file.data);
  if (self->on_display)
    ps_session_run (self->session,
                    &(PsJob){ _ ("Storing the script"), PS_JOB_CHANGES_FILES, store_on_link, report,
                              self, copy_storing (storing), free_storing });
  else
    report (self, (gpointer) storing, error);
}

static void
on_accepted (GtkWindow *dialog)
{
  PsConsole *self = g_object_get_data (G_OBJECT (dialog), "console");
  Storing *storing = g_object_steal_data (G_OBJECT (dialog), "storing");
  GtkSpinButton *id = g_object_get_data (G_OBJECT (dialog), "id");

  gtk_spin_button_update (id);
  storing->file.id = (guint) gtk_spin_button_get_value_as_int (id);
  gtk_window_destroy (dialog);
  store (self, storing);
  free_storing (storing);
}

static void
present_dialog (PsConsole *self, const Storing *storing)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/panelsmith/Panelsmith/console/store-dialog.ui");
  GObject *dialog = gtk_builder_get_object (builder, "dialog"),
          *id = gtk_builder_get_object (builder, "id");

  gtk_spin_button_set_range (GTK_SPIN_BUTTON (id), 0,
                             self->target->firmware == PS_FIRMWARE_BYTE_SCRIPT_IDS
                                 ? G_MAXUINT8
                                 : self->target->max_file_id);
  gtk_spin_button_set_value (GTK_SPIN_BUTTON (id), FIRST_ID);
  if (!self->on_display)
    gtk_window_set_title (GTK_WINDOW (dialog), _ ("Store on the Emulator"));
  g_object_set_data (dialog, "console", self);
  g_object_set_data (dialog, "id", id);
  g_object_set_data_full (dialog, "storing", copy_storing (storing), free_storing);
  g_signal_connect_swapped (gtk_builder_get_object (builder, "accept"), "clicked",
                            G_CALLBACK (on_accepted), dialog);
  ps_dialog_present (GTK_WINDOW (dialog), self);
}

void
ps_console_ask_to_store (PsConsole *self)
{
  g_autoptr (PsScript) script = ps_script_editor_parse (self->editor);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) data = NULL;
  guint line = 0;

  if (script == NULL)
    return;
  data = ps_script_to_stored (script, self->target, &line, &error);
  if (data != NULL)
    {
      present_dialog (self, &(Storing){ { PS_FILE_SCRIPT, 0, data }, self->target });
      return;
    }
  if (line > 0)
    {
      g_autofree char *reason = error->message;

      error->message = g_strdup_printf (_ ("Line %u: %s"), line, reason);
    }
  ps_alert (self, _ ("Cannot Store the Script"), error->message);
}
