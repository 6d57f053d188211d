#include "c-template.h"

#include "runtime-resources.h"

#include <string.h>

#define FOLDER "/org/panelsmith/Panelsmith/runtime/"
#define CONDITION "PANEL_HAS("

/* clang-format off */
#define PART(name) (1u << PS_PART_##name)
#define ANY_LABEL (PART (LABEL) | PART (DRAWN_LABEL))
#define DRAWN_LINE (PART (DRAWN_LABEL) | PART (DRAWN_SCROLLER))
#define OTHER_TEXT (PART (SCROLLER) | PART (DRAWN_SCROLLER) | PART (WINDOW) | PART (DRAWN_WINDOW))
#define ANY_BAR (PART (BAR) | PART (DRAWN_BAR) | PART (SLICE_BAR))
#define HISTORY (PART (DRAWN_CHART) | PART (SLICE_CHART))
#define ANY_CHART (PART (CHART) | HISTORY)
#define ANY_ANIMATION (PART (ANIMATION) | PART (DRAWN_ANIMATION))
#define SCALE (ANY_BAR | ANY_CHART | PART (DRAWN_SLIDER))
#define STRIPS (PART (DRAWN_BAR) | PART (SLICE_BAR) | HISTORY | PART (DRAWN_SLIDER))
#define FILL (DRAWN_LINE | PART (DRAWN_WINDOW) | STRIPS)
#define PARTS ((1u << PS_N_PART_TYPES) - 1)

#define TYPE(name) [PS_PART_##name] = { #name, PART (name) }
#define GROUP(name) { #name, name }

/* Each condition holds if the program uses any of its bits. */
static const struct { const char *name; guint32 uses; } features[] = {
  TYPE (LABEL), TYPE (DRAWN_LABEL), TYPE (SCROLLER), TYPE (DRAWN_SCROLLER), TYPE (WINDOW),
  TYPE (DRAWN_WINDOW), TYPE (BAR), TYPE (DRAWN_BAR), TYPE (SLICE_BAR), TYPE (CHART),
  TYPE (DRAWN_CHART), TYPE (SLICE_CHART), TYPE (INDICATOR), TYPE (ANIMATION),
  TYPE (DRAWN_ANIMATION), TYPE (KEY), TYPE (REGION), TYPE (BUTTON), TYPE (TOGGLE), TYPE (SLIDER),
  TYPE (DRAWN_SLIDER),
  GROUP (ANY_LABEL), GROUP (DRAWN_LINE), GROUP (ANY_BAR), GROUP (HISTORY), GROUP (ANY_CHART),
  GROUP (SCALE), GROUP (STRIPS), GROUP (FILL), GROUP (PARTS),
  { "NUMBER", PS_USES_NUMBER },
  { "TEXT_LABEL", PS_USES_TEXT_LABEL },
  { "STORED", PS_USES_STORED },
  { "TOUCH", PS_USES_TOUCH },
  { "CLASSIC", PS_USES_CLASSIC },
  { "TEXT", ANY_LABEL | OTHER_TEXT },
  { "ADVANCE", ANY_LABEL | PART (DRAWN_SCROLLER) | PART (DRAWN_WINDOW) },
  { "COMMANDS", FILL | PART (LABEL) | PART (SCROLLER) | PART (BAR) | PART (CHART) },
  { "REMEMBER", PS_USES_NUMBER | PART (DRAWN_SLIDER) },
  { "TIMER", PART (DRAWN_SCROLLER) | PART (DRAWN_ANIMATION) },
  /* Also where the firmware does the moving, so that a program builds for any firmware. */
  { "TICK", PART (SCROLLER) | PART (DRAWN_SCROLLER) | ANY_ANIMATION },
  { "LOOKS", PART (INDICATOR) | ANY_ANIMATION | PART (BUTTON) | PART (TOGGLE) },
  { "AXIS", SCALE | PART (SLIDER) },
  { "SLICES", PART (SLICE_BAR) | PART (SLICE_CHART) },
  { "ANY_SLIDER", PART (SLIDER) | PART (DRAWN_SLIDER) },
  { "VALUES", PS_USES_NUMBER | SCALE | PART (INDICATOR) | ANY_ANIMATION | PART (TOGGLE) },
  { "STRINGS", PS_USES_TEXT_LABEL | OTHER_TEXT },
  { "INPUT", PARTS & ~(PART (KEY) - 1) },
};

static const char *const code_templates[] = {
  "output", "screens", "state", "text", "label", "scroller", "window", "axis", "slice", "bar",
  "chart", "slider", "values", "tick", "input", "feed", "install",
};
/* clang-format on */

PsUses
ps_program_uses (const PsProgram *program)
{
  guint32 uses = program->stored ? PS_USES_STORED : 0;

  if (program->target->model->features & PS_FEATURE_TOUCH)
    uses |= PS_USES_TOUCH;
  if (program->target->generation == PS_GENERATION_CLASSIC)
    uses |= PS_USES_CLASSIC;
  for (guint i = 0; i < program->parts->len; i++)
    {
      guint32 bit = 1u << g_array_index (program->parts, panel_part_t, i).type;
      PsSetter setter = g_array_index (program->controls, PsControl, i).setter;

      uses |= bit;
      if (bit & ANY_LABEL)
        uses |= setter == PS_SETTER_NUMBER ? PS_USES_NUMBER : PS_USES_TEXT_LABEL;
    }
  return (PsUses) uses;
}

gboolean
ps_template_has (PsUses uses, const char *feature)
{
  for (gsize i = 0; i < G_N_ELEMENTS (features); i++)
    if (strcmp (features[i].name, feature) == 0)
      return (features[i].uses & uses) != 0;
  g_return_val_if_reached (FALSE);
}

const char *
ps_template_type_name (PsPartType type)
{
  return features[type].name;
}

static char *
load (const char *file_name)
{
  g_autofree char *path = g_strconcat (FOLDER, file_name, NULL);
  g_autoptr (GBytes) bytes = g_resource_lookup_data (ps_runtime_get_resource (), path, 0, NULL);
  GString *text = g_string_new (g_bytes_get_data (bytes, NULL));

  /* As a checkout on Windows may have them. */
  g_string_replace (text, "\r", "", 0);
  return g_string_free (text, FALSE);
}

/* Conditions are only ever joined by ||. */
static gboolean
evaluate (const char *line, PsUses uses)
{
  for (const char *p = strstr (line, CONDITION); p != NULL; p = strstr (p, CONDITION))
    {
      g_autofree char *feature = NULL;

      p += strlen (CONDITION);
      feature = g_strndup (p, strcspn (p, ")"));
      if (ps_template_has (uses, feature))
        return TRUE;
    }
  return FALSE;
}

/* What is left out must leave no blank line beside another or at the edge of a block. */
static void
append_line (GString *out, const char *line)
{
  if (*line == '\0'
      && (g_str_has_suffix (out->str + MAX (out->len, 2) - 2, "\n\n")
          || g_str_has_suffix (out->str + MAX (out->len, 2) - 2, "{\n")))
    return;
  g_string_append_printf (out, "%s\n", line);
}

void
ps_template_append (GString *out, const char *name, PsUses uses)
{
  g_autofree char *file_name = g_strconcat (name, ".inc", NULL);
  g_autofree char *text = load (file_name);
  g_auto (GStrv) lines = g_strsplit (g_strchomp (text), "\n", -1);
  /* A bit for each open #if, the innermost lowest. */
  guint32 ours = 0, failed = 0;

  append_line (out, "");
  for (char **line = lines; *line != NULL; line++)
    {
      gboolean shown = TRUE;

      if (g_str_has_prefix (*line, "#if"))
        {
          shown = strstr (*line, CONDITION) == NULL;
          ours = ours << 1 | !shown;
          failed = failed << 1 | (!shown && !evaluate (*line, uses));
        }
      else if (g_str_has_prefix (*line, "#endif"))
        {
          shown = (ours & 1) == 0;
          ours >>= 1;
          failed >>= 1;
        }
      if (shown && failed == 0)
        append_line (out, *line);
    }
}

void
ps_template_append_code (GString *out, PsUses uses)
{
  for (gsize i = 0; i < G_N_ELEMENTS (code_templates); i++)
    ps_template_append (out, code_templates[i], uses);
}

static gboolean
starts_identifier (const char *text, const char *p)
{
  return (p == text || (!g_ascii_isalnum (p[-1]) && p[-1] != '_'))
         && (strncmp (p, "panel_", 6) == 0 || strncmp (p, "PANEL_", 6) == 0);
}

void
ps_template_list_identifiers (GHashTable *set)
{
  g_auto (GStrv) names =
      g_resource_enumerate_children (ps_runtime_get_resource (), FOLDER, 0, NULL);

  for (char **name = names; *name != NULL; name++)
    {
      g_autofree char *text = load (*name);

      for (const char *p = text; *p != '\0'; p++)
        if (starts_identifier (text, p))
          g_hash_table_add (set,
                            g_strndup (p, strspn (p, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_")));
    }
}

char *
ps_template_rename (const char *text, const char *prefix)
{
  g_autofree char *upper = g_ascii_strup (prefix, -1);
  GString *out = g_string_new (NULL);

  for (const char *p = text; *p != '\0'; p++)
    if (starts_identifier (text, p))
      {
        g_string_append (out, *p == 'p' ? prefix : upper);
        p += strlen ("panel") - 1;
      }
    else
      g_string_append_c (out, *p);
  return g_string_free (out, FALSE);
}
