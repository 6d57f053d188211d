#include "port-list.h"

#include <libserialport.h>
#include <string.h>

typedef struct
{
  PsProbe *probe;
  guint baud;
  GCancellable *cancellable;
  GThread *thread;
} Search;

static void
free_port (gpointer data)
{
  PsPort *port = data;

  g_free (port->name);
  g_free (port->description);
  g_free (port);
}

static int
compare_ports (gconstpointer a, gconstpointer b)
{
  const PsPort *first = *(PsPort *const *) a, *second = *(PsPort *const *) b;
  g_autofree char *first_key = g_utf8_collate_key_for_filename (first->name, -1);
  g_autofree char *second_key = g_utf8_collate_key_for_filename (second->name, -1);

  return first->vendor != second->vendor ? second->vendor - first->vendor
                                         : strcmp (first_key, second_key);
}

static PsPort *
describe_port (struct sp_port *found)
{
  PsPort *port = g_new0 (PsPort, 1);
  const char *description = sp_get_port_description (found);
  int vendor_id = 0, product_id = 0;

  port->name = g_utf8_make_valid (sp_get_port_name (found), -1);
  /* Without anything better, the library repeats the name. */
  if (description == NULL || g_str_has_suffix (port->name, description))
    description = "";
  port->description = g_strstrip (g_utf8_make_valid (description, -1));
  port->vendor = sp_get_port_transport (found) == SP_TRANSPORT_USB
                 && sp_get_port_usb_vid_pid (found, &vendor_id, &product_id) == SP_OK
                 && vendor_id == PS_USB_VENDOR_ID;
  return port;
}

GPtrArray *
ps_ports_list (void)
{
  GPtrArray *ports = g_ptr_array_new_with_free_func (free_port);
  struct sp_port **list;

  if (sp_list_ports (&list) != SP_OK)
    return ports;
  for (struct sp_port **each = list; *each != NULL; each++)
    g_ptr_array_add (ports, describe_port (*each));
  sp_free_port_list (list);
  g_ptr_array_sort (ports, compare_ports);
  return ports;
}

static void
free_probe (gpointer data)
{
  PsProbe *probe = data;

  g_free (probe->port);
  g_clear_error (&probe->error);
  g_free (probe);
}

static gpointer
search_port (gpointer data)
{
  Search *search = data;
  PsProbe *probe = search->probe;
  PsTransport *transport = ps_transport_open (probe->port, search->cancellable, &probe->error);
  g_autoptr (PsLink) link = transport != NULL ? ps_link_new (transport) : NULL;

  if (link == NULL)
    return NULL;
  ps_link_set_cancellable (link, search->cancellable);
  if (ps_link_connect (link, &(PsConnectOptions){ .baud = search->baud }, &probe->error))
    probe->identity = *ps_link_get_identity (link);
  return NULL;
}

GPtrArray *
ps_ports_probe (const char *const *ports, guint baud, GCancellable *cancellable)
{
  guint count = g_strv_length ((char **) ports);
  g_autofree Search *searches = g_new (Search, count);
  GPtrArray *probes = g_ptr_array_new_with_free_func (free_probe);

  for (guint i = 0; i < count; i++)
    {
      searches[i] = (Search){ g_new0 (PsProbe, 1), baud, cancellable };
      searches[i].probe->port = g_strdup (ports[i]);
      g_ptr_array_add (probes, searches[i].probe);
      searches[i].thread = g_thread_new ("probe", search_port, &searches[i]);
    }
  for (guint i = 0; i < count; i++)
    g_thread_join (searches[i].thread);
  return probes;
}
