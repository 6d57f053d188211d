/* Writes docs/commands.md from the command table. */
#include "protocol-tests.h"

static const char introduction[] =
    "# Commands\n"
    "\n"
    "Every command that Panelsmith knows, under the name that it has in [scripts](scripts.md).\n"
    "This page is generated from `src/protocol/command-table.c`. To bring it up to date, run\n"
    "`PANELSMITH_UPDATE_DOCS=1 meson test -C build protocol`.\n"
    "\n"
    "A table has a row for each form that the command takes on the wire.\n"
    "\n"
    "- **Bytes** are in hex. A parameter is one byte, or as many as follow its colon, low byte\n"
    "  first. `text` ends with a zero byte.\n"
    "- **Firmware**: classic is anything below 5.0, legacy is 5.0 to 8.0, modern is 8.1 and up.\n"
    "- **Saved** tells whether the effect outlasts a power cycle: always, or if `remember` is on.\n"
    "- **Grade** tells how the form is known. None has been tried on a display by this project.\n"
    "  - *seen*: in programs that people run on real displays, or in a real file;\n"
    "  - *documented*: in a manual of the vendor's, or in their answer on a forum;\n"
    "  - *assumed*: our choice, where nothing is known.\n"
    "\n"
    "[The emulator's page](emulator.md#what-is-assumed) lists what is assumed about their "
    "effects.\n";

static void
append_bytes (GString *out, const PsCommand *row)
{
  g_string_append (out, "| `FE ");
  ps_append_hex (out, row->opcode, row->opcode_size, row->opcode_size);
  for (const PsParam *param = row->params; param->name != NULL; param++)
    {
      g_string_append_printf (out, " %s", param->name);
      if (ps_param_size (param) > 1)
        g_string_append_printf (out, ":%u", ps_param_size (param));
    }
  g_string_append (out, "` | ");
}

static void
append_values (GString *out, const PsCommand *row)
{
  static const char *const data_sizes[] = {
    [PS_DATA_COUNTED] = "`length` bytes",
    [PS_DATA_PIXELS] = "width × height bits",
    [PS_DATA_BYTE_COLUMNS] = "a byte for each 8 columns of each row",
    [PS_DATA_BITS] = "`send-bits` bits",
    [PS_DATA_KEY_CODES] = "2 bytes for each place in the key matrix",
    [PS_DATA_CUSTOMER] = "16 bytes",
  };
  const char *separator = "";

  for (const PsParam *param = row->params; param->name != NULL; param++)
    {
      gint64 full = ((gint64) 1 << 8 * ps_param_size (param)) - 1;

      if (param->type != PS_PARAM_DATA && param->choices == NULL && param->min == 0
          && param->max == full)
        continue;
      g_string_append_printf (out, "%s`%s`: ", separator, param->name);
      separator = "; ";
      if (param->type == PS_PARAM_DATA)
        g_string_append (out, data_sizes[row->data]);
      else if (param->choices == NULL)
        ps_param_describe_range (param, out);
      for (const PsChoice *choice = param->choices; choice != NULL && choice->name != NULL;
           choice++)
        g_string_append_printf (out, "%s%s (%u)", choice > param->choices ? ", " : "", choice->name,
                                choice->value);
      if (param->choices != NULL && !param->only_choices)
        g_string_append (out, " or any number");
    }
  g_string_append (out, " | ");
}

static void
append_scope (GString *out, const PsCommand *row)
{
  static const char *const features[] = {
    "keypad",       "touch",     "contrast", "GPO",    "LEDs",
    "keypad light", "tricolour", "buzzer",   "1-Wire", "OLED"
  };
  const char *since = row->since < PS_FIRMWARE_LEGACY ? "classic" : ps_firmware_name (row->since);

  if (row->until == G_MAXUINT8)
    g_string_append_printf (out, row->since == 0 ? "all" : "from %s", since);
  else if (row->until < PS_FIRMWARE_LEGACY || row->until == row->since)
    g_string_append (out, since);
  else if ((row->until & 0xf) == 0xf)
    g_string_append_printf (out, "before %s", ps_firmware_name (row->until + 1));
  else
    g_string_append_printf (out, "%s to %s", since, ps_firmware_name (row->until));
  for (guint bit = 0; bit < G_N_ELEMENTS (features); bit++)
    if (((row->needs | row->lacks) & 1U << bit) != 0)
      g_string_append_printf (out, ", %s%s", (row->lacks & 1U << bit) != 0 ? "no " : "",
                              features[bit]);
  g_string_append (out, " | ");
}

static void
append_row (GString *out, const PsCommand *row)
{
  static const char *const replies[] = {
    [PS_REPLY_NONE] = "",
    [PS_REPLY_COUNTED] = "`length` bytes",
    [PS_REPLY_SIZED] = "size:4, then the bytes",
    [PS_REPLY_DIRECTORY] = "a count, then the entries",
    [PS_REPLY_SCREEN] = "the pixels",
    [PS_REPLY_ONE_WIRE] = "1-Wire packets",
  };
  static const char *const transfers[] = { "", "echo upload", "echo upload, of ID and size too",
                                           "XModem upload", "XModem download" };
  static const char *const saved[] = { "", "remember", "always" };
  static const char *const grades[] = { "documented", "seen", "assumed" };

  append_bytes (out, row);
  append_values (out, row);
  append_scope (out, row);
  if (row->reply == PS_REPLY_FIXED)
    g_string_append_printf (out, "%u byte%s", row->reply_size, row->reply_size > 1 ? "s" : "");
  else
    g_string_append_printf (out, "%s%s", replies[row->reply], transfers[row->transfer]);
  g_string_append_printf (out, " | %s | %s%s%s%s |\n", saved[row->saved], grades[row->grade],
                          row->note != NULL ? ". " : "", row->note != NULL ? row->note : "",
                          row->not_in_scripts ? " (Not in stored scripts.)" : "");
}

char *
command_reference (void)
{
  GString *out = g_string_new (introduction);
  guint count;
  const PsCommand *table = ps_commands (&count);

  for (const PsCommand *row = table; row < table + count; row++)
    {
      const PsCommandInfo *info = &ps_command_info[row->id];

      if (row == table || info->group != ps_command_info[row[-1].id].group)
        g_string_append_printf (out, "\n## %s\n", ps_command_group_labels[info->group]);
      if (row == table || row->id != row[-1].id)
        g_string_append_printf (out,
                                "\n### %s\n\n%s.\n\n"
                                "| Bytes | Values | Firmware and model | Reply | Saved | Grade |\n"
                                "|---|---|---|---|---|---|\n",
                                info->name, info->summary);
      append_row (out, row);
    }
  return g_string_free (out, FALSE);
}
