/* device deploy, show, verify and screenshot. */
#include "device-verbs.h"

#include "device-screen.h"
#include "file-io.h"
#include "image-convert.h"
#include "picture.h"

#define COMPARISON_SCALE 3

PsExit
ps_request_load_project (PsRequest *request, const char *path)
{
  g_autoptr (GError) error = NULL;

  request->build = ps_cli_build (path, &error);
  if (request->build != NULL)
    request->screen = ps_build_find_screen (request->build, request->options.screen, &error);
  return error != NULL ? ps_cli_fail (error) : PS_EXIT_DONE;
}

PsExit
ps_prepare_project (PsRequest *request)
{
  return ps_request_load_project (request, request->args[0]);
}

static gboolean
check_display (PsErrand *errand, GError **error)
{
  const PsBuild *build = errand->request->build;
  g_autoptr (GPtrArray) streams = g_ptr_array_new ();

  g_ptr_array_add (streams, build->startup);
  for (guint i = 0; i < build->screens->len; i++)
    g_ptr_array_add (streams, ((PsBuiltScreen *) g_ptr_array_index (build->screens, i))->stream);
  return ps_check_compatible (build->target, ps_link_get_target (errand->link), build->files,
                              streams, error);
}

static void
report_items (PsErrand *errand, const PsPlan *plan)
{
  json_builder_begin_array (json_builder_set_member_name (errand->json, "files"));
  for (guint i = 0; i < plan->items->len; i++)
    {
      const PsPlanItem *item = &g_array_index (plan->items, PsPlanItem, i);
      guint size = (guint) g_bytes_get_size (item->file.data);

      g_string_append_printf (errand->text, "%-11s %4u %7u  %s\n",
                              ps_file_type_name (item->file.type), item->file.id, size,
                              ps_plan_state_label (item->state));
      json_builder_begin_object (errand->json);
      ps_json_add_string (errand->json, "type", ps_file_type_name (item->file.type));
      ps_json_add_int (errand->json, "id", item->file.id);
      ps_json_add_int (errand->json, "size", size);
      ps_json_add_string (errand->json, "state", ps_plan_state_name (item->state));
      ps_json_add_bool (errand->json, "upload", item->upload);
      json_builder_end_object (errand->json);
    }
  json_builder_end_array (errand->json);
  ps_json_add_int (errand->json, "upload_bytes", (gint64) plan->upload_size);
  if (ps_target_has (plan->target, PS_CMD_GET_FREE_SPACE))
    {
      ps_json_add_int (errand->json, "free_before", plan->free_before);
      ps_json_add_int (errand->json, "free_after", plan->free_after);
    }
}

static void
report_forecast (PsErrand *errand, const PsPlan *plan)
{
  guint baud = ps_link_get_identity (errand->link)->baud;
  double seconds;

  if (baud == 0)
    baud = errand->request->connect.baud != 0 ? errand->request->connect.baud : PS_DEFAULT_BAUD;
  else if (errand->request->options.fast)
    baud = MAX (baud, PS_FAST_BAUD);
  seconds = ps_plan_estimate_s (plan, baud);
  json_builder_add_double_value (json_builder_set_member_name (errand->json, "seconds"), seconds);
  if (plan->uploads > 0)
    g_string_append_printf (
        errand->text,
        ngettext ("Would upload %u file, %u bytes, in about %.1f s at %u baud\n",
                  "Would upload %u files, %u bytes, in about %.1f s at %u baud\n", plan->uploads),
        plan->uploads, (guint) plan->upload_size, seconds, baud);
}

gboolean
ps_errand_deploy (PsErrand *errand, const PsFileSet *files, GError **error)
{
  const PsDeviceOptions *options = &errand->request->options;
  g_autoptr (PsPlan) plan = NULL;
  gboolean ok;

  if (options->dry_run)
    {
      plan = ps_link_plan (errand->link, files, PS_DEPLOY_DEFAULT, error);
      ok = plan != NULL && ps_plan_check_fit (plan, error);
    }
  else
    ok = ps_link_deploy (errand->link, files, options->fast ? PS_DEPLOY_FAST : PS_DEPLOY_DEFAULT,
                         &plan, error);
  /* The plan of a deploy that failed may have been cut short. */
  if (plan == NULL || (!ok && !options->dry_run))
    return FALSE;
  report_items (errand, plan);
  if (options->dry_run)
    report_forecast (errand, plan);
  else if (plan->uploads > 0)
    g_string_append_printf (
        errand->text,
        ngettext ("Uploaded %u file, %u bytes\n", "Uploaded %u files, %u bytes\n", plan->uploads),
        plan->uploads, (guint) plan->upload_size);
  if (plan->uploads == 0)
    g_string_append (errand->text, _ ("The display is up to date\n"));
  if (ok && ps_target_has (plan->target, PS_CMD_GET_FREE_SPACE))
    g_string_append_printf (errand->text, _ ("Free space: %u bytes before, %u after\n"),
                            (guint) plan->free_before, (guint) plan->free_after);
  return ok;
}

gboolean
ps_run_deploy (PsErrand *errand, GError **error)
{
  return check_display (errand, error)
         && ps_errand_deploy (errand, errand->request->build->files, error);
}

static gboolean
set_recipe_option (PsRecipe *recipe, const char *key, const char *text, GError **error)
{
  return text == NULL
         || ps_recipe_option_parse (ps_recipe_option_find (key, PS_RECIPE_FOR_STILL), recipe, text,
                                    error);
}

PsExit
ps_prepare_show (PsRequest *request)
{
  const PsDeviceOptions *options = &request->options;
  g_autoptr (GError) error = NULL;

  if (ps_path_has_extension (request->args[0], ".panel"))
    return ps_prepare_project (request);
  request->recipe = ps_recipe_new (request->args[0]);
  request->recipe->invert = options->invert;
  if (!set_recipe_option (request->recipe, "dither", options->dither, &error)
      || !set_recipe_option (request->recipe, "threshold", options->threshold, &error))
    return ps_cli_usage ("%s", error->message);
  return PS_EXIT_DONE;
}

/* At its own size if it fits the screen, and shrunk to fit otherwise. */
static gboolean
show_picture (PsErrand *errand, GError **error)
{
  const PsModel *model = ps_link_get_target (errand->link)->model;
  g_autoptr (PsRecipe) recipe = ps_recipe_copy (errand->request->recipe);
  g_autoptr (PsConvertedImage) converted = ps_image_convert (recipe, FALSE, NULL);
  g_autoptr (PsImage) frame = ps_image_new (model->width, model->height);

  if (converted == NULL || converted->source_width > model->width
      || converted->source_height > model->height)
    {
      g_clear_pointer (&converted, ps_converted_image_free);
      recipe->fit = (PsNumbers){ 2, { model->width, model->height } };
      converted = ps_image_convert (recipe, FALSE, error);
    }
  if (converted == NULL)
    return FALSE;
  ps_image_blit (frame, converted->animation->frames[0], 0, 0, PS_BLIT_COPY);
  return ps_link_show_frame (errand->link, frame, NULL, error);
}

static gboolean
upload_missing (PsErrand *errand, GError **error)
{
  g_autoptr (PsPlan) plan = NULL;

  if (!ps_link_deploy (errand->link, errand->request->build->files, PS_DEPLOY_ONLY_MISSING, &plan,
                       error))
    return FALSE;
  for (guint i = 0; i < plan->items->len; i++)
    {
      const PsPlanItem *item = &g_array_index (plan->items, PsPlanItem, i);

      if (item->state == PS_PLAN_DIFFERENT)
        ps_errand_tell (errand, _ ("The display has another %s %u; “deploy” replaces it"),
                        ps_file_type_name (item->file.type), item->file.id);
    }
  return TRUE;
}

/* Gets the display ready for a project's screens, and then calls `show`. */
static gboolean
with_project (PsErrand *errand, gboolean (*show) (PsErrand *errand, GError **error), GError **error)
{
  const PsRequest *request = errand->request;
  PsLink *link = errand->link;
  gboolean ok;

  if (!check_display (errand, error))
    return FALSE;
  ps_link_begin (link);
  ok = (!request->options.fast || ps_link_speed_up (link, error))
       && (request->options.no_upload || upload_missing (errand, error))
       && ps_link_send_bytes (link, request->build->startup, error) && show (errand, error);
  return ps_link_end (link, ok, error);
}

static gboolean
show_screen (PsErrand *errand, GError **error)
{
  return ps_link_send_bytes (errand->link, errand->request->screen->stream, error);
}

gboolean
ps_run_show (PsErrand *errand, GError **error)
{
  return errand->request->build != NULL ? with_project (errand, show_screen, error)
                                        : show_picture (errand, error);
}

static char *
save_comparison (PsErrand *errand, const PsBuiltScreen *screen, const PsImage *actual,
                 GError **error)
{
  const char *folder = errand->request->options.output;
  g_autofree char *escaped = g_uri_escape_string (screen->name, NULL, TRUE);
  g_autofree char *name = g_strdup_printf ("verify-%s.png", escaped);
  g_autofree char *path = g_build_filename (folder != NULL ? folder : "", name, NULL);
  g_autoptr (PsImage) sheet = ps_compare_screens (screen->frame, actual);

  return (folder == NULL || ps_folder_make (folder, error))
                 && ps_picture_save (sheet, path, COMPARISON_SCALE, NULL, error)
             ? g_filename_display_name (path)
             : NULL;
}

/* Makes `actual` like the preview wherever the screen moves. Returns how many pixels that is. */
static guint
pass_over_motion (const PsBuild *build, const PsBuiltScreen *screen, PsImage *actual)
{
  g_autoptr (PsImage) moving = ps_find_moving_pixels (build->target, build->files, screen->stream);

  for (int y = 0; y < actual->height; y++)
    for (int x = 0; x < actual->width; x++)
      if (ps_image_get (moving, x, y))
        ps_image_set (actual, x, y, ps_image_get (screen->frame, x, y));
  return ps_image_count_ink (moving, ps_image_bounds (moving));
}

static gboolean
verify_screen (PsErrand *errand, const PsBuiltScreen *screen, guint *wrong_screens, GError **error)
{
  g_autoptr (PsImage) actual = NULL;
  g_autoptr (PsImage) difference = NULL;
  g_autofree char *picture = NULL;
  guint count, moving;
  PsRect area;

  if (!ps_link_send_bytes (errand->link, screen->stream, error)
      || (actual = ps_link_read_screen (errand->link, error)) == NULL)
    return FALSE;
  moving = pass_over_motion (errand->request->build, screen, actual);
  difference = ps_image_difference (screen->frame, actual);
  area = ps_image_ink_bounds (difference);
  count = ps_image_count_ink (difference, area);
  if (count > 0 && (picture = save_comparison (errand, screen, actual, error)) == NULL)
    return FALSE;
  *wrong_screens += count > 0;
  if (count == 0 && moving > 0)
    g_string_append_printf (errand->text, _ ("%s: same, apart from what moves\n"), screen->name);
  else if (count == 0)
    g_string_append_printf (errand->text, _ ("%s: same\n"), screen->name);
  else
    g_string_append_printf (errand->text,
                            ngettext ("%s: %u pixel differs, within %dx%d at %d, %d: see %s\n",
                                      "%s: %u pixels differ, within %dx%d at %d, %d: see %s\n",
                                      count),
                            screen->name, count, area.width, area.height, area.x, area.y, picture);
  json_builder_begin_object (errand->json);
  ps_json_add_string (errand->json, "name", screen->name);
  ps_json_add_int (errand->json, "different_pixels", count);
  ps_json_add_int (errand->json, "moving_pixels", moving);
  ps_json_add_string (errand->json, "picture", picture);
  json_builder_end_object (errand->json);
  return TRUE;
}

static gboolean
verify_screens (PsErrand *errand, GError **error)
{
  const PsRequest *request = errand->request;
  guint wrong = 0;
  gboolean ok = TRUE;

  json_builder_begin_array (json_builder_set_member_name (errand->json, "screens"));
  for (guint i = 0; ok && i < request->build->screens->len; i++)
    {
      const PsBuiltScreen *screen = g_ptr_array_index (request->build->screens, i);

      if (request->options.screen == NULL || screen == request->screen)
        ok = verify_screen (errand, screen, &wrong, error);
    }
  json_builder_end_array (errand->json);
  return ok
         && (wrong == 0
             || ps_fail (error, PS_ERROR_PROTOCOL,
                         ngettext ("%u screen differs from its preview",
                                   "%u screens differ from their previews", wrong),
                         wrong));
}

gboolean
ps_run_verify (PsErrand *errand, GError **error)
{
  return ps_target_require (ps_link_get_target (errand->link), PS_CMD_READ_SCREEN, error)
         && with_project (errand, verify_screens, error);
}

PsExit
ps_prepare_screenshot (PsRequest *request)
{
  const char *path = request->options.output;

  if (path == NULL
      || !(ps_path_has_extension (path, ".png") || ps_path_has_extension (path, ".pbm")))
    return ps_cli_usage (_ ("Name a .png or .pbm file to write with -o"));
  return PS_EXIT_DONE;
}

gboolean
ps_run_screenshot (PsErrand *errand, GError **error)
{
  g_autoptr (PsImage) image = ps_link_read_screen (errand->link, error);

  return image != NULL && ps_picture_save (image, errand->request->options.output, 1, NULL, error);
}
