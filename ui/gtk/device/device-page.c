#include "device-page.h"

typedef struct
{
  PsSession *session;
  PsDocument *document;
  const PsTarget *target;
} PsDevicePagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (PsDevicePage, ps_device_page, GTK_TYPE_BOX)

static PsDevicePagePrivate *
get_private (gpointer page)
{
  return ps_device_page_get_instance_private (PS_DEVICE_PAGE (page));
}

/* Calls `func`, which may be NULL, and refreshes the page. */
static void
notify (PsDevicePage *self, void (*func) (PsDevicePage *page))
{
  PsDevicePageClass *class = PS_DEVICE_PAGE_GET_CLASS (self);

  if (func != NULL)
    func (self);
  if (class->refresh != NULL && gtk_widget_get_mapped (GTK_WIDGET (self)))
    class->refresh (self);
}

static void
on_session_changed (PsDevicePage *self)
{
  PsDevicePagePrivate *priv = get_private (self);
  const PsTarget *before = priv->target;

  priv->target = ps_session_get_target (priv->session);
  notify (self, priv->target != before ? PS_DEVICE_PAGE_GET_CLASS (self)->display_changed : NULL);
}

static void
on_project_changed (PsDevicePage *self)
{
  notify (self, PS_DEVICE_PAGE_GET_CLASS (self)->project_changed);
}

static void
ps_device_page_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (ps_device_page_parent_class)->map (widget);
  notify (PS_DEVICE_PAGE (widget), NULL);
}

static void
forget_document (PsDevicePage *self)
{
  PsDevicePagePrivate *priv = get_private (self);

  if (priv->document != NULL)
    g_signal_handlers_disconnect_by_data (priv->document, self);
  g_clear_object (&priv->document);
}

static void
ps_device_page_dispose (GObject *object)
{
  PsDevicePagePrivate *priv = get_private (object);

  forget_document (PS_DEVICE_PAGE (object));
  if (priv->session != NULL)
    g_signal_handlers_disconnect_by_data (priv->session, object);
  G_OBJECT_CLASS (ps_device_page_parent_class)->dispose (object);
}

static void
ps_device_page_finalize (GObject *object)
{
  g_clear_object (&get_private (object)->session);
  G_OBJECT_CLASS (ps_device_page_parent_class)->finalize (object);
}

static void
ps_device_page_class_init (PsDevicePageClass *class)
{
  G_OBJECT_CLASS (class)->dispose = ps_device_page_dispose;
  G_OBJECT_CLASS (class)->finalize = ps_device_page_finalize;
  GTK_WIDGET_CLASS (class)->map = ps_device_page_map;
}

static void
ps_device_page_init (PsDevicePage *self)
{
}

void
ps_device_page_bind (PsDevicePage *self, PsSession *session)
{
  PsDevicePageClass *class = PS_DEVICE_PAGE_GET_CLASS (self);

  get_private (self)->session = g_object_ref (session);
  g_signal_connect_swapped (session, "changed", G_CALLBACK (on_session_changed), self);
  if (class->bind != NULL)
    class->bind (self, session);
}

void
ps_device_page_set_document (PsDevicePage *self, PsDocument *document)
{
  static const char *const signals[] = { "changed", "preview", "screen-changed", "built" };

  forget_document (self);
  g_set_object (&get_private (self)->document, document);
  for (gsize i = 0; document != NULL && i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_swapped (document, signals[i], G_CALLBACK (on_project_changed), self);
  on_project_changed (self);
}

PsSession *
ps_page_get_session (gpointer page)
{
  return get_private (page)->session;
}

PsDocument *
ps_page_get_document (gpointer page)
{
  return get_private (page)->document;
}

const PsTarget *
ps_page_get_target (gpointer page)
{
  return get_private (page)->target;
}

const PsImage *
ps_page_get_frame (gpointer page)
{
  PsDocument *document = ps_page_get_document (page);
  const PsBuild *build = document != NULL ? ps_document_get_preview (document) : NULL;

  return build != NULL ? ((PsBuiltScreen *) g_ptr_array_index (build->screens, 0))->frame : NULL;
}

const PsPanelColour *
ps_page_get_colour (gpointer page, const PsModel *model)
{
  PsDocument *document = ps_page_get_document (page);
  const PsPanelColour *colour =
      document != NULL ? ps_document_get_project (document)->colour : NULL;

  return colour != NULL ? ps_model_find_colour (model, colour->name) : NULL;
}

gboolean
ps_report_failure (gpointer owner, const char *heading, const GError *error)
{
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    ps_toast (owner, "%s", _ ("Cancelled"));
  else if (error != NULL)
    ps_alert (owner, heading, error->message);
  return error != NULL;
}

static void
set_up_label (GtkListItemFactory *factory, GtkListItem *item, gpointer data)
{
  gtk_list_item_set_child (item, ps_label_new (NULL, "numeric"));
}

GtkColumnViewColumn *
ps_add_label_column (GtkColumnView *table, const char *title, GCallback bind, int data)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (title, factory);

  g_signal_connect (factory, "setup", G_CALLBACK (set_up_label), NULL);
  g_signal_connect (factory, "bind", bind, GINT_TO_POINTER (data));
  gtk_column_view_append_column (table, column);
  return column;
}
