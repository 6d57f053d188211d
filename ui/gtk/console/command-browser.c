#include "command-browser.h"

#include "command-form.h"
#include "controls.h"

#define MAX_BYTES_SHOWN 20

struct _PsCommandBrowser
{
  GtkBox parent_instance;

  GtkWidget *search, *scroller, *list, *nothing, *details, *title, *summary, *outcome, *insert;
  PsCommandForm *form;
  GtkStringList *names;
  GtkSingleSelection *selection;
  const PsTarget *target;
  char *line;
};

G_DEFINE_FINAL_TYPE (PsCommandBrowser, ps_command_browser, GTK_TYPE_BOX)

static void
check_form (PsCommandBrowser *self)
{
  g_autofree char *line = ps_command_form_get_line (self->form);
  g_autoptr (GString) outcome = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (PsScript) script = ps_script_parse (line, PS_SCRIPT_LCD, self->target, NULL, &error);
  g_autoptr (GBytes) bytes = script != NULL ? ps_script_flatten (script) : NULL;

  g_clear_pointer (&self->line, g_free);
  if (script != NULL && ps_script_count (script) > 0)
    {
      ps_append_hex (outcome, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                     MAX_BYTES_SHOWN);
      self->line = g_steal_pointer (&line);
    }
  ps_label_update (self->outcome, error != NULL ? error->message : outcome->str);
  ps_set_style (self->outcome, "error", error != NULL);
  ps_set_style (self->outcome, "monospace", error == NULL);
  g_signal_emit_by_name (self, "changed");
}

static void
show_selected (PsCommandBrowser *self)
{
  GtkStringObject *name = gtk_single_selection_get_selected_item (self->selection);
  const PsCommand *command = NULL;
  g_autofree char *summary = NULL;
  PsScriptTerm term;

  gtk_widget_set_visible (self->scroller, name != NULL);
  gtk_widget_set_visible (self->details, name != NULL);
  gtk_widget_set_visible (self->nothing, name == NULL);
  if (name == NULL
      || !ps_script_term_find (self->target, gtk_string_object_get_string (name), &term))
    return;
  if (term.id != PS_N_COMMANDS)
    command = ps_command_get (self->target, term.id);
  summary = g_strjoin ("\n", term.summary,
                       command != NULL && command->note != NULL ? _ (command->note) : NULL, NULL);
  ps_label_update (self->title, term.name);
  ps_label_update (self->summary, summary);
  ps_command_form_set_term (self->form, self->target, &term);
}

static void
fill_list (PsCommandBrowser *self)
{
  g_autofree const char **names =
      ps_script_term_search (self->target, gtk_editable_get_text (GTK_EDITABLE (self->search)));

  g_signal_handlers_block_by_func (self->selection, show_selected, self);
  gtk_string_list_splice (self->names, 0, g_list_model_get_n_items (G_LIST_MODEL (self->names)),
                          names);
  gtk_single_selection_set_selected (self->selection, 0);
  g_signal_handlers_unblock_by_func (self->selection, show_selected, self);
  if (names[0] != NULL)
    gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", 0);
  show_selected (self);
}

static void
enter_form (PsCommandBrowser *self)
{
  if (!gtk_widget_child_focus (GTK_WIDGET (self->form), GTK_DIR_TAB_FORWARD))
    gtk_widget_grab_focus (self->insert);
}

static void
set_up_row (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *box =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-start", 10,
                    "margin-end", 8, "margin-top", 1, "margin-bottom", 1, NULL);
  GtkWidget *summary = ps_label_new (NULL, "caption");

  g_object_set (summary, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 10, NULL);
  gtk_box_append (GTK_BOX (box), ps_label_new (NULL, NULL));
  gtk_box_append (GTK_BOX (box), summary);
  gtk_list_item_set_child (item, box);
}

static void
bind_row (PsCommandBrowser *self, GtkListItem *item)
{
  GtkWidget *box = gtk_list_item_get_child (item);
  PsScriptTerm term;

  ps_script_term_find (self->target, gtk_string_object_get_string (gtk_list_item_get_item (item)),
                       &term);
  ps_label_update (gtk_widget_get_first_child (box), term.name);
  ps_label_update (gtk_widget_get_last_child (box),
                   term.params != NULL ? term.summary : _ ("Not on this display"));
  ps_set_style (box, "dim-label", term.params == NULL);
}

void
ps_command_browser_set_target (PsCommandBrowser *self, const PsTarget *target)
{
  if (target == self->target)
    return;
  self->target = target;
  /* Its rows cost time, which a start of the program should not. */
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    fill_list (self);
  else
    gtk_string_list_splice (self->names, 0, g_list_model_get_n_items (G_LIST_MODEL (self->names)),
                            NULL);
}

const char *
ps_command_browser_get_line (PsCommandBrowser *self)
{
  return self->line;
}

static void
ps_command_browser_map (GtkWidget *widget)
{
  PsCommandBrowser *self = PS_COMMAND_BROWSER (widget);

  if (g_list_model_get_n_items (G_LIST_MODEL (self->names)) == 0)
    fill_list (self);
  GTK_WIDGET_CLASS (ps_command_browser_parent_class)->map (widget);
}

static gboolean
ps_command_browser_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (PS_COMMAND_BROWSER (widget)->search);
}

static void
ps_command_browser_finalize (GObject *object)
{
  g_free (PS_COMMAND_BROWSER (object)->line);
  G_OBJECT_CLASS (ps_command_browser_parent_class)->finalize (object);
}

static void
ps_command_browser_class_init (PsCommandBrowserClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_command_browser_finalize;
  widget_class->map = ps_command_browser_map;
  widget_class->grab_focus = ps_command_browser_grab_focus;
  g_signal_new ("changed", PS_TYPE_COMMAND_BROWSER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  g_type_ensure (PS_TYPE_COMMAND_FORM);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/panelsmith/Panelsmith/console/command-browser.ui");
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, search);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, scroller);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, list);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, nothing);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, details);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, title);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, summary);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, form);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, outcome);
  gtk_widget_class_bind_template_child (widget_class, PsCommandBrowser, insert);
  gtk_widget_class_bind_template_callback (widget_class, fill_list);
  gtk_widget_class_bind_template_callback (widget_class, enter_form);
  gtk_widget_class_bind_template_callback (widget_class, check_form);
}

static void
ps_command_browser_init (PsCommandBrowser *self)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkSingleSelection) selection = NULL;

  gtk_widget_init_template (GTK_WIDGET (self));
  self->names = gtk_string_list_new (NULL);
  self->selection = selection = gtk_single_selection_new (G_LIST_MODEL (self->names));
  g_signal_connect (factory, "setup", G_CALLBACK (set_up_row), NULL);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (bind_row), self);
  g_signal_connect_object (selection, "notify::selected", G_CALLBACK (show_selected), self,
                           G_CONNECT_SWAPPED);
  g_object_set (self->list, "model", selection, "factory", factory, NULL);
}
