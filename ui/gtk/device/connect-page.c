/* Connect: the ports, finding displays on them, and the form for naming one by hand. */
#include "device-page.h"

#include "port-list.h"
#include "preferences.h"

#include <string.h>

#define POLL_INTERVAL_S 1

static const guint rates[] = { 0, 9600, 14400, 19200, 28800, 38400, 57600, 76800, 115200 };
#define OTHER_RATE G_N_ELEMENTS (rates)

G_DECLARE_FINAL_TYPE (PsConnectPage, ps_connect_page, PS, CONNECT_PAGE, PsDevicePage)

struct _PsConnectPage
{
  PsDevicePage parent_instance;

  GtkListBox *ports;
  GtkWidget *spinner, *found, *port, *other_speed;
  GtkDropDown *speed, *model, *firmware;

  GPtrArray *listed;   /* PsPort, as the rows have them; the virtual display's row follows. */
  GHashTable *results; /* By port: what a search found there. */
  const PsModel *firmware_model;
  GByteArray *versions;
  guint poll_source;
  gboolean listing;
  GCancellable *search; /* While one runs. */
};

G_DEFINE_FINAL_TYPE (PsConnectPage, ps_connect_page, PS_TYPE_DEVICE_PAGE)

static const PsModel *
get_model (PsConnectPage *self)
{
  guint count, selected = gtk_drop_down_get_selected (self->model);
  const PsModel *models = ps_models (&count);

  return selected >= 1 && selected <= count ? &models[selected - 1] : NULL;
}

static void
fill_firmware (PsConnectPage *self)
{
  guint count;
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (0, NULL, TRUE);

  self->firmware_model = get_model (self);
  g_clear_pointer (&self->versions, g_byte_array_unref);
  /* The first model came with every firmware. */
  self->versions = ps_model_list_firmware (self->firmware_model != NULL ? self->firmware_model
                                                                        : ps_models (&count));
  g_ptr_array_add (labels, _ ("Detect"));
  for (guint i = 0; i < self->versions->len; i++)
    g_ptr_array_add (labels, (char *) ps_firmware_name (self->versions->data[i]));
  ps_drop_down_fill (self->firmware, (const char *const *) labels->pdata, 0);
}

static void
update_form (PsConnectPage *self)
{
  const char *port = gtk_editable_get_text (GTK_EDITABLE (self->port));

  if (self->versions == NULL || get_model (self) != self->firmware_model)
    fill_firmware (self);
  gtk_widget_set_visible (self->other_speed,
                          gtk_drop_down_get_selected (self->speed) == OTHER_RATE);
  gtk_widget_set_sensitive (GTK_WIDGET (self->speed), !g_str_has_prefix (port, PS_VIRTUAL_PREFIX));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "connect.connect",
                                 port[0] != '\0' && self->search == NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "connect.find", self->search == NULL);
  gtk_spinner_set_spinning (GTK_SPINNER (self->spinner), self->search != NULL);
}

static void
connect_to_port (PsConnectPage *self)
{
  g_autofree char *port = g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->port))));
  guint speed = gtk_drop_down_get_selected (self->speed);
  guint version = gtk_drop_down_get_selected (self->firmware);
  PsConnectOptions options = {
    .baud = speed < OTHER_RATE
                ? rates[speed]
                : (guint) gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->other_speed)),
    .model = get_model (self),
    .firmware = version > 0 ? self->versions->data[version - 1] : 0,
  };

  if (port[0] == '\0' || self->search != NULL)
    return;
  if (g_str_has_prefix (port, PS_VIRTUAL_PREFIX) && (options.model != NULL || version > 0))
    {
      const PsTarget *typed = ps_virtual_port_parse (port, NULL);
      const PsModel *model = options.model != NULL || typed == NULL ? options.model : typed->model;

      g_free (port);
      port = g_strconcat (PS_VIRTUAL_PREFIX, model != NULL ? model->name : "",
                          version > 0 ? ":" : NULL, ps_firmware_name (options.firmware), NULL);
    }
  else if (!g_str_has_prefix (port, PS_VIRTUAL_PREFIX))
    ps_preferences_set_string ("port", port);
  ps_session_connect (ps_page_get_session (self), port, &options);
}

static void
on_port_selected (PsConnectPage *self, GtkListBoxRow *row)
{
  PsDocument *document = ps_page_get_document (self);
  const PsTarget *target = document != NULL ? ps_document_get_project (document)->target : NULL;
  guint index = row != NULL ? (guint) gtk_list_box_row_get_index (row) : 0;
  g_autofree char *port = NULL;

  if (row == NULL)
    return;
  if (index < self->listed->len)
    port = g_strdup (((PsPort *) g_ptr_array_index (self->listed, index))->name);
  else if (target != NULL)
    port = g_strconcat (PS_VIRTUAL_PREFIX, target->model->name, ":",
                        ps_firmware_name (target->firmware), NULL);
  else
    port = g_strdup (PS_VIRTUAL_PREFIX "GLT24064");
  ps_editable_update (self->port, port);
}

static void
add_row (PsConnectPage *self, const char *title, const char *subtitle)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *caption = ps_label_new (subtitle, "caption");

  gtk_label_set_wrap (GTK_LABEL (caption), TRUE);
  gtk_widget_add_css_class (box, "toolbar-row");
  gtk_widget_add_css_class (box, "roomy");
  gtk_box_append (GTK_BOX (box), ps_label_new (title, NULL));
  gtk_box_append (GTK_BOX (box), caption);
  gtk_list_box_append (self->ports, box);
}

static void
fill_ports (PsConnectPage *self)
{
  g_autofree char *typed = g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->port)));

  gtk_list_box_unselect_all (self->ports);
  ps_remove_children (self->ports);
  for (guint i = 0; i < self->listed->len; i++)
    {
      const PsPort *port = g_ptr_array_index (self->listed, i);
      const char *result = g_hash_table_lookup (self->results, port->name);

      add_row (self, port->name,
               result != NULL                 ? result
               : port->description[0] != '\0' ? port->description
                                              : _ ("Serial port"));
      if (strcmp (port->name, typed) == 0 || (typed[0] == '\0' && i == 0 && port->vendor))
        gtk_list_box_select_row (self->ports, gtk_list_box_get_row_at_index (self->ports, (int) i));
    }
  add_row (self, _ ("Virtual display"), _ ("Built in; it needs no hardware"));
}

static gboolean
same_ports (const GPtrArray *a, const GPtrArray *b)
{
  gboolean same = a->len == b->len;

  for (guint i = 0; same && i < a->len; i++)
    same = strcmp (((PsPort *) a->pdata[i])->name, ((PsPort *) b->pdata[i])->name) == 0;
  return same;
}

static void
list_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  g_task_return_pointer (task, ps_ports_list (), (GDestroyNotify) g_ptr_array_unref);
}

static void
on_listed (GObject *source, GAsyncResult *result, gpointer data)
{
  PsConnectPage *self = PS_CONNECT_PAGE (source);
  g_autoptr (GPtrArray) ports = g_task_propagate_pointer (G_TASK (result), NULL);

  self->listing = FALSE;
  if (self->poll_source == 0 || same_ports (ports, self->listed))
    return;
  g_ptr_array_unref (self->listed);
  self->listed = g_steal_pointer (&ports);
  g_hash_table_remove_all (self->results);
  fill_ports (self);
}

static gboolean
poll_ports (gpointer data)
{
  PsConnectPage *self = data;

  if (!self->listing)
    {
      g_autoptr (GTask) task = g_task_new (self, NULL, on_listed, NULL);

      self->listing = TRUE;
      g_task_run_in_thread (task, list_in_thread);
    }
  return G_SOURCE_CONTINUE;
}

static void
probe_in_thread (GTask *task, gpointer source, gpointer ports, GCancellable *cancellable)
{
  g_task_return_pointer (task, ps_ports_probe (ports, 0, cancellable),
                         (GDestroyNotify) g_ptr_array_unref);
}

static void
on_probed (GObject *source, GAsyncResult *result, gpointer data)
{
  PsConnectPage *self = PS_CONNECT_PAGE (source);
  g_autoptr (GPtrArray) probes = g_task_propagate_pointer (G_TASK (result), NULL);
  g_autofree char *summary = NULL;
  const PsProbe *last = NULL;
  guint count = 0;

  g_clear_object (&self->search);
  if (probes == NULL)
    return;
  for (guint i = 0; i < probes->len; i++)
    {
      const PsProbe *probe = g_ptr_array_index (probes, i);

      g_hash_table_replace (self->results, g_strdup (probe->port),
                            probe->error != NULL ? g_strdup (probe->error->message)
                                                 : ps_target_describe (probe->identity.target));
      last = probe->error == NULL ? probe : last;
      count += probe->error == NULL;
    }
  summary = g_strdup_printf (ngettext ("Found %u display", "Found %u displays", count), count);
  ps_label_update (self->found, summary);
  if (last != NULL)
    ps_editable_update (self->port, last->port);
  fill_ports (self);
  update_form (self);
  if (count == 1 && ps_page_get_target (self) == NULL)
    ps_session_connect (ps_page_get_session (self), last->port, NULL);
}

/* The ports that a search may write to, less the one in use. */
static GStrv
choose_ports (PsConnectPage *self, gboolean all)
{
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  const char *used =
      ps_page_get_target (self) != NULL ? ps_session_get_port (ps_page_get_session (self)) : NULL;

  for (guint i = 0; i < self->listed->len; i++)
    {
      const PsPort *port = g_ptr_array_index (self->listed, i);

      if ((all || port->vendor) && g_strcmp0 (port->name, used) != 0)
        g_strv_builder_add (names, port->name);
    }
  return g_strv_builder_end (names);
}

static void
search (gpointer owner, gpointer ports)
{
  PsConnectPage *self = owner;
  g_autoptr (GTask) task = NULL;

  self->search = g_cancellable_new ();
  task = g_task_new (self, self->search, on_probed, NULL);
  g_task_set_task_data (task, g_strdupv (ports), (GDestroyNotify) g_strfreev);
  g_task_run_in_thread (task, probe_in_thread);
  ps_label_update (self->found, _ ("Searching…"));
  update_form (self);
}

static void
find_displays (GtkWidget *widget, const char *name, GVariant *parameter)
{
  PsConnectPage *self = PS_CONNECT_PAGE (widget);
  g_auto (GStrv) vendor = choose_ports (self, FALSE);
  g_auto (GStrv) all = choose_ports (self, TRUE);
  const PsAnswer answers[] = { { _ ("_Cancel") },
                               { _ ("_Try All Ports"), NULL, search },
                               { NULL } };

  if (vendor[0] != NULL)
    search (self, vendor);
  else if (all[0] == NULL)
    ps_label_update (self->found, _ ("There is no serial port to try"));
  else
    ps_ask (self, _ ("Try All Ports?"),
            _ ("No port is one of Matrix Orbital’s USB devices. Looking for a display writes a few "
               "bytes to a port, which can upset other equipment on it."),
            answers, g_steal_pointer (&all), (GDestroyNotify) g_strfreev);
}

static void
activate_connect (GtkWidget *widget, const char *name, GVariant *parameter)
{
  connect_to_port (PS_CONNECT_PAGE (widget));
}

static void
ps_connect_page_map (GtkWidget *widget)
{
  PsConnectPage *self = PS_CONNECT_PAGE (widget);
  const char *port = ps_session_get_port (ps_page_get_session (self));

  GTK_WIDGET_CLASS (ps_connect_page_parent_class)->map (widget);
  if (port != NULL && g_utf8_validate (port, -1, NULL))
    ps_editable_update (self->port, port);
  self->poll_source = g_timeout_add_seconds (POLL_INTERVAL_S, poll_ports, self);
  poll_ports (self);
}

static void
ps_connect_page_unmap (GtkWidget *widget)
{
  g_clear_handle_id (&PS_CONNECT_PAGE (widget)->poll_source, g_source_remove);
  GTK_WIDGET_CLASS (ps_connect_page_parent_class)->unmap (widget);
}

static void
ps_connect_page_unroot (GtkWidget *widget)
{
  g_cancellable_cancel (PS_CONNECT_PAGE (widget)->search);
  GTK_WIDGET_CLASS (ps_connect_page_parent_class)->unroot (widget);
}

static void
ps_connect_page_finalize (GObject *object)
{
  PsConnectPage *self = PS_CONNECT_PAGE (object);

  g_ptr_array_unref (self->listed);
  g_hash_table_unref (self->results);
  g_byte_array_unref (self->versions);
  G_OBJECT_CLASS (ps_connect_page_parent_class)->finalize (object);
}

static void
ps_connect_page_class_init (PsConnectPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ps_connect_page_finalize;
  widget_class->map = ps_connect_page_map;
  widget_class->unmap = ps_connect_page_unmap;
  widget_class->unroot = ps_connect_page_unroot;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PS_DEVICE_RESOURCE ("connect-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, PsConnectPage, ports);
  gtk_widget_class_bind_template_child (widget_class, PsConnectPage, spinner);
  gtk_widget_class_bind_template_child (widget_class, PsConnectPage, found);
  gtk_widget_class_bind_template_child (widget_class, PsConnectPage, port);
  gtk_widget_class_bind_template_child (widget_class, PsConnectPage, other_speed);
  gtk_widget_class_bind_template_child (widget_class, PsConnectPage, speed);
  gtk_widget_class_bind_template_child (widget_class, PsConnectPage, model);
  gtk_widget_class_bind_template_child (widget_class, PsConnectPage, firmware);
  gtk_widget_class_bind_template_callback (widget_class, on_port_selected);
  gtk_widget_class_bind_template_callback (widget_class, connect_to_port);
  gtk_widget_class_bind_template_callback (widget_class, update_form);
  gtk_widget_class_install_action (widget_class, "connect.connect", NULL, activate_connect);
  gtk_widget_class_install_action (widget_class, "connect.find", NULL, find_displays);
}

static void
ps_connect_page_init (PsConnectPage *self)
{
  g_autofree char *port = ps_preferences_get_string ("port", "");
  GtkStringList *speeds, *names;
  guint count;
  const PsModel *models = ps_models (&count);

  self->listed = g_ptr_array_new ();
  self->results = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  gtk_widget_init_template (GTK_WIDGET (self));
  speeds = GTK_STRING_LIST (gtk_drop_down_get_model (self->speed));
  names = GTK_STRING_LIST (gtk_drop_down_get_model (self->model));
  gtk_string_list_append (speeds, _ ("Detect"));
  for (gsize i = 1; i < G_N_ELEMENTS (rates); i++)
    gtk_string_list_take (speeds, g_strdup_printf (_ ("%u baud"), rates[i]));
  gtk_string_list_append (speeds, _ ("Other"));
  gtk_string_list_append (names, _ ("Detect"));
  for (guint i = 0; i < count; i++)
    gtk_string_list_append (names, models[i].name);
  ps_editable_update (self->port, port);
  fill_ports (self);
  update_form (self);
}
