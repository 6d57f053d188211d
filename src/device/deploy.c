#include "deploy.h"

#include "upload.h"
#include "xmodem.h"

#include <string.h>

#define TURNAROUND_S 0.001
#define BITS_PER_BYTE 10.0

static void
clear_item (gpointer item)
{
  g_bytes_unref (((PsPlanItem *) item)->file.data);
}

static PsPlanItem *
get_item (const PsPlan *plan, guint index)
{
  return &g_array_index (plan->items, PsPlanItem, index);
}

/* The memory that an item takes, less what it sets free. */
static gssize
growth (const PsTarget *target, const PsPlanItem *item)
{
  return (gssize) ps_target_stored_size (target, g_bytes_get_size (item->file.data))
         - (gssize) ps_target_stored_size (target, item->old_size);
}

static void
mark_for_upload (PsPlan *plan, PsPlanItem *item)
{
  item->upload = TRUE;
  plan->uploads++;
  plan->upload_size += g_bytes_get_size (item->file.data);
  plan->free_after -= growth (plan->target, item);
  plan->files_after += item->old_size == 0;
}

/* All that sizes can tell. `directory` is NULL for classic firmware. */
static PsPlan *
draft_plan (const PsTarget *target, const PsFileSet *files, const PsDirectory *directory,
            PsDeployFlags flags)
{
  PsPlan *plan = g_new0 (PsPlan, 1);

  plan->target = target;
  plan->items = g_array_new (FALSE, FALSE, sizeof (PsPlanItem));
  g_array_set_clear_func (plan->items, clear_item);
  plan->free_before = plan->free_after =
      (gssize) (directory != NULL ? directory->free_size : target->memory_size);
  plan->files_after = directory != NULL ? directory->entries->len : 0;
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      PsPlanItem item = { *ps_file_set_get (files, i), PS_PLAN_UNKNOWN };

      g_bytes_ref (item.file.data);
      if (directory != NULL)
        {
          const PsListedFile *old = ps_directory_find (directory, item.file.type, item.file.id);

          item.old_size = old != NULL ? old->size : 0;
          item.state = old == NULL                                      ? PS_PLAN_MISSING
                       : old->size == g_bytes_get_size (item.file.data) ? PS_PLAN_SAME
                                                                        : PS_PLAN_DIFFERENT;
        }
      if (item.state != PS_PLAN_SAME
          && (item.state != PS_PLAN_DIFFERENT || (flags & PS_DEPLOY_ONLY_MISSING) == 0))
        mark_for_upload (plan, &item);
      g_array_append_val (plan->items, item);
    }
  return plan;
}

/* A mask applies to whatever bitmap or 9-slice has its ID. */
static void
mention_stray_masks (PsLink *link, const PsFileSet *files, const PsDirectory *directory)
{
  for (guint i = 0; i < directory->entries->len; i++)
    {
      const PsListedFile *mask = &g_array_index (directory->entries, PsListedFile, i);
      PsFileType masked = mask->type == PS_FILE_MASK ? PS_FILE_BITMAP : PS_FILE_NINE_SLICE;

      if (ps_file_is_mask (mask->type) && ps_file_set_lookup (files, masked, mask->id) != NULL
          && ps_file_set_lookup (files, mask->type, mask->id) == NULL)
        ps_link_note (
            link, _ ("The display has an old %s %u, which will hide parts of %s %u. Delete it."),
            ps_file_type_name (mask->type), mask->id, ps_file_type_name (masked), mask->id);
    }
}

static PsPlan *
start_plan (PsLink *link, const PsFileSet *files, PsDeployFlags flags, GError **error)
{
  const PsTarget *target = link->identity.target;
  g_autoptr (PsDirectory) directory = NULL;

  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);

      if (!ps_file_check (target, file, error))
        {
          g_prefix_error (error, "%s %u: ", ps_file_type_name (file->type), file->id);
          return NULL;
        }
    }
  if (ps_target_has (target, PS_CMD_GET_DIRECTORY)
      && (directory = ps_link_list (link, error)) == NULL)
    return NULL;
  if (directory != NULL)
    mention_stray_masks (link, files, directory);
  return draft_plan (target, files, directory, flags);
}

/* Downloads the files that are of the right size. */
static gboolean
compare_contents (PsLink *link, PsPlan *plan, PsDeployFlags flags, GError **error)
{
  guint64 total = 0;

  if ((flags & PS_DEPLOY_ONLY_MISSING) != 0)
    return TRUE;
  for (guint i = 0; i < plan->items->len; i++)
    total += get_item (plan, i)->state == PS_PLAN_SAME ? get_item (plan, i)->old_size : 0;
  ps_link_plan_work (link, total);
  for (guint i = 0; i < plan->items->len; i++)
    {
      PsPlanItem *item = get_item (plan, i);
      g_autoptr (GBytes) stored = NULL;
      g_autoptr (GError) cause = NULL;

      if (item->state != PS_PLAN_SAME)
        continue;
      stored = ps_link_get (link, item->file.type, item->file.id, &cause);
      if (stored == NULL && !g_error_matches (cause, PS_ERROR, PS_ERROR_NOT_FOUND))
        {
          g_propagate_error (error, g_steal_pointer (&cause));
          return FALSE;
        }
      if (stored == NULL || !g_bytes_equal (stored, item->file.data))
        {
          item->state = PS_PLAN_DIFFERENT;
          mark_for_upload (plan, item);
        }
    }
  ps_link_clear_work (link);
  return TRUE;
}

static gboolean
speed_up (PsLink *link, const PsPlan *plan, PsDeployFlags flags, GError **error)
{
  return (flags & PS_DEPLOY_FAST) == 0 || plan->items->len == 0 || ps_link_speed_up (link, error);
}

PsPlan *
ps_link_plan (PsLink *link, const PsFileSet *files, PsDeployFlags flags, GError **error)
{
  g_autoptr (PsPlan) plan = NULL;
  gboolean ok;

  ps_link_begin (link);
  plan = start_plan (link, files, flags, error);
  ok = plan != NULL && speed_up (link, plan, flags, error)
       && compare_contents (link, plan, flags, error);
  return ps_link_end (link, ok, error) ? g_steal_pointer (&plan) : NULL;
}

void
ps_plan_free (PsPlan *plan)
{
  if (plan != NULL)
    g_array_unref (plan->items);
  g_free (plan);
}

gboolean
ps_plan_check_fit (const PsPlan *plan, GError **error)
{
  if (plan->free_after < 0)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("The files need %u more bytes, and the display has %u free. Nothing was "
                       "written; delete files from the display, or use smaller ones."),
                    (guint) (plan->free_before - plan->free_after), (guint) plan->free_before);
  if (plan->files_after > plan->target->max_files && plan->uploads > 0)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("The display would hold %u files, and it has room for %u. Nothing was "
                       "written."),
                    plan->files_after, plan->target->max_files);
  return TRUE;
}

double
ps_plan_estimate_s (const PsPlan *plan, guint baud)
{
  double byte_s = BITS_PER_BYTE / (baud != 0 ? baud : PS_DEFAULT_BAUD), total_s = 0;

  for (guint i = 0; i < plan->items->len; i++)
    {
      const PsPlanItem *item = get_item (plan, i);
      gsize size = item->upload ? g_bytes_get_size (item->file.data) : 0;
      gsize blocks = (size + PS_XMODEM_DATA_SIZE - 1) / PS_XMODEM_DATA_SIZE;

      if (ps_upload_uses_xmodem (plan->target, item->file.type))
        total_s += (double) blocks * ((PS_XMODEM_BLOCK_SIZE + 1) * byte_s + TURNAROUND_S);
      else
        total_s += (double) size * (3 * byte_s + TURNAROUND_S);
      if (ps_target_has (plan->target, PS_CMD_DOWNLOAD_FILE))
        total_s += (double) size * byte_s;
    }
  return total_s;
}

const char *
ps_plan_state_name (PsPlanState state)
{
  static const char *const names[] = { "same", "missing", "different", "unknown" };

  return names[state];
}

const char *
ps_plan_state_label (PsPlanState state)
{
  static const char *const labels[] = { N_ ("same"), N_ ("missing"), N_ ("different"),
                                        N_ ("not known") };

  return _ (labels[state]);
}

/* Files that shrink go first, since the others may need their room. */
static gboolean
upload_all (PsLink *link, const PsPlan *plan, GError **error)
{
  guint64 total = 0;

  for (guint i = 0; i < plan->items->len; i++)
    if (get_item (plan, i)->upload)
      total += ps_upload_count_work (plan->target, &get_item (plan, i)->file);
  ps_link_plan_work (link, total);
  for (int growing = 0; growing <= 1; growing++)
    for (guint i = 0; i < plan->items->len; i++)
      {
        const PsPlanItem *item = get_item (plan, i);

        if (item->upload && (growth (plan->target, item) >= 0) == growing
            && !ps_link_store (link, &item->file, item->state != PS_PLAN_MISSING, error))
          return FALSE;
      }
  return TRUE;
}

static gboolean
fail_lost (const PsFile *file, GError **error)
{
  return ps_fail (error, PS_ERROR_PROTOCOL, _ ("The display has lost %s %u. Try again."),
                  ps_file_type_name (file->type), file->id);
}

static gboolean
check_content (PsLink *link, const PsFile *file, GError **error)
{
  g_autoptr (GBytes) stored = ps_link_get (link, file->type, file->id, error);

  return stored != NULL && (g_bytes_equal (stored, file->data) || fail_lost (file, error));
}

/* An attempt that went wrong, by a restart or a damaged ID, can have hit another file. After one,
 * `thorough` has the contents compared again as well as the sizes. */
static gboolean
check_all_present (PsLink *link, const PsPlan *plan, gboolean thorough, GError **error)
{
  g_autoptr (PsDirectory) directory = NULL;

  if (plan->uploads == 0 || !ps_target_has (plan->target, PS_CMD_GET_DIRECTORY))
    return TRUE;
  directory = ps_link_list (link, error);
  for (guint i = 0; directory != NULL && i < plan->items->len; i++)
    {
      const PsPlanItem *item = get_item (plan, i);
      const PsFile *file = &item->file;
      const PsListedFile *entry = ps_directory_find (directory, file->type, file->id);
      gsize size = item->upload ? g_bytes_get_size (file->data) : item->old_size;

      if (entry != NULL ? entry->size != size : !ps_file_is_mask (file->type))
        return fail_lost (file, error);
      if (thorough && !ps_file_is_mask (file->type) && !check_content (link, file, error))
        return FALSE;
    }
  return directory != NULL;
}

gboolean
ps_link_deploy (PsLink *link, const PsFileSet *files, PsDeployFlags flags, PsPlan **plan_out,
                GError **error)
{
  g_autoptr (PsPlan) plan = NULL;
  guint attempts = link->upload_attempts;
  gboolean replacing = (flags & PS_DEPLOY_ONLY_MISSING) == 0, ok;

  ps_link_begin (link);
  plan = start_plan (link, files, flags, error);
  ok = plan != NULL && ps_plan_check_fit (plan, error) && speed_up (link, plan, flags, error)
       && compare_contents (link, plan, flags, error) && upload_all (link, plan, error)
       && check_all_present (link, plan,
                             replacing && link->upload_attempts - attempts > plan->uploads, error);
  if (plan_out != NULL)
    *plan_out = g_steal_pointer (&plan);
  return ps_link_end (link, ok, error);
}

static gboolean
same_form (const PsCommand *a, const PsCommand *b)
{
  gboolean same = a->opcode_size == b->opcode_size && a->data == b->data
                  && memcmp (a->opcode, b->opcode, a->opcode_size) == 0
                  && ps_command_count_params (a) == ps_command_count_params (b);

  for (guint i = 0; same && a->params[i].name != NULL; i++)
    same = a->params[i].type == b->params[i].type;
  return same;
}

static gboolean
check_stream (const PsTarget *made_for, const PsTarget *display, GBytes *stream, GError **error)
{
  gsize size, used = 1;
  const guint8 *bytes = g_bytes_get_data (stream, &size);
  PsCall call;

  for (gsize done = 0; done < size && used > 0; done += used)
    {
      const PsCommand *made;

      if (ps_decode (made_for, bytes + done, size - done, &call, &used) != PS_DECODED_COMMAND)
        continue;
      made = call.command;
      if (!ps_target_require (display, made->id, error))
        return FALSE;
      call.command = ps_command_get (display, made->id);
      if (!same_form (made, call.command))
        return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("“%s” takes other bytes there"),
                        ps_command_info[made->id].name);
      if (!ps_call_check (&call, display, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
check_contents (const PsTarget *made_for, const PsTarget *display, const PsFileSet *files,
                const GPtrArray *streams, GError **error)
{
  if (made_for->model->width != display->model->width
      || made_for->model->height != display->model->height)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The size is %dx%d, not %dx%d"),
                    display->model->width, display->model->height, made_for->model->width,
                    made_for->model->height);
  if (made_for->generation != display->generation)
    return ps_fail (error, PS_ERROR_UNSUPPORTED, _ ("The firmware is of another generation"));
  for (guint i = 0; i < streams->len; i++)
    if (!check_stream (made_for, display, g_ptr_array_index (streams, i), error))
      return FALSE;
  for (guint i = 0; i < ps_file_set_count (files); i++)
    {
      const PsFile *file = ps_file_set_get (files, i);

      if (!ps_file_check_id (display, file->type, file->id, error)
          || (file->type == PS_FILE_SCRIPT && !check_stream (made_for, display, file->data, error)))
        return FALSE;
    }
  return TRUE;
}

gboolean
ps_check_compatible (const PsTarget *made_for, const PsTarget *display, const PsFileSet *files,
                     const GPtrArray *streams, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autofree char *wanted = ps_target_describe (made_for);
  g_autofree char *found = ps_target_describe (display);

  return made_for == display || check_contents (made_for, display, files, streams, &cause)
         || ps_fail (error, PS_ERROR_UNSUPPORTED,
                     _ ("The project is for a %s, and the display is a %s. %s. Change the "
                        "project's display to match."),
                     wanted, found, cause->message);
}
