#include "file-chooser.h"

#include "alert.h"
#include "errors.h"

typedef struct
{
  GWeakRef owner;
  PsFileFunc func;
  PsChooseMode mode;
} Pending;

static char *last_folder, *preset;

static void
on_response (GtkNativeDialog *dialog, int response, Pending *pending)
{
  g_autoptr (GtkWidget) owner = g_weak_ref_get (&pending->owner);
  g_autoptr (GFile) file = NULL;

  if (response == GTK_RESPONSE_ACCEPT)
    file = gtk_file_chooser_get_file (GTK_FILE_CHOOSER (dialog));
  if (file != NULL && owner != NULL && gtk_widget_get_root (owner) != NULL)
    {
      g_autofree char *path = g_file_get_path (file);

      if (path != NULL)
        {
          g_free (last_folder);
          last_folder =
              pending->mode == PS_CHOOSE_FOLDER ? g_strdup (path) : g_path_get_dirname (path);
          pending->func (owner, path);
        }
      else
        ps_alert (owner, _ ("Cannot Use This Location"), _ ("Choose a place on this computer."));
    }

  g_weak_ref_clear (&pending->owner);
  g_free (pending);
  g_object_unref (dialog);
}

static void
add_filters (GtkFileChooser *chooser, const PsFileRequest *request)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();
  g_auto (GStrv) suffixes = g_strsplit (request->suffixes, " ", -1);

  gtk_file_filter_set_name (filter, request->filter_name);
  for (guint i = 0; suffixes[i] != NULL; i++)
    gtk_file_filter_add_suffix (filter, suffixes[i]);
  gtk_file_chooser_add_filter (chooser, filter);
  gtk_file_filter_set_name (all, _ ("All Files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (chooser, all);
}

void
ps_choose_file (gpointer owner, const PsFileRequest *request, PsFileFunc func)
{
  static const GtkFileChooserAction actions[] = {
    [PS_CHOOSE_OPEN] = GTK_FILE_CHOOSER_ACTION_OPEN,
    [PS_CHOOSE_SAVE] = GTK_FILE_CHOOSER_ACTION_SAVE,
    [PS_CHOOSE_FOLDER] = GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
  };
  g_autofree char *answer = g_steal_pointer (&preset);
  const char *folder = request->folder != NULL ? request->folder : last_folder;
  GtkFileChooserNative *dialog;
  Pending *pending;

  if (answer != NULL)
    {
      func (owner, answer);
      return;
    }

  dialog = gtk_file_chooser_native_new (request->title, GTK_WINDOW (gtk_widget_get_root (owner)),
                                        actions[request->mode], request->accept, NULL);
  if (request->suffixes != NULL)
    add_filters (GTK_FILE_CHOOSER (dialog), request);
  if (folder != NULL && g_file_test (folder, G_FILE_TEST_IS_DIR))
    {
      g_autoptr (GFile) file = g_file_new_for_path (folder);

      gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (dialog), file, NULL);
    }
  if (request->mode == PS_CHOOSE_SAVE && request->name != NULL)
    gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (dialog), request->name);

  pending = g_new0 (Pending, 1);
  g_weak_ref_init (&pending->owner, owner);
  pending->func = func;
  pending->mode = request->mode;
  g_signal_connect (dialog, "response", G_CALLBACK (on_response), pending);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

void
ps_choose_file_preset (const char *path)
{
  g_free (preset);
  preset = g_strdup (path);
}
