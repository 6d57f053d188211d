#include "step-log.h"

#include "controls.h"

#define MAX_ROWS 2000
/* Rows are added in bunches, since a script makes them faster than they can be laid out. */
#define FLUSH_DELAY_MS 40
#define BUSY_FLUSH_DELAY_MS 500
#define BUSY_ROWS 100

struct _PsStepLog
{
  GtkBox parent_instance;

  GtkWidget *scroller, *list, *empty;
  GListStore *results;
  GtkSingleSelection *selection;
  GPtrArray *waiting;
  guint flush_timer;
  gboolean busy; /* The last bunch was large. */
};

G_DEFINE_FINAL_TYPE (PsStepLog, ps_step_log, GTK_TYPE_BOX)

/* The labels of a row, by column and line. */
static const struct
{
  int column, line, width;
  const char *style;
} cells[] = {
  { 0, 0, 1, "dim-label" }, { 1, 0, 1, NULL }, { 2, 0, 1, "dim-label" },
  { 1, 1, 2, NULL },        { 1, 2, 2, NULL },
};

enum
{
  CELL_LINE,
  CELL_STEP,
  CELL_SENT,
  CELL_REPLY,
  CELL_PROBLEM,
};

static GtkWidget *
get_cell (GtkListItem *item, guint cell)
{
  return gtk_grid_get_child_at (GTK_GRID (gtk_list_item_get_child (item)), cells[cell].column,
                                cells[cell].line);
}

static void
set_up_row (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 10, "margin-end", 10, NULL);

  gtk_list_item_set_child (item, grid);
  gtk_widget_add_css_class (grid, "small");
  for (guint i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      GtkWidget *label = ps_label_new (NULL, cells[i].style);

      ps_set_style (label, "monospace", i < CELL_REPLY);
      if (i >= CELL_REPLY)
        g_object_set (label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 10,
                      NULL);
      gtk_grid_attach (GTK_GRID (grid), label, cells[i].column, cells[i].line, cells[i].width, 1);
    }
  g_object_set (get_cell (item, CELL_LINE), "width-chars", 5, "xalign", 1.0F, NULL);
  g_object_set (get_cell (item, CELL_STEP), "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END,
                "max-width-chars", 40, NULL);
  g_object_set (get_cell (item, CELL_SENT), "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 26,
                NULL);
}

static void
bind_row (GtkListItemFactory *factory, GtkListItem *item)
{
  const PsStepResult *result = gtk_list_item_get_item (item);
  g_autofree char *line = result->line > 0 ? g_strdup_printf ("%u", result->line) : g_strdup ("");
  g_autofree char *reply = g_strconcat ("← ", result->reply->str, NULL);
  g_autofree char *tooltip = g_strconcat (result->step->str, "\n", result->sent->str, NULL);
  GtkWidget *problem = get_cell (item, CELL_PROBLEM);

  ps_label_update (get_cell (item, CELL_LINE), line);
  ps_label_update (get_cell (item, CELL_STEP),
                   result->step->len > 0 ? result->step->str : _ ("From the display"));
  ps_label_update (get_cell (item, CELL_SENT), result->sent->str);
  ps_label_update (get_cell (item, CELL_REPLY), reply);
  ps_label_update (problem, result->problem->str);
  gtk_widget_set_visible (get_cell (item, CELL_REPLY), result->reply->len > 0);
  gtk_widget_set_visible (problem, result->problem->len > 0);
  gtk_widget_set_tooltip_text (gtk_list_item_get_child (item),
                               result->sent->len > 0 ? tooltip : NULL);
  ps_set_style (problem, "error", result->failed);
  ps_set_style (problem, "warning", !result->failed);
}

static void
show_rows (PsStepLog *self, gboolean any)
{
  gtk_widget_set_visible (self->scroller, any);
  gtk_widget_set_visible (self->empty, !any);
}

static void
flush (gpointer user_data)
{
  PsStepLog *self = user_data;
  guint count = g_list_model_get_n_items (G_LIST_MODEL (self->results));
  guint excess = MAX (count + self->waiting->len, MAX_ROWS) - MAX_ROWS;

  self->flush_timer = 0;
  self->busy = self->waiting->len > BUSY_ROWS;
  g_list_store_splice (self->results, 0, excess, NULL, 0);
  g_list_store_splice (self->results, count - excess, 0, self->waiting->pdata, self->waiting->len);
  show_rows (self, TRUE);
  if (ps_step_log_get_picked (self) == NULL)
    gtk_widget_activate_action (self->list, "list.scroll-to-item", "u",
                                count - excess + self->waiting->len - 1);
  g_ptr_array_set_size (self->waiting, 0);
}

void
ps_step_log_add (PsStepLog *self, PsStepResult *result)
{
  if (self->waiting->len == MAX_ROWS)
    g_ptr_array_remove_index (self->waiting, 0);
  g_ptr_array_add (self->waiting, g_object_ref (result));
  if (self->flush_timer == 0)
    self->flush_timer =
        g_timeout_add_once (self->busy ? BUSY_FLUSH_DELAY_MS : FLUSH_DELAY_MS, flush, self);
}

void
ps_step_log_clear (PsStepLog *self)
{
  g_clear_handle_id (&self->flush_timer, g_source_remove);
  g_ptr_array_set_size (self->waiting, 0);
  self->busy = FALSE;
  g_list_store_remove_all (self->results);
  show_rows (self, FALSE);
}

void
ps_step_log_unpick (PsStepLog *self)
{
  gtk_single_selection_set_selected (self->selection, GTK_INVALID_LIST_POSITION);
}

PsStepResult *
ps_step_log_get_picked (PsStepLog *self)
{
  return gtk_single_selection_get_selected_item (self->selection);
}

static void
on_selected (PsStepLog *self)
{
  g_signal_emit_by_name (self, "picked");
}

static void
ps_step_log_dispose (GObject *object)
{
  PsStepLog *self = PS_STEP_LOG (object);

  g_clear_handle_id (&self->flush_timer, g_source_remove);
  g_clear_pointer (&self->waiting, g_ptr_array_unref);
  G_OBJECT_CLASS (ps_step_log_parent_class)->dispose (object);
}

static void
ps_step_log_class_init (PsStepLogClass *class)
{
  G_OBJECT_CLASS (class)->dispose = ps_step_log_dispose;
  g_signal_new ("picked", PS_TYPE_STEP_LOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
ps_step_log_init (PsStepLog *self)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  self->waiting = g_ptr_array_new_with_free_func (g_object_unref);
  self->results = g_list_store_new (PS_TYPE_STEP_RESULT);
  self->selection = gtk_single_selection_new (G_LIST_MODEL (self->results));
  g_object_set (self->selection, "autoselect", FALSE, "can-unselect", TRUE, NULL);
  g_signal_connect_object (self->selection, "notify::selected-item", G_CALLBACK (on_selected), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (factory, "setup", G_CALLBACK (set_up_row), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_row), NULL);
  self->list = gtk_list_view_new (GTK_SELECTION_MODEL (self->selection), factory);
  ps_set_name (self->list, _ ("Steps"));
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->list, "hexpand", TRUE,
                                 "hscrollbar-policy", GTK_POLICY_NEVER, NULL);
  self->empty = g_object_new (GTK_TYPE_LABEL, "hexpand", TRUE, "wrap", TRUE, "justify",
                              GTK_JUSTIFY_CENTER, "label",
                              _ ("Each step shows here with its bytes and its reply.\nChoose one "
                                 "to see the picture after it."),
                              NULL);
  gtk_widget_add_css_class (self->empty, "dim-label");
  gtk_box_append (GTK_BOX (self), self->scroller);
  gtk_box_append (GTK_BOX (self), self->empty);
  show_rows (self, FALSE);
}
