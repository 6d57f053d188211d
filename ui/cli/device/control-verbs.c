/* device info, set, run, watch, calibrate, reset, one-wire and selftest. */
#include "device-verbs.h"

#include "file-io.h"
#include "maintenance.h"
#include "player.h"
#include "selftest.h"
#include "words.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define WATCH_SLICE_MS 100
#define PRESS_PATIENCE_S 20

static void add_fact (PsErrand *errand, const char *label, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

static void
add_fact (PsErrand *errand, const char *label, const char *format, ...)
{
  va_list args;

  g_string_append_printf (errand->text, "%s:%*s", label,
                          (int) MAX (15 - g_utf8_strlen (label, -1), 1), "");
  va_start (args, format);
  g_string_append_vprintf (errand->text, format, args);
  va_end (args);
  g_string_append_c (errand->text, '\n');
}

gboolean
ps_run_info (PsErrand *errand, GError **error)
{
  const PsIdentity *identity = ps_link_get_identity (errand->link);
  const PsTarget *target = identity->target;
  g_autoptr (PsDirectory) directory = NULL;
  g_autoptr (GBytes) data = NULL;
  g_autofree char *text = NULL;

  ps_json_add_identity (errand->json, identity);
  add_fact (errand, _ ("Model"), "%s", target->model->name);
  add_fact (errand, _ ("Firmware"), "%s", ps_firmware_name (target->firmware));
  add_fact (errand, _ ("Size"), "%dx%d", target->model->width, target->model->height);
  if (identity->identified)
    add_fact (errand, _ ("Type, version"), "0x%02X, 0x%02X", identity->type_code,
              identity->version);
  if (identity->baud != 0)
    add_fact (errand, _ ("Speed"), _ ("%u baud"), identity->baud);
  if (target->generation == PS_GENERATION_CLASSIC)
    return TRUE;
  if ((directory = ps_link_list (errand->link, error)) == NULL
      || (data = ps_link_get_customer_data (errand->link, error)) == NULL)
    return FALSE;
  text = ps_setting_format_bytes (g_bytes_get_data (data, NULL), g_bytes_get_size (data));
  add_fact (errand, _ ("Files"), "%u", directory->entries->len);
  add_fact (errand, _ ("Free space"), _ ("%u bytes"), (guint) directory->free_size);
  if (text[0] != '\0')
    add_fact (errand, _ ("Customer data"), "%s", text);
  ps_json_add_int (errand->json, "files", directory->entries->len);
  ps_json_add_int (errand->json, "free", (gint64) directory->free_size);
  ps_json_add_string (errand->json, "customer_data", text);
  return TRUE;
}

char *
ps_describe_settings (void)
{
  GString *text = g_string_new ("\n");
  guint count;
  const PsSetting *settings = ps_settings (&count);

  for (guint i = 0; i < count; i++)
    {
      g_autofree char *values = ps_setting_describe_values (&settings[i]);

      g_string_append_printf (text, "\n  %-19s %s", settings[i].key, values);
    }
  return g_string_free (text, FALSE);
}

/* The settings that bring back a display that does not answer. */
static gboolean
is_rescue (const PsSettingValue *value)
{
  return (value->setting->command == PS_CMD_LOCK && value->numbers[0] == 0)
         || (value->setting->command == PS_CMD_SET_REPLY_PROTOCOL && value->numbers[0] != 0);
}

PsExit
ps_prepare_set (PsRequest *request)
{
  request->values = g_array_new (FALSE, FALSE, sizeof (PsSettingValue));
  request->connect.allow_silent = TRUE;
  for (char **arg = request->args; *arg != NULL; arg++)
    {
      g_autoptr (GError) error = NULL;
      PsSettingValue value;

      if (!ps_assignment_parse (*arg, &value, &error))
        return ps_cli_usage ("%s", error->message);
      g_array_append_val (request->values, value);
      request->connect.allow_silent &= is_rescue (&value);
    }
  return PS_EXIT_DONE;
}

gboolean
ps_run_set (PsErrand *errand, GError **error)
{
  const PsRequest *request = errand->request;
  PsConnectOptions again = request->connect;

  again.allow_silent = FALSE;
  return ps_link_set (errand->link, (PsSettingValue *) request->values->data, request->values->len,
                      request->options.save, error)
         && (!request->connect.allow_silent || ps_link_connect (errand->link, &again, error));
}

PsExit
ps_prepare_run (PsRequest *request)
{
  static const char *const names[] = { "pace", "hardware", "none", NULL };
  int index = request->options.flow != NULL ? ps_word_find (request->options.flow, names) : 0;
  g_autoptr (GError) error = NULL;
  PsScriptFormat format;

  if (index < 0)
    return ps_cli_usage (_ ("--flow takes pace, hardware or none"));
  request->pace = (PsPace) index;
  return ps_script_format_for_path (request->args[0], &format, &error)
             ? PS_EXIT_DONE
             : ps_cli_usage ("%s", error->message);
}

static void
print_reply (const PsCall *call, const guint8 *reply, gsize size, gpointer link)
{
  g_autoptr (GString) line = g_string_new (ps_command_info[call->command->id].name);

  g_string_append (line, ": ");
  ps_reply_describe (call, ps_link_get_target (link), reply, size, line);
  ps_errand_stream (line->str);
}

gboolean
ps_run_run (PsErrand *errand, GError **error)
{
  const char *path = errand->request->args[0];
  g_autoptr (PsScript) script = ps_script_load (path, ps_link_get_target (errand->link), error);
  g_autofree char *name = g_filename_display_name (path);
  guint line;

  if (script == NULL)
    return FALSE;
  if (ps_link_play (errand->link, script, errand->request->pace, print_reply, errand->link, &line,
                    error))
    return TRUE;
  if (line > 0)
    g_prefix_error (error, "%s:%u: ", name, line);
  return FALSE;
}

PsExit
ps_prepare_watch (PsRequest *request)
{
  const PsDeviceOptions *options = &request->options;

  if (options->count < 1 || options->timeout_s < 1)
    return ps_cli_usage (_ ("--count and --timeout take numbers from 1"));
  if (options->project != NULL)
    return ps_request_load_project (request, options->project);
  return options->screen == NULL ? PS_EXIT_DONE : ps_cli_usage (_ ("--screen needs --project"));
}

static char *
event_to_json (const PsInputEvent *event, double seconds, const PsControl *control)
{
  g_autoptr (JsonBuilder) json = json_builder_begin_object (json_builder_new ());
  g_autoptr (JsonNode) root = NULL;

  json_builder_add_double_value (json_builder_set_member_name (json, "time"), seconds);
  ps_json_add_string (json, "type", ps_input_kind_name (event->kind));
  if (event->action != 0)
    ps_json_add_string (json, "action", ps_input_action_name (event->action));
  if (event->key != NULL)
    ps_json_add_string (json, "key", event->key->name);
  if (event->size == 1)
    ps_json_add_int (json, "code", event->bytes[0]);
  if (event->id >= 0)
    ps_json_add_int (json, "id", event->id);
  if (event->kind == PS_INPUT_TOUCH || event->kind == PS_INPUT_SLIDER)
    {
      ps_json_add_int (json, "x", event->x);
      ps_json_add_int (json, "y", event->y);
    }
  if (control != NULL)
    ps_json_add_string (json, "widget", control->name);
  json_builder_begin_array (json_builder_set_member_name (json, "bytes"));
  for (guint i = 0; i < event->size; i++)
    json_builder_add_int_value (json, event->bytes[i]);
  root = json_builder_get_root (json_builder_end_object (json_builder_end_array (json)));
  return json_to_string (root, FALSE);
}

static void
print_event (PsErrand *errand, const PsInputEvent *event, double seconds, PsPlayer *player)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  g_autofree char *meaning = ps_input_event_describe (event);
  g_autofree char *line = NULL;
  const PsControl *control = NULL;
  PsPlayerEvent played;

  for (guint i = 0; player != NULL && i < event->size; i++)
    if (ps_player_feed (player, event->bytes[i], &played))
      control = played.control;
  ps_append_hex (bytes, event->bytes, event->size, PS_MAX_EVENT_SIZE);
  if (errand->request->options.json)
    line = event_to_json (event, seconds, control);
  else
    line = g_strdup_printf ("%8.3f  %-17s  %s%s%s", seconds, bytes->str, meaning,
                            control != NULL ? ": " : "", control != NULL ? control->name : "");
  ps_errand_stream (line);
}

/* The project's player only listens. */
static void
send_nothing (void *user_data, const guint8 *bytes, size_t count)
{
}

static gboolean
watch (PsErrand *errand, PsPlayer *player, GError **error)
{
  const PsDeviceOptions *options = &errand->request->options;
  gint64 start_us = g_get_monotonic_time ();
  int seen = 0;

  while (seen < options->count)
    {
      PsInputEvent event;
      gint64 elapsed_ms;

      if (!ps_link_next_event (errand->link, WATCH_SLICE_MS, &event, error))
        return FALSE;
      elapsed_ms = (g_get_monotonic_time () - start_us) / 1000;
      if (event.size > 0)
        {
          print_event (errand, &event, (double) elapsed_ms / 1000, player);
          seen++;
        }
      if (elapsed_ms / 1000 >= options->timeout_s && seen < options->count)
        return options->count == G_MAXINT
               || ps_fail (error, PS_ERROR_TIMEOUT, _ ("Only %d of %d events came in time"), seen,
                           options->count);
    }
  return TRUE;
}

gboolean
ps_run_watch (PsErrand *errand, GError **error)
{
  const PsRequest *request = errand->request;
  const PsTarget *target = ps_link_get_target (errand->link);
  PsInputDecoder *decoder = ps_link_get_input_decoder (errand->link);
  g_autoptr (PsPlayer) player = NULL;
  g_autoptr (GError) cause = NULL;
  PsSettingValue transmit;

  if (request->build != NULL)
    {
      player = ps_player_new (request->build, send_nothing, NULL);
      ps_player_show (player, request->screen->name);
      ps_input_decoder_observe_stream (decoder, request->build->startup);
      ps_input_decoder_observe_stream (decoder, request->screen->script != NULL
                                                    ? request->screen->script
                                                    : request->screen->stream);
    }
  ps_assignment_parse ("auto-transmit=on", &transmit, NULL);
  if (ps_setting_is_available (transmit.setting, target)
      && !ps_link_set (errand->link, &transmit, 1, FALSE, error))
    return FALSE;
  ps_errand_tell (errand, "%s", _ ("Listening; Ctrl-C stops"));
  if (watch (errand, player, &cause) || g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}

gboolean
ps_run_calibrate (PsErrand *errand, GError **error)
{
  if (!ps_link_calibrate (errand->link, error))
    return FALSE;
  g_string_append (errand->text, _ ("Calibrated\n"));
  return TRUE;
}

gboolean
ps_run_reset (PsErrand *errand, GError **error)
{
  return ps_link_reset (errand->link, error);
}

gboolean
ps_run_one_wire (PsErrand *errand, GError **error)
{
  g_auto (GStrv) addresses = ps_link_search_one_wire (errand->link, error);

  if (addresses == NULL)
    return FALSE;
  json_builder_begin_array (json_builder_set_member_name (errand->json, "addresses"));
  for (char **address = addresses; *address != NULL; address++)
    {
      g_string_append_printf (errand->text, "%s\n", *address);
      json_builder_add_string_value (errand->json, *address);
    }
  json_builder_end_array (errand->json);
  if (addresses[0] == NULL)
    ps_errand_tell (errand, "%s", _ ("No device is on the 1-Wire bus"));
  return TRUE;
}

gboolean
ps_run_selftest (PsErrand *errand, GError **error)
{
  const char *path = errand->request->options.output;
  gboolean attended = isatty (fileno (stdin)) && isatty (fileno (stderr))
                      && ps_link_get_transport (errand->link)->emulator == NULL;
  g_autoptr (GPtrArray) findings =
      ps_link_selftest (errand->link, attended ? PRESS_PATIENCE_S : 0, error);
  g_autofree char *report = NULL;

  if (findings == NULL)
    return FALSE;
  report = ps_selftest_write_report (ps_link_get_identity (errand->link), findings);
  ps_json_add_identity (errand->json, ps_link_get_identity (errand->link));
  json_builder_begin_array (json_builder_set_member_name (errand->json, "findings"));
  for (guint i = 0; i < findings->len; i++)
    {
      const PsFinding *finding = g_ptr_array_index (findings, i);

      g_string_append_printf (errand->text, "%-18s %s\n", finding->name,
                              ps_outcome_label (finding->outcome));
      json_builder_begin_object (errand->json);
      ps_json_add_string (errand->json, "name", finding->name);
      ps_json_add_string (errand->json, "outcome", ps_outcome_name (finding->outcome));
      ps_json_add_string (errand->json, "detail", finding->detail->str);
      json_builder_end_object (errand->json);
    }
  json_builder_end_array (errand->json);
  if (path == NULL)
    g_string_assign (errand->text, report);
  return path == NULL || ps_file_write (path, report, strlen (report), error);
}
