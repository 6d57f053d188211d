/* panelsmith-cli detect: lists ports, and finds the displays on them. */
#include "device-verbs.h"

#include "port-list.h"

static PsExit
list_ports (const GPtrArray *ports, gboolean as_json)
{
  g_autoptr (JsonBuilder) json = json_builder_begin_array (json_builder_new ());

  for (guint i = 0; i < ports->len; i++)
    {
      const PsPort *port = g_ptr_array_index (ports, i);

      json_builder_begin_object (json);
      ps_json_add_string (json, "port", port->name);
      ps_json_add_string (json, "description", port->description);
      ps_json_add_bool (json, "vendor", port->vendor);
      json_builder_end_object (json);
      if (!as_json)
        g_print ("%-16s %s\n", port->name, port->description);
    }
  if (as_json)
    ps_cli_print_json (json_builder_end_array (json), TRUE);
  return PS_EXIT_DONE;
}

static guint
print_displays (const GPtrArray *probes, gboolean as_json)
{
  g_autoptr (JsonBuilder) json = json_builder_begin_array (json_builder_new ());
  guint found = 0;

  for (guint i = 0; i < probes->len; i++)
    {
      const PsProbe *probe = g_ptr_array_index (probes, i);
      g_autofree char *port = g_filename_display_name (probe->port);
      g_autofree char *display = NULL;

      if (probe->error != NULL)
        {
          g_printerr ("%s: %s: %s\n", g_get_prgname (), port, probe->error->message);
          continue;
        }
      found++;
      display = ps_target_describe (probe->identity.target);
      json_builder_begin_object (json);
      ps_json_add_string (json, "port", port);
      ps_json_add_identity (json, &probe->identity);
      json_builder_end_object (json);
      if (!as_json && probe->identity.baud != 0)
        g_print (_ ("%s: %s, at %u baud\n"), port, display, probe->identity.baud);
      else if (!as_json)
        g_print ("%s: %s\n", port, display);
    }
  if (as_json)
    ps_cli_print_json (json_builder_end_array (json), TRUE);
  return found;
}

static GStrv
choose_ports (GStrv named, gboolean all)
{
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  g_autoptr (GPtrArray) ports = named == NULL || all ? ps_ports_list () : g_ptr_array_new ();

  if (named != NULL)
    g_strv_builder_addv (names, (const char **) named);
  for (guint i = 0; i < ports->len; i++)
    {
      const PsPort *port = g_ptr_array_index (ports, i);

      if ((all || port->vendor)
          && (named == NULL || !g_strv_contains ((const char *const *) named, port->name)))
        g_strv_builder_add (names, port->name);
    }
  return g_strv_builder_end (names);
}

PsExit
ps_verb_detect (char **args)
{
  g_auto (GStrv) named = NULL;
  g_autofree char *rate = NULL;
  gboolean all = FALSE, list = FALSE, json = FALSE;
  const GOptionEntry options[] = {
    { "port", 'p', 0, G_OPTION_ARG_FILENAME_ARRAY, &named, N_ ("Try this port"), "PORT" },
    { "all", 0, 0, G_OPTION_ARG_NONE, &all, N_ ("Try every serial port, whatever is on it") },
    { "baud", 'b', 0, G_OPTION_ARG_STRING, &rate, N_ ("Try only this speed"), "N" },
    { "list", 0, 0, G_OPTION_ARG_NONE, &list, N_ ("List the ports, and write to none") },
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_ ("Print JSON") },
    { NULL },
  };
  g_auto (GStrv) rest = ps_cli_parse (
      args, "[--port PORT] [--all]",
      _ ("Finds displays and their speeds. This writes to each port that it tries, so by default\n"
         "it tries only Matrix Orbital's USB devices."),
      options, 0, 0);
  g_autoptr (GPtrArray) results = NULL;
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) ports = NULL;
  guint baud = 0;

  if (rest == NULL)
    return PS_EXIT_USAGE;
  if (rate != NULL && !ps_baud_parse (rate, &baud, &error))
    return ps_cli_usage ("%s", error->message);
  if (list)
    {
      results = ps_ports_list ();
      return list_ports (results, json);
    }
  ports = choose_ports (named, all);
  results = ps_ports_probe ((const char *const *) ports, baud, NULL);
  if (print_displays (results, json) > 0)
    return PS_EXIT_DONE;
  if (ports[0] == NULL)
    g_printerr ("%s: %s\n", g_get_prgname (),
                all ? _ ("No display found: this computer has no serial ports")
                    : _ ("No Matrix Orbital USB device found. For a display on a serial port or an "
                         "adapter, name it with --port, or try every port with --all."));
  return PS_EXIT_FAILED;
}
