/* Reads the project file. */
#include "project-file.h"

#include "asset-json.h"
#include "file-io.h"
#include "json-text.h"
#include "widget-json.h"

#include <string.h>

/* Whether an ID suits the firmware is for the compiler to say. */
#define MAX_FILE_ID 65535
/* A short entry can convert to millions of pixels. More than this could not be saved, at four
 * pixels to a hex digit. */
#define MAX_ASSET_MEGAPIXELS 68

typedef struct
{
  PsJsonSource *source;
  const PsKind *const *kinds;
  PsProject *project;
  GHashTable *background_names;
  guint n_widgets;
  guint64 n_pixels;
} Loader;

static gboolean
require (PsJsonSource *source, JsonNode *object, const char *key)
{
  return ps_json_find (object, key) != NULL
         || ps_json_fail (source, object, PS_ERROR_INVALID, _ ("The key “%s” is missing"), key);
}

static gboolean
read_id (PsJsonSource *source, JsonNode *node, int min, int max, guint *id)
{
  int value = (int) *id;
  gboolean valid = ps_json_get_int (source, node, min, max, &value);

  *id = (guint) value;
  return valid;
}

static gboolean
check_format (PsJsonSource *source, JsonNode *root)
{
  JsonNode *node = ps_json_find (root, "format");
  int format = PS_PROJECT_FORMAT;

  return ps_json_get_int (source, node, 1, G_MAXINT, &format)
         && (format <= PS_PROJECT_FORMAT
             || ps_json_fail (source, node, PS_ERROR_UNSUPPORTED,
                              _ ("The project has format %d, but this Panelsmith reads only up to "
                                 "format %d; use a newer Panelsmith"),
                              format, PS_PROJECT_FORMAT));
}

static const PsTarget *
read_target (PsJsonSource *source, JsonNode *display)
{
  JsonNode *model_node = ps_json_find (display, "model");
  JsonNode *firmware_node = ps_json_find (display, "firmware");
  const char *model, *firmware = NULL;
  g_autoptr (GString) version = g_string_new (NULL);
  g_autoptr (GError) cause = NULL;
  const PsTarget *target;

  if (!ps_json_expect_object (source, display) || !require (source, display, "model")
      || !ps_json_get_string (source, model_node, &model))
    return NULL;
  /* People leave the quotes off a version. */
  if (firmware_node != NULL && json_node_get_value_type (firmware_node) == G_TYPE_DOUBLE)
    {
      ps_json_append_node (version, firmware_node);
      firmware = version->str;
    }
  else if (!ps_json_get_string (source, firmware_node, &firmware))
    return NULL;
  target = ps_target_parse (model, firmware, &cause);
  if (target == NULL)
    ps_json_fail_with (source, ps_model_find (model, NULL) ? firmware_node : model_node, cause);
  return target;
}

static gboolean
read_display (PsJsonSource *source, JsonNode *display, PsProject *project)
{
  static const char *const keys[] = { "model", "firmware", "colour", NULL };
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (8, NULL, TRUE);
  const PsModel *model = project->target->model;
  JsonNode *node = ps_json_find (display, "colour");
  const char *name = NULL;

  if (!ps_json_get_string (source, node, &name))
    return FALSE;
  project->colour = ps_model_find_colour (model, name);
  if (project->colour != NULL)
    return ps_json_keep_unknown (source, display, keys, &project->unknown_display);
  for (guint i = 0; model->colours[i] != NULL; i++)
    g_ptr_array_add (names, (gpointer) model->colours[i]->name);
  return ps_json_fail_choice (source, node, name, (const char *const *) names->pdata);
}

static gboolean
read_settings (PsJsonSource *source, JsonNode *settings, PsProject *project)
{
  static const char *const keys[] = { "contrast", "brightness", "backlight", NULL };
  JsonNode *backlight = ps_json_find (settings, "backlight");

  if (backlight != NULL && json_node_get_value_type (backlight) == G_TYPE_BOOLEAN
      && json_node_get_boolean (backlight))
    {
      project->backlight_minutes = 0;
      backlight = NULL;
    }
  return ps_json_expect_object (source, settings)
         && ps_json_get_int (source, ps_json_find (settings, "contrast"), 0, 255,
                             &project->contrast)
         && ps_json_get_int (source, ps_json_find (settings, "brightness"), 0, 255,
                             &project->brightness)
         && ps_json_get_int (source, backlight, 0, 255, &project->backlight_minutes)
         && ps_json_keep_unknown (source, settings, keys, &project->unknown_settings);
}

static gboolean
read_options (PsJsonSource *source, JsonNode *root, PsProject *project)
{
  const char *start = "";

  if (!ps_json_get_string (source, ps_json_find (root, "start_screen"), &start))
    return FALSE;
  project->start_screen = *start != '\0' ? g_strdup (start) : NULL;
  return ps_json_get_bool (source, ps_json_find (root, "stored_screens"), &project->stored_screens)
         && read_id (source, ps_json_find (root, "builtin_font_id"), 1, MAX_FILE_ID,
                     &project->builtin_font_id)
         && read_id (source, ps_json_find (root, "first_generated_id"), 0, MAX_FILE_ID,
                     &project->first_generated_id);
}

/* `names` gathers those of this screen. */
static gboolean
read_widgets (Loader *loader, JsonNode *list, PsScreen *screen, GHashTable *names)
{
  PsJsonSource *source = loader->source;
  guint length = 0;

  if (!ps_json_get_list (source, list, G_MAXUINT, &length))
    return FALSE;
  loader->n_widgets += length;
  if (loader->n_widgets > PS_MAX_WIDGETS)
    return ps_json_fail (source, list, PS_ERROR_LIMIT,
                         _ ("The project has more widgets than the limit of %d"), PS_MAX_WIDGETS);
  for (guint i = 0; i < length; i++)
    {
      JsonNode *node = ps_json_item (list, i);
      PsWidget *widget =
          ps_widget_from_json (source, node, loader->kinds, loader->project->target->model);

      if (widget == NULL)
        return FALSE;
      g_ptr_array_add (screen->widgets, widget);
      if (widget->name != NULL
          && (g_hash_table_contains (loader->background_names, widget->name)
              || !g_hash_table_add (names, widget->name)))
        return ps_json_fail (source, ps_json_find (node, "name"), PS_ERROR_INVALID,
                             _ ("Another widget on this screen or the background is named “%s”"),
                             widget->name);
    }
  return TRUE;
}

static gboolean
read_screen (Loader *loader, JsonNode *node, PsScreen *screen)
{
  static const char *const keys[] = { "name", "id", "background", "widgets", NULL };
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  PsJsonSource *source = loader->source;
  const char *name = "";

  if (!ps_json_expect_object (source, node)
      || !ps_json_get_string (source, ps_json_find (node, "name"), &name))
    return FALSE;
  if (ps_project_find_screen (loader->project, name) != NULL)
    return ps_json_fail (source, ps_json_find (node, "name"), PS_ERROR_INVALID,
                         _ ("Another screen is named “%s”"), name);
  screen->name = *name != '\0' ? g_strdup (name) : NULL;
  return read_id (source, ps_json_find (node, "id"), 1, PS_MAX_SCREENS, &screen->id)
         && ps_json_get_bool (source, ps_json_find (node, "background"), &screen->use_background)
         && ps_json_keep_unknown (source, node, keys, &screen->unknown)
         && read_widgets (loader, ps_json_find (node, "widgets"), screen, names);
}

/* A screen without an ID gets its position if that is free, which saving relies on. */
static void
number_screens (GPtrArray *screens, gboolean *taken)
{
  for (guint i = 0; i < screens->len; i++)
    {
      PsScreen *screen = screens->pdata[i];

      if (screen->id != 0)
        continue;
      for (screen->id = taken[i + 1] ? 1 : i + 1; taken[screen->id];)
        screen->id++;
      taken[screen->id] = TRUE;
    }
}

static gboolean
read_screens (Loader *loader, JsonNode *list)
{
  gboolean taken[PS_MAX_SCREENS + 1] = { FALSE };
  GPtrArray *screens = loader->project->screens;
  guint length = 0;

  if (!ps_json_get_list (loader->source, list, PS_MAX_SCREENS, &length))
    return FALSE;
  /* A project always has a screen. */
  if (length > 0)
    g_ptr_array_set_size (screens, 0);
  for (guint i = 0; i < length; i++)
    {
      JsonNode *node = ps_json_item (list, i);
      PsScreen *screen = ps_screen_new (NULL);

      g_ptr_array_add (screens, screen);
      if (!read_screen (loader, node, screen))
        return FALSE;
      if (screen->id != 0 && taken[screen->id])
        return ps_json_fail (loader->source, ps_json_find (node, "id"), PS_ERROR_INVALID,
                             _ ("Another screen has the ID %u"), screen->id);
      taken[screen->id] = TRUE;
    }
  number_screens (screens, taken);
  return TRUE;
}

static void
name_screens (PsProject *project)
{
  for (guint i = 0; i < project->screens->len; i++)
    {
      PsScreen *screen = project->screens->pdata[i];

      for (guint number = i + 1; screen->name == NULL; number++)
        {
          g_autofree char *name = g_strdup_printf ("screen%u", number);

          if (ps_project_find_screen (project, name) == NULL)
            screen->name = g_steal_pointer (&name);
        }
    }
}

/* Gives each nameless widget its kind and a number, unique in the whole project. */
static void
name_widgets (PsProject *project)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) last_numbers = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) widgets = g_ptr_array_new ();

  g_ptr_array_extend (widgets, project->background->widgets, NULL, NULL);
  for (guint i = 0; i < project->screens->len; i++)
    g_ptr_array_extend (widgets, ((PsScreen *) project->screens->pdata[i])->widgets, NULL, NULL);
  for (guint i = 0; i < widgets->len; i++)
    if (((PsWidget *) widgets->pdata[i])->name != NULL)
      g_hash_table_add (names, ((PsWidget *) widgets->pdata[i])->name);
  for (guint i = 0; i < widgets->len; i++)
    for (PsWidget *widget = widgets->pdata[i]; widget->name == NULL;)
      {
        guint number = GPOINTER_TO_UINT (g_hash_table_lookup (last_numbers, widget->kind)) + 1;
        g_autofree char *name = g_strdup_printf ("%s%u", widget->kind->name, number);

        g_hash_table_insert (last_numbers, (gpointer) widget->kind, GUINT_TO_POINTER (number));
        if (!g_hash_table_contains (names, name))
          widget->name = g_steal_pointer (&name);
      }
}

/* The lowest ID that is free now and that no entry from `first` on asks for. */
static guint
choose_asset_id (const PsProject *project, PsAssetType type, JsonNode *list, guint first)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (NULL, NULL);
  guint id = ps_project_free_asset_id (project, type);

  for (guint i = 0; i < project->assets->len; i++)
    if (((PsAsset *) project->assets->pdata[i])->type == type)
      g_hash_table_add (taken, GUINT_TO_POINTER (((PsAsset *) project->assets->pdata[i])->id));
  for (guint i = first; i < json_array_get_length (json_node_get_array (list)); i++)
    {
      JsonNode *wish = ps_json_find (ps_json_item (list, i), "id");

      if (wish != NULL && JSON_NODE_HOLDS_VALUE (wish))
        g_hash_table_add (taken, GUINT_TO_POINTER ((guint) json_node_get_int (wish)));
    }
  while (g_hash_table_contains (taken, GUINT_TO_POINTER (id)))
    id++;
  return id;
}

static guint64
count_pixels (const PsAsset *asset)
{
  guint n_frames = asset->animation != NULL ? asset->animation->n_frames : 1;
  guint64 count = 0;

  for (guint i = 0; i < (asset->font != NULL ? PS_N_CODES : n_frames); i++)
    {
      const PsImage *image =
          asset->font != NULL ? asset->font->glyphs[i] : ps_asset_get_image (asset, i);

      count += image != NULL ? (guint64) image->width * (guint64) image->height : 0;
    }
  return count;
}

static gboolean
read_asset (Loader *loader, PsAssetType type, JsonNode *list, guint index, const char *folder)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  JsonNode *node = ps_json_item (list, index);
  PsJsonSource *source = loader->source;
  PsProject *project = loader->project;
  g_autoptr (PsAsset) asset = NULL;
  g_autoptr (GError) cause = NULL;
  g_autofree char *text = NULL;
  const char *name;

  if (!ps_json_expect_object (source, node) || !require (source, node, "name")
      || !ps_json_get_string (source, ps_json_find (node, "name"), &name))
    return FALSE;
  if (ps_project_find_asset (project, type, name) != NULL)
    return ps_json_fail (source, ps_json_find (node, "name"), PS_ERROR_INVALID,
                         _ ("Another entry of this list is named “%s”"), name);
  text = type == PS_ASSET_FONT ? ps_project_collect_text (project, name) : g_strdup ("");
  asset = ps_asset_from_json (type, json_node_get_object (node), folder, text,
                              choose_asset_id (project, type, list, index), warnings, &cause);
  if (asset == NULL)
    return ps_json_fail_with (source, node, cause);
  loader->n_pixels += count_pixels (asset);
  if (loader->n_pixels > (guint64) MAX_ASSET_MEGAPIXELS * 1000000)
    return ps_json_fail (source, node, PS_ERROR_LIMIT,
                         _ ("The fonts and images have more pixels than the limit of %d million"),
                         MAX_ASSET_MEGAPIXELS);
  for (guint i = 0; i < warnings->len; i++)
    ps_json_warn (source, node, "%s", (const char *) warnings->pdata[i]);
  g_ptr_array_add (project->assets, g_steal_pointer (&asset));
  return TRUE;
}

static gboolean
read_assets (Loader *loader, JsonNode *root, const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);

  for (PsAssetType type = 0; type < PS_N_ASSET_TYPES; type++)
    {
      JsonNode *list = ps_json_find (root, ps_asset_list_key (type));
      guint length = 0;

      if (!ps_json_get_list (loader->source, list, PS_MAX_ASSETS, &length))
        return FALSE;
      for (guint i = 0; i < length; i++)
        if (!read_asset (loader, type, list, i, folder))
          return FALSE;
    }
  return TRUE;
}

static gboolean
keep_unknown (PsJsonSource *source, JsonNode *root, PsProject *project)
{
  const char *const keys[] = {
    "format",
    "name",
    "display",
    "settings",
    "start_screen",
    "stored_screens",
    "builtin_font_id",
    "first_generated_id",
    ps_asset_list_key (PS_ASSET_FONT),
    ps_asset_list_key (PS_ASSET_BITMAP),
    ps_asset_list_key (PS_ASSET_NINE_SLICE),
    ps_asset_list_key (PS_ASSET_ANIMATION),
    "background",
    "screens",
    NULL,
  };

  return ps_json_keep_unknown (source, root, keys, &project->unknown);
}

static char *
get_stem (const char *path)
{
  char *stem = g_filename_display_basename (path);
  char *dot = strrchr (stem, '.');

  if (dot != NULL && dot != stem)
    *dot = '\0';
  return stem;
}

PsProject *
ps_project_parse (const char *text, const char *path, const PsKind *const *kinds,
                  GPtrArray *warnings, GError **error)
{
  g_autoptr (PsJsonSource) source = ps_json_source_new (text, path, warnings, error);
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  JsonNode *root = source != NULL ? ps_json_source_get_root (source) : NULL;
  Loader loader = { .source = source, .kinds = kinds, .background_names = names };
  g_autofree char *stem = get_stem (path);
  g_autoptr (PsProject) project = NULL;
  const PsTarget *target;
  const char *name = "";

  if (root == NULL || !check_format (source, root) || !require (source, root, "display"))
    return NULL;
  target = read_target (source, ps_json_find (root, "display"));
  if (target == NULL || !ps_json_get_string (source, ps_json_find (root, "name"), &name))
    return NULL;
  loader.project = project = ps_project_new (*name != '\0' ? name : stem, target);

  /* Screens come before assets, as a font may hold just the characters that they use. */
  if (!keep_unknown (source, root, project)
      || !read_display (source, ps_json_find (root, "display"), project)
      || !read_settings (source, ps_json_find (root, "settings"), project)
      || !read_options (source, root, project)
      || !read_widgets (&loader, ps_json_find (root, "background"), project->background, names)
      || !read_screens (&loader, ps_json_find (root, "screens"))
      || !read_assets (&loader, root, path))
    return NULL;
  name_screens (project);
  name_widgets (project);
  return g_steal_pointer (&project);
}

/* Nothing marks a code page, so a Cyrillic file would otherwise turn into accents unnoticed. */
static void
warn_if_code_page (GBytes *file, const char *name, GPtrArray *warnings)
{
  gsize size;
  const char *data = g_bytes_get_data (file, &size), *end;
  guint line = 1;

  if (warnings == NULL || size == 0 || memchr (data, '\0', size) != NULL
      || g_utf8_validate_len (data, size, &end))
    return;
  for (const char *at = data; at < end; at++)
    line += *at == '\n';
  g_ptr_array_add (warnings,
                   g_strdup_printf (_ ("%s:%u: This is not UTF-8, so the file is read as "
                                       "Windows-1252; if that is wrong, save it as UTF-8"),
                                    name, line));
}

PsProject *
ps_project_load (const char *path, const PsKind *const *kinds, GPtrArray *warnings, GError **error)
{
  g_autoptr (GBytes) file = ps_file_read (path, PS_MAX_PROJECT_SIZE, error);
  g_autofree char *text = file != NULL ? ps_text_decode (file, error) : NULL;
  g_autofree char *name = g_filename_display_name (path);

  if (text == NULL)
    {
      if (file != NULL)
        g_prefix_error (error, "%s: ", name);
      return NULL;
    }
  warn_if_code_page (file, name, warnings);
  return ps_project_parse (text, path, kinds, warnings, error);
}
