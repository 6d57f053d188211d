#include "files-page.h"

#include "file-preview.h"

/* A larger file is read only when it is selected or has to be compared. */
#define PREVIEW_LIMIT 6000

typedef enum
{
  COLUMN_TYPE,
  COLUMN_ID,
  COLUMN_SIZE,
  COLUMN_NAME,
  COLUMN_STATE,
} Column;

/* The directory for a `size` of 0, and otherwise a file. */
typedef struct
{
  guint epoch;
  PsListedFile entry;
  PsDirectory *directory;
  GBytes *data;
} Reading;

G_DEFINE_FINAL_TYPE (PsFileRow, ps_file_row, G_TYPE_OBJECT)
G_DEFINE_FINAL_TYPE (PsFilesPage, ps_files_page, PS_TYPE_DEVICE_PAGE)

static void refresh (PsDevicePage *page);
static void on_selection_changed (PsFilesPage *self);

static void
ps_file_row_finalize (GObject *object)
{
  g_clear_pointer (&PS_FILE_ROW (object)->file.data, g_bytes_unref);
  g_free (PS_FILE_ROW (object)->name);
  G_OBJECT_CLASS (ps_file_row_parent_class)->finalize (object);
}

static void
ps_file_row_class_init (PsFileRowClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ps_file_row_finalize;
}

static void
ps_file_row_init (PsFileRow *self)
{
}

/* `entry` and `wanted`, the project's file, may each be NULL. */
static PsFileRow *
make_row (PsFilesPage *self, PsFileType type, guint id, const PsListedFile *entry, GBytes *wanted)
{
  PsFileRow *row = g_object_new (ps_file_row_get_type (), NULL);
  GBytes *data = entry != NULL ? ps_file_set_lookup (self->contents, type, id) : wanted;

  row->file = (PsFile){ type, id, data != NULL ? g_bytes_ref (data) : NULL };
  row->size = entry != NULL ? entry->size : g_bytes_get_size (wanted);
  row->on_display = entry != NULL;
  row->generation = ps_page_get_target (self)->generation;
  if (wanted == NULL)
    return row;
  row->name = g_strdup (ps_name_project_file (ps_page_get_document (self), type, id));
  if (entry == NULL)
    row->state = self->directory != NULL ? PS_PLAN_MISSING : PS_PLAN_UNKNOWN;
  else if (data == NULL && entry->size == g_bytes_get_size (wanted))
    row->state = PS_PLAN_UNKNOWN;
  else
    row->state = data != NULL && g_bytes_equal (data, wanted) ? PS_PLAN_SAME : PS_PLAN_DIFFERENT;
  return row;
}

static int
compare_rows (gconstpointer a, gconstpointer b)
{
  const PsFile *first = &(*(PsFileRow *const *) a)->file,
               *second = &(*(PsFileRow *const *) b)->file;

  return first->type != second->type ? (int) first->type - (int) second->type
                                     : (int) first->id - (int) second->id;
}

static GPtrArray *
make_rows (PsFilesPage *self)
{
  GPtrArray *rows = g_ptr_array_new_with_free_func (g_object_unref);
  const PsTarget *target = ps_page_get_target (self);
  PsDocument *document = ps_page_get_document (self);
  const PsBuild *build = document != NULL ? ps_document_peek_build (document) : NULL;

  if (target == NULL || (self->directory == NULL && ps_target_has (target, PS_CMD_GET_DIRECTORY)))
    return rows;
  for (guint i = 0; self->directory != NULL && i < self->directory->entries->len; i++)
    {
      const PsListedFile *entry = &g_array_index (self->directory->entries, PsListedFile, i);

      g_ptr_array_add (
          rows, make_row (self, entry->type, entry->id, entry,
                          build != NULL ? ps_file_set_lookup (build->files, entry->type, entry->id)
                                        : NULL));
    }
  for (guint i = 0; build != NULL && i < ps_file_set_count (build->files); i++)
    {
      const PsFile *file = ps_file_set_get (build->files, i);

      if (self->directory == NULL || !ps_directory_find (self->directory, file->type, file->id))
        g_ptr_array_add (rows, make_row (self, file->type, file->id, NULL, file->data));
    }
  g_ptr_array_sort (rows, compare_rows);
  return rows;
}

static gboolean
same_row (PsFileRow *a, PsFileRow *b)
{
  return compare_rows (&a, &b) == 0 && a->file.data == b->file.data && a->size == b->size
         && a->on_display == b->on_display && a->state == b->state
         && g_strcmp0 (a->name, b->name) == 0;
}

PsFileRow *
ps_files_page_get_selected (PsFilesPage *self)
{
  return gtk_single_selection_get_selected_item (self->selection);
}

static void
show_selected (PsFilesPage *self)
{
  const PsFileRow *row = ps_files_page_get_selected (self);
  g_autoptr (PsImage) image = NULL;
  g_autofree char *title = NULL;
  const char *facts = _ ("Drop a font, an image or a script here to upload it.");

  if (row != NULL)
    {
      title = g_strdup_printf ("%s %u", ps_file_type_name (row->file.type), row->file.id);
      image = row->file.data != NULL ? ps_file_draw (&row->file, row->generation, FALSE) : NULL;
      facts = !row->on_display         ? _ ("As it is in the project.")
              : row->file.data == NULL ? _ ("Not read yet.")
              : image == NULL          ? _ ("There is no picture of this file.")
                                       : _ ("As it is on the display.");
    }
  ps_label_update (self->title, title != NULL ? title : _ ("No File Selected"));
  ps_label_update (self->facts, facts);
  gtk_widget_set_visible (GTK_WIDGET (self->preview), image != NULL);
  if (image != NULL)
    ps_panel_view_set_image (self->preview, image);
  ps_files_page_update_actions (self);
}

/* Replaces only the rows that have changed, so that the list keeps its place. */
static void
update_rows (PsFilesPage *self)
{
  g_autoptr (GPtrArray) rows = make_rows (self);
  g_autoptr (PsFileRow) selected = NULL;
  guint count = g_list_model_get_n_items (G_LIST_MODEL (self->rows));

  g_set_object (&selected, ps_files_page_get_selected (self));
  g_signal_handlers_block_by_func (self->selection, on_selection_changed, self);
  if (count > rows->len)
    g_list_store_splice (self->rows, rows->len, count - rows->len, NULL, 0);
  gtk_single_selection_set_selected (self->selection, GTK_INVALID_LIST_POSITION);
  for (guint i = 0; i < rows->len; i++)
    {
      g_autoptr (PsFileRow) old = g_list_model_get_item (G_LIST_MODEL (self->rows), i);

      if (old == NULL || !same_row (old, rows->pdata[i]))
        g_list_store_splice (self->rows, i, old != NULL, &rows->pdata[i], 1);
      if (selected != NULL && compare_rows (&selected, &rows->pdata[i]) == 0)
        gtk_single_selection_set_selected (self->selection, i);
    }
  g_signal_handlers_unblock_by_func (self->selection, on_selection_changed, self);
  ps_label_update (self->empty, rows->len > 0   ? ""
                                : self->reading ? _ ("Reading the directory")
                                : self->stopped ? _ ("The directory could not be read")
                                                : _ ("No files"));
}

static void
update_gauge (PsFilesPage *self)
{
  const PsTarget *target = ps_page_get_target (self);
  gsize free_size = self->directory != NULL ? self->directory->free_size : 0;
  g_autofree char *space = NULL;

  gtk_widget_set_visible (self->classic,
                          target != NULL && target->generation == PS_GENERATION_CLASSIC);
  gtk_widget_set_visible (self->gauge, self->directory != NULL);
  if (self->directory != NULL)
    {
      gsize total = MAX (target->memory_size, free_size);

      space = g_strdup_printf (_ ("%u of %u bytes free"), (guint) free_size, (guint) total);
      gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (self->gauge),
                                     1 - (double) free_size / (double) total);
    }
  ps_label_update (self->space, space != NULL ? space : "");
}

static gboolean
read_from_display (PsLink *link, gpointer data, GError **error)
{
  Reading *reading = data;

  if (reading->entry.size == 0)
    reading->directory = ps_link_list (link, error);
  else
    reading->data = ps_link_get (link, reading->entry.type, reading->entry.id, error);
  return reading->directory != NULL || reading->data != NULL;
}

static void
on_read (gpointer owner, gpointer data, const GError *error)
{
  PsFilesPage *self = owner;
  Reading *reading = data;

  self->reading = FALSE;
  if (reading->epoch == self->epoch && error != NULL)
    {
      self->stopped = TRUE;
      if (error->domain == PS_ERROR)
        ps_toast (self, "%s", error->message);
    }
  else if (reading->epoch == self->epoch && reading->data != NULL)
    ps_file_set_put (self->contents, reading->entry.type, reading->entry.id, reading->data);
  else if (reading->epoch == self->epoch)
    {
      ps_directory_free (self->directory);
      self->directory = g_steal_pointer (&reading->directory);
      self->stale = FALSE;
    }
  if (gtk_widget_get_mapped (owner))
    refresh (owner);
}

static void
free_reading (gpointer data)
{
  Reading *reading = data;

  ps_directory_free (reading->directory);
  g_clear_pointer (&reading->data, g_bytes_unref);
  g_free (reading);
}

static gboolean
is_unread (const PsFileRow *row)
{
  return row != NULL && row->on_display && row->file.data == NULL && row->size > 0;
}

/* Borrowed from the list. */
static const PsFileRow *
choose_unread (PsFilesPage *self)
{
  const PsFileRow *small = NULL;

  if (is_unread (ps_files_page_get_selected (self)))
    return ps_files_page_get_selected (self);
  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (self->rows)); i++)
    {
      g_autoptr (PsFileRow) row = g_list_model_get_item (G_LIST_MODEL (self->rows), i);

      if (is_unread (row) && row->state == PS_PLAN_UNKNOWN)
        return row;
      if (is_unread (row) && small == NULL && row->size <= PREVIEW_LIMIT)
        small = row;
    }
  return small;
}

/* One short job at a time, so that what the user asks for never waits long. */
static void
read_more (PsFilesPage *self)
{
  const PsTarget *target = ps_page_get_target (self);
  const PsFileRow *row = self->stale ? NULL : choose_unread (self);
  Reading *reading;

  if (self->reading || self->stopped || target == NULL
      || !ps_target_has (target, PS_CMD_GET_DIRECTORY) || (!self->stale && row == NULL))
    return;
  reading = g_new0 (Reading, 1);
  reading->epoch = self->epoch;
  if (row != NULL)
    reading->entry = (PsListedFile){ row->file.type, row->file.id, (guint) row->size };
  self->reading = TRUE;
  ps_session_run (ps_page_get_session (self),
                  &(PsJob){ reading->entry.size > PREVIEW_LIMIT ? _ ("Downloading") : NULL,
                            PS_JOB_DEFAULT, read_from_display, on_read, self, reading,
                            free_reading });
}

static void
refresh (PsDevicePage *page)
{
  PsFilesPage *self = PS_FILES_PAGE (page);

  if (self->stale)
    read_more (self);
  update_rows (self);
  update_gauge (self);
  show_selected (self);
  read_more (self);
}

static void
on_selection_changed (PsFilesPage *self)
{
  self->stopped = FALSE;
  show_selected (self);
  read_more (self);
}

void
ps_files_page_invalidate (PsFilesPage *self)
{
  self->epoch++;
  self->stale = TRUE;
  self->stopped = FALSE;
  ps_file_set_free (self->contents);
  self->contents = ps_file_set_new ();
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    refresh (PS_DEVICE_PAGE (self));
}

static void
display_changed (PsDevicePage *page)
{
  g_clear_pointer (&PS_FILES_PAGE (page)->directory, ps_directory_free);
  ps_files_page_invalidate (PS_FILES_PAGE (page));
}

static void
bind_session (PsDevicePage *page, PsSession *session)
{
  g_signal_connect_swapped (session, "files-changed", G_CALLBACK (ps_files_page_invalidate), page);
}

static void
bind_cell (GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
  Column column = GPOINTER_TO_INT (data);
  const PsFileRow *row = gtk_list_item_get_item (item);
  GtkWidget *label = gtk_list_item_get_child (item);
  g_autofree char *number =
      g_strdup_printf ("%u", column == COLUMN_ID ? row->file.id : (guint) row->size);
  const char *const texts[] = { ps_file_type_name (row->file.type), number, number,
                                row->name != NULL ? row->name : "",
                                row->name != NULL ? ps_plan_state_label (row->state) : "" };

  ps_label_update (label, texts[column]);
  gtk_label_set_xalign (GTK_LABEL (label), column == COLUMN_ID || column == COLUMN_SIZE);
  gtk_label_set_ellipsize (GTK_LABEL (label),
                           column == COLUMN_NAME ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE);
  ps_set_style (label, "dim-label", !row->on_display && column != COLUMN_STATE);
  if (column != COLUMN_STATE)
    return;
  ps_set_style (label, "success", row->state == PS_PLAN_SAME);
  ps_set_style (label, "warning", row->state == PS_PLAN_DIFFERENT || row->state == PS_PLAN_MISSING);
}

static void
set_up_picture (GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
  gtk_list_item_set_child (item, ps_miniature_new (120, 32));
}

static void
bind_picture (GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
  const PsFileRow *row = gtk_list_item_get_item (item);
  g_autoptr (PsImage) image =
      row->file.data != NULL ? ps_file_draw (&row->file, row->generation, TRUE) : NULL;

  ps_miniature_set (gtk_list_item_get_child (item), image);
  gtk_widget_set_opacity (gtk_list_item_get_child (item), row->on_display ? 1 : 0.4);
}

static void
add_columns (GtkColumnView *table)
{
  static const char *const titles[] = { N_ ("Type"), N_ ("ID"), N_ ("Bytes"), N_ ("In the Project"),
                                        N_ ("State") };
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkColumnViewColumn) pictures = gtk_column_view_column_new (_ ("Preview"), factory);

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_picture), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_picture), NULL);
  gtk_column_view_append_column (table, pictures);
  for (Column column = 0; column <= COLUMN_STATE; column++)
    gtk_column_view_column_set_expand (
        ps_add_label_column (table, _ (titles[column]), G_CALLBACK (bind_cell), (int) column),
        column >= COLUMN_NAME);
}

static gboolean
on_drop (PsFilesPage *self, const GValue *value)
{
  const GSList *files = g_value_get_boxed (value);
  g_autofree char *path = files != NULL ? g_file_get_path (files->data) : NULL;

  if (files != NULL && files->next != NULL)
    ps_toast (self, "%s", _ ("Drop one file at a time"));
  else if (path != NULL)
    ps_files_page_offer (self, path);
  return path != NULL;
}

static void
ps_files_page_dispose (GObject *object)
{
  g_signal_handlers_disconnect_by_data (PS_FILES_PAGE (object)->selection, object);
  G_OBJECT_CLASS (ps_files_page_parent_class)->dispose (object);
}

static void
ps_files_page_finalize (GObject *object)
{
  PsFilesPage *self = PS_FILES_PAGE (object);

  g_object_unref (self->selection);
  ps_directory_free (self->directory);
  ps_file_set_free (self->contents);
  g_free (self->source);
  G_OBJECT_CLASS (ps_files_page_parent_class)->finalize (object);
}

static void
ps_files_page_class_init (PsFilesPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (PS_TYPE_PANEL_VIEW);
  G_OBJECT_CLASS (class)->dispose = ps_files_page_dispose;
  G_OBJECT_CLASS (class)->finalize = ps_files_page_finalize;
  PS_DEVICE_PAGE_CLASS (class)->bind = bind_session;
  PS_DEVICE_PAGE_CLASS (class)->display_changed = display_changed;
  PS_DEVICE_PAGE_CLASS (class)->refresh = refresh;
  gtk_widget_class_set_template_from_resource (widget_class, PS_DEVICE_RESOURCE ("files-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsFilesPage, table);
  gtk_widget_class_bind_template_child (widget_class, PsFilesPage, space);
  gtk_widget_class_bind_template_child (widget_class, PsFilesPage, gauge);
  gtk_widget_class_bind_template_child (widget_class, PsFilesPage, classic);
  gtk_widget_class_bind_template_child (widget_class, PsFilesPage, empty);
  gtk_widget_class_bind_template_child (widget_class, PsFilesPage, title);
  gtk_widget_class_bind_template_child (widget_class, PsFilesPage, facts);
  gtk_widget_class_bind_template_child (widget_class, PsFilesPage, preview);
  ps_files_page_install_actions (widget_class);
}

static void
ps_files_page_init (PsFilesPage *self)
{
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  gtk_widget_init_template (GTK_WIDGET (self));
  self->contents = ps_file_set_new ();
  self->rows = g_list_store_new (ps_file_row_get_type ());
  self->selection = gtk_single_selection_new (G_LIST_MODEL (self->rows));
  gtk_single_selection_set_autoselect (self->selection, FALSE);
  gtk_single_selection_set_can_unselect (self->selection, TRUE);
  gtk_column_view_set_model (self->table, GTK_SELECTION_MODEL (self->selection));
  add_columns (self->table);
  ps_add_shortcut (self->table, "Delete", "files.delete");
  g_signal_connect_swapped (self->selection, "selection-changed", G_CALLBACK (on_selection_changed),
                            self);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
}
