#include "alert.h"
#include "code-view.h"
#include "controls.h"
#include "dialogs.h"
#include "exports.h"
#include "file-chooser.h"
#include "preferences.h"

#define DEFAULT_SCALE 3
#define MAX_SCALE 16
#define HEX_ROW 16

#define PS_TYPE_EXPORT_DIALOG (ps_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PsExportDialog, ps_export_dialog, PS, EXPORT_DIALOG, GtkWindow)

struct _PsExportDialog
{
  GtkWindow parent_instance;

  GtkListBox *formats;
  GtkDropDown *file;
  GtkStack *views;
  GtkTextView *code;
  GtkPicture *picture;
  GtkSpinButton *scale;
  GtkWidget *scale_box, *size, *copy, *export, *folder, *failure;

  PsDocument *document;
  const PsExportFormat *format;
  GPtrArray *files;
  gpointer owner;
  PsExportedFunc exported;
};

G_DEFINE_FINAL_TYPE (PsExportDialog, ps_export_dialog, GTK_TYPE_WINDOW)

static int
get_scale (void)
{
  int scale = ps_preferences_get_int ("picture-scale", DEFAULT_SCALE);

  return CLAMP (scale, 1, MAX_SCALE);
}

static GPtrArray *
make_files (PsDocument *document, const char *format, int scale, GError **error)
{
  return ps_exports_make (ps_document_get_build (document),
                          ps_document_get_project (document)->colour, format, scale, error);
}

gboolean
ps_export_now (gpointer owner, PsDocument *document, const char *format, const char *folder)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) files = make_files (document, format, get_scale (), &error);
  g_autofree char *place = ps_path_abbreviate (folder);

  if (files == NULL || !ps_export_write (files, folder, &error))
    {
      ps_alert (owner, _ ("Cannot Export"), error->message);
      return FALSE;
    }
  ps_toast (owner, ngettext ("Exported %u file to %s", "Exported %u files to %s", files->len),
            files->len, place);
  return TRUE;
}

static char *
to_text (const PsExportFile *file)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (file->contents, &size);
  GString *text;

  if (file->is_text)
    return g_utf8_make_valid (size > 0 ? (const char *) data : "", (gssize) size);

  text = g_string_new (NULL);
  for (gsize i = 0; i < size; i++)
    g_string_append_printf (text, "%02X%c", data[i], i % HEX_ROW == HEX_ROW - 1 ? '\n' : ' ');
  return g_string_free (text, FALSE);
}

static const PsExportFile *
get_file (PsExportDialog *self)
{
  guint row = gtk_drop_down_get_selected (self->file);

  return self->files != NULL && row < self->files->len ? self->files->pdata[row] : NULL;
}

static gboolean
shows_pictures (PsExportDialog *self)
{
  return g_str_equal (self->format->name, PS_FORMAT_PNG);
}

static void
show_file (PsExportDialog *self)
{
  const PsExportFile *file = get_file (self);
  g_autofree char *size = file != NULL ? g_format_size (g_bytes_get_size (file->contents)) : NULL;

  if (self->document == NULL)
    return;
  gtk_widget_set_sensitive (self->copy, file != NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self->file), file != NULL);
  ps_label_update (self->size, file != NULL ? size : "");
  if (file == NULL)
    return;

  if (shows_pictures (self))
    {
      g_autoptr (GdkTexture) texture = gdk_texture_new_from_bytes (file->contents, NULL);

      gtk_picture_set_paintable (self->picture, GDK_PAINTABLE (texture));
    }
  else
    {
      g_autofree char *text = to_text (file);

      ps_code_view_set_text (self->code, text,
                             g_str_has_suffix (file->name, ".c")
                                 || g_str_has_suffix (file->name, ".h"));
    }
  gtk_stack_set_visible_child_name (self->views, shows_pictures (self) ? "picture" : "code");
}

static void
update_export_button (PsExportDialog *self)
{
  gtk_widget_set_sensitive (self->export,
                            self->files != NULL
                                && *gtk_editable_get_text (GTK_EDITABLE (self->folder)) != '\0');
}

static void
remake (PsExportDialog *self)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_autoptr (GError) error = NULL;

  if (self->document == NULL || self->format == NULL)
    return;

  g_clear_pointer (&self->files, g_ptr_array_unref);
  self->files = make_files (self->document, self->format->name,
                            gtk_spin_button_get_value_as_int (self->scale), &error);
  for (guint i = 0; self->files != NULL && i < self->files->len; i++)
    g_ptr_array_add (names, ((PsExportFile *) self->files->pdata[i])->name);
  ps_drop_down_fill (self->file, (const char *const *) names->pdata, 0);
  gtk_widget_set_visible (self->scale_box, shows_pictures (self));
  if (error != NULL)
    {
      ps_label_update (self->failure, error->message);
      gtk_stack_set_visible_child_name (self->views, "failure");
    }
  update_export_button (self);
  show_file (self);
}

static void
on_format_selected (PsExportDialog *self, GtkListBoxRow *row)
{
  if (row == NULL)
    return;
  self->format = g_object_get_data (G_OBJECT (row), "format");
  remake (self);
}

static void
on_copy (PsExportDialog *self)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self));
  const PsExportFile *file = get_file (self);
  g_autofree char *text = shows_pictures (self) ? NULL : to_text (file);

  if (text != NULL)
    gdk_clipboard_set_text (clipboard, text);
  else
    gdk_clipboard_set_texture (clipboard, GDK_TEXTURE (gtk_picture_get_paintable (self->picture)));
  ps_label_update (self->size, _ ("Copied"));
}

/* What is typed may start with ~, or be relative to the project. */
static char *
get_folder (PsExportDialog *self)
{
  const char *text = gtk_editable_get_text (GTK_EDITABLE (self->folder));
  const char *path = ps_document_get_path (self->document);
  g_autofree char *base = path != NULL ? g_path_get_dirname (path) : g_strdup (g_get_home_dir ());

  return ps_path_expand (text, base);
}

static void
show_folder (gpointer self, const char *path)
{
  g_autofree char *name = ps_path_abbreviate (path);

  gtk_editable_set_text (GTK_EDITABLE (((PsExportDialog *) self)->folder), name);
}

static void
on_browse (PsExportDialog *self)
{
  g_autofree char *folder = get_folder (self);
  PsFileRequest request = { .mode = PS_CHOOSE_FOLDER,
                            .title = _ ("Export to Folder"),
                            .folder = folder };

  ps_choose_file (self, &request, show_folder);
}

static void
on_export (PsExportDialog *self)
{
  g_autofree char *folder = get_folder (self);

  ps_preferences_set_int ("picture-scale", gtk_spin_button_get_value_as_int (self->scale));
  if (!ps_export_now (self, self->document, self->format->name, folder))
    return;
  self->exported (self->owner, self->format->name, folder);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
on_show_problems (PsExportDialog *self)
{
  GtkWidget *owner = self->owner;

  gtk_window_destroy (GTK_WINDOW (self));
  gtk_widget_activate_action (owner, "design.next-problem", NULL);
}

static void
ps_export_dialog_dispose (GObject *object)
{
  PsExportDialog *self = PS_EXPORT_DIALOG (object);

  g_clear_object (&self->document);
  g_clear_pointer (&self->files, g_ptr_array_unref);
  G_OBJECT_CLASS (ps_export_dialog_parent_class)->dispose (object);
}

static void
ps_export_dialog_class_init (PsExportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ps_export_dialog_dispose;
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/panelsmith/Panelsmith/dialogs/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, formats);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, file);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, views);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, code);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, picture);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, scale);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, scale_box);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, size);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, copy);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, export);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, folder);
  gtk_widget_class_bind_template_child (widget_class, PsExportDialog, failure);
  gtk_widget_class_bind_template_callback (widget_class, show_file);
  gtk_widget_class_bind_template_callback (widget_class, remake);
  gtk_widget_class_bind_template_callback (widget_class, update_export_button);
  gtk_widget_class_bind_template_callback (widget_class, on_format_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_copy);
  gtk_widget_class_bind_template_callback (widget_class, on_browse);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, on_show_problems);
}

static void
ps_export_dialog_init (PsExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_spin_button_set_range (self->scale, 1, MAX_SCALE);
  gtk_spin_button_set_increments (self->scale, 1, 1);
  gtk_spin_button_set_value (self->scale, get_scale ());
}

static GtkListBoxRow *
add_format (PsExportDialog *self, PsExportFormat *format)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *hint = ps_label_new (_ (format->hint), "caption");
  GtkListBoxRow *row =
      g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, "name", format->name, NULL);

  g_object_set (hint, "wrap", TRUE, "max-width-chars", 10, NULL);
  gtk_box_append (GTK_BOX (box), ps_label_new (_ (format->label), "heading"));
  gtk_box_append (GTK_BOX (box), hint);
  ps_set_name (row, _ (format->label));
  g_object_set_data (G_OBJECT (row), "format", format);
  gtk_list_box_append (self->formats, GTK_WIDGET (row));
  return row;
}

void
ps_export_dialog_present (gpointer owner, PsDocument *document, const char *format,
                          const char *folder, PsExportedFunc exported)
{
  PsExportDialog *self = g_object_new (PS_TYPE_EXPORT_DIALOG, NULL);
  g_autoptr (GPtrArray) formats = ps_exports_list_formats ();
  g_autofree char *suggested = ps_exports_suggest_folder (ps_document_get_project (document),
                                                          ps_document_get_path (document));
  GtkListBoxRow *chosen = NULL;

  self->document = g_object_ref (document);
  self->owner = owner;
  self->exported = exported;
  show_folder (self, folder != NULL ? folder : suggested);
  for (guint i = 0; i < formats->len; i++)
    {
      GtkListBoxRow *row = add_format (self, formats->pdata[i]);

      if (i == 0 || g_strcmp0 (format, ((PsExportFormat *) formats->pdata[i])->name) == 0)
        chosen = row;
    }
  gtk_list_box_select_row (self->formats, chosen);
  gtk_widget_grab_focus (self->files != NULL ? self->export : GTK_WIDGET (chosen));
  ps_dialog_present (GTK_WINDOW (self), owner);
}
